#include "algorithms/signal/memo.h"

#include <charconv>
#include <cmath>
#include <cstdint>
#include <sstream>

namespace pulseward {
namespace {

/// Raise the version when a row changes its meaning, as it does if pulses come to be timed in another way.
constexpr std::string_view kFirstLine = "pulseward-calibration 1\n";
constexpr std::string_view kCheck = "check ";

/// FNV-1a, which unlike std::hash is the same in every build.
std::uint32_t hashOf(std::string_view text) {
    constexpr std::uint32_t kOffsetBasis = 2166136261U;
    constexpr std::uint32_t kPrime = 16777619U;
    std::uint32_t hash = kOffsetBasis;
    for (const char c : text) {
        hash = (hash ^ static_cast<unsigned char>(c)) * kPrime;
    }
    return hash;
}

std::string lastLineFor(std::string_view body) {
    return std::string(kCheck) + std::to_string(hashOf(body)) + '\n';
}

/// The shortest text that reads back as the same number, in any locale.
std::string spelt(double number) {
    std::array<char, 32> letters{};
    return {letters.data(), std::to_chars(letters.data(), letters.data() + letters.size(), number).ptr};
}

std::optional<double> finiteNumber(const std::string& word) {
    double number = 0.0;
    const char* end = word.data() + word.size();
    const auto result = std::from_chars(word.data(), end, number);
    return result.ec == std::errc() && result.ptr == end && std::isfinite(number) ? std::optional(number)
                                                                                  : std::nullopt;
}

} // namespace

Memo::Memo(std::string_view text, Duration ago) : written_(-ago) {
    const std::string_view body = text.substr(0, text.rfind(kCheck));
    if (!body.starts_with(kFirstLine) || text.substr(body.size()) != lastLineFor(body)) {
        return;
    }
    std::istringstream lines{std::string(body.substr(kFirstLine.size()))};
    for (std::string line; std::getline(lines, line);) {
        std::istringstream words(line);
        std::string name;
        words >> name;
        for (std::string word; words >> word;) {
            const std::optional<double> number = finiteNumber(word);
            if (!number) {
                rows_.clear();
                return;
            }
            rows_[name].push_back(*number);
        }
    }
}

std::string Memo::text() const {
    if (rows_.empty()) {
        return {};
    }
    std::string body(kFirstLine);
    for (const auto& [name, numbers] : rows_) {
        body += name;
        for (const double number : numbers) {
            body += ' ' + spelt(number);
        }
        body += '\n';
    }
    return body + lastLineFor(body);
}

double fingerprint(const Channels& channels, std::span<const Role> roles) {
    std::string words;
    for (const Role role : roles) {
        for (const Channel& channel : channels) {
            if (channel.role == role) {
                words += channel.name + '\t' + channel.unit + '\t' + spelt(channel.rateHz) + '\t';
            }
        }
        words += '\n';
    }
    return hashOf(words);
}

} // namespace pulseward
