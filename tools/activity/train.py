#!/usr/bin/env python3
"""Trains the activity classifiers on labelled recordings, and writes their coefficient file."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

from clips import Clip, TrainingError, analyze, describe, read_clip
from fitting import THRESHOLDS, Case, Classifier, cases_of, folds_of, train
from lessons import LESSONS
from variants import variants_of

ROOT = Path(__file__).resolve().parents[2]
sys.path.append(str(ROOT / "tests/accuracy"))

from figures import format_row  # noqa: E402
from program import Analysis, Row, ScoringError, read_truth  # noqa: E402
from sets import motion  # noqa: E402


def write_model(classifiers: Sequence[Classifier], path: Path) -> None:
    lines = ["pulseward-activity-model 1", "# Written by tools/activity/train.py; see docs/motion.md."]
    for each in classifiers:
        lines += ["", f"[{each.lesson.site} {each.lesson.state}]", f"threshold {THRESHOLDS[each.point]:.4g}",
                  f"bias {each.logistic.bias:.5g}"]
        names, ranges = list(each.lesson.features), each.logistic.ranges
        terms = zip(ranges.features, each.logistic.weights, ranges.starts, ranges.ends)
        lines += [f"{names[index]} {weight:.5g} {low:g} {high:g}"
                  for index, weight, low, high in terms if weight]
    path.write_text("\n".join([*lines, "", "end", ""]), encoding="utf-8")


def write_curves(classifiers: Sequence[Classifier], path: Path) -> None:
    lines = ["site,state,threshold,true_positive,false_positive,chosen"]
    for each in classifiers:
        for point, threshold in enumerate(THRESHOLDS):
            lines.append(f"{each.lesson.site},{each.lesson.state},{threshold:.4g},"
                         f"{each.roc.true_positive[point]:.4f},{each.roc.false_positive[point]:.4f},"
                         f"{int(point == each.point)}")
    path.write_text("\n".join([*lines, ""]), encoding="utf-8")


def cross_validate(arguments: argparse.Namespace, truth: dict[str, list[Row]], clips: Sequence[Clip],
                   cases: Sequence[Sequence[Case]]) -> None:
    """Scores the whole program on each fold, with weights and thresholds that never saw its subjects."""
    verdicts: list[motion.Verdict] = []
    wrong = ["record,figure"]
    for number, fold in enumerate(folds_of(clip.subject for clip in clips), 1):
        model = arguments.out / f"fold{number}.txt"
        write_model([train(lesson, [case for case in taught if case.clip.subject not in fold])
                     for lesson, taught in zip(LESSONS, cases)], model)
        names = sorted({clip.name for clip in clips if clip.subject in fold})
        headers = [arguments.data / f"{name}.hea" for name in names]
        for output, header in zip(analyze(arguments.program, headers, "--activity-model", model), headers):
            for row in truth[header.stem]:
                judged = motion.judge(row, Analysis(header, output))
                verdicts += judged
                wrong += [f"{header.stem},{figure}" for figure, right in judged if not right]
    (arguments.out / "wrong.csv").write_text("\n".join([*wrong, ""]), encoding="utf-8")
    print(format_row("cross-validated", motion.shares_right(verdicts)))


def run(arguments: argparse.Namespace) -> None:
    truth = read_truth(arguments.data, *motion.COLUMNS)
    arguments.out.mkdir(parents=True, exist_ok=True)
    clips = [read_clip(arguments.program, arguments.data, row) for rows in truth.values() for row in rows]
    described = describe(arguments.program, [*clips, *variants_of(clips)])
    cases = [cases_of(lesson, described) for lesson in LESSONS]
    classifiers = [train(lesson, taught) for lesson, taught in zip(LESSONS, cases)]
    write_model(classifiers, arguments.out / "activity_model.txt")
    write_curves(classifiers, arguments.out / "roc.csv")
    for each in classifiers:
        print(format_row(f"{each.lesson.site} {each.lesson.state}", {
            "threshold": THRESHOLDS[each.point],
            "sensitivity": 100 * each.roc.true_positive[each.point],
            "specificity": 100 - 100 * each.roc.false_positive[each.point],
        }), flush=True)
    cross_validate(arguments, truth, clips, cases)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", metavar="FOLDER", type=Path, help="WFDB records and their truth.csv")
    parser.add_argument("--out", metavar="DIR", type=Path, required=True, help="the folder for the results")
    parser.add_argument("--program", type=Path, default=ROOT / "build/release/bin/pulseward",
                        help="the pulseward to run")
    arguments = parser.parse_args()
    arguments.program = arguments.program.resolve()
    try:
        run(arguments)
    except (TrainingError, ScoringError, OSError, ValueError) as error:
        print(f"train: {error}", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
