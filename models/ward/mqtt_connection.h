#pragma once

#include "models/ward/mqtt_link.h"

#include <chrono>
#include <map>
#include <set>
#include <vector>

struct mosquitto;

namespace pulseward {

/// One attempt to reach the broker, and the connection that comes of it. It is for one thread.
class MqttConnection {
public:
    enum class Cause { Unreachable, Lost, Refused };
    struct Failure {
        Cause cause;
        QString problem;
    };
    struct Arrival {
        /// The filter that asked for it.
        QString filter;
        WardMessage message;
    };

    /// Waits for the name to be looked up, and for nothing else.
    MqttConnection(const BrokerAccess& access, const LinkIdentity& identity, bool onlyIpv4);
    ~MqttConnection();
    Q_DISABLE_COPY_MOVE(MqttConnection)

    /// Reads and writes what it can. It waits for a moment at most, and not once `wakeFd` is readable.
    void turn(int wakeFd);
    const std::optional<Failure>& failure() const { return failure_; }
    bool isAccepted() const { return accepted_ && !failure_; }
    bool awaitsSubscriptions() const { return !subscribing_.empty(); }
    /// Whether a message would go out at once, and so in order.
    bool hasRoom() const;
    bool hasSentAll() const;
    std::vector<Arrival> takeArrivals();

    void publish(const WardMessage& message);
    /// Those in `renewed` are subscribed to even if they already are, which fetches their retained messages.
    void setFilters(const std::set<QString>& wanted, const std::set<QString>& renewed);
    /// Says goodbye, so that the will is not published.
    void close();

private:
    using Clock = std::chrono::steady_clock;

    void setCallbacks();
    int configure(const BrokerAccess& access, const LinkIdentity& identity);
    void onAnswer(int reason);
    void onEnd(int code);
    void check(int code);
    void watchSilence();
    void fail(Cause cause, const QString& problem);

    mosquitto* client_ = nullptr;
    QString place_;
    bool tls_;
    bool accepted_ = false;
    bool probed_ = false;
    Clock::time_point heard_;
    QString errorLog_;
    std::optional<Failure> failure_;
    int lastFilterId_ = 0;
    std::map<int, QString> filters_;
    /// These two are by the number of the packet that awaits its answer.
    std::map<int, QString> subscribing_;
    std::map<int, QString> publishing_;
    std::vector<Arrival> arrivals_;
};

} // namespace pulseward
