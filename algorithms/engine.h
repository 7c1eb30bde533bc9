#pragma once

#include "algorithms/alarms/alarm.h"
#include "algorithms/alarms/limits.h"
#include "algorithms/ecg/beat.h"
#include "algorithms/pressure/cuff_reading.h"
#include "algorithms/pulse/oximeter_curve.h"
#include "algorithms/signal/channel.h"
#include "algorithms/signal/samples.h"

#include <memory>

namespace pulseward {

struct EngineSettings {
    Limits limits = defaultLimits();
    OximeterCurve oximeterCurve{};
    /// Whether one clock times both the ECG and the pulse. Without it there is no continuous pressure.
    bool commonClock = true;
};

/// What the engine has found, each list in order of time.
struct EngineOutput {
    std::vector<Beat> beats;
    /// One for each whole second.
    std::vector<Vitals> vitals;
    /// Each occurrence is listed when it starts, and again with its `end` when it ends.
    std::vector<Alarm> alarms;
    std::vector<CuffReading> cuffReadings;

    bool operator==(const EngineOutput&) const = default;
};

/// Turns samples into beats, vital signs and alarms. It is causal and deterministic, its memory is bounded,
/// and its results do not depend on how the samples are cut into blocks. Use it from one thread at a time.
class Engine {
public:
    explicit Engine(const Channels& channels, const EngineSettings& settings = {});
    ~Engine();

    /// The engine advances as far as its slowest channel, so a channel that falls silent must be pushed as
    /// missing.
    void push(const SampleBlock& block);

    /// The reading takes effect when signal time reaches its own, or at once if that has passed.
    void addCuffReading(const CuffReading& reading);

    void setLimits(const Limits& limits);
    /// The limits as set, but for inner limits that have adapted.
    const Limits& limitsInForce() const;

    /// All that was found since the last call.
    EngineOutput takeOutput();
    /// The occurrences that have not ended, the most urgent first, each with its latest value and reason.
    const std::vector<Alarm>& activeAlarms() const;
    /// The end of the last tick.
    Instant now() const;

private:
    struct Stages;
    std::unique_ptr<Stages> stages_;
};

} // namespace pulseward
