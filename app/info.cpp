#include "app/commands.h"
#include "app/console.h"
#include "app/record_options.h"
#include "devices/recordings/survey.h"
#include "models/storage/records.h"
#include "models/storage/stay_reader.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTextStream>

namespace pulseward {
namespace {

constexpr int kJsonVersion = 1;

/// What a stay is, besides a recording.
struct StayFacts {
    StayInfo info;
    qint64 cuffReadings = 0;
    qint64 notes = 0;
};

StayFacts factsOf(const QString& path) {
    const StayReader stay(path);
    return {stay.info(), std::ssize(stay.cuffReadings()), std::ssize(stay.notes())};
}

QString nameOf(Origin origin) {
    return origin == Origin::Live ? "live" : origin == Origin::Simulated ? "simulated" : "replayed";
}

QJsonValue asJson(const QDateTime& time) {
    return time.isValid() ? QJsonValue(time.toString(Qt::ISODateWithMs)) : QJsonValue();
}

QJsonObject asJson(const StayFacts& stay) {
    const std::optional<Patient>& patient = stay.info.patient;
    return {{"id", stay.info.id},
            {"origin", nameOf(stay.info.origin)},
            {"source", stay.info.sourceName},
            {"patient",
             patient ? QJsonValue(QJsonObject{{"id", patient->id}, {"name", patient->name}}) : QJsonValue()},
            {"closed", asJson(stay.info.closed)},
            {"sounded_alarms", stay.info.soundedAlarms},
            {"cuff_readings", stay.cuffReadings},
            {"notes", stay.notes}};
}

QByteArray asJson(const SourceInfo& info, const Survey& survey, qint64 annotations,
                  const std::optional<StayFacts>& stay) {
    QJsonArray channels;
    for (std::size_t i = 0; i < info.channels.size(); ++i) {
        const ChannelSurvey& found = survey.channels[i];
        const auto statistic = [&](double value) {
            return found.hasValues() ? QJsonValue(value) : QJsonValue();
        };
        channels.append(QJsonObject{{"name", QString::fromStdString(info.channels[i].name)},
                                    {"unit", QString::fromStdString(info.channels[i].unit)},
                                    {"rate_hz", info.channels[i].rateHz},
                                    {"samples", qint64{found.samples}},
                                    {"missing", qint64{found.missing}},
                                    {"min", statistic(found.lowest)},
                                    {"max", statistic(found.highest)},
                                    {"mean", statistic(found.mean())}});
    }
    QJsonObject all{{"version", kJsonVersion},
                    {"start", asJson(info.start)},
                    {"duration_s", seconds(survey.duration)},
                    {"annotations", annotations},
                    {"channels", channels}};
    if (stay) {
        all.insert("stay", asJson(*stay));
    }
    return QJsonDocument(all).toJson();
}

/// Without the control characters that a terminal would obey.
QString printable(const std::string& text) {
    return QString::fromStdString(text).removeIf(
        [](QChar c) { return c.category() == QChar::Other_Control; });
}

/// The first two columns are text and the others are numbers.
QString aligned(const QList<QStringList>& rows) {
    QList<qsizetype> widths(rows[0].size());
    for (const QStringList& row : rows) {
        for (qsizetype i = 0; i < row.size(); ++i) {
            widths[i] = std::max(widths[i], row[i].size());
        }
    }
    QString text;
    for (QStringList row : rows) {
        for (qsizetype i = 0; i < row.size(); ++i) {
            row[i] = i < 2 ? row[i].leftJustified(widths[i]) : row[i].rightJustified(widths[i]);
        }
        text += row.join("  ") + '\n';
    }
    return text;
}

QString asText(const StayFacts& stay) {
    const StayInfo& info = stay.info;
    const auto line = [](const QString& name, const QString& value) {
        return name.leftJustified(13) + printable(value.toStdString()) + '\n';
    };
    const QString source = info.sourceName.isEmpty() ? QString() : " (" + info.sourceName + ')';
    return line("Stay", nameOf(info.origin) + source) +
           line("Patient",
                info.patient ? (info.patient->id + "  " + info.patient->name).trimmed() : "unnamed") +
           line("Closed", info.closed.isValid() ? info.closed.toString(Qt::ISODate).replace('T', ' ')
                                                : "no: it is being written, or may be resumed") +
           line("Holds", QString("sounded alarms: %1, cuff readings: %2, notes: %3")
                             .arg(info.soundedAlarms)
                             .arg(stay.cuffReadings)
                             .arg(stay.notes));
}

QByteArray asText(const SourceInfo& info, const Survey& survey, qint64 annotations,
                  const std::optional<StayFacts>& stay) {
    const qint64 whole = qRound64(seconds(survey.duration));
    QString text = "Record       " + info.name + '\n';
    text += "Start        " +
            (info.start.isValid() ? info.start.toString(Qt::ISODate).replace('T', ' ') : "unknown") + '\n';
    text += QString::asprintf("Duration     %lld:%02lld:%02lld (%.10g s)\n", whole / 3600, whole / 60 % 60,
                              whole % 60, seconds(survey.duration));
    text += stay ? asText(*stay) : QString();
    text += QString("Annotations  %1\n\n").arg(annotations);
    QList<QStringList> rows{{"Channel", "Unit", "Rate (Hz)", "Samples", "Missing", "Min", "Max", "Mean"}};
    QStringList unknown;
    for (std::size_t i = 0; i < info.channels.size(); ++i) {
        const Channel& channel = info.channels[i];
        const ChannelSurvey& found = survey.channels[i];
        const auto statistic = [&](double value) { return found.hasValues() ? QString::number(value) : "-"; };
        rows.append({printable(channel.name), printable(channel.unit), QString::number(channel.rateHz),
                     QString::number(found.samples), QString::number(found.missing), statistic(found.lowest),
                     statistic(found.highest), statistic(found.mean())});
        if (channel.role == Role::Unknown) {
            unknown << printable(channel.name);
        }
    }
    text += info.channels.empty() ? "It has no channels.\n" : aligned(rows);
    if (!unknown.isEmpty()) {
        text += "\nNot analysed unless named with --map: " + unknown.join(", ") + '\n';
    }
    return text.toUtf8();
}

} // namespace

int runInfo(const QStringList& arguments) {
    const CommandLine commandLine(
        "info RECORD [OPTIONS]",
        "Describes a stay, or a WFDB (.hea), EDF, BDF or CSV recording, and each of its channels.",
        QList<QCommandLineOption>{{"json", "Print JSON."}} + recordOptions(), arguments);
    const QString path = commandLine.operands("RECORD", 1, 1).first();
    const auto source = openRecord(path, parseRecordOptions(commandLine));
    const Survey survey = [&] {
        Progress progress("Reading " + path);
        return surveySource(*source, [&](double share) { progress.show(share); });
    }();
    const qint64 annotations = std::ssize(readAnnotations(*source));
    printWarnings(source->takeWarnings());
    const std::optional<StayFacts> stay = isStay(path) ? std::optional(factsOf(path)) : std::nullopt;
    QTextStream(stdout) << (commandLine.has("json") ? asJson(source->info(), survey, annotations, stay)
                                                    : asText(source->info(), survey, annotations, stay));
    return 0;
}

} // namespace pulseward
