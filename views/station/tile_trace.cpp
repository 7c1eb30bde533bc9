#include "views/station/tile_trace.h"

#include "devices/known_unit.h"
#include "models/trace_choice.h"
#include "views/widgets/sweep_scale.h"
#include "views/widgets/theme.h"

#include <QPaintEvent>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace pulseward {
namespace {

/// A tile shows a few beats however narrow it is, and no more than it keeps.
constexpr Duration kLeastShown = 4s;
constexpr Duration kMostShown = 16s;
/// Longer than any pause between a bed's bursts.
constexpr Duration kStaleAfter = 2s;
/// The sweep runs this far behind what has arrived, which evens out the bursts, and never further than the
/// most.
constexpr Duration kUsualLag = 250ms;
constexpr Duration kMostLag = 1s;
/// A lead is not changed for a moment's flatness.
constexpr Duration kChangeLeadAfter = 2s;
/// A smaller ECG is not magnified, so that asystole does not look like a rhythm.
constexpr double kLeastEcgSwingMv = 0.6;
constexpr double kPixelsPerMm = 96 / 25.4;
/// Below this height in pixels a hairline is clearer, and far cheaper to draw.
constexpr double kHairlineBelow = 44.0;

bool varies(const SampleBlock& block) {
    return std::ranges::adjacent_find(
               block.values, [](double a, double b) { return std::abs(a - b) > 0.0; }) != block.values.end();
}

bool sameChannel(const Channel& a, const Channel& b) {
    return a.name == b.name && a.unit == b.unit && a.rateHz == b.rateHz && a.role == b.role;
}

} // namespace

TileTrace::TileTrace(QWidget* parent) : QWidget(parent) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setAttribute(Qt::WA_TransparentForMouseEvents);
}

void TileTrace::setSpeed(double mmPerSecond) {
    if (std::exchange(mmPerSecond_, mmPerSecond) != mmPerSecond) {
        arrange();
    }
}

void TileTrace::clear() {
    if (signal_) {
        signal_.reset();
        update();
    }
}

const SampleBlock* TileTrace::choose(const std::vector<SampleBlock>& blocks) {
    const SampleBlock* best = nullptr;
    for (const std::size_t channel : ranking_) {
        const auto block = std::ranges::find(blocks, channel, &SampleBlock::channel);
        if (block != blocks.end() && (best == nullptr || (!varies(*best) && varies(*block)))) {
            best = &*block;
        }
    }
    if (best == nullptr || !signal_) {
        return best;
    }
    const Duration length(static_cast<double>(best->values.size()) / channels_[best->channel].rateHz);
    outrankedFor_ = best->channel == channel_ ? 0s : outrankedFor_ + length;
    return outrankedFor_ >= kChangeLeadAfter ? best : nullptr;
}

void TileTrace::receive(const BedDetails& details, const std::vector<SampleBlock>& blocks) {
    if (details.session != session_ || !std::ranges::equal(details.channels, channels_, sameChannel)) {
        clear();
        session_ = details.session;
        channels_ = details.channels;
        ranking_.clear();
        for (const Trace& trace : tracesOf({.name = {}, .channels = channels_})) {
            const Role role = trace.channel.role;
            if (role == Role::Ecg || role == Role::Pleth || role == Role::Infrared || role == Role::Red) {
                ranking_.push_back(trace.source);
            }
        }
    }
    if (const SampleBlock* better = choose(blocks)) {
        clear();
        channel_ = better->channel;
        outrankedFor_ = {};
    } else if (!signal_) {
        return;
    }
    for (const SampleBlock& block : blocks) {
        if (block.channel != channel_) {
            continue;
        }
        const std::int64_t gap = block.first - waiting_.first - std::ssize(waiting_.values);
        if (!signal_ ||
            std::abs(static_cast<double>(gap)) > seconds(kStaleAfter) * channels_[channel_].rateHz) {
            signal_.emplace(channels_[channel_], kMostShown);
            waiting_ = block;
            arrange();
        } else {
            // What was skipped is missing, and what is repeated is dropped.
            const std::int64_t repeated = std::clamp<std::int64_t>(-gap, 0, std::ssize(block.values));
            waiting_.values.insert(waiting_.values.end(),
                                   static_cast<std::size_t>(std::max<std::int64_t>(0, gap)), kMissing);
            waiting_.values.insert(waiting_.values.end(), block.values.begin() + repeated,
                                   block.values.end());
        }
        sinceReceived_ = {};
    }
}

