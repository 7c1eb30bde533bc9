#include "views/station/bed_orders.h"

#include "models/ward/station.h"
#include "views/widgets/formatter.h"

#include <utility>

namespace pulseward {
namespace {

/// Long enough to be read by someone who looked away.
constexpr std::chrono::seconds kConfirmationShownFor = 8s;

} // namespace

BedOrders::BedOrders(StationContext context, QString bed, QString session, std::function<void()> changed)
    : context_(std::move(context)), bed_(std::move(bed)), session_(std::move(session)),
      changed_(std::move(changed)) {
    confirmationShown_.setSingleShot(true);
    connect(&confirmationShown_, &QTimer::timeout, this, [this] {
        confirmation_.clear();
        changed_();
    });
}

void BedOrders::send(const BedCommand& command, const QString& who, const std::function<void()>& refused) {
    if (!waiting_.emplace(command.index(), nameOf(command)).second) {
        return;
    }
    failure_.clear();
    confirmation_.clear();
    context_.station.send(bed_, session_, who, command, this,
                          [this, command, refused](const CommandOutcome& outcome) {
                              conclude(command, outcome);
                              if (refused && outcome.result == CommandOutcome::Result::Refused) {
                                  refused();
                              }
                          });
    changed_();
}

QString BedOrders::progress() const {
    return waiting_.empty() ? confirmation_ : tr("%1: waiting for the bed…").arg(waiting_.begin()->second);
}

QString BedOrders::nameOf(const BedCommand& command) {
    if (const auto* limits = std::get_if<command::SetLimits>(&command)) {
        return tr("%1 limits").arg(Formatter::name(limits->vital));
    }
    if (std::holds_alternative<command::Acknowledge>(command)) {
        return tr("Acknowledge");
    }
    if (std::holds_alternative<command::PauseAudio>(command)) {
        return tr("Pause audio");
    }
    if (std::holds_alternative<command::ResumeAudio>(command)) {
        return tr("Resume audio");
    }
    return std::holds_alternative<command::BeginCuffCycle>(command) ? tr("Start cuff") : tr("Stop cuff");
}

void BedOrders::conclude(const BedCommand& command, const CommandOutcome& outcome) {
    waiting_.erase(command.index());
    switch (outcome.result) {
    case CommandOutcome::Result::Confirmed:
        confirmation_ = tr("%1: the bed confirmed.").arg(nameOf(command));
        confirmationShown_.start(kConfirmationShownFor);
        break;
    case CommandOutcome::Result::Refused:
        failure_ = tr("%1 was refused: %2")
                       .arg(nameOf(command), Formatter(context_.settings.get()).phrase(outcome.reason));
        break;
    case CommandOutcome::Result::NoAnswer:
        failure_ = tr("%1: the bed did not answer. It may or may not have obeyed.").arg(nameOf(command));
        break;
    }
    changed_();
}

} // namespace pulseward
