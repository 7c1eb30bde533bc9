#pragma once

#include "models/ward/bed_command.h"
#include "views/station/station_context.h"
#include "views/widgets/controls.h"

#include <map>

namespace pulseward {

class BedOrders;
struct WardBed;

enum class DetailPage { Waveforms, Alarms, Limits, Trends, Staff, Removal };

/// The buttons under a bed's waveforms. They show what the bed last said, never what was asked of it.
class DetailButtons : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(DetailButtons)

public:
    struct Actions {
        /// The command is for what was on the screen at the touch.
        std::function<void(const BedCommand&)> order;
        std::function<void()> acknowledgeHere;
        std::function<void(DetailPage)> toggle;
    };

    /// `bed` must outlive the buttons, and is what refresh() shows.
    DetailButtons(StationContext context, const WardBed& bed, Actions actions);

    void refresh(const BedOrders& orders, DetailPage page);

private:
    void acknowledge() const;
    void refreshAcknowledge(const BedOrders& orders);
    void refreshPause(const BedOrders& orders);
    void refreshCuff(const BedOrders& orders);

    StationContext context_;
    const WardBed& bed_;
    Actions actions_;
    Button* acknowledge_;
    Button* pause_;
    Button* cuff_;
    std::map<DetailPage, Button*> pages_;
    QDeadlineTimer cuffGuard_;
};

} // namespace pulseward
