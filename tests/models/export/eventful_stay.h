#pragma once

#include "models/storage/stay_writer.h"

namespace pulseward::testing {

inline QDateTime isoTime(const char* text) {
    return QDateTime::fromString(text, Qt::ISODate);
}

inline const Channels kEventfulChannels{{"II", "mV", 250, Role::Ecg, 0.005},
                                        {"ABP", "mmHg", 125, Role::Arterial, 0.25},
                                        {"TEMP", "degC", 1, Role::Temperature, 0.01}};

/// Every channel has a gap from 20 s to 23 s.
inline std::vector<double> eventfulSamples(std::size_t channel, double fromS, double untilS) {
    const Channel& c = kEventfulChannels[channel];
    std::vector<double> values;
    for (auto n = std::llround(fromS * c.rateHz); n < std::llround(untilS * c.rateHz); ++n) {
        const double second = static_cast<double>(n) / c.rateHz;
        values.push_back(
            second >= 20 && second < 23 ? kMissing : static_cast<double>(n * 37 % 601 - 100) * *c.resolution);
    }
    return values;
}

inline void addEventfulSignal(StayWriter& writer, int fromS, int untilS) {
    for (std::size_t i = 0; i < kEventfulChannels.size(); ++i) {
        writer.add(SampleBlock{i, std::llround(fromS * kEventfulChannels[i].rateHz),
                               eventfulSamples(i, fromS, untilS)});
    }
    EngineOutput output;
    for (int second = fromS; second < untilS; ++second) {
        output.beats.push_back({.time = atSecond(second + 0.4),
                                .kind = second == 12 ? BeatKind::Ventricular : BeatKind::Normal});
        Vitals& vitals = output.vitals.emplace_back();
        vitals.time = atSecond(second + 1);
        vitals[Vital::HeartRate] = 60.0;
    }
    writer.add(output, defaultLimits());
}

/// A minute in which summer time ends at 30 s, with one of everything that an export holds, and awkward
/// names.
inline std::unique_ptr<StayWriter> beginEventfulStay(const QString& path) {
    auto writer =
        std::make_unique<StayWriter>(path, StayWriter::Beginning{Origin::Simulated, "DemoSourceName", true});
    writer->beginRun(Instant(),
                     {.name = "DemoSourceName", .origin = Origin::Simulated, .channels = kEventfulChannels});
    writer->markClock(Instant(), isoTime("2026-10-25T02:59:30+02:00"));
    writer->markClock(atSecond(30), isoTime("2026-10-25T02:00:00+01:00"));
    writer->setPatient({.id = "DEMO-4711",
                        .name = "Demo Müller O'Brien <b>",
                        .birthDate = QDate(1953, 5, 17),
                        .physique = {.sex = Sex::Female},
                        .clinician = "DemoClinician"});
    addEventfulSignal(*writer, 0, 60);
    EngineOutput output;
    output.alarms = {{1,
                      AlarmKind::SysLow,
                      Priority::Medium,
                      Outcome::Held,
                      atSecond(4),
                      atSecond(5),
                      atSecond(8),
                      {{"Held while walking"}}},
                     {2,
                      AlarmKind::Asystole,
                      Priority::High,
                      Outcome::Sounded,
                      atSecond(24),
                      atSecond(28),
                      atSecond(40),
                      {{"No beat, and no pulse"}}}};
    output.cuffReadings = {{atSecond(35), CuffMethod::Typed, 120_mmHg, 80_mmHg, 93_mmHg}};
    writer->add(output, defaultLimits());
    writer->add(Note{atSecond(15), "=DemoNurse", "=1+1\nsaid \"DemoRelative\", twice",
                     isoTime("2026-10-25T08:00:00Z")});
    writer->add(LogEntry{atSecond(32), "=DemoNurse", {{"Paused the sound"}}});
    writer->add(Annotation{atSecond(16), {}, "+ (VT"});
    writer->add(Annotation{atSecond(17), {}, "DemoVisitor came in"});
    writer->commit();
    return writer;
}

inline QString putEventfulStay(const QString& path) {
    beginEventfulStay(path)->close(true);
    return path;
}

} // namespace pulseward::testing
