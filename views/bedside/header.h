#pragma once

#include <QCoreApplication>
#include <QWidget>

#include <functional>

namespace pulseward {

class Bed;
class SettingsStore;

/// The source's name and origin, the disclaimer and the clock, on either side of the alarm bar.
class Header : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(Header)

public:
    explicit Header(Bed& bed);

    /// The columns to leave free for the alarm bar. The compact layout has it below.
    void leaveFree(int left, int right);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();
    /// Returns the width it took.
    int drawOrigin(QPainter& painter, const QRect& box) const;

    Bed& bed_;
    QString origin_;
    QString clock_;
    int freeLeft_ = 0;
    int freeRight_ = 0;
};

/// A white band that says when the monitor is not running, or could not save its settings.
class Banner : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(Banner)

public:
    /// `changed` is called when it comes to have something to say, or no longer has.
    Banner(Bed& bed, SettingsStore& settings, std::function<void()> changed);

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
    QList<Line> lines_;
};

} // namespace pulseward
