#include "devices/simulator/scenario.h"

#include "devices/file_error.h"
#include "devices/simulator/scenario_parser.h"
#include "devices/text/text_file.h"

#include <QDir>

#include <cmath>

namespace pulseward {
namespace {

QDir builtInFolder() {
    return {":/scenarios"};
}

} // namespace

void SuddenChange::applyTo(BodyCondition& condition) const {
    condition.rhythm = rhythm.value_or(condition.rhythm);
    condition.posture = posture.value_or(condition.posture);
    condition.activity = activity.value_or(condition.activity);
}

BodyCondition Scenario::conditionAt(Instant time) const {
    if (repeatsAfter) {
        time = atSecond(std::fmod(seconds(time), seconds(*repeatsAfter)));
    }
    BodyCondition condition = initial;
    for (const Ramp& ramp : ramps) {
        if (time < ramp.start) {
            break;
        }
        double& value = condition.*ramp.value;
        const Duration elapsed = time - ramp.start;
        value = elapsed < ramp.length ? std::lerp(value, ramp.target, elapsed / ramp.length) : ramp.target;
    }
    for (const SuddenChange& change : suddenChanges) {
        if (change.time <= time) {
            change.applyTo(condition);
        }
    }
    return condition;
}

Scenario loadScenario(const QString& nameOrPath) {
    const QStringList builtIn = builtInScenarios();
    QString path = nameOrPath;
    if (builtIn.contains(nameOrPath, Qt::CaseInsensitive)) {
        path = builtInFolder().filePath(nameOrPath.toLower() + ".toml");
    } else if (!QFileInfo::exists(path)) {
        throw FileError(path,
                        "There is no such file or built-in scenario. Built in: " + builtIn.join(", ") + ".");
    }
    Scenario scenario = parseScenario(readTextFile(path), path);
    scenario.name = QFileInfo(path).completeBaseName();
    return scenario;
}

QStringList builtInScenarios() {
    QStringList names;
    for (const QFileInfo& file : builtInFolder().entryInfoList({"*.toml"}, QDir::Files, QDir::Name)) {
        names << file.completeBaseName();
    }
    return names;
}

} // namespace pulseward
