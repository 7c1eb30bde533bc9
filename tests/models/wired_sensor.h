#pragma once

#include "devices/sensor_address.h"
#include "tests/support/serial_cable.h"
#include "tests/support/simulated_sensor.h"

#include <QTimer>

namespace pulseward::testing {

/// A sensor on a serial cable, which the test's event loop runs.
struct WiredSensor {
    SerialCable cable;
    QTimer timer;

    void run(const std::function<QByteArray(const QByteArray&)>& exchange) {
        timer.callOnTimeout([this, exchange] { cable.send(exchange(cable.take())); });
        timer.start(10ms);
    }
    SensorAddress address(const QString& protocol = {}) const {
        return {Transport::Serial, cable.port(), protocol};
    }
};

struct OurSensor : WiredSensor {
    SimulatedSensor simulated;

    explicit OurSensor(double speed = 1.0, const NativeSensorOptions& options = {})
        : simulated(loadScenario("stable"), options, speed) {
        run([this](const QByteArray& bytes) {
            simulated.receive(bytes);
            return simulated.advance();
        });
    }
};

} // namespace pulseward::testing
