#pragma once

#include "models/export/hl7/courier.h"

#include <QThread>

namespace pulseward {

/// Runs an Hl7Courier on a thread of its own, from which the delivery's `alarm` and `log` are called.
class Hl7Sender : public Hl7Postbox {
public:
    explicit Hl7Sender(Hl7Delivery delivery);
    /// Goes on delivering for the parting time at most.
    ~Hl7Sender() override;
    Q_DISABLE_COPY_MOVE(Hl7Sender)

    void choose(bool live) override;
    void post(Hl7Outgoing message) override;

private:
    void onThread(std::function<void()> work);

    QThread thread_;
    QObject inbox_;
    std::unique_ptr<Hl7Courier> courier_;
};

} // namespace pulseward
