#include "devices/simulator/random.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <vector>

namespace pulseward {
namespace {

std::mt19937_64 seededEngine(std::uint64_t seed, std::string_view part) {
    std::vector<std::uint64_t> words(part.begin(), part.end());
    words.insert(words.end(), {seed, seed >> 32});
    std::seed_seq sequence(words.begin(), words.end());
    return std::mt19937_64(sequence);
}

} // namespace

Random::Random(std::uint64_t seed, std::string_view part) : engine_(seededEngine(seed, part)) {}

double Random::uniform() {
    return static_cast<double>(engine_() >> 11) * 0x1p-53;
}

double Random::normal() {
    // The sum of four uniform numbers, cut from one draw, has mean 2 and variance 1/3.
    constexpr std::uint64_t kMask = 0xffff;
    const std::uint64_t bits = engine_();
    const auto sum =
        static_cast<int>((bits & kMask) + (bits >> 16 & kMask) + (bits >> 32 & kMask) + (bits >> 48));
    return (sum * (1.0 / kMask) - 2.0) * std::numbers::sqrt3;
}

Wander::Wander(std::uint64_t seed, std::string_view part, Duration period)
    : random_(seed, part), period_(period), to_(random_.normal()) {}

double Wander::at(Instant time) {
    while (time - start_ >= period_) {
        start_ += period_;
        from_ = to_;
        to_ = 0.6 * from_ + 0.8 * random_.normal(); // 0.6² + 0.8² = 1 keeps the variance.
    }
    return from_ + (to_ - from_) * smoothStep((time - start_) / period_);
}

double smoothStep(double x) {
    x = std::clamp(x, 0.0, 1.0);
    return x * x * (3.0 - 2.0 * x);
}

} // namespace pulseward
