#include "views/bedside/patient_view.h"

#include "devices/scanner/scanners.h"
#include "models/bed_space.h"
#include "models/staff.h"
#include "views/bedside/badge_check.h"
#include "views/bedside/bands.h"

namespace pulseward {

PatientView::PatientView(BedSpace& space, SettingsStore& settings, Staff& staff, Scanners& scanners,
                         std::function<void(const QString&)> unlocked)
    : space_(space), bed_(space.bed()), staff_(staff), scanners_(scanners), unlocked_(std::move(unlocked)),
      alarmBar_(bed_, settings, AlarmBar::Reader::Patient),
      switchedOff_(bed_.hasSound(), settings, [this] { arrange(); }), face_(bed_), call_(bed_),
      stopCuff_(bed_), unlock_(
                           tr("Unlock"), [this] { unlockTouched(); }, "unlock") {
    for (QWidget* part : std::initializer_list<QWidget*>{&alarmBar_, &switchedOff_, &face_, &notice_, &call_,
                                                         &stopCuff_, &unlock_}) {
        part->setParent(this);
    }
    notice_.setAlignment(Qt::AlignCenter);
    connect(&stopCuff_, &QAbstractButton::toggled, this, &PatientView::arrange);
    connect(&scanners, &Scanners::scanned, this, &PatientView::scanned);
}

void PatientView::resizeEvent(QResizeEvent* /*event*/) {
    rescale(*this);
    notice_.setFont(theme::font(*this, 15));
    arrange();
}

void PatientView::unlockTouched() {
    if (check_ != nullptr) {
        closeCheck();
    } else if (space_.isDemo() || staff_.names().isEmpty()) {
        unlocked_({});
    } else {
        openCheck();
    }
}

void PatientView::scanned(const QString& text) {
    // Wristbands and medicines are scanned at a bedside all day, and ask nothing of this screen.
    if (isVisible() && check_ == nullptr && !staff_.names().isEmpty() &&
        badgeIn(text, bedsideBadges(space_, staff_, scanners_))) {
        openCheck();
        check_->offer(text);
    }
}

void PatientView::openCheck() {
    check_ = new BadgeCheck(bedsideBadges(space_, staff_, scanners_), {[this](const QString& name) {
                                                                           closeCheck();
                                                                           unlocked_(name);
                                                                       },
                                                                       [this] { closeCheck(); }});
    check_->setParent(this);
    unlock_.setLabel(tr("Stay locked"), "lock");
    arrange();
    check_->show();
}

void PatientView::closeCheck() {
    setFocus();
    check_->hide();
    std::exchange(check_, nullptr)->deleteLater();
    unlock_.setLabel(tr("Unlock"), "unlock");
    arrange();
}

void PatientView::arrange() {
    const bool compact = theme::isCompact(*this);
    const bool checks = check_ != nullptr;
    const int gap = gapOf(*this) * (compact ? 1 : 2);
    QRect space = rect().adjusted(gap, gap, -gap, -gap / 2);
    notice_.setGeometry(cutBottom(space, std::max(16, theme::scaled(*this, 24)), gap / 2));
    alarmBar_.setGeometry(cutTop(space, touchHeight(*this, checks ? 64 : 88), gap));
    switchedOff_.setVisible(switchedOff_.isNeeded());
    if (switchedOff_.isNeeded()) {
        switchedOff_.setGeometry(cutTop(space, theme::scaled(*this, 32), gap));
    }

    QRect row = cutBottom(space, touchHeight(*this, checks ? 72 : 140), gap);
    const int side = row.width() * (compact ? 27 : 22) / 100;
    unlock_.setGeometry(row.adjusted(row.width() - side, 0, 0, 0));
    row.setRight(row.right() - side - gap);
    stopCuff_.setVisible(stopCuff_.isChecked());
    if (stopCuff_.isChecked()) {
        stopCuff_.setGeometry(row.adjusted(row.width() - side, 0, 0, 0));
        row.setRight(row.right() - side - gap);
    }
    call_.setGeometry(row);

    face_.setGeometry(space);
    face_.setVisible(!checks);
    if (checks) {
        const int margin = std::max(0, space.width() - theme::scaled(*this, 1000)) / 2;
        check_->setGeometry(space.adjusted(margin, 0, -margin, 0));
    }
}

} // namespace pulseward
