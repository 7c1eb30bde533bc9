#!/usr/bin/env python3
"""Runs clang-tidy on the project's sources, skipping those that already passed unchanged.

Most of its time goes into library headers, so it is given several files of a folder at once.

Usage: [TIDY_JOBS=N] tools/tidy.py BUILD_DIR [PATH_PREFIX]...
"""

import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "pulseward" / "tidy"
TIDY = "clang-tidy-16"
GROUP_SIZE = 16
INCLUDE = re.compile(r'^#include "([^"]+)"', re.MULTILINE)
ENTRY_POINT = re.compile(r"int (main|LLVMFuzzerTestOneInput)\(")


def with_includes(source: Path, found: set[Path]) -> set[Path]:
    """The file and every header of the project that it reaches."""
    if source not in found and source.is_file():
        found.add(source)
        for name in INCLUDE.findall(source.read_text(encoding="utf-8")):
            with_includes(ROOT / name, found)
    return found


@dataclass
class Group:
    """Sources of one folder that compile with the same flags."""

    flags: tuple[str, ...]
    sources: list[Path]


def groups_of(build: Path, prefixes: tuple[str, ...]) -> list[Group]:
    alike = defaultdict(list)
    for entry in json.loads((build / "compile_commands.json").read_text(encoding="utf-8")):
        source = Path(entry["file"]).resolve()
        name = os.path.relpath(source, ROOT)
        if not name.startswith(("build/", "..")) and name.startswith(prefixes or ""):
            words = shlex.split(entry["command"])
            # Two programs of one folder each have an entry point of the same name.
            alone = source if ENTRY_POINT.search(source.read_text(encoding="utf-8")) else source.parent
            alike[alone, tuple(words[1:words.index("-o")])].append(source)
    return [Group(flags, sorted(sources)[first:first + GROUP_SIZE])
            for (_, flags), sources in alike.items() for first in range(0, len(sources), GROUP_SIZE)]


def fingerprint(group: Group, config: str, version: str) -> str:
    flags = [word for word in group.flags if word.startswith(("-D", "-W", "-std"))]
    digest = hashlib.sha256(" ".join([version, config, *flags]).encode())
    reached: set[Path] = set()
    for source in group.sources:
        with_includes(source, reached)
    for path in sorted(reached):
        digest.update(path.read_bytes())
    return digest.hexdigest()


def passes(group: Group, version: str) -> bool:
    config = subprocess.check_output([TIDY, "--dump-config", group.sources[0], "--"], text=True)
    stamp = CACHE / fingerprint(group, config, version)
    if stamp.exists():
        return True
    with tempfile.TemporaryDirectory() as folder:
        # Only under this name does the static analyzer look into the sources that a file includes.
        unit = Path(folder, "UnifiedSource.cpp")
        unit.write_text("".join(f'#include "{source}" // NOLINT(bugprone-suspicious-include)\n'
                                for source in group.sources), encoding="utf-8")
        result = subprocess.run([TIDY, "--quiet", f"--config={config}", unit, "--", *group.flags],
                                capture_output=True, text=True)
    if result.returncode != 0:
        print(result.stdout or result.stderr, flush=True)
        return False
    stamp.touch()
    return True


def main() -> int:
    build, *prefixes = sys.argv[1:]
    version = subprocess.check_output([TIDY, "--version"], text=True)
    CACHE.mkdir(parents=True, exist_ok=True)
    groups = sorted(groups_of(Path(build), tuple(prefixes)), key=lambda group: -len(group.sources))
    with ThreadPoolExecutor(int(os.environ.get("TIDY_JOBS") or len(os.sched_getaffinity(0)))) as pool:
        results = list(pool.map(lambda group: passes(group, version), groups))
    files = sum(len(group.sources) for group in groups)
    print(f"clang-tidy: {sum(results)} of {len(results)} groups are clean ({files} files)")
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
