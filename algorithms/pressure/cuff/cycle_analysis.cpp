#include "algorithms/pressure/cuff/cycle_analysis.h"

#include "algorithms/pressure/cuff/distal_pulses.h"
#include "algorithms/pressure/cuff/envelope.h"
#include "algorithms/pressure/cuff/oscillations.h"

#include <algorithm>

namespace pulseward {
namespace {

/// The envelope's height at SYS and at DIA, as shares of its peak, fitted on the reference recordings.
constexpr double kSystolicShare = 0.42;
constexpr double kDiastolicShare = 0.78;
/// The peak is clearly passed at the first share, and DIA at the second.
constexpr double kPastPeakShare = 0.85;
constexpr double kPastDiastolicShare = 0.55;
constexpr Pressure kFarAboveSys = 8_mmHg;
constexpr Pressure kFarBelowDia = 15_mmHg;
/// The weight of the formula's DIA against the envelope's own.
constexpr double kFormulaWeight = 0.25;
constexpr Pressure kInflationMapExcess = 4_mmHg;

/// The error of a reading from a clean envelope alone, and what each unit of scatter adds to it.
constexpr Pressure kEnvelopeSd = 7_mmHg;
constexpr Pressure kSdPerScatter = 40_mmHg;
constexpr Pressure kSdPerIrregularity = 30_mmHg;
/// Confidence is the chance that SYS is within this much of the truth.
constexpr Pressure kTolerance = 8_mmHg;
/// An extrapolation that is less certain than this is no reading.
constexpr Pressure kLargestSd = 12_mmHg;
/// A pulse that keeps this share of its height beyond the envelope's SYS is not on the cuff's arm.
constexpr double kUnshrunkShare = 0.6;
/// With a pulse that still shrinks, the inflation is given this much beyond the envelope's SYS.
constexpr Pressure kLongestWaitForVanishing = 35_mmHg;
/// A faster inflation holds too few beats, and one by hand is all jolts.
constexpr double kFastestMmHgPerSecond = 15.0;

double confidenceOf(Pressure sd) {
    return std::erf(kTolerance / sd / std::sqrt(2.0));
}

Pressure envelopeSd(const Envelope& envelope) {
    return {std::hypot(kEnvelopeSd.mmHg, envelope.scatter * kSdPerScatter.mmHg)};
}

Pressure formulaDia(Pressure sys, Pressure map, int period, DiastolicFormula formula) {
    if (formula == DiastolicFormula::Geometric) {
        return (map / sys) * map;
    }
    const double systolicPart = 0.33 + 0.0012 * perMinute(Duration(period / kTraceHz));
    return (1.0 / (1.0 - systolicPart)) * (map - systolicPart * sys);
}

/// Completes a reading with its DIA, and gives it to the cycle if a patient could have it.
void conclude(CuffCycle& cycle, CuffReading reading, Pressure envelopeDia, int period,
              const CuffSettings& settings) {
    reading.dia =
        kFormulaWeight * formulaDia(reading.sys, reading.mean(), period, settings.diastolicFormula) +
        (1.0 - kFormulaWeight) * envelopeDia;
    if (reading.isPlausible()) {
        cycle.reading = reading;
        cycle.confidence = confidenceOf(reading.sd.value_or(kLargestSd));
    } else {
        cycle.note = Phrase{PULSEWARD_TEXT("The pulses in the cuff gave no plausible pressure")};
    }
}

std::optional<Envelope> drawEnvelope(const Oscillations& oscillations, CuffCycle& cycle) {
    cycle.oscillations = oscillations.heights;
    auto envelope = fitEnvelope(cycle.oscillations);
    if (envelope) {
        cycle.envelope = envelope->gaussian;
    } else {
        cycle.note = Phrase{PULSEWARD_TEXT("No clear pulses were found in the cuff")};
    }
    return envelope;
}

struct Systolic {
    Pressure sys;
    Pressure sd;
    bool complete = false;
    std::optional<Phrase> note{};
};

/// SYS from the optical pulse if that agrees with the envelope, and otherwise from the envelope.
std::optional<Systolic> findSystolic(const Envelope& envelope, Pressure top, double irregularity,
                                     CuffCycle& cycle) {
    const auto point = findVanishingPoint(cycle.opticalPulses);
    const auto fromEnvelope = envelope.above(kSystolicShare);
    // A pulse that is gone while the oscillations are still at their height was lost by the sensor.
    const bool shrinks = point && point->sys > envelope.above(kPastPeakShare).value_or(top) - 5_mmHg;
    const bool fallen = fromEnvelope && top > *fromEnvelope + kFarAboveSys;
    const bool givenUp = fallen && (!shrinks || cycle.opticalPulses.back().value > kUnshrunkShare ||
                                    top > *fromEnvelope + kLongestWaitForVanishing);
    if (shrinks && (point->reached || !givenUp)) {
        cycle.vanishing = point->line;
        const double sd = std::hypot(point->sd.mmHg, irregularity * kSdPerIrregularity.mmHg);
        return Systolic{point->sys, {sd}, point->reached};
    }
    for (CyclePoint& pulse : cycle.opticalPulses) {
        pulse.fitted = false;
    }
    if (!fromEnvelope) {
        return std::nullopt;
    }
    return Systolic{
        *fromEnvelope, envelopeSd(envelope), fallen,
        Phrase{cycle.opticalPulses.empty()
                   ? PULSEWARD_TEXT("No usable optical pulse: SYS is from the cuff alone")
                   : PULSEWARD_TEXT(
                         "The optical pulse did not fade under the cuff: SYS is from the cuff alone")}};
}

} // namespace

CycleAnalysis analyseInflation(const CuffTrace& trace, TraceRange range, const CuffSettings& settings) {
    CycleAnalysis result;
    auto& [cycle, findings] = result;
    const Pressure top = trace.pressureNear(range.end);
    const Oscillations oscillations = findOscillations(trace, range);
    findings.disturbed = oscillations.jolted;
    const auto envelope = drawEnvelope(oscillations, cycle);
    if (!envelope) {
        return result;
    }
    const Pressure centre = envelope->gaussian.centre;
    cycle.note = Phrase{PULSEWARD_TEXT("The cuff was released before the pressure was known")};
    if (!envelope->below(kDiastolicShare) || !envelope->above(kPastPeakShare)) {
        return result;
    }
    const double rate = (top - trace.pressureNear(range.first)).mmHg * kTraceHz / range.size();
    if (rate > kFastestMmHgPerSecond) {
        cycle.note = Phrase{PULSEWARD_TEXT("The cuff filled too fast to measure")};
        return result;
    }
    const std::vector<DistalPulse> pulses = measureDistalPulses(trace, range.end, oscillations.period);
    for (const DistalPulse& pulse : pulses) {
        if (pulse.applied >= trace.pressureNear(range.first)) {
            cycle.opticalPulses.push_back({pulse.applied, pulse.share, false});
        }
    }
    const Pressure map = settings.matchDeflationDevices ? centre - kInflationMapExcess : centre;
    findings.map = map;
    const auto systolic = findSystolic(*envelope, top, oscillations.irregularity, cycle);
    if (!systolic) {
        return result;
    }
    findings.sys = systolic->sys;
    if (!systolic->complete && systolic->sd > kLargestSd) {
        return result;
    }
    cycle.note = systolic->note;
    cycle.kind = systolic->complete ? CycleKind::Full : CycleKind::Intermediate;
    const CuffMethod method = systolic->complete ? CuffMethod::Inflation : CuffMethod::Intermediate;
    conclude(cycle, {{}, method, systolic->sys, {}, map, systolic->sd}, envelope->steepestRise(),
             oscillations.period, settings);
    if (cycle.reading) {
        findings.complete = systolic->complete;
        findings.confidence = cycle.confidence;
        measureArrivalSlope(pulses, *cycle.reading, cycle);
    }
    return result;
}

CycleAnalysis analyseDeflation(const CuffTrace& trace, TraceRange range, const CuffSettings& settings) {
    CycleAnalysis result;
    CuffCycle& cycle = result.cycle;
    cycle.kind = CycleKind::Deflation;
    const Oscillations oscillations = findOscillations(trace, range);
    const auto envelope = drawEnvelope(oscillations, cycle);
    if (!envelope) {
        return result;
    }
    const auto sys = envelope->above(kSystolicShare);
    const auto dia = envelope->below(kDiastolicShare);
    if (!sys || !dia) {
        cycle.note = Phrase{sys ? PULSEWARD_TEXT("The cuff was released before the pressure was known")
                                : PULSEWARD_TEXT("The cuff was not inflated above the systolic pressure")};
        return result;
    }
    conclude(cycle, {{}, CuffMethod::Deflation, *sys, {}, envelope->gaussian.centre, envelopeSd(*envelope)},
             *dia, oscillations.period, settings);
    result.findings.complete = cycle.reading && envelope->lowest < *dia - kFarBelowDia &&
                               envelope->shares.front() < kPastDiastolicShare;
    return result;
}

} // namespace pulseward
