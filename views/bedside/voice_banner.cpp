#include "views/bedside/voice_banner.h"

#include "models/ward/voice/bed_voice.h"
#include "views/bedside/bands.h"
#include "views/widgets/formatter.h"

#include <QEvent>
#include <QPainter>
#include <QWindow>

namespace pulseward {
namespace {

/// Like no alarm and no signal.
constexpr QColor kOpenLine{0x4f, 0x3c, 0xd9};
constexpr std::chrono::seconds kEndingShownFor = 5s;

} // namespace

VoiceBanner::VoiceBanner(QWidget& window, BedVoice& voice, const SettingsStore& settings)
    : QWidget(&window), voice_(voice), settings_(settings), hangUp_({}, [this] { voice_.hangUp(); }) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    hangUp_.setParent(this);
    repaint_.setInterval(BedVoice::kShownFor / 4);
    repaint_.callOnTimeout(this, [this] { update(); });
    linger_.setSingleShot(true);
    linger_.callOnTimeout(this, &VoiceBanner::arrange);
    window.installEventFilter(this);
    connect(&voice, &VoiceLine::changed, this, &VoiceBanner::follow);
    follow();
}

bool VoiceBanner::isOpen() const {
    return voice_.state().phase == VoiceState::Phase::Open;
}

void VoiceBanner::follow() {
    const VoiceState& state = voice_.state();
    linger_.stop();
    setAccessibleName(tr("Voice line"));
    hangUp_.setLabel(tr("Hang up"), "hang-up");
    icon_ = "microphone-off";
    detail_ = tr("Microphone off");
    if (isOpen()) {
        title_ = tr("Call from %1").arg(callerOf(state));
        if (state.atBed.speaking) {
            icon_ = "microphone";
            detail_ = state.atStation.speakerProblem.isEmpty()
                          ? tr("Microphone on: you can be heard")
                          : tr("Microphone on, but the station has no sound");
            if (!state.atStation.microphoneProblem.isEmpty()) {
                detail_ = tr("Microphone on. The station has none");
            }
        } else if (!state.atBed.speakerProblem.isEmpty()) {
            detail_ = tr("No sound at this bed. Microphone off");
        } else if (state.atStation.speaking) {
            icon_ = "sound";
            detail_ = tr("Speaking to you. Answer afterwards");
        } else if (!state.atBed.microphoneProblem.isEmpty()) {
            detail_ = tr("No microphone: you cannot be heard");
        }
        if (!repaint_.isActive()) {
            repaint_.start();
        }
    } else {
        repaint_.stop();
        if (state.farewell && state.farewell->ending > VoiceEnding::BedHungUp) {
            title_ = Formatter(settings_.get()).phrase(wordsForEnding(*state.farewell));
            linger_.start(kEndingShownFor);
        }
    }
    setAccessibleDescription(title_ + ". " + detail_);
    arrange();
    update();
}

bool VoiceBanner::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::LanguageChange && isOpen()) {
        follow();
    }
    if (event->type() == QEvent::Resize) {
        arrange();
    }
    return false;
}

void VoiceBanner::arrange() {
    const bool needed = isOpen() || linger_.isActive();
    const bool compact = theme::isCompact(*this);
    const int gap = gapOf(*this);
    const int side = compact ? gap : 2 * gap;
    setGeometry(side, gap, parentWidget()->width() - 2 * side, touchHeight(*this, 68));
    const int button = compact ? 64 : theme::scaled(*this, 220);
    hangUp_.setGeometry(width() - button, 0, button, height());
    hangUp_.setVisible(isOpen());
    setVisible(needed);
    parentWidget()->setContentsMargins(0, needed ? gap + height() : 0, 0, 0);
}

void VoiceBanner::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), theme::kBackground);
    painter.setRenderHint(QPainter::Antialiasing);
    QRect card = rect().adjusted(0, 0, isOpen() ? -hangUp_.width() - gapOf(*this) : 0, 0);
    painter.setPen(Qt::NoPen);
    painter.setBrush(isOpen() ? kOpenLine : theme::kButton);
    painter.drawRoundedRect(card, theme::scaled(*this, 10), theme::scaled(*this, 10));

    const int side = height() * (theme::isCompact(*this) ? 50 : 62) / 100;
    const int pad = theme::isCompact(*this) ? 5 : side / 3;
    drawIcon(painter, QRect(pad, (height() - side) / 2, side, side), icon_, Qt::white);
    card.adjust(side + 2 * pad, height() / 12, -pad, -height() / 12);
    const QRect upper = cutTop(card, card.height() * 55 / 100, 0);
    painter.setPen(Qt::white);
    painter.setFont(fitted(theme::font(height() * 0.35, QFont::Bold), title_, upper.width()));
    drawLine(painter, upper, Qt::AlignLeft, title_);
    painter.setFont(fitted(theme::font(height() * 0.29), detail_, card.width()));
    drawLine(painter, card, Qt::AlignLeft, detail_);

    if (const QWindow* shown = window()->windowHandle(); shown != nullptr && shown->isExposed()) {
        voice_.confirmShown();
    }
}

} // namespace pulseward
