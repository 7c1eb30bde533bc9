// Times the ward link through a Mosquitto of its own. It prints lines of a name and a number, and exits with
// 1 if a target is missed.

#include "devices/simulator/scenario_parser.h"
#include "devices/simulator/simulator.h"
#include "models/bed_space.h"
#include "models/ward/bed_publisher.h"
#include "models/ward/outside_alarm.h"
#include "models/ward/station.h"
#include "tests/benchmarks/bed_crowd.h"
#include "tests/support/broker.h"

#include <QCoreApplication>
#include <QEventLoop>
#include <QRandomGenerator>

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <iostream>
#include <list>
#include <mutex>

namespace pulseward {
namespace {

constexpr double kAlarmLatencyTargetMs = 200;
/// Each link has a thread and a few descriptors.
constexpr int kBedsOfOneProcess = 250;
constexpr int kCrowdSettlesS = 15;

void printFigure(const std::string& name, double value) {
    std::cout << name << ' ' << value << '\n';
}

/// Returns the 99th percentile, by nearest rank.
double printLatencies(const std::string& name, std::vector<double> ms) {
    if (ms.empty()) {
        throw std::runtime_error("Nothing arrived.");
    }
    std::ranges::sort(ms);
    const double p99 = ms[(ms.size() * 99 + 99) / 100 - 1];
    printFigure(name + "_median_ms", ms[ms.size() / 2]);
    printFigure(name + "_p99_ms", p99);
    printFigure(name + "_slowest_ms", ms.back());
    return p99;
}

void letPass(qint64 ms) {
    QEventLoop loop;
    QTimer::singleShot(std::chrono::milliseconds(std::max<qint64>(0, ms)), Qt::PreciseTimer, &loop,
                       &QEventLoop::quit);
    loop.exec();
}

void awaitAtStation(const Station& station, const std::function<bool()>& condition) {
    QEventLoop loop;
    const auto check = [&] {
        if (condition()) {
            loop.quit();
        }
    };
    QObject::connect(&station, &Station::alarmsChanged, &loop, check);
    QObject::connect(&station, &Station::bedChanged, &loop, check);
    QTimer::singleShot(60s, &loop, [&loop] { loop.exit(1); });
    if (!condition() && loop.exec() != 0) {
        throw std::runtime_error("The station heard nothing for a minute.");
    }
}

bool timeAlarms(int count) {
    const testing::Broker broker;
    const QTemporaryDir bedFolder;
    const QTemporaryDir stationFolder;
    const BedPlace place{kBenchmarkWard, {}, "1"};
    Station station(broker.links(), {.ward = kBenchmarkWard, .dataFolder = stationFolder.path()});
    SettingsStore settings{QString()};
    BedSpace space(makeSimulator(loadScenario("stable")), settings, {bedFolder.path()});
    BedPublisher publisher(space, settings, place, broker.links(), bedFolder.path());
    const BedFeed feed(space, settings, place, {&publisher});
    OutsideAlarm alarm(space, AlarmKind::CuffFault, Priority::Medium);
    space.start();
    awaitAtStation(station, [&] {
        const WardBed* bed = station.bed(place.bed);
        return bed != nullptr && bed->state.now >= Instant(space.bed().source().preRoll);
    });
    const auto watching = station.watch(place.bed, Watching::All);
    const auto shows = [&] {
        return std::ranges::count(station.alarms(), AlarmKind::CuffFault,
                                  [](const WardAlarm& one) { return one.signal.alarm.kind; }) > 0;
    };
    QRandomGenerator random(1);
    std::vector<double> ms;
    while (std::ssize(ms) < count) {
        letPass(random.bounded(100, 300));
        const auto raised = std::chrono::steady_clock::now();
        alarm.raise({{"A benchmark's alarm"}});
        awaitAtStation(station, shows);
        ms.push_back(milliseconds(std::chrono::steady_clock::now() - raised));
        letPass(random.bounded(20, 100));
        alarm.clear();
        awaitAtStation(station, [&] { return !shows(); });
    }
    printFigure("alarms", count);
    return printLatencies("alarm", ms) < kAlarmLatencyTargetMs;
}

QString fromProc(qint64 process, const char* name) {
    QFile file(QString("/proc/%1/%2").arg(process).arg(name));
    if (!file.open(QIODevice::ReadOnly)) {
        throw std::runtime_error(file.fileName().toStdString() + " cannot be read.");
    }
    return file.readAll();
}

double cpuSecondsOf(qint64 process) {
    const QStringList fields = fromProc(process, "stat").section(") ", -1).split(' ');
    return (fields[11].toDouble() + fields[12].toDouble()) / static_cast<double>(sysconf(_SC_CLK_TCK));
}

/// What a station hears of a crowd.
struct CrowdTally {
    void hear(const WardEvent& heard) {
        const std::scoped_lock lock(mutex);
        const Alarm& alarm = heard.event.signal.alarm;
        if (alarm.kind == AlarmKind::WardLinkLost) {
            linkAlarms += alarm.end ? 0 : 1;
            return;
        }
        outOfOrder += ++counts[heard.bed] == 2 * alarm.id - (alarm.end ? 0 : 1) ? 0 : 1;
        eventMs.push_back(static_cast<double>(heard.event.wall.msecsTo(QDateTime::currentDateTime())));
    }

