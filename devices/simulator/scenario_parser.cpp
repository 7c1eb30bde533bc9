#include "devices/simulator/scenario_parser.h"

#include "devices/file_error.h"

#include <toml++/toml.h>

#include <algorithm>
#include <array>
#include <map>
#include <span>
#include <tuple>

namespace pulseward {
namespace {

constexpr int kFormatVersion = 1;
constexpr double kLatestSecond = 365.0 * 24 * 3600;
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
    ConditionKey{"ectopics_per_min", &BodyCondition::ectopicsPerMinute, 0, 40},
    ConditionKey{"pre_ejection_ms", &BodyCondition::preEjectionMs, 30, 180},
    ConditionKey{"transit_ms", &BodyCondition::transitMs, 80, 300},
    ConditionKey{"spo2", &BodyCondition::spo2, 50, 100},
    ConditionKey{"perfusion_percent", &BodyCondition::perfusionPercent, 0, 15},
    ConditionKey{"resp", &BodyCondition::respRate, 0, 60},
    ConditionKey{"temp", &BodyCondition::tempCelsius, 25, 44},
    ConditionKey{"upper_arm_deg", &BodyCondition::upperArmDegrees, 0, 180},
    ConditionKey{"forearm_deg", &BodyCondition::forearmDegrees, 0, 180},
    ConditionKey{"variability", &BodyCondition::variability, 0, 3},
    ConditionKey{"tone_drift", &BodyCondition::toneDrift, 0, 5},
};

constexpr std::array kSensorKeys{
    ConditionKey{"noise", &BodyCondition::noise, 0, 100},
    ConditionKey{"baseline_drift", &BodyCondition::baselineDrift, 0, 30},
    ConditionKey{"mains_mv", &BodyCondition::mainsMv, 0, 2},
};

/// Thrown inside this file only; parseScenario() adds the file's name.
struct Mistake {
    toml::source_index line;
    QString cause;
};

/// One table of the file. It remembers which keys were asked for, so that any other is a mistake.
class Section {
public:
    explicit Section(const toml::table& table) : table_(table) {}

    [[noreturn]] void fail(const QString& cause) const { throw Mistake{table_.source().begin.line, cause}; }

    [[noreturn]] void fail(const char* key, const QString& demand) const {
        const toml::node* node = table_.get(key);
        if (node == nullptr) {
            fail(QString("\"%1\" is missing.").arg(key));
        }
        throw Mistake{node->source().begin.line, QString("\"%1\" must be %2.").arg(key, demand)};
    }

    template <typename T>
    std::optional<T> exactly(const char* key, const QString& demand) {
        const toml::node* node = find(key);
        if (node != nullptr && !node->is<T>()) {
            fail(key, demand);
        }
        return node != nullptr ? node->value_exact<T>() : std::nullopt;
    }

    void readFlag(const char* key, bool& flag) { flag = exactly<bool>(key, "true or false").value_or(flag); }

    std::optional<double> number(const char* key, double lowest, double highest) {
        const toml::node* node = find(key);
        if (node == nullptr) {
            return std::nullopt;
        }
        const std::optional<double> value = node->value<double>();
        if (!value || !(*value >= lowest && *value <= highest)) {
            fail(key, QString("a number from %1 to %2").arg(lowest).arg(highest, 0, 'f', 0));
        }
        return value;
    }

    std::optional<Duration> time(const char* key, double lowest = 0.0, double highest = kLatestSecond) {
        const std::optional<double> value = number(key, lowest, highest);
        return value ? std::optional(Duration(*value)) : std::nullopt;
    }

    template <typename T>
    std::optional<T> choice(const char* key, const std::map<std::string, T>& choices) {
        QStringList names;
        for (const auto& entry : choices) {
            names << '"' + QString::fromStdString(entry.first) + '"';
        }
        const QString demand = "one of " + names.join(", ");
        const auto name = exactly<std::string>(key, demand);
        if (name && !choices.contains(*name)) {
            fail(key, demand);
        }
        return name ? std::optional(choices.at(*name)) : std::nullopt;
    }

    Section table(const char* key) {
        static const toml::table kEmpty;
        const toml::node* node = find(key);
        if (node != nullptr && !node->is_table()) {
            fail(key, QString("a table, headed [%1]").arg(key));
        }
        return Section(node != nullptr ? *node->as_table() : kEmpty);
    }

    std::vector<Section> tables(const char* key) {
        std::vector<Section> sections;
        if (const toml::node* node = find(key)) {
            const toml::array* list = node->as_array();
            if (list == nullptr || !(list->empty() || list->is_array_of_tables())) {
                fail(key, QString("a list of tables, each headed [[%1]]").arg(key));
            }
            for (const toml::node& element : *list) {
                sections.emplace_back(*element.as_table());
            }
        }
        return sections;
    }

    void rejectUnknownKeys() const {
        for (const auto& [key, node] : table_) {
            const QString name = QString::fromStdString(std::string(key.str()));
            if (!known_.contains(name)) {
                throw Mistake{key.source().begin.line,
                              QString("Unknown key \"%1\". Known here: %2.").arg(name, known_.join(", "))};
            }
        }
    }

private:
    const toml::node* find(const char* key) {
        known_ << key;
        return table_.get(key);
    }

    const toml::table& table_;
    QStringList known_;
};

std::optional<Rhythm> readRhythm(Section& section) {
    return section.choice<Rhythm>("rhythm", {{"sinus", Rhythm::Sinus}, {"afib", Rhythm::AtrialFibrillation}});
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
    scenario.initial.rhythm = readRhythm(section).value_or(scenario.initial.rhythm);
    readBuild(section, scenario.physique, scenario.build);
    section.rejectUnknownKeys();
    checkPulsePressure(section, scenario.initial, {});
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
        if (const auto rhythm = readRhythm(change.section)) {
            scenario.rhythmChanges.push_back({start, *rhythm});
        }
        change.section.rejectUnknownKeys();
    }
    // Ramps are straight, so the pulse pressure is least at an end of one, or just before a step.
    for (const auto& [start, change] : changes) {
        for (const Instant time : {start + change.length, start - Duration(1ms)}) {
            checkPulsePressure(change.section, scenario.conditionAt(time), time);
        }
    }
}

Scenario readScenario(Section top) {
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
    scenario.preRoll = top.time("pre_roll_s", 0, 3600).value_or(scenario.preRoll);
    readPatient(top.table("patient"), scenario);
    readSensors(top.table("sensors"), scenario);
    readCuff(top.table("cuff"), scenario.cuff);
    readOwnCuff(top.table("own_cuff"), scenario.ownCuff);
    for (Section& section : top.tables("cuff_fault")) {
        readCuffFault(section, scenario.ownCuff);
    }
    readChanges(top.tables("change"), scenario);
    for (Section& section : top.tables("loss")) {
        readLoss(section, scenario);
    }
    top.rejectUnknownKeys();
    return scenario;
}

} // namespace

Scenario parseScenario(const QString& text, const QString& file) {
    const auto errorAt = [&](toml::source_index line, const QString& cause) {
        return FileError(file, QString("line %1: %2").arg(line).arg(cause));
    };
    try {
        const toml::table table = toml::parse(text.toStdString());
        return readScenario(Section(table));
    } catch (const toml::parse_error& error) {
        throw errorAt(error.source().begin.line, QString("This is not valid TOML. %1.").arg(error.what()));
    } catch (const Mistake& mistake) {
        throw errorAt(mistake.line, mistake.cause);
    }
}

} // namespace pulseward
