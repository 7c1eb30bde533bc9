#include "tests/algorithms/alarms/story.h"
#include "tests/support/registry.h"

#include <QTest>

#include <map>
#include <random>

using namespace pulseward;
using testing::Story;

namespace {

/// Numbers that jump anywhere or turn to dashes, cuff readings, and limits that begin and cease to adapt.
void disturb(Story& story, std::mt19937& random) {
    const Vital vital = kAllVitals.at(random() % kAllVitals.size());
    const auto anyValue = [&](Vital of) {
        const ValueRange range = settableRange(of);
        return std::lerp(range.lowest, range.highest, static_cast<double>(random() % 1000) / 1000.0);
    };
    switch (random() % 8) {
    case 0:
        story.set(vital, random() % 2 == 0 ? Absence::NoSignal : Absence::PoorSignal);
        break;
    case 1:
        story.cuff(anyValue(Vital::Sys));
        break;
    case 2:
        story.blank(anyValue(Vital::Sys));
        break;
    case 3: {
        Limits limits = defaultLimits();
        for (const Vital limited : kLimitedVitals) {
            limits[limited].adaptive = canAdapt(limited) && random() % 8 != 0;
        }
        story.monitor.setLimits(limits);
        break;
    }
    default:
        story.set(vital, anyValue(vital));
    }
}

Story eventfulStory(unsigned seed, const std::function<void(const Story&)>& afterEachStep = {}) {
    std::mt19937 random(seed);
    Story story;
    for (int step = 0; step < 150; ++step) {
        disturb(story, random);
        story.pass(Duration(static_cast<double>(random() % 12)));
        if (afterEachStep) {
            afterEachStep(story);
        }
    }
    return story;
}

} // namespace

class AlarmPropertiesTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() {
        QTest::addColumn<unsigned>("seed");
        for (unsigned seed = 1; seed <= 20; ++seed) {
            QTest::addRow("seed %u", seed) << seed;
        }
    }

    void eventsPairUpAndMatchWhatIsActive() {
        QFETCH_GLOBAL(unsigned, seed);
        const Story story = eventfulStory(seed);
        QVERIFY(story.events.size() > 20);
        std::map<AlarmKind, Alarm> open;
        Instant latest;
        for (Alarm event : story.events) {
            QVERIFY(event.onset <= event.start && event.end.value_or(event.start) >= latest);
            latest = event.end.value_or(event.start);
            if (std::exchange(event.end, std::nullopt)) {
                QCOMPARE(open.at(event.kind), event);
                open.erase(event.kind);
            } else {
                QVERIFY(open.emplace(event.kind, event).second);
            }
        }
        QCOMPARE(story.monitor.active().size(), open.size());
        for (const Alarm& alarm : story.monitor.active()) {
            QCOMPARE(alarm.id, open.at(alarm.kind).id);
        }
    }

    void limitsStayValidAndTheMostUrgentComesFirst() {
        QFETCH_GLOBAL(unsigned, seed);
        eventfulStory(seed, [](const Story& story) {
            QVERIFY(std::ranges::is_sorted(story.monitor.active(), std::greater(), &Alarm::priority));
            const Limits set = defaultLimits();
            for (const Vital vital : kLimitedVitals) {
                const VitalLimits& inForce = story.monitor.limitsInForce()[vital];
                QVERIFY(areValid(vital, inForce));
                QCOMPARE(inForce.low->outer, set[vital].low->outer);
            }
        });
    }

    void aCollapseSoundsInTimeWhateverCameBefore() {
        QFETCH_GLOBAL(unsigned, seed);
        QVERIFY(eventfulStory(seed).set(Vital::HeartRate, 25).pass(11s).contains("hr_low!!!"));
        QVERIFY(eventfulStory(seed).set(Vital::ArterialMap, 40).pass(11s).contains("map_low!!!"));
        QVERIFY(eventfulStory(seed).blank(60).pass(11s).contains("sys_low!!!"));
        QVERIFY(eventfulStory(seed).cuff(75).pass(59s).contains("sys_low!!!"));
    }

    void losingEverySignalIsNeverSilent() {
        QFETCH_GLOBAL(unsigned, seed);
        Story story = eventfulStory(seed);
        story.inputs.blankedPressure.reset();
        for (const Vital vital : kAllVitals) {
            story.set(vital, Absence::NoSignal);
        }
        QVERIFY(story.pass(4s).contains("lead_off!!!"));
        QVERIFY(story.pass(10min).contains("lead_off!!!"));
    }

    void everyAlarmEndsWhenThePatientIsWell() {
        QFETCH_GLOBAL(unsigned, seed);
        Story story = eventfulStory(seed);
        story.monitor.setLimits(defaultLimits());
        const Instant now = story.now();
        story.inputs = Story().inputs;
        story.inputs.vitals.time = now;
        story.set(Vital::ArterialSys, 120).set(Vital::ArterialDia, 75).set(Vital::ArterialMap, 90);
        QCOMPARE(story.pass(1min), "");
    }
};

PULSEWARD_TEST(AlarmPropertiesTest)
#include "alarm_properties_test.moc"
