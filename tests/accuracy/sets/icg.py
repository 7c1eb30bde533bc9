"""The R wave's time plus the pre-ejection period, against annotated B points, in ms."""

from bisect import bisect_right
from pathlib import Path

from figures import Comparison, Report, agreement, pool
from program import Analysis, Program, number, read_truth

# A B point belongs to the last beat before it, if that is no further away than this.
LONGEST_PEP_MS = 300


def score(folder: Path, program: Program) -> list[Report]:
    truth = read_truth(folder, "b_point_s")

    def read(analysis: Analysis) -> list[Comparison]:
        beats = analysis.table("beats")
        times = [1000 * float(beat["time_s"]) for beat in beats]

        def compare(b_point: float) -> Comparison:
            index = bisect_right(times, b_point) - 1
            if index < 0 or b_point - times[index] > LONGEST_PEP_MS:
                return Comparison(b_point, None)
            return Comparison(b_point - times[index], number(beats[index], "pep_ms"))

        return [compare(1000 * float(row["b_point_s"])) for row in truth[analysis.header.stem]]

    return [pool(program.analyze(folder, truth, read), agreement)]
