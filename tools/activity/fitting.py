"""Fits one logistic classifier, and picks its threshold from the ROC curve of subjects left out."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from clips import Array, Clip, Described, TrainingError
from lessons import Lesson

FOLDS = 5
NEWTON_STEPS = 50
# A fall clip has other impacts too, and a convulsion has lulls; each refit keeps what looks most like the label.
REFITS = 3
# The probabilities that a threshold is picked from.
THRESHOLDS = 1 / (1 + np.exp(-np.linspace(-8, 8, 321)))
# Thresholds whose cost is within this of the least are as good, and the middle one is taken.
SAME_COST = 0.003


@dataclass(frozen=True)
class Case:
    clip: Clip
    positive: bool
    rows: Array


@dataclass(frozen=True)
class Logistic:
    bias: float
    weights: Array

    def probability(self, rows: Array) -> Array:
        return np.asarray((1 + np.tanh((self.bias + rows @ self.weights) / 2)) / 2)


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
    return [Case(clip, each.positive, each.rows.columns(lesson.features)) for clip, each in taught if each]


def regress(cases: Sequence[Case], freedom: float) -> Logistic:
    """Ridge logistic regression by Newton's method. Each clip weighs the same, however long it is."""
    rows = np.vstack([case.rows for case in cases])
    counts = np.array([len(case.rows) for case in cases])
    labels = np.repeat([float(case.positive) for case in cases], counts)
    shares = np.repeat(1 / counts, counts)
    centre, scale = rows.mean(axis=0), rows.std(axis=0) + 1e-9
    design = np.column_stack([np.ones(len(rows)), (rows - centre) / scale])
    penalty = np.diag([1e-6] + [1 / freedom] * len(centre))
    terms = np.zeros(design.shape[1])
    for _ in range(NEWTON_STEPS):
        fitted = Logistic(0, terms).probability(design)
        curvature = (design.T * (shares * fitted * (1 - fitted))) @ design + penalty
        step = np.linalg.solve(curvature, design.T @ (shares * (labels - fitted)) - penalty @ terms)
        terms += step
        if np.abs(step).max() < 1e-6:
            break
    weights = terms[1:] / scale
    return Logistic(float(terms[0] - weights @ centre), weights)


def fit(lesson: Lesson, cases: Sequence[Case]) -> Logistic:
    cases = [case for case in cases if len(case.rows)]
    if len({case.positive for case in cases}) < 2:
        raise TrainingError(f"{lesson.site} {lesson.state}: too few subjects with and without it")
    logistic = regress(cases, lesson.freedom)
    for _ in range(REFITS if lesson.alarms else 0):
        likeliest = [Case(case.clip, case.positive, case.rows[[logistic.probability(case.rows).argmax()]])
                     for case in cases]
        logistic = regress(likeliest + [case for case in cases if not case.positive], lesson.freedom)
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
