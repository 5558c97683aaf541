"""The fast paths that solve many small systems together, against solving each on its own."""

from dataclasses import replace

import numpy as np
import pytest
from support import data, oracles
from support.data import both, lattice

from warpkrige.core import (
    Anisotropy,
    Deformer,
    Dispersions,
    EachTime,
    InverseDistance,
    Kriging,
    Samples,
    Sites,
    Structure,
    Trend,
    Variogram,
    compare,
)
from warpkrige.core.fitting.windows import likelihood as windows
from warpkrige.core.kriging import box_stack
from warpkrige.core.kriging.by_time import TimeSystems, krige_by_time
from warpkrige.core.procedure.baselines import PooledKriging, WeightsEachTime


def seamless(seed, model=None, count=1100, **settings):
    random = np.random.default_rng(seed)
    model, layout = (
        model or data.random_model(random),
        ("scattered", "clustered", "tracks")[seed % 3],
    )
    coords = data.survey(layout, count, random)
    errors = random.uniform(0, 0.3 * model.sill, count) if seed % 2 else None
    values = data.draw(model.among(coords) / model.sill, random) * model.sill**0.5
    method = Kriging(model, Trend(seed % 3), **settings)
    return method.fit(Samples(coords, values, errors=errors))


def box_by_box(model, sites):
    covariance, targets, basis = model.targets(sites)
    found = model.system.predict_varying(
        lambda at: [covariance] * len(at), targets, basis, lambda *_: 1
    )
    return found.shifted(model.drift.level)


@pytest.mark.parametrize("seed", range(6))
def test_stacks_of_boxes_give_what_each_box_does(seed):
    model, rows = seamless(seed, error_share=0.5 * (seed == 2)), np.arange(0, 1100, 7)
    sites = Sites(np.vstack([lattice(25, -20, 120), model.samples.coords[rows]]))
    np.testing.assert_allclose(
        both(model.predict(sites)), both(box_by_box(model, sites)), 1e-7, 1e-8
    )
    alone = model.system.leave_out_by_box(
        lambda at: [model.variogram] * len(at), rows, lambda *_: 1
    )
    np.testing.assert_allclose(
        both(model.left_out(rows)), both(alone.shifted(model.drift.level)), 1e-7, 1e-8
    )


@pytest.mark.parametrize("shape", ["exponential", "spherical", "gaussian", "matern"])
@pytest.mark.parametrize(
    ("seed", "nugget", "sill", "length"),
    [(0, 0.0102, 1, 300), (1, 0.0102, 1, 5), (2, 0.0102, 1e-30, 40), (4, 0.3, 1e30, 0.01)],
)
def test_single_precision_moves_a_cell_by_a_small_share_of_its_error(
    shape, seed, nugget, sill, length
):
    nugget *= 11 if shape in ("gaussian", "matern") else 1
    variogram = data.model(shape, nugget * sill, sill, length, anisotropy=Anisotropy(20, 0.5))
    model = seamless(seed, variogram)
    cells = Sites(np.vstack([lattice(40, -20, 120), model.samples.coords[:50]]), kind="cell")
    found, exact = model.predict(cells), box_by_box(model, cells)
    assert 0 < np.max(np.abs(found.mean - exact.mean) / np.sqrt(exact.variance)) < 1e-3
    np.testing.assert_allclose(np.sqrt(found.variance), np.sqrt(exact.variance), 1e-4)
    np.testing.assert_array_equal(model.predict_mean(cells).mean, found.mean)


@pytest.mark.parametrize(
    ("variogram", "share"),
    [
        (data.model("gaussian", 0.05), 0),
        (data.model(nugget=0.0), 0),
        (data.model(), 1),
        (
            Variogram(0.3, (Structure("matern", 1, 30, 4),)),
            0,
        ),
    ],
)
def test_cells_stay_in_double_precision_where_rounding_would_show(variogram, share):
    model, cells = seamless(0, variogram, error_share=share), Sites(lattice(12), kind="cell")
    np.testing.assert_allclose(
        both(model.predict(cells)), both(box_by_box(model, cells)), 1e-8, 1e-9
    )


def test_a_cell_does_not_depend_on_its_tile(monkeypatch):
    model, cells = seamless(0, data.model()), Sites(lattice(60), kind="cell")
    whole = both(model.predict(cells))
    monkeypatch.setattr(box_stack, "_ENTRIES", 5000)
    np.testing.assert_allclose(
        both(model.predict(cells.take(np.arange(7, 900)))), whole[:, 7:900], 1e-5, 1e-5
    )


def ragged(seed, stations=18):
    """Series whose times have all, most, a few, one or only equal values."""
    random, (places, table) = np.random.default_rng(seed), data.station_series(stations, 12, seed)
    table[1:][random.random(table[1:].shape) < 0.2] = np.nan
    table[3, 7:], table[4, 3:], table[5], table[6] = np.nan, np.nan, np.nan, 7.0
    table[5, 0] = 1.0
    series = data.network(table, places)
    return replace(series, errors=random.uniform(0, 0.3, len(series))) if seed % 2 else series


