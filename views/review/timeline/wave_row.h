#pragma once

#include "views/review/timeline/context.h"

#include <QColor>

namespace pulseward {

/// One channel on the strip, as it was stored, in the unit that it is shown in.
class WaveRow {
    Q_DECLARE_TR_FUNCTIONS(WaveRow)

public:
    WaveRow(const TimelineContext& context, std::size_t channel);

    /// Reads the span and fits the scale to it. `pixelsPerMv` fixes an ECG's gain. Throws FileError, and then
    /// holds nothing.
    void load(const TimeScale& scale, const QRect& box, std::optional<double> pixelsPerMv);
    /// The name, the scale and, close in, an ECG's grid.
    void drawPaper(QPainter& painter, const TimeScale& scale) const;

    std::size_t channel() const { return index_; }
    QString name() const { return QString::fromStdString(channel_.name); }
    QColor colour() const;
    const ValueScale& values() const { return values_; }
    /// Seconds and values: the samples, or the least and greatest of each step in turn. A gap is missing.
    const QList<QPointF>& points() const { return points_; }
    bool isSummary() const { return summary_; }
    bool isEmpty() const { return empty_; }

    /// The sample nearest to that moment, unless it is missing. Throws FileError.
    std::optional<double> valueAt(Instant time) const;
    /// The time of the sample that is drawn nearest to the place, within a pixel to either side.
    Instant snap(const TimeScale& scale, QPoint place) const;
    QString number(double value) const;
    const QString& unit() const { return unit_; }

private:
    void read(const TimeScale& scale);
    void fit(ValueRange extent, std::optional<double> pixelsPerMv);
    bool drawEcgGrid(QPainter& painter, const TimeScale& scale) const;

    const StayReader* stay_;
    std::size_t index_;
    Channel channel_;
    UnitConversion toShown_;
    QString unit_;
    bool inMillivolts_ = false;
    double leastSwing_ = 1e-9;
    /// Where the unit has a usual number of them.
    std::optional<int> decimals_;
    QList<QPointF> points_;
    bool summary_ = false;
    bool empty_ = true;
    std::optional<ValueRange> fitted_;
    ValueScale values_;
};

} // namespace pulseward
