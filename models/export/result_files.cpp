#include "models/export/result_files.h"

#include "models/storage/stored_names.h"

namespace pulseward {
namespace {

std::string_view nameOf(Posture posture) {
    constexpr std::array kNames{"", "upright", "upright", "upright", "supine", "prone", "left", "right"};
    return kNames.at(static_cast<std::size_t>(posture));
}

std::string_view nameOf(Activity activity) {
    constexpr std::array kNames{"", "resting", "moving", "walking", "convulsing", "falling"};
    return kNames.at(static_cast<std::size_t>(activity));
}

std::optional<double> inMs(std::optional<Duration> duration) {
    return duration ? std::optional(milliseconds(*duration)) : std::nullopt;
}

std::optional<double> inMmHg(std::optional<Pressure> pressure) {
    return pressure ? std::optional(pressure->mmHg) : std::nullopt;
}

} // namespace

TableFile& addCells(TableFile& file, const Beat& beat) {
    file.text(storedName(beat.kind)).number(inMs(beat.rr), 1).number(inMs(beat.pat), 1);
    return file.number(inMs(beat.pep), 1).number(inMs(beat.ptt()), 1);
}

TableFile& addCells(TableFile& file, const Vitals& vitals) {
    for (const Vital vital : {Vital::HeartRate, Vital::PulseRate, Vital::Spo2, Vital::Resp, Vital::Temp,
                              Vital::Sys, Vital::Dia, Vital::Map}) {
        file.number(vitals[vital].value(), vital == Vital::Temp || vital == Vital::Resp ? 2 : 1);
    }
    file.number(inMmHg(vitals.sysSd), 1).text(nameOf(vitals.posture)).text(nameOf(vitals.activity));
    file.number(inMmHg(vitals.diaSd), 1);
    for (const Vital vital : {Vital::ArterialSys, Vital::ArterialDia, Vital::ArterialMap}) {
        file.number(vitals[vital].value(), 1);
    }
    file.text(vitals.pressureMethod && vitals[Vital::Sys].value() ? nameOf(*vitals.pressureMethod) : "");
    return file.number(vitals.complianceIndex, 2).number(vitals.pulseSpeed, 1);
}

TableFile& addCells(TableFile& file, const CuffReading& reading) {
    file.text(storedName(reading.method));
    return file.number(reading.sys.mmHg, 1).number(reading.dia.mmHg, 1).number(inMmHg(reading.map), 1);
}

TableFile& addCells(TableFile& file, const Alarm& alarm) {
    file.text(nameOf(alarm.kind)).text(nameOf(alarm.priority));
    return file.text(alarm.outcome == Outcome::Held ? "held" : "sounded").text(inEnglish(alarm.reason));
}

ResultFiles::ResultFiles(const QString& folder)
    : beats_(folder + "/beats.csv", "time_s,kind,rr_ms,pat_ms,pep_ms,ptt_ms"),
      vitals_(folder + "/vitals.csv",
              "time_s,hr,pulse,spo2,resp,temp,sys,dia,map,sys_sd,posture,activity,"
              "dia_sd,art_sys,art_dia,art_map,pressure_method,compliance_index,pulse_speed"),
      alarms_(folder + "/alarms.csv", "start_s,end_s,kind,priority,outcome,reason"),
      cuff_(folder + "/cuff.csv", "time_s,method,sys,dia,map") {}

void ResultFiles::write(const EngineOutput& output) {
    for (const Beat& beat : output.beats) {
        addCells(beats_.number(seconds(beat.time), 4), beat).endRow();
    }
    for (const Vitals& vitals : output.vitals) {
        addCells(vitals_.number(seconds(vitals.time), 0), vitals).endRow();
    }
    for (const CuffReading& reading : output.cuffReadings) {
        addCells(cuff_.number(seconds(reading.time), 1), reading).endRow();
    }
    for (const Alarm& alarm : output.alarms) {
        // The row keeps the reason for which the alarm began.
        waiting_.try_emplace({alarm.start, alarm.id}, alarm).first->second.end = alarm.end;
    }
    while (!waiting_.empty() && waiting_.begin()->second.end) {
        write(waiting_.extract(waiting_.begin()).mapped());
    }
}

void ResultFiles::write(const Alarm& alarm) {
    alarms_.number(seconds(alarm.start), 1)
        .number(alarm.end ? std::optional(seconds(*alarm.end)) : std::nullopt, 1);
    addCells(alarms_, alarm).endRow();
}

void ResultFiles::commit() {
    for (const auto& [key, alarm] : waiting_) {
        write(alarm);
    }
    waiting_.clear();
    for (TableFile* file : {&beats_, &vitals_, &alarms_, &cuff_}) {
        file->commit();
    }
}

} // namespace pulseward
