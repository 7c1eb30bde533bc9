#pragma once

#include "algorithms/engine.h"
#include "devices/source.h"

namespace pulseward {

/// An engine that can be replaced by a fresh one while signal time and the alarms' ids go on. What it shares
/// with Engine means the same. Use it from one thread at a time.
class RenewableEngine {
public:
    /// What depends on the source is taken from `source`, and the rest from `settings`. The source's
    /// own time 0, from which its samples and readings count, is the whole second `start`. A finger cuff
    /// starts by itself if either says so.
    RenewableEngine(const SourceInfo& source, EngineSettings settings, std::optional<OximeterCurve> curve,
                    Instant start = {});

    /// All that was learnt is forgotten, and the active occurrences end. The settings stay as last set, and
    /// a finger cuff that was running starts again. If the channels are new, take the output first.
    void renew(const SourceInfo& source);
    /// Takes what the source yielded up to `until`.
    void push(const Delivery& delivery, Instant until);
    /// Removes a recording's own samples of the channels that the engine derives anew.
    void dropRederived(std::vector<SampleBlock>& blocks) const;
    /// A finger cuff's is ignored.
    void addCuffReading(const CuffReading& reading);
    void obey(const Request& request);
    void setLimits(const Limits& limits);

    /// Only for an engine that is fresh.
    void restoreCalibration(const std::string& text, Instant taken);

    const EngineSettings& settings() const { return settings_; }
    std::string calibration() const { return engine_->calibration(); }
    CuffCommand cuffCommand() const { return engine_->cuffCommand(); }
    FingerCuffCommand fingerCuffCommand() const { return engine_->fingerCuffCommand(); }
    const Limits& limitsInForce() const { return engine_->limitsInForce(); }
    EngineStatus status() const;
    /// The waves are numbered like the source's samples, on the channels of withDerivedChannels().
    EngineOutput takeOutput();
    std::vector<Alarm> activeAlarms() const;
    std::optional<Instant> lastBeat() const;
    Instant now() const;

private:
    struct Wave {
        std::size_t channel = 0;
        double rateHz = 0.0;
    };

    /// A status of the engine's and its copy in the bed's time, which is made only once.
    template <typename Status>
    struct Retimed {
        std::shared_ptr<const Status> own;
        std::shared_ptr<const Status> onBed;
    };

    void build(const SourceInfo& source);
    void collect();
    void collectWaves(std::vector<SampleBlock>& waves);
    Alarm onBed(Alarm alarm) const;
    void retimeFingerCuff(std::shared_ptr<const FingerCuffStatus>& status) const;

    EngineSettings settings_;
    /// Replaces the source's own.
    const std::optional<OximeterCurve> curve_;
    const Duration sourceStart_;
    const bool startsFingerCuff_;
    /// Whether the finger cuff is meant to run, once a key or a fault has decided it.
    std::optional<bool> fingerCuffRuns_;
    Channels channels_;
    /// In the order of the engine's waves.
    std::vector<Wave> waves_;
    std::unique_ptr<Engine> engine_;
    /// The bed's time at the engine's start: a whole second, so that ticks and vitals stay where they were.
    Duration origin_{};
    Instant renewedAt_;
    std::uint64_t idsBefore_ = 0;
    std::uint64_t lastId_ = 0;
    /// Readings whose time has not come, which a fresh engine is given too.
    std::vector<CuffReading> coming_;
    EngineOutput output_;
    mutable Retimed<FingerCuffStatus> fingerCuff_;
    mutable Retimed<TonometerStatus> tonometer_;
};

} // namespace pulseward
