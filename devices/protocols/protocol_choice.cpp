#include "devices/protocols/protocol_choice.h"

#include "devices/protocols/berrymed.h"
#include "devices/protocols/healthypi.h"
#include "devices/protocols/native/monitor_side.h"
#include "devices/protocols/polar/polar_protocol.h"
#include "devices/protocols/standard/standard_protocol.h"

namespace pulseward {
namespace {

struct KnownProtocol {
    const char* name;
    bool overSerial;
    /// Whether a Bluetooth sensor's services show that it speaks this. Null if none does.
    bool (*fits)(const LinkOffer&);
    std::unique_ptr<Protocol> (*make)(const SensorAddress&);

    bool runsOver(Transport transport) const {
        return transport == Transport::Serial ? overSerial : fits != nullptr;
    }
};

template <const QUuid& Endpoint>
bool offers(const LinkOffer& offer) {
    return offer.endpoints.contains(Endpoint);
}

/// Those that give the most come first, since a sensor may have standard services too.
constexpr auto kProtocols = std::to_array<KnownProtocol>({
    {kOwnProtocolName, true, offers<kNativeFromSensor>,
     [](const SensorAddress& a) { return makeNativeProtocol(a.secret); }},
    {"polar", false, offers<kPolarDataEndpoint>, [](const SensorAddress&) { return makePolarProtocol(); }},
    {"berrymed", true, offers<kBerryMedEndpoint>,
     [](const SensorAddress&) { return makeBerryMedProtocol(); }},
    {"healthypi", true, nullptr, [](const SensorAddress&) { return makeHealthyPiProtocol(); }},
    {"standard", false, offersStandardMeasurement,
     [](const SensorAddress&) { return makeStandardProtocol(); }},
});

} // namespace

QStringList protocolNames(Transport transport) {
    QStringList names;
    for (const KnownProtocol& known : kProtocols) {
        if (known.runsOver(transport)) {
            names << known.name;
        }
    }
    return names;
}

std::unique_ptr<Protocol> chooseProtocol(const SensorAddress& address, const LinkOffer& offer) {
    const bool serial = address.transport == Transport::Serial;
    const QString name = address.protocol.isEmpty() && serial ? kOwnProtocolName : address.protocol;
    for (const KnownProtocol& known : kProtocols) {
        const bool mayProve =
            address.secret.isEmpty() || QLatin1String(known.name) == QLatin1String(kOwnProtocolName);
        if (known.runsOver(address.transport) && mayProve &&
            (name.isEmpty() ? known.fits(offer) : name == known.name)) {
            return known.make(address);
        }
    }
    return nullptr;
}

} // namespace pulseward
