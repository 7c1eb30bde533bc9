#include "tests/devices/recordings/fixtures.h"
#include "tests/support/program.h"
#include "tests/support/registry.h"

#include <QImage>
#include <QScopeGuard>
#include <QTest>

using namespace pulseward::testing;

class ReviewCommandTest : public QObject {
    Q_OBJECT

    Folder folder_;

    ProgramRun review(const QString& arguments) const {
        QStringList all = arguments.split(' ', Qt::SkipEmptyParts);
        return runProgram(QStringList{"review", "--data", folder_.filePath("data")} +
                          all.replaceInStrings("@", folder_.path() + '/'));
    }

private slots:
    void initTestCase() { folder_.put("r.csv", "Odd\n" + QByteArray("0.1\n").repeated(500)); }

    void photographsARecordingAndTheList() {
        const ProgramRun run = review("@r.csv --rate 100 --size 800x480 --screenshot @record.png");
        QCOMPARE(run.exitCode, 0);
        QVERIFY2(run.err.contains("no channel has a name"), qPrintable(run.err));
        QCOMPARE(review("--duration 0.1 --size 800x480 --screenshot @list.png").exitCode, 0);
        const QImage record(folder_.filePath("record.png"));
        const QImage list(folder_.filePath("list.png"));
        QCOMPARE(record.size(), QSize(800, 480));
        QVERIFY(list.size() == record.size() && list != record);
    }

    void mistakesAreNamed_data() {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<int>("code");
        QTest::addColumn<QString>("words");
        QTest::newRow("no such record") << "@missing.hea" << 1 << "missing.hea: ";
        QTest::newRow("no such stay") << "@missing.pulseward" << 1 << "missing.pulseward: ";
        QTest::newRow("no rate") << "@r.csv --duration 1" << 1 << "--rate";
        QTest::newRow("no such cuff file") << "@r.csv --cuff @bp.csv" << 1 << "bp.csv: ";
        QTest::newRow("no record") << "--ignore ABP" << 2 << "--ignore needs a RECORD";
        QTest::newRow("two records") << "a.hea b.hea" << 2 << "review --help";
    }

    void mistakesAreNamed() {
        QFETCH(QString, arguments);
        QFETCH(QString, words);
        const ProgramRun run = review(arguments);
        QTEST(run.exitCode, "code");
        QVERIFY2(run.err.contains(words), qPrintable(run.err));
    }

    void saysWhatToDoWithoutADisplay() {
        const auto restore = qScopeGuard([] { qputenv("QT_QPA_PLATFORM", "offscreen"); });
        qputenv("QT_QPA_PLATFORM", "none-such");
        const ProgramRun run = review({});
        QCOMPARE(run.exitCode, 1);
        QVERIFY2(run.err.contains("no display") && run.err.contains("export"), qPrintable(run.err));
    }
};

PULSEWARD_TEST(ReviewCommandTest)
#include "review_command_test.moc"
