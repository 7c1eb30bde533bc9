#include "views/review/panel_dock.h"

#include "views/review/desk_parts.h"

#include <QBoxLayout>
#include <QSplitter>
#include <QToolButton>

#include <algorithm>

namespace pulseward {
namespace {

constexpr QSize kButtonSize{72, 52};

} // namespace

PanelDock::PanelDock(QWidget* main)
    : main_(main), side_(new QWidget), splitter_(new QSplitter), rail_(new QVBoxLayout) {
    (new QVBoxLayout(side_))->setContentsMargins({});
    splitter_->addWidget(main);
    splitter_->addWidget(side_);
    splitter_->setChildrenCollapsible(false);
    splitter_->setHandleWidth(kDeskGap);
    // What does not fit is hidden by arrange(), and must not widen the window first.
    splitter_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    side_->hide();
    rail_->setSpacing(4);
    rail_->addStretch();
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(kDeskGap);
    row->addWidget(splitter_, 1);
    row->addLayout(rail_);
    connect(splitter_, &QSplitter::splitterMoved, this, [this] { panels_[shown_].width = side_->width(); });
}

int PanelDock::addPanel(const QString& title, const QString& icon, int width,
                        std::function<QWidget*()> make) {
    const int number = static_cast<int>(panels_.size());
    auto* button = new QToolButton;
    button->setText(title);
    button->setAccessibleName(title);
    button->setIcon(deskIcon(icon));
    button->setIconSize({20, 20});
    button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
    button->setCheckable(true);
    button->setMinimumSize(kButtonSize.width(), kButtonSize.height() * 3 / 4);
    button->setMaximumSize(kButtonSize);
    button->setStyleSheet(QString("QToolButton { padding: 4px 0 0 0; font-size: 11px; }"
                                  "QToolButton:!checked:!hover { background: %1; }")
                              .arg(theme::kPanel.name()));
    button->setShortcut(QKeySequence(QString("Ctrl+%1").arg(number + 1)));
    button->setToolTip(button->shortcut().toString(QKeySequence::NativeText));
    connect(button, &QToolButton::clicked, this, [this, number] {
        showPanel(shown_ == number ? kNone : number);
        (shown_ == kNone ? main_ : panels_[number].widget)->setFocus();
    });
    rail_->insertWidget(number, button);
    panels_.append({button, width, std::move(make)});
    return number;
}

void PanelDock::showPanel(int number) {
    shown_ = number;
    for (int i = 0; Panel & panel : panels_) {
        panel.button->setChecked(i++ == number);
        if (panel.widget != nullptr && !panel.button->isChecked()) {
            panel.widget->hide();
        }
    }
    side_->setVisible(number != kNone);
    if (number != kNone) {
        Panel& panel = panels_[number];
        if (panel.widget == nullptr) {
            panel.widget = panel.make();
            side_->layout()->addWidget(panel.widget);
        }
        panel.widget->show();
    }
    arrange();
}

void PanelDock::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void PanelDock::arrange() {
    const int room = width() - kButtonSize.width() - 2 * kDeskGap;
    const int most = room - main_->minimumSizeHint().width();
    main_->setVisible(shown_ == kNone || side_->minimumSizeHint().width() <= most);
    if (shown_ != kNone) {
        const int side = std::min({panels_[shown_].width, most, room / 2});
        splitter_->setSizes({room - side, side});
    }
}

} // namespace pulseward
