#include "models/bed_space.h"

#include "devices/file_error.h"
#include "devices/live/live_source.h"
#include "devices/simulator/simulator.h"
#include "models/bed_space_state.h"

#include <QCoreApplication>
#include <QScopeGuard>

#include <algorithm>

namespace pulseward {
namespace {

/// Many times what one patient can wear, and all that a station accepts in a state.
constexpr std::size_t kMostPairedSensors = 64;
/// More sensors than one bed meets in weeks. Beyond that, past patients are forgotten.
constexpr std::size_t kRememberedWearers = 32;

/// A sensor is the same one under a new label or another protocol.
auto sameAs(const SensorAddress& sensor) {
    return [transport = sensor.transport, location = sensor.location](const SensorAddress& other) {
        return other.transport == transport && other.location == location;
    };
}

Phrase aboutSensor(Text pattern, const SensorAddress& sensor) {
    return {std::move(pattern), {displayText(sensor).toStdString()}};
}

} // namespace

void BedSpace::State::forgetWearerOf(const SensorAddress& sensor) {
    std::erase_if(stored.lastWearers,
                  [&](const LastWearer& wearer) { return sameAs(sensor)(wearer.sensor); });
}

void BedSpace::State::takeOff(const SensorAddress& sensor) {
    forgetWearerOf(sensor);
    std::vector<LastWearer>& wearers = stored.lastWearers;
    if (patient) {
        wearers.push_back({{sensor.transport, sensor.location}, patient->id, patient->name});
    }
    if (wearers.size() > kRememberedWearers) {
        wearers.erase(wearers.begin(), wearers.end() - kRememberedWearers);
    }
}

void BedSpace::State::endStay() const {
    bed->logAction({PULSEWARD_TEXT("Discharged the patient")});
    stays->end();
}

void BedSpace::State::vacate() {
    for (const auto* worn : {&stored.sensors, &sensors}) {
        for (const SensorAddress& sensor : *worn) {
            takeOff(sensor);
        }
    }
    stored.sensors.clear();
    sensors.clear();
    patient.reset();
}

void BedSpace::State::leaveDemo() {
    auto newClaim = std::make_unique<FolderClaim>(options.dataFolder);
    Occupancy latest = readBedFile(path());
    // Otherwise the sensor would join a patient whom the screen has not shown.
    if (!latest.isVacant()) {
        throw FileError(options.dataFolder, "this data folder has a patient or paired sensors already; "
                                            "start Pulseward without --source to pair more");
    }
    claim = std::move(newClaim);
    stored = std::move(latest);
    saved = stored;
    if (!stored.stay.isEmpty()) {
        stays->closeLeftStay(std::exchange(stored.stay, {}));
    }
    patient.reset();
    options.bed.oximeterCurve.reset();
}

BedSpace::BedSpace(std::unique_ptr<Source> source, SettingsStore& settings, Options options)
    : state_(new State{settings, std::move(options)}) {
    State& state = *state_;
    if (state.options.sensors.size() > kMostPairedSensors) {
        throw FileError("--source", QString("a bed takes at most %1 sensors").arg(kMostPairedSensors));
    }
    state.stays = std::make_unique<StayKeeper>(state.options.dataFolder, [this](const QString& error) {
        QMetaObject::invokeMethod(
            this, [this, error] { emit earlierStayFailed(error); }, Qt::QueuedConnection);
    });
    state.stored = readBedFile(state.path());
    if (!source && state.stored.isVacant() && state.options.sensors.empty()) {
        source = makeSimulator(loadScenario(state.scenario));
    }
    if (!source) {
        state.claim = std::make_unique<FolderClaim>(state.options.dataFolder);
        state.stored = readBedFile(state.path()); // It could change until it was claimed.
        state.patient = state.stored.patient;
        state.sensors = state.options.sensors.empty() ? state.stored.sensors : state.options.sensors;
        source = openSensors(state.sensors);
    }
    state.saved = state.stored;
    state.saveAgain.callOnTimeout(this, &BedSpace::saveAgain);
    makeBed(std::move(source), true);
    state.options.bed.cuffReadings.clear(); // They are this patient's alone.
}

BedSpace::~BedSpace() {
    state_->bed.reset();
    state_->stays.reset();
    // The last chance to say that the stay could not be completed.
    QCoreApplication::sendPostedEvents(this, QEvent::MetaCall);
}

Bed& BedSpace::bed() {
    return *state_->bed;
}

const QString& BedSpace::dataFolder() const {
    return state_->options.dataFolder;
}

bool BedSpace::isDemo() const {
    return !state_->claim;
}

bool BedSpace::hasResumed() const {
    return state_->resumed;
}

const QString& BedSpace::stayId() const {
    return state_->stayId;
}

const WardMark& BedSpace::wardMark() const {
    return state_->wardMark;
}

void BedSpace::setWardMark(const WardMark& mark) {
    if (std::exchange(state_->wardMark, mark) != mark) {
        emit wardMarkChanged();
    }
}

void BedSpace::startScenario(const QString& name) {
    if (!isDemo()) {
        return;
    }
    std::unique_ptr<Source> source = makeSimulator(loadScenario(name));
    state_->scenario = name;
    state_->patient.reset();
    state_->stays->end();
    beginWith(std::move(source));
    emit patientChanged();
}

void BedSpace::setUser(const QString& name) {
    bed().setUser(name);
}

void BedSpace::actAs(const QString& name, const std::function<void()>& action) {
    const auto handBack = qScopeGuard([this, user = bed().user()] { setUser(user); });
    setUser(name);
    action();
}

const std::optional<Patient>& BedSpace::patient() const {
    return state_->patient;
}

void BedSpace::admit(const Patient& patient) {
    Patient admitted = patient;
    const bool isAnother = state_->patient && state_->patient->id != admitted.id;
    const bool takesOverBed = isAnother && !isDemo();
    if (takesOverBed) {
        state_->endStay();
        restoreAlarmDefaults();
        state_->vacate();
    } else if (isAnother) {
        discharge();
    }
    if (!admitted.admitted.isValid()) {
        admitted.admitted = state_->patient ? state_->patient->admitted : QDateTime::currentDateTime();
    }
    const bool corrects = std::exchange(state_->patient, std::move(admitted)).has_value();
    if (takesOverBed || state_->awaitsStay()) {
        beginWith(openSensors({}));
    } else {
        passOnPatient();
    }
    bed().logAction({corrects ? PULSEWARD_TEXT("Corrected the patient's details")
                              : PULSEWARD_TEXT("Admitted the patient")});
    save();
    emit patientChanged();
    if (takesOverBed) {
        emit sensorsChanged();
    }
}

void BedSpace::discharge() {
    State& state = *state_;
    state.endStay();
    restoreAlarmDefaults();
    if (isDemo()) {
        startScenario(state.scenario);
        return;
    }
    state.vacate();
    beginWith(openSensors({}));
    save();
    emit patientChanged();
    emit sensorsChanged();
}

const std::vector<SensorAddress>& BedSpace::sensors() const {
    return state_->sensors;
}

std::optional<QString> BedSpace::lastWearerOf(const SensorAddress& sensor) const {
    const std::vector<LastWearer>& wearers = state_->stored.lastWearers;
    const auto wearer = std::ranges::find_if(wearers, sameAs(sensor), &LastWearer::sensor);
    if (wearer == wearers.end() || (state_->patient && state_->patient->id == wearer->id)) {
        return std::nullopt;
    }
    return wearer->name.isEmpty() ? wearer->id : wearer->name;
}

QString BedSpace::pair(const SensorAddress& sensor) {
    State& state = *state_;
    if (state.sensors.size() >= kMostPairedSensors && std::ranges::none_of(state.sensors, sameAs(sensor))) {
        return tr("A bed takes at most %1 sensors. Unpair one first.").arg(kMostPairedSensors);
    }
    const bool endsDemo = isDemo();
    if (endsDemo) {
        try {
            state.leaveDemo();
        } catch (const FileError& error) {
            return QString::fromUtf8(error.what());
        }
    }
    const auto paired = std::ranges::find_if(state.sensors, sameAs(sensor));
    if (paired == state.sensors.end()) {
        state.sensors.push_back(sensor);
    } else {
        *paired = sensor;
        bed().dropCalibration();
    }
    state.forgetWearerOf(sensor);
    state.stored.sensors = state.sensors;
    if (endsDemo) {
        state.stays->end();
        restoreAlarmDefaults();
        beginWith(openSensors(state.sensors));
        emit patientChanged();
    } else if (state.awaitsStay()) {
        beginWith(openSensors(state.sensors));
    } else {
        bed().setSensors(state.sensors);
    }
    bed().logAction(aboutSensor(PULSEWARD_TEXT("Paired %1"), sensor));
    save();
    emit sensorsChanged();
    return {};
}

void BedSpace::unpair(const SensorAddress& sensor) {
    State& state = *state_;
    if (std::ranges::none_of(state.sensors, sameAs(sensor))) {
        return;
    }
    state.takeOff(sensor);
    std::erase_if(state.sensors, sameAs(sensor));
    state.stored.sensors = state.sensors;
    bed().setSensors(state.sensors);
    bed().logAction(aboutSensor(PULSEWARD_TEXT("Unpaired %1"), sensor));
    save();
    emit sensorsChanged();
}

void BedSpace::beginWith(std::unique_ptr<Source> source) {
    State& state = *state_;
    state.options.bed.speed = bed().speed();
    auto old = std::move(state.bed);
    makeBed(std::move(source), false);
    setUser(old->user());
    emit bedReplaced();
    old.reset(); // It gives up the speaker before the new one starts.
    if (state.started) {
        startBed();
    }
}

void BedSpace::restoreAlarmDefaults() {
    Settings settings = state_->settings.get();
    settings.limits = defaultLimits();
    settings.alarmOptions = {};
    state_->settings.set(settings);
}

} // namespace pulseward
