#include "app/command_line.h"
#include "app/commands.h"
#include "app/console.h"
#include "devices/recordings/cuff_file.h"
#include "devices/recordings/writer.h"
#include "devices/simulator/closed_loop.h"
#include "devices/simulator/recorded_pressure.h"
#include "devices/simulator/serial_sensor.h"
#include "devices/simulator/simulator.h"

#include <QFileInfo>
#include <QTextStream>

namespace pulseward {
namespace {

/// A month is already gigabytes. More than that is a slip of the finger.
constexpr Duration kLongestRecording = 31 * 24h;

/// Passes a source on, and keeps its cuff readings, for which a recording has no place.
class CuffTap : public Source {
public:
    CuffTap(std::unique_ptr<Source> source, std::vector<CuffReading>& readings)
        : source_(std::move(source)), readings_(readings) {
        readings_.clear();
    }

    const SourceInfo& info() const override { return source_->info(); }

    bool read(Instant until, Delivery& delivery) override {
        const bool more = source_->read(until, delivery);
        readings_.insert(readings_.end(), delivery.cuffReadings.begin(), delivery.cuffReadings.end());
        delivery.cuffReadings.clear();
        return more;
    }

private:
    std::unique_ptr<Source> source_;
    std::vector<CuffReading>& readings_;
};

/// A cuff that cycles by itself needs a monitor to drive it.
std::unique_ptr<Source> monitored(std::unique_ptr<Source> source) {
    if (source->info().automaticCuff || source->info().automaticFingerCuff) {
        return withClosedLoop(std::move(source));
    }
    return source;
}

void listScenarios() {
    constexpr int kNameWidth = 13;
    QTextStream out(stdout);
    for (const QString& name : builtInScenarios()) {
        out << name.leftJustified(kNameWidth) << ' ' << loadScenario(name).description << '\n';
    }
}

Duration durationOf(const CommandLine& line) {
    const std::optional<double> given = line.positiveNumber("duration");
    if (!given) {
        throw UsageError("--duration is required.");
    }
    if (Duration(*given) < 1s || Duration(*given) > kLongestRecording) {
        throw UsageError(
            QString("--duration needs from 1 to %1 seconds.").arg(seconds(kLongestRecording), 0, 'f', 0));
    }
    return Duration(*given);
}

std::optional<std::uint64_t> seedOf(const CommandLine& line) {
    if (!line.has("seed")) {
        return std::nullopt;
    }
    bool valid = false;
    const std::uint64_t seed = line.value("seed").toULongLong(&valid);
    if (!valid) {
        throw UsageError(
            QString("--seed needs a whole number, 0 or more, not \"%1\".").arg(line.value("seed")));
    }
    return seed;
}

Scenario scenarioOf(const CommandLine& line) {
    const std::optional<std::uint64_t> seed = seedOf(line);
    Scenario scenario = loadScenario(line.required("scenario"));
    scenario.seed = seed.value_or(scenario.seed);
    if (line.has("pressure-from")) {
        scenario.recordedPressure = readArterialTrace(line.required("pressure-from"), {});
    }
    return scenario;
}

QByteArray secretOf(const CommandLine& line) {
    const QByteArray digits = line.value("secret").toLatin1().toLower();
    QByteArray secret = QByteArray::fromHex(digits);
    if (line.has("secret") && (secret.isEmpty() || secret.toHex() != digits)) {
        throw UsageError("--secret needs pairs of hexadecimal digits.");
    }
    return secret;
}

void actAsSensor(const CommandLine& line) {
    if (line.has("to")) {
        throw UsageError("Give --to or --serial, not both.");
    }
    const QString path = line.required("serial");
    const NativeSensorOptions options{.secret = secretOf(line)};
    const std::optional<Duration> duration =
        line.has("duration") ? std::optional(durationOf(line)) : std::nullopt;
    NativeSensor sensor(makeSimulator(scenarioOf(line)), options);
    serveOnPseudoTerminal(sensor, path, duration);
}

} // namespace

int runSimulate(const QStringList& arguments) {
    const CommandLine line(
        "simulate [--scenario NAME|FILE] [--seed N] (--to FILE --duration S | --serial PATH [--secret HEX])",
        "Writes a recording of a simulated patient, with the true pressure as the channel ABP.\n"
        "Readings from the scenario's outside cuff go into NAME.cuff.csv beside it.\n"
        "With --serial, it is a sensor in real time, which a monitor opens as serial:PATH.",
        {{"scenario", "A built-in scenario or a TOML file. The default is stable.", "NAME|FILE", "stable"},
         {"to", "The recording to write: .hea, .edf, .bdf or .csv.", "FILE"},
         {"serial", "Be a sensor on a pseudo-terminal, and link this path to it.", "PATH"},
         {"secret", "The secret that the sensor and its monitor must prove.", "HEX"},
         {"duration", "The length in seconds. Without it, a sensor runs until it is interrupted.", "S"},
         {"seed", "Use this seed in place of the scenario's.", "N"},
         {"pressure-from", "Take the true pressure from this recording's arterial line.", "RECORD"},
         {"list", "List the built-in scenarios."}},
        arguments);
    line.operands({}, 0, 0);
    if (line.has("list")) {
        listScenarios();
        return 0;
    }
    if (line.has("serial")) {
        actAsSensor(line);
        return 0;
    }
    if (!line.has("to")) {
        throw UsageError("--to or --serial is required.");
    }
    if (line.has("secret")) {
        throw UsageError("--secret goes with --serial.");
    }
    const QString path = line.required("to");
    if (!isWritableRecording(path)) {
        throw UsageError(QString("--to needs a .hea, .edf, .bdf or .csv file, not \"%1\".").arg(path));
    }
    const SimulatorOptions options{.withTruePressure = true, .duration = durationOf(line)};
    const Scenario scenario = scenarioOf(line);

    std::vector<CuffReading> readings;
    QStringList warnings;
    {
        Progress progress("Simulating");
        warnings = writeRecording(
            [&] { return std::make_unique<CuffTap>(monitored(makeSimulator(scenario, options)), readings); },
            path, [&](double share) { progress.show(share); });
    }
    const QString cuffPath = path.chopped(QFileInfo(path).suffix().size()) + "cuff.csv";
    if (!readings.empty()) {
        writeCuffFile(cuffPath, readings);
    } else if (QFileInfo::exists(cuffPath)) {
        warnings << cuffPath + ": This is from an earlier run; the new recording has no cuff readings.";
    } else if (scenario.cuff.enabled) {
        warnings << QString("%1: There is no cuff reading; the first is due at %2 s.")
                        .arg(path)
                        .arg(seconds(scenario.cuff.first));
    }
    printWarnings(warnings);
    return 0;
}

} // namespace pulseward
