#include "models/review/background_job.h"

#include <QMetaObject>
#include <QThreadPool>

#include <atomic>
#include <cmath>
#include <exception>
#include <utility>

namespace pulseward {
namespace {

/// A finer step would flood the GUI thread with changes that no progress bar can show.
constexpr double kLeastProgressStep = 0.002;

} // namespace

struct BackgroundJob::State {
    /// The number of the work whose answer is wanted. Work with any other has been cancelled.
    std::atomic<std::uint64_t> wanted = 0;
    bool running = false;
    QThreadPool thread;
};

BackgroundJob::BackgroundJob(QObject* parent) : QObject(parent), state_(std::make_unique<State>()) {
    state_->thread.setMaxThreadCount(1);
}

BackgroundJob::~BackgroundJob() {
    ++state_->wanted;
    state_->thread.waitForDone();
}

void BackgroundJob::start(Work work) {
    const std::uint64_t number = ++state_->wanted;
    const auto post = [this, number](Finish action) {
        QMetaObject::invokeMethod(
            this,
            [this, number, action = std::move(action)] {
                if (state_->wanted == number) {
                    action();
                }
            },
            Qt::QueuedConnection);
    };
    state_->thread.start([this, number, post, work = std::move(work)] {
        double reported = 0.0;
        const ReportProgress report = [&](double share) {
            if (state_->wanted != number) {
                throw Cancelled();
            }
            if (std::abs(share - reported) >= kLeastProgressStep) {
                reported = share;
                post([this, share] { emit progressed(share); });
            }
        };
        Finish finish;
        try {
            report(0.0);
            finish = work(report);
        } catch (const std::exception& error) {
            finish = [this, message = QString::fromUtf8(error.what())] { emit failed(message); };
        }
        post([this, finish = std::move(finish)] {
            cancel();
            if (finish) {
                finish();
            }
        });
    });
    if (!std::exchange(state_->running, true)) {
        emit runningChanged(true);
    }
}

void BackgroundJob::cancel() {
    ++state_->wanted;
    if (std::exchange(state_->running, false)) {
        emit runningChanged(false);
    }
}

bool BackgroundJob::isRunning() const {
    return state_->running;
}

} // namespace pulseward
