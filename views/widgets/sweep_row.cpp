#include "views/widgets/sweep_row.h"

#include "devices/known_unit.h"
#include "views/widgets/sweep_scale.h"
#include "views/widgets/theme.h"

#include <QLocale>
#include <QPaintEvent>
#include <QPainter>

namespace pulseward {
namespace {

// Lengths in the design's pixels.
constexpr double kLabelFont = 14.0;
constexpr double kScaleFont = 11.0;
constexpr double kEraseWidth = 16.0;
constexpr double kPenWidth = 2.0;
constexpr double kMargin = 8.0;

constexpr double kMmPerMv = 10.0;
/// Breaths come at about a quarter of the rate of beats.
constexpr double kRespirationSlowdown = 4.0;
/// Enough samples are kept to fill a trace this wide at the slowest speed.
constexpr double kWidestTraceMm = 700.0;
constexpr double kMmHgStep = 20.0;
constexpr double kKpaStep = 2.0;

double slowdownOf(Role role) {
    return role == Role::Respiration ? kRespirationSlowdown : 1.0;
}

} // namespace

SweepRow::SweepRow(const Channel& channel, const SettingsStore& settings, QWidget* parent)
    : QAbstractButton(parent), settings_(settings), scaling_(scalingOf(channel)),
      signal_(channel, Duration(kWidestTraceMm * slowdownOf(channel.role) / kSweepSpeeds.front())) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFocusPolicy(Qt::NoFocus);
    setAccessibleName(tr("%1 trace").arg(displayName(channel)));
    connect(&settings, &SettingsStore::changed, this, &SweepRow::arrange);
}

QString SweepRow::displayName(const Channel& channel) {
    QString name = QString::fromStdString(channel.name).simplified();
    switch (channel.role) {
    case Role::Pleth:
        return name.compare("PLETH", Qt::CaseInsensitive) == 0 ? tr("Pleth") : name;
    case Role::Infrared:
        return tr("Pleth, infrared");
    case Role::Red:
        return tr("Pleth, red");
    case Role::Respiration:
        return name.compare("RESP", Qt::CaseInsensitive) == 0 ? tr("Resp") : name;
    case Role::FingerHeartPulse:
        return tr("Finger, heart pulse");
    case Role::FingerInducedPulse:
        return tr("Finger, induced pulse");
    case Role::TonometerPressure:
        return tr("Tonometer");
    default:
        return name;
    }
}

/// A bar or a scale is drawn only where the unit makes it true.
SweepRow::Scaling SweepRow::scalingOf(const Channel& channel) {
    if (!hasKnownUnit(channel)) {
        return Scaling::Free;
    }
    return channel.role == Role::Ecg ? Scaling::Millivolts : Scaling::Pressure;
}

void SweepRow::append(const SampleBlock& block) {
    const std::int64_t before = signal_.samples().count();
    signal_.append(block);
    if (!isVisible()) {
        return;
    }
    if (rescale()) {
        backdrop_ = {};
        update();
        return;
    }
    for (const QRect& strip : sweep_.changeBetween(before, signal_.samples().count())) {
        update(scaledOutward(strip, 1.0 / ratio_));
    }
}

void SweepRow::setHint(const QString& hint) {
    hint_ = hint;
    setAccessibleDescription(hint);
    backdrop_ = {};
    update();
}

void SweepRow::setReadout(const QString& readout) {
    if (std::exchange(readout_, readout) != readout) {
        backdrop_ = {};
        update(0, 0, width(), qCeil(sweep_.area.top() / ratio_));
    }
}

