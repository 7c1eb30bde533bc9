#include "algorithms/pressure/pressure_methods.h"

#include "algorithms/engine.h"
#include "algorithms/signal/derived_channels.h"

namespace pulseward {

PressureMethods::PressureMethods(const Channels& channels, const EngineSettings& settings)
    : arm_(channels, settings), chooser_(settings.pressureChoice), derived_(derivedChannels(channels)) {
    if (findRole(derived_, Role::FingerHeartPulse)) {
        finger_.emplace(channels, settings);
    }
    if (findRole(derived_, Role::TonometerPressure)) {
        tonometer_.emplace(channels, settings.tonometer);
    }
}

void PressureMethods::process(const Tick& tick, std::span<const Beat> beats, std::span<const Pulse> pulses,
                              EngineOutput& output) {
    const std::size_t readingsBefore = output.cuffReadings.size();
    arm_.process(tick, beats, pulses, output);
    for (std::size_t channel = output.waves.size(); channel < derived_.size(); ++channel) {
        output.waves.push_back({channel, samplesBefore(tickStart_, derived_[channel].rateHz), {}});
    }
    tickStart_ = tick.end;
    if (tonometer_) {
        tonometer_->process(tick, output.waves.back().values);
        for (const CuffReading& reading : std::span(output.cuffReadings).subspan(readingsBefore)) {
            const bool isOurs = !output.cuffCycles.empty() && output.cuffCycles.back().reading == reading;
            tonometer_->calibrate(reading,
                                  isOurs ? std::optional(output.cuffCycles.back().start) : std::nullopt);
        }
    }
    if (finger_) {
        if (const auto reading = finger_->process(tick, output.waves[0].values, output.waves[1].values)) {
            output.cuffReadings.push_back(*reading);
        }
    }
}

void PressureMethods::report(AlarmInputs& inputs, const QrsOutline& qrs, const Limits& limits) {
    estimates_.clear();
    pulseRate_ = {};
    const auto take = [this](PressureMethod method, const MethodReport& report) {
        estimates_.push_back({method, report.estimate});
        if (!pulseRate_.value() && report.pulseRate.absence() != Absence::FingerStopped) {
            pulseRate_ = report.pulseRate;
        }
    };
    if (finger_) {
        const MethodReport report = finger_->report();
        take(PressureMethod::FingerCuff, report);
        inputs.fingerCuffFault = report.trouble;
    }
    std::optional<Phrase> cuffRequest;
    if (tonometer_) {
        const MethodReport report = tonometer_->report(inputs.vitals);
        take(PressureMethod::Tonometer, report);
        inputs.tonometerFault = report.trouble;
        cuffRequest = report.cuffRequest;
    }
    if (cuffRequest) {
        arm_.wantReading(*cuffRequest);
    }
    const PressureEstimate timing = arm_.report(inputs, qrs);
    if (timing.absence != Absence::NoSensor) {
        estimates_.push_back({PressureMethod::Timing, timing});
    }
    chooser_.update(estimates_, limits, inputs);
    // No nurse is called for the sake of a method that only stands by.
    if (!cuffRequest && chooser_.preferred() != PressureMethod::Timing &&
        inputs.vitals.pressureMethod != PressureMethod::Timing) {
        inputs.calibrationRequest.reset();
    }
}

void PressureMethods::fillInPulseRate(Vitals& vitals) const {
    if (vitals[Vital::PulseRate].absence() == Absence::NoSensor) {
        vitals[Vital::PulseRate] = pulseRate_;
    }
}

void PressureMethods::obey(const Request& request) {
    arm_.obey(request);
    if (finger_) {
        finger_->obey(request);
    }
    if (tonometer_ && std::holds_alternative<CalibrateTonometer>(request)) {
        tonometer_->recalibrate();
    }
    if (const auto* choice = std::get_if<ChoosePressure>(&request)) {
        chooser_.choose(choice->method);
    }
}

FingerCuffCommand PressureMethods::fingerCuffCommand() const {
    return finger_ ? finger_->command() : FingerCuffCommand{};
}

void PressureMethods::describe(EngineStatus& status) const {
    status.cuff = arm_.cuffStatus();
    status.arm = arm_.armStatus();
    status.pressureSources = chooser_.sources();
    status.fingerCuff = finger_ ? finger_->status() : nullptr;
    status.tonometer = tonometer_ ? tonometer_->status() : nullptr;
}

void PressureMethods::save(Memo& memo) const {
    arm_.save(memo);
    if (finger_) {
        finger_->save(memo);
    }
    if (tonometer_) {
        tonometer_->save(memo);
    }
}

void PressureMethods::restore(const Memo& memo) {
    arm_.restore(memo);
    if (finger_) {
        finger_->restore(memo);
    }
    if (tonometer_) {
        tonometer_->restore(memo);
    }
}

} // namespace pulseward
