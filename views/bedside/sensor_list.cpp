#include "views/bedside/sensor_list.h"

#include "views/bedside/sensor_gauges.h"
#include "views/widgets/language.h"
#include "views/widgets/pager.h"

#include <QPainter>

namespace pulseward {

class SensorCard : public Button {
    Q_DECLARE_TR_FUNCTIONS(SensorCard)

public:
    explicit SensorCard(const std::function<void()>& touched) : Button({}, touched) { setCheckable(true); }

    void setStatus(const SensorStatus& status) {
        status_ = status;
        setLabel(status.model.isEmpty() ? tr("Sensor") : status.model);
        setDetail(QStringList{status.address, state(), problem()}.join('\n'));
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        drawCard(painter, *this, theme::kPanel);
        if (isChecked()) {
            drawFrame(painter, *this, theme::kText);
        }
        const int pad = theme::scaled(*this, 16);
        painter.setFont(theme::font(*this, 23, QFont::DemiBold));
        QRect line(pad, pad * 2 / 3, width() - 2 * pad, painter.fontMetrics().height());
        const QRect top = line.adjusted(0, 0, -gauges().draw(painter, line), 0);
        painter.setPen(theme::kText);
        // The address tells two of a model apart, so it keeps its room.
        const int model =
            drawLine(painter, top.adjusted(0, 0, -top.width() / 2, 0), Qt::AlignLeft, text()) + pad;
        painter.setFont(theme::font(*this, 16));
        painter.setPen(theme::kMutedText);
        drawLine(painter, top.adjusted(model, 0, 0, 0), Qt::AlignLeft,
                 painter.fontMetrics().elidedText(status_.address, Qt::ElideLeft, top.width() - model));

        line.translate(0, line.height());
        painter.setFont(theme::font(*this, 21, QFont::DemiBold));
        painter.setPen(status_.live ? theme::kMutedText : theme::kText);
        drawLine(painter, line, Qt::AlignLeft, state());
        painter.setFont(theme::font(*this, 17));
        painter.drawText(QRect(line.bottomLeft(), QPoint(line.right(), height())), Qt::TextWordWrap,
                         problem());
    }

private:
    SensorGauges gauges() const { return SensorGauges({&status_, 1}); }
    QString problem() const { return status_.live ? QString() : translatedMessage(status_.problem); }

    QString state() const {
        QStringList parts{gauges().words()};
        if (status_.live && status_.signalDbm) {
            parts.prepend(tr("Connected"));
        } else if (!status_.live && status_.intermittent) {
            parts.prepend(tr("Waiting for a reading"));
        }
        parts.removeAll(QString());
        return parts.join(" · ");
    }

    SensorStatus status_;
};

SensorList::SensorList() : pager_(new Pager({}, [this] { arrange(); })) {
    pager_->setParent(this);
}

void SensorList::setSensors(const std::vector<SensorStatus>& sensors) {
    while (cards_.size() > std::ssize(sensors)) {
        delete cards_.takeLast();
    }
    while (cards_.size() < std::ssize(sensors)) {
        cards_.append(new SensorCard([this, index = static_cast<int>(cards_.size())] {
            chosen_ = index;
            arrange();
        }));
        cards_.last()->setParent(this);
    }
    for (std::size_t i = 0; i < sensors.size(); ++i) {
        cards_[static_cast<qsizetype>(i)]->setStatus(sensors[i]);
    }
    arrange();
}

void SensorList::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void SensorList::arrange() {
    const int count = static_cast<int>(cards_.size());
    const int gap = gapOf(*this);
    // Room for a problem of three lines on a narrow screen, or two on a wide one.
    const int least = theme::isCompact(*this) ? 90 : theme::scaled(*this, 124);
    const int pagerHeight = pager_->sizeHint().height();
    const bool overflows = count > std::max(1, (height() + gap) / least);
    const int room = height() + gap - (overflows ? pagerHeight + gap : 0);
    const int rows = std::max(1, room / least);
    const int each = std::min(room / std::clamp(count, 1, rows), least * 5 / 4);
    const auto [first, shown] = pager_->fit(count, rows);
    if (chosen_ < first || chosen_ >= first + shown) {
        chosen_ = first;
    }
    for (int i = 0; i < count; ++i) {
        cards_[i]->setGeometry(0, (i - first) * each, width(), each - gap);
        cards_[i]->setVisible(i >= first && i < first + shown);
        cards_[i]->setChecked(i == chosen_ && count > 1);
    }
    pager_->setGeometry(0, height() - pagerHeight, width(), pagerHeight);
    pager_->setVisible(overflows);
}

} // namespace pulseward
