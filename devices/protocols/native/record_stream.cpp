#include "devices/protocols/native/record_stream.h"

#include "devices/protocols/native/record_items.h"

#include <algorithm>
#include <utility>

namespace pulseward::native {
namespace {

/// A reading counts from its arrival, so one from further back would calibrate against the wrong pulses.
constexpr Duration kOldestCuffReading = 5s;

} // namespace

void RecordStream::beginSession() {
    status_.reset();
    revision_.reset();
    waiting_ = {};
    passedOnUntil_.reset();
    warned_.clear();
}

void RecordStream::take(const StatusMessage& status, SensorNews& news) {
    if (status.runId != runId_) {
        beginSession();
        restarted_ = !runId_.isEmpty();
        // What a sensor kept from before it first met this monitor may be another patient's.
        next_ = restarted_ ? status.oldestRecord : status.nextRecord;
        runId_ = status.runId;
        described_ = {};
    }
    status_ = status;
    report(news);
    passOn(news);
}

void RecordStream::take(RecordMessage record, SensorNews& news) {
    if (status_ && record.number - next_ < kRecordWindow) {
        const std::size_t place = record.number % kRecordWindow;
        waiting_[place] = std::move(record);
        passOn(news);
    }
}

void RecordStream::take(const DescriptionMessage& message, SensorNews& news) {
    if (wantedRevision() != message.revision) {
        return;
    }
    const std::vector<SensorChannel>& before = described_.description.channels;
    std::vector<std::int64_t> nextSamples;
    for (const SensorChannel& added : message.description.channels) {
        const auto known = std::ranges::find_if(before, [&](const SensorChannel& old) {
            return old.origin == added.origin && old.channel.name == added.channel.name &&
                   old.channel.rateHz == added.channel.rateHz;
        });
        nextSamples.push_back(
            known == before.end() ? 0 : nextSamples_[static_cast<std::size_t>(known - before.begin())]);
    }
    nextSamples_ = std::move(nextSamples);
    described_ = message;
    revision_ = message.revision;
    news.description = message.description;
    news.clockRestarted = std::exchange(restarted_, false) || news.clockRestarted;
    report(news);
    passOn(news);
}

std::uint32_t RecordStream::waiting() const {
    std::uint32_t bits = 0;
    for (const std::optional<RecordMessage>& record : waiting_) {
        bits |= record ? 1U << (record->number - next_) : 0U;
    }
    return bits;
}

std::optional<std::uint16_t> RecordStream::wantedRevision() const {
    const std::optional<RecordMessage>& head = waiting_[next_ % kRecordWindow];
    return head && head->revision != revision_ ? std::optional(head->revision) : std::nullopt;
}

void RecordStream::passOn(SensorNews& news) {
    for (;;) {
        std::optional<RecordMessage>& head = waiting_[next_ % kRecordWindow];
        if (head && head->revision == revision_) {
            unpack(*head, news);
        } else if (recordsAhead(status_->oldestRecord, next_) > 0) {
            warnOnce("The link was down for longer than the sensor keeps its signal, so some is lost.", news);
            if (waiting() == 0) {
                next_ = status_->oldestRecord;
                return;
            }
        } else {
            return;
        }
        head.reset();
        ++next_;
    }
}

void RecordStream::unpack(const RecordMessage& record, SensorNews& news) {
    std::optional<Delivery> delivery = unpackItems(record, described_);
    if (!delivery) {
        warnOnce("The sensor sent samples that do not fit its description. They are left out.", news);
        return;
    }
    passedOnUntil_ = record.time;
    status_->time = std::max(status_->time, record.time);
    news.sensorTime = status_->time;
    for (SampleBlock& block : delivery->blocks) {
        if (block.first < nextSamples_[block.channel]) {
            warnOnce("The sensor numbered some samples twice. The later ones are left out.", news);
        } else if (!block.values.empty()) {
            nextSamples_[block.channel] = block.first + std::ssize(block.values);
            news.samples.push_back(std::move(block));
        }
    }
    for (const CuffReading& reading : delivery->cuffReadings) {
        if (!reading.isPlausible()) {
            warnOnce("The sensor sent an impossible cuff reading. It is left out.", news);
        } else if (status_->time - record.time > kOldestCuffReading) {
            warnOnce("A cuff reading that was taken while the link was down is left out.", news);
        } else {
            news.cuffReadings.push_back(reading);
        }
    }
}

void RecordStream::report(SensorNews& news) const {
    if (revision_) {
        news.sensorTime = status_->time;
        news.batteryPercent = status_->batteryPercent;
        news.signalDbm = status_->signalDbm;
    }
}

void RecordStream::warnOnce(const QString& warning, SensorNews& news) {
    if (!warned_.contains(warning)) {
        warned_ << warning;
        news.warnings << warning;
    }
}

} // namespace pulseward::native
