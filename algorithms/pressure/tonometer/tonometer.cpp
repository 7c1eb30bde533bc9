#include "algorithms/pressure/tonometer/tonometer.h"

#include "algorithms/alarms/fault.h"
#include "algorithms/pressure/tonometer/hold_down_fit.h"
#include "algorithms/pressure/tonometer/placement.h"
#include "algorithms/pressure/tonometer/wrist_pressure.h"

namespace pulseward {
namespace {

constexpr Duration kTonometerBeatsKept = 40s;
/// Another device's reading is taken to stand for the seconds before it.
constexpr Duration kReadingCovers = 15s;
constexpr Duration kReadingWaitsFor = 20s;
constexpr std::size_t kFewestCalibrationBeats = 5;
constexpr int kMostGateFailures = 15;
constexpr Duration kWristPulseGoneAfter = 4s;
constexpr Duration kTonometerAsksAfter = 2h;
constexpr Duration kTonometerExpiresAfter = 4h;
/// After a longer break the sensor may have been off the wrist.
constexpr Duration kTonometerResumesWithin = 15min;
constexpr Duration kStrapOffFor = 5s;
/// Long enough to put it on.
constexpr Duration kMisplacedFor = 45s;
/// A cuff is asked for only once the hands are off the strap.
constexpr Duration kPlacedFor = 20s;
constexpr Duration kUnmeasuredFor = 12s;
constexpr Duration kTonometerRecovers = 3s;
constexpr std::array kTonometerRoles{Role::Detector, Role::HoldDown};

} // namespace

struct Tonometer::Parts {
    Parts(const Channels& channels, const TonometerOptions& wanted)
        : options(wanted), sensor(fingerprint(channels, kTonometerRoles)), frames(channels),
          gate(frames.grid().rateHz) {}

    void take(TonometerBeat beat);
    void useReading();
    void drop(Phrase why);
    void describe();
    bool hasPulse() const { return !beats.empty() && now - beats.back().end <= kWristPulseGoneAfter; }

