#include "tests/devices/recordings/fixtures.h"
#include "tests/support/program.h"
#include "tests/support/registry.h"

#include <QRegularExpression>
#include <QScopeGuard>
#include <QTest>

using namespace pulseward::testing;

class LocaleTest : public QObject {
    Q_OBJECT

    /// What a monitor prints, and the files that come of a simulation.
    static QStringList outputUnder(const QByteArray& locale, const QByteArray& language) {
        const QByteArray usual = qgetenv("LC_ALL");
        const auto restore = qScopeGuard([&] { qputenv("LC_ALL", usual); });
        qputenv("LC_ALL", locale);
        const Folder folder;
        folder.put("settings.toml", "version = 1\nlanguage = \"" + language + "\"\n");
        const QString record = folder.filePath("r.csv");
        runProgram({"simulate", "--scenario", "lead-off", "--duration", "20", "--to", record});
        runProgram({"analyze", record, "--out", folder.path()});
        const ProgramRun monitor = runProgram(
            {"--headless", "--no-sound", "--source", record, "--speed", "100", "--data", folder.path()});
        const QRegularExpression randomName("New stay: .*");
        return {folder.get("r.csv"), folder.get("r/beats.csv"), folder.get("r/vitals.csv"),
                QString(monitor.out).remove(randomName)};
    }

private slots:
    void outputIsTheSameInGerman() {
        const QStringList english = outputUnder("C.UTF-8", "en");
        for (const QString& text : english) {
            QVERIFY(text.count('\n') > 1);
        }
        QCOMPARE(outputUnder("de_DE.UTF-8", "de"), english);
    }
};

PULSEWARD_TEST(LocaleTest)
#include "locale_test.moc"
