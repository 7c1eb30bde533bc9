#pragma once

#include "algorithms/engine.h"
#include "algorithms/signal/statistics.h"
#include "devices/simulator/scenario_parser.h"
#include "devices/simulator/simulator.h"

#include <algorithm>
#include <set>

namespace pulseward {

using Kinds = std::set<AlarmKind>;

inline Scenario story(const QString& text) {
    return parseScenario("version = 1\n" + text, "story.toml");
}

/// A simulated patient on a monitor, which drives the cuff and prompts the patient.
class MonitoredPatient {
public:
    explicit MonitoredPatient(const Scenario& scenario, const EngineSettings& more = {})
        : source_(makeSimulator(scenario)),
          engine_(source_->info().channels, {.drivesCuff = source_->info().obeysCuff,
                                             .automaticCuff = source_->info().automaticCuff,
                                             .physique = scenario.physique,
                                             .drivesFingerCuff = source_->info().obeysFingerCuff,
                                             .automaticFingerCuff = source_->info().automaticFingerCuff,
                                             .fingerCuff = more.fingerCuff,
                                             .tonometer = more.tonometer}) {}
    explicit MonitoredPatient(const char* name) : MonitoredPatient(loadScenario(name)) {}

    Engine& engine() { return engine_; }
    const MotionState& motion() const { return engine_.status().motion; }
    double lowestSpo2() const { return lowestSpo2_; }
    long ownReadings() const { return ownReadings_; }

    const Vitals& latest() const { return vitals_.back(); }

    /// Over the seconds after `from` that have been run; missing unless all have a number.
    double mean(Vital vital, int from) const {
        std::vector<double> values;
        for (const Vitals& second : vitals_) {
            if (second.time > atSecond(from)) {
                values.push_back(second[vital].value().value_or(kMissing));
            }
        }
        return pulseward::mean(values);
    }

    /// The reason of an active alarm; empty without one.
    QString reasonOf(AlarmKind kind) const {
        const auto alarm = std::ranges::find(engine_.activeAlarms(), kind, &Alarm::kind);
        return alarm == engine_.activeAlarms().end() ? QString()
                                                     : QString::fromStdString(inEnglish(alarm->reason));
    }

    void runTo(double second) {
        while (ticks_ < std::lround(second * kTicksPerSecond)) {
            source_->read(atSecond(static_cast<double>(++ticks_) / kTicksPerSecond), delivery_);
            for (const CuffReading& reading : delivery_.cuffReadings) {
                engine_.addCuffReading(reading);
            }
            for (const SampleBlock& block : delivery_.blocks) {
                engine_.push(block);
            }
            source_->command(engine_.cuffCommand());
            source_->commandFingerCuff(engine_.fingerCuffCommand());
            source_->promptPose(engine_.status().pose.prompt);
        }
        const EngineOutput output = engine_.takeOutput();
        for (const Vitals& vitals : output.vitals) {
            vitals_.push_back(vitals);
            lowestSpo2_ = std::min(lowestSpo2_, vitals[Vital::Spo2].value().value_or(lowestSpo2_));
        }
        ownReadings_ += std::ranges::count(output.cuffReadings, CuffMethod::Inflation, &CuffReading::method);
        std::ranges::copy_if(output.alarms, std::back_inserter(sounded_),
                             [](const Alarm& alarm) { return alarm.outcome == Outcome::Sounded; });
    }

    /// Whether it started to sound between those seconds.
    bool sounded(AlarmKind kind, double from, double to, Priority least = Priority::High) const {
        return std::ranges::any_of(sounded_, [&](const Alarm& alarm) {
            return alarm.kind == kind && alarm.priority >= least && alarm.start >= atSecond(from) &&
                   alarm.start <= atSecond(to);
        });
    }

    bool isActive(AlarmKind kind) const {
        return std::ranges::count(engine_.activeAlarms(), kind, &Alarm::kind) > 0;
    }

    /// The physiological alarms that have sounded and are not `expected`, each with its time.
    QString unexpected(const Kinds& expected = {}, Priority least = Priority::Low) const {
        QStringList found;
        for (const Alarm& alarm : sounded_) {
            if (!isTechnical(alarm.kind) && alarm.priority >= least && !expected.contains(alarm.kind)) {
                found << QString("%1 at %2 s")
                             .arg(std::string(nameOf(alarm.kind)).c_str())
                             .arg(seconds(alarm.start));
            }
        }
        found.removeDuplicates();
        return found.join(", ");
    }

private:
    std::unique_ptr<Source> source_;
    Engine engine_;
    Delivery delivery_;
    std::vector<Alarm> sounded_;
    std::vector<Vitals> vitals_;
    double lowestSpo2_ = 100.0;
    long ownReadings_ = 0;
    long ticks_ = 0;
};

} // namespace pulseward
