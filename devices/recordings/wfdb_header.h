#pragma once

#include <QDateTime>

#include <optional>
#include <vector>

namespace pulseward {

struct WfdbSignal {
    /// The path of its signal file; empty for a signal that has no samples.
    QString file;
    int format = 0;
    int samplesPerFrame = 1;
    /// By how many frames its samples lag in the file.
    int skew = 0;
    std::int64_t offset = 0;
    double gain = 0.0;
    double baseline = 0.0;
    std::int32_t initialValue = 0;
    std::optional<std::uint16_t> checksum;
    QString unit;
    QString name;
};

struct WfdbSegment {
    /// The path of its header; empty for a gap.
    QString header;
    std::int64_t frames = 0;
};

/// A .hea file. It lists either signals or segments.
struct WfdbHeader {
    QString path;
    double frameRateHz = 0.0;
    std::optional<std::int64_t> frames;
    QDateTime start;
    std::vector<WfdbSignal> signalList;
    std::vector<WfdbSegment> segments;
};

/// Throws FileError.
WfdbHeader readWfdbHeader(const QString& path);

/// The path of the file `name` in the folder of `path`, in another letter case if only that exists.
QString siblingFile(const QString& path, const QString& name);

} // namespace pulseward
