#include "views/review/export_dialog.h"

#include "devices/recordings/writer.h"
#include "models/export/record_export.h"
#include "models/export/typed_moment.h"
#include "models/review/background_job.h"
#include "models/review/review.h"
#include "views/review/export_range_chooser.h"
#include "views/review/share_bar.h"
#include "views/widgets/language.h"

#include <QCheckBox>
#include <QComboBox>
#include <QCoreApplication>
#include <QDialog>
#include <QDir>
#include <QFileDialog>
#include <QFileInfo>
#include <QFormLayout>
#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QStandardPaths>
#include <QVBoxLayout>

namespace pulseward {
namespace {

constexpr int kWidth = 560;
constexpr int kMessageHeight = 104;

class ExportDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(ExportDialog)

public:
    ExportDialog(QWidget* parent, const Review& review, QString recording)
        : QDialog(parent), stayPath_(review.stay().info().path), recording_(std::move(recording)),
          hasClock_(review.stay().info().clock.wallTime(Instant()).isValid()),
          range_(new ExportRangeChooser(review)) {
        setWindowTitle(tr("Export"));
        setObjectName("export");
        addFormats();
        layOut();
        // The name says nothing of the patient, whichever options are then chosen.
        const QString stamp = review.stay().info().clock.wallTime(Instant()).toString("_yyyyMMdd_HHmm");
        const QString documents = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation);
        file_->setText(
            (QFileInfo(documents).isDir() ? QDir(documents) : QDir::home()).filePath("stay" + stamp));
        takeFormat();

        connect(format_, &QComboBox::currentIndexChanged, this, [this] { takeFormat(); });
        connect(file_, &QLineEdit::textChanged, this, [this] { takeFileName(); });
        connect(range_, &ExportRangeChooser::changed, this, [this] { say({}); });
        connect(anonymous_, &QCheckBox::toggled, this, [this] { say({}); });
        connect(start_, &QPushButton::clicked, this, [this] { start(false); });
        connect(replace_, &QPushButton::clicked, this, [this] { start(true); });
        connect(close_, &QPushButton::clicked, this, &QDialog::reject);
        connect(&job_, &BackgroundJob::runningChanged, this, [this](bool running) { showRunning(running); });
        connect(&job_, &BackgroundJob::progressed, this,
                [this](double share) { showShare(*progress_, share); });
        connect(&job_, &BackgroundJob::failed, this,
                [this](const QString& error) { say(tr("Not exported. %1").arg(error)); });
        showRunning(false);
    }

    ~ExportDialog() override { job_.disconnect(this); }

    /// Escape stops an export before it closes the dialog.
    void reject() override {
        if (job_.isRunning()) {
            job_.cancel();
            say(tr("The export was cancelled."));
        } else {
            QDialog::reject();
        }
    }

private:
    void addFormats() {
        const auto add = [&](const char* extension, const QString& name, const QString& holds) {
            format_->addItem(name, extension);
            holds_ << holds;
        };
        const QString annotated =
            tr("Every waveform, with alarms, beats, cuff readings and notes as annotations.");
        add("pdf", tr("PDF report"), tr("A summary, trends and alarm strips, to print or file."));
        add("edf", tr("EDF+"), annotated);
        add("bdf", tr("BDF+ (EDF+ in 24 bits)"), annotated);
        add("hea", tr("WFDB (PhysioNet)"), annotated);
        add("csv", tr("CSV tables"),
            tr("Six files: waveforms, vital signs, beats, alarms, cuff readings and notes."));
        add("json", tr("FHIR R4 bundle"), tr("Vital signs and cuff readings, for a hospital's records."));
        add("hl7", tr("HL7 v2.6 messages"),
            tr("Vital signs each minute, cuff readings and alarms, as a monitor sends them."));
    }

