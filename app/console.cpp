#include "app/console.h"

#include <QTextStream>

#include <algorithm>
#include <unistd.h>

namespace pulseward {
namespace {

constexpr const char* kClearLine = "\r\033[K";

} // namespace

void printError(const QString& message) {
    QTextStream(stderr) << (isatty(STDERR_FILENO) != 0 ? kClearLine : "") << "pulseward: " << message << '\n';
}

void printWarnings(const QStringList& warnings) {
    for (const QString& warning : warnings) {
        printError("warning: " + warning);
    }
}

Progress::Progress(QString label) : label_(std::move(label)) {
    sinceShown_.start();
}

Progress::~Progress() {
    if (shown_) {
        QTextStream(stderr) << kClearLine;
    }
}

void Progress::show(double share) {
    constexpr int kIntervalMs = 250;
    if (!sinceShown_.hasExpired(kIntervalMs)) {
        return;
    }
    sinceShown_.restart();
    if (isatty(STDERR_FILENO) != 0) {
        QTextStream(stderr) << kClearLine << label_ << ' ' << qRound(100.0 * std::clamp(share, 0.0, 1.0))
                            << " %";
        shown_ = true;
    }
}

} // namespace pulseward
