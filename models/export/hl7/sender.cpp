#include "models/export/hl7/sender.h"

namespace pulseward {

Hl7Sender::Hl7Sender(Hl7Delivery delivery) {
    thread_.setObjectName("hl7");
    inbox_.moveToThread(&thread_);
    // Its socket and timers must end on their own thread.
    QObject::connect(
        &thread_, &QThread::finished, &inbox_, [this] { courier_.reset(); }, Qt::DirectConnection);
    onThread([this, delivery = std::move(delivery)] { courier_ = std::make_unique<Hl7Courier>(delivery); });
    thread_.start();
}

Hl7Sender::~Hl7Sender() {
    onThread([this] { courier_->finish([this] { thread_.quit(); }); });
    thread_.wait();
}

void Hl7Sender::choose(bool live) {
    onThread([this, live] { courier_->choose(live); });
}

void Hl7Sender::post(Hl7Outgoing message) {
    onThread([this, message = std::move(message)] { courier_->post(message); });
}

void Hl7Sender::onThread(std::function<void()> work) {
    QMetaObject::invokeMethod(&inbox_, std::move(work), Qt::QueuedConnection);
}

} // namespace pulseward
