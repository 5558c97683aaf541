"""Layers at one position are told from true repeats, without help from the columns' names."""

import numpy as np
import pytest

from warpkrige.core.data.mixtures import MergedRows, rows_to_examine


def survey(rng, places, each):
    """Rows in a random order: their group, number within it, coordinates, and a smooth field."""
    order = rng.permutation(places * each)
    groups, level = np.divmod(order, each)
    coords = rng.uniform(0, 10, (places, 2))[groups]
    return groups, level, coords, np.sin(coords[:, 0] / 2) + np.cos(coords[:, 1] / 3)


def bystanders(rng, groups, values):
    """Columns that differ between any rows, and one that never does."""
    return {
        "row": list(range(len(values))),
        "label": [f"S{row}" for row in range(len(values))],
        "layer_id": [f"L{row}" for row in range(len(values))],
        "chemical_demand": rng.random(len(values)).tolist(),
        "twin": (2 * values + 0.01 * rng.normal(size=len(values))).tolist(),
        "rounded": np.round(3 * values).tolist(),
        "grade": (values > np.median(values)).tolist(),
        "operator": rng.choice(["Ana", "Bo", None], len(values)).tolist(),
        "plot": groups.tolist(),
    }


@pytest.mark.parametrize("each", [2, 3, 6])
def test_the_column_of_layers_is_found_among_ids_and_other_measurements(each):
    for seed in range(10):
        rng = np.random.default_rng(seed)
        groups, level, coords, smooth = survey(rng, 30, each)
        values = smooth + level + 0.2 * rng.normal(size=len(level))
        kept = np.flatnonzero((rng.random(len(level)) < 0.8) | (level == 0))
        columns = {**bystanders(rng, groups, values), "c": level.tolist()}
        columns = {name: [cells[row] for row in kept] for name, cells in columns.items()}
        assert MergedRows(groups, values, coords).take(kept).telling_columns(columns) == ["c"]


@pytest.mark.parametrize("noise", [0.1, 10])
def test_true_repeats_are_blamed_on_no_column(noise):
    alarms = 0
    for seed in range(100):
        rng = np.random.default_rng(seed)
        groups, level, coords, smooth = survey(rng, rng.integers(3, 60), rng.integers(2, 5))
        values = smooth + noise * rng.normal(size=len(level))
        merged = MergedRows(groups, values, coords)
        columns = {**bystanders(rng, groups, values), "replicate": level.tolist()}
        alarms += bool(merged.telling_columns(columns)) or merged.differ_too_much
    # Three tests at 1 in 1,000 each give two alarms in 100 surveys less than once in 25 times.
    assert alarms <= 1


def test_two_substances_with_one_mean_and_different_maps_are_told_apart():
    groups, level, coords, smooth = survey(np.random.default_rng(0), 80, 2)
    values = (smooth - smooth.mean()) * np.where(level, 1, -1)
    assert MergedRows(groups, values, coords).telling_columns({"c": level.tolist()}) == ["c"]


def test_crossed_columns_are_all_named_with_the_strongest_first_and_no_echo():
    rng = np.random.default_rng(0)
    groups, level, coords, smooth = survey(rng, 20, 12)
    depth, metal = np.divmod(level, 3)
    values = smooth + depth + 20 * metal + 0.1 * rng.normal(size=len(level))
    columns = {"unit": metal > 0, "a": depth, "a_end": depth + 1, "b": metal}
    columns = {name: cells.tolist() for name, cells in columns.items()}
    assert MergedRows(groups, values, coords).telling_columns(columns) == ["b", "a"]


def test_a_sampling_depth_is_known_by_its_name_but_a_measured_depth_is_not():
    rng = np.random.default_rng(0)
    groups, level, coords, smooth = survey(rng, 6, 2)
    merged = MergedRows(groups, smooth + rng.normal(size=12), coords)
    screens = [f"{depth:.2f}".replace(".", ",") for depth in 100 * level + rng.uniform(5, 90, 12)]
    snow = (10 * groups + rng.random(12)).tolist()
    assert merged.telling_columns({"snow_depth": snow, "WellDepth": screens}) == ["WellDepth"]


def test_whole_groups_of_a_large_layer_are_examined_and_none_of_exact_copies():
    groups = np.arange(300_000) // 3
    rows = rows_to_examine(groups, np.arange(len(groups), dtype=float))
    assert 1000 < len(rows) < 10_000
    assert set(np.unique(groups[rows], return_counts=True)[1]) == {3}
    assert len(rows_to_examine(groups, groups * 0.1)) == 0


