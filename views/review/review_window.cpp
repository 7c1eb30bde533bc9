#include "views/review/review_window.h"

#include "devices/file_error.h"
#include "devices/recordings/missing_rate.h"
#include "models/storage/records.h"
#include "views/review/desk_parts.h"
#include "views/review/desk_style.h"
#include "views/review/share_bar.h"
#include "views/review/stay_list_page.h"
#include "views/widgets/language.h"

#include <QBoxLayout>
#include <QCloseEvent>
#include <QFileDialog>
#include <QInputDialog>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QShortcut>
#include <QStackedWidget>

namespace pulseward {
namespace {

QStringList localFiles(const QMimeData& data) {
    QStringList files;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile()) {
            files << url.toLocalFile();
        }
    }
    return files;
}

} // namespace

ReviewWindow::ReviewWindow(const QString& dataFolder, const Settings& settings)
    : desk_{dataFolder, settings} {
    useLanguage(settings.language);
    applyDeskStyle(*this);
    setWindowIcon(QIcon(":/icons/pulseward.svg"));
    setAcceptDrops(true);
    pages_ = new QStackedWidget;
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(12, kDeskGap, 12, 12);
    column->setSpacing(kDeskGap);
    column->addWidget(pages_, 1);
    addPages();

    connect(new QShortcut(QKeySequence::Open, this), &QShortcut::activated, this,
            &ReviewWindow::chooseRecord);
    connect(new QShortcut(Qt::CTRL | Qt::Key_Q, this), &QShortcut::activated, this, &QWidget::close);
    connect(&job_, &BackgroundJob::failed, this, &ReviewWindow::fail);
    connect(&job_, &BackgroundJob::progressed, this, [this](double share) { showShare(*progress_, share); });
}

ReviewWindow::~ReviewWindow() = default;

void ReviewWindow::addPages() {
    setWindowTitle(tr("Pulseward review"));
    notices_ = new NoticeBar;
    layout()->addWidget(notices_);
    list_ = new StayListPage(desk_.dataFolder, desk_.settings.language);
    waiting_ = newWaitingPage();
    pages_->addWidget(list_);
    pages_->addWidget(waiting_);
    showPage();
    connect(list_, &StayListPage::filesWanted, this, &ReviewWindow::chooseRecord);
    connect(list_, &StayListPage::stayChosen, this, [this](const QString& path) { open({path}); });
    connect(list_, &StayListPage::listed, this, &ReviewWindow::listed);
    // Queued, since it deletes the list.
    connect(list_, &StayListPage::languageChosen, this, &ReviewWindow::changeLanguage, Qt::QueuedConnection);
}

void ReviewWindow::changeLanguage(ScreenLanguage language) {
    // The choice is on the list of stays, so no stay is open that would have to be made anew.
    if (stay_ || language == desk_.settings.language) {
        return;
    }
    desk_.settings.language = language;
    useLanguage(language);
    delete notices_;
    delete waiting_;
    delete list_;
    addPages();
    emit languageChosen(language);
}

void ReviewWindow::chooseRecord() {
    chooseFiles(tr("Open a recording or a stay, and its cuff file if it has one"),
                {tr("Recordings and stays (*.hea *.edf *.bdf *.csv *.pulseward)"), tr("All files (*)")});
}

Review* ReviewWindow::review() {
    return stay_ ? &stay_->review() : nullptr;
}

QWidget* ReviewWindow::newWaitingPage() {
    constexpr QSize kBarSize{420, 22};
    waitingFor_ = new LineLabel(theme::font(20, QFont::DemiBold), theme::kText);
    waitingFor_->setAlignment(Qt::AlignHCenter);
    progress_ = new QProgressBar;
    progress_->setAccessibleName(tr("Progress"));
    progress_->setFixedSize(kBarSize);
    QPushButton* cancelButton = newDeskButton(tr("Cancel"), [this] { cancel(); });
    cancelButton->setShortcut(Qt::Key_Escape);
    auto* page = new QWidget;
    page->setFocusProxy(cancelButton);
    auto* column = new QVBoxLayout(page);
    column->setSpacing(2 * kDeskGap);
    column->addStretch(2);
    column->addWidget(waitingFor_);
    column->addWidget(progress_, 0, Qt::AlignHCenter);
    column->addWidget(cancelButton, 0, Qt::AlignHCenter);
    column->addStretch(3);
    return page;
}

void ReviewWindow::showPage() {
    QWidget* page = stay_ ? static_cast<QWidget*>(stay_.get()) : list_;
    pages_->setCurrentWidget(job_.isRunning() ? waiting_ : page);
    pages_->currentWidget()->setFocus();
}

void ReviewWindow::open(const RecordRequest& request) {
    job_.cancel();
    notices_->clear();
    if (!request.needsAnalysis()) {
        if (showStay(request, nullptr, false)) {
            QStringList warnings;
            review()->guarded([&] { warnings = warningsAboutStay(request.path); });
            announceOpened(warnings);
        }
        return;
    }
    waitingFor_->setLine(tr("Analysing %1").arg(QFileInfo(request.path).fileName()));
    progress_->setRange(0, 0);
    job_.start([this, request](const ReportProgress& progress) -> BackgroundJob::Finish {
        const auto scratch = std::make_shared<ScratchStay>();
        try {
            const QStringList warnings =
                request.warnings + analyzeIntoStay(request.path, request.options, scratch->path(), progress);
            return [this, request, scratch, warnings] {
                if (showStay(request, scratch, false)) {
                    announceOpened(warnings);
                }
            };
        } catch (const MissingRate& error) {
            return [this, request, message = QString(error.what())] {
                attended_ ? askForRate(request) : fail(message);
            };
        }
    });
    showPage();
}

