#pragma once

#include "models/ward/station_file.h"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace pulseward {

/// Saves what a station has heard and then passes it on, on a thread of its own, so that no alarm waits for
/// the disk. Any thread may call it. What has been posted is saved before it is destroyed.
class StationKeeper {
public:
    /// They are called on the keeper's thread.
    struct Wiring {
        /// Gets the entries in order, even if they could not be saved.
        std::function<void(const std::vector<StationEntry>&)> pass;
        /// Why saving has begun to fail, or empty when it works again.
        std::function<void(const QString&)> report;
    };

    /// With no file, nothing is saved.
    StationKeeper(std::unique_ptr<StationFile> file, Wiring wiring);

    void post(const KnownBed* bed, std::vector<StationEntry> entries);
    /// Whether so much is waiting that events had better be left at the beds for now.
    bool isFull();

private:
    void run(const std::stop_token& stop);
    void save(const std::vector<StationEntry>& entries, bool dropsNames);

    const std::unique_ptr<StationFile> file_;
    const Wiring wiring_;

    std::mutex mutex_;
    std::condition_variable_any posted_;
    std::map<QString, KnownBed> beds_;
    std::vector<StationEntry> entries_;

    // Only the keeper's thread touches these.
    std::map<QString, KnownBed> unsavedBeds_;
    QString problem_;
    std::chrono::steady_clock::time_point nextDrop_;

    std::jthread thread_;
};

} // namespace pulseward
