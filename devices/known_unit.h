#pragma once

#include "algorithms/signal/channel.h"

#include <QString>

namespace pulseward {

/// Whether toEngineUnit() turns an ECG into true mV, or a pressure into true mmHg. Only then is a scale
/// drawn.
inline bool hasKnownUnit(const Channel& channel) {
    const QString unit = QString::fromStdString(channel.unit).toLower().remove(' ');
    const bool converted = toEngineUnit(channel).scale != 1.0;
    if (channel.role == Role::Ecg) {
        return converted || unit == "mv";
    }
    return (channel.role == Role::Arterial || channel.role == Role::Cuff ||
            channel.role == Role::TonometerPressure) &&
           (converted || unit == "mmhg");
}

} // namespace pulseward
