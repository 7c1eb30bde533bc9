#include "views/bedside/trace_panel.h"

#include "algorithms/pressure/impedance/icg_filter.h"
#include "models/bed.h"
#include "views/widgets/sweep_row.h"
#include "views/widgets/theme.h"

#include <QGraphicsOpacityEffect>

#include <numeric>

namespace pulseward {
namespace {

// Heights in the design's pixels.
constexpr double kLeastRowHeight = 76.0;
constexpr double kUsualRowHeight = 110.0;
/// The ECG has the finest detail.
constexpr double kEcgRowWeight = 1.35;
/// A trace that has stopped must not pass for a beating heart from the door.
constexpr double kStaleOpacity = 0.3;

} // namespace

TracePanel::TracePanel(const SourceInfo& source, const SettingsStore& settings, QWidget* parent)
    : QWidget(parent), traces_(tracesOf(source)), order_(traces_.size()) {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setAccessibleName(tr("Waveforms"));
    for (std::size_t i = 0; i < traces_.size(); ++i) {
        auto* row = rows_.emplace_back(new SweepRow(traces_[i].channel, settings, this));
        row->hide();
        connect(row, &SweepRow::clicked, this, [this, i] { swapForHidden(i); });
        useful_ += traces_[i].use == Trace::Use::OnRequest ? 0U : 1U;
        const Channel& given = source.channels[traces_[i].source];
        if (traces_[i].channel.role == Role::Icg && given.role == Role::Impedance) {
            icgFilter_ = std::make_unique<IcgFilter>(given);
            filtered_ = i;
        }
    }
    if (useful_ == 0) {
        useful_ = traces_.size();
    }
}

TracePanel::TracePanel(Bed& bed, SettingsStore& settings, QWidget* parent)
    : TracePanel(bed.source(), settings, parent) {
    connect(&bed, &Bed::samplesArrived, this,
            [this](const std::vector<SampleBlock>& blocks) { append(blocks); });
    connect(&bed, &Bed::vitalsChanged, this, [this, &bed] { showIntervals(bed.vitals()); });
    connect(&bed, &Bed::statusChanged, this,
            [this, &bed] { setStale(bed.source().origin == Origin::Live && !bed.isCurrent()); });
}

TracePanel::~TracePanel() = default;

void TracePanel::append(const std::vector<SampleBlock>& blocks) {
    for (const SampleBlock& block : blocks) {
        append(block);
    }
    replaceDeadLeads();
}

void TracePanel::setStale(bool stale) {
    if (!stale || traces_.empty()) {
        setGraphicsEffect(nullptr);
    } else if (graphicsEffect() == nullptr) {
        auto* dimming = new QGraphicsOpacityEffect(this);
        dimming->setOpacity(kStaleOpacity);
        setGraphicsEffect(dimming);
    }
}

void TracePanel::showWhenEmpty(QWidget* placeholder) {
    placeholder_ = placeholder;
    placeholder->setParent(this);
    placeholder->setVisible(traces_.empty());
}

void TracePanel::append(const SampleBlock& block) {
    for (std::size_t i = 0; i < traces_.size(); ++i) {
        if (traces_[i].source != block.channel) {
            continue;
        }
        if (icgFilter_ && i == filtered_) {
            SampleBlock icg = block;
            std::ranges::transform(icg.values, icg.values.begin(), std::ref(*icgFilter_));
            rows_[i]->append(icg);
        } else {
            rows_[i]->append(block);
        }
    }
}

void TracePanel::showIntervals(const Vitals& vitals) {
    const auto text = [](std::optional<Duration> time) {
        return time ? QString::number(qRound(milliseconds(*time))) : QString("--");
    };
    for (std::size_t i = 0; i < traces_.size(); ++i) {
        if (traces_[i].channel.role == Role::Icg) {
            rows_[i]->setReadout(tr("PEP %1 ms   PTT %2 ms").arg(text(vitals.pep), text(vitals.ptt)));
        }
    }
}

void TracePanel::replaceDeadLeads() {
    const auto isLead = [this](std::size_t i) { return traces_[i].channel.role == Role::Ecg; };
    const auto isLiveLead = [&](std::size_t i) { return isLead(i) && !rows_[i]->signal().isDead(); };
    std::erase_if(gaveWay_, isLiveLead);
    for (auto place = order_.begin(); place != order_.begin() + static_cast<std::ptrdiff_t>(shown_);
         ++place) {
        if (!isLead(*place) || isLiveLead(*place) || gaveWay_.contains(*place)) {
            continue;
        }
        if (const auto live = std::find_if(place, order_.end(), isLiveLead); live != order_.end()) {
            gaveWay_.insert(*place);
            std::iter_swap(place, live);
            placeRows();
        }
    }
}

QSize TracePanel::sizeHint() const {
    constexpr std::size_t kUsualRows = 4;
    return {0, theme::scaled(*this, kUsualRowHeight * static_cast<double>(std::min(useful_, kUsualRows)))};
}

QSize TracePanel::minimumSizeHint() const {
    return {theme::kTouchTarget, theme::kTouchTarget};
}

void TracePanel::resizeEvent(QResizeEvent* /*event*/) {
    if (placeholder_ != nullptr) {
        placeholder_->setGeometry(rect());
    }
    const double leastHeight = std::max(theme::kTouchTarget, theme::scaled(*this, kLeastRowHeight));
    const double fitting = std::max(1.0, height() / leastHeight - (kEcgRowWeight - 1.0));
    if (const std::size_t count = std::min(useful_, static_cast<std::size_t>(fitting)); count != shown_) {
        choose(count);
    }
    placeRows();
}

void TracePanel::choose(std::size_t count) {
    shown_ = count;
    std::iota(order_.begin(), order_.end(), 0);
    std::ranges::stable_sort(order_, {}, [&](std::size_t i) { return traces_[i].use; });
    std::ranges::sort(std::span(order_).first(shown_));
    gaveWay_.clear();
}

void TracePanel::swapForHidden(std::size_t channel) {
    if (shown_ == order_.size()) {
        return;
    }
    const auto hidden = order_.begin() + static_cast<std::ptrdiff_t>(shown_);
    std::iter_swap(std::ranges::find(order_, channel), hidden);
    std::rotate(hidden, hidden + 1, order_.end());
    placeRows();
}

void TracePanel::placeRows() {
    const auto weightAt = [&](std::size_t place) {
        return place == 0 && traces_[order_[place]].channel.role == Role::Ecg ? kEcgRowWeight : 1.0;
    };
    const std::size_t hidden = order_.size() - shown_;
    double above = 0.0;
    for (std::size_t place = 0; place < order_.size(); ++place) {
        SweepRow& row = *rows_[order_[place]];
        if (place < shown_) {
            const double unit = height() / (weightAt(0) + static_cast<double>(shown_ - 1));
            const int top = qRound(above * unit);
            above += weightAt(place);
            row.setGeometry(0, top, width(), qRound(above * unit) - top);
            row.setHint(place == 0 && hidden > 0 ? tr("%1 more: touch a trace").arg(hidden) : QString());
        }
        row.setVisible(place < shown_);
    }
}

} // namespace pulseward
