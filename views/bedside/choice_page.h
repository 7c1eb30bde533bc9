#pragma once

#include "views/bedside/page.h"
#include "views/bedside/pages.h"
#include "views/widgets/controls.h"

#include <QBoxLayout>

namespace pulseward {

/// A page of settings that take effect at a touch.
class ChoicePage : public Page {
protected:
    explicit ChoicePage(const PageContext& context) : Page(context.bed, context.settings) {
        setLayout(column_);
    }

    QBoxLayout& column() const { return *column_; }

    /// `setting` is a member of Settings, or a function that returns a reference to one.
    template <typename Setting, typename Value, std::size_t Count, typename Naming>
    void addChoice(QBoxLayout& layout, const QString& caption, Setting setting,
                   const std::array<Value, Count>& values, Naming nameOf) {
        auto* row = new ButtonRow;
        for (const Value value : values) {
            row->add(nameOf(value), [this, setting, value] {
                Settings changed = settings().get();
                std::invoke(setting, changed) = value;
                settings().set(changed);
            });
        }
        refreshers_.emplace_back([this, row, setting, values] {
            Settings current = settings().get();
            row->choose(std::ranges::find(values, std::invoke(setting, current)) - values.begin());
        });
        QBoxLayout* choice = newColumn();
        choice->addWidget(new Label(caption));
        choice->addWidget(row);
        layout.addLayout(choice);
    }

private:
    void refresh() override {
        for (const auto& refreshChoice : refreshers_) {
            refreshChoice();
        }
    }

    QBoxLayout* column_ = newColumn();
    std::vector<std::function<void()>> refreshers_;
};

} // namespace pulseward
