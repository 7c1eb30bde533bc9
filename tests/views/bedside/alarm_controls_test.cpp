#include "models/sound/speaker.h"
#include "tests/support/registry.h"
#include "tests/views/bedside/monitor.h"

#include <thread>

using namespace pulseward;

namespace {

class Ear : public Speaker {
public:
    explicit Ear(std::atomic<bool>& heard) : heard_(heard) {}

    void play(const AudioBlock& block) override {
        if (block != AudioBlock{}) {
            heard_ = true;
        }
        std::this_thread::sleep_for(20ms);
    }

private:
    std::atomic<bool>& heard_;
};

QString rhythmAt(int second, const QString& rhythm) {
    return QString("[[change]]\nat_s = %1\nrhythm = \"%2\"\n").arg(second).arg(rhythm);
}

} // namespace

class AlarmControlsTest : public QObject {
    Q_OBJECT

private slots:
    void oneTouchAcknowledgesFromAnyPage_data() {
        QTest::addColumn<QSize>("size");
        QTest::newRow("wide") << QSize(1280, 800);
        QTest::newRow("compact") << QSize(320, 480);
    }

    void oneTouchAcknowledgesFromAnyPage() {
        QFETCH(QSize, size);
        Monitor monitor(kShock, false, size);
        monitor.bed.setPaused(true);
        monitor.touch({"Alarms"});
        QTRY_COMPARE(edgeOf(monitor.find("Acknowledge")), theme::colourOf(Priority::High));
        QVERIFY(monitor.bed.signalState().audible);
        monitor.touch(monitor.find("Acknowledge"));
        QVERIFY(!monitor.bed.signalState().audible);
        QVERIFY(!monitor.find("Acknowledge")->isEnabled());
        QVERIFY(monitor.wordsOf("Alarm bar").contains("Acknowledged"));
        QCOMPARE(edgeOf(monitor.find("Alarm bar")), theme::colourOf(Priority::High));
        QTRY_VERIFY(monitor.shows(", acknowledged"));
    }

    void countsAnAudioPauseDown() {
        const Monitor monitor;
        monitor.touch({"Pause audio"});
        QVERIFY(monitor.bed.signalState().pausedFor);
        QVERIFY(monitor.wordsOf("Alarm bar").contains("Audio paused"));
        QTRY_VERIFY(monitor.wordsOf("Resume audio").startsWith("Paused 1:"));
        monitor.touch({"Resume audio"});
        QVERIFY(!monitor.bed.signalState().pausedFor);
        QVERIFY(!monitor.shows("aused"));
    }

    void anArrestThatHasEndedStaysUntilItIsReset() {
        Monitor monitor(rhythmAt(25, "asystole") + rhythmAt(34, "sinus"));
        QTRY_VERIFY(monitor.wordsOf("Alarm bar").contains("Asystole (ended)"));
        monitor.touch({"Alarm bar"});
        QVERIFY(monitor.shows("not reset"));
        monitor.touch({"Reset"});
        QCOMPARE(monitor.wordsOf("Alarm bar"), "No alarms");
        QTRY_VERIFY(!monitor.shows("not reset"));
        QVERIFY(monitor.shows("Asystole Lasted"));
    }

    void aLesserAlarmDoesNotHideReset() {
        const Monitor monitor(rhythmAt(25, "asystole") + rhythmAt(34, "sinus") +
                              "[[loss]]\nsignal = \"ecg\"\nat_s = 70\nfor_s = 600\n");
        QTRY_VERIFY(monitor.wordsOf("Alarm bar").contains("Asystole (ended)"));
        monitor.touch({"Reset"});
        QVERIFY(monitor.wordsOf("Alarm bar").contains("Lead off\nAcknowledged"));
    }

