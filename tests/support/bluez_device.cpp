#include "tests/support/bluez_device.h"

#include <QDBusArgument>

namespace pulseward::testing {
namespace {

constexpr const char* kDevice = "org.bluez.Device1";
constexpr const char* kCharacteristic = "org.bluez.GattCharacteristic1";

QString text(const QUuid& uuid) {
    return uuid.toString(QUuid::WithoutBraces);
}

} // namespace

BluezDevice::BluezDevice(StandInDevice device, const QDBusConnection& bus)
    : device_(std::move(device)), bus_(bus),
      path_(QString(kAdapterPath) + "/dev_" + QString(device_.address).replace(':', '_')) {
    int handle = 0;
    const auto add = [&](const QString& stem, const char* interface, const QVariantMap& properties) {
        QString path = stem + QString::number(++handle, 16).rightJustified(4, '0');
        gatt_[QDBusObjectPath(path)][interface] = properties;
        return path;
    };
    for (const StandInService& service : device_.services) {
        const QString servicePath = add(path_ + "/service", "org.bluez.GattService1",
                                        {{"UUID", text(service.uuid)}, {"Primary", true}});
        for (const StandInCharacteristic& each : service.characteristics) {
            const QString path = add(servicePath + "/char", kCharacteristic,
                                     {{"UUID", text(each.uuid)}, {"Flags", each.flags}});
            characteristics_[path] = each;
            if (each.flags.contains("notify") || each.flags.contains("indicate")) {
                add(path + "/desc", "org.bluez.GattDescriptor1", {{"UUID", text(sigUuid(0x2902))}});
            }
        }
    }
}

void BluezDevice::list(BluezObjectTree& tree) const {
    if (!device_.known && !heard_) {
        return;
    }
    QVariantMap& properties = tree[QDBusObjectPath(path_)][kDevice];
    properties = {{"Address", device_.address},
                  {"Adapter", QVariant::fromValue(QDBusObjectPath(kAdapterPath))},
                  {"Connected", connected},
                  {"ServicesResolved", connected}};
    if (heard_ && connections == 0) {
        properties["RSSI"] = QVariant::fromValue(device_.signalDbm);
    }
    if (connections > 0) {
        tree.insert(gatt_);
    }
}

bool BluezDevice::answer(const QDBusMessage& call) {
    if (characteristics_.contains(call.path())) {
        answerCharacteristic(call, characteristics_.value(call.path()));
    } else if (call.path() == path_ && call.member() == "Connect") {
        connectCall_ = call;
        completeConnection();
    } else if (call.path() == path_ && call.member() == "Disconnect") {
        drop();
        bus_.send(call.createReply());
    } else {
        return false;
    }
    return true;
}

void BluezDevice::answerCharacteristic(const QDBusMessage& call,
                                       const StandInCharacteristic& characteristic) {
    const auto offers = [&](const char* flag) { return characteristic.flags.contains(flag); };
    const bool command = qdbus_cast<QVariantMap>(call.arguments().value(1)).value("type") == "command";
    if (!connected) {
        bus_.send(call.createErrorReply("org.bluez.Error.Failed", "Not connected"));
    } else if (call.member() == "ReadValue" && offers("read")) {
        bus_.send(call.createReply(characteristic.value));
    } else if (call.member() == "StartNotify" && !device_.refuses) {
        subscriptions.insert(characteristic.uuid);
        // An eager device's first packet overtakes the answer.
        if (device_.onSubscribe) {
            device_.onSubscribe(characteristic.uuid, notifier());
        }
        bus_.send(call.createReply());
    } else if (call.member() == "WriteValue" && offers(command ? "write-without-response" : "write")) {
        bus_.send(call.createReply());
        if (device_.onWrite && !mute) {
            device_.onWrite(characteristic.uuid, call.arguments().value(0).toByteArray(), notifier());
        }
    } else {
        bus_.send(call.createErrorReply("org.bluez.Error.NotPermitted", "Not permitted"));
    }
}

void BluezDevice::tick(bool discovering) {
    heard_ = heard_ || (discovering && inRange);
    completeConnection();
    if (device_.onTick) {
        device_.onTick(notifier());
    }
}

void BluezDevice::notify(const QUuid& characteristic, const QByteArray& bytes) {
    for (const auto& [path, each] : characteristics_.asKeyValueRange()) {
        if (each.uuid == characteristic && subscriptions.contains(characteristic) && !mute) {
            announce(path, kCharacteristic, {{"Value", bytes}});
        }
    }
}

void BluezDevice::drop() {
    if (const auto call = std::exchange(connectCall_, {})) {
        bus_.send(call->createErrorReply("org.bluez.Error.Failed", "le-connection-abort-by-local"));
    }
    if (std::exchange(connected, false)) {
        subscriptions.clear();
        announce(path_, kDevice, {{"ServicesResolved", false}, {"Connected", false}});
        if (device_.onDisconnect) {
            device_.onDisconnect();
        }
    }
}

void BluezDevice::completeConnection() {
    if (connectCall_ && inRange) {
        connected = true;
        ++connections;
        announce(path_, kDevice, {{"Connected", true}});
        bus_.send(std::exchange(connectCall_, {})->createReply());
        announce(path_, kDevice, {{"ServicesResolved", true}});
    }
}

void BluezDevice::announce(const QString& path, const QString& interface, const QVariantMap& changes) {
    bus_.send(QDBusMessage::createSignal(path, "org.freedesktop.DBus.Properties", "PropertiesChanged")
              << interface << changes << QStringList());
}

StandInDevice::Notify BluezDevice::notifier() {
    return [this](const QUuid& characteristic, const QByteArray& bytes) { notify(characteristic, bytes); };
}

} // namespace pulseward::testing
