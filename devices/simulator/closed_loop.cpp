#include "devices/simulator/closed_loop.h"

#include "algorithms/engine.h"

#include <algorithm>

namespace pulseward {
namespace {

EngineSettings settingsFor(const SourceInfo& info) {
    EngineSettings settings;
    settings.oximeterCurve = info.oximeterCurve.value_or(settings.oximeterCurve);
    settings.drivesCuff = info.obeysCuff;
    settings.automaticCuff = info.automaticCuff;
    settings.drivesFingerCuff = info.obeysFingerCuff;
    settings.automaticFingerCuff = info.automaticFingerCuff;
    settings.physique = info.physique;
    return settings;
}

class ClosedLoop : public Source {
public:
    explicit ClosedLoop(std::unique_ptr<Source> source)
        : source_(std::move(source)), info_(source_->info()), engine_(info_.channels, settingsFor(info_)) {
        info_.obeysCuff = info_.automaticCuff = false;
        info_.obeysFingerCuff = info_.automaticFingerCuff = false;
    }

    const SourceInfo& info() const override { return info_; }

    bool read(Instant until, Delivery& delivery) override {
        delivery = {};
        for (bool first = true;; first = false) {
            const Instant tickEnd = atSecond(static_cast<double>(ticks_ + 1) / kTicksPerSecond);
            if (!source_->read(std::min(until, tickEnd), part_)) {
                return !first;
            }
            passOn(delivery);
            if (until >= tickEnd) {
                ++ticks_;
                engine_.takeOutput();
                source_->command(engine_.cuffCommand());
                source_->commandFingerCuff(engine_.fingerCuffCommand());
            }
            if (until <= tickEnd) {
                return true;
            }
        }
    }

    QStringList takeWarnings() override { return source_->takeWarnings(); }

private:
    void passOn(Delivery& delivery) {
        for (const CuffReading& reading : part_.cuffReadings) {
            engine_.addCuffReading(reading);
            delivery.cuffReadings.push_back(reading);
        }
        for (const SampleBlock& block : part_.blocks) {
            engine_.push(block);
            const auto same = std::ranges::find(delivery.blocks, block.channel, &SampleBlock::channel);
            if (same == delivery.blocks.end()) {
                delivery.blocks.push_back(block);
            } else {
                same->values.insert(same->values.end(), block.values.begin(), block.values.end());
            }
        }
    }

    std::unique_ptr<Source> source_;
    SourceInfo info_;
    Engine engine_;
    Delivery part_;
    std::int64_t ticks_ = 0;
};

} // namespace

std::unique_ptr<Source> withClosedLoop(std::unique_ptr<Source> source) {
    return std::make_unique<ClosedLoop>(std::move(source));
}

} // namespace pulseward
