#include "algorithms/alarms/option_ranges.h"
#include "views/bedside/page.h"
#include "views/bedside/pages.h"
#include "views/widgets/controls.h"

#include <QBoxLayout>
#include <QPainter>

#include <cmath>

namespace pulseward {
namespace {

constexpr double kPercent = 100;

/// A number that is changed in steps, in the unit that it is shown in.
struct Stepped {
    QString caption;
    /// With a place for the number.
    QString pattern;
    ValueRange range;
    double step;
    std::function<double(const Settings&)> get;
    std::function<void(Settings&, double)> set;
};

/// A number as large as the buttons beside it allow.
class Readout : public Label {
public:
    Readout() { setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setPen(theme::kText);
        painter.setFont(fitted(theme::font(height() * 0.4, QFont::DemiBold), text(), width() - 4));
        drawLine(painter, rect(), Qt::AlignHCenter, text());
    }
};

/// This patient's alarm options, and the sound. Each change takes effect at once.
class AlarmSetupPage : public Page {
    Q_DECLARE_TR_FUNCTIONS(AlarmSetupPage)

public:
    explicit AlarmSetupPage(const PageContext& context)
        : Page(context.bed, context.settings, 500ms), hasSound_(context.bed.hasSound()) {
        setLayout(page_);
        page_->addWidget(tabRow_);
        addHeartTab();
        addApneaTab();
        addTurningTab();
        addMotionTab();
        addSoundTab();
        page_->addStretch();
        auto* defaults = new Button(tr("Defaults on all tabs"),
                                    [this] { settings().set(withDefaults(settings().get())); });
        page_->addWidget(defaults);
        refreshers_.emplace_back(
            [defaults](const Settings& all) { defaults->setEnabled(all != withDefaults(all)); });
        openTab(0);
    }

private:
    static Settings withDefaults(Settings all) {
        const Settings usual;
        all.alarmOptions = usual.alarmOptions;
        all.alarmVolume = usual.alarmVolume;
        all.beatTone = usual.beatTone;
        return all;
    }

    void addHeartTab() {
        QBoxLayout& tab = addTab(tr("Heart"));
        const auto addRate = [&](const QString& caption, double AlarmOptions::*rate, ValueRange range) {
            addStepper(tab, {caption, tr("%1/min"), range, 5,
                             [rate](const Settings& all) { return all.alarmOptions.*rate; },
                             [rate](Settings& all, double value) { all.alarmOptions.*rate = value; }});
        };
        addRate(tr("Extreme bradycardia below"), &AlarmOptions::bradycardiaBelow, kBradycardiaRange);
        addRate(tr("Extreme tachycardia above"), &AlarmOptions::tachycardiaAbove, kTachycardiaRange);
        addRate(tr("Ventricular tachycardia above"), &AlarmOptions::vtachAbove, kVtachRange);
        tab.addWidget(new Label(tr("Asystole, fibrillation and no pulse are always on.")));
    }

    void addApneaTab() {
        QBoxLayout& tab = addTab(tr("Apnea"));
        addSwitches(tab, {{tr("Apnea alarm"), &AlarmOptions::onApnea}});
        addStepper(tab, {tr("No breath for"), tr("%1 s"), kApneaSecondsRange, 5,
                         [](const Settings& all) { return seconds(all.alarmOptions.apneaAfter); },
                         [](Settings& all, double value) { all.alarmOptions.apneaAfter = Duration(value); }});
    }

    void addTurningTab() {
        QBoxLayout& tab = addTab(tr("Turning"));
        addSwitches(tab, {{tr("Not turned alarm"), &AlarmOptions::onImmobility}});
        addStepper(tab, {tr("No turn for"), tr("%1 h"), kImmobileHoursRange, 1,
                         [](const Settings& all) { return all.alarmOptions.immobileAfter / 1h; },
                         [](Settings& all, double value) { all.alarmOptions.immobileAfter = value * 1h; }});
        addSwitches(tab, {{tr("Got up alarm"), &AlarmOptions::onGettingUp},
                          {tr("Lay down alarm"), &AlarmOptions::onLyingDown}});
    }

    void addMotionTab() {
        QBoxLayout& tab = addTab(tr("Motion"));
        addSwitches(tab, {{tr("Fall alarm"), &AlarmOptions::onFall},
                          {tr("Convulsion alarm"), &AlarmOptions::onConvulsion}});
        const auto addRise = [&](const QString& caption, double AlarmOptions::*rise, ValueRange range) {
            addStepper(tab,
                       {caption,
                        tr("+%1 %"),
                        {std::round(range.lowest * kPercent), std::round(range.highest * kPercent)},
                        5,
                        [rise](const Settings& all) { return std::round(all.alarmOptions.*rise * kPercent); },
                        [rise](Settings& all, double value) { all.alarmOptions.*rise = value / kPercent; }});
        };
        addRise(tr("High pressure limits while walking"), &AlarmOptions::walkingPressureRise,
                kWalkingPressureRiseRange);
        addRise(tr("High heart rate limits while walking"), &AlarmOptions::walkingHeartRateRise,
                kWalkingHeartRateRiseRange);
    }

