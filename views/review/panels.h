#pragma once

// The panels beside the timeline. Each reads the stay only while it is in view.

#include "models/review/review.h"
#include "views/review/stay_words.h"
#include "views/widgets/formatter.h"

#include <QWidget>

class QBoxLayout;

namespace pulseward {

class StayPanel : public QWidget {
public:
    StayPanel(Review& review, const Settings& settings);

protected:
    /// Called on coming into view, and when the stay has grown. It may throw FileError.
    virtual void reload() = 0;
    void reloadIfShown();
    void showEvent(QShowEvent* event) override;

    Review& review() const { return review_; }
    const StayReader& stay() const { return review_.stay(); }
    /// The whole stay, with what happened at its very last moment.
    TimeSpan everything() const { return {Instant(), stay().whole().to + 1s}; }
    const Formatter& format() const { return format_; }
    QString moment(Instant time) const { return StayWords(stay().info()).moment(time); }
    /// The panel's layout.
    QBoxLayout& column() const { return *column_; }

private:
    Review& review_;
    Formatter format_;
    QBoxLayout* column_;
};

QWidget* newAlarmsPanel(Review& review, const Settings& settings);
QWidget* newVitalsPanel(Review& review, const Settings& settings);
QWidget* newLogPanel(Review& review, const Settings& settings);
QWidget* newCalibrationPanel(Review& review, const Settings& settings);
QWidget* newComparisonPanel(Review& review, const Settings& settings);

} // namespace pulseward
