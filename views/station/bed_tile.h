#pragma once

#include "views/station/tile_content.h"

#include <QAbstractButton>

namespace pulseward {

class TileTrace;

/// One patient among many. The smaller it is, the less it says, and it repaints only what has changed.
class BedTile : public QAbstractButton {
public:
    /// Any smaller, and its numbers could not be read.
    static constexpr QSize kLeastSize{148, 80};
    /// The size that its lengths are given for.
    static constexpr QSize kDesignSize{386, 198};

    explicit BedTile(QWidget* parent = nullptr);

    void setContent(const TileContent& content);
    TileTrace& trace() { return *trace_; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QFont lettering(double designPixels, QFont::Weight weight = QFont::Medium) const;
    void drawHeading(QPainter& painter) const;
    /// At the right end of `box`, which is left with the rest.
    void drawOrigin(QPainter& painter, QRect& box, const QString& text) const;
    void drawNumber(QPainter& painter, const QRect& box, const TileContent::Number& number) const;
    void drawAlarm(QPainter& painter, const AlarmLook& alarm) const;
    void drawRemarks(QPainter& painter) const;

    TileContent content_;
    TileTrace* trace_;
    /// Of its words. The numbers take what room they have.
    double scale_ = 1.0;
    int pad_ = 0;
    QRect heading_;
    /// Empty where there is no room.
    QRect details_;
    std::array<QRect, 4> numbers_;
    QRect footer_;
    QFont labelFont_;
    QFont numberFont_;
};

} // namespace pulseward
