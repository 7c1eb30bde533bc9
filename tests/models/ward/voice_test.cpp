#include "models/sound/device_microphone.h"
#include "models/sound/device_speaker.h"
#include "models/ward/voice/bed_voice.h"
#include "models/ward/voice/station_voice.h"
#include "tests/support/broker.h"
#include "tests/support/patience.h"
#include "tests/support/registry.h"
#include "tests/support/voice_room.h"

#include <QScopeGuard>
#include <QTest>
#include <QTimer>

using namespace pulseward;
using namespace pulseward::testing;

namespace {

using Phase = VoiceState::Phase;

constexpr double kNurseHz = 1000;
constexpr double kPatientHz = 440;

bool soon(const std::function<bool()>& condition) {
    return QTest::qWaitFor(condition, kPatienceMs);
}

bool endsAs(const VoiceLine& line, VoiceEnding ending) {
    return soon([&] { return line.state().farewell && line.state().farewell->ending == ending; });
}

/// A link that is up, and can lose what is published through it.
class VoiceTestLink : public MessageLink {
public:
    VoiceTestLink(const LinkFactory& links, const QString& name) : link_(links({name})) {
        std::atomic<bool> up = false;
        const auto following = link_->followState([&](const QString& problem) { up = problem.isEmpty(); });
        if (!soon([&] { return up.load(); })) {
            qFatal("The link did not come up.");
        }
    }

    bool publish(const WardMessage& message) override {
        return (losesOneIn > 0 && ++count_ % losesOneIn == 0) || link_->publish(message);
    }
    Subscription subscribe(const QString& filter, MessageHandler handler) override {
        return link_->subscribe(filter, std::move(handler));
    }
    Subscription followState(StateHandler handler) override { return link_->followState(std::move(handler)); }

    std::atomic<int> losesOneIn = 0;

private:
    std::atomic<int> count_ = 0;
    std::unique_ptr<MessageLink> link_;
};

/// Times that a busy computer cannot run out.
VoiceOptions unhurried(VoiceDevices devices = {}) {
    return {.devices = std::move(devices), .freshFor = 60s, .goneAfter = 60s};
}

/// A bed and a station. The timer does what the bed's screen does.
struct Intercom {
    explicit Intercom(const LinkFactory& links = inProcessLinks(),
                      const std::function<void(VoiceOptions& bed, VoiceOptions& station)>& adjust = {})
        : bedLink(links, "bed"), stationLink(links, "desk") {
        VoiceOptions atBed = unhurried(bedroom.devices());
        VoiceOptions atStation = unhurried(office.devices());
        if (adjust) {
            adjust(atBed, atStation);
        }
        bed.emplace(bedLink, topics, "4/A", atBed);
        station.emplace(stationLink, topics, "Desk #1", "4/A", atStation);
        screen.callOnTimeout([this] { bed->confirmShown(); });
        screen.start(50ms);
    }

    bool open() {
        station->open("Demo Nurse");
        return soon(
            [this] { return station->state().phase == Phase::Open && bed->state().phase == Phase::Open; });
    }

    const WardTopics topics{"West"};
    VoiceRoom bedroom{kPatientHz};
    VoiceRoom office{kNurseHz};
    VoiceTestLink bedLink;
    VoiceTestLink stationLink;
    std::optional<BedVoice> bed;
    std::optional<StationVoice> station;
    QTimer screen;
};

/// Speaks the protocol packet by packet.
struct ScriptedCaller {
    explicit ScriptedCaller(Intercom& intercom)
        : link(intercom.stationLink), topic(intercom.topics.toBed("script", "4/A", "voice")),
          listening(link.subscribe(intercom.topics.ofBed("4/A", "voice"), [this](const WardMessage& message) {
              const std::scoped_lock lock(mutex);
              if (const auto packet = readVoicePacket(message.payload)) {
                  answers[packet->call] = *packet;
              }
          })) {}

    VoicePacket ask(std::uint64_t call, std::uint64_t echo) {
        std::unique_lock lock(mutex);
        answers.erase(call);
        lock.unlock();
        link.publish({topic, writeVoicePacket({call, 1, echo, VoiceStatus{}})});
        soon([&] {
            const std::scoped_lock held(mutex);
            return answers.contains(call);
        });
        lock.lock();
        return answers[call];
    }

