// The part of BedSpace that makes the patient, the pairing and the stay outlive the program.

#include "devices/file_error.h"
#include "models/bed_space_state.h"

#include <QFileInfo>
#include <QUuid>

namespace pulseward {
namespace {

constexpr std::chrono::hours kTidyEvery = 24h;
constexpr std::chrono::seconds kSaveAgainAfter = 5s;

Phrase aboutRestart(const Resumption& resumed) {
    if (!resumed.outage) {
        return {PULSEWARD_TEXT(
            "The monitor restarted after a long or unknown time, so the calibration was dropped")};
    }
    return {PULSEWARD_TEXT("The monitor restarted after a gap of %1"),
            {Measure{seconds(resumed.time - Instant(resumed.info.length)), Quantity::Seconds}}};
}

} // namespace

QStringList BedSpace::State::sensorNames() const {
    QStringList names;
    for (const SensorAddress& sensor : sensors) {
        names << displayText(sensor);
    }
    names.sort();
    return names;
}

std::shared_ptr<const Resumption> BedSpace::State::resume(const SourceInfo& source) {
    std::optional<Resumption> found;
    if (source.origin == Origin::Simulated) {
        found = stays->findSimulated(source, options.bed.clock());
        patient = found ? found->info.patient : std::nullopt;
    } else if (claim && !stored.stay.isEmpty()) {
        found = stays->findLive(stored.stay, patient, sensorNames(), options.bed.clock());
    }
    if (!found) {
        return nullptr;
    }
    // A demo in the same folder may have saved others since.
    if (found->setup) {
        Settings own = settings.get();
        own.limits = found->setup->limits;
        own.alarmOptions = found->setup->options;
        overruledSettings = own != settings.get();
        settings.set(own);
    }
    return std::make_shared<Resumption>(std::move(*found));
}

void BedSpace::State::write() {
    if (stored != saved) {
        writeBedFile(path(), stored);
        saved = stored;
    }
    saveAgain.stop();
}

void BedSpace::start() {
    State& state = *state_;
    state.started = true;
    startBed();
    save();
    if (state.overruledSettings) {
        emit bed().warned({"settings.toml: the resumed stay's own alarm limits and options replace these"});
    }
    if (state.options.records) {
        const auto tidy = [&state] {
            state.stays->tidy(state.settings.get().keepStaysDays, state.options.bed.clock());
        };
        connect(&state.daily, &QTimer::timeout, this, tidy);
        state.daily.start(kTidyEvery);
        tidy();
    }
}

void BedSpace::makeBed(std::unique_ptr<Source> source, bool mayResume) {
    State& state = *state_;
    Bed::Options options = state.options.bed;
    state.stayId.clear();
    if (state.options.records && (isDemo() || state.patient || !state.sensors.empty())) {
        options.resumed = mayResume ? state.resume(source->info()) : nullptr;
        state.stayId =
            options.resumed ? options.resumed->info.id : QUuid::createUuid().toString(QUuid::WithoutBraces);
        options.recorder =
            state.stays->begin(state.stayId, source->info(), options.resumed.get(), options.clock());
    }
    state.bed = std::make_unique<Bed>(std::move(source), state.settings, options);
    state.resumed = options.resumed != nullptr;
    if (state.resumed) {
        bed().logAction(aboutRestart(*options.resumed));
        if (options.resumed->state.callIsWaiting) {
            bed().callNurse();
        }
    }
    passOnPatient();
}

void BedSpace::startBed() {
    state_->stays->claim();
    bed().start();
}

void BedSpace::passOnPatient() {
    if (const std::optional<Patient>& patient = state_->patient) {
        bed().ask(physiqueOn(*patient, QDate::currentDate()));
        if (StayRecorder* recorder = state_->stays->recorder()) {
            recorder->setPatient(*patient);
        }
    }
}

void BedSpace::save() {
    if (isDemo()) {
        return;
    }
    state_->stored.patient = state_->patient;
    if (StayRecorder* recorder = state_->stays->recorder()) {
        recorder->remember([this](ResumeState& kept) { kept.sensors = state_->sensorNames(); });
    }
    // Until it has started, a stay has no file.
    if (state_->started) {
        state_->stored.stay = QFileInfo(bed().stayPath()).fileName();
    }
    try {
        state_->write();
    } catch (const FileError& error) {
        state_->saveAgain.start(kSaveAgainAfter);
        emit saveFailed(QString::fromUtf8(error.what()));
    }
}

void BedSpace::saveAgain() {
    try {
        state_->write();
    } catch (const FileError&) {
        return; // It has been reported, and the timer runs on.
    }
    emit saveRecovered();
}

} // namespace pulseward
