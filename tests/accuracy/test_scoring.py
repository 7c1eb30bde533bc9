"""The scoring rules, on cases small enough to count by eye."""

import struct
import tempfile
import unittest
from pathlib import Path

from accuracy import find_sets
from annotations import Annotation, decode
from figures import Comparison, agreement, format_row, pool
from program import ScoringError
from sets import beats, formats, pressure

NORMAL, VENTRICULAR, PACED, RHYTHM = 1, 5, 12, 28


class AgreementTest(unittest.TestCase):
    def test_dashes_lower_coverage_and_add_no_error(self) -> None:
        figures = agreement([Comparison(10, 13), Comparison(10, 9), Comparison(5, 6), Comparison(10, None)])
        self.assertEqual(figures, {"bias": 1, "sd": 2, "mae": 5 / 3, "coverage": 75})

    def test_pooling_weighs_cases_not_records(self) -> None:
        report = pool({"long": [Comparison(0, 0)] * 3, "short": [Comparison(0, 4)]}, agreement)
        self.assertEqual((report.pooled["mae"], report.each["short"]["mae"]), (1, 4))

    def test_a_figure_without_cases_is_a_dash(self) -> None:
        self.assertIn("mae -  coverage 0.00", format_row("set", agreement([Comparison(1, None)])))


class BeatsTest(unittest.TestCase):
    def test_a_beat_matches_once_and_the_nearer_wins(self) -> None:
        pairs = list(beats.match([1.0, 2.0], [0.9, 1.01, 2.16]))
        self.assertEqual(pairs, [(None, 0), (0, 1), (1, None), (None, 2)])

    def test_learning_and_flutter_do_not_count(self) -> None:
        labels = [(10, NORMAL), (301, NORMAL), (302, RHYTHM), (310, beats.FLUTTER_START)]
        labels += [(320, beats.FLUTTER_END), (330, NORMAL)]
        found = [(20.0, False), (301.1, False), (315.0, True)]
        counts = beats.tally([Annotation(*label) for label in labels], found, [316, 325])
        self.assertEqual(counts, {"matched": 1, "missed": 1, "vfib": 1, "seconds": 20})

    def test_paced_beats_count_neither_way(self) -> None:
        codes = [VENTRICULAR, VENTRICULAR, PACED, NORMAL]
        labels = [Annotation(301 + i, code) for i, code in enumerate(codes)]
        found = [(301.0, True), (302.0, False), (303.0, True), (304.0, True), (305.0, True), (306.0, True)]
        figures = beats.figures([beats.tally(labels, found, [])])
        self.assertEqual((figures["se"], figures["v_se"], figures["v_ppv"]), (100, 50, 25))

    def test_annotations_skip_long_intervals_and_text(self) -> None:
        words = [NORMAL << 10 | 100, 63 << 10 | 3, 0x4128, 0x46, 59 << 10, 1, 64, VENTRICULAR << 10, 0]
        decoded = decode(struct.pack(f"<{len(words)}H", *words), 100)
        self.assertEqual(decoded, [Annotation(1, NORMAL), Annotation(657, VENTRICULAR)])


class PressureTest(unittest.TestCase):
    def test_holding_is_judged_on_the_same_rows(self) -> None:
        dia = Comparison(70, 70)
        shown = [(122.0, 1.0), (114.0, 2.0), (None, None)]
        figures = pressure.figures([pressure.Moment(Comparison(120, sys), dia, sd, 112) for sys, sd in shown])
        self.assertEqual((figures["vs_hold"], figures["in_2sd"]), (0.5, 50))

    def test_a_cuff_reading_counts_from_its_time_on(self) -> None:
        cuff = [{"time_s": "60", "sys": "120"}, {"time_s": "100", "sys": "90"}]
        self.assertEqual([pressure.held_at(cuff, time_s) for time_s in (59, 99, 100)], [None, 120, 90])


class FormatsTest(unittest.TestCase):
    def test_a_wrong_or_absent_channel_fails(self) -> None:
        expected = {"channel": "0", "min": "-1", "max": "2", "mean": "3e-15"}
        self.assertTrue(formats.agrees(expected, [{"min": -1, "max": 2.000004, "mean": 0}]))
        self.assertFalse(formats.agrees(expected, [{"min": -1, "max": 2, "mean": 0.001}]))
        self.assertFalse(formats.agrees(expected, [{"min": None, "max": None, "mean": None}]))
        self.assertFalse(formats.agrees(expected, []))


class FolderTest(unittest.TestCase):
    def test_the_folder_holds_sets_or_is_one(self) -> None:
        with tempfile.TemporaryDirectory() as name:
            data = Path(name)
            (data / "beats").mkdir()
            self.assertEqual(find_sets(data, []), [("beats", data / "beats")])
            self.assertEqual(find_sets(data / "beats", []), [("beats", data / "beats")])
            with self.assertRaisesRegex(ScoringError, "pressure"):
                find_sets(data, ["beats", "pressure"])
