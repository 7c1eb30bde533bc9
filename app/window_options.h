#pragma once

#include "app/command_line.h"

#include <QApplication>
#include <QSize>

#include <memory>

namespace pulseward {

/// What every command with a window takes.
struct WindowOptions {
    QSize size{1280, 800};
    bool fullScreen = false;
    /// Empty for none.
    QString screenshot{};
};

/// --size, --fullscreen and --screenshot.
QList<QCommandLineOption> windowOptions();
WindowOptions parseWindowOptions(const CommandLine& line);

/// Where no display can be opened, Qt would abort; this says so with `advice` and exits with 1 instead.
std::unique_ptr<QApplication> openDisplay(const QString& advice);

void showWindow(QWidget& window, const WindowOptions& options);
/// In the format that the extension names, or else PNG. Throws FileError.
void saveScreenshot(const QImage& image, const QString& path);

} // namespace pulseward
