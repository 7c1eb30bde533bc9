#pragma once

#include "devices/simulator/closed_loop.h"
#include "devices/simulator/scenario.h"
#include "devices/simulator/simulator.h"
#include "models/storage/stay_writer.h"

namespace pulseward {

/// When every made stay begins: 08:00 at UTC+1.
inline QDateTime madeStayStart() {
    return {QDate(2026, 3, 2), QTime(8, 0), Qt::OffsetFromUTC, 3600};
}

/// Runs the simulator and the engine into a new stay, and closes it. `scenario` is a name or a file.
inline void makeStay(const QString& path, const QString& scenario, Duration length,
                     const std::optional<Patient>& patient = {}) {
    const auto source = withClosedLoop(makeSimulator(loadScenario(scenario), {.duration = length}));
    const SourceInfo& info = source->info();
    Engine engine(info.channels,
                  {.oximeterCurve = info.oximeterCurve.value_or(OximeterCurve()), .physique = info.physique});
    StayWriter writer(path, {.origin = info.origin, .sourceName = info.name, .scratch = true});
    writer.beginRun(Instant(), info);
    writer.markClock(Instant(), madeStayStart());
    writer.add(AlarmSetup{.time = Instant(), .physique = info.physique});
    if (patient) {
        writer.setPatient(*patient);
    }
    Delivery delivery;
    for (Instant until(10s); source->read(until, delivery); until += 10s) {
        for (const CuffReading& reading : delivery.cuffReadings) {
            engine.addCuffReading(reading);
        }
        for (const SampleBlock& block : delivery.blocks) {
            engine.push(block);
            writer.add(block);
        }
        writer.add(engine.takeOutput(), engine.limitsInForce());
        writer.commit();
    }
    writer.close(true);
}

} // namespace pulseward
