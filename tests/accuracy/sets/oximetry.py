"""The last SpO2 of each short clip against a reference oximeter."""

from pathlib import Path

from figures import Comparison, Report, agreement, pool
from program import Analysis, Program, number, read_truth

# The curve of the sensor that made these clips. It was fitted to them, so the SD says more than the bias.
SENSOR_CURVE = "111.8,-34.5"


def score(folder: Path, program: Program) -> list[Report]:
    truth = read_truth(folder, "spo2")

    def read(analysis: Analysis) -> list[Comparison]:
        vitals = analysis.table("vitals")
        shown = number(vitals[-1], "spo2") if vitals else None
        return [Comparison(float(row["spo2"]), shown) for row in truth[analysis.header.stem]]

    clips = program.analyze(folder, truth, read, lambda header: ("--spo2-curve", SENSOR_CURVE))
    return [pool(clips, agreement)]
