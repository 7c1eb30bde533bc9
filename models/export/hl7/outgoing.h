#pragma once

#include <QByteArray>
#include <QDateTime>

namespace pulseward {

/// A message on its way to the hospital.
struct Hl7Outgoing {
    QByteArray controlId;
    QByteArray text;
    /// The control id of the alarm's first message; empty for vital signs.
    QByteArray alarmId{};
    /// While the alarm stays open: what ends it at the next start, if the program dies before it can. Its
    /// times are hl7TimeOfRestart().
    QByteArray lastWordId{};
    QByteArray lastWord{};

    bool isAlarm() const { return !alarmId.isEmpty(); }
};

/// Stands for a time that is not known yet.
inline QDateTime hl7TimeOfRestart() {
    return QDateTime::fromSecsSinceEpoch(0, Qt::UTC);
}

/// Takes messages from any thread, without waiting.
class Hl7Postbox {
public:
    virtual ~Hl7Postbox() = default;

    /// What is posted from now on is a real patient's, or else simulated or replayed. Comes before post().
    virtual void choose(bool live) = 0;
    virtual void post(Hl7Outgoing message) = 0;
};

} // namespace pulseward
