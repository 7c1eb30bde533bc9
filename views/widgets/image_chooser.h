#pragma once

#include <QWidget>

#include <functional>

namespace pulseward {

struct ImageChoice {
    std::function<void(const QString&)> chosen;
    std::function<void()> cancelled;
    /// The user would rather type a path, from this folder on.
    std::function<void(const QString&)> typePath;
};

/// Lists the pictures and folders in a folder, as buttons.
QWidget* newImageChooser(const QString& folder, ImageChoice choice);

} // namespace pulseward
