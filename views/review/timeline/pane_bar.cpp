#include "views/review/timeline/pane_bar.h"

#include "views/widgets/theme.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QMenu>
#include <QToolButton>

namespace pulseward {
namespace {

constexpr int kGroupGap = 8;
/// The least widths at which the buttons for lengths, and those that zoom and pan, have room.
constexpr int kWidthForLengths = 640;
constexpr int kWidthForMoves = 480;
/// Longer than any stay.
constexpr Duration kWholeStay = 24h * 36500;

/// Leaves the arrow keys to the timeline.
class BarButton : public QToolButton {
    void keyPressEvent(QKeyEvent* event) override {
        event->key() == Qt::Key_Space ? QToolButton::keyPressEvent(event) : event->ignore();
    }
};

QString barStyle() {
    return QString("QToolButton { background: %1; color: %2; border: 1px solid %1; border-radius: 6px;"
                   "  font: 500 12px Inter; padding: 0 4px; margin: 0; min-width: 16px;"
                   "  min-height: 24px; max-height: 24px; }"
                   "QToolButton:hover, QToolButton:focus { border-color: %3; }"
                   "QToolButton:checked, QToolButton:pressed { background: %2; color: %4; }"
                   "QToolButton:disabled { background: %5; border-color: %5; color: %6; }"
                   "QToolButton::menu-indicator { image: none; width: 0; }"
                   "QMenu { background: %5; color: %2; border: 1px solid %1; font: 500 13px Inter; }"
                   "QMenu::item:selected { background: %1; }")
        .arg(theme::kButton.name(), theme::kText.name(), theme::kMutedText.name(), theme::kBackground.name(),
             theme::kPanel.name(), theme::kDisabledText.name());
}

} // namespace

PaneBar::PaneBar(TimelinePane& pane, const QString& title)
    : pane_(pane), title_(title), row_(new QHBoxLayout(this)) {
    setStyleSheet(barStyle());
    row_->setContentsMargins(8, 3, 10, 4);
    row_->setSpacing(3);
    addMenu(title, [this](QMenu& menu) {
        int index = 0;
        for (TimelinePane::Choice& choice : pane_.choices()) {
            QAction* action = menu.addAction(choice.name.replace('&', "&&"));
            action->setCheckable(true);
            action->setChecked(choice.shown);
            connect(action, &QAction::triggered, this, [this, index](bool on) { pane_.setShown(index, on); });
            ++index;
        }
    });
}

QToolButton* PaneBar::addButton(const QString& text, const QString& name, const QString& keys,
                                const std::function<void()>& action) {
    auto* button = new BarButton;
    button->setText(text);
    button->setAccessibleName(name);
    button->setToolTip(keys.isEmpty() ? name : tr("%1 (%2)").arg(name, keys));
    button->setFocusPolicy(Qt::TabFocus);
    if (action) {
        connect(button, &QToolButton::clicked, this, action);
    }
    row_->addWidget(button);
    return button;
}

QToolButton* PaneBar::addMenu(const QString& name, const std::function<void(QMenu&)>& fill) {
    QToolButton* button = addButton(name + " ▾", name, {}, {});
    auto* menu = new QMenu(button);
    connect(menu, &QMenu::aboutToShow, this, [menu, fill] {
        menu->clear();
        fill(*menu);
    });
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

void PaneBar::addFiller(QWidget* filler) {
    filler->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    row_->addSpacing(kGroupGap);
    row_->addWidget(filler, 1);
}

void PaneBar::addLengths(std::initializer_list<Duration> lengths, const std::function<void(Duration)>& show) {
    const auto add = [&](const QString& text, Duration length) {
        QToolButton* button =
            addButton(text, tr("%1: show %2").arg(title_, text), {}, [show, length] { show(length); });
        button->setCheckable(true);
        return button;
    };
    for (const Duration length : lengths) {
        lengths_.append({length, add(Formatter::duration(length), length)});
    }
    whole_ = add(tr("All"), kWholeStay);
    row_->addSpacing(kGroupGap);
}

void PaneBar::showLength(Duration stayLength) {
    stayLength_ = stayLength;
    const auto isShown = [this](Duration length) {
        return std::chrono::abs(pane_.span().length() - length) < 1ms;
    };
    for (const auto& [length, button] : std::as_const(lengths_)) {
        button->setVisible(length < stayLength && width() >= kWidthForLengths);
        button->setChecked(isShown(length));
    }
    whole_->setChecked(isShown(stayLength));
}

void PaneBar::resizeEvent(QResizeEvent* /*event*/) {
    showLength(stayLength_);
    for (QToolButton* button : findChildren<QToolButton*>()) {
        if (button->autoRepeat()) {
            button->setVisible(width() >= kWidthForMoves);
        }
    }
}

} // namespace pulseward
