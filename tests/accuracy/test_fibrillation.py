"""How alarms are matched with episodes of fibrillation."""

import math
import unittest

from sets.fibrillation import Span, tally


class FibrillationTest(unittest.TestCase):
    def test_any_arrest_alarm_finds_a_long_episode(self) -> None:
        episodes = [Span("vfib", 10, 15), Span("vfib", 100, 130), Span("vfib", 200, 230)]
        alarms = [Span("vtach", 95, 104), Span("tachycardia", 201, 230), Span("asystole", 220, math.inf)]
        self.assertEqual(+tally(episodes, alarms), {"episodes": 2, "found": 2, "prompt": 1})

    def test_a_vfib_alarm_is_true_near_an_episode_of_any_rhythm(self) -> None:
        alarms = [Span("vfib", start, start + 1) for start in (94, 96, 119, 121)]
        self.assertEqual(tally([Span("vtach", 100, 110)], alarms), {"true": 2, "false": 2})

    def test_an_alarm_that_comes_again_is_a_repeat(self) -> None:
        counts = tally([Span("vfib", 0, 60)], [Span("vfib", 5, 20), Span("vfib", 30, 60)])
        self.assertEqual((counts["named"], counts["repeats"]), (1, 1))
