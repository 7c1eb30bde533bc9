#include "views/station/talk_row.h"

#include "views/widgets/formatter.h"
#include "views/widgets/language.h"

#include <QBoxLayout>

#include <utility>

namespace pulseward {

TalkRow::TalkRow(std::unique_ptr<StationVoice> voice, std::function<QString()> who)
    : voice_(std::move(voice)), who_(std::move(who)),
      open_(new Button(
          tr("Talk to the bed"), [this] { voice_->open(who_()); }, "microphone")),
      talk_(new Button(
          tr("Hold to talk"), [] {}, "microphone")),
      hangUp_(new Button(
          tr("Hang up"), [this] { voice_->hangUp(); }, "hang-up")) {
    setAccessibleName(tr("Voice line"));
    QBoxLayout* row = newRow();
    row->addWidget(open_, 2);
    row->addWidget(talk_, 2);
    row->addWidget(words_, 5);
    row->addWidget(hangUp_, 1);
    setLayout(row);
    // So that the button under the finger stays where it is as the line opens.
    QSizePolicy keepsItsPlace = hangUp_->sizePolicy();
    keepsItsPlace.setRetainSizeWhenHidden(true);
    hangUp_->setSizePolicy(keepsItsPlace);
    hangUp_->setMinimumWidth(theme::kTouchTarget * 3 / 2);
    connect(talk_, &QAbstractButton::pressed, this, [this] { voice_->setTalking(true); });
    connect(talk_, &QAbstractButton::released, this, [this] { voice_->setTalking(false); });
    connect(voice_.get(), &VoiceLine::changed, this, &TalkRow::follow);
    follow();
}

void TalkRow::hideEvent(QHideEvent* /*event*/) {
    voice_->hangUp();
}

void TalkRow::follow() {
    const VoiceState& state = voice_->state();
    const bool closed = state.phase == VoiceState::Phase::Closed;
    open_->setVisible(closed);
    talk_->setVisible(!closed);
    talk_->setEnabled(state.phase == VoiceState::Phase::Open);
    hangUp_->setVisible(!closed);
    words_->setText(words());
    words_->setColour(closed && !state.farewell ? theme::kMutedText : theme::kText);
}

QString TalkRow::words() const {
    const VoiceState& state = voice_->state();
    if (state.phase == VoiceState::Phase::Closed) {
        return state.farewell ? Formatter({}).phrase(wordsForEnding(*state.farewell))
                              : tr("The bed chimes, and shows who is calling");
    }
    if (state.phase == VoiceState::Phase::Calling) {
        return tr("Calling…");
    }
    QStringList sentences = problemsOf(state);
    std::ranges::transform(sentences, sentences.begin(), translatedMessage);
    if (state.atStation.speaking && state.atBed.speakerProblem.isEmpty()) {
        sentences.prepend(tr("The bed hears you. Let go to listen."));
    } else if (state.atBed.speaking && state.atStation.speakerProblem.isEmpty()) {
        sentences.prepend(tr("Listening to the bed."));
    }
    return sentences.isEmpty() ? tr("The line is open.") : sentences.join(' ');
}

} // namespace pulseward