    void see(const Station& station) {
        for (const WardAlarm& one : station.alarms()) {
            const Alarm& alarm = one.signal.alarm;
            if (alarm.kind == AlarmKind::Spo2Low && std::exchange(shown[one.bed], alarm.id) != alarm.id) {
                // A crowd's bed begins an alarm in the state that first names it.
                shownMs.push_back(static_cast<double>(
                    station.bed(one.bed)->state.wall.msecsTo(QDateTime::currentDateTime())));
            }
        }
    }

    std::mutex mutex;
    std::map<QString, std::uint64_t> counts;
    std::vector<double> eventMs;
    int outOfOrder = 0;
    int linkAlarms = 0;
    std::map<QString, std::uint64_t> shown;
    std::vector<double> shownMs;
};

bool timeCrowd(int beds, int lengthS) {
    rlimit files{};
    getrlimit(RLIMIT_NOFILE, &files);
    files.rlim_cur = files.rlim_max;
    setrlimit(RLIMIT_NOFILE, &files);
    const testing::Broker broker;
    const QTemporaryDir folder;
    CrowdTally tally;
    const Station station(broker.links(), {.ward = kBenchmarkWard,
                                           .dataFolder = folder.path(),
                                           .listener = std::bind_front(&CrowdTally::hear, &tally)});
    QObject::connect(&station, &Station::alarmsChanged, [&] { tally.see(station); });
    const QDateTime from = QDateTime::currentDateTime().addSecs(kCrowdSettlesS);
    std::list<QProcess> crowds;
    for (int first = 1; first <= beds; first += kBedsOfOneProcess) {
        crowds.emplace_back().setProcessChannelMode(QProcess::ForwardedErrorChannel);
        crowds.back().start(QCoreApplication::applicationFilePath(),
                            {"beds", QString::number(broker.port()), QString::number(first),
                             QString::number(std::min(kBedsOfOneProcess, beds + 1 - first)),
                             QString::number(from.toMSecsSinceEpoch()), QString::number(lengthS)});
    }
    letPass(QDateTime::currentDateTime().msecsTo(from));
    const double stationCpu = cpuSecondsOf(getpid());
    const double brokerCpu = cpuSecondsOf(broker.processId());
    letPass(1000LL * lengthS);
    printFigure("station_cpu_percent", 100 * (cpuSecondsOf(getpid()) - stationCpu) / lengthS);
    printFigure("broker_cpu_percent", 100 * (cpuSecondsOf(broker.processId()) - brokerCpu) / lengthS);
    printFigure("station_peak_mb",
                fromProc(getpid(), "status").section("VmHWM:", 1).section("kB", 0, 0).toDouble() / 1024);
    letPass(3000);
    const auto heard = std::ranges::count_if(station.beds(), [](const WardBed& bed) {
        return !bed.silentFor && bed.state.vitals[Vital::HeartRate].value();
    });
    std::unique_lock lock(tally.mutex);
    const std::vector<double> eventMs = tally.eventMs;
    const int linkAlarms = tally.linkAlarms;
    const int outOfOrder = tally.outOfOrder;
    lock.unlock();
    qint64 sent = 0;
    for (QProcess& crowd : crowds) {
        if (!crowd.waitForFinished() || crowd.exitStatus() != QProcess::NormalExit || crowd.exitCode() != 0) {
            throw std::runtime_error("A crowd of beds failed.");
        }
        sent += crowd.readAllStandardOutput().trimmed().toLongLong();
    }
    printFigure("beds_with_numbers", static_cast<double>(heard));
    printFigure("link_alarms", linkAlarms);
    printFigure("events_sent", static_cast<double>(sent));
    printFigure("events_heard", static_cast<double>(eventMs.size()));
    printFigure("events_out_of_order", outOfOrder);
    printLatencies("event", eventMs);
    printLatencies("alarm", tally.shownMs);
    return heard == beds && linkAlarms == 0 && sent == std::ssize(eventMs) && outOfOrder == 0;
}

int runWardBenchmark(const QStringList& words) {
    const auto number = [&](int index) { return words.value(index).toInt(); };
    if (words.size() == 2 && words[0] == "latency" && number(1) > 0) {
        return timeAlarms(number(1)) ? 0 : 1;
    }
    if (words.size() == 3 && words[0] == "crowd" && number(1) > 0 && number(2) > 0) {
        return timeCrowd(number(1), number(2)) ? 0 : 1;
    }
    // How "crowd" starts its beds.
    if (words.size() == 6 && words[0] == "beds") {
        const QDateTime from = QDateTime::fromMSecsSinceEpoch(words[4].toLongLong());
        std::cout << runBedCrowd(mqttLinks({"127.0.0.1", words[1].toUShort(), false}),
                                 {number(2), number(3), from, from.addSecs(number(5))})
                  << '\n';
        return 0;
    }
    std::cerr << "Usage: ward_benchmark latency ALARMS\n"
                 "       ward_benchmark crowd BEDS SECONDS\n";
    return 2;
}

} // namespace
} // namespace pulseward

int main(int argc, char** argv) {
    try {
        const QCoreApplication application(argc, argv);
        return pulseward::runWardBenchmark(QCoreApplication::arguments().mid(1));
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