QString SweepRow::label() const {
    QStringList parts{displayName(signal_.channel())};
    if (scaling_ == Scaling::Millivolts) {
        parts << (settings_.get().ecgGain == kAutoEcgGain ? tr("×%L1 auto") : tr("×%L1")).arg(gain_);
    } else if (scaling_ == Scaling::Pressure) {
        parts << (settings_.get().pressureUnit == PressureUnit::Kpa ? tr("kPa") : tr("mmHg"));
    } else if (signal_.channel().role == Role::Unknown && fittedRange_) {
        parts << tr("%L1 to %L2 %3")
                     .arg(fittedRange_->lowest, 0, 'g', 4)
                     .arg(fittedRange_->highest, 0, 'g', 4)
                     .arg(QString::fromStdString(signal_.channel().unit).simplified());
    }
    if (signal_.channel().role == Role::Ecg || signal_.channel().role == Role::Respiration) {
        parts << tr("%L1 mm/s").arg(mmPerSecond(), 0, 'g', 4);
    }
    if (!readout_.isEmpty()) {
        parts << readout_;
    }
    return parts.join("   ");
}

double SweepRow::mmPerSecond() const {
    return settings_.get().sweepMmPerSecond / slowdownOf(signal_.channel().role);
}

/// In device pixels. Some displays report no size or a wild one, and are taken to be of the usual density.
double SweepRow::pixelsPerMm() const {
    constexpr double kMmPerInch = 25.4;
    constexpr int kUsualDpi = 96;
    const bool believable = physicalDpiX() >= kUsualDpi / 3 && physicalDpiX() <= kUsualDpi * 4;
    return ratio_ * (believable ? physicalDpiX() : kUsualDpi) / kMmPerInch;
}

