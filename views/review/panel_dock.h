#pragma once

#include <QCoreApplication>
#include <QWidget>

#include <functional>

class QBoxLayout;
class QSplitter;
class QToolButton;

namespace pulseward {

/// A main widget, at most one panel beside it, and a rail of buttons that choose the panel.
class PanelDock : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(PanelDock)

public:
    static constexpr int kNone = -1;

    explicit PanelDock(QWidget* main);

    /// `make` is called when the panel is first shown. `width` is in pixels. Returns the panel's number.
    int addPanel(const QString& title, const QString& icon, int width, std::function<QWidget*()> make);
    void showPanel(int number);
    int shownPanel() const { return shown_; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Panel {
        QToolButton* button;
        int width;
        std::function<QWidget*()> make;
        QWidget* widget = nullptr;
    };

    void arrange();

    QWidget* main_;
    QWidget* side_;
    QSplitter* splitter_;
    QBoxLayout* rail_;
    QList<Panel> panels_;
    int shown_ = kNone;
};

} // namespace pulseward
