// The part of Acquisition that feeds the stay's recorder, and takes over from a stay that was interrupted.

#include "models/acquisition.h"
#include "models/storage/run_calibration.h"
#include "models/storage/stay_recorder.h"

#include <algorithm>

namespace pulseward {
namespace {

/// Between cuff readings the calibration changes slowly.
constexpr Duration kCalibrationKeptEvery = 10s;

} // namespace

QDateTime Acquisition::firstWallTime() const {
    if (options_.resumed) {
        return options_.resumed->wall;
    }
    const SourceInfo& source = source_->info();
    return source.start.isValid() ? source.start
                                  : options_.clock().addMSecs(-qRound64(milliseconds(source.preRoll)));
}

void Acquisition::beginStay() {
    if (options_.resumed && !options_.resumed->state.calibration.text.empty()) {
        inherited_ = options_.resumed->state.calibration;
    }
    if (recorder_ != nullptr) {
        recorder_->reportTo([this](const Alarm& alarm) { reportOutside(alarm); });
        recorder_->followClock(origin_, wallAtOrigin_);
        if (options_.listener && options_.listenerFollowsDisk) {
            relay_.emplace(*recorder_, options_.listener);
        }
    }
    beginRun();
    record({});
}

void Acquisition::beginRun() {
    std::string restored;
    // Sensors join one by one, and the calibration waits until all of its channels are there.
    if (inherited_ && inherited_->channels == channelKeys(source_->info().channels)) {
        restored = toStored({inherited_->text, inherited_->taken});
        engine_.restoreCalibration(inherited_->text, inherited_->taken);
        inherited_.reset();
    }
    if (recorder_ != nullptr) {
        SourceInfo source = monitored_;
        source.oximeterCurve = options_.oximeterCurve ? options_.oximeterCurve : source.oximeterCurve;
        // The fresh engine's first samples are those after the last read, which may end between two ticks.
        recorder_->beginRun(std::max(engine_.now(), reached_), source, restored);
        keepCalibration();
    }
}

void Acquisition::keepCalibration() {
    calibrationKeptAt_ = engine_.now();
    const KeptCalibration kept = inherited_.value_or(
        KeptCalibration{engine_.calibration(), engine_.now(), channelKeys(source_->info().channels)});
    recorder_->remember([&](ResumeState& state) { state.calibration = kept; });
}

void Acquisition::record(const EngineOutput& output) {
    if (recorder_ == nullptr) {
        return;
    }
    const Instant now = engine_.now();
    const EngineSettings& settings = engine_.settings();
    if (!setup_ || setup_->limits != settings.limits || setup_->options != settings.alarmOptions ||
        setup_->physique != settings.physique || setup_->cuff != settings.cuff) {
        setup_ = {now, settings.limits, settings.alarmOptions, settings.physique, settings.cuff};
        recorder_->add(*setup_);
    }
    if (!output.cuffReadings.empty() || now - calibrationKeptAt_ >= kCalibrationKeptEvery) {
        keepCalibration();
    }
    if (live_ == nullptr && !output.vitals.empty()) {
        recorder_->followClock(now, wallAtOrigin_.addMSecs(qRound64(milliseconds(now - origin_))));
    }
    recorder_->add(output, engine_.limitsInForce(), now);
}

bool Acquisition::waitsForDisk() const {
    return recorder_ != nullptr && recorder_->isCrowded();
}

} // namespace pulseward
