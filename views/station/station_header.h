#pragma once

#include <QCoreApplication>
#include <QTimer>
#include <QWidget>

namespace pulseward {

class Station;

/// The ward's name and whether its data are real at the left; the notice and the clock at the right. The
/// window puts its tabs and alarm bar in between.
class StationHeader : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(StationHeader)

public:
    StationHeader(const Station& station, bool isDemo);

    /// What is left between the two ends.
    QRect middle() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();
    bool isWide() const;

    const Station& station_;
    bool isDemo_;
    QString origin_;
    QString clock_;
    QTimer tick_;
};

} // namespace pulseward
