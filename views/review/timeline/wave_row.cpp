#include "views/review/timeline/wave_row.h"

#include "algorithms/signal/samples.h"
#include "views/widgets/controls.h"
#include "views/widgets/sweep_scale.h"

#include <QLocale>
#include <QPainter>

#include <algorithm>

namespace pulseward {
namespace {

constexpr double kMostSamplesPerPixel = 8.0;
/// A flat signal is not magnified until its noise looks like a rhythm or a pulse.
constexpr double kLeastEcgSwingMv = 1.0;
constexpr double kLeastSwingMmHg = 20.0;
constexpr double kLeastSwingCelsius = 1.0;
/// The large square of ECG paper, which has five small ones each way.
constexpr Duration kSquareLength = 200ms;
constexpr double kSquareMv = 0.5;
constexpr double kLeastGridPixels = 5.0;
/// Anything larger is no measurement, and too coarse a number to fit a scale around.
constexpr double kLargestValue = 1e12;

} // namespace

WaveRow::WaveRow(const TimelineContext& context, std::size_t channel)
    : stay_(&context.review.stay()), index_(channel), channel_(stay_->info().channels.at(channel)),
      unit_(QString::fromStdString(channel_.unit)) {
    // Only a unit that is known is converted: any other is shown as the file has it.
    const UnitConversion toEngine = toEngineUnit(channel_);
    const auto knownAs = [&](const char* usual) {
        return toEngine.scale != 1.0 || toEngine.offset != 0.0 || unit_.endsWith(usual, Qt::CaseInsensitive);
    };
    const bool isPressure =
        (channel_.role == Role::Arterial || channel_.role == Role::Cuff) && knownAs("mmHg");
    if (channel_.role == Role::Ecg && knownAs("mV")) {
        toShown_ = toEngine;
        unit_ = tr("mV");
        inMillivolts_ = true;
        leastSwing_ = kLeastEcgSwingMv;
        decimals_ = 2;
    } else if (isPressure || (channel_.role == Role::Temperature && knownAs("C"))) {
        const Quantity quantity = isPressure ? Quantity::MmHg : Quantity::Celsius;
        const double zero = context.format.toShown(quantity, toEngine(0.0));
        toShown_ = {context.format.toShown(quantity, toEngine(1.0)) - zero, zero};
        unit_ = context.format.unit(quantity);
        leastSwing_ = context.format.toShown(quantity, isPressure ? kLeastSwingMmHg : kLeastSwingCelsius) -
                      context.format.toShown(quantity, 0.0);
        decimals_ = context.format.decimals(quantity);
    }
    // More blood lets less light through, and a pulse should point up.
    values_.inverted = channel_.role == Role::Red || channel_.role == Role::Infrared;
}

QColor WaveRow::colour() const {
    return theme::colourOf(channel_.role);
}

void WaveRow::load(const TimeScale& scale, const QRect& box, std::optional<double> pixelsPerMv) {
    values_.box = box;
    points_.clear();
    empty_ = true;
    read(scale);
    ValueRange extent{kLargestValue, -kLargestValue};
    for (QPointF& point : points_) {
        if (!isMissing(point.y())) {
            point.setY(std::clamp(toShown_(point.y()), -kLargestValue, kLargestValue));
            extent = {std::min(extent.lowest, point.y()), std::max(extent.highest, point.y())};
            empty_ = false;
        }
    }
    if (!empty_) {
        fit(extent, pixelsPerMv);
    }
}

void WaveRow::read(const TimeScale& scale) {
    summary_ = seconds(scale.perPixel()) * channel_.rateHz > kMostSamplesPerPixel;
    if (summary_) {
        const MinMaxRow row = stay_->minMax(index_, scale.span, scale.width);
        for (std::size_t i = 0; i < row.lowest.size(); ++i) {
            const double middle = seconds(row.start + (static_cast<double>(i) + 0.5) * row.step);
            points_.append({middle, row.lowest[i]});
            points_.append({middle, row.highest[i]});
        }
        return;
    }
    // One sample more at each end, so that the line runs to the edge.
    std::int64_t sample = std::max<std::int64_t>(0, samplesBefore(scale.span.from, channel_.rateHz) - 1);
    const std::int64_t end = samplesBefore(scale.span.to, channel_.rateHz) + 1;
    for (const double value : stay_->samples(index_, sample, end - sample)) {
        points_.append({static_cast<double>(sample++) / channel_.rateHz, value});
    }
}

void WaveRow::fit(ValueRange extent, std::optional<double> pixelsPerMv) {
    const double middle = (extent.lowest + extent.highest) / 2;
    if (inMillivolts_ && pixelsPerMv) {
        const double half = std::max(1, values_.box.height()) / *pixelsPerMv / 2;
        values_.range = {middle - half, middle + half};
        return;
    }
    constexpr double kConverterSteps = 8.0;
    constexpr double kShareOfLevel = 2e-4;
    const double step = std::abs(channel_.resolution.value_or(0.0) * toShown_.scale);
    const double least = std::max({leastSwing_, kConverterSteps * step, kShareOfLevel * std::abs(middle)});
    fitted_ = fitFreely(fitted_, extent, least);
    values_.range = *fitted_;
}

bool WaveRow::drawEcgGrid(QPainter& painter, const TimeScale& scale) const {
    const QRect& box = values_.box;
    const double across = kSquareLength / scale.perPixel();
    const double down = values_.y(0.0) - values_.y(kSquareMv);
    if (!inMillivolts_ || across < kLeastGridPixels) {
        return false;
    }
    for (const int parts : {5, 1}) {
        const QColor colour = parts == 1 ? QColor(0x20, 0x2c, 0x37) : QColor(0x0f, 0x16, 0x1e);
        if (const double step = across / parts; step >= kLeastGridPixels) {
            const double first = step - std::fmod(scale.left - scale.x(Instant()), step);
            for (int i = 0; first + i * step < box.width(); ++i) {
                painter.fillRect(box.left() + qRound(first + i * step), box.top(), 1, box.height(), colour);
            }
        }
        if (const double step = down / parts;
            step >= kLeastGridPixels && across / parts >= kLeastGridPixels) {
            const double first = std::fmod(std::fmod(values_.y(0.0) - box.top(), step) + step, step);
            for (int i = 0; first + i * step < box.height(); ++i) {
                painter.fillRect(box.left(), box.top() + qRound(first + i * step), box.width(), 1, colour);
            }
        }
    }
    return down >= kLeastGridPixels;
}

void WaveRow::drawPaper(QPainter& painter, const TimeScale& scale) const {
    const QRect& box = values_.box;
    drawRowName(painter, box, name(), unit_, colour());
    if (empty_) {
        return;
    }
    values_.draw(painter);
    if (drawEcgGrid(painter, scale) && box.height() >= 56) {
        painter.setFont(theme::font(10));
        painter.setPen(theme::kMutedText);
        drawLine(painter, {8, box.top() + 42, 104, 13}, Qt::AlignLeft, tr("□ 0.2 s × 0.5 mV"));
    }
}

std::optional<double> WaveRow::valueAt(Instant time) const {
    const std::int64_t sample = std::llround(seconds(time) * channel_.rateHz);
    const double value = sample < 0 ? kMissing : stay_->samples(index_, sample, 1).at(0);
    return isMissing(value) ? std::nullopt : std::optional(toShown_(value));
}

Instant WaveRow::snap(const TimeScale& scale, QPoint place) const {
    Instant best = scale.timeAt(place.x());
    double least = HUGE_VAL;
    for (const QPointF& point : points_) {
        const double aside = std::abs(scale.x(atSecond(point.x())) - place.x());
        const double away = std::hypot(aside, values_.y(point.y()) - place.y());
        if (!summary_ && aside <= 1.0 && away < least) {
            least = away;
            best = atSecond(point.x());
        }
    }
    return best;
}

QString WaveRow::number(double value) const {
    // About a hundredth of the row's height.
    const double height = values_.range.highest - values_.range.lowest;
    const int decimals = decimals_.value_or(std::clamp(2 - qRound(std::log10(height)), 0, 6));
    return QLocale().toString(value, 'f', decimals);
}

} // namespace pulseward
