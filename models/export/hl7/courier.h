#pragma once

#include "models/export/hl7/mllp_client.h"
#include "models/export/hl7/outbox.h"

#include <QElapsedTimer>

namespace pulseward {

struct Hl7Delivery {
    QString host;
    quint16 port = 0;
    /// Where the outboxes are.
    QString folder;
    /// Gets what is wrong whenever that changes, and nothing once all is well.
    std::function<void(const std::optional<Phrase>&)> alarm;
    /// Gets a line for the log about each fault.
    std::function<void(const QString&)> log;
    /// How long an acknowledgement may take. For a slow receiver it doubles, up to four times this.
    Duration patience = 10s;
    /// Between attempts that fail.
    Duration pause = 1s;
    /// How long the alarm stays after a message was rejected or dropped, so that it is seen.
    Duration lossShownFor = 1min;
    /// How long it goes on delivering when the program ends.
    Duration parting = 3s;
    std::size_t capacity = Hl7Outbox::kUsualCapacity;
    bool resendsRejected = false;
};

/// Carries the outboxes' messages to the receiver, and says what goes wrong. It waits for the disk. Use it on
/// the thread that made it, which must run an event loop.
class Hl7Courier {
public:
    explicit Hl7Courier(Hl7Delivery delivery);

    /// As Hl7Postbox's.
    void choose(bool live);
    void post(Hl7Outgoing message);
    /// Calls `done` once all is delivered, delivery fails, or the parting time is up.
    void finish(std::function<void()> done);

private:
    void step();
    void save();
    void answered(const Hl7Ack& ack);
    void failed(const MllpClient::Failure& failure);
    void showLoss(Phrase loss);
    void announce();
    void leave();
    void wait(Duration time);

    const Hl7Delivery delivery_;
    /// Only those that this run has chosen, by whether they are live.
    std::map<bool, Hl7Outbox, std::greater<>> outboxes_;
    Hl7Outbox* chosen_ = nullptr;
    /// The message that was sent last, and its outbox.
    QByteArray sent_;
    Hl7Outbox* sentFrom_ = nullptr;
    QElapsedTimer sinceSent_;
    /// How often each message that is still on offer has been rejected.
    std::map<QByteArray, int> rejections_;
    int failures_ = 0;
    Duration patience_;
    std::optional<Phrase> linkFault_;
    std::optional<Phrase> loss_;
    QString diskFault_;
    std::optional<Phrase> announced_;
    std::function<void()> done_;
    QTimer nextStep_;
    QTimer saveAgain_;
    QTimer lossShown_;
    QTimer parting_;
    MllpClient client_;
};

} // namespace pulseward
