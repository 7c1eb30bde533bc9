#pragma once

#include "algorithms/motion/motion_state.h"
#include "algorithms/pressure/arm/arm_status.h"
#include "algorithms/pressure/cuff/cuff_command.h"
#include "algorithms/pressure/cuff_reading.h"
#include "algorithms/pressure/finger/finger_cuff_command.h"
#include "algorithms/pressure/physique.h"
#include "algorithms/pulse/oximeter_curve.h"
#include "algorithms/signal/channel.h"
#include "algorithms/signal/samples.h"
#include "algorithms/signal/sensor_value.h"

#include <QDateTime>
#include <QStringList>

namespace pulseward {

enum class Origin { Replayed, Simulated, Live };

struct SourceInfo {
    /// A record's name without its folder and extension, or a scenario's.
    QString name;
    Origin origin = Origin::Replayed;
    Channels channels;
    /// The length, where it is known before reading.
    std::optional<Duration> duration{};
    /// The wall time of the first sample; invalid where it is not known.
    QDateTime start{};
    /// Signal at the start that a monitor runs through at once, so that numbers show without a wait.
    Duration preRoll{};
    std::optional<OximeterCurve> oximeterCurve{};
    /// Whether it has a cuff that obeys command().
    bool obeysCuff = false;
    /// Whether that cuff may cycle before a nurse has started it, as in a demo.
    bool automaticCuff = false;
    /// What the source knows of the patient.
    Physique physique{};
    /// Whether one clock times both the ECG and the pulse.
    bool commonClock = true;
    /// Whether it has a finger cuff that obeys commandFingerCuff(), and whether that starts by itself.
    bool obeysFingerCuff = false;
    bool automaticFingerCuff = false;
};

/// What a source yielded in one step.
struct Delivery {
    std::vector<SampleBlock> blocks;
    std::vector<CuffReading> cuffReadings;
    /// Numbers that sensors worked out themselves. They count from the end of the step.
    std::vector<SensorValue> values{};
};

/// Whatever yields samples. Use it from one thread at a time.
class Source {
public:
    virtual ~Source() = default;

    virtual const SourceInfo& info() const = 0;

    /// Replaces `delivery` with every channel's samples from where the last call stopped up to `until`, as
    /// counted by samplesBefore(). Gaps come as missing samples. Returns false, with nothing delivered, once
    /// the source has ended. Throws FileError if it is damaged.
    virtual bool read(Instant until, Delivery& delivery) = 0;

    /// Holds from the next sample until the next command, for kCuffVentsAfterSilence at most.
    virtual void command(const CuffCommand& /*command*/) {}
    virtual void commandFingerCuff(const FingerCuffCommand& /*command*/) {}

    /// What the patient is being asked to do. A simulated patient does it.
    virtual void prompt(ArmPrompt /*prompt*/) {}

    /// What the screen asks of the patient in the posture calibration. A simulated one does it.
    virtual void promptPose(PosePrompt /*prompt*/) {}

    /// What was irregular in the input so far, each naming its file. Each is returned once.
    virtual QStringList takeWarnings() { return {}; }
};

} // namespace pulseward
