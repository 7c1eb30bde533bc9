#include "devices/scanner/label.h"
#include "tests/support/registry.h"
#include "tests/support/scan_user.h"
#include "tests/support/simulated_sensor.h"
#include "tests/views/bedside/monitor.h"
#include "views/widgets/sweep_row.h"

#include <QElapsedTimer>

using namespace pulseward;
using namespace pulseward::testing;

namespace {

const SensorAddress kOurs{Transport::Bluetooth, "C0:00:00:00:00:01", {}, QByteArray(16, 'o')};
const SensorAddress kNeighbours{Transport::Bluetooth, "C0:00:00:00:00:02", {}, QByteArray(16, 'n')};
const QString kWristband = "4711";
constexpr int kHeartRate = 96;
constexpr int kNeighboursHeartRate = 55;
constexpr int kSystolic = 112;

/// It runs in real time: the monitor takes a clock that is much faster for a faulty one.
StandInDevice sensorAt(const SensorAddress& address, int heartRate) {
    const QString scenario = QString("version = 1\n[patient]\nhr = %1\nsys = %2\ndia = 72\n"
                                     "[cuff]\nenabled = false\n[own_cuff]\nworn = true\n")
                                 .arg(heartRate)
                                 .arg(kSystolic);
    return nativeDevice(address.location, parseScenario(scenario, "story.toml"), {.secret = address.secret});
}

/// One run of the program on a data folder.
struct Program {
    explicit Program(const QString& folder)
        : settings(folder + "/settings.toml"), staff(folder), space(nullptr, settings, {folder, unheard()}) {
        window.show();
        space.start();
    }

    SettingsStore settings;
    Staff staff;
    Scanners scanners;
    BedSpace space;
    BedsideWindow window{space, settings, staff, scanners};
};

} // namespace

/// Each step goes on from the one before.
class PairingStoryTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    std::optional<BluezStandIn> bluez_;
    std::optional<Program> program_;
    const QString badge_ = newBadgeCode();
    bool brokenOff_ = false;

    const Bed& bed() { return program_->space.bed(); }
    template <typename Widget = QWidget>
    Widget* find(const QString& name) const {
        return findVisible<Widget>(program_->window, name);
    }

    void touch(const QString& name) const {
        QVERIFY2(eventually(
                     [&] { return find<QAbstractButton>(name) && find<QAbstractButton>(name)->isEnabled(); }),
                 qPrintable(name));
        touchButtons(program_->window, {name});
    }

    void scan(const PrintedLabel& label) const {
        writeLabel(label, folder_.filePath("label.png"));
        QVERIFY(eventually([&] { return find("Image file") != nullptr; }));
        scanImageFile(program_->window, folder_.filePath("label.png"));
    }

    bool asks(const QString& prompt) const {
        return eventually([&] { return find(prompt) != nullptr; });
    }

    /// The first number on a tile; zero for dashes.
    int numberOn(const QString& title) const {
        const auto* tile = find<NumberTile>(title);
        return tile == nullptr
                   ? 0
                   : QRegularExpression(R"(^\d+)").match(tile->accessibleDescription()).captured().toInt();
    }

    bool showsOurHeartRate() const { return std::abs(numberOn("HR") - kHeartRate) <= 8; }

    bool drawsAWaveform() const {
        return std::ranges::any_of(program_->window.findChildren<SweepRow*>(), [](const SweepRow* row) {
            const std::optional<ValueRange> extent = row->signal().extent();
            return row->isVisible() && extent && extent->highest > extent->lowest;
        });
    }

    bool alarmsOnTheLink() {
        return std::ranges::any_of(bed().activeAlarms(), [](const Alarm& alarm) {
            return alarm.kind == AlarmKind::SensorLinkLost && alarm.outcome == Outcome::Sounded;
        });
    }

