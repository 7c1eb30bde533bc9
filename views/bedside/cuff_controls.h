#pragma once

#include "algorithms/pressure/cuff/cuff_status.h"
#include "algorithms/pressure/cuff_reading.h"
#include "views/bedside/number_tile.h"
#include "views/widgets/controls.h"

#include <QTimer>

namespace pulseward {

class Bed;
class Formatter;
class SettingsStore;

/// For this long after a cycle, a late or repeated touch on Stop does not start another.
constexpr std::chrono::milliseconds kCuffGuardTime = 1500ms;

/// What Stop cuff would stop: the cycle with its pressure, or one that is about to start. Else nothing.
QString stoppableCuffWork(const CuffStatus& cuff, Instant now, const Formatter& format);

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
    QTimer guard_;
};

/// The cuff's pressure while it runs, and otherwise the last reading with its age, or why there was none.
NumberTile::Content cuffTileContent(const CuffStatus& cuff, const std::optional<CuffReading>& last,
                                    const QString& age, const QString& failure, const Formatter& format);
NumberTile::Content cuffTileContent(const Bed& bed, const SettingsStore& settings, bool brief);

} // namespace pulseward
