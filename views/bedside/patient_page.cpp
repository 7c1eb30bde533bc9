#include "devices/file_error.h"
#include "devices/scanner/label.h"
#include "models/bed_space.h"
#include "views/bedside/physique_form.h"
#include "views/bedside/scan_steps.h"
#include "views/widgets/controls.h"
#include "views/widgets/keyboard.h"

#include <QBoxLayout>
#include <QDir>
#include <QPainter>
#include <QUrl>

namespace pulseward {
namespace {

/// A detail under its caption. A touch changes it.
class DetailField : public Button {
    Q_DECLARE_TR_FUNCTIONS(DetailField)

public:
    DetailField(const QString& caption, const QString& value, const std::function<void()>& action)
        : Button(caption, action) {
        setDetail(value);
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        drawCard(painter, *this, isDown() ? theme::kButton : theme::kPanel);
        const bool focused = hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange);
        drawFrame(painter, *this, focused ? theme::kMutedText : theme::kButton);
        const int pad = theme::scaled(*this, 16);
        const int line = std::max(20, theme::scaled(*this, 34));
        const QRect box(pad, height() / 2 - line, width() - 2 * pad, line);
        painter.setFont(theme::font(*this, 16));
        painter.setPen(theme::kMutedText);
        drawLine(painter, box, Qt::AlignLeft, text());
        const QString value = accessibleDescription();
        painter.setFont(theme::font(line * 0.72, value.isEmpty() ? QFont::Normal : QFont::DemiBold));
        painter.setPen(value.isEmpty() ? theme::kMutedText : theme::kText);
        drawLine(painter, box.translated(0, line * 9 / 10), Qt::AlignLeft,
                 value.isEmpty() ? tr("Touch to enter") : value);
    }
};

class PatientPage : public ScanSteps {
    Q_DECLARE_TR_FUNCTIONS(PatientPage)

public:
    explicit PatientPage(const PageContext& context) : ScanSteps(context) {
        isVacant() ? askForWristband() : showDetails();
    }

private:
    bool isVacant() const { return !space().isDemo() && !space().patient() && space().sensors().empty(); }
    /// Empty while nobody is admitted.
    Patient patient() const { return space().patient().value_or(Patient()); }
    Physique physique() const {
        return space().patient() ? physiqueOn(patient(), QDate::currentDate()) : space().bed().physique();
    }
    Answer cancel() {
        return {tr("Cancel"), [this] { isVacant() ? open(PageId::Monitor) : showDetails(); }};
    }

    QString physiqueWords() const {
        const Physique known = physique();
        QStringList parts{known.ageYears ? tr("%1 y").arg(*known.ageYears) : QString(),
                          known.sex ? (known.sex == Sex::Female ? tr("Female") : tr("Male")) : QString(),
                          known.heightCm ? tr("%L1 cm").arg(*known.heightCm) : QString(),
                          known.weightKg ? tr("%L1 kg").arg(*known.weightKg) : QString()};
        parts.removeAll(QString());
        return parts.join(" · ");
    }

    void addFields(QBoxLayout& column) {
        const Patient known = patient();
        const QString born = known.birthDate.toString(tr("yyyy-MM-dd"));
        QBoxLayout* who = newRow();
        who->addWidget(
            new DetailField(tr("Name"), known.name, [this] { askForName(tr("Name"), &Patient::name); }), 3);
        who->addWidget(new DetailField(tr("ID"), known.id, [this] { askForWristband(); }), 2);
        QBoxLayout* care = newRow();
        const QString clinician = tr("Supervising clinician");
        care->addWidget(new DetailField(clinician, known.clinician,
                                        [this, clinician] { askForName(clinician, &Patient::clinician); }),
                        3);
        care->addWidget(new DetailField(tr("Date of birth"), born, [this, born] { askForBirthDate(born); }),
                        2);
        column.addLayout(who, 1);
        column.addLayout(care, 1);
    }

    void showDetails() {
        space().patient() ? showAdmitted() : showUnnamed();
        listen();
    }

    /// It stands on the left, where a second touch lands on Cancel.
    Answer dischargeAnswer() {
        return {tr("Discharge"), [this] { askToDischarge(); }, "discharge"};
    }

    void showUnnamed() {
        std::vector<Answer> answers{{tr("Age and build"), [this] { askForPhysique(); }, "patient"},
                                    {tr("Admit"), [this] { askForWristband(); }, "wristband"}};
        if (!space().isDemo()) {
            answers.insert(answers.begin(), dischargeAnswer());
        }
        showMessage("wristband", tr("Not admitted"),
                    tr("Scan the wristband, or touch Admit.") + '\n' + physiqueWords(), answers);
    }

    void showAdmitted() {
        auto* step = new QWidget;
        QBoxLayout* column = newColumn();
        step->setLayout(column);
        column->addWidget(new Label(
            tr("Admitted %1").arg(patient().admitted.toLocalTime().toString(tr("yyyy-MM-dd HH:mm")))));
        addFields(*column);
        column->addWidget(new DetailField(tr("Age and build"), physiqueWords(), [this] { askForPhysique(); }),
                          1);
        QBoxLayout* actions = newRow();
        column->addLayout(actions);
        for (const Answer& answer :
             {dischargeAnswer(), Answer{tr("Print wristband"), [this] { printWristband(); }, "print"},
              Answer{tr("Sensors"), [this] { open(PageId::Sensors); }, "sensor"}}) {
            actions->addWidget(new Button(answer.label, answer.action, answer.icon));
        }
        showStep(step);
    }

