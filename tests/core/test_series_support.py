"""Measurement errors, blocks and weights of space-time kriging, against dense solves."""

import pickle
from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial.distance import cdist
from support import data, oracles
from support.data import both

from warpkrige.core import (
    MarginalSpec,
    Observations,
    ProductSum,
    Progress,
    Samples,
    Sites,
    SpaceTimeKriging,
    SpaceTimeSpec,
    StructureSpec,
)
from warpkrige.core.covariance.space_time import SumMetric
from warpkrige.core.files.snapshot import Snapshot
from warpkrige.core.fitting.space_time.sample import sample_surface
from warpkrige.core.methods.space_time import method as space_time
from warpkrige.core.procedure.blocks import TransformedBlocks
from warpkrige.core.results.held_out import FoldValues
from warpkrige.core.results.response import Response
from warpkrige.core.results.summary import Summary
from warpkrige.core.results.transforms import Transform
from warpkrige.core.runtime.errors import InputError

MODEL = ProductSum(data.model(nugget=0.2, length=70), data.model("exponential", 0.3, 0.8, 6), 1.6)
METRIC = SumMetric(
    data.model(nugget=0.2, length=70), 9, data.model(length=50), data.model(length=4)
)
KINDS = ("whole", "periods", "table", "nearest", "seamless")
SIDE, NEAREST = 14.0, 25
SETTINGS = {
    "plain": (False, {}),
    "errors": (True, {}),
    "share": (False, {"error_share": 0.6}),
    "blocks": (False, {"block_size": SIDE}),
    "everything": (True, {"block_size": SIDE, "error_share": 0.6}),
}


def record(has_errors=False, stations=8, steps=26):
    places, values = data.station_series(stations, steps)
    random = np.random.default_rng(1)
    values[random.random(values.shape) < 0.08] = np.nan
    found = data.network(values, places)
    return replace(found, errors=random.uniform(0, 0.6, len(found))) if has_errors else found


@pytest.fixture
def fit(monkeypatch):
    """Fit with a given kind of neighbourhood, although the record is small."""

    usual = space_time.Seamless.of

    def detailed(*given, **named):
        return replace(usual(*given, **named), detail=1e12)

    def fitted(kind, observed, model=MODEL, degree=0, progress=Progress(), **settings):  # noqa: B008
        monkeypatch.setattr(space_time, "_ALL_OBSERVATIONS_UP_TO", 0)
        if kind == "seamless":
            monkeypatch.setattr(space_time, "_MOST_SHARED_PLACES", 0)
            # With endless detail every observation stands alone, so the result is exact.
            monkeypatch.setattr(space_time.Seamless, "of", detailed)
        if kind == "periods":
            monkeypatch.setattr(space_time.TimeWindows, "of", lambda search: None)
        count = {"whole": 0, "nearest": NEAREST}.get(kind)
        return SpaceTimeKriging(model, degree, count, **settings).fit(observed, progress)

    return fitted


def covariance(lags, delays, error, has_jump=True):
    """Return MODEL's covariance, with `error` off both its nuggets and its global sill."""
    space, time, sill = 1.2 - error, 1.1 - error, 1.6 - error
    in_space = np.where((lags == 0) & has_jump, 0, space - np.exp(-3 * lags / 70))
    in_time = np.where(delays == 0, 0, time - 0.8 * np.exp(-3 * delays / 6))
    return sill - in_space - in_time + (space + time - sill) / (space * time) * in_space * in_time


def dense(known, site, error_share=0.0, block_size=None, degree=0):
    """Krige one site by the bordered system. Blocks are averaged over fine lattices."""
    error, delays = 0.2 * error_share, np.abs(known.times - site.times[0])[:, None]
    among = covariance(
        cdist(known.coords, known.coords), np.abs(known.times[:, None] - known.times), error
    )
    among += np.diag(np.full(len(known), error) + (0 if known.errors is None else known.errors))
    nodes, variance, has_jump = site.coords, 1.6 - error, site.kind in ("point", "sample")
    if block_size and site.kind in ("point", "cell"):
        nodes, has_jump = site.coords + data.lattice(40, -39 / 80, 39 / 80) * block_size, False
        offsets = data.lattice(200, 1 / 400, 399 / 400)
        lags, density = block_size * np.hypot(*offsets.T), np.prod(1 - offsets, axis=1)
        variance = np.average(covariance(lags, np.zeros(1), error, False), weights=density)
    lags = cdist(known.places, nodes)[known.place]
    cross = covariance(lags, delays, error, has_jump).mean(axis=1)
    if site.kind == "sample":
        cross, variance = cross + error * ((lags == 0) & (delays == 0))[:, 0], 1.6
    bases = oracles.polynomial(known.coords, degree), oracles.polynomial(nodes, degree).mean(axis=0)
    return np.array(oracles.krige(among, cross, known.values, variance, *bases))


