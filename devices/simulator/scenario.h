#pragma once

#include "algorithms/pressure/physique.h"
#include "algorithms/signal/units.h"
#include "devices/simulator/body/arterial_trace.h"
#include "devices/simulator/condition.h"

#include <QStringList>

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

namespace pulseward {

/// One value moves in a straight line from where it is to `target`.
struct Ramp {
    double BodyCondition::*value = nullptr;
    Instant start;
    Duration length{};
    double target = 0.0;
};

/// Changes what has no values in between. What it leaves empty stays as it is.
struct SuddenChange {
    Instant time;
    std::optional<Rhythm> rhythm{};
    std::optional<Posture> posture{};
    std::optional<Activity> activity{};

    void applyTo(BodyCondition& condition) const;
};

/// A lead or probe is off, so that a channel has no samples. A tonometer's detectors go with its HDP.
struct SignalLoss {
    std::string channel;
    Instant start;
    Instant end;
};

/// When a cuff that is not ours reports, and how well.
struct OutsideCuffPlan {
    bool enabled = true;
    Instant first = atSecond(60);
    Duration interval = 15min;
    Pressure errorSd{2.5};
};

enum class CuffSize { Small, Adult, Large };

enum class CuffFault {
    Leak,       ///< A hole that the pump cannot keep up with.
    Block,      ///< A kink in the hose.
    Off,        ///< The cuff has come off its hose.
    StuckValve, ///< The fast valve stays shut.
    Bump,       ///< Something knocks against the cuff.
};

struct CuffFaultSpell {
    CuffFault fault = CuffFault::Leak;
    Instant start;
    Instant end;
};

/// The cuff that the monitor drives, on the arm with the finger probe.
struct OwnCuffPlan {
    bool worn = false;
    /// Whether it may cycle before a nurse has started it.
    bool automatic = true;
    /// Without one, the size that fits the arm.
    std::optional<CuffSize> size{};
    std::vector<CuffFaultSpell> faults{};
};

enum class FingerFault {
    Leak,
    StuckValve, ///< The chambers do not vent.
    Off,        ///< The finger has slipped out.
};

struct FingerFaultSpell {
    FingerFault fault = FingerFault::Leak;
    Instant start;
    Instant end;
};

struct FingerCuffPlan {
    bool worn = false;
    /// Whether it starts without the Start key.
    bool automatic = true;
    std::vector<FingerFaultSpell> faults{};
};

struct TonometerPlan {
    bool worn = false;
    int rows = 12;
    int columns = 12;
    int framesPerSecond = 50;
};

/// The story of one simulated patient. Its times count from the first sample, pre-roll included.
struct Scenario {
    QString name;
    QString description;
    std::uint64_t seed = 1;
    Duration preRoll = 90s;
    double mainsHz = 50.0;
    bool hasImpedance = false;
    bool hasAccelerometers = false;
    /// What the monitor is told of the patient.
    Physique physique;
    BodyBuild build;
    BodyCondition initial;
    /// In order of their start. Those of one value do not overlap.
    std::vector<Ramp> ramps;
    /// In order of time.
    std::vector<SuddenChange> suddenChanges;
    std::vector<SignalLoss> losses;
    /// The ramps and the sudden changes begin again after this long, so they should end where they began.
    std::optional<Duration> repeatsAfter{};
    OutsideCuffPlan cuff;
    OwnCuffPlan ownCuff;
    FingerCuffPlan fingerCuff;
    TonometerPlan tonometer;
    /// If set, it gives the pressure and the heartbeats in place of the conditions.
    std::shared_ptr<const ArterialTrace> recordedPressure{};

    BodyCondition conditionAt(Instant time) const;
};

/// A built-in scenario, or else a TOML file. Throws FileError, naming the file, the line and the cause.
Scenario loadScenario(const QString& nameOrPath);

QStringList builtInScenarios();

} // namespace pulseward
