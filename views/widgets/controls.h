#pragma once

// The parts that pages are made of. All take their size from the window's scale and show plain text only.

#include "views/widgets/theme.h"

#include <QAbstractButton>
#include <QCoreApplication>
#include <QLabel>

#include <functional>

class QBoxLayout;

namespace pulseward {

/// The space between neighbouring parts.
int gapOf(const QWidget& widget);
/// Fits all that is in `root` to the window's scale. Call it when the window is resized.
void rescale(QWidget& root);

QBoxLayout* newRow();
QBoxLayout* newColumn();
/// A row that becomes a column in the compact layout.
QBoxLayout* newFoldingRow();
/// A column that becomes a row in the compact layout.
QBoxLayout* newFoldingColumn();

/// Paints all of an opaque widget as a rounded card on the background.
void drawCard(QPainter& painter, const QWidget& widget, const QColor& fill);
/// Outlines that card.
void drawFrame(QPainter& painter, const QWidget& widget, const QColor& colour);
/// `name` is that of a file in resources/icons.
void drawIcon(QPainter& painter, const QRect& box, const QString& name, const QColor& colour);
/// One line, cut short with an ellipsis if it does not fit. Returns the width it took.
int drawLine(QPainter& painter, const QRect& box, Qt::Alignment alignment, const QString& text);
/// The font, made smaller if that is needed for the text to fit.
QFont fitted(QFont font, const QString& text, double width);

class Label : public QLabel {
public:
    explicit Label(const QString& text = {}, const QColor& colour = theme::kMutedText);

    void setColour(const QColor& colour);
};

/// A button that is white while it is checked.
class Button : public QAbstractButton {
public:
    /// `icon` names a file in resources/icons.
    Button(const QString& text, const std::function<void()>& action, const QString& icon = {});

    void setLabel(const QString& text, const QString& icon = {});
    /// A second line, such as a countdown. It takes the icon's place.
    void setDetail(const QString& detail);
    /// Gives it the colours of the alarm that it answers.
    void setAlarm(std::optional<Priority> priority);
    /// Leaves the text to screen readers.
    void showIconOnly() { iconOnly_ = true; }
    /// So that a row of buttons of unequal width looks alike.
    void keepIconAbove() { iconAbove_ = true; }
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    /// Paints the card, and leaves the pen in the colour for what stands on it.
    void drawFace(QPainter& painter) const;
    const QString& iconName() const { return icon_; }
    /// Only the action changes whether it is checked, so it always shows what is in force.
    void nextCheckState() override {}

private:
    void drawWithDetail(QPainter& painter) const;

    QString icon_;
    std::optional<Priority> alarm_;
    bool iconOnly_ = false;
    bool iconAbove_ = false;
};

/// Buttons of equal width, of which one may be chosen. Those that do not fit are behind a last button,
/// "More".
class ButtonRow : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ButtonRow)

public:
    ButtonRow();

    Button* add(const QString& text, const std::function<void()>& action, const QString& icon = {});
    /// Checks this button alone and brings it into view. Any other index checks none.
    void choose(std::ptrdiff_t index);
    QSize sizeHint() const override;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    int places() const;
    void showChosen();
    void arrange();

    QList<Button*> buttons_;
    Button* more_;
    std::ptrdiff_t chosen_ = -1;
    int first_ = 0;
};

} // namespace pulseward
