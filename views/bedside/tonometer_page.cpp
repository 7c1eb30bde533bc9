#include "views/bedside/page.h"
#include "views/bedside/pages.h"
#include "views/bedside/pulse_image.h"
#include "views/widgets/controls.h"

#include <QBoxLayout>
#include <QLocale>

namespace pulseward {
namespace {

/// Helps to place a tonometer, and shows what it derives.
class TonometerPage : public Page {
    Q_DECLARE_TR_FUNCTIONS(TonometerPage)

public:
    explicit TonometerPage(const PageContext& context)
        : Page(context.bed, context.settings, 100ms), open_(context.open) {
        QBoxLayout* side = newColumn();
        side->addWidget(measures_);
        side->addWidget(legend_);
        side->addStretch();
        QBoxLayout* middle = newRow();
        middle->addWidget(image_, 3);
        middle->addLayout(side, 2);
        QBoxLayout* keys = newRow();
        keys->addWidget(recalibrate_);
        keys->addWidget(new Button(
            tr("Enter cuff"), [this] { open_(PageId::Cuff); }, "keypad"));
        QBoxLayout* page = newColumn();
        setLayout(page);
        page->addWidget(advice_);
        page->addLayout(middle, 1);
        page->addLayout(keys);
    }

private:
    QString adviceFor(const TonometerStatus& status) const {
        if (status.advice) {
            return format().phrase(*status.advice);
        }
        switch (status.phase) {
        case TonometerPhase::NeedsCuff:
            return tr("Well placed. Now take a cuff reading on the other arm.");
        case TonometerPhase::Calibrating:
            return tr("Calibrating. Keep the wrist still.");
        case TonometerPhase::Measuring:
            return tr("Well placed. Calibrated at %1.")
                .arg(Formatter::timeOfDay(bed().wallTime(status.calibratedAt.value_or(bed().now()))));
        case TonometerPhase::Off:
        case TonometerPhase::Placing:
            break;
        }
        return tr("No signal from the tonometer.");
    }

    QString measures() const {
        const auto& methods = bed().status().pressureSources.methods;
        const auto own = std::ranges::find(methods, PressureMethod::Tonometer, &MethodPressure::method);
        const bool hasPressure = own != methods.end() && own->sys.value() && own->dia.value();
        const auto decimal = [](std::optional<double> value, int decimals) {
            return value ? QLocale().toString(*value, 'f', decimals) : QString("--");
        };
        return QStringList{
            tr("Pulse pressure  %1")
                .arg(hasPressure ? format().measure(Quantity::MmHg, *own->sys.value() - *own->dia.value())
                                 : "--"),
            tr("Compliance index  %1").arg(decimal(bed().vitals().complianceIndex, 2)),
            tr("Pulse speed  %1 m/s").arg(decimal(bed().vitals().pulseSpeed, 1))}
            .join('\n');
    }

    void refresh() override {
        const TonometerStatus status =
            bed().status().tonometer ? *bed().status().tonometer : TonometerStatus();
        image_->setStatus(status);
        advice_->setText(adviceFor(status));
        measures_->setText(measures());
        legend_->setVisible(!theme::isCompact(*this));
        recalibrate_->setEnabled(status.phase == TonometerPhase::Measuring);
    }

    std::function<void(PageId)> open_;
    Label* advice_ = new Label({}, theme::kText);
    PulseImage* image_ = new PulseImage(settings());
    Label* measures_ = new Label({}, theme::kText);
    Label* legend_ =
        new Label(tr("The solid line is the artery. Keep it on the dashed line, and the strap in the "
                     "green. A cross is a detector that is left out."));
    Button* recalibrate_ = new Button(
        tr("Calibrate anew"), [this] { bed().ask(CalibrateTonometer{}); }, "calibration");
};

} // namespace

QWidget* newTonometerPage(const PageContext& context) {
    return new TonometerPage(context);
}

} // namespace pulseward
