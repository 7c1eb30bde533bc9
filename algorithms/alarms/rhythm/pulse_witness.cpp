#include "algorithms/alarms/rhythm/pulse_witness.h"

namespace pulseward {
namespace {

constexpr double kCleanQuality = 0.5;
/// Per minute.
constexpr double kSlowestSignificant = 30.0;
constexpr double kFastestSignificant = 150.0;
constexpr double kLeastPulsePressureMmHg = 10.0;
/// A wave under this share of the usual height is a ripple, such as a ventilator or the atria make.
constexpr double kLeastShareOfUsualHeight = 0.2;
/// In an arterial line a lower wave is always one, however clean.
constexpr double kLeastWaveMmHg = 2.0;
/// This many clean ones in a row are a pulse that has grown weak.
constexpr int kRipplesThatAreAPulse = 3;

/// The pulse of the last beat before an event arrives within this time.
constexpr Duration kLongestArrival = 500ms;
/// A pulse is reported this long after its upstroke.
constexpr Duration kDetectorLag = 400ms;
constexpr Duration kTrainLength = 5s;
constexpr int kFewestIntervals = 2;
/// A train has stopped after this many of its intervals, which allows for one weak premature beat.
constexpr double kOverdueIntervals = 2.2;
constexpr Duration kLongestInterval = 2500ms;

constexpr Duration kUsualOver = 60s;
constexpr std::size_t kFewestForUsual = 4;
constexpr std::size_t kMostForUsual = 150;
constexpr std::size_t kMostForUsualHeight = 15;
constexpr Duration kKept = kUsualOver + 40s;
/// A rate within this share of the movement's is in step with it.
constexpr double kInStepShare = 0.06;

/// Breathing takes a pulse down to about this share of its usual height, and ventricular beats further.
constexpr double kUnmovedHeight = 0.65;
/// A gap of more than this many usual intervals lacks a pulse.
constexpr double kUnmovedIntervals = 1.6;

/// A channel is good with this many more clean pulses than others.
constexpr int kGoodCredit = 10;
constexpr int kMostCredit = 16;
/// A cuff is said to squeeze until the arm has refilled, but it let the pulse through this long before.
constexpr Duration kCuffLetGoBefore = 5s;
/// A heart that stops lets the pressure sink over many seconds. A line that leaps past these is being
/// zeroed or flushed.
constexpr double kOpenToAirMmHg = 5.0;
constexpr double kFlushedMmHg = 270.0;

} // namespace

PulseWitness::PulseWitness(std::size_t index, const Channel& channel)
    : index_(index), name_(channel.name), arterial_(channel.role == Role::Arterial),
      detector_(channel.rateHz, arterial_ || channel.role == Role::Pleth ? Polarity::Rises : Polarity::Dips) {
}

void PulseWitness::process(const Tick& tick, bool cuffSqueezing, const MotionState& motion) {
    now_ = tick.end;
    cadence_ = motion.cadence;
    const bool walking = motion.activity == Activity::Walking;
    // Without their cadence, steps cannot be told from pulses.
    const bool shaken = motion.activity == Activity::Convulsing || motion.activity == Activity::Falling ||
                        (walking && !cadence_);
    const bool moved = motion.disturbsPulse || walking || motion.activity == Activity::Convulsing;
    if (cuffSqueezing || moved || shaken) {
        lastDisturbed_ = now_;
    }
    if (moved || shaken) {
        lastExplained_ = now_;
    }
    followCuff(cuffSqueezing, moved);
    for (const Pulse& pulse : detector_.process(tick.slices[index_])) {
        if (!isRipple(pulse)) {
            add(pulse, shaken || (cuffSqueezing && !arterial_));
        }
    }
    while (!seen_.empty() && now_ - seen_.front().time > kKept) {
        seen_.pop_front();
    }
    if (detector_.isOff() || isOpenOrFlushed(tick.slices[index_])) {
        credit_ = 0;
        cleanHeights_.clear();
    }
}

/// An automatic cycle starts as soon as a patient lies still, as after a collapse. A cuff takes seconds to
/// close the artery, so it explains nothing until it has met a pulse, or a movement that may have hidden one.
void PulseWitness::followCuff(bool squeezing, bool moved) {
    lastMoved_ = moved ? now_ : lastMoved_;
    const bool pulsates = lastPulsation_ > lastMoved_ && now_ - lastPulsation_ < kLongestInterval;
    cuffExplains_ = squeezing && (cuffExplains_ || pulsates || moved);
    if (cuffExplains_) {
        lastExplained_ = std::max(lastExplained_, now_ - kCuffLetGoBefore);
    }
}

bool PulseWitness::isOpenOrFlushed(const Slice& slice) const {
    if (!arterial_ || slice.values.empty() || now_ - lastPulsation_ > kLongestInterval) {
        return false;
    }
    return slice.values.back() < kOpenToAirMmHg || slice.values.back() > kFlushedMmHg;
}

bool PulseWitness::isRipple(const Pulse& pulse) {
    if (arterial_ && pulse.height < kLeastWaveMmHg) {
        return true;
    }
    const bool small =
        !cleanHeights_.empty() && pulse.height < kLeastShareOfUsualHeight * cleanHeights_.median();
    cleanRipples_ = small && pulse.quality >= kCleanQuality ? cleanRipples_ + 1 : 0;
    if (cleanRipples_ < kRipplesThatAreAPulse) {
        return small;
    }
    cleanHeights_.clear();
    return false;
}

void PulseWitness::add(const Pulse& pulse, bool induced) {
    Seen seen{.time = pulse.steepest, .height = pulse.height};
    seen.clean =
        pulse.quality >= kCleanQuality && !induced && (!arterial_ || pulse.height > kLeastPulsePressureMmHg);
    if (seen.clean) {
        if (!seen_.empty() && seen_.back().clean && seen.time - seen_.back().time < kLongestInterval) {
            seen.interval = seen.time - seen_.back().time;
        }
        cleanHeights_.add(pulse.height);
        lastClean_ = seen.time;
    }
    // What a cuff or a movement does to the wave says nothing about the channel.
    if (lastDisturbed_ < now_) {
        credit_ = std::clamp(credit_ + (seen.clean ? 1 : -1), 0, kMostCredit);
    }
    lastPulsation_ = seen.time;
    seen_.push_back(seen);
}

std::optional<PulseWitness::Usual> PulseWitness::usualBefore(Instant onset) const {
    const Instant until = std::max(onset, now_ - (kKept - kUsualOver));
    Recent<kMostForUsual> intervals;
    Recent<kMostForUsualHeight> heights;
    for (const Seen& seen : seen_) {
        if (seen.interval && seen.time < until && until - seen.time < kUsualOver) {
            intervals.add(seconds(*seen.interval));
            heights.add(seen.height);
        }
    }
    if (intervals.size() < kFewestForUsual) {
        return std::nullopt;
    }
    return Usual{Duration(intervals.median()), heights.median()};
}

bool PulseWitness::isUnmovedSince(Instant onset) const {
    const auto usual = usualBefore(onset);
    if (!usual) {
        return false;
    }
    const Instant from = std::max(onset + kLongestArrival, now_ - kTrainLength);
    Instant next = now_ - kDetectorLag;
    for (auto seen = seen_.rbegin(); seen != seen_.rend() && next > from; ++seen) {
        const bool weak = seen->time > from && seen->height < kUnmovedHeight * usual->height;
        if (weak || next - seen->time > kUnmovedIntervals * usual->interval) {
            return false;
        }
        next = seen->time;
    }
    return true;
}

bool PulseWitness::isInStepWithMovement(Duration interval) const {
    // An arm swings once in two steps, and jolts at each.
    return cadence_ && std::ranges::any_of(std::array{0.5, 1.0, 2.0}, [&](double multiple) {
               return std::abs(perMinute(interval) / (multiple * *cadence_) - 1.0) < kInStepShare;
           });
}

std::optional<PulseTrain> PulseWitness::trainSince(Instant onset) const {
    const Instant from = std::max(onset + kLongestArrival, now_ - kTrainLength);
    int all = 0;
    int clean = 0;
    int intervals = 0;
    int inStep = 0;
    Duration total{};
    Duration shortest = kLongestInterval;
    Duration longest{};
    for (auto seen = seen_.rbegin(); seen != seen_.rend() && seen->time > from; ++seen) {
        ++all;
        clean += seen->clean ? 1 : 0;
        if (const auto interval = seen->interval) {
            ++intervals;
            inStep += isInStepWithMovement(*interval) ? 1 : 0;
            total += *interval;
            shortest = std::min(shortest, *interval);
            longest = std::max(longest, *interval);
        }
    }
    if (intervals < kFewestIntervals || 2 * clean <= all || 2 * inStep >= intervals) {
        return std::nullopt;
    }
    const Duration interval = total / intervals;
    const double rate = perMinute(interval);
    if (now_ - lastClean_ > std::min(kOverdueIntervals * interval, kLongestInterval) + kDetectorLag ||
        rate < kSlowestSignificant || rate > kFastestSignificant || isInStepWithMovement(interval)) {
        return std::nullopt;
    }
    PulseTrain train{.channel = name_, .rate = rate, .unevenness = longest / shortest};
    if (const auto usual = usualBefore(onset)) {
        train.departure = std::abs(usual->interval / interval - 1.0);
    }
    return train;
}

std::optional<Instant> PulseWitness::stoppedSince() const {
    if (credit_ < kGoodCredit) {
        return std::nullopt;
    }
    return std::max(lastPulsation_, lastExplained_);
}

std::vector<PulseWitness> pulseWitnessesOf(const Channels& channels) {
    constexpr double kLowestRateHz = 10.0;
    std::vector<PulseWitness> witnesses;
    for (const Role role : {Role::Arterial, Role::Pleth, Role::Infrared}) {
        // A probe's infrared light says nothing that its pleth does not.
        if (role == Role::Infrared && findRole(channels, Role::Pleth)) {
            continue;
        }
        for (std::size_t index = 0; index < channels.size(); ++index) {
            if (channels[index].role == role && channels[index].rateHz >= kLowestRateHz) {
                witnesses.emplace_back(index, channels[index]);
            }
        }
    }
    return witnesses;
}

} // namespace pulseward
