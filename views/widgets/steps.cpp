#include "views/widgets/steps.h"

#include "views/widgets/controls.h"

#include <QBoxLayout>
#include <QPainter>

namespace pulseward {
namespace {

class MessageCard : public QWidget {
public:
    MessageCard(QString icon, const QString& headline, const QString& detail) : icon_(std::move(icon)) {
        setAccessibleName(headline);
        setAccessibleDescription(detail);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        drawCard(painter, *this, theme::kPanel);
        const int pad = theme::scaled(*this, 16);
        const int wide = std::min(width() - 2 * pad, theme::scaled(*this, 680));
        constexpr int kFlags = Qt::AlignHCenter | Qt::TextWordWrap;
        const QFont large = theme::font(std::max(18, theme::scaled(*this, 30)), QFont::DemiBold);
        const QFont small = theme::font(std::max(13, theme::scaled(*this, 18)));
        const auto heightOf = [&](const QFont& font, const QString& text) {
            return QFontMetrics(font).boundingRect(QRect(0, 0, wide, 0), kFlags, text).height();
        };
        const int headline = heightOf(large, accessibleName()) + pad / 2;
        const int words = headline + heightOf(small, accessibleDescription());
        const int side = theme::scaled(*this, 72);
        const int picture = words + side + 3 * pad <= height() ? side + pad : 0;

        QRect box((width() - wide) / 2, std::max(0, (height() - words - picture) / 2), wide, height());
        if (picture > 0) {
            drawIcon(painter, {(width() - side) / 2, box.top(), side, side}, icon_, theme::kMutedText);
        }
        painter.setPen(theme::kText);
        painter.setFont(large);
        painter.drawText(box.translated(0, picture), kFlags, accessibleName());
        painter.setPen(theme::kMutedText);
        painter.setFont(small);
        painter.drawText(box.translated(0, picture + headline), kFlags, accessibleDescription());
    }

private:
    QString icon_;
};

} // namespace

void Steps::showStep(QWidget* step) {
    if (QWidget* old = std::exchange(step_, step)) {
        setFocus(); // Otherwise it passes to a button, which a stray key would press.
        old->hide();
        old->deleteLater();
    }
    step->setParent(this);
    step->setGeometry(rect());
    rescale(*step);
    step->show();
}

void Steps::showMessage(const QString& icon, const QString& headline, const QString& detail,
                        const std::vector<Answer>& answers) {
    auto* step = new QWidget;
    QBoxLayout* column = newColumn();
    step->setLayout(column);
    column->addWidget(new MessageCard(icon, headline, detail), 1);
    QBoxLayout* row = newRow();
    column->addLayout(row);
    for (const Answer& answer : answers) {
        row->addWidget(new Button(answer.label, answer.action, answer.icon));
    }
    showStep(step);
}

void Steps::resizeEvent(QResizeEvent* /*event*/) {
    if (step_ != nullptr) {
        step_->setGeometry(rect());
        rescale(*step_);
    }
}

} // namespace pulseward
