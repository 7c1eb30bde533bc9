#!/usr/bin/env python3
"""Measures what Pulseward costs, against its targets. Exits with 1 if one is missed."""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from virtual_screen import virtual_screen

ROOT = Path(__file__).resolve().parents[2]
SCREEN_SIZE = "1920x1080"
SHORT_RECORD_S = 1800
LONGEST_START_S = 30
SETTLING_S = 3
# Lets every bed of the demo finish its pre-roll.
DEMO_SETTLING_S = 15
# Lets the review desk paint before it leaves.
GLANCE_S = 0.01
LIVE_COMMIT_S = 0.5
# Long commits make three days quick to write. `size` shows what a live bed's make of the file.
BULK_COMMIT_S = 300


@dataclass(frozen=True)
class Figure:
    name: str
    value: float
    most: float | None = None
    least: float | None = None

    def is_missed(self) -> bool:
        return (self.most is not None and self.value > self.most) or (
            self.least is not None and self.value < self.least
        )

    def __str__(self) -> str:
        target = f"at most {self.most:g}" if self.most else f"at least {self.least:g}" if self.least else ""
        return f"{self.name:<44}{self.value:8.2f}  {target}{'  MISSED' if self.is_missed() else ''}".rstrip()


@dataclass(frozen=True)
class Cost:
    cpu_s: float
    peak_mb: float


def cost_of(*command: str | Path) -> Cost:
    # A child's peak memory starts from its parent's, so a small parent has to start it.
    with tempfile.NamedTemporaryFile("r") as report:
        subprocess.run(
            ["time", "-f", "%U %S %M", "-o", report.name, *command], stdout=subprocess.DEVNULL, check=True
        )
        user_s, system_s, peak_kib = map(float, report.read().split())
    return Cost(user_s + system_s, peak_kib * 1024 / 1e6)


def is_flac(path: Path) -> bool:
    with path.open("rb") as file:
        return file.read(4) == b"fLaC"


def analysis(program: Path, folder: Path, scratch: Path) -> Iterator[Figure]:
    signals = [path for path in sorted(folder.glob("*.dat")) if is_flac(path)]
    if not signals:
        raise OSError(f"{folder}: holds no WFDB records in FLAC format")
    flac = cost_of("flac", "-t", "--silent", *signals).cpu_s
    records = sorted(folder.glob("*.hea"))
    analyze = cost_of(program, "analyze", *records, "--out", scratch, "--jobs", "1").cpu_s
    yield Figure("flac -t, CPU s", flac)
    yield Figure("analyze, CPU s", analyze)
    if flac > 0:
        yield Figure("analyze / flac -t", analyze / flac, most=4)


def memory(program: Path, scratch: Path) -> Iterator[Figure]:
    costs = []
    for seconds in (SHORT_RECORD_S, 10 * SHORT_RECORD_S):
        record = scratch / f"simulated{seconds}.hea"
        cost_of(program, "simulate", "--to", record, "--duration", str(seconds))
        cuff = record.with_suffix(".cuff.csv")
        costs.append(cost_of(program, "analyze", record, "--cuff", cuff, "--out", scratch))
        yield Figure(f"analyze {seconds} s, peak MB", costs[-1].peak_mb)
    yield Figure("growth for ten times the length, MB", costs[1].peak_mb - costs[0].peak_mb, most=1)
    yield Figure("CPU time for ten times the length, times", costs[1].cpu_s / costs[0].cpu_s, most=10)


def tonometer(program: Path, scratch: Path) -> Iterator[Figure]:
    seconds = 180
    scenario = scratch / "grid.toml"
    scenario.write_text(
        "version = 1\n[tonometer]\nworn = true\nrows = 32\ncolumns = 32\nframes_per_s = 100\n"
        "[cuff]\nfirst_s = 20\n",
        encoding="utf-8",
    )
    record = scratch / "grid.hea"
    cost_of(program, "simulate", "--scenario", scenario, "--to", record, "--duration", str(seconds))
    cost = cost_of(program, "analyze", record, "--cuff", record.with_suffix(".cuff.csv"), "--out", scratch)
    rows = (scratch / "grid/vitals.csv").read_text(encoding="utf-8")
    yield Figure("seconds with its pressure, %", 100 * rows.count(",tonometer,") / seconds, least=80)
    yield Figure("analyze, % of one core", 100 * cost.cpu_s / seconds, most=10)
    cost = cost_of(program, "--headless", "--no-sound", "--source", record, "--speed", "1000",
                   "--data", scratch, "--cuff", record.with_suffix(".cuff.csv"))
    yield Figure("a bed that stores it too, % of one core", 100 * cost.cpu_s / seconds, most=10)


