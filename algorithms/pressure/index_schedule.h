#pragma once

#include "algorithms/pressure/cuff_reading.h"
#include "algorithms/pressure/pressure_estimate.h"
#include "algorithms/signal/history.h"
#include "algorithms/signal/memo.h"
#include "algorithms/signal/phrase.h"

namespace pulseward {

/// The next cuff reading.
struct IndexDue {
    /// Present once it is due.
    std::optional<Phrase> why{};
    /// When it fell due, or else when it will if nothing changes first, and why.
    Instant at;
    std::optional<Phrase> whyNext{};
    /// Whether only time has passed, so that an intermediate cycle will do.
    bool routine = false;
    /// Whether the continuous pressure needs it. If not, no nurse is asked for it.
    bool calibrates = false;
};

/// Says when the continuous pressure needs a new cuff reading, and why.
class IndexSchedule {
public:
    void calibrated(const CuffReading& reading);

    /// Call it each second. A request stands until the next reading.
    const std::optional<Phrase>& update(const Vitals& vitals, const PressureEstimate& estimate);
    /// Starts such a request, unless one stands.
    void ask(const Phrase& why) { request_ = request_.value_or(why); }
    /// As of the last update. Our own cuff keeps to this even where there is no continuous pressure.
    const IndexDue& due() const { return due_; }
    const std::optional<CuffReading>& lastReading() const { return last_; }

    /// Keeps the last reading, and whether another has been asked for.
    void save(Memo& memo) const;
    void restore(const Memo& memo);

private:
    static constexpr std::size_t kSecondsKept = 128;

    void findRequest(const Vitals& vitals, const PressureEstimate& estimate);
    std::optional<Phrase> findChange(const Vitals& vitals, const PressureEstimate& estimate) const;
    std::optional<Phrase> findSuddenChange(const Vitals& vitals) const;

    std::optional<CuffReading> last_;
    std::optional<Phrase> request_;
    IndexDue due_;
    std::optional<Instant> changedSince_;
    History<PerVital<Reading>> past_{kSecondsKept};
};

} // namespace pulseward
