#include "app/engine_options.h"

#include "devices/file_error.h"
#include "devices/text/text_file.h"

#include <QMap>

#include <cmath>

namespace pulseward {

QCommandLineOption oximeterCurveOption() {
    return {"spo2-curve", "The sensor's calibration, SpO2 = A + B*R + C*R*R (default 110,-25).", "A,B[,C]"};
}

std::optional<OximeterCurve> parseOximeterCurve(const CommandLine& line) {
    if (!line.has("spo2-curve")) {
        return std::nullopt;
    }
    const QString text = line.value("spo2-curve");
    QList<double> terms;
    bool valid = true;
    for (const QString& part : text.split(',')) {
        bool isNumber = false;
        terms.append(part.toDouble(&isNumber));
        valid = valid && isNumber && std::isfinite(terms.last());
    }
    if (!valid || terms.size() < 2 || terms.size() > 3) {
        throw UsageError(
            QString("--spo2-curve needs two or three numbers, such as 110,-25, not \"%1\".").arg(text));
    }
    const OximeterCurve curve{terms[0], terms[1], terms.value(2)};
    if (curve.spo2(1.0) >= curve.spo2(0.5)) {
        throw UsageError(QString("--spo2-curve %1 does not fall as R rises from 0.5 to 1.").arg(text));
    }
    return curve;
}

QCommandLineOption activityModelOption() {
    return {"activity-model", "Coefficients to use for the activity classifiers.", "FILE"};
}

std::shared_ptr<const ActivityModel> parseActivityModel(const CommandLine& line) {
    if (!line.has("activity-model")) {
        return nullptr;
    }
    const QString path = line.required("activity-model");
    try {
        return std::make_shared<const ActivityModel>(parseActivityModel(readTextFile(path).toStdString()));
    } catch (const ActivityModelError& error) {
        throw FileError(path, QString::fromUtf8(error.what()));
    }
}

QCommandLineOption tonometerOption() {
    return {"tonometer-without",
            "Switch off hold-down, shift, rotation or screening, to see what it is worth.", "NAME"};
}

TonometerOptions parseTonometerOptions(const CommandLine& line) {
    TonometerOptions options;
    const QMap<QString, bool*> switches{{"hold-down", &options.holdDown},
                                        {"shift", &options.shift},
                                        {"rotation", &options.rotation},
                                        {"screening", &options.screening}};
    for (const QString& name : line.values("tonometer-without")) {
        if (!switches.contains(name)) {
            throw UsageError(QString("--tonometer-without needs one of %1, not \"%2\".")
                                 .arg(switches.keys().join(", "), name));
        }
        *switches[name] = false;
    }
    return options;
}

} // namespace pulseward
