#include "views/station/bed_detail.h"

#include "models/ward/station.h"
#include "views/bedside/bands.h"
#include "views/bedside/limits_editor.h"
#include "views/station/bed_orders.h"
#include "views/station/detail_alarms.h"
#include "views/station/detail_buttons.h"
#include "views/station/detail_heading.h"
#include "views/station/detail_signals.h"
#include "views/station/detail_trends.h"
#include "views/station/station_badge.h"
#include "views/station/talk_button.h"
#include "views/widgets/steps.h"

#include <QPointer>
#include <QTimer>

#include <utility>

namespace pulseward {
namespace {

/// In less height a keypad or a keyboard is too small to touch, and the charts too flat to read.
constexpr int kLeastWorkingHeight = 340;
/// In less height the charts and lists need all the room, and no trace can stay above them.
constexpr int kLeastReadingHeight = 380;

class RemovalQuestion : public Steps {
    Q_DECLARE_TR_FUNCTIONS(RemovalQuestion)

public:
    RemovalQuestion(const QString& bed, const std::function<void()>& keep,
                    const std::function<void()>& remove) {
        showMessage("discharge", tr("Remove bed %1?").arg(bed),
                    tr("Only if its monitor was switched off on purpose. The station stops alarming for it, "
                       "and shows it again as soon as it is heard."),
                    {{tr("Keep"), keep}, {tr("Remove"), remove}});
    }
};

/// It has no layout that a part could push on, so no page can cover the numbers or the patient's name.
class BedDetail : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(BedDetail)

public:
    BedDetail(StationContext context, const QString& name, std::function<void()> close)
        : context_(std::move(context)), close_(std::move(close)), bed_{name} {
        if (const WardBed* bed = context_.station.bed(name)) {
            bed_ = *bed;
        }
        for (QWidget* part :
             std::initializer_list<QWidget*>{&back_, &heading_, &badge_, &alarms_, &buttons_}) {
            part->setParent(this);
        }
        beginSession();
        connect(&context_.station, &Station::bedChanged, this, [this](const QString& changed) {
            if (changed == bed_.name) {
                followBed();
            }
        });
        connect(&context_.station, &Station::bedsChanged, this, &BedDetail::followBed);
        connect(&context_.station, &Station::alarmsChanged, this, &BedDetail::followBed);
        connect(&clock_, &QTimer::timeout, this, &BedDetail::followBed);
        clock_.start(1s);
    }

