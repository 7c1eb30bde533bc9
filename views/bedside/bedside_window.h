#pragma once

#include "views/bedside/pages.h"

#include <QCoreApplication>
#include <QWidget>

#include <memory>

namespace pulseward {

struct BedsideFeatures {
    /// False if the bed was made without sound, which the window then says.
    bool sound = true;
    /// With it the window offers the built-in scenarios. It is called from the event loop, so it may call
    /// setBed().
    StartScenario startScenario{};
};

/// The bedside monitor's screen.
class BedsideWindow : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(BedsideWindow)

public:
    /// The bed and the settings must outlive their use by the window.
    BedsideWindow(Bed& bed, SettingsStore& settings, BedsideFeatures features = {});
    ~BedsideWindow() override;

    /// Shows this bed from now on, and keeps nothing of the one before.
    void setBed(Bed& bed);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Parts;
    SettingsStore& settings_;
    BedsideFeatures features_;
    std::unique_ptr<Parts> parts_;
};

} // namespace pulseward
