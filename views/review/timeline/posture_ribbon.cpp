#include "views/review/timeline/posture_ribbon.h"

#include "views/bedside/patient_words.h"
#include "views/widgets/controls.h"

#include <QPainter>

#include <algorithm>

namespace pulseward {
namespace {

/// Dull, so that none is taken for an alarm. Lying is blue to green, and upright is brown.
QColor fillOf(Posture posture) {
    switch (posture) {
    case Posture::Supine:
        return {0x2b, 0x3f, 0x5c};
    case Posture::Left:
        return {0x24, 0x55, 0x4c};
    case Posture::Right:
        return {0x49, 0x3d, 0x6e};
    case Posture::Prone:
        return {0x45, 0x4e, 0x58};
    case Posture::Sitting:
        return {0x57, 0x49, 0x36};
    case Posture::Upright:
    case Posture::Standing:
        return {0x6e, 0x5c, 0x45};
    case Posture::Unknown:
        break;
    }
    return Qt::transparent;
}

/// The share of the row's height, and the colour.
std::pair<double, QColor> barOf(Activity activity) {
    switch (activity) {
    case Activity::Resting:
        return {0.12, theme::kDisabledText};
    case Activity::Moving:
        return {0.4, theme::kDisabledText};
    case Activity::Walking:
        return {0.7, theme::kMutedText};
    case Activity::Convulsing:
    case Activity::Falling:
        return {1.0, theme::kText};
    case Activity::Unknown:
        break;
    }
    return {0.0, Qt::transparent};
}

auto firstEndingAfter(const std::vector<PostureSpell>& spells, Instant time) {
    return std::ranges::upper_bound(spells, time, {},
                                    [](const PostureSpell& spell) { return spell.span.to; });
}

void drawPosture(QPainter& painter, const QRect& box, Posture posture) {
    painter.fillRect(box, fillOf(posture));
    constexpr int kLeastNamedWidth = 30;
    if (posture != Posture::Unknown && box.width() >= kLeastNamedWidth) {
        const QString name = PostureWords(posture, Activity::Unknown).title;
        if (painter.fontMetrics().horizontalAdvance(name) + 6 <= box.width()) {
            drawLine(painter, box, Qt::AlignHCenter, name);
        }
    }
}

} // namespace

void drawPostureRibbon(QPainter& painter, const TimeScale& scale, const QRect& row,
                       const std::vector<PostureSpell>& spells) {
    const QRect upper(row.left(), row.top() + 2, row.width(), row.height() * 3 / 5 - 3);
    const QRect lower(row.left(), upper.bottom() + 2, row.width(), row.bottom() - upper.bottom() - 2);
    painter.setFont(theme::font(10));
    painter.setPen(theme::kText);
    // Each column of pixels shows the most active thing in it, so that a fall is seen among days.
    std::vector<Activity> columns(static_cast<std::size_t>(scale.width), Activity::Unknown);
    std::optional<PostureSpell> held;
    for (auto spell = firstEndingAfter(spells, scale.span.from);
         spell != spells.end() && spell->span.from < scale.span.to; ++spell) {
        const QRect box = scale.box(spell->span, lower, 1);
        for (int x = box.left(); x <= box.right(); ++x) {
            Activity& column = columns[static_cast<std::size_t>(x - scale.left)];
            column = std::max(column, spell->activity);
        }
        if (held && held->posture == spell->posture && spell->span.from - held->span.to < scale.perPixel()) {
            held->span.to = spell->span.to;
        } else if (const auto ended = std::exchange(held, *spell)) {
            drawPosture(painter, scale.box(ended->span, upper, 1), ended->posture);
        }
    }
    if (held) {
        drawPosture(painter, scale.box(held->span, upper, 1), held->posture);
    }
    int x = scale.left;
    for (const Activity activity : columns) {
        const auto [share, colour] = barOf(activity);
        const int height = static_cast<int>(std::ceil(share * lower.height()));
        painter.fillRect(x++, lower.bottom() + 1 - height, 1, height, colour);
    }
}

QStringList postureWordsAt(const std::vector<PostureSpell>& spells, Instant time) {
    QStringList words;
    if (const auto spell = firstEndingAfter(spells, time);
        spell != spells.end() && spell->span.contains(time)) {
        if (spell->posture != Posture::Unknown) {
            words << PostureWords(spell->posture, Activity::Unknown).title;
        }
        if (spell->activity != Activity::Unknown) {
            words << PostureWords(Posture::Unknown, spell->activity).title;
        }
    }
    return words;
}

} // namespace pulseward
