#pragma once

#include "algorithms/signal/samples.h"
#include "models/storage/stay_writer.h"

#include <QTemporaryDir>

namespace pulseward::testing {

/// A stay whose every value is known: a spike of 1.5 mV each 800 ms, a heart rate of 75 that is 130 in the
/// seventh minute, and nothing at all in the fourth.
struct MarkedStay {
    static constexpr double kRateHz = 250;

    MarkedStay() {
        writer.beginRun(Instant(),
                        {.name = "marked",
                         .channels = {namedChannel("II", "uV", kRateHz), namedChannel("ABP", "mmHg", kRateHz),
                                      namedChannel("ACC_CHEST_X", "g", kRateHz)}});
    }

    void record(int fromSecond, int toSecond) {
        for (int second = fromSecond; second < toSecond; ++second) {
            if (second / 60 != 3) {
                recordSecond(second);
            }
        }
        writer.commit();
    }

    void recordSecond(int second) {
        EngineOutput output;
        SampleBlock ecg{0, std::int64_t{second} * 250, {}};
        for (std::int64_t sample = ecg.first; sample < ecg.first + 250; ++sample) {
            ecg.values.push_back(sample % 200 == 0 ? 1500 : 0);
            if (sample % 200 == 0) {
                output.beats.push_back({.time = atSecond(static_cast<double>(sample) / kRateHz)});
            }
        }
        writer.add(ecg);
        writer.add(SampleBlock{1, ecg.first, std::vector<double>(250, 90)});
        Vitals& vitals = output.vitals.emplace_back();
        vitals.time = atSecond(second);
        vitals[Vital::HeartRate] = second / 60 == 6 ? 130 : 75;
        vitals[Vital::Temp] = second < 60 ? Reading(Absence::Learning) : Reading(37);
        vitals.posture = second < 300 ? Posture::Supine : Posture::Left;
        vitals.activity = Activity::Resting;
        writer.add(output, defaultLimits());
    }

    /// It began 6 s before it sounded.
    void alarm(std::uint64_t id, Priority priority, double start, std::optional<double> end,
               Outcome outcome = Outcome::Sounded) {
        EngineOutput output;
        output.alarms.push_back({.id = id,
                                 .kind = AlarmKind::HrHigh,
                                 .priority = priority,
                                 .outcome = outcome,
                                 .onset = atSecond(start - 6),
                                 .start = atSecond(start),
                                 .end = end ? std::optional(atSecond(*end)) : std::nullopt});
        writer.add(output, defaultLimits());
        writer.commit();
    }

    QTemporaryDir folder;
    QString path = folder.filePath("marked.pulseward");
    StayWriter writer{path, {.scratch = true}};
};

} // namespace pulseward::testing
