#include "views/bedside/badge_check.h"

#include "devices/scanner/scan.h"
#include "devices/scanner/scanners.h"
#include "models/bed_space.h"
#include "models/staff.h"
#include "views/widgets/keyboard.h"
#include "views/widgets/scan_panel.h"

namespace pulseward {
namespace {

/// Time enough to type a long code by touch. After it, a scanned badge no longer waits for anyone's PIN.
constexpr std::chrono::seconds kPatience = 90s;

} // namespace

BadgeContext bedsideBadges(const BedSpace& space, Staff& staff, Scanners& scanners) {
    return {staff, scanners,
            [&space](const QString& id) { return space.patient() && space.patient()->id == id; }};
}

std::optional<QString> badgeIn(const QString& text, const BadgeContext& context) {
    const Scan scan = interpretScan(text);
    if (const auto* badge = std::get_if<BadgeScan>(&scan)) {
        return badge->id;
    }
    const auto* plain = std::get_if<PlainScan>(&scan);
    if (plain == nullptr || context.isPatientId(plain->text)) {
        return std::nullopt;
    }
    return plain->text;
}

BadgeCheck::BadgeCheck(BadgeContext context, Outcomes outcomes)
    : context_(std::move(context)), outcomes_(std::move(outcomes)) {
    connect(&context_.scanners, &Scanners::scanned, this, [this](const QString& text) {
        // The scan panel listens for itself.
        if (asksForPin_ && isVisible()) {
            offer(text);
        }
    });
    countdown_.setSingleShot(true);
    connect(&countdown_, &QTimer::timeout, this, &BadgeCheck::showWait);
    patience_.setParent(this);
    patience_.setObjectName("patience");
    connect(&patience_, &QTimer::timeout, this, [this] {
        if (isVisible()) {
            outcomes_.cancelled();
        }
    });
    patience_.start(kPatience);
    showWait();
}

void BadgeCheck::offer(const QString& text) {
    const std::optional<QString> badge = badgeIn(text, context_);
    if (staff_.wait() > 0s) {
        showWait();
    } else if (badge) {
        badge_ = *badge;
        check({});
    } else {
        askForBadge(tr("That is not a badge. Scan your staff badge."));
    }
}

void BadgeCheck::askForBadge(const QString& prompt) {
    asksForPin_ = false;
    showStep(newScanPanel(context_.scanners, prompt, [this](const QString& text) { offer(text); }));
}

void BadgeCheck::askForPin(const QString& title) {
    asksForPin_ = true;
    showStep(newKeyboard({.title = title,
                          .secret = true,
                          .done = [this](const QString& pin) { check(pin); },
                          .cancelled = outcomes_.cancelled}));
}

void BadgeCheck::check(const QString& pin) {
    patience_.start(kPatience);
    countdown_.stop();
    const StaffCheck answer = staff_.check(badge_, pin);
    if (answer.result == StaffCheck::Result::Accepted) {
        outcomes_.accepted(answer.name);
    } else if (answer.result == StaffCheck::Result::NeedsPin) {
        askForPin(tr("Your PIN"));
    } else if (answer.wait > 0s) {
        showWait();
    } else if (pin.isEmpty()) {
        askForBadge(tr("That badge is not known here. Scan your staff badge."));
    } else {
        askForPin(tr("Wrong PIN. Try again"));
    }
}

void BadgeCheck::showWait() {
    const std::chrono::seconds left = staff_.wait();
    if (left == 0s) {
        askForBadge(tr("Scan your staff badge."));
        return;
    }
    asksForPin_ = false;
    showMessage("lock", tr("Try again in %1 s").arg(left.count()),
                tr("There were too many wrong badges or PINs."));
    countdown_.start(1s);
}

} // namespace pulseward
