#pragma once

#include "devices/file_error.h"
#include "devices/scanner/scanners.h"
#include "devices/simulator/scenario_parser.h"
#include "devices/simulator/simulator.h"
#include "models/bed_space.h"
#include "models/sound/speaker.h"
#include "models/staff.h"
#include "tests/support/patience.h"
#include "views/bedside/bedside_window.h"
#include "views/bedside/number_tile.h"
#include "views/widgets/theme.h"

#include <QLabel>
#include <QTemporaryDir>
#include <QTest>

#include <thread>

namespace pulseward {

inline bool eventually(const std::function<bool()>& condition) {
    return QTest::qWaitFor(condition, kPatienceMs);
}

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

/// The real window on a real bed, worked as a user would: by touching what can be seen.
struct Monitor {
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

    QWidget* find(const QString& name, bool tile = false) const {
        for (QWidget* widget : window.findChildren<QWidget*>()) {
            if (widget->isVisible() && widget->accessibleName() == name &&
                tile == (dynamic_cast<NumberTile*>(widget) != nullptr)) {
                return widget;
            }
        }
        return nullptr;
    }

    void touch(const QWidget* widget) const {
        QVERIFY(widget != nullptr);
        QTest::mouseClick(window.windowHandle(), Qt::LeftButton, {},
                          widget->mapTo(&window, widget->rect().center()));
        QCoreApplication::processEvents();
    }

    /// What is not in view is looked for under More.
    void touch(const QStringList& names) const {
        for (const QString& name : names) {
            // A compact screen offers More only from the monitor.
            for (const char* step : {"More", "Monitor", "More"}) {
                if (find(name) == nullptr && find(step) != nullptr) {
                    touch(find(step));
                }
            }
            QVERIFY2(find(name) != nullptr, qPrintable(name));
            touch(find(name));
        }
    }

    void type(const QString& keys) const {
        for (const QChar key : keys) {
            touch({key == '.' ? QString("Decimal point") : QString(key)});
        }
    }

    QString wordsOf(const QString& name) const { return find(name)->accessibleDescription(); }
    QString tile(const QString& name) const { return find(name, true)->accessibleDescription(); }

    /// Whether these words are anywhere on the screen.
    bool shows(const QString& words) const {
        return std::ranges::any_of(window.findChildren<QWidget*>(), [&](QWidget* widget) {
            const auto* label = qobject_cast<QLabel*>(widget);
            return widget->isVisible() &&
                   (label != nullptr ? label->text()
                                     : widget->accessibleName() + ' ' + widget->accessibleDescription())
                       .contains(words);
        });
    }

    QRect placeOf(const QWidget* widget) const { return {widget->mapTo(&window, QPoint()), widget->size()}; }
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

/// The first thing on the screen that is too small to touch, cut off, or on top of another.
inline QString layoutFault(const Monitor& monitor) {
    QList<QAbstractButton*> buttons = monitor.window.findChildren<QAbstractButton*>();
    buttons.removeIf([](const QWidget* button) { return !button->isVisible(); });
    for (const QAbstractButton* button : buttons) {
        const QString name = button->accessibleName();
        if (name.isEmpty()) {
            return "a control has no name";
        }
        if (button->isEnabled() && std::min(button->width(), button->height()) < theme::kTouchTarget) {
            return name + " is too small";
        }
        if (button->visibleRegion().boundingRect() != button->rect()) {
            return name + " is cut off";
        }
        for (const QAbstractButton* other : buttons) {
            if (other != button && monitor.placeOf(other).intersects(monitor.placeOf(button))) {
                return name + " overlaps " + other->accessibleName();
            }
        }
    }
    return {};
}

} // namespace pulseward
