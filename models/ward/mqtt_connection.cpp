#include "models/ward/mqtt_connection.h"

#include "models/ward/link_handler.h"

#include <QCoreApplication>
#include <QFile>

#include <fcntl.h>
#include <mosquitto.h>
#include <mqtt_protocol.h>
#include <mutex>
#include <poll.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <utility>

namespace pulseward {
namespace {

using namespace std::chrono_literals;

/// The least that libmosquitto takes. The broker publishes the will after one and a half times this.
constexpr int kKeepAliveSeconds = 5;
/// MQTT's own ping would take 10 s to notice a frozen broker, so a quiet one is asked something sooner.
constexpr auto kProbeAfter = 2s;
constexpr auto kSilentAfter = 6s;
constexpr int kTurnMs = 250;
/// Under Mosquitto's default of 20, beyond which the library would let later messages overtake.
constexpr std::size_t kMostUnconfirmed = 16;

struct Words {
    Q_DECLARE_TR_FUNCTIONS(Link)
};

MqttConnection& connectionOf(void* self) {
    return *static_cast<MqttConnection*>(self);
}

QString tlsProblem(const QString& log) {
    if (log.contains("host name verification failed")) {
        return Words::tr("The certificate of the broker at %1 is for another host name.");
    }
    if (log.contains("certificate verify failed")) {
        return Words::tr(
            "The certificate of the broker at %1 is not from the trusted authority, or is out of "
            "date.");
    }
    if (log.contains("Unable to load CA")) {
        return Words::tr("The authority's certificate for the broker at %1 cannot be read.");
    }
    return Words::tr("No secure connection could be made to the broker at %1.");
}

} // namespace

MqttConnection::MqttConnection(const BrokerAccess& access, const LinkIdentity& identity, bool onlyIpv4)
    : place_(QString(access.host.contains(':') ? "[%1]:%2" : "%1:%2").arg(access.host).arg(access.port)),
      tls_(access.tls) {
    [[maybe_unused]] static const int initialised = mosquitto_lib_init();
    client_ = mosquitto_new(identity.clientId.toUtf8().constData(), true, this);
    if (const int code = client_ ? configure(access, identity) : MOSQ_ERR_ERRNO; code != MOSQ_ERR_SUCCESS) {
        fail(Cause::Refused, Words::tr("The link to the broker at %1 cannot be set up: %2")
                                 .arg(place_, mosquitto_strerror(code)));
        return;
    }
    setCallbacks();
    // The library sets up TLS in the first connection that needs it, and takes no lock for that.
    static std::mutex settingUpTls;
    const auto lock = tls_ ? std::unique_lock(settingUpTls) : std::unique_lock<std::mutex>();
    check(mosquitto_connect_bind_async(client_, access.host.toUtf8().constData(), access.port,
                                       kKeepAliveSeconds, onlyIpv4 ? "0.0.0.0" : nullptr));
    if (!failure_) {
        // A child that inherited the socket would keep it open after our death, and so delay the will.
        fcntl(mosquitto_socket(client_), F_SETFD, FD_CLOEXEC);
    }
    heard_ = Clock::now();
}

MqttConnection::~MqttConnection() {
    mosquitto_destroy(client_);
}

int MqttConnection::configure(const BrokerAccess& access, const LinkIdentity& identity) {
    mosquitto_int_option(client_, MOSQ_OPT_PROTOCOL_VERSION, MQTT_PROTOCOL_V5);
    int code = mosquitto_int_option(client_, MOSQ_OPT_TCP_NODELAY, 1);
    if (code == MOSQ_ERR_SUCCESS && !access.user.isEmpty()) {
        code = mosquitto_username_pw_set(client_, access.user.toUtf8().constData(),
                                         access.password.toUtf8().constData());
    }
    if (const auto& will = identity.lastWill; code == MOSQ_ERR_SUCCESS && will) {
        code = mosquitto_will_set(client_, will->topic.toUtf8().constData(),
                                  static_cast<int>(will->payload.size()), will->payload.constData(),
                                  will->reliable ? 1 : 0, will->retained);
    }
    if (code != MOSQ_ERR_SUCCESS || !access.tls) {
        return code;
    }
    // The library checks the chain and the host name unless it is told not to.
    return access.authorityFile.isEmpty()
               ? mosquitto_int_option(client_, MOSQ_OPT_TLS_USE_OS_CERTS, 1)
               : mosquitto_tls_set(client_, QFile::encodeName(access.authorityFile).constData(), nullptr,
                                   nullptr, nullptr, nullptr);
}

void MqttConnection::setCallbacks() {
    mosquitto_log_callback_set(client_, [](mosquitto*, void* self, int level, const char* text) {
        if (level == MOSQ_LOG_ERR && !connectionOf(self).accepted_) {
            connectionOf(self).errorLog_ += QString::fromUtf8(text);
        }
    });
    mosquitto_connect_callback_set(
        client_, [](mosquitto*, void* self, int reason) { connectionOf(self).onAnswer(reason); });
    mosquitto_disconnect_callback_set(
        client_, [](mosquitto*, void* self, int code) { connectionOf(self).onEnd(code); });
    mosquitto_subscribe_callback_set(
        client_, [](mosquitto*, void* self, int id, int count, const int* granted) {
            MqttConnection& connection = connectionOf(self);
            const auto asked = connection.subscribing_.extract(id);
            if (asked && (count < 1 || granted[0] >= MQTT_RC_UNSPECIFIED)) {
                connection.fail(Cause::Refused,
                                Words::tr("The broker does not let this login read %1.").arg(asked.mapped()));
            }
        });
    mosquitto_publish_v5_callback_set(
        client_, [](mosquitto*, void* self, int id, int reason, const mosquitto_property*) {
            MqttConnection& connection = connectionOf(self);
            const auto sent = connection.publishing_.extract(id);
            if (sent && reason == MQTT_RC_NOT_AUTHORIZED) {
                connection.fail(Cause::Refused,
                                Words::tr("The broker does not let this login write %1.").arg(sent.mapped()));
            }
        });
    mosquitto_message_v5_callback_set(client_, [](mosquitto*, void* self, const mosquitto_message* message,
                                                  const mosquitto_property* properties) {
        if (message->payloadlen > kLargestPayloadBytes) {
            return;
        }
        MqttConnection& connection = connectionOf(self);
        const WardMessage arrived{QString::fromUtf8(message->topic),
                                  QByteArray(static_cast<const char*>(message->payload), message->payloadlen),
                                  message->qos > 0, message->retain};
        // Filters may overlap. The broker says which of them each copy is for.
        std::uint32_t id = 0;
        for (bool skip = false; (properties = mosquitto_property_read_varint(
                                     properties, MQTT_PROP_SUBSCRIPTION_IDENTIFIER, &id, skip));
             skip = true) {
            if (const auto filter = connection.filters_.find(static_cast<int>(id));
                filter != connection.filters_.end()) {
                connection.arrivals_.push_back({filter->second, arrived});
            }
        }
    });
}

void MqttConnection::onAnswer(int reason) {
    if (reason == MQTT_RC_SUCCESS) {
        accepted_ = true;
    } else if (reason == MQTT_RC_NOT_AUTHORIZED || reason == MQTT_RC_BAD_USERNAME_OR_PASSWORD) {
        fail(Cause::Refused,
             Words::tr("The broker at %1 refused the login: it is wrong, revoked or missing.").arg(place_));
    } else {
        fail(Cause::Refused, Words::tr("The broker at %1 refused the connection: %2.")
                                 .arg(place_, mosquitto_reason_string(reason)));
    }
}

void MqttConnection::onEnd(int code) {
    const int systemError = errno;
    if (code == MQTT_RC_SESSION_TAKEN_OVER) {
        fail(Cause::Refused, Words::tr("Another client has connected to the broker with the same name."));
    } else if (accepted_) {
        fail(Cause::Lost, Words::tr("The connection to the broker was lost."));
    } else if (code == MOSQ_ERR_EAI) {
        fail(Cause::Unreachable, Words::tr("The broker's name, in %1, cannot be found.").arg(place_));
    } else if (tls_ && !errorLog_.isEmpty()) {
        fail(Cause::Refused, tlsProblem(errorLog_).arg(place_));
    } else if (code == MOSQ_ERR_CONN_LOST || code == MOSQ_ERR_PROTOCOL || systemError == ECONNRESET) {
        fail(Cause::Unreachable,
             Words::tr("The broker at %1 hung up. Check whether that port is for mqtts:// "
                       "or mqtt://.")
                 .arg(place_));
    } else {
        fail(Cause::Unreachable, Words::tr("The broker at %1 cannot be reached.").arg(place_));
    }
}

void MqttConnection::check(int code) {
    if (code != MOSQ_ERR_SUCCESS) {
        onEnd(code);
    }
}

void MqttConnection::fail(Cause cause, const QString& problem) {
    if (!failure_) {
        failure_ = {cause, problem};
    }
}

void MqttConnection::turn(int wakeFd) {
    if (failure_) {
        return;
    }
    const short events = mosquitto_want_write(client_) ? POLLIN | POLLOUT : POLLIN;
    std::array<pollfd, 2> watched{{{mosquitto_socket(client_), events, 0}, {wakeFd, POLLIN, 0}}};
    poll(watched.data(), watched.size(), kTurnMs);
    const int ready = watched[0].revents;
    errno = 0;
    if ((ready & ~POLLOUT) != 0) {
        check(mosquitto_loop_read(client_, 1));
        if (accepted_) {
            heard_ = Clock::now();
            probed_ = false;
        }
    }
    if (!failure_ && (ready & POLLOUT) != 0) {
        check(mosquitto_loop_write(client_, 1));
    }
    if (!failure_ && (ready & (POLLHUP | POLLERR)) != 0 && !accepted_) {
        // The library would go on with a TLS handshake on a dead socket for ever.
        onEnd(MOSQ_ERR_ERRNO);
    }
    watchSilence();
    if (isAccepted()) {
        check(mosquitto_loop_misc(client_));
    }
}

void MqttConnection::watchSilence() {
    const auto silence = Clock::now() - heard_;
    if (silence > kSilentAfter) {
        fail(Cause::Unreachable, Words::tr("The broker at %1 does not answer.").arg(place_));
    } else if (silence > kProbeAfter && isAccepted() && !std::exchange(probed_, true)) {
        // The library cannot be asked to ping, but this too is always answered, and changes nothing.
        check(mosquitto_unsubscribe(client_, nullptr, "pulseward/probe"));
    }
}

bool MqttConnection::hasRoom() const {
    return isAccepted() && publishing_.size() < kMostUnconfirmed && !mosquitto_want_write(client_);
}

bool MqttConnection::hasSentAll() const {
    return hasRoom() && publishing_.empty();
}

std::vector<MqttConnection::Arrival> MqttConnection::takeArrivals() {
    return std::exchange(arrivals_, {});
}

void MqttConnection::publish(const WardMessage& message) {
    int id = 0;
    check(mosquitto_publish(client_, &id, message.topic.toUtf8().constData(),
                            static_cast<int>(message.payload.size()), message.payload.constData(),
                            message.reliable ? 1 : 0, message.retained));
    if (message.reliable) {
        publishing_[id] = message.topic;
    }
}

void MqttConnection::setFilters(const std::set<QString>& wanted, const std::set<QString>& renewed) {
    std::erase_if(filters_, [&](const auto& entry) {
        if (wanted.contains(entry.second)) {
            return false;
        }
        check(mosquitto_unsubscribe(client_, nullptr, entry.second.toUtf8().constData()));
        return true;
    });
    for (const QString& filter : wanted) {
        const auto known = std::ranges::find_if(filters_, [&](const auto& f) { return f.second == filter; });
        if (known != filters_.end() && !renewed.contains(filter)) {
            continue;
        }
        const int filterId = known != filters_.end() ? known->first : ++lastFilterId_;
        filters_[filterId] = filter;
        mosquitto_property* properties = nullptr;
        mosquitto_property_add_varint(&properties, MQTT_PROP_SUBSCRIPTION_IDENTIFIER,
                                      static_cast<std::uint32_t>(filterId));
        int id = 0;
        check(mosquitto_subscribe_v5(client_, &id, filter.toUtf8().constData(), 1, 0, properties));
        mosquitto_property_free_all(&properties);
        subscribing_[id] = filter;
    }
}

void MqttConnection::close() {
    if (isAccepted()) {
        mosquitto_disconnect(client_);
    }
}

} // namespace pulseward