    void layOut() {
        format_->setAccessibleName(tr("Format"));
        file_->setAccessibleName(tr("File"));
        progress_->setAccessibleName(tr("Progress of the export"));
        message_->setAccessibleName(tr("Result of the export"));
        message_->setReadOnly(true);
        message_->setTabChangesFocus(true);
        message_->setFixedHeight(kMessageHeight);
        auto* remains =
            new QLabel(tr("Removes name, id, birth date, staff and notes, but not dates and times."));
        for (QLabel* hint : {holdsLabel_, remains}) {
            hint->setForegroundRole(QPalette::PlaceholderText);
        }
        auto* choose = new QPushButton(tr("Choose…"));
        choose->setAutoDefault(false);
        connect(choose, &QPushButton::clicked, this, [this] { chooseFile(); });
        const auto stacked = [](QBoxLayout* box, std::initializer_list<QWidget*> widgets) {
            for (QWidget* widget : widgets) {
                box->addWidget(widget);
            }
            return box;
        };

        auto* form = new QFormLayout(form_);
        form->setContentsMargins({});
        form->setSpacing(16);
        form->addRow(tr("Format"), stacked(new QVBoxLayout, {format_, holdsLabel_, isoTimes_}));
        form->addRow(tr("Time"), range_);
        QBoxLayout* privacy = stacked(new QVBoxLayout, {anonymous_, remains});
        form->addRow(tr("Privacy"), privacy);
        for (QLayout* ticks : std::initializer_list<QLayout*>{range_->layout(), privacy}) {
            ticks->setContentsMargins(0, 6, 0, 0); // Level with the row's label.
        }
        form->addRow(tr("File"), stacked(new QHBoxLayout, {file_, choose}));
        for (QLayout* row : form->findChildren<QLayout*>()) {
            row->setSpacing(6);
        }

        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(20, 20, 20, 16);
        layout->setSpacing(12);
        layout->setSizeConstraint(QLayout::SetFixedSize);
        form_->setMinimumWidth(kWidth);
        stacked(layout, {form_, progress_, message_});
        auto* buttons = new QHBoxLayout;
        // Away from Export, so that a double click on that replaces nothing.
        buttons->addWidget(replace_);
        replace_->setAutoDefault(false);
        buttons->addStretch();
        layout->addLayout(stacked(buttons, {close_, start_}));
        close_->setAutoDefault(false);
        start_->setDefault(true);
    }

    QString extension() const { return format_->currentData().toString(); }

    /// What was typed, with the format's extension.
    QString path() const {
        QString typed = file_->text().trimmed();
        typed = typed.startsWith("~/") ? QDir::homePath() + typed.mid(1) : typed;
        const QString suffix = QFileInfo(typed).suffix();
        if (suffix.toLower() == extension()) {
            return typed;
        }
        return isExportFormat(typed) ? typed.chopped(suffix.size()) + extension() : typed + '.' + extension();
    }

    void takeFormat() {
        holdsLabel_->setText(holds_[format_->currentIndex()]);
        isoTimes_->setVisible(extension() == "csv" && hasClock_);
        if (QFileInfo(file_->text().trimmed()).suffix().toLower() != extension()) {
            file_->setText(path());
        }
        say({});
    }

    void takeFileName() {
        if (const int index = format_->findData(QFileInfo(file_->text().trimmed()).suffix().toLower());
            index >= 0) {
            format_->setCurrentIndex(index);
        }
        say({});
    }

    void chooseFile() {
        auto* chooser = new QFileDialog(this, tr("Export to"), path(),
                                        format_->currentText() + " (*." + extension() + ')');
        chooser->setAttribute(Qt::WA_DeleteOnClose);
        chooser->setAcceptMode(QFileDialog::AcceptSave);
        chooser->setDefaultSuffix(extension());
        // start() asks, because it knows of the files that are written beside this one.
        chooser->setOption(QFileDialog::DontConfirmOverwrite);
        connect(chooser, &QFileDialog::fileSelected, file_, &QLineEdit::setText);
        chooser->open();
    }

    /// Also withdraws a question about replacing files.
    void say(const QString& message) {
        message_->setPlainText(message);
        message_->setVisible(!message.isEmpty());
        replace_->hide();
    }

