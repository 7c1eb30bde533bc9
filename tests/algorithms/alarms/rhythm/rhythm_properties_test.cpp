#include "algorithms/alarms/option_ranges.h"
#include "tests/algorithms/alarms/rhythm/rhythm_story.h"
#include "tests/support/registry.h"

#include <QTest>
#include <rapidcheck.h>

#include <map>

using namespace pulseward;
using testing::mentions;
using testing::RhythmStory;

namespace {

double anyIn(ValueRange range) {
    const int thousandths = *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(0, 1001));
    return std::lerp(range.lowest, range.highest, thousandths / 1000.0);
}

bool oneIn(int chances) {
    return anyIn({0, 1}) * chances < 1.0;
}

RhythmStory anyPatient() {
    RhythmStory story(*rc::gen::element<std::string>("PLETH", "ABP", "RESP"));
    story.monitor.setOptions({.bradycardiaBelow = anyIn(kBradycardiaRange),
                              .tachycardiaAbove = anyIn(kTachycardiaRange),
                              .vtachAbove = anyIn(kVtachRange),
                              .walkingHeartRateRise = anyIn(kWalkingHeartRateRiseRange)});
    const double rate = anyIn({45, 140});
    story.rates(rate, rate).pass(Duration(anyIn({10, 20})));
    return story;
}

/// Movement with its artefact, a cuff, or a probe that is off.
void disturb(RhythmStory& story) {
    story.motion = {};
    story.artefactRate = 0.0;
    story.cuffSqueezing = oneIn(4);
    story.probeOff = oneIn(6);
    if (oneIn(3)) {
        return;
    }
    const Activity activity = *rc::gen::element(Activity::Walking, Activity::Moving, Activity::Convulsing);
    const double cadence = activity == Activity::Convulsing ? anyIn({180, 420}) : anyIn({50, 140});
    story.walks(cadence).motion.activity = activity;
    story.artefactRate = oneIn(4) ? 0.0 : cadence * *rc::gen::element(0.5, 1.0, 2.0);
}

void changeTheEcg(RhythmStory& story) {
    story.ecgRate = oneIn(4) ? 0.0 : anyIn({20, 250});
    story.kind = *rc::gen::element(BeatKind::Normal, BeatKind::Ventricular);
    story.quality = anyIn({0, 1});
    story.ecgFlat = oneIn(6);
    story.fibrillatingSince = oneIn(5) ? std::optional(story.now()) : std::nullopt;
}

} // namespace

class RhythmPropertiesTest : public QObject {
    Q_OBJECT

private slots:
    void aPulselessArrestSoundsWithinTenSeconds() {
        QVERIFY(rc::check([] {
            RhythmStory story = anyPatient();
            disturb(story);
            story.pass(Duration(anyIn({0, 10})));
            std::string expected = "asystole!!!";
            story.rates(0, 0);
            if (oneIn(3)) {
                story.fibrillates().ecgRate = anyIn({0, 300});
                expected = "vfib!!!";
            } else if (oneIn(2)) {
                story.kind = BeatKind::Ventricular;
                story.quality = anyIn({0, 1});
                story.ecgRate = anyIn({kVtachRange.highest + 5, 280});
                expected = "vtach!!!";
            } else {
                story.ecgFlat = oneIn(2);
            }
            RC_ASSERT(mentions(story.pass(10s), expected));
            RC_ASSERT(mentions(story.pass(20s), expected));
        }));
    }

    void noHoldOutlastsItsBoundAndEachHasAReason() {
        QVERIFY(rc::check([] {
            const std::map<AlarmKind, Duration> bounds{{AlarmKind::Asystole, 25s},
                                                       {AlarmKind::Vfib, 25s},
                                                       {AlarmKind::Vtach, 25s},
                                                       {AlarmKind::Bradycardia, 30s},
                                                       {AlarmKind::Tachycardia, 30s}};
            std::map<AlarmKind, Duration> heldFor;
            RhythmStory story = anyPatient();
            for (int step = 0; step < 4; ++step) {
                changeTheEcg(story);
                if (oneIn(3)) {
                    disturb(story);
                }
                for (auto ticks = std::lround(anyIn({10, 450})); ticks > 0; --ticks) {
                    story.pass(kTickLength);
                    for (const auto& [kind, bound] : bounds) {
                        const auto& condition = story.monitor.condition(kind);
                        // A hold under another alarm lasts as long as that sounds.
                        const bool underVtach = mentions(story.reason(kind), "says the same") &&
                                                mentions(story.pass(0s), "vtach!!!");
                        if (!condition || condition->outcome != Outcome::Held || underVtach) {
                            heldFor.erase(kind);
                            continue;
                        }
                        heldFor[kind] += kTickLength;
                        RC_ASSERT(seconds(heldFor[kind]) < seconds(bound + 2 * kTickLength));
                        RC_ASSERT(mentions(story.reason(kind), "held: pulse"));
                    }
                }
            }
        }));
    }

    void everyAlarmEndsWhenThePatientIsWell() {
        QVERIFY(rc::check([] {
            RhythmStory story = anyPatient();
            changeTheEcg(story);
            story.pulseRate = oneIn(2) ? 0.0 : story.pulseRate;
            story.pass(Duration(anyIn({0, 40})));
            story.kind = BeatKind::Normal;
            story.ecgFlat = false;
            story.fibrillatingSince.reset();
            RC_ASSERT(story.rates(75, 75).pass(25s).empty());
        }));
    }
};

PULSEWARD_TEST(RhythmPropertiesTest)
#include "rhythm_properties_test.moc"
