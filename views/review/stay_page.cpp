#include "views/review/stay_page.h"

#include "devices/file_error.h"
#include "models/storage/stay_writer.h"
#include "views/review/desk_parts.h"
#include "views/review/export_dialog.h"
#include "views/review/notes_panel.h"
#include "views/review/panel_dock.h"
#include "views/review/timeline.h"
#include "views/review/what_if_panel.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QTimer>

namespace pulseward {
namespace {

constexpr auto kRefreshEvery = 2s;
/// In a narrower window, the timeline has it all at first.
constexpr int kPanelAtFirstWidth = 1100;

} // namespace

StayPage::StayPage(Desk& desk, RecordRequest request, std::shared_ptr<ScratchStay> scratch, QWidget* parent)
    : QWidget(parent), desk_(desk), request_(std::move(request)), scratch_(std::move(scratch)),
      review_(scratch_ ? scratch_->path() : request_.path), body_(std::make_unique<QWidget>()) {
    // A painter may be what finds the damage, and nothing can be shown from there.
    connect(&review_, &Review::failed, this, &StayPage::failed, Qt::QueuedConnection);
    auto* page = new QVBoxLayout(body_.get());
    page->setContentsMargins({});
    page->setSpacing(kDeskGap);
    page->addLayout(newHeader());
    auto* timeline = new Timeline(review_, desk_.settings);
    dock_ = new PanelDock(timeline);
    page->addWidget(dock_, 1);
    setLayout(new QVBoxLayout);
    layout()->setContentsMargins({});
    layout()->addWidget(body_.get());
    setFocusProxy(timeline);
    addPanels();
    showInfo();

    connect(&review_, &Review::stayChanged, this, &StayPage::showInfo);
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, [this] { review_.guarded([this] { review_.refresh(); }); });
    timer->start(kRefreshEvery);
}

StayPage::~StayPage() = default;

QBoxLayout* StayPage::newHeader() {
    title_ = new LineLabel(theme::font(18, QFont::DemiBold), theme::kText);
    summary_ = new LineLabel(theme::font(12), theme::kMutedText);
    origin_ = new Label({}, theme::kText);
    origin_->setWordWrap(false);
    origin_->setStyleSheet(
        QString("border: 1px solid %1; border-radius: 7px; padding: 4px 6px; font-weight: 600;")
            .arg(theme::kMutedText.name()));
    auto* names = new QVBoxLayout;
    names->setSpacing(0);
    names->addWidget(title_);
    names->addWidget(summary_);
    QPushButton* back = newDeskButton(
        tr("Back"), [this] { emit backWanted(); }, "back");
    back->setShortcut(QKeySequence::Back);
    QPushButton* exporter = newMainButton(tr("Export…"), [this] {
        review_.guarded([this] { showExportDialog(body_.get(), review_, request_.path); });
    });
    exporter->setShortcut(Qt::CTRL | Qt::Key_E);

    auto* header = new QHBoxLayout;
    header->setSpacing(kDeskGap);
    header->addWidget(back);
    header->addSpacing(kDeskGap / 2);
    header->addLayout(names, 1);
    header->addWidget(origin_, 0, Qt::AlignVCenter);
    header->addWidget(newResearchNotice());
    if (scratch_) {
        QPushButton* keeper = newDeskButton(tr("Keep"), [this] { keep(); });
        keeper->setToolTip(tr("Keeps this analysis in the list of stays"));
        header->addWidget(newDeskButton(tr("Cuff file…"), [this] { emit cuffFileWanted(); }));
        header->addWidget(keeper);
    }
    header->addWidget(exporter);
    return header;
}

void StayPage::addPanels() {
    const auto add = [this](const QString& title, const QString& icon, int width, auto make) {
        return dock_->addPanel(title, icon, width, [this, make] { return make(review_, desk_.settings); });
    };
    const int alarms = add(tr("Alarms"), "alarms", 360, newAlarmsPanel);
    add(tr("Vitals"), "table", 660, newVitalsPanel);
    notesNumber_ = dock_->addPanel(tr("Notes"), "note", 360, [this] {
        notes_ =
            new NotesPanel(review_, desk_.settings, desk_.author, [this](const Note& note) { store(note); });
        if (scratch_) {
            notes_->setRemark(tr("Adding a note keeps this recording in the list of stays."));
        }
        return notes_;
    });
    add(tr("Log"), "badge", 360, newLogPanel);
    add(tr("Calibration"), "cuff", 420, newCalibrationPanel);
    add(tr("Arterial"), "compare", 500, newComparisonPanel);
    const int whatIf = add(tr("What if"), "limits", 400, newWhatIfPanel);

    if (window()->width() >= kPanelAtFirstWidth) {
        dock_->showPanel(alarms);
    }
    connect(&review_, &Review::chosenAlarmChanged, this, [this, alarms, whatIf] {
        if (review_.chosenAlarm() && dock_->shownPanel() != whatIf && dock_->shownPanel() != alarms) {
            dock_->showPanel(alarms);
        }
    });
}

void StayPage::showInfo() {
    const StayWords words(review_.stay().info());
    title_->setLine(words.title());
    summary_->setLine(words.summary());
    origin_->setText(words.origin());
    origin_->setVisible(!words.origin().isEmpty());
}

bool StayPage::hasDraft() const {
    return notes_ != nullptr && notes_->hasDraft();
}

void StayPage::takeOverFrom(const StayPage& other) {
    review_.chooseAlarm(other.review_.chosenAlarm());
    review_.setOverview(other.review_.overview());
    review_.setDetail(other.review_.detail());
    if (other.hasDraft()) {
        dock_->showPanel(notesNumber_);
        notes_->takeDraftFrom(*other.notes_);
    }
    dock_->showPanel(other.dock_->shownPanel());
}

QString StayPage::lastingPath() {
    if (scratch_ && keptPath_.isEmpty()) {
        keptPath_ = scratch_->keepIn(desk_.dataFolder);
    }
    return scratch_ ? keptPath_ : request_.path;
}

void StayPage::store(const Note& note) {
    addNoteTo(lastingPath(), note);
    desk_.author = note.author;
    if (scratch_) {
        emit kept(keptPath_);
    }
}

void StayPage::keep() {
    try {
        emit kept(lastingPath());
    } catch (const FileError& error) {
        emit failed(error.what());
    }
}

} // namespace pulseward
