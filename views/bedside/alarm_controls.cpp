#include "views/bedside/alarm_controls.h"

#include "models/bed.h"
#include "views/bedside/signal_order.h"
#include "views/widgets/formatter.h"

#include <QPainter>

namespace pulseward {

AcknowledgeButton::AcknowledgeButton(Bed& bed) : Button({}, [&bed] { bed.acknowledge(); }) {
    connect(&bed, &Bed::alarmsChanged, this, [this, &bed] { refresh(bed); });
    refresh(bed);
}

void AcknowledgeButton::refresh(const Bed& bed) {
    const std::vector<AlarmSignal> all = signalsInOrder(bed);
    const auto first = std::ranges::find(all, false, &AlarmSignal::acknowledged);
    const bool waits = first != all.end();
    setLabel(waits && first->latched ? tr("Reset") : tr("Acknowledge"), "apply");
    setAlarm(waits ? std::optional(first->alarm.priority) : std::nullopt);
    setEnabled(waits);
}

AudioPauseButton::AudioPauseButton(Bed& bed)
    : Button({}, [this, &bed] { isChecked() ? bed.resumeAudio() : bed.pauseAudio(); }) {
    setCheckable(true);
    for (const auto signal : {&Bed::alarmsChanged, &Bed::playbackChanged}) {
        connect(&bed, signal, this, [this, &bed] { refresh(bed); });
    }
    refresh(bed);
}

void AudioPauseButton::refresh(const Bed& bed) {
    const std::optional<Duration> left = bed.signalState().pausedFor;
    setChecked(left.has_value());
    setLabel(left ? tr("Resume audio") : tr("Pause audio"), "muted");
    setDetail(left ? tr("Paused %1").arg(QTime(0, 0).addSecs(qRound(seconds(*left))).toString("m:ss"))
                   : QString());
    // A source that has failed goes on sounding.
    setEnabled(!bed.hasEnded() || !bed.error().isEmpty());
}

SwitchedOffLine::SwitchedOffLine(bool hasSound, SettingsStore& settings,
                                 const std::function<void()>& changed) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setAccessibleName(tr("Switched off"));
    setAccessibleDescription(wordsFor(hasSound, settings));
    connect(&settings, &SettingsStore::changed, this, [this, hasSound, &settings, changed] {
        if (const QString words = wordsFor(hasSound, settings); words != accessibleDescription()) {
            setAccessibleDescription(words);
            update();
            changed();
        }
    });
}

QString SwitchedOffLine::wordsFor(bool hasSound, const SettingsStore& settings) {
    const AlarmOptions& options = settings.get().alarmOptions;
    QStringList off;
    for (const auto& [on, kind] : {std::pair(options.onApnea, AlarmKind::Apnea),
                                   {options.onFall, AlarmKind::Fall},
                                   {options.onConvulsion, AlarmKind::Convulsion},
                                   {options.onImmobility, AlarmKind::Immobility}}) {
        if (!on) {
            off << Formatter::title(kind);
        }
    }
    if (off.isEmpty()) {
        return hasSound ? QString() : tr("SOUND OFF: alarms are only shown");
    }
    return (hasSound ? tr("Alarm off: %1") : tr("OFF: sound, %1")).arg(off.join(", "));
}

void SwitchedOffLine::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    drawCard(painter, *this, theme::kText);
    const int side = height() * 3 / 4;
    const QRect bell(side / 2, (height() - side) / 2, side, side);
    drawIcon(painter, bell, "muted", theme::kBackground);
    const QRect words = rect().adjusted(bell.right() + side / 2, 0, -side / 4, 0);
    painter.setPen(theme::kBackground);
    painter.setFont(fitted(theme::font(*this, 16, QFont::DemiBold), accessibleDescription(), words.width()));
    drawLine(painter, words, Qt::AlignLeft, accessibleDescription());
}

} // namespace pulseward
