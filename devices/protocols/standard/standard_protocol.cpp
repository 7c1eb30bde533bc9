#include "devices/protocols/standard/standard_protocol.h"

#include "devices/protocols/field_reader.h"
#include "devices/protocols/reporting.h"
#include "devices/protocols/standard/replay_filter.h"

namespace pulseward {
namespace {

/// Each outlasts the default delay of its limit alarms, so that a single measurement can raise them.
constexpr Duration kSpotCheckStandsFor = 3min;
constexpr Duration kTemperatureStandsFor = 15min;

struct Service {
    QUuid endpoint;
    const char* name;
    bool continuous;
};

constexpr auto kServices = std::to_array<Service>({
    {kHeartRateEndpoint, "Heart-rate sensor", true},
    {kBloodPressureEndpoint, "Blood-pressure cuff", false},
    {kOximeterContinuousEndpoint, "Pulse oximeter", true},
    {kOximeterSpotEndpoint, "Pulse oximeter", false},
    {kTemperatureEndpoint, "Thermometer", false},
});

template <typename... Bits>
constexpr std::uint32_t maskOf(Bits... bits) {
    return ((1U << bits) | ...);
}

/// Why an oximeter's status bits rule out its numbers, if they do.
std::optional<Absence> doubtOf(const OximeterMeasurement& measured) {
    // Of the measurement, then of the device.
    constexpr std::uint32_t kUnavailable = maskOf(13);
    constexpr std::uint32_t kFaultyOffOrPulseless = maskOf(1, 7, 11, 12, 13, 14, 15);
    constexpr std::uint32_t kDemoTestDoubtfulOrInvalid = maskOf(10, 11, 14, 15);
    constexpr std::uint32_t kStaleOrDisturbed = maskOf(0, 2, 3, 4, 6, 8, 10);
    constexpr std::uint32_t kEarlyOrCalibrating = maskOf(6, 12);
    constexpr std::uint32_t kAnalysing = maskOf(9);
    const auto has = [&](std::uint32_t ofMeasurement, std::uint32_t ofDevice) {
        return ((measured.measurementStatus & ofMeasurement) | (measured.deviceStatus & ofDevice)) != 0;
    };
    if (has(kUnavailable, kFaultyOffOrPulseless)) {
        return Absence::NoSignal;
    }
    if (has(kDemoTestDoubtfulOrInvalid, kStaleOrDisturbed)) {
        return Absence::PoorSignal;
    }
    return has(kEarlyOrCalibrating, kAnalysing) ? std::optional(Absence::Learning) : std::nullopt;
}

/// Many sensors send 0 for no number.
Reading readingOf(double value) {
    return value > 0.0 ? Reading(value) : Absence::NoSignal;
}

class StandardProtocol : public Protocol {
public:
    QList<QUuid> toSubscribe() const override {
        QList<QUuid> endpoints{kBatteryEndpoint};
        for (const Service& service : kServices) {
            endpoints << service.endpoint;
        }
        return endpoints;
    }
    QList<QUuid> toRead() const override { return {kBatteryEndpoint}; }

    void opened(const LinkOffer& offer, const LinkTime& time, SensorNews& news) override {
        QStringList names;
        bool continuous = false;
        for (const Service& service : kServices) {
            if (offer.endpoints.contains(service.endpoint)) {
                names << service.name;
                continuous = continuous || service.continuous;
            }
        }
        if (names.isEmpty()) {
            news.failure = "The device has no heart-rate, blood-pressure, oximeter or thermometer service";
            return;
        }
        names.removeDuplicates();
        news.description = {.model = names.join(" + "), .intermittent = !continuous};
        for (ReplayFilter* filter : {&pressures_, &spotChecks_, &temperatures_}) {
            filter->opened(time);
        }
    }

