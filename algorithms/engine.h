#pragma once

#include "algorithms/alarms/alarm.h"
#include "algorithms/alarms/limits.h"
#include "algorithms/ecg/beat.h"
#include "algorithms/motion/motion_state.h"
#include "algorithms/pressure/arm/arm_status.h"
#include "algorithms/pressure/cuff/cuff_command.h"
#include "algorithms/pressure/cuff/cuff_status.h"
#include "algorithms/pressure/finger/finger_cuff_command.h"
#include "algorithms/pressure/pressure_sources.h"
#include "algorithms/pressure/tonometer/tonometer_options.h"
#include "algorithms/pulse/oximeter_curve.h"
#include "algorithms/requests.h"
#include "algorithms/signal/channel.h"
#include "algorithms/signal/samples.h"
#include "algorithms/signal/sensor_value.h"

#include <memory>
#include <string>

namespace pulseward {

struct ActivityModel;
struct FingerCuffStatus;
struct TonometerStatus;

struct EngineSettings {
    Limits limits = defaultLimits();
    OximeterCurve oximeterCurve{};
    /// Whether one clock times both the ECG and the pulse. Without it there is no continuous pressure.
    bool commonClock = true;
    /// Whether the source obeys cuffCommand(). If not, a CUFF channel is only measured.
    bool drivesCuff = false;
    /// Whether cycles may start by themselves before a nurse has started one, as in a demo.
    bool automaticCuff = false;
    CuffSettings cuff{};
    Physique physique{};
    AlarmOptions alarmOptions{};
    /// Replaces the built-in coefficients of the activity classifiers.
    std::shared_ptr<const ActivityModel> activityModel{};
    /// Whether the source obeys fingerCuffCommand(). If not, a finger cuff is only watched.
    bool drivesFingerCuff = false;
    /// Whether it starts without the Start key, as in a demo.
    bool automaticFingerCuff = false;
    FingerCuffSettings fingerCuff{};
    TonometerOptions tonometer{};
    std::optional<PressureMethod> pressureChoice{};
};

/// What the engine has found, each list in order of time.
struct EngineOutput {
    std::vector<Beat> beats;
    /// One for each whole second.
    std::vector<Vitals> vitals;
    /// Each occurrence is listed when it starts, and again with its `end` when it ends.
    std::vector<Alarm> alarms;
    /// From any cuff, our own included.
    std::vector<CuffReading> cuffReadings;
    /// Each cycle of our own cuff, failed or not, when it ends.
    std::vector<CuffCycle> cuffCycles;
    /// None, or a block for each of derivedChannels(), in that order. They reach to the end of the last tick.
    std::vector<SampleBlock> waves{};

    bool operator==(const EngineOutput&) const = default;
};

/// What the engine is doing now.
struct EngineStatus {
    CuffStatus cuff{};
    ArmStatus arm{};
    MotionState motion{};
    PoseCalibrationStatus pose{};
    PressureSources pressureSources{};
    /// Each is null without its sensor.
    std::shared_ptr<const FingerCuffStatus> fingerCuff{};
    std::shared_ptr<const TonometerStatus> tonometer{};

    bool operator==(const EngineStatus&) const = default;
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

    /// Moves time on in an engine that has no channels, where no push() can: call it as time passes, so that
    /// sensors' numbers are shown, raise alarms and lapse. With channels, it does nothing.
    void advanceTo(Instant time);

    /// It counts from now(), and stands in only where no channel gives that vital sign, or the channel has no
    /// signal. It is shown and raises limit alarms, but feeds no other stage and holds no alarm.
    void addSensorValue(const SensorValue& value);

    /// The reading takes effect when signal time reaches its own, or at once if that has passed.
    void addCuffReading(const CuffReading& reading);

    /// What has been learnt of this patient, as a small versioned text; empty if nothing. Its times count
    /// back from now(), so it changes as time passes: keep it with the time at which it was taken.
    std::string calibration() const;
    /// Gives a fresh engine, before its first samples, the calibration() taken `ago` before its time 0. What
    /// is too old, damaged or not comparable is left out, and a cuff reading is asked for as usual. A
    /// negative `ago`, as from a clock set back, counts as too old. It never starts the cuff.
    void restoreCalibration(const std::string& text, Duration ago);

    void obey(const Request& request);
    /// To be sent to the cuff after each tick, so a source that obeys it is read at most a tick at a time.
    CuffCommand cuffCommand() const;
    FingerCuffCommand fingerCuffCommand() const;
    const EngineStatus& status() const;

    void setLimits(const Limits& limits);
    /// The limits as set, but for inner limits that have adapted.
    const Limits& limitsInForce() const;

    /// All that was found since the last call.
    EngineOutput takeOutput();
    /// The occurrences that have not ended, the most urgent first, each with its latest value and reason.
    const std::vector<Alarm>& activeAlarms() const;
    /// The newest R wave. The output lists it later, once its pulse has been timed.
    std::optional<Instant> lastBeat() const;
    /// The end of the last tick.
    Instant now() const;

private:
    struct Stages;
    std::unique_ptr<Stages> stages_;
};

} // namespace pulseward
