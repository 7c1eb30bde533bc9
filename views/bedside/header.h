#pragma once

#include "models/ward_mark.h"
#include "views/bedside/sensor_gauges.h"

#include <QCoreApplication>
#include <QWidget>

#include <functional>

namespace pulseward {

class Bed;
class BedSpace;
class SettingsStore;

/// The patient, the origin of a demo's data, the disclaimer, the bed's name and link, the sensors' gauges
/// and the clock, on either side of the alarm bar. Like the banner, it must not outlive the space's present
/// Bed.
class Header : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(Header)

public:
    explicit Header(BedSpace& space);

    /// The columns to leave free for the alarm bar. The compact layout has it below.
    void leaveFree(int left, int right);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct Content {
        QString name{};
        QString id{};
        /// Empty for live data.
        QString origin{};
        QString clock{};
        SensorGauges gauges{};
        WardMark ward{};

        bool operator==(const Content&) const = default;
    };

    void refresh();
    QString wardWords() const;
    /// These three return the width they took.
    int drawOrigin(QPainter& painter, const QRect& box) const;
    /// At the right end of `box`.
    int drawWardMark(QPainter& painter, const QRect& box) const;
    int drawClockAndGauges(QPainter& painter) const;
    void drawPatient(QPainter& painter, QRect box) const;

    BedSpace& space_;
    Bed& bed_;
    Content content_;
    int freeLeft_ = 0;
    int freeRight_ = 0;
};

/// A white band that says when the monitor is not running, or could not save its settings, patient or
/// pairing.
class Banner : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(Banner)

public:
    /// `changed` is called when it comes to have something to say, or no longer has.
    Banner(BedSpace& space, SettingsStore& settings, std::function<void()> changed);

    bool isNeeded() const { return !lines_.isEmpty(); }
    int wantedHeight() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct Line {
        QString headline;
        QString detail;
    };

    void refresh();

    Bed& bed_;
    std::function<void()> changed_;
    QString saveError_;
    QString spaceError_;
    QString stayError_;
    /// Whether the space's latest change is the one that failed.
    bool hasJustFailed_ = false;
    QList<Line> lines_;
};

} // namespace pulseward
