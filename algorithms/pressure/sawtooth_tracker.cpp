#include "algorithms/pressure/sawtooth_tracker.h"

#include <cmath>
#include <limits>
#include <numbers>

namespace pulseward {
namespace {

// The tooth's shape, as measured in intensive-care recordings.
constexpr Duration kPeriod = 81s;
constexpr Duration kPeriodSd = 9s;
constexpr double kHeightMs = 30.0;
constexpr double kCreepMsPerSecond = kHeightMs / seconds(kPeriod);
/// The chance, in each second, of a drop out of turn.
constexpr double kStrayDropRate = 2e-4;

/// A buffer also delays the pulse as a whole, so a sawtooth is expected only where arrival is this late.
constexpr Duration kBufferedArrival = 400ms;
/// A pulse that arrives sooner than this has been through no buffer, whatever steps its timing shows.
constexpr Duration kLeastBufferedArrival = 340ms;
constexpr double kOddsIfBuffered = 4.0;
/// Neither view is ruled out for good, since equipment can change. Overturning these odds takes several
/// teeth; a fall in pressure, which also makes the arrival creep up, cannot.
constexpr double kLongestOdds = 1e40;
constexpr Duration kLongestTooth = 130s;
constexpr double kPrunedBelow = 1e-4;

/// How fast the patient's own timing wanders, in ms² a second.
constexpr double kWander = 1.0;
constexpr double kLeastNoiseMs = 2.0;
/// Of Student's t, so that one stray beat decides nothing.
constexpr double kDegreesOfFreedom = 5.0;
/// After a longer gap the phase is unknown.
constexpr Duration kLongestGap = 40s;

/// The chance, in each second, that a tooth of this age drops.
double dropRate(Duration age) {
    if (age > kLongestTooth) {
        return std::numeric_limits<double>::infinity();
    }
    // The hazard of a logistic distribution.
    const double scale = seconds(kPeriodSd) * std::numbers::sqrt3 / std::numbers::pi;
    return kStrayDropRate + 1.0 / scale / (1.0 + std::exp(seconds(kPeriod - age) / scale));
}

} // namespace

double SawtoothTracker::Hypothesis::delayMsAt(Instant time) const {
    const auto* drop = std::ranges::find_if(drops, [time](Instant at) { return at <= time; });
    return drop == drops.end() ? 0.0 : kCreepMsPerSecond * seconds(time - *drop) - kHeightMs / 2.0;
}

void SawtoothTracker::add(Instant time, Duration arrival, Duration pat) {
    const double arrivalMs = milliseconds(arrival);
    const Duration step = time - lastTime_;
    if (pat < kLeastBufferedArrival && presence() < kPrunedBelow) {
        odds_ = 1.0 / kLongestOdds;
        changesMs_.add(2.0 * kLeastNoiseMs);
        return;
    }
    if (changesMs_.empty()) {
        odds_ = pat > kBufferedArrival ? kOddsIfBuffered : 1.0 / kLongestOdds;
        begin(time, arrivalMs);
        changesMs_.add(2.0 * kLeastNoiseMs);
    } else if (step > kLongestGap || teeth_.empty()) {
        begin(time, arrivalMs);
    } else {
        changesMs_.add(std::abs(arrivalMs - lastMs_));
        addDrop(time - step / 2.0, step);
        weigh(time, arrivalMs, step);
    }
    lastMs_ = arrivalMs;
    lastTime_ = time;
}

void SawtoothTracker::begin(Instant time, double arrivalMs) {
    constexpr int kPhases = 30;
    constexpr double kFirstVariance = 100.0;
    none_ = {1.0, arrivalMs, kFirstVariance};
    teeth_.assign(kPhases, {1.0 / kPhases, arrivalMs, kFirstVariance});
    double phase = 0.0;
    for (Hypothesis& tooth : teeth_) {
        for (std::size_t i = 0; i < kDropsKept; ++i) {
            tooth.drops[i] = time - (phase + static_cast<double>(i)) * kPeriod;
        }
        tooth.levelMs -= tooth.delayMsAt(time);
        phase += 1.0 / kPhases;
    }
}

void SawtoothTracker::addDrop(Instant time, Duration step) {
    // The new hypothesis takes its share of every weight, and the past of the one that gave most.
    Hypothesis dropped;
    double total = 0.0;
    double most = -1.0;
    for (Hypothesis& tooth : teeth_) {
        const double share = -tooth.weight * std::expm1(-dropRate(time - tooth.drops[0]) * seconds(step));
        tooth.weight -= share;
        total += share;
        if (share > most) {
            most = share;
            dropped = tooth;
        }
    }
    dropped.weight = total;
    std::shift_right(dropped.drops.begin(), dropped.drops.end(), 1);
    dropped.drops[0] = time;
    teeth_.push_back(dropped);
}

void SawtoothTracker::weigh(Instant time, double arrivalMs, Duration step) {
    const double noise = std::pow(std::max(kLeastNoiseMs, 1.3 * changesMs_.median()), 2);
    const auto update = [&](Hypothesis& hypothesis, double delayMs) {
        hypothesis.variance += kWander * seconds(step);
        const double surprise = arrivalMs - delayMs - hypothesis.levelMs;
        const double spread = hypothesis.variance + noise;
        const double tail = 1.0 + surprise * surprise / (kDegreesOfFreedom * spread);
        const double gain = hypothesis.variance / (hypothesis.variance + noise * tail);
        hypothesis.weight /= tail * tail * tail * std::sqrt(spread);
        hypothesis.levelMs += gain * surprise;
        hypothesis.variance *= 1.0 - gain;
    };
    update(none_, 0.0);
    double present = 0.0;
    for (Hypothesis& tooth : teeth_) {
        update(tooth, tooth.delayMsAt(time));
        present += tooth.weight;
    }
    // The newest few have yet to meet the beats that would bear them out.
    std::erase_if(teeth_, [&](const Hypothesis& tooth) {
        return tooth.weight < kPrunedBelow * present && time - tooth.drops[0] > 4s;
    });
    odds_ = std::clamp(odds_ * present / none_.weight, 1.0 / kLongestOdds, kLongestOdds);
    none_.weight = 1.0;
    for (Hypothesis& tooth : teeth_) {
        tooth.weight /= present;
    }
}

Duration SawtoothTracker::delayAt(Instant time) const {
    double delayMs = 0.0;
    if (presence() > kPrunedBelow) {
        for (const Hypothesis& tooth : teeth_) {
            delayMs += tooth.weight * tooth.delayMsAt(time);
        }
    }
    return presence() * delayMs * 1.0ms;
}

void SawtoothTracker::save(Memo& memo) const {
    if (!changesMs_.empty()) {
        memo.put("sawtooth_odds", {odds_});
    }
}

void SawtoothTracker::restore(const Memo& memo) {
    if (const auto row = memo.get<1>("sawtooth_odds")) {
        odds_ = std::clamp(row->front(), 1.0 / kLongestOdds, kLongestOdds);
        changesMs_.add(2.0 * kLeastNoiseMs);
    }
}

} // namespace pulseward
