#pragma once

#include "algorithms/pressure/cuff/cuff_guard.h"
#include "algorithms/pressure/cuff/cuff_sequence.h"
#include "algorithms/pressure/index_schedule.h"

namespace pulseward {

/// What the controller knows at the end of a tick.
struct CuffInputs {
    Instant now;
    /// Absent if the tick had no sample.
    std::optional<Pressure> pressure{};
    InflationFindings findings{};
    bool deflationFinished = false;
    bool armMoving = false;
    /// Whether the patient moves too much for a cycle to start by itself.
    bool restless = false;
    /// Whether the ECG's beats have just stopped. The pulse then vanishes at any cuff pressure.
    bool beatsStopped = false;
    /// From the ECG, or else the pulse.
    std::optional<double> heartRate{};
    /// The continuous estimate, or else the last reading.
    std::optional<Pressure> expectedSys{};
    std::optional<Duration> pat{};
    /// IndexSchedule::due(), or null if nothing is scheduled.
    const IndexDue* due = nullptr;
};

/// Decides when the cuff runs, and commands its pump and valves. A cuff that it does not drive is only
/// watched.
class CuffController {
public:
    /// With `automatic`, cycles start by themselves before a nurse has started one.
    CuffController(bool hasCuff, bool drivesCuff, bool automatic);

    void setPhysique(const Physique& physique) { physique_ = physique; }
    /// Starts a cycle as soon as the cuff is empty, unless one is under way, and allows automatic ones.
    void start(CycleKind kind);
    /// Vents at once, ends automatic cycles and withdraws the last fault.
    void stop();

    /// Call it each tick, with or without a cuff.
    void update(const CuffInputs& inputs);
    /// Takes note of a cycle that the meter has finished. One that was broken off loses its reading and is
    /// given the reason.
    void conclude(CuffCycle& cycle);

    CuffCommand command() const;
    /// Its `fault` is for AlarmInputs::cuffFault.
    const CuffStatus& status() const { return status_; }
    /// For AlarmInputs::cuffStaysInflated.
    bool staysInflated() const;
    /// Why a nurse is asked for a reading. Nothing while a cycle is about to see to it.
    std::optional<Phrase> request() const;

private:
    struct Order {
        CycleKind kind = CycleKind::Full;
        Instant given;
    };

    void advance(CuffSequence& sequence, const CuffInputs& inputs);
    void startIfDue(const CuffInputs& inputs);
    void begin(CycleKind kind, Phrase why, const CuffInputs& inputs);
    void breakOff(CycleFault fault);
    bool startsByItself() const;
    CuffPhase watchedPhase() const;
    void report();

    bool hasCuff_;
    bool drives_;
    bool automatic_;
    Physique physique_;
    CuffGuard guard_;
    Instant now_;
    IndexDue due_;

    std::optional<Order> order_;
    std::optional<CuffSequence> sequence_;
    std::optional<Phrase> startedBecause_;
    std::optional<Phrase> brokenOffBecause_;
    std::optional<Phrase> fault_;
    /// Cycles begun since one gave a reading.
    int tries_ = 0;
    Instant earliestAutomatic_;
    Instant lastStill_;
    /// The highest pressure since the cuff was last empty.
    Pressure peak_;
    CuffStatus status_;
};

} // namespace pulseward
