#include "devices/simulator/scenario_parser.h"

#include "algorithms/signal/detector_grid.h"
#include "devices/simulator/recorded_pressure.h"
#include "devices/text/toml_table.h"

#include <QDir>

#include <algorithm>
#include <array>
#include <map>
#include <span>
#include <tuple>

namespace pulseward {
namespace {

using Section = TomlTable;

constexpr int kFormatVersion = 1;
/// Enough to reach the slowest alarm, that for immobility.
constexpr Duration kLongestPreRoll = 8h;
/// Below this the model's pulse is no longer a pulse.
constexpr double kLeastPulsePressureMmHg = 10.0;

struct ConditionKey {
    const char* name;
    double BodyCondition::*value;
    double lowest;
    double highest;
};

constexpr std::array kPatientKeys{
    ConditionKey{"sys", &BodyCondition::sysMmHg, 40, 260},
    ConditionKey{"dia", &BodyCondition::diaMmHg, 20, 160},
    ConditionKey{"hr", &BodyCondition::heartRate, 20, 220},
    ConditionKey{"vtach_hr", &BodyCondition::vtachRate, 100, 240},
    ConditionKey{"ectopics_per_min", &BodyCondition::ectopicsPerMinute, 0, 40},
    ConditionKey{"pre_ejection_ms", &BodyCondition::preEjectionMs, 30, 180},
    ConditionKey{"transit_ms", &BodyCondition::transitMs, 80, 300},
    ConditionKey{"spo2", &BodyCondition::spo2, 50, 100},
    ConditionKey{"perfusion_percent", &BodyCondition::perfusionPercent, 0, 15},
    ConditionKey{"resp", &BodyCondition::respRate, 0, 60},
    ConditionKey{"temp", &BodyCondition::tempCelsius, 25, 44},
    ConditionKey{"steps_per_min", &BodyCondition::stepsPerMinute, 60, 140},
    ConditionKey{"upper_arm_deg", &BodyCondition::upperArmDegrees, 0, 180},
    ConditionKey{"forearm_deg", &BodyCondition::forearmDegrees, 0, 180},
    ConditionKey{"variability", &BodyCondition::variability, 0, 3},
    ConditionKey{"tone_drift", &BodyCondition::toneDrift, 0, 5},
    ConditionKey{"finger_tone", &BodyCondition::fingerTone, 0.5, 3},
};

constexpr std::array kSensorKeys{
    ConditionKey{"noise", &BodyCondition::noise, 0, 100},
    ConditionKey{"baseline_drift", &BodyCondition::baselineDrift, 0, 30},
    ConditionKey{"mains_mv", &BodyCondition::mainsMv, 0, 2},
    ConditionKey{"hold_down_mmhg", &BodyCondition::holdDownMmHg, 0, 250},
    ConditionKey{"slip_across_mm", &BodyCondition::slipAcrossMm, -15, 15},
    ConditionKey{"slip_along_mm", &BodyCondition::slipAlongMm, -15, 15},
    ConditionKey{"turn_deg", &BodyCondition::turnDegrees, -90, 90},
    ConditionKey{"dead_detectors_percent", &BodyCondition::deadDetectorsPercent, 0, 100},
};

SuddenChange readSuddenChange(Section& section, Instant time) {
    return {time,
            section.choice<Rhythm>("rhythm", {{"sinus", Rhythm::Sinus},
                                              {"afib", Rhythm::AtrialFibrillation},
                                              {"vtach", Rhythm::VentricularTachycardia},
                                              {"pulseless_vtach", Rhythm::PulselessTachycardia},
                                              {"vfib", Rhythm::VentricularFibrillation},
                                              {"asystole", Rhythm::Asystole},
                                              {"pea", Rhythm::PulselessActivity}}),
            section.choice<Posture>("posture", {{"supine", Posture::Supine},
                                                {"prone", Posture::Prone},
                                                {"left", Posture::Left},
                                                {"right", Posture::Right},
                                                {"sitting", Posture::Sitting},
                                                {"standing", Posture::Standing}}),
            section.choice<Activity>("activity", {{"resting", Activity::Resting},
                                                  {"walking", Activity::Walking},
                                                  {"convulsing", Activity::Convulsing},
                                                  {"falling", Activity::Falling}})};
}

void checkActivity(const Section& section, const BodyCondition& condition) {
    if (condition.activity == Activity::Walking && condition.posture != Posture::Standing) {
        section.fail(R"(While "activity" is "walking", "posture" must be "standing".)");
    }
    if (condition.activity == Activity::Falling && !isLying(condition.posture)) {
        section.fail(
            R"(While "activity" is "falling", "posture" must be the lying one in which the fall ends.)");
    }
}

void readValues(Section& section, std::span<const ConditionKey> keys, BodyCondition& condition) {
    for (const ConditionKey& key : keys) {
        condition.*key.value =
            section.number(key.name, key.lowest, key.highest).value_or(condition.*key.value);
    }
}

void checkPulsePressure(const Section& section, const BodyCondition& condition, Instant time) {
    if (condition.sysMmHg - condition.diaMmHg < kLeastPulsePressureMmHg) {
        section.fail(QString("\"sys\" must stay at least %1 mmHg above \"dia\", but at %2 s they are %3/%4.")
                         .arg(kLeastPulsePressureMmHg)
                         .arg(seconds(time))
                         .arg(condition.sysMmHg)
                         .arg(condition.diaMmHg));
    }
}

void readBuild(Section& section, Physique& physique, BodyBuild& build) {
    if (const auto age = section.number("age", 18, 110)) {
        physique.ageYears = static_cast<int>(*age);
    }
    physique.sex = section.choice<Sex>("sex", {{"female", Sex::Female}, {"male", Sex::Male}});
    physique.heightCm = section.number("height_cm", 120, 220);
    physique.weightKg = section.number("weight_kg", 30, 250);
    build.heightCm = physique.heightCm.value_or(build.heightCm);
    build.armCm = section.number("arm_cm", 18, 50).value_or(build.armCm);
    build.arterialStiffness = section.number("arterial_stiffness", 0.5, 2).value_or(build.arterialStiffness);
}

void readPatient(Section section, Scenario& scenario) {
    readValues(section, kPatientKeys, scenario.initial);
    readSuddenChange(section, {}).applyTo(scenario.initial);
    readBuild(section, scenario.physique, scenario.build);
    section.rejectUnknownKeys();
    checkPulsePressure(section, scenario.initial, {});
    checkActivity(section, scenario.initial);
}

void readSensors(Section section, Scenario& scenario) {
    readValues(section, kSensorKeys, scenario.initial);
    scenario.mainsHz = section.number("mains_hz", 45, 65).value_or(scenario.mainsHz);
    section.readFlag("impedance", scenario.hasImpedance);
    section.readFlag("accelerometers", scenario.hasAccelerometers);
    section.rejectUnknownKeys();
}

void readCuff(Section section, OutsideCuffPlan& plan) {
    section.readFlag("enabled", plan.enabled);
    plan.first = Instant(section.time("first_s", 20).value_or(plan.first.time_since_epoch()));
    plan.interval = section.time("interval_s", 30).value_or(plan.interval);
    plan.errorSd.mmHg = section.number("error_mmhg", 0, 20).value_or(plan.errorSd.mmHg);
    section.rejectUnknownKeys();
}

void readOwnCuff(Section section, OwnCuffPlan& plan) {
    section.readFlag("worn", plan.worn);
    section.readFlag("automatic", plan.automatic);
    plan.size = section.choice<CuffSize>(
        "size", {{"small", CuffSize::Small}, {"adult", CuffSize::Adult}, {"large", CuffSize::Large}});
    section.rejectUnknownKeys();
}

void readFingerCuff(Section section, FingerCuffPlan& plan) {
    section.readFlag("worn", plan.worn);
    section.readFlag("automatic", plan.automatic);
    section.rejectUnknownKeys();
}

void readTonometer(Section section, TonometerPlan& plan) {
    const auto readCount = [&](const char* key, int lowest, int highest, int& count) {
        const double value = section.number(key, lowest, highest).value_or(count);
        if (value != std::floor(value)) {
            section.fail(key, "a whole number");
        }
        count = static_cast<int>(value);
    };
    section.readFlag("worn", plan.worn);
    readCount("rows", kLeastGridSide, kMostGridSide, plan.rows);
    readCount("columns", kLeastGridSide, kMostGridSide, plan.columns);
    readCount("frames_per_s", 10, 100, plan.framesPerSecond);
    section.rejectUnknownKeys();
}

std::shared_ptr<const ArterialTrace> readPressureFrom(Section section, const QString& file) {
    const auto record = section.exactly<std::string>("record", "a file's name in quotes");
    const std::optional<Duration> start = section.time("start_s");
    section.rejectUnknownKeys();
    if (!record) {
        if (start) {
            section.fail("record", "given");
        }
        return nullptr;
    }
    return readArterialTrace(QFileInfo(file).dir().filePath(QString::fromStdString(*record)),
                             Instant(start.value_or(0s)));
}

/// Reads a table that says what happens, under `key`, and from when until when.
template <typename T>
std::tuple<T, Instant, Instant> readSpell(Section& section, const char* key,
                                          const std::map<std::string, T>& choices) {
    const auto what = section.choice(key, choices);
    const auto start = section.time("at_s");
    const Duration length = section.time("for_s").value_or(Duration::max());
    section.rejectUnknownKeys();
    if (!what || !start) {
        section.fail(what ? "at_s" : key, "given");
    }
    return {*what, Instant(*start), Instant(*start + length)};
}

void readCuffFault(Section& section, OwnCuffPlan& plan) {
    const auto [fault, start, end] = readSpell<CuffFault>(section, "kind",
                                                          {{"leak", CuffFault::Leak},
                                                           {"block", CuffFault::Block},
                                                           {"off", CuffFault::Off},
                                                           {"stuck_valve", CuffFault::StuckValve},
                                                           {"bump", CuffFault::Bump}});
    if (!plan.worn) {
        section.fail("A cuff fault needs \"worn = true\" under [own_cuff].");
    }
    plan.faults.push_back({fault, start, end});
}

void readFingerFault(Section& section, FingerCuffPlan& plan) {
    const auto [fault, start, end] = readSpell<FingerFault>(
        section, "kind",
        {{"leak", FingerFault::Leak}, {"stuck_valve", FingerFault::StuckValve}, {"off", FingerFault::Off}});
    if (!plan.worn) {
        section.fail("A finger cuff's fault needs \"worn = true\" under [finger_cuff].");
    }
    plan.faults.push_back({fault, start, end});
}

void readLoss(Section& section, Scenario& scenario) {
    const auto [channels, start, end] =
        readSpell<std::vector<std::string>>(section, "signal",
                                            {{"ecg", {"II", "V5"}},
                                             {"II", {"II"}},
                                             {"V5", {"V5"}},
                                             {"oximeter", {"RED", "IR"}},
                                             {"resp", {"RESP"}},
                                             {"temp", {"TEMP"}},
                                             {"impedance", {"Z"}},
                                             {"cuff", {"CUFF"}},
                                             {"finger_cuff", {"FINGER_CUFF", "FINGER_SLEEVE", "FINGER_PPG"}},
                                             {"tonometer", {"HDP"}},
                                             {"acc_chest", {"ACC_CHEST_X", "ACC_CHEST_Y", "ACC_CHEST_Z"}},
                                             {"acc_arm", {"ACC_ARM_X", "ACC_ARM_Y", "ACC_ARM_Z"}},
                                             {"acc_wrist", {"ACC_WRIST_X", "ACC_WRIST_Y", "ACC_WRIST_Z"}}});
    for (const std::string& channel : channels) {
        scenario.losses.push_back({channel, start, end});
    }
}

struct Change {
    Section section;
    Instant start;
    Duration length;
};

void readRamps(Change& change, std::span<const ConditionKey> keys, std::vector<Ramp>& ramps) {
    for (const ConditionKey& key : keys) {
        const std::optional<double> target = change.section.number(key.name, key.lowest, key.highest);
        if (!target) {
            continue;
        }
        const auto last = std::find_if(ramps.rbegin(), ramps.rend(),
                                       [&](const Ramp& ramp) { return ramp.value == key.value; });
        // The slack forgives the rounding of decimal times that meet exactly.
        if (last != ramps.rend() && last->start + last->length > change.start + 1ms) {
            change.section.fail(key.name, QString("left alone until its earlier change ends at %1 s")
                                              .arg(seconds(last->start + last->length)));
        }
        ramps.push_back({key.value, change.start, change.length, *target});
    }
}

void readChanges(std::vector<Section> sections, Scenario& scenario) {
    std::multimap<Instant, Change> changes;
    for (Section& section : sections) {
        const auto start = section.time("at_s");
        const Duration length = section.time("over_s").value_or(0s);
        if (!start) {
            section.fail("at_s", "given");
        }
        changes.emplace(*start, Change{section, Instant(*start), length});
    }
    for (auto& [start, change] : changes) {
        readRamps(change, kPatientKeys, scenario.ramps);
        readRamps(change, kSensorKeys, scenario.ramps);
        const SuddenChange sudden = readSuddenChange(change.section, start);
        if (sudden.rhythm || sudden.posture || sudden.activity) {
            scenario.suddenChanges.push_back(sudden);
        }
        change.section.rejectUnknownKeys();
    }
    // Ramps are straight, so the pulse pressure is least at an end of one, or just before a step.
    for (const auto& [start, change] : changes) {
        for (const Instant time : {start + change.length, start - Duration(1ms)}) {
            checkPulsePressure(change.section, scenario.conditionAt(time), time);
        }
        checkActivity(change.section, scenario.conditionAt(start));
    }
}

Scenario readScenario(Section top, const QString& file) {
    const QString versionDemand = QString("the number %1; this program reads no other").arg(kFormatVersion);
    if (top.exactly<std::int64_t>("version", versionDemand) != kFormatVersion) {
        top.fail("version", versionDemand);
    }
    Scenario scenario;
    scenario.description =
        QString::fromStdString(top.exactly<std::string>("description", "text in quotes").value_or(""));
    const QString seedDemand = "a whole number, 0 or more";
    if (const auto seed = top.exactly<std::int64_t>("seed", seedDemand)) {
        if (*seed < 0) {
            top.fail("seed", seedDemand);
        }
        scenario.seed = static_cast<std::uint64_t>(*seed);
    }
    scenario.preRoll = top.time("pre_roll_s", 0, seconds(kLongestPreRoll)).value_or(scenario.preRoll);
    readPatient(top.table("patient"), scenario);
    readSensors(top.table("sensors"), scenario);
    readCuff(top.table("cuff"), scenario.cuff);
    readOwnCuff(top.table("own_cuff"), scenario.ownCuff);
    for (Section& section : top.tables("cuff_fault")) {
        readCuffFault(section, scenario.ownCuff);
    }
    readFingerCuff(top.table("finger_cuff"), scenario.fingerCuff);
    for (Section& section : top.tables("finger_fault")) {
        readFingerFault(section, scenario.fingerCuff);
    }
    readTonometer(top.table("tonometer"), scenario.tonometer);
    scenario.recordedPressure = readPressureFrom(top.table("pressure_from"), file);
    readChanges(top.tables("change"), scenario);
    for (Section& section : top.tables("loss")) {
        readLoss(section, scenario);
    }
    top.rejectUnknownKeys();
    return scenario;
}

} // namespace

Scenario parseScenario(const QString& text, const QString& file) {
    return readToml(text, file, [&](Section top) { return readScenario(std::move(top), file); });
}

} // namespace pulseward
