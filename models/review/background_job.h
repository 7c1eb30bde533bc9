#pragma once

#include "models/work.h"

#include <QObject>

#include <memory>

namespace pulseward {

/// Does one piece of long work at a time on another thread. Only the GUI thread may call it.
class BackgroundJob : public QObject {
    Q_OBJECT

public:
    /// What `Work` returns is then called on the GUI thread, unless the job was cancelled or replaced.
    using Finish = std::function<void()>;
    using Work = std::function<Finish(const ReportProgress&)>;

    explicit BackgroundJob(QObject* parent = nullptr);
    /// Cancels the work and waits for it.
    ~BackgroundJob() override;

    /// Cancels the work before it, without waiting.
    void start(Work work);
    void cancel();
    bool isRunning() const;

signals:
    void runningChanged(bool running);
    void progressed(double share);
    /// The work threw.
    void failed(const QString& error);

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace pulseward
