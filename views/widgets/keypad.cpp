#include "views/widgets/keypad.h"

#include <QLocale>
#include <QPainter>

namespace pulseward {
namespace {

/// No vital sign reaches 1000 in any unit.
constexpr int kMostWholeDigits = 3;

/// Columns and rows.
QSize gridOf(const QWidget& keypad) {
    return theme::isCompact(keypad) ? QSize(6, 2) : QSize(3, 4);
}

} // namespace

NumberField::NumberField(const QString& caption) : Button(caption, [] {}) {
    setCheckable(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void NumberField::setValue(std::optional<double> value, int decimals) {
    given_ = value;
    decimals_ = decimals;
    edited_ = false;
    replaces_ = true;
    setDigits(value ? QString::number(*value, 'f', decimals) : QString());
}

std::optional<double> NumberField::value() const {
    if (!edited_) {
        return given_;
    }
    return digits_.isEmpty() ? std::nullopt : std::optional(digits_.toDouble());
}

bool NumberField::isComplete(double highest) const {
    return takesDecimals() ? digits_.section('.', 1).size() == decimals_ : 10 * digits_.toDouble() > highest;
}

void NumberField::type(char key) {
    QString digits = std::exchange(replaces_, false) && key != '\b' ? QString() : digits_;
    const bool hasPoint = digits.contains('.');
    if (key == '\b') {
        digits.chop(1);
    } else if (key == '.') {
        digits += hasPoint ? "" : (digits.isEmpty() ? "0." : ".");
    } else if (hasPoint ? digits.section('.', 1).size() < decimals_ : digits.size() < kMostWholeDigits) {
        digits += key;
    }
    edited_ = true;
    setDigits(digits);
}

void NumberField::setDigits(const QString& digits) {
    digits_ = digits;
    setAccessibleDescription(QString(digits).replace('.', QLocale().decimalPoint()));
    update();
}

void NumberField::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    drawCard(painter, *this, theme::kPanel);
    if (isEnabled()) {
        drawFrame(painter, *this, isChecked() ? theme::kText : theme::kButton);
    }
    const int pad = theme::scaled(*this, theme::isCompact(*this) ? 8 : 14);
    QRect box = rect().adjusted(pad, pad * 2 / 3, -pad, -pad);
    painter.setFont(fitted(theme::font(*this, 15), text(), box.width()));
    painter.setPen(isEnabled() ? theme::kMutedText : theme::kDisabledText);
    const int captionHeight = painter.fontMetrics().height();
    drawLine(painter, {box.topLeft(), QSize(box.width(), captionHeight)}, Qt::AlignLeft, text());
    box.setTop(box.top() + captionHeight);
    const QString shown = accessibleDescription();
    painter.setPen(shown.isEmpty() ? theme::kDisabledText : theme::kText);
    const QFont large = theme::font(std::min(box.height(), theme::scaled(*this, 56)), QFont::DemiBold);
    painter.setFont(fitted(large, shown, box.width()));
    theme::drawDigits(painter, box, Qt::AlignRight | Qt::AlignBottom, shown.isEmpty() ? QString("–") : shown);
}

Keypad::Keypad(std::function<void(NumberField&)> typed) : typed_(std::move(typed)) {
    for (char digit = '1'; digit <= '9'; ++digit) {
        addKey(QChar(digit), digit);
    }
    point_ = addKey(QLocale().decimalPoint(), '.');
    point_->setAccessibleName(tr("Decimal point"));
    addKey("0", '0');
    addKey(tr("Delete"), '\b', "delete")->showIconOnly();
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::MinimumExpanding);
}

Button* Keypad::addKey(const QString& text, char key, const QString& icon) {
    const auto press = [this, key] {
        selected_->type(key);
        typed_(*selected_);
    };
    keys_.append(new Button(text, press, icon));
    keys_.last()->setParent(this);
    return keys_.last();
}

NumberField* Keypad::addField(const QString& caption) {
    auto* field = new NumberField(caption);
    connect(field, &QAbstractButton::clicked, this, [this, field] { select(field); });
    return field;
}

void Keypad::select(NumberField* field) {
    if (selected_ != nullptr) {
        selected_->setChecked(false);
    }
    selected_ = field;
    field->setChecked(true);
    field->beginEntry();
    point_->setEnabled(field->takesDecimals());
}

QSize Keypad::sizeHint() const {
    const int gap = gapOf(*this);
    return gridOf(*this) * (theme::kTouchTarget + gap) - QSize(gap, gap);
}

void Keypad::resizeEvent(QResizeEvent* /*event*/) {
    const QSize grid = gridOf(*this);
    const int gap = gapOf(*this);
    const auto corner = [&](int column, int row) {
        return QPoint((width() + gap) * column / grid.width(), (height() + gap) * row / grid.height());
    };
    for (int i = 0; i < keys_.size(); ++i) {
        const int column = i % grid.width();
        const int row = i / grid.width();
        keys_[i]->setGeometry({corner(column, row), corner(column + 1, row + 1) - QPoint(gap + 1, gap + 1)});
    }
}

} // namespace pulseward
