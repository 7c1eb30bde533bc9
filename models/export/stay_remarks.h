#pragma once

#include "models/export/stay_export.h"

namespace pulseward {

enum class RemarkKind { Origin, Clock, Note, Action, Annotation };

/// Something that a stay says in words.
struct Remark {
    RemarkKind kind = RemarkKind::Note;
    Instant time;
    QString text;
    QString author{};
    Duration duration{};
};

/// The job's span, and at the stay's end also its very last moment.
TimeSpan eventSpan(const StayExport& job);

/// Calls `visit` with each piece of eventSpan(), so that days of beats or vitals are never in memory at once.
void inPieces(const StayExport& job, const std::function<void(TimeSpan)>& visit);

/// Leaves only the standard labels, since anything that was typed may name somebody.
void dropTypedAnnotations(std::vector<Annotation>& annotations);

/// In order of time: that the data are not a live patient's, changes of the clock, notes, who changed or
/// silenced what, and the annotations of the recording that the stay was made from.
std::vector<Remark> remarksOf(const StayExport& job);

/// The remarks, alarms, holds, cuff readings and beats as EDF and WFDB hold them, timed from the span's
/// beginning.
std::vector<Annotation> annotationsOf(const StayExport& job, QStringList& warnings);

} // namespace pulseward
