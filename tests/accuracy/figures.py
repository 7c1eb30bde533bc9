"""Figures of agreement, and how they are pooled and printed."""

import statistics
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeVar

Case = TypeVar("Case")

# None stands for a figure that has no cases.
Figures = dict[str, float | int | None]


@dataclass(frozen=True)
class Report:
    pooled: Figures
    each: dict[str, Figures]
    variant: str = ""


@dataclass(frozen=True)
class Comparison:
    """A reference value, and what the program showed at that moment, if anything."""

    truth: float
    shown: float | None


def pool(
    cases: Mapping[str, Sequence[Case]], score: Callable[[Sequence[Case]], Figures], variant: str = ""
) -> Report:
    """Scores the cases of all records together, and those of each record alone."""
    together = [case for record in cases.values() for case in record]
    return Report(score(together), {name: score(record) for name, record in cases.items()}, variant)


def ratio(part: float, whole: float) -> float | None:
    return part / whole if whole else None


def percent(part: float, whole: float) -> float | None:
    return ratio(100 * part, whole)


def agreement(comparisons: Sequence[Comparison], prefix: str = "") -> Figures:
    """Bias, SD and mean absolute error where a value was shown, and the percentage that had one."""
    errors = [each.shown - each.truth for each in comparisons if each.shown is not None]
    return {
        f"{prefix}bias": ratio(sum(errors), len(errors)),
        f"{prefix}sd": statistics.stdev(errors) if len(errors) > 1 else None,
        f"{prefix}mae": ratio(sum(abs(error) for error in errors), len(errors)),
        f"{prefix}coverage": percent(len(errors), len(comparisons)),
    }


def format_row(title: str, figures: Figures) -> str:
    def text(value: float | int | None) -> str:
        if value is None:
            return "-"
        return str(value) if isinstance(value, int) else f"{value:.2f}"

    return f"{title:<24} " + "  ".join(f"{name} {text(value)}" for name, value in figures.items())
