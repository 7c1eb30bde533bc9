#include "devices/protocols/polar/polar_protocol.h"

#include "devices/protocols/polar/polar_timeline.h"
#include "devices/protocols/reporting.h"
#include "devices/protocols/standard/standard_protocol.h"

#include <algorithm>
#include <deque>

namespace pulseward {
namespace {

constexpr Duration kLongestWaitForReply = 10s;
/// A strap can take some seconds to send a first frame, and then sends at least two a second.
constexpr Duration kLongestWaitForFrame = 15s;
/// Far more than any list of settings.
constexpr qsizetype kLongestReply = 1024;
constexpr int kAlreadyInThatState = 6;

/// The widest range, since a fall would clip the others.
PmdSettings settingsFor(PmdStream stream) {
    if (stream == PmdStream::Ecg) {
        return {{PmdSetting::RateHz, {kPolarEcgHz}}, {PmdSetting::ResolutionBits, {14}}};
    }
    return {{PmdSetting::RateHz, {kPolarAccelerationHz}},
            {PmdSetting::ResolutionBits, {16}},
            {PmdSetting::RangeG, {8}}};
}

bool offersOurSettings(PmdStream stream, PmdSettings offered) {
    return std::ranges::all_of(settingsFor(stream), [&](const auto& wanted) {
        return std::ranges::count(offered[wanted.first], wanted.second.front()) > 0;
    });
}

bool meansNoSuchStream(int status) {
    return status == 2 || status == 3;
}

QString nameOf(PmdStream stream) {
    return stream == PmdStream::Ecg ? "ECG" : "accelerometer";
}

QString refusal(PmdStream stream, int status) {
    const QString start = "The Polar strap will not start its " + nameOf(stream);
    switch (status) {
    case kAlreadyInThatState:
        return start + ": close any other app that uses it";
    case 10:
        return start + ": it needs packets of 232 bytes, which this Bluetooth adapter did not agree to";
    case 13:
        return start + " while it is charging";
    default:
        return start + QString(" (its error %1): take it off the strap for a minute").arg(status);
    }
}

class PolarProtocol : public Protocol {
public:
    QList<QUuid> toSubscribe() const override {
        return {kPolarControlEndpoint, kPolarDataEndpoint, kHeartRateEndpoint, kBatteryEndpoint};
    }
    QList<QUuid> toRead() const override { return standard_->toRead(); }

    void opened(const LinkOffer& offer, const LinkTime& time, SensorNews& news) override {
        talk_ = {.offer = offer};
        if (!offer.endpoints.contains(kPolarControlEndpoint) ||
            !offer.endpoints.contains(kPolarDataEndpoint)) {
            news.failure = "The device does not have Polar's measurement service";
            return;
        }
        talk_.steps = {{PmdOperation::AskSettings, PmdStream::Ecg},
                       {PmdOperation::AskSettings, PmdStream::Acceleration}};
        sendNext(time, news);
    }

    void receive(const Packet& packet, const LinkTime& time, SensorNews& news) override {
        if (packet.endpoint == kPolarDataEndpoint) {
            takeFrame(packet.bytes, time, news);
        } else if (packet.endpoint != kPolarControlEndpoint) {
            standard_->receive(packet, time, news);
        } else if (const auto reply = decodePmdReply(packet.bytes)) {
            takeReply(*reply, time, news);
        } else if (isPmdStopNotice(packet.bytes)) {
            news.failure = "The Polar strap stopped measuring: check that it is worn, and its battery";
        }
    }

    void poll(const LinkTime& time, SensorNews& news) override {
        if (!talk_.steps.empty() && time.steady - talk_.askedAt > kLongestWaitForReply) {
            news.failure = "The Polar strap does not answer: close any other app that uses it";
        }
        // Its heart rate can go on arriving, so the link itself would seem well.
        for (const auto& [stream, lastHeard] : talk_.running) {
            if (time.steady - lastHeard > kLongestWaitForFrame) {
                news.failure = "The Polar strap sends nothing from its " + nameOf(stream);
            }
        }
    }

