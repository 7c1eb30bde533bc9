#include "devices/file_error.h"
#include "devices/simulator/scenario_parser.h"
#include "tests/support/registry.h"

#include <QFile>
#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTest>

using namespace pulseward;

namespace {

template <typename Action>
QString errorOf(Action action) {
    try {
        action();
    } catch (const FileError& error) {
        return error.what();
    }
    return "no error";
}

} // namespace

class ScenarioTest : public QObject {
    Q_OBJECT

private slots:
    void loadsEveryBuiltInScenario() {
        QVERIFY(builtInScenarios().contains("stable") && builtInScenarios().contains("hypotension"));
        for (const QString& name : builtInScenarios()) {
            QCOMPARE(loadScenario(name).name, name);
            QVERIFY(!loadScenario(name).description.isEmpty());
        }
        QVERIFY(errorOf([] { loadScenario("stabel"); }).contains("hypotension"));
    }

    void readsAFileSavedAsUtf16() {
        const QTemporaryDir folder;
        QFile file(folder.filePath("fever.toml"));
        QVERIFY(file.open(QIODevice::WriteOnly));
        QStringEncoder encode(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom);
        file.write(encode(QString("version = 1\r\ndescription = \"39 °C\"\r\n")));
        file.close();
        const Scenario scenario = loadScenario(file.fileName());
        QCOMPARE(scenario.name, "fever");
        QCOMPARE(scenario.description, "39 °C");
    }

    void appliesChangesInOrderOfTime() {
        const Scenario scenario = parseScenario(
            "version = 1\nseed = 7\npatient.sys = 140\nsensors.mains_hz = 60\ncuff.interval_s = 300\n"
            "[[change]]\nat_s = 200\nsys = 150\nrhythm = 'afib'\n"
            "[[change]]\nat_s = 100\nover_s = 100\nsys = 100\nnoise = 3\n"
            "[[loss]]\nsignal = 'oximeter'\nat_s = 5\nfor_s = 2.5\n",
            "a.toml");
        QCOMPARE(scenario.seed, 7U);
        QCOMPARE(scenario.mainsHz, 60.0);
        QCOMPARE(seconds(scenario.cuff.interval), 300.0);
        QCOMPARE(scenario.conditionAt(atSecond(100)).sysMmHg, 140.0);
        QCOMPARE(scenario.conditionAt(atSecond(150)).sysMmHg, 120.0);
        QCOMPARE(scenario.conditionAt(atSecond(150)).noise, 2.0);
        QCOMPARE(scenario.conditionAt(atSecond(199)).rhythm, Rhythm::Sinus);
        QCOMPARE(scenario.conditionAt(atSecond(200)).rhythm, Rhythm::AtrialFibrillation);
        QCOMPARE(scenario.conditionAt(atSecond(200)).sysMmHg, 150.0);
        QCOMPARE(scenario.losses.size(), 2U);
        QCOMPARE(seconds(scenario.losses[1].end), 7.5);
    }

    void readsTheBuildTheCuffAndItsFaults() {
        const Scenario scenario =
            parseScenario("version = 1\npatient = {age = 70, sex = 'female', height_cm = 160, arm_cm = 24}\n"
                          "own_cuff = {worn = true, automatic = false, size = 'large'}\n"
                          "[[cuff_fault]]\nkind = 'block'\nat_s = 5\nfor_s = 2\n",
                          "a.toml");
        QVERIFY(scenario.physique == (Physique{70, Sex::Female, 160.0, std::nullopt}));
        QCOMPARE(scenario.build.heightCm, 160.0);
        QCOMPARE(scenario.build.armCm, 24.0);
        QVERIFY(scenario.ownCuff.worn && !scenario.ownCuff.automatic &&
                scenario.ownCuff.size == CuffSize::Large);
        QCOMPARE(scenario.ownCuff.faults.at(0).fault, CuffFault::Block);
        QCOMPARE(seconds(scenario.ownCuff.faults.at(0).end), 7.0);
    }

