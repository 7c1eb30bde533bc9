#include "algorithms/pressure/finger/finger_cuff.h"

#include "algorithms/alarms/fault.h"
#include "algorithms/engine.h"
#include "algorithms/pressure/finger/finger_driver.h"

namespace pulseward {
namespace {

constexpr Duration kPulselessFingerFor = 8s;
/// An irregular heart can drown the induced pulse.
constexpr Pressure kMostFingerSd = 8_mmHg;
constexpr Duration kFingerRecovers = 5s;
constexpr Duration kFingerRefillsWithin = 2s;
/// Long enough to take the sine out of the pressure that is shown.
constexpr Duration kShownPressureLag = 1s;

/// The phase of a finger cuff that is only watched.
FingerPhase phaseSeenBy(const FingerMeter& meter, Instant now) {
    const Duration age = now - meter.calibration().stageStart();
    switch (meter.calibration().stage()) {
    case FingerStage::Unknown:
        return FingerPhase::Waiting;
    case FingerStage::Vented:
        // Only time tells the venting before a calibration from a rest, and a rest from a stop.
        if (!meter.calibration().envelope() || age > FingerDriver::kRest + kFingerRefillsWithin) {
            return FingerPhase::Waiting;
        }
        return age > kFingerRefillsWithin ? FingerPhase::Resting : FingerPhase::CalibratingDiastolic;
    case FingerStage::Diastolic:
        return FingerPhase::CalibratingDiastolic;
    case FingerStage::Systolic:
    case FingerStage::Blanching:
    case FingerStage::Holding:
        break;
    }
    if (meter.hasFailed()) {
        return FingerPhase::Waiting;
    }
    return meter.isTracking() ? FingerPhase::Monitoring : FingerPhase::CalibratingSystolic;
}

} // namespace

struct FingerCuff::Parts {
    explicit Parts(const Channels& channels) : signal(channels), meter(signal.rateHz()) {}

    void describe();
    Absence absence() const;

    FingerSignal signal;
    FingerMeter meter;
    /// Absent if the source does not obey.
    std::optional<FingerDriver> driver;
    Instant now;
    std::optional<Pressure> shownPressure;
    Fault pulseless{kPulselessFingerFor, kFingerRecovers};
    std::shared_ptr<const FingerCuffStatus> status;
};

void FingerCuff::Parts::describe() {
    FingerCuffStatus next{.phase = phaseSeenBy(meter, now),
                          .canCommand = driver.has_value(),
                          .pressure = shownPressure,
                          .envelope = meter.calibration().envelope()};
    if (driver) {
        driver->describe(next);
    }
    if (!signal.hasPressures()) {
        next.fault =
            Phrase{PULSEWARD_TEXT("The finger cuff needs the channels FINGER_CUFF and FINGER_SLEEVE.")};
    } else if (pulseless.stands() && !next.fault) {
        next.fault =
            Phrase{PULSEWARD_TEXT("The finger cuff finds no pulse. Check the finger, and the patient.")};
    }
    status = std::make_shared<FingerCuffStatus>(std::move(next));
}

Absence FingerCuff::Parts::absence() const {
    if (driver && !driver->isRunning()) {
        return Absence::FingerStopped;
    }
    if (!shownPressure) {
        return Absence::NoSignal;
    }
    switch (status->phase) {
    case FingerPhase::Waiting:
        return driver ? Absence::PoorSignal : Absence::FingerStopped;
    case FingerPhase::Resting:
        return Absence::FingerResting;
    case FingerPhase::Monitoring:
        return Absence::PoorSignal;
    case FingerPhase::CalibratingDiastolic:
    case FingerPhase::CalibratingSystolic:
        break;
    }
    return Absence::FingerCalibrating;
}

FingerCuff::FingerCuff(const Channels& channels, const EngineSettings& settings)
    : parts_(std::make_unique<Parts>(channels)) {
    if (settings.drivesFingerCuff && parts_->signal.hasPressures()) {
        parts_->driver.emplace(settings.fingerCuff, settings.automaticFingerCuff);
    }
    parts_->describe();
}

FingerCuff::~FingerCuff() = default;

std::optional<CuffReading> FingerCuff::process(const Tick& tick, std::vector<double>& heart,
                                               std::vector<double>& induced) {
    Parts& parts = *parts_;
    parts.now = tick.end;
    const std::span<const FingerSample> samples = parts.signal.process(tick);
    const std::optional<CuffReading> reading = parts.meter.process(samples, tick.end, heart, induced);
    const double share = 1.0 / (parts.signal.rateHz() * seconds(kShownPressureLag));
    for (const FingerSample& sample : samples) {
        const Pressure pressure = std::max(sample.cuff, sample.sleeve);
        const bool hasSine = parts.meter.calibration().stage() == FingerStage::Holding;
        const Pressure before = hasSine ? parts.shownPressure.value_or(pressure) : pressure;
        parts.shownPressure =
            isMissing(sample.blood) ? std::nullopt : std::optional(before + share * (pressure - before));
    }
    if (parts.driver) {
        parts.driver->step(samples, parts.meter, tick.end);
    }
    parts.describe();
    return reading;
}

MethodReport FingerCuff::report() {
    Parts& parts = *parts_;
    if (parts.driver) {
        parts.driver->review(parts.meter);
        parts.describe();
    }
    const bool isMonitoring = parts.status->phase == FingerPhase::Monitoring;
    const std::optional<EstimatedPressure>& pressure = parts.meter.pressure();
    // A pulse that was lost stays lost through the calibration that follows.
    const bool isStopped = parts.absence() == Absence::FingerStopped;
    parts.pulseless.observe(isMonitoring ? !pressure : parts.pulseless.stands() && !isStopped, parts.now);

    MethodReport report{{.absence = parts.absence()}, parts.absence()};
    if (isMonitoring && pressure) {
        report.estimate = {.value = pressure};
        if (pressure->sysSd > kMostFingerSd) {
            report.estimate.absence = Absence::PoorSignal;
        }
        if (const auto rate = parts.meter.pulseRate()) {
            report.pulseRate = *rate;
        }
    }
    report.trouble = parts.driver ? parts.driver->trouble() : std::nullopt;
    const bool isMinor = !report.trouble || report.trouble->priority == Priority::Low;
    if (!parts.signal.hasPressures()) {
        report.trouble = Condition{Priority::Low, Instant(), *parts.status->fault};
    } else if (isMinor && parts.pulseless.stands() && parts.status->fault) {
        report.trouble = Condition{Priority::Medium, parts.pulseless.onset(), *parts.status->fault};
    }
    return report;
}

void FingerCuff::obey(const Request& request) {
    if (!parts_->driver) {
        return;
    }
    if (const auto* key = std::get_if<FingerCuffKey>(&request)) {
        parts_->driver->press(*key);
    } else if (const auto* settings = std::get_if<FingerCuffSettings>(&request)) {
        parts_->driver->set(*settings);
    }
    parts_->describe();
}

FingerCuffCommand FingerCuff::command() const {
    return parts_->driver ? parts_->driver->command() : FingerCuffCommand{};
}

std::shared_ptr<const FingerCuffStatus> FingerCuff::status() const {
    return parts_->status;
}

void FingerCuff::save(Memo& memo) const {
    if (parts_->driver) {
        parts_->driver->save(memo);
    }
}

void FingerCuff::restore(const Memo& memo) {
    if (parts_->driver) {
        parts_->driver->restore(memo);
    }
}

} // namespace pulseward
