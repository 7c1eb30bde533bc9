#pragma once

#include <QStringList>
#include <QUuid>

#include <functional>
#include <memory>
#include <vector>

namespace pulseward::testing {

/// A 16-bit UUID of the Bluetooth SIG in full.
constexpr QUuid sigUuid(uint shortUuid) {
    return {shortUuid, 0x0000, 0x1000, 0x80, 0x00, 0x00, 0x80, 0x5f, 0x9b, 0x34, 0xfb};
}

struct StandInCharacteristic {
    QUuid uuid;
    /// In BlueZ's words: read, write, write-without-response, notify, indicate.
    QStringList flags;
    /// What a read returns.
    QByteArray value{};
};

struct StandInService {
    QUuid uuid;
    std::vector<StandInCharacteristic> characteristics;
};

/// Its callbacks run on the stand-in's thread, and send through `notify`.
struct StandInDevice {
    /// Notifies or indicates. It is lost unless the monitor has subscribed.
    using Notify = std::function<void(const QUuid& characteristic, const QByteArray& bytes)>;

    QString address;
    std::vector<StandInService> services;
    /// If not, BlueZ lists it only after a discovery, which also gives its signal strength.
    bool known = true;
    short signalDbm = -60;
    /// Refuses subscriptions, as a device does that wants bonding.
    bool refuses = false;
    std::function<void(const QUuid&, const Notify& notify)> onSubscribe{};
    std::function<void(const QUuid&, const QByteArray&, const Notify& notify)> onWrite{};
    /// Every 20 ms, with or without a link.
    std::function<void(const Notify& notify)> onTick{};
    std::function<void()> onDisconnect{};
};

enum class BluezCondition { Working, AdapterOff, NoAdapter, Forbidden, Hung };

/// Serves org.bluez, from a thread of its own, on the private bus that the tests and the programs they start
/// have as their system bus. One may exist at a time. Each call has taken effect when it returns.
class BluezStandIn {
public:
    BluezStandIn();
    ~BluezStandIn();

    void add(const StandInDevice& device);
    void notify(const QString& address, const QUuid& characteristic, const QByteArray& bytes);
    /// Ends the link. The device can be connected to again at once.
    void drop(const QString& address);
    /// Going out of range ends the link, and a request to connect waits for the device's return.
    void setInRange(const QString& address, bool inRange);
    /// The link stays up, but nothing passes either way.
    void setMute(const QString& address, bool mute);
    /// A hung BlueZ sends nothing, and answers only when it works again.
    void setCondition(BluezCondition condition);
    /// Runs `action` on the stand-in's thread, where it may touch what the devices' callbacks use.
    void run(const std::function<void()>& action);

    bool isConnected(const QString& address);
    bool isSubscribed(const QString& address, const QUuid& characteristic);
    /// How many links to it have been made.
    int connections(const QString& address);
    bool isDiscovering();

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

} // namespace pulseward::testing
