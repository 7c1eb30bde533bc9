#include "views/widgets/theme.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QWidget>

#include <algorithm>

namespace pulseward::theme {
namespace {

constexpr QColor kEcg{0x3d, 0xdc, 0x84};
constexpr QColor kPulse{0x4c, 0xc9, 0xf0};
constexpr QColor kBreathing{0xff, 0xd1, 0x66};
constexpr QColor kCuffless{0xff, 0x6b, 0x81};
/// Far from the cuffless pressure's colour, so that a measurement and an estimate are never mixed up.
constexpr QColor kArterial{0xb9, 0x9c, 0xff};
constexpr QColor kIcg{0xff, 0x9e, 0x57};

constexpr QSizeF kDesignSize{1280, 800};
constexpr int kCompactBelowWidth = 640;
constexpr double kLeastScale = 0.6;
constexpr double kLeastFontPixels = 11.0;

double cellWidth(const QFontMetricsF& metrics, QChar character) {
    return metrics.horizontalAdvance(character.isDigit() ? QChar('0') : character);
}

} // namespace

QColor colourOf(Role role) {
    switch (role) {
    case Role::Ecg:
        return kEcg;
    case Role::Pleth:
    case Role::Red:
    case Role::Infrared:
        return kPulse;
    case Role::Arterial:
        return kArterial;
    case Role::Respiration:
    case Role::Impedance:
        return kBreathing;
    case Role::Icg:
        return kIcg;
    case Role::FingerHeartPulse:
    case Role::TonometerPressure:
        return colourOf(Vital::Sys);
    default:
        return kText;
    }
}

QColor colourOf(Vital vital) {
    switch (vital) {
    case Vital::HeartRate:
        return kEcg;
    case Vital::PulseRate:
    case Vital::Spo2:
        return kPulse;
    case Vital::Resp:
        return kBreathing;
    case Vital::Sys:
    case Vital::Dia:
    case Vital::Map:
        return kCuffless;
    case Vital::ArterialSys:
    case Vital::ArterialDia:
    case Vital::ArterialMap:
        return kArterial;
    case Vital::Temp:
        break;
    }
    return kText;
}

QColor colourOf(Priority priority) {
    switch (priority) {
    case Priority::Low:
        return {0x22, 0xd3, 0xee};
    case Priority::Medium:
        return {0xff, 0xc4, 0x00};
    case Priority::High:
        break;
    }
    return {0xe0, 0x1b, 0x24};
}

QColor inkOn(Priority priority) {
    return priority == Priority::High ? QColor(Qt::white) : kBackground;
}

bool isCompact(const QWidget& widget) {
    return widget.window()->width() < kCompactBelowWidth;
}

double scaleOf(const QWidget& widget) {
    const QSize size = widget.window()->size();
    return std::max(kLeastScale,
                    std::min(size.width() / kDesignSize.width(), size.height() / kDesignSize.height()));
}

int scaled(const QWidget& widget, double designPixels) {
    return qRound(designPixels * scaleOf(widget));
}

QFont font(double pixels, QFont::Weight weight) {
    QFont result(QStringLiteral("Inter"));
    result.setPixelSize(std::max(1, qRound(pixels)));
    result.setWeight(weight);
    result.setStyleStrategy(QFont::NoSubpixelAntialias);
    return result;
}

QFont font(const QWidget& widget, double designPixels, QFont::Weight weight) {
    return font(std::max(kLeastFontPixels, designPixels * scaleOf(widget)), weight);
}

double digitsWidth(const QFont& font, const QString& text) {
    const QFontMetricsF metrics(font);
    double width = 0.0;
    for (const QChar character : text) {
        width += cellWidth(metrics, character);
    }
    return width;
}

void drawDigits(QPainter& painter, const QRectF& box, Qt::Alignment alignment, const QString& text) {
    const QFontMetricsF metrics(painter.font());
    const double spare = box.width() - digitsWidth(painter.font(), text);
    double x = box.left();
    if (alignment.testFlag(Qt::AlignRight)) {
        x += spare;
    } else if (alignment.testFlag(Qt::AlignHCenter)) {
        x += spare / 2.0;
    }
    double baseline = box.center().y() + metrics.capHeight() / 2.0;
    if (alignment.testFlag(Qt::AlignBottom)) {
        baseline = box.bottom();
    } else if (alignment.testFlag(Qt::AlignTop)) {
        baseline = box.top() + metrics.capHeight();
    }
    for (const QChar character : text) {
        const double cell = cellWidth(metrics, character);
        painter.drawText(QPointF(x + (cell - metrics.horizontalAdvance(character)) / 2.0, baseline),
                         character);
        x += cell;
    }
}

} // namespace pulseward::theme
