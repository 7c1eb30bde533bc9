#pragma once

#include "devices/protocols/native/messages.h"

#include <array>

namespace pulseward::native {

/// Turns a sensor's records, in any order and with duplicates, into each sample once. It keeps its place from
/// one session to the next.
class RecordStream {
public:
    /// Until the next status, it takes no record.
    void beginSession();
    bool knowsSensor() const { return status_.has_value(); }

    void take(const StatusMessage& status, SensorNews& news);
    void take(RecordMessage record, SensorNews& news);
    void take(const DescriptionMessage& message, SensorNews& news);

    std::uint32_t nextRecord() const { return next_; }
    /// Bit n: record nextRecord() + n is here, and waits.
    std::uint32_t waiting() const;
    /// The description without which the next record cannot be read.
    std::optional<std::uint16_t> wantedRevision() const;
    /// The time of the last record that was passed on in this session.
    std::optional<SensorTime> passedOnUntil() const { return passedOnUntil_; }

private:
    void passOn(SensorNews& news);
    void unpack(const RecordMessage& record, SensorNews& news);
    void report(SensorNews& news) const;
    void warnOnce(const QString& warning, SensorNews& news);

    QByteArray runId_;
    bool restarted_ = false;
    std::uint32_t next_ = 0;
    DescriptionMessage described_;
    /// For each channel, the number after its last sample.
    std::vector<std::int64_t> nextSamples_;

    // Of this session.
    std::optional<StatusMessage> status_;
    std::optional<std::uint16_t> revision_;
    /// Record n waits at n modulo the window.
    std::array<std::optional<RecordMessage>, kRecordWindow> waiting_;
    std::optional<SensorTime> passedOnUntil_;
    QStringList warned_;
};

} // namespace pulseward::native
