#pragma once

#include "models/ward/bed_command.h"
#include "views/station/station_context.h"

#include <QCoreApplication>
#include <QTimer>

#include <functional>
#include <map>

namespace pulseward {

/// Sends commands to one session of a bed, and says how they stand.
class BedOrders : public QObject {
    Q_DECLARE_TR_FUNCTIONS(BedOrders)

public:
    /// `changed` is called when what it says changes.
    BedOrders(StationContext context, QString bed, QString session, std::function<void()> changed);

    /// Does nothing while one of its kind is waiting. `refused` is called if the bed refuses it.
    void send(const BedCommand& command, const QString& who, const std::function<void()>& refused = {});
    bool isWaiting(const BedCommand& ofThisKind) const { return waiting_.contains(ofThisKind.index()); }

    /// What was refused or not answered. It stands until the next command.
    const QString& failure() const { return failure_; }
    /// What is waiting, or else what has just been confirmed.
    QString progress() const;

private:
    static QString nameOf(const BedCommand& command);
    void conclude(const BedCommand& command, const CommandOutcome& outcome);

    StationContext context_;
    QString bed_;
    QString session_;
    std::function<void()> changed_;
    std::map<std::size_t, QString> waiting_;
    QString failure_;
    QString confirmation_;
    QTimer confirmationShown_;
};

} // namespace pulseward
