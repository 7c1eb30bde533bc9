"""Alarms in ventricular fibrillation and flutter, against the annotated episodes."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from figures import Figures, Report, percent, pool
from program import Analysis, Program, number, read_truth

SHORTEST_EPISODE_S = 10.0
PROMPT_S = 10.0
# A vfib alarm is true if it starts no further than this before or after an episode of any rhythm.
EARLY_S = 5.0
LATE_S = 10.0
ARREST_ALARMS = {"vfib", "vtach", "asystole"}


@dataclass(frozen=True)
class Span:
    """An episode of a rhythm, or an alarm that sounded."""

    kind: str
    start_s: float
    end_s: float


def tally(episodes: Sequence[Span], alarms: Sequence[Span]) -> Counter[str]:
    counts: Counter[str] = Counter()
    for episode in episodes:
        if episode.kind != "vfib" or episode.end_s - episode.start_s < SHORTEST_EPISODE_S:
            continue
        during = [each for each in alarms if each.start_s <= episode.end_s and each.end_s >= episode.start_s]
        delays = [alarm.start_s - episode.start_s for alarm in during if alarm.kind in ARREST_ALARMS]
        named = sum(alarm.kind == "vfib" for alarm in during)
        counts["episodes"] += 1
        counts["found"] += bool(delays)
        counts["prompt"] += any(delay <= PROMPT_S for delay in delays)
        counts["named"] += named > 0
        counts["repeats"] += max(0, named - 1)
    for alarm in alarms:
        if alarm.kind == "vfib":
            true = any(each.start_s - EARLY_S <= alarm.start_s <= each.end_s + LATE_S for each in episodes)
            counts["true" if true else "false"] += 1
    return counts


def figures(tallies: Sequence[Counter[str]]) -> Figures:
    total = sum(tallies, Counter[str]())
    return {
        "found": percent(total["found"], total["episodes"]),
        "within_10_s": percent(total["prompt"], total["episodes"]),
        "ppv": percent(total["true"], total["true"] + total["false"]),
        "as_vfib": percent(total["named"], total["episodes"]),
        **{name: total[name] for name in ("episodes", "false", "repeats")},
    }


def score(folder: Path, program: Program) -> list[Report]:
    truth = read_truth(folder, "from_s", "to_s", "rhythm")

    def read(analysis: Analysis) -> list[Counter[str]]:
        episodes = [
            Span(row["rhythm"], float(row["from_s"]), float(row["to_s"]))
            for row in truth.get(analysis.header.stem, [])
        ]
        alarms = [
            Span(row["kind"], float(row["start_s"]), number(row, "end_s") or math.inf)
            for row in analysis.table("alarms")
            if row["outcome"] == "sounded"
        ]
        return [tally(episodes, alarms)]

    records = sorted({*truth, *(path.stem for path in folder.glob("*.hea"))})
    return [pool(program.analyze(folder, records, read), figures)]
