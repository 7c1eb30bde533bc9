#include "models/export/excerpt.h"

#include "devices/recordings/channel_choice.h"
#include "devices/recordings/survey.h"

#include <algorithm>

namespace pulseward {
namespace {

/// An excerpt never holds more than this from before the moment that was asked for.
constexpr Duration kLongestLeadIn = 2s;

/// Where an excerpt stands in one channel, in the samples of the whole.
struct Stretch {
    std::int64_t first = 0;
    std::int64_t next = 0;
    std::int64_t end = 0;

    Stretch(TimeSpan span, double rateHz)
        : first(samplesBefore(span.from, rateHz)), next(first), end(samplesBefore(span.to, rateHz)) {}

    /// How many samples are due by that time in the excerpt.
    std::int64_t dueBy(Instant until, double rateHz) const {
        return std::max<std::int64_t>(0, std::min(end, first + samplesBefore(until, rateHz)) - next);
    }
    bool isOver() const { return next >= end; }
};

std::vector<Stretch> stretchesOf(const Channels& channels, TimeSpan span) {
    std::vector<Stretch> stretches;
    for (const Channel& channel : channels) {
        stretches.emplace_back(span, channel.rateHz);
    }
    return stretches;
}

class StayExcerpt : public Source {
public:
    StayExcerpt(const StayReader& stay, TimeSpan span, const RecordingOptions& options)
        : stay_(stay), choice_(chooseChannels(stay.info().channels, options)),
          info_{.name = "the stay",
                .origin = stay.info().origin,
                .channels = choice_.channels,
                .duration = span.length(),
                .start = stay.info().clock.wallTime(span.from)},
          stretches_(stretchesOf(info_.channels, span)) {}

    const SourceInfo& info() const override { return info_; }

    QStringList takeWarnings() override {
        QStringList warnings = std::exchange(choice_.warnings, {});
        for (QString& warning : warnings) {
            warning.prepend(stay_.info().path + ": ");
        }
        return warnings;
    }

    bool read(Instant until, Delivery& delivery) override {
        delivery = {};
        if (std::ranges::all_of(stretches_, &Stretch::isOver)) {
            return false;
        }
        for (std::size_t i = 0; i < stretches_.size(); ++i) {
            Stretch& stretch = stretches_[i];
            const std::int64_t count = stretch.dueBy(until, info_.channels[i].rateHz);
            delivery.blocks.push_back(
                {i, stretch.next - stretch.first, stay_.samples(choice_.places[i], stretch.next, count)});
            stretch.next += count;
        }
        return true;
    }

private:
    const StayReader& stay_;
    ChannelChoice choice_;
    SourceInfo info_;
    std::vector<Stretch> stretches_;
};

class SourceExcerpt : public Source {
public:
    SourceExcerpt(std::unique_ptr<Source> whole, TimeSpan span, std::function<void()> whileSkipping)
        : whole_(std::move(whole)), span_(span), whileSkipping_(std::move(whileSkipping)),
          info_(whole_->info()), stretches_(stretchesOf(info_.channels, span)) {
        if (info_.duration) {
            info_.duration = std::min(span.to, Instant(*info_.duration)) - span.from;
        }
        info_.start = info_.start.addMSecs(std::llround(1000.0 * seconds(span.from)));
    }

    const SourceInfo& info() const override { return info_; }
    QStringList takeWarnings() override { return whole_->takeWarnings(); }

    bool read(Instant until, Delivery& delivery) override {
        while (reached_ < span_.from) {
            reached_ = std::min(span_.from, reached_ + readingStep(info_.channels));
            if (!whole_->read(reached_, delivery)) {
                return false;
            }
            whileSkipping_();
        }
        if (reached_ >= span_.to) {
            delivery = {};
            return false;
        }
        reached_ = std::min(span_.to, span_.from + until.time_since_epoch());
        const bool more = whole_->read(reached_, delivery);
        for (SampleBlock& block : delivery.blocks) {
            block.first -= stretches_[block.channel].first;
        }
        return more;
    }

private:
    std::unique_ptr<Source> whole_;
    TimeSpan span_;
    std::function<void()> whileSkipping_;
    SourceInfo info_;
    std::vector<Stretch> stretches_;
    Instant reached_;
};

} // namespace

std::optional<Instant> commonSampleTime(const Channels& channels, Instant wanted) {
    if (channels.empty()) {
        return wanted;
    }
    const double slowestHz = std::ranges::min(channels, {}, &Channel::rateHz).rateHz;
    // The sample at `wanted`, or else the one before.
    for (auto sample = -samplesBefore(atSecond(-seconds(wanted)), slowestHz);; --sample) {
        const Instant time = atSecond(static_cast<double>(sample) / slowestHz);
        if (wanted - time > kLongestLeadIn) {
            return std::nullopt;
        }
        if (std::ranges::all_of(channels, [&](const Channel& c) {
                return samplesBefore(time, c.rateHz) == -samplesBefore(atSecond(-seconds(time)), c.rateHz);
            })) {
            return time;
        }
    }
}

std::unique_ptr<Source> excerptOf(const StayReader& stay, TimeSpan span, const RecordingOptions& options) {
    return std::make_unique<StayExcerpt>(stay, span, options);
}

std::unique_ptr<Source> excerptOf(std::unique_ptr<Source> whole, TimeSpan span,
                                  std::function<void()> whileSkipping) {
    return std::make_unique<SourceExcerpt>(std::move(whole), span, std::move(whileSkipping));
}

std::vector<Annotation> excerptOf(std::vector<Annotation> annotations, TimeSpan span) {
    std::erase_if(annotations, [&](const Annotation& a) {
        return a.time >= span.to || (a.time < span.from && a.time + a.duration <= span.from);
    });
    for (Annotation& annotation : annotations) {
        const Instant from = std::max(annotation.time, span.from);
        if (from > annotation.time || annotation.time + annotation.duration > span.to) {
            annotation.duration = std::min(annotation.time + annotation.duration, span.to) - from;
        }
        annotation.time = Instant(from - span.from);
    }
    return annotations;
}

} // namespace pulseward
