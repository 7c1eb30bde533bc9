#pragma once

#include "devices/live/link_timing.h"

#include <QCoreApplication>
#include <QDBusMessage>
#include <QTimer>

#include <functional>
#include <optional>

namespace pulseward {

/// A sensor that BlueZ knows, and so can be asked to connect to.
struct Sighting {
    QString adapterAddress;
    /// Known only if a discovery has just heard it.
    std::optional<int> signalDbm;
};

/// Checks that Bluetooth is usable, and runs a discovery if BlueZ does not know the sensor. It asks BlueZ
/// directly and never blocks: Qt's discovery agent blocks, hides the cause of a failure, and shares unguarded
/// state between threads.
class SensorSearch {
    Q_DECLARE_TR_FUNCTIONS(SensorSearch)

public:
    /// Exactly one is called, from the event loop.
    struct Outcome {
        std::function<void(const Sighting&)> found;
        std::function<void(const QString& problem)> failed;
    };

    SensorSearch(QString address, const LinkTiming& timing, Outcome outcome);
    ~SensorSearch();

    static QString outOfRange();
    static QString notAnswering();

private:
    void look();
    void consider(const QDBusMessage& reply);
    void startDiscovery(const QString& adapter);
    void stopDiscovery();
    void fail(const QString& problem);

    QString address_;
    LinkTiming timing_;
    Outcome outcome_;
    LinkTiming::Span searched_{};
    QString discoveringAdapter_;
    /// Also the parent of the calls under way.
    QTimer nextLook_;
};

} // namespace pulseward
