#pragma once

#include "models/bed.h"
#include "views/widgets/formatter.h"

namespace pulseward {

/// Whether there may be air in the cuff.
bool isCycling(const CuffStatus& cuff);
/// Whether a request to start a cycle or an arm raise would take effect now.
bool isLive(const Bed& bed);

/// What the screen says about the cuff.
class CuffWords {
    Q_DECLARE_TR_FUNCTIONS(CuffWords)

public:
    CuffWords(const Bed& bed, const Formatter& format) : bed_(bed), format_(format) {}

    /// What the cuff is doing, or when and why it is next due.
    QString outlook() const;
    /// Such as "3 min ago".
    QString age(Instant time) const;
    /// In one line: the time, the kind and the result.
    QString summary(const CuffCycle& cycle) const;
    QString summary(const CuffReading& reading) const;

    static QString phase(const CuffStatus& cuff);
    /// The pressure in the cuff now, without its unit, or dashes.
    static QString pressure(const CuffStatus& cuff, const Formatter& format);
    /// Such as "120/80".
    static QString numbers(const CuffReading& reading, const Formatter& format);
    static QString ago(Duration age);
    /// Such as "120/80 (93)".
    static QString result(const CuffReading& reading, const Formatter& format);
    /// Its confidence, length, peak and note.
    static QString facts(const CuffCycle& cycle, const Formatter& format);
    static QString slope(const SlopeEvidence& slope, const Formatter& format);
    static QString name(CycleKind kind);

private:
    const Bed& bed_;
    Formatter format_;
};

} // namespace pulseward
