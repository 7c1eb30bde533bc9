"""Posture, activity, falls and convulsions in short clips, as percentages of the clips."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from figures import Figures, Report, percent, pool
from program import Analysis, Program, Row, read_truth

COLUMNS = ("from_s", "to_s", "posture", "activity", "alarm")
FIGURES = ("posture", "resting", "walking", "fall", "convulsion", "quiet")
ALARMS = {"fall", "convulsion"}
# The program is given this long to make up its mind.
SETTLING_S = 4

# A figure that a clip counts for, and whether the program was right.
Verdict = tuple[str, bool]


def judge(truth: Row, analysis: Analysis) -> list[Verdict]:
    start, end = float(truth["from_s"]) + SETTLING_S, float(truth["to_s"])
    vitals = [row for row in analysis.table("vitals") if start <= float(row["time_s"]) <= end]
    sounded = ALARMS & {row["kind"] for row in analysis.table("alarms") if row["outcome"] == "sounded"}

    verdicts = [(truth["alarm"], truth["alarm"] in sounded) if truth["alarm"] in ALARMS else
                ("quiet", not sounded)]
    for column, figure in (("posture", "posture"), ("activity", truth["activity"])):
        if truth[column]:
            commonest = Counter(row[column] for row in vitals).most_common(1)
            verdicts.append((figure, bool(commonest) and commonest[0][0] == truth[column]))
    return verdicts


def shares_right(verdicts: Sequence[Verdict]) -> Figures:
    counts = Counter(verdicts)
    return {name: percent(counts[name, True], counts[name, True] + counts[name, False]) for name in FIGURES}


def score(folder: Path, program: Program) -> list[Report]:
    truth = read_truth(folder, *COLUMNS)

    def read(analysis: Analysis) -> list[Verdict]:
        return [verdict for row in truth[analysis.header.stem] for verdict in judge(row, analysis)]

    return [pool(program.analyze(folder, truth, read), shares_right)]