    void addSoundTab() {
        QBoxLayout& tab = addTab(tr("Sound"));
        addStepper(tab, {tr("Alarm volume"),
                         tr("%2 of %1").arg(kHighestAlarmVolume),
                         {kLowestAlarmVolume, kHighestAlarmVolume},
                         1,
                         [](const Settings& all) { return all.alarmVolume; },
                         [](Settings& all, double value) { all.alarmVolume = qRound(value); }});
        auto* test = new Button(
            tr("Test sound"), [this] { bed().testSound(); }, "sound");
        QBoxLayout* row = newRow();
        tab.addLayout(row);
        row->addWidget(test);
        row->addWidget(newSwitch(tr("Beat tone"), [](Settings& all) -> bool& { return all.beatTone; }));
        auto* note = new Label;
        tab.addWidget(note);
        refreshers_.emplace_back([this, test, note](const Settings& /*all*/) {
            const QString obstacle = whyNoTest();
            test->setEnabled(obstacle.isEmpty());
            note->setText(obstacle.isEmpty() ? tr("The beat tone falls in pitch with SpO₂.") : obstacle);
        });
    }

    QString whyNoTest() const {
        if (!hasSound_) {
            return tr("Sound is off: the monitor was started with --no-sound.");
        }
        if (std::ranges::count(bed().activeAlarms(), AlarmKind::NoAudio, &Alarm::kind) > 0) {
            return tr("The audio device is missing or has failed.");
        }
        return bed().signalState().audible ? tr("No test while an alarm is sounding.") : QString();
    }

    QBoxLayout& addTab(const QString& name) {
        tabRow_->add(name, [this, index = tabs_.size()] { openTab(index); });
        QBoxLayout* column = newColumn();
        tabs_.append(new QWidget);
        tabs_.last()->setLayout(column);
        page_->addWidget(tabs_.last());
        return *column;
    }

    void openTab(qsizetype index) {
        tabRow_->choose(index);
        for (QWidget* tab : std::as_const(tabs_)) {
            tab->hide();
        }
        tabs_[index]->show();
    }

    Button* newSwitch(const QString& name, const std::function<bool&(Settings&)>& setting) {
        auto* button = new Button({}, [this, setting] {
            Settings changed = settings().get();
            setting(changed) = !setting(changed);
            settings().set(changed);
        });
        button->setCheckable(true);
        refreshers_.emplace_back([button, name, setting](Settings all) {
            button->setChecked(setting(all));
            button->setLabel((setting(all) ? tr("%1: on") : tr("%1: off")).arg(name));
        });
        return button;
    }

    void addSwitches(QBoxLayout& tab, const QList<std::pair<QString, bool AlarmOptions::*>>& switches) {
        QBoxLayout* row = newRow();
        tab.addLayout(row);
        for (const auto& [name, option] : switches) {
            row->addWidget(newSwitch(
                name, [member = option](Settings& all) -> bool& { return all.alarmOptions.*member; }));
        }
    }

    void addStepper(QBoxLayout& tab, const Stepped& number) {
        const auto newStep = [&](const QString& name, const QString& icon, int direction) {
            auto* button = new Button(
                name.arg(number.caption),
                [this, number, direction] {
                    Settings changed = settings().get();
                    // A value from the settings file may lie between two steps.
                    const double steps = number.get(changed) / number.step;
                    const double next = direction > 0 ? std::floor(steps) + 1 : std::ceil(steps) - 1;
                    number.set(changed,
                               std::clamp(next * number.step, number.range.lowest, number.range.highest));
                    settings().set(changed);
                },
                icon);
            button->showIconOnly();
            return button;
        };
        Button* lower = newStep(tr("Lower: %1"), "minus", -1);
        Button* raise = newStep(tr("Raise: %1"), "plus", 1);
        auto* value = new Readout;
        QBoxLayout* row = newRow();
        tab.addLayout(row);
        row->addWidget(new Label(number.caption, theme::kText), 5);
        row->addWidget(lower, 2);
        row->addWidget(value, 3);
        row->addWidget(raise, 2);
        refreshers_.emplace_back([number, lower, raise, value](const Settings& all) {
            value->setText(number.pattern.arg(QLocale().toString(number.get(all))));
            lower->setEnabled(number.get(all) > number.range.lowest);
            raise->setEnabled(number.get(all) < number.range.highest);
        });
    }

    void refresh() override {
        for (const auto& refreshPart : refreshers_) {
            refreshPart(settings().get());
        }
    }

    bool hasSound_;
    QBoxLayout* page_ = newColumn();
    ButtonRow* tabRow_ = new ButtonRow;
    QList<QWidget*> tabs_;
    std::vector<std::function<void(const Settings&)>> refreshers_;
};

} // namespace

QWidget* newAlarmSetupPage(const PageContext& context) {
    return new AlarmSetupPage(context);
}

} // namespace pulseward
