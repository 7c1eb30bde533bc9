#include "devices/rate_limit.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace pulseward;

class RateLimitTest : public QObject {
    Q_OBJECT

private slots:
    void admitsABurstAndThenTheRate() {
        RateLimit limit(50.0);
        const auto admittedOfAFlood = [&](Duration now) {
            int admitted = 0;
            for (int message = 0; message < 2000; ++message) {
                admitted += limit.admits(now) ? 1 : 0;
            }
            return admitted;
        };
        QCOMPARE(admittedOfAFlood(7s), 500);
        QCOMPARE(admittedOfAFlood(7s), 0);
        QCOMPARE(admittedOfAFlood(9s), 100);
        QCOMPARE(admittedOfAFlood(1h), 500);
    }
};

PULSEWARD_TEST(RateLimitTest)
#include "rate_limit_test.moc"
