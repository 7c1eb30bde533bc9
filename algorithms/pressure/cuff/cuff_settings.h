#pragma once

namespace pulseward {

enum class DiastolicFormula {
    Geometric, ///< DIA = MAP² / SYS
    HeartRate, ///< DIA = (MAP − a·SYS) / (1 − a), with a = 0.33 + 0.0012·HR
};

struct CuffSettings {
    DiastolicFormula diastolicFormula = DiastolicFormula::Geometric;
    /// Takes 4 mmHg off a MAP measured on inflation, which reads that much above one measured on deflation.
    bool matchDeflationDevices = false;

    bool operator==(const CuffSettings&) const = default;
};

} // namespace pulseward
