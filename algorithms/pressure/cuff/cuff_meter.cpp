#include "algorithms/pressure/cuff/cuff_meter.h"

#include "algorithms/signal/statistics.h"

#include <algorithm>

namespace pulseward {
namespace {

constexpr int kStepsPerTick = static_cast<int>(kTraceHz) / kTicksPerSecond;
constexpr Duration kBridgedGap = 100ms;
/// A flat signal is no fault here: an empty cuff and an occluded finger both give one.
constexpr Duration kNeverFlat = Duration::max();
constexpr Duration kLongestLoss = 2s;
/// No cuff holds more; such a sample is a fault.
constexpr Pressure kHighestCredible = 500_mmHg;

constexpr Pressure kFilledAbove = 15_mmHg;
constexpr Pressure kEmptyBelow = 12_mmHg;
/// A lower peak is a squeeze of the empty cuff, and is not reported.
constexpr Pressure kLowestPeak = 30_mmHg;
/// Kept from before a cycle, for the usual height of the optical pulse.
constexpr Duration kLeadIn = 8s;
/// The optical signal counts only if a pulse was found this shortly before the cuff began to fill.
constexpr Duration kPulseSeenWithin = 5s;
constexpr Duration kLongestCycle = 200s;

constexpr Duration kInflationAnalysedEvery = 300ms;
constexpr Duration kDeflationAnalysedEvery = 1s;
/// This far below its peak, the cuff is deflating.
constexpr Pressure kDeflatingBelowPeak = 10_mmHg;
/// The cuff settles for this long after the pump stops.
constexpr Duration kSettling = 500ms;
/// A dump takes more than this share of the pressure in a second, and no bleed or step does.
constexpr double kDumpedShare = 0.3;

/// Where the slow part of a deflation ends.
int dumpStep(const CuffTrace& trace, int from) {
    const int second = traceSteps(1s);
    for (int step = from; step < trace.size(); ++step) {
        if (valueAt(trace.pressure, step + second) < (1.0 - kDumpedShare) * valueAt(trace.pressure, step)) {
            return step;
        }
    }
    return trace.size();
}

CuffCycle failedCycle(Text why) {
    CuffCycle cycle;
    cycle.note = Phrase{std::move(why)};
    return cycle;
}

} // namespace

CuffMeter::CuffMeter(const Channels& channels, const CuffSettings& settings) : settings_(settings) {
    const auto input = [&](Role role, double sign) -> std::optional<Input> {
        if (const auto found = findRole(channels, role)) {
            return Input{*found, {channels[*found].rateHz, kStepsPerTick, kBridgedGap, kNeverFlat}, sign};
        }
        return std::nullopt;
    };
    cuff_ = input(Role::Cuff, 1.0);
    for (const Role role : {Role::Pleth, Role::Infrared, Role::Red}) {
        if (!optical_) {
            optical_ = input(role, role == Role::Pleth ? 1.0 : -1.0);
        }
    }
}

std::optional<CuffCycle> CuffMeter::process(const Tick& tick, std::span<const Beat> newBeats,
                                            std::span<const Pulse> newPulses,
                                            std::optional<Duration> usualPat) {
    if (!cuff_) {
        return std::nullopt;
    }
    record(tick, newBeats);
    if (!newPulses.empty()) {
        lastPulse_ = newPulses.back().foot;
    }
    const bool empty = pressure_ && *pressure_ < kEmptyBelow;
    std::optional<CuffCycle> cycle;
    if (state_ == State::Measuring) {
        if (!empty) {
            return measure();
        }
        if (valueAt(trace_.pressure, topStep()) >= kLowestPeak.mmHg) {
            cycle = report(finalCycle());
        }
    }
    keepOnlyLeadIn();
    if (empty) {
        state_ = State::Empty;
        findings_ = {};
        finishedDeflation_ = false;
    } else if (state_ == State::Empty && pressure_ && *pressure_ > kFilledAbove) {
        state_ = State::Measuring;
        onset_ = trace_.size() - kStepsPerTick;
        trace_.usualPat = usualPat;
        hasOpticalPulse_ = lastPulse_ && now_ - *lastPulse_ < kPulseSeenWithin;
    }
    return cycle;
}

void CuffMeter::record(const Tick& tick, std::span<const Beat> newBeats) {
    now_ = tick.end;
    const auto steps = cuff_->sampler.process(tick.slices[cuff_->channel], now_);
    const auto credible = [](double mmHg) { return std::abs(mmHg) < kHighestCredible.mmHg; };
    for (const double mmHg : steps) {
        const double held = trace_.pressure.empty() ? 0.0 : trace_.pressure.back();
        trace_.pressure.push_back(credible(mmHg) ? mmHg : held);
    }
    pressure_.reset();
    if (std::ranges::all_of(steps, credible)) {
        pressure_ = Pressure{mean(steps)};
        lastPresent_ = now_;
    }
    if (optical_) {
        const bool usable = state_ != State::Measuring || hasOpticalPulse_;
        for (const double value : optical_->sampler.process(tick.slices[optical_->channel], now_)) {
            trace_.optical.push_back(usable && std::isfinite(value) ? optical_->sign * value : kMissing);
        }
    }
    trace_.optical.resize(trace_.pressure.size(), kMissing);
    trace_.start = now_ - Duration(trace_.size() / kTraceHz);
    trace_.beats.insert(trace_.beats.end(), newBeats.begin(), newBeats.end());
}

void CuffMeter::keepOnlyLeadIn() {
    // Dropping in large pieces keeps the cost of a tick low.
    if (trace_.size() > 2 * traceSteps(kLeadIn)) {
        const int excess = trace_.size() - traceSteps(kLeadIn);
        trace_.pressure.erase(trace_.pressure.begin(), trace_.pressure.begin() + excess);
        trace_.optical.erase(trace_.optical.begin(), trace_.optical.begin() + excess);
        std::erase_if(trace_.beats, [&](const Beat& beat) { return beat.time < now_ - kLeadIn; });
    }
}

int CuffMeter::topStep() const {
    const auto& wave = trace_.pressure;
    return static_cast<int>(std::max_element(wave.begin() + onset_, wave.end()) - wave.begin());
}

std::optional<CuffCycle> CuffMeter::measure() {
    const int elapsed = trace_.size() - onset_;
    if (now_ - lastPresent_ > kLongestLoss) {
        return report(failedCycle(PULSEWARD_TEXT("The cuff's pressure signal was lost")));
    }
    if (elapsed > traceSteps(kLongestCycle)) {
        return report(failedCycle(PULSEWARD_TEXT("The cuff did not deflate")));
    }
    if (elapsed % traceSteps(kInflationAnalysedEvery) == 0 &&
        trace_.size() - topStep() < traceSteps(kDeflationAnalysedEvery)) {
        findings_ = analyseInflation(trace_, {onset_, topStep() + 1}, settings_).findings;
    }
    if (elapsed % traceSteps(kDeflationAnalysedEvery) == 0) {
        const int top = topStep();
        const int settled = top + traceSteps(kSettling);
        if (trace_.pressure.back() < valueAt(trace_.pressure, top) - kDeflatingBelowPeak.mmHg &&
            analyseDeflation(trace_, {settled, dumpStep(trace_, settled)}, settings_).findings.complete) {
            finishedDeflation_ = true;
            return report(finalCycle());
        }
    }
    return std::nullopt;
}

CuffCycle CuffMeter::finalCycle() const {
    const int top = topStep();
    const int settled = top + traceSteps(kSettling);
    // The dump must not reach back into the pressures of the last beats.
    CuffTrace rise = trace_;
    rise.pressure.resize(static_cast<std::size_t>(top) + 1);
    CycleAnalysis up = analyseInflation(rise, {onset_, top + 1}, settings_);
    CycleAnalysis down = analyseDeflation(trace_, {settled, dumpStep(trace_, settled)}, settings_);
    const bool sawPulseVanish = up.findings.complete && up.cycle.vanishing;
    const bool deflationTellsMore =
        down.cycle.reading ||
        (!up.cycle.reading && down.cycle.oscillations.size() > up.cycle.oscillations.size());
    return deflationTellsMore && !sawPulseVanish ? std::move(down.cycle) : std::move(up.cycle);
}

CuffCycle CuffMeter::report(CuffCycle cycle) {
    state_ = State::Reported;
    cycle.start = trace_.start + Duration(onset_ / kTraceHz);
    cycle.end = now_;
    cycle.peak = {valueAt(trace_.pressure, topStep())};
    if (cycle.reading) {
        cycle.reading->time = now_;
    }
    return cycle;
}

} // namespace pulseward
