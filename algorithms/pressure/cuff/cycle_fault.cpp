#include "algorithms/pressure/cuff/cycle_fault.h"

namespace pulseward {

Phrase describe(CycleFault fault) {
    switch (fault) {
    case CycleFault::NoCuff:
        return {PULSEWARD_TEXT("The cuff does not fill: check that it is connected and on the arm")};
    case CycleFault::Leak:
        return {PULSEWARD_TEXT("The cuff leaks: check the cuff and its hose")};
    case CycleFault::Blockage:
        return {PULSEWARD_TEXT("The cuff's hose is blocked: check it for a kink")};
    case CycleFault::Motion:
        return {PULSEWARD_TEXT("Motion spoiled the cuff reading: keep the arm still")};
    case CycleFault::BeatsStopped:
        return {PULSEWARD_TEXT("The cuff was vented because the ECG showed no more beats")};
    case CycleFault::SensorFailed:
        return {PULSEWARD_TEXT("The cuff's pressure sensor has failed: check that the cuff is empty")};
    case CycleFault::TooHigh:
        return {PULSEWARD_TEXT("The cuff was vented at its pressure limit")};
    case CycleFault::TooLong:
        return {PULSEWARD_TEXT("The cuff was vented at its time limit")};
    case CycleFault::StaysInflated:
        return {PULSEWARD_TEXT("The cuff does not empty: take it off the arm now")};
    }
    return {};
}

} // namespace pulseward
