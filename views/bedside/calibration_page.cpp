#include "views/bedside/calibration_tabs.h"
#include "views/bedside/choice_page.h"
#include "views/bedside/cuff_words.h"

namespace pulseward {
namespace {

/// The ways to calibrate. Those that the source has no sensor for are left out.
class MeasureTab : public Page {
    Q_DECLARE_TR_FUNCTIONS(MeasureTab)

public:
    MeasureTab(const PageContext& context, const std::function<void()>& started)
        : Page(context.bed, context.settings, 250ms) {
        QBoxLayout* page = newColumn();
        setLayout(page);
        if (bed().source().obeysCuff) {
            for (const auto& [kind, purpose] :
                 {std::pair(CycleKind::Full, tr("Inflates until the pulse vanishes")),
                  std::pair(CycleKind::Intermediate, tr("Gentler: stops just past the mean")),
                  std::pair(CycleKind::Deflation, tr("Slower: measures on the way down"))}) {
                starts_.append(new Button(CuffWords::name(kind), [this, started, request = StartCuff{kind}] {
                    bed().ask(request);
                    started();
                }));
                QBoxLayout* row = newRow();
                page->addLayout(row);
                row->addWidget(starts_.last(), 1);
                row->addWidget(new Label(purpose), 1);
            }
        }
        QBoxLayout* others = newRow();
        page->addLayout(others);
        others->addWidget(new Button(
            tr("Enter cuff"), [open = context.open] { open(PageId::Cuff); }, "keypad"));
        others->addWidget(armRaise_ = new Button(
                              tr("Arm raise"), [open = context.open] { open(PageId::ArmRaise); }, "arm"));
        others->addWidget(stop_);
        stop_->setVisible(bed().source().obeysCuff);
        page->addStretch();
    }

private:
    void refresh() override {
        const CuffStatus& cuff = bed().status().cuff;
        for (Button* start : std::as_const(starts_)) {
            start->setEnabled(isLive(bed()) && !isCycling(cuff));
        }
        stop_->setEnabled(cuff.automatic && !bed().hasEnded());
        armRaise_->setVisible(bed().status().arm.available);
    }

    QList<Button*> starts_;
    Button* armRaise_ = nullptr;
    Button* stop_ = new Button(
        tr("Stop automatic"), [this] { bed().ask(StopCuff{}); }, "stop");
};

class OptionsTab : public ChoicePage {
    Q_DECLARE_TR_FUNCTIONS(OptionsTab)

public:
    explicit OptionsTab(const PageContext& context) : ChoicePage(context) {
        addChoice(
            column(), tr("Diastolic formula"),
            [](Settings& all) -> auto& { return all.cuff.diastolicFormula; },
            std::array{DiastolicFormula::Geometric, DiastolicFormula::HeartRate},
            [](DiastolicFormula formula) {
                return formula == DiastolicFormula::Geometric ? tr("MAP² / SYS") : tr("By heart rate");
            });
        addChoice(
            column(), tr("Match devices that measure on deflation, which read a lower mean"),
            [](Settings& all) -> auto& { return all.cuff.matchDeflationDevices; }, std::array{false, true},
            [](bool match) { return match ? tr("Match") : tr("Do not match"); });
        column().addWidget(new Label(tr("Both apply from the next cycle.")));
        column().addStretch();
    }
};

class CalibrationPage : public Page {
    Q_DECLARE_TR_FUNCTIONS(CalibrationPage)

public:
    explicit CalibrationPage(const PageContext& context)
        : Page(context.bed, context.settings, 250ms), context_(context) {
        tabs_->add(tr("Cycle"), [this] { draw({}); });
        tabs_->add(tr("History"),
                   [this] { openTab(1, newHistoryTab(context_, [this](Instant end) { draw(end); })); });
        tabs_->add(tr("Measure"), [this] { measure(); });
        tabs_->add(tr("Options"), [this] { openTab(3, new OptionsTab(context_)); });
        setLayout(page_);
        page_->addWidget(tabs_);
        page_->addWidget(outlook_);
        bed().cuffCycles().empty() && !isCycling(bed().status().cuff) ? measure() : draw({});
    }

private:
    void draw(std::optional<Instant> end) { openTab(0, newCycleTab(context_, end)); }
    void measure() {
        openTab(2, new MeasureTab(context_, [this] { draw({}); }));
    }

    void openTab(int index, QWidget* tab) {
        if (tab_ != nullptr) {
            tab_->hide();
            tab_->deleteLater();
        }
        tab_ = tab;
        tabs_->choose(index);
        page_->addWidget(tab, 1);
        rescale(*this);
    }

    void refresh() override { outlook_->setText(CuffWords(bed(), format()).outlook()); }

    PageContext context_;
    QBoxLayout* page_ = newColumn();
    ButtonRow* tabs_ = new ButtonRow;
    Label* outlook_ = new Label;
    QWidget* tab_ = nullptr;
};

} // namespace

QWidget* newCalibrationPage(const PageContext& context) {
    return new CalibrationPage(context);
}

} // namespace pulseward
