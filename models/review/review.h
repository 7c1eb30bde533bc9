#pragma once

#include "models/storage/stay_reader.h"

#include <QObject>

#include <functional>

namespace pulseward {

/// One stay as it is being looked at: what the parts of the review desk share. Only the GUI thread may call
/// it.
class Review : public QObject {
    Q_OBJECT

public:
    /// One QRS complex with room around it.
    static constexpr Duration kShortestDetail = 250ms;
    /// Vital signs come once a second.
    static constexpr Duration kShortestOverview = 30s;

    /// Throws FileError.
    explicit Review(const QString& stayPath);

    const StayReader& stay() const { return stay_; }
    /// Takes in what has been written since. The spans stay, except that an overview of the whole stay
    /// remains one.
    void refresh();

    /// What the trends and the ribbon show. At first it is the whole stay.
    TimeSpan overview() const { return overview_; }
    /// What the waveforms show.
    TimeSpan detail() const { return detail_; }
    /// Each keeps its span within the stay, and moves or resizes the other so that the detail lies within the
    /// overview.
    void setOverview(TimeSpan span);
    void setDetail(TimeSpan span);
    /// Shows a strip around that moment.
    void goTo(Instant time);

    const std::optional<StoredAlarm>& chosenAlarm() const { return chosen_; }
    /// Also shows its strip.
    void chooseAlarm(const std::optional<StoredAlarm>& alarm);

    /// The occurrences of the last "what if", to be marked beside the real ones.
    const std::optional<std::vector<Alarm>>& supposedAlarms() const { return supposed_; }
    void setSupposedAlarms(std::optional<std::vector<Alarm>> alarms);

    /// Runs `read`, and announces a damaged file with failed() instead of throwing. Slots and painters read
    /// the stay through it.
    void guarded(const std::function<void()>& read);

signals:
    void stayChanged();
    void spansChanged();
    void chosenAlarmChanged();
    void supposedAlarmsChanged();
    void failed(const QString& error);

private:
    TimeSpan bounds() const;
    void setSpans(TimeSpan overview, TimeSpan detail);
    void refreshChosenAlarm();

    StayReader stay_;
    TimeSpan overview_;
    TimeSpan detail_;
    std::optional<StoredAlarm> chosen_;
    std::optional<std::vector<Alarm>> supposed_;
};

} // namespace pulseward
