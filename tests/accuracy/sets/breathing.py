"""The respiration rate against annotated breaths: from the chest, and from the ECG and pulse alone."""

from pathlib import Path

from figures import Comparison, Report, agreement, pool
from program import Analysis, Program, number, read_truth


def score(folder: Path, program: Program) -> list[Report]:
    truth = read_truth(folder, "time_s", "resp")

    def read(analysis: Analysis) -> list[Comparison]:
        rows = truth[analysis.header.stem]
        shown = analysis.vitals_at(rows)
        return [Comparison(float(row["resp"]), number(vitals, "resp")) for row, vitals in zip(rows, shown)]

    derived = program.analyze(folder, truth, read, lambda header: ("--ignore", "RESP"))
    return [pool(program.analyze(folder, truth, read), agreement), pool(derived, agreement, "without RESP")]
