#include "app/record_options.h"

namespace pulseward {

QList<QCommandLineOption> recordOptions() {
    return {
        {"rate", "The sample rate of a CSV file that has no time column.", "HZ"},
        {"map", "Treat the channel NAME as CHANNEL, as in Finger=PLETH. May be repeated.", "NAME=CHANNEL"},
        {"ignore", "Leave a channel out. May be repeated.", "CHANNEL"},
    };
}

RecordingOptions parseRecordOptions(const CommandLine& commandLine) {
    RecordingOptions options{.rateHz = commandLine.positiveNumber("rate"),
                             .ignored = commandLine.values("ignore")};
    for (const QString& text : commandLine.values("map")) {
        const ChannelMapping mapping{text.section('=', 0, -2).trimmed(), text.section('=', -1).trimmed()};
        if (!text.contains('=') || mapping.name.isEmpty() ||
            roleOfName(mapping.knownAs.toStdString()) == Role::Unknown) {
            throw UsageError(
                QString("--map needs NAME=CHANNEL, where CHANNEL is a known name such as II, PLETH, "
                        "ABP or RESP, not \"%1\".")
                    .arg(text));
        }
        options.mappings.push_back(mapping);
    }
    return options;
}

} // namespace pulseward
