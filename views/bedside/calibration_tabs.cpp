#include "views/bedside/calibration_tabs.h"

#include "views/bedside/cuff_words.h"
#include "views/bedside/cycle_plots.h"
#include "views/bedside/page.h"
#include "views/widgets/pager.h"

#include <QBoxLayout>

namespace pulseward {
namespace {

class CycleTab : public Page {
    Q_DECLARE_TR_FUNCTIONS(CycleTab)

public:
    CycleTab(const PageContext& context, std::optional<Instant> end)
        : Page(context.bed, context.settings), end_(end) {
        QBoxLayout* beside = newColumn();
        beside->addWidget(charts_[1]);
        beside->addWidget(charts_[2]);
        row_->addWidget(charts_[0]);
        row_->addLayout(beside);
        QBoxLayout* page = newColumn();
        setLayout(page);
        page->addWidget(headline_);
        page->addLayout(row_, 1);
        for (std::size_t i = 0; i < charts_.size(); ++i) {
            charts_[i]->onTouch([this, i] {
                alone_ = theme::isCompact(*this) ? std::optional((i + 1) % charts_.size())
                                                 : (alone_ ? std::nullopt : std::optional(i));
                refresh();
            });
        }
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { showCharts(); }

private:
    const CuffCycle* cycle() const {
        const auto& cycles = bed().cuffCycles();
        const auto chosen =
            std::ranges::find_if(cycles, [this](const CuffCycle& one) { return one.end == end_; });
        return chosen != cycles.end() ? &*chosen : (cycles.empty() ? nullptr : &cycles.back());
    }

    void showCharts() {
        const std::optional<std::size_t> alone =
            theme::isCompact(*this) ? std::optional(alone_.value_or(0)) : alone_;
        for (std::size_t i = 0; i < charts_.size(); ++i) {
            charts_[i]->setVisible(alone.value_or(i) == i);
        }
        row_->setStretch(0, alone.value_or(0) == 0 ? 1 : 0);
        row_->setStretch(1, alone == 0U ? 0 : 1);
    }

    void refresh() override {
        showCharts();
        const CuffCycle* shown = cycle();
        if (shown == nullptr) {
            headline_->setText(
                bed().source().obeysCuff || findRole(bed().source().channels, Role::Cuff)
                    ? tr("No cuff cycle so far.")
                    : tr("This source has no cuff. Type another cuff's reading under Measure."));
            for (PlotView* chart : charts_) {
                chart->setPlot({});
            }
            return;
        }
        const CuffWords words(bed(), format());
        headline_->setText(words.summary(*shown) + " · " + CuffWords::facts(*shown, format()));
        const CyclePlots plots(*shown, format());
        std::array all{
            plots.envelope(), plots.opticalPulses(),
            plots.arrivals(shown->slope ? CuffWords::slope(*shown->slope, format()) : tr("no slope"))};
        for (std::size_t i = 0; i < all.size(); ++i) {
            if (theme::isCompact(*this)) {
                all[i].note = tr("%1 of %2 ›").arg(i + 1).arg(all.size());
            }
            charts_[i]->setPlot(all[i]);
        }
    }

    std::optional<Instant> end_;
    std::optional<std::size_t> alone_;
    Label* headline_ = new Label({}, theme::kText);
    QBoxLayout* row_ = newRow();
    std::array<PlotView*, 3> charts_{new PlotView, new PlotView, new PlotView};
};

/// Our own cycles and the readings from outside, the latest first.
class HistoryTab : public Page {
    Q_DECLARE_TR_FUNCTIONS(HistoryTab)

public:
    HistoryTab(const PageContext& context, std::function<void(Instant)> draw)
        : Page(context.bed, context.settings), draw_(std::move(draw)) {
        QBoxLayout* page = newColumn();
        setLayout(page);
        page->addWidget(list_, 1);
        page->addWidget(pager_);
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { refresh(); }

private:
    struct Entry {
        Instant time;
        const CuffCycle* cycle = nullptr;
        const CuffReading* outside = nullptr;
    };

    std::vector<Entry> entries() const {
        std::vector<Entry> all;
        for (const CuffCycle& cycle : bed().cuffCycles()) {
            all.push_back({cycle.end, &cycle});
        }
        for (const CuffReading& reading : bed().cuffReadings()) {
            if (reading.method == CuffMethod::External || reading.method == CuffMethod::Typed) {
                all.push_back({reading.time, nullptr, &reading});
            }
        }
        std::ranges::stable_sort(all, std::greater(), [](const Entry& entry) { return seconds(entry.time); });
        return all;
    }

    QWidget* newLine(const Entry& entry) {
        const CuffWords words(bed(), format());
        if (entry.cycle != nullptr) {
            return new Button(words.summary(*entry.cycle) + "  ›", [this, end = entry.time] { draw_(end); });
        }
        auto* label = new Label(words.summary(*entry.outside), theme::kText);
        label->setAlignment(Qt::AlignCenter);
        return label;
    }

    void refresh() override {
        for (QWidget* line : std::exchange(lines_, {})) {
            line->hide();
            line->deleteLater();
        }
        const std::vector<Entry> all = entries();
        const int gap = gapOf(*this);
        const int pitch = std::max(theme::kTouchTarget, theme::scaled(*this, 56)) + gap;
        const auto [first, count] =
            pager_->fit(static_cast<int>(all.size()), std::max(1, (list_->height() + gap) / pitch));
        for (int i = 0; i < count; ++i) {
            QWidget* line = lines_.emplace_back(newLine(*(all.begin() + first + i)));
            line->setParent(list_);
            line->setGeometry(0, i * pitch, list_->width(), pitch - gap);
            line->show();
        }
    }

    std::function<void(Instant)> draw_;
    QWidget* list_ = new QWidget;
    QList<QWidget*> lines_;
    Pager* pager_ = new Pager(tr("No readings so far"), [this] { refresh(); });
};

} // namespace

QWidget* newCycleTab(const PageContext& context, std::optional<Instant> end) {
    return new CycleTab(context, end);
}

QWidget* newHistoryTab(const PageContext& context, std::function<void(Instant)> draw) {
    return new HistoryTab(context, std::move(draw));
}

} // namespace pulseward
