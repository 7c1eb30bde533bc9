"""The finger cuff and the tonometer. The sensors are simulated, on the pressure of real arterial lines."""

import json
import tempfile
from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from figures import Comparison, Figures, Report, agreement, pool
from program import Analysis, Program, Row, ScoringError, number, read_truth

PARTS = ("sys", "dia", "map")
TRUTH_SECONDS = 10
# The first calibration is over by then.
SCORED_FROM_S = 70
DISTURBED_AT_S = 120
# A disturbance is tried on a piece of each half hour, and scored from soon after it.
PIECE_S = 480
PIECE_EVERY_S = 1800
DISTURBED_FROM_S = 140

FINGER_CUFF = """
[finger_cuff]
worn = true
[cuff]
enabled = false
"""
TONOMETER = """
[tonometer]
worn = true
[sensors]
hold_down_mmhg = 30
[cuff]
first_s = 55
interval_s = 3600
[[change]]
at_s = 3
over_s = 20
hold_down_mmhg = 70
"""
DISTURBANCES = {
    "shift": "slip_across_mm = 1.67",  # Two detectors of twelve.
    "rotation": "turn_deg = 10",
    "hold-down": "hold_down_mmhg = 59.5",
    "screening": "dead_detectors_percent = 5",
}


@dataclass(frozen=True)
class Trial:
    """One simulation of each record, and the flags of each analysis of it, by the name of its row."""

    scenario: str
    analyses: Mapping[str, Sequence[str]]
    in_pieces: bool = False


def change(*lines: str) -> str:
    return "\n".join(["[[change]]", f"at_s = {DISTURBED_AT_S}", "over_s = 5", *lines, ""])


def moments(vitals: Sequence[Row], from_s: int) -> list[tuple[Comparison, ...]]:
    """SYS, DIA and MAP every ten seconds, against the mean of the arterial line's numbers over those."""
    found = []
    for end in range(from_s, len(vitals), TRUTH_SECONDS):
        comparisons = []
        for name in PARTS:
            line = [number(row, f"art_{name}") for row in vitals[end - TRUTH_SECONDS:end]]
            if None not in line:
                truth = sum(value or 0 for value in line) / len(line)
                comparisons.append(Comparison(truth, number(vitals[end - 1], name)))
        if len(comparisons) == 3:
            found.append(tuple(comparisons))
    return found


def figures(cases: Sequence[tuple[Comparison, ...]]) -> Figures:
    each = {name: agreement([case[place] for case in cases]) for place, name in enumerate(PARTS)}
    result = {f"{name}_{figure}": each[name][figure] for name in each for figure in ("bias", "sd")}
    return {**result, "coverage": each["sys"]["coverage"]}


def run_trial(folder: Path, program: Program, trial: Trial) -> list[Report]:
    def run(*arguments: str | Path) -> None:
        done = program.run(*arguments)
        if done.returncode != 0:
            raise ScoringError(f"{arguments[0]}: exit code {done.returncode}: {done.stderr.strip()}")

    def simulate(seed: int, piece: tuple[str, int]) -> dict[str, list[tuple[Comparison, ...]]]:
        record, start_s = piece
        source = json.dumps(str(folder.resolve() / f"{record}.hea"))
        line = f"[pressure_from]\nrecord = {source}\nstart_s = {start_s}"
        with tempfile.TemporaryDirectory(prefix="pulseward-accuracy-") as name:
            work = Path(name)
            scenario, header, cuff = work / "trial.toml", work / "trial.hea", work / "trial.cuff.csv"
            scenario.write_text(f"version = 1\nseed = {seed}\n{line}\n{trial.scenario}", encoding="utf-8")
            run("simulate", "--scenario", scenario, "--to", header,
                "--duration", str(PIECE_S if trial.in_pieces else lengths[record]))
            results = {}
            for variant, flags in trial.analyses.items():
                # Without an ECG, no other method can stand in.
                run("analyze", header, "--out", work, "--ignore", "II", "--ignore", "V5", *flags,
                    *(["--cuff", str(cuff)] if cuff.exists() else []))
                results[variant] = moments(Analysis(header, work / "trial").table("vitals"),
                                           DISTURBED_FROM_S if trial.in_pieces else SCORED_FROM_S)
            return results

    truth = read_truth(folder, "time_s")
    lengths = {record: int(float(rows[-1]["time_s"])) for record, rows in truth.items()}
    pieces = {
        f"{record} from {start_s} s": (record, start_s)
        for record, length in lengths.items()
        for start_s in (range(0, length - PIECE_S, PIECE_EVERY_S) if trial.in_pieces else [0])
    }
    with ThreadPoolExecutor(program.jobs) as workers:
        results = dict(zip(pieces, workers.map(simulate, range(1, len(pieces) + 1), pieces.values())))
    return [
        pool({record: each[variant] for record, each in results.items()}, figures, f"{variant} (simulated)")
        for variant in trial.analyses
    ]


def score_finger_cuff(folder: Path, program: Program) -> list[Report]:
    trials = [
        Trial(FINGER_CUFF, {"steady": []}),
        Trial(FINGER_CUFF + change("finger_tone = 1.3"), {"tone +30 %": []}, in_pieces=True),
    ]
    return [report for trial in trials for report in run_trial(folder, program, trial)]


def score_tonometer(folder: Path, program: Program) -> list[Report]:
    trials = [
        Trial(TONOMETER, {"steady": []}),
        Trial(TONOMETER + change(*DISTURBANCES.values()), {"all four disturbances": []}, in_pieces=True),
    ]
    return [report for trial in trials for report in run_trial(folder, program, trial)]


def score_compensations(folder: Path, program: Program) -> list[Report]:
    # A small turn takes from one end of the grid what it gives to the other.
    turn = {"rotation": "turn_deg = 16"}
    trials = [
        Trial(TONOMETER + change(line),
              {f"with {name}": [], f"without {name}": ["--tonometer-without", name]}, in_pieces=True)
        for name, line in (DISTURBANCES | turn).items()
    ]
    return [report for trial in trials for report in run_trial(folder, program, trial)]
