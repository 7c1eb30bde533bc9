#include "algorithms/signal/detector_grid.h"
#include "models/ward/wire.h"
#include "tests/models/ward/full_messages.h"
#include "tests/support/registry.h"

#include <QTest>

#include <algorithm>
#include <random>

namespace pulseward {
namespace {

using namespace full_messages;

template <typename Message>
Message decoded(const QByteArray& payload) {
    QString problem;
    if (auto message = wire::decode<Message>(payload, &problem)) {
        return *message;
    }
    throw std::runtime_error(problem.toStdString());
}

/// Whatever is still accepted after damage must be fit to be stored and read again.
template <typename Message>
void damage(const Message& message) {
    const QByteArray whole = wire::encode(message);
    QCOMPARE(wire::encode(decoded<Message>(whole)), whole);
    for (qsizetype size = 0; size < whole.size(); ++size) {
        QVERIFY(!wire::decode<Message>(whole.first(size)));
    }
    std::mt19937 random(static_cast<unsigned>(whole.size()));
    for (int round = 0; round < 500; ++round) {
        QByteArray bytes = whole;
        const auto place = static_cast<qsizetype>(random() % static_cast<std::size_t>(bytes.size()));
        bytes[place] = round % 2 == 0 ? static_cast<char>(random()) : "-0e9.\"x"[random() % 7];
        if (const auto accepted = wire::decode<Message>(bytes)) {
            QVERIFY2(wire::decode<Message>(wire::encode(*accepted)), bytes.constData());
        }
    }
}

} // namespace

class WireTest : public QObject {
    Q_OBJECT

private slots:
    void aStateComesBackWhole() {
        const wire::State sent = fullState();
        const auto [bed, journal] = decoded<wire::State>(wire::encode(sent));
        QVERIFY(journal == sent.journal);
        QVERIFY(bed.vitals == sent.bed.vitals);
        QVERIFY(bed.signalState == sent.bed.signalState);
        QVERIFY(bed.held == sent.bed.held && bed.sensors == sent.bed.sensors);
        QVERIFY(bed.cuff == sent.bed.cuff && bed.lastCuff == sent.bed.lastCuff);
        QVERIFY(bed.now == sent.bed.now && bed.lastTurn == sent.bed.lastTurn);
        QCOMPARE(bed.wall, sent.bed.wall);
        QCOMPARE(bed.news2.total, 2);
        QVERIFY(
            std::ranges::equal(bed.news2.parts, sent.bed.news2.parts, [](const auto& one, const auto& other) {
                return one.input == other.input && one.points == other.points;
            }));
    }

    void detailsEventsAndRequestsComeBackWhole() {
        const auto details = decoded<BedDetails>(wire::encode(fullDetails()));
        QVERIFY(details.patient == fullDetails().patient && details.place == fullDetails().place);
        QVERIFY(details.limits == defaultLimits() && details.channels.at(0).role == Role::Ecg);
        const auto event = decoded<wire::Event>(wire::encode(fullEvent()));
        QVERIFY(event.event.signal.alarm == lowPressure() && event.patientName == "D" &&
                event.event.who == "N");

        const VitalLimits limits = defaultLimits()[Vital::Sys];
        for (const BedCommand& action :
             std::vector<BedCommand>{command::Acknowledge{{1, 1ULL << 55}}, command::PauseAudio{},
                                     command::ResumeAudio{}, command::SetLimits{Vital::Sys, limits, {}},
                                     command::BeginCuffCycle{}, command::VentCuff{}}) {
            const wire::Command sent{"c", "s", 8, "N", action};
            damage(sent);
            const BedCommand back = decoded<wire::Command>(wire::encode(sent)).action.value_or(BedCommand());
            QCOMPARE(back.index(), action.index());
            if (const auto* set = std::get_if<command::SetLimits>(&back)) {
                QVERIFY(set->before == limits);
            }
        }
    }

    void detailsHoldTheLargestTonometer() {
        BedDetails details = fullDetails();
        for (int place = 0; place < kMostGridSide * kMostGridSide; ++place) {
            details.channels.push_back(
                namedChannel(detectorName({place / kMostGridSide, place % kMostGridSide}), "mmHg", 100.0));
        }
        QCOMPARE(decoded<BedDetails>(wire::encode(details)).channels.size(), 1025U);
        details.channels.resize(2048, details.channels.back());
        QVERIFY(wire::decode<BedDetails>(wire::encode(details)));
        details.channels.push_back(details.channels.back());
        QVERIFY(!wire::decode<BedDetails>(wire::encode(details)));
    }

    void aReadingRoundsAsItDoesAtTheBed() {
        wire::State state = fullState();
        for (const double value : {72.4999, 72.5, 89.49951, 36.64999}) {
            state.bed.vitals[Vital::Temp] = value;
            const double back =
                decoded<wire::State>(wire::encode(state)).bed.vitals[Vital::Temp].value().value_or(0);
            QCOMPARE(std::lround(back), std::lround(value));
            QCOMPARE(std::lround(back * 10), std::lround(value * 10));
        }
        state.bed.vitals[Vital::Temp] = kMissing;
        QVERIFY(decoded<wire::State>(wire::encode(state)).bed.vitals[Vital::Temp] ==
                Reading(Absence::PoorSignal));
    }

