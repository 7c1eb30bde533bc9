#include "models/export/stay_tables.h"

#include "models/export/result_files.h"
#include "models/export/stay_remarks.h"

#include <QFileInfo>

#include <array>

namespace pulseward {
namespace {

QString beside(const QString& path, const char* table) {
    return path.chopped(QFileInfo(path).suffix().size()) + table + ".csv";
}

std::string_view nameOf(RemarkKind kind) {
    constexpr std::array kNames{"origin", "clock", "note", "action", "annotation"};
    return kNames.at(static_cast<std::size_t>(kind));
}

} // namespace

QStringList StayTables::filesBeside(const QString& path) {
    return {beside(path, "vitals"), beside(path, "beats"), beside(path, "alarms"), beside(path, "cuff"),
            beside(path, "notes")};
}

StayTables::StayTables(const StayExport& job, const QString& path)
    : job_(job),
      vitals_(beside(path, "vitals"),
              "time_s,time,hr [/min],pulse [/min],spo2 [%],resp [/min],temp [°C],sys [mmHg],dia [mmHg],map "
              "[mmHg],"
              "sys_sd [mmHg],posture,activity,dia_sd [mmHg],art_sys [mmHg],art_dia [mmHg],art_map [mmHg],"
              "pressure_method,compliance_index,pulse_speed [m/s]"),
      beats_(beside(path, "beats"), "time_s,time,kind,rr [ms],pat [ms],pep [ms],ptt [ms]"),
      alarms_(beside(path, "alarms"), "start_s,start,end_s,end,kind,priority,outcome,reason"),
      cuff_(beside(path, "cuff"), "time_s,time,method,sys [mmHg],dia [mmHg],map [mmHg],sd [mmHg]"),
      notes_(beside(path, "notes"), "time_s,time,duration_s,kind,author,text") {
    inPieces(job, [&](TimeSpan piece) {
        for (const Vitals& vitals : job.stay.vitals(piece)) {
            addCells(addTime(vitals_, vitals.time, 3), vitals).endRow();
        }
        for (const Beat& beat : job.stay.beats(piece)) {
            addCells(addTime(beats_, beat.time, 4), beat).endRow();
        }
    });
    writeEvents();
    for (TableFile* file : {&vitals_, &beats_, &alarms_, &cuff_, &notes_}) {
        file->flush();
    }
}

void StayTables::writeEvents() {
    const TimeSpan span = eventSpan(job_);
    for (const StoredAlarm& stored : job_.stay.alarms(span)) {
        addTime(alarms_, stored.alarm.start, 3);
        addCells(addTime(alarms_, stored.alarm.end, 3), stored.alarm).endRow();
    }
    for (const CuffReading& reading : job_.stay.cuffReadings()) {
        if (span.contains(reading.time)) {
            addCells(addTime(cuff_, reading.time, 3), reading);
            cuff_.number(reading.sd ? std::optional(reading.sd->mmHg) : std::nullopt, 1).endRow();
        }
    }
    for (const Remark& remark : remarksOf(job_)) {
        addTime(notes_, remark.time, 4)
            .number(remark.duration > 0s ? std::optional(seconds(remark.duration)) : std::nullopt, 3);
        notes_.text(nameOf(remark.kind))
            .text(remark.author.toStdString())
            .text(remark.text.toStdString())
            .endRow();
    }
}

TableFile& StayTables::addTime(TableFile& file, std::optional<Instant> time, int decimals) const {
    if (!time) {
        return file.text({}).text({});
    }
    const QDateTime wall = job_.stay.info().clock.wallTime(*time);
    return file.number(seconds(*time - job_.span.from), decimals)
        .text(wall.toString(Qt::ISODateWithMs).toStdString());
}

void StayTables::commit() {
    for (TableFile* file : {&vitals_, &beats_, &alarms_, &cuff_, &notes_}) {
        file->commit();
    }
}

} // namespace pulseward
