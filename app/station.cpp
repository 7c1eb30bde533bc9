#include "models/ward/station.h"

#include "app/commands.h"
#include "app/console.h"
#include "app/data_folder.h"
#include "app/quit_signals.h"
#include "app/source_options.h"
#include "app/ward_options.h"
#include "app/window_options.h"
#include "devices/file_error.h"
#include "devices/scanner/scanners.h"
#include "models/settings.h"
#include "models/staff.h"
#include "models/ward/demo_ward.h"
#include "models/ward/map/floor_plan.h"
#include "models/ward/station_escalation.h"
#include "views/station/station_window.h"

#include <QDir>
#include <QTemporaryDir>
#include <QTimer>

#include <algorithm>
#include <csignal>
#include <cstdio>

namespace pulseward {
namespace {

constexpr const char* kStationWithoutDisplay =
    "To run without one:\n"
    "  ./run station --demo 16 --headless  print the ward's alarms\n"
    "  QT_QPA_PLATFORM=offscreen ./run station --demo 16 --duration 10 --screenshot ward.png\n"
    "                                      save a picture of the screen";
/// About the longest that a timer can wait.
constexpr Duration kLongestStationRun = 24 * 24h;

QList<QCommandLineOption> stationOptions() {
    return wardOptions() +
           QList<QCommandLineOption>{
               {"demo", "Show a ward of this many simulated patients, with no broker.", "BEDS"},
               {"name", "This station's name, unique on the ward. The default is \"station\".", "NAME"},
               {"data", "The station's own folder. The default is ~/.local/share/pulseward.", "DIR"},
               {"plan", "The ward's floor plan, for the map.", "FILE"},
               {"escalation", "Whom to call about alarms that nobody acknowledges.", "FILE"},
               {"scanner", "The serial port of a barcode scanner.", "PORT"},
               {"duration", "Leave after this many seconds.", "S"},
               {"headless", "Open no window; print alarm events and link changes."},
               {"no-sound", "Make no sound. Alarms are only shown."}} +
           windowOptions();
}

/// What the command line asks for.
struct StationPlan {
    /// Absent for a demo.
    std::optional<BrokerAccess> broker{};
    int demoBeds = 0;
    Station::Options options{};
    std::optional<EscalationPlan> escalation{};
    std::optional<double> duration{};
};

StationPlan parseStationPlan(const CommandLine& line) {
    line.operands({}, 0, 0);
    StationPlan plan{.duration = line.positiveNumber("duration")};
    plan.options.sound = !line.has("no-sound");
    if (line.has("name")) {
        plan.options.name = line.required("name");
    }
    if (line.has("escalation")) {
        plan.escalation = readEscalationPlan(line.required("escalation"));
    }
    if (line.has("demo")) {
        refuse(line, wardOptions(), "is for a real ward, and does not go with --demo");
        plan.demoBeds = line.value("demo").toInt();
        if (plan.demoBeds < 1 || plan.demoBeds > DemoWard::kMostBeds) {
            throw UsageError(QString("--demo needs a number of beds from 1 to %1, not \"%2\".")
                                 .arg(DemoWard::kMostBeds)
                                 .arg(line.value("demo")));
        }
        plan.options.ward = DemoWard::kName;
        return plan;
    }
    plan.broker = parseBrokerAccess(line);
    if (!plan.broker) {
        throw UsageError("Give --broker URL and --ward NAME, or --demo BEDS.");
    }
    plan.options.ward = line.required("ward");
    plan.options.dataFolder = dataFolder(line);
    return plan;
}

/// Any thread may call it. What is printed survives a kill.
void printStationLine(const QDateTime& time, const QString& text) {
    const QByteArray bytes =
        (time.toUTC().toString(Qt::ISODateWithMs) + "  " + text.simplified() + '\n').toUtf8();
    std::fwrite(bytes.constData(), 1, static_cast<std::size_t>(bytes.size()), stdout);
    std::fflush(stdout);
}

const char* printedWordFor(const AlarmEvent& event) {
    switch (event.change) {
    case AlarmEvent::Change::Started:
        return event.signal.alarm.outcome == Outcome::Held ? "HELD" : "ALARM";
    case AlarmEvent::Change::Acknowledged:
        return "ACKNOWLEDGED";
    case AlarmEvent::Change::Resounded:
        return "RESOUNDED";
    case AlarmEvent::Change::Ended:
        return "ENDED";
    case AlarmEvent::Change::Reset:
        break;
    }
    return "RESET";
}

void printWardEvent(const WardEvent& heard) {
    const AlarmEvent& event = heard.event;
    const Alarm& alarm = event.signal.alarm;
    QString text = QString("%1 %2 %3 (%4) [%5/%6]")
                       .arg(heard.bed.isEmpty() ? "station" : "bed " + heard.bed, printedWordFor(event),
                            nameOf(alarm.kind).data(), nameOf(alarm.priority).data(), event.session,
                            QString::number(alarm.id));
    if (event.change == AlarmEvent::Change::Started) {
        text += ": " + QString::fromStdString(inEnglish(alarm.reason));
    } else if (!event.who.isEmpty()) {
        text += " by " + event.who;
    }
    printStationLine(event.wall, text);
}

/// What runs with or without a window.
struct RunningStation {
    explicit RunningStation(const StationPlan& given)
        : plan(given), links(plan.broker ? mqttLinks(*plan.broker) : inProcessLinks()),
          escalation(plan.escalation ? std::make_optional<StationEscalation>(*plan.escalation, plan.options)
                                     : std::nullopt),
          station(links, plan.options), escalating(escalation ? escalation->start(station) : nullptr) {
        if (plan.demoBeds > 0) {
            demo.emplace(plan.demoBeds, links);
        }
    }

