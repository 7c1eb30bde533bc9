#include "models/sound/speaker.h"
#include "tests/algorithms/alarms/heard_tones.h"
#include "tests/models/ward.h"
#include "tests/support/registry.h"

#include <mutex>

using namespace pulseward;
using namespace pulseward::testing;

namespace {

/// Records what a bed plays, many times faster than a real speaker would take it.
class Tape {
public:
    std::atomic<bool> broken = false;
    std::atomic<int> tries = 0;

    Bed::Options options(double speed) {
        return {.speed = speed, .longestSilence = 1h, .sound = true, .makeSpeaker = [this] {
                    ++tries;
                    return std::make_unique<Head>(*this);
                }};
    }

    /// Waits, without running the event loop, for so many more tones that pass the test. The last of them.
    std::optional<HeardTone> hear(int count, const std::function<bool(const HeardTone&)>& isWanted) {
        std::optional<HeardTone> last;
        stallUntil([&] {
            for (const HeardTone& tone : take()) {
                if (count > 0 && isWanted(tone) && --count == 0) {
                    last = tone;
                }
            }
            return count == 0;
        });
        return last;
    }

    /// Whether 8 s of sound are silent, after what has begun has had so many blocks to end.
    bool fallsSilent(int lastsFor = 15) {
        const auto play = [&](int count) {
            return stallUntil([&, until = blocks_ + count] { return blocks_ >= until; });
        };
        play(lastsFor);
        take();
        return play(400) && take().empty();
    }

private:
    struct Head : Speaker {
        explicit Head(Tape& owner) : tape(owner) {}
        void play(const AudioBlock& block) override { tape.record(block); }
        Tape& tape;
    };

    void record(const AudioBlock& block) {
        if (broken) {
            throw std::runtime_error("it is unplugged");
        }
        std::this_thread::sleep_for(std::chrono::microseconds(200));
        const std::scoped_lock lock(mutex_);
        if (block != AudioBlock{}) {
            sounding_.insert(sounding_.end(), block.begin(), block.end());
        } else {
            std::ranges::move(tonesIn(std::exchange(sounding_, {})), std::back_inserter(tones_));
        }
        ++blocks_;
    }

    std::vector<HeardTone> take() {
        const std::scoped_lock lock(mutex_);
        return std::exchange(tones_, {});
    }

    std::mutex mutex_;
    std::vector<std::int16_t> sounding_;
    std::vector<HeardTone> tones_;
    std::atomic<int> blocks_ = 0;
};

auto isLike(const Tone& model) {
    return [model](const HeardTone& tone) {
        return abs(tone.length() - model.length) < 3ms &&
               std::abs(tone.pitchHz() / model.fundamentalHz - 1) < 0.05;
    };
}

auto isPulseOf(Priority priority) {
    return isLike(burstOf(priority).pulse);
}

} // namespace

class SoundTest : public QObject {
    Q_OBJECT

private slots:
    void anAlarmStartsAndGoesOnSoundingWhileTheWindowIsFrozen() {
        Tape tape;
        Ward ward(tape.options(30));
        ward.bed.start();
        QVERIFY(eventually([&] { return ward.showsHeartRate(); }));
        ward.makeTheHeartRateTooLow();
        QVERIFY(tape.hear(20, isPulseOf(Priority::High)));
        QVERIFY2(!ward.alarms(AlarmKind::HrLow), "The window has seen nothing of it");
    }

    void aLostLinkSoundsWhileTheWindowIsFrozen() {
        Tape tape;
        Bed::Options options = tape.options(1);
        options.longestSilence = 50ms;
        Ward ward(options);
        ward.link = Feed::Hanging;
        ward.bed.start();
        QVERIFY(tape.hear(3, isPulseOf(Priority::Medium)));
    }

    void pauseAndAcknowledgeSilenceIt() {
        Tape tape;
        Ward ward(tape.options(0));
        ward.makeTheHeartRateTooLow();
        ward.bed.start();
        QVERIFY(eventually([&] { return ward.bed.now() >= Instant(ward.bed.source().preRoll); }));
        QVERIFY(tape.hear(1, isPulseOf(Priority::High)));

        ward.bed.pauseAudio();
        QVERIFY(tape.fallsSilent());
        QVERIFY2(eventually([&] { return ward.bed.signalState().pausedFor < 2min; }), "It counts down");
        ward.bed.resumeAudio();
        QVERIFY(tape.hear(1, isPulseOf(Priority::High)));

        ward.bed.acknowledge();
        QVERIFY(ward.bed.signalState().signalled.at(0).acknowledged);
        QVERIFY(tape.fallsSilent());
    }

    void aRecordingThatEndsFallsSilent() {
        Tape tape;
        Bed::Options options = tape.options(kFlatOut);
        options.duration = 1s;
        Ward ward(options);
        ward.makeTheHeartRateTooLow();
        ward.bed.start();
        QVERIFY(tape.hear(1, isPulseOf(Priority::High)));
        QVERIFY(eventually([&] { return ward.bed.hasEnded(); }));
        QVERIFY(ward.bed.signalState() == SignalState{});
        QVERIFY(tape.fallsSilent(200));
    }

    void theVolumeAndTheBeatToneFollowTheSettings() {
        Tape tape;
        Ward ward(tape.options(5));
        ward.bed.start();
        ward.bed.testSound();
        const auto usual = tape.hear(3, isPulseOf(Priority::Medium));
        QVERIFY(usual && tape.fallsSilent());

        ward.settings.set({.alarmVolume = kHighestAlarmVolume, .beatTone = true});
        ward.bed.testSound();
        const auto loudest = tape.hear(3, isPulseOf(Priority::Medium));
        QVERIFY(loudest && loudest->peak() > 2 * usual->peak());
        QVERIFY(tape.hear(2, isLike(beatToneOf(97))));
    }

    void aFailedSpeakerIsAnnouncedAndTriedAgain() {
        Tape tape;
        Ward ward(tape.options(0));
        ward.makeTheHeartRateTooLow();
        ward.bed.start();
        QVERIFY(tape.hear(1, isPulseOf(Priority::High)));

        tape.broken = true;
        QVERIFY(eventually([&] { return tape.tries >= 3 && ward.alarms(AlarmKind::NoAudio); }));
        const Alarm fault = *std::ranges::find(ward.bed.activeAlarms(), AlarmKind::NoAudio, &Alarm::kind);
        QCOMPARE(inEnglish(fault.reason), "Alarms cannot be heard: it is unplugged");
        QVERIFY(ward.bed.signalState().signalled.back().alarm == fault);

        tape.broken = false;
        QVERIFY(tape.hear(10, isPulseOf(Priority::High)));
        QVERIFY(eventually([&] { return !ward.alarms(AlarmKind::NoAudio); }));
        QCOMPARE(std::ranges::count(ward.bed.alarmLog(), AlarmKind::NoAudio, &Alarm::kind), 1);
    }
};

PULSEWARD_TEST(SoundTest)
#include "sound_test.moc"
