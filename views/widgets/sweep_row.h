#pragma once

#include "models/settings.h"
#include "views/widgets/sweep_painter.h"

#include <QAbstractButton>

namespace pulseward {

/// One channel's sweeping trace, with its label and its scale.
class SweepRow : public QAbstractButton {
    Q_OBJECT

public:
    enum class Scaling { Free, Millivolts, Pressure };

    static Scaling scalingOf(const Channel& channel);
    static QString displayName(const Channel& channel);

    /// `settings` must outlive the row.
    SweepRow(const Channel& channel, const SettingsStore& settings, QWidget* parent = nullptr);

    /// Repaints only the strip under the sweep, unless the scale has to change.
    void append(const SampleBlock& block);

    /// A few words at the top right.
    void setHint(const QString& hint);

    /// Numbers that follow the label. Only the heading is repainted.
    void setReadout(const QString& readout);

    const SweepSignal& signal() const { return signal_; }
    /// The name, and the gain, speed, unit or range where they matter.
    QString label() const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    double mmPerSecond() const;
    double pixelsPerMm() const;
    void arrange();
    /// Whether the scale has changed.
    bool rescale();
    void drawBackdrop();
    void drawMillivoltBar(QPainter& painter) const;
    void drawPressureScale(QPainter& painter) const;

    const SettingsStore& settings_;
    const Scaling scaling_;
    SweepSignal signal_;
    SweepPainter sweep_;
    /// Nothing until there has been a signal to fit.
    std::optional<ValueRange> fittedRange_;
    double gain_ = 1.0;
    QString hint_;
    QString readout_;
    /// The device pixel ratio that the row was arranged for.
    double ratio_ = 1.0;
    /// All but the trace, in device pixels. Null when it has to be drawn again.
    QPixmap backdrop_;
};

} // namespace pulseward
