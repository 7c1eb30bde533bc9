#pragma once

#include "views/bedside/pages.h"

#include <QCoreApplication>
#include <QWidget>

namespace pulseward {

/// The posture's tile and the early warning score's. A touch on either opens its page.
class StatusRow : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(StatusRow)

public:
    StatusRow(Bed& bed, const std::function<void(PageId)>& touched);

private:
    class Tile;

    void refresh(const Bed& bed);

    Tile* posture_;
    Tile* score_;
};

} // namespace pulseward
