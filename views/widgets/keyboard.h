#pragma once

#include <QWidget>

#include <functional>

namespace pulseward {

struct TextEntry {
    QString title;
    QString text{};
    /// Shows dots, and starts on the digits.
    bool secret = false;
    std::function<void(const QString&)> done{};
    std::function<void()> cancelled{};
    /// Starts each word with a capital.
    bool isName = false;
    bool startsOnDigits = false;
};

/// A line of text with a touch keyboard, which fits from 320 pixels wide. A real keyboard works too.
QWidget* newKeyboard(TextEntry entry);

} // namespace pulseward
