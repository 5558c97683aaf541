"""A quick part of `benchmarks/run truths`. With so few truths, the bounds are wider than its."""

import pytest
from known_truths import INTERVALS, RAIN, Tally, tally_of


@pytest.mark.parametrize(
    ("name", "seeds"),
    [
        ("lognormal, σ 1, 15 points", 12),
        ("lognormal, σ 3", 6),
        ("70% zeros", 6),
        ("half below one limit", 6),
        ("a narrow plume, limits at both ends", 4),
        (RAIN, 1),
    ],
)
@pytest.mark.slow
def test_intervals_and_chances_hold_against_the_truth(name, seeds):
    tally = Tally()
    for seed in range(seeds):
        tally.add(tally_of(name, seed))
    assert min(tally.coverage(column) for column in INTERVALS) > 0.78
    assert tally.coverage("point") > 0.89 and tally.chance_gap() < 0.12
    assert 0.75 < tally.mean_ratio() < 1.3
