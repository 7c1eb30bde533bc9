#include "models/ward/remote_control.h"

#include "models/bed_space.h"
#include "models/ward/topics.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>

namespace pulseward {
namespace {

/// Room for any real name, and no more of the log than that.
constexpr qsizetype kLongestRemoteName = 100;
constexpr qsizetype kLongestCommandId = 64;
/// Many times the size of any command.
constexpr qsizetype kMostSalvagedBytes = 64 << 10;

/// On one line, and with nothing in it that does not print.
QString nameForLog(const QString& name) {
    QList<uint> points = name.simplified().toUcs4();
    points.removeIf([](uint point) {
        return QChar::category(point) == QChar::Other_Control ||
               QChar::category(point) == QChar::Other_Format;
    });
    const std::u32string kept(points.begin(), points.begin() + std::min(points.size(), kLongestRemoteName));
    return QString::fromStdU32String(kept).trimmed();
}

Text anotherSession() {
    return PULSEWARD_TEXT("The patient has changed, or the monitor has restarted");
}

} // namespace

wire::Reply RemoteControl::refusal(const QString& id, Phrase reason) {
    return {id, {CommandOutcome::Result::Refused, std::move(reason)}};
}

std::optional<wire::Reply> RemoteControl::refuseMalformed(const QByteArray& payload, const QString& problem) {
    const QString id =
        QJsonDocument::fromJson(payload.left(kMostSalvagedBytes)).object().value("id").toString();
    if (id.isEmpty() || id.size() > kLongestCommandId) {
        return std::nullopt;
    }
    return refusal(id, {PULSEWARD_TEXT("The command is malformed: %1"), {problem.toStdString()}});
}

wire::Reply RemoteControl::obey(const WardMessage& message, const wire::Command& command, Standing standing,
                                Instant now) {
    std::erase_if(obeyed_,
                  [now](const auto& entry) { return now - entry.second > 2 * wire::kCommandFreshFor; });
    const QString who = nameForLog(command.who);
    Objection objection;
    if (message.retained) {
        objection = PULSEWARD_TEXT("The broker had kept this command, so it may be old");
    } else if (obeyed_.contains(command.id)) {
        objection = PULSEWARD_TEXT("This command has come before");
    } else if (!standing.isPresentSession) {
        objection = anotherSession();
    } else if (!standing.isFresh) {
        objection = PULSEWARD_TEXT("The command came too late");
    } else if (who.isEmpty()) {
        objection = PULSEWARD_TEXT("The command does not say who gave it");
    } else if (!command.action) {
        objection = PULSEWARD_TEXT("The bed does not understand this command");
    } else {
        obeyed_[command.id] = now;
        space_.actAs(QString("%1 (%2)").arg(who, nameForLog(WardTopics::senderOf(message.topic))), [&] {
            objection = std::visit([this](const auto& order) { return carryOut(order); }, *command.action);
        });
    }
    return objection ? refusal(command.id, {*objection})
                     : wire::Reply{command.id, {CommandOutcome::Result::Confirmed}};
}

RemoteControl::Objection RemoteControl::carryOut(const command::Acknowledge& order) {
    if (!space_.bed().acknowledgeOnly(order.ids)) {
        return PULSEWARD_TEXT("The alarm is no longer there");
    }
    return std::nullopt;
}

RemoteControl::Objection RemoteControl::carryOut(const command::PauseAudio& /*order*/) {
    space_.bed().pauseAudio();
    return std::nullopt;
}

RemoteControl::Objection RemoteControl::carryOut(const command::ResumeAudio& /*order*/) {
    space_.bed().resumeAudio();
    return std::nullopt;
}

RemoteControl::Objection RemoteControl::carryOut(const command::SetLimits& order) {
    Settings settings = settings_.get();
    if (std::ranges::count(kLimitedVitals, order.vital) == 0 || !areValid(order.vital, order.after)) {
        return PULSEWARD_TEXT("These limits are out of order or out of range");
    }
    if (settings.limits[order.vital] != order.before) {
        return PULSEWARD_TEXT("Someone has changed these limits meanwhile");
    }
    settings.limits[order.vital] = order.after;
    settings_.set(settings);
    return std::nullopt;
}

RemoteControl::Objection RemoteControl::carryOut(const command::BeginCuffCycle& /*order*/) {
    Bed& bed = space_.bed();
    const CuffStatus& cuff = bed.status().cuff;
    if (!bed.isCurrent() || bed.isPaused()) {
        return PULSEWARD_TEXT("The bed is not monitoring");
    }
    if (!cuff.canCommand) {
        return PULSEWARD_TEXT("The bed has no cuff that it can inflate");
    }
    if (cuff.phase != CuffPhase::Resting) {
        return PULSEWARD_TEXT("The cuff is measuring already");
    }
    bed.ask(StartCuff{});
    return std::nullopt;
}

RemoteControl::Objection RemoteControl::carryOut(const command::VentCuff& /*order*/) {
    Bed& bed = space_.bed();
    if (bed.status().cuff.phase == CuffPhase::Absent) {
        return PULSEWARD_TEXT("The bed has no cuff");
    }
    bed.ask(StopCuff{});
    return std::nullopt;
}

wire::Reply RemoteControl::trends(const wire::AskTrends& ask, bool isPresentSession) const {
    if (!isPresentSession) {
        return refusal(ask.id, {anotherSession()});
    }
    const Bed& bed = space_.bed();
    TrendSheet sheet{.now = bed.now(), .span = ask.span};
    const Instant from = sheet.now - sheet.span;
    for (const Vital vital : kAllVitals) {
        sheet.runs[vital] = bed.trends().runs(vital, from, sheet.now, wire::kMostTrendPoints);
    }
    const std::vector<CuffReading>& readings = bed.cuffReadings();
    const auto first = std::ranges::lower_bound(readings, from, {}, &CuffReading::time);
    sheet.cuffReadings.assign(readings.end() -
                                  std::min<std::ptrdiff_t>(readings.end() - first, wire::kMostTrendPoints),
                              readings.end());
    return {ask.id, {CommandOutcome::Result::Confirmed}, std::move(sheet)};
}

} // namespace pulseward
