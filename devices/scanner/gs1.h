#pragma once

#include "devices/scanner/scan.h"

#include <optional>

namespace pulseward {

/// Ends a field of a GS1 element string.
constexpr QChar kGs1Separator{0x1d};

/// What a GS1 element string means, in its raw or bracketed form. `declared` says that the symbol was marked
/// as GS1; without that, text that could as well be a plain number gives nothing.
std::optional<Scan> interpretGs1(const QString& text, bool declared);

} // namespace pulseward
