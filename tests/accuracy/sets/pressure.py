"""The cuffless pressure against an arterial line that the program is not shown."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from figures import Comparison, Figures, Report, agreement, percent, pool, ratio
from program import Analysis, Program, Row, number, read_table, read_truth


@dataclass(frozen=True)
class Moment:
    sys: Comparison
    dia: Comparison
    sys_sd: float | None
    # The systolic pressure of the last cuff reading.
    held: float | None


def held_at(cuff: Sequence[Row], time_s: float) -> float | None:
    taken = [row for row in cuff if float(row["time_s"]) <= time_s]
    return float(max(taken, key=lambda row: float(row["time_s"]))["sys"]) if taken else None


def figures(moments: Sequence[Moment]) -> Figures:
    shown = [(each, abs(each.sys.shown - each.sys.truth)) for each in moments if each.sys.shown is not None]
    rivals = [(error, abs(each.held - each.sys.truth)) for each, error in shown if each.held is not None]
    within = sum(each.sys_sd is not None and error <= 2 * each.sys_sd for each, error in shown)
    return {
        **agreement([each.sys for each in moments], "sys_"),
        **agreement([each.dia for each in moments], "dia_"),
        "vs_hold": ratio(sum(error for error, _ in rivals), sum(error for _, error in rivals)),
        "in_2sd": percent(within, len(shown)),
    }


def cuff_file(header: Path) -> Path:
    return header.with_suffix(".cuff.csv")


def score(folder: Path, program: Program) -> list[Report]:
    truth = read_truth(folder, "time_s", "sys", "dia")

    def read(analysis: Analysis) -> list[Moment]:
        rows = truth[analysis.header.stem]
        cuff = read_table(cuff_file(analysis.header), "time_s", "sys")
        return [
            Moment(
                Comparison(float(row["sys"]), number(vitals, "sys")),
                Comparison(float(row["dia"]), number(vitals, "dia")),
                number(vitals, "sys_sd"),
                held_at(cuff, float(row["time_s"])),
            )
            for row, vitals in zip(rows, analysis.vitals_at(rows))
        ]

    def flags(header: Path) -> list[str | Path]:
        return ["--cuff", cuff_file(header), "--ignore", "ABP"]

    return [pool(program.analyze(folder, truth, read, flags), figures)]
