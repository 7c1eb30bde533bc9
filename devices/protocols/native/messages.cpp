#include "devices/protocols/native/messages.h"

#include "algorithms/signal/detector_grid.h"
#include "devices/protocols/native/fields.h"
#include "devices/recordings/limits.h"

namespace pulseward::native {
namespace {

constexpr int kUnknownBattery = 255;
constexpr int kUnknownSignal = 127;
/// The pump and the slow valve are set in ten-thousandths.
constexpr double kFullDrive = 10'000.0;
constexpr unsigned kObeysCuff = 1;
constexpr unsigned kHasCurve = 2;
constexpr unsigned kObeysFingerCuff = 4;
constexpr unsigned kHasGrid = 8;
constexpr double kFingerStepsPerMmHg = 10.0;
constexpr double kFingerStepsPerHz = 1000.0;
constexpr double kFastestSwingHz = 10.0;

std::uint64_t countOf(SensorTime time) {
    return static_cast<std::uint64_t>(time.count());
}

SensorTime readTime(MessageReader& reader, int size = kTimeSize) {
    return SensorTime(static_cast<std::int64_t>(reader.integer(size)));
}

template <typename Message>
std::optional<Message> ifValid(bool valid, Message message) {
    return valid ? std::optional(std::move(message)) : std::nullopt;
}

std::optional<SensorChannel> readChannel(MessageReader& reader) {
    const QString name = reader.text();
    const QString unit = reader.text();
    const QString origin = reader.text();
    const double rateHz = reader.real();
    const double step = reader.real();
    SensorChannel result{namedChannel(name.toStdString(), unit.toStdString(), rateHz), 0, origin};
    if (step > 0.0) {
        result.channel.resolution = step;
    }
    return ifValid(!name.isEmpty() && rateHz >= kLowestRateHz && rateHz <= kHighestRateHz && step >= 0.0 &&
                       std::isfinite(step),
                   result);
}

void writeChannel(MessageWriter& body, const SensorChannel& each) {
    body.text(QString::fromStdString(each.channel.name)).text(QString::fromStdString(each.channel.unit));
    body.text(each.origin).real(each.channel.rateHz).real(each.channel.resolution.value_or(0.0));
}

bool isGridSide(int count) {
    return count >= kLeastGridSide && count <= kMostGridSide;
}

bool readGrid(MessageReader& reader, std::vector<SensorChannel>& channels) {
    const int rows = reader.u8();
    const int columns = reader.u8();
    const std::optional<SensorChannel> each = readChannel(reader);
    if (!each || !isGridSide(rows) || !isGridSide(columns) ||
        channels.size() >= DescriptionMessage::kMostChannels) {
        return false;
    }
    for (int place = 0; place < rows * columns; ++place) {
        Channel& detector = channels.emplace_back(*each).channel;
        detector =
            namedChannel(detectorName({place / columns, place % columns}), detector.unit, detector.rateHz);
        detector.resolution = each->channel.resolution;
    }
    return true;
}

/// NaN is none.
std::uint64_t stepsOf(double value, double most, double stepsPerUnit) {
    return value > 0.0 ? static_cast<std::uint64_t>(std::lround(std::min(value, most) * stepsPerUnit)) : 0;
}

} // namespace

std::size_t listedChannels(const std::vector<SensorChannel>& channels) {
    const auto corner = channels.empty() ? std::nullopt : placeOfDetector(channels.back().channel.name);
    if (!corner || !isGridSide(corner->row + 1) || !isGridSide(corner->column + 1)) {
        return channels.size();
    }
    const int columns = corner->column + 1;
    const auto count = static_cast<std::size_t>(corner->row + 1) * static_cast<std::size_t>(columns);
    if (count > channels.size()) {
        return channels.size();
    }
    const auto facts = [](const SensorChannel& of) {
        return std::tie(of.channel.unit, of.channel.rateHz, of.channel.resolution, of.origin);
    };
    int place = 0;
    for (const SensorChannel& each : std::span(channels).last(count)) {
        if (facts(each) != facts(channels.back()) ||
            placeOfDetector(each.channel.name) != GridPlace{place / columns, place % columns}) {
            return channels.size();
        }
        ++place;
    }
    return channels.size() - count;
}

QByteArray StatusMessage::encode() const {
    MessageWriter body;
    body.raw(runId).integer(countOf(time), kTimeSize).integer(oldestRecord, 4).integer(nextRecord, 4);
    body.integer(streaming ? 1 : 0, 1).integer(countOf(interval), 2);
    body.integer(static_cast<std::uint8_t>(batteryPercent.value_or(kUnknownBattery)), 1);
    return body.integer(static_cast<std::uint8_t>(signalDbm.value_or(kUnknownSignal)), 1).bytes();
}

std::optional<StatusMessage> StatusMessage::decode(const QByteArray& body) {
    MessageReader reader(body);
    StatusMessage status{reader.raw(kRunIdSize), readTime(reader),        reader.u32(),
                         reader.u32(),           (reader.u8() & 1U) != 0, readTime(reader, 2)};
    const int battery = reader.u8();
    const int signal = reader.u8();
    status.batteryPercent = ifValid(battery <= 100, battery);
    status.signalDbm = ifValid(signal != kUnknownSignal, signal < 128 ? signal : signal - 256);
    return ifValid(reader.ok() && recordsAhead(status.nextRecord, status.oldestRecord) >= 0, status);
}

QByteArray AcknowledgeMessage::encode() const {
    return MessageWriter().integer(nextRecord, 4).integer(arrived, 4).integer(newestFrame, 4).bytes();
}

std::optional<AcknowledgeMessage> AcknowledgeMessage::decode(const QByteArray& body) {
    MessageReader reader(body);
    const AcknowledgeMessage message{reader.u32(), reader.u32(), reader.u32()};
    return ifValid(reader.ok(), message);
}

QByteArray CuffMessage::encode() const {
    MessageWriter body;
    body.integer(countOf(basis), kTimeSize)
        .integer(stepsOf(command.pump, 1.0, kFullDrive), 2)
        .integer(stepsOf(command.bleed, 1.0, kFullDrive), 2);
    return body.integer(command.dump ? 1 : 0, 1).bytes();
}

std::optional<CuffMessage> CuffMessage::decode(const QByteArray& body) {
    MessageReader reader(body);
    const CuffMessage message{readTime(reader),
                              {reader.u16() / kFullDrive, reader.u16() / kFullDrive, reader.u8() != 0}};
    return ifValid(reader.ok() && message.command.pump <= 1.0 && message.command.bleed <= 1.0, message);
}

QByteArray FingerCuffMessage::encode() const {
    MessageWriter body;
    body.integer(countOf(basis), kTimeSize).integer((command.cuff ? 1U : 0U) | (command.sleeve ? 2U : 0U), 1);
    for (const Pressure pressure : {command.level, command.swing}) {
        body.integer(stepsOf(pressure.mmHg, kHighestFingerPressure.mmHg, kFingerStepsPerMmHg), 2);
    }
    return body.integer(stepsOf(command.swingHz, kFastestSwingHz, kFingerStepsPerHz), 2).bytes();
}

std::optional<FingerCuffMessage> FingerCuffMessage::decode(const QByteArray& body) {
    MessageReader reader(body);
    const SensorTime basis = readTime(reader);
    const unsigned valves = reader.u8();
    const FingerCuffCommand command{
        (valves & 1U) != 0, (valves & 2U) != 0, Pressure{reader.u16() / kFingerStepsPerMmHg},
        Pressure{reader.u16() / kFingerStepsPerMmHg}, reader.u16() / kFingerStepsPerHz};
    return ifValid(reader.ok() && command.level + 0.5 * command.swing <= kHighestFingerPressure &&
                       command.swingHz <= kFastestSwingHz,
                   FingerCuffMessage{basis, command});
}

QByteArray DescriptionMessage::encode() const {
    const std::size_t listed = listedChannels(description.channels);
    const bool hasGrid = listed < description.channels.size();
    const std::optional<OximeterCurve>& curve = description.oximeterCurve;
    MessageWriter body;
    body.integer(revision, 2).text(description.model).text(description.serialNumber);
    body.integer(countOf(std::chrono::round<SensorTime>(description.backlog)), 4);
    body.integer((description.obeysCuff ? kObeysCuff : 0) | (curve ? kHasCurve : 0) |
                     (description.obeysFingerCuff ? kObeysFingerCuff : 0) | (hasGrid ? kHasGrid : 0),
                 1);
    if (curve) {
        body.real(curve->a).real(curve->b).real(curve->c);
    }
    body.integer(listed, 1);
    for (const SensorChannel& each : std::span(description.channels).first(listed)) {
        writeChannel(body, each);
    }
    if (hasGrid) {
        const GridPlace corner = *placeOfDetector(description.channels.back().channel.name);
        body.integer(static_cast<std::uint64_t>(corner.row) + 1, 1)
            .integer(static_cast<std::uint64_t>(corner.column) + 1, 1);
        writeChannel(body, description.channels[listed]);
    }
    return body.bytes();
}

std::optional<DescriptionMessage> DescriptionMessage::decode(const QByteArray& body) {
    MessageReader reader(body);
    DescriptionMessage message{reader.u16(), {reader.text(), reader.text()}};
    SensorDescription& description = message.description;
    description.backlog = readTime(reader, 4);
    const unsigned flags = reader.u8();
    description.obeysCuff = (flags & kObeysCuff) != 0;
    description.obeysFingerCuff = (flags & kObeysFingerCuff) != 0;
    if ((flags & kHasCurve) != 0) {
        description.oximeterCurve = OximeterCurve{reader.real(), reader.real(), reader.real()};
        if (!std::isfinite(description.oximeterCurve->spo2(1.0))) {
            return std::nullopt;
        }
    }
    for (int count = reader.u8(); count > 0; --count) {
        const std::optional<SensorChannel> channel = readChannel(reader);
        if (!channel) {
            return std::nullopt;
        }
        description.channels.push_back(*channel);
    }
    message.listed = description.channels.size();
    const bool isWhole = (flags & kHasGrid) == 0 || readGrid(reader, description.channels);
    return ifValid(isWhole && reader.ok(), message);
}

QByteArray RecordMessage::encode() const {
    MessageWriter body;
    return body.integer(number, 4).integer(revision, 2).integer(countOf(time), kTimeSize).raw(items).bytes();
}

std::optional<RecordMessage> RecordMessage::decode(const QByteArray& body) {
    MessageReader reader(body);
    const RecordMessage record{reader.u32(), reader.u16(), readTime(reader), reader.rest()};
    return ifValid(reader.ok(), record);
}

} // namespace pulseward::native
