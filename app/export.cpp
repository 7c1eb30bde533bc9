#include "app/commands.h"
#include "app/console.h"
#include "app/record_options.h"
#include "devices/recordings/writer.h"

namespace pulseward {

int runExport(const QStringList& arguments) {
    const QCommandLineOption to("to", "The file to write: .hea (WFDB), .edf, .bdf or .csv.", "FILE");
    const CommandLine commandLine("export RECORD --to FILE [OPTIONS]",
                                  "Converts a WFDB (.hea), EDF, BDF or CSV recording to another format.",
                                  QList{to} + recordOptions(), arguments);
    const QString record = commandLine.operands("RECORD", 1, 1).first();
    const QString target = commandLine.required("to");
    if (!isWritableRecording(target)) {
        throw UsageError(
            QString("--to needs a name that ends in .hea, .edf, .bdf or .csv, not \"%1\".").arg(target));
    }
    const RecordingOptions options = parseRecordOptions(commandLine);
    Progress progress("Writing " + target);
    printWarnings(writeRecording([&] { return openRecording(record, options); }, target,
                                 [&](double share) { progress.show(share); }));
    return 0;
}

} // namespace pulseward
