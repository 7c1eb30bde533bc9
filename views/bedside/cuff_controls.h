#pragma once

#include "views/bedside/number_tile.h"
#include "views/widgets/controls.h"

#include <QTimer>

namespace pulseward {

class Bed;
class SettingsStore;

/// Start cuff, which is Stop cuff with the live pressure while a cycle runs.
class CuffButton : public Button {
    Q_DECLARE_TR_FUNCTIONS(CuffButton)

public:
    CuffButton(Bed& bed, SettingsStore& settings);

private:
    void touched();
    void refresh();

    Bed& bed_;
    SettingsStore& settings_;
    /// Runs for a moment after each cycle, so that a late or repeated touch on Stop does not start another.
    QTimer guard_;
};

/// The cuff's pressure while it runs, and otherwise the last reading with its age, or why there was none.
NumberTile::Content cuffTileContent(const Bed& bed, const SettingsStore& settings, bool brief);

} // namespace pulseward