void ReviewWindow::announceOpened(const QStringList& warnings) {
    for (const QString& warning : warnings) {
        notices_->add(warning);
    }
    emit opened(warnings);
}

bool ReviewWindow::showStay(const RecordRequest& request, std::shared_ptr<ScratchStay> scratch,
                            bool sameView) {
    std::unique_ptr<StayPage> page;
    try {
        page = std::make_unique<StayPage>(desk_, request, std::move(scratch), pages_);
    } catch (const FileError& error) {
        fail(error.what());
        return false;
    }
    if (sameView) {
        page->takeOverFrom(*stay_);
    }
    // The first two delete the page, which must not happen while it is at work.
    connect(
        page.get(), &StayPage::backWanted, this, [this] { leaveStayFor([this] { closeStay(); }); },
        Qt::QueuedConnection);
    connect(page.get(), &StayPage::kept, this, &ReviewWindow::showKept, Qt::QueuedConnection);
    connect(page.get(), &StayPage::failed, notices_, &NoticeBar::add);
    connect(page.get(), &StayPage::cuffFileWanted, this, [this] {
        chooseFiles(tr("Open cuff readings"), {tr("Cuff readings (*.csv)"), tr("All files (*)")});
    });
    pages_->addWidget(page.get());
    // The old page goes once the new one is in front.
    std::swap(stay_, page);
    showPage();
    return true;
}

void ReviewWindow::showKept(const QString& path) {
    if (showStay({path}, nullptr, stay_ != nullptr)) {
        notices_->add(tr("The recording is now in the list of stays, as %1.").arg(path));
    }
}

void ReviewWindow::closeStay() {
    notices_->clear();
    const std::unique_ptr<StayPage> closed = std::move(stay_);
    showPage();
}

void ReviewWindow::fail(const QString& error) {
    notices_->add(error);
    showPage();
    emit openFailed(error);
}

void ReviewWindow::cancel() {
    job_.cancel();
    showPage();
    emit openCancelled();
}

void ReviewWindow::askForRate(const RecordRequest& request) {
    constexpr double kUsualHz = 250;
    constexpr double kHighestHz = 100'000;
    showPage();
    auto* dialog = new QInputDialog(this);
    dialog->setWindowTitle(tr("Sample rate"));
    dialog->setLabelText(tr("This file has no time column.\nHow many rows does it have for each second?"));
    connect(dialog, &QDialog::finished, dialog, &QObject::deleteLater);
    connect(dialog, &QDialog::rejected, this, &ReviewWindow::openCancelled);
    connect(dialog, &QInputDialog::doubleValueSelected, this, [this, request](double rateHz) {
        RecordRequest withRate = request;
        withRate.options.recording.rateHz = rateHz;
        open(withRate);
    });
    dialog->setDoubleDecimals(3);
    dialog->setDoubleRange(0.001, kHighestHz);
    dialog->setDoubleValue(kUsualHz);
    dialog->open();
}

void ReviewWindow::chooseFiles(const QString& title, const QStringList& filters) {
    auto* dialog = new QFileDialog(this, title, lastFolder_);
    dialog->setFileMode(QFileDialog::ExistingFiles);
    dialog->setNameFilters(filters);
    dialog->resize(size() * 3 / 4);
    connect(dialog, &QDialog::finished, dialog, &QObject::deleteLater);
    connect(dialog, &QFileDialog::filesSelected, this, &ReviewWindow::openFiles, Qt::QueuedConnection);
    dialog->open();
}

void ReviewWindow::openFiles(const QStringList& files) {
    lastFolder_ = QFileInfo(files.value(0)).absolutePath();
    try {
        const RecordRequest request =
            requestFor(files, stay_ ? std::optional(stay_->request()) : std::nullopt);
        leaveStayFor([this, request] { open(request); });
    } catch (const FileError& error) {
        notices_->add(error.what());
    }
}

void ReviewWindow::leaveStayFor(const std::function<void()>& action) {
    if (!stay_ || !stay_->hasDraft()) {
        action();
        return;
    }
    auto* box =
        new QMessageBox(QMessageBox::NoIcon, tr("Unfinished note"),
                        tr("The note that you typed has not been added."), QMessageBox::NoButton, this);
    const QPushButton* discard = box->addButton(tr("Discard it"), QMessageBox::DestructiveRole);
    box->setDefaultButton(box->addButton(tr("Go on writing"), QMessageBox::RejectRole));
    connect(box, &QDialog::finished, box, &QObject::deleteLater);
    connect(discard, &QPushButton::clicked, this, action, Qt::QueuedConnection);
    box->open();
}

void ReviewWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!localFiles(*event->mimeData()).isEmpty()) {
        // Never a move, after which a file manager may delete the recording.
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void ReviewWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    QMetaObject::invokeMethod(
        this, [this, files = localFiles(*event->mimeData())] { openFiles(files); }, Qt::QueuedConnection);
}

void ReviewWindow::closeEvent(QCloseEvent* event) {
    if (stay_ && stay_->hasDraft()) {
        event->ignore();
        leaveStayFor([this] {
            closeStay();
            close();
        });
    }
}

} // namespace pulseward
