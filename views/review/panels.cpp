#include "views/review/panels.h"

#include "views/review/desk_parts.h"

#include <QBoxLayout>

namespace pulseward {

StayPanel::StayPanel(Review& review, const Settings& settings)
    : review_(review), format_(settings), column_(new QVBoxLayout(this)) {
    column_->setContentsMargins({});
    column_->setSpacing(kDeskGap);
    connect(&review, &Review::stayChanged, this, &StayPanel::reloadIfShown);
}

void StayPanel::reloadIfShown() {
    if (isVisible()) {
        review_.guarded([this] { reload(); });
    }
}

void StayPanel::showEvent(QShowEvent* /*event*/) {
    reloadIfShown();
}

} // namespace pulseward
