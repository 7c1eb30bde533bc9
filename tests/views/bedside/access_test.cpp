#include "tests/support/registry.h"
#include "tests/views/bedside/monitor.h"

#include <QLineEdit>

using namespace pulseward;

namespace {

const QString kBadge = "DAY-4711";
const QString kWithCuff = "[sensors]\naccelerometers = true\n[own_cuff]\nworn = true\nautomatic = false\n";

void addBadge(Staff& staff) {
    staff.add("Day nurse", kBadge, "2468");
}

void addBadgeAndPin(Staff& staff) {
    addBadge(staff);
    staff.setPolicy({.needsPin = true});
}

bool isLocked(const Monitor& monitor) {
    return monitor.find("Acknowledge") == nullptr;
}

/// Lets one of the window's long timers run out now. Returns whether it was running.
bool runOut(const Monitor& monitor, const QString& name = "idle watch") {
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    auto* timer = monitor.window.findChild<QTimer*>(name);
    if (!timer->isActive()) {
        return false;
    }
    QTimerEvent end(timer->timerId());
    return QCoreApplication::sendEvent(timer, &end);
}

/// Replaces the keyboard's text, and touches Done.
void enter(const Monitor& monitor, const QString& text) {
    for (QLineEdit* line : monitor.window.findChildren<QLineEdit*>()) {
        if (line->isVisible()) {
            line->setText(text);
        }
    }
    monitor.touch(monitor.find("Done"));
}

} // namespace

class AccessTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    /// It is never plugged in.
    const SensorAddress sensor_{Transport::Serial, folder_.filePath("port")};

