#include "algorithms/pressure/arm/arm_raise_guide.h"
#include "tests/support/registry.h"

#include <QTest>

#include <numbers>

using namespace pulseward;

namespace {

Channels armChannels() {
    Channels channels;
    for (const char* name :
         {"ACC_ARM_X", "ACC_ARM_Y", "ACC_ARM_Z", "ACC_WRIST_X", "ACC_WRIST_Y", "ACC_WRIST_Z"}) {
        channels.push_back(namedChannel(name, "g", kTicksPerSecond));
    }
    return channels;
}

struct Arm {
    /// Angles are in degrees from straight down.
    void hold(double upperArm, double forearm, Duration length) {
        const double a = upperArm * std::numbers::pi / 180;
        const double b = forearm * std::numbers::pi / 180;
        const std::array g{-std::cos(a), std::sin(a), 0.0, -std::cos(b), 0.0, std::sin(b)};
        std::array<Slice, 6> slices;
        for (std::size_t i = 0; i < g.size(); ++i) {
            slices[i].values = std::span(g).subspan(i, 1);
        }
        for (auto ticks = std::lround(length / kTickLength); ticks > 0; --ticks) {
            now += kTickLength;
            tracker.process({now, slices});
            guide.update(now, tracker);
        }
    }

    double wristCm() const { return std::round(100 * tracker.wristHeightM().value()); }

    ArmTracker tracker{armChannels()};
    ArmRaiseGuide guide;
    Instant now;
};

} // namespace

class ArmTest : public QObject {
    Q_OBJECT

private slots:
    void measuresTheColumnOfBlood() {
        Arm arm;
        arm.hold(0, 0, 5s);
        QCOMPARE(arm.wristCm(), -80.0);
        QCOMPARE(arm.tracker.hydrostatic()->mmHg, -78 * 0.4);
        arm.hold(0, 90, 5s);
        QCOMPARE(arm.wristCm(), -36.0);
        arm.tracker.setBodyHeight(140);
        arm.hold(180, 180, 5s);
        QCOMPARE(arm.wristCm(), 64.0);
    }

    void timingLagsTheArm() {
        Arm arm;
        arm.hold(90, 90, 5s);
        arm.hold(180, 180, 500ms);
        QVERIFY(arm.tracker.poseAt(arm.now).moving && !arm.tracker.poseAt(arm.now - 1s).moving);
        arm.hold(180, 180, 3s);
        QVERIFY(std::abs(arm.tracker.poseAt(arm.now).hydrostatic / *arm.tracker.hydrostatic() - 0.63) < 0.05);
    }

    void aSilentSensorKeepsTheLastCorrection() {
        Arm arm;
        arm.hold(0, 0, 5s);
        arm.hold(0, kMissing, 5s);
        QVERIFY(!arm.guide.status().hydrostatic);
        QCOMPARE(arm.tracker.poseAt(arm.now).hydrostatic.mmHg, -78 * 0.4);
    }

    void guidesARaiseAndLearnsTheSensorsAxes() {
        Arm arm;
        arm.guide.start(arm.now);
        arm.hold(20, 20, 25s);
        QVERIFY(arm.guide.status().prompt == ArmPrompt::Raise && !arm.guide.status().inPosition);
        QCOMPARE(arm.wristCm(), -80.0);
        arm.hold(170, 170, 25s);
        arm.guide.add({-0.8, 0.1});
        QVERIFY(arm.guide.status().prompt == ArmPrompt::Lower);
        arm.guide.add({-1.0, 0.1});
        arm.hold(20, 20, 25s);
        QVERIFY(arm.guide.status().prompt == ArmPrompt::None);
        QCOMPARE(arm.guide.status().slope.value().mmHgPerMs, -0.9);
    }

    void givesUpIfTheArmIsNotRaised() {
        Arm arm;
        arm.guide.start(arm.now);
        arm.hold(0, 0, 90s);
        QVERIFY(arm.guide.status().prompt == ArmPrompt::None && !arm.guide.status().slope);
        QVERIFY(inEnglish(arm.guide.status().outcome.value()).starts_with("Stopped"));
    }
};

PULSEWARD_TEST(ArmTest)
#include "arm_test.moc"
