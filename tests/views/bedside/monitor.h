#pragma once

#include "devices/file_error.h"
#include "devices/scanner/scanners.h"
#include "devices/simulator/scenario_parser.h"
#include "devices/simulator/simulator.h"
#include "models/bed_space.h"
#include "models/sound/speaker.h"
#include "models/staff.h"
#include "tests/support/patience.h"
#include "tests/views/touchscreen.h"
#include "views/bedside/bedside_window.h"
#include "views/bedside/number_tile.h"
#include "views/widgets/theme.h"

#include <QLabel>
#include <QTemporaryDir>
#include <QTest>

#include <thread>

namespace pulseward {

/// The colour at the middle of a widget's top edge.
inline QColor edgeOf(QWidget* widget) {
    return widget->grab().toImage().pixelColor(widget->width() / 2, 1);
}

inline const QString kShock = "[patient]\nsys = 70\ndia = 54\nhr = 160\n";

/// A simulated patient whose source can end or break.
class DemoSource : public Source {
public:
    DemoSource(const QString& scenario, bool arterial)
        : simulator_(makeSimulator(parseScenario("version = 1\n" + scenario, "demo.toml"),
                                   {.withTruePressure = arterial})) {}

    const SourceInfo& info() const override { return simulator_->info(); }

    bool read(Instant until, Delivery& delivery) override {
        if (broken) {
            throw FileError("demo.dat", "it is cut off");
        }
        return !finished && simulator_->read(until, delivery);
    }

    void command(const CuffCommand& command) override {
        venting = command == CuffCommand{};
        simulator_->command(command);
    }
    void commandFingerCuff(const FingerCuffCommand& command) override {
        simulator_->commandFingerCuff(command);
    }
    void prompt(ArmPrompt prompt) override { simulator_->prompt(prompt); }
    void promptPose(PosePrompt prompt) override { simulator_->promptPose(prompt); }

    std::atomic<bool> venting = true;
    std::atomic<bool> broken = false;
    std::atomic<bool> finished = false;

private:
    std::unique_ptr<Source> simulator_;
};

class SilentSpeaker : public Speaker {
public:
    void play(const AudioBlock& /*block*/) override { std::this_thread::sleep_for(20ms); }
};

/// Sound is on, and goes nowhere.
inline Bed::Options unheard() {
    return {.sound = true, .makeSpeaker = [] { return std::make_unique<SilentSpeaker>(); }};
}

/// The real window on a real bed.
struct Monitor : Touchscreen {
    explicit Monitor(const QString& scenario = {}, bool arterial = false, QSize size = {1280, 800},
                     Bed::Options options = unheard())
        : source(new DemoSource(scenario, arterial)),
          space(std::unique_ptr<Source>(source), settings, {folder.path(), std::move(options)}) {
        start(size);
        if (!QTest::qWaitFor([this] { return bed.vitals().time >= Instant(bed.source().preRoll); }, 60'000)) {
            qFatal("The pre-roll did not end.");
        }
    }

    /// A live bed on these sensors. `prepare` sets up the staff before the window is made.
    Monitor(std::vector<SensorAddress> sensors, QSize size, const std::function<void(Staff&)>& prepare = {})
        : space(nullptr, settings, {folder.path(), unheard(), std::move(sensors)}),
          window(space, settings, prepare ? (prepare(staff), staff) : staff, scanners) {
        start(size);
    }

    void start(QSize size) {
        window.resize(size);
        window.show();
        space.start();
    }

    void scan(const QString& text) {
        emit scanners.scanned(text);
        QCoreApplication::processEvents();
    }

    const QWidget& screen() const override { return window; }
    const VitalLimits& limits(Vital vital) const { return settings.get().limits[vital]; }

    QTemporaryDir folder;
    SettingsStore settings{folder.filePath("settings.toml")};
    /// How far the staff's waits have run.
    std::chrono::steady_clock::time_point stopwatch;
    Staff staff{folder.path(), [this] { return stopwatch; }};
    Scanners scanners;
    /// This and `bed` last until the space replaces its bed.
    DemoSource* source = nullptr;
    BedSpace space;
    Bed& bed = space.bed();
    BedsideWindow window{space, settings, staff, scanners};
};

} // namespace pulseward
