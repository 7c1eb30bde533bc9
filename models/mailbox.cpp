#include "models/mailbox.h"

#include "algorithms/pressure/finger/finger_cuff_status.h"
#include "algorithms/pressure/tonometer/tonometer_status.h"

#include <algorithm>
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

void insertByUrgency(std::vector<Alarm>& alarms, const Alarm& alarm) {
    const auto place = std::ranges::find_if(alarms, [&](const Alarm& other) {
        return other.outcome == Outcome::Held ||
               (alarm.outcome == Outcome::Sounded && other.priority < alarm.priority);
    });
    alarms.insert(place, alarm);
}

Vitals withoutNumbers(const Vitals& vitals) {
    Vitals dashes;
    dashes.time = vitals.time;
    dashes.pressureMethod = vitals.pressureMethod;
    for (const Vital vital : kAllVitals) {
        if (vitals[vital].absence() != Absence::NoSensor) {
            dashes[vital] = Absence::NoSignal;
        }
    }
    return dashes;
}

EngineStatus withoutLiveValues(EngineStatus status) {
    if (status.cuff.phase != CuffPhase::Absent) {
        status.cuff.phase = CuffPhase::Resting;
    }
    status.cuff.canCommand = false;
    status.cuff.pressure.reset();
    status.cuff.why.reset();
    status.cuff.nextDue.reset();
    status.arm = {
        .available = status.arm.available, .outcome = status.arm.outcome, .slope = status.arm.slope};
    for (MethodPressure& method : status.pressureSources.methods) {
        method.sys = method.dia = method.map = Absence::NoSignal;
    }
    status.pressureSources.disagreement.reset();
    if (const auto finger = status.fingerCuff) {
        status.fingerCuff = std::make_shared<FingerCuffStatus>(
            FingerCuffStatus{.fault = finger->fault, .envelope = finger->envelope});
    }
    if (const auto tonometer = status.tonometer) {
        status.tonometer =
            std::make_shared<TonometerStatus>(TonometerStatus{.rows = tonometer->rows,
                                                              .columns = tonometer->columns,
                                                              .leastHoldDown = tonometer->leastHoldDown,
                                                              .mostHoldDown = tonometer->mostHoldDown,
                                                              .calibratedAt = tonometer->calibratedAt});
    }
    return status;
}

void Mailbox::post(std::vector<SampleBlock>& blocks, const EngineOutput& output, EngineState state) {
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
    static_cast<EngineState&>(status_) = std::move(state);
    hasNews_ = true;
}

void Mailbox::postSource(const SourceInfo& source) {
    const std::scoped_lock lock(mutex_);
    mail_.source = source;
    mail_.blocks.clear();
    blockBytes_ = 0;
    hasNews_ = true;
}

void Mailbox::postSensors(std::vector<SensorStatus> sensors, const QDateTime& start) {
    const std::scoped_lock lock(mutex_);
    status_.sensors = std::move(sensors);
    status_.start = start;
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
