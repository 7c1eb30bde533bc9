#include "devices/bluetooth/sensor_search.h"

#include <QDBusArgument>
#include <QDBusConnection>
#include <QDBusPendingCallWatcher>

#include <algorithm>

namespace pulseward {
namespace {

/// Short against the seconds for which a cuff advertises.
constexpr LinkTiming::Span kLookInterval = 300ms;

/// The properties of each object that has one interface, by path.
using BluezObjects = QMap<QString, QVariantMap>;

struct BluezTree {
    BluezObjects adapters;
    BluezObjects devices;
};

BluezTree readTree(const QDBusMessage& reply) {
    QMap<QDBusObjectPath, QMap<QString, QVariantMap>> objects;
    reply.arguments().constFirst().value<QDBusArgument>() >> objects;
    BluezTree tree;
    for (const auto& [path, interfaces] : objects.asKeyValueRange()) {
        if (interfaces.contains("org.bluez.Adapter1")) {
            tree.adapters.insert(path.path(), interfaces.value("org.bluez.Adapter1"));
        } else if (interfaces.contains("org.bluez.Device1")) {
            tree.devices.insert(path.path(), interfaces.value("org.bluez.Device1"));
        }
    }
    return tree;
}

std::optional<Sighting> findSensor(const BluezTree& tree, const QString& address) {
    for (const QVariantMap& device : tree.devices) {
        const QVariantMap adapter = tree.adapters.value(device["Adapter"].value<QDBusObjectPath>().path());
        if (device["Address"].toString() == address && adapter["Powered"].toBool()) {
            return Sighting{adapter["Address"].toString(),
                            device.contains("RSSI") ? std::optional(device["RSSI"].toInt()) : std::nullopt};
        }
    }
    return std::nullopt;
}

QDBusMessage adapterCall(const QString& adapter, const QString& method) {
    return QDBusMessage::createMethodCall("org.bluez", adapter, "org.bluez.Adapter1", method);
}

QString explain(const QDBusError& error) {
    switch (error.type()) {
    case QDBusError::AccessDenied:
        return SensorSearch::tr(
            "No permission to use Bluetooth. Add this user to the group \"bluetooth\", then log in again.");
    case QDBusError::NoReply:
    case QDBusError::Timeout:
    case QDBusError::TimedOut:
        return SensorSearch::notAnswering();
    case QDBusError::Disconnected:
        return SensorSearch::tr(
            "Bluetooth needs the system's D-Bus service. Start that, then Pulseward again.");
    default:
        return SensorSearch::tr("The Bluetooth service is not running. Check that there is an adapter, and "
                                "that BlueZ is installed and started.");
    }
}

} // namespace

SensorSearch::SensorSearch(QString address, const LinkTiming& timing, Outcome outcome)
    : address_(std::move(address)), timing_(timing), outcome_(std::move(outcome)) {
    nextLook_.setSingleShot(true);
    nextLook_.callOnTimeout([this] { look(); });
    nextLook_.start(0ms);
}

SensorSearch::~SensorSearch() {
    stopDiscovery();
}

QString SensorSearch::outOfRange() {
    return tr("The sensor is out of range or switched off, or another device is connected to it.");
}

QString SensorSearch::notAnswering() {
    return tr("Bluetooth is not answering. If this lasts, restart the Bluetooth service.");
}

void SensorSearch::look() {
    const QDBusConnection bus = QDBusConnection::systemBus();
    if (!bus.isConnected()) {
        fail(explain({QDBusError::Disconnected, {}}));
        return;
    }
    const auto call = QDBusMessage::createMethodCall("org.bluez", "/", "org.freedesktop.DBus.ObjectManager",
                                                     "GetManagedObjects");
    auto* watcher = new QDBusPendingCallWatcher(bus.asyncCall(call, static_cast<int>(timing_.answer.count())),
                                                &nextLook_);
    QObject::connect(watcher, &QDBusPendingCallWatcher::finished, &nextLook_, [this, watcher] {
        watcher->deleteLater();
        consider(watcher->reply());
    });
}

void SensorSearch::consider(const QDBusMessage& reply) {
    if (reply.type() != QDBusMessage::ReplyMessage || reply.signature() != "a{oa{sa{sv}}}") {
        fail(explain(QDBusError(reply)));
        return;
    }
    const BluezTree tree = readTree(reply);
    const auto powered = std::find_if(tree.adapters.begin(), tree.adapters.end(),
                                      [](const QVariantMap& adapter) { return adapter["Powered"].toBool(); });
    if (tree.adapters.isEmpty()) {
        fail(tr("This computer has no Bluetooth adapter. Plug one in."));
    } else if (powered == tree.adapters.end()) {
        fail(tr("Bluetooth is switched off. Switch it on in the system's settings."));
    } else if (const auto sighting = findSensor(tree, address_)) {
        stopDiscovery();
        outcome_.found(*sighting);
    } else if (searched_ >= timing_.reach) {
        fail(outOfRange());
    } else {
        // BlueZ keeps one discovery for the whole program, so the search for another sensor may have ended
        // it.
        if (discoveringAdapter_.isEmpty() || !powered->value("Discovering").toBool()) {
            startDiscovery(powered.key());
        }
        searched_ += kLookInterval;
        nextLook_.start(kLookInterval);
    }
}

void SensorSearch::startDiscovery(const QString& adapter) {
    discoveringAdapter_ = adapter;
    const QDBusConnection bus = QDBusConnection::systemBus();
    bus.send(adapterCall(adapter, "SetDiscoveryFilter") << QVariantMap{{"Transport", "le"}});
    bus.send(adapterCall(adapter, "StartDiscovery"));
}

void SensorSearch::stopDiscovery() {
    if (!discoveringAdapter_.isEmpty()) {
        QDBusConnection::systemBus().send(
            adapterCall(std::exchange(discoveringAdapter_, {}), "StopDiscovery"));
    }
}

void SensorSearch::fail(const QString& problem) {
    stopDiscovery();
    outcome_.failed(problem);
}

} // namespace pulseward
