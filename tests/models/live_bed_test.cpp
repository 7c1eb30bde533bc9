#include "devices/live/live_source.h"
#include "tests/models/ward.h"
#include "tests/models/wired_sensor.h"
#include "tests/support/registry.h"

#include <QtEndian>

using namespace pulseward;
using namespace pulseward::testing;

namespace {

constexpr const char* kBluetoothAddress = "00:00:5E:00:53:01";

/// A version 4 board whose ECG has a spike each second, and whose thermometer reads 36.5 °C.
struct HealthyPi : WiredSensor {
    QElapsedTimer clock;
    qint64 frames = 0;

    HealthyPi() {
        clock.start();
        run([this](const QByteArray&) {
            QByteArray bytes;
            for (; frames < clock.elapsed() / 8; ++frames) {
                QByteArray frame =
                    QByteArray::fromHex("0AFA140002 0000 5901 90D00300 20BF0200 420E 106248 5078 00 000B");
                qToLittleEndian(static_cast<qint16>(std::max(0LL, 200 - 50 * std::abs(frames % 125 - 60))),
                                frame.data() + 5);
                bytes += frame;
            }
            return bytes;
        });
    }
};

struct LiveWard {
    QTemporaryDir folder;
    SettingsStore settings{folder.filePath("settings.toml")};
    Bed bed;
    /// How many samples of each channel have been shown, and how many are missing after its first.
    std::map<std::string, int> shown;
    std::map<std::string, int> missing;

    explicit LiveWard(const std::vector<SensorAddress>& sensors, Bed::Options options = {})
        : bed(openSensors(sensors), settings, std::move(options)) {
        QObject::connect(&bed, &Bed::samplesArrived, [this](const std::vector<SampleBlock>& blocks) {
            for (const SampleBlock& block : blocks) {
                const std::string& name = bed.source().channels.at(block.channel).name;
                for (const double value : block.values) {
                    missing[name] += isMissing(value) && shown[name] > 0 ? 1 : 0;
                    shown[name] += isMissing(value) ? 0 : 1;
                }
            }
        });
        bed.start();
    }

    std::optional<Alarm> alarm(AlarmKind kind) const {
        const auto found = std::ranges::find(bed.activeAlarms(), kind, &Alarm::kind);
        return found == bed.activeAlarms().end() ? std::nullopt : std::optional(*found);
    }
    QString reason(AlarmKind kind) const {
        return QString::fromStdString(inEnglish(alarm(kind).value_or(Alarm{}).reason));
    }
    bool shows(Vital vital) const { return bed.vitals()[vital].value().has_value(); }
};

} // namespace

class LiveBedTest : public QObject {
    Q_OBJECT

private slots:
    void anEmptyBedSaysSoQuietlyAndEndsOnTime() {
        LiveWard ward({}, {.speed = 100, .duration = 1s});
        bool saidSo = false;
        connect(&ward.bed, &Bed::aboutToEnd,
                [&] { saidSo = ward.alarm(AlarmKind::NoSensor) && !ward.bed.signalState().audible; });
        ward.bed.setPaused(true);
        QVERIFY(!ward.bed.isPaused() && ward.bed.speed() == 1.0);
        QVERIFY(eventually([&] { return ward.bed.hasEnded(); }));
        QVERIFY(saidSo);
        QCOMPARE(seconds(ward.bed.now()), 1.0);
    }

    void aCallSoundsUntilItIsAcknowledged() {
        LiveWard ward({});
        ward.bed.callNurse();
        ward.bed.callNurse();
        QVERIFY(ward.bed.signalState().audible == Priority::Medium);
        QVERIFY(eventually([&] { return ward.alarm(AlarmKind::NurseCall).has_value(); }));
        ward.bed.acknowledge();
        QVERIFY(ward.bed.signalState().signalled.empty());
        QVERIFY(eventually([&] { return !ward.alarm(AlarmKind::NurseCall); }));
        QCOMPARE(std::ranges::count(ward.bed.alarmLog(), AlarmKind::NurseCall, &Alarm::kind), 1);
    }

    void aSensorThatNeverConnectsIsNamedUntilItIsUnpaired() {
        SerialCable cable;
        cable.unplug();
        LiveWard ward({{Transport::Serial, cable.port()}});
        QVERIFY(eventually([&] { return ward.bed.signalState().audible == Priority::Medium; }));
        const QString problem = ward.bed.sensors().at(0).problem;
        QVERIFY(eventually(
            [&] { return ward.reason(AlarmKind::SensorLinkLost).contains(cable.port() + ". " + problem); }));
        ward.bed.setSensors({});
        QVERIFY(ward.bed.sensors().empty());
        QVERIFY(eventually([&] { return !ward.bed.signalState().audible; }));
    }

