#pragma once

#include "tests/support/bluez_stand_in.h"

#include <QDBusConnection>
#include <QDBusMessage>
#include <QDBusObjectPath>
#include <QSet>

#include <optional>

namespace pulseward::testing {

using BluezInterfaces = QMap<QString, QVariantMap>;
using BluezObjectTree = QMap<QDBusObjectPath, BluezInterfaces>;

inline constexpr const char* kAdapterPath = "/org/bluez/hci0";

/// The objects through which the BlueZ stand-in shows one device.
class BluezDevice {
public:
    BluezDevice(StandInDevice device, const QDBusConnection& bus);

    void list(BluezObjectTree& tree) const;
    /// Returns false if the call is not to one of its objects.
    bool answer(const QDBusMessage& call);
    void tick(bool discovering);
    void notify(const QUuid& characteristic, const QByteArray& bytes);
    void drop();

    bool inRange = true;
    bool mute = false;
    bool connected = false;
    int connections = 0;
    QSet<QUuid> subscriptions;

private:
    void answerCharacteristic(const QDBusMessage& call, const StandInCharacteristic& characteristic);
    void completeConnection();
    void announce(const QString& path, const QString& interface, const QVariantMap& changes);
    StandInDevice::Notify notifier();

    StandInDevice device_;
    QDBusConnection bus_;
    QString path_;
    bool heard_ = false;
    BluezObjectTree gatt_;
    QMap<QString, StandInCharacteristic> characteristics_;
    std::optional<QDBusMessage> connectCall_;
};

} // namespace pulseward::testing
