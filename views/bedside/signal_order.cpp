#include "views/bedside/signal_order.h"

#include "models/bed.h"

#include <algorithm>

namespace pulseward {

std::vector<AlarmSignal> signalsInOrder(const Bed& bed) {
    std::vector<AlarmSignal> all = bed.signalState().signalled;
    for (AlarmSignal& signal : all) {
        if (signal.latched) {
            const auto logged = std::ranges::find(bed.alarmLog(), signal.alarm.id, &Alarm::id);
            signal.alarm.end = logged != bed.alarmLog().end() ? logged->end : signal.alarm.end;
        }
    }
    std::ranges::stable_sort(all, std::greater(), [](const AlarmSignal& signal) {
        return std::tuple(signal.alarm.priority, !signal.latched, !signal.acknowledged);
    });
    return all;
}

} // namespace pulseward