def used_rows(kind, model, site, allowed=None):
    """Return the rows of a site's neighbourhood, of those that are allowed."""
    observed = model.samples
    rows = np.arange(len(observed)) if allowed is None else np.flatnonzero(allowed)
    if type(model).__name__ == "PeriodModel":
        return np.intersect1d(rows, model.periods.rows_near(site.times[0]))
    if kind == "nearest":
        delays = (observed.times[rows] - site.times[0]) * model.covariance.speed
        lags = np.hypot(cdist(observed.coords[rows], site.coords)[:, 0], delays)
        # Times equally far before and after tie, and the search's own order settles that.
        point = model.covariance.points(site.coords, site.times)
        order = model.nearest.search.nearest(point, len(observed))[1][0]
        chosen = order[np.isin(order, rows)][: model.nearest.count]
        assert lags[np.isin(rows, chosen)].max() <= np.sort(lags)[len(chosen) - 1] + 1e-6
        return np.sort(chosen)
    return rows


def tolerance(settings):
    """The dense solve's lattice in a block has only four digits."""
    return 1e-4 if "block_size" in settings else 1e-7


def some_sites(observed):
    """Return an observed place and time, a station between two times, and a new place."""
    coords = np.vstack([observed.coords[[90, 90]], [[41.0, 57.0]]])
    return Sites(coords, times=observed.times[90] + np.array([0, 0.3, 4]))


@pytest.mark.parametrize("case", SETTINGS)
@pytest.mark.parametrize("kind", KINDS)
def test_predictions_weights_and_files(kind, case, fit, tmp_path):
    has_errors, settings = SETTINGS[case]
    observed = record(has_errors)
    model, close = fit(kind, observed, **settings), {"atol": tolerance(settings), "rtol": 0}
    assert model.variogram == MODEL and model.block_size == settings.get("block_size")
    assert (type(model).__name__ == "TableModel") == (
        kind == "table" and case in ("plain", "blocks")
    )
    Snapshot(model, Response(), Summary()).save(tmp_path / "model.npz")
    loaded, sites = Snapshot.load(tmp_path / "model.npz").model, some_sites(observed)
    np.testing.assert_allclose(both(loaded.predict(sites)), both(model.predict(sites)), atol=1e-12)
    mapper = pickle.loads(pickle.dumps(model.at_times(sites.times)))
    for site_kind in ("point", "cell", "node", "sample"):
        sites = replace(sites, kind=site_kind)
        found = both(model.predict(sites))
        mapped = both(mapper.predict(replace(sites, times=None)))
        np.testing.assert_allclose(mapped.diagonal(0, 1, 2), found, atol=1e-7)
        for row in range(len(sites)):
            site = sites.take([row])
            expected = dense(observed.take(used_rows(kind, model, site)), site, **settings)
            np.testing.assert_allclose(found[:, row], expected, **close)
            why = model.explain(site)
            assert why.weights.sum() == pytest.approx(1, abs=1e-8)
            assert why.weights @ observed.values[why.rows] == pytest.approx(found[0, row], abs=1e-7)


@pytest.mark.parametrize("case", ["errors", "blocks", "everything"])
@pytest.mark.parametrize("kind", KINDS)
def test_held_out_values_are_points_with_their_own_errors(kind, case, fit):
    has_errors, settings = SETTINGS[case]
    observed, row = record(has_errors), 90
    model, site = fit(kind, observed, **settings), observed.as_measured.take([row])
    own = np.array([0, observed.errors[row] if has_errors else 0])
    same = FoldValues(np.zeros(len(observed), int), lambda rows: observed.values[None, rows])
    held, refolded = (model.held_out(site.times, Progress(), each) for each in (None, same))
    others, stations = np.arange(len(observed)) != row, observed.station != observed.station[row]
    fallback = "nearest" if kind == "seamless" else kind
    for found, allowed, used in (
        (held.without_observation, others, kind),
        (refolded.without_observation, others, fallback),
        (held.without_station, stations, fallback),
    ):
        known = observed.take(used_rows(used, model, site, allowed))
        expected = dense(known, site, **settings) + own
        # The seamless neighbourhood does not estimate the mean again without the value.
        close = 0.01 if used == "seamless" else 1e-7
        np.testing.assert_allclose(both(found)[:, held.rows == row][:, 0], expected, atol=close)


