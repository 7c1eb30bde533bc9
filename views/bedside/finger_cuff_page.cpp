#include "algorithms/pressure/finger/finger_cuff_status.h"
#include "algorithms/signal/derived_channels.h"
#include "views/bedside/choice_page.h"
#include "views/widgets/plot.h"
#include "views/widgets/sweep_row.h"

namespace pulseward {
namespace {

class FingerOptionsTab : public ChoicePage {
    Q_DECLARE_TR_FUNCTIONS(FingerCuffPage)

public:
    explicit FingerOptionsTab(const PageContext& context) : ChoicePage(context) {
        addChoice(
            column(), tr("The sleeve's pressure"),
            [](Settings& all) -> auto& { return all.fingerCuff.closedLoop; }, std::array{true, false},
            [](bool closed) { return closed ? tr("Follows the mean") : tr("Stays fixed"); });
        addChoice(
            column(), tr("Calibrate every"),
            [](Settings& all) -> auto& { return all.fingerCuff.calibrationInterval; },
            std::array<Duration, 3>{FingerCuffSettings::kShortestInterval, 7min,
                                    FingerCuffSettings::kLongestInterval},
            &Formatter::duration);
        column().addStretch();
    }
};

/// The keys of a finger cuff, its two separated pulses and its calibration envelope.
class FingerCuffPage : public Page {
    Q_DECLARE_TR_FUNCTIONS(FingerCuffPage)

public:
    explicit FingerCuffPage(const PageContext& context)
        : Page(context.bed, context.settings, 250ms), options_(new FingerOptionsTab(context)) {
        QBoxLayout* pulses = newColumn();
        for (const Channel& channel : derivedChannels(bed().source().channels)) {
            if (channel.role != Role::TonometerPressure) {
                SweepRow* row = pulses_[channel.role] = new SweepRow(channel, settings());
                row->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
                pulses->addWidget(row, 1);
            }
        }
        envelope_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        QBoxLayout* charts = newFoldingRow();
        charts->addLayout(pulses, 1);
        charts->addWidget(envelope_, 1);
        charts_->setLayout(charts);
        options_->hide();
        showOptions_->setCheckable(true);
        QBoxLayout* keys = newRow();
        for (Button* key : {start_, calibrate_, stop_, showOptions_}) {
            keys->addWidget(key);
        }
        QBoxLayout* page = newColumn();
        setLayout(page);
        page->addWidget(state_);
        page->addWidget(charts_, 1);
        page->addWidget(options_, 1);
        page->addLayout(keys);
        connect(&bed(), &Bed::samplesArrived, this, [this](const std::vector<SampleBlock>& blocks) {
            for (const SampleBlock& block : blocks) {
                if (const auto row = pulses_.find(bed().source().channels.at(block.channel).role);
                    row != pulses_.end()) {
                    row->second->append(block);
                }
            }
        });
    }

private:
    Button* newKey(const QString& name, FingerCuffKey key, const QString& icon) {
        return new Button(
            name, [this, key] { bed().ask(key); }, icon);
    }

    void toggleOptions() {
        showOptions_->setChecked(!showOptions_->isChecked());
        charts_->setVisible(!showOptions_->isChecked());
        options_->setVisible(showOptions_->isChecked());
    }

    QString stateOf(const FingerCuffStatus& status) const {
        if (!status.pressure) {
            return tr("No signal from the finger cuff.");
        }
        const QString pressure = format().measure(Quantity::MmHg, status.pressure->mmHg);
        const QString next =
            status.nextCalibration
                ? Formatter::duration(std::max<Duration>(0s, *status.nextCalibration - bed().now()))
                : QString();
        QStringList parts;
        switch (status.phase) {
        case FingerPhase::Waiting:
            return next.isEmpty() ? tr("Stopped.") : tr("Trying again in %1.").arg(next);
        case FingerPhase::Resting:
            return next.isEmpty() ? tr("The finger is resting.")
                                  : tr("The finger rests for another %1.").arg(next);
        case FingerPhase::CalibratingDiastolic:
            parts << tr("Calibrating diastolic, at %1").arg(pressure);
            break;
        case FingerPhase::CalibratingSystolic:
            parts << (status.inducedPerMinute ? tr("Calibrating the gains, at %1")
                                              : tr("Calibrating systolic, at %1"))
                         .arg(pressure);
            break;
        case FingerPhase::Monitoring:
            parts << tr("Monitoring, at %1").arg(pressure);
            if (!next.isEmpty()) {
                parts << tr("calibrates in %1").arg(next);
            }
            break;
        }
        if (status.why) {
            parts << format().phrase(*status.why);
        }
        return parts.join(" · ");
    }

