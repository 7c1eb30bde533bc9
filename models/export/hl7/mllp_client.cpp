#include "models/export/hl7/mllp_client.h"

#include <QNetworkProxy>

namespace pulseward {
namespace {

Text causeOf(QAbstractSocket::SocketError error) {
    switch (error) {
    case QAbstractSocket::ConnectionRefusedError:
        return PULSEWARD_TEXT("it refuses the connection");
    case QAbstractSocket::RemoteHostClosedError:
        return PULSEWARD_TEXT("it closed the connection");
    case QAbstractSocket::HostNotFoundError:
        return PULSEWARD_TEXT("its name is not known");
    default:
        return PULSEWARD_TEXT("the network failed");
    }
}

} // namespace

MllpClient::MllpClient(QString host, quint16 port, Outcomes outcomes)
    : host_(std::move(host)), port_(port), outcomes_(std::move(outcomes)) {
    socket_.setProxy(QNetworkProxy::NoProxy);
    socket_.setReadBufferSize(MllpReader::kLongestMessage);
    deadline_.setSingleShot(true);
    deadline_.callOnTimeout([this] {
        fail({heardOther_ ? PULSEWARD_TEXT("its reply is not an acknowledgement of the message")
                          : PULSEWARD_TEXT("it does not answer"),
              true});
    });
    QObject::connect(&socket_, &QTcpSocket::connected, &socket_,
                     [this] { socket_.write(std::exchange(unsent_, {})); });
    QObject::connect(&socket_, &QTcpSocket::readyRead, &socket_, [this] { read(); });
    QObject::connect(&socket_, &QTcpSocket::errorOccurred, &socket_,
                     [this](QAbstractSocket::SocketError error) { fail({causeOf(error)}); });
}

MllpClient::~MllpClient() {
    QObject::disconnect(&socket_, nullptr, &socket_, nullptr);
    socket_.abort();
}

void MllpClient::send(const QByteArray& controlId, const QByteArray& message, Duration patience) {
    awaited_ = controlId;
    heardOther_ = false;
    deadline_.start(std::chrono::round<std::chrono::milliseconds>(patience));
    if (socket_.state() == QAbstractSocket::ConnectedState) {
        socket_.write(mllpFrame(message));
        return;
    }
    socket_.abort();
    reader_ = {};
    unsent_ = mllpFrame(message);
    socket_.connectToHost(host_, port_);
}

void MllpClient::read() {
    for (const QByteArray& reply : reader_.read(socket_.readAll())) {
        const std::optional<Hl7Ack> ack = parseHl7Ack(reply);
        // A receiver that could not read a message cannot name it.
        if (isBusy() && ack &&
            (ack->controlId == awaited_ || (ack->controlId.isEmpty() && !ack->accepts()))) {
            awaited_.clear();
            deadline_.stop();
            outcomes_.answered(*ack);
        }
    }
    heardOther_ = true;
}

void MllpClient::fail(const Failure& failure) {
    // A receiver may close a connection that is idle.
    if (!isBusy()) {
        return;
    }
    awaited_.clear();
    deadline_.stop();
    if (failure.timedOut) {
        socket_.abort();
    }
    outcomes_.failed(failure);
}

} // namespace pulseward
