#include "views/bedside/button_bar.h"

#include "models/bed.h"

#include <QBoxLayout>

namespace pulseward {
namespace {

constexpr int kPlaces = 6;
/// In the compact layout the cuff's button takes two of these, to have room for the pressure.
constexpr int kCompactPlaces = 5;

} // namespace

ButtonBar::ButtonBar(Bed& bed, SettingsStore& settings, std::function<void(PageId)> touched)
    : touched_(std::move(touched)), entries_{{PageId::Monitor, tr("Monitor"), "monitor"},
                                             {PageId::Limits, tr("Limits"), "limits"},
                                             {PageId::Trends, tr("Trends"), "trends"},
                                             {PageId::Calibration, tr("Calibration"), "calibration"},
                                             {PageId::Cuff, tr("Enter cuff"), "keypad"},
                                             {PageId::Alarms, tr("Alarms"), "alarms"},
                                             {PageId::Patient, tr("Patient"), "patient"},
                                             {PageId::Comparison, tr("Compare"), "compare"},
                                             {PageId::Display, tr("Display"), "display"},
                                             {PageId::Playback, tr("Playback"), "play"},
                                             {PageId::More, tr("More"), "more"}} {
    if (!bed.hasArterialLine()) {
        std::erase_if(entries_, [](const Entry& entry) { return entry.page == PageId::Comparison; });
    }
    for (Entry& entry : entries_) {
        entry.button = new Button(
            entry.label, [this, page = entry.page] { touched_(page); }, entry.icon);
        entry.button->setCheckable(true);
        entry.button->setParent(this);
    }
    if (bed.source().obeysCuff) {
        cuff_ = new CuffButton(bed, settings);
        cuff_->setParent(this);
    }
}

void ButtonBar::choose(PageId page) {
    chosen_ = page;
    bool inRow = false;
    for (const Entry& entry : entries_) {
        entry.button->setChecked(entry.page == page);
        inRow = inRow || (entry.page == page && !entry.button->isHidden());
    }
    entries_.back().button->setChecked(page == PageId::More || (!inRow && page != PageId::ArmRaise));
}

QWidget* ButtonBar::newMorePage() const {
    constexpr int kColumns = 3;
    auto* page = new QWidget;
    QBoxLayout* rows = newColumn();
    page->setLayout(rows);
    page->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    rows->addStretch();
    rows->addWidget(new Label(tr("More pages")));
    QBoxLayout* row = nullptr;
    for (const Entry& entry : entries_) {
        if (!entry.button->isHidden()) {
            continue;
        }
        if (row == nullptr || row->count() == kColumns) {
            row = newRow();
            rows->addLayout(row);
        }
        row->addWidget(new Button(
            entry.label, [this, id = entry.page] { touched_(id); }, entry.icon));
    }
    return page;
}

void ButtonBar::resizeEvent(QResizeEvent* /*event*/) {
    const bool compact = theme::isCompact(*this);
    const int places = compact ? kCompactPlaces : kPlaces;
    const int gap = gapOf(*this);
    const auto cells = [&](int first, int count) {
        const int left = (width() + gap) * first / places;
        return QRect(left, 0, (width() + gap) * (first + count) / places - gap - left, height());
    };
    int place = 0;
    if (cuff_ != nullptr) {
        place = compact ? 2 : 1;
        cuff_->setGeometry(cells(0, place));
    }
    for (const Entry& entry : entries_) {
        const bool shown = place < places - 1 || entry.page == PageId::More;
        entry.button->setGeometry(cells(shown ? place++ : 0, 1));
        entry.button->setVisible(shown);
    }
    choose(chosen_);
}

} // namespace pulseward