    void askForWristband(const QString& refusal = {}) {
        askForScan(tr("Scan the patient's wristband"), refusal, {cancel()});
    }

    void take(const Scan& scan) override {
        const QString id = patientIdIn(scan);
        if (id.isEmpty()) {
            askForWristband(whatItIs(scan));
        } else if (!space().patient()) {
            // What was entered for an unnamed patient stays theirs; a demo's build is nobody's.
            admit({.id = id, .physique = space().isDemo() ? Physique() : physique()});
        } else if (id == patient().id) {
            showMessage("apply", tr("The wristband matches"), nameAndId(patient()),
                        {{tr("Done"), cancel().action}});
        } else {
            showMessage(
                "wristband", tr("Another patient's wristband"),
                tr("%1 is in this bed. Discharge them, and admit ID %2?").arg(nameAndId(patient()), id) +
                    '\n' + whatDischargeDoes(),
                {cancel(), {tr("Change patient"), [this, id] { admit({.id = id}); }}});
        }
    }

    void admit(const Patient& admitted) {
        apply([admitted](BedSpace& space) { space.admit(admitted); },
              [this] { space().sensors().empty() ? open(PageId::Sensors) : showDetails(); });
    }

    void correct(const Patient& corrected) {
        apply([corrected](BedSpace& space) { space.admit(corrected); }, [this] { showDetails(); });
    }

    void askForName(const QString& title, QString Patient::*name) {
        const auto done = [this, name](const QString& text) {
            Patient corrected = patient();
            corrected.*name = text.simplified();
            correct(corrected);
        };
        showStep(newKeyboard({.title = title,
                              .text = patient().*name,
                              .done = done,
                              .cancelled = cancel().action,
                              .isName = true}));
    }

    void askForBirthDate(const QString& text) {
        showStep(newKeyboard({.title = tr("Date of birth: year-month-day"),
                              .text = text,
                              .done = [this](const QString& typed) { takeBirthDate(typed.trimmed()); },
                              .cancelled = cancel().action,
                              .startsOnDigits = true}));
    }

    /// The year comes first, since 03-04 is a different day in different countries.
    void takeBirthDate(const QString& text) {
        const QString dashed = QString(text).replace('/', '-').replace('.', '-');
        Patient corrected = patient();
        corrected.birthDate = QDate::fromString(dashed, dashed.contains('-') ? "yyyy-M-d" : "yyyyMMdd");
        const QDate today = QDate::currentDate();
        const bool isAdult = corrected.birthDate <= today.addYears(-kYoungestYears) &&
                             corrected.birthDate > today.addYears(-kOldestYears - 1);
        if (text.isEmpty() || isAdult) {
            correct(corrected);
            return;
        }
        showMessage("patient", tr("Check the date of birth"),
                    corrected.birthDate.isValid()
                        ? tr("Age must be %1 to %2: adults only.").arg(kYoungestYears).arg(kOldestYears)
                        : tr("Type the year, the month and the day, as in 1958-03-27."),
                    {cancel(), {tr("Try again"), [this, text] { askForBirthDate(text); }}});
    }

    void askForPhysique() {
        const auto applied = [this](const Physique& entered) {
            if (space().patient()) {
                Patient corrected = patient();
                corrected.physique = entered;
                correct(corrected);
            } else {
                space().bed().ask(entered);
                showDetails();
            }
        };
        showStep(newPhysiqueForm(physique(), patient().birthDate.isValid(), applied, cancel().action));
    }

    QString whatDischargeDoes() const {
        return space().isDemo() ? tr("The demo starts again, with the default alarm limits.")
                                : tr("Monitoring stops and the sensors are unpaired. The trends, the "
                                     "calibration and this patient's alarm limits are dropped.");
    }

    void askToDischarge() {
        const auto discharge = [this] { apply(&BedSpace::discharge, [this] { open(PageId::Monitor); }); };
        showMessage("discharge", tr("Discharge this patient?"),
                    (space().patient() ? nameAndId(patient()) + '\n' : QString()) + whatDischargeDoes(),
                    {cancel(), {tr("Discharge"), discharge, "discharge"}});
    }

    void printWristband() {
        const Patient known = patient();
        const QDir folder(QDir(space().dataFolder()).absoluteFilePath("wristbands"));
        // An id may hold a slash.
        const QString path =
            folder.filePath(QString::fromLatin1(QUrl::toPercentEncoding(known.id, {}, ".")) + ".pdf");
        const std::vector<Answer> done{{tr("Done"), cancel().action}};
        try {
            if (!folder.mkpath(".")) {
                throw FileError(folder.path(), tr("the folder cannot be made"));
            }
            writeLabel(wristbandLabel(known.id, known.name), path);
            showMessage("print", tr("Wristband saved for printing"), path, done);
        } catch (const FileError& error) {
            showMessage("print", tr("The wristband was not saved"), QString::fromUtf8(error.what()), done);
        }
    }
};

} // namespace

QWidget* newPatientPage(const PageContext& context) {
    return new PatientPage(context);
}

} // namespace pulseward