private slots:
    void thePatientSeesTheKindOfAlarmButNoVitalSign() {
        const Monitor monitor(kShock);
        QTRY_VERIFY(monitor.wordsOf("Alarm bar").contains("< 80"));
        monitor.touch({"Lock"});
        QVERIFY(isLocked(monitor) && monitor.find("Pause audio") == nullptr &&
                monitor.find("HR", true) == nullptr);
        QVERIFY(monitor.wordsOf("Alarm bar").contains("Systolic low"));
        QVERIFY(!monitor.wordsOf("Alarm bar").contains(QRegularExpression(R"(\d\d)")));
        QCOMPARE(edgeOf(monitor.find("Alarm bar")), theme::colourOf(Priority::High));
        QVERIFY(monitor.shows("Research software") && monitor.shows("Simulated data"));
        monitor.touch({"Alarm bar"});
        QVERIFY(isLocked(monitor) && monitor.bed.signalState().audible == Priority::High);
        monitor.touch({"Unlock"});
        QVERIFY(monitor.find("HR", true) != nullptr);
    }

    void aCallStaysOnUntilStaffAnswerIt() {
        const Monitor monitor;
        monitor.touch({"Lock", "Call nurse"});
        QTRY_VERIFY(monitor.find("Nurse called") != nullptr);
        monitor.touch({"Nurse called", "Unlock"});
        QCOMPARE(monitor.bed.signalState().audible, Priority::Medium);
        monitor.touch({"Acknowledge", "Lock"});
        QTRY_VERIFY(monitor.find("Call nurse") != nullptr);
    }

    void thePatientCanStopTheCuffButNotStartIt() {
        const Monitor monitor(kWithCuff, false, {320, 480});
        QVERIFY(eventually([&] {
            return monitor.find("Start cuff") != nullptr && monitor.find("Start cuff")->isEnabled();
        }));
        monitor.touch({"Start cuff", "Lock"});
        QVERIFY(eventually([&] { return monitor.find("Stop cuff") != nullptr && !monitor.source->venting; }));
        QCOMPARE(layoutFault(monitor), QString());
        monitor.touch({"Stop cuff"});
        QVERIFY(eventually([&] { return monitor.source->venting && monitor.find("Stop cuff") == nullptr; }));
        QVERIFY(monitor.find("Start cuff") == nullptr);
    }

    void aLiveBedStartsLockedAndLocksAgain() {
        Monitor monitor({sensor_}, {800, 480}, addBadge);
        QVERIFY(isLocked(monitor));
        monitor.scan(kBadge);
        QVERIFY(!isLocked(monitor));
        auto* watch = monitor.window.findChild<QTimer*>("idle watch");
        watch->start(20s);
        monitor.touch({"Limits"});
        QCOMPARE(watch->intervalAsDuration(), 2min);
        QVERIFY(runOut(monitor) && isLocked(monitor));
        monitor.touch({"Unlock"});
        QVERIFY(isLocked(monitor) && monitor.find("Call nurse") != nullptr);
        monitor.scan(kBadge);
        QVERIFY(!isLocked(monitor) && monitor.find("Very high") == nullptr);
    }

    void wrongTriesShowAWait() {
        Monitor monitor({sensor_}, {320, 480}, addBadgeAndPin);
        monitor.scan("0000");
        QVERIFY(monitor.shows("not known here"));
        QCOMPARE(layoutFault(monitor), QString());
        monitor.scan(kBadge);
        QCOMPARE(layoutFault(monitor), QString());
        enter(monitor, "1111");
        QVERIFY(monitor.shows("Wrong PIN"));
        enter(monitor, "2222");
        monitor.scan(kBadge);
        QVERIFY(monitor.shows("Try again in 5 s"));
        monitor.stopwatch += 5s;
        QTRY_VERIFY(monitor.shows("Scan your staff badge"));
        monitor.scan(kBadge);
        monitor.type("2468");
        QVERIFY(isLocked(monitor));
        monitor.touch({"Done"});
        QVERIFY(!isLocked(monitor));
    }

    void aBadgeDoesNotWaitForEverForItsPin() {
        Monitor monitor({sensor_}, {800, 480}, addBadgeAndPin);
        monitor.scan(kBadge);
        QVERIFY(monitor.shows("Your PIN") && runOut(monitor, "patience"));
        QVERIFY(!monitor.shows("Your PIN") && monitor.find("Unlock") != nullptr);
    }

    void wristbandsAndSensorLabelsAreNotWrongTries() {
        Monitor monitor({sensor_}, {800, 480}, addBadge);
        monitor.space.admit({.id = "0000012"});
        for (const char* text : {"0000012", "ble:00:11:22:33:44:55", "0000012"}) {
            monitor.scan(text);
        }
        QVERIFY(monitor.find("Unlock") != nullptr);
        monitor.scan(kBadge);
        QVERIFY(!isLocked(monitor));
    }

    void staysOpenWhileAHighAlarmSoundsOrAPatientIsGuided() {
        const Monitor shocked(kShock);
        QTRY_VERIFY(!runOut(shocked));
        shocked.touch({"Pause audio"});
        QTRY_VERIFY(runOut(shocked));
        const Monitor guided(kWithCuff);
        guided.touch({"Posture", "Calibrate"});
        QTRY_VERIFY(!runOut(guided) && guided.find("Cancel") != nullptr);
        guided.touch({"Cancel"});
        QTRY_VERIFY(runOut(guided));
    }

    void aDemoNeedsABadgeOnlyToReachPastItself() {
        Monitor monitor;
        addBadge(monitor.staff);
        QVERIFY(runOut(monitor) && !isLocked(monitor));
        monitor.touch({"Lock", "Unlock", "Limits"});
        QVERIFY(monitor.find("Very high") != nullptr);
        for (const char* page : {"Patient", "Staff"}) {
            monitor.touch({page});
            QVERIFY2(monitor.shows("Scan your staff badge"), page);
        }
        monitor.scan(kBadge);
        QVERIFY(monitor.find("Remove Day nurse") != nullptr);
        QVERIFY(runOut(monitor) && !isLocked(monitor) && monitor.find("Remove Day nurse") == nullptr);
    }

    void theFirstStartOffersTheFirstBadge() {
        Monitor monitor({sensor_}, {320, 480});
        QVERIFY(monitor.find("Alarm bar") != nullptr && !isLocked(monitor));
        QCOMPARE(layoutFault(monitor), QString());
        QVERIFY(runOut(monitor) && !isLocked(monitor));
        monitor.touch({"Set up badge"});
        enter(monitor, "Day nurse");
        monitor.touch({"Scan badge"});
        monitor.scan(kBadge);
        enter(monitor, "2468");
        enter(monitor, "2469");
        QVERIFY(monitor.shows("The PINs differ"));
        monitor.touch({"Try again"});
        enter(monitor, "2468");
        enter(monitor, "2468");
        monitor.touch({"Done", "Staff", "Locking", "Badge and PIN", "5 min"});
        QCOMPARE(monitor.staff.policy(), (StaffPolicy{true, 5min}));
        QVERIFY(runOut(monitor) && isLocked(monitor));
        monitor.scan(kBadge);
        enter(monitor, "2468");
        QVERIFY(!isLocked(monitor));
    }

    void aNewBadgeCountsOnlyOnceItsLabelIsSaved() {
        Monitor monitor({sensor_}, {800, 480});
        monitor.touch({"Not now", "Staff", "Add badge"});
        enter(monitor, "Night nurse");
        monitor.touch({"Make new", "Done"});
        enter(monitor, folder_.filePath("absent/badge.pdf"));
        QVERIFY(monitor.shows("The label was not saved") && monitor.staff.names().isEmpty());
        monitor.touch({"Try again"});
        enter(monitor, folder_.filePath("badge"));
        QFile label(folder_.filePath("badge.pdf"));
        QVERIFY(label.open(QIODevice::ReadOnly) && label.read(4) == "%PDF");
        QVERIFY(!label.permissions().testAnyFlags(QFile::ReadGroup | QFile::ReadOther));
        const QString code = monitor.wordsOf("Night nurse has a badge").section('\n', -1);
        monitor.touch({"Done", "Lock"});
        monitor.scan(code);
        QVERIFY(!isLocked(monitor));
    }

    void removingABadgeAsksFirstAndKeepsTheLast() {
        Monitor monitor;
        addBadge(monitor.staff);
        monitor.staff.add("Night nurse", "0815", "");
        monitor.touch({"Staff", "Remove Night nurse", "Keep"});
        QCOMPARE(monitor.staff.names().size(), 2);
        monitor.touch({"Remove Night nurse", "Remove", "Remove Day nurse", "Remove"});
        QVERIFY(monitor.shows("The last badge cannot be removed"));
        QCOMPARE(monitor.staff.names(), QStringList{"Day nurse"});
    }

    void aStrayKeyAfterTypingPressesNoButton() {
        const Monitor monitor;
        monitor.touch({"Staff", "Add badge"});
        enter(monitor, "Day nurse");
        QVERIFY(qobject_cast<QAbstractButton*>(monitor.window.focusWidget()) == nullptr);
        monitor.touch({"Lock"});
        QVERIFY(qobject_cast<QAbstractButton*>(monitor.window.focusWidget()) == nullptr);
    }

    void aNewBedKeepsThePageOpenOrTheScreenLocked() {
        Monitor monitor({sensor_}, {1280, 800}, addBadge);
        monitor.space.discharge();
        QVERIFY(isLocked(monitor));
        monitor.touch({"Call nurse"});
        QTRY_VERIFY(monitor.find("Nurse called") != nullptr);
        monitor.scan(kBadge);
        for (const auto& [page, control] : {std::pair("Limits", "Very high"), {"Staff", "Locking"}}) {
            monitor.touch({page});
            monitor.space.discharge();
            emit monitor.space.bed().sourceChanged();
            QVERIFY2(monitor.find(control) != nullptr, page);
            QCOMPARE(layoutFault(monitor), QString());
        }
    }

    void thePatientViewFitsEveryScreen() {
        Monitor monitor(kShock, false, {1280, 800}, {.sound = false});
        monitor.touch({"Lock"});
        for (const QSize size : {QSize(320, 480), {800, 480}, {1080, 1920}, {3840, 2160}}) {
            monitor.window.resize(size);
            QTRY_COMPARE(monitor.window.size(), size);
            QCOMPARE(layoutFault(monitor), QString());
            QVERIFY(monitor.shows("SOUND OFF"));
        }
    }
};

PULSEWARD_TEST(AccessTest)
#include "access_test.moc"
