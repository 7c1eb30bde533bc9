#pragma once

#include <QByteArray>

#include <array>

namespace pulseward::edf {

/// The header has one block about the file and then one for each signal.
constexpr int kBlockBytes = 256;

// A header's fields, in the order in which they are stored, and their widths.
enum FileField {
    Version,
    Patient,
    Recording,
    Date,
    Time,
    HeaderBytes,
    Variant,
    Records,
    RecordLength,
    SignalCount
};
constexpr std::array<int, 10> kFileWidths{8, 80, 80, 8, 8, 8, 44, 8, 8, 4};
enum SignalField {
    Label,
    Transducer,
    Unit,
    PhysicalMin,
    PhysicalMax,
    DigitalMin,
    DigitalMax,
    Filters,
    Samples,
    Spare
};
constexpr std::array<int, 10> kSignalWidths{16, 80, 8, 8, 8, 8, 8, 80, 8, 32};

using Fields = std::array<QByteArray, 10>;

constexpr const char* kBdfVersion = "\xFF"
                                    "BIOSEMI";

/// A two-digit year stands for one of the hundred from this.
constexpr int kFirstYear = 1985;

// These end the parts of an annotation.
constexpr char kOnsetEnd = 21;
constexpr char kTextEnd = 20;

// EDF has no missing value and only whole data records. Pulseward says in a signal's transducer field that
// the digital minimum means missing, and tells other programs of each gap and of the true end by annotations.
constexpr const char* kMissingNotice = "The digital minimum marks a missing sample";
constexpr const char* kGapPrefix = "Signal missing: ";
constexpr const char* kEndText = "Recording ends";

} // namespace pulseward::edf
