#include "views/bedside/status_row.h"

#include "models/bed.h"
#include "views/bedside/patient_words.h"
#include "views/widgets/controls.h"

#include <QBoxLayout>
#include <QPainter>

namespace pulseward {

/// A few lines of words, with an icon before them or a number after them.
class StatusRow::Tile : public QAbstractButton {
public:
    struct Content {
        QStringList lines{};
        QColor colour{};
        QString icon{};
        QString number{};
        std::optional<Priority> alarm{};

        bool operator==(const Content&) const = default;
    };

    explicit Tile(const QString& name) {
        setAttribute(Qt::WA_OpaquePaintEvent);
        setFocusPolicy(Qt::NoFocus);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        setAccessibleName(name);
    }

    void setContent(Content content) {
        content.lines.removeAll(QString());
        if (std::exchange(content_, content) != content) {
            setAccessibleDescription((content.lines.join(", ") + ' ' + content.number).trimmed());
            update();
        }
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        drawCard(painter, *this, isDown() ? theme::kButton : theme::kPanel);
        if (content_.alarm) {
            drawFrame(painter, *this, theme::colourOf(*content_.alarm));
        }
        const int pad = theme::scaled(*this, 12);
        QRect box = rect().adjusted(pad, 0, -pad, 0);
        painter.setPen(content_.colour);
        if (!content_.icon.isEmpty()) {
            const int side = std::min(height() * 3 / 4, width() * 28 / 100);
            drawIcon(painter, {pad * 2 / 3, (height() - side) / 2, side, side}, content_.icon,
                     content_.colour);
            box.setLeft(side + pad * 4 / 3);
            box.setRight(width() - pad / 2);
        } else {
            painter.setFont(
                fitted(theme::font(height() * 0.6, QFont::DemiBold), content_.number, width() * 0.32));
            theme::drawDigits(painter, box, Qt::AlignRight, content_.number);
            box.setWidth(box.width() - qRound(theme::digitsWidth(painter.font(), content_.number)));
        }
        const QFont first = theme::font(std::max(13.0, 16 * theme::scaleOf(*this)), QFont::DemiBold);
        const int step = first.pixelSize() * 9 / 8;
        box.setTop((height() - step * static_cast<int>(content_.lines.size())) / 2);
        box.setHeight(step);
        for (int i = 0; i < content_.lines.size(); ++i) {
            painter.setPen(i == 0 ? content_.colour : theme::kMutedText);
            painter.setFont(fitted(i == 0 ? first : theme::font(*this, 14), content_.lines[i], box.width()));
            drawLine(painter, box.translated(0, i * step), Qt::AlignLeft, content_.lines[i]);
        }
    }

private:
    Content content_;
};

StatusRow::StatusRow(Bed& bed, const std::function<void(PageId)>& touched)
    : posture_(new Tile(tr("Posture and activity"))), score_(new Tile(tr("Early warning score"))) {
    QBoxLayout* row = newRow();
    setLayout(row);
    row->addWidget(posture_, 1);
    row->addWidget(score_, 1);
    connect(posture_, &QAbstractButton::clicked, this, [touched] { touched(PageId::Posture); });
    connect(score_, &QAbstractButton::clicked, this, [touched] { touched(PageId::News2); });
    for (const auto signal :
         {&Bed::vitalsChanged, &Bed::alarmsChanged, &Bed::statusChanged, &Bed::playbackChanged}) {
        connect(&bed, signal, this, [this, &bed] { refresh(bed); });
    }
    refresh(bed);
}

void StatusRow::refresh(const Bed& bed) {
    const auto& alarms = bed.activeAlarms();
    const auto alarm = std::ranges::find_if(alarms, [](const Alarm& one) {
        using enum AlarmKind;
        constexpr std::array kAboutMotion{Fall, Convulsion, Immobility, GotUp, LayDown, MotionSensorOff};
        return one.outcome == Outcome::Sounded && std::ranges::count(kAboutMotion, one.kind) > 0;
    });
    const PostureWords posture(bed);
    posture_->setContent({.lines = {posture.title, posture.detail},
                          .colour = bed.isPaused() || !posture.known ? theme::kDisabledText : theme::kText,
                          .icon = posture.icon,
                          .alarm = alarm != alarms.end() ? std::optional(alarm->priority) : std::nullopt});
    const News2Words score(scoreNews2(bed.vitals(), bed.observations(), bed.cuffReadings()));
    score_->setContent({.lines = QStringList{tr("NEWS2")} + score.remarks,
                        .colour = bed.isPaused() ? theme::kDisabledText : score.colour,
                        .number = score.number});
}

} // namespace pulseward
