#include "devices/bluetooth/gatt_queue.h"

#include "devices/bluetooth/sensor_search.h"

namespace pulseward {
namespace {

/// Several seconds of traffic. A sensor that is further behind would act on stale commands.
constexpr std::size_t kMostWaitingRequests = 64;

} // namespace

GattQueue::GattQueue(LinkTiming::Span answerWithin, Link::Events events) : events_(std::move(events)) {
    deadline_.setSingleShot(true);
    deadline_.setInterval(answerWithin);
    deadline_.callOnTimeout([this] { events_.failed(SensorSearch::notAnswering()); });
}

void GattQueue::addService(QLowEnergyService& service) {
    for (const QLowEnergyCharacteristic& characteristic : service.characteristics()) {
        owners_.insert(characteristic.uuid(), &service);
    }
    const auto pass = [this](const QLowEnergyCharacteristic& from, const QByteArray& bytes) {
        events_.received({from.uuid(), bytes});
    };
    const auto done = [this] { answered(); };
    QObject::connect(&service, &QLowEnergyService::characteristicChanged, &deadline_, pass);
    QObject::connect(&service, &QLowEnergyService::characteristicRead, &deadline_, pass);
    QObject::connect(&service, &QLowEnergyService::characteristicRead, &deadline_, done);
    QObject::connect(&service, &QLowEnergyService::characteristicWritten, &deadline_, done);
    QObject::connect(&service, &QLowEnergyService::descriptorWritten, &deadline_, done);
    QObject::connect(&service, &QLowEnergyService::errorOccurred, &deadline_,
                     [this](QLowEnergyService::ServiceError error) { refused(error); });
}

void GattQueue::request(Verb verb, const Packet& packet) {
    if (waiting_.size() >= kMostWaitingRequests) {
        events_.failed(tr("The sensor takes commands too slowly. Move it closer."));
    } else if (owners_.contains(packet.endpoint)) {
        waiting_.push_back({verb, packet});
        proceed();
    }
}

void GattQueue::proceed() {
    while (!deadline_.isActive() && !waiting_.empty()) {
        const Request next = std::move(waiting_.front());
        waiting_.pop_front();
        // Started first, since Qt may answer before issue() returns.
        deadline_.start();
        if (!issue(next)) {
            deadline_.stop();
        }
    }
}

bool GattQueue::issue(const Request& request) {
    using Characteristic = QLowEnergyCharacteristic;
    QLowEnergyService& service = *owners_.value(request.packet.endpoint);
    const Characteristic target = service.characteristic(request.packet.endpoint);
    const auto offers = [&](Characteristic::PropertyType type) { return target.properties().testFlag(type); };

    if (request.verb == Verb::Write) {
        const bool confirmed = !offers(Characteristic::WriteNoResponse);
        service.writeCharacteristic(target, request.packet.bytes,
                                    confirmed ? QLowEnergyService::WriteWithResponse
                                              : QLowEnergyService::WriteWithoutResponse);
        return confirmed;
    }
    if (request.verb == Verb::Read && offers(Characteristic::Read)) {
        service.readCharacteristic(target);
        return true;
    }
    const QLowEnergyDescriptor configuration = target.clientCharacteristicConfiguration();
    if (request.verb == Verb::Subscribe && configuration.isValid()) {
        service.writeDescriptor(configuration, offers(Characteristic::Notify)
                                                   ? Characteristic::CCCDEnableNotification
                                                   : Characteristic::CCCDEnableIndication);
        return true;
    }
    return false;
}

void GattQueue::answered() {
    deadline_.stop();
    proceed();
}

void GattQueue::refused(QLowEnergyService::ServiceError error) {
    // What is read, such as the battery level, is an extra: the measurements can do without it.
    if (error == QLowEnergyService::CharacteristicReadError) {
        answered();
        return;
    }
    waiting_.clear();
    events_.failed(
        tr("The sensor refused a request. It may need pairing in the system's Bluetooth settings."));
}

} // namespace pulseward