    MessageLink& link;
    QString topic;
    std::mutex mutex;
    std::map<std::uint64_t, VoicePacket> answers;
    MessageLink::Subscription listening;
};

void compareTone(std::span<const AudioBlock> blocks, double hertz, double leastPurity) {
    const ReceivedTone tone = measureTone(blocks);
    qInfo("%.0f Hz, %+.2f dB, %.2f %% pure", tone.hertz, tone.levelDb, 100 * tone.purity);
    QCOMPARE(tone.hertz, hertz);
    QVERIFY(std::abs(tone.levelDb) < 3.0);
    QVERIFY(tone.purity > leastPurity);
}

} // namespace

class VoiceTest : public QObject {
    Q_OBJECT

private slots:
    void packetsComeBackAndDamagedOnesAreRefused() {
        for (const VoicePacket::Body& body : std::initializer_list<VoicePacket::Body>{
                 VoiceStatus{"Zoë <b>%1", true, false, "none", "gone"}, VoiceChallenge{},
                 VoiceFrame{7, QByteArray(1, 'x')}, VoiceFarewell{VoiceEnding::Busy, "desk"}}) {
            const VoicePacket packet{~0ULL, 2, 3, body};
            const QByteArray bytes = writeVoicePacket(packet);
            QVERIFY(readVoicePacket(bytes) == packet);
            for (qsizetype size = 0; size < bytes.size(); ++size) {
                QVERIFY(!readVoicePacket(bytes.left(size)));
            }
            QVERIFY(!readVoicePacket(bytes + QByteArray(kLongestVoiceFrameBytes, 'x')));
            QVERIFY(!readVoicePacket('\2' + bytes.mid(1)));
            QVERIFY(!readVoicePacket("\1\4" + bytes.mid(2)));
        }
        QCOMPARE(writeVoicePacket({1, 2, 3, VoiceFrame{4, "\5"}}).toHex(),
                 "01020000000000000001000000000000000200000000000000030000000405");
        QVERIFY(!readVoicePacket(writeVoicePacket({.body = VoiceFarewell{VoiceEnding{9}}})));
        QVERIFY(!readVoicePacket(writeVoicePacket({.body = VoiceStatus{"a b"}}).replace(' ', '\n')));
        const VoicePacket cut{.body = VoiceStatus{"a  " + QString("😀").repeated(41)}};
        QVERIFY(readVoicePacket(
                    writeVoicePacket({.body = VoiceStatus{"a\r\n" + QString("😀").repeated(99)}})) == cut);
    }

    void lossAndDisorderAreConcealed_data() {
        QTest::addColumn<int>("lostInTen");
        QTest::addColumn<double>("leastPurity");
        QTest::newRow("none") << 0 << 0.99;
        QTest::newRow("a tenth") << 1 << 0.9;
        QTest::newRow("three in a row") << 3 << 0.8;
    }

    void lossAndDisorderAreConcealed() {
        QFETCH(const int, lostInTen);
        QFETCH(const double, leastPurity);
        VoiceEncoder encoder;
        JitterBuffer buffer;
        std::vector<AudioBlock> played;
        for (int number = 0; number < 200; number += 2) {
            const VoiceFrame first = encoder.encode(toneBlock(kPatientHz, number));
            const VoiceFrame second = encoder.encode(toneBlock(kPatientHz, number + 1));
            for (const VoiceFrame& frame : {second, first, second}) {
                if (static_cast<int>(frame.number % 10) < 10 - lostInTen) {
                    buffer.add(frame);
                }
            }
            played.push_back(buffer.next().value_or(AudioBlock{}));
            played.push_back(buffer.next().value_or(AudioBlock{}));
        }
        const auto steady = std::span(played).subspan(20);
        QVERIFY(std::ranges::count(steady, AudioBlock{}) == 0);
        compareTone(steady, kPatientHz, leastPurity);
    }

    void theBufferIsBoundedAndFallsSilent() {
        VoiceEncoder encoder;
        JitterBuffer buffer;
        const VoiceFrame first = encoder.encode(toneBlock(kNurseHz, 0));
        QVERIFY(!buffer.add({0, QByteArray("\3\0", 2)}));
        QVERIFY(buffer.add(first));
        QVERIFY(!buffer.add(first));
        for (std::uint32_t number = 1; number < 1000; ++number) {
            QVERIFY(buffer.add({number, first.opus}));
        }
        std::size_t played = 0;
        while (played < 1000 && buffer.next()) {
            ++played;
        }
        QVERIFY(played >= JitterBuffer::kFramesAhead);
        QVERIFY(played <= JitterBuffer::kMostFrames + JitterBuffer::kMostConcealed);
        QVERIFY(!buffer.add(first));
    }

