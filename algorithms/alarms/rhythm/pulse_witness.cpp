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

/// The pulse of the last beat before an event arrives within this time.
constexpr Duration kLongestArrival = 500ms;
/// A pulse is reported this long after its upstroke.
constexpr Duration kDetectorLag = 400ms;
constexpr Duration kTrainLength = 5s;
constexpr int kFewestInTrain = 3;
/// A train has stopped after this many of its intervals, which allows for one weak premature beat.
constexpr double kOverdueIntervals = 2.2;
constexpr Duration kLongestInterval = 2500ms;

constexpr Duration kUsualOver = 60s;
constexpr std::size_t kFewestForUsual = 4;
constexpr Duration kKept = kUsualOver + 40s;
/// A rate within this share of the movement's is in step with it.
constexpr double kInStepShare = 0.06;

/// A channel is good with this many more clean pulses than others.
constexpr int kGoodCredit = 10;
constexpr int kMostCredit = 16;
constexpr Duration kPulsatesWithin = 4s;

} // namespace

PulseWitness::PulseWitness(std::size_t index, const Channel& channel)
    : index_(index), name_(channel.name), arterial_(channel.role == Role::Arterial),
      detector_(channel.rateHz, arterial_ || channel.role == Role::Pleth ? Polarity::Rises : Polarity::Dips) {
}

void PulseWitness::process(const Tick& tick, bool cuffSqueezing, const MotionState& motion) {
    now_ = tick.end;
    cadence_ = motion.cadence;
    for (const Pulse& pulse : detector_.process(tick.slices[index_])) {
        add(pulse, cuffSqueezing && !arterial_);
    }
    while (!seen_.empty() && now_ - seen_.front().time > kKept) {
        seen_.pop_front();
    }
    if (cuffSqueezing || motion.disturbsPulse || motion.activity == Activity::Walking) {
        lastDisturbed_ = now_;
    }
    if (detector_.isOff()) {
        credit_ = 0;
        cleanHeights_.clear();
    }
}

void PulseWitness::add(const Pulse& pulse, bool induced) {
    if (!cleanHeights_.empty() && pulse.height < kLeastShareOfUsualHeight * cleanHeights_.median()) {
        // A pulse that is small but as clean as ever is a weak pulse, and slowly becomes the usual one.
        if (pulse.quality >= kCleanQuality) {
            cleanHeights_.add(pulse.height);
        }
        return;
    }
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
    credit_ = std::clamp(credit_ + (seen.clean ? 1 : -1), 0, kMostCredit);
    lastPulsation_ = seen.time;
    seen_.push_back(seen);
}

std::optional<PulseWitness::Usual> PulseWitness::usualBefore(Instant time) const {
    std::vector<double> intervals;
    std::vector<double> heights;
    for (const Seen& seen : seen_) {
        if (seen.interval && seen.time < time && time - seen.time < kUsualOver) {
            intervals.push_back(seconds(*seen.interval));
            heights.push_back(seen.height);
        }
    }
    if (intervals.size() < kFewestForUsual) {
        return std::nullopt;
    }
    return Usual{Duration(median(intervals)), median(heights)};
}

bool PulseWitness::isInStepWithMovement(double rate) const {
    // An arm swings once in two steps, and jolts at each.
    return cadence_ && std::ranges::any_of(std::array{0.5, 1.0, 2.0}, [&](double multiple) {
               return std::abs(rate / (multiple * *cadence_) - 1.0) < kInStepShare;
           });
}

std::optional<PulseTrain> PulseWitness::trainSince(Instant onset) const {
    const Instant from = std::max(onset + kLongestArrival, now_ - kTrainLength);
    std::vector<double> intervals;
    std::vector<double> heights;
    int all = 0;
    for (auto seen = seen_.rbegin(); seen != seen_.rend() && seen->time > from; ++seen) {
        ++all;
        if (seen->clean) {
            heights.push_back(seen->height);
        }
        if (seen->interval) {
            intervals.push_back(seconds(*seen->interval));
        }
    }
    if (std::ssize(intervals) < kFewestInTrain - 1 || 2 * std::ssize(heights) <= all) {
        return std::nullopt;
    }
    const Duration interval{mean(intervals)};
    const double rate = perMinute(interval);
    if (now_ - lastClean_ > std::min(kOverdueIntervals * interval, kLongestInterval) + kDetectorLag ||
        rate < kSlowestSignificant || rate > kFastestSignificant || isInStepWithMovement(rate)) {
        return std::nullopt;
    }
    const auto [shortest, longest] = std::ranges::minmax(intervals);
    PulseTrain train{.channel = name_, .rate = rate, .unevenness = longest / shortest};
    if (const auto usual = usualBefore(std::max(onset, now_ - (kKept - kUsualOver)))) {
        train.departure = std::abs(rate / perMinute(usual->interval) - 1.0);
        train.strength = median(heights) / usual->height;
    }
    return train;
}

std::optional<Instant> PulseWitness::stoppedSince() const {
    if (credit_ < kGoodCredit) {
        return std::nullopt;
    }
    return std::max(lastPulsation_, lastDisturbed_);
}

bool PulseWitness::pulsates() const {
    return now_ - lastPulsation_ < kPulsatesWithin;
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
