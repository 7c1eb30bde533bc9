#pragma once

#include <QDeadlineTimer>
#include <QHash>
#include <QImage>
#include <QObject>

class QVideoFrame;

namespace pulseward {

/// Reads codes from a camera's frames and from image files, on other threads. Only the GUI thread may call
/// it.
class PictureScanner : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// Frames that come while it is busy are dropped. A code that stays in view is reported once.
    void readFrame(const QVideoFrame& frame);
    void readFile(const QString& path);
    /// Nothing more is reported of what it was given so far.
    void cancel();

signals:
    void previewed(const QImage& picture);
    void scanned(const QString& text);
    void failed(const QString& why);

private:
    /// Calls `done` with the result of `work`, unless this is cancelled or destroyed first.
    template <typename Work, typename Done>
    void inBackground(Work work, Done done);
    void decodeFrame(const QImage& picture);
    /// Whether the codes leave no doubt about which is meant.
    bool accept(const QStringList& texts);
    void report(const QStringList& texts);

    int generation_ = 0;
    bool converting_ = false;
    bool decoding_ = false;
    QHash<QString, QDeadlineTimer> inView_;
};

} // namespace pulseward
