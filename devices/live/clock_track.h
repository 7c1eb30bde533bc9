#pragma once

#include "devices/live/clock_tracker.h"
#include "devices/live/sample_queue.h"
#include "devices/protocols/protocol.h"

namespace pulseward {

/// The bed's clock, and how far its signal has been read.
struct BedTime {
    ClockLine line;
    Instant read{};
};

/// The channels that one of a sensor's clocks samples. The leading track sets the bed's time, and its samples
/// pass unchanged; any other is resampled onto that time.
class ClockTrack {
public:
    ClockTrack(const SensorDescription& sensor, int clock);

    int clock() const { return clock_; }
    bool leads() const { return leads_; }
    void setLeading(bool leads);
    /// The samples from now on are numbered from a new origin.
    void restart();

    /// Takes its own channels from the news. If it leads, it corrects the bed's clock.
    void receive(const SensorNews& news, Duration now, BedTime& bed);
    /// Fills its channels' blocks up to `until`. The sensor's first channel is `blocks[0]`.
    void read(const BedTime& bed, Instant until, std::span<SampleBlock> blocks);

    /// How old its newest sample is; endless if there has been none.
    Duration age(Duration now) const;
    /// How much signal comes at once, and so how old its newest sample gets when all is well.
    Duration frame() const { return frame_; }
    /// The bed's time up to which it can be read, leaving out channels that have stopped.
    Instant reach(const BedTime& bed) const;
    /// For how long samples have kept coming, all of them too old to show; zero if they have not.
    Duration backFillingFor(Duration now) const;

private:
    struct Lane {
        /// Its place in the sensor's description.
        std::size_t channel = 0;
        double rateHz = 0.0;
        std::optional<double> resolution{};
        SampleQueue queue{};
    };

    ClockLine line() const;
    void clear();
    void anchor(Instant oldest, Instant sensorNow, Duration now, const BedTime& bed);
    void store(const SensorNews& news);
    /// Where on this clock the bed's `time` falls.
    Instant placeOf(Instant time, const BedTime& bed) const;
    bool isInStep(const BedTime& bed) const;
    void resample(const BedTime& bed, Instant until, std::span<SampleBlock> blocks);

    int clock_;
    std::vector<Lane> lanes_;
    bool leads_ = false;
    ClockTracker tracker_;
    /// Added to the sensor's time. For the leader, that gives the bed's.
    Duration shift_{};
    std::optional<Instant> newest_;
    Duration frame_{};
    Duration arrivedAt_{};
    std::optional<Duration> backFillSince_;
    /// How far resampling has got, and before where it gives nothing.
    std::optional<Instant> place_;
    Instant blankBefore_ = Instant::min();
};

} // namespace pulseward
