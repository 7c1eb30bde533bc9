#pragma once

#include "algorithms/alarms/limits.h"
#include "algorithms/signal/channel.h"
#include "views/bedside/number_tile.h"
#include "views/bedside/pages.h"

#include <QCoreApplication>

namespace pulseward {

/// The tiles of numbers. A touch on one opens the page that belongs to it.
class NumberPanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(NumberPanel)

public:
    /// What the tiles are filled from.
    struct Facts {
        Vitals vitals{};
        Limits limits{};
        /// Whether adaptive limits are given as they were set, and so are marked as only near those in force.
        bool limitsAsSet = false;
        /// Those that are going on, the most urgent first.
        std::vector<Alarm> alarms{};
        /// Of the last cuff reading; empty if there is none.
        QString cuffAge{};
        NumberTile::Content cuff{};
        bool paused = false;
        /// If not empty, the reason for every missing number.
        QString whyMissing{};
    };

    NumberPanel(Bed& bed, SettingsStore& settings, OpenPage open);
    /// For a bed elsewhere. Its owner calls refresh() when the facts change.
    NumberPanel(const Channels& channels, SettingsStore& settings, std::function<Facts(bool brief)> gather,
                OpenPage open);

    void refresh();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Row {
        int height = 1;
        /// Each tile and its share of the width.
        std::vector<std::pair<NumberTile*, int>> tiles;
    };

    std::vector<Row> rows() const;
    bool isStrip() const;
    void touched(Vital vital) const;
    NumberTile::Content contentOf(Vital vital) const;
    QString aboutCuffless() const;
    const Alarm* alarmOn(Vital vital) const;

    std::function<Facts(bool brief)> gather_;
    Facts facts_;
    SettingsStore& settings_;
    OpenPage open_;
    /// Whether the pressure can come from more than pulse timing, so that its source must be named.
    bool hasChoice_;
    PerVital<NumberTile*> tiles_;
    NumberTile* cuff_ = nullptr;
};

} // namespace pulseward
