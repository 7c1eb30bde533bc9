#pragma once

#include "models/renewable_engine.h"
#include "models/review/analysis.h"
#include "models/review/monitored_spells.h"
#include "models/storage/run_calibration.h"

#include <functional>
#include <map>

namespace pulseward {

/// A fresh engine that is given, at the same moments, all that the bed's was given in one spell.
class SpellReplay {
public:
    /// `setups` and `readings` are those of the whole stay.
    SpellReplay(const StayReader& stay, const MonitoredSpell& spell, const std::vector<AlarmSetup>& setups,
                const std::vector<CuffReading>& readings, const std::optional<RunCalibration>& calibration,
                const AnalysisOptions& options, EngineWatcher& watcher);

    /// Feeds the engine for at most a second. Returns false once the spell is over.
    bool step();
    Instant reached() const { return reached_; }
    RenewableEngine& engine() { return engine_; }

private:
    void planSetups(const std::vector<AlarmSetup>& setups);
    void planCuff(const std::vector<CuffReading>& readings);
    void readAhead();
    void obeyDue();

    const StayReader& stay_;
    EngineWatcher& watcher_;
    const TimeSpan span_;
    /// The engine's own time 0, a whole second.
    const Instant origin_;
    /// Where each of the engine's channels is in the stay.
    std::vector<std::size_t> places_;
    const SourceInfo source_;
    RenewableEngine engine_;

    /// What is to be done once the engine has been fed up to that time.
    std::multimap<Instant, std::function<void()>> planned_;
    std::multimap<Instant, SensorValue> values_;
    std::vector<SampleBlock> ahead_;
    Instant readUntil_;
    Instant reached_;
    Delivery delivery_;
};

} // namespace pulseward
