#pragma once

#include "algorithms/alarms/alarm_signal.h"

#include <QAbstractButton>
#include <QCoreApplication>
#include <QTimer>

namespace pulseward {

class Bed;
class SettingsStore;

/// Shows the most urgent alarm in full and names the others. Only its lamp flashes, until every alarm has
/// been acknowledged.
class AlarmBar : public QAbstractButton {
    Q_DECLARE_TR_FUNCTIONS(AlarmBar)

public:
    /// A patient is shown only the kinds of alarm, with no values or reasons.
    enum class Reader { Clinician, Patient };

    AlarmBar(Bed& bed, SettingsStore& settings, Reader reader = Reader::Clinician);

    /// How long the lamp stays on, and then off. Zero is steady.
    static std::chrono::milliseconds halfFlash(Priority priority);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    struct Content {
        std::optional<Priority> priority{};
        /// That of the most urgent alarm that nobody has answered, which sets the lamp's pace.
        std::optional<Priority> unanswered{};
        bool muted = false;
        QString headline{};
        QString length{};
        /// Its reason, or the other alarms.
        QString detail{};

        bool operator==(const Content&) const = default;
    };

    Content idleContent() const;
    Content contentOf(std::vector<AlarmSignal> all) const;
    void refresh();
    QRect lamp() const;

    Bed& bed_;
    SettingsStore& settings_;
    Reader reader_;
    Content content_;
    QTimer flash_;
    bool lit_ = true;
};

} // namespace pulseward
