#pragma once

#include "views/bedside/sensor_gauges.h"
#include "views/station/ward_words.h"

#include <array>
#include <span>

namespace pulseward {

/// All that a tile says, in the parts that are repainted separately.
struct TileContent {
    Q_DECLARE_TR_FUNCTIONS(TileContent)

public:
    struct Heading {
        QString bed;
        QString name;
        /// The room, clinician and sensor.
        QString details;
        /// "Simulated" or "Replayed", and its short form. Empty for a real patient, live.
        QString origin;
        QString shortOrigin;
        QString postureIcon;
        QString posture;
        /// Empty while they are not known.
        SensorGauges gauges;
        bool calling = false;
        bool paused = false;
        /// The score moves up here while an alarm takes its place.
        QString score;
        QColor scoreColour;

        bool operator==(const Heading&) const = default;
    };

    struct Number {
        QString label;
        QString text;
        QColor colour;

        bool operator==(const Number&) const = default;
    };

    struct Footer {
        /// The most urgent, which takes the place of the rest.
        std::optional<AlarmLook> alarm;
        int moreAlarms = 0;
        /// An audio pause, and alarms that are being held.
        QString caution;
        QString score;
        QColor scoreColour;
        /// The last are left out first.
        QStringList remarks;

        bool operator==(const Footer&) const = default;
    };

    TileContent() = default;
    /// `alarms` are the ward's, the most urgent first.
    TileContent(const WardBed& bed, std::span<const WardAlarm> alarms, const Formatter& format);

    /// All of it, for a screen reader.
    QString words() const;

    Heading heading;
    /// Heart rate, pressure, SpO2 and respiration.
    std::array<Number, 4> numbers;
    Footer footer;
    /// That the bed is silent, unless the footer says so.
    QString silence;

    bool operator==(const TileContent&) const = default;

private:
    static Heading headingOf(const WardBed& bed);
    static Number pressureOf(const WardBed& bed, const Formatter& format);
    static Footer footerOf(const WardBed& bed, const Formatter& format);
};

/// Where a bed's data come from. A sensor that says it is a simulator makes them simulated.
Origin originOf(const WardBed& bed);

} // namespace pulseward
