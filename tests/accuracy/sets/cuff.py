"""The last reading that the program takes from a recorded cuff, against the reference reading."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from figures import Comparison, Figures, Report, agreement, pool
from program import Analysis, Program, Row, number, read_truth


@dataclass(frozen=True)
class Cycle:
    # Each is empty where there is no reading.
    truth: Row
    shown: Row


def figures(cycles: Sequence[Cycle]) -> Figures:
    referenced = [each for each in cycles if each.truth]
    result: Figures = {}
    for name in ("sys", "dia"):
        pairs = [Comparison(float(each.truth[name]), number(each.shown, name)) for each in referenced]
        result |= agreement(pairs, f"{name}_")
    unreferenced = [each for each in cycles if not each.truth]
    if unreferenced:
        result["unreferenced"] = len(unreferenced)
        result["unreferenced_read"] = sum(bool(each.shown) for each in unreferenced)
    return result


def score(folder: Path, program: Program) -> list[Report]:
    truth = read_truth(folder, "sys", "dia")

    def read(analysis: Analysis) -> list[Cycle]:
        readings = analysis.table("cuff")
        return [Cycle(truth.get(analysis.header.stem, [{}])[-1], readings[-1] if readings else {})]

    records = sorted({*truth, *(header.stem for header in folder.glob("*.hea"))})
    return [pool(program.analyze(folder, records, read, lambda header: ["--ignore", "ABP"]), figures)]
