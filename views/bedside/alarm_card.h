#pragma once

#include "algorithms/alarms/alarm_signal.h"
#include "views/widgets/formatter.h"

#include <QAbstractButton>

namespace pulseward {

/// One occurrence with its reason.
class AlarmCard : public QAbstractButton {
    Q_DECLARE_TR_FUNCTIONS(AlarmCard)

public:
    /// Without `touched` the card leads nowhere.
    AlarmCard(QWidget* parent, const std::function<void(const Alarm&)>& touched);

    /// `now` is absent if it is not known whether the occurrence still goes on.
    void setAlarm(const AlarmSignal& signal, const QDateTime& start, std::optional<Instant> now,
                  const Formatter& format);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct Content {
        QString headline{};
        QString state{};
        QString reason{};
        Priority priority = Priority::Low;
        bool held = false;
        bool current = false;

        bool operator==(const Content&) const = default;
    };

    static QString stateOf(const AlarmSignal& signal, std::optional<Instant> now);

    Alarm alarm_;
    Content content_;
};

} // namespace pulseward
