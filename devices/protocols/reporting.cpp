#include "devices/protocols/reporting.h"

#include <algorithm>

namespace pulseward {
namespace {

/// Shorter than a cuff's cycle, so each reading that is left out gets its own warning.
constexpr Duration kRepeatWarningAfter = 20s;

} // namespace

void addSample(SensorNews& news, std::size_t channel, std::int64_t number, double value) {
    const auto last = std::find_if(news.samples.rbegin(), news.samples.rend(),
                                   [&](const SampleBlock& block) { return block.channel == channel; });
    if (last != news.samples.rend() && last->first + std::ssize(last->values) == number) {
        last->values.push_back(value);
    } else {
        news.samples.push_back({channel, number, {value}});
    }
}

void WarningThrottle::warn(const char* text, const LinkTime& time, SensorNews& news) {
    if (!lastGiven_.contains(text) || time.steady - lastGiven_.value(text) >= kRepeatWarningAfter) {
        lastGiven_.insert(text, time.steady);
        news.warnings << QString::fromUtf8(text);
    }
}

} // namespace pulseward
