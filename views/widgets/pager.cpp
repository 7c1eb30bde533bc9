#include "views/widgets/pager.h"

#include <QBoxLayout>

namespace pulseward {

Pager::Pager(QString whenEmpty, const std::function<void()>& turned)
    : whenEmpty_(std::move(whenEmpty)), previous_(new Button(
                                            tr("Previous"),
                                            [this, turned] {
                                                --sheet_;
                                                turned();
                                            },
                                            "up")),
      next_(new Button(
          tr("Next"),
          [this, turned] {
              ++sheet_;
              turned();
          },
          "down")) {
    position_->setAlignment(Qt::AlignCenter);
    QBoxLayout* row = newRow();
    setLayout(row);
    row->addWidget(previous_, 1);
    row->addWidget(position_, 1);
    row->addWidget(next_, 1);
}

Pager::Sheet Pager::fit(int total, int rows) {
    sheet_ = std::clamp(sheet_, 0, std::max(0, total - 1) / rows);
    const int first = sheet_ * rows;
    const int count = std::min(rows, total - first);
    previous_->setEnabled(sheet_ > 0);
    next_->setEnabled(first + count < total);
    position_->setText(total == 0 ? whenEmpty_
                                  : tr("%1–%2 of %3").arg(first + 1).arg(first + count).arg(total));
    return {first, count};
}

} // namespace pulseward
