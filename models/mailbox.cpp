#include "models/mailbox.h"

#include <utility>

namespace pulseward {
namespace {

/// Minutes of signal for a usual set of sensors: more than a sweep shows.
constexpr std::size_t kMostBlockBytes = 8 << 20;
/// Four hours, at one a second.
constexpr std::size_t kMostVitals = 14'400;
constexpr std::size_t kMostEvents = 2'000;
constexpr std::size_t kMostCuffCycles = 200;
constexpr qsizetype kMostWarnings = 100;

template <typename T>
void appendBounded(std::deque<T>& queue, const std::vector<T>& entries, std::size_t most) {
    queue.insert(queue.end(), entries.begin(), entries.end());
    while (queue.size() > most) {
        queue.pop_front();
    }
}

std::size_t bytesOf(const SampleBlock& block) {
    return sizeof(block) + block.values.capacity() * sizeof(double);
}

} // namespace

void Mailbox::post(std::vector<SampleBlock>& blocks, const EngineOutput& output, const Engine& engine) {
    const std::scoped_lock lock(mutex_);
    for (SampleBlock& block : blocks) {
        if (!block.values.empty()) {
            blockBytes_ += bytesOf(block);
            mail_.blocks.push_back(std::move(block));
        }
    }
    blocks.clear();
    while (blockBytes_ > kMostBlockBytes) {
        blockBytes_ -= bytesOf(mail_.blocks.front());
        mail_.blocks.pop_front();
    }
    appendBounded(mail_.vitals, output.vitals, kMostVitals);
    appendBounded(mail_.alarms, output.alarms, kMostEvents);
    appendBounded(mail_.cuffReadings, output.cuffReadings, kMostEvents);
    appendBounded(mail_.cuffCycles, output.cuffCycles, kMostCuffCycles);
    status_.engine = engine.status();
    status_.now = engine.now();
    status_.limitsInForce = engine.limitsInForce();
    status_.activeAlarms = engine.activeAlarms();
    hasNews_ = true;
}

void Mailbox::postWarnings(const QStringList& warnings) {
    const std::scoped_lock lock(mutex_);
    mail_.warnings += warnings.mid(0, kMostWarnings - mail_.warnings.size());
    hasNews_ = hasNews_ || !warnings.isEmpty();
}

void Mailbox::postOutsideAlarm(const Alarm& alarm) {
    const std::scoped_lock lock(mutex_);
    appendBounded(mail_.alarms, {alarm}, kMostEvents);
    std::erase_if(status_.outsideAlarms, [&](const Alarm& other) { return other.id == alarm.id; });
    if (!alarm.end) {
        status_.outsideAlarms.push_back(alarm);
    }
    hasNews_ = true;
}

void Mailbox::postSilence(bool silent) {
    const std::scoped_lock lock(mutex_);
    status_.silent = silent;
    hasNews_ = true;
}

void Mailbox::postNudge() {
    const std::scoped_lock lock(mutex_);
    hasNews_ = true;
}

void Mailbox::postEnd(const QString& error) {
    const std::scoped_lock lock(mutex_);
    status_.ended = true;
    status_.error = error;
    hasNews_ = true;
}

bool Mailbox::claimWakeUp() {
    const std::scoped_lock lock(mutex_);
    return hasNews_ && !std::exchange(readerWoken_, true);
}

std::pair<Mail, MonitorStatus> Mailbox::take() {
    const std::scoped_lock lock(mutex_);
    blockBytes_ = 0;
    hasNews_ = false;
    readerWoken_ = false;
    return {std::exchange(mail_, {}), status_};
}

} // namespace pulseward
