#pragma once

#include "models/bed.h"
#include "views/widgets/formatter.h"

#include <QTimer>
#include <QWidget>

namespace pulseward {

/// A part of the screen that is kept up to date only while it is visible.
class Page : public QWidget {
protected:
    /// refresh() is called on showing, when the settings or the cuff readings change, and every `period`
    /// unless that is zero.
    Page(Bed& bed, SettingsStore& settings, std::chrono::milliseconds period = {});

    virtual void refresh() = 0;

    Bed& bed() const { return bed_; }
    SettingsStore& settings() const { return settings_; }
    Formatter format() const { return Formatter(settings_.get()); }

    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    Bed& bed_;
    SettingsStore& settings_;
    QTimer timer_;
};

} // namespace pulseward
