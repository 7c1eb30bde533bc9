#include "algorithms/signal/ticker.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace pulseward;

class TickerTest : public QObject {
    Q_OBJECT

private slots:
    void waitsForTheSlowestChannel() {
        Ticker ticker({namedChannel("II", "mV", 30), namedChannel("TEMP", "°C", 1)});
        ticker.push({0, 0, {1, 2, 3, 4, 5, 6}});
        QVERIFY(!ticker.next());
        ticker.push({1, 0, {37}});
        QCOMPARE(ticker.next()->slices[1].values.size(), 1U);
        const Tick second = *ticker.next();
        QCOMPARE(seconds(second.end), 0.2);
        QCOMPARE(second.slices[0].first, 3);
        QCOMPARE(second.slices[0].values[0], 4.0);
        QVERIFY(second.slices[1].values.empty());
        QVERIFY(!ticker.next());
    }

    void fillsGapsAndDropsRepeats() {
        Ticker ticker({namedChannel("PLETH", "", 50)});
        ticker.push({0, 0, {1, 2}});
        ticker.push({0, 1, {9, 3}});
        ticker.push({0, 4, {5}});
        const auto values = ticker.next()->slices[0].values;
        QCOMPARE(values[1], 2.0);
        QCOMPARE(values[2], 3.0);
        QVERIFY(isMissing(values[3]));
        QCOMPARE(values[4], 5.0);
    }

    void convertsToTheEnginesUnits() {
        Ticker ticker({namedChannel("ecg I", "uV", 10), namedChannel("Temp", "degF", 10),
                       namedChannel("acc_wrist_x", "m/s^2", 10)});
        ticker.push({0, 0, {1500}});
        ticker.push({1, 0, {98.6}});
        ticker.push({2, 0, {9.80665}});
        const Tick tick = *ticker.next();
        QCOMPARE(tick.slices[0].values[0], 1.5);
        QCOMPARE(tick.slices[1].values[0], 37.0);
        QCOMPARE(tick.slices[2].values[0], 1.0);
    }
};

PULSEWARD_TEST(TickerTest)
#include "ticker_test.moc"
