#include "devices/recordings/export_job.h"

#include "devices/file_error.h"
#include "devices/recordings/limits.h"
#include "devices/recordings/recording.h"

#include <algorithm>

namespace pulseward {

ExportJob::ExportJob(Source& source, QString target, Survey found, RecordingExtras given,
                     std::function<void(double share)> progress)
    : path(std::move(target)), survey(std::move(found)), extras(std::move(given)), source_(source),
      progress_(std::move(progress)), waiting_(source.info().channels.size()), taken_(waiting_.size()) {
    if (!extras.annotations) {
        extras.annotations = readAnnotations(source);
    }
}

double ExportJob::next(std::size_t channel) {
    std::deque<double>& queue = waiting_[channel];
    while (queue.empty() && !ended_) {
        reached_ += readingStep(info().channels);
        ended_ = !source_.read(reached_, delivery_);
        for (const SampleBlock& block : ended_ ? std::span<SampleBlock>() : delivery_.blocks) {
            waiting_[block.channel].insert(waiting_[block.channel].end(), block.values.begin(),
                                           block.values.end());
        }
        progress_(std::min(1.0, reached_.time_since_epoch() / survey.duration));
    }
    if (queue.empty()) {
        return kMissing;
    }
    const double value = queue.front();
    queue.pop_front();
    // In a file that is still being written, a channel's end may have been filled in since the survey.
    const bool surveyed = taken_[channel]++ < survey.channels[channel].valuesEnd;
    return surveyed && std::isfinite(value) ? value : kMissing;
}

Framing ExportJob::framing() const {
    const Channels& channels = info().channels;
    const double slowestHz = std::ranges::min(channels, {}, &Channel::rateHz).rateHz;
    for (std::int64_t inSlowest = 1;; ++inSlowest) {
        Framing framing{slowestHz / static_cast<double>(inSlowest), {}, 0};
        double total = 0.0;
        for (std::size_t i = 0; i < channels.size(); ++i) {
            const double exact = channels[i].rateHz / framing.rateHz;
            const std::int64_t count = std::llround(exact);
            total += exact;
            // A rate may be bent by a part in a billion: 0.1 ms a day.
            if (std::abs(exact - static_cast<double>(count)) <= 1e-9 * exact) {
                framing.samples.push_back(count);
                framing.frames = std::max(framing.frames, (survey.channels[i].samples + count - 1) / count);
            }
        }
        if (total > static_cast<double>(kMostSamplesPerFrame) / 2.0) {
            throw FileError(path, "this format cannot hold this mix of sample rates; write a .csv file, or "
                                  "leave a channel out");
        }
        if (framing.samples.size() == channels.size()) {
            return framing;
        }
    }
}

} // namespace pulseward
