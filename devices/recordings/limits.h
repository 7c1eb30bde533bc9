#pragma once

#include <cstdint>

namespace pulseward {

// Each is far above any real recording, and keeps a corrupt file from exhausting memory or time.
constexpr int kMostChannels = 2048;
constexpr double kHighestRateHz = 100'000.0;
constexpr double kLowestRateHz = 1e-5;
constexpr double kHighestTotalRateHz = 2e6;
constexpr double kLongestRecordingS = 366.0 * 86'400.0;
/// In one WFDB frame or EDF data record, over all channels.
constexpr std::int64_t kMostSamplesPerFrame = 1 << 22;
constexpr std::size_t kMostAnnotations = 5'000'000;
/// A longer jump between rows, data records or segments is a wrong time, not a pause.
constexpr double kLongestGapS = 7.0 * 86'400.0;

} // namespace pulseward
