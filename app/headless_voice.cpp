#include "app/headless_voice.h"

#include "models/ward/voice/bed_voice.h"

#include <QTextStream>

#include <utility>

namespace pulseward {
namespace {

QString describe(const VoiceState& state) {
    if (state.farewell) {
        return QString::fromStdString(inEnglish(wordsForEnding(*state.farewell)));
    }
    const QString open = state.atStation.speaking ? "Talking: %1." : "Open, from %1.";
    return (QStringList{open.arg(callerOf(state))} + problemsOf(state)).join(' ');
}

} // namespace

void printVoiceLine(const BedVoice& voice) {
    QObject::connect(&voice, &VoiceLine::changed, [&voice, last = QString()]() mutable {
        if (const QString line = describe(voice.state()); std::exchange(last, line) != line) {
            QTextStream(stdout) << "VOICE " + line + '\n';
        }
    });
}

} // namespace pulseward
