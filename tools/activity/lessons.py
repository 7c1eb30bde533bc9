"""For each classifier: its features, and which parts of which clips are examples of what."""

import re
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from clips import Array, Described, Table

WINDOW_S = 4
IMPACT_JUDGED_AFTER_S = 4
# The `power` of 0.05 g. A clip of walking starts and ends with standing, which is below this.
LEAST_MOVING_POWER = -2.6
# Tasks of UMAFall and WEDA-FALL that mix steps with other things, so that no window's label is known.
SOME_STEPS = re.compile(r"stairs|OpeningDoor|_D(03|06|07|11)_")

SHARES = ["share_0.5_1", "share_1_2", "share_2_3", "share_3_4", "share_4_5", "share_5_6", "share_6_7"]


@dataclass(frozen=True)
class Examples:
    """What one sensor in one clip teaches."""

    positive: bool
    rows: Table


@dataclass(frozen=True)
class Lesson:
    site: str
    state: str
    features: list[str]
    examples: Callable[[Described], Examples | None]
    # Whether one accepted row sounds an alarm. The ROC curve is then over clips, and otherwise over rows.
    alarms: bool = False
    # What missing all positives costs, against accepting all negatives; this picks the threshold.
    miss_cost: float = 1.0
    # The inverse strength of the penalty on large weights.
    freedom: float = 1.0


def where(table: Table, kept: Array | np.typing.NDArray[np.bool_]) -> Table:
    return Table(table.names, table.values[kept.astype(bool)])


def unpadded_windows(seen: Described) -> Table:
    ends = seen.windows.column("time_s")
    return where(seen.windows, (ends - WINDOW_S >= seen.clip.from_s) & (ends <= seen.clip.to_s))


def resting(seen: Described) -> Examples | None:
    windows = unpadded_windows(seen)
    if seen.clip.activity == "resting":
        return Examples(True, windows)
    if seen.clip.variant == "modelled" or (seen.site == "chest" and seen.clip.activity != "walking"):
        return None  # A task of the hands may leave the chest at rest.
    power = windows.column("power")
    return Examples(False, where(windows, power >= np.median(power))) if len(power) else None


def walking(seen: Described) -> Examples | None:
    if seen.clip.alarm == "fall" or SOME_STEPS.search(seen.clip.name):
        return None
    windows = unpadded_windows(seen)
    return Examples(seen.clip.activity == "walking", where(windows, windows.column("power") > LEAST_MOVING_POWER))


def convulsing(seen: Described) -> Examples:
    columns = [index for index, name in enumerate(seen.windows.names) if name.startswith("lasting_")]
    lasting = Table([seen.windows.names[index].removeprefix("lasting_") for index in columns],
                    seen.windows.values[:, columns])
    return Examples(seen.clip.alarm == "convulsion", where(lasting, lasting.column("power") > LEAST_MOVING_POWER))


def falling(seen: Described) -> Examples | None:
    if seen.clip.alarm != "fall":
        return Examples(False, seen.impacts)
    # Stillness after a fall must be the faller's own, and not the padding.
    unpadded = where(seen.impacts, seen.impacts.column("time_s") <= seen.clip.to_s)
    return Examples(True, unpadded) if len(unpadded.values) or not len(seen.impacts.values) else None


WALKING = ["power", "axis_mean", "axis_sd", "vertical_share", "load", "spikiness", "evenness", *SHARES,
           "step_share", "step_power", "regularity"]
SHAKING = ["power", "load", "skew", "spikiness", "share_0.5_1", "share_1_2", "share_2_3", "shake_share",
           "shake_power"]
IMPACT = ["peak", "dip", "drop", "impulse", "jerk", "turn", "axis_after"]
AROUND_IMPACT = ["tumble", "axis_before", "unrest_before", "unrest_falling", "unrest_impact", "unrest_rebound",
                 "unrest_settling", "unrest_after", "spread", "busy"]

LESSONS = [
    Lesson("wrist", "resting", ["power"], resting),
    Lesson("wrist", "walking", [*WALKING, "along_share"], walking),
    Lesson("wrist", "convulsing", [*SHAKING, "along_share", "axis_sd"], convulsing, True, 0.3),
    Lesson("wrist", "falling", [*IMPACT, *AROUND_IMPACT], falling, True, 0.5),
    Lesson("chest", "resting", ["power"], resting),
    Lesson("chest", "walking", WALKING, walking),
    Lesson("chest", "convulsing", SHAKING, convulsing, True, 0.3),
    Lesson("chest", "falling", IMPACT, falling, True, 0.5),
]
