#include "views/bedside/trace_panel.h"

#include "models/bed.h"
#include "views/widgets/sweep_row.h"
#include "views/widgets/theme.h"

#include <numeric>

namespace pulseward {
namespace {

// Heights in the design's pixels.
constexpr double kLeastRowHeight = 76.0;
constexpr double kUsualRowHeight = 110.0;
/// The ECG has the finest detail.
constexpr double kEcgRowWeight = 1.35;

/// From the top of the screen down.
enum class Group { Ecg, Pulse, Arterial, Breathing, Other };

enum class Use {
    Essential, ///< The best channel of its group.
    Welcome,   ///< Shown if there is room.
    OnRequest, ///< Has no waveform to speak of, or repeats another's.
};

Group groupOf(Role role) {
    switch (role) {
    case Role::Ecg:
        return Group::Ecg;
    case Role::Pleth:
    case Role::Infrared:
    case Role::Red:
        return Group::Pulse;
    case Role::Arterial:
        return Group::Arterial;
    case Role::Respiration:
        return Group::Breathing;
    default:
        return Group::Other;
    }
}

/// Lower is better within a group. Lead II shows the rhythm best, and infrared has a stronger pulse than red.
int preference(const Channel& channel) {
    const QString name = QString::fromStdString(channel.name).toUpper();
    const bool leadTwo = name.endsWith("II") && !name.endsWith("III");
    if (channel.role == Role::Pleth || (channel.role == Role::Ecg && leadTwo)) {
        return 0;
    }
    return channel.role == Role::Red ? 2 : 1;
}

std::tuple<Group, int, std::size_t> placeOf(const Channels& channels, std::size_t index) {
    return {groupOf(channels[index].role), preference(channels[index]), index};
}

Use useOf(const Channels& channels, std::size_t index) {
    const Role role = channels[index].role;
    if (groupOf(role) == Group::Other) {
        return role == Role::Temperature || role >= Role::ChestX ? Use::OnRequest : Use::Welcome;
    }
    for (std::size_t other = 0; other < channels.size(); ++other) {
        if (groupOf(channels[other].role) == groupOf(role) &&
            placeOf(channels, other) < placeOf(channels, index)) {
            return role == Role::Red || role == Role::Infrared ? Use::OnRequest : Use::Welcome;
        }
    }
    return Use::Essential;
}

} // namespace

TracePanel::TracePanel(Bed& bed, SettingsStore& settings, QWidget* parent)
    : QWidget(parent), channels_(bed.source().channels), order_(channels_.size()) {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setAccessibleName(tr("Waveforms"));
    for (std::size_t channel = 0; channel < channels_.size(); ++channel) {
        auto* row = rows_.emplace_back(new SweepRow(channels_[channel], settings, this));
        row->hide();
        connect(row, &SweepRow::clicked, this, [this, channel] { swapForHidden(channel); });
        useful_ += useOf(channels_, channel) == Use::OnRequest ? 0U : 1U;
    }
    if (useful_ == 0) {
        useful_ = channels_.size();
    }
    connect(&bed, &Bed::samplesArrived, this, [this](const std::vector<SampleBlock>& blocks) {
        for (const SampleBlock& block : blocks) {
            rows_[block.channel]->append(block);
        }
    });
}

QSize TracePanel::sizeHint() const {
    constexpr std::size_t kUsualRows = 4;
    return {0, theme::scaled(*this, kUsualRowHeight * static_cast<double>(std::min(useful_, kUsualRows)))};
}

QSize TracePanel::minimumSizeHint() const {
    return {theme::kTouchTarget, theme::kTouchTarget};
}

void TracePanel::resizeEvent(QResizeEvent* /*event*/) {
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
    std::ranges::sort(order_, {},
                      [&](std::size_t i) { return std::pair(useOf(channels_, i), placeOf(channels_, i)); });
    std::ranges::sort(std::span(order_).first(shown_), {},
                      [&](std::size_t i) { return placeOf(channels_, i); });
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
        return place == 0 && channels_[order_[place]].role == Role::Ecg ? kEcgRowWeight : 1.0;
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
