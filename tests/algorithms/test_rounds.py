"""Series whose places are visited one after another, or for one substance after another."""

from datetime import datetime, timedelta

import numpy as np
import pytest
from support import data
from support.layers import GIVEN, ORIGIN, TEMPORARY, Log, Raster, points, run

MODEL = {**GIVEN, "TIME_SHAPE": 2, "TIME_NUGGET": 0.1, "TIME_PARTIAL_SILL": 1, "TIME_RANGE": 3}
DAYS = np.array([0, 95, 170, 300, 340])


def mapped(hours, log=None, levels=0, **columns):
    """The bands' names, for a (rounds, places) table of the hours at which samples were taken."""
    places, start = data.field(hours.shape[1]), datetime(2021, 1, 1, 8)
    times = [(start + timedelta(hours=each)).isoformat() for each in hours.ravel().tolist()]
    values = np.random.default_rng(0).normal(size=hours.size) + levels
    made = points(np.tile(ORIGIN + places.coords, (len(hours), 1)), z=values, t=times, **columns)
    job = {"INPUT": made, "FIELD": "z", "TIME_FIELD": "t", **MODEL, "GLOBAL_SILL": 1.5}
    return Raster(
        run("productsumkriging", log, **job, CELL_SIZE=50, OUTPUT=TEMPORARY)["OUTPUT"]
    ).names


@pytest.mark.parametrize(
    ("visits", "middle"),
    [(np.arange(9) / 5, "01T08:48"), (np.arange(9) // 3 * 24 + np.arange(9) % 3, "02T09:00")],
)
def test_a_round_over_hours_or_days_is_one_band(visits, middle):
    log = Log()
    names = mapped(24 * DAYS[:, None] + visits, log)
    assert len(names) == 5 and names[0].startswith(f"2021-01-{middle}")
    assert "in 5 rounds" in log.text


def test_bursts_that_revisit_the_places_are_no_rounds():
    hours = (24 * DAYS[:, None] + np.arange(3)).ravel()
    assert len(mapped(np.tile(hours[:, None], 9))) == 15


@pytest.mark.parametrize(("difference", "warns"), [(20, True), (0, False)])
def test_substances_that_are_sampled_on_different_days_are_named(difference, warns):
    days, log = (DAYS[:, None] + [0, 1]).ravel(), Log()
    is_second = np.repeat(np.arange(10) % 2, 9)
    analyte = np.array(["nitrate", "chloride"])[is_second]
    mapped(np.tile(24 * days[:, None], 9), log, difference * is_second, analyte=analyte)
    assert ("'analyte' (chloride, nitrate)" in " ".join(log.warnings)) == warns