    void anOutageShowsDashesAndIsFilledIn() {
        OurSensor sensor(1.0, {.batteryPercent = 15});
        LiveWard ward({sensor.address()});
        QVERIFY(
            eventually([&] { return ward.shows(Vital::HeartRate) && ward.alarm(AlarmKind::BatteryLow); }));
        QVERIFY(ward.bed.status().cuff.canCommand && !ward.bed.status().cuff.automatic);

        sensor.cable.unplug();
        QVERIFY(eventually([&] { return ward.alarm(AlarmKind::SensorLinkLost) && !ward.bed.isCurrent(); }));
        QVERIFY(!ward.shows(Vital::HeartRate) && !ward.bed.sensors()[0].live);

        sensor.cable.plugIn();
        QVERIFY(eventually(
            [&] { return ward.shows(Vital::HeartRate) && !ward.alarm(AlarmKind::SensorLinkLost); }));
        QVERIFY(ward.shown["II"] > 0);
        QCOMPARE(ward.missing["II"], 0);
    }

    void twoSensorsServeOneBedAndOneMayDropOut() {
        OurSensor ours;
        HealthyPi board;
        LiveWard ward({board.address("healthypi")});
        QVERIFY(eventually([&] { return ward.shown["ECG"] > 0 && ward.shows(Vital::Temp); }));
        ward.bed.setSensors({board.address("healthypi"), ours.address()});
        QVERIFY(eventually([&] { return ward.shown["II"] > 0; }));
        QVERIFY(!ward.bed.source().commonClock);

        board.cable.unplug();
        QVERIFY(eventually([&] { return ward.reason(AlarmKind::SensorLinkLost).contains("HealthyPi 4"); }));
        QVERIFY(eventually([&] { return ward.shows(Vital::HeartRate) && ward.missing["ECG"] > 125; }));
        QVERIFY(ward.bed.isCurrent() && ward.bed.sensors()[1].live);

        const int before = ward.shown["ECG"];
        board.cable.plugIn();
        QVERIFY(
            eventually([&] { return ward.shown["ECG"] > before && !ward.alarm(AlarmKind::SensorLinkLost); }));
    }

    void theCuffWaitsForANurseAndAFreshEngineVentsIt() {
        OurSensor sensor(8.0);
        LiveWard ward({sensor.address()});
        QVERIFY(eventually([&] { return ward.shows(Vital::PulseRate) && ward.bed.now() > atSecond(15); }));
        QVERIFY(ward.bed.cuffCycles().empty() && ward.bed.status().cuff.phase == CuffPhase::Resting);
        ward.bed.ask(StartCuff{});
        QVERIFY(eventually([&] { return ward.bed.status().cuff.pressure > 30_mmHg; }));
        ward.bed.dropCalibration();
        QVERIFY(eventually([&] { return ward.bed.status().cuff.pressure.value_or(30_mmHg) < 5_mmHg; }));
        QVERIFY(!ward.bed.status().cuff.automatic);
    }

    void aBluetoothCuffCalibratesUntilThatIsDropped() {
        constexpr QUuid kPressure = sigUuid(0x2A35);
        BluezStandIn bluez;
        bluez.add(
            {.address = kBluetoothAddress, .services = {{sigUuid(0x1810), {{kPressure, {"indicate"}}}}}});
        OurSensor sensor(8.0);
        LiveWard ward({sensor.address(), {Transport::Bluetooth, kBluetoothAddress}});
        QVERIFY(eventually([&] {
            return ward.bed.now() > atSecond(20) && bluez.isSubscribed(kBluetoothAddress, kPressure);
        }));
        QVERIFY(ward.bed.vitals()[Vital::Sys].absence() == Absence::NeedsCuff);

        bluez.notify(kBluetoothAddress, kPressure, QByteArray::fromHex("00 9600 5F00 FF07"));
        QVERIFY(eventually([&] { return ward.shows(Vital::Sys); }));
        QVERIFY(std::abs(ward.bed.vitals()[Vital::Sys].value().value_or(0.0) - 150.0) < 10.0);

        const Instant droppedAt = ward.bed.now();
        ward.bed.dropCalibration();
        QVERIFY(eventually([&] { return ward.bed.vitals()[Vital::Sys].absence() == Absence::NeedsCuff; }));
        QVERIFY(ward.bed.vitals().time > droppedAt);
        QCOMPARE(ward.bed.cuffReadings().size(), 1U);
        QVERIFY(!ward.bed.trends().runs(Vital::Sys, {}, ward.bed.now(), 100).empty());
    }

    void aStrapAloneGivesARateUntilItFallsSilent() {
        constexpr QUuid kHeartRate = sigUuid(0x2A37);
        BluezStandIn bluez;
        bluez.add({.address = kBluetoothAddress,
                   .services = {{sigUuid(0x180D), {{kHeartRate, {"notify"}}}}},
                   .onTick = [=](const StandInDevice::Notify& notify) {
                       notify(kHeartRate, QByteArray::fromHex("003B"));
                   }});
        LiveWard ward({{Transport::Bluetooth, kBluetoothAddress}});
        QVERIFY(eventually([&] { return ward.bed.vitals()[Vital::HeartRate].value() == 59.0; }));
        bluez.setMute(kBluetoothAddress, true);
        QVERIFY(eventually(
            [&] { return !ward.shows(Vital::HeartRate) && ward.alarm(AlarmKind::SensorLinkLost); }));
    }
};

PULSEWARD_TEST(LiveBedTest)
#include "live_bed_test.moc"
