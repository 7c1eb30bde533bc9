#pragma once

#include "views/bedside/pages.h"

#include <QCoreApplication>
#include <QWidget>

#include <memory>

namespace pulseward {

/// The bedside monitor's screen: the clinician view, or the patient view while it is locked.
class BedsideWindow : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(BedsideWindow)

public:
    /// All four must outlive the window.
    BedsideWindow(BedSpace& space, SettingsStore& settings, Staff& staff, Scanners& scanners);
    ~BedsideWindow() override;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

} // namespace pulseward
