#pragma once

// The names by which a stay holds enumerators. They never change, and a new one needs a new version of the
// schema. A value that is no enumerator has an empty name.

#include "algorithms/ecg/beat.h"
#include "algorithms/pressure/cuff/cuff_cycle.h"
#include "models/storage/stay.h"

#include <stdexcept>
#include <string_view>
#include <utility>

namespace pulseward {

/// A row of a stay makes no sense. The reader and the writer turn it into a FileError.
struct DamagedRow : std::runtime_error {
    using std::runtime_error::runtime_error;
};

std::string_view storedName(Origin origin);
std::string_view storedName(Role role);
std::string_view storedName(Sex sex);
std::string_view storedName(Vital vital);
std::string_view storedName(Absence absence);
std::string_view storedName(Posture posture);
std::string_view storedName(Activity activity);
std::string_view storedName(BeatKind kind);
std::string_view storedName(Quantity quantity);
std::string_view storedName(AlarmKind kind);
std::string_view storedName(Priority priority);
std::string_view storedName(Outcome outcome);
std::string_view storedName(CuffMethod method);
std::string_view storedName(PressureMethod method);
std::string_view storedName(CycleKind kind);
std::string_view storedName(DiastolicFormula formula);

template <typename Enum>
QString storedText(Enum value) {
    const std::string_view name = storedName(value);
    return QString::fromLatin1(name.data(), std::ssize(name));
}

/// These three throw DamagedRow.
template <typename Enum>
Enum fromStoredText(const QString& text) {
    const std::string wanted = text.toStdString();
    for (int code = 0; !storedName(static_cast<Enum>(code)).empty(); ++code) {
        if (storedName(static_cast<Enum>(code)) == wanted) {
            return static_cast<Enum>(code);
        }
    }
    throw DamagedRow("an unknown name");
}

template <typename Enum>
Enum fromStoredCode(std::int64_t code) {
    if (!std::in_range<std::uint8_t>(code) || storedName(static_cast<Enum>(code)).empty()) {
        throw DamagedRow("an unknown code");
    }
    return static_cast<Enum>(code);
}

Instant fromStoredTime(double second);

/// Ten years. No time in a stay lies further from its beginning, so sums of times cannot overflow.
inline constexpr Duration kLongestStay = 87'660h;

} // namespace pulseward
