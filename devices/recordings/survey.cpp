#include "devices/recordings/survey.h"

#include "devices/recordings/decoder.h"

#include <algorithm>

namespace pulseward {
namespace {

void addMissing(ChannelSurvey& survey, std::int64_t count = 1) {
    survey.missing += count;
    if (!survey.gaps.empty() && survey.gaps.back().first + survey.gaps.back().samples == survey.samples) {
        survey.gaps.back().samples += count;
    } else if (survey.gaps.size() < kMostListedGaps) {
        survey.gaps.push_back({survey.samples, count});
    }
}

void addValue(ChannelSurvey& survey, double value) {
    if (survey.converterStep && survey.hasValues() &&
        !isWhole((value - survey.lowest) / *survey.converterStep)) {
        survey.converterStep.reset();
    }
    for (auto& step = survey.decimalStep;
         step && std::abs(value - std::rint(value / *step) * *step) > 1e-14 * std::abs(value);) {
        step = *step > 2e-9 ? std::optional(*step / 10.0) : std::nullopt;
    }
    survey.lowest = std::min(survey.lowest, value);
    survey.highest = std::max(survey.highest, value);
    survey.sum += value;
    survey.valuesEnd = survey.samples + 1;
}

} // namespace

Duration readingStep(const Channels& channels) {
    constexpr double kSamplesPerRead = 32'768.0;
    double totalHz = 1.0;
    for (const Channel& channel : channels) {
        totalHz += channel.rateHz;
    }
    return Duration(kSamplesPerRead / totalHz);
}

Survey surveySource(Source& source, const std::function<void(double share)>& progress) {
    const SourceInfo& info = source.info();
    Survey survey{{}, info.duration.value_or(0s)};
    for (const Channel& channel : info.channels) {
        survey.channels.emplace_back().converterStep = channel.resolution;
    }
    const Duration step = readingStep(info.channels);
    Delivery delivery;
    for (Duration reached = step; source.read(Instant(reached), delivery); reached += step) {
        for (const SampleBlock& block : delivery.blocks) {
            ChannelSurvey& channel = survey.channels[block.channel];
            if (block.first > channel.samples) {
                addMissing(channel, block.first - channel.samples);
                channel.samples = block.first;
            }
            for (const double value : block.values) {
                std::isfinite(value) ? addValue(channel, value) : addMissing(channel);
                ++channel.samples;
            }
        }
        reached = skipGap(source, Instant(reached)).time_since_epoch();
        if (info.duration > 0s) {
            progress(std::min(1.0, reached / *info.duration));
        }
    }
    if (!info.channels.empty()) {
        const auto fastest = std::ranges::max_element(info.channels, {}, &Channel::rateHz);
        const auto samples =
            survey.channels[static_cast<std::size_t>(fastest - info.channels.begin())].samples;
        survey.duration = Duration(static_cast<double>(samples) / fastest->rateHz);
    }
    return survey;
}

} // namespace pulseward
