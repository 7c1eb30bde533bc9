#pragma once

#include "devices/protocols/native/handshake.h"
#include "devices/protocols/native/messages.h"

#include <deque>

namespace pulseward::native {

/// The records that a sensor keeps, and which of them the monitor still needs.
class RecordBacklog {
public:
    RecordBacklog(std::uint32_t firstNumber, Duration span) : oldest_(firstNumber), span_(span) {}

    /// Forgets what has become too old. `description` is the body of the message with that revision.
    void add(SensorTime time, std::uint16_t revision, const QByteArray& description, const QByteArray& items);
    std::uint32_t oldest() const { return oldest_; }
    std::uint32_t next() const { return oldest_ + static_cast<std::uint32_t>(kept_.size()); }
    /// Empty if no record that is kept has this revision.
    QByteArray description(std::uint16_t revision) const;

    /// A monitor wants everything from this record on.
    void startAt(std::uint32_t number);
    void acknowledge(const AcknowledgeMessage& message);
    /// The frames of the records in the window that are new or were lost.
    QByteArray sendDue(KeyedSession& session);

private:
    struct Kept {
        RecordMessage record;
        QByteArray description;
        /// The frame in which it is on its way.
        std::optional<std::uint32_t> sentIn{};
    };

    std::size_t indexOf(std::uint32_t number) const;
    std::size_t windowEnd() const { return std::min(kept_.size(), wanted_ + kRecordWindow); }

    std::deque<Kept> kept_;
    std::uint32_t oldest_;
    Duration span_;
    /// The index of the first that is not acknowledged.
    std::size_t wanted_ = 0;
};

} // namespace pulseward::native
