#pragma once

#include "views/station/station_context.h"

#include <QCoreApplication>
#include <QWidget>

#include <vector>

namespace pulseward {

class AlarmCard;
class Label;
class Pager;
struct WardAlarm;

/// The bed's signals, the most urgent first.
std::vector<WardAlarm> signalsOfBed(const Station& station, const QString& bed);

/// A bed's alarms with their reasons: those that are signalled, then those that are held.
class DetailAlarms : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(DetailAlarms)

public:
    enum class Form {
        /// The first, as many as fit side by side.
        Strip,
        /// All of them, a sheet at a time.
        List
    };

    DetailAlarms(StationContext context, QString bed, Form form);

    void refresh();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    /// Where the cards go, and the number of the first.
    std::pair<QList<QRect>, int> placesFor(int total);

    StationContext context_;
    QString bed_;
    QList<AlarmCard*> cards_;
    Label* none_;
    Pager* pager_ = nullptr;
};

} // namespace pulseward
