"""The reference sets, by the name of their folder. To add one, write a module with `score` and list it."""

from collections.abc import Callable
from pathlib import Path

from figures import Report
from program import Program
from sets import beats, breathing, cuff, fibrillation, formats, icg, icu_alarms, motion, oximetry, pressure

SETS: dict[str, Callable[[Path, Program], list[Report]]] = {
    "formats": formats.score,
    "beats": beats.score,
    "beats-noisy": beats.score,
    "breathing": breathing.score,
    "cuff": cuff.score,
    "cuff-inflation": cuff.score,
    "fibrillation": fibrillation.score,
    "icg": icg.score,
    "icu-alarms": icu_alarms.score,
    "motion": motion.score,
    "oximetry": oximetry.score,
    "pressure": pressure.score,
    "pressure-short": pressure.score,
}
