#pragma once

// Small parts of the desk. None takes a user's text for markup or for a formula.

#include "views/widgets/controls.h"

#include <QTableView>

class QPushButton;

namespace pulseward {

/// The space between the desk's parts, in pixels.
constexpr int kDeskGap = 8;

/// `name` is that of a file in resources/icons. It is dark on a checked button.
QIcon deskIcon(const QString& name, const QColor& colour = theme::kText);
QPushButton* newDeskButton(const QString& text, const std::function<void()>& action,
                           const QString& icon = {});
/// A white one, for what the user has most likely come to do.
QPushButton* newMainButton(const QString& text, const std::function<void()>& action,
                           const QString& icon = {});
QLabel* newResearchNotice();
/// A tooltip that shows exactly this text.
QString literalTip(const QString& text);
/// One cell of text for the clipboard, which no spreadsheet takes for a formula or for several cells.
QString clipboardCell(const QString& text);

/// One line, cut short with an ellipsis where it does not fit.
class LineLabel : public Label {
public:
    LineLabel(const QFont& font, const QColor& colour);

    void setLine(const QString& text);

protected:
    void paintEvent(QPaintEvent* event) override;
};

/// A table of whole rows, which Ctrl+C copies under their headings.
class RowTable : public QTableView {
public:
    RowTable(const QString& name, int rowHeight);

    /// The selected rows, or all if none is.
    void copyRows() const;

protected:
    void keyPressEvent(QKeyEvent* event) override;
};

/// Warnings and errors. It is hidden while there are none.
class NoticeBar : public QFrame {
    Q_DECLARE_TR_FUNCTIONS(NoticeBar)

public:
    NoticeBar();

    /// One that is showing already is not repeated.
    void add(const QString& notice);
    void clear();

private:
    QStringList notices_;
    Label* text_ = new Label({}, theme::kText);
    QWidget* scroller_;
};

} // namespace pulseward