    void receive(const Packet& packet, const LinkTime& time, SensorNews& news) override {
        const auto use = [&](const auto& measured, auto... how) {
            if (measured) {
                take(*measured, how..., time, news);
            } else {
                warnings_.warn("A packet that was cut short was left out", time, news);
            }
        };
        if (packet.endpoint == kHeartRateEndpoint) {
            use(decodeHeartRate(packet.bytes));
        } else if (packet.endpoint == kBloodPressureEndpoint) {
            use(decodeBloodPressure(packet.bytes));
        } else if (packet.endpoint == kOximeterSpotEndpoint) {
            use(decodeOximeterSpotCheck(packet.bytes), true);
        } else if (packet.endpoint == kOximeterContinuousEndpoint) {
            use(decodeOximeterContinuous(packet.bytes), false);
        } else if (packet.endpoint == kTemperatureEndpoint) {
            use(decodeTemperature(packet.bytes));
        } else if (packet.endpoint == kBatteryEndpoint) {
            news.batteryPercent = decodeBatteryLevel(packet.bytes);
        }
    }

private:
    bool isNew(ReplayFilter& filter, const TakenAt& taken, const LinkTime& time, SensorNews& news) {
        const char* objection = filter.objectionTo(taken, time);
        if (objection != nullptr) {
            warnings_.warn(objection, time, news);
        }
        return objection == nullptr;
    }

    static void take(const HeartRateMeasurement& measured, const LinkTime& /*time*/, SensorNews& news) {
        const Reading rate =
            measured.skinContact.value_or(true) ? readingOf(measured.perMinute) : Absence::NoSignal;
        news.values.push_back({Vital::HeartRate, rate, kNumberStandsFor});
    }

    void take(const PressureMeasurement& measured, const LinkTime& time, SensorNews& news) {
        constexpr std::uint32_t kMovedLooseOrMisplaced = maskOf(0, 1, 5);
        constexpr int kIrregularPulse = 2;
        if (!isNew(pressures_, measured.taken, time, news)) {
            return;
        }
        if ((measured.status & kMovedLooseOrMisplaced) != 0) {
            news.warnings << "The cuff reports movement, a loose fit or a wrong position, so its reading was "
                             "left out: measure again";
            return;
        }
        CuffReading reading{{}, CuffMethod::External, measured.sys, measured.dia};
        if (measured.map > measured.dia && measured.map < measured.sys) {
            reading.map = measured.map;
        }
        if (!reading.isPlausible()) {
            news.warnings << "The cuff gave no pressure that a patient could have: measure again";
            return;
        }
        if (hasBit(measured.status, kIrregularPulse)) {
            news.warnings << "The cuff found an irregular pulse, so its reading is less certain";
        }
        news.cuffReadings.push_back(reading);
    }

    void take(const OximeterMeasurement& measured, bool spot, const LinkTime& time, SensorNews& news) {
        constexpr int kFromStorage = 9;
        constexpr int kLowPerfusion = 5;
        if (hasBit(measured.measurementStatus, kFromStorage)) {
            warnings_.warn("An old reading from the oximeter's memory was left out", time, news);
            return;
        }
        if (spot && !isNew(spotChecks_, measured.clockNeverSet ? QDateTime() : measured.taken, time, news)) {
            return;
        }
        const std::optional<Absence> doubt = doubtOf(measured);
        if (spot && doubt) {
            warnings_.warn("The oximeter does not trust its reading: measure again", time, news);
        } else if (!doubt && hasBit(measured.deviceStatus, kLowPerfusion)) {
            warnings_.warn("The oximeter reports low perfusion, so its numbers are less certain", time, news);
        }
        for (const auto& [vital, value] :
             {std::pair{Vital::Spo2, measured.spo2}, {Vital::PulseRate, measured.pulseRate}}) {
            news.values.push_back({vital, doubt ? Reading(*doubt) : readingOf(value),
                                   spot ? kSpotCheckStandsFor : kNumberStandsFor, spot});
        }
    }

    void take(const TemperatureMeasurement& measured, const LinkTime& time, SensorNews& news) {
        if (isNew(temperatures_, measured.taken, time, news)) {
            news.values.push_back({Vital::Temp, readingOf(measured.celsius), kTemperatureStandsFor, true});
        }
    }

    ReplayFilter pressures_;
    ReplayFilter spotChecks_;
    ReplayFilter temperatures_;
    WarningThrottle warnings_;
};

} // namespace

bool offersStandardMeasurement(const LinkOffer& offer) {
    return std::ranges::any_of(kServices,
                               [&](const Service& s) { return offer.endpoints.contains(s.endpoint); });
}

std::unique_ptr<Protocol> makeStandardProtocol() {
    return std::make_unique<StandardProtocol>();
}

} // namespace pulseward
