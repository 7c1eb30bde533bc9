#pragma once

#include "views/bedside/number_tile.h"
#include "views/bedside/pages.h"

#include <QCoreApplication>

namespace pulseward {

/// The tiles of numbers. A touch on one opens the page that belongs to it.
class NumberPanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(NumberPanel)

public:
    NumberPanel(Bed& bed, SettingsStore& settings, OpenPage open);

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
    void refresh();
    void touched(Vital vital) const;
    NumberTile::Content contentOf(Vital vital) const;
    QString aboutCuffless() const;
    const Alarm* alarmOn(Vital vital) const;

    Bed& bed_;
    SettingsStore& settings_;
    OpenPage open_;
    PerVital<NumberTile*> tiles_;
    NumberTile* cuff_ = nullptr;
};

} // namespace pulseward
