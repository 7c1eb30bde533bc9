#include "devices/protocols/native/record_backlog.h"

#include <algorithm>

namespace pulseward::native {

void RecordBacklog::add(SensorTime time, std::uint16_t revision, const QByteArray& description,
                        const QByteArray& items) {
    kept_.push_back({{next(), revision, time, items}, description});
    while (time - kept_.front().record.time > span_) {
        kept_.pop_front();
        ++oldest_;
        wanted_ -= wanted_ > 0 ? 1 : 0;
    }
}

QByteArray RecordBacklog::description(std::uint16_t revision) const {
    const auto found =
        std::ranges::find(kept_, revision, [](const Kept& kept) { return kept.record.revision; });
    return found == kept_.end() ? QByteArray() : found->description;
}

std::size_t RecordBacklog::indexOf(std::uint32_t number) const {
    return std::min(static_cast<std::size_t>(std::max(recordsAhead(number, oldest_), 0)), kept_.size());
}

void RecordBacklog::startAt(std::uint32_t number) {
    wanted_ = indexOf(number);
    for (Kept& kept : kept_) {
        kept.sentIn.reset();
    }
}

void RecordBacklog::acknowledge(const AcknowledgeMessage& message) {
    wanted_ = std::max(wanted_, indexOf(message.nextRecord));
    for (std::size_t index = wanted_; index < windowEnd(); ++index) {
        Kept& kept = kept_[index];
        const std::uint32_t bit = kept.record.number - message.nextRecord;
        const bool arrived = bit < kRecordWindow && ((message.arrived >> bit) & 1U) != 0;
        // Only proof of a loss sends a record again. A time-out would flood a link that is merely slow.
        if (!arrived && kept.sentIn && *kept.sentIn <= message.newestFrame) {
            kept.sentIn.reset();
        }
    }
}

QByteArray RecordBacklog::sendDue(KeyedSession& session) {
    QByteArray bytes;
    for (std::size_t index = wanted_; index < windowEnd(); ++index) {
        Kept& kept = kept_[index];
        if (!kept.sentIn) {
            bytes += session.seal(MessageType::Record, kept.record.encode());
            kept.sentIn = session.lastSent();
        }
    }
    return bytes;
}

} // namespace pulseward::native
