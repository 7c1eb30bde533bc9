#include "devices/protocols/standard/measurements.h"

#include "algorithms/signal/samples.h"
#include "devices/protocols/field_reader.h"

namespace pulseward {
namespace {

/// IEEE 11073: a decimal exponent above a mantissa. With exponent 0, the five codes around the mantissa's
/// overflow mean infinite, not a number and the like.
double takeDecimal(FieldReader& fields, int size, int mantissaBits) {
    const std::uint32_t word = fields.takeUnsigned(size);
    const std::uint32_t overflow = 1U << (mantissaBits - 1);
    if (word >= overflow - 2 && word <= overflow + 2) {
        return kMissing;
    }
    const double mantissa = signExtended(word, mantissaBits);
    const int exponent = signExtended(word >> mantissaBits, 8 * size - mantissaBits);
    const double power = std::pow(10.0, std::abs(exponent));
    return exponent < 0 ? mantissa / power : mantissa * power;
}

double takeShortFloat(FieldReader& fields) {
    return takeDecimal(fields, 2, 12);
}

QDateTime takeDateTime(FieldReader& fields) {
    const auto year = static_cast<int>(fields.takeUnsigned(2));
    const int month = fields.takeByte();
    const int day = fields.takeByte();
    const int hour = fields.takeByte();
    const int minute = fields.takeByte();
    const QTime time(hour, minute, fields.takeByte());
    const QDate date(year, month, day);
    return date.isValid() && time.isValid() ? QDateTime(date, time) : QDateTime();
}

/// The last three fields of both kinds of oximeter packet, each present if the next bit of `flags` is set.
void takeOximeterStatus(FieldReader& fields, std::uint32_t flags, OximeterMeasurement& measured) {
    measured.measurementStatus = hasBit(flags, 0) ? fields.takeUnsigned(2) : 0;
    measured.deviceStatus = hasBit(flags, 1) ? fields.takeUnsigned(3) : 0;
    fields.skip(hasBit(flags, 2) ? 2 : 0);
}

template <typename Measurement>
std::optional<Measurement> ifWhole(const FieldReader& fields, const Measurement& measured) {
    return fields.ranOut() ? std::nullopt : std::optional(measured);
}

} // namespace

std::optional<HeartRateMeasurement> decodeHeartRate(QByteArrayView packet) {
    constexpr Duration kIntervalUnit{1.0 / 1024.0};
    FieldReader fields(packet);
    const std::uint32_t flags = fields.takeUnsigned(1);
    HeartRateMeasurement measured{static_cast<int>(fields.takeUnsigned(hasBit(flags, 0) ? 2 : 1))};
    if (hasBit(flags, 2)) {
        measured.skinContact = hasBit(flags, 1);
    }
    if (hasBit(flags, 3)) {
        measured.kilojoules = static_cast<int>(fields.takeUnsigned(2));
    }
    while (hasBit(flags, 4) && (measured.intervals.empty() || fields.left() > 0)) {
        measured.intervals.push_back(fields.takeUnsigned(2) * kIntervalUnit);
    }
    return ifWhole(fields, measured);
}

std::optional<PressureMeasurement> decodeBloodPressure(QByteArrayView packet) {
    FieldReader fields(packet);
    const std::uint32_t flags = fields.takeUnsigned(1);
    const Pressure unit{hasBit(flags, 0) ? kMmHgPerKpa : 1.0};
    PressureMeasurement measured{takeShortFloat(fields) * unit, takeShortFloat(fields) * unit,
                                 takeShortFloat(fields) * unit};
    if (hasBit(flags, 1)) {
        measured.taken = takeDateTime(fields);
    }
    if (hasBit(flags, 2)) {
        measured.pulseRate = takeShortFloat(fields);
    }
    if (hasBit(flags, 3)) {
        measured.user = fields.takeByte();
    }
    measured.status = hasBit(flags, 4) ? fields.takeUnsigned(2) : 0;
    return ifWhole(fields, measured);
}

std::optional<OximeterMeasurement> decodeOximeterSpotCheck(QByteArrayView packet) {
    FieldReader fields(packet);
    const std::uint32_t flags = fields.takeUnsigned(1);
    OximeterMeasurement measured{takeShortFloat(fields), takeShortFloat(fields)};
    if (hasBit(flags, 0)) {
        measured.taken = takeDateTime(fields);
    }
    measured.clockNeverSet = hasBit(flags, 4);
    takeOximeterStatus(fields, flags >> 1, measured);
    return ifWhole(fields, measured);
}

std::optional<OximeterMeasurement> decodeOximeterContinuous(QByteArrayView packet) {
    FieldReader fields(packet);
    const std::uint32_t flags = fields.takeUnsigned(1);
    OximeterMeasurement measured{takeShortFloat(fields), takeShortFloat(fields)};
    // The same two numbers, averaged faster and more slowly.
    fields.skip((hasBit(flags, 0) ? 4 : 0) + (hasBit(flags, 1) ? 4 : 0));
    takeOximeterStatus(fields, flags >> 2, measured);
    return ifWhole(fields, measured);
}

std::optional<TemperatureMeasurement> decodeTemperature(QByteArrayView packet) {
    FieldReader fields(packet);
    const std::uint32_t flags = fields.takeUnsigned(1);
    const double degrees = takeDecimal(fields, 4, 24);
    TemperatureMeasurement measured{hasBit(flags, 0) ? (degrees - 32.0) / 1.8 : degrees};
    if (hasBit(flags, 1)) {
        measured.taken = takeDateTime(fields);
    }
    if (hasBit(flags, 2)) {
        measured.site = fields.takeByte();
    }
    return ifWhole(fields, measured);
}

std::optional<int> decodeBatteryLevel(QByteArrayView packet) {
    FieldReader fields(packet);
    const int percent = fields.takeByte();
    return percent <= 100 ? ifWhole(fields, percent) : std::nullopt;
}

} // namespace pulseward
