#include "models/ward/event_journal.h"

#include "devices/file_error.h"

#include <QUuid>

#include <algorithm>
#include <map>

namespace pulseward {
namespace {

/// A slow memory card takes some tenths of a second over a commit.
constexpr std::chrono::seconds kJournalStallsAfter = 1s;
/// A stall is a fault to announce once it has lasted this long.
constexpr std::chrono::seconds kJournalFailsAfter = 10s;
constexpr std::chrono::seconds kJournalRetriesAfter = 2s;
constexpr std::chrono::seconds kNamesKeptFor = 24h - 2 * kDropNamesEvery;

bool dropNameIfOld(wire::Event& event, const QDateTime& now) {
    if ((event.patientId.isEmpty() && event.patientName.isEmpty()) ||
        event.event.wall.secsTo(now) < kNamesKeptFor.count()) {
        return false;
    }
    event.patientId.clear();
    event.patientName.clear();
    return true;
}

/// The events that end what the last session left open or latched, at the last time that it is known to have
/// reached.
std::vector<wire::Event> endingsFor(const std::deque<QByteArray>& events) {
    std::map<std::uint64_t, wire::Event> latest;
    Instant reached;
    for (auto payload = events.rbegin(); payload != events.rend(); ++payload) {
        const std::optional<wire::Event> read = wire::decode<wire::Event>(*payload);
        if (!read) {
            continue;
        }
        if (!latest.empty() && read->event.session != latest.begin()->second.event.session) {
            break;
        }
        const Alarm& alarm = read->event.signal.alarm;
        reached = std::max(reached, alarm.end.value_or(alarm.start));
        latest.try_emplace(alarm.id, *read);
    }
    std::vector<wire::Event> endings;
    for (auto& [id, last] : latest) {
        AlarmEvent& event = last.event;
        const bool isOver =
            event.change == AlarmEvent::Change::Ended || event.change == AlarmEvent::Change::Reset;
        if (!isOver || (event.change == AlarmEvent::Change::Ended && event.signal.latched)) {
            event.change = isOver ? AlarmEvent::Change::Reset : AlarmEvent::Change::Ended;
            event.signal.alarm.end = event.signal.alarm.end.value_or(reached);
            event.signal.latched = false;
            dropNameIfOld(last, QDateTime::currentDateTime());
            event.wall = QDateTime::currentDateTime();
            event.who.clear();
            endings.push_back(last);
        }
    }
    return endings;
}

} // namespace

std::optional<QByteArray> withoutOldName(const QByteArray& event, const QDateTime& now) {
    std::optional<wire::Event> read = wire::decode<wire::Event>(event);
    return read && dropNameIfOld(*read, now) ? std::optional(wire::encode(*read)) : std::nullopt;
}

EventJournal::EventJournal(Options options) : options_(std::move(options)) {
    if (!options_.path.isEmpty()) {
        pages_ = file_.emplace(options_.path).open(openingProblem_);
    }
    const std::vector<wire::Event> endings = endingsFor(pages_.events);
    if (!file_ || pages_.id.isEmpty() || !file_->isWhole()) {
        pages_ = {QUuid::createUuid().toString(QUuid::WithoutBraces)};
    }
    unreleased_ = unstored_ = pages_.next();
    if (file_ && file_->isTaken()) {
        file_.reset();
        problem_ = openingProblem_;
    }
    for (const wire::Event& ending : endings) {
        add(ending);
    }
    if (file_) {
        writer_ = std::jthread([this](const std::stop_token& stop) { write(stop); });
    }
}

void EventJournal::add(wire::Event event) {
    const std::scoped_lock lock(mutex_);
    event.place = {pages_.id, pages_.next()};
    pages_.events.push_back(wire::encode(event));
    if (options_.path.isEmpty() || !problem_.isEmpty()) {
        releaseUntil(pages_.next());
    }
    while (pages_.events.size() > options_.mostEvents) {
        releaseUntil(pages_.first + 1);
        pages_.events.pop_front();
        ++pages_.first;
    }
    added_.notify_one();
}

void EventJournal::checkForStall() {
    const std::scoped_lock lock(mutex_);
    const auto now = std::chrono::steady_clock::now();
    const auto stalledFor = now - writingSince_.value_or(now);
    if (stalledFor >= kJournalStallsAfter) {
        releaseUntil(pages_.next());
    }
    if (stalledFor >= kJournalFailsAfter) {
        problem_ = options_.path + ": the disk does not answer";
    }
}

wire::JournalSpan EventJournal::span() const {
    const std::scoped_lock lock(mutex_);
    return {pages_.id, pages_.first, unreleased_ - 1};
}

std::vector<QByteArray> EventJournal::replay(const wire::AskEvents& ask) const {
    const std::scoped_lock lock(mutex_);
    std::vector<QByteArray> events;
    if (ask.journal == pages_.id) {
        for (std::uint64_t number = std::max(ask.from, pages_.first);
             number < unreleased_ && events.size() < wire::kEventsPerAsk; ++number) {
            events.push_back(pages_.events[number - pages_.first]);
        }
    }
    return events;
}

QString EventJournal::problem() const {
    const std::scoped_lock lock(mutex_);
    return problem_;
}

void EventJournal::releaseUntil(std::uint64_t next) {
    for (; unreleased_ < next; ++unreleased_) {
        options_.release(pages_.events[unreleased_ - pages_.first]);
    }
}

/// Returns whether any event has changed, and so is to be stored again. Others may call meanwhile.
bool EventJournal::dropOldNames(std::unique_lock<std::mutex>& lock) {
    const JournalPages seen = pages_;
    lock.unlock();
    const QDateTime now = QDateTime::currentDateTime();
    std::map<std::uint64_t, QByteArray> changed;
    for (std::uint64_t number = seen.first; number < seen.next(); ++number) {
        if (std::optional<QByteArray> event = withoutOldName(seen.events[number - seen.first], now)) {
            changed.emplace(number, std::move(*event));
        }
    }
    lock.lock();
    for (auto& [number, event] : changed) {
        if (number >= pages_.first) {
            pages_.events[number - pages_.first] = std::move(event);
            unstored_ = std::min(unstored_, number);
        }
    }
    return !changed.empty();
}

void EventJournal::write(const std::stop_token& stop) {
    std::unique_lock lock(mutex_);
    auto nextDrop = std::chrono::steady_clock::now();
    bool logHoldsNames = false;
    // The first round stores the id, and the last whatever still waits.
    for (bool last = false;;) {
        if (const auto now = std::chrono::steady_clock::now(); now >= nextDrop) {
            nextDrop = now + kDropNamesEvery;
            logHoldsNames = dropOldNames(lock) || logHoldsNames;
        }
        const std::uint64_t keepFrom = pages_.first;
        JournalPages batch{pages_.id, std::max(unstored_, keepFrom)};
        batch.events.assign(pages_.events.begin() + static_cast<std::ptrdiff_t>(batch.first - keepFrom),
                            pages_.events.end());
        writingSince_ = std::chrono::steady_clock::now();
        lock.unlock();
        QString failure;
        try {
            file_->store(batch, keepFrom);
            if (logHoldsNames) {
                file_->emptyLog();
                logHoldsNames = false;
            }
        } catch (const FileError& error) {
            failure = QString::fromUtf8(error.what());
        }
        lock.lock();
        writingSince_.reset();
        problem_ = failure;
        unstored_ = failure.isEmpty() ? batch.next() : unstored_;
        releaseUntil(failure.isEmpty() ? unstored_ : pages_.next());
        if (last) {
            return;
        }
        if (failure.isEmpty()) {
            added_.wait_until(lock, stop, nextDrop, [this] { return unstored_ < pages_.next(); });
        } else {
            added_.wait_for(lock, stop, kJournalRetriesAfter, [] { return false; });
        }
        last = stop.stop_requested();
    }
}

} // namespace pulseward
