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
/// Keeps the sum of a faulty item from overflowing.
constexpr std::int64_t kFarthestStep = std::int64_t{1} << 60;
constexpr double kTenthsPerMmHg = 10.0;
/// Allows for rounding at a record's end. A sample further ahead is a miscount, and would hide those after
/// it.
constexpr Duration kMostAheadOfRecord = 1s;

/// `last` is the item's last value, in steps.
void packValues(MessageWriter& item, std::span<const double> values, std::optional<double> step,
                std::int64_t& last) {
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
}

void unpackValues(MessageReader& reader, std::span<double> values, std::optional<double> step,
                  std::int64_t& last) {
    for (double& sample : values) {
        double value = kMissing;
        if (!step) {
            value = reader.real();
        } else if (const std::int64_t code = reader.varint(); code != 0) {
            last = std::clamp<std::int64_t>(last + (code % 2 == 0 ? -code / 2 : code / 2), -kFarthestStep,
                                            kFarthestStep);
            value = static_cast<double>(last) * *step;
        }
        sample = std::isfinite(value) ? value : kMissing;
    }
}

/// The item for `count` samples, from `at` on, of one listed channel or of a run of a grid's detectors.
QByteArray packSamples(std::span<const SampleBlock> run, std::size_t at, std::size_t count,
                       const DescriptionMessage& described) {
    const SampleBlock& first = run.front();
    MessageWriter item;
    item.integer(std::min(first.channel, described.listed), 1);
    item.varint(static_cast<std::uint64_t>(first.first) + at).integer(count, 1);
    if (first.channel >= described.listed) {
        item.integer(first.channel - described.listed, 2).integer(run.size(), 1);
    }
    std::int64_t last = 0;
    for (const SampleBlock& block : run) {
        packValues(item, std::span(block.values).subspan(at, count),
                   described.description.channels.at(block.channel).channel.resolution, last);
    }
    return item.bytes();
}

/// The blocks at the front that can share an item.
std::span<const SampleBlock> firstRun(std::span<const SampleBlock> blocks, std::size_t listed) {
    const SampleBlock& first = blocks.front();
    std::size_t length = 1;
    while (first.channel >= listed && length < blocks.size() &&
           (length + 1) * std::max<std::size_t>(1, first.values.size()) <= kMostSamplesInItem &&
           blocks[length].channel == first.channel + length && blocks[length].first == first.first &&
           blocks[length].values.size() == first.values.size()) {
        ++length;
    }
    return blocks.first(length);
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

std::vector<QByteArray> packItems(const Delivery& delivery, const DescriptionMessage& described) {
    // A monitor that knows no grids drops the records that hold one, so they hold nothing else.
    std::vector<QByteArray> records(1);
    std::vector<QByteArray> gridRecords;
    const auto add = [](std::vector<QByteArray>& to, const QByteArray& item) {
        if (to.empty() || to.back().size() + item.size() > kFullRecordBytes) {
            to.emplace_back();
        }
        to.back().append(item);
    };
    for (std::span<const SampleBlock> left = delivery.blocks; !left.empty();) {
        const std::span<const SampleBlock> run = firstRun(left, described.listed);
        const std::size_t length = run.front().values.size();
        for (std::size_t at = 0; at < length; at += kMostSamplesInItem) {
            add(run.front().channel < described.listed ? records : gridRecords,
                packSamples(run, at, std::min(kMostSamplesInItem, length - at), described));
        }
        left = left.subspan(run.size());
    }
    for (const CuffReading& reading : delivery.cuffReadings) {
        add(records, packReading(reading));
    }
    records.insert(records.end(), gridRecords.begin(), gridRecords.end());
    return records;
}

std::optional<Delivery> unpackItems(const RecordMessage& record, const DescriptionMessage& described) {
    const std::vector<SensorChannel>& channels = described.description.channels;
    Delivery delivery;
    MessageReader reader(record.items);
    while (reader.ok() && reader.left() > 0) {
        const std::size_t number = reader.u8();
        if (number == kCuffReadingItem) {
            delivery.cuffReadings.push_back(unpackReading(reader));
            continue;
        }
        const std::int64_t first = reader.varint();
        const std::size_t count = reader.u8();
        const bool isGrid = number == described.listed;
        const std::size_t from = number + (isGrid ? reader.u16() : 0U);
        const std::size_t end = from + (isGrid ? reader.u8() : 1U);
        if (number > described.listed || from >= end || end > channels.size() ||
            first + static_cast<std::int64_t>(count) >
                samplesBefore(Instant(record.time + kMostAheadOfRecord), channels[from].channel.rateHz)) {
            return std::nullopt;
        }
        std::int64_t last = 0;
        for (std::size_t channel = from; channel < end && reader.ok(); ++channel) {
            SampleBlock& block =
                delivery.blocks.emplace_back(SampleBlock{channel, first, std::vector(count, kMissing)});
            unpackValues(reader, block.values, channels[channel].channel.resolution, last);
        }
    }
    return reader.ok() ? std::optional(std::move(delivery)) : std::nullopt;
}

} // namespace pulseward::native