    void anyWaveKeepsItsShapeAndItsGaps() {
        std::mt19937 random(static_cast<unsigned>(wire::kMostBlocks));
        for (int round = 0; round < 300; ++round) {
            const double range = std::pow(10.0, static_cast<double>(random() % 13) - 6.0);
            std::uniform_real_distribution<double> sample(-range, round % 9 == 0 ? -range : range);
            SampleBlock block{random() % 30, static_cast<std::int64_t>(random()) * 1000, {}};
            block.values.resize(random() % 60);
            std::ranges::generate(block.values,
                                  [&] { return random() % 5 == 0 ? kMissing : sample(random); });
            const SampleBlock back =
                decoded<wire::Wave>(wire::encode(wire::Wave{"s", 1, {block}})).blocks.at(0);
            QVERIFY(back.channel == block.channel && back.first == block.first);
            QVERIFY(std::ranges::equal(back.values, block.values, [&](double got, double sent) {
                return isMissing(sent) ? isMissing(got) : std::abs(got - sent) <= range / 65'000;
            }));
        }
    }

    void whatALaterVersionAddsIsBorne() {
        QByteArray payload = wire::encode(fullState());
        payload.replace("\"sys_low\"", "\"etco2_low\"").replace("\"medium\"", "\"crisis\"");
        payload.replace("\"movement\"", "\"warming\"")
            .replace("\"mmhg\"", "\"kpa\"")
            .insert(1, "\"new\":[{}],");
        const BedState bed = decoded<wire::State>(payload).bed;
        const Alarm& alarm = bed.signalState.signalled.at(0).alarm;
        QCOMPARE(titleOf(alarm.kind).english, "Unknown alarm");
        QCOMPARE(alarm.priority, Priority::High);
        QCOMPARE(inEnglish(alarm.reason), "etco2_low: Systolic below ? on \"arm\"");
        QVERIFY(!bed.vitals[Vital::Spo2].value());

        QVERIFY(!decoded<wire::Command>(R"({"id":"c","session":"s","seen":1,"do":"shock"})").action);
        const QByteArray event = wire::encode(fullEvent()).replace("\"reset\"", "\"shelved\"");
        QVERIFY(!wire::decode<wire::Event>(event));
        QCOMPARE(decoded<wire::EventPlace>(event).number, 5U);
    }

    void aMalformedStateIsRefusedWithItsCause_data() {
        QTest::addColumn<QByteArray>("from");
        QTest::addColumn<QByteArray>("to");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char* name, const QByteArray& from, const QByteArray& to,
                            const char* cause) { QTest::newRow(name) << from << to << QString(cause); };
        row("no alarms", "\"alarms\"", "\"other\"", "alarms");
        row("negative", "\"number\":99", "\"number\":-1", "number");
        row("fraction", "\"number\":99", "\"number\":1.5", "number");
        row("no session", R"("session":"s")", R"("session":"")", "session");
        row("huge", "72.3", "1e300", "heart_rate");
        row("wrong type", "72.3", "[]", "heart_rate");
        row("far future", "50.2", "1e18", "now");
        row("backwards", "\"first\":4", "\"first\":11", "first");
        row("many", "\"sensors\":[", "\"sensors\":[" + QByteArray("{},").repeated(100), "sensors");
        row("large", "Patch", QByteArray(300'000, 'x'), "too large");
        row("deep", "72.3", QByteArray(5000, '[') + QByteArray(5000, ']'), "not a JSON object");
    }

    void aMalformedStateIsRefusedWithItsCause() {
        QFETCH(QByteArray, from);
        QFETCH(QByteArray, to);
        QFETCH(QString, cause);
        QString problem;
        QVERIFY(!wire::decode<wire::State>(wire::encode(fullState()).replace(from, to), &problem));
        QVERIFY2(problem.contains(cause), qPrintable(problem));
    }

    void damagedPayloadsDoNoHarm() {
        damage(fullState());
        damage(fullDetails());
        damage(fullEvent());
        damage(fullReply());
        damage(wire::Presence{wire::Presence::Status::Stopped});
        damage(wire::Watch{Watching::All, "s", 4});
        damage(wire::Ask(wire::AskEvents{"j", 7}));
        damage(wire::Ask(wire::AskTrends{"a", "s", 2h}));
        damage(wire::Wave{"s", 1, {{0, 5, {0.0, kMissing, 65'534.0}}, {1, 7, {}}}});
        const SampleBlock half{0, 0, std::vector<double>(wire::kMostSamples / 2 + 1)};
        QVERIFY(!wire::decode<wire::Wave>(wire::encode(wire::Wave{"s", 1, {half, half}})));
    }
};

PULSEWARD_TEST(WireTest)

} // namespace pulseward

#include "wire_test.moc"
