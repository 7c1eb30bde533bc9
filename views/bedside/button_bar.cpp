#include "views/bedside/button_bar.h"

#include "models/bed.h"
#include "views/bedside/alarm_controls.h"

#include <QBoxLayout>

#include <numeric>

namespace pulseward {
namespace {

constexpr std::size_t kPlaces = 8;
constexpr std::size_t kCompactPlaces = 4;

/// Shares of the row's width. The cuff's button needs room for its phase and pressure.
struct Shares {
    int alarm;
    int cuff;
    int page;
};
constexpr Shares kShares{11, 12, 9};
constexpr Shares kCompactShares{80, 104, 53};

} // namespace

ButtonBar::ButtonBar(Bed& bed, SettingsStore& settings, bool offersScenarios,
                     std::function<void(PageId)> touched)
    : touched_(std::move(touched)), entries_{{PageId::Monitor, tr("Monitor"), "monitor"},
                                             {PageId::Limits, tr("Limits"), "limits"},
                                             {PageId::Trends, tr("Trends"), "trends"},
                                             {PageId::Calibration, tr("Calibration"), "calibration"},
                                             {PageId::Cuff, tr("Enter cuff"), "keypad"},
                                             {PageId::Alarms, tr("Alarms"), "alarms"},
                                             {PageId::AlarmSetup, tr("Alarm setup"), "sound"},
                                             {PageId::News2, tr("NEWS2"), "score"},
                                             {PageId::Posture, tr("Posture"), "standing"},
                                             {PageId::Patient, tr("Patient"), "patient"},
                                             {PageId::Comparison, tr("Compare"), "compare"},
                                             {PageId::Display, tr("Display"), "display"},
                                             {PageId::Playback, tr("Playback"), "play"},
                                             {PageId::Scenarios, tr("Scenarios"), "scenarios"},
                                             {PageId::More, tr("More"), "more"}},
      acknowledge_(new AcknowledgeButton(bed)), pauseAudio_(new AudioPauseButton(bed)) {
    acknowledge_->setParent(this);
    pauseAudio_->setParent(this);
    std::erase_if(entries_, [&](const Entry& entry) {
        return (entry.page == PageId::Comparison && !bed.hasArterialLine()) ||
               (entry.page == PageId::Scenarios && !offersScenarios);
    });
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
    arrange();
    bool inRow = false;
    for (const Entry& entry : entries_) {
        entry.button->setChecked(entry.page == page);
        inRow = inRow || (entry.page == page && !entry.button->isHidden());
    }
    entries_.back().button->setChecked(page == PageId::More ||
                                       (!inRow && page != PageId::Monitor && page != PageId::ArmRaise));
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
        if (!entry.button->isHidden() || entry.page == PageId::More) {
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
    choose(chosen_);
}

void ButtonBar::arrange() {
    const bool compact = theme::isCompact(*this);
    const Shares shares = compact ? kCompactShares : kShares;
    std::vector<std::pair<Button*, int>> row{{acknowledge_, shares.alarm}, {pauseAudio_, shares.alarm}};
    if (cuff_ != nullptr) {
        row.emplace_back(cuff_, shares.cuff);
    }
    // The compact row has one place for More and for Monitor, the way back.
    const Entry& last = compact && chosen_ != PageId::Monitor ? entries_.front() : entries_.back();
    for (const Entry& entry : entries_) {
        const bool sharesLastPlace = entry.page == PageId::More || (compact && entry.page == PageId::Monitor);
        const bool fits = !sharesLastPlace && row.size() + 1 < (compact ? kCompactPlaces : kPlaces);
        if (fits) {
            row.emplace_back(entry.button, shares.page);
        }
        entry.button->setVisible(fits || &entry == &last);
    }
    row.emplace_back(last.button, shares.page);

    const int gap = gapOf(*this);
    const int all =
        std::accumulate(row.begin(), row.end(), 0, [](int sum, const auto& one) { return sum + one.second; });
    int before = 0;
    for (const auto& [button, share] : row) {
        const int left = (width() + gap) * before / all;
        before += share;
        button->keepIconAbove();
        button->setGeometry(left, 0, (width() + gap) * before / all - gap - left, height());
    }
}

} // namespace pulseward
