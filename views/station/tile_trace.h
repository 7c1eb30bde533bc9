#pragma once

#include "models/ward/bed_report.h"
#include "views/widgets/sweep_painter.h"

#include <QWidget>

namespace pulseward {

/// A tile's one sweeping trace. Samples come from the network in bursts and are let out evenly. It has no
/// timer of its own.
class TileTrace : public QWidget {
public:
    explicit TileTrace(QWidget* parent);

    void setSpeed(double mmPerSecond);
    /// Draws the best of the blocks' channels: an ECG lead, or else the pulse.
    void receive(const BedDetails& details, const std::vector<SampleBlock>& blocks);
    /// Moves the sweep on, and repaints only the strip under it. A trace that has stopped is wiped, so that
    /// it cannot pass for a beating heart.
    void advance(Duration elapsed);
    void clear();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    const SampleBlock* choose(const std::vector<SampleBlock>& blocks);
    void arrange();
    /// Whether the scale has changed.
    bool rescale();

    QString session_;
    Channels channels_;
    /// Those that could be drawn, the best first.
    std::vector<std::size_t> ranking_;
    std::size_t channel_ = 0;
    std::optional<SweepSignal> signal_;
    /// Samples that are not yet drawn, numbered as the bed does.
    SampleBlock waiting_;
    Duration sinceReceived_{};
    /// How long another channel has been the better one.
    Duration outrankedFor_{};
    SweepPainter sweep_;
    std::optional<ValueRange> fitted_;
    double mmPerSecond_ = 25.0;
    double ratio_ = 1.0;
};

} // namespace pulseward
