#pragma once

#include <QObject>

#include <chrono>
#include <functional>
#include <memory>

namespace pulseward {

struct StaffRoll;

struct StaffPolicy {
    bool needsPin = false;
    /// The clinician view locks after this long without a touch: 30 s to 1 h.
    std::chrono::seconds lockAfter{120};

    bool isValid() const {
        return lockAfter >= std::chrono::seconds(30) && lockAfter <= std::chrono::hours(1);
    }
    bool operator==(const StaffPolicy&) const = default;
};

struct StaffCheck {
    enum class Result { Accepted, NeedsPin, Refused, MustWait };
    Result result = Result::Refused;
    /// Whose badge it is, if accepted.
    QString name{};
    /// How long until another try is looked at.
    std::chrono::seconds wait{};
};

/// The badges that open the clinician view. Badges and PINs are stored only as hashes, and wrong tries slow
/// further ones, across restarts too. Only the GUI thread may call it.
class Staff : public QObject {
    Q_OBJECT

public:
    /// Times the waits. The time of day plays no part, so setting it changes nothing.
    using Stopwatch = std::function<std::chrono::steady_clock::time_point()>;

    /// Throws FileError if what is stored cannot be read.
    explicit Staff(const QString& dataFolder, Stopwatch now = std::chrono::steady_clock::now);
    ~Staff() override;

    QStringList names() const;
    /// These three return why the change was refused or could not be saved, in plain words; else nothing.
    /// `pin` may be empty unless the policy needs one. A name and badge that are there already get the new
    /// PIN.
    QString add(const QString& name, const QString& badge, const QString& pin);
    /// The last badge stays.
    QString remove(const QString& name);
    QString setPolicy(const StaffPolicy& policy);
    const StaffPolicy& policy() const;
    /// Why add() would refuse this PIN; else nothing.
    QString faultInPin(const QString& pin) const;

    /// With an empty `pin` it says whether one is needed.
    StaffCheck check(const QString& badge, const QString& pin);
    /// How long until another try is looked at.
    std::chrono::seconds wait() const;

signals:
    void changed();

private:
    QString commit(StaffRoll roll);
    void countWrongTries(int count);

    struct State;
    std::unique_ptr<State> state_;
};

} // namespace pulseward
