#include "models/signaller.h"
#include "tests/models/ward.h"
#include "tests/support/registry.h"

using namespace pulseward;
using namespace pulseward::testing;

namespace {

Alarm highAlarm(AlarmKind kind) {
    return {.id = 1, .kind = kind, .priority = Priority::High, .onset = {}, .start = {}};
}

} // namespace

class SignallerTest : public QObject {
    Q_OBJECT

private slots:
    void mutesRunOutThoughNoSignalArrives() {
        std::atomic<double> second = 0.0;
        std::atomic<int> changes = 0;
        Signaller signaller([&] { ++changes; }, [&] { return atSecond(second); });
        signaller.followEngine({highAlarm(AlarmKind::Asystole)}, {});

        signaller.pauseAudio();
        second = 119;
        QVERIFY(stallUntil([&] { return signaller.state().pausedFor == 1s && changes > 0; }));
        QVERIFY(!signaller.cue().audible);
        second = 120;
        QVERIFY(stallUntil([&] { return signaller.cue().audible == Priority::High; }));

        signaller.acknowledge(std::array<std::uint64_t, 1>{1});
        QVERIFY(!signaller.cue().audible);
        second = 300;
        QVERIFY(stallUntil([&] { return signaller.cue().audible == Priority::High; }));
    }

    void anArrestThatCameAndWentBetweenTwoLooksLatches() {
        Signaller signaller([] {});
        Alarm ended = highAlarm(AlarmKind::Asystole);
        ended.end = atSecond(1);
        signaller.followEngine({}, {highAlarm(AlarmKind::Asystole), ended});
        QVERIFY(signaller.state().signalled.at(0).latched);
    }
};

PULSEWARD_TEST(SignallerTest)
#include "signaller_test.moc"
