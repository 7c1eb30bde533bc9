#include "views/widgets/controls.h"

#include <QBoxLayout>
#include <QPainter>
#include <QSvgRenderer>

namespace pulseward {
namespace {

constexpr double kCornerRadius = 10;
constexpr int kCompactGap = 3;
constexpr int kLeastFittedPixels = 10;

class ScaledLayout : public QBoxLayout {
public:
    ScaledLayout(Direction regular, Direction compact)
        : QBoxLayout(regular), regular_(regular), compact_(compact) {
        setContentsMargins({});
    }

    void fitTo(const QWidget& widget) {
        setDirection(theme::isCompact(widget) ? compact_ : regular_);
        setSpacing(gapOf(widget));
    }

private:
    Direction regular_;
    Direction compact_;
};

int controlHeight(const QWidget& widget) {
    return std::max(theme::kTouchTarget, theme::scaled(widget, 56));
}

} // namespace

int gapOf(const QWidget& widget) {
    return theme::isCompact(widget) ? kCompactGap : theme::scaled(widget, 8);
}

void rescale(QWidget& root) {
    root.setFont(theme::font(root, 16));
    for (QLayout* layout : root.findChildren<QLayout*>()) {
        if (auto* scaled = dynamic_cast<ScaledLayout*>(layout)) {
            scaled->fitTo(root);
        }
    }
    for (QWidget* widget : root.findChildren<QWidget*>()) {
        widget->updateGeometry();
    }
}

QBoxLayout* newRow() {
    return new ScaledLayout(QBoxLayout::LeftToRight, QBoxLayout::LeftToRight);
}

QBoxLayout* newColumn() {
    return new ScaledLayout(QBoxLayout::TopToBottom, QBoxLayout::TopToBottom);
}

QBoxLayout* newFoldingRow() {
    return new ScaledLayout(QBoxLayout::LeftToRight, QBoxLayout::TopToBottom);
}

QBoxLayout* newFoldingColumn() {
    return new ScaledLayout(QBoxLayout::TopToBottom, QBoxLayout::LeftToRight);
}

void drawCard(QPainter& painter, const QWidget& widget, const QColor& fill) {
    const int radius = theme::scaled(widget, kCornerRadius);
    painter.fillRect(widget.rect(), theme::kBackground);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(fill);
    painter.drawRoundedRect(widget.rect(), radius, radius);
}

void drawFrame(QPainter& painter, const QWidget& widget, const QColor& colour) {
    const double half = theme::scaled(widget, 3) / 2.0;
    const double radius = theme::scaled(widget, kCornerRadius) - half;
    painter.setPen(QPen(colour, 2 * half));
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(QRectF(widget.rect()).adjusted(half, half, -half, -half), radius, radius);
}

void drawIcon(QPainter& painter, const QRect& box, const QString& name, const QColor& colour) {
    QImage image(box.size() * painter.device()->devicePixelRatio(), QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter stencil(&image);
    QSvgRenderer(QString(":/icons/%1.svg").arg(name)).render(&stencil);
    stencil.setCompositionMode(QPainter::CompositionMode_SourceIn);
    stencil.fillRect(image.rect(), colour);
    stencil.end();
    painter.drawImage(box, image);
}

int drawLine(QPainter& painter, const QRect& box, Qt::Alignment alignment, const QString& text) {
    const QFontMetrics metrics = painter.fontMetrics();
    const QString shown = metrics.horizontalAdvance(text) <= box.width()
                              ? text
                              : metrics.elidedText(text, Qt::ElideRight, box.width());
    painter.drawText(
        box, static_cast<int>(alignment | Qt::AlignVCenter) | Qt::TextSingleLine | Qt::TextDontClip, shown);
    return metrics.horizontalAdvance(shown);
}

QFont fitted(QFont font, const QString& text, double width) {
    const double needed = theme::digitsWidth(font, text) + 2;
    if (needed > width) {
        font.setPixelSize(std::max(kLeastFittedPixels, static_cast<int>(font.pixelSize() * width / needed)));
    }
    return font;
}

Label::Label(const QString& text, const QColor& colour) {
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setText(text);
    setColour(colour);
}

void Label::setColour(const QColor& colour) {
    QPalette colours = palette();
    colours.setColor(QPalette::WindowText, colour);
    setPalette(colours);
}

Button::Button(const QString& text, const std::function<void()>& action, const QString& icon) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFocusPolicy(Qt::TabFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setLabel(text, icon);
    connect(this, &QAbstractButton::clicked, this, action);
}

void Button::setLabel(const QString& text, const QString& icon) {
    icon_ = icon;
    setText(text);
    setAccessibleName(text);
}

void Button::setDetail(const QString& detail) {
    if (detail != accessibleDescription()) {
        setAccessibleDescription(detail);
        update();
    }
}

void Button::setAlarm(std::optional<Priority> priority) {
    if (std::exchange(alarm_, priority) != priority) {
        update();
    }
}

QSize Button::sizeHint() const {
    return {theme::kTouchTarget, controlHeight(*this)};
}

QSize Button::minimumSizeHint() const {
    return {theme::kTouchTarget, theme::kTouchTarget};
}

void Button::drawFace(QPainter& painter) const {
    QColor fill = isChecked() ? theme::kText : theme::kButton;
    QColor ink = isChecked() ? theme::kBackground : theme::kText;
    if (!isEnabled()) {
        fill = theme::kPanel;
        ink = theme::kDisabledText;
    } else if (alarm_) {
        fill = theme::colourOf(*alarm_);
        ink = theme::inkOn(*alarm_);
    }
    drawCard(painter, *this, isDown() ? theme::kMutedText : fill);
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        drawFrame(painter, *this, theme::kMutedText);
    }
    painter.setPen(ink);
}

void Button::drawWithDetail(QPainter& painter) const {
    const QRect line(0, height() / 10, width(), height() * 2 / 5);
    painter.setFont(fitted(theme::font(height() * 0.3, QFont::Bold), text(), width() - 4));
    drawLine(painter, line, Qt::AlignHCenter, text());
    painter.setFont(fitted(theme::font(height() / 4.0), accessibleDescription(), width() - 4));
    theme::drawDigits(painter, line.translated(0, line.height()), Qt::AlignHCenter, accessibleDescription());
}

void Button::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    drawFace(painter);
    if (!accessibleDescription().isEmpty()) {
        drawWithDetail(painter);
        return;
    }
    const bool isKey = text().size() == 1;
    const QFont lettering =
        theme::font(std::max(13.0, (isKey ? 26 : 16) * theme::scaleOf(*this)), QFont::DemiBold);
    painter.setFont(fitted(lettering, text(), width() - 4));
    QRect words = rect();
    if (!icon_.isEmpty()) {
        const int side = std::max(20, theme::scaled(*this, 24));
        const int spacing = side / 3;
        const int wide = side + spacing + painter.fontMetrics().horizontalAdvance(text());
        QRect picture((width() - side) / 2, (height() - side) / 2, side, side);
        if (!iconOnly_ && !iconAbove_ && width() >= 6 * side && wide + spacing <= width()) {
            picture.moveLeft((width() - wide) / 2);
            words.setLeft(picture.left() + side + spacing);
            words.setWidth(wide - side - spacing);
        } else if (!iconOnly_) {
            picture.moveTop((height() - side - painter.fontMetrics().height()) / 2);
            words.setTop(picture.bottom() + 2);
            words.setHeight(painter.fontMetrics().height());
        }
        drawIcon(painter, picture, icon_, painter.pen().color());
    }
    if (!iconOnly_) {
        drawLine(painter, words, Qt::AlignHCenter, text());
    }
}

