#include "app/commands.h"
#include "app/console.h"
#include "app/cuff_option.h"
#include "app/data_folder.h"
#include "app/engine_options.h"
#include "app/headless_desk.h"
#include "app/headless_log.h"
#include "app/headless_voice.h"
#include "app/hl7_options.h"
#include "app/quit_signals.h"
#include "app/record_options.h"
#include "app/source_options.h"
#include "app/ward_options.h"
#include "app/window_options.h"
#include "devices/file_error.h"
#include "models/staff.h"
#include "models/ward/bed_feed.h"
#include "models/ward/bed_publisher.h"
#include "models/ward/voice/bed_voice.h"
#include "models/ward/voice/voice_in_stay.h"
#include "views/bedside/bedside_window.h"
#include "views/bedside/voice_banner.h"

#include <QDir>

#include <algorithm>
#include <csignal>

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
               {"source", "A recording, sim:SCENARIO, or one sensor of several: ble:ADDRESS, serial:PORT.",
                "SOURCE"},
               {"scanner", "The serial port of a barcode scanner.", "PORT"},
               {"cuff", "Cuff readings from another device: time_s,sys,dia[,map,sd].", "FILE"},
               {"start-finger-cuff",
                "Start a finger cuff as soon as it is connected, without its Start key."},
               {"speed", "Play this many times faster than real time.", "N"},
               {"duration", "Leave after this many seconds of signal.", "S"},
               dataOption(),
               {"bed", "The name of this bed, unique on its ward.", "NAME"},
               {"room", "The room that the bed is in.", "NAME"},
               {"headless", "Open no window; print vital signs, alarms and link states."},
               {"no-sound", "Make no sound. Alarms are only shown."},
               oximeterCurveOption(),
               activityModelOption()} +
           wardOptions() + hl7Options() + windowOptions() + recordOptions();
}

BedPlace parsePlace(const CommandLine& line) {
    const auto name = [&](const char* option) {
        return line.has(option) ? line.required(option) : QString();
    };
    BedPlace place{.ward = name("ward"), .room = name("room"), .bed = name("bed")};
    if (line.has("broker") && (place.ward.isEmpty() || place.bed.isEmpty())) {
        throw UsageError("--broker needs --ward and --bed, which name this bed at the station.");
    }
    return place;
}

/// Where the bed is, and how it reaches the ward.
struct WardSetup {
    BedPlace place;
    std::optional<BrokerAccess> broker;
};

/// Calls `follow` for the space's bed, and again for each that replaces it, before that one starts.
void forEachBed(BedSpace& space, const std::function<void(Bed&)>& follow) {
    QObject::connect(&space, &BedSpace::bedReplaced, [&space, follow] { follow(space.bed()); });
    follow(space.bed());
}

/// What runs with or without a window. It reports faults on standard error.
struct Bedside {
    Bedside(const CommandLine& line, std::unique_ptr<Source> source, const BedSpace::Options& options,
            const WardSetup& ward)
        : settings(QDir(options.dataFolder).filePath("settings.toml")),
          space(std::move(source), settings, options),
          scanners(line.has("scanner") ? line.required("scanner") : QString()), place(ward.place) {
        if (!space.isDemo()) {
            refusePlaybackOptions(line);
        }
        QObject::connect(&settings, &SettingsStore::saveFailed, printError);
        QObject::connect(&space, &BedSpace::saveFailed, printError);
        QObject::connect(&space, &BedSpace::earlierStayFailed, printError);
        const auto reportScanner = [this] {
            if (!scanners.problem().isEmpty()) {
                printError(scanners.problem());
            }
        };
        QObject::connect(&scanners, &Scanners::problemChanged, reportScanner);
        reportScanner();
        space.setWardMark({.bed = place.bed});
        if (ward.broker) {
            publisher = &addFollower<BedPublisher>(space, settings, place, mqttLinks(*ward.broker),
                                                   options.dataFolder);
            if (!publisher->journalWarning().isEmpty()) {
                printWarnings({publisher->journalWarning()});
            }
            const VoiceDevices devices =
                options.bed.sound ? VoiceDevices{} : VoiceDevices::none("its sound is switched off");
            voice.emplace(publisher->link(), WardTopics(place.ward), place.bed, VoiceOptions{devices});
            tieToStay(*voice, space);
        }
        if (const std::optional<HospitalAccess> hospital = parseHospitalAccess(line)) {
            addFollower<HospitalLink>(space, *hospital, printError);
        }
    }

    /// Makes a follower of the bed, which lives as long as this does. Call it before monitor().
    template <typename Follower, typename... Arguments>
    Follower& addFollower(Arguments&&... arguments) {
        followers.push_back(std::make_unique<Follower>(std::forward<Arguments>(arguments)...));
        return static_cast<Follower&>(*followers.back());
    }

