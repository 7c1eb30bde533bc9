#include "views/bedside/cuff_words.h"
#include "views/bedside/cycle_plots.h"
#include "views/review/desk_parts.h"
#include "views/review/entry_list.h"
#include "views/review/panels.h"

#include <QBoxLayout>
#include <QComboBox>

#include <algorithm>
#include <cmath>
#include <iterator>

namespace pulseward {
namespace {

/// A cycle of our own cuff, or a reading from outside.
struct Measurement {
    Instant start;
    Instant end;
    std::optional<CuffReading> reading;
    std::optional<CuffCycle> cycle{};
};

class CalibrationPanel : public StayPanel {
    Q_DECLARE_TR_FUNCTIONS(CalibrationPanel)

public:
    CalibrationPanel(Review& review, const Settings& settings) : StayPanel(review, settings) {
        chart_->setAccessibleName(tr("Chart"));
        chart_->addItems({tr("Oscillations in the cuff"), tr("Optical pulse"), tr("Pulse arrival time")});
        plot_->setMinimumHeight(130);
        column().addWidget(list_, 3);
        column().addWidget(facts_);
        column().addWidget(chart_);
        column().addWidget(plot_, 2);
        setFocusProxy(list_);
        list_->entryModel().setDetailsFrom([this, &review](int row) {
            QString words;
            review.guarded([&] { words = detail(measurements_[static_cast<std::size_t>(row)]); });
            return words;
        });
        connect(chart_, &QComboBox::currentIndexChanged, this, &CalibrationPanel::showChosen);
    }

private:
    void reload() override {
        std::vector<Measurement> added;
        for (const CuffCycle& cycle : stay().cuffCycles({lastCycleEnd_, everything().to})) {
            if (cycle.end > lastCycleEnd_) {
                added.push_back({cycle.start, cycle.end, cycle.reading, cycle});
            }
        }
        const std::size_t cycles = added.size();
        std::vector<CuffReading> outside = stay().cuffReadings();
        std::erase_if(outside, [](const CuffReading& reading) {
            return reading.method != CuffMethod::External && reading.method != CuffMethod::Typed;
        });
        if (cycles == 0 && outside.size() == outsideReadings_ && !measurements_.empty()) {
            return;
        }
        lastCycleEnd_ = cycles == 0 ? lastCycleEnd_ : added.back().end;
        outsideReadings_ = outside.size();
        for (const CuffReading& reading : outside) {
            added.push_back({reading.time, reading.time, reading});
        }
        std::erase_if(measurements_, [](const Measurement& one) { return !one.cycle; });
        std::ranges::move(added, std::back_inserter(measurements_));
        std::ranges::stable_sort(measurements_, {}, [](const Measurement& one) { return seconds(one.end); });
        QList<ListEntry> entries;
        for (const Measurement& one : measurements_) {
            entries.append({one.end,
                            moment(one.end),
                            title(one),
                            {},
                            one.reading ? theme::colourOf(Vital::Sys) : theme::kDisabledText});
        }
        list_->setEntries(entries,
                          tr("No cuff reading, so no continuous pressure.\nTo give a recording readings "
                             "from another cuff, drop their file here."));
        if (!list_->currentIndex().isValid()) {
            list_->selectRow(static_cast<int>(entries.size()) - 1);
        }
        showChosen();
    }

    QString title(const Measurement& one) const {
        const QString result =
            one.reading ? CuffWords::result(*one.reading, format()) + ' ' + format().unit(Quantity::MmHg)
                        : tr("No reading");
        if (one.cycle) {
            return tr("%1 · %2").arg(result, CuffWords::name(one.cycle->kind));
        }
        return tr("%1 · %2").arg(result, one.reading->method == CuffMethod::Typed ? tr("Typed in")
                                                                                  : tr("Another device"));
    }

    QString detail(const Measurement& one) const {
        if (!one.reading) {
            return one.cycle->note ? format().phrase(*one.cycle->note) : QString();
        }
        // Long enough to bridge a moment of poor signal, and too short for the pressure to have moved far.
        constexpr Duration kJustBefore = 10s;
        const std::vector<Vitals> before = stay().vitals({one.start - kJustBefore, one.start});
        const auto last = std::ranges::find_if(before.rbegin(), before.rend(), [](const Vitals& vitals) {
            return vitals[Vital::Sys].value() && vitals[Vital::Dia].value();
        });
        if (last == before.rend()) {
            return tr("No estimate just before");
        }
        const double sys = *(*last)[Vital::Sys].value();
        const double dia = *(*last)[Vital::Dia].value();
        return tr("Estimate just before: %1/%2, off by %3/%4")
            .arg(format().number(Quantity::MmHg, sys), format().number(Quantity::MmHg, dia),
                 error(sys, one.reading->sys), error(dia, one.reading->dia));
    }

    /// Between the numbers as they are shown, so that the line adds up.
    QString error(double estimate, Pressure reading) const {
        const double steps = std::pow(10.0, format().decimals(Quantity::MmHg));
        const auto rounded = [&](double mmHg) {
            return qRound(format().toShown(Quantity::MmHg, mmHg) * steps);
        };
        const int difference = rounded(estimate) - rounded(reading.mmHg);
        return (difference > 0 ? "+" : "") +
               format().number(Quantity::MmHg, format().toEngine(Quantity::MmHg, difference / steps));
    }

    void showChosen() {
        const int row = list_->currentIndex().row();
        const std::optional<CuffCycle> cycle =
            row < 0 ? std::nullopt : measurements_[static_cast<std::size_t>(row)].cycle;
        for (QWidget* part : std::initializer_list<QWidget*>{facts_, chart_, plot_}) {
            part->setVisible(cycle.has_value());
        }
        if (!cycle) {
            return;
        }
        facts_->setText(CuffWords::facts(*cycle, format()));
        const CyclePlots plots(*cycle, format());
        if (chart_->currentIndex() == 0) {
            plot_->setPlot(plots.envelope());
        } else if (chart_->currentIndex() == 1) {
            plot_->setPlot(plots.opticalPulses());
        } else {
            plot_->setPlot(
                plots.arrivals(cycle->slope ? CuffWords::slope(*cycle->slope, format()) : tr("no slope")));
        }
    }

    void choose(int row) {
        const Measurement& one = measurements_[static_cast<std::size_t>(row)];
        if (one.cycle) {
            review().setDetail({one.start, one.end});
        } else {
            review().goTo(one.end);
        }
        showChosen();
    }

    std::vector<Measurement> measurements_;
    /// How far the stay has been read.
    Instant lastCycleEnd_;
    std::size_t outsideReadings_ = 0;
    EntryList* list_ =
        new EntryList(tr("Cuff readings"), EntryList::Detail::OneLine, [this](int row) { choose(row); });
    Label* facts_ = new Label;
    QComboBox* chart_ = new QComboBox;
    PlotView* plot_ = new PlotView;
};

} // namespace

QWidget* newCalibrationPanel(Review& review, const Settings& settings) {
    return new CalibrationPanel(review, settings);
}

} // namespace pulseward
