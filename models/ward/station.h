#pragma once

#include "models/ward/bed_command.h"
#include "models/ward/message_link.h"
#include "models/ward/topics.h"
#include "models/ward/ward_bed.h"

#include <QObject>

#include <deque>

namespace pulseward {

class Speaker;

/// A nurses' station's view of one ward. Listening, watching for silence and sounding go on in other threads;
/// this object is what the GUI thread sees of them, and only that thread may call it.
class Station : public QObject {
    Q_OBJECT

public:
    struct Options {
        QString ward;
        /// Unique on the ward.
        QString name = "station";
        /// Keeps the beds that are expected and the events heard so far. If empty, nothing is kept.
        QString dataFolder{};
        bool sound = false;
        /// Takes the place of the audio device.
        std::function<std::unique_ptr<Speaker>()> makeSpeaker{};
        /// Gets each of the beds' events once and in its bed's order, on another thread.
        std::function<void(const WardEvent&)> listener{};
        /// Gets alarms() once a second and when they change, on another thread, whatever the GUI is doing.
        std::function<void(const std::vector<WardAlarm>&)> alarmsListener{};
        /// As `listener`, for the events that the station makes itself, such as a bed's silence.
        std::function<void(const WardEvent&)> ownListener{};
    };

    /// Throws FileError if what is kept cannot be read.
    Station(const LinkFactory& links, Options options);
    ~Station() override;

    const Options& options() const;
    const WardTopics& topics() const;
    MessageLink& link();
    /// Why the broker cannot be reached; empty while it can.
    const QString& linkProblem() const;

    /// In the natural order of their names: 2 comes before 10.
    const std::vector<WardBed>& beds() const;
    const WardBed* bed(const QString& name) const;
    /// The most urgent first. One that began and ended unseen is among them, latched, until it is
    /// acknowledged in either way; if its patient has left, it is one of the station's own.
    const std::vector<WardAlarm>& alarms() const;
    /// The latest events in the order of their arrival, with those of the station's own alarms.
    const std::deque<WardEvent>& history() const;

    /// The bed sends its waveforms for as long as the result lives.
    [[nodiscard]] std::shared_ptr<void> watch(const QString& bed, Watching what);
    /// The callbacks come once, on the GUI thread, unless `context` is gone. A command is for the patient of
    /// that session alone.
    void send(const QString& bed, const QString& session, const QString& who, const BedCommand& command,
              QObject* context, std::function<void(const CommandOutcome&)> done);
    void fetchTrends(const QString& bed, Duration span, QObject* context,
                     std::function<void(const std::optional<TrendSheet>&)> done);
    /// Mutes, here alone and for the usual time, a silent bed's alarms, or with no name the station's own.
    void acknowledgeHere(const QString& bed, const QString& who);
    /// Stops expecting a silent bed, until it is heard again.
    void forget(const QString& bed, const QString& who);
    /// As in Settings.
    void setVolume(int volume);

    /// Any thread may call these three, the listeners too. The first two start and end a technical alarm of
    /// the station's own, of which there is one of each kind; raising it again changes its reason.
    void raiseOwn(AlarmKind kind, Priority priority, const Phrase& reason);
    void clearOwn(AlarmKind kind);
    /// Sets WardAlarm::escalatedTo for as long as that occurrence is signalled.
    void noteEscalation(const WardAlarm& alarm, const QString& to);

signals:
    /// A bed has come or gone.
    void bedsChanged();
    void bedChanged(const QString& name);
    void alarmsChanged();
    void historyChanged();
    void linkChanged();
    /// The blocks' channels are those of the bed's details, in their own units.
    void samplesArrived(const QString& bed, const std::vector<pulseward::SampleBlock>& blocks);

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace pulseward
