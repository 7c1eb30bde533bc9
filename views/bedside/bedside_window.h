#pragma once

#include <QCoreApplication>
#include <QWidget>

#include <memory>

namespace pulseward {

class Bed;
class SettingsStore;

/// The bedside monitor's screen.
class BedsideWindow : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(BedsideWindow)

public:
    /// Both must outlive the window.
    BedsideWindow(Bed& bed, SettingsStore& settings);
    ~BedsideWindow() override;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

} // namespace pulseward