def anywhere(seed):
    random = np.random.default_rng(seed)
    return Sites(
        random.uniform(-500, 600, (90, 2)) / random.choice([1, 6], (90, 1)),
        times=np.arange(90) % 14,
    )


@pytest.mark.parametrize("seed", range(4))
def test_times_that_are_solved_together(seed):
    series, model, sites = (
        ragged(seed),
        data.random_model(np.random.default_rng(seed)),
        anywhere(seed),
    )
    among, cross = model.among(series.places), model.between(series.places, sites.coords)
    parts = list(krige_by_time(series, among, cross, sites.times, model.sill))
    assert sum(len(rows) for rows, _ in parts) == np.sum(sites.times < 12)
    for rows, found in parts:
        for row, own in zip(rows, both(found).T):
            then = series.samples(series.rows_at(sites.times[row]))
            np.testing.assert_allclose(
                own, np.ravel(oracles.dense(model, then, sites.coords[[row]])), 1e-8
            )
    systems = TimeSystems.of(series, among, series.steps)
    errors, variances = systems.without_each()
    assert np.isnan(variances[5]).all()
    for step in (0, 3, 8):
        first, *others = series.rows_at(step)
        (mean,), (variance,) = oracles.dense(model, series.samples(others), series.coords[[first]])
        noise = 0 if series.errors is None else series.errors[first]
        found = errors[step, 0, 0], variances[step, 0]
        assert found == pytest.approx((series.values[first] - mean, variance + noise), 1e-8)


@pytest.mark.parametrize("seed", range(4))
def test_the_baselines_give_what_each_time_on_its_own_does(seed):
    series, sites = ragged(seed), anywhere(seed)
    pooled = PooledKriging().fit(series)
    plain = EachTime(InverseDistance(), maps_constants=False).fit(replace(series, errors=None))
    for quick, slow in (
        (pooled, pooled.method.fit(series)),
        (WeightsEachTime().fit(series), plain),
    ):
        assert type(quick) is not type(slow)
        np.testing.assert_allclose(both(quick.predict(sites)), both(slow.predict(sites)), 1e-7)


@pytest.mark.parametrize("seed", range(2))
def test_a_windows_trial_predicts_each_site_from_a_fit_without_it(seed):
    samples, radius, shape = data.field(16, seed), 60.0, ("exponential", "matern")[seed]
    basis, others, trials = (
        oracles.polynomial(samples.coords, seed),
        samples.take(np.arange(1, 16)),
        [],
    )
    columns, freedom = np.column_stack([samples.values, basis]), 15 - basis.shape[1]
    for length in windows._TRIAL_RANGES * radius:
        for share in windows._NUGGET_SHARES:
            model = data.model(
                shape, share, (1 - share) / data.model(shape, 0, 1, length)([15])[0], length
            )
            logs, squares = oracles.restricted_terms(
                model.among(others.coords), others.values, basis[1:]
            )
            (mean,), (variance,) = oracles.dense(model, others, samples.coords[:1], seed)
            weight = np.exp(-logs / 2) * squares ** (-freedom / 2) / (1 + length / radius)
            trials.append([weight, samples.values[0] - mean, variance * squares / (freedom - 2)])
    weights, errors, variances = np.transpose(trials)
    error = np.average(errors, weights=weights)
    found = windows.without_each_site(
        samples.coords[None], columns[None], np.array([radius]), shape, 1.5
    )
    np.testing.assert_allclose(
        found[0, 0], [error, np.average(variances + (errors - error) ** 2, weights=weights)], 1e-6
    )


@pytest.mark.parametrize("bend", [0, 1])
def test_a_smoothing_search_that_stops_early_chooses_as_well_as_the_whole_curve(bend):
    places, table = data.station_series(
        25, 400, bend, lambda xy: xy + bend * xy[:, :1] ** 2 / [40, 1e9]
    )
    dispersions = Dispersions.of(data.network(table, places))
    whole, early = (Deformer().fit(dispersions, whole_curve=each) for each in (True, False))
    errors = {each.smoothing: each.held_out_error for each in whole.trials}
    assert np.isfinite(early.smoothing) == bool(bend)
    assert errors[early.smoothing] <= 1.01 * errors[whole.smoothing]


def test_a_comparison_tells_each_score_as_it_comes():
    told, methods = [], {"weights": InverseDistance(), "kriging": Kriging(data.model())}
    found = compare(data.field(), methods, on_scored=lambda *each: told.append(each))
    assert told == [
        (key, {e.key: e.validation.scores for e in found.ranking}[key]) for key in methods
    ]
