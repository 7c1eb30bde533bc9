#include "views/bedside/patient_buttons.h"

#include "models/bed.h"
#include "views/bedside/cuff_words.h"

#include <QPainter>

namespace pulseward {

void LargeButton::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    drawFace(painter);
    const double pixels = std::clamp(width() / 9.0, 15.0, std::max(15.0, height() * 0.3));
    painter.setFont(fitted(theme::font(pixels, QFont::DemiBold), text(), width() - 8));
    const int side = qRound(pixels * 1.4);
    const int line = painter.fontMetrics().height();
    const int wide = side * 4 / 3 + painter.fontMetrics().horizontalAdvance(text());
    QRect picture((width() - side) / 2, (height() - side - line) / 2, side, side);
    QRect words(0, picture.bottom() + 2, width(), line);
    if (width() > 3 * height()) {
        picture.moveTo((width() - wide) / 2, (height() - side) / 2);
        words = rect().adjusted(side * 4 / 3, 0, 0, 0);
    }
    drawIcon(painter, picture, iconName(), painter.pen().color());
    drawLine(painter, words, Qt::AlignHCenter, text());
}

CallButton::CallButton(Bed& bed) : LargeButton({}, [&bed] { bed.callNurse(); }) {
    setCheckable(true);
    connect(&bed, &Bed::alarmsChanged, this, [this, &bed] { refresh(bed); });
    refresh(bed);
}

void CallButton::refresh(const Bed& bed) {
    setChecked(std::ranges::any_of(bed.signalState().signalled, [](const AlarmSignal& signal) {
        return signal.alarm.kind == AlarmKind::NurseCall;
    }));
    isChecked() ? setLabel(tr("Nurse called"), "apply") : setLabel(tr("Call nurse"), "call");
}

StopCuffButton::StopCuffButton(Bed& bed)
    : LargeButton(
          tr("Stop cuff"), [&bed] { bed.ask(StopCuff{}); }, "stop") {
    setCheckable(true);
    const auto refresh = [this, &bed] { setChecked(bed.source().obeysCuff && isCycling(bed.status().cuff)); };
    connect(&bed, &Bed::statusChanged, this, refresh);
    refresh();
}

} // namespace pulseward
