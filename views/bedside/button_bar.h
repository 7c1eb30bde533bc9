#pragma once

#include "views/bedside/cuff_controls.h"
#include "views/bedside/pages.h"

namespace pulseward {

/// The bottom row: the alarms' and the cuff's buttons, the pages most used, More for the rest, and Lock.
class ButtonBar : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ButtonBar)

public:
    ButtonBar(Bed& bed, SettingsStore& settings, std::function<void(PageId)> touched);

    /// Checks the page's button, or More if the row has none for it.
    void choose(PageId page);
    /// A page with a button for each page that the row does not show.
    QWidget* newMorePage() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Entry {
        PageId page;
        QString label;
        QString icon;
        Button* button = nullptr;
    };

    Button* buttonOf(PageId page) const;
    void arrange();

    std::function<void(PageId)> touched_;
    /// The most used first.
    std::vector<Entry> entries_;
    Button* acknowledge_;
    Button* pauseAudio_;
    CuffButton* cuff_ = nullptr;
    PageId chosen_ = PageId::Monitor;
};

} // namespace pulseward