    void readsWhatAWordProcessorLeaves() {
        const Scenario scenario =
            parseScenario("Version\u00A0= 1\nDescription = “Ann's Fall”\n[Patient]\nTEMP = 38,5\nRhythm = "
                          "AFib\nSex = 'Female'\n",
                          "a.toml");
        QCOMPARE(scenario.description, "Ann's Fall");
        QCOMPARE(scenario.initial.tempCelsius, 38.5);
        QVERIFY(scenario.initial.rhythm == Rhythm::AtrialFibrillation);
        QVERIFY(scenario.physique.sex == Sex::Female);
    }

    void namesTheLineAndTheCause_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("message");
        QTest::newRow("empty") << ""
                               << "line 1: \"version\" is missing";
        QTest::newRow("newer") << "version = 2\nlimbs = 4"
                               << "line 1: \"version\" must be the number 1";
        const auto row = [](const char* name, const QString& text, const QString& message) {
            QTest::newRow(name) << "version = 1\n" + text << message;
        };
        row("syntax", "[patient", "line 2: This is not valid TOML");
        row("thousands", "[[change]]\nat_s = 1,500", "line 3: 1,500 could be a fraction or thousands");
        row("twice", "seed = 1\nSeed = 2", "line 3: This is not valid TOML");
        row("unknown table", "[patinet]", "line 2: Unknown key \"patinet\"");
        row("unknown key", "[patient]\npulse = 60",
            "line 3: Unknown key \"pulse\". Known here: sys, dia, hr");
        row("text for a number", "[patient]\nhr = '60'", "line 3: \"hr\" must be a number from 20 to 220");
        row("truth for a number", "[patient]\nvariability = true",
            "line 3: \"variability\" must be a number");
        row("out of range", "[patient]\nspo2 = 101", "line 3: \"spo2\" must be a number from 50 to 100");
        row("not a number", "[patient]\nsys = nan", "line 3: \"sys\" must be a number");
        row("seed", "seed = -1", "line 2: \"seed\" must be a whole number");
        row("rhythm", "[patient]\nrhythm = 'waltz'",
            "line 3: \"rhythm\" must be one of \"afib\", \"asystole\"");
        row("walking in bed", "[patient]\nactivity = 'walking'", "line 2: While \"activity\" is \"walking\"");
        row("lying down on a walk",
            "patient = {posture = 'standing', activity = 'walking'}\n[[change]]\nat_s = 9\nposture = 'left'",
            "line 3: While \"activity\" is \"walking\"");
        row("falling upright", "[[change]]\nat_s = 9\nactivity = 'falling'\nposture = 'sitting'",
            "line 2: While \"activity\" is \"falling\"");
        row("not a table", "cuff = 3", "line 2: \"cuff\" must be a table");
        row("single brackets", "[change]\nat_s = 1", "line 2: \"change\" must be a list of tables");
        row("no time", "[[change]]\nhr = 60", "line 2: \"at_s\" is missing");
        row("no signal", "[[loss]]\nat_s = 1", "line 2: \"signal\" is missing");
        row("no cuff", "[[cuff_fault]]\nkind = 'leak'\nat_s = 1", "line 2: A cuff fault needs");
        row("no pulse", "[patient]\nsys = 80", "line 2: \"sys\" must stay at least 10 mmHg above");
        row("no pulse later", "[[change]]\nat_s = 5\nover_s = 5\nsys = 70", "line 2: \"sys\" must stay");
        row("overlap", "[[change]]\nat_s = 0\nover_s = 9\nhr = 60\n[[change]]\nat_s = 5\nhr = 90",
            "line 8: \"hr\" must be left alone until its earlier change ends at 9 s");
    }

    void namesTheLineAndTheCause() {
        QFETCH(QString, text);
        QFETCH(QString, message);
        const QString error = errorOf([&] { parseScenario(text, "a.toml"); });
        QVERIFY2(error.startsWith("a.toml: " + message), qPrintable(error));
    }
};

PULSEWARD_TEST(ScenarioTest)
#include "scenario_test.moc"
