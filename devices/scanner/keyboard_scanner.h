#pragma once

#include <QElapsedTimer>
#include <QKeyEvent>
#include <QPointer>
#include <QTimer>

#include <functional>
#include <memory>
#include <vector>

namespace pulseward {

/// Picks a scanner's bursts out of the application's keys. It holds each character back for a moment, and
/// passes it on if no burst follows.
class KeyboardScanner : public QObject {
public:
    explicit KeyboardScanner(std::function<void(const QString&)> scanned);

protected:
    bool eventFilter(QObject* target, QEvent* event) override;

private:
    struct HeldKey {
        QPointer<QObject> target;
        std::unique_ptr<QKeyEvent> event;
    };

    /// These two return whether the key is kept from its target.
    bool press(QObject* target, const QKeyEvent& key);
    bool hold(QObject* target, const QKeyEvent& key);
    bool isBurst() const;
    void passOn();
    void endRun();

    std::function<void(const QString&)> scanned_;
    QElapsedTimer clock_;
    QTimer quiet_;
    std::vector<HeldKey> held_;
    /// The characters since the last pause, those passed on too, so that a stutter cannot shorten a code.
    QString run_;
    qint64 runLength_ = 0;
    qint64 firstKeyMs_ = 0;
    qint64 lastKeyMs_ = 0;
    bool justScanned_ = false;
    bool lookedAgain_ = false;
    bool passingOn_ = false;
};

} // namespace pulseward
