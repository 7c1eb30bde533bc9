#pragma once

#include "views/review/timeline/wave_row.h"

#include <memory>

class QPaintDevice;

namespace pulseward {

/// Draws waveforms with QCustomPlot, whose huge header it keeps to itself.
class WaveCanvas {
public:
    WaveCanvas();
    ~WaveCanvas();

    void draw(QPaintDevice& device, TimeSpan span, const std::vector<WaveRow>& rows);

private:
    class Plotter;
    std::unique_ptr<Plotter> plotter_;
};

} // namespace pulseward
