#include "views/station/talk_button.h"

#include "models/ward/station.h"
#include "views/station/talk_row.h"

#include <utility>

namespace pulseward {

QWidget* newTalkButton(Station& station, const QString& bed, std::function<QString()> who) {
    VoiceOptions options;
    if (!station.options().sound) {
        options.devices.makeSpeaker =
            VoiceDevices::none(QT_TRANSLATE_NOOP("Messages", "its sound is switched off")).makeSpeaker;
    }
    return new TalkRow(std::make_unique<StationVoice>(station.link(), station.topics(),
                                                      station.options().name, bed, options),
                       std::move(who));
}

} // namespace pulseward
