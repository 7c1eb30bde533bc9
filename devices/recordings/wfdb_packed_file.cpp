#include "devices/file_error.h"
#include "devices/recordings/little_endian.h"
#include "devices/recordings/wfdb_signal_file.h"
#include "devices/text/text_file.h"

#include <algorithm>
#include <array>

namespace pulseward {
namespace {

/// A format stores `samples` values of `bits` bits in each pack of `bytes` bytes.
struct Packing {
    int format;
    int bits;
    int bytes;
    int samples;

    /// The last pack of a file may be incomplete.
    std::int64_t samplesIn(std::int64_t size) const {
        const std::int64_t rest = size % bytes;
        return size / bytes * samples + (format == 310 ? rest / 2 : rest * 8 / bits);
    }
};

constexpr int kDifferenceFormat = 8;
constexpr std::array<Packing, 10> kPackings{{{8, 8, 1, 1},
                                             {16, 16, 2, 1},
                                             {24, 24, 3, 1},
                                             {32, 32, 4, 1},
                                             {61, 16, 2, 1},
                                             {80, 8, 1, 1},
                                             {160, 16, 2, 1},
                                             {212, 12, 3, 2},
                                             {310, 10, 4, 3},
                                             {311, 10, 4, 3}}};

std::array<std::uint32_t, 3> unpack(int format, std::uint32_t pack) {
    switch (format) {
    case 61:
        return {pack << 8 | pack >> 8};
    case 80:
        return {pack ^ 0x80U};
    case 160:
        return {pack ^ 0x8000U};
    case 212:
        return {pack, (pack >> 4 & 0xF00U) | pack >> 16};
    case 310:
        return {pack >> 1, pack >> 17, (pack >> 11 & 0x1FU) | (pack >> 27) << 5};
    case 311:
        return {pack, pack >> 10, pack >> 20};
    default:
        return {pack};
    }
}

class PackedFile : public WfdbSignalFile {
public:
    PackedFile(std::span<const WfdbSignal> group, const Packing& packing)
        : file_(group[0].file), packing_(packing), offset_(group[0].offset) {
        openForReading(file_);
        file_.seek(offset_);
        for (const WfdbSignal& signal : group) {
            signalOfSlot_.insert(signalOfSlot_.end(), static_cast<std::size_t>(signal.samplesPerFrame),
                                 levels_.size());
            levels_.push_back(static_cast<std::uint32_t>(signal.initialValue));
        }
    }

    std::optional<std::int64_t> frames() const override {
        return packing_.samplesIn(std::max<std::int64_t>(0, file_.size() - offset_)) /
               std::ssize(signalOfSlot_);
    }

    std::int32_t invalidValue() const override {
        return packing_.format == kDifferenceFormat ? INT32_MIN : INT32_MIN >> (32 - packing_.bits);
    }

    bool append(std::vector<std::int32_t>& values) override {
        constexpr qint64 kPacksPerRead = 4096;
        QByteArray bytes = file_.read(kPacksPerRead * packing_.bytes);
        if (file_.error() != QFile::NoError) {
            throw FileError(file_.fileName(), "cannot be read: " + file_.errorString());
        }
        const std::size_t first = values.size();
        values.resize(first + static_cast<std::size_t>(packing_.samplesIn(bytes.size())));
        bytes.append(packing_.bytes, '\0');
        const char* pack = bytes.constData();
        for (std::size_t i = first; i < values.size(); pack += packing_.bytes) {
            const auto raw = unpack(packing_.format, readUnsigned(pack, packing_.bytes));
            for (int k = 0; k < packing_.samples && i < values.size(); ++k) {
                values[i++] = signExtended(raw[static_cast<std::size_t>(k)], packing_.bits);
            }
        }
        if (packing_.format == kDifferenceFormat) {
            for (std::int32_t& value : std::span(values).subspan(first)) {
                value = static_cast<std::int32_t>(levels_[signalOfSlot_[slot_]] +=
                                                  static_cast<std::uint32_t>(value));
                slot_ = (slot_ + 1) % signalOfSlot_.size();
            }
        }
        return values.size() > first;
    }

private:
    QFile file_;
    Packing packing_;
    std::int64_t offset_;
    std::vector<std::size_t> signalOfSlot_;
    std::size_t slot_ = 0;
    /// Each signal's running sum, for the format that stores differences.
    std::vector<std::uint32_t> levels_;
};

} // namespace

std::unique_ptr<WfdbSignalFile> openPackedSignalFile(std::span<const WfdbSignal> group) {
    const auto* packing = std::ranges::find(kPackings, group[0].format, &Packing::format);
    if (packing == kPackings.end()) {
        throw FileError(group[0].file, QString("%1 is not a WFDB signal format").arg(group[0].format));
    }
    return std::make_unique<PackedFile>(group, *packing);
}

} // namespace pulseward
