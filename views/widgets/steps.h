#pragma once

#include <QWidget>

#include <functional>

namespace pulseward {

/// Shows one step of a task at a time, in all of its space.
class Steps : public QWidget {
protected:
    struct Answer {
        QString label;
        std::function<void()> action;
        QString icon{};
    };

    /// Takes the step. The one before is deleted once its slots have returned.
    void showStep(QWidget* step);
    /// A step that is words under an icon, and a button for each answer.
    void showMessage(const QString& icon, const QString& headline, const QString& detail,
                     const std::vector<Answer>& answers = {});

    void resizeEvent(QResizeEvent* event) override;

private:
    QWidget* step_ = nullptr;
};

} // namespace pulseward
