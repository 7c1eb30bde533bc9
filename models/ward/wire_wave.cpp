#include "models/ward/wire_json.h"

#include <QtEndian>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace pulseward::wire {
namespace {

constexpr quint8 kWaveFormat = 1;
constexpr quint16 kGap = 0xffff;
constexpr double kHighestStep = kGap - 1;
/// Anything larger is sent as a gap, so that a block's range cannot overflow.
constexpr double kLargestSample = 1e30;
/// Ten years at 1 MHz is less, and a double still counts it exactly.
constexpr qint64 kLatestSample = 1LL << 52;

template <typename Number>
void append(QByteArray& bytes, Number number) {
    std::array<char, sizeof(Number)> little{};
    qToLittleEndian(number, little.data());
    bytes.append(little.data(), std::ssize(little));
}

class ByteReader {
public:
    explicit ByteReader(QByteArrayView bytes) : rest_(bytes) {}

    QByteArrayView take(qsizetype count) {
        if (count > rest_.size()) {
            throw MalformedPayload("it is cut short");
        }
        const QByteArrayView taken = rest_.first(count);
        rest_ = rest_.sliced(count);
        return taken;
    }
    template <typename Number>
    Number take() {
        return qFromLittleEndian<Number>(take(sizeof(Number)).data());
    }

private:
    QByteArrayView rest_;
};

bool isSample(double value) {
    return std::abs(value) <= kLargestSample;
}

void appendBlock(QByteArray& bytes, const SampleBlock& block) {
    double lowest = kLargestSample;
    double highest = -kLargestSample;
    for (const double value : block.values) {
        if (isSample(value)) {
            lowest = std::min(lowest, value);
            highest = std::max(highest, value);
        }
    }
    const double range = highest - lowest;
    const double step =
        range > kHighestStep * std::numeric_limits<double>::min() ? range / kHighestStep : 0.0;
    append(bytes, static_cast<quint16>(block.channel));
    append(bytes, static_cast<quint16>(block.values.size()));
    append(bytes, static_cast<qint64>(block.first));
    append(bytes, range < 0.0 ? 0.0 : lowest);
    append(bytes, step);
    for (const double value : block.values) {
        if (!isSample(value)) {
            append(bytes, kGap);
        } else {
            append(bytes, static_cast<quint16>(step > 0.0 ? std::lround((value - lowest) / step) : 0));
        }
    }
}

SampleBlock readBlock(ByteReader& bytes, std::size_t mostSamples) {
    SampleBlock block;
    block.channel = bytes.take<quint16>();
    const std::size_t count = bytes.take<quint16>();
    block.first = bytes.take<qint64>();
    const auto lowest = bytes.take<double>();
    const auto step = bytes.take<double>();
    if (count > mostSamples || block.first < 0 || block.first > kLatestSample || !isSample(lowest) ||
        !isSample(step)) {
        ObjectReader::refuse("block");
    }
    block.values.reserve(count);
    while (block.values.size() < count) {
        const auto steps = bytes.take<quint16>();
        block.values.push_back(steps == kGap ? kMissing : lowest + steps * step);
    }
    return block;
}

} // namespace

QByteArray encode(const Wave& wave) {
    const QByteArray session = wave.session.toUtf8();
    QByteArray bytes;
    append(bytes, kWaveFormat);
    append(bytes, static_cast<quint8>(session.size()));
    bytes.append(session);
    append(bytes, static_cast<quint64>(wave.revision));
    append(bytes, static_cast<quint16>(wave.blocks.size()));
    for (const SampleBlock& block : wave.blocks) {
        appendBlock(bytes, block);
    }
    return bytes;
}

void read(const QByteArray& payload, Wave& wave) {
    ByteReader bytes(payload);
    if (bytes.take<quint8>() != kWaveFormat) {
        ObjectReader::refuse("format");
    }
    wave.session = QString::fromUtf8(bytes.take(bytes.take<quint8>()));
    if (wave.session.isEmpty() || wave.session.size() > kLongestId) {
        ObjectReader::refuse("session");
    }
    wave.revision = bytes.take<quint64>();
    const std::size_t blocks = bytes.take<quint16>();
    if (blocks > kMostBlocks) {
        throw MalformedPayload("it is too large");
    }
    for (std::size_t samples = 0; wave.blocks.size() < blocks; samples += wave.blocks.back().values.size()) {
        wave.blocks.push_back(readBlock(bytes, kMostSamples - samples));
    }
}

} // namespace pulseward::wire
