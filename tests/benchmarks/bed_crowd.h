#pragma once

#include "models/ward/message_link.h"

#include <QDateTime>

namespace pulseward {

inline constexpr const char* kBenchmarkWard = "Benchmark";

struct CrowdPlan {
    int firstBed = 1;
    int beds = 0;
    /// Alarms come and go between these two. The beds stay a little longer, for what is still asked of them.
    QDateTime from{};
    QDateTime until{};
};

/// Publishes one simulated patient's real details and states as many beds, each on a link of its own and with
/// alarms of its own. A bed's occurrences are numbered from 1. Returns how many events they had.
std::uint64_t runBedCrowd(const LinkFactory& links, const CrowdPlan& plan);

} // namespace pulseward