    void fibrillationHasNoHeartRate() {
        const Monitor monitor(rhythmAt(75, "vfib"));
        QTRY_VERIFY(monitor.wordsOf("Alarm bar").startsWith("!!!  Ventricular fibrillation"));
        QVERIFY(monitor.tile("HR").startsWith("-- /min Fibrillation"));
        QCOMPARE(edgeOf(monitor.find("HR", true)), theme::colourOf(Priority::High));
    }

    void listsWhatIsHeldAndWhy() {
        const Monitor monitor(kShock);
        monitor.touch({"Alarms"});
        if (!monitor.shows("Heart rate high held")) {
            monitor.touch({"Next"});
        }
        QVERIFY(monitor.shows("Heart rate high held Now"));
        QVERIFY(monitor.shows("says the same"));
        QVERIFY(!monitor.wordsOf("Alarm bar").contains("held"));
    }

    void setsEveryOptionAndShowsWhatIsOff() {
        const Monitor monitor;
        QVERIFY(monitor.find("Switched off") == nullptr);
        monitor.touch({"Alarm setup", "Lower: Extreme bradycardia below", "Raise: Extreme tachycardia above",
                       "Raise: Ventricular tachycardia above"});
        monitor.touch({"Apnea", "Raise: No breath for", "Apnea alarm: on"});
        monitor.touch({"Turning", "Lower: No turn for", "Not turned alarm: on", "Got up alarm: off",
                       "Lay down alarm: off"});
        monitor.touch({"Motion", "Fall alarm: on", "Convulsion alarm: on",
                       "Lower: High pressure limits while walking",
                       "Raise: High heart rate limits while walking"});
        monitor.touch({"Sound", "Raise: Alarm volume", "Beat tone: off"});
        const Settings saved = SettingsStore(monitor.folder.filePath("settings.toml")).get();
        QCOMPARE(saved.alarmOptions,
                 (AlarmOptions{35, 145, 105, 25s, 0.15, 0.35, 3h, false, false, false, false, true, true}));
        QCOMPARE(saved.alarmVolume, 4);
        QVERIFY(saved.beatTone);
        QCOMPARE(monitor.wordsOf("Switched off"), "Alarm off: Apnea, Fall, Convulsion, Not turned");

        monitor.touch({"Defaults on all tabs"});
        QCOMPARE(monitor.settings.get(), Settings());
        QVERIFY(monitor.find("Switched off") == nullptr);
    }

    void stepsStopAtTheEndsOfTheirRange() {
        Monitor monitor;
        monitor.settings.set({.alarmOptions = {.bradycardiaBelow = 57}});
        monitor.touch({"Alarm setup", "Lower: Extreme bradycardia below"});
        QVERIFY(monitor.shows("55/min"));
        monitor.touch(QStringList(3, "Raise: Extreme bradycardia below"));
        QCOMPARE(monitor.settings.get().alarmOptions.bradycardiaBelow, 60.0);
        monitor.touch(QStringList{"Sound"} + QStringList(5, "Lower: Alarm volume"));
        QVERIFY(monitor.shows("1 of 5"));
        QVERIFY(monitor.find("Test sound")->isEnabled());
    }

    void playsATestSound() {
        std::atomic<bool> heard = false;
        const Monitor monitor({}, false, {1280, 800},
                              {.sound = true, .makeSpeaker = [&] { return std::make_unique<Ear>(heard); }});
        monitor.touch({"Alarm setup", "Sound"});
        QVERIFY(!heard);
        monitor.touch({"Test sound"});
        QVERIFY(eventually([&] { return heard.load(); }));
    }

    void saysWhyThereIsNoSoundToTest() {
        const Monitor monitor({}, false, {1280, 800}, {.sound = false});
        monitor.touch({"Alarm setup", "Sound"});
        QVERIFY(!monitor.find("Test sound")->isEnabled());
        QVERIFY(monitor.shows("--no-sound"));
    }
};

PULSEWARD_TEST(AlarmControlsTest)
#include "alarm_controls_test.moc"
