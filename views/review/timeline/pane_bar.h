#pragma once

#include "views/review/timeline/pane.h"

class QHBoxLayout;
class QMenu;
class QToolButton;

namespace pulseward {

/// The row of buttons above a pane.
class PaneBar : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(PaneBar)

public:
    /// It begins with a menu of the pane's rows, under that title.
    PaneBar(TimelinePane& pane, const QString& title);

    /// `name` is for screen readers, and with `keys` for the tool tip.
    QToolButton* addButton(const QString& text, const QString& name, const QString& keys,
                           const std::function<void()>& action);
    /// `fill` makes the menu's entries each time that it opens.
    QToolButton* addMenu(const QString& name, const std::function<void(QMenu&)>& fill);
    /// Takes the room that is left over.
    void addFiller(QWidget* filler);
    /// A button for each length of span, and one for the whole stay.
    void addLengths(std::initializer_list<Duration> lengths, const std::function<void(Duration)>& show);
    /// Marks the length that is in force, and hides those that are longer than the stay.
    void showLength(Duration stayLength);

protected:
    /// A narrow bar leaves out what the wheel and the keys can do too.
    void resizeEvent(QResizeEvent* event) override;

private:
    TimelinePane& pane_;
    QString title_;
    QHBoxLayout* row_;
    QList<std::pair<Duration, QToolButton*>> lengths_;
    QToolButton* whole_ = nullptr;
    Duration stayLength_{};
};

} // namespace pulseward