    /// Returns the exit code.
    int monitor(bool leaveAtEnd) {
        quitOnSignals();
        forEachBed(space, [leaveAtEnd](Bed& bed) {
            QObject::connect(&bed, &Bed::warned, printWarnings);
            QObject::connect(&bed, &Bed::ended, [leaveAtEnd](const QString& error) {
                if (!error.isEmpty()) {
                    printError(error);
                }
                if (leaveAtEnd) {
                    QCoreApplication::exit();
                }
            });
        });
        std::optional<BedFeed> feed;
        if (!followers.empty()) {
            std::vector<BedFollower*> all(followers.size());
            std::ranges::transform(followers, all.begin(), &std::unique_ptr<BedFollower>::get);
            feed.emplace(space, settings, place, std::move(all));
        }
        space.start();
        QCoreApplication::exec();
        return space.bed().error().isEmpty() ? 0 : 1;
    }

    SettingsStore settings;
    BedSpace space;
    Scanners scanners;
    BedPlace place;
    std::vector<std::unique_ptr<BedFollower>> followers;
    /// One of them, if there is a broker.
    BedPublisher* publisher = nullptr;
    std::optional<BedVoice> voice;
};

int runHeadless(const CommandLine& line, std::unique_ptr<Source> source, BedSpace::Options options,
                const WardSetup& ward) {
    int count = 0;
    const QCoreApplication application(count, nullptr);
    std::atomic<Instant> firstLine;
    options.bed.listener = HeadlessLog(firstLine);
    options.bed.listenerFollowsDisk = true;
    Bedside bedside(line, std::move(source), options, ward);
    forEachBed(bedside.space, [&](const Bed& bed) { firstLine = bed.now() + bed.source().preRoll; });
    if (bedside.voice) {
        printVoiceLine(*bedside.voice);
    }
    HeadlessDesk desk(bedside.space, bedside.scanners);
    return bedside.monitor(true);
}

int runOnScreen(const CommandLine& line, std::unique_ptr<Source> source, const BedSpace::Options& options,
                const WardSetup& ward, const WindowOptions& look) {
    const auto application = openDisplay(kWithoutDisplay);
    const bool leaveAtEnd = options.bed.duration.has_value();
    Staff staff(options.dataFolder);
    Bedside bedside(line, std::move(source), options, ward);
    BedsideWindow window(bedside.space, bedside.settings, staff, bedside.scanners);
    std::optional<VoiceBanner> voiceBanner;
    if (bedside.voice) {
        voiceBanner.emplace(window, *bedside.voice, bedside.settings);
    }
    QImage lastLiveScreen;
    if (leaveAtEnd && !look.screenshot.isEmpty()) {
        forEachBed(bedside.space, [&](const Bed& bed) {
            QObject::connect(&bed, &Bed::aboutToEnd, &window,
                             [&] { lastLiveScreen = window.grab().toImage(); });
        });
    }
    showWindow(window, look);
    const int code = bedside.monitor(leaveAtEnd);

    if (!look.screenshot.isEmpty()) {
        saveScreenshot(lastLiveScreen.isNull() ? window.grab().toImage() : lastLiveScreen, look.screenshot);
    }
    return code;
}

} // namespace

int runBedside(const QStringList& arguments) {
    const CommandLine line("[bedside] [OPTIONS]",
                           "Monitors one patient: sensors, a recording or a simulation. Without --source it\n"
                           "monitors the paired sensors, or a simulated patient while the bed is vacant.",
                           bedsideOptions(), arguments);
    // A limit on the size of files must raise an alarm, as a full disk does, and not end monitoring.
    std::signal(SIGXFSZ, SIG_IGN);
    if (line.has("headless")) {
        refuse(line, windowOptions(), "needs a window, and --headless opens none");
    }
    Bed::Options bed{.speed = line.positiveNumber("speed").value_or(1.0),
                     .oximeterCurve = parseOximeterCurve(line),
                     .activityModel = parseActivityModel(line),
                     .sound = !line.has("no-sound"),
                     .startsFingerCuff = line.has("start-finger-cuff")};
    if (const auto duration = line.positiveNumber("duration")) {
        bed.duration = Duration(*duration);
    }
    const WindowOptions look = parseWindowOptions(line);
    parseHospitalAccess(line); // A mistake is reported before a stay begins.
    const WardSetup ward{parsePlace(line), parseBrokerAccess(line)};
    GivenSources given = parseSources(line);
    if (line.has("cuff")) {
        bed.cuffReadings = readCuffOption(line.required("cuff"),
                                          [&] { return given.played ? given.played->info() : SourceInfo(); });
    }
    const BedSpace::Options options{dataFolder(line), std::move(bed), std::move(given.sensors)};
    return line.has("headless") ? runHeadless(line, std::move(given.played), options, ward)
                                : runOnScreen(line, std::move(given.played), options, ward, look);
}

} // namespace pulseward
