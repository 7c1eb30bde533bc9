// The pages whose choices take effect at a touch.

#include "views/bedside/choice_page.h"

#include "views/widgets/language.h"

#include <QLocale>

namespace pulseward {
namespace {

constexpr std::array kPlaybackSpeeds{0.5, 1.0, 2.0, 5.0, 10.0, 30.0, 60.0};

QString times(double factor) {
    return "×" + QLocale().toString(factor);
}

class DisplayPage : public ChoicePage {
    Q_DECLARE_TR_FUNCTIONS(DisplayPage)

public:
    explicit DisplayPage(const PageContext& context) : ChoicePage(context) {
        setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
        addChoice(column(), tr("ECG gain"), &Settings::ecgGain, kEcgGains,
                  [](double gain) { return gain == kAutoEcgGain ? tr("Auto") : times(gain); });
        addChoice(column(), tr("Sweep speed"), &Settings::sweepMmPerSecond, kSweepSpeeds,
                  [](double speed) { return tr("%L1 mm/s").arg(speed); });
        QBoxLayout* units = newRow();
        column().addLayout(units);
        addChoice(*units, tr("Pressure"), &Settings::pressureUnit,
                  std::array{PressureUnit::MmHg, PressureUnit::Kpa},
                  [](PressureUnit unit) { return Formatter({.pressureUnit = unit}).unit(Quantity::MmHg); });
        addChoice(*units, tr("Temperature"), &Settings::temperatureUnit,
                  std::array{TemperatureUnit::Celsius, TemperatureUnit::Fahrenheit},
                  [](TemperatureUnit unit) {
                      return Formatter({.temperatureUnit = unit}).unit(Quantity::Celsius);
                  });
        addChoice(column(), languageCaption(), &Settings::language, kScreenLanguages, ownNameOf);
        column().addStretch();
    }
};

class PlaybackPage : public Page {
    Q_DECLARE_TR_FUNCTIONS(PlaybackPage)

public:
    explicit PlaybackPage(const PageContext& context) : Page(context.bed, context.settings, 500ms) {
        for (const double speed : kPlaybackSpeeds) {
            speeds_->add(times(speed), [this, speed] { bed().setSpeed(speed); });
        }
        QBoxLayout* page = newColumn();
        setLayout(page);
        setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
        page->addWidget(position_);
        page->addWidget(pause_);
        page->addWidget(new Label(tr("Speed")));
        page->addWidget(speeds_);
        page->addWidget(error_);
        page->addStretch();
    }

private:
    void refresh() override {
        const SourceInfo& source = bed().source();
        const QString played = Formatter::duration(bed().now().time_since_epoch());
        position_->setText(source.duration
                               ? tr("%1 played of %2").arg(played, Formatter::duration(*source.duration))
                               : tr("%1 played").arg(played));
        pause_->setLabel(bed().isPaused() ? tr("Resume") : tr("Pause"), bed().isPaused() ? "play" : "pause");
        pause_->setEnabled(!bed().hasEnded());
        speeds_->setEnabled(!bed().hasEnded());
        speeds_->choose(std::ranges::find(kPlaybackSpeeds, bed().speed()) - kPlaybackSpeeds.begin());
        error_->setText(bed().error());
        error_->setVisible(!bed().error().isEmpty());
    }

    Label* position_ = new Label;
    Button* pause_ = new Button({}, [this] { bed().setPaused(!bed().isPaused()); });
    ButtonRow* speeds_ = new ButtonRow;
    Label* error_ = new Label({}, theme::kText);
};

} // namespace

QWidget* newDisplayPage(const PageContext& context) {
    return new DisplayPage(context);
}

QWidget* newPlaybackPage(const PageContext& context) {
    return new PlaybackPage(context);
}

} // namespace pulseward
