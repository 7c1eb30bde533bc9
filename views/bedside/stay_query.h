#pragma once

#include <QString>

#include <functional>

namespace pulseward {

class BackgroundJob;
class StayReader;

/// Reads from a stay on another thread. The GUI thread never waits for the disk, not even to destroy it.
class StayQuery {
public:
    /// `Read` runs on the other thread, and may outlive the query. What it returns is then called on the GUI
    /// thread, unless the query has been asked again or destroyed.
    using Answer = std::function<void()>;
    using Read = std::function<Answer(const StayReader&)>;

    explicit StayQuery(const std::function<void(const QString& error)>& failed);
    StayQuery(const StayQuery&) = delete;
    StayQuery& operator=(const StayQuery&) = delete;
    ~StayQuery();

    void ask(const QString& path, Read read);
    bool isBusy() const;

private:
    /// The application owns it, so that it can finish by itself.
    BackgroundJob* job_;
};

} // namespace pulseward
