// The parts of benchmark.py that need the program's insides. Each prints lines of a name and a number.

#include "models/storage/stay_reader.h"
#include "tests/benchmarks/browsing.h"
#include "tests/benchmarks/long_stay.h"

#include <QApplication>
#include <QFile>
#include <QFileInfo>

#include <algorithm>
#include <atomic>
#include <future>
#include <iostream>

namespace pulseward {
namespace {

void print(const char* name, double value) {
    std::cout << name << ' ' << std::fixed << value << '\n';
}

/// Reads the newest minute and the whole trend without a pause, which no review desk outdoes.
int keepReading(const QString& path, const std::atomic<bool>& stop) {
    StayReader stay(path);
    int rounds = 0;
    for (; !stop; ++rounds) {
        stay.refresh();
        const Instant end = stay.whole().to;
        for (std::size_t channel = 0; channel < stay.info().channels.size(); ++channel) {
            stay.minMax(channel, {end - 1min, end}, 1000);
        }
        stay.trend(Vital::HeartRate, stay.whole(), 1000);
    }
    return rounds;
}

void write(const LongStayPlan& plan, bool withReader) {
    std::atomic<bool> stop = false;
    std::future<int> reader;
    std::vector<qint64> walBytes;
    const auto afterCommit = [&] {
        if (withReader && !reader.valid()) {
            reader = std::async(std::launch::async, [&] { return keepReading(plan.path, stop); });
        }
        walBytes.push_back(QFileInfo(plan.path + "-wal").size());
    };
    try {
        print("samples", static_cast<double>(writeLongStay(plan, afterCommit)));
    } catch (...) {
        stop = true;
        throw;
    }
    stop = true;
    print("reads", reader.valid() ? reader.get() : 0);
    print("wal_bytes", walBytes.empty() ? 0.0 : static_cast<double>(std::ranges::max(walBytes)));
}

/// getrusage() would count the parent's memory too.
double peakBytes() {
    QFile status("/proc/self/status");
    if (!status.open(QIODevice::ReadOnly)) {
        throw std::runtime_error("/proc/self/status cannot be read.");
    }
    return 1024 * QString(status.readAll()).section("VmHWM:", 1).section("kB", 0, 0).toDouble();
}

void browse(const QString& path) {
    std::vector<TimedStep> steps = browseStay(path);
    print("open_s", seconds(steps.front().wall));
    print("open_cpu_s", seconds(steps.front().cpu));
    steps.erase(steps.begin());
    print("moves", static_cast<double>(steps.size()));
    print("peak_bytes", peakBytes());
    std::ranges::sort(steps, {}, &TimedStep::wall);
    print("median_s", seconds(steps[steps.size() / 2].wall));
    print("slowest_s", seconds(steps.back().wall));
    const TimedStep dearest = std::ranges::max(steps, {}, &TimedStep::cpu);
    print("most_cpu_s", seconds(dearest.cpu));
    std::cerr << "The most CPU went on a " << dearest.name.toStdString() << ".\n";
}

int run(const QStringList& words) {
    if (words.size() == 2 && words[0] == "browse") {
        browse(words[1]);
        return 0;
    }
    if (words.size() == 5 && (words[0] == "write" || words[0] == "write-and-read") &&
        words[3].toDouble() > 0.0) {
        write({words[1], words[2], Duration(words[3].toDouble()), words[4].toDouble() * 1h},
              words[0] != "write");
        return 0;
    }
    std::cerr << "Usage: stay_benchmark write|write-and-read SOURCE STAY SECONDS_A_COMMIT HOURS\n"
                 "       stay_benchmark browse STAY\n";
    return 2;
}

} // namespace
} // namespace pulseward

int main(int argc, char** argv) {
    try {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        const QApplication application(argc, argv);
        return pulseward::run(QApplication::arguments().mid(1));
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
