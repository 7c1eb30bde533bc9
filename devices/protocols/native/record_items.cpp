#include "devices/protocols/native/record_items.h"

#include "devices/protocols/native/fields.h"

namespace pulseward::native {
namespace {

/// In place of a channel's number.
constexpr std::uint8_t kCuffReadingItem = 255;
/// Short records are less often damaged, and cheaper to send again.
constexpr qsizetype kFullRecordBytes = 1000;
constexpr std::size_t kMostSamplesInItem = 120;
/// The difference of two such counts still fits a varint.
constexpr double kMostSteps = 1e13;
constexpr double kTenthsPerMmHg = 10.0;
/// Allows for rounding at a record's end. A sample further ahead is a miscount, and would hide those after
/// it.
constexpr Duration kMostAheadOfRecord = 1s;

QByteArray packSamples(std::size_t channel, std::int64_t first, std::span<const double> values,
                       std::optional<double> step) {
    MessageWriter item;
    item.integer(channel, 1).varint(static_cast<std::uint64_t>(first)).integer(values.size(), 1);
    std::int64_t last = 0;
    for (const double value : values) {
        if (!step) {
            item.real(value);
        } else if (std::abs(value / *step) <= kMostSteps) {
            const std::int64_t change = std::llround(value / *step) - last;
            item.varint(static_cast<std::uint64_t>(change < 0 ? -2 * change : 2 * change + 1));
            last += change;
        } else {
            item.varint(0);
        }
    }
    return item.bytes();
}

SampleBlock unpackSamples(MessageReader& reader, std::size_t channel, std::optional<double> step) {
    SampleBlock block{channel, reader.varint(), std::vector<double>(reader.u8(), kMissing)};
    std::int64_t steps = 0;
    for (double& sample : block.values) {
        double value = kMissing;
        if (!step) {
            value = reader.real();
        } else if (const std::int64_t code = reader.varint(); code != 0) {
            steps += code % 2 == 0 ? -code / 2 : code / 2;
            value = static_cast<double>(steps) * *step;
        }
        sample = std::isfinite(value) ? value : kMissing;
    }
    return block;
}

QByteArray packReading(const CuffReading& reading) {
    MessageWriter item;
    item.integer(kCuffReadingItem, 1);
    for (const Pressure pressure :
         {reading.sys, reading.dia, reading.map.value_or(0_mmHg), reading.sd.value_or(0_mmHg)}) {
        item.integer(static_cast<std::uint64_t>(std::llround(pressure.mmHg * kTenthsPerMmHg)), 2);
    }
    return item.bytes();
}

CuffReading unpackReading(MessageReader& reader) {
    const auto pressure = [&] { return Pressure{reader.u16() / kTenthsPerMmHg}; };
    const auto ifGiven = [](Pressure value) { return value > 0_mmHg ? std::optional(value) : std::nullopt; };
    return {.time = {},
            .sys = pressure(),
            .dia = pressure(),
            .map = ifGiven(pressure()),
            .sd = ifGiven(pressure())};
}

} // namespace

std::vector<QByteArray> packItems(const Delivery& delivery, const std::vector<SensorChannel>& channels) {
    std::vector<QByteArray> records(1);
    const auto add = [&](const QByteArray& item) {
        if (records.back().size() + item.size() > kFullRecordBytes) {
            records.emplace_back();
        }
        records.back().append(item);
    };
    for (const SampleBlock& block : delivery.blocks) {
        for (std::size_t at = 0; at < block.values.size(); at += kMostSamplesInItem) {
            const std::size_t count = std::min(kMostSamplesInItem, block.values.size() - at);
            add(packSamples(block.channel, block.first + static_cast<std::int64_t>(at),
                            std::span(block.values).subspan(at, count),
                            channels.at(block.channel).channel.resolution));
        }
    }
    for (const CuffReading& reading : delivery.cuffReadings) {
        add(packReading(reading));
    }
    return records;
}

std::optional<Delivery> unpackItems(const RecordMessage& record, const std::vector<SensorChannel>& channels) {
    Delivery delivery;
    MessageReader reader(record.items);
    while (reader.ok() && reader.left() > 0) {
        const std::size_t number = reader.u8();
        if (number == kCuffReadingItem) {
            delivery.cuffReadings.push_back(unpackReading(reader));
            continue;
        }
        if (number >= channels.size()) {
            return std::nullopt;
        }
        const Channel& channel = channels[number].channel;
        SampleBlock block = unpackSamples(reader, number, channel.resolution);
        if (block.first + std::ssize(block.values) >
            samplesBefore(Instant(record.time + kMostAheadOfRecord), channel.rateHz)) {
            return std::nullopt;
        }
        delivery.blocks.push_back(std::move(block));
    }
    return reader.ok() ? std::optional(std::move(delivery)) : std::nullopt;
}

} // namespace pulseward::native