def findings(groups, values, coords, **columns):
    """The layers, the suspects, and whether the rows differ too much."""
    merged = MergedRows(groups, values, coords)
    columns = {name: np.asarray(cells).tolist() for name, cells in columns.items()}
    return merged.telling_columns(columns), merged.suspect_columns(columns), merged.differ_too_much


@pytest.mark.parametrize(("places", "each"), [(40, 3), (6, 6), (20, 12)])
def test_substances_that_are_drawn_unevenly_are_layers(places, each):
    for seed in range(10):
        rng = np.random.default_rng(seed)
        groups, _, coords, smooth = survey(rng, places, each)
        is_zinc = rng.random(len(groups)) < rng.uniform(0.1, 0.9, places)[groups]
        values = (10 + smooth) * np.where(is_zinc, 10, 1) + rng.normal(0, 0.3, len(groups))
        assert findings(groups, values, coords, c=np.where(is_zinc, "Zn", "Pb"))[0] == ["c"]


def test_a_few_nested_wells_are_found_with_or_without_their_column():
    for seed in range(10):
        rng = np.random.default_rng(seed)
        groups, level, coords, smooth = survey(rng, 40, 2)
        values = 20 + smooth + 100 * level + rng.normal(0, 0.3, 80)
        kept = (groups < 5) | (level == 0)
        unit = np.where(level, "deep", "shallow")[kept]
        layers, _, too_much = findings(groups[kept], values[kept], coords[kept], unit=unit)
        assert layers == ["unit"] and too_much


@pytest.mark.parametrize("profile", [lambda d: -d / 10, lambda d: (d - 5) ** 2, np.exp])
def test_depths_that_never_recur_are_suspected_and_row_ids_are_not(profile):
    rng = np.random.default_rng(0)
    groups, _, coords, smooth = survey(rng, 40, 4)
    depth = rng.uniform(0, 10, 160)
    values = smooth + profile(depth) + rng.normal(0, 0.1, 160)
    ids = np.lexsort((depth, groups)).argsort()
    layers, suspects, _ = findings(groups, values, coords, c=depth, fid=ids)
    assert (layers, suspects) == ([], ["c"])


def test_irregular_dates_are_suspected_when_the_value_drifts():
    rng = np.random.default_rng(0)
    groups, _, coords, smooth = survey(rng, 20, 4)
    day = rng.integers(0, 3000, 80)
    dates = np.datetime64("2010-01-01") + day
    assert findings(groups, smooth + day / 1000, coords, c=dates)[:2] == ([], ["c"])


@pytest.mark.parametrize(("noise", "suspects"), [(0.2, []), (5, ["lead"])])
def test_a_correlated_measurement_in_duplicates_is_never_a_layer(noise, suspects):
    for seed in range(10):
        rng = np.random.default_rng(seed)
        groups, _, coords, smooth = survey(rng, 40, 2)
        zinc = smooth + rng.normal(0, noise, 80)
        lead = zinc + rng.normal(0, noise / 3, 80)
        assert findings(groups, zinc, coords, lead=lead, ppb=1000 * zinc) == ([], suspects, False)


@pytest.mark.parametrize(("places", "each"), [(40, 3), (6, 2), (2, 2)])
def test_one_word_of_a_name_does_not_make_a_layer(places, each):
    names = ["species_richness", "top_soil_pH", "chemical_oxygen_demand", "distance_from_road"]
    for seed in range(10):
        rng = np.random.default_rng(seed)
        groups, _, coords, smooth = survey(rng, places, each)
        columns = {name: rng.poisson(8, len(groups)) for name in names}
        values = smooth + rng.normal(0, 0.1, len(groups))
        assert findings(groups, values, coords, **columns) == ([], [], False)


def test_layers_smaller_than_a_regional_trend_differ_more_than_neighbours():
    groups, level, coords, _ = survey(np.random.default_rng(0), 200, 3)
    assert MergedRows(groups, coords[:, 0] + level, coords).differ_too_much


def test_tiny_tables_with_gaps_ties_and_extreme_values_raise_nothing():
    for seed in range(150):
        rng = np.random.default_rng(seed)
        count = rng.integers(2, 12)
        groups = np.unique(rng.integers(0, 4, count), return_inverse=True)[1]
        values = rng.integers(-1, 4, count) * rng.choice([1e-200, 1, 1e200])
        pools = {"depth": [1, 2, None], "layer": ["A", "B", ""], "c": [None], "d": [1.5, None]}
        columns = {name: rng.choice(pool, count) for name, pool in pools.items()}
        with np.errstate(over="raise", invalid="raise", divide="raise"):
            layers, suspects, _ = findings(groups, values, groups[:, None] * 1.0, **columns)
        assert "c" not in layers + suspects
