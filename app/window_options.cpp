#include "app/window_options.h"

#include "app/console.h"
#include "devices/file_error.h"

#include <QFileInfo>
#include <QImageWriter>
#include <QWidget>

#include <cstdlib>

namespace pulseward {
namespace {

constexpr int kLeastSide = 240;
constexpr int kLongestSide = 8192;

QSize parseSize(const QString& text) {
    const QStringList sides = text.toLower().replace(QChar(u'×'), 'x').split('x');
    const QSize size(sides.value(0).toInt(), sides.value(1).toInt());
    if (sides.size() != 2 || std::min(size.width(), size.height()) < kLeastSide ||
        std::max(size.width(), size.height()) > kLongestSide) {
        throw UsageError(QString("--size needs WIDTHxHEIGHT, each from %1 to %2, not \"%3\".")
                             .arg(kLeastSide)
                             .arg(kLongestSide)
                             .arg(text));
    }
    return size;
}

/// A message handler is a plain function, so what it needs is kept here.
struct Opening {
    QString advice;
    QStringList complaints;
};

Opening& opening() {
    static Opening state;
    return state;
}

void catchDisplayFailure(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
    if (type != QtFatalMsg) {
        opening().complaints << message;
        return;
    }
    const bool named = !qEnvironmentVariableIsEmpty("DISPLAY") ||
                       !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM") ||
                       !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY");
    const QString cause =
        named ? " (" + opening().complaints.value(0, message).simplified() + ')' : QString();
    printError(QString("There is no display to open a window on%1.\n%2").arg(cause, opening().advice));
    std::_Exit(1);
}

} // namespace

QList<QCommandLineOption> windowOptions() {
    return {{"size", "The window's size in pixels. The default is 1280x800.", "WxH"},
            {"fullscreen", "Fill the screen."},
            {"screenshot", "Save a picture of the window on leaving.", "FILE"}};
}

WindowOptions parseWindowOptions(const CommandLine& line) {
    WindowOptions options;
    if (line.has("size")) {
        options.size = parseSize(line.value("size"));
    }
    options.fullScreen = line.has("fullscreen");
    if (line.has("screenshot")) {
        options.screenshot = line.required("screenshot");
        if (!QFileInfo(QFileInfo(options.screenshot).absolutePath()).isDir()) {
            throw FileError(options.screenshot, "its folder does not exist");
        }
    }
    return options;
}

std::unique_ptr<QApplication> openDisplay(const QString& advice) {
    // The application refers to these for as long as it lives.
    static int count = 1;
    static QByteArray name = QCoreApplication::applicationName().toUtf8();
    static std::array<char*, 2> arguments{name.data(), nullptr};

    opening() = {advice, {}};
    const QtMessageHandler usual = qInstallMessageHandler(catchDisplayFailure);
    auto application = std::make_unique<QApplication>(count, arguments.data());
    qInstallMessageHandler(usual);
    printWarnings(opening().complaints);
    return application;
}

void showWindow(QWidget& window, const WindowOptions& options) {
    window.resize(options.size);
    if (options.fullScreen) {
        window.showFullScreen();
    } else {
        window.show();
    }
}

void saveScreenshot(const QImage& image, const QString& path) {
    const QByteArray extension = QFileInfo(path).suffix().toLower().toUtf8();
    QImageWriter writer(path, QImageWriter::supportedImageFormats().contains(extension) ? extension : "png");
    if (!writer.write(image)) {
        throw FileError(path, "the screenshot cannot be saved: " + writer.errorString());
    }
}

} // namespace pulseward
