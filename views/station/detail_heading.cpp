#include "views/station/detail_heading.h"

#include "models/ward/ward_bed.h"
#include "views/bedside/patient_words.h"
#include "views/widgets/formatter.h"

#include <QLocale>

namespace pulseward {

void DetailHeading::setBed(const WardBed& bed, const Notice& notice) {
    const std::optional<Patient>& patient = bed.details.patient;
    const bool hasDetails = !bed.details.place.bed.isEmpty();
    const QString nobody = hasDetails ? tr("Not admitted") : tr("Patient not known");
    const QString who = !patient                  ? nobody
                        : patient->name.isEmpty() ? tr("ID %1").arg(patient->id)
                                                  : patient->name;
    const QString title = tr("Bed %1 · %2").arg(bed.name, who);
    const QString about = aboutPatient(bed);
    const Notice shown = notice.text.isEmpty() ? Notice{aboutCondition(bed)} : notice;
    if (title != accessibleName() || about != about_ || shown != notice_) {
        about_ = about;
        notice_ = shown;
        isNews_ = !notice.text.isEmpty();
        setAccessibleName(title);
        setAccessibleDescription(about + '\n' + shown.text);
        update();
    }
}

QString DetailHeading::aboutPatient(const WardBed& bed) {
    QStringList parts{Formatter::origin(bed.details.origin)};
    const std::optional<Patient>& patient = bed.details.patient;
    if (patient && !patient->name.isEmpty()) {
        parts << tr("ID %1").arg(patient->id);
    }
    if (patient && patient->birthDate.isValid()) {
        parts << tr("born %1").arg(QLocale().toString(patient->birthDate, tr("d MMM yyyy")));
    }
    if (!bed.details.place.room.isEmpty()) {
        parts << tr("Room %1").arg(bed.details.place.room);
    }
    if (patient) {
        parts << patient->clinician;
    }
    parts.removeAll(QString());
    return parts.join(" · ");
}

QString DetailHeading::aboutCondition(const WardBed& bed) {
    const BedState& state = bed.state;
    const News2Words score(state.news2);
    QStringList parts{tr("NEWS2 %1 (%2)").arg(score.number, score.remarks.join(", "))};
    if (const PostureWords posture(state.vitals.posture, state.vitals.activity); posture.known) {
        parts << posture.title;
    }
    for (const SensorStatus& sensor : state.sensors) {
        const QString name = sensor.model.isEmpty() ? sensor.address : sensor.model;
        if (!sensor.live && !sensor.intermittent) {
            parts << tr("%1: no data").arg(name);
        } else {
            parts << (sensor.batteryPercent
                          ? tr("%1: battery %2 %").arg(name, QString::number(*sensor.batteryPercent))
                          : name);
        }
    }
    return parts.join(" · ");
}

void DetailHeading::paintContent(QPainter& painter, int pad) {
    const int split = width() * 52 / 100;
    const QRect first(pad, height() / 12, split - pad * 3 / 2, height() / 2);
    painter.setPen(theme::kText);
    painter.setFont(theme::font(height() * 0.34, QFont::DemiBold));
    drawLine(painter, first, Qt::AlignLeft, accessibleName());
    painter.setPen(theme::kMutedText);
    painter.setFont(fitted(theme::font(*this, 14), about_, first.width()));
    drawLine(painter, {pad, first.bottom(), first.width(), height() / 3}, Qt::AlignLeft, about_);
    drawNotice(painter, rect().adjusted(split, 0, 0, 0), pad);
}

void DetailHeading::drawNotice(QPainter& painter, const QRect& box, int pad) const {
    constexpr int kFlags = Qt::AlignVCenter | Qt::TextWordWrap;
    constexpr int kLeastNoticePixels = 10;
    if (isNews_) {
        const int radius = theme::scaled(*this, 10);
        painter.setPen(Qt::NoPen);
        painter.setBrush(notice_.mustBeRead ? theme::kText : theme::kButton);
        painter.drawRoundedRect(box, radius, radius);
    }
    const QRect words = box.adjusted(pad, 0, -pad / 2, 0);
    QFont font = theme::font(*this, 16, isNews_ ? QFont::DemiBold : QFont::Medium);
    while (font.pixelSize() > kLeastNoticePixels &&
           QFontMetrics(font).boundingRect(words, kFlags, notice_.text).height() > words.height()) {
        font.setPixelSize(font.pixelSize() - 1);
    }
    painter.setFont(font);
    painter.setPen(notice_.mustBeRead ? theme::kBackground : (isNews_ ? theme::kText : theme::kMutedText));
    painter.drawText(words, kFlags, notice_.text);
}

} // namespace pulseward
