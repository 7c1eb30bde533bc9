#include "views/widgets/guide.h"

#include "views/widgets/controls.h"

#include <QPainter>

namespace pulseward {

Guide::Guide() {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void Guide::setWords(const QString& prompt, const QString& detail, bool urgent) {
    if (urgent != urgent_ || prompt != accessibleName() || detail != accessibleDescription()) {
        urgent_ = urgent;
        setAccessibleName(prompt);
        setAccessibleDescription(detail);
        update();
    }
}

void Guide::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    drawCard(painter, *this, theme::kPanel);
    const int pad = theme::scaled(*this, 16);
    const QRect picture(pad, pad, width() * 3 / 10, height() - 2 * pad);
    QRect words(picture.right() + pad, pad, width() - picture.right() - 2 * pad, picture.height() / 2);
    painter.setPen(theme::kText);
    painter.setFont(theme::font(std::min(words.width() / 10.0, words.height() / 2.6), QFont::DemiBold));
    painter.drawText(words, Qt::AlignBottom | Qt::TextWordWrap, accessibleName());
    words.translate(0, words.height() + pad / 2);
    painter.setPen(urgent_ ? theme::kText : theme::kMutedText);
    painter.setFont(theme::font(std::max(12.0, words.width() / (urgent_ ? 13.0 : 26.0))));
    painter.drawText(words, Qt::AlignTop | Qt::TextWordWrap, accessibleDescription());
    drawPicture(painter, picture);
}

} // namespace pulseward
