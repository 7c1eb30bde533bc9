#pragma once

#include "algorithms/pressure/tonometer/tonometer_status.h"
#include "views/widgets/formatter.h"

#include <QWidget>

namespace pulseward {

/// A tonometer's pulse image with its contours, and beside it the hold-down gauge.
class PulseImage : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(PulseImage)

public:
    explicit PulseImage(const SettingsStore& settings);

    void setStatus(const TonometerStatus& status);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void drawDetectors(QPainter& painter, const QRectF& square) const;
    void drawLines(QPainter& painter, const QRectF& square) const;
    void drawGauge(QPainter& painter, const QRect& box) const;

    const SettingsStore& settings_;
    TonometerStatus status_;
};

} // namespace pulseward