def test_blocks_average_a_quadratic_trend(fit):
    observed = record(stations=12, steps=12)
    site = some_sites(observed).take([2])
    found = fit("whole", observed, degree=2, block_size=SIDE).predict(site)
    np.testing.assert_allclose(both(found)[:, 0], dense(observed, site, 0, SIDE, 2), atol=2e-4)


@pytest.mark.parametrize("kind", KINDS)
def test_weights_with_a_slope_that_changes_in_time(kind, fit):
    observed, random = record(stations=24, steps=10), np.random.default_rng(0)
    heights = random.normal(size=24)[observed.place]
    values = observed.values + heights * random.normal(0, 3, 10)[observed.times.astype(int)]
    observed = replace(observed, values=values, covariates=heights[:, None])
    model, site = fit(kind, observed), Sites([[41.0, 57.0]], [[1.5]], [4.0])
    assert kind != "table" or model.window(0).system.shares[1] > 0
    assert kind != "periods" or model.period(4.0)[0].has_own_drift
    why = model.explain(site)
    assert why.weights.sum() == pytest.approx(1)
    assert why.weights @ values[why.rows] == pytest.approx(model.predict(site).mean[0])


def test_the_log_says_why_a_network_is_kriged_by_periods(fit):
    log, observed = data.Recorder(), record()
    fit("table", record(True), progress=log.progress)
    assert "With measurement errors" in log.text and "at the nearest" in log.text
    exact = fit("table", replace(observed, errors=0 * observed.values))
    assert type(exact).__name__ == "TableModel"


@pytest.mark.parametrize("kind", ["whole", "periods"])
def test_filtering_a_metric_model_only_takes_the_noise_off_the_variance(kind, fit):
    observed, sites = record(), Sites([[41.0, 57.0]])
    whole, filtered = (
        both(fit(kind, observed, METRIC, error_share=share).at_times(np.ones(1)).predict(sites))
        for share in (0, 0.5)
    )
    np.testing.assert_allclose((whole - filtered).ravel(), [0, 0.1], atol=1e-8)


@pytest.mark.parametrize("share", [0.05, 1.0])
def test_any_product_sum_can_be_filtered(share):
    model = ProductSum.from_share(data.model(nugget=1, sill=0), data.model(nugget=2), share)
    observed = record()
    found = SpaceTimeKriging(model, error_share=1).fit(observed).predict(some_sites(observed))
    assert np.isfinite(both(found)).all() and found.variance[0] > 0


@pytest.mark.parametrize(
    "model",
    [
        METRIC,
        replace(MODEL, time_slope=0.1),
        SpaceTimeSpec(family="metric"),
        SpaceTimeSpec(MarginalSpec(slope=None)),
    ],
)
def test_blocks_are_refused_without_a_plain_product_sum(model):
    with pytest.raises(InputError, match="block kriging, and a metric model, or one with slopes"):
        SpaceTimeKriging(model, block_size=5).fit(record())


def test_blocks_are_refused_on_the_globe():
    samples = Samples(np.eye(3), [1, 2, 3], times=[0, 1, 2])
    with pytest.raises(InputError, match="block kriging, and data too wide for a plane"):
        SpaceTimeKriging(MODEL, block_size=5).fit(samples)


@pytest.mark.parametrize("kind", KINDS)
def test_a_given_model_serves_constant_values_and_a_single_time(kind, fit):
    observed = record()
    sites, once = some_sites(observed), record(stations=40, steps=1)
    found = fit(kind, observed.with_values(np.full(len(observed), 3.0))).predict(sites)
    np.testing.assert_allclose(found.mean, 3)
    np.testing.assert_allclose(found.variance, fit(kind, observed).predict(sites).variance)
    model, site = fit(kind, once), Sites([[41.0, 57.0]], times=[0.0])
    expected = dense(once.take(used_rows(kind, model, site)), site)
    np.testing.assert_allclose(both(model.predict(site))[:, 0], expected, atol=1e-7)