    /// A stream that is left running drains the battery, even off the strap.
    void closing(SensorNews& news) override {
        for (const PmdStream stream : talk_.wanted) {
            news.toSend.push_back({kPolarControlEndpoint, encodePmdCommand(PmdOperation::Stop, stream)});
        }
        talk_ = {};
    }

private:
    struct Step {
        PmdOperation operation;
        PmdStream stream;
        bool isSecondTry = false;
    };

    /// All that is forgotten between connections.
    struct Conversation {
        LinkOffer offer{};
        /// The first has been sent, and awaits its reply.
        std::deque<Step> steps{};
        Duration askedAt{};
        QByteArray parameters{};
        std::vector<PmdStream> wanted{};
        /// When each stream that has started was last heard.
        std::map<PmdStream, Duration> running{};
        PolarTimeline timeline{};
    };

    void sendNext(const LinkTime& time, SensorNews& news) {
        if (talk_.steps.empty()) {
            return;
        }
        const Step& step = talk_.steps.front();
        const PmdSettings settings =
            step.operation == PmdOperation::Start ? settingsFor(step.stream) : PmdSettings();
        news.toSend.push_back(
            {kPolarControlEndpoint, encodePmdCommand(step.operation, step.stream, settings)});
        talk_.askedAt = time.steady;
        talk_.parameters.clear();
    }

    void takeReply(const PmdReply& reply, const LinkTime& time, SensorNews& news) {
        if (talk_.steps.empty() || reply.operation != talk_.steps.front().operation ||
            reply.stream != talk_.steps.front().stream) {
            return;
        }
        talk_.parameters = (talk_.parameters + reply.parameters).left(kLongestReply);
        if (reply.moreFollows && reply.status == 0) {
            return;
        }
        const Step step = talk_.steps.front();
        talk_.steps.pop_front();
        if (step.operation == PmdOperation::AskSettings &&
            (reply.status == 0 || meansNoSuchStream(reply.status))) {
            takeSettings(step.stream, time, news);
        } else if (step.operation == PmdOperation::Start && reply.status == 0) {
            talk_.running[step.stream] = time.steady;
        } else if (step.operation == PmdOperation::Start && reply.status == kAlreadyInThatState &&
                   !step.isSecondTry) {
            // It was left running, with settings that we do not know.
            talk_.steps.push_front({PmdOperation::Start, step.stream, true});
            talk_.steps.push_front({PmdOperation::Stop, step.stream});
        } else if (step.operation != PmdOperation::Stop) {
            news.failure = refusal(step.stream, reply.status);
            talk_.steps.clear();
        }
        sendNext(time, news);
    }

    void takeSettings(PmdStream stream, const LinkTime& time, SensorNews& news) {
        const bool offered = offersOurSettings(stream, decodePmdSettings(talk_.parameters));
        if (offered) {
            talk_.wanted.push_back(stream);
        } else {
            news.warnings << "This Polar sensor has no " + nameOf(stream) + " that can be used";
        }
        if (stream == PmdStream::Acceleration) {
            news.description = {.model = "Polar H10", .channels = polarChannels(offered)};
            news.clockRestarted = true;
            for (const PmdStream wanted : talk_.wanted) {
                talk_.steps.push_back({PmdOperation::Start, wanted});
            }
        } else if (!offered) {
            talk_.steps.clear();
            standard_->opened(talk_.offer, time, news);
        }
    }

    void takeFrame(const QByteArray& bytes, const LinkTime& time, SensorNews& news) {
        const std::optional<PmdFrame> frame = decodePmdFrame(bytes);
        if (!frame) {
            warnings_.warn("A frame that is damaged or compressed was left out", time, news);
            return;
        }
        const auto running = talk_.running.find(frame->stream);
        if (running == talk_.running.end()) {
            return;
        }
        running->second = time.steady;
        if (!talk_.timeline.add(*frame, news)) {
            news.failure = "The Polar strap's clock jumped";
        }
    }

    std::unique_ptr<Protocol> standard_ = makeStandardProtocol();
    Conversation talk_;
    WarningThrottle warnings_;
};

} // namespace

std::unique_ptr<Protocol> makePolarProtocol() {
    return std::make_unique<PolarProtocol>();
}

} // namespace pulseward