private slots:
    void initTestCase() {
        bluez_.emplace();
        bluez_->add(sensorAt(kOurs, kHeartRate));
        bluez_->add(sensorAt(kNeighbours, kNeighboursHeartRate));
        QCOMPARE(Staff(folder_.path()).add("Nurse", badge_, {}), "");
        program_.emplace(folder_.path());
    }

    void init() {
        if (brokenOff_) {
            QSKIP("An earlier step failed.");
        }
    }

    void cleanup() { brokenOff_ = brokenOff_ || QTest::currentTestFailed(); }

    void theNurseScansTheBadgeAndTheWristband() {
        QVERIFY(program_->space.isDemo());
        touch("More");
        touch("Patient");
        scan(badgeLabel(badge_, "Nurse"));
        touch("Admit");
        scan(wristbandLabel(kWristband, {}));
        QVERIFY(asks("Scan the sensor for ID " + kWristband));
    }

    void aNeighboursSensorWithAnotherSecretIsNeverShown() {
        scan(sensorLabel({Transport::Bluetooth, kNeighbours.location, {}, kOurs.secret}));
        touch("Pair");
        QVERIFY(eventually([&] { return !program_->space.isDemo(); }));
        QVERIFY(eventually([&] { return bed().sensors().at(0).problem.contains("secret"); }));
        QVERIFY(bluez_->connections(kNeighbours.location) > 0);
        QVERIFY(!bed().sensors().at(0).live && bed().source().channels.empty());
        QVERIFY(!drawsAWaveform() && numberOn("HR") == 0);
        touch("Remove");
        touch("Remove");
        QVERIFY(asks("Scan the sensor for ID " + kWristband));
    }

    void thePatientsOwnLabelBringsTheWaveforms() {
        QElapsedTimer sinceScan;
        sinceScan.start();
        scan(sensorLabel(kOurs));
        QVERIFY(eventually([&] { return drawsAWaveform(); }));
        qInfo("From scan to waveform: %lld ms", sinceScan.elapsed());
        QVERIFY(eventually([&] { return showsOurHeartRate(); }));
        QVERIFY(find("Source")->accessibleDescription().contains("Simulated data"));
        QVERIFY(bed().source().origin == Origin::Live && bed().cuffReadings().empty());
    }

    void aCuffIndexGivesThePressure() {
        // A machine that stalls makes the cuff vent, as it must, and the nurse starts it again.
        constexpr std::size_t kTries = 4;
        constexpr int kLongestCycleMs = 120'000;
        for (std::size_t tries = 0; tries < kTries && bed().cuffReadings().empty(); ++tries) {
            touch("Start cuff");
            QVERIFY(QTest::qWaitFor([&] { return bed().cuffCycles().size() > tries; }, kLongestCycleMs));
        }
        QVERIFY(eventually([&] { return std::abs(numberOn("Cuff") - kSystolic) <= 15; }));
    }

    void aDroppedLinkAlarmsAndRecoversByItself() {
        QVERIFY(!alarmsOnTheLink());
        bluez_->setInRange(kOurs.location, false);
        QVERIFY(eventually([&] { return alarmsOnTheLink() && numberOn("HR") == 0; }));
        // Another alarm, such as that of a cuff that has stalled, may have the bar. The list has them all.
        touch("Alarm bar");
        QVERIFY(eventually([&] {
            return std::ranges::any_of(program_->window.findChildren<QWidget*>(), [](const QWidget* widget) {
                return widget->isVisible() &&
                       (widget->accessibleName() + widget->accessibleDescription())
                           .contains("No signal from") &&
                       widget->accessibleName() != "Alarm bar";
            });
        }));
        touch("Monitor");
        QVERIFY(eventually([&] { return find("Waveforms")->graphicsEffect() != nullptr; }));

        bluez_->setInRange(kOurs.location, true);
        QVERIFY(eventually([&] { return !alarmsOnTheLink() && showsOurHeartRate() && drawsAWaveform(); }));
        QVERIFY(eventually([&] { return find("Waveforms")->graphicsEffect() == nullptr; }));
        QCOMPARE(bed().cuffReadings().size(), 1U);
    }

    void aRestartComesBackLockedOnTheSamePatient() {
        program_.emplace(folder_.path());
        QVERIFY(bed().source().origin == Origin::Live);
        QCOMPARE(program_->space.patient().value_or(Patient{}).id, kWristband);
        QVERIFY(eventually([&] { return bed().sensors().at(0).live; }));
        QVERIFY(!drawsAWaveform());
        touch("Unlock");
        scan(badgeLabel(badge_, "Nurse"));
        QVERIFY(eventually([&] { return drawsAWaveform() && showsOurHeartRate(); }));
    }

    void cleanupTestCase() {
        program_.reset();
        bluez_.reset();
    }
};

PULSEWARD_TEST(PairingStoryTest)
#include "pairing_story_test.moc"