def test_constant_values_are_refused_only_if_something_is_to_be_fitted():
    constant = record().with_values(np.ones(len(record())))
    marginal = MarginalSpec(StructureSpec("exponential", 1, 9), 0.1)
    assert SpaceTimeKriging(SpaceTimeSpec(marginal, marginal, 1.5)).fit(constant).variogram
    for spec in (SpaceTimeSpec(), SpaceTimeSpec(marginal, marginal)):
        with pytest.raises(InputError, match="The field is constant"):
            SpaceTimeKriging(spec).fit(constant)


def test_transformed_blocks_are_the_means_of_their_points():
    observed, times = record(), np.array([3.0, 7.5])
    model, log = SpaceTimeKriging(MODEL, block_size=SIDE).fit(observed), Transform("log")
    blocks, places = TransformedBlocks(model, log, SIDE), Sites([[41.0, 57.0], [80, 20], [5, 5]])
    mapped = blocks.at_times(times).predict(places)
    for step, time in enumerate(times):
        found = blocks.predict(replace(places, times=np.full(3, time)))
        np.testing.assert_allclose(both(mapped)[:, step], both(found), 1e-7)
        nodes = places.coords[0] + data.lattice(20, -19 / 40, 19 / 40) * SIDE
        points = model.predict(Sites(nodes, times=np.full(400, time), kind="node"))
        means, variances = log.estimate(points)
        assert log.estimate(found)[0][0] == pytest.approx(means.mean(), 0.005)
        assert log.estimate(found)[1][0] < variances.mean()
    measured = replace(places, kind="sample")
    np.testing.assert_array_equal(
        *(both(each.at_times(times).predict(measured)) for each in (blocks, model))
    )


@pytest.mark.parametrize("width", [None, 1.5])
def test_the_sample_surface_knows_each_pairs_errors(width):
    observed = record(True)
    observed = observed.with_values(2 * observed.values)
    surface = sample_surface(observed, time_lags=3, time_width=width)
    first, second = np.nonzero(
        (observed.place[:, None] == observed.place)
        & (observed.times[:, None] + 1 == observed.times)
    )
    error = np.mean(observed.errors[first] + observed.errors[second]) / 2
    assert surface.errors[1, 0] == pytest.approx(error)
    left = surface.without_errors().semivariances[1, 0]
    assert left == pytest.approx(surface.semivariances[1, 0] - error)


def noisy_network(seed, stations=24, steps=30, hidden=30):
    """Return a record in which every third station is five times as noisy, and a hidden truth."""
    random, true = np.random.default_rng(seed), replace(MODEL, global_sill=1.5)
    true = true.without_noise(0.15)
    places, times = random.uniform(0, 100, (stations + hidden, 2)), np.arange(float(steps))
    (k1, k2, k3), in_space = true.coefficients, np.linalg.cholesky(true.space.among(places))
    in_time = np.linalg.cholesky(true.time.covariance(np.abs(times[:, None] - times)))
    field = k1**0.5 * in_time @ random.normal(size=(steps, len(places))) @ in_space.T
    field += k2**0.5 * in_space @ random.normal(size=len(places))
    field += k3**0.5 * in_time @ random.normal(size=(steps, 1))
    deviations = np.tile(np.where(np.arange(stations) % 3, 0.25, 1.25), steps)
    values = field[:, :stations].ravel() + random.normal(0, deviations)
    coords, when = np.tile(places[:stations], (steps, 1)), times.repeat(stations)
    samples = Samples(coords, values, errors=deviations**2, times=when)
    return Observations.of(samples), Sites(places), field


def test_known_errors_improve_the_map_and_its_intervals_hold():
    observed, places, truth = noisy_network(0)
    marginal = MarginalSpec(StructureSpec("exponential"))
    method = SpaceTimeKriging(SpaceTimeSpec(marginal, marginal))
    aware, blind = (method.fit(each) for each in (observed, replace(observed, errors=None)))
    found, ignoring = (each.at_times(observed.steps).predict(places) for each in (aware, blind))
    assert np.mean((found.mean - truth) ** 2) < 0.85 * np.mean((ignoring.mean - truth) ** 2)
    assert 0.9 < np.mean((found.mean - truth) ** 2 < 1.96**2 * found.variance) < 0.985
    shortest = [each.variogram.time([1])[0] for each in (aware, blind)]
    assert shortest[0] == pytest.approx(0.465, 0.35) and shortest[1] > 0.9
