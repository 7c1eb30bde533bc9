// One bed for days of simulated time, behind a link that drops. Usage: soak FOLDER [DAYS]

#include "devices/live/aligner.h"
#include "devices/protocols/native/monitor_side.h"
#include "devices/protocols/native/sensor_side.h"
#include "devices/simulator/scenario_parser.h"
#include "devices/simulator/simulator.h"
#include "models/bed.h"
#include "models/storage/stay_reader.h"
#include "models/storage/stay_recorder.h"

#include <QCoreApplication>
#include <QDir>
#include <QThread>

#include <iostream>
#include <random>

namespace pulseward {
namespace {

constexpr Duration kLinkStep = 100ms;
constexpr Duration kDropEvery = 10min;
/// The sensor keeps 60 s.
constexpr int kLongestDropSeconds = 45;
/// The link opens within this time, and nothing before it is sent.
constexpr Duration kFirstHandshake = 10s;
/// Trends reach back three days, and grow until then.
constexpr int kGrowingDays = 4;
constexpr double kMostGrowthMb = 4.0;

/// A simulated sensor, our protocol and a live bed's aligner, on a clock that runs as fast as they can.
class DroppingLink : public Source {
public:
    explicit DroppingLink(int& drops) : drops_(drops) {
        aligner_.setSensors({{0, "soak"}}, now_);
        reopen();
        while (aligner_.layout().info.channels.empty()) {
            step();
        }
        info_ = aligner_.layout().info;
        info_.origin = Origin::Simulated;
    }

    const SourceInfo& info() const override { return info_; }

    bool read(Instant until, Delivery& delivery) override {
        while (due_ < until) {
            step();
        }
        aligner_.read(until, delivery);
        return true;
    }

private:
    void reopen() {
        SensorNews news;
        monitor_->opened({}, {now_}, news);
        pass(news);
    }

    void pass(const SensorNews& news) {
        for (const Packet& packet : news.toSend) {
            sensor_.receive(packet.bytes, now_);
        }
        aligner_.receive(0, news, now_);
    }

    void step() {
        now_ = static_cast<double>(++steps_) * kLinkStep;
        if (now_ >= nextDrop_) {
            sensor_.linkDropped();
            backAt_ = now_ + std::chrono::seconds(1 + random_() % kLongestDropSeconds);
            nextDrop_ += kDropEvery;
            ++drops_;
        }
        if (backAt_ && now_ >= *backAt_) {
            backAt_.reset();
            reopen();
        }
        // A back-fill takes several round trips a step.
        constexpr int kMostRoundTrips = 8;
        QByteArray bytes = sensor_.advance(now_);
        for (int trip = 0; !backAt_ && !bytes.isEmpty(); ++trip) {
            SensorNews news;
            monitor_->receive({{}, bytes}, {now_}, news);
            monitor_->poll({now_}, news);
            pass(news);
            bytes = trip < kMostRoundTrips ? sensor_.advance(now_) : QByteArray();
        }
        due_ = aligner_.advance(now_).due;
    }

    int& drops_;
    std::int64_t steps_ = 0;
    Duration now_{};
    Duration nextDrop_ = kDropEvery;
    std::optional<Duration> backAt_;
    std::mt19937 random_{1};
    NativeSensor sensor_{makeSimulator(parseScenario("version = 1\npre_roll_s = 0", "soak.toml"))};
    std::unique_ptr<Protocol> monitor_ = makeNativeProtocol({});
    Aligner aligner_{now_};
    Instant due_;
    SourceInfo info_;
};

double residentMb() {
    QFile status("/proc/self/status");
    if (!status.open(QIODevice::ReadOnly)) {
        throw std::runtime_error("/proc/self/status cannot be read.");
    }
    return QString(status.readAll()).section("RssAnon:", 1).section("kB", 0, 0).toDouble() * 1024 / 1e6;
}

/// Returns the memory at the end of each day.
std::vector<double> monitor(const QDir& folder, Duration length, int& drops) {
    SettingsStore settings(folder.filePath("settings.toml"));
    const auto recorder =
        std::make_shared<StayRecorder>(StayRecorder::Options{folder.filePath("soak.pulseward")});
    recorder->start();
    Bed bed(std::make_unique<DroppingLink>(drops), settings,
            {.speed = 1e6,
             .duration = length,
             .longestSilence = 1min,
             .framesPerSecond = 10,
             .recorder = recorder});
    std::vector<double> memory;
    QObject::connect(&bed, &Bed::vitalsChanged, [&] {
        if (bed.now() >= Instant(24h * (memory.size() + 1) - 1min)) {
            memory.push_back(residentMb());
            std::cout << "day_" << memory.size() << "_mb " << memory.back() << '\n' << std::flush;
        }
    });
    QObject::connect(&bed, &Bed::ended, &QCoreApplication::quit);
    bed.start();
    QCoreApplication::exec();
    recorder->end();
    while (!recorder->hasFinished()) {
        QThread::msleep(10);
    }
    return memory;
}

bool soak(const QDir& folder, double days) {
    if (folder.exists("soak.pulseward")) {
        throw std::runtime_error("The folder holds an earlier soak.");
    }
    const Duration length = days * 24h;
    int drops = 0;
    const std::vector<double> memory = monitor(folder, length, drops);

    const StayReader stay(folder.filePath("soak.pulseward"));
    std::int64_t samples = 0;
    std::int64_t lost = 0;
    for (Instant from(kFirstHandshake); from < Instant(length); from += 1h) {
        for (std::size_t channel = 0; channel < stay.info().channels.size(); ++channel) {
            const double rateHz = stay.info().channels[channel].rateHz;
            const std::int64_t first = samplesBefore(from, rateHz);
            const std::int64_t count =
                samplesBefore(std::min<Instant>(from + 1h, Instant(length)), rateHz) - first;
            lost += std::ranges::count_if(stay.samples(channel, first, count), isMissing);
            samples += count;
        }
    }
    const double growth = memory.size() > kGrowingDays ? memory.back() - memory[kGrowingDays - 1] : 0.0;
    std::cout << "link_drops " << drops << "\nsamples " << samples << "\nlost_samples " << lost << "\nalarms "
              << stay.alarms(stay.whole()).size() << "\ngrowth_after_day_4_mb " << growth << '\n';
    return samples > 0 && lost == 0 && growth <= kMostGrowthMb;
}

} // namespace
} // namespace pulseward

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    const double days = arguments.value(2, "7").toDouble();
    if (arguments.size() < 2 || !(days > 0.0)) {
        std::cerr << "Usage: soak FOLDER [DAYS]\n";
        return 2;
    }
    try {
        return pulseward::soak(arguments[1], days) ? 0 : 1;
    } catch (const std::exception& error) {
        std::cerr << "soak: " << error.what() << '\n';
        return 1;
    }
}
