#pragma once

#include "models/export/report/paper.h"
#include "models/export/stay_export.h"

namespace pulseward::report {

/// A few seconds of a stay's waveforms, on ECG paper at 25 mm/s and 10 mm/mV.
class PrintedStrip {
public:
    /// As much as fits across the page beside the calibration pulse.
    static constexpr Duration kLength = 6800ms;

    /// It shows two ECG leads at most, the pulse and the arterial line, and respiration if asked to.
    PrintedStrip(const StayExport& job, Instant from, bool withRespiration);

    double heightMm() const;
    /// Draws those of the named moments that fall within it.
    void print(Paper& paper, const std::vector<std::pair<Instant, QString>>& marks) const;

private:
    struct Row {
        QString label;
        /// The seconds from the strip's start, and the mm above the row's foot, of each sample.
        QPolygonF points;
        double heightMm = 0.0;
        bool isCalibratedEcg = false;
    };

    void addRow(std::size_t index);

    const StayExport& job_;
    Instant from_;
    std::vector<Row> rows_;
};

} // namespace pulseward::report
