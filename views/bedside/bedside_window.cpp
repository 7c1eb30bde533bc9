#include "views/bedside/bedside_window.h"

#include "views/bedside/alarm_bar.h"
#include "views/bedside/alarm_list.h"
#include "views/bedside/button_bar.h"
#include "views/bedside/header.h"
#include "views/bedside/number_panel.h"
#include "views/bedside/trace_panel.h"
#include "views/bedside/trend_plots.h"
#include "views/widgets/controls.h"

#include <QIcon>

#include <map>

namespace pulseward {
namespace {

/// Below this height a page needs all the room, and the first trace cannot stay above it.
constexpr int kLeastPageHeight = 400;

/// Takes a band, and the gap after it, off the top of `space`.
QRect cutTop(QRect& space, int height, int gap) {
    const QRect band(space.topLeft(), QSize(space.width(), height));
    space.setTop(space.top() + height + gap);
    return band;
}

QRect cutBottom(QRect& space, int height, int gap) {
    const QRect band(space.left(), space.bottom() + 1 - height, space.width(), height);
    space.setBottom(space.bottom() - height - gap);
    return band;
}

} // namespace

/// The window has no layout that a part could push on, so no page can cover the alarm bar or the numbers.
struct BedsideWindow::Parts {
    Parts(BedsideWindow& owner, Bed& shownBed, SettingsStore& store)
        : window(owner), bed(shownBed), settings(store) {
        for (QWidget* part : std::initializer_list<QWidget*>{&header, &alarmBar, &numbers, &traces,
                                                             &pressureTrend, &lastEvent, &buttons, &banner}) {
            part->setParent(&window);
        }
        connect(&alarmBar, &QAbstractButton::clicked, &window, [this] { toggle(PageId::Alarms); });
        connect(&lastEvent, &QAbstractButton::clicked, &window, [this] { open(PageId::Alarms); });
    }

    void toggle(PageId id) { open(id == current ? PageId::Monitor : id); }

    void open(PageId id, Vital vital = Vital::HeartRate) {
        if (page != nullptr) {
            page->hide();
            std::exchange(page, nullptr)->deleteLater();
        }
        current = id;
        buttons.choose(id);
        if (id != PageId::Monitor) {
            page = id == PageId::More
                       ? buttons.newMorePage()
                       : makers.at(id)({bed, settings, vital, [this] { open(PageId::Monitor); },
                                        [this](PageId next) { open(next); }});
            page->setParent(&window);
            page->setGeometry(traces.geometry());
            rescale(*page);
        }
        arrange();
    }

    int touchHeight(double designPixels) const {
        return std::max(theme::kTouchTarget, theme::scaled(window, designPixels));
    }

    void arrange() {
        const bool compact = theme::isCompact(window);
        const int gap = gapOf(window);
        const int side = compact ? gap : 2 * gap;
        QRect space = window.rect().adjusted(side, gap, -side, -gap);
        buttons.setGeometry(cutBottom(space, touchHeight(60), gap));
        compact ? placeNumbersAbove(space, gap) : placeNumbersBeside(space, gap);

        banner.setVisible(banner.isNeeded());
        if (compact && page != nullptr) {
            banner.setGeometry(header.geometry());
        } else if (banner.isNeeded()) {
            banner.setGeometry(cutTop(space, banner.wantedHeight(), gap));
        }

        const bool showsTrend = page == nullptr && !compact;
        if (showsTrend) {
            lastEvent.setGeometry(cutBottom(space, touchHeight(40), gap));
            // On a small screen the trend gives up what a fourth trace needs.
            const int share = traces.usefulCount() > 3 && space.height() < kLeastPageHeight ? 30 : 36;
            pressureTrend.setGeometry(cutBottom(space, space.height() * share / 100, gap));
        }
        lastEvent.setVisible(showsTrend);
        pressureTrend.setVisible(showsTrend);

        const bool showsTraces = page == nullptr || placePage(space, gap);
        if (showsTraces) {
            traces.setGeometry(space);
        }
        traces.setVisible(showsTraces);
    }