void TileTrace::advance(Duration elapsed) {
    sinceReceived_ += elapsed;
    if (sinceReceived_ > kStaleAfter) {
        clear();
    }
    if (!signal_ || waiting_.values.empty()) {
        return;
    }
    // The pace is the signal's own at the usual lag, and leans gently toward that lag.
    const double rateHz = signal_->channel().rateHz;
    const Duration lag(static_cast<double>(waiting_.values.size()) / rateHz);
    const Duration due = std::max(elapsed * (1.0 + (lag - kUsualLag) / kMostLag), lag - kMostLag);
    const std::int64_t count =
        std::clamp<std::int64_t>(std::llround(seconds(due) * rateHz), 1, std::ssize(waiting_.values));
    const std::int64_t before = signal_->samples().count();
    const auto end = waiting_.values.begin() + count;
    signal_->append({channel_, before, {waiting_.values.begin(), end}});
    waiting_.values.erase(waiting_.values.begin(), end);
    waiting_.first += count;
    if (rescale()) {
        update();
        return;
    }
    for (const QRect& strip : sweep_.changeBetween(before, before + count)) {
        update(scaledOutward(strip, 1.0 / ratio_));
    }
}

bool TileTrace::rescale() {
    const std::optional<ValueRange> extent = signal_ ? signal_->extent() : std::nullopt;
    if (!signal_ || !extent) {
        return false;
    }
    const bool inMv = signal_->channel().role == Role::Ecg && hasKnownUnit(signal_->channel());
    const ValueRange range = fitFreely(fitted_, *extent, inMv ? kLeastEcgSwingMv : signal_->leastSwing());
    const bool changed = range.lowest != sweep_.range.lowest || range.highest != sweep_.range.highest;
    fitted_ = sweep_.range = range;
    return changed;
}

void TileTrace::arrange() {
    ratio_ = devicePixelRatioF();
    update();
    if (!signal_) {
        return;
    }
    const double pen = height() < kHairlineBelow ? 1.0 : std::sqrt(height() / 24.0);
    sweep_.area = scaledOutward(rect().adjusted(0, qCeil(pen), 0, -qCeil(pen)), ratio_);
    sweep_.area.setSize(sweep_.area.size().expandedTo({1, 1}));
    const double wide = sweep_.area.width();
    const double pixelsPerSecond = std::clamp(mmPerSecond_ * kPixelsPerMm * ratio_,
                                              wide / seconds(kMostShown), wide / seconds(kLeastShown));
    sweep_.pixelsPerSample = pixelsPerSecond / signal_->channel().rateHz;
    sweep_.eraseWidth = 5.0 * pen * ratio_;
    sweep_.pen = QPen(theme::colourOf(signal_->channel().role), pen * ratio_, Qt::SolidLine, Qt::FlatCap,
                      Qt::BevelJoin);
    fitted_.reset();
    rescale();
}

void TileTrace::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void TileTrace::paintEvent(QPaintEvent* event) {
    if (devicePixelRatioF() != ratio_) {
        arrange();
    }
    QPainter painter(this);
    painter.fillRect(event->rect(), theme::kPanel);
    if (!signal_ || !fitted_) {
        return;
    }
    painter.scale(1.0 / ratio_, 1.0 / ratio_);
    for (const QRect& dirty : event->region()) {
        sweep_.paint(painter, scaledOutward(dirty, ratio_), signal_->samples());
    }
}

} // namespace pulseward
