#include "models/ward/voice/voice_state.h"

#include <QCoreApplication>

namespace pulseward {

QString callerOf(const VoiceState& state) {
    const QString& who = state.atStation.who;
    return who.isEmpty() || who == state.station ? state.station : QString("%1, %2").arg(who, state.station);
}

QStringList problemsOf(const VoiceState& state) {
    QStringList problems;
    const auto add = [&](const QString& words, const QString& cause) {
        if (!cause.isEmpty()) {
            problems << words.arg(cause);
        }
    };
    add(QCoreApplication::translate("Voice", "The bed cannot hear: %1."), state.atBed.speakerProblem);
    add(QCoreApplication::translate("Voice", "The bed cannot be heard: %1."), state.atBed.microphoneProblem);
    add(QCoreApplication::translate("Voice", "The station cannot hear: %1."), state.atStation.speakerProblem);
    add(QCoreApplication::translate("Voice", "The station cannot be heard: %1."),
        state.atStation.microphoneProblem);
    return problems;
}

Phrase wordsForEnding(const VoiceFarewell& farewell) {
    switch (farewell.ending) {
    case VoiceEnding::StationHungUp:
        return {PULSEWARD_TEXT("Voice line closed at the station")};
    case VoiceEnding::BedHungUp:
        return {PULSEWARD_TEXT("Voice line closed at the bed")};
    case VoiceEnding::Busy:
        return {PULSEWARD_TEXT("Voice line busy: the bed is talking with %1"),
                {farewell.holder.toStdString()}};
    case VoiceEnding::Idle:
        return {PULSEWARD_TEXT("Voice line closed: the station had stopped talking")};
    case VoiceEnding::TooLong:
        return {PULSEWARD_TEXT("Voice line closed: the call reached its time limit")};
    case VoiceEnding::PatientChanged:
        return {PULSEWARD_TEXT("Voice line closed: the patient has changed")};
    case VoiceEnding::NoAnswer:
        return {PULSEWARD_TEXT("Voice line not opened: the bed does not answer")};
    case VoiceEnding::OtherEndGone:
        return {PULSEWARD_TEXT("Voice line closed: the other end has gone")};
    case VoiceEnding::LinkLost:
        break;
    }
    return {PULSEWARD_TEXT("Voice line closed: the ward link is down")};
}

} // namespace pulseward