    void aToneArrivesAsThatToneThroughMosquitto_data() {
        QTest::addColumn<int>("losesOneIn");
        QTest::newRow("whole") << 0;
        QTest::newRow("a tenth lost") << 10;
    }

    void aToneArrivesAsThatToneThroughMosquitto() {
        QFETCH(const int, losesOneIn);
        const Broker broker;
        Intercom intercom(broker.links());
        intercom.bedLink.losesOneIn = losesOneIn;
        intercom.stationLink.losesOneIn = losesOneIn;
        QVERIFY(intercom.open());
        QCOMPARE(callerOf(intercom.bed->state()), "Demo Nurse, Desk #1");
        // A busy computer makes gaps of its own, so the first clean second counts.
        const auto listenIn = [&](const VoiceRoom& room, double hertz) {
            const double leastPurity = losesOneIn > 0 ? 0.85 : 0.98;
            std::vector<AudioBlock> heard;
            QVERIFY(soon([&] {
                heard = room.heard();
                if (heard.size() < 60) {
                    return false;
                }
                const ReceivedTone tone = measureTone(std::span(heard).last(50));
                return tone.hertz == hertz && tone.purity > leastPurity && std::abs(tone.levelDb) < 3.0;
            }));
            compareTone(std::span(heard).last(50), hertz, leastPurity);
        };
        listenIn(intercom.office, kPatientHz);
        // So far the bed has played its chime, and nothing of the office.
        const std::vector<AudioBlock> chime = intercom.bedroom.heard();
        QCOMPARE(chime.size(), 25U);
        QVERIFY(powerOf(chime.front()) > 100 * powerOf(chime.back()));

        intercom.bedroom.forget();
        intercom.station->setTalking(true);
        listenIn(intercom.bedroom, kNurseHz);
        QVERIFY(soon([&] { return !intercom.station->state().atBed.speaking; }));
    }

    void theBedIsHeardOnlyWhileItsScreenShowsTheCall() {
        Intercom intercom;
        const auto isSaidToBeOff = [&] {
            return intercom.station->state().atBed.microphoneProblem.contains("no screen shows the call") &&
                   intercom.bedroom.openMicrophones == 0;
        };
        intercom.screen.stop();
        QVERIFY(intercom.open());
        QVERIFY(soon(isSaidToBeOff));
        QTest::qWait(400);
        QVERIFY(intercom.office.heard().empty());
        intercom.screen.start();
        QVERIFY(soon([&] { return !intercom.office.heard().empty(); }));
        intercom.screen.stop();
        QVERIFY(soon(isSaidToBeOff));
    }

    void missingDevicesAreSaidAtBothEnds() {
        Intercom intercom(inProcessLinks(), [](VoiceOptions& bed, VoiceOptions& station) {
            bed.devices.makeSpeaker = VoiceDevices::none("unplugged").makeSpeaker;
            station.devices = VoiceDevices::none("absent");
        });
        QVERIFY(intercom.open());
        const QStringList expected{"The bed cannot hear: unplugged.",
                                   "The bed cannot be heard: its microphone is off without a chime.",
                                   "The station cannot hear: absent.",
                                   "The station cannot be heard: absent."};
        QTRY_COMPARE_WITH_TIMEOUT(problemsOf(intercom.station->state()), expected, kPatienceMs);
        QTRY_COMPARE_WITH_TIMEOUT(problemsOf(intercom.bed->state()), expected, kPatienceMs);
        QCOMPARE(intercom.bedroom.openMicrophones, 0);
    }

    void aSecondStationWaitsUntilTheFirstHangsUp() {
        Intercom intercom;
        QVERIFY(intercom.open());
        StationVoice second(intercom.stationLink, intercom.topics, "Desk 2", "4/A",
                            unhurried(intercom.office.devices()));
        second.open({});
        QVERIFY(endsAs(second, VoiceEnding::Busy));
        QCOMPARE(second.state().farewell.value_or(VoiceFarewell{}).holder, "Desk #1");
        QCOMPARE(intercom.bed->state().phase, Phase::Open);
        intercom.station.reset();
        QVERIFY(endsAs(*intercom.bed, VoiceEnding::StationHungUp));
        second.open({});
        QVERIFY(soon([&] { return intercom.bedroom.openMicrophones == 1; }));
        QCOMPARE(callerOf(intercom.bed->state()), "Desk 2");
        intercom.bed->hangUp();
        QVERIFY(endsAs(second, VoiceEnding::BedHungUp));
        QVERIFY(endsAs(*intercom.bed, VoiceEnding::BedHungUp));
        QCOMPARE(intercom.bedroom.openMicrophones, 0);
    }

