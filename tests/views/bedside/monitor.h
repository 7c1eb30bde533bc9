#pragma once

#include "devices/file_error.h"
#include "devices/simulator/scenario_parser.h"
#include "devices/simulator/simulator.h"
#include "models/bed.h"
#include "views/bedside/bedside_window.h"
#include "views/bedside/number_tile.h"
#include "views/widgets/theme.h"

#include <QLabel>
#include <QTemporaryDir>
#include <QTest>

namespace pulseward {

inline bool eventually(const std::function<bool()>& condition) {
    constexpr int kPatienceMs = 30'000;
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

/// The real window on a real bed, worked as a user would: by touching what can be seen.
struct Monitor {
    explicit Monitor(const QString& scenario = {}, bool arterial = false, QSize size = {1280, 800},
                     BedsideFeatures features = {}, Bed::Options options = {})
        : source(new DemoSource(scenario, arterial)),
          bed(std::unique_ptr<Source>(source), settings, std::move(options)),
          window(bed, settings, std::move(features)) {
        window.resize(size);
        window.show();
        bed.start();
        if (!QTest::qWaitFor([this] { return bed.vitals().time >= Instant(bed.source().preRoll); }, 60'000)) {
            qFatal("The pre-roll did not end.");
        }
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
    DemoSource* source;
    Bed bed;
    BedsideWindow window;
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
