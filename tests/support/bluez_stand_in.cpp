#include "tests/support/bluez_stand_in.h"

#include "tests/support/bluez_device.h"

#include <QDBusMetaType>
#include <QDBusVirtualObject>
#include <QThread>
#include <QTimer>

#include <map>

namespace pulseward::testing {
namespace {

constexpr const char* kConnectionName = "bluez-stand-in";
constexpr int kTickMs = 20;

class BluezService final : public QDBusVirtualObject {
public:
    BluezService() : bus(QDBusConnection::connectToBus(QDBusConnection::SystemBus, kConnectionName)) {
        qDBusRegisterMetaType<BluezInterfaces>();
        qDBusRegisterMetaType<BluezObjectTree>();
        if (!bus.registerVirtualObject("/", this, QDBusConnection::SubPath) ||
            !bus.registerService("org.bluez")) {
            qFatal("Cannot serve org.bluez. Is dbus-daemon installed, and is this the only stand-in?");
        }
        ticks_.callOnTimeout([this] {
            for (auto& [address, device] : devices) {
                if (condition_ != BluezCondition::Hung) {
                    device.tick(discovering);
                }
            }
        });
        ticks_.start(kTickMs);
    }

    ~BluezService() override {
        setCondition(BluezCondition::Working);
        bus.unregisterService("org.bluez");
        bus.unregisterObject("/");
        QDBusConnection::disconnectFromBus(kConnectionName);
    }

    QString introspect(const QString& /*path*/) const override { return {}; }

    bool handleMessage(const QDBusMessage& call, const QDBusConnection& /*connection*/) override {
        if (condition_ == BluezCondition::Hung) {
            unanswered_.push_back(call);
        } else if (condition_ == BluezCondition::Forbidden) {
            bus.send(call.createErrorReply(QDBusError::AccessDenied, "Rejected send message"));
        } else if (!answer(call)) {
            bus.send(call.createErrorReply(QDBusError::UnknownObject, "No such object, method or property"));
        }
        return true;
    }

    void setCondition(BluezCondition condition) {
        condition_ = condition;
        if (condition == BluezCondition::AdapterOff || condition == BluezCondition::NoAdapter) {
            discovering = false;
            for (auto& [address, device] : devices) {
                device.drop();
            }
        }
        for (const QDBusMessage& call : std::exchange(unanswered_, {})) {
            handleMessage(call, bus);
        }
    }

    QDBusConnection bus;
    std::map<QString, BluezDevice> devices;
    bool discovering = false;

private:
    BluezObjectTree tree() const {
        BluezObjectTree objects;
        if (condition_ != BluezCondition::NoAdapter) {
            objects[QDBusObjectPath(kAdapterPath)]["org.bluez.Adapter1"] = {
                {"Address", "00:00:5E:00:53:00"},
                {"Powered", condition_ != BluezCondition::AdapterOff},
                {"Discovering", discovering}};
            for (const auto& [address, device] : devices) {
                device.list(objects);
            }
        }
        return objects;
    }

    bool answer(const QDBusMessage& call) {
        if (call.member() == "GetManagedObjects") {
            return bus.send(call.createReply(QVariant::fromValue(tree())));
        }
        if (call.member() == "Get") {
            const QVariant value = tree()
                                       .value(QDBusObjectPath(call.path()))
                                       .value(call.arguments().value(0).toString())
                                       .value(call.arguments().value(1).toString());
            return value.isValid() && bus.send(call.createReply(QVariant::fromValue(QDBusVariant(value))));
        }
        if (call.path() == kAdapterPath) {
            discovering =
                call.member() == "StartDiscovery" || (discovering && call.member() != "StopDiscovery");
            return bus.send(call.createReply());
        }
        return std::ranges::any_of(devices, [&](auto& entry) { return entry.second.answer(call); });
    }

    BluezCondition condition_ = BluezCondition::Working;
    std::vector<QDBusMessage> unanswered_;
    QTimer ticks_;
};

} // namespace

struct BluezStandIn::Parts {
    QThread thread;
    QObject onThread;
    std::unique_ptr<BluezService> service;

    BluezDevice& device(const QString& address) const { return service->devices.at(address); }

    template <typename Question>
    auto ask(Question question) {
        decltype(question()) answer{};
        QMetaObject::invokeMethod(&onThread, question, Qt::BlockingQueuedConnection, &answer);
        return answer;
    }
};

BluezStandIn::BluezStandIn() : parts_(std::make_unique<Parts>()) {
    parts_->onThread.moveToThread(&parts_->thread);
    parts_->thread.start();
    run([&] { parts_->service = std::make_unique<BluezService>(); });
}

BluezStandIn::~BluezStandIn() {
    run([&] { parts_->service.reset(); });
    parts_->thread.quit();
    parts_->thread.wait();
}

void BluezStandIn::run(const std::function<void()>& action) {
    QMetaObject::invokeMethod(
        &parts_->onThread, [&] { action(); }, Qt::BlockingQueuedConnection);
}

void BluezStandIn::add(const StandInDevice& device) {
    run([&] { parts_->service->devices.try_emplace(device.address, device, parts_->service->bus); });
}

void BluezStandIn::notify(const QString& address, const QUuid& characteristic, const QByteArray& bytes) {
    run([&] { parts_->device(address).notify(characteristic, bytes); });
}

void BluezStandIn::drop(const QString& address) {
    run([&] { parts_->device(address).drop(); });
}

void BluezStandIn::setInRange(const QString& address, bool inRange) {
    run([&] {
        parts_->device(address).inRange = inRange;
        if (!inRange) {
            parts_->device(address).drop();
        }
    });
}

void BluezStandIn::setMute(const QString& address, bool mute) {
    run([&] { parts_->device(address).mute = mute; });
}

void BluezStandIn::setCondition(BluezCondition condition) {
    run([&] { parts_->service->setCondition(condition); });
}

bool BluezStandIn::isConnected(const QString& address) {
    return parts_->ask([&] { return parts_->device(address).connected; });
}

bool BluezStandIn::isSubscribed(const QString& address, const QUuid& characteristic) {
    return parts_->ask([&] { return parts_->device(address).subscriptions.contains(characteristic); });
}

int BluezStandIn::connections(const QString& address) {
    return parts_->ask([&] { return parts_->device(address).connections; });
}

bool BluezStandIn::isDiscovering() {
    return parts_->ask([&] { return parts_->service->discovering; });
}

} // namespace pulseward::testing
