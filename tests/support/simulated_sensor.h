#pragma once

#include "devices/protocols/native/monitor_side.h"
#include "devices/protocols/native/sensor_side.h"
#include "devices/simulator/simulator.h"
#include "tests/support/bluez_stand_in.h"

namespace pulseward::testing {

/// One of our own sensors on a simulated patient, whose clock runs `speed` times as fast as the real one.
class SimulatedSensor {
public:
    explicit SimulatedSensor(const Scenario& scenario, const NativeSensorOptions& options = {},
                             double speed = 1.0)
        : sensor(makeSimulator(scenario), options), speed_(speed) {}

    void receive(const QByteArray& bytes) { sensor.receive(bytes, now_); }

    /// Returns the bytes for the monitor. A machine that cannot keep up slows the clock.
    QByteArray advance() {
        constexpr Duration kLongestStep = 200ms;
        const auto time = std::chrono::steady_clock::now();
        now_ += speed_ * std::min<Duration>(time - std::exchange(last_, time), kLongestStep);
        return sensor.advance(now_);
    }

    NativeSensor sensor;

private:
    double speed_;
    Duration now_{};
    std::chrono::steady_clock::time_point last_ = std::chrono::steady_clock::now();
};

/// That sensor for the BlueZ stand-in. Once added, touch it only through BluezStandIn::run().
inline StandInDevice nativeDevice(const QString& address, const std::shared_ptr<SimulatedSensor>& simulated) {
    using Notify = StandInDevice::Notify;
    constexpr qsizetype kLargestNotification = 244;
    return {.address = address,
            .services = {{kNativeService,
                          {{kNativeToSensor, {"write", "write-without-response"}},
                           {kNativeFromSensor, {"notify"}}}}},
            .onWrite = [simulated](const QUuid&, const QByteArray& bytes,
                                   const Notify&) { simulated->receive(bytes); },
            .onTick =
                [simulated](const Notify& notify) {
                    const QByteArray bytes = simulated->advance();
                    for (qsizetype at = 0; at < bytes.size(); at += kLargestNotification) {
                        notify(kNativeFromSensor, bytes.mid(at, kLargestNotification));
                    }
                },
            .onDisconnect = [simulated] { simulated->sensor.linkDropped(); }};
}

inline StandInDevice nativeDevice(const QString& address, const Scenario& scenario,
                                  const NativeSensorOptions& options = {}, double speed = 1.0) {
    return nativeDevice(address, std::make_shared<SimulatedSensor>(scenario, options, speed));
}

} // namespace pulseward::testing
