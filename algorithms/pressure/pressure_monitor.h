#pragma once

#include "algorithms/pressure/arm/arm_raise_guide.h"
#include "algorithms/pressure/cuff/cuff_controller.h"
#include "algorithms/pressure/cuff/cuff_meter.h"
#include "algorithms/pressure/impedance/pre_ejection_timer.h"
#include "algorithms/pressure/index_schedule.h"
#include "algorithms/pressure/pressure_estimator.h"
#include "algorithms/requests.h"
#include "algorithms/signal/memo.h"

namespace pulseward {

struct AlarmInputs;
struct EngineOutput;
struct EngineSettings;

/// All that makes the pressure from pulse timing: the timing itself, the arm cuff, the impedance cardiogram
/// and the arm's height, each as evidence for the one estimator.
class PressureMonitor {
public:
    PressureMonitor(const Channels& channels, const EngineSettings& settings);

    /// Adds the beats whose timing is complete, and the cuff's readings and cycles, to `output`.
    void process(const Tick& tick, std::span<const Beat> beats, std::span<const Pulse> pulses,
                 EngineOutput& output);
    /// Call it each second, once the other vital signs and the motion are in `inputs`.
    PressureEstimate report(AlarmInputs& inputs, const QrsOutline& qrs);
    /// Makes a cuff reading due, for the sake of another method.
    void wantReading(const Phrase& why) { schedule_.ask(why); }

    /// The reading takes effect when signal time reaches its own, or at once if that has passed.
    void addCuffReading(const CuffReading& reading);
    void obey(const Request& request);

    /// Whether the cuff is holding back the pulse, or has only just let it go.
    bool isSqueezing() const;
    /// Turns the pulse probe's numbers to dashes while its arm is squeezed.
    void withholdSqueezed(Vitals& vitals) const;
    CuffCommand cuffCommand() const { return controller_.command(); }
    const CuffStatus& cuffStatus() const { return controller_.status(); }
    const ArmStatus& armStatus() const { return guide_.status(); }

    void save(Memo& memo) const;
    void restore(const Memo& memo);

private:
    void runCuff(const Tick& tick, std::span<const Beat> beats, std::span<const Pulse> pulses,
                 EngineOutput& output);
    void take(const CuffReading& reading, std::optional<Instant> since, EngineOutput& output);
    bool haveBeatsJustStopped() const;
    /// Whether the cuff explains these dashes, or, for no absence, forbids the number.
    bool isSpoiltByCuff(std::optional<Absence> absence) const;
    void time(PulseArrival arrival, EngineOutput& output);
    void setPhysique(const Physique& physique);

    /// Of the channels that timing comes from. With others, it cannot be compared.
    double fingerprint_;
    PreEjectionTimer preEjection_;
    PulseArrivalTimer arrivals_;
    ArmTracker arm_;
    ArmRaiseGuide guide_;
    CuffMeter meter_;
    CuffController controller_;
    IndexSchedule schedule_;
    PressureEstimator estimator_;

    std::deque<CuffReading> comingReadings_;
    Instant now_;
    std::optional<Instant> lastBeat_;
    bool restless_ = false;
    std::optional<Instant> lastSqueezed_;
    Instant squeezedSince_;
    std::optional<Beat> lastWithPep_;
    Recent<9> transitTimes_;
    std::optional<Instant> lastTransit_;
    std::optional<double> heartRate_;
    std::optional<Pressure> expectedSys_;
};

} // namespace pulseward
