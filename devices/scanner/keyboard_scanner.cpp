#include "devices/scanner/keyboard_scanner.h"

#include "devices/scanner/scan.h"

#include <QCoreApplication>

namespace pulseward {
namespace {

/// The mean time from key to key in a burst. Scanners take 1 to 30 ms, and the fastest typists 60.
constexpr int kSlowestScannerMs = 35;
/// A person can roll three keys and Enter as fast as a scanner.
constexpr int kShortestCode = 4;
/// How long a typed character is held back; too short to notice.
constexpr int kHoldMs = 50;
/// Keys further apart than this belong to different runs. A wireless scanner can stutter for less.
constexpr int kPauseMs = 300;
/// Bounds the memory that a stream of keys takes: a press and a release, each with Shift.
constexpr std::size_t kMostHeld = 4 * kLongestScan;

bool endsCode(const QKeyEvent& key) {
    return key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter || key.key() == Qt::Key_Tab ||
           key.text() == "\n" || key.text() == "\r";
}

bool isModifier(const QKeyEvent& key) {
    return (key.key() >= Qt::Key_Shift && key.key() <= Qt::Key_NumLock) || key.key() == Qt::Key_AltGr;
}

} // namespace

KeyboardScanner::KeyboardScanner(std::function<void(const QString&)> scanned) : scanned_(std::move(scanned)) {
    clock_.start();
    quiet_.setSingleShot(true);
    connect(&quiet_, &QTimer::timeout, this, [this] {
        // After a stall of the window, the rest of a burst may be waiting behind this timer.
        if (std::exchange(lookedAgain_, true)) {
            passOn();
        } else {
            quiet_.start(1);
        }
    });
    QCoreApplication::instance()->installEventFilter(this);
}

bool KeyboardScanner::eventFilter(QObject* target, QEvent* event) {
    if (passingOn_) {
        return false;
    }
    switch (event->type()) {
    case QEvent::KeyPress:
        return press(target, *static_cast<QKeyEvent*>(event));
    case QEvent::KeyRelease: {
        const auto& key = *static_cast<QKeyEvent*>(event);
        return held_.empty() ? justScanned_ && endsCode(key) : hold(target, key);
    }
    case QEvent::MouseButtonPress:
    case QEvent::TouchBegin:
        // What was typed comes before the touch. The run goes on, in case it is a scan.
        passOn();
        return false;
    default:
        return false;
    }
}

bool KeyboardScanner::press(QObject* target, const QKeyEvent& key) {
    if (isModifier(key)) {
        return !held_.empty() && hold(target, key);
    }
    // The window system's time of the key stays true when a busy window takes several keys at once.
    const qint64 nowMs = key.timestamp() != 0 ? static_cast<qint64>(key.timestamp()) : clock_.elapsed();
    if (std::abs(nowMs - std::exchange(lastKeyMs_, nowMs)) > kPauseMs) {
        endRun();
    }
    if (endsCode(key) && justScanned_) {
        return true; // The second of CR and LF.
    }
    if (endsCode(key) && isBurst()) {
        const QString code = run_;
        held_.clear();
        endRun();
        justScanned_ = true;
        scanned_(code);
        return true;
    }
    if (key.text().isEmpty() && isBurst()) {
        return hold(target, key); // Some scanners send a function key for the GS1 separator.
    }
    if (endsCode(key) || key.isAutoRepeat() || key.text().isEmpty() || key.key() >= Qt::Key_Escape) {
        endRun();
        return false;
    }
    justScanned_ = false;
    if (runLength_++ == 0) {
        firstKeyMs_ = nowMs;
    }
    if (run_.size() <= kLongestScan) {
        run_ += key.text();
    }
    lookedAgain_ = false;
    quiet_.start(isBurst() ? kPauseMs : kHoldMs);
    return hold(target, key);
}

bool KeyboardScanner::hold(QObject* target, const QKeyEvent& key) {
    if (held_.size() < kMostHeld) {
        held_.push_back({target, std::unique_ptr<QKeyEvent>(key.clone())});
    }
    if (!quiet_.isActive()) {
        quiet_.start(kHoldMs);
    }
    return true;
}

bool KeyboardScanner::isBurst() const {
    return runLength_ >= kShortestCode && lastKeyMs_ - firstKeyMs_ <= runLength_ * kSlowestScannerMs;
}

void KeyboardScanner::passOn() {
    passingOn_ = true;
    for (const HeldKey& key : std::exchange(held_, {})) {
        if (key.target) {
            QCoreApplication::sendEvent(key.target, key.event.get());
        }
    }
    passingOn_ = false;
}

void KeyboardScanner::endRun() {
    passOn();
    run_.clear();
    runLength_ = 0;
    justScanned_ = false;
}

} // namespace pulseward
