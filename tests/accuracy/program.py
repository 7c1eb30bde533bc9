"""Runs the pulseward program, and reads the tables that it and the reference sets hold."""

import csv
import subprocess
import tempfile
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

Result = TypeVar("Result")
Row = dict[str, str]


class ScoringError(Exception):
    """The figures cannot be computed. The message names the file and the cause."""


def read_table(path: Path, *columns: str) -> list[Row]:
    """The rows of a CSV file, which must have these columns."""
    with path.open(encoding="utf-8-sig", newline="") as file:
        reader = csv.DictReader(file, restval="")
        for column in columns:
            if column not in (reader.fieldnames or []):
                raise ScoringError(f"{path}: has no column {column}")
        return list(reader)


def number(row: Row, column: str) -> float | None:
    """An empty or absent cell is no value."""
    cell = row.get(column, "")
    return float(cell) if cell else None


def read_truth(folder: Path, *columns: str) -> dict[str, list[Row]]:
    """The rows of a set's truth.csv, by record."""
    records: dict[str, list[Row]] = {}
    for row in read_table(folder / "truth.csv", "record", *columns):
        records.setdefault(row["record"], []).append(row)
    return records


@dataclass(frozen=True)
class Analysis:
    """What `pulseward analyze` wrote for one record."""

    header: Path
    output: Path

    def table(self, name: str) -> list[Row]:
        return read_table(self.output / f"{name}.csv")

    def vitals_at(self, truth: Iterable[Row]) -> list[Row]:
        """The row of vitals.csv at the `time_s` of each reference row; an empty one if there is none."""
        by_second = {round(float(row["time_s"])): row for row in self.table("vitals")}
        return [by_second.get(int(float(row["time_s"])), {}) for row in truth]


@dataclass(frozen=True)
class Program:
    path: Path
    jobs: int

    def run(self, *arguments: str | Path) -> subprocess.CompletedProcess[str]:
        return subprocess.run([self.path, *arguments], capture_output=True, encoding="utf-8", check=False)

    def analyze(
        self,
        folder: Path,
        records: Iterable[str],
        read: Callable[[Analysis], Result],
        flags: Callable[[Path], Sequence[str | Path]] = lambda header: (),
    ) -> dict[str, Result]:
        """Analyses each record with the `flags` for its header, and keeps what `read` makes of the output."""

        def analyze_one(record: str) -> Result:
            header = folder / f"{record}.hea"
            with tempfile.TemporaryDirectory(prefix="pulseward-accuracy-") as output:
                done = self.run("analyze", header, "--out", output, *flags(header))
                if done.returncode != 0:
                    raise ScoringError(f"{header}: exit code {done.returncode}: {done.stderr.strip()}")
                try:
                    return read(Analysis(header, Path(output) / header.stem))
                except ValueError as error:
                    raise ScoringError(f"{header}: its reference or output is malformed: {error}") from error

        names = list(records)
        if not names:
            raise ScoringError(f"{folder}: holds no records with reference answers")
        with ThreadPoolExecutor(self.jobs) as workers:
            return dict(zip(names, workers.map(analyze_one, names)))
