"""Altered and modelled clips, for what the recordings lack. They are fitted to, and never scored."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from clips import Array, Clip

SLOWEST_RATE_HZ = 16.0
# The mimicked convulsions are all near 3.7 Hz; these carry them from 3 to 7 Hz.
CONVULSION_SPEEDS = (0.9, 1.2, 1.5)
# No recording has a convulsion at the chest, which is taken to shake this much less than the wrist.
CHEST_SHARES = (0.25, 0.5)

# A weaker convulsion, played faster, is no different from brushing teeth.
LEAST_SPED_UP_G = 0.5

# The hand's rhythm in Hz and its RMS in g, each from and to. These are estimates, not measurements.
RHYTHMS = {
    "brushing": ((4.0, 7.0), (0.2, 0.8)),
    "combing": ((0.6, 1.6), (0.15, 0.6)),
    "eating": ((0.2, 0.6), (0.05, 0.2)),
    "tremor": ((4.0, 7.0), (0.05, 0.25)),
    # Steadier than anyone can mimic.
    "convulsion": ((3.0, 7.0), (0.7, 1.4)),
}
BRUSHING_BOUT_S = (2.0, 8.0)
BRUSHING_PAUSE_S = (0.5, 2.5)
CLIPS_PER_RHYTHM = 80
MODELLED_S = 30.0
MODELLED_RATE_HZ = 50.0


def turned(signal: Array, random: np.random.Generator, most_degrees: float) -> Array:
    """As read by a sensor that is turned about some axis."""
    axis = random.normal(size=3)
    axis /= np.linalg.norm(axis)
    angle = np.radians(random.uniform(0, most_degrees))
    along = np.outer(signal @ axis, axis)
    return np.asarray(along + np.cos(angle) * (signal - along) + np.sin(angle) * np.cross(axis, signal))


def slowest(clip: Clip, random: np.random.Generator) -> Clip:
    """At the lowest rate, lest the rate of a source stand for its activities, and worn a little askew."""

    def resample(signal: Array) -> Array:
        times = np.arange(len(signal)) / clip.rate_hz
        wanted = np.arange(0, times[-1], 1 / SLOWEST_RATE_HZ)
        return np.column_stack([np.interp(wanted, times, axis) for axis in signal.T])

    signals = {site: turned(resample(signal), random, 20) for site, signal in clip.signals.items()}
    return replace(clip, rate_hz=SLOWEST_RATE_HZ, signals=signals, variant="slowest")


def other_convulsions(clip: Clip, random: np.random.Generator) -> Iterator[Clip]:
    wrist = clip.signals["wrist"]
    gravity = wrist.mean(axis=0)
    for speed in CONVULSION_SPEEDS:
        faster = replace(clip, rate_hz=round(clip.rate_hz * speed, 2), to_s=clip.to_s / speed)
        shaking = wrist - gravity
        if speed < 1 or np.linalg.norm(shaking.std(axis=0)) >= LEAST_SPED_UP_G:
            yield replace(faster, signals={"wrist": turned(wrist, random, 40)}, variant="faster")
        for share in CHEST_SHARES:
            chest = turned(gravity, random, 180)[0] + share * turned(shaking, random, 180)
            yield replace(faster, signals={"chest": chest}, variant="moved to the chest")


def modelled(kind: str, number: int, random: np.random.Generator) -> Clip:
    """A raised forearm that goes to and fro along one line, at a wavering rate and strength."""
    times = np.arange(0, MODELLED_S, 1 / MODELLED_RATE_HZ)

    convulsion = kind == "convulsion"
    unsteadiness = random.uniform() if convulsion else 1

    def wavering(share: float) -> Array:
        knots = np.arange(0, MODELLED_S + 2, 2)
        return np.asarray(1 + unsteadiness * share * np.interp(times, knots, random.normal(size=len(knots))))

    hertz, rms_g = (random.uniform(*limits) for limits in RHYTHMS[kind])
    phase = 2 * np.pi * np.cumsum(hertz * wavering(0.05)) / MODELLED_RATE_HZ
    strokes = np.sqrt(2) * rms_g * wavering(0.2) * (np.sin(phase) + 0.2 * np.sin(2 * phase))
    if kind == "brushing":
        shortest, longest = zip(BRUSHING_BOUT_S, BRUSHING_PAUSE_S)
        changes = np.cumsum(random.uniform(shortest, longest, (len(times), 2)))
        strokes *= np.searchsorted(changes, times) % 2 == 0
    line = turned(np.array([0.0, 1.0, 0.0]), random, 50 if convulsion else 180)[0]
    rise = np.radians(random.uniform(0, 60)) * wavering(0.15)
    roll = random.uniform(0, np.pi)
    gravity = np.column_stack([np.sin(rise), np.cos(roll) * np.cos(rise), np.sin(roll) * np.cos(rise)])
    wrist = gravity + np.outer(strokes, line) + random.normal(0, 0.1 * rms_g, gravity.shape)
    return Clip(f"modelled_{kind}_{number}", f"modelled{number}", 0, MODELLED_S, "",
                kind if convulsion else "none", MODELLED_RATE_HZ, {"wrist": wrist}, "modelled")


def variants_of(clips: Sequence[Clip]) -> Iterator[Clip]:
    random = np.random.default_rng(1)
    for clip in clips:
        if clip.activity != "resting":
            yield slowest(clip, random)
        if clip.alarm == "convulsion" and "wrist" in clip.signals:
            yield from other_convulsions(clip, random)
    for kind in RHYTHMS:
        yield from (modelled(kind, number, random) for number in range(CLIPS_PER_RHYTHM))
