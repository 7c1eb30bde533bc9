#pragma once

#include "views/bedside/past_strip.h"
#include "views/widgets/formatter.h"

#include <QWidget>

#include <memory>

namespace pulseward {

/// Draws a PastStrip's traces, standing still on ruled grey so that they cannot be taken for the sweep.
class PastTraces : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(PastTraces)

public:
    /// `onset` is the time of day of the alarm's onset.
    PastTraces(Alarm alarm, QDateTime onset, const SettingsStore& settings);

    void setStrip(std::shared_ptr<const PastStrip> strip);
    /// Takes the place of the traces.
    void setMessage(const QString& message);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString clockAt(Instant time) const;
    double xOf(Instant time, const QRect& area) const;
    void drawSeconds(QPainter& painter, const QRect& area) const;
    void drawTrace(QPainter& painter, const QRect& row, const PastTrace& trace) const;
    void drawMarks(QPainter& painter, const QRect& area) const;

    Alarm alarm_;
    QDateTime onset_;
    const SettingsStore& settings_;
    std::shared_ptr<const PastStrip> strip_;
};

} // namespace pulseward