    void theLineClosesByItself() {
        for (const auto& [limit, ending] : {std::pair(&VoiceOptions::idleAfter, VoiceEnding::Idle),
                                            std::pair(&VoiceOptions::longestCall, VoiceEnding::TooLong)}) {
            Intercom intercom(inProcessLinks(),
                              [time = limit](VoiceOptions& bed, VoiceOptions&) { bed.*time = 100ms; });
            intercom.station->open({});
            QVERIFY(endsAs(*intercom.station, ending));
            QVERIFY(endsAs(*intercom.bed, ending));
        }
        Intercom intercom(inProcessLinks(), [](VoiceOptions& bed, VoiceOptions&) { bed.goneAfter = 1500ms; });
        QVERIFY(intercom.open());
        intercom.stationLink.losesOneIn = 1;
        QVERIFY(endsAs(*intercom.bed, VoiceEnding::OtherEndGone));
        StationVoice toNobody(intercom.bedLink, intercom.topics, "desk", "9", {.goneAfter = 100ms});
        toNobody.open({});
        QVERIFY(endsAs(toNobody, VoiceEnding::NoAnswer));
    }

    void theLineClosesWithTheBroker() {
        Broker broker;
        Intercom intercom(broker.links());
        QVERIFY(intercom.open());
        broker.kill();
        QVERIFY(endsAs(*intercom.bed, VoiceEnding::LinkLost));
        QVERIFY(endsAs(*intercom.station, VoiceEnding::LinkLost));
    }

    void staleAndReplayedCallsOpenNothing() {
        Intercom intercom;
        ScriptedCaller caller(intercom);
        const VoicePacket challenge = caller.ask(1, 0);
        QVERIFY(std::holds_alternative<VoiceChallenge>(challenge.body));
        QVERIFY(std::holds_alternative<VoiceChallenge>(caller.ask(1, challenge.stamp + 600'000).body));
        QVERIFY(std::holds_alternative<VoiceStatus>(caller.ask(1, challenge.stamp).body));
        intercom.bed->hangUp();
        QVERIFY(endsAs(*intercom.bed, VoiceEnding::BedHungUp));
        QVERIFY(std::holds_alternative<VoiceFarewell>(caller.ask(1, challenge.stamp).body));

        Intercom hasty(inProcessLinks(), [](VoiceOptions& bed, VoiceOptions&) { bed.freshFor = 20ms; });
        ScriptedCaller slow(hasty);
        const std::uint64_t stamp = slow.ask(2, 0).stamp;
        QTest::qWait(50);
        QVERIFY(std::holds_alternative<VoiceChallenge>(slow.ask(2, stamp).body));
    }

    void aRetainedCallIsNotAnswered() {
        Intercom intercom;
        intercom.bed.reset();
        intercom.screen.stop();
        ScriptedCaller caller(intercom);
        caller.link.publish({caller.topic, writeVoicePacket({.call = 1}), true, true});
        std::atomic<bool> kept = false;
        const auto waiting = caller.link.subscribe(caller.topic, [&](const WardMessage&) { kept = true; });
        QVERIFY(soon([&] { return kept.load(); }));
        intercom.bed.emplace(intercom.bedLink, intercom.topics, "4/A", unhurried());
        QVERIFY(std::holds_alternative<VoiceChallenge>(caller.ask(2, 0).body));
        const std::scoped_lock lock(caller.mutex);
        QVERIFY(!caller.answers.contains(1));
    }

    void theRealProgramSaysThatThereIsNoMicrophone() {
        const QTemporaryDir folder;
        const QByteArray server = qgetenv("PULSE_SERVER");
        const auto restore = qScopeGuard(
            [&] { server.isNull() ? qunsetenv("PULSE_SERVER") : qputenv("PULSE_SERVER", server); });
        qputenv("PULSE_SERVER", "unix:" + folder.filePath("no-server").toUtf8());
        QString cause;
        try {
            DeviceMicrophone(DeviceSpeaker::installedProgram(), 60s).hear();
        } catch (const std::exception& error) {
            cause = error.what();
        }
        QCOMPARE(cause, "there is no microphone");
    }
};

PULSEWARD_TEST(VoiceTest)
#include "voice_test.moc"
