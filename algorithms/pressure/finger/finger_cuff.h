#pragma once

#include "algorithms/pressure/cuff_reading.h"
#include "algorithms/pressure/finger/finger_cuff_command.h"
#include "algorithms/pressure/method_report.h"
#include "algorithms/requests.h"
#include "algorithms/signal/memo.h"
#include "algorithms/signal/samples.h"

#include <memory>

namespace pulseward {

struct EngineSettings;
struct FingerCuffStatus;

/// Measures pressure with a finger cuff and an induced pulse, and drives the cuff if the source obeys.
class FingerCuff {
public:
    /// The channels include a FingerLight.
    FingerCuff(const Channels& channels, const EngineSettings& settings);
    ~FingerCuff();

    /// Appends a sample to `heart` and to `induced` for each of the photocell's in this tick, in mV, or a
    /// missing one. Returns the result of a calibration that has just ended.
    std::optional<CuffReading> process(const Tick& tick, std::vector<double>& heart,
                                       std::vector<double>& induced);
    /// Call it each second.
    MethodReport report();

    void obey(const Request& request);
    FingerCuffCommand command() const;
    /// A new object whenever anything in it has changed.
    std::shared_ptr<const FingerCuffStatus> status() const;

    void save(Memo& memo) const;
    void restore(const Memo& memo);

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

} // namespace pulseward
