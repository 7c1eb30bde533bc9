#include "app/commands.h"
#include "app/console.h"
#include "app/record_options.h"
#include "devices/recordings/survey.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTextStream>

namespace pulseward {
namespace {

constexpr int kJsonVersion = 1;

QByteArray asJson(const SourceInfo& info, const Survey& survey, qint64 annotations) {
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
    const QJsonValue start =
        info.start.isValid() ? QJsonValue(info.start.toString(Qt::ISODateWithMs)) : QJsonValue();
    return QJsonDocument(QJsonObject{{"version", kJsonVersion},
                                     {"start", start},
                                     {"duration_s", seconds(survey.duration)},
                                     {"annotations", annotations},
                                     {"channels", channels}})
        .toJson();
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

QByteArray asText(const SourceInfo& info, const Survey& survey, qint64 annotations) {
    const qint64 whole = qRound64(seconds(survey.duration));
    QString text = "Record       " + info.name + '\n';
    text += "Start        " +
            (info.start.isValid() ? info.start.toString(Qt::ISODate).replace('T', ' ') : "unknown") + '\n';
    text += QString::asprintf("Duration     %lld:%02lld:%02lld (%.10g s)\n", whole / 3600, whole / 60 % 60,
                              whole % 60, seconds(survey.duration));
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
        "Describes a WFDB (.hea), EDF, BDF or CSV recording and each of its channels.",
        QList<QCommandLineOption>{{"json", "Print JSON."}} + recordOptions(), arguments);
    const QString path = commandLine.operands("RECORD", 1, 1).first();
    const auto source = openRecording(path, parseRecordOptions(commandLine));
    const Survey survey = [&] {
        Progress progress("Reading " + path);
        return surveySource(*source, [&](double share) { progress.show(share); });
    }();
    const qint64 annotations = std::ssize(readAnnotations(*source));
    printWarnings(source->takeWarnings());
    QTextStream(stdout) << (commandLine.has("json") ? asJson : asText)(source->info(), survey, annotations);
    return 0;
}

} // namespace pulseward
