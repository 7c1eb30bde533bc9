#include "app/commands.h"
#include "app/console.h"
#include "app/cuff_option.h"
#include "app/data_folder.h"
#include "app/quit_signals.h"
#include "app/record_options.h"
#include "app/window_options.h"
#include "devices/file_error.h"
#include "models/storage/records.h"
#include "views/review/review_window.h"

#include <QDir>
#include <QTimer>

#include <algorithm>

namespace pulseward {
namespace {

constexpr const char* kReviewWithoutDisplay =
    "To work without one:\n"
    "  ./run export RECORD --to FILE.pdf   write a report\n"
    "  ./run analyze RECORD --out DIR      write a record's results as CSV\n"
    "  QT_QPA_PLATFORM=offscreen ./run review RECORD --screenshot desk.png\n"
    "                                      save a picture of the desk";

/// The longest that a QTimer can wait is a little more.
constexpr Duration kLongestWait = 24 * 24h;

QList<QCommandLineOption> readingOptions() {
    return QList<QCommandLineOption>{
               {"cuff", "Cuff readings from another device: time_s,sys,dia[,map,sd].", "FILE"}} +
           recordOptions();
}

std::optional<RecordRequest> parseRequest(const CommandLine& line) {
    const QStringList records = line.operands("RECORD", 0, 1);
    if (records.isEmpty()) {
        for (const QCommandLineOption& option : readingOptions()) {
            if (const QString name = option.names().value(0); line.has(name)) {
                throw UsageError(QString("--%1 needs a RECORD.").arg(name));
            }
        }
        return std::nullopt;
    }
    RecordRequest request{records[0], {.recording = parseRecordOptions(line)}};
    if (line.has("cuff")) {
        request.options.cuffReadings = readCuffOption(line.required("cuff"), [&] {
            return openRecord(request.path, request.options.recording)->info();
        });
    }
    return request;
}

/// The file is read again first, since a monitor that shares the folder may have changed it.
void keepLanguage(const QString& settingsPath, ScreenLanguage language) {
    try {
        SettingsStore store(settingsPath);
        QObject::connect(&store, &SettingsStore::saveFailed, printError);
        Settings changed = store.get();
        changed.language = language;
        store.set(changed);
    } catch (const FileError& error) {
        printError(error.what());
    }
}

enum class Loading { Done, Failed, Interrupted };

/// Runs the desk until it has opened the record, or else the list. What the user opens later may fail without
/// failing the command.
Loading load(ReviewWindow& window, const std::optional<RecordRequest>& request) {
    Loading outcome = Loading::Interrupted;
    const QObject listener;
    const auto done = [&] {
        outcome = Loading::Done;
        QCoreApplication::exit();
    };
    if (request) {
        QObject::connect(&window, &ReviewWindow::opened, &listener, printWarnings);
        QObject::connect(&window, &ReviewWindow::opened, &listener, done);
        QObject::connect(&window, &ReviewWindow::openCancelled, &listener, done);
        QObject::connect(&window, &ReviewWindow::openFailed, &listener, [&](const QString& error) {
            printError(error);
            outcome = Loading::Failed;
            QCoreApplication::exit();
        });
        QTimer::singleShot(0, &listener, [&] { window.open(*request); });
    } else {
        QObject::connect(&window, &ReviewWindow::listed, &listener, done);
    }
    QCoreApplication::exec();
    return outcome;
}

} // namespace

int runReview(const QStringList& arguments) {
    const CommandLine line(
        "review [RECORD] [OPTIONS]",
        "Opens the review desk on a stay or a recording, or else on the list of stays.",
        QList<QCommandLineOption>{dataOption(), {"duration", "Leave this many seconds after loading.", "S"}} +
            readingOptions() + windowOptions(),
        arguments);
    const WindowOptions look = parseWindowOptions(line);
    std::optional<double> duration = line.positiveNumber("duration");
    const std::optional<RecordRequest> request = parseRequest(line);
    const QString folder = dataFolder(line);
    const auto application = openDisplay(kReviewWithoutDisplay);
    if (!duration && !look.screenshot.isEmpty() && QGuiApplication::platformName() == "offscreen") {
        // Nobody can see this window, or close it.
        duration = 0.0;
    }
    const QString settingsPath = QDir(folder).filePath("settings.toml");
    ReviewWindow window(folder, SettingsStore(settingsPath).get());
    QObject::connect(&window, &ReviewWindow::languageChosen,
                     [&](ScreenLanguage language) { keepLanguage(settingsPath, language); });
    window.setAttended(!duration);
    showWindow(window, look);
    quitOnSignals();
    const Loading loading = load(window, request);
    if (loading == Loading::Failed) {
        return 1;
    }
    const auto photograph = [&] {
        if (!look.screenshot.isEmpty()) {
            saveScreenshot(window.grab().toImage(), look.screenshot);
        }
    };
    if (loading == Loading::Done) {
        photograph();
        if (duration) {
            const Duration wait = std::min(Duration(*duration), kLongestWait);
            QTimer::singleShot(std::chrono::ceil<std::chrono::milliseconds>(wait), &window,
                               [] { QCoreApplication::exit(); });
        }
        QCoreApplication::exec();
    }
    photograph();
    return 0;
}

} // namespace pulseward
