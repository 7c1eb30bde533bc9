"""A hospital monitor's life-threatening alarms, against the experts' verdict on each."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from figures import Figures, Report, percent, pool
from program import Analysis, Program, Row, number, read_truth

# Each record ends when the hospital's monitor alarmed.
WINDOW_S = 16.0
# A true alarm that is missed costs as much as this many false ones.
MISS_WEIGHT = 5
VENTRICULAR = {"vfib", "vtach"}


@dataclass(frozen=True)
class Verdict:
    kind: str
    real: bool
    rang: bool


def rang(alarms: Iterable[Row], kind: str, duration_s: float) -> bool:
    """Whether an alarm of that kind was sounding at some time in the record's last seconds."""
    kinds = VENTRICULAR if kind in VENTRICULAR else {kind}
    ends = [number(row, "end_s") for row in alarms if row["kind"] in kinds and row["outcome"] == "sounded"]
    return any(end is None or end >= duration_s - WINDOW_S for end in ends)


def figures(verdicts: Sequence[Verdict]) -> Figures:
    counts = Counter((verdict.real, verdict.rang) for verdict in verdicts)
    kept, missed = counts[True, True], counts[True, False]
    silenced, false = counts[False, False], counts[False, True]
    return {
        "score": percent(kept + silenced, kept + silenced + false + MISS_WEIGHT * missed),
        "kept": percent(kept, kept + missed),
        "silenced": percent(silenced, silenced + false),
        "missed": missed,
        "false": false,
    }


def score(folder: Path, program: Program) -> list[Report]:
    truth = read_truth(folder, "alarm", "real")

    def read(analysis: Analysis) -> list[Verdict]:
        alarms = analysis.table("alarms")
        duration_s = max((float(row["time_s"]) for row in analysis.table("vitals")), default=0.0)
        return [
            Verdict(row["alarm"], int(row["real"]) == 1, rang(alarms, row["alarm"], duration_s))
            for row in truth[analysis.header.stem]
        ]

    records = program.analyze(folder, truth, read)
    verdicts = [verdict for record in records.values() for verdict in record]
    return [pool(records, figures)] + [
        Report(figures([verdict for verdict in verdicts if verdict.kind == kind]), {}, kind)
        for kind in sorted({verdict.kind for verdict in verdicts})
    ]
