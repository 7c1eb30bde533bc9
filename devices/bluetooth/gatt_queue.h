#pragma once

#include "devices/live/link.h"
#include "devices/live/link_timing.h"

#include <QCoreApplication>
#include <QLowEnergyService>
#include <QTimer>

#include <deque>

namespace pulseward {

/// Puts requests to a sensor's characteristics one at a time and in order, and passes on what they send.
class GattQueue {
    Q_DECLARE_TR_FUNCTIONS(GattQueue)

public:
    enum class Verb { Subscribe, Read, Write };

    GattQueue(LinkTiming::Span answerWithin, Link::Events events);

    /// Its details must have been discovered, and it must outlive the queue.
    void addService(QLowEnergyService& service);
    QList<QUuid> endpoints() const { return owners_.keys(); }

    void request(Verb verb, const Packet& packet);

private:
    struct Request {
        Verb verb;
        Packet packet;
    };

    void proceed();
    /// Returns whether an answer will come.
    bool issue(const Request& request);
    void answered();
    void refused(QLowEnergyService::ServiceError error);

    Link::Events events_;
    QMap<QUuid, QLowEnergyService*> owners_;
    std::deque<Request> waiting_;
    /// Runs while an answer is due.
    QTimer deadline_;
};

} // namespace pulseward
