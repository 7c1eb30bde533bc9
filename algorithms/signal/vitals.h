#pragma once

#include "algorithms/motion/posture.h"
#include "algorithms/signal/pressure_method.h"
#include "algorithms/signal/units.h"

#include <array>
#include <optional>

namespace pulseward {

/// Values are in /min, %, °C and mmHg. Sys, Dia and Map are the non-invasive continuous pressure.
enum class Vital {
    HeartRate,
    PulseRate,
    Spo2,
    Resp,
    Temp,
    Sys,
    Dia,
    Map,
    ArterialSys,
    ArterialDia,
    ArterialMap
};

inline constexpr std::array kAllVitals{Vital::HeartRate,   Vital::PulseRate,   Vital::Spo2,       Vital::Resp,
                                       Vital::Temp,        Vital::Sys,         Vital::Dia,        Vital::Map,
                                       Vital::ArterialSys, Vital::ArterialDia, Vital::ArterialMap};

/// A value for each vital sign.
template <typename T>
class PerVital {
public:
    T& operator[](Vital vital) { return values_[static_cast<std::size_t>(vital)]; }
    const T& operator[](Vital vital) const { return values_[static_cast<std::size_t>(vital)]; }
    bool operator==(const PerVital&) const = default;

private:
    std::array<T, kAllVitals.size()> values_{};
};

/// Why a number shows as dashes.
enum class Absence {
    NoSensor,          ///< The source has no channel for it.
    Learning,          ///< The signal has only just begun.
    NoSignal,          ///< Its samples are missing or flat: a lead or probe is off.
    PoorSignal,        ///< There is a signal, but no number can be trusted from it.
    NeedsCuff,         ///< The continuous pressure has had no cuff reading yet.
    TooUncertain,      ///< The continuous pressure needs a new cuff reading.
    NoCommonClock,     ///< The ECG and the pulse are not timed by one clock.
    CuffInflated,      ///< The cuff is squeezing the arm that the pulse comes from.
    Movement,          ///< The patient's movement has corrupted the signal.
    Fibrillation,      ///< The ventricles are fibrillating, so there are no beats to count.
    FingerCalibrating, ///< The finger cuff is occluding the finger to calibrate itself.
    FingerResting,     ///< The finger cuff is vented for the finger's regular rest.
    FingerStopped,     ///< The finger cuff has not been started, or was stopped.
};

/// A number, or the reason that there is none.
class Reading {
public:
    Reading() = default;
    Reading(double value) : value_(value) {}
    Reading(Absence absence) : absence_(absence) {}

    const std::optional<double>& value() const { return value_; }
    std::optional<Absence> absence() const { return value_ ? std::nullopt : std::optional(absence_); }
    bool operator==(const Reading&) const = default;

private:
    std::optional<double> value_;
    Absence absence_ = Absence::NoSensor;
};

/// What the monitor knows at one whole second of signal time.
struct Vitals {
    Instant time;
    PerVital<Reading> readings;
    /// Where Sys, Dia and Map come from, or else why they are dashes. Absent if there is no way to them.
    std::optional<PressureMethod> pressureMethod{};
    /// Standard deviations of the continuous pressure, present when it is.
    std::optional<Pressure> sysSd;
    std::optional<Pressure> diaSd;
    /// The pre-ejection period and the pulse transit time, with an impedance cardiogram.
    std::optional<Duration> pep;
    std::optional<Duration> ptt;
    /// From a tonometer: how fast the skin rises for a rise in pressure, where 1 is as at calibration, and
    /// the pulse's speed across the grid in m/s, if the frame rate resolves it.
    std::optional<double> complianceIndex{};
    std::optional<double> pulseSpeed{};
    Posture posture = Posture::Unknown;
    Activity activity = Activity::Unknown;

    Reading& operator[](Vital vital) { return readings[vital]; }
    const Reading& operator[](Vital vital) const { return readings[vital]; }
    bool operator==(const Vitals&) const = default;
};

} // namespace pulseward
