#pragma once

#include "views/review/setting_words.h"

#include <QWidget>

class QAbstractButton;
class QBoxLayout;
class QComboBox;
class QGridLayout;
class QLineEdit;
class QStackedWidget;

namespace pulseward {

/// A box for each limit, delay and option. An empty one shows in grey what was set at the bed.
class WhatIfForm : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(WhatIfForm)

public:
    /// `entered` is called when Enter is pressed in a box.
    WhatIfForm(const Settings& settings, std::function<void()> edited, std::function<void()> entered);

    /// The setups that the changes will apply to. There must be at least one.
    void setSetups(std::vector<AlarmSetup> setups);
    void clear();

    struct Draft {
        SettingChanges changes{};
        /// Why they cannot be run; empty if they can.
        QString problem{};
        /// From when on, if the problem arises only with some of the setups.
        std::optional<Instant> problemFrom{};
    };
    Draft draft() const;

private:
    /// It has one of the two widgets.
    struct Box {
        AlarmSetting setting;
        int page = 0;
        QLineEdit* number = nullptr;
        QComboBox* choice = nullptr;

        bool isFilled() const;
    };

    QGridLayout& addPage(const QString& title);
    void addVitalsPage(const QString& title, std::initializer_list<AlarmSetting::Field> fields);
    void addOptionsPage();
    QWidget* addBox(AlarmSetting setting);
    void showEdit();

    SettingWords words_;
    std::function<void()> edited_;
    std::function<void()> entered_;
    std::vector<AlarmSetup> setups_;
    std::vector<Box> boxes_;
    std::vector<std::pair<QAbstractButton*, QString>> tabs_;
    QBoxLayout* tabRow_;
    QStackedWidget* pages_;
};

} // namespace pulseward
