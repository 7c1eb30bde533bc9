#include "algorithms/alarms/rhythm/vtach_watch.h"

namespace pulseward {
namespace {

constexpr int kFewestBeats = 5;
constexpr Duration kStaleAfter = 2500ms;
constexpr double kSteadyShare = 0.25;
constexpr Duration kSustainedAfter = 25s;

} // namespace

RhythmVerdict VtachWatch::judge(const RhythmEvidence& evidence) {
    const auto& beats = evidence.beats;
    const auto count =
        std::ranges::find_if(beats.rbegin(), beats.rend(),
                             [](const Beat& beat) { return beat.kind != BeatKind::Ventricular; }) -
        beats.rbegin();
    const bool isRun = count >= kFewestBeats && evidence.now - beats.back().time < kStaleAfter;
    const double rate =
        isRun ? perMinute((beats.back().time - (beats.end() - kFewestBeats)->time) / (kFewestBeats - 1))
              : 0.0;
    if (rate <= evidence.options.vtachAbove) {
        *this = {};
        return {};
    }
    onset_ = onset_.value_or((beats.end() - count)->time);
    const auto pulse = evidence.steadyPulseSince(*onset_, kSteadyShare);
    high_ = high_ || !pulse || evidence.now - *onset_ >= kSustainedAfter;
    const Measure measure{rate, Quantity::PerMinute};
    return {.alarm = Condition{
                .priority = high_ ? Priority::High : Priority::Medium,
                .onset = *onset_,
                .reason = pulse ? Phrase{PULSEWARD_TEXT("Ventricular beats at %1; pulse %2 in %3"),
                                         {measure, Measure{pulse->rate, Quantity::PerMinute}, pulse->channel}}
                                : Phrase{PULSEWARD_TEXT("Ventricular beats at %1, and no steady pulse"),
                                         {measure}}}};
}

} // namespace pulseward
