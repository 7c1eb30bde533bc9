#include "app/commands.h"
#include "app/console.h"
#include "app/engine_options.h"
#include "app/headless_log.h"
#include "app/quit_signals.h"
#include "app/record_options.h"
#include "app/window_options.h"
#include "devices/file_error.h"
#include "devices/recordings/cuff_file.h"
#include "devices/scanner/scanners.h"
#include "devices/simulator/simulator.h"
#include "models/bed_space.h"
#include "models/staff.h"
#include "views/bedside/bedside_window.h"

#include <QDir>
#include <QStandardPaths>
#include <QTextStream>

namespace pulseward {
namespace {

constexpr const char* kWithoutDisplay =
    "To run without one:\n"
    "  ./run --headless                    print vital signs and alarms\n"
    "  ./run analyze RECORD --out DIR      write a recording's results as CSV\n"
    "  QT_QPA_PLATFORM=offscreen ./run --duration 10 --screenshot screen.png\n"
    "                                      save a picture of the screen";

QList<QCommandLineOption> bedsideOptions() {
    return QList<QCommandLineOption>{
               {"source", "A recording, or sim:SCENARIO (a name or a file). The default is sim:stable.",
                "SOURCE"},
               {"cuff", "Cuff readings from another device: time_s,sys,dia[,map,sd].", "FILE"},
               {"speed", "Play this many times faster than real time.", "N"},
               {"duration", "Leave after this many seconds of signal.", "S"},
               {"data", "The folder for settings. The default is ~/.local/share/pulseward.", "DIR"},
               {"headless", "Open no window; print vital signs and alarms."},
               {"no-sound", "Make no sound. Alarms are only shown."},
               oximeterCurveOption(),
               activityModelOption()} +
           windowOptions() + recordOptions();
}

void refuse(const CommandLine& line, const QList<QCommandLineOption>& options, const QString& why) {
    for (const QCommandLineOption& option : options) {
        if (line.has(option.names().last())) {
            throw UsageError(QString("--%1 %2.").arg(option.names().last(), why));
        }
    }
}

std::unique_ptr<Source> openSource(const CommandLine& line) {
    if (line.values("source").size() > 1) {
        throw UsageError("Only one --source can be monitored at a time.");
    }
    const QString source = line.has("source") ? line.required("source") : "sim:stable";
    if (source.startsWith("ble:") || source.startsWith("serial:")) {
        throw UsageError(
            QString("--source takes a recording or sim:SCENARIO; \"%1\" is neither.").arg(source));
    }
    if (!source.startsWith("sim:")) {
        return openRecording(source, parseRecordOptions(line));
    }
    refuse(line, recordOptions(), "is for recordings, not for a simulation");
    const QString scenario = source.section(':', 1);
    if (scenario.isEmpty()) {
        throw UsageError(
            QString("sim: needs a scenario file or one of %1.").arg(builtInScenarios().join(", ")));
    }
    return makeSimulator(loadScenario(scenario));
}

QString settingsPath(const CommandLine& line) {
    const QString folder = line.has("data")
                               ? line.required("data")
                               : QStandardPaths::writableLocation(QStandardPaths::AppDataLocation);
    if (QFileInfo::exists(folder) && !QFileInfo(folder).isDir()) {
        throw FileError(folder, "the data folder is a file");
    }
    return QDir(folder).filePath("settings.toml");
}

/// Has the bed report on standard error. Nothing reaches it before the event loop runs.
void report(Bed& bed, bool leaveAtEnd) {
    QObject::connect(&bed, &Bed::warned, printWarnings);
    QObject::connect(&bed, &Bed::ended, [leaveAtEnd](const QString& error) {
        if (!error.isEmpty()) {
            printError(error);
        }
        if (leaveAtEnd) {
            QCoreApplication::exit();
        }
    });
}

int runHeadless(std::unique_ptr<Source> source, SettingsStore& settings, Bed::Options options) {
    int count = 0;
    const QCoreApplication application(count, nullptr);
    const SourceInfo& info = source->info();
    QTextStream(stdout) << (info.origin == Origin::Simulated ? "Simulated data: " : "Replayed data: ")
                        << info.name << '\n'
                        << (options.sound ? "" : "Sound is off: alarms are only printed.\n");
    options.listener = HeadlessLog(Instant(info.preRoll));
    Bed bed(std::move(source), settings, std::move(options));
    quitOnSignals();
    report(bed, true);
    bed.start();
    QCoreApplication::exec();
    return bed.error().isEmpty() ? 0 : 1;
}

int runOnScreen(std::unique_ptr<Source> source, SettingsStore& settings, Bed::Options options,
                const WindowOptions& look, const QString& folder) {
    const auto application = openDisplay(kWithoutDisplay);
    const bool leaveAtEnd = options.duration.has_value();
    quitOnSignals();
    QObject::connect(&settings, &SettingsStore::saveFailed, printError);

    BedSpace space(std::move(source), settings, {folder, std::move(options)});
    Staff staff(folder);
    Scanners scanners;
    BedsideWindow window(space, settings, staff, scanners);
    QImage lastLiveScreen;
    const auto follow = [&] {
        if (leaveAtEnd && !look.screenshot.isEmpty()) {
            QObject::connect(&space.bed(), &Bed::aboutToEnd, &window,
                             [&] { lastLiveScreen = window.grab().toImage(); });
        }
        report(space.bed(), leaveAtEnd);
    };
    QObject::connect(&space, &BedSpace::bedReplaced, &window, follow);
    follow();
    space.start();
    showWindow(window, look);
    QApplication::exec();

    if (!look.screenshot.isEmpty()) {
        saveScreenshot(lastLiveScreen.isNull() ? window.grab().toImage() : lastLiveScreen, look.screenshot);
    }
    return space.bed().error().isEmpty() ? 0 : 1;
}

} // namespace

int runBedside(const QStringList& arguments) {
    const CommandLine line("[bedside] [OPTIONS]", "Monitors one patient: a recording, or a simulation.",
                           bedsideOptions(), arguments);
    line.operands({}, 0, 0);
    if (line.has("headless")) {
        refuse(line, windowOptions(), "needs a window, and --headless opens none");
    }
    Bed::Options options{.speed = line.positiveNumber("speed").value_or(1.0),
                         .oximeterCurve = parseOximeterCurve(line),
                         .activityModel = parseActivityModel(line),
                         .sound = !line.has("no-sound")};
    if (const auto duration = line.positiveNumber("duration")) {
        options.duration = Duration(*duration);
    }
    const WindowOptions look = parseWindowOptions(line);
    std::unique_ptr<Source> source = openSource(line);
    if (line.has("cuff")) {
        options.cuffReadings = readCuffFile(line.required("cuff"));
    }
    SettingsStore settings(settingsPath(line));
    return line.has("headless") ? runHeadless(std::move(source), settings, std::move(options))
                                : runOnScreen(std::move(source), settings, std::move(options), look,
                                              QFileInfo(settingsPath(line)).path());
}

} // namespace pulseward
