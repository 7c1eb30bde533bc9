"""The reference sets, by the name of their folder. To add one, write a module with `score` and list it."""

from collections.abc import Callable
from pathlib import Path

from figures import Report
from program import Program
from sets import beats, breathing, cuff, fibrillation, formats, icg, icu_alarms, motion, oximetry, pressure
from sets import simulated_sensors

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

# Sensors that have no recordings: each with the folder whose arterial lines drive it. They run only by name.
SIMULATED: dict[str, tuple[str, Callable[[Path, Program], list[Report]]]] = {
    "finger-cuff": ("pressure", simulated_sensors.score_finger_cuff),
    "tonometer": ("pressure", simulated_sensors.score_tonometer),
    "tonometer-compensations": ("pressure", simulated_sensors.score_compensations),
}
