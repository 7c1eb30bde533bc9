#pragma once

#include <QStringList>

namespace pulseward {

/// Someone who may log in to the broker.
struct BrokerParty {
    /// One of brokerRoles().
    QString role;
    QString ward;
    QString name;

    /// ROLE@WARD@NAME, encoded like a topic's levels, so that it is safe in Mosquitto's files and as a file
    /// name.
    QString user() const;
    bool operator==(const BrokerParty&) const = default;
};

QStringList brokerRoles();

/// What a broker's folder is made from. The folder keeps it in broker.json.
struct BrokerSite {
    /// The names and addresses by which clients reach the broker.
    QStringList hosts{};
    int port = 8883;
    QList<BrokerParty> parties{};
};

/// An empty site if the folder is new or empty. Throws FileError.
BrokerSite readBrokerSite(const QString& folder);
/// Makes what is missing and removes the logins of those who are not in `site`. All else stays as it is, but
/// for the broker's certificate if `renew` is set. Throws FileError, or std::runtime_error if a tool fails.
void writeBrokerFolder(const QString& folder, const BrokerSite& site, bool renew);
QString loginPath(const QString& folder, const BrokerParty& party);

} // namespace pulseward
