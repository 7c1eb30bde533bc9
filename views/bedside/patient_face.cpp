#include "views/bedside/patient_face.h"

#include "devices/simulated_sensors.h"
#include "models/bed.h"
#include "views/bedside/patient_words.h"
#include "views/widgets/controls.h"
#include "views/widgets/formatter.h"

#include <QPainter>

namespace pulseward {

PatientFace::PatientFace(Bed& bed) : bed_(bed) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setAccessibleName(tr("Time and activity"));
    connect(&bed, &Bed::sensorsChanged, this, &PatientFace::refresh);
    connect(&bed, &Bed::vitalsChanged, this, &PatientFace::refresh);
    connect(&tick_, &QTimer::timeout, this, &PatientFace::refresh);
    tick_.start(1s);
    refresh();
}

void PatientFace::refresh() {
    const Origin origin = bed_.source().origin;
    const QDateTime now = origin == Origin::Live ? QDateTime::currentDateTime() : bed_.wallTime(bed_.now());
    const PostureWords posture(bed_);
    clock_ = Formatter::timeOfDay(now);
    date_ = QLocale().toString(now.date(), tr("dddd d MMMM"));
    icon_ = posture.icon;
    activity_ = posture.known ? posture.title : tr("Activity unknown");
    const SensorGauges before = std::exchange(gauges_, SensorGauges(bed_.sensors()));
    origin_ = bed_.isPaused() || bed_.hasEnded() ? tr("Not monitoring")
                                                 : Formatter::origin(origin, anyIsSimulated(bed_.sensors()));
    if (const QString words = QStringList{clock_, date_, activity_, origin_, gauges_.words()}.join('\n');
        words != accessibleDescription() || gauges_ != before) {
        setAccessibleDescription(words);
        update();
    }
}

void PatientFace::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), theme::kBackground);
    const QRect top(gapOf(*this), 0, width() - 2 * gapOf(*this), std::max(28, theme::scaled(*this, 44)));
    gauges_.draw(painter, top);
    painter.setPen(theme::kText);
    painter.setFont(theme::font(top.height() * 0.45, QFont::DemiBold));
    drawLine(painter, top, Qt::AlignLeft, origin_);

    // The time stands beside the figure on a wide screen, and above it on a tall one.
    const QRect space = rect().adjusted(0, top.height(), 0, -top.height() / 2);
    const bool wide = space.width() > space.height() * 3 / 2;
    QRect time = space;
    QRect figure = space;
    if (wide) {
        time.setWidth(space.width() * 65 / 100);
        figure.setLeft(time.right());
    } else {
        time.setHeight(space.height() / 2);
        figure.setTop(time.bottom());
    }
    const int side = wide ? std::min(space.height() / 2, time.width() / 4)
                          : std::min(time.height() * 55 / 100, width() / 4);
    const int caption = std::max(24, side / 4);
    const auto pictureIn = [&](const QRect& box) {
        return QRect(box.left(), box.center().y() - (side + caption) / 2, box.width(), side);
    };
    time = pictureIn(time);
    figure = pictureIn(figure);
    painter.setFont(fitted(theme::font(side * 1.1, QFont::Normal), clock_, time.width()));
    theme::drawDigits(painter, time, Qt::AlignHCenter, clock_);
    drawIcon(painter, {figure.center().x() - side / 2, figure.top(), side, side}, icon_,
             icon_ == "unknown" ? theme::kDisabledText : theme::kText);
    painter.setPen(theme::kMutedText);
    painter.setFont(theme::font(caption * 0.66));
    drawLine(painter, {time.bottomLeft(), QSize(time.width(), caption)}, Qt::AlignHCenter, date_);
    drawLine(painter, {figure.bottomLeft(), QSize(figure.width(), caption)}, Qt::AlignHCenter, activity_);
}

} // namespace pulseward
