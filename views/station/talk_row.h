#pragma once

#include "models/ward/voice/station_voice.h"
#include "views/widgets/controls.h"

namespace pulseward {

/// The station's controls for the voice line to one bed. The line closes when they are hidden.
class TalkRow : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(TalkRow)

public:
    /// `who` gives the name that the bed shows and logs.
    TalkRow(std::unique_ptr<StationVoice> voice, std::function<QString()> who);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    void follow();
    QString words() const;

    const std::unique_ptr<StationVoice> voice_;
    const std::function<QString()> who_;
    Button* const open_;
    Button* const talk_;
    Button* const hangUp_;
    Label* const words_ = new Label;
};

} // namespace pulseward
