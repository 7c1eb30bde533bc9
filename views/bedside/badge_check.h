#pragma once

#include "views/widgets/steps.h"

#include <QCoreApplication>
#include <QTimer>

namespace pulseward {

class BedSpace;
class Scanners;
class Staff;

/// What it takes to check or to make a badge, at a bed or at a station.
struct BadgeContext {
    Staff& staff;
    Scanners& scanners;
    /// Whether a plain code is the id of a patient who is known here.
    std::function<bool(const QString&)> isPatientId;
};

BadgeContext bedsideBadges(const BedSpace& space, Staff& staff, Scanners& scanners);

/// The badge's code in a scanned or typed text. Nothing if the text is plainly something else: a sensor's or
/// a product's label, or a wristband.
std::optional<QString> badgeIn(const QString& text, const BadgeContext& context);

/// Asks for a badge, and then for its PIN if the site wants one.
class BadgeCheck : public Steps {
    Q_DECLARE_TR_FUNCTIONS(BadgeCheck)

public:
    struct Outcomes {
        std::function<void(const QString& name)> accepted;
        /// By a touch, or because nobody went on.
        std::function<void()> cancelled;
    };

    BadgeCheck(BadgeContext context, Outcomes outcomes);

    /// Takes this as the text that was scanned.
    void offer(const QString& text);

private:
    void askForBadge(const QString& prompt);
    void askForPin(const QString& title);
    void check(const QString& pin);
    void showWait();

    BadgeContext context_;
    Staff& staff_ = context_.staff;
    Outcomes outcomes_;
    QString badge_;
    bool asksForPin_ = false;
    QTimer countdown_;
    QTimer patience_;
};

} // namespace pulseward
