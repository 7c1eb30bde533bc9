#pragma once

#include "algorithms/signal/phrase.h"
#include "algorithms/signal/units.h"
#include "models/export/hl7/mllp.h"

#include <QTcpSocket>
#include <QTimer>

namespace pulseward {

/// Sends one message at a time and waits for its acknowledgement. It connects when it has to, and keeps the
/// connection. Use it on the thread that made it, which must run an event loop.
class MllpClient {
public:
    struct Failure {
        Text cause;
        bool timedOut = false;
    };

    /// Each send() ends in one call of one of these, from the event loop.
    struct Outcomes {
        std::function<void(const Hl7Ack&)> answered;
        std::function<void(const Failure&)> failed;
    };

    MllpClient(QString host, quint16 port, Outcomes outcomes);
    ~MllpClient();
    Q_DISABLE_COPY_MOVE(MllpClient)

    bool isBusy() const { return !awaited_.isEmpty(); }
    /// `patience` covers connecting too.
    void send(const QByteArray& controlId, const QByteArray& message, Duration patience);

private:
    void read();
    void fail(const Failure& failure);

    QString host_;
    quint16 port_;
    Outcomes outcomes_;
    QTcpSocket socket_;
    QTimer deadline_;
    MllpReader reader_;
    QByteArray awaited_;
    QByteArray unsent_;
    /// Whether something came that was not the acknowledgement awaited.
    bool heardOther_ = false;
};

} // namespace pulseward
