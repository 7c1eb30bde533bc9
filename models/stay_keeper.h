#pragma once

#include "models/storage/stay_recorder.h"

#include <QThreadPool>

namespace pulseward {

class FolderClaim;

/// Begins, resumes and closes the stays of one bed space, and deletes old ones. Only the GUI thread may call
/// it.
class StayKeeper {
public:
    /// `complain` gets what went wrong that is no alarm, from any thread.
    StayKeeper(QString dataFolder, std::function<void(const QString&)> complain);
    /// Ends a demo's stay and leaves a live one to be resumed. It waits for the disk.
    ~StayKeeper();

    /// The live stay of that file name, if it is open and this patient's. An unnamed one must have one of
    /// these sensors. Else it is closed or, if it cannot be read, left as it is.
    std::optional<Resumption> findLive(const QString& name, const std::optional<Patient>& patient,
                                       const QStringList& sensors, const QDateTime& now);
    /// The stay of this simulation, if its program was killed a short while ago.
    std::optional<Resumption> findSimulated(const SourceInfo& source, const QDateTime& now);

    /// Makes the current stay, which goes on from `resumed` if that is given.
    std::shared_ptr<StayRecorder> begin(const QString& id, const SourceInfo& source,
                                        const Resumption* resumed, const QDateTime& now);
    /// Null if there is no current stay.
    StayRecorder* recorder() const { return recorder_.get(); }
    /// Call it before the current stay's recorder starts.
    void claim();
    /// Closes the current stay, without waiting for the disk.
    void end();

    // These two work in the background.
    /// Closes a stay that no monitor will go on with.
    void closeLeftStay(const QString& name);
    /// Closes the stays of demos that were killed, and deletes those older than `days`, unless that is 0.
    void tidy(int days, const QDateTime& now);

private:
    QString pathOf(const QString& name) const;

    const QString dataFolder_;
    const std::function<void(const QString&)> complain_;
    std::shared_ptr<StayRecorder> recorder_;
    bool isDemo_ = false;
    /// On the current demo's mark.
    std::shared_ptr<FolderClaim> mark_;
    /// Stays that have ended and may still be waiting for the disk, with their marks. Oldest first.
    std::deque<std::pair<std::shared_ptr<FolderClaim>, std::shared_ptr<StayRecorder>>> closing_;
    QThreadPool background_;
};

} // namespace pulseward