ButtonRow::ButtonRow()
    : more_(new Button(
          tr("More"),
          [this] {
              first_ = first_ + places() - 1 < buttons_.size() ? first_ + places() - 1 : 0;
              arrange();
          },
          "more")) {
    more_->setParent(this);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

Button* ButtonRow::add(const QString& text, const std::function<void()>& action, const QString& icon) {
    auto* button = new Button(text, action, icon);
    button->setParent(this);
    button->setCheckable(true);
    buttons_.append(button);
    return button;
}

void ButtonRow::choose(std::ptrdiff_t index) {
    if (std::exchange(chosen_, index) == index) {
        return;
    }
    for (int i = 0; i < buttons_.size(); ++i) {
        buttons_[i]->setChecked(i == index);
    }
    showChosen();
}

QSize ButtonRow::sizeHint() const {
    return {2 * theme::kTouchTarget, controlHeight(*this)};
}

void ButtonRow::resizeEvent(QResizeEvent* /*event*/) {
    showChosen();
}

int ButtonRow::places() const {
    constexpr int kLeastWidth = 58; // Room for a word such as "Diastolic".
    return std::max(2, (width() + gapOf(*this)) / (kLeastWidth + gapOf(*this)));
}

void ButtonRow::showChosen() {
    const bool overflows = buttons_.size() > places() && chosen_ >= 0 && chosen_ < buttons_.size();
    first_ = overflows ? static_cast<int>(chosen_ - chosen_ % (places() - 1)) : 0;
    arrange();
}

void ButtonRow::arrange() {
    const int count = static_cast<int>(buttons_.size());
    const bool overflows = count > places();
    const int columns = std::clamp(count, 1, places());
    const int gap = gapOf(*this);
    const auto cell = [&](int column) {
        const int left = (width() + gap) * column / columns;
        return QRect(left, 0, (width() + gap) * (column + 1) / columns - gap - left, height());
    };
    for (int i = 0; i < count; ++i) {
        buttons_[i]->setGeometry(cell(i - first_));
        buttons_[i]->setVisible(!overflows || (i >= first_ && i < first_ + columns - 1));
    }
    more_->setGeometry(cell(columns - 1));
    more_->setVisible(overflows);
}

} // namespace pulseward
