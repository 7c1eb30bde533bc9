#include "views/bedside/bedside_window.h"

#include "views/bedside/alarm_bar.h"
#include "views/bedside/alarm_controls.h"
#include "views/bedside/alarm_list.h"
#include "views/bedside/button_bar.h"
#include "views/bedside/header.h"
#include "views/bedside/number_panel.h"
#include "views/bedside/status_row.h"
#include "views/bedside/trace_panel.h"
#include "views/bedside/trend_plots.h"
#include "views/widgets/controls.h"

#include <QIcon>

#include <map>

namespace pulseward {
namespace {

/// Below this height a page needs all the room, and the first trace cannot stay above it.
constexpr int kLeastPageHeight = 400;
/// In a lower column the numbers need all the room, and the posture and the score go under the traces.
constexpr int kLeastSharedColumnHeight = 540;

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
        for (QWidget* part :
             std::initializer_list<QWidget*>{&header, &alarmBar, &numbers, &traces, &pressureTrend,
                                             &lastEvent, &buttons, &banner, &status, &switchedOff}) {
            part->setParent(&window);
            part->show();
        }
        connect(&alarmBar, &QAbstractButton::clicked, &window, [this] { toggle(PageId::Alarms); });
        connect(&lastEvent, &QAbstractButton::clicked, &window, [this] { open(PageId::Alarms); });
    }

    ~Parts() { delete page; }

    void startScenario(const QString& name) const {
        QMetaObject::invokeMethod(
            &window, [start = window.features_.startScenario, name] { start(name); }, Qt::QueuedConnection);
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
                                        [this](PageId next) { open(next); }, window.features_.sound,
                                        [this](const QString& name) { startScenario(name); }});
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
        const bool statusInColumn = !compact && space.height() - touchHeight(52) >= kLeastSharedColumnHeight;
        compact ? placeNumbersAbove(space, gap) : placeNumbersBeside(space, gap, statusInColumn);
        placeNotices(space, gap);
        status.setVisible(statusInColumn || page == nullptr);

        const bool showsTrend = page == nullptr && !compact;
        if (showsTrend) {
            QRect line = cutBottom(space, touchHeight(40), gap);
            if (!statusInColumn) {
                const int left = line.width() * 45 / 100;
                status.setGeometry(line.adjusted(left + gap, 0, 0, 0));
                line.setWidth(left);
            }
            lastEvent.setGeometry(line);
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

    /// A compact page needs all of its room, so there the notices share the header's.
    void placeNotices(QRect& space, int gap) {
        banner.setVisible(banner.isNeeded());
        switchedOff.setVisible(switchedOff.isNeeded());
        if (theme::isCompact(window) && page != nullptr) {
            QRect top = header.geometry();
            if (switchedOff.isNeeded()) {
                switchedOff.setGeometry(cutBottom(top, top.height() / 2, 1));
            }
            banner.setGeometry(top);
            return;
        }
        if (banner.isNeeded()) {
            const bool crowded =
                page != nullptr && switchedOff.isNeeded() && space.height() < kLeastPageHeight;
            banner.setGeometry(cutTop(space, banner.wantedHeight() * (crowded ? 60 : 100) / 100, gap));
        }
        if (switchedOff.isNeeded()) {
            switchedOff.setGeometry(cutTop(space, theme::scaled(window, 28), gap));
        }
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

    void placeNumbersBeside(QRect& space, int gap, bool withStatus) {
        const QRect top = cutTop(space, touchHeight(52), gap);
        const int column = std::max(236, std::min(theme::scaled(window, 400), window.width() * 27 / 100));
        const int name = top.width() * 19 / 100;
        header.setGeometry(top);
        header.leaveFree(name, top.width() - column - gap);
        alarmBar.setGeometry(top.adjusted(name, 0, -column - gap, 0));
        QRect right = space.adjusted(space.width() - column, 0, 0, 0);
        if (withStatus) {
            status.setGeometry(cutBottom(right, touchHeight(76), gap));
        }
        numbers.setGeometry(right);
        space.setRight(space.right() - column - gap);
    }

    void placeNumbersAbove(QRect& space, int gap) {
        constexpr int kHeaderHeight = 30;
        constexpr int kStripHeight = 46;
        header.setGeometry(cutTop(space, kHeaderHeight, gap));
        alarmBar.setGeometry(cutTop(space, theme::kTouchTarget, gap));
        numbers.setGeometry(cutTop(space, page != nullptr ? kStripHeight : space.height() * 54 / 100, gap));
        if (page == nullptr) {
            status.setGeometry(cutBottom(space, theme::kTouchTarget, gap));
        }
    }

    BedsideWindow& window;
    Bed& bed;
    SettingsStore& settings;
    const std::map<PageId, QWidget* (*)(const PageContext&)> makers{
        {PageId::Alarms, newAlarmsPage},
        {PageId::Limits, newLimitsPage},
        {PageId::Cuff, newCuffPage},
        {PageId::Calibration, newCalibrationPage},
        {PageId::ArmRaise, newArmRaisePage},
        {PageId::Patient, newPatientPage},
        {PageId::Trends, newTrendsPage},
        {PageId::Comparison, newComparisonPage},
        {PageId::Display, newDisplayPage},
        {PageId::Playback, newPlaybackPage},
        {PageId::AlarmSetup, newAlarmSetupPage},
        {PageId::News2, newNews2Page},
        {PageId::Posture, newPosturePage},
        {PageId::Scenarios, newScenariosPage},
    };
    PageId current = PageId::Monitor;
    QWidget* page = nullptr;

    Header header{bed};
    AlarmBar alarmBar{bed, settings, window.features_.sound};
    NumberPanel numbers{bed, settings, [this](PageId id, Vital vital) { open(id, vital); }};
    TracePanel traces{bed, settings};
    PressureTrend pressureTrend{bed, settings, [this] { open(PageId::Trends); }};
    LastEventLine lastEvent{bed, settings};
    StatusRow status{bed, [this](PageId id) { toggle(id); }};
    ButtonBar buttons{bed, settings, window.features_.startScenario != nullptr,
                      [this](PageId id) { toggle(id); }};
    Banner banner{bed, settings, [this] { arrange(); }};
    SwitchedOffLine switchedOff{window.features_.sound, settings, [this] { arrange(); }};
};

BedsideWindow::BedsideWindow(Bed& bed, SettingsStore& settings, BedsideFeatures features)
    : settings_(settings), features_(std::move(features)) {
    QPalette colours(theme::kButton, theme::kBackground);
    colours.setColor(QPalette::Base, theme::kBackground);
    setPalette(colours);
    setWindowIcon(QIcon(":/icons/pulseward.svg"));
    setMinimumSize(320, 480);
    resize(1280, 800);
    setBed(bed);
}

BedsideWindow::~BedsideWindow() = default;

void BedsideWindow::setBed(Bed& bed) {
    setWindowTitle(tr("Pulseward: %1").arg(bed.source().name));
    parts_ = std::make_unique<Parts>(*this, bed, settings_);
    rescale(*this);
    parts_->open(PageId::Monitor);
}

void BedsideWindow::resizeEvent(QResizeEvent* /*event*/) {
    rescale(*this);
    parts_->arrange();
}

} // namespace pulseward
