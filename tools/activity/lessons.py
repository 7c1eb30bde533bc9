"""For each classifier: its features, and which parts of which clips are examples of what."""

import re
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from clips import Described, Table

WINDOW_S = 4
# The `power` of 0.05 g. A clip of walking starts and ends with standing, which is below this.
LEAST_MOVING_POWER = -2.6
# Tasks of UMAFall and WEDA-FALL that mix steps with other things, so that no window's label is known.
SOME_STEPS = re.compile(r"stairs|OpeningDoor|_D(03|06|07|11)_")


@dataclass(frozen=True)
class Examples:
    """What one sensor in one clip teaches."""

    positive: bool
    rows: Table


@dataclass(frozen=True)
class Lesson:
    site: str
    state: str
    # Each with the sign that its weight must have, or 0.
    features: dict[str, int]
    examples: Callable[[Described], Examples | None]
    # Whether one accepted row sounds an alarm. The ROC curve is then over clips, and otherwise over rows.
    alarms: bool = False
    # What missing all positives costs, against accepting all negatives; this picks the threshold.
    miss_cost: float = 1.0
    # The inverse strength of the penalty on large weights.
    freedom: float = 1.0


def where(table: Table, kept: NDArray[np.bool_]) -> Table:
    return Table(table.names, table.values[kept])


def unpadded_windows(seen: Described) -> Table:
    ends = seen.windows.column("time_s")
    return where(seen.windows, (ends - WINDOW_S >= seen.clip.from_s) & (ends <= seen.clip.to_s))


def resting(seen: Described) -> Examples | None:
    windows = unpadded_windows(seen)
    if seen.clip.activity == "resting":
        return Examples(True, windows)
    if seen.site == "chest" and seen.clip.activity != "walking":
        return None  # A task of the hands may leave the chest at rest.
    power = windows.column("power")
    return Examples(False, where(windows, power == power.max(initial=-np.inf)))


def walking(seen: Described) -> Examples | None:
    if seen.clip.alarm == "fall" or SOME_STEPS.search(seen.clip.name):
        return None
    windows = unpadded_windows(seen)
    moving = where(windows, windows.column("power") > LEAST_MOVING_POWER)
    return Examples(seen.clip.activity == "walking", moving)


def convulsing(seen: Described) -> Examples:
    columns = [index for index, name in enumerate(seen.windows.names) if name.startswith("lasting_")]
    lasting = Table([seen.windows.names[index].removeprefix("lasting_") for index in columns],
                    seen.windows.values[:, columns])
    if seen.clip.alarm == "convulsion":
        return Examples(True, where(lasting, lasting.column("shake_power") > LEAST_MOVING_POWER))
    return Examples(False, where(lasting, lasting.column("power") > LEAST_MOVING_POWER))


def falling(seen: Described) -> Examples | None:
    if seen.clip.alarm != "fall":
        return Examples(False, seen.impacts)
    # Stillness after a fall must be the faller's own, and not the padding.
    judged, peaks = seen.impacts.column("time_s"), seen.impacts.column("peak")
    if len(peaks) and judged[peaks.argmax()] > seen.clip.to_s:
        return None
    return Examples(True, where(seen.impacts, judged <= seen.clip.to_s))


def signed(up: str = "", down: str = "", either: str = "") -> dict[str, int]:
    """Features that may only raise the probability, only lower it, or do either."""
    return {name: sign for names, sign in ((up, 1), (down, -1), (either, 0)) for name in names.split()}


SHARES = "share_0.5_1 share_1_2 share_2_3 share_3_4 share_4_5 share_5_6 share_6_7"
STEPS = signed("axis_mean evenness regularity", "load spikiness",
               f"power axis_sd vertical_share step_share step_power {SHARES}")
SHAKING = signed("shake_power shake_share", "load skew spikiness share_1_2 share_2_3")
IMPACT = signed("peak impulse dip drop jerk spread sweep unrest_impact turn turn_quick turn_kept",
                "axis_after peak_before peak_after unrest_settling", "width")
WRIST_SHAKING = signed("power axis_sd share_3_4 evenness",
                       "along_share axis_mean regularity share_5_6 share_6_7",
                       "vertical_share share_0.5_1 share_4_5 step_share step_power peak_share")
# A blow with the hand can be harder than a fall, so at the wrist more of a feature need not mean likelier.
WRIST_IMPACT = signed(either=" ".join([*IMPACT, "turn_new axis_impact unrest_before"]))

LESSONS = [
    Lesson("wrist", "resting", signed(down="power"), resting),
    Lesson("wrist", "walking", STEPS | signed(either="along_share skew"), walking),
    Lesson("wrist", "convulsing", SHAKING | WRIST_SHAKING, convulsing, alarms=True, miss_cost=0.2, freedom=4),
    Lesson("wrist", "falling", WRIST_IMPACT, falling, alarms=True, miss_cost=0.3, freedom=2),
    Lesson("chest", "resting", signed(down="power"), resting),
    Lesson("chest", "walking", STEPS, walking),
    # Its positives are borrowed from the wrist and its negatives are real, so a miss costs little.
    Lesson("chest", "convulsing", SHAKING | signed(down="axis_mean"), convulsing, alarms=True,
           miss_cost=0.03),
    Lesson("chest", "falling", IMPACT, falling, alarms=True, miss_cost=0.3),
]
