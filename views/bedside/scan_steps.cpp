#include "views/bedside/scan_steps.h"

#include "devices/scanner/scanners.h"
#include "models/bed_space.h"
#include "views/widgets/controls.h"
#include "views/widgets/language.h"
#include "views/widgets/scan_panel.h"

#include <QBoxLayout>
#include <QPainter>
#include <QPointer>

namespace pulseward {
namespace {

/// Dark words on white, which is how the screen says what is not an alarm but must be read.
class Refusal : public Label {
public:
    explicit Refusal(const QString& text) : Label(text, theme::kBackground) {
        constexpr int kPad = 6;
        setMargin(kPad);
        setAlignment(Qt::AlignCenter);
    }

protected:
    void paintEvent(QPaintEvent* event) override {
        QPainter painter(this);
        drawCard(painter, *this, theme::kText);
        painter.end();
        Label::paintEvent(event);
    }
};

/// A scan panel between other parts, which make way while it has a keyboard or a list of files open.
class ScanStep : public QWidget {
public:
    ScanStep(QWidget* panel, const QString& refusal, QWidget* answers) : panel_(panel), others_{answers} {
        QBoxLayout* column = newColumn();
        setLayout(column);
        if (!refusal.isEmpty()) {
            others_.append(new Refusal(refusal));
            column->addWidget(others_.last());
        }
        column->addWidget(panel, 1);
        column->addWidget(answers);
        panel->installEventFilter(this);
    }

protected:
    bool eventFilter(QObject* /*panel*/, QEvent* event) override {
        if (event->type() == QEvent::ChildAdded || event->type() == QEvent::ChildRemoved) {
            QMetaObject::invokeMethod(this, &ScanStep::makeWay, Qt::QueuedConnection);
        }
        return false;
    }

private:
    void makeWay() {
        const bool hasSheetOpen = panel_->findChildren<QWidget*>(Qt::FindDirectChildrenOnly).size() > 1;
        for (QWidget* other : std::as_const(others_)) {
            other->setVisible(!hasSheetOpen);
        }
    }

    QWidget* panel_;
    QList<QWidget*> others_;
};

} // namespace

QString nameAndId(const Patient& patient) {
    return patient.name.isEmpty()
               ? QCoreApplication::translate("ScanSteps", "ID %1").arg(patient.id)
               : QCoreApplication::translate("ScanSteps", "%1 (ID %2)").arg(patient.name, patient.id);
}

QString patientIdIn(const Scan& scan) {
    if (const auto* wristband = std::get_if<PatientScan>(&scan)) {
        return wristband->id;
    }
    const auto* plain = std::get_if<PlainScan>(&scan);
    return plain != nullptr ? plain->text : QString();
}

ScanSteps::ScanSteps(const PageContext& context)
    : space_(context.space), scanners_(context.scanners), open_(context.open) {}

void ScanSteps::askForScan(const QString& prompt, const QString& refusal,
                           const std::vector<Answer>& answers) {
    auto* buttons = new QWidget;
    buttons->setLayout(newRow());
    for (const Answer& answer : answers) {
        buttons->layout()->addWidget(new Button(answer.label, answer.action, answer.icon));
    }
    QWidget* panel =
        newScanPanel(scanners_, prompt, [this](const QString& text) { take(interpretScan(text)); });
    showStep(new ScanStep(panel, refusal, buttons));
}

void ScanSteps::listen() {
    QWidget* step = findChildren<QWidget*>(Qt::FindDirectChildrenOnly).constLast();
    connect(&scanners_, &Scanners::scanned, step, [this, step](const QString& text) {
        if (step->isVisible()) {
            take(interpretScan(text));
        }
    });
}

void ScanSteps::apply(const std::function<void(BedSpace&)>& change, const std::function<void()>& then) {
    // Until it is made, a second code or touch would be judged by what is about to change.
    showStep(new QWidget);
    QMetaObject::invokeMethod(
        &space_,
        [&space = space_, page = QPointer(this), change, then] {
            change(space);
            if (page && page->isVisible()) {
                then();
            }
        },
        Qt::QueuedConnection);
}

QString ScanSteps::whatItIs(const Scan& scan) {
    if (const auto* bad = std::get_if<BadScan>(&scan)) {
        return translatedMessage(bad->why);
    }
    if (std::holds_alternative<SensorScan>(scan)) {
        return tr("That is a sensor's label, not a wristband.");
    }
    if (std::holds_alternative<BadgeScan>(scan)) {
        return tr("That is a staff badge.");
    }
    if (std::holds_alternative<DeviceScan>(scan)) {
        return tr("That is a product code. It names neither a patient nor a sensor's address.");
    }
    return std::holds_alternative<PatientScan>(scan)
               ? tr("That is a wristband, not a sensor's label.")
               : tr("That is not a sensor's address, which starts with ble: or serial:");
}

} // namespace pulseward