    /// Returns when the duration has passed, the window is closed, or a signal asks.
    void serve() {
        quitOnSignals();
        // A limit on the size of files must be reported, as a full disk is, and not end the watch.
        std::signal(SIGXFSZ, SIG_IGN);
        QTimer end;
        end.setTimerType(Qt::PreciseTimer);
        QObject::connect(&end, &QTimer::timeout, [] { QCoreApplication::exit(); });
        // The time that a demo's beds take to start does not count.
        const auto hasBegun = [](const WardBed& bed) { return bed.state.vitals.time > Instant(); };
        const auto startWhenReady = [&] {
            if (plan.duration && !end.isActive() &&
                std::ranges::count_if(station.beds(), hasBegun) >= plan.demoBeds) {
                end.start(qRound(milliseconds(std::min(Duration(*plan.duration), kLongestStationRun))));
            }
        };
        QObject::connect(&station, &Station::bedChanged, &end, startWhenReady);
        startWhenReady();
        QCoreApplication::exec();
    }

    StationPlan plan;
    LinkFactory links;
    /// It outlives the station, which would otherwise announce each bed as lost.
    std::optional<DemoWard> demo;
    std::optional<StationEscalation> escalation;
    Station station;
    std::shared_ptr<void> escalating;
};

void runStationHeadless(StationPlan plan) {
    int count = 0;
    const QCoreApplication application(count, nullptr);
    plan.options.listener = printWardEvent;
    plan.options.ownListener = printWardEvent;
    RunningStation running(plan);
    const MessageLink::Subscription following =
        running.station.link().followState([last = std::optional<QString>()](const QString& problem) mutable {
            if (std::exchange(last, problem) != problem) {
                printStationLine(QDateTime::currentDateTime(),
                                 problem.isEmpty() ? "LINK UP" : "LINK DOWN: " + problem);
            }
        });
    running.serve();
}

void runStationOnScreen(const CommandLine& line, const StationPlan& plan, const WindowOptions& look) {
    const QString planFile = line.has("plan") ? line.required("plan") : QString();
    loadFloorPlan(planFile); // A mistake in it is reported before anything starts.
    const auto application = openDisplay(kStationWithoutDisplay);
    QString folder = plan.options.dataFolder;
    std::optional<QTemporaryDir> scratch;
    if (!plan.broker) {
        if (!scratch.emplace().isValid()) {
            throw FileError(QDir::tempPath(), "the demo cannot make its folder: " + scratch->errorString());
        }
        folder = scratch->path();
    }
    SettingsStore settings(QDir(folder).filePath("settings.toml"));
    QObject::connect(&settings, &SettingsStore::saveFailed, printError);
    Staff staff(folder);
    Scanners scanners(line.has("scanner") ? line.required("scanner") : QString());
    const auto reportScanner = [&scanners] {
        if (!scanners.problem().isEmpty()) {
            printError(scanners.problem());
        }
    };
    QObject::connect(&scanners, &Scanners::problemChanged, reportScanner);
    reportScanner();

    RunningStation running(plan);
    running.station.setVolume(settings.get().alarmVolume);
    StationWindow window({running.station, settings, staff, scanners, !plan.broker}, planFile);
    showWindow(window, look);
    running.serve();
    if (!look.screenshot.isEmpty()) {
        saveScreenshot(window.grab().toImage(), look.screenshot);
    }
}

} // namespace

int runStation(const QStringList& arguments) {
    const CommandLine line("station --broker URL --ward NAME | --demo BEDS [OPTIONS]",
                           "The nurses' station: shows every bed of a ward, and sounds their alarms.",
                           stationOptions(), arguments);
    if (line.has("headless")) {
        refuse(line, windowOptions() + QList{QCommandLineOption("scanner"), QCommandLineOption("plan")},
               "needs a window, and --headless opens none");
    }
    const WindowOptions look = parseWindowOptions(line);
    const StationPlan plan = parseStationPlan(line);
    if (line.has("headless")) {
        runStationHeadless(plan);
    } else {
        runStationOnScreen(line, plan, look);
    }
    return 0;
}

} // namespace pulseward
