#include "models/storage/wave_codec.h"

#include "algorithms/signal/samples.h"
#include "models/storage/wave_flac.h"
#include "models/storage/wave_grid.h"

#include <QtEndian>

#include <algorithm>
#include <bit>
#include <numeric>

namespace pulseward {
namespace {

enum class Coding : std::uint8_t { Plain = 0, Counts = 1, Deflated = 2, DeflatedPlanes = 3 };

using CountSeries = std::vector<double>;
constexpr qsizetype kValueBytes = sizeof(double);

template <typename Number>
void put(QByteArray& bytes, Number number) {
    bytes.resize(bytes.size() + qsizetype{sizeof number});
    qToLittleEndian(number, bytes.data() + bytes.size() - sizeof number);
}

void putPart(QByteArray& bytes, const QByteArray& part) {
    put(bytes, static_cast<std::uint32_t>(part.size()));
    bytes += part;
}

/// Takes from the front of some bytes. Past their end it gives zeros and empty parts.
struct Fields {
    QByteArrayView rest;

    template <typename Number>
    Number take() {
        const QByteArrayView bytes = takeBytes(sizeof(Number));
        return bytes.isEmpty() ? Number{} : qFromLittleEndian<Number>(bytes.data());
    }
    QByteArray takePart() { return takeBytes(take<std::uint32_t>()).toByteArray(); }
    QByteArrayView takeBytes(qsizetype size) {
        const QByteArrayView taken = size <= rest.size() ? rest.first(size) : QByteArrayView();
        rest = rest.sliced(std::min(size, rest.size()));
        return taken;
    }
};

QByteArray framed(Coding coding, std::size_t count, const QByteArray& body) {
    QByteArray bytes;
    put(bytes, static_cast<std::uint8_t>(coding));
    put(bytes, static_cast<std::uint32_t>(count));
    bytes += body;
    put(bytes, qChecksum(bytes));
    return bytes;
}

/// The bytes grow only as far as the last bit that is set.
void setBit(QByteArray& bits, std::size_t index) {
    const auto byte = static_cast<qsizetype>(index / 8);
    bits.append(byte + 1 - bits.size(), '\0');
    bits[byte] = static_cast<char>(bits[byte] | (1 << (index % 8)));
}

bool bitAt(const QByteArray& bits, std::size_t index) {
    const auto byte = static_cast<qsizetype>(index / 8);
    return byte < bits.size() && (bits[byte] & (1 << (index % 8))) != 0;
}

std::optional<QByteArray> inflated(const QByteArray& bytes, std::size_t mostBytes) {
    if (bytes.isEmpty()) {
        return bytes;
    }
    if (bytes.size() <= 4 || qFromBigEndian<std::uint32_t>(bytes.constData()) > mostBytes) {
        return std::nullopt;
    }
    const QByteArray result = qUncompress(bytes);
    return result.isEmpty() ? std::nullopt : std::optional(result);
}

QByteArray bytesOf(std::span<const double> values) {
    QByteArray bytes(std::ssize(values) * kValueBytes, Qt::Uninitialized);
    if (!values.empty()) {
        qToLittleEndian<double>(values.data(), std::ssize(values), bytes.data());
    }
    return bytes;
}

std::optional<CountSeries> valuesOf(QByteArrayView bytes, std::size_t count) {
    CountSeries values(count);
    if (bytes.size() != std::ssize(values) * kValueBytes) {
        return std::nullopt;
    }
    if (!values.empty()) {
        qFromLittleEndian<double>(bytes.data(), std::ssize(values), values.data());
    }
    return values;
}

QByteArray transposed(const QByteArray& bytes, qsizetype columns) {
    QByteArray result(bytes.size(), '\0');
    char* next = result.data();
    for (qsizetype column = 0; column < columns; ++column) {
        for (qsizetype i = column; i < bytes.size(); i += columns) {
            *next++ = bytes[i];
        }
    }
    return result;
}

std::optional<QByteArray> packCounts(std::span<const double> values, WaveGridFinder& finder) {
    CountSeries present;
    present.reserve(values.size());
    QByteArray gaps;
    QByteArray negativeZeros;
    std::size_t zeros = 0;
    for (std::size_t i = 0; i < values.size(); ++i) {
        if (std::bit_cast<std::uint64_t>(values[i]) == std::bit_cast<std::uint64_t>(kMissing)) {
            setBit(gaps, i);
            continue;
        }
        present.push_back(values[i]);
        if (values[i] == 0.0) {
            if (std::signbit(values[i])) {
                setBit(negativeZeros, zeros);
            }
            ++zeros;
        }
    }
    const auto counted = present.empty() ? std::nullopt : finder.count(present);
    if (!counted) {
        return std::nullopt;
    }
    const auto [lowest, highest] = std::ranges::minmax(counted->counts);
    std::int64_t stride = 0;
    for (std::size_t i = 0; i < present.size() && stride != 1; ++i) {
        stride = std::gcd(stride, counted->counts[i] - lowest);
    }
    stride = std::max<std::int64_t>(stride, 1);
    const std::int64_t range = (highest - lowest) / stride;
    if (range > std::numeric_limits<std::int32_t>::max()) {
        return std::nullopt;
    }
    const std::int64_t base = lowest + range / 2 * stride;
    std::vector<std::int32_t> numbers(present.size());
    std::ranges::transform(counted->counts, numbers.begin(), [&](std::int64_t count) {
        return static_cast<std::int32_t>(stride == 1 ? count - base : (count - base) / stride);
    });
    const auto flac = toFlac(numbers);
    if (!flac) {
        return std::nullopt;
    }
    QByteArray body;
    put(body, static_cast<std::uint8_t>(counted->grid.kind));
    put(body, counted->grid.factor);
    put(body, counted->grid.origin);
    put(body, base);
    put(body, stride);
    putPart(body, gaps.isEmpty() ? gaps : qCompress(gaps));
    putPart(body, negativeZeros.isEmpty() ? negativeZeros : qCompress(negativeZeros));
    return body + *flac;
}

std::optional<CountSeries> readCounts(Fields fields, std::size_t count) {
    const WaveGrid grid{static_cast<WaveGrid::Kind>(fields.take<std::uint8_t>()), fields.take<double>(),
                        fields.take<double>()};
    const auto base = static_cast<double>(fields.take<std::int64_t>());
    const auto stride = static_cast<double>(fields.take<std::int64_t>());
    const auto gaps = inflated(fields.takePart(), count);
    const auto negativeZeros = inflated(fields.takePart(), count);
    if (!gaps || !negativeZeros || grid.kind < WaveGrid::Kind::TimesStep ||
        grid.kind > WaveGrid::Kind::FromOrigin) {
        return std::nullopt;
    }
    std::size_t present = count;
    for (std::size_t i = 0; i < count && !gaps->isEmpty(); ++i) {
        present -= bitAt(*gaps, i) ? 1U : 0U;
    }
    const auto numbers = fromFlac(fields.rest.toByteArray(), present);
    if (!numbers) {
        return std::nullopt;
    }
    CountSeries values(count, kMissing);
    auto number = numbers->begin();
    std::size_t zeros = 0;
    for (std::size_t i = 0; i < count; ++i) {
        if (present == count || !bitAt(*gaps, i)) {
            values[i] = grid.valueOf(base + stride * *number++);
            if (values[i] == 0.0) {
                values[i] = bitAt(*negativeZeros, zeros++) ? -0.0 : 0.0;
            }
        }
    }
    return values;
}

} // namespace

QByteArray plainSeries(std::span<const double> values) {
    return framed(Coding::Plain, values.size(), bytesOf(values));
}

QByteArray packedSeries(std::span<const double> values, WaveGridFinder& finder) {
    if (const auto body = packCounts(values, finder)) {
        return framed(Coding::Counts, values.size(), *body);
    }
    // Values that recur deflate best whole; those that do not, with their like bytes side by side.
    constexpr int kEffort = 3;
    const QByteArray bytes = bytesOf(values);
    const QByteArray whole = qCompress(bytes, kEffort);
    const QByteArray planes = qCompress(transposed(bytes, kValueBytes), kEffort);
    return whole.size() <= planes.size() ? framed(Coding::Deflated, values.size(), whole)
                                         : framed(Coding::DeflatedPlanes, values.size(), planes);
}

std::optional<CountSeries> readSeries(const QByteArray& bytes, std::size_t count) {
    Fields frame{bytes};
    Fields fields{frame.takeBytes(std::max<qsizetype>(bytes.size() - 2, 0))};
    if (frame.take<std::uint16_t>() != qChecksum(fields.rest)) {
        return std::nullopt;
    }
    const auto coding = static_cast<Coding>(fields.take<std::uint8_t>());
    if (fields.take<std::uint32_t>() != count) {
        return std::nullopt;
    }
    switch (coding) {
    case Coding::Plain:
        return valuesOf(fields.rest, count);
    case Coding::Counts:
        return readCounts(fields, count);
    case Coding::Deflated:
    case Coding::DeflatedPlanes:
        const QByteArray body =
            inflated(fields.rest.toByteArray(), count * sizeof(double)).value_or(QByteArray());
        return valuesOf(coding == Coding::Deflated ? body : transposed(body, static_cast<qsizetype>(count)),
                        count);
    }
    return std::nullopt;
}

} // namespace pulseward
