#include "views/bedside/staff_page.h"

#include "models/staff.h"
#include "views/bedside/new_badge_steps.h"
#include "views/bedside/pages.h"
#include "views/widgets/formatter.h"
#include "views/widgets/language.h"
#include "views/widgets/pager.h"
#include "views/widgets/steps.h"

#include <QBoxLayout>
#include <QPainter>

namespace pulseward {
namespace {

constexpr std::array<std::chrono::seconds, 5> kLockTimes{30s, 2min, 5min, 15min, 1h};

/// A name, and its Remove.
class StaffRow : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(StaffRow)

public:
    StaffRow(const QString& name, const std::function<void()>& remove)
        : remove_(new Button(tr("Remove"), remove)) {
        setAccessibleName(name);
        remove_->setAccessibleName(tr("Remove %1").arg(name));
        remove_->setParent(this);
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override {
        remove_->setGeometry(rect().adjusted(width() * 3 / 4, 0, 0, 0));
    }

    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        drawCard(painter, *this, theme::kPanel);
        const int pad = height() / 4;
        drawIcon(painter, {pad, pad, 2 * pad, 2 * pad}, "badge", theme::kMutedText);
        painter.setPen(theme::kText);
        painter.setFont(theme::font(height() / 3.0));
        drawLine(painter, {4 * pad, 0, remove_->x() - 5 * pad, height()}, Qt::AlignLeft, accessibleName());
    }

private:
    Button* remove_;
};

/// The staff, as many at a time as fit.
class StaffList : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(StaffList)

public:
    StaffList(const QStringList& names, const std::function<void(const QString&)>& remove) {
        for (const QString& name : names) {
            rows_.append(new StaffRow(name, [remove, name] { remove(name); }));
            rows_.last()->setParent(this);
        }
        pager_->setParent(this);
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { arrange(); }

private:
    void arrange() {
        const int line = std::max(theme::kTouchTarget, theme::scaled(*this, 56));
        const int step = line + gapOf(*this);
        const auto [first, shown] =
            pager_->fit(static_cast<int>(rows_.size()), std::max(1, (height() - line) / step));
        for (int i = 0; i < rows_.size(); ++i) {
            rows_[i]->setVisible(i >= first && i < first + shown);
            rows_[i]->setGeometry(0, (i - first) * step, width(), line);
        }
        pager_->setGeometry(0, height() - line, width(), line);
    }

    QList<QWidget*> rows_;
    Pager* pager_ = new Pager(tr("No badges yet"), [this] { arrange(); });
};

class StaffPage : public Steps {
    Q_DECLARE_TR_FUNCTIONS(StaffPage)

public:
    explicit StaffPage(BadgeContext context) : context_(std::move(context)), staff_(context_.staff) {}

    void showBadges() {
        showTab(0, new StaffList(staff_.names(), [this](const QString& name) { askToRemove(name); }));
    }

    void offerFirstBadge(const QString& meanwhile, const std::function<void()>& close) {
        showMessage(
            "unlock", tr("Set up the first staff badge"), meanwhile,
            {{tr("Not now"), close},
             {tr("Set up badge"), [this, close] { showStep(newBadgeSteps(context_, close)); }, "badge"}});
    }

private:
    void showTab(int index, QWidget* content) {
        auto* tabs = new ButtonRow;
        tabs->add(
            tr("Badges"), [this] { showBadges(); }, "badge");
        tabs->add(
            tr("Add badge"), [this] { showStep(newBadgeSteps(context_, [this] { showBadges(); })); }, "plus");
        tabs->add(
            tr("Locking"), [this] { showPolicy(); }, "lock");
        tabs->choose(index);
        auto* step = new QWidget;
        QBoxLayout* column = newColumn();
        step->setLayout(column);
        column->addWidget(tabs);
        column->addWidget(content, 1);
        showStep(step);
    }

    void showPolicy() {
        const StaffPolicy policy = staff_.policy();
        auto* proof = new ButtonRow;
        for (const bool needsPin : {false, true}) {
            proof->add(needsPin ? tr("Badge and PIN") : tr("Badge alone"), [this, policy, needsPin] {
                report(staff_.setPolicy({needsPin, policy.lockAfter}), &StaffPage::showPolicy);
            });
        }
        proof->choose(policy.needsPin ? 1 : 0);
        auto* times = new ButtonRow;
        for (const std::chrono::seconds time : kLockTimes) {
            times->add(Formatter::duration(time), [this, policy, time] {
                report(staff_.setPolicy({policy.needsPin, time}), &StaffPage::showPolicy);
            });
        }
        times->choose(std::ranges::find(kLockTimes, policy.lockAfter) - kLockTimes.begin());

        auto* content = new QWidget;
        QBoxLayout* column = newColumn();
        content->setLayout(column);
        column->addWidget(new Label(tr("Unlock with")));
        column->addWidget(proof);
        column->addWidget(new Label(tr("Lock after no touch for")));
        column->addWidget(times);
        column->addWidget(new Label(tr("A demo, or a monitor without badges, never locks by itself.")));
        column->addStretch();
        showTab(2, content);
    }

    void askToRemove(const QString& name) {
        showMessage("badge", tr("Remove %1?").arg(name),
                    tr("Their badge will no longer unlock this monitor."),
                    {{tr("Keep"), [this] { showBadges(); }},
                     {tr("Remove"), [this, name] { report(staff_.remove(name), &StaffPage::showBadges); }}});
    }

    void report(const QString& fault, void (StaffPage::*next)()) {
        const auto goOn = [this, next] { (this->*next)(); };
        fault.isEmpty()
            ? goOn()
            : showMessage("badge", tr("Nothing was changed"), translatedMessage(fault), {{tr("Back"), goOn}});
    }

    BadgeContext context_;
    Staff& staff_;
};

} // namespace

QWidget* newStaffPage(const BadgeContext& context) {
    auto* page = new StaffPage(context);
    page->showBadges();
    return page;
}

QWidget* newFirstBadgePage(const BadgeContext& context, const QString& meanwhile,
                           const std::function<void()>& close) {
    auto* page = new StaffPage(context);
    page->offerFirstBadge(meanwhile, close);
    return page;
}

QWidget* newBedsideStaffPage(const PageContext& context) {
    return newStaffPage(bedsideBadges(context.space, context.staff, context.scanners));
}

QWidget* newBedsideFirstBadgePage(const PageContext& context) {
    return newFirstBadgePage(
        bedsideBadges(context.space, context.staff, context.scanners),
        StaffPage::tr(
            "Monitoring and alarms are running. Until there is a badge, anyone can change limits and mute "
            "alarms here."),
        context.close);
}

} // namespace pulseward
