#include "views/bedside/clinician_view.h"

#include "models/bed_space.h"
#include "views/bedside/alarm_bar.h"
#include "views/bedside/alarm_controls.h"
#include "views/bedside/alarm_list.h"
#include "views/bedside/bands.h"
#include "views/bedside/button_bar.h"
#include "views/bedside/header.h"
#include "views/bedside/number_panel.h"
#include "views/bedside/pairing_prompt.h"
#include "views/bedside/status_row.h"
#include "views/bedside/trace_panel.h"
#include "views/bedside/trend_plots.h"

namespace pulseward {
namespace {

/// Below this height a page needs all the room, and the first trace cannot stay above it.
constexpr int kLeastPageHeight = 400;
/// In a lower column the numbers need all the room, and the posture and the score go under the traces.
constexpr int kLeastSharedColumnHeight = 540;

void adopt(QWidget& view, std::initializer_list<QWidget*> parts) {
    for (QWidget* part : parts) {
        part->setParent(&view);
        part->show();
    }
}

} // namespace

/// The parts that are made for the source's channels.
struct ClinicianView::ChannelParts {
    ChannelParts(ClinicianView& view, Bed& bed, SettingsStore& settings)
        : numbers(bed, settings, view.open_), traces(bed, settings),
          pressureTrend(bed, settings, [&view] { view.open_(PageId::Trends, {}); }),
          buttons(bed, settings, [&view](PageId id) { view.toggle(id); }) {
        traces.showWhenEmpty(newPairingPrompt(view.space_, view.open_));
        adopt(view, {&numbers, &traces, &pressureTrend, &buttons});
    }

    NumberPanel numbers;
    TracePanel traces;
    PressureTrend pressureTrend;
    ButtonBar buttons;
};

/// The view has no layout that a part could push on, so no page can cover the alarm bar or the numbers.
struct ClinicianView::Parts {
    explicit Parts(ClinicianView& owner) : view(owner) {
        adopt(view, {&header, &alarmBar, &lastEvent, &banner, &status, &switchedOff});
        connect(&alarmBar, &QAbstractButton::clicked, &view, [this] { view.toggle(PageId::Alarms); });
        connect(&lastEvent, &QAbstractButton::clicked, &view, [this] { view.open_(PageId::Alarms, {}); });
        connect(&bed, &Bed::sourceChanged, &header, [this] {
            channels = std::make_unique<ChannelParts>(view, bed, settings);
            view.fit();
        });
    }

    void arrange() {
        const bool compact = theme::isCompact(view);
        const int gap = gapOf(view);
        const int side = compact ? gap : 2 * gap;
        QRect space = view.rect().adjusted(side, gap, -side, -gap);
        channels->buttons.setGeometry(cutBottom(space, touchHeight(view, 60), gap));
        const bool statusInColumn =
            !compact && space.height() - touchHeight(view, 52) >= kLeastSharedColumnHeight;
        compact ? placeNumbersAbove(space, gap) : placeNumbersBeside(space, gap, statusInColumn);
        placeNotices(space, gap);
        status.setVisible(statusInColumn || page == nullptr);

        const bool showsTrend = page == nullptr && !compact;
        if (showsTrend) {
            QRect line = cutBottom(space, touchHeight(view, 40), gap);
            if (!statusInColumn) {
                const int left = line.width() * 45 / 100;
                status.setGeometry(line.adjusted(left + gap, 0, 0, 0));
                line.setWidth(left);
            }
            lastEvent.setGeometry(line);
            // On a small screen the trend gives up what a fourth trace needs.
            const int share =
                channels->traces.usefulCount() > 3 && space.height() < kLeastPageHeight ? 30 : 36;
            channels->pressureTrend.setGeometry(cutBottom(space, space.height() * share / 100, gap));
        }
        lastEvent.setVisible(showsTrend);
        channels->pressureTrend.setVisible(showsTrend);

        const bool showsTraces = page == nullptr || placePage(space, gap);
        if (showsTraces) {
            channels->traces.setGeometry(space);
        }
        channels->traces.setVisible(showsTraces);
    }

    /// A compact page needs all of its room, so there the notices share the header's.
    void placeNotices(QRect& space, int gap) {
        banner.setVisible(banner.isNeeded());
        switchedOff.setVisible(switchedOff.isNeeded());
        if (theme::isCompact(view) && page != nullptr) {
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
            switchedOff.setGeometry(cutTop(space, theme::scaled(view, 28), gap));
        }
    }

