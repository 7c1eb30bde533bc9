// The part of Acquisition that follows a live source.

#include "devices/live/aligner.h"
#include "devices/live/live_source.h"
#include "models/acquisition.h"
#include "models/bed_tap.h"
#include "models/derived_waves.h"
#include "models/link_watchdog.h"
#include "models/storage/stay_recorder.h"

namespace pulseward {
namespace {

std::vector<SensorStatus> statusesOf(const std::vector<SensorHealth>& sensors) {
    std::vector<SensorStatus> statuses(sensors.size());
    std::ranges::transform(sensors, statuses.begin(), &SensorHealth::status);
    return statuses;
}

} // namespace

void Acquisition::setSensors(const std::vector<SensorAddress>& sensors) {
    if (live_ != nullptr) {
        live_->setSensors(sensors);
        const std::scoped_lock lock(requestMutex_);
        requests_.sensorsChanged = true;
    }
}

std::vector<SensorStatus> Acquisition::firstSensors() {
    return live_ == nullptr ? std::vector<SensorStatus>() : statusesOf(live_->advance().sensors);
}

bool Acquisition::followLive(Clock::time_point frameEnd, LinkWatchdog& watchdog) {
    const LiveState state = live_->advance();
    present_ = state.present + origin_.time_since_epoch();
    const QDateTime wall = options_.clock();
    if (std::exchange(layout_, state.layout) != state.layout) {
        monitored_ = withDerivedChannels(source_->info());
        mailbox_.postSource(monitored_);
        if (tap_) {
            tap_->takeChannels(monitored_.channels);
        }
        renewEngine();
    }
    obeyRequests();
    passOnAsked();
    if (present_ >= end_) {
        live_->stopWaiting();
    }
    due_ = std::min(end_, state.due + origin_.time_since_epoch());
    do {
        if (!step(std::min(due_, reached_ + kLongestStep), watchdog)) {
            return false;
        }
    } while (reached_ < due_ && Clock::now() < frameEnd);

    // Silence is judged for each sensor. The watchdog is left to notice this thread hanging or falling
    // behind.
    if (reached_ >= due_) {
        watchdog.heard(engine_.now());
        sensorAlarms_.update(state.sensors, engine_.now(), sensorEvents_);
        std::vector<SensorStatus> sensors = statusesOf(state.sensors);
        const QDateTime start = wall.addMSecs(-qRound64(milliseconds(present_.time_since_epoch())));
        if (tap_) {
            tap_->takeSensors(sensors, start);
        }
        mailbox_.postSensors(std::move(sensors), start);
        if (recorder_ != nullptr) {
            recorder_->followClock(present_, wall);
        }
        if (!sensorEvents_.empty()) {
            publish();
        }
    }
    return true;
}

bool Acquisition::isBehind() const {
    return live_ != nullptr && present_ - reached_ >= kSilentAfter;
}

} // namespace pulseward
