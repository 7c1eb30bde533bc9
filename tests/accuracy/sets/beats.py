"""Beat detection and ventricular beats, against the annotators' labels."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from annotations import Annotation, read_annotations
from figures import Figures, Report, percent, pool, ratio
from program import Analysis, Program

LEARNING_S = 300.0
MATCH_WINDOW_S = 0.150

# WFDB annotation codes.
BEATS = {*range(1, 14), 25, 30, 34, 35, 38, 41}
VENTRICULAR = {5, 10, 41}
FUSION_PACED_OR_UNKNOWN = {6, 12, 13, 30, 38}
FLUTTER_START = 32
FLUTTER_END = 33

# A beat that the program found: its time, and whether it was called ventricular.
Found = tuple[float, bool]


def flutter_spans(annotations: Sequence[Annotation]) -> list[tuple[float, float]]:
    spans: list[tuple[float, float]] = []
    for annotation in annotations:
        in_flutter = bool(spans) and spans[-1][1] == math.inf
        if annotation.code == FLUTTER_START and not in_flutter:
            spans.append((annotation.time_s, math.inf))
        elif annotation.code == FLUTTER_END and in_flutter:
            spans[-1] = (spans[-1][0], annotation.time_s)
    return spans


def match(truth: Sequence[float], found: Sequence[float]) -> Iterator[tuple[int | None, int | None]]:
    """Pairs the indices of two sorted lists of times, each at most once, with the nearer of two rivals."""

    def distance(i: int, j: int) -> float:
        return abs(truth[i] - found[j]) if i < len(truth) and j < len(found) else math.inf

    i = j = 0
    while i < len(truth) or j < len(found):
        truth_first = j == len(found) or (i < len(truth) and truth[i] <= found[j])
        rival = distance(i + 1, j) if truth_first else distance(i, j + 1)
        rival_wins = rival < distance(i, j) and rival <= distance(i + 1, j + 1)
        if distance(i, j) <= MATCH_WINDOW_S and not rival_wins:
            yield i, j
            i, j = i + 1, j + 1
        elif truth_first:
            yield i, None
            i += 1
        else:
            yield None, j
            j += 1


def tally(
    annotations: Sequence[Annotation], found: Sequence[Found], vfib_starts: Sequence[float]
) -> Counter[str]:
    flutter = flutter_spans(annotations)

    def in_flutter(time_s: float) -> bool:
        return any(start <= time_s <= end for start, end in flutter)

    truth = [annotation for annotation in annotations if annotation.code in BEATS]
    counts: Counter[str] = Counter()
    for i, j in match([beat.time_s for beat in truth], [time_s for time_s, _ in found]):
        time_s = truth[i].time_s if i is not None else found[j or 0][0]
        if time_s < LEARNING_S or in_flutter(time_s):
            continue
        counts["extra" if i is None else "missed" if j is None else "matched"] += 1
        code = None if i is None else truth[i].code
        called_ventricular = j is not None and found[j][1]
        if code in VENTRICULAR:
            counts["v_matched" if called_ventricular else "v_missed"] += 1
        elif called_ventricular and code not in FUSION_PACED_OR_UNKNOWN:
            counts["v_extra"] += 1
    counts["vfib"] = sum(start >= LEARNING_S and not in_flutter(start) for start in vfib_starts)
    last_s = max((annotation.time_s for annotation in annotations), default=0.0)
    flutter_s = sum(max(0.0, min(end, last_s) - max(start, LEARNING_S)) for start, end in flutter)
    counts["seconds"] = round(max(0.0, last_s - LEARNING_S - flutter_s))
    return counts


def figures(tallies: Sequence[Counter[str]]) -> Figures:
    total = sum(tallies, Counter[str]())
    return {
        "se": percent(total["matched"], total["matched"] + total["missed"]),
        "ppv": percent(total["matched"], total["matched"] + total["extra"]),
        "v_se": percent(total["v_matched"], total["v_matched"] + total["v_missed"]),
        "v_ppv": percent(total["v_matched"], total["v_matched"] + total["v_extra"]),
        "vfib_per_hour": ratio(3600 * total["vfib"], total["seconds"]),
        **{name: total[name] for name in ("missed", "extra", "v_missed", "v_extra")},
    }


def read(analysis: Analysis) -> list[Counter[str]]:
    found = sorted((float(row["time_s"]), row["kind"] == "ventricular") for row in analysis.table("beats"))
    alarms = [row for row in analysis.table("alarms") if (row["kind"], row["outcome"]) == ("vfib", "sounded")]
    return [tally(read_annotations(analysis.header), found, [float(row["start_s"]) for row in alarms])]


def score(folder: Path, program: Program) -> list[Report]:
    records = sorted(path.stem for path in folder.glob("*.atr"))
    return [pool(program.analyze(folder, records, read), figures)]
