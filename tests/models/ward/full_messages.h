#pragma once

#include "models/ward/wire.h"

// Ward messages with every field in use.
namespace pulseward::full_messages {

inline Alarm lowPressure() {
    return {.id = (1ULL << 55) + 1,
            .kind = AlarmKind::SysLow,
            .priority = Priority::Medium,
            .onset = atSecond(10.5),
            .start = atSecond(40.1),
            .reason = {Text{"%1 below %2 on %3"},
                       {Text{"Systolic"}, Measure{85.0, Quantity::MmHg}, std::string("\"arm\"")}},
            .breach = Breach{Vital::Sys, 81.25, 85.0}};
}

inline wire::State fullState() {
    BedState bed{.session = "s", .revision = 3, .number = 99, .now = atSecond(50.2)};
    bed.wall = QDateTime::fromString("2026-03-04T05:06:07.089+05:30", Qt::ISODateWithMs);
    bed.vitals[Vital::HeartRate] = 72.3;
    bed.vitals[Vital::Spo2] = Absence::Movement;
    bed.vitals.sysSd = 4_mmHg;
    bed.vitals.pep = 95ms;
    bed.vitals.posture = Posture::Left;
    bed.vitals.activity = Activity::Walking;
    bed.signalState = {{{lowPressure(), true, true}}, Priority::Low, 17s};
    bed.held = {lowPressure()};
    bed.held[0].outcome = Outcome::Held;
    bed.lastCuff = {atSecond(4), CuffMethod::Deflation, 120_mmHg, 80_mmHg, 93_mmHg};
    bed.cuff = {CuffPhase::Bleeding, true, true, 140_mmHg, Phrase{Text{"why"}}, atSecond(900),
                Phrase{Text{"leak"}}};
    bed.lastTurn = atSecond(2);
    bed.news2 = scoreNews2(bed.vitals, {.onOxygen = true});
    bed.sensors = {{"ble:1", "Patch", true, true, "far", 50, -70}};
    return {bed, {"j", 4, 9}};
}

inline BedDetails fullDetails() {
    return {.session = "s",
            .revision = 2,
            .place = {"W/#", "1+", "Ä"},
            .origin = Origin::Simulated,
            .stayId = "stay",
            .patient =
                Patient{"7", "Demo \"|^\\ 王", QDate(1950, 1, 2), {70, Sex::Male, 180.0, 80.5}, "Demo"},
            .channels = {namedChannel("II", "mV", 250.0)}};
}

inline wire::Event fullEvent() {
    return {{"j", 5},
            {"s", AlarmEvent::Change::Reset, {lowPressure()}, fullState().bed.wall, "N"},
            "stay",
            "7",
            "D"};
}

inline wire::Reply fullReply() {
    TrendSheet sheet{atSecond(100), 1h};
    sheet.runs[Vital::Sys] = {{{atSecond(1), 120.5, 118, 123, 4.0}}, {{atSecond(9), 110, 109, 111}}};
    sheet.cuffReadings = {{atSecond(4), CuffMethod::Typed, 120_mmHg, 80_mmHg}};
    return {"r", {CommandOutcome::Result::Refused, lowPressure().reason}, sheet};
}

} // namespace pulseward::full_messages
