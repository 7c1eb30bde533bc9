#include "algorithms/pressure/cuff/distal_pulses.h"

#include "algorithms/pressure/cuff/line_fit.h"
#include "algorithms/signal/samples.h"
#include "algorithms/signal/statistics.h"

#include <algorithm>

namespace pulseward {
namespace {

constexpr double kOpticalCornerHz = 6.0;
/// A squeezed pulse is late, so its upstroke is sought further after its usual foot than before.
constexpr Duration kSoughtBefore = 50ms;
constexpr Duration kSoughtAfter = 300ms;
constexpr Duration kHalfRise = 150ms;
/// A cuff under this pressure does not shrink the pulse.
constexpr Pressure kUnsqueezedBelow = 35_mmHg;
constexpr std::size_t kFewestUnsqueezed = 3;

/// A smaller share is noise.
constexpr double kVanishedShare = 0.06;
/// The pulses must stay away over this much pressure, or one low breath could pass for SYS.
constexpr Pressure kLeastVanishedSpan = 4_mmHg;
/// Under this share a pulse is surely on the falling line.
constexpr double kShrunkShare = 0.7;
constexpr double kPulsesFittedWhenVanished = 5.0;
constexpr double kPulsesFittedToExtrapolate = 8.0;
constexpr double kFewestFitted = 3.0;
/// At a fast rate a few pulses span too little pressure to fix a line.
constexpr Pressure kLeastFittedSpan = 20_mmHg;
/// The line is only nearly straight, so an extrapolation errs by this share of its length.
constexpr double kExtrapolationError = 0.2;
/// SYS itself moves this much from beat to beat.
constexpr Pressure kBeatToBeat = 3_mmHg;

/// The share of the cuff's pressure above DIA that the arm's arteries feel, and how well it is known.
constexpr double kFeltShare = 0.75;
constexpr double kFeltShareRelativeSd = 0.3;
/// The cuff squeezes one short piece of artery far more than a change of pressure does the whole arm, so
/// even an exact line is this far, in mmHg/ms, from the slope that the patient's pressure follows.
constexpr double kSlopeTransferSd = 0.4;
constexpr double kFewestArrivals = 4.0;
/// A slope counts once it is this many standard errors from level.
constexpr double kLeastSlopeSignificance = 3.0;

/// Where to look for one pulse's upstroke.
struct Expected {
    TraceRange range;
    const Beat* beat = nullptr;
};

std::vector<Expected> expectFromBeats(const CuffTrace& trace, Duration usualPat) {
    std::vector<Expected> expected;
    for (const Beat& beat : trace.beats) {
        // An ectopic beat sends a weak pulse whatever the cuff does.
        if (beat.kind != BeatKind::Ventricular) {
            const Instant foot = beat.time + usualPat;
            expected.push_back(
                {{trace.stepAt(foot - kSoughtBefore), trace.stepAt(foot + kSoughtAfter)}, &beat});
        }
    }
    return expected;
}

/// Without an ECG, the upstrokes themselves, and one a period where there are none.
std::vector<Expected> expectFromWave(std::span<const double> slope, int period) {
    std::vector<int> upstrokes = findUpstrokes(slope, period);
    upstrokes.push_back(static_cast<int>(slope.size()));
    std::vector<Expected> expected;
    for (std::size_t i = 0; i + 1 < upstrokes.size(); ++i) {
        expected.push_back({{upstrokes[i], upstrokes[i] + 1}});
        for (int step = upstrokes[i] + period; step + period / 2 < upstrokes[i + 1]; step += period) {
            expected.push_back({{step - period / 4, step + period / 4}});
        }
    }
    return expected;
}

std::span<const double> part(std::span<const double> wave, int first, int end) {
    return wave.subspan(static_cast<std::size_t>(first), static_cast<std::size_t>(end - first));
}

/// The first of the vanished pulses that end the series.
std::size_t firstVanished(std::span<const CyclePoint> shares) {
    std::size_t first = shares.size();
    while (first > 0 && shares[first - 1].value < kVanishedShare) {
        --first;
    }
    return first;
}

} // namespace

std::vector<DistalPulse> measureDistalPulses(const CuffTrace& trace, int end, int period) {
    std::vector<double> held(trace.optical.begin(), trace.optical.begin() + end);
    const auto firstPresent = std::ranges::find_if_not(held, isMissing);
    if (firstPresent == held.end()) {
        return {};
    }
    double last = *firstPresent;
    for (double& value : held) {
        last = value = isMissing(value) ? last : value;
    }
    const std::vector<double> wave = pulsatilePart(smoothWave(held, {0, end}, kOpticalCornerHz), period);
    const std::vector<double> slope = waveSlope(wave);
    const int halfRise = traceSteps(kHalfRise);

    std::vector<DistalPulse> pulses;
    std::vector<double> unsqueezed;
    const bool paired = trace.usualPat && trace.beatPeriod({0, end});
    for (const auto& [range, beat] :
         paired ? expectFromBeats(trace, *trace.usualPat) : expectFromWave(slope, period)) {
        if (range.first < halfRise || range.end + halfRise > end ||
            std::ranges::any_of(part(trace.optical, range.first - halfRise, range.end + halfRise),
                                isMissing)) {
            continue;
        }
        const auto sought = part(slope, range.first, range.end);
        const int steepest =
            range.first + static_cast<int>(std::ranges::max_element(sought) - sought.begin());
        const double trough = std::ranges::min(part(wave, steepest - halfRise, steepest));
        const double height = std::ranges::max(part(wave, steepest, steepest + halfRise)) - trough;
        DistalPulse pulse{trace.pressureNear(steepest), std::max(0.0, height)};
        if (beat != nullptr && valueAt(slope, steepest) > 0.0) {
            const double foot = steepest - (valueAt(wave, steepest) - trough) / valueAt(slope, steepest);
            pulse.pat = trace.start + Duration(foot / kTraceHz) - beat->time;
        }
        if (pulse.applied < kUnsqueezedBelow) {
            unsqueezed.push_back(height);
        }
        pulses.push_back(pulse);
    }
    const double usual = median(unsqueezed);
    // A signal whose heights scatter by half their size holds no pulse to begin with.
    if (unsqueezed.size() < kFewestUnsqueezed || quantile(unsqueezed, 0.25) <= 0.5 * usual || usual < 1e-9) {
        return {};
    }
    for (DistalPulse& pulse : pulses) {
        pulse.share /= usual;
    }
    return pulses;
}

std::optional<VanishingPoint> findVanishingPoint(std::span<CyclePoint> shares) {
    const std::size_t vanished = firstVanished(shares);
    const bool reached =
        vanished < shares.size() && shares.back().pressure - shares[vanished].pressure >= kLeastVanishedSpan;
    if (vanished == 0 || shares[vanished - 1].value > kShrunkShare) {
        return std::nullopt;
    }
    const Pressure lastSeen = shares[vanished - 1].pressure;
    const double wanted = reached ? kPulsesFittedWhenVanished : kPulsesFittedToExtrapolate;
    LineFitter fitter;
    for (std::size_t i = vanished; i-- > 0;) {
        CyclePoint& point = shares[i];
        const bool enough = fitter.count() >= wanted && lastSeen - point.pressure > kLeastFittedSpan;
        if (enough || (fitter.count() >= kFewestFitted && fitter.line().at(point.pressure) > 1.0)) {
            break;
        }
        point.fitted = true;
        fitter.add(point.pressure.mmHg, point.value);
    }
    // In an irregular rhythm the last few pulses may not fall in order, though the next one is gone.
    if (reached && fitter.line().perMmHg >= 0.0) {
        shares[vanished].fitted = true;
        fitter.add(shares[vanished].pressure.mmHg, shares[vanished].value);
    }
    const LineFit line = fitter.line();
    if (fitter.count() < kFewestFitted || line.perMmHg >= 0.0) {
        return std::nullopt;
    }
    Pressure sys{-line.intercept / line.perMmHg};
    double sd = fitter.sdAt(sys.mmHg) / -line.perMmHg;
    if (reached) {
        const Pressure firstUnseen = shares[vanished].pressure;
        sys = std::min(std::max(sys, lastSeen - kBeatToBeat), firstUnseen + kBeatToBeat);
        sd = std::min(sd, (firstUnseen - lastSeen).mmHg);
    } else {
        sd = std::hypot(sd, kExtrapolationError * (sys - lastSeen).mmHg);
    }
    return VanishingPoint{line, sys, {std::hypot(sd, kBeatToBeat.mmHg)}, reached};
}

void measureArrivalSlope(std::span<const DistalPulse> pulses, const CuffReading& reading, CuffCycle& cycle) {
    LineFitter fitter;
    for (const DistalPulse& pulse : pulses) {
        if (pulse.pat && pulse.applied >= reading.dia && pulse.applied <= reading.mean()) {
            const Pressure effective = reading.mean() - kFeltShare * (pulse.applied - reading.dia);
            cycle.arrivals.push_back({effective, milliseconds(*pulse.pat)});
            fitter.add(effective.mmHg, milliseconds(*pulse.pat));
        }
    }
    if (fitter.count() < kFewestArrivals) {
        return;
    }
    // The noise is in the timing, so timing is fitted against pressure and the slope is then inverted.
    cycle.arrivalLine = fitter.line();
    const double msPerMmHg = cycle.arrivalLine->perMmHg;
    if (-msPerMmHg > kLeastSlopeSignificance * fitter.slopeSd()) {
        // Student's correction: a few points understate their own scatter.
        const double relativeSd =
            fitter.slopeSd() / -msPerMmHg * std::sqrt(fitter.count() / (fitter.count() - 3.0));
        const double slope = 1.0 / msPerMmHg;
        cycle.slope = {slope, std::hypot(relativeSd * slope, kFeltShareRelativeSd * slope, kSlopeTransferSd)};
    }
}

} // namespace pulseward
