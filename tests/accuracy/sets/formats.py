"""`info --json` against the values that the reference readers give."""

import json
from collections.abc import Mapping, Sequence
from pathlib import Path

from figures import Figures, Report, pool
from program import Program, Row, read_table

# expected.csv holds six significant digits; a mean near zero is judged against the channel's extremes.
TOLERANCE = 1e-5
# This record lacks a segment's header, which the program must name.
INCOMPLETE_RECORD = "p000878/p000878-2137-10-26-16-57.hea"


def agrees(expected: Row, channels: Sequence[Mapping[str, float | None]]) -> bool:
    index = int(expected["channel"])
    if index >= len(channels):
        return False
    slack = TOLERANCE * max(abs(float(expected["min"])), abs(float(expected["max"])))
    values = [(channels[index].get(name), float(expected[name])) for name in ("min", "max", "mean")]
    return all(shown is not None and abs(shown - truth) <= slack for shown, truth in values)


def names_absent_segment(header: Path, message: str) -> bool:
    lines = [line.split() for line in header.read_text(encoding="latin-1").splitlines()]
    segments = [line[0] for line in lines if line and not line[0].startswith(("#", "~"))][1:]
    return any(name in message for name in segments if not header.with_name(f"{name}.hea").exists())


def figures(checks: Sequence[bool]) -> Figures:
    return {"passed": sum(checks), "failed": len(checks) - sum(checks)}


def score(folder: Path, program: Program) -> list[Report]:
    expected = read_table(folder / "expected.csv", "file", "channel", "min", "max", "mean")
    checks: dict[str, list[bool]] = {}
    for file in dict.fromkeys(row["file"] for row in expected):
        done = program.run("info", folder / file, "--json")
        channels = json.loads(done.stdout)["channels"] if done.returncode == 0 else []
        checks[file] = [agrees(row, channels) for row in expected if row["file"] == file]
    incomplete = folder / INCOMPLETE_RECORD
    if incomplete.exists():
        message = program.run("info", incomplete, "--json").stderr
        checks[INCOMPLETE_RECORD] = [names_absent_segment(incomplete, message)]
    return [pool(checks, figures)]
