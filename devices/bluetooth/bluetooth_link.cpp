#include "devices/bluetooth/bluetooth_link.h"

#include "devices/bluetooth/gatt_queue.h"
#include "devices/bluetooth/sensor_search.h"
#include "devices/bluetooth/threaded_link.h"

#include <QBluetoothDeviceInfo>
#include <QLoggingCategory>
#include <QLowEnergyController>

namespace pulseward {
namespace {

/// Left alone, Qt 6.4 picks its backend once, by running the BlueZ daemon's file to ask its version. If BlueZ
/// is not up just then, Qt goes without it until the program ends. This runs before there are threads.
void prepareQtBluetooth() {
    if (!qEnvironmentVariableIsSet("BLUETOOTH_FORCE_DBUS_LE_VERSION")) {
        qputenv("BLUETOOTH_FORCE_DBUS_LE_VERSION", "5.66");
    }
    // Qt warns twice about every attempt, even a good one. QT_LOGGING_RULES overrides this.
    QLoggingCategory::setFilterRules("qt.bluetooth*.warning=false");
}
Q_CONSTRUCTOR_FUNCTION(prepareQtBluetooth)

/// Searches, connects and lists the characteristics, with a controller that no other attempt has used.
class BluetoothLink final : public Link {
    Q_DECLARE_TR_FUNCTIONS(BluetoothLink)

public:
    BluetoothLink(QString address, const LinkTiming& timing, Events events)
        : address_(std::move(address)), timing_(timing), events_(std::move(events)),
          queue_(timing.answer, events_) {
        deadline_.setSingleShot(true);
        deadline_.callOnTimeout([this] { events_.failed(timeOutProblem_); });
    }

    ~BluetoothLink() override {
        if (controller_) {
            controller_->disconnect(&deadline_);
            // Also calls off a connection that BlueZ is still trying to make.
            controller_->disconnectFromDevice();
        }
    }

    void open() override {
        search_.emplace(
            address_, timing_,
            SensorSearch::Outcome{[this](const Sighting& sighting) { connectTo(sighting); }, events_.failed});
    }

    void subscribe(const QUuid& endpoint) override {
        queue_.request(GattQueue::Verb::Subscribe, {endpoint, {}});
    }
    void read(const QUuid& endpoint) override { queue_.request(GattQueue::Verb::Read, {endpoint, {}}); }
    void send(const Packet& packet) override { queue_.request(GattQueue::Verb::Write, packet); }

private:
    void connectTo(const Sighting& sighting) {
        signalDbm_ = sighting.signalDbm;
        controller_.reset(
            QLowEnergyController::createCentral(QBluetoothDeviceInfo(QBluetoothAddress(address_), {}, 0),
                                                QBluetoothAddress(sighting.adapterAddress)));
        on(&QLowEnergyController::connected, [this] {
            allow(timing_.answer, SensorSearch::notAnswering());
            controller_->discoverServices();
        });
        on(&QLowEnergyController::discoveryFinished, [this] { discoverDetails(); });
        on(&QLowEnergyController::disconnected, [this] { lost(); });
        on(&QLowEnergyController::errorOccurred, [this] { lost(); });
        allow(timing_.reach, SensorSearch::outOfRange());
        controller_->connectToDevice();
    }

    void discoverDetails() {
        for (const QBluetoothUuid& uuid : controller_->services()) {
            QLowEnergyService* service = controller_->createServiceObject(uuid, controller_.get());
            if (service == nullptr) {
                lost();
                return;
            }
            // With no values to read, Qt's BlueZ backend has finished when this returns.
            service->discoverDetails(QLowEnergyService::SkipValueDiscovery);
            if (service->state() != QLowEnergyService::RemoteServiceDiscovered) {
                events_.failed(SensorSearch::notAnswering());
                return;
            }
            queue_.addService(*service);
        }
        deadline_.stop();
        wasOpen_ = true;
        // Qt 6.4 does not learn the packet size from BlueZ, so the offer keeps the size that always fits.
        events_.opened({.endpoints = queue_.endpoints()}, signalDbm_);
    }

    void lost() {
        events_.failed(
            wasOpen_ ? tr("The Bluetooth link was lost. The sensor may be out of range or switched off.")
                     : SensorSearch::outOfRange());
    }

    void allow(LinkTiming::Span span, const QString& problem) {
        timeOutProblem_ = problem;
        deadline_.start(span);
    }

    /// Queued, so that the controller is never entered from within itself.
    template <typename Signal, typename Action>
    void on(Signal signal, Action action) {
        QObject::connect(controller_.get(), signal, &deadline_, std::move(action), Qt::QueuedConnection);
    }

    QString address_;
    LinkTiming timing_;
    Events events_;
    std::optional<SensorSearch> search_;
    std::optional<int> signalDbm_;
    bool wasOpen_ = false;
    QString timeOutProblem_;
    QTimer deadline_;
    std::unique_ptr<QLowEnergyController> controller_;
    GattQueue queue_;
};

} // namespace

std::unique_ptr<Link> makeBluetoothLink(const QString& address, const LinkTiming& timing,
                                        Link::Events events) {
    // The controller asks BlueZ a blocking question for every write, and waits 25 s if BlueZ hangs.
    return makeThreadedLink(
        [address, timing](Link::Events relayed) {
            return std::make_unique<BluetoothLink>(address, timing, std::move(relayed));
        },
        std::move(events));
}

} // namespace pulseward
