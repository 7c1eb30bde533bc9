#include "views/bedside/button_bar.h"

#include "models/bed.h"
#include "views/bedside/alarm_controls.h"

#include <QBoxLayout>

#include <numeric>

namespace pulseward {
namespace {

constexpr std::size_t kPlaces = 9;

/// Shares of the row's width. The cuff's button needs room for its phase and pressure.
struct Shares {
    int alarm;
    int cuff;
    int page;
};
constexpr Shares kShares{11, 12, 9};
constexpr Shares kCompactShares{80, 104, 53};

} // namespace

ButtonBar::ButtonBar(Bed& bed, SettingsStore& settings, std::function<void(PageId)> touched)
    : touched_(std::move(touched)), entries_{{PageId::Monitor, tr("Monitor"), "monitor"},
                                             {PageId::Limits, tr("Limits"), "limits"},
                                             {PageId::FingerCuff, tr("Finger cuff"), "finger"},
                                             {PageId::Tonometer, tr("Tonometer"), "tonometer"},
                                             {PageId::Trends, tr("Trends"), "trends"},
                                             {PageId::Calibration, tr("Calibration"), "calibration"},
                                             {PageId::Patient, tr("Patient"), "patient"},
                                             {PageId::Sensors, tr("Sensors"), "sensor"},
                                             {PageId::Cuff, tr("Enter cuff"), "keypad"},
                                             {PageId::PressureSources, tr("BP source"), "sources"},
                                             {PageId::Alarms, tr("Alarms"), "alarms"},
                                             {PageId::AlarmSetup, tr("Alarm setup"), "sound"},
                                             {PageId::Notes, tr("Notes"), "notes"},
                                             {PageId::Log, tr("Log"), "history"},
                                             {PageId::News2, tr("NEWS2"), "score"},
                                             {PageId::Posture, tr("Posture"), "standing"},
                                             {PageId::Comparison, tr("Compare"), "compare"},
                                             {PageId::Display, tr("Display"), "display"},
                                             {PageId::Playback, tr("Playback"), "play"},
                                             {PageId::Scenarios, tr("Scenarios"), "scenarios"},
                                             {PageId::Staff, tr("Staff"), "badge"},
                                             {PageId::Storage, tr("Storage"), "folder"},
                                             {PageId::Lock, tr("Lock"), "lock"},
                                             {PageId::More, tr("More"), "more"}},
      acknowledge_(new AcknowledgeButton(bed)), pauseAudio_(new AudioPauseButton(bed)) {
    acknowledge_->setParent(this);
    pauseAudio_->setParent(this);
    const bool hasFinger = findRole(bed.source().channels, Role::FingerLight).has_value();
    const bool hasWrist = findRole(bed.source().channels, Role::Detector).has_value();
    std::erase_if(entries_, [&](const Entry& entry) {
        return (entry.page == PageId::FingerCuff && !hasFinger) ||
               (entry.page == PageId::Tonometer && !hasWrist) ||
               (entry.page == PageId::PressureSources && !hasFinger && !hasWrist) ||
               (entry.page == PageId::Comparison && !bed.hasArterialLine()) ||
               (entry.page == PageId::Scenarios && bed.source().origin != Origin::Simulated) ||
               (entry.page == PageId::Playback && bed.source().origin == Origin::Live);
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
    bool isUnderMore = false;
    for (const Entry& entry : entries_) {
        entry.button->setChecked(entry.page == page);
        isUnderMore =
            isUnderMore || (entry.page == page && page != PageId::Monitor && entry.button->isHidden());
    }
    buttonOf(PageId::More)->setChecked(page == PageId::More || isUnderMore);
}

QWidget* ButtonBar::newMorePage() const {
    // A compact screen has room for five rows.
    constexpr int kMostRows = 5;
    const auto hidden =
        std::ranges::count_if(entries_, [](const Entry& entry) { return entry.button->isHidden(); });
    const auto columns = std::max<std::ptrdiff_t>(4, (hidden + kMostRows - 1) / kMostRows);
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
        if (row == nullptr || row->count() == columns) {
            row = newRow();
            rows->addLayout(row);
        }
        row->addWidget(new Button(
            entry.label, [touched = touched_, id = entry.page] { touched(id); }, entry.icon));
    }
    return page;
}

Button* ButtonBar::buttonOf(PageId page) const {
    return std::ranges::find(entries_, page, &Entry::page)->button;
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
    // The compact row has one place for More and for Monitor, the way back, and none for Lock beside a
    // cuff's.
    std::vector<Button*> last{
        buttonOf(compact && chosen_ != PageId::Monitor ? PageId::Monitor : PageId::More)};
    if (!compact) {
        last.push_back(buttonOf(PageId::Lock));
    } else if (cuff_ == nullptr) {
        last.insert(last.begin(), buttonOf(PageId::Lock));
    }
    for (const Entry& entry : entries_) {
        const bool fits = !compact && row.size() + last.size() < kPlaces;
        if (fits) {
            row.emplace_back(entry.button, shares.page);
        }
        entry.button->setVisible(fits || std::ranges::count(last, entry.button) > 0);
    }
    for (Button* button : last) {
        row.emplace_back(button, shares.page);
    }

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