    ~BedDetail() override {
        for (QWidget* part : {gate_, page_, talk_}) {
            delete part;
        }
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override {
        for (QWidget* part : std::initializer_list<QWidget*>{this, gate_, page_, talk_}) {
            if (part != nullptr) {
                rescale(*part);
            }
        }
        arrange();
    }

private:
    using Deed = std::function<void(const QString& who)>;

    void followBed() {
        const WardBed* bed = context_.station.bed(bed_.name);
        if (bed == nullptr) {
            if (const auto close = std::exchange(close_, nullptr)) {
                close();
            }
            return;
        }
        const QString session = std::exchange(bed_, *bed).details.session;
        if (session != bed_.details.session) {
            sessionChanged_ = !session.isEmpty();
            beginSession();
            return;
        }
        if (!signals_->fits()) {
            makeSignals();
        }
        if ((shown_ == DetailPage::Removal && !bed_.silentFor) ||
            (shown_ == DetailPage::Limits && bed_.silentFor) ||
            (shown_ == DetailPage::Staff && badgeHolder(context_).isEmpty())) {
            open(DetailPage::Waveforms);
        }
        refresh();
    }

    /// Nothing that was begun for one patient can reach the next.
    void beginSession() {
        orders_ =
            std::make_unique<BedOrders>(context_, bed_.name, bed_.details.session, [this] { refresh(); });
        replace(talk_, newTalkButton(context_.station, bed_.name, [this] {
                    const QString holder = badgeHolder(context_);
                    return holder.isEmpty() ? context_.station.options().name : holder;
                }));
        makeSignals();
        open(DetailPage::Waveforms);
    }

    void makeSignals() {
        signals_ = std::make_unique<DetailSignals>(context_, bed_, [this](PageId id, Vital vital) {
            open(id == PageId::Limits && !bed_.silentFor ? DetailPage::Limits : DetailPage::Trends, vital);
        });
        signals_->traces().setParent(this);
        signals_->numbers().setParent(this);
        signals_->numbers().show();
        arrange();
    }

    void replace(QWidget*& place, QWidget* part) {
        if (QWidget* old = std::exchange(place, part)) {
            setFocus(); // Otherwise it passes to a button, which a stray key would press.
            old->hide();
            old->deleteLater();
        }
        if (part != nullptr) {
            part->setParent(this);
            rescale(*part);
        }
    }

    void open(DetailPage page, Vital vital = Vital::HeartRate) {
        shown_ = page;
        replace(gate_, nullptr);
        replace(page_, makePage(vital));
        arrange();
        refresh();
    }

    void toggle(DetailPage page) {
        sessionChanged_ = false;
        if (page == DetailPage::Staff && shown_ != page) {
            withBadge([this](const QString& /*who*/) { open(DetailPage::Staff); });
        } else {
            open(page == shown_ ? DetailPage::Waveforms : page);
        }
    }

    QWidget* makePage(Vital first) {
        switch (shown_) {
        case DetailPage::Waveforms:
            break;
        case DetailPage::Alarms:
            return new DetailAlarms(context_, bed_.name, DetailAlarms::Form::List);
        case DetailPage::Limits:
            return new LimitsEditor(
                context_.settings, first, [this](Vital vital) { return bed_.details.limits[vital]; },
                [this](Vital vital, const VitalLimits& before, const VitalLimits& after) {
                    order(command::SetLimits{vital, before, after});
                });
        case DetailPage::Trends:
            return newDetailTrends(context_, bed_);
        case DetailPage::Staff:
            return newStationStaffPage(context_);
        case DetailPage::Removal:
            return new RemovalQuestion(
                bed_.name, [this] { open(DetailPage::Waveforms); },
                [this] {
                    withBadge([this](const QString& who) { context_.station.forget(bed_.name, who); });
                });
        }
        return nullptr;
    }

    void withBadge(const Deed& deed) {
        sessionChanged_ = false;
        if (const QString who = useBadge(context_); !who.isEmpty()) {
            deed(who);
            return;
        }
        const auto accepted = [this, deed](const QString& who) {
            closeGate();
            deed(who);
        };
        replace(gate_, newBadgeGate(context_, accepted, [this] { closeGate(); }));
        arrange();
        refresh();
    }

    void closeGate() {
        replace(gate_, nullptr);
        arrange();
        refresh();
    }

    void order(const BedCommand& command) {
        const QPointer editor =
            std::holds_alternative<command::SetLimits>(command) ? limitsEditor() : nullptr;
        withBadge([this, command, editor](const QString& who) {
            orders_->send(command, who, [editor] {
                if (editor) {
                    editor->reload();
                }
            });
        });
    }

    void acknowledgeHere() {
        withBadge([this](const QString& who) { context_.station.acknowledgeHere(bed_.name, who); });
    }

    void goBack() {
        if (gate_ != nullptr) {
            closeGate();
        } else if (page_ != nullptr) {
            open(DetailPage::Waveforms);
        } else if (close_) {
            close_();
        }
    }

    void touchBadge() {
        badgeHolder(context_).isEmpty() ? withBadge([](const QString& /*who*/) {}) : dropBadge(context_);
        followBed();
    }

    LimitsEditor* limitsEditor() const { return dynamic_cast<LimitsEditor*>(page_); }

    DetailHeading::Notice notice() const {
        if (bed_.silentFor) {
            const QString silence = tr("Not heard for %1. Check the patient at the bed.")
                                        .arg(Formatter::duration(*bed_.silentFor));
            return {(silence + ' ' + orders_->failure()).trimmed(), true};
        }
        if (sessionChanged_) {
            return {tr("A new patient, or the monitor restarted. Anything half entered was dropped."), true};
        }
        return orders_->failure().isEmpty() ? DetailHeading::Notice{orders_->progress()}
                                            : DetailHeading::Notice{orders_->failure(), true};
    }

    void refresh() {
        heading_.setBed(bed_, notice());
        signals_->refresh();
        buttons_.refresh(*orders_, shown_);
        back_.setLabel(gate_ != nullptr ? tr("Cancel") : (page_ != nullptr ? tr("Back") : tr("Ward")),
                       "back");
        const QString holder = badgeHolder(context_);
        badge_.setLabel(holder.isEmpty() ? tr("Badge") : holder, "lock");
        badge_.setDetail(context_.isDemo ? tr("no badge needed")
                                         : (holder.isEmpty() ? QString() : tr("touch to lock")));
        if (LimitsEditor* editor = limitsEditor()) {
            editor->follow();
        }
    }

    void arrange() {
        const int gap = gapOf(*this);
        const int line = touchHeight(*this, 56);
        QRect space = rect();
        const QRect top = cutTop(space, line, gap);
        const int back = theme::scaled(*this, 100);
        const int badge = theme::scaled(*this, 150);
        back_.setGeometry(top.left(), top.top(), back, line);
        badge_.setGeometry(top.adjusted(top.width() - badge, 0, 0, 0));
        heading_.setGeometry(top.adjusted(back + gap, 0, -badge - gap, 0));

        const bool needsRoom = gate_ != nullptr || shown_ == DetailPage::Limits ||
                               shown_ == DetailPage::Staff || shown_ == DetailPage::Trends;
        const bool cramped = needsRoom && space.height() - 2 * (line + gap) < kLeastWorkingHeight;
        buttons_.setVisible(!cramped);
        talk_->setVisible(!cramped);
        const int column = std::max(236, std::min(theme::scaled(*this, 400), width() * 27 / 100));
        signals_->numbers().setGeometry(space.adjusted(space.width() - column, 0, 0, 0));
        space.setRight(space.right() - column - gap);
        if (!cramped) {
            buttons_.setGeometry(cutBottom(space, line, gap));
            talk_->setGeometry(cutBottom(space, line, gap));
        }
        placePageAndTraces(space, gap);
    }

    void placePageAndTraces(QRect space, int gap) {
        QWidget* front = gate_ != nullptr ? gate_ : page_;
        const int oneTrace = theme::scaled(*this, 112);
        const bool showsTraces = front == nullptr || space.height() - oneTrace >= kLeastReadingHeight;
        if (page_ != nullptr) {
            page_->setVisible(front == page_);
        }
        alarms_.setVisible(front == nullptr);
        if (front == nullptr) {
            alarms_.setGeometry(cutTop(space, std::max(56, theme::scaled(*this, 76)), gap));
        } else {
            front->setGeometry(showsTraces ? cutBottom(space, space.height() - oneTrace - gap, gap) : space);
            front->show();
        }
        if (showsTraces) {
            signals_->traces().setGeometry(space);
        }
        signals_->traces().setVisible(showsTraces);
    }

    StationContext context_;
    std::function<void()> close_;
    WardBed bed_;
    bool sessionChanged_ = false;
    DetailPage shown_ = DetailPage::Waveforms;
    std::unique_ptr<BedOrders> orders_;
    std::unique_ptr<DetailSignals> signals_;
    Button back_{{}, [this] { goBack(); }};
    DetailHeading heading_;
    Button badge_{{}, [this] { touchBadge(); }};
    DetailAlarms alarms_{context_, bed_.name, DetailAlarms::Form::Strip};
    DetailButtons buttons_{context_,
                           bed_,
                           {[this](const BedCommand& command) { order(command); },
                            [this] { acknowledgeHere(); }, [this](DetailPage page) { toggle(page); }}};
    QWidget* talk_ = nullptr;
    QWidget* page_ = nullptr;
    /// Asks for a badge, in front of the page.
    QWidget* gate_ = nullptr;
    QTimer clock_;
};

} // namespace

QWidget* newBedDetail(const StationContext& context, const QString& bed, std::function<void()> close) {
    return new BedDetail(context, bed, std::move(close));
}

} // namespace pulseward
