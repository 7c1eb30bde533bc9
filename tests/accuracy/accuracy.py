#!/usr/bin/env python3
"""Runs Pulseward on recordings with reference answers, and prints how well it agrees."""

import argparse
import os
import sys
from pathlib import Path

from figures import format_row
from program import Program, ScoringError
from sets import SETS, SIMULATED

DEFAULT_PROGRAM = Path(__file__).resolve().parents[2] / "build/release/bin/pulseward"


def find_sets(data: Path, names: list[str]) -> list[tuple[str, Path]]:
    """The name and folder of each set to score. `data` holds the sets' folders, or is one of them."""
    if not data.is_dir():
        raise ScoringError(f"{data}: no such folder")
    folders = {name: data / (SIMULATED[name][0] if name in SIMULATED else name) for name in names or SETS}
    found = [(name, folder) for name, folder in folders.items() if folder.is_dir()]
    if not found and len(names) == 1 and any(data.glob("*.hea")):
        return [(names[0], data)]
    if not found and not names and data.resolve().name in SETS:
        return [(data.resolve().name, data)]
    absent = [folder.name for folder in folders.values() if not folder.is_dir()]
    if not found or (names and absent):
        raise ScoringError(f"{data}: holds no folder named {' or '.join(absent)}")
    return found


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", metavar="DATA_FOLDER", type=Path, help="the folder of all sets, or of one")
    parser.add_argument("sets", metavar="SET", nargs="*",
                        help=f"{', '.join(SETS)} (default: all present), or {', '.join(SIMULATED)}")
    parser.add_argument("--program", type=Path, default=DEFAULT_PROGRAM, help="the pulseward to run")
    parser.add_argument("--each", action="store_true", help="add a row for each record")
    parser.add_argument("--jobs", type=int, default=os.cpu_count() or 1, help="records to run at once")
    arguments = parser.parse_intermixed_args()
    for name in arguments.sets:
        if name not in SETS and name not in SIMULATED:
            parser.error(f"unknown set {name!r}; choose from {', '.join([*SETS, *SIMULATED])}")
    if arguments.jobs < 1:
        parser.error("--jobs must be 1 or more")
    return arguments


def main() -> int:
    arguments = parse_arguments()
    program = Program(arguments.program.resolve(), arguments.jobs)
    try:
        for name, folder in find_sets(arguments.data, arguments.sets):
            score = SIMULATED[name][1] if name in SIMULATED else SETS[name]
            for report in score(folder, program):
                if arguments.each:
                    for record, figures in report.each.items():
                        print(format_row(f"  {record}", figures))
                print(format_row(f"{name} {report.variant}", report.pooled), flush=True)
    except (ScoringError, OSError) as error:
        print(f"accuracy: {error}", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
