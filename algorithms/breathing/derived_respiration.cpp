#include "algorithms/breathing/derived_respiration.h"

#include "algorithms/pulse/pulse_monitor.h"

#include <algorithm>

namespace pulseward {
namespace {

/// Heart rate and vessel tone have waves of their own near 6 /min, which must be damped. The QRS has none, so
/// it alone is trusted with slow breathing.
constexpr Duration kCirculationTrend = 4s;
constexpr Duration kQrsTrend = 8s;

/// Further leads add little, and would outvote the pulse.
constexpr std::size_t kMostLeads = 2;
/// Longer than the beat detector's delay.
constexpr Duration kEcgKept = 3s;
/// Half the width of a QRS, and the width of the flanks that give the level around it.
constexpr Duration kQrsReach = 60ms;
constexpr Duration kFlank = 50ms;
constexpr double kCleanBeatQuality = 0.3;
constexpr Duration kLongestBeatWait = 5s;

} // namespace

void DerivedRespiration::Lead::measure(Instant beat) {
    const std::int64_t centre = std::llround(seconds(beat) * rateHz);
    const std::int64_t reach = std::llround(seconds(kQrsReach) * rateHz);
    const std::int64_t flank = std::llround(seconds(kFlank) * rateHz);
    if (flank == 0 || centre - reach - flank < samples.oldest() ||
        centre + reach + flank >= samples.count()) {
        return;
    }
    double level = 0.0;
    for (std::int64_t i = reach + 1; i <= reach + flank; ++i) {
        level += samples[centre - i] + samples[centre + i];
    }
    level /= static_cast<double>(2 * flank);
    double sum = 0.0;
    double squares = 0.0;
    for (std::int64_t i = centre - reach; i <= centre + reach; ++i) {
        sum += samples[i] - level;
        squares += (samples[i] - level) * (samples[i] - level);
    }
    const auto count = static_cast<double>(2 * reach + 1);
    const double spread = std::sqrt(squares - sum * sum / count);
    area.add(beat, sum, spread * std::sqrt(count));
    size.add(beat, spread, spread);
}

DerivedRespiration::DerivedRespiration(const Channels& channels)
    : beatInterval_(kCirculationTrend), pulseInterval_(kCirculationTrend), pulsePeak_(kCirculationTrend),
      pulseBase_(kCirculationTrend), pulsesRise_(findRole(channels, Role::Pleth).has_value()) {
    for (std::size_t i = 0; i < channels.size(); ++i) {
        const Role role = channels[i].role;
        if (role == Role::Ecg && leads_.size() < kMostLeads) {
            const auto kept = static_cast<std::size_t>(seconds(kEcgKept) * channels[i].rateHz) + 1;
            leads_.push_back(
                {i, channels[i].rateHz, History<double>(kept), Modulation(kQrsTrend), Modulation(kQrsTrend)});
        }
        hasSensor_ = hasSensor_ || role == Role::Ecg || role == Role::Pleth || role == Role::Infrared ||
                     role == Role::Red;
    }
}

void DerivedRespiration::process(const Tick& tick, std::span<const Beat> newBeats,
                                 std::span<const Pulse> newPulses) {
    for (Lead& lead : leads_) {
        for (const double sample : tick.slices[lead.channel].values) {
            lead.samples.push(sample);
        }
    }
    for (const Beat& beat : newBeats) {
        addBeat(beat);
    }
    for (const Pulse& pulse : newPulses) {
        addPulse(pulse);
    }
    if (!newBeats.empty() || !newPulses.empty()) {
        runStart_ = tick.end - runEnd_ > kLongestBeatWait ? tick.end : runStart_;
        runEnd_ = tick.end;
    }
}

void DerivedRespiration::addBeat(const Beat& beat) {
    const bool usable =
        (beat.kind == BeatKind::Normal || beat.kind == BeatKind::Paced) && beat.quality >= kCleanBeatQuality;
    if (usable) {
        for (Lead& lead : leads_) {
            lead.measure(beat.time);
        }
        if (lastBeatUsable_ && beat.rr) {
            beatInterval_.add(beat.time, seconds(*beat.rr), seconds(*beat.rr));
        }
    }
    lastBeatUsable_ = usable;
}

void DerivedRespiration::addPulse(const Pulse& pulse) {
    if (pulse.quality < kCleanPulseQuality) {
        lastUsablePulse_.reset();
        return;
    }
    // Not the height: it shares the trough's noise, and the two would agree with no breathing at all.
    pulsePeak_.add(pulse.steepest, pulse.base + (pulsesRise_ ? pulse.height : -pulse.height), pulse.height);
    pulseBase_.add(pulse.steepest, pulse.base, pulse.height);
    if (lastUsablePulse_) {
        const double interval = seconds(pulse.steepest - *lastUsablePulse_);
        pulseInterval_.add(pulse.steepest, interval, interval);
    }
    lastUsablePulse_ = pulse.steepest;
}

std::vector<ModulationSpectrum> DerivedRespiration::spectra(Instant now) const {
    std::vector<ModulationSpectrum> found;
    const auto add = [&](const Modulation& modulation) {
        const auto spectrum = modulation.spectrum(now);
        if (spectrum) {
            found.push_back(*spectrum);
        }
        return spectrum.has_value();
    };
    // The two intervals are one witness, not two.
    if (!add(beatInterval_)) {
        add(pulseInterval_);
    }
    add(pulsePeak_);
    add(pulseBase_);
    for (const Lead& lead : leads_) {
        add(lead.size);
        add(lead.area);
    }
    return found;
}

Reading DerivedRespiration::estimate(Instant now) {
    if (!hasSensor_) {
        return Absence::NoSensor;
    }
    if (now - runEnd_ > kLongestBeatWait) {
        return Absence::NoSignal;
    }
    if (const auto rate = fusion_.update(now, spectra(now))) {
        return *rate;
    }
    return now - runStart_ < ModulationSpectrum::kWindow + kLongestBeatWait ? Absence::Learning
                                                                            : Absence::PoorSignal;
}

} // namespace pulseward
