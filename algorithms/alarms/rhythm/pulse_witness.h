#pragma once

#include "algorithms/motion/motion_state.h"
#include "algorithms/pulse/pulse_detector.h"
#include "algorithms/signal/channel.h"

#include <deque>

namespace pulseward {

/// Clean pulses that follow one another without a gap, and still go on.
struct PulseTrain {
    std::string channel;
    /// Per minute.
    double rate = 0.0;
    /// How far that is from the rate of the minute before the event, as a share of it.
    double departure = 0.0;
    /// The longest interval over the shortest.
    double unevenness = 1.0;
};

/// What one optical or arterial channel can say about an event in the ECG.
class PulseWitness {
public:
    PulseWitness(std::size_t index, const Channel& channel);

    void process(const Tick& tick, bool cuffSqueezing, const MotionState& motion);

    /// The significant pulse of the last few seconds, from pulses after `onset` alone.
    std::optional<PulseTrain> trainSince(Instant onset) const;
    /// Whether the pulse has kept its height and its beat since `onset`, as it does through an artefact.
    bool isUnmovedSince(Instant onset) const;
    /// The latest pulse that was clean and large enough.
    Instant lastCleanPulse() const { return lastClean_; }
    /// Since when a channel that had a good pulse has shown none, with nothing else to explain that.
    std::optional<Instant> stoppedSince() const;
    bool isArterial() const { return arterial_; }

private:
    struct Seen {
        Instant time;
        double height = 0.0;
        bool clean = false;
        /// Since the pulse before, if both are clean.
        std::optional<Duration> interval{};
    };

    struct Usual {
        Duration interval{};
        double height = 0.0;
    };

    void add(const Pulse& pulse, bool induced);
    void followCuff(bool squeezing, bool moved);
    bool isRipple(const Pulse& pulse);
    bool isOpenOrFlushed(const Slice& slice) const;
    std::optional<Usual> usualBefore(Instant onset) const;
    bool isInStepWithMovement(Duration interval) const;

    std::size_t index_;
    std::string name_;
    bool arterial_;
    PulseDetector detector_;
    std::deque<Seen> seen_;
    Recent<15> cleanHeights_;
    std::optional<double> cadence_;
    Instant now_;
    Instant lastClean_;
    Instant lastPulsation_;
    Instant lastDisturbed_;
    Instant lastMoved_;
    /// The last time that a movement or the cuff could account for a missing pulse.
    Instant lastExplained_;
    bool cuffExplains_ = false;
    /// Up by one for each clean pulse and down for each other, within bounds.
    int credit_ = 0;
    int cleanRipples_ = 0;
};

/// A witness for each arterial line and for the optical probe, the more trustworthy first.
std::vector<PulseWitness> pulseWitnessesOf(const Channels& channels);

} // namespace pulseward
