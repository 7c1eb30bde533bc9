#pragma once

#include "models/ward/message_link.h"

namespace pulseward {

struct BrokerAccess {
    QString host;
    quint16 port = 0;
    bool tls = true;
    /// Empty for the system's own authorities.
    QString authorityFile{};
    /// Empty for none.
    QString user{};
    QString password{};
    /// Whether the site allows a plain connection to another computer.
    bool allowPlain = false;
};

/// Whether that is this computer, judged without looking the name up.
bool isLoopback(const QString& host);

/// Throws std::invalid_argument, with the cause, for access that is not allowed or cannot work.
LinkFactory mqttLinks(const BrokerAccess& access);

} // namespace pulseward
