#!/usr/bin/env python3
"""Scores Pulseward's own cuff and its continuous pressure on simulated patients."""

import argparse
import os
import random
import statistics
import sys
import tempfile
from array import array
from bisect import bisect
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from accuracy import DEFAULT_PROGRAM
from figures import Comparison, Figures, agreement, format_row, ratio
from program import Analysis, Program, Row, ScoringError, number

Samples = list[float]

# The first cycle starts at 60 s. This leaves time for an inflation and the deflation that is its fallback.
PATIENT_SECONDS = 190
EMPTY_MMHG = 0.5
# The continuous pressure is an average over about this long.
AVERAGED_SECONDS = 15
ACCELEROMETERS = [f"ACC_{place}_{axis}" for place in ("CHEST", "ARM", "WRIST") for axis in "XYZ"]
# The length of each scenario, the second from which it is scored, and the channels to do without.
SCENARIOS: dict[str, tuple[int, int, list[str]]] = {
    "inotrope": (900, 180, ["Z"]),
    "arm-raise": (660, 150, ACCELEROMETERS),
    "dialysis": (14400, 120, []),
}


@dataclass(frozen=True)
class Wave:
    values: Samples
    rate_hz: float

    def between(self, start_s: float, end_s: float) -> Samples:
        return self.values[max(0, round(start_s * self.rate_hz)):round(end_s * self.rate_hz)]


@dataclass(frozen=True)
class Index:
    """The first cycle of one patient."""

    sys: Comparison
    dia: Comparison
    inflation_s: float
    peak_over_sys: float


def read_wave(header: Path, channel: str) -> Wave:
    """One channel of a recording as `simulate` writes it: one WFDB file of whole frames."""
    lines = [line.split() for line in header.read_text(encoding="utf-8").splitlines() if line[:1] not in "#"]
    formats = [line[1].partition("x") for line in lines[1:]]
    counts = [int(count or 1) for _, _, count in formats]
    names = [line[-1] for line in lines[1:]]
    if channel not in names or {bits for bits, _, _ in formats} not in ({"16"}, {"32"}):
        raise ScoringError(f"{header}: has no channel {channel} in format 16 or 32")
    at = names.index(channel)
    gain, _, baseline = lines[1 + at][2].partition("/")[0].rstrip(")").partition("(")
    stored = array("h" if formats[0][0] == "16" else "i", (header.parent / lines[1][0]).read_bytes())
    if sys.byteorder == "big":
        stored.byteswap()
    zero, step = float(baseline or 0), 1 / float(gain)
    firsts = range(sum(counts[:at]), len(stored), sum(counts))
    values = [(value - zero) * step for first in firsts for value in stored[first:first + counts[at]]]
    return Wave(values, float(lines[0][2]) * counts[at])


def true_pressure(abp: Wave, beats: Samples, start_s: float, end_s: float) -> tuple[float, float]:
    """The mean SYS and DIA of the beats in a stretch of time."""
    times = beats[bisect(beats, start_s):bisect(beats, end_s)]
    if len(times) < 3:
        times = [float(second) for second in range(round(start_s), round(end_s), 2)]
    # A pulse reaches the wrist some 0.2 s after its beat, so each piece holds one foot and one peak.
    pieces = [abp.between(a + 0.1, b + 0.1) for a, b in zip(times, times[1:])]
    sys_mmhg = statistics.fmean(max(piece) for piece in pieces)
    return sys_mmhg, statistics.fmean(min(piece[:piece.index(max(piece)) + 1]) for piece in pieces)


def beat_times(analysis: Analysis) -> Samples:
    return sorted(float(row["time_s"]) for row in analysis.table("beats"))


def simulate(program: Program, scenario: str | Path, seconds: int, header: Path) -> None:
    done = program.run("simulate", "--scenario", scenario, "--duration", str(seconds), "--to", header)
    if done.returncode != 0:
        raise ScoringError(f"{scenario}: exit code {done.returncode}: {done.stderr.strip()}")


def make_patient(seed: int) -> tuple[str, str]:
    """A title and a scenario. One in ten has atrial fibrillation, and one in ten has ectopic beats."""
    draw = random.Random(seed)
    sys_mmhg, rate = draw.randint(70, 220), draw.randint(40, 150)
    rhythm = {3: "afib", 7: "ectopic"}.get(seed % 10, "sinus")
    patient = {
        "sys": sys_mmhg,
        "dia": round(sys_mmhg * draw.uniform(0.52, 0.70)),
        "hr": rate,
        "rhythm": '"afib"' if rhythm == "afib" else '"sinus"',
        "ectopics_per_min": draw.randint(4, 10) if rhythm == "ectopic" else 0,
        "age": draw.randint(20, 90),
        "sex": draw.choice(['"female"', '"male"']),
        "height_cm": draw.randint(150, 195),
        "weight_kg": draw.randint(50, 110),
        "arm_cm": draw.randint(23, 40),
        "arterial_stiffness": round(draw.uniform(0.8, 1.5), 2),
        "perfusion_percent": round(draw.uniform(0.7, 4.0), 1),
        "resp": draw.randint(10, 22),
    }
    lines = ["version = 1", f"seed = {seed}", "[own_cuff]", "worn = true", "[cuff]", "enabled = false"]
    lines += ["[patient]"] + [f"{key} = {value}" for key, value in patient.items()]
    return f"{seed:3} {sys_mmhg}/{patient['dia']} {rate} {rhythm}", "\n".join(lines) + "\n"


