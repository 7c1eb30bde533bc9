#include "views/bedside/past_traces.h"

#include "views/widgets/controls.h"
#include "views/widgets/sweep_row.h"

#include <QPainter>

#include <algorithm>
#include <cmath>
#include <utility>

namespace pulseward {
namespace {

/// In pixels. A lower row shows no waveform to speak of.
constexpr int kLeastPastRowHeight = 50;
constexpr double kLabelFont = 13.0;

} // namespace

PastTraces::PastTraces(Alarm alarm, QDateTime onset, const SettingsStore& settings)
    : alarm_(std::move(alarm)), onset_(std::move(onset)), settings_(settings) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setAccessibleName(tr("Recorded waveforms"));
}

void PastTraces::setStrip(std::shared_ptr<const PastStrip> strip) {
    const QString from = clockAt(strip->span.from);
    const QString to = clockAt(strip->span.to);
    QStringList names;
    for (const PastTrace& trace : strip->traces) {
        if (!trace.isBlank) {
            names << SweepRow::displayName(trace.channel);
        }
    }
    if (names.isEmpty()) {
        setMessage(tr("No waveforms were recorded from %1 to %2.").arg(from, to));
        return;
    }
    strip_ = std::move(strip);
    setAccessibleDescription(tr("%1, from %2 to %3").arg(names.join(", "), from, to));
    update();
}

void PastTraces::setMessage(const QString& message) {
    strip_.reset();
    setAccessibleDescription(message);
    update();
}

QString PastTraces::clockAt(Instant time) const {
    return onset_.addMSecs(std::llround(milliseconds(time - alarm_.onset))).toString(tr("HH:mm:ss"));
}

double PastTraces::xOf(Instant time, const QRect& area) const {
    return area.left() + (time - strip_->span.from) / strip_->span.length() * area.width();
}

void PastTraces::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    drawCard(painter, *this, theme::kPanel);
    const int pad = theme::scaled(*this, 10);
    if (!strip_) {
        painter.setPen(theme::kText);
        painter.setFont(theme::font(*this, 18));
        painter.drawText(rect().adjusted(pad, 0, -pad, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         accessibleDescription());
        return;
    }
    painter.setFont(theme::font(*this, kLabelFont));
    const int line = painter.fontMetrics().height() + 2;
    const QRect area = rect().adjusted(pad, line, -pad, -line);
    drawSeconds(painter, area);
    const int rows = std::clamp(area.height() / std::max(kLeastPastRowHeight, theme::scaled(*this, 76)), 1,
                                static_cast<int>(strip_->traces.size()));
    const int step = area.height() / rows;
    for (int i = 0; i < rows; ++i) {
        drawTrace(painter, {area.left(), area.top() + i * step, area.width(), step},
                  strip_->traces[static_cast<std::size_t>(i)]);
    }
    drawMarks(painter, area);
}

void PastTraces::drawSeconds(QPainter& painter, const QRect& area) const {
    const TimeSpan span = strip_->span;
    for (Instant time = span.from; time < span.to + kTickLength; time += 1s) {
        painter.fillRect(qRound(xOf(time, area)), area.top(), 1, area.height(), theme::kButton);
    }
    const QRect foot(area.left(), area.bottom(), area.width(), height() - area.bottom());
    painter.setPen(theme::kMutedText);
    drawLine(painter, foot, Qt::AlignLeft, clockAt(span.from));
    drawLine(painter, foot, Qt::AlignHCenter, tr("Lines 1 s apart"));
    drawLine(painter, foot, Qt::AlignRight, clockAt(span.to));
}

void PastTraces::drawTrace(QPainter& painter, const QRect& row, const PastTrace& trace) const {
    const QColor colour = theme::colourOf(trace.channel.role);
    const int line = painter.fontMetrics().height();
    QString label = SweepRow::displayName(trace.channel);
    const SweepRow::Scaling scaling = SweepRow::scalingOf(trace.channel);
    if (trace.isBlank) {
        label = tr("%1: no signal recorded").arg(label);
    } else {
        const SweepPainter sweep{.area = row.adjusted(0, line * 2 / 3, 0, 0),
                                 // The sweep would begin again at the very edge.
                                 .pixelsPerSample = (row.width() - 1) / seconds(strip_->span.length()) /
                                                    trace.channel.rateHz,
                                 .range = trace.range,
                                 .pen = QPen(colour, 1.6 * std::sqrt(theme::scaleOf(*this)), Qt::SolidLine,
                                             Qt::RoundCap, Qt::RoundJoin)};
        sweep.paint(painter, row, trace.samples);
        if (scaling == SweepRow::Scaling::Millivolts) {
            const double bar = sweep.yOf(trace.range.lowest) - sweep.yOf(trace.range.lowest + 1.0);
            painter.fillRect(QRectF(row.left() - 4, sweep.area.center().y() - bar / 2, 2, bar), theme::kText);
            label = tr("%1   bar 1 mV").arg(label);
        } else if (scaling == SweepRow::Scaling::Pressure) {
            const Formatter format(settings_.get());
            label = tr("%1   scale %2–%3")
                        .arg(label, format.number(Quantity::MmHg, trace.range.lowest),
                             format.measure(Quantity::MmHg, trace.range.highest));
        }
    }
    painter.setPen(colour);
    drawLine(painter, {row.left() + 3, row.top(), row.width() - 3, line}, Qt::AlignLeft, label);
}

/// The onset's label stands to the left of its line and the sounding's to the right. One that is out of view
/// points the way.
void PastTraces::drawMarks(QPainter& painter, const QRect& area) const {
    struct Mark {
        QString label;
        Instant time;
        QPen pen;
    };
    const bool held = alarm_.outcome == Outcome::Held;
    const QColor colour = held ? theme::kMutedText : theme::colourOf(alarm_.priority);
    std::array marks{Mark{tr("Onset"), alarm_.onset, QPen(theme::kText, 1.5, Qt::DashLine)},
                     Mark{held ? tr("Held") : tr("Sounded"), alarm_.start, QPen(colour, 2)}};
    for (Mark& mark : marks) {
        if (mark.time < strip_->span.from) {
            mark.label = tr("‹ %1 %2").arg(mark.label, clockAt(mark.time));
        } else if (mark.time > strip_->span.to) {
            mark.label = tr("%1 %2 ›").arg(mark.label, clockAt(mark.time));
        } else {
            painter.setPen(mark.pen);
            painter.drawLine(QLineF(xOf(mark.time, area), area.top(), xOf(mark.time, area), area.bottom()));
        }
    }
    const auto widthOf = [&](const Mark& mark) {
        return painter.fontMetrics().horizontalAdvance(mark.label) + 8;
    };
    const auto placed = [&](Instant time, int least, int most) {
        return static_cast<int>(std::max<double>(least, std::min<double>(xOf(time, area), most)));
    };
    const auto& [onset, start] = marks;
    const int startLimit = area.right() - widthOf(start);
    const int onsetEnd = placed(onset.time, area.left() + widthOf(onset), startLimit);
    painter.setPen(theme::kText);
    drawLine(painter, {onsetEnd - widthOf(onset), 0, widthOf(onset), area.top()}, Qt::AlignHCenter,
             onset.label);
    painter.setPen(colour);
    drawLine(painter, {placed(start.time, onsetEnd, startLimit), 0, widthOf(start), area.top()},
             Qt::AlignHCenter, start.label);
}

} // namespace pulseward
