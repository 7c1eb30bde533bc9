#!/usr/bin/env python3
"""Runs clang-tidy on the project's sources, skipping those that already passed unchanged.

Usage: [TIDY_JOBS=N] tools/tidy.py BUILD_DIR [PATH_PREFIX]...
"""

import hashlib
import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "pulseward" / "tidy"
TIDY = "clang-tidy-16"
INCLUDE = re.compile(r'^#include "([^"]+)"', re.MULTILINE)


def with_includes(source: Path, found: set[Path]) -> set[Path]:
    """The file and every header of the project that it reaches."""
    if source not in found and source.is_file():
        found.add(source)
        for name in INCLUDE.findall(source.read_text(encoding="utf-8")):
            with_includes(ROOT / name, found)
    return found


def fingerprint(source: Path, command: str, version: str) -> str:
    flags = [word for word in command.split() if word.startswith(("-D", "-W", "-std"))]
    digest = hashlib.sha256(" ".join([version, *flags]).encode())
    configs = {folder / ".clang-tidy" for folder in source.parents if folder.is_relative_to(ROOT)}
    for path in sorted(with_includes(source, set()) | configs):
        if path.is_file():
            digest.update(path.read_bytes())
    return digest.hexdigest()


def passes(build: str, source: Path, stamp: Path) -> bool:
    if stamp.exists():
        return True
    result = subprocess.run([TIDY, "--quiet", "-p", build, source], capture_output=True, text=True)
    if result.returncode != 0:
        print(result.stdout or result.stderr, flush=True)
        return False
    stamp.touch()
    return True


def main() -> int:
    build, *prefixes = sys.argv[1:]
    version = subprocess.check_output([TIDY, "--version"], text=True)
    CACHE.mkdir(parents=True, exist_ok=True)
    stamps = {}
    for entry in json.loads(Path(build, "compile_commands.json").read_text(encoding="utf-8")):
        source = Path(entry["file"]).resolve()
        name = os.path.relpath(source, ROOT)
        if not name.startswith(("build/", "..")) and name.startswith(tuple(prefixes) or ""):
            stamps[source] = CACHE / fingerprint(source, entry["command"], version)
    with ThreadPoolExecutor(int(os.environ.get("TIDY_JOBS") or len(os.sched_getaffinity(0)))) as pool:
        results = list(pool.map(lambda source: passes(build, source, stamps[source]), stamps))
    print(f"clang-tidy: {sum(results)} of {len(results)} files are clean")
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
