#pragma once

#include "views/review/timeline/wave_row.h"

#include <array>

namespace pulseward {

/// Two legs that stand on one channel's trace, and measure the time and the height between them.
struct Calipers {
    Q_DECLARE_TR_FUNCTIONS(Calipers)

public:
    std::array<Instant, 2> legs{};
    std::size_t channel = 0;

    /// The leg within reach of that x.
    std::optional<std::size_t> legAt(const TimeScale& scale, int x) const;
    /// Whether the place is on the bar that joins the legs.
    bool isOnBar(const TimeScale& scale, const WaveRow& row, QPoint place) const;
    /// The legs run down all of `area`, to compare the channels. Returns the reading. Throws FileError.
    QString draw(QPainter& painter, const TimeScale& scale, const QRect& area, const WaveRow& row) const;
};

} // namespace pulseward
