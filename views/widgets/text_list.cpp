#include "views/widgets/text_list.h"

#include "views/widgets/pager.h"

#include <QPainter>
#include <QTextLayout>

#include <algorithm>

namespace pulseward {
namespace {

constexpr double kHeadingFont = 14.0;
constexpr double kTextFont = 17.0;
constexpr double kPad = 12.0;
/// So many characters fit on the smallest screen. A longer text goes on in another entry.
constexpr qsizetype kLongestPiece = 280;

/// Wraps the text, and returns its height.
int wrap(QTextLayout& layout, int width) {
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(option);
    layout.beginLayout();
    double height = 0.0;
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width);
        line.setPosition({0.0, height});
        height += line.height();
    }
    layout.endLayout();
    return qCeil(height);
}

} // namespace

TextList::TextList(const QString& name) : pager_(new Pager({}, [this] { arrange(); })) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setAccessibleName(name);
    pager_->setParent(this);
}

void TextList::setEntries(const QList<Entry>& entries, const QString& whenEmpty) {
    QList<Entry> pieces;
    for (const Entry& entry : entries) {
        QString rest = entry.text.simplified();
        while (rest.size() > kLongestPiece) {
            const qsizetype space = rest.lastIndexOf(' ', kLongestPiece);
            const qsizetype cut = space > kLongestPiece / 2 ? space : kLongestPiece;
            pieces.append({entry.heading, rest.left(cut) + " …"});
            rest = "…" + rest.mid(cut);
        }
        pieces.append({entry.heading, rest});
    }
    if (pieces != entries_ || whenEmpty != whenEmpty_) {
        entries_ = pieces;
        whenEmpty_ = whenEmpty;
        arrange();
    }
}

void TextList::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

/// That of the tallest entry, which is among the longest. Measuring a log of days would hold up the sweep.
int TextList::rowHeight() const {
    constexpr qsizetype kMeasured = 16;
    QList<Entry> longest(std::min(kMeasured, entries_.size()));
    std::partial_sort_copy(entries_.begin(), entries_.end(), longest.begin(), longest.end(),
                           [](const Entry& a, const Entry& b) { return a.text.size() > b.text.size(); });
    const int pad = theme::scaled(*this, kPad);
    int tallest = 0;
    for (const Entry& entry : std::as_const(longest)) {
        QTextLayout layout(entry.text, theme::font(*this, kTextFont));
        tallest = std::max(tallest, wrap(layout, width() - 2 * pad));
    }
    return tallest + QFontMetrics(theme::font(*this, kHeadingFont)).height() + pad;
}

void TextList::arrange() {
    const auto [first, count] =
        pager_->fit(static_cast<int>(entries_.size()), std::max(1, height() / rowHeight()));
    shown_ = entries_.mid(first, count);
    QStringList words;
    for (const Entry& entry : std::as_const(shown_)) {
        words << entry.heading + ": " + entry.text;
    }
    setAccessibleDescription(shown_.isEmpty() ? whenEmpty_ : words.join('\n'));
    update();
}

void TextList::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    drawCard(painter, *this, theme::kPanel);
    const int pad = theme::scaled(*this, kPad);
    const int wide = width() - 2 * pad;
    if (shown_.isEmpty()) {
        painter.setPen(theme::kMutedText);
        painter.setFont(theme::font(*this, kTextFont));
        painter.drawText(QRect(pad, 0, wide, height()), Qt::AlignCenter | Qt::TextWordWrap, whenEmpty_);
    }
    painter.setFont(theme::font(*this, kHeadingFont));
    const int heading = painter.fontMetrics().height();
    int top = 0;
    for (const Entry& entry : std::as_const(shown_)) {
        if (top > 0) {
            painter.fillRect(pad, top, wide, 1, theme::kRule);
        }
        painter.setPen(theme::kMutedText);
        drawLine(painter, {pad, top + pad / 2, wide, heading}, Qt::AlignLeft, entry.heading);
        QTextLayout layout(entry.text, theme::font(*this, kTextFont));
        const int text = wrap(layout, wide);
        painter.setPen(theme::kText);
        layout.draw(&painter, QPoint(pad, top + pad / 2 + heading));
        top += heading + text + pad;
    }
}

} // namespace pulseward
