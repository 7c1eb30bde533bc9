#pragma once

#include <functional>
#include <string>
#include <variant>
#include <vector>

namespace pulseward {

/// English text that the screen translates. Qt Linguist finds it by the mark PULSEWARD_TEXT.
struct Text {
    std::string english;

    bool operator==(const Text&) const = default;
};

#define PULSEWARD_TEXT(english) (::pulseward::Text{english})

enum class Quantity { Count, PerMinute, Percent, Celsius, MmHg, Seconds };

/// A number that the screen shows in the user's unit and language.
struct Measure {
    double value = 0.0;
    Quantity quantity = Quantity::Count;

    bool operator==(const Measure&) const = default;
};

/// Plain words from the engine, such as an alarm's reason: a pattern with %1 to %9, and what goes in those
/// places.
struct Phrase {
    /// A std::string is a name that is never translated, such as a channel's.
    using Argument = std::variant<Measure, Text, std::string>;

    Text pattern;
    std::vector<Argument> arguments{};

    bool operator==(const Phrase&) const = default;
};

/// Fills in a phrase, given how to write its texts and its numbers.
std::string render(const Phrase& phrase, const std::function<std::string(const Text&)>& writeText,
                   const std::function<std::string(const Measure&)>& writeMeasure);

/// The phrase as files hold it: in English and the engine's units, whatever the locale.
std::string inEnglish(const Phrase& phrase);

} // namespace pulseward
