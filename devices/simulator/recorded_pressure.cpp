#include "devices/simulator/recorded_pressure.h"

#include "devices/file_error.h"
#include "devices/recordings/recording.h"

namespace pulseward {

std::shared_ptr<const ArterialTrace> readArterialTrace(const QString& path, Instant start) {
    constexpr Duration kLongestTrace = 24h;
    constexpr double kHighestMmHg = 350.0;
    constexpr std::size_t kFewestStrokes = 10;

    const std::unique_ptr<Source> source = openRecording(path);
    const std::optional<std::size_t> line = findRole(source->info().channels, Role::Arterial);
    if (!line) {
        throw FileError(path, "It has no arterial line (ABP or ART) to take the pressure from.");
    }
    const Channel& channel = source->info().channels[*line];
    const UnitConversion toMmHg = toEngineUnit(channel);
    const std::int64_t first = samplesBefore(start, channel.rateHz);
    std::vector<double> samples;
    Delivery delivery;
    for (Instant until = atSecond(60); until < start + kLongestTrace && source->read(until, delivery);
         until += 1min) {
        std::int64_t number = delivery.blocks[*line].first;
        for (const double value : delivery.blocks[*line].values) {
            if (number++ >= first && !isMissing(value)) {
                samples.push_back(std::clamp(toMmHg(value), 0.0, kHighestMmHg));
            }
        }
    }
    auto trace = std::make_shared<ArterialTrace>(std::move(samples), channel.rateHz);
    if (trace->strokeCount() < kFewestStrokes) {
        throw FileError(path, QString("Its arterial line has fewer than %1 pulses from %2 s on.")
                                  .arg(kFewestStrokes)
                                  .arg(seconds(start)));
    }
    return trace;
}

} // namespace pulseward