    Plot plotOf(const FingerEnvelope* envelope) const {
        const auto shown = [this](Pressure pressure) {
            return format().toShown(Quantity::MmHg, pressure.mmHg);
        };
        const QColor both = theme::colourOf(Vital::Sys);
        Plot plot{.titles = {{tr("Both chambers"), both}, {tr("Cuff alone"), theme::kText}},
                  .note = tr("mV against %1").arg(format().unit(Quantity::MmHg)),
                  .whenEmpty = tr("No calibration so far")};
        if (envelope == nullptr || envelope->diastolic.empty()) {
            return plot;
        }
        Pressure highest = 120_mmHg;
        for (const auto& [points, colour] :
             {std::pair{&envelope->diastolic, both}, {&envelope->systolic, theme::kText}}) {
            Plot::Series series{{}, colour, Plot::Style::Dots};
            for (const FingerEnvelopePoint& point : *points) {
                series.points.append({shown(point.pressure), point.height});
                highest = std::max(highest, point.pressure);
            }
            if (!points->empty()) {
                plot.series.append(series);
            }
        }
        if (const auto& reading = envelope->reading) {
            for (const auto& [name, pressure] :
                 {std::pair{tr("DIA %1"), reading->dia}, {tr("SYS %1"), reading->sys}}) {
                plot.flags.append(
                    {shown(pressure), name.arg(format().number(Quantity::MmHg, pressure.mmHg))});
            }
        }
        plot.x = roundAxis(0, shown(highest), shown(20_mmHg));
        plot.fitY(1.0);
        // From zero, with room for the flags' labels above the peak.
        plot.y = roundAxis(0, plot.y.to * 1.1, 1.0);
        return plot;
    }

    void refresh() override {
        const FingerCuffStatus status =
            bed().status().fingerCuff ? *bed().status().fingerCuff : FingerCuffStatus();
        state_->setText(status.fault ? format().phrase(*status.fault) + ' ' + stateOf(status)
                                     : stateOf(status));
        const bool isStopped = status.phase == FingerPhase::Waiting && !status.nextCalibration;
        const bool obeys = status.canCommand && !bed().hasEnded();
        start_->setEnabled(obeys && status.phase == FingerPhase::Waiting);
        calibrate_->setEnabled(obeys && status.phase == FingerPhase::Monitoring);
        // It can be stopped even while its link is down, so that it does not start again.
        stop_->setEnabled(bed().source().obeysFingerCuff && !bed().hasEnded() && !(obeys && isStopped));
        showOptions_->setEnabled(bed().source().obeysFingerCuff);
        if (const auto row = pulses_.find(Role::FingerInducedPulse); row != pulses_.end()) {
            row->second->setReadout(status.inducedPerMinute
                                        ? format().measure(Quantity::PerMinute, *status.inducedPerMinute)
                                        : QString());
        }
        if (drawn_ != status.envelope) {
            drawn_ = status.envelope;
            envelope_->setPlot(plotOf(status.envelope.get()));
        }
    }

    Label* state_ = new Label({}, theme::kText);
    QWidget* charts_ = new QWidget;
    std::map<Role, SweepRow*> pulses_;
    PlotView* envelope_ = new PlotView;
    std::optional<std::shared_ptr<const FingerEnvelope>> drawn_;
    QWidget* options_;
    Button* start_ = newKey(tr("Start"), FingerCuffKey::Start, "play");
    Button* calibrate_ = newKey(tr("Calibrate"), FingerCuffKey::Calibrate, "calibration");
    Button* stop_ = newKey(tr("Stop"), FingerCuffKey::Stop, "stop");
    Button* showOptions_ = new Button(
        tr("Options"), [this] { toggleOptions(); }, "limits");
};

} // namespace

QWidget* newFingerCuffPage(const PageContext& context) {
    return new FingerCuffPage(context);
}

} // namespace pulseward
