#include "devices/simulator/simulator.h"

#include "devices/simulator/sensors/accelerometers.h"
#include "devices/simulator/sensors/bedside_sensors.h"
#include "devices/simulator/sensors/finger_sensor.h"
#include "devices/simulator/sensors/outside_cuff.h"
#include "devices/simulator/sensors/pneumatic_cuff.h"
#include "devices/simulator/sensors/wrist_array.h"

#include <algorithm>

namespace pulseward {
namespace {

/// The scenario is looked up at 25 Hz, which makes the steps of a ramp far smaller than the noise.
constexpr int kStepsPerLookUp = kBodyRateHz / 25;

class Simulator : public Source {
public:
    Simulator(const Scenario& scenario, const SimulatorOptions& options)
        : scenario_(scenario),
          body_(scenario.seed, scenario.conditionAt({}), scenario.build, scenario.recordedPressure),
          cuff_(scenario.seed, scenario.cuff) {
        info_.name = scenario.name;
        info_.origin = Origin::Simulated;
        info_.duration = options.duration;
        info_.preRoll = options.duration ? Duration{} : scenario.preRoll;
        info_.oximeterCurve = kSimulatedOximeterCurve;
        info_.physique = scenario.physique;
        attach(makeBedsideSensors(scenario.seed, scenario.mainsHz));
        if (scenario.hasImpedance) {
            attach(makeImpedanceLead(scenario.seed, scenario.mainsHz));
        }
        if (scenario.ownCuff.worn) {
            auto cuff =
                std::make_unique<PneumaticCuff>(scenario.seed, scenario.ownCuff, scenario.build.armCm);
            ownCuff_ = cuff.get();
            attach(std::move(cuff));
            info_.obeysCuff = true;
            info_.automaticCuff = scenario.ownCuff.automatic;
        }
        if (scenario.hasAccelerometers) {
            attach(makeAccelerometers(scenario.seed));
        }
        if (scenario.fingerCuff.worn) {
            attach(finger_.emplace(scenario).readouts());
            info_.obeysFingerCuff = true;
            info_.automaticFingerCuff = scenario.fingerCuff.automatic;
        }
        if (scenario.tonometer.worn) {
            attach(tonometer_.emplace(scenario).readouts());
        }
        if (options.withTruePressure) {
            attach(makeArterialLine());
        }
    }

    const SourceInfo& info() const override { return info_; }

    bool read(Instant until, Delivery& delivery) override {
        delivery.cuffReadings.clear();
        if (info_.duration) {
            const Instant end(*info_.duration);
            if (steps_ >= samplesBefore(end, kBodyRateHz)) {
                delivery.blocks.clear();
                return false;
            }
            until = std::min(until, end);
        }
        for (const std::int64_t last = samplesBefore(until, kBodyRateHz); steps_ < last; ++steps_) {
            step(delivery.cuffReadings);
        }
        delivery.blocks.resize(attached_.size());
        for (std::size_t channel = 0; channel < attached_.size(); ++channel) {
            delivery.blocks[channel].channel = channel;
            attached_[channel].handOver(until, delivery.blocks[channel]);
        }
        return true;
    }

    void command(const CuffCommand& command) override {
        if (ownCuff_ != nullptr) {
            ownCuff_->command(command, now());
        }
    }

    void commandFingerCuff(const FingerCuffCommand& command) override {
        if (finger_) {
            finger_->command(command, now());
        }
    }

    void prompt(ArmPrompt prompt) override { body_.hear(prompt); }
    void promptPose(PosePrompt prompt) override { body_.hear(prompt); }

private:
    struct AttachedSensor {
        std::unique_ptr<Sensor> sensor;
        std::vector<SignalLoss> losses{};
        std::int64_t nextStep = 0;
        std::int64_t delivered = 0;
        std::vector<double> pending{};

        void sample(const BodyState& body) {
            // A sensor that is off still measures, so that a loss leaves the samples after it as they were.
            const double value = sensor->measure(body);
            const double resolution = *sensor->channel().resolution;
            const bool lost = std::ranges::any_of(losses, [&](const SignalLoss& loss) {
                return body.time >= loss.start && body.time < loss.end;
            });
            pending.push_back(lost ? kMissing : std::rint(value / resolution) * resolution);
            nextStep =
                stepOfSample(delivered + std::ssize(pending), static_cast<int>(sensor->channel().rateHz));
        }

        /// A sample within rounding of `until` may be taken and yet not be due; it waits for the next read.
        void handOver(Instant until, SampleBlock& block) {
            const std::int64_t due = std::clamp<std::int64_t>(
                samplesBefore(until, sensor->channel().rateHz) - delivered, 0, std::ssize(pending));
            block.first = delivered;
            block.values.assign(pending.begin(), pending.begin() + due);
            pending.erase(pending.begin(), pending.begin() + due);
            delivered += due;
        }
    };

    Instant now() const { return atSecond(static_cast<double>(steps_) / kBodyRateHz); }

    void attach(std::unique_ptr<Sensor> sensor) {
        const Channel& channel = info_.channels.emplace_back(sensor->channel());
        AttachedSensor& attached = attached_.emplace_back(AttachedSensor{std::move(sensor)});
        std::ranges::copy_if(scenario_.losses, std::back_inserter(attached.losses),
                             [&](const SignalLoss& loss) {
                                 return loss.channel == channel.name ||
                                        (loss.channel == "HDP" && channel.role == Role::Detector);
                             });
    }

    void attach(std::vector<std::unique_ptr<Sensor>> sensors) {
        for (auto& sensor : sensors) {
            attach(std::move(sensor));
        }
    }

    void step(std::vector<CuffReading>& cuffReadings) {
        if (steps_ % kStepsPerLookUp == 0) {
            body_.follow(scenario_.conditionAt(now()));
        }
        const BodyState& body = body_.step(onArm_);
        if (ownCuff_ != nullptr) {
            onArm_ = ownCuff_->step(body);
        }
        if (finger_) {
            finger_->step(body);
        }
        if (tonometer_) {
            tonometer_->step(body);
        }
        for (AttachedSensor& attached : attached_) {
            if (steps_ == attached.nextStep) {
                attached.sample(body);
            }
        }
        if (const auto reading = cuff_.observe(body)) {
            cuffReadings.push_back(*reading);
        }
    }

    Scenario scenario_;
    SourceInfo info_;
    Body body_;
    OutsideCuff cuff_;
    std::optional<FingerSensor> finger_;
    std::optional<WristArray> tonometer_;
    std::vector<AttachedSensor> attached_;
    PneumaticCuff* ownCuff_ = nullptr; ///< One of attached_.
    Pressure onArm_;
    std::int64_t steps_ = 0;
};

} // namespace

std::unique_ptr<Source> makeSimulator(const Scenario& scenario, const SimulatorOptions& options) {
    return std::make_unique<Simulator>(scenario, options);
}

} // namespace pulseward
