#include "algorithms/pressure/cuff/cuff_controller.h"

#include <algorithm>
#include <utility>

namespace pulseward {
namespace {

/// From the end of any cycle to the start of an automatic one.
constexpr Duration kAutomaticGap = 5min;
constexpr Duration kRestBeforeAutomatic = 30s;
/// A reading from another cuff gives no slope, so it does not put off our own first cycle.
constexpr Instant kFirstCycleAt = atSecond(60);
/// Lets the last cycle be concluded and the pulse return.
constexpr Duration kRestBeforeOrdered = 5s;
/// A cuff must not surprise anyone by starting long after the button was pressed.
constexpr Duration kOrderLapses = 20s;
/// After this many cycles in a row without a reading, the arm is left alone until a nurse has looked.
constexpr int kMostTries = 3;
/// A cycle that is due waits for the patient to be still. After this long a nurse is asked for it.
constexpr Duration kLongestRestless = 10min;

/// A cuff empties in about a second.
constexpr Duration kLongestEmptying = 8s;
constexpr Duration kLongestInflated = 180s;
/// A watched cuff is on its way down once it is this far under its peak, which is more than an oscillation.
constexpr Pressure kPastPeak = 8_mmHg;

} // namespace

CuffController::CuffController(bool hasCuff, bool drivesCuff, bool automatic)
    : hasCuff_(hasCuff), drives_(hasCuff && drivesCuff), automatic_(drives_ && automatic) {
    report();
}

void CuffController::start(CycleKind kind) {
    if (!drives_) {
        return;
    }
    automatic_ = true;
    if (command().dump) {
        order_ = {kind, now_};
        tries_ = 0;
    }
    report();
}

void CuffController::stop() {
    if (!command().dump || (!drives_ && peak_ > 0_mmHg)) {
        brokenOffBecause_ = {PULSEWARD_TEXT("The cycle was stopped")};
    }
    automatic_ = false;
    order_.reset();
    sequence_.reset();
    fault_.reset();
    tries_ = 0;
    report();
}

void CuffController::update(const CuffInputs& inputs) {
    now_ = inputs.now;
    if (inputs.due != nullptr) {
        due_ = *inputs.due;
    }
    if (!hasCuff_) {
        return;
    }
    guard_.observe(now_, inputs.pressure, command());
    peak_ = guard_.rested() > 0s ? 0_mmHg : std::max(peak_, guard_.pressure().value_or(peak_));
    lastStill_ = inputs.restless ? lastStill_ : now_;
    if (inputs.beatsStopped && drives_ && guard_.pressure() >= kCuffEmpty) {
        breakOff(CycleFault::BeatsStopped);
    }
    if (sequence_) {
        earliestAutomatic_ = now_ + kAutomaticGap;
        advance(*sequence_, inputs);
    } else if (drives_) {
        startIfDue(inputs);
    }
    if (staysInflated()) {
        automatic_ = false;
        order_.reset();
    }
    report();
}

void CuffController::advance(CuffSequence& sequence, const CuffInputs& inputs) {
    if (const std::optional<Pressure> pressure = guard_.pressure()) {
        sequence.advance(*pressure, inputs.findings, inputs.deflationFinished, inputs.armMoving);
    }
    if (const std::optional<CycleFault> fault = guard_.trip() ? guard_.trip() : sequence.fault()) {
        breakOff(*fault);
    } else if (sequence.phase() == CuffPhase::Venting) {
        sequence_.reset();
    }
}

void CuffController::breakOff(CycleFault fault) {
    sequence_.reset();
    fault_ = brokenOffBecause_ = describe(fault);
}

void CuffController::startIfDue(const CuffInputs& inputs) {
    if (order_) {
        if (guard_.rested() >= kRestBeforeOrdered) {
            begin(order_->kind, {PULSEWARD_TEXT("Started at the bedside")}, inputs);
        } else if (now_ - order_->given >= kOrderLapses) {
            order_.reset();
            fault_ = describe(CycleFault::SensorFailed);
        }
    } else if (startsByItself() && !inputs.restless && now_ >= earliestAutomatic_ &&
               guard_.rested() >= kRestBeforeAutomatic) {
        if (tries_ > 0) {
            begin(CycleKind::Full, {PULSEWARD_TEXT("The last cycle gave no reading")}, inputs);
        } else if (due_.why) {
            begin(due_.routine ? CycleKind::Intermediate : CycleKind::Full, *due_.why, inputs);
        } else if (earliestAutomatic_ == Instant{} && now_ >= kFirstCycleAt) {
            begin(CycleKind::Full, {PULSEWARD_TEXT("First reading, once the sensors have settled")}, inputs);
        }
    }
}

void CuffController::begin(CycleKind kind, Phrase why, const CuffInputs& inputs) {
    const Pressure expected = inputs.expectedSys.value_or(roughSystolic(physique_, inputs.pat));
    sequence_.emplace(kind, planCycle(kind, expected, inputs.heartRate), guard_.pressure().value_or(0_mmHg));
    startedBecause_ = std::move(why);
    earliestAutomatic_ = now_ + kAutomaticGap;
    brokenOffBecause_.reset();
    order_.reset();
    ++tries_;
}

void CuffController::conclude(CuffCycle& cycle) {
    if (sequence_ && sequence_->phase() == CuffPhase::Inflating && guard_.pressure() < 2.0 * kCuffEmpty) {
        // It has emptied with the pump running, so it has come off its hose.
        breakOff(CycleFault::NoCuff);
    }
    if (brokenOffBecause_) {
        cycle.reading.reset();
        cycle.slope.reset();
        cycle.confidence = 0.0;
        cycle.note = std::exchange(brokenOffBecause_, std::nullopt);
    } else if (cycle.reading) {
        tries_ = 0;
        fault_.reset();
    } else {
        fault_ = cycle.note.value_or(Phrase{PULSEWARD_TEXT("The last cycle gave no reading")});
    }
    report();
}

CuffCommand CuffController::command() const {
    return guard_.permit(sequence_ ? sequence_->command() : CuffCommand{});
}

bool CuffController::staysInflated() const {
    return drives_ ? guard_.failedToEmpty() >= kLongestEmptying : guard_.inflated() > kLongestInflated;
}

bool CuffController::startsByItself() const {
    return automatic_ && tries_ < kMostTries;
}

std::optional<Phrase> CuffController::request() const {
    const bool underWay = order_ || sequence_ || (peak_ > 0_mmHg && guard_.pressure() && !status_.fault);
    const bool coming =
        startsByItself() && guard_.pressure() && !status_.fault && now_ - lastStill_ < kLongestRestless;
    return underWay || coming || !due_.calibrates ? std::nullopt : due_.why;
}

CuffPhase CuffController::watchedPhase() const {
    const Pressure pressure = guard_.pressure().value_or(0_mmHg);
    if (pressure < kCuffEmpty) {
        return hasCuff_ ? CuffPhase::Resting : CuffPhase::Absent;
    }
    if (drives_) {
        return CuffPhase::Venting;
    }
    return pressure > peak_ - kPastPeak ? CuffPhase::Inflating : CuffPhase::Bleeding;
}

void CuffController::report() {
    status_.phase = sequence_ ? sequence_->phase() : watchedPhase();
    status_.canCommand = drives_;
    status_.automatic = startsByItself() || (automatic_ && sequence_);
    status_.pressure = guard_.pressure();
    status_.fault = staysInflated() ? describe(CycleFault::StaysInflated) : fault_;

    if (sequence_ || status_.phase == CuffPhase::Venting) {
        status_.why = startedBecause_;
        status_.nextDue.reset();
    } else if (order_) {
        status_.why = {PULSEWARD_TEXT("Started at the bedside")};
        status_.nextDue = now_ + std::max<Duration>(kRestBeforeOrdered - guard_.rested(), 0s);
    } else if (startsByItself() && tries_ > 0 && fault_) {
        status_.why = {PULSEWARD_TEXT("The last cycle gave no reading")};
        status_.nextDue = earliestAutomatic_;
    } else if (hasCuff_) {
        status_.why = due_.why ? due_.why : due_.whyNext;
        status_.nextDue = startsByItself() ? std::max(due_.at, earliestAutomatic_) : due_.at;
    }
}

} // namespace pulseward
