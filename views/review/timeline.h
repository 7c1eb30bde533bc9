#pragma once

#include <QWidget>

#include <memory>

namespace pulseward {

class Review;
struct Settings;

/// A stay along one time axis: above, its trends, posture and alarms; below, the waveforms of a part of that.
class Timeline : public QWidget {
    Q_OBJECT

public:
    /// The review must outlive it.
    explicit Timeline(Review& review, const Settings& settings, QWidget* parent = nullptr);
    ~Timeline() override;

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void addOverviewButtons();
    void addStripButtons();
    void catchUp();
    void refresh();

    struct Parts;
    std::unique_ptr<Parts> parts_;
};

} // namespace pulseward
