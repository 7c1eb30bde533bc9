#include "views/bedside/page.h"

namespace pulseward {

Page::Page(Bed& bed, SettingsStore& settings, std::chrono::milliseconds period)
    : bed_(bed), settings_(settings) {
    const auto refreshIfVisible = [this] {
        if (isVisible()) {
            refresh();
        }
    };
    timer_.setInterval(period);
    connect(&timer_, &QTimer::timeout, this, refreshIfVisible);
    connect(&settings, &SettingsStore::changed, this, refreshIfVisible);
    connect(&bed, &Bed::cuffReadingsChanged, this, refreshIfVisible);
    connect(&bed, &Bed::playbackChanged, this, refreshIfVisible);
    connect(&bed, &Bed::aboutToEnd, this, refreshIfVisible);
    connect(&bed, &Bed::ended, this, refreshIfVisible);
}

void Page::showEvent(QShowEvent* /*event*/) {
    refresh();
    if (timer_.interval() > 0) {
        timer_.start();
    }
}

void Page::hideEvent(QHideEvent* /*event*/) {
    timer_.stop();
}

} // namespace pulseward