    /// Returns whether it left room for a trace. A page whose height policy is Maximum takes only what it
    /// needs.
    bool placePage(QRect& space, int gap) const {
        page->show();
        const int oneTrace = theme::scaled(window, 112) + gap;
        const bool isShort = page->sizePolicy().verticalPolicy() == QSizePolicy::Maximum;
        const int wanted = isShort ? page->heightForWidth(space.width())
                                   : std::max(kLeastPageHeight, space.height() - oneTrace);
        const bool leavesRoom = space.height() - wanted >= oneTrace;
        page->setGeometry(leavesRoom ? cutBottom(space, wanted + (isShort ? gap : 0), gap) : space);
        return leavesRoom;
    }

    void placeNumbersBeside(QRect& space, int gap) {
        const QRect top = cutTop(space, touchHeight(52), gap);
        const int column = std::max(236, std::min(theme::scaled(window, 400), window.width() * 27 / 100));
        const int name = top.width() * 19 / 100;
        header.setGeometry(top);
        header.leaveFree(name, top.width() - column - gap);
        alarmBar.setGeometry(top.adjusted(name, 0, -column - gap, 0));
        numbers.setGeometry(space.adjusted(space.width() - column, 0, 0, 0));
        space.setRight(space.right() - column - gap);
    }

    void placeNumbersAbove(QRect& space, int gap) {
        constexpr int kHeaderHeight = 30;
        constexpr int kStripHeight = 46;
        header.setGeometry(cutTop(space, kHeaderHeight, gap));
        alarmBar.setGeometry(cutTop(space, theme::kTouchTarget, gap));
        numbers.setGeometry(cutTop(space, page != nullptr ? kStripHeight : space.height() * 60 / 100, gap));
    }

    BedsideWindow& window;
    Bed& bed;
    SettingsStore& settings;
    const std::map<PageId, QWidget* (*)(const PageContext&)> makers{
        {PageId::Alarms, newAlarmsPage},     {PageId::Limits, newLimitsPage},
        {PageId::Cuff, newCuffPage},         {PageId::Calibration, newCalibrationPage},
        {PageId::ArmRaise, newArmRaisePage}, {PageId::Patient, newPatientPage},
        {PageId::Trends, newTrendsPage},     {PageId::Comparison, newComparisonPage},
        {PageId::Display, newDisplayPage},   {PageId::Playback, newPlaybackPage},
    };
    PageId current = PageId::Monitor;
    QWidget* page = nullptr;

    Header header{bed};
    AlarmBar alarmBar{bed, settings};
    NumberPanel numbers{bed, settings, [this](PageId id, Vital vital) { open(id, vital); }};
    TracePanel traces{bed, settings};
    PressureTrend pressureTrend{bed, settings, [this] { open(PageId::Trends); }};
    LastEventLine lastEvent{bed, settings};
    ButtonBar buttons{bed, settings, [this](PageId id) { toggle(id); }};
    Banner banner{bed, settings, [this] { arrange(); }};
};

BedsideWindow::BedsideWindow(Bed& bed, SettingsStore& settings) {
    QPalette colours(theme::kButton, theme::kBackground);
    colours.setColor(QPalette::Base, theme::kBackground);
    setPalette(colours);
    setWindowTitle(tr("Pulseward: %1").arg(bed.source().name));
    setWindowIcon(QIcon(":/icons/pulseward.svg"));
    setMinimumSize(320, 480);
    resize(1280, 800);
    parts_ = std::make_unique<Parts>(*this, bed, settings);
}

BedsideWindow::~BedsideWindow() = default;

void BedsideWindow::resizeEvent(QResizeEvent* /*event*/) {
    rescale(*this);
    parts_->arrange();
}

} // namespace pulseward