void SweepRow::arrange() {
    ratio_ = devicePixelRatioF();
    const double scale = theme::scaleOf(*this);
    const int margin = theme::scaled(*this, kMargin);
    const int gutter =
        QFontMetrics(theme::font(*this, kScaleFont)).horizontalAdvance(tr("%L1 mV").arg(0.5)) + margin / 2;
    const int heading = QFontMetrics(theme::font(*this, kLabelFont)).height() + margin;
    sweep_.area = scaledOutward(rect().adjusted(gutter, heading, -margin, -margin), ratio_);
    sweep_.area.setSize(sweep_.area.size().expandedTo({1, 1}));
    sweep_.pixelsPerSample = mmPerSecond() * pixelsPerMm() / signal_.channel().rateHz;
    sweep_.eraseWidth = kEraseWidth * scale * ratio_;
    sweep_.pen = QPen(theme::colourOf(signal_.channel().role), kPenWidth * std::sqrt(scale) * ratio_,
                      Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    fittedRange_.reset();
    rescale();
    backdrop_ = {};
    update();
}

bool SweepRow::rescale() {
    const std::optional<ValueRange> seen = signal_.extent();
    if (!seen && fittedRange_) {
        return false;
    }
    const ValueRange extent = seen.value_or(ValueRange{});
    ValueRange range;
    if (scaling_ == Scaling::Millivolts) {
        const double spanAtUnitGain = sweep_.area.height() / (kMmPerMv * pixelsPerMm());
        gain_ = settings_.get().ecgGain != kAutoEcgGain
                    ? settings_.get().ecgGain
                    : fitEcgGain(fittedRange_ ? std::optional(gain_) : std::nullopt, extent, spanAtUnitGain);
        range = fitBaseline(fittedRange_, extent, spanAtUnitGain / gain_);
    } else if (scaling_ == Scaling::Pressure) {
        const bool inKpa = settings_.get().pressureUnit == PressureUnit::Kpa;
        range = fitPressure(fittedRange_, extent, inKpa ? kKpaStep * kMmHgPerKpa : kMmHgStep);
    } else {
        range = fitFreely(fittedRange_, extent, signal_.leastSwing());
    }
    const double unseenShift = 1e-6 * (range.highest - range.lowest);
    const bool changed = std::abs(range.lowest - sweep_.range.lowest) > unseenShift ||
                         std::abs(range.highest - sweep_.range.highest) > unseenShift;
    if (changed) {
        sweep_.range = range;
    }
    if (seen) {
        fittedRange_ = sweep_.range;
    }
    return changed;
}

void SweepRow::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void SweepRow::showEvent(QShowEvent* /*event*/) {
    arrange();
}

void SweepRow::paintEvent(QPaintEvent* event) {
    if (devicePixelRatioF() != ratio_) {
        arrange();
    }
    if (backdrop_.isNull()) {
        drawBackdrop();
    }
    QPainter painter(this);
    painter.scale(1.0 / ratio_, 1.0 / ratio_);
    for (const QRect& dirty : event->region()) {
        const QRect strip = scaledOutward(dirty, ratio_).adjusted(-1, -1, 1, 1) & backdrop_.rect();
        painter.drawPixmap(strip.topLeft(), backdrop_, strip);
        sweep_.paint(painter, strip, signal_.samples());
    }
}

void SweepRow::drawBackdrop() {
    backdrop_ = QPixmap(scaledOutward(rect(), ratio_).size() + QSize(1, 1));
    backdrop_.fill(theme::kBackground);
    QPainter painter(&backdrop_);
    painter.scale(ratio_, ratio_);
    painter.fillRect(0, height() - 1, width(), 1, theme::kRule);

    const QRect heading(0, 0, width() - theme::scaled(*this, kMargin), qFloor(sweep_.area.top() / ratio_));
    painter.setFont(theme::font(*this, kLabelFont));
    painter.setPen(sweep_.pen.color());
    QRect taken;
    painter.drawText(heading, Qt::AlignLeft | Qt::AlignVCenter,
                     painter.fontMetrics().elidedText(label(), Qt::ElideRight, heading.width()), &taken);
    painter.setFont(theme::font(*this, kScaleFont));
    painter.setPen(theme::kMutedText);
    if (taken.width() + painter.fontMetrics().horizontalAdvance(hint_ + "  ") < heading.width()) {
        painter.drawText(heading, Qt::AlignRight | Qt::AlignVCenter, hint_);
    }
    if (scaling_ == Scaling::Millivolts) {
        drawMillivoltBar(painter);
    } else if (scaling_ == Scaling::Pressure) {
        drawPressureScale(painter);
    }
}

/// Where 1 mV is taller than the row, the bar stands for a part of it, and says so.
void SweepRow::drawMillivoltBar(QPainter& painter) const {
    const double pixelsPerMv = gain_ * kMmPerMv * pixelsPerMm() / ratio_;
    const double bottom = height() - painter.fontMetrics().height() - 3.0;
    const double room = bottom - sweep_.area.top() / ratio_;
    double millivolts = 1.0;
    for (const double smaller : {0.5, 0.2, 0.1}) {
        millivolts = millivolts * pixelsPerMv > room ? smaller : millivolts;
    }
    const double length = millivolts * pixelsPerMv;
    const double scale = theme::scaleOf(*this);
    painter.fillRect(QRectF(6.0 * scale, bottom - length, kPenWidth * scale, length), theme::kMutedText);
    painter.drawText(rect().adjusted(0, 0, 0, -2), Qt::AlignLeft | Qt::AlignBottom,
                     tr("%L1 mV").arg(millivolts));
}

void SweepRow::drawPressureScale(QPainter& painter) const {
    const double perUnit = settings_.get().pressureUnit == PressureUnit::Kpa ? kMmHgPerKpa : 1.0;
    const auto [lowest, highest] = sweep_.range;
    const int left = qRound(sweep_.area.left() / ratio_);
    const int line = painter.fontMetrics().height();
    const int parts = sweep_.area.height() / ratio_ >= 2.5 * line ? 2 : 1;
    for (int i = 0; i <= parts; ++i) {
        const double value = lowest + (highest - lowest) * i / parts;
        const int y = qRound(sweep_.yOf(value) / ratio_);
        painter.fillRect(left, y, qRound(sweep_.area.width() / ratio_), 1, theme::kPanel);
        // The outer numbers lean inward, clear of the label above and the rule below.
        const int top = y - line * 3 * (parts - i) / (4 * parts);
        painter.drawText(QRect(0, top, left - theme::scaled(*this, kMargin / 2.0), line),
                         Qt::AlignRight | Qt::AlignVCenter, QLocale().toString(value / perUnit, 'f', 0));
    }
}

} // namespace pulseward
