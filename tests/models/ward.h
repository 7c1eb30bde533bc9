#pragma once

#include "devices/file_error.h"
#include "devices/simulator/simulator.h"
#include "models/bed.h"

#include <QTemporaryDir>
#include <QTest>

#include <atomic>
#include <thread>

namespace pulseward::testing {

constexpr int kPatienceMs = 60'000;
constexpr double kFlatOut = 1e6;

enum class Link { Working, Empty, OneChannelSilent, Hanging, Broken };

/// The stable simulated patient, behind a link that the test can break.
class FlakySource : public Source {
public:
    explicit FlakySource(const std::atomic<Link>& link) : link_(link) {}

    const SourceInfo& info() const override { return patient_->info(); }

    bool read(Instant until, Delivery& delivery) override {
        while (link_ == Link::Hanging) {
            std::this_thread::sleep_for(1ms);
        }
        const Link link = link_;
        if (link == Link::Broken) {
            throw FileError("demo.dat", "it is cut off");
        }
        patient_->read(until, delivery);
        if (link == Link::Empty) {
            delivery = {};
        } else if (link == Link::OneChannelSilent) {
            delivery.blocks.erase(delivery.blocks.begin());
        }
        return true;
    }

private:
    const std::atomic<Link>& link_;
    std::unique_ptr<Source> patient_ = makeSimulator(loadScenario("stable"));
};

struct Ward {
    QTemporaryDir folder;
    SettingsStore settings{folder.filePath("settings.toml")};
    std::atomic<Link> link = Link::Working;
    Bed bed;

    explicit Ward(Bed::Options options)
        : bed(std::make_unique<FlakySource>(link), settings, std::move(options)) {}
    ~Ward() { link = Link::Working; }

    bool showsHeartRate() const { return bed.vitals()[Vital::HeartRate].value().has_value(); }
    bool showsOnlyDashes() const {
        return std::ranges::none_of(kAllVitals,
                                    [&](Vital vital) { return bed.vitals()[vital].value().has_value(); });
    }
    bool alarms(AlarmKind kind) const {
        return std::ranges::count(bed.activeAlarms(), kind, &Alarm::kind) == 1;
    }

    void makeTheHeartRateTooLow() {
        Settings changed = settings.get();
        changed.limits[Vital::HeartRate].low = LimitPair{120, 110};
        settings.set(changed);
    }
};

inline bool eventually(const std::function<bool()>& condition) {
    return QTest::qWaitFor(condition, kPatienceMs);
}

/// Waits as a frozen window would: without running the event loop.
inline bool stallUntil(const std::function<bool()>& condition) {
    const QDeadlineTimer deadline(kPatienceMs);
    while (!condition() && !deadline.hasExpired()) {
        std::this_thread::sleep_for(1ms);
    }
    return condition();
}

} // namespace pulseward::testing
