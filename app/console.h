#pragma once

#include <QElapsedTimer>
#include <QStringList>

namespace pulseward {

/// Writes "pulseward: message" to standard error.
void printError(const QString& message);
void printWarnings(const QStringList& warnings);

/// A line of progress on standard error, if that is a terminal and the work takes long. It clears itself.
class Progress {
public:
    explicit Progress(QString label);
    ~Progress();
    Q_DISABLE_COPY_MOVE(Progress)

    /// `share` is from 0 to 1.
    void show(double share);

private:
    QString label_;
    QElapsedTimer sinceShown_;
    bool shown_ = false;
};

} // namespace pulseward
