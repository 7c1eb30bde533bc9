#include "models/export/hl7/courier.h"

#include "devices/file_error.h"

#include <QDir>

#include <algorithm>

namespace pulseward {
namespace {

/// A receiver may reject a message because it is busy. Three times in a row, the fault is the message's.
constexpr int kMostRejections = 3;
constexpr Duration kSaveAgainAfter = 5s;

void startOnce(QTimer& timer, Duration time) {
    timer.setSingleShot(true);
    timer.start(std::chrono::round<std::chrono::milliseconds>(time));
}

} // namespace

Hl7Courier::Hl7Courier(Hl7Delivery delivery)
    : delivery_(std::move(delivery)), patience_(delivery_.patience),
      client_(delivery_.host, delivery_.port,
              {[this](const Hl7Ack& ack) { answered(ack); },
               [this](const MllpClient::Failure& failure) { failed(failure); }}) {
    nextStep_.callOnTimeout([this] { step(); });
    saveAgain_.callOnTimeout([this] {
        save();
        step();
    });
    lossShown_.callOnTimeout([this] {
        loss_.reset();
        announce();
    });
    parting_.callOnTimeout([this] { leave(); });
}

void Hl7Courier::choose(bool live) {
    const QString path = QDir(delivery_.folder).filePath(live ? "outbox.sqlite" : "demo-outbox.sqlite");
    const auto [outbox, isNew] =
        outboxes_.try_emplace(live, path, delivery_.capacity, delivery_.resendsRejected);
    chosen_ = &outbox->second;
    if (isNew) {
        save();
        step();
    }
}

void Hl7Courier::post(Hl7Outgoing message) {
    chosen_->add(std::move(message));
    save();
    step();
}

void Hl7Courier::finish(std::function<void()> done) {
    done_ = std::move(done);
    startOnce(parting_, delivery_.parting);
    // A receiver that has just come back gets one more attempt.
    nextStep_.stop();
    step();
}

void Hl7Courier::wait(Duration time) {
    startOnce(nextStep_, time);
}

void Hl7Courier::step() {
    if (client_.isBusy() || nextStep_.isActive()) {
        return;
    }
    for (auto& [live, outbox] : outboxes_) {
        if (const Hl7Outgoing* message = outbox.next()) {
            sent_ = message->controlId;
            sentFrom_ = &outbox;
            sinceSent_.start();
            client_.send(sent_, message->text, patience_);
            return;
        }
    }
    leave();
}

void Hl7Courier::save() {
    QString fault;
    for (auto& [live, outbox] : outboxes_) {
        try {
            outbox.save();
        } catch (const FileError& error) {
            fault = QString::fromUtf8(error.what());
            startOnce(saveAgain_, kSaveAgainAfter);
        }
        if (const auto [vitals, alarms] = outbox.takeDropped(); vitals + alarms > 0) {
            delivery_.log(
                QString("%1: it is full, so its oldest messages are dropped: %2 of vital signs, %3 of alarms")
                    .arg(outbox.path(), QString::number(vitals), QString::number(alarms)));
            showLoss({alarms > 0
                          ? PULSEWARD_TEXT("The outbox is full, and the oldest alarms are dropped")
                          : PULSEWARD_TEXT("The outbox is full, and the oldest vital signs are dropped")});
        }
    }
    if (std::exchange(diskFault_, fault) != fault && !fault.isEmpty()) {
        delivery_.log(fault + "; HL7 messages wait in memory only");
    }
    announce();
}

void Hl7Courier::answered(const Hl7Ack& ack) {
    failures_ = 0;
    linkFault_.reset();
    if (std::chrono::milliseconds(sinceSent_.elapsed()) < delivery_.patience) {
        patience_ = delivery_.patience;
    }
    if (!ack.accepts() && ++rejections_[sent_] < kMostRejections) {
        announce();
        wait(delivery_.pause);
        return;
    }
    rejections_.erase(sent_);
    if (ack.accepts()) {
        sentFrom_->remove(sent_);
    } else {
        const QString reason = (QString::fromLatin1(ack.code) + ' ' + ack.words).trimmed();
        sentFrom_->setAside(sent_, reason);
        delivery_.log(QString("the HL7 receiver rejected message %1 (%2); it is kept in %3, and a start with "
                              "--hl7-resend sends it again")
                          .arg(QString::fromLatin1(sent_), reason, sentFrom_->path()));
        showLoss({PULSEWARD_TEXT("The hospital's system rejected a message (%1)"), {ack.code.toStdString()}});
    }
    save();
    wait(0s);
}

void Hl7Courier::failed(const MllpClient::Failure& failure) {
    // A connection that the receiver had just closed is no fault, unless a fresh one fails too.
    if (++failures_ == 1 && !failure.timedOut) {
        wait(0s);
        return;
    }
    if (failure.timedOut) {
        patience_ = std::min(2 * patience_, 4 * delivery_.patience);
    }
    const Phrase fault{PULSEWARD_TEXT("Messages wait for the hospital's system: %1"), {failure.cause}};
    if (std::exchange(linkFault_, fault) != fault) {
        delivery_.log(QString("the HL7 receiver at %1:%2: %3")
                          .arg(delivery_.host, QString::number(delivery_.port),
                               QString::fromStdString(failure.cause.english)));
    }
    announce();
    wait(delivery_.pause);
    leave();
}

void Hl7Courier::showLoss(Phrase loss) {
    loss_ = std::move(loss);
    startOnce(lossShown_, delivery_.lossShownFor);
}

void Hl7Courier::announce() {
    // What is being lost matters more than what might be, and that more than what only waits.
    std::optional<Phrase> fault = linkFault_;
    if (loss_) {
        fault = loss_;
    } else if (!diskFault_.isEmpty()) {
        fault = {PULSEWARD_TEXT("Waiting messages cannot be saved, and a restart would lose them")};
    }
    if (std::exchange(announced_, fault) != fault) {
        delivery_.alarm(fault);
    }
}

void Hl7Courier::leave() {
    if (!done_) {
        return;
    }
    save();
    for (const auto& [live, outbox] : outboxes_) {
        if (outbox.size() > 0) {
            delivery_.log(QString("%1: HL7 messages not delivered: %2. %3")
                              .arg(outbox.path(), QString::number(outbox.size()),
                                   diskFault_.isEmpty() ? "They wait for the next start with --hl7"
                                                        : "Those that could not be saved are lost"));
        }
    }
    std::exchange(done_, {})();
}

} // namespace pulseward
