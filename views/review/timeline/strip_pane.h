#pragma once

#include "views/review/timeline/calipers.h"
#include "views/review/timeline/pane.h"
#include "views/review/timeline/strip_marks.h"
#include "views/review/timeline/wave_canvas.h"

#include <set>

namespace pulseward {

/// The waveforms over Review::detail().
class StripPane : public TimelinePane {
    Q_DECLARE_TR_FUNCTIONS(StripPane)

public:
    explicit StripPane(TimelineContext& context);

    TimeSpan span() const override { return context().review.detail(); }
    void setSpan(TimeSpan span) override { context().review.setDetail(span); }
    /// Every channel. Until one is chosen, those that the bedside would show are, as far as they fit.
    QList<Choice> choices() const override;
    void setShown(int choice, bool shown) override;

    /// One of kEcgGains.
    double ecgGain() const { return ecgGain_; }
    void setEcgGain(double gain);

    /// They begin on two beats in the middle of the strip, if there are any.
    void showCalipers(bool shown);
    /// By whole pixels.
    void moveCalipers(int firstLeg, int secondLeg);

private:
    void drawPicture(QPixmap& picture) override;
    void drawOverlay(QPainter& painter) override;
    Drag dragFrom(QPoint place) override;
    void click(QPoint place) override;
    QString tipAt(QPoint place) const override { return marks_.tipAt(scale(), place); }

    QRect waveArea() const;
    std::vector<std::size_t> shownChannels() const;
    void arrangeRows();
    const WaveRow* calipersRow() const;
    void putLeg(std::size_t leg, QPoint place);

    StripMarks marks_;
    WaveCanvas canvas_;
    std::vector<WaveRow> rows_;
    std::optional<std::set<std::size_t>> wanted_;
    double ecgGain_ = kAutoEcgGain;
    std::optional<Calipers> calipers_;
};

} // namespace pulseward