def cost_so_far(pid: int) -> Cost:
    fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    peak_kib = Path(f"/proc/{pid}/status").read_text().partition("VmHWM:")[2].split()[0]
    return Cost((int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK"), int(peak_kib) * 1024 / 1e6)


@dataclass(frozen=True)
class WindowCost:
    first_frame_s: float
    frames_per_s: int
    cpu_percent: float
    peak_mb: float


def window_cost(words: Sequence[str | Path], settling_s: float, seconds: float, scratch: Path) -> WindowCost:
    with virtual_screen(SCREEN_SIZE) as server:
        environment = os.environ | {"DISPLAY": server.display, "QT_QPA_PLATFORM": "xcb"}
        command: list[str | Path] = [*words, "--size", SCREEN_SIZE, "--data", scratch]
        started = time.monotonic()
        with subprocess.Popen(command, env=environment) as monitor:
            try:
                while not server.is_painted():
                    if monitor.poll() is not None or time.monotonic() - started > LONGEST_START_S:
                        raise OSError(f"{words[0]}: opened no window")
                    time.sleep(0.005)
                first_frame_s = time.monotonic() - started
                time.sleep(settling_s)
                before, since = cost_so_far(monitor.pid), time.monotonic()
                frames = server.count_frames(seconds)
                if monitor.poll() is not None:
                    raise OSError(f"{words[0]}: ended while it was measured")
                after, elapsed = cost_so_far(monitor.pid), time.monotonic() - since
            finally:
                monitor.terminate()
    cpu_percent = 100 * (after.cpu_s - before.cpu_s) / elapsed
    return WindowCost(first_frame_s, round(frames / elapsed), cpu_percent, after.peak_mb)


def screen(program: Path, flags: Sequence[str], seconds: float, scratch: Path) -> Iterator[Figure]:
    cost = window_cost([program, *flags], SETTLING_S, seconds, scratch)
    yield Figure("first frame, s", cost.first_frame_s, most=1)
    yield Figure("frames/s", cost.frames_per_s, least=60)
    yield Figure("CPU, % of one core", cost.cpu_percent, most=10)
    yield Figure("peak memory, MB", cost.peak_mb, most=150)


def station(program: Path, beds: int, seconds: float, scratch: Path) -> Iterator[Figure]:
    cost = window_cost([program, "station", "--demo", str(beds)], DEMO_SETTLING_S, seconds, scratch)
    yield Figure("first frame, s", cost.first_frame_s)
    yield Figure("frames/s", cost.frames_per_s)
    yield Figure("CPU, % of one core", cost.cpu_percent, most=60)
    yield Figure("peak memory, MB", cost.peak_mb, most=400)


def stay_benchmark(program: Path, *words: str | float | Path) -> dict[str, float]:
    command = [program.with_name("stay_benchmark"), *words]
    output = subprocess.run(list(map(str, command)), stdout=subprocess.PIPE, text=True, check=True).stdout
    return {name: float(value) for name, value in map(str.split, output.splitlines())}


def share_of_16_bits(name: str, stay: Path, samples: float) -> Figure:
    return Figure(f"{name}, % of its samples at 16 bits", 100 * stay.stat().st_size / (2 * samples), most=50)


def size(program: Path, sources: Sequence[str], hours: float, scratch: Path) -> Iterator[Figure]:
    stay = scratch / "size.pulseward"
    for source in sources:
        samples = stay_benchmark(program, "write", source, stay, LIVE_COMMIT_S, hours)["samples"]
        yield share_of_16_bits(Path(source).stem, stay, samples)
        stay.unlink()


def wal(program: Path, hours: float, scratch: Path) -> Iterator[Figure]:
    for mode, name in (("write", "alone"), ("write-and-read", "with a reader")):
        stay = scratch / f"{mode}.pulseward"
        result = stay_benchmark(program, mode, "sim:stable", stay, LIVE_COMMIT_S, hours)
        yield Figure(f"largest WAL {name}, MB", result["wal_bytes"] / 1e6, most=16)
    yield Figure("rounds that the reader made", result["reads"], least=100)


def review(program: Path, source: str, hours: float, scratch: Path) -> Iterator[Figure]:
    stay = Path(source)
    if stay.suffix != ".pulseward":
        stay = scratch / "long.pulseward"
        samples = stay_benchmark(program, "write", source, stay, BULK_COMMIT_S, hours)["samples"]
        yield share_of_16_bits("file", stay, samples)
    yield Figure("file, MB", stay.stat().st_size / 1e6)
    result = stay_benchmark(program, "browse", stay)
    yield Figure("opening, s", result["open_s"], most=0.5)
    yield Figure("opening, CPU s", result["open_cpu_s"])
    yield Figure("pans and zooms", result["moves"])
    yield Figure("median redraw, ms", 1000 * result["median_s"])
    yield Figure("slowest redraw, ms", 1000 * result["slowest_s"], most=50)
    yield Figure("slowest redraw, CPU ms", 1000 * result["most_cpu_s"])
    yield Figure("peak memory, MB", result["peak_bytes"] / 1e6, most=300)
    started = time.monotonic()
    desk = cost_of(
        "env", "QT_QPA_PLATFORM=offscreen", program, "review", stay, "--data", scratch,
        "--size", SCREEN_SIZE, "--duration", str(GLANCE_S),
    )
    yield Figure("whole program, start to exit, s", time.monotonic() - started, most=0.5)
    yield Figure("whole program, CPU s", desk.cpu_s)
    yield Figure("whole program, peak MB", desk.peak_mb, most=300)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--program", type=Path, default=ROOT / "build/release/bin/pulseward")
    parts = parser.add_subparsers(dest="part", required=True)
    parts.add_parser("analyze", help="CPU time against flac -t").add_argument("folder", type=Path)
    parts.add_parser("memory", help="analyze's peak memory for a short and a long simulated record")
    parts.add_parser("tonometer", help="a simulated grid of 32x32 detectors at 100 frames/s")
    window = parts.add_parser("screen", help=f"the bedside screen under Xvfb at {SCREEN_SIZE}")
    window.add_argument("--seconds", type=float, default=20)
    window.add_argument("flags", nargs="*", help="for the bedside command, after --")
    ward = parts.add_parser("station", help=f"the station and its demo ward under Xvfb at {SCREEN_SIZE}")
    ward.add_argument("--beds", type=int, default=64)
    ward.add_argument("--seconds", type=float, default=30)
    desk = parts.add_parser("review", help="opening, panning and zooming a long stay")
    desk.add_argument("source", nargs="?", default="sim:hypotension", help="a stay, or what to make one of")
    desk.add_argument("--hours", type=float, default=72)
    sizes = parts.add_parser("size", help="a stay's size, written as a live bed writes it")
    sizes.add_argument("sources", nargs="+", help="recordings, or sim:SCENARIO")
    sizes.add_argument("--hours", type=float, default=2)
    log = parts.add_parser("wal", help="the write-ahead log's size, without and with a reader")
    log.add_argument("--hours", type=float, default=1)
    arguments = parser.parse_args()

    try:
        with tempfile.TemporaryDirectory(prefix="pulseward-benchmark-") as folder:
            if arguments.part == "analyze":
                figures = list(analysis(arguments.program, arguments.folder, Path(folder)))
            elif arguments.part == "memory":
                figures = list(memory(arguments.program, Path(folder)))
            elif arguments.part == "tonometer":
                figures = list(tonometer(arguments.program, Path(folder)))
            elif arguments.part == "review":
                figures = list(review(arguments.program, arguments.source, arguments.hours, Path(folder)))
            elif arguments.part == "station":
                figures = list(station(arguments.program, arguments.beds, arguments.seconds, Path(folder)))
            elif arguments.part == "size":
                figures = list(size(arguments.program, arguments.sources, arguments.hours, Path(folder)))
            elif arguments.part == "wal":
                figures = list(wal(arguments.program, arguments.hours, Path(folder)))
            else:
                figures = list(screen(arguments.program, arguments.flags, arguments.seconds, Path(folder)))
    except (OSError, subprocess.CalledProcessError) as error:
        print(f"benchmark: {error}", file=sys.stderr)
        return 1
    print(*figures, sep="\n")
    return int(any(figure.is_missed() for figure in figures))


if __name__ == "__main__":
    sys.exit(main())