    static QStringList existing(QStringList files) {
        files.removeIf([](const QString& file) { return !QFileInfo::exists(file); });
        return files;
    }

    void start(bool mayReplace) {
        ExportOptions options{.anonymous = anonymous_->isChecked(),
                              .isoTimes = isoTimes_->isVisible() && isoTimes_->isChecked()};
        try {
            options.span = range_->span();
        } catch (const BadMoment& error) {
            say(tr("Not exported. %1").arg(translatedMessage(error.what())));
            return;
        }
        if (QFileInfo(path()).completeBaseName().isEmpty()) {
            say(tr("Give the file a name."));
            return;
        }
        const QString target = QFileInfo(path()).absoluteFilePath();
        const QStringList files = exportedFiles(stayPath_, target);
        if (const QStringList old = existing(files); !old.isEmpty() && !mayReplace) {
            say(tr("Replace what is already there?") + '\n' + old.join('\n'));
            replace_->show();
            return;
        }
        say({});
        job_.start([this, stay = stayPath_, recording = recording_, target, files,
                    options](const ReportProgress& progress) {
            const QStringList inputs =
                recording.isEmpty() || existing(files).isEmpty() ? QStringList() : inputsOf(recording);
            for (const QString& file : files) {
                refuseIfAmong(file, inputs);
            }
            const QStringList warnings = exportRecord(stay, target, options, progress);
            return BackgroundJob::Finish([this, warnings, files] { showResult(existing(files), warnings); });
        });
    }

    /// Only a WFDB header stands for more files than itself.
    static QStringList inputsOf(const QString& recording) {
        const bool isHeader =
            recording.endsWith(".hea", Qt::CaseInsensitive) || QFileInfo::exists(recording + ".hea");
        return isHeader ? filesOf(*openRecording(recording)) : QStringList{recording};
    }

    void showResult(const QStringList& files, const QStringList& warnings) {
        QStringList names;
        for (const QString& file : files) {
            names << QFileInfo(file).fileName();
        }
        const QString folder = QFileInfo(files.value(0)).path();
        QStringList lines{tr("Exported %1 to %2").arg(names.join(", "), folder)};
        for (QString warning : warnings) {
            lines << tr("Warning: %1")
                         .arg(warning.startsWith(files.value(0) + ": ")
                                  ? warning.remove(0, files[0].size() + 2)
                                  : warning);
        }
        say(lines.join('\n'));
    }

    void showRunning(bool running) {
        form_->setEnabled(!running);
        start_->setEnabled(!running);
        progress_->setValue(0);
        progress_->setVisible(running);
        close_->setText(running ? tr("Cancel") : tr("Close"));
    }

    QString stayPath_;
    QString recording_;
    bool hasClock_;
    /// What each format holds.
    QStringList holds_;

    QWidget* form_ = new QWidget;
    QComboBox* format_ = new QComboBox;
    QLabel* holdsLabel_ = new QLabel;
    QCheckBox* isoTimes_ = new QCheckBox(tr("Add the time of day to each row of waveforms"));
    ExportRangeChooser* range_;
    QCheckBox* anonymous_ = new QCheckBox(tr("Leave out who the patient is"));
    QLineEdit* file_ = new QLineEdit;
    QProgressBar* progress_ = new QProgressBar;
    QPlainTextEdit* message_ = new QPlainTextEdit;
    QPushButton* close_ = new QPushButton;
    QPushButton* start_ = new QPushButton(tr("Export"));
    QPushButton* replace_ = new QPushButton(tr("Replace"));
    BackgroundJob job_;
};

} // namespace

void showExportDialog(QWidget* parent, Review& review, const QString& recording) {
    auto* dialog = new ExportDialog(parent, review, recording);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    // A recording's scratch stay goes with its review.
    QObject::connect(&review, &QObject::destroyed, dialog, &QObject::deleteLater);
    dialog->open();
}

} // namespace pulseward