    TonometerOptions options;
    double sensor;
    TonometerFrames frames;
    BeatGate gate;
    HoldDownFit holdDownFit;
    Instant now;
    std::deque<TonometerBeat> beats;
    std::optional<PulseLine> line;
    /// A cuff reading that waits for beats, and from when on they count.
    std::optional<std::pair<CuffReading, Instant>> waiting;
    std::optional<WristPressure> pressure;
    Phrase whyUncalibrated{PULSEWARD_TEXT("The tonometer has no calibration")};
    Fault placed{kPlacedFor, 1s};
    Fault off{kStrapOffFor, kTonometerRecovers};
    Fault misplaced{kMisplacedFor, kTonometerRecovers};
    Fault unmeasured{kUnmeasuredFor, kTonometerRecovers};
    std::shared_ptr<const TonometerStatus> status;
};

void Tonometer::Parts::drop(Phrase why) {
    if (pressure) {
        pressure.reset();
        whyUncalibrated = std::move(why);
    }
}

void Tonometer::Parts::take(TonometerBeat beat) {
    if (options.screening) {
        beat.pulse = withoutDiscordant(beat.pulse);
    }
    line = findPulseLine(beat.pulse);
    if (auto why = pressure ? pressure->add(beat) : std::nullopt) {
        drop(std::move(*why));
    }
    beats.push_back(std::move(beat));
    while (beats.back().end - beats.front().end > kTonometerBeatsKept) {
        beats.pop_front();
    }
    holdDownFit.observe(beats);
}

void Tonometer::Parts::useReading() {
    const auto [reading, start] = *waiting;
    std::vector<const TonometerBeat*> beside;
    for (const TonometerBeat& beat : beats) {
        if (beat.end >= start) {
            beside.push_back(&beat);
        }
    }
    const bool isReady = beside.size() >= kFewestCalibrationBeats && (pressure || !status->advice);
    if (!isReady && now - reading.time < kReadingWaitsFor) {
        return;
    }
    waiting.reset();
    if (!isReady || (pressure && pressure->confirm(reading, start))) {
        return;
    }
    pressure.reset();
    auto calibration = DetectorCalibration::fit(beside, reading, options.screening);
    const Pressure holdDown{calibration ? calibration->holdDown : kMissing};
    if (!calibration || holdDown < kLeastHoldDown || holdDown > kMostHoldDown) {
        whyUncalibrated = {PULSEWARD_TEXT("The wrist was not steady during the last cuff reading")};
        return;
    }
    calibration->holdDownSlopes = holdDownFit.slopesAt(calibration->holdDown);
    pressure.emplace(std::move(*calibration), CuffCorrection(reading), frames.grid().rateHz, options);
    for (const TonometerBeat* beat : std::span(beside).last(kFewestCalibrationBeats)) {
        pressure->add(*beat);
    }
}

void Tonometer::Parts::describe() {
    TonometerStatus next{.rows = frames.grid().rows,
                         .columns = frames.grid().columns,
                         .leastHoldDown = kLeastHoldDown,
                         .mostHoldDown = kMostHoldDown};
    const TonometerFrame& frame = frames[std::max<std::int64_t>(0, frames.count() - 1)];
    if (!isMissing(frame.holdDown)) {
        next.holdDown = Pressure{frame.holdDown};
    }
    if (isMissing(frame.skin) || next.holdDown.value_or(kLeastHoldDown) < kStrapOffBelow) {
        next.advice =
            isMissing(frame.skin)
                ? Phrase{PULSEWARD_TEXT("The tonometer sends no signal.")}
                : Phrase{PULSEWARD_TEXT("The tonometer is off the wrist. Put it on and tighten the strap.")};
        status = std::make_shared<TonometerStatus>(std::move(next));
        return;
    }
    if (hasPulse()) {
        const double highest = beats.back().pulse.highest();
        for (const double height : beats.back().pulse.values) {
            next.image.push_back(static_cast<float>(std::clamp(height / highest, 0.0, 1.0)));
        }
        next.pulse = line;
        next.pulseNow = gate.pulseShare(frames);
    }
    if (pressure) {
        next.pulseAtCalibration = pressure->calibratedLine();
        next.calibratedAt = pressure->lastReading();
        std::tie(next.leastHoldDown, next.mostHoldDown) =
            pressure->holdDownRange().value_or(std::pair{kLeastHoldDown, kMostHoldDown});
    }
    if (auto advice = adviseOnPlacement(next)) {
        next.advice = std::move(advice->words);
        next.move = advice->move;
    } else if (pressure && !pressure->pressure(now)) {
        next.advice =
            Phrase{PULSEWARD_TEXT("The detectors disagree. Keep the wrist still, or realign the sensor.")};
    }
    if (pressure) {
        next.phase = TonometerPhase::Measuring;
    } else if (next.advice) {
        next.phase = TonometerPhase::Placing;
    } else {
        next.phase = waiting ? TonometerPhase::Calibrating : TonometerPhase::NeedsCuff;
    }
    status = std::make_shared<TonometerStatus>(std::move(next));
}

Tonometer::Tonometer(const Channels& channels, const TonometerOptions& options)
    : parts_(std::make_unique<Parts>(channels, options)) {
    parts_->describe();
}

Tonometer::~Tonometer() = default;

void Tonometer::process(const Tick& tick, std::vector<double>& waveform) {
    Parts& parts = *parts_;
    parts.now = tick.end;
    const std::int64_t first = parts.frames.count();
    parts.frames.add(tick);
    for (TonometerBeat& beat : parts.gate.process(parts.frames, first)) {
        parts.take(std::move(beat));
    }
    if (parts.gate.failures() >= kMostGateFailures) {
        parts.drop({PULSEWARD_TEXT("The tonometer's pulse has changed its shape")});
    }
    if (parts.waiting) {
        parts.useReading();
    }
    parts.describe();
    const bool isOn = parts.pressure && parts.status->phase != TonometerPhase::Off;
    for (std::int64_t number = first; number < parts.frames.count(); ++number) {
        waveform.push_back(isOn ? parts.pressure->add(parts.frames[number], tick.end) : kMissing);
    }
}

MethodReport Tonometer::report(Vitals& vitals) {
    Parts& parts = *parts_;
    const TonometerStatus& status = *parts.status;
    if (status.holdDown && *status.holdDown < kStrapOffBelow) {
        parts.drop({PULSEWARD_TEXT("The tonometer has been off the wrist")});
    }
    const Duration age = parts.pressure ? parts.now - parts.pressure->lastReading() : 0s;
    const Phrase tooOld{PULSEWARD_TEXT("The tonometer's calibration is more than two hours old")};
    if (age > kTonometerExpiresAfter) {
        parts.drop(tooOld);
    }

    const bool isOff = status.phase == TonometerPhase::Off;
    const Absence unusable = isOff ? Absence::NoSignal : Absence::PoorSignal;
    MethodReport report{{.absence = unusable}, unusable};
    if (const auto rate = parts.gate.pulseRate(); rate && parts.hasPulse() && !isOff) {
        report.pulseRate = *rate;
    }
    if (const auto value = parts.pressure && !isOff ? parts.pressure->pressure(parts.now) : std::nullopt) {
        report.estimate = {.value = value};
        parts.pressure->derive(vitals);
    } else if (status.phase == TonometerPhase::NeedsCuff) {
        report.estimate.absence = Absence::NeedsCuff;
    } else if (status.phase == TonometerPhase::Calibrating) {
        report.estimate.absence = Absence::Learning;
    }
    parts.placed.observe(status.phase == TonometerPhase::NeedsCuff, parts.now);
    if (parts.placed.stands() && status.phase == TonometerPhase::NeedsCuff) {
        report.cuffRequest = parts.whyUncalibrated;
    } else if (age > kTonometerAsksAfter && !parts.waiting) {
        report.cuffRequest = tooOld;
    }

    parts.off.observe(isOff, parts.now);
    parts.misplaced.observe(status.phase == TonometerPhase::Placing, parts.now);
    parts.unmeasured.observe(status.phase == TonometerPhase::Measuring && !report.estimate.value, parts.now);
    for (const Fault* fault : {&parts.off, &parts.misplaced, &parts.unmeasured}) {
        if (fault->stands() && status.advice) {
            // A pulse that was being measured and is gone may be the patient's doing.
            const bool isPulseLost = fault == &parts.unmeasured && !parts.hasPulse();
            report.trouble =
                Condition{isPulseLost ? Priority::Medium : Priority::Low, fault->onset(), *status.advice};
        }
    }
    return report;
}

void Tonometer::calibrate(const CuffReading& reading, std::optional<Instant> start) {
    if (reading.isPlausible()) {
        parts_->waiting = {reading, start.value_or(reading.time - kReadingCovers)};
        parts_->describe();
    }
}

void Tonometer::recalibrate() {
    parts_->drop({PULSEWARD_TEXT("A new calibration of the tonometer was asked for")});
    parts_->describe();
}

std::shared_ptr<const TonometerStatus> Tonometer::status() const {
    return parts_->status;
}

void Tonometer::save(Memo& memo) const {
    if (parts_->pressure) {
        memo.put("tonometer", {parts_->sensor});
        parts_->pressure->save(memo);
    }
}

void Tonometer::restore(const Memo& memo) {
    Parts& parts = *parts_;
    auto calibration = DetectorCalibration::restore(memo, parts.frames.grid());
    const auto correction = CuffCorrection::restore(memo);
    if (calibration && correction && memo.get<1>("tonometer") == std::array{parts.sensor} &&
        memo.ago() <= kTonometerResumesWithin) {
        parts.pressure.emplace(std::move(*calibration), *correction, parts.frames.grid().rateHz,
                               parts.options);
    }
}

} // namespace pulseward
