#include "views/station/station_window.h"

#include "models/ward/map/floor_plan.h"
#include "models/ward/station.h"
#include "views/bedside/bands.h"
#include "views/station/alarm_strip.h"
#include "views/station/bed_detail.h"
#include "views/station/map_page.h"
#include "views/station/station_header.h"
#include "views/station/tile_grid.h"
#include "views/station/ward_alarm_bar.h"
#include "views/station/ward_alarms_page.h"
#include "views/widgets/language.h"
#include "views/widgets/pager.h"

#include <QBoxLayout>
#include <QIcon>

#include <algorithm>

namespace pulseward {

struct StationWindow::Parts {
    Parts(StationWindow& owner, const StationContext& given, const FloorPlan& plan, bool isIncludedPlan)
        : window(owner), context(given) {
        for (QWidget* part : std::initializer_list<QWidget*>{header, tabs, languageButton, bar, banner, strip,
                                                             grid->pager()}) {
            part->setParent(&root);
        }
        addTab(tr("Patients"), grid);
        addTab(tr("Map"), newMapPage(context, plan, isIncludedPlan, opener));
        addTab(tr("Alarms"), alarmsPage);
        addLanguagePage();

        banner->setAccessibleName(tr("Notice"));
        banner->setAlignment(Qt::AlignCenter);
        banner->setAutoFillBackground(true);
        QPalette colours = banner->palette();
        colours.setColor(QPalette::Window, theme::kText);
        banner->setPalette(colours);

        const Station* station = &context.station;
        connect(station, &Station::alarmsChanged, &root, [this] { arrange(); });
        connect(station, &Station::linkChanged, &root, [this] { arrange(); });
        connect(station, &Station::bedsChanged, &root, [this] {
            grid->arrange();
            if (detail != nullptr && context.station.bed(openBed) == nullptr) {
                showTab(tab);
            }
            arrange();
        });
        showTab(grid);
    }

    void addTab(const QString& title, QWidget* page) {
        page->setParent(&root);
        pages.append(page);
        tabs->add(title, [this, page] { showTab(page); });
    }

    void addLanguagePage() {
        languageButton->showIconOnly();
        languageButton->setCheckable(true);
        auto* choices = new ButtonRow;
        for (const ScreenLanguage choice : kScreenLanguages) {
            choices->add(ownNameOf(choice), [this, choice] {
                Settings changed = context.settings.get();
                changed.language = choice;
                context.settings.set(changed);
                showTab(tab);
            });
        }
        choices->choose(std::ranges::find(kScreenLanguages, language) - kScreenLanguages.begin());
        QBoxLayout* column = newColumn();
        languagePage->setLayout(column);
        column->addWidget(new Label(languageCaption()));
        column->addWidget(choices);
        column->addStretch();
    }

    void showTab(QWidget* page) {
        tab = page;
        showPage(page, {});
    }

    /// With no bed's name it opens the list of alarms.
    void open(const QString& bed) {
        if (context.station.bed(bed) == nullptr) {
            showTab(alarmsPage);
        } else if (bed != openBed) {
            showPage(newBedDetail(context, bed, [this] { showTab(tab); }), bed);
        }
    }

    void showPage(QWidget* page, const QString& bed) {
        root.setFocus(); // Otherwise it passes to a button, which a stray key would press.
        if (detail != nullptr) {
            detail->hide();
            std::exchange(detail, nullptr)->deleteLater();
        }
        openBed = bed;
        if (!bed.isEmpty()) {
            detail = page;
            detail->setParent(&root);
        }
        for (QWidget* other : std::as_const(pages)) {
            if (other != page) {
                other->hide();
            }
        }
        if (page != languagePage) {
            languagePage->hide();
        }
        languageButton->setChecked(page == languagePage);
        shown = page;
        keepsStrip = false;
        tabs->choose(pages.indexOf(page));
        rescale(root);
        arrange();
        page->show();
    }

    AlarmStrip::Entries alarmsOutOfView() const {
        const Formatter format(context.settings.get());
        AlarmStrip::Entries entries;
        for (const WardAlarm& alarm : context.station.alarms()) {
            if ((shown != grid || !grid->shows(alarm.bed)) &&
                std::ranges::count(entries, alarm.bed, &AlarmStrip::Entries::value_type::first) == 0) {
                entries.emplace_back(alarm.bed, AlarmLook(alarm, context.station.bed(alarm.bed), format));
            }
        }
        return entries;
    }

    void arrangeTop(QRect& space) const {
        const int gap = gapOf(window);
        header->setGeometry(cutTop(space, touchHeight(window, 48), gap));
        QRect middle = header->middle().translated(header->pos());
        const int tabsWidth = static_cast<int>(pages.size()) * std::max(72, theme::scaled(window, 100));
        tabs->setGeometry(middle.left(), middle.top(), tabsWidth - gap, middle.height());
        middle.setLeft(middle.left() + tabsWidth + gap);
        languageButton->setGeometry(middle.left() - gap, middle.top(), middle.height(), middle.height());
        middle.setLeft(languageButton->geometry().right() + 1 + gap);
        bar->setGeometry(middle);

        const QString& problem = context.station.linkProblem();
        banner->setVisible(!problem.isEmpty());
        if (!problem.isEmpty()) {
            banner->setText(tr("NO CONNECTION TO THE WARD: alarms at the beds do not reach this station. "
                               "Trying again.\n%1")
                                .arg(translatedMessage(problem.simplified())));
            banner->setGeometry(cutTop(space, banner->heightForWidth(space.width()) + gap, gap));
        }
    }

