#include "app/source_options.h"

#include "app/record_options.h"
#include "devices/simulator/simulator.h"
#include "models/storage/records.h"

#include <algorithm>
#include <limits>

namespace pulseward {
namespace {

bool holdsSecret(const QString& text) {
    return text.contains("secret=", Qt::CaseInsensitive);
}

std::vector<SensorAddress> parseSensors(const QStringList& texts) {
    std::vector<SensorAddress> sensors;
    for (const QString& text : texts) {
        try {
            sensors.push_back(parseSensorAddress(text));
        } catch (const AddressError& error) {
            throw UsageError(QString("--source: ") + error.what());
        }
        if (std::ranges::count(sensors, sensors.back().location, &SensorAddress::location) > 1) {
            throw UsageError(QString("--source names %1 twice.").arg(sensors.back().location));
        }
    }
    return sensors;
}

std::unique_ptr<Source> openSimulation(const QString& scenario) {
    if (scenario.isEmpty()) {
        throw UsageError(
            QString("sim: needs a scenario file or one of %1.").arg(builtInScenarios().join(", ")));
    }
    return makeSimulator(loadScenario(scenario));
}

} // namespace

GivenSources parseSources(const CommandLine& line) {
    if (std::ranges::any_of(line.operands({}, 0, std::numeric_limits<qsizetype>::max()), holdsSecret)) {
        throw UsageError("Each sensor needs a --source of its own.");
    }
    line.operands({}, 0, 0);

    const QStringList texts = line.values("source");
    if (std::ranges::all_of(texts, namesSensor)) {
        refuse(line, recordOptions(), "is only for recordings");
        if (!texts.isEmpty()) {
            refusePlaybackOptions(line);
        }
        return {.sensors = parseSensors(texts)};
    }
    if (texts.size() > 1) {
        throw UsageError("Only one --source can be given, unless all are ble: or serial: sensors.");
    }
    const QString text = line.required("source");
    if (holdsSecret(text)) {
        throw UsageError("A --source with a secret must start with ble: or serial:.");
    }
    if (!text.startsWith("sim:")) {
        return {.played = openRecord(text, parseRecordOptions(line))};
    }
    refuse(line, recordOptions(), "is for recordings, not for a simulation");
    return {.played = openSimulation(text.section(':', 1))};
}

void refusePlaybackOptions(const CommandLine& line) {
    refuse(line, {QCommandLineOption("speed"), QCommandLineOption("cuff")},
           "is for a recording or a simulation, but this bed has a real patient or live sensors");
}

void refuse(const CommandLine& line, const QList<QCommandLineOption>& options, const QString& why) {
    for (const QCommandLineOption& option : options) {
        if (line.has(option.names().last())) {
            throw UsageError(QString("--%1 %2.").arg(option.names().last(), why));
        }
    }
}

} // namespace pulseward
