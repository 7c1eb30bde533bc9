#include "devices/file_error.h"
#include "models/settings.h"
#include "tests/support/registry.h"

#include <QSignalSpy>
#include <QTemporaryDir>
#include <QTest>

using namespace pulseward;

class SettingsTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    QString fileWith(const QByteArray& content) {
        QFile file(folder_.filePath("typed.toml"));
        file.open(QIODevice::WriteOnly);
        file.write(content);
        return file.fileName();
    }

private slots:
    void surviveARestart() {
        const QString path = folder_.filePath("new/folder/settings.toml");
        SettingsStore store(path);
        QVERIFY(store.get() == Settings{});
        Settings settings{.pressureUnit = PressureUnit::Kpa, .temperatureUnit = TemperatureUnit::Fahrenheit};
        settings.limits[Vital::Sys].low = LimitPair{12.1 * kMmHgPerKpa, 70};
        settings.limits[Vital::Resp].high.reset();
        settings.limits[Vital::Map].adaptive = true;
        settings.limits[Vital::Dia].innerDelay = 150s;
        settings.cuff = {DiastolicFormula::HeartRate, true};
        settings.fingerCuff = {false, 7min};
        settings.sweepMmPerSecond = 6.25;
        settings.alarmVolume = kLowestAlarmVolume;
        settings.beatTone = true;
        settings.keepStaysDays = 90;
        settings.language = ScreenLanguage::Spanish;
        settings.alarmOptions = {45,    150,   120,   25s,   0.1,  0.45, 150min,
                                 false, false, false, false, true, true};
        for (const double gain : kEcgGains) {
            settings.ecgGain = gain;
            store.set(settings);
            QVERIFY(SettingsStore(path).get() == settings);
        }
    }

    void aFileMayLeaveThingsOut() {
        Settings expected{.pressureUnit = PressureUnit::Kpa};
        expected.limits[Vital::HeartRate].low = LimitPair{50, 35};
        const SettingsStore store(fileWith("\xEF\xBB\xBFversion = 1\r\npressure_unit = 'KPA'\r\n"
                                           "[limits.hr.low]\r\ninner = 50\r\nouter = 35"));
        QVERIFY(store.get() == expected);
    }

    void aFileMayBeTypedLoosely() {
        Settings expected{.pressureUnit = PressureUnit::Kpa};
        expected.beatTone = true;
        expected.limits[Vital::HeartRate].low = LimitPair{50.5, 35};
        const SettingsStore store(fileWith("Version = 1\npressure_unit = “kPa”\nbeat_tone = TRUE\n"
                                           "[Limits.HR]\nlow = {inner = 50,5, outer = 35}"));
        QVERIFY(store.get() == expected);
    }

    void mistakesAreRefusedByName_data() {
        QTest::addColumn<QString>("content");
        QTest::addColumn<QString>("cause");
        QTest::newRow("empty") << ""
                               << "version = 1";
        QTest::newRow("newer") << "version = 2\nnovelty = 1"
                               << "version 2, from a newer";
        QTest::newRow("syntax") << "version = 1\n[limits"
                                << "line 2";
        QTest::newRow("typo") << "version = 1\n[limits.sys]\nlwo = 'off'"
                              << "line 3: \"lwo\"";
        QTest::newRow("unit") << "version = 1\npressure_unit = 'psi'"
                              << "mmHg, kPa";
        QTest::newRow("speed") << "version = 1\nsweep_mm_per_s = 0"
                               << "6.25, 12.5";
        QTest::newRow("formula") << "version = 1\ncuff.diastolic_formula = 'mean'"
                                 << "geometric, heart_rate";
        QTest::newRow("finger in minutes") << "version = 1\n[finger_cuff]\ncalibration_interval_s = 5"
                                           << "line 3: calibration_interval_s must be from 300 to 600";
        QTest::newRow("silence") << "version = 1\nalarm_volume = 0"
                                 << "one of 1, 2, 3, 4, 5";
        QTest::newRow("part of a day") << "version = 1\nkeep_stays_days = 0.5"
                                       << "line 2: keep_stays_days must be a whole number";
        QTest::newRow("days past") << "version = 1\nkeep_stays_days = -1"
                                   << "from 0 to 36500";
        QTest::newRow("late apnea") << "version = 1\n[alarms]\napnea_after_s = 60"
                                    << "line 3: apnea_after_s must be from 20 to 30";
        QTest::newRow("nan rate") << "version = 1\nalarms.vtach_above = nan"
                                  << "from 80 to 200";
        QTest::newRow("no such switch") << "version = 1\nalarms.asystole = false"
                                        << "\"asystole\" is not one of";
        QTest::newRow("half a pair") << "version = 1\nlimits.hr.low.inner = 50"
                                     << "both inner and outer";
        QTest::newRow("order") << "version = 1\nlimits.hr.low = {inner = 40, outer = 50}"
                               << "must rise";
        QTest::newRow("nan") << "version = 1\nlimits.hr.low = {inner = nan, outer = 50}"
                             << "must rise";
    }

    void mistakesAreRefusedByName() {
        QFETCH(QString, content);
        QFETCH(QString, cause);
        QString message;
        try {
            const SettingsStore store(fileWith(content.toUtf8()));
        } catch (const FileError& error) {
            message = error.what();
        }
        QVERIFY2(message.contains("typed.toml") && message.contains(cause), qPrintable(message));
    }

    void aFileThatWouldBeRefusedIsNeverWritten() {
        SettingsStore store(fileWith("version = 1"));
        const QSignalSpy failed(&store, &SettingsStore::saveFailed);
        store.set({.alarmOptions = {.apneaAfter = 1h}});
        store.set({.alarmVolume = 0});
        store.set({.keepStaysDays = -1});
        store.set({.fingerCuff = {.calibrationInterval = 1min}});
        QCOMPARE(failed.size(), 4);
        QVERIFY(SettingsStore(folder_.filePath("typed.toml")).get() == Settings{});
    }

    void aChangeHoldsEvenIfItCannotBeSaved() {
        SettingsStore store(fileWith("") + "/settings.toml");
        const QSignalSpy failed(&store, &SettingsStore::saveFailed);
        store.set({.ecgGain = 2.0});
        QCOMPARE(store.get().ecgGain, 2.0);
        QCOMPARE(failed.size(), 1);
    }
};

PULSEWARD_TEST(SettingsTest)
#include "settings_test.moc"