    void arrange() {
        const int gap = gapOf(window);
        QRect space = root.rect().marginsRemoved({gap * 3 / 2, gap, gap * 3 / 2, gap});
        arrangeTop(space);

        const bool paged = shown == grid && grid->overflows(space.size());
        const int pagerWidth = paged ? std::max(240, theme::scaled(window, 340)) + gap : 0;
        // Less room for the tiles can put another alarm out of view, so the strip is filled a second time.
        for (int pass = 0; pass < 2; ++pass) {
            const AlarmStrip::Entries entries = alarmsOutOfView();
            strip->setEntries(entries);
            // The bar is enough for one. Once there, the strip stays, so that buttons do not keep moving.
            const bool barShowsAll =
                entries.empty() ||
                (entries.size() == 1 && entries.front().first == context.station.alarms().front().bed);
            keepsStrip = paged || !barShowsAll || (keepsStrip && shown != grid);
            QRect page = space;
            if (keepsStrip) {
                const QRect foot = cutBottom(page, strip->heightForWidth(space.width() - pagerWidth), gap);
                strip->setGeometry(foot.adjusted(0, 0, -pagerWidth, 0));
                grid->pager()->setGeometry(foot.adjusted(foot.width() - pagerWidth + gap, 0, 0, 0));
            }
            if (page == shown->geometry()) {
                break;
            }
            shown->setGeometry(page);
            if (shown == grid) {
                grid->arrange();
            }
        }
        strip->setVisible(keepsStrip);
        grid->pager()->setVisible(paged);
    }

    StationWindow& window;
    StationContext context;
    std::function<void(const QString&)> opener = [this](const QString& bed) { open(bed); };
    ScreenLanguage language = context.settings.get().language;
    QList<QWidget*> pages;
    /// The tab that was chosen last, and what is shown: that, or a bed's detail.
    QWidget* tab = nullptr;
    QWidget* shown = nullptr;
    QWidget* detail = nullptr;
    QString openBed;
    bool keepsStrip = false;

    /// Owns all that follows.
    QWidget root{&window};
    StationHeader* header = new StationHeader(context.station, context.isDemo);
    ButtonRow* tabs = new ButtonRow;
    QWidget* languagePage = new QWidget(&root);
    Button* languageButton = new Button(
        tr("Language"), [this] { showPage(shown == languagePage ? tab : languagePage, {}); }, "language");
    WardAlarmBar* bar = new WardAlarmBar(context, opener);
    Label* banner = new Label({}, theme::kBackground);
    AlarmStrip* strip = new AlarmStrip(opener);
    TileGrid* grid = new TileGrid(context, opener, [this] { arrange(); });
    QWidget* alarmsPage = newWardAlarmsPage(context, opener);
};

StationWindow::StationWindow(const StationContext& context, const QString& planFile) {
    QPalette colours(theme::kButton, theme::kBackground);
    colours.setColor(QPalette::Base, theme::kBackground);
    setPalette(colours);
    setWindowIcon(QIcon(":/icons/pulseward.svg"));
    setMinimumSize(800, 480);
    resize(1280, 800);
    // It is read once, so that a change of language cannot fail on a file that has gone.
    const FloorPlan plan = loadFloorPlan(planFile);
    const bool isIncludedPlan = planFile.isEmpty();
    build(context, plan, isIncludedPlan);
    // Only widgets are made anew: the station, which hears the beds and sounds, goes on. Queued, since the
    // button that was touched is among them.
    const auto followLanguage = [this, context, plan, isIncludedPlan] {
        if (context.settings.get().language != parts_->language) {
            const qsizetype tab = parts_->pages.indexOf(parts_->tab);
            build(context, plan, isIncludedPlan);
            parts_->showTab(parts_->pages[tab]);
            parts_->root.show();
            fit();
        }
    };
    connect(&context.settings, &SettingsStore::changed, this, followLanguage, Qt::QueuedConnection);
}

void StationWindow::build(const StationContext& context, const FloorPlan& plan, bool isIncludedPlan) {
    parts_.reset();
    useLanguage(context.settings.get().language);
    setWindowTitle(tr("Pulseward station: %1").arg(context.station.options().ward));
    parts_ = std::make_unique<Parts>(*this, context, plan, isIncludedPlan);
}

StationWindow::~StationWindow() = default;

void StationWindow::resizeEvent(QResizeEvent* /*event*/) {
    fit();
}

void StationWindow::fit() {
    parts_->root.setGeometry(rect());
    rescale(parts_->root);
    parts_->arrange();
}

} // namespace pulseward
