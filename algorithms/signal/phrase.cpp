#include "algorithms/signal/phrase.h"

#include <cmath>

namespace pulseward {
namespace {

std::string englishMeasure(const Measure& measure) {
    std::string whole = std::to_string(std::lround(measure.value));
    switch (measure.quantity) {
    case Quantity::PerMinute:
        return whole + "/min";
    case Quantity::Percent:
        return whole + " %";
    case Quantity::MmHg:
        return whole + " mmHg";
    case Quantity::Seconds:
        return whole + " s";
    case Quantity::Celsius: {
        const long tenths = std::lround(measure.value * 10.0);
        return std::to_string(tenths / 10) + "." + std::to_string(std::abs(tenths % 10)) + " °C";
    }
    case Quantity::Count:
        break;
    }
    return whole;
}

} // namespace

std::string render(const Phrase& phrase, const std::function<std::string(const Text&)>& writeText,
                   const std::function<std::string(const Measure&)>& writeMeasure) {
    const std::string pattern = writeText(phrase.pattern);
    std::string result;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const auto place = static_cast<std::size_t>(pattern[i + 1] - '1');
        if (pattern[i] != '%' || place >= phrase.arguments.size()) {
            result += pattern[i];
            continue;
        }
        const Phrase::Argument& argument = phrase.arguments[place];
        if (const auto* measure = std::get_if<Measure>(&argument)) {
            result += writeMeasure(*measure);
        } else if (const auto* text = std::get_if<Text>(&argument)) {
            result += writeText(*text);
        } else {
            result += std::get<std::string>(argument);
        }
        ++i;
    }
    return result;
}

std::string inEnglish(const Phrase& phrase) {
    return render(
        phrase, [](const Text& text) { return text.english; }, englishMeasure);
}

} // namespace pulseward
