"""The labelled clips, and the features that the program finds in them."""

import csv
import re
import subprocess
import tempfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

# This source does not say who is in a clip. Neighbouring clips stand in for a subject.
UNNAMED_SUBJECT = re.compile(r"(uea)_\D*(\d+)")
CLIPS_PER_UNNAMED_SUBJECT = 6
RECORDS_PER_RUN = 200
STEPS_PER_G = 1000


class TrainingError(Exception):
    """The message names the cause."""


@dataclass(frozen=True)
class Clip:
    """A row of truth.csv with its signals, or a copy made from one. Times leave out any padding."""

    name: str
    subject: str
    from_s: float
    to_s: float
    activity: str
    alarm: str
    rate_hz: float
    # For "wrist" and "chest": a row for each sample, a column for each axis, in g.
    signals: dict[str, Array]
    variant: str = "recorded"


@dataclass(frozen=True)
class Table:
    """The rows of windows.csv or impacts.csv for one site."""

    names: list[str]
    values: Array

    def column(self, name: str) -> Array:
        return self.values[:, self.names.index(name)]

    def columns(self, names: Sequence[str]) -> Array:
        return self.values[:, [self.names.index(name) for name in names]]


@dataclass(frozen=True)
class Described:
    """What the classifiers see of one sensor in one clip."""

    clip: Clip = field(repr=False)
    site: str
    windows: Table
    impacts: Table


def subject_of(record: str) -> str:
    if unnamed := UNNAMED_SUBJECT.fullmatch(record):
        return f"{unnamed[1]}{int(unnamed[2]) // CLIPS_PER_UNNAMED_SUBJECT:02}"
    return record.split("_")[0]


def run(program: Path, *arguments: str | Path) -> None:
    done = subprocess.run([program, *arguments], capture_output=True, encoding="utf-8", check=False)
    if done.returncode != 0:
        raise TrainingError(f"{program.name} {arguments[0]}: {done.stderr.strip()}")


def analyze(program: Path, headers: Sequence[Path], *flags: str | Path) -> Iterator[Path]:
    """The folder of results for each record. It is gone once the next is asked for."""
    for first in range(0, len(headers), RECORDS_PER_RUN):
        batch = headers[first:first + RECORDS_PER_RUN]
        with tempfile.TemporaryDirectory(prefix="pulseward-training-") as output:
            run(program, "analyze", *batch, "--out", output, *flags)
            yield from (Path(output) / header.stem for header in batch)


def read_clip(program: Path, folder: Path, truth: dict[str, str]) -> Clip:
    name = truth["record"]
    with tempfile.TemporaryDirectory(prefix="pulseward-training-") as output:
        exported = Path(output) / "clip.csv"
        run(program, "export", folder / f"{name}.hea", "--to", exported)
        heading, *lines = exported.read_text(encoding="utf-8").splitlines()
    values = np.array([[float(cell or "nan") for cell in line.split(",")] for line in lines])
    headings = heading.upper().split(",")
    signals = {}
    for site in ("wrist", "chest"):
        axes = [f"ACC_{site.upper()}_{axis} [G]" for axis in "XYZ"]
        if set(axes) <= set(headings):
            signals[site] = values[:, [headings.index(axis) for axis in axes]]
    if not signals or len(values) < 2 or not all(np.isfinite(each).all() for each in signals.values()):
        raise TrainingError(f"{folder / name}.hea: needs three axes at the wrist or chest, in g, with no gap")
    rate_hz = round((len(values) - 1) / float(values[-1, 0] - values[0, 0]), 2)
    return Clip(name, subject_of(name), float(truth["from_s"]), float(truth["to_s"]), truth["activity"],
                truth["alarm"], rate_hz, signals)


def write_record(clip: Clip, header: Path) -> None:
    steps = np.rint(np.hstack(list(clip.signals.values())) * STEPS_PER_G).clip(-32767, 32767).astype("<i2")
    header.with_suffix(".dat").write_bytes(steps.tobytes())
    names = [f"ACC_{site.upper()}_{axis}" for site in clip.signals for axis in "XYZ"]
    lines = [f"{header.stem} {len(names)} {clip.rate_hz} {len(steps)}"]
    for name, first, checksum in zip(names, steps[0], steps.sum(axis=0).astype("<i2")):
        lines.append(f"{header.stem}.dat 16 {STEPS_PER_G}/g 16 0 {first} {checksum} 0 {name}")
    header.write_text("\n".join(lines) + "\n", encoding="utf-8")


def read_features(path: Path, site: str) -> Table:
    with path.open(encoding="utf-8", newline="") as file:
        (time, _, *names), *rows = csv.reader(file)
    values = np.array([[row[0], *row[2:]] for row in rows if row[1] == site], dtype=np.float64)
    return Table([time, *names], values.reshape(-1, 1 + len(names)))


def describe(program: Path, clips: Sequence[Clip]) -> list[Described]:
    with tempfile.TemporaryDirectory(prefix="pulseward-training-") as folder:
        headers = [Path(folder) / f"clip{number}.hea" for number in range(len(clips))]
        for clip, header in zip(clips, headers):
            write_record(clip, header)
        return [
            Described(clip, site, read_features(output / "windows.csv", site),
                      read_features(output / "impacts.csv", site))
            for output, clip in zip(analyze(program, headers, "--motion-features"), clips)
            for site in clip.signals
        ]