def read_index(analysis: Analysis) -> Index:
    cuff = read_wave(analysis.header, "CUFF")
    peak = max(cuff.values)
    if peak <= EMPTY_MMHG:
        raise ScoringError(f"{analysis.header}: the cuff was never inflated")
    start_s = next(n for n, value in enumerate(cuff.values) if value > EMPTY_MMHG) / cuff.rate_hz
    top_s = cuff.values.index(peak) / cuff.rate_hz
    reading: Row = next(iter(analysis.table("cuff")), {})
    end_s = max(number(reading, "time_s") or top_s, start_s + AVERAGED_SECONDS)
    abp = read_wave(analysis.header, "ABP")
    sys_mmhg, dia_mmhg = true_pressure(abp, beat_times(analysis), start_s, end_s)
    return Index(
        Comparison(sys_mmhg, number(reading, "sys")),
        Comparison(dia_mmhg, number(reading, "dia")),
        top_s - start_s,
        peak - sys_mmhg,
    )


def measure_patient(program: Program, seed: int) -> tuple[str, Index]:
    title, scenario = make_patient(seed)
    with tempfile.TemporaryDirectory(prefix="pulseward-cohort-") as name:
        folder = Path(name)
        (folder / "patient.toml").write_text(scenario, encoding="utf-8")
        simulate(program, folder / "patient.toml", PATIENT_SECONDS, folder / "patient.hea")
        return title, program.analyze(folder, ["patient"], read_index)["patient"]


def index_figures(indexes: Sequence[Index]) -> Figures:
    return {
        **agreement([each.sys for each in indexes], "sys_"),
        **agreement([each.dia for each in indexes], "dia_"),
        "median_inflation_s": statistics.median(each.inflation_s for each in indexes),
        "median_peak_over_sys": statistics.median(each.peak_over_sys for each in indexes),
        "largest_peak_over_sys": max(each.peak_over_sys for each in indexes),
    }


def score_patients(program: Program, patients: int, each: bool) -> None:
    indexes = []
    with ThreadPoolExecutor(program.jobs) as workers:
        for title, index in workers.map(lambda seed: measure_patient(program, seed), range(1, patients + 1)):
            indexes.append(index)
            if each:
                figures = index_figures([index])
                shown = ("sys_bias", "dia_bias", "median_inflation_s", "median_peak_over_sys")
                row = {name.removeprefix("median_"): figures[name] for name in shown}
                print(format_row(f"  {title}", row))
    print(format_row("index (simulated)", index_figures(indexes)), flush=True)


def score_scenario(program: Program, name: str) -> None:
    seconds, first_s, optional = SCENARIOS[name]

    def read(analysis: Analysis) -> Figures:
        abp, beats = read_wave(analysis.header, "ABP"), beat_times(analysis)
        comparisons = []
        for row in analysis.table("vitals")[first_s:-1:5]:
            time_s = float(row["time_s"])
            truth, _ = true_pressure(abp, beats, time_s - AVERAGED_SECONDS, time_s)
            comparisons.append(Comparison(truth, number(row, "sys")))
        return {**agreement(comparisons, "sys_"), "indexes": len(analysis.table("cuff"))}

    with tempfile.TemporaryDirectory(prefix="pulseward-cohort-") as temporary:
        folder = Path(temporary)
        simulate(program, name, seconds, folder / f"{name}.hea")
        whole = program.analyze(folder, [name], read)[name]
        print(format_row(f"{name} (simulated)", whole), flush=True)
        if optional:
            flags = [word for channel in optional for word in ("--ignore", channel)]
            without = program.analyze(folder, [name], read, lambda header: flags)[name]
            without["mae_with_to_without"] = ratio(whole["sys_mae"] or float("nan"), without["sys_mae"] or 0)
            print(format_row(f"  without {optional[0].partition('_')[0]}", without), flush=True)


def main() -> int:
    parts = ["index", *SCENARIOS]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", metavar="PART", nargs="*", help=f"{', '.join(parts)} (default: all)")
    parser.add_argument("--patients", type=int, default=200, help="how many patients get an index")
    parser.add_argument("--program", type=Path, default=DEFAULT_PROGRAM, help="the pulseward to run")
    parser.add_argument("--each", action="store_true", help="add a row for each patient")
    parser.add_argument("--jobs", type=int, default=os.cpu_count() or 1, help="patients to run at once")
    arguments = parser.parse_intermixed_args()
    if not set(arguments.parts) <= set(parts):
        parser.error(f"choose each PART from {', '.join(parts)}")
    if arguments.jobs < 1 or arguments.patients < 1:
        parser.error("--jobs and --patients must be 1 or more")
    program = Program(arguments.program.resolve(), arguments.jobs)
    try:
        for part in arguments.parts or parts:
            if part == "index":
                score_patients(program, arguments.patients, arguments.each)
            else:
                score_scenario(program, part)
    except (ScoringError, OSError) as error:
        print(f"cohort: {error}", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