    /// Returns whether it left room for a trace. A page whose height policy is Maximum takes only what it
    /// needs.
    bool placePage(QRect& space, int gap) const {
        page->show();
        const int oneTrace = theme::scaled(view, 112) + gap;
        const bool isShort = page->sizePolicy().verticalPolicy() == QSizePolicy::Maximum;
        const int wanted = isShort ? page->heightForWidth(space.width())
                                   : std::max(kLeastPageHeight, space.height() - oneTrace);
        const bool leavesRoom = space.height() - wanted >= oneTrace;
        page->setGeometry(leavesRoom ? cutBottom(space, wanted + (isShort ? gap : 0), gap) : space);
        return leavesRoom;
    }

    void placeNumbersBeside(QRect& space, int gap, bool withStatus) {
        const QRect top = cutTop(space, touchHeight(view, 52), gap);
        const int column = std::max(236, std::min(theme::scaled(view, 400), view.width() * 27 / 100));
        const int name = top.width() * 19 / 100;
        header.setGeometry(top);
        header.leaveFree(name, top.width() - column - gap);
        alarmBar.setGeometry(top.adjusted(name, 0, -column - gap, 0));
        QRect right = space.adjusted(space.width() - column, 0, 0, 0);
        if (withStatus) {
            status.setGeometry(cutBottom(right, touchHeight(view, 76), gap));
        }
        channels->numbers.setGeometry(right);
        space.setRight(space.right() - column - gap);
    }

    void placeNumbersAbove(QRect& space, int gap) {
        constexpr int kHeaderHeight = 30;
        constexpr int kStripHeight = 46;
        header.setGeometry(cutTop(space, kHeaderHeight, gap));
        alarmBar.setGeometry(cutTop(space, theme::kTouchTarget, gap));
        // What a voice call takes above the view comes out of the traces.
        const int numbersHeight = (space.height() + view.y()) * 54 / 100;
        channels->numbers.setGeometry(cutTop(space, page != nullptr ? kStripHeight : numbersHeight, gap));
        if (page == nullptr) {
            status.setGeometry(cutBottom(space, theme::kTouchTarget, gap));
        }
    }

    ClinicianView& view;
    QWidget* const& page = view.page_;
    Bed& bed = view.space_.bed();
    SettingsStore& settings = view.settings_;

    Header header{view.space_};
    AlarmBar alarmBar{bed, settings};
    LastEventLine lastEvent{bed, settings};
    StatusRow status{bed, [this](PageId id) { view.toggle(id); }};
    Banner banner{view.space_, settings, [this] { arrange(); }};
    SwitchedOffLine switchedOff{bed.hasSound(), settings, [this] { arrange(); }};
    std::unique_ptr<ChannelParts> channels = std::make_unique<ChannelParts>(view, bed, settings);
};

ClinicianView::ClinicianView(BedSpace& space, SettingsStore& settings, OpenPage open)
    : space_(space), settings_(settings), open_(std::move(open)), parts_(std::make_unique<Parts>(*this)) {}

ClinicianView::~ClinicianView() {
    delete page_;
}

void ClinicianView::followBed() {
    parts_ = std::make_unique<Parts>(*this);
    fit();
}

void ClinicianView::showPage(PageId id, QWidget* page) {
    if (QWidget* old = std::exchange(page_, page)) {
        setFocus(); // Otherwise it passes to a button, which a stray key would press.
        old->hide();
        old->deleteLater();
    }
    current_ = id;
    parts_->channels->buttons.choose(id);
    if (page != nullptr) {
        page->setParent(this);
        page->setGeometry(parts_->channels->traces.geometry());
        rescale(*page);
    }
    parts_->arrange();
}

QWidget* ClinicianView::newMorePage() const {
    return parts_->channels->buttons.newMorePage();
}

void ClinicianView::resizeEvent(QResizeEvent* /*event*/) {
    fit();
}

void ClinicianView::toggle(PageId id) {
    open_(id == current_ ? PageId::Monitor : id, {});
}

void ClinicianView::fit() {
    rescale(*this);
    parts_->arrange();
    parts_->channels->buttons.choose(current_);
}

} // namespace pulseward
