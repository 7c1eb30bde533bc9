#include "models/ward/station_keeper.h"

#include "devices/file_error.h"
#include "models/ward/event_journal.h"

#include <utility>

namespace pulseward {
namespace {

/// Some megabytes.
constexpr std::size_t kMostWaitingEntries = 20'000;
constexpr std::chrono::seconds kRetryAfter{2};

} // namespace

StationKeeper::StationKeeper(std::unique_ptr<StationFile> file, Wiring wiring)
    : file_(std::move(file)), wiring_(std::move(wiring)),
      thread_([this](const std::stop_token& stop) { run(stop); }) {}

void StationKeeper::post(const KnownBed* bed, std::vector<StationEntry> entries) {
    const std::scoped_lock lock(mutex_);
    if (bed != nullptr && file_) {
        beds_.insert_or_assign(bed->name, *bed);
    }
    for (StationEntry& entry : entries) {
        if (entry.fromBed || entries_.size() < 2 * kMostWaitingEntries) {
            entries_.push_back(std::move(entry));
        }
    }
    posted_.notify_one();
}

bool StationKeeper::isFull() {
    const std::scoped_lock lock(mutex_);
    return entries_.size() >= kMostWaitingEntries;
}

void StationKeeper::run(const std::stop_token& stop) {
    for (bool last = false; !last;) {
        std::vector<StationEntry> entries;
        {
            std::unique_lock lock(mutex_);
            posted_.wait_for(lock, stop, kRetryAfter, [this] { return !beds_.empty() || !entries_.empty(); });
            last = stop.stop_requested();
            entries.swap(entries_);
            // Where both have a bed, merge() keeps the newer.
            beds_.merge(unsavedBeds_);
            unsavedBeds_ = std::exchange(beds_, {});
        }
        const bool dropsNames = std::chrono::steady_clock::now() >= nextDrop_;
        if (file_ && (dropsNames || !unsavedBeds_.empty() || !entries.empty())) {
            save(entries, dropsNames);
        }
        if (!entries.empty()) {
            wiring_.pass(entries);
        }
    }
}

void StationKeeper::save(const std::vector<StationEntry>& entries, bool dropsNames) {
    QString problem;
    try {
        file_->save(unsavedBeds_, entries);
        unsavedBeds_.clear();
        if (dropsNames) {
            file_->dropOldNames();
            nextDrop_ = std::chrono::steady_clock::now() + kDropNamesEvery;
        }
    } catch (const FileError& failure) {
        problem = QString::fromUtf8(failure.what());
    }
    if (std::exchange(problem_, problem) != problem) {
        wiring_.report(problem);
    }
}

} // namespace pulseward
