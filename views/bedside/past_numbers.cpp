#include "views/bedside/past_numbers.h"

#include "algorithms/signal/arterial_vitals.h"
#include "views/widgets/controls.h"

#include <QPainter>

#include <algorithm>
#include <array>

namespace pulseward {
namespace {

constexpr double kFont = 14.0;
constexpr std::array kListed{Vital::HeartRate, Vital::PulseRate, Vital::Spo2, Vital::Resp,
                             Vital::Temp,      Vital::Sys,       Vital::Dia,  Vital::Map};

QString rangeText(const VitalLimits& limits, double LimitPair::*which, Vital vital, const Formatter& format) {
    const auto number = [&](const LimitPair& pair) { return format.number(quantityOf(vital), pair.*which); };
    if (limits.low && limits.high) {
        return number(*limits.low) + "–" + number(*limits.high);
    }
    if (limits.low || limits.high) {
        return limits.low ? "≥ " + number(*limits.low) : "≤ " + number(*limits.high);
    }
    return PastNumbers::tr("off");
}

} // namespace

PastNumbers::PastNumbers() {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setAccessibleName(tr("Numbers and limits at the time"));
}

void PastNumbers::setNumbers(const std::optional<Vitals>& vitals, const std::optional<Limits>& limits,
                             const Formatter& format) {
    const bool hasLine = vitals && (*vitals)[Vital::ArterialMap].absence() != Absence::NoSensor;
    const auto valueOf = [&](Vital vital) {
        const std::optional<double> value = vitals ? (*vitals)[vital].value() : std::nullopt;
        return value ? format.number(quantityOf(vital), *value) : QString("--");
    };
    table_ = {{QString(), tr("Then")}};
    if (hasLine) {
        table_.last() << tr("Arterial");
    }
    table_.last() << tr("Limits") << tr("Outer");
    QStringList words;
    for (const Vital vital : kListed) {
        QStringList cells{Formatter::name(vital), valueOf(vital)};
        if (const std::optional<Vital> arterial = arterialOf(vital); hasLine) {
            cells << (arterial ? valueOf(*arterial) : QString());
        }
        for (const auto which : {&LimitPair::inner, &LimitPair::outer}) {
            const QString range = limits ? rangeText((*limits)[vital], which, vital, format) : QString("--");
            cells << (std::ranges::count(kLimitedVitals, vital) > 0 ? range : QString());
        }
        table_ << cells;
        words << cells.join(' ').simplified();
    }
    setAccessibleDescription(words.join('\n'));
    updateGeometry();
    update();
}

QSize PastNumbers::sizeHint() const {
    const int lines = static_cast<int>(table_.value(0).size());
    return {0, lines * QFontMetrics(theme::font(*this, kFont)).height() + theme::scaled(*this, 10)};
}

void PastNumbers::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    drawCard(painter, *this, theme::kPanel);
    const int pad = theme::scaled(*this, 5);
    const QRect area = rect().adjusted(pad, pad, -pad, -pad);
    const bool isUpright = theme::isCompact(*this);
    const int signs = static_cast<int>(table_.size());
    for (int sign = 0; sign < signs; ++sign) {
        const int cells = static_cast<int>(table_[sign].size());
        const QSize size(area.width() / (isUpright ? cells : signs),
                         area.height() / (isUpright ? signs : cells));
        for (int cell = 0; cell < cells; ++cell) {
            const bool isValue = sign > 0 && cell > 0 && cell < cells - 2;
            const QPoint place = isUpright ? QPoint(cell, sign) : QPoint(sign, cell);
            const QString& text = table_[sign][cell];
            painter.setPen(isValue ? theme::kText : theme::kMutedText);
            painter.setFont(fitted(theme::font(*this, kFont, isValue ? QFont::Bold : QFont::Medium), text,
                                   size.width() - 2));
            drawLine(painter,
                     {area.topLeft() + QPoint(place.x() * size.width(), place.y() * size.height()), size},
                     Qt::AlignHCenter, text);
        }
    }
}

} // namespace pulseward
