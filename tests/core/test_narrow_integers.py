"""NumPy 1.x on Windows has 32-bit integers by default, in which products of indices overflow."""

from dataclasses import replace

import numpy as np
import pytest
from support import data

from warpkrige.core import Observations, Samples
from warpkrige.core.data.cleaning import position_labels
from warpkrige.core.kriging.grouped import Groups
from warpkrige.core.kriging.search import NeighbourSearch
from warpkrige.core.methods.deformation.dispersions import alternate_runs
from warpkrige.core.methods.space_time.periods import PeriodSearch


@pytest.fixture
def narrow(monkeypatch):
    """Call it to make NumPy's constructors give 32 bits wherever the width is left to them."""

    def narrowed(make):
        def call(*arguments, **named):
            made = make(*arguments, **named)
            is_stated = any(each is np.int64 for each in (*arguments, *named.values()))
            return made.astype(np.int32) if made.dtype == np.int64 and not is_stated else made

        return call

    def apply():
        for name in ("arange", "zeros", "empty", "full", "indices"):
            monkeypatch.setattr(np, name, narrowed(getattr(np, name)))

    return apply


def test_every_cell_of_a_large_tile_is_in_a_group_or_left_over(narrow):
    search = NeighbourSearch.of(data.field(150).coords)
    # The number of cells, squared, exceeds 2**31.
    cells = np.indices((250, 250)).reshape(2, -1).T / 2.5
    narrow()
    groups, left_over = Groups.of(search, cells, 12, 16, np.inf)
    assert len(np.union1d(groups.targets, left_over)) == len(cells)


def test_no_station_drops_out_of_the_periods_of_a_large_network(narrow):
    narrow()
    count, steps = 30_000, 4
    coords = np.tile(np.random.default_rng(0).uniform(0, 1000, (count, 2)), (steps, 1))
    series = Observations.of(Samples(coords, coords[:, 0]), np.repeat(np.arange(steps), count))
    # A file that was saved on Windows has such places, on any system.
    search = PeriodSearch.of(replace(series, place=series.place.astype(np.int32)))
    rows = search.rows_near(1.0)
    for time in (0, 2):
        assert len(np.intersect1d(rows, series.rows_at(time))) == count


def test_the_last_station_of_a_large_network_has_its_gap_bridged(narrow):
    narrow()
    count = 30_000
    coords = np.column_stack([np.arange(count), np.zeros(count)])
    place = np.concatenate([np.tile(np.arange(count - 1), 3), [count - 1]])
    times = np.append(np.repeat([0, 1, 2], count - 1), 3)
    series = Observations.of(Samples(coords[place], place), times)
    assert PeriodSearch.of(series).ends_of_gaps(0, 2, 3).tolist() == [3]


def test_the_numbers_of_positions_can_be_multiplied(narrow):
    narrow()
    labels = position_labels(np.array([[0.0, 0], [1, 0], [2, 0]]))
    assert (labels * 2**30).tolist() == [0, 2**30, 2**31]


def test_a_long_record_is_halved_into_alternate_times(narrow):
    narrow()
    assert alternate_runs(70_000, 70_000).tolist() == [True, False] * 35_000
