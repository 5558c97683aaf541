"""Limits in the table of samples: they follow their rows, and repeats are reconciled."""

import numpy as np
import pytest

from warpkrige.core import InputError, Observations, Samples, merge_repeated


@pytest.mark.parametrize("times", [None, 0.0])
@pytest.mark.parametrize(
    ("values", "sides", "merged"),
    [
        ([0.5, 0.8], [-1, 0], (0.65, 0)),
        ([100, 0.8], [-1, 0], (0.8, 0)),
        ([0.1, 1, 0.1], [-1, -1, -1], (0.1, -1)),
        ([2400, 1000], [1, 1], (2400, 1)),
        ([2400, 2000], [1, 0], (2200, 0)),
        ([1, 9], [-1, 1], (5, 0)),
    ],
)
def test_repeats_with_limits_become_one_row(values, sides, merged, times):
    count = len(values) + 1
    coords = [[0, 0]] * len(values) + [[5, 5]]
    when = None if times is None else [times] * count
    found = merge_repeated(Samples(coords, [*values, 7], times=when, censoring=[*sides, -1]))[0]
    assert (found.values.tolist(), found.sides.tolist()) == ([merged[0], 7], [merged[1], -1])


def test_limits_follow_their_rows():
    samples = Samples([[0, 0], [5, 0], [0, 0]], [1, 2, 3], times=[1, 0, 0], censoring=[-1, 0, 1])
    series = Observations.of(samples)
    assert series.censoring.tolist() == [1, 0, -1]
    assert series.take(np.array([1, 2])).censoring.tolist() == [0, -1]
    assert series.samples(np.array([1])).censoring is None
    assert Observations.from_arrays(series.arrays()).censoring.tolist() == [1, 0, -1]


@pytest.mark.parametrize("sides", [[True, False], [2, 0], [0], [np.nan, 0], ["<", ""]])
def test_other_censoring_is_refused(sides):
    with pytest.raises(InputError, match="below it"):
        Samples([[0, 0], [1, 1]], [1, 2], censoring=sides)
