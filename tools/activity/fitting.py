"""Fits one logistic classifier, and picks its threshold from the ROC curve of subjects left out."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from clips import Array, Clip, Described, TrainingError
from lessons import Lesson

FOLDS = 5
NEWTON_STEPS = 50
# A fall clip has other impacts too, and a convulsion has lulls; a refit keeps the likeliest row of each.
REFITS = 2
# The share of examples beyond each end of a feature's span.
OUTLYING = 0.02
# The probabilities that a threshold is picked from.
THRESHOLDS = 1 / (1 + np.exp(-np.linspace(-8, 8, 321)))
# Thresholds whose cost is within this of the least are as good, and the middle one is taken.
SAME_COST = 0.003


@dataclass(frozen=True)
class Case:
    clip: Clip
    positive: bool
    rows: Array


def sigmoid(z: Array) -> Array:
    return np.asarray((1 + np.tanh(z / 2)) / 2)


@dataclass(frozen=True)
class Ranges:
    """For each term: the index of its feature, and the range that this is held within."""

    features: NDArray[np.int64]
    starts: Array
    ends: Array

    def hold(self, rows: Array) -> Array:
        return np.asarray(rows[:, self.features].clip(self.starts, self.ends))


@dataclass(frozen=True)
class Logistic:
    bias: float
    weights: Array
    ranges: Ranges

    def probability(self, rows: Array) -> Array:
        return sigmoid(self.bias + self.ranges.hold(rows) @ self.weights)


@dataclass(frozen=True)
class Roc:
    """The shares of positives and of negatives that are accepted at each of THRESHOLDS."""

    true_positive: Array
    false_positive: Array


@dataclass(frozen=True)
class Classifier:
    lesson: Lesson
    logistic: Logistic
    roc: Roc
    # The index of its threshold.
    point: int


def folds_of(subjects: Iterable[str]) -> list[set[str]]:
    """Dealt out in order of name, so that each fold has some of each source."""
    names = sorted(set(subjects))
    return [set(names[fold::FOLDS]) for fold in range(FOLDS)]


def cases_of(lesson: Lesson, described: Sequence[Described]) -> list[Case]:
    taught = ((seen.clip, lesson.examples(seen)) for seen in described if seen.site == lesson.site)
    names = list(lesson.features)
    return [Case(clip, each.positive, each.rows.columns(names)) for clip, each in taught if each]


def ranges_of(lesson: Lesson, cases: Sequence[Case]) -> Ranges:
    """Cuts each feature's span in two, at the positives' quartile that is nearer the negatives."""
    positives, negatives = (np.vstack([case.rows for case in cases if case.positive == label])
                            for label in (True, False))
    low, high = (np.quantile(positives, share, axis=0) for share in (OUTLYING, 1 - OUTLYING))
    low = np.minimum(low, np.quantile(negatives, OUTLYING, axis=0))
    high = np.maximum(high, np.quantile(negatives, 1 - OUTLYING, axis=0))
    first, middle, third = np.quantile(positives, (0.25, 0.5, 0.75), axis=0)
    cut = np.where(middle > np.median(negatives, axis=0), first, third)
    features = np.tile(np.arange(len(lesson.features)), 2)
    starts, ends = np.concatenate([low, cut]).round(3), np.concatenate([cut, high]).round(3)
    kept = [index for index in np.argsort(features, kind="stable") if starts[index] < ends[index]]
    return Ranges(features[kept], starts[kept], ends[kept])


def newton(design: Array, labels: Array, shares: Array, penalty: Array) -> Array:
    terms = np.zeros(design.shape[1])
    for _ in range(NEWTON_STEPS):
        fitted = sigmoid(design @ terms)
        curvature = (design.T * (shares * fitted * (1 - fitted))) @ design + np.diag(penalty)
        step = np.linalg.solve(curvature, design.T @ (shares * (labels - fitted)) - penalty * terms)
        terms += step
        if np.abs(step).max() < 1e-2:
            break
    return terms


def regress(lesson: Lesson, cases: Sequence[Case], ranges: Ranges) -> Logistic:
    """Ridge regression, in which each clip weighs the same. Terms of a forbidden sign are dropped."""
    rows = np.vstack([case.rows for case in cases])
    counts = np.array([len(case.rows) for case in cases])
    labels = np.repeat([float(case.positive) for case in cases], counts)
    held = ranges.hold(rows)
    centre, scale = held.mean(axis=0), rows.std(axis=0)[ranges.features] + 1e-9
    design = np.column_stack([np.ones(len(rows)), (held - centre) / scale])
    penalty = np.array([1e-6] + [1 / lesson.freedom] * len(centre))
    signs = np.append(0, np.array(list(lesson.features.values()))[ranges.features])
    free = np.ones(len(signs), dtype=bool)
    while True:
        terms = np.zeros(len(signs))
        terms[free] = newton(design[:, free], labels, np.repeat(1 / counts, counts), penalty[free])
        if (terms * signs >= 0).all():
            weights = terms[1:] / scale
            return Logistic(float(terms[0] - weights @ centre), weights, ranges)
        free &= terms * signs >= 0


def fit(lesson: Lesson, cases: Sequence[Case]) -> Logistic:
    cases = [case for case in cases if len(case.rows)]
    if len({case.positive for case in cases}) < 2:
        raise TrainingError(f"{lesson.site} {lesson.state}: too few subjects with and without it")
    logistic = regress(lesson, cases, ranges_of(lesson, cases))
    for _ in range(REFITS if lesson.alarms else 0):
        likeliest = [replace(case, rows=case.rows[[logistic.probability(case.rows).argmax()]])
                     for case in cases]
        logistic = regress(lesson, likeliest + [case for case in cases if not case.positive], logistic.ranges)
    return logistic


def roc_of(lesson: Lesson, cases: Sequence[Case]) -> Roc:
    accepted: dict[bool, list[Array]] = {True: [], False: []}
    for fold in folds_of(case.clip.subject for case in cases):
        logistic = fit(lesson, [case for case in cases if case.clip.subject not in fold])
        for case in cases:
            if case.clip.subject in fold and (lesson.alarms or len(case.rows)):
                passes = logistic.probability(case.rows)[:, np.newaxis] >= THRESHOLDS
                accepted[case.positive].append(passes.any(axis=0) if lesson.alarms else passes.mean(axis=0))
    return Roc(np.mean(accepted[True], axis=0), np.mean(accepted[False], axis=0))


def train(lesson: Lesson, cases: Sequence[Case]) -> Classifier:
    roc = roc_of(lesson, cases)
    cost = lesson.miss_cost * (1 - roc.true_positive) + roc.false_positive
    best = np.flatnonzero(cost <= cost.min() + SAME_COST)
    return Classifier(lesson, fit(lesson, cases), roc, int(best[len(best) // 2]))
