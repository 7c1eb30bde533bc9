// The part of StayRecorder that fills the queue.

#include "models/storage/stay_recorder.h"

#include <utility>

namespace pulseward {
namespace {

/// Times of day are shown to the second.
constexpr qint64 kLargestClockErrorMs = 1'000;
/// What an entry is reckoned to take besides its lists.
constexpr std::size_t kEntryBytes = 256;
/// Thousands of alarms and log entries: days of a noisy bed.
constexpr std::size_t kMostEventBytes = 16 << 20;
/// A source that can wait does so once the queue is this full, which at normal speed takes minutes.
constexpr std::size_t kCrowdedAtOneIn = 8;

template <typename Item>
std::size_t memoryOf(const std::vector<Item>& items) {
    return items.size() * sizeof(Item);
}

} // namespace

void StayRecorder::enqueue(Entry entry, Hurry hurry) {
    if (ending_) {
        return;
    }
    entry.bytes += kEntryBytes;
    const bool isSignal = entry.worth == Worth::Signal;
    if (isSignal && signalBytes_ + entry.bytes > options_.mostBytes) {
        std::erase_if(queue_, [](const Entry& waiting) { return waiting.worth == Worth::Signal; });
        signalBytes_ = 0;
        hasLost_ = true;
    } else if (entry.worth == Worth::Event && eventBytes_ > kMostEventBytes) {
        hasLost_ = true;
        return;
    }
    (isSignal ? signalBytes_ : eventBytes_) += entry.bytes;
    queue_.push_back(std::move(entry));
    ++added_;
    if (hurry > hurry_) {
        hurry_ = hurry;
        changed_.notify_all();
    }
}

void StayRecorder::enqueueOutput(EngineOutput output, Worth worth, Hurry hurry) {
    if (output != EngineOutput{}) {
        const std::size_t bytes = sizeof(Limits) + memoryOf(output.beats) + memoryOf(output.vitals) +
                                  memoryOf(output.alarms) + memoryOf(output.cuffCycles);
        enqueue({worth, bytes,
                 [output = std::move(output), limits = limitsInForce_](StayWriter& writer) {
                     writer.add(output, limits);
                 }},
                hurry);
    }
}

void StayRecorder::beginRun(Instant time, const SourceInfo& source, const std::string& calibration) {
    const std::scoped_lock lock(mutex_);
    now_ = time;
    ratesHz_.clear();
    for (const Channel& channel : source.channels) {
        ratesHz_.push_back(channel.rateHz);
    }
    enqueue({Worth::Frame, calibration.size(),
             [=](StayWriter& writer) { writer.beginRun(time, source, calibration); }},
            Hurry::Now);
}

void StayRecorder::add(const AlarmSetup& setup) {
    const std::scoped_lock lock(mutex_);
    enqueue({Worth::Frame, sizeof(setup), [setup](StayWriter& writer) { writer.add(setup); }}, Hurry::Now);
}

void StayRecorder::add(const Note& note) {
    const std::scoped_lock lock(mutex_);
    enqueue({Worth::Frame, sizeof(note), [note](StayWriter& writer) { writer.add(note); }}, Hurry::Now);
}

void StayRecorder::setPatient(const Patient& patient) {
    const std::scoped_lock lock(mutex_);
    enqueue({Worth::Frame, sizeof(patient), [patient](StayWriter& writer) { writer.setPatient(patient); }},
            Hurry::Now);
}

void StayRecorder::add(const Delivery& delivery, Instant origin, Instant until) {
    const std::scoped_lock lock(mutex_);
    std::vector<SampleBlock> blocks;
    std::size_t bytes = memoryOf(delivery.values);
    for (const SampleBlock& block : delivery.blocks) {
        if (!block.values.empty()) {
            blocks.emplace_back(block).first += samplesBefore(origin, ratesHz_.at(block.channel));
            bytes += sizeof(block) + memoryOf(block.values);
        }
    }
    if (bytes > 0) {
        const auto write = [blocks = std::move(blocks), values = delivery.values, until](StayWriter& writer) {
            for (const SampleBlock& block : blocks) {
                writer.add(block);
            }
            for (const SensorValue& value : values) {
                writer.add(StoredValue{until, value});
            }
        };
        enqueue({Worth::Signal, bytes, write}, Hurry::None);
    }
}

void StayRecorder::add(const EngineOutput& output, const Limits& limitsInForce, Instant now) {
    EngineOutput events = output;
    EngineOutput signal;
    std::swap(signal.beats, events.beats);
    std::swap(signal.vitals, events.vitals);
    // Vital signs come once a second, and that is the most signal that waits for a commit.
    const Hurry hurry = signal.vitals.empty() ? Hurry::None : Hurry::Soon;

    const std::scoped_lock lock(mutex_);
    now_ = now;
    limitsInForce_ = limitsInForce;
    enqueueOutput(std::move(signal), Worth::Signal, hurry);
    enqueueOutput(std::move(events), Worth::Event, Hurry::Now);
}

void StayRecorder::add(const Alarm& alarm) {
    EngineOutput output;
    output.alarms.push_back(alarm);
    const std::scoped_lock lock(mutex_);
    enqueueOutput(std::move(output), Worth::Event, Hurry::Now);
}

void StayRecorder::log(const QString& who, const Phrase& what) {
    const std::scoped_lock lock(mutex_);
    const LogEntry entry{now_, who, what};
    enqueue({Worth::Event, sizeof(entry), [entry](StayWriter& writer) { writer.add(entry); }}, Hurry::Now);
}

void StayRecorder::followClock(Instant time, const QDateTime& wall) {
    const std::scoped_lock lock(mutex_);
    const QDateTime expected = lastMark_.wallTime(time);
    if (expected.isValid() && expected.offsetFromUtc() == wall.offsetFromUtc() &&
        std::abs(expected.msecsTo(wall)) <= kLargestClockErrorMs) {
        return;
    }
    lastMark_ = {};
    lastMark_.mark(time, wall);
    enqueue({Worth::Frame, 0, [time, wall](StayWriter& writer) { writer.markClock(time, wall); }},
            Hurry::Now);
}

void StayRecorder::remember(const std::function<void(ResumeState&)>& change) {
    const std::scoped_lock lock(mutex_);
    change(state_);
    stateIsNews_ = true;
}

bool StayRecorder::isCrowded() const {
    const std::scoped_lock lock(mutex_);
    return !failing_ && !ending_ && signalBytes_ > options_.mostBytes / kCrowdedAtOneIn;
}

std::uint64_t StayRecorder::ticket() const {
    const std::scoped_lock lock(mutex_);
    return added_;
}

void StayRecorder::waitUntilStored(std::uint64_t ticket, Clock::time_point deadline) const {
    std::unique_lock lock(mutex_);
    changed_.wait_until(lock, deadline, [&] { return stored_ >= ticket || failing_; });
}

} // namespace pulseward
