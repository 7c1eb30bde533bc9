#pragma once

#include "devices/file_error.h"
#include "devices/simulator/simulator.h"
#include "models/bed.h"
#include "tests/support/patience.h"

#include <QTemporaryDir>
#include <QTest>

#include <atomic>
#include <thread>

namespace pulseward::testing {

constexpr double kFlatOut = 1e6;

enum class Feed { Working, Empty, OneChannelSilent, Hanging, Broken };

/// The stable simulated patient, behind a link that the test can break.
class FlakySource : public Source {
public:
    explicit FlakySource(const std::atomic<Feed>& link) : link_(link) {}

    const SourceInfo& info() const override { return patient_->info(); }

    bool read(Instant until, Delivery& delivery) override {
        while (link_ == Feed::Hanging) {
            std::this_thread::sleep_for(1ms);
        }
        const Feed link = link_;
        if (link == Feed::Broken) {
            throw FileError("demo.dat", "it is cut off");
        }
        patient_->read(until, delivery);
        if (link == Feed::Empty) {
            delivery = {};
        } else if (link == Feed::OneChannelSilent) {
            delivery.blocks.erase(delivery.blocks.begin());
        }
        return true;
    }

private:
    const std::atomic<Feed>& link_;
    std::unique_ptr<Source> patient_ = makeSimulator(loadScenario("stable"));
};

struct Ward {
    QTemporaryDir folder;
    SettingsStore settings{folder.filePath("settings.toml")};
    std::atomic<Feed> link = Feed::Working;
    Bed bed;

    explicit Ward(Bed::Options options)
        : bed(std::make_unique<FlakySource>(link), settings, std::move(options)) {}
    ~Ward() { link = Feed::Working; }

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

/// Waits as a frozen window would: without running the event loop.
inline bool stallUntil(const std::function<bool()>& condition) {
    const QDeadlineTimer deadline(kPatienceMs);
    while (!condition() && !deadline.hasExpired()) {
        std::this_thread::sleep_for(1ms);
    }
    return condition();
}

} // namespace pulseward::testing
