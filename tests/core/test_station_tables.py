"""Networks too large for one dense system, against that system."""

import numpy as np
import pytest
from scipy.spatial.distance import cdist
from support import data, oracles
from support.data import both

from warpkrige.core import Observations, ProductSum, Progress, Samples, Sites, SpaceTimeKriging
from warpkrige.core.covariance.space_time import SumMetric
from warpkrige.core.methods.space_time.by_table import TableModel
from warpkrige.core.results.held_out import FoldValues


def random_product_sum(random):
    shapes = random.choice(["exponential", "spherical", "matern"], 2).tolist()
    space = data.model(shapes[0], random.uniform(0.02, 0.5), 1, random.uniform(30, 200))
    time = data.model(
        shapes[1], random.uniform(0.02, 0.5), random.uniform(0.5, 2), random.uniform(3, 40)
    )
    return ProductSum.from_share(space, time, random.uniform(0.2, 1))


def drawn(model, stations, steps, random, gaps=()):
    """A record that follows the model, with single gaps and the long ones given."""
    places, times = random.uniform(0, 100, (stations, 2)), np.arange(steps, dtype=float)
    (k1, k2, k3), in_space = model.coefficients, np.linalg.cholesky(model.space.among(places))
    in_time = np.linalg.cholesky(model.time.covariance(np.abs(times[:, None] - times)))
    values = k1**0.5 * in_time @ random.normal(size=(steps, stations)) @ in_space.T
    values += k2**0.5 * in_space @ random.normal(size=stations)
    values += k3**0.5 * in_time @ random.normal(size=(steps, 1))
    values[random.random(values.shape) < 0.08] = np.nan
    for station, first, last in gaps:
        values[first:last, station] = np.nan
    return places, data.network(values, places)


@pytest.mark.parametrize("seed", range(6))
def test_a_whole_table_is_the_dense_system(seed):
    random = np.random.default_rng(seed)
    model = random_product_sum(random)
    places, record = drawn(model, 12, 150, random, [(3, 20, 70)])
    if seed % 2:
        samples = Samples(record.sites().coords, record.values, random.normal(size=len(record)))
        record = Observations.of(samples, record.times)
    table, dense = (SpaceTimeKriging(model, 0, count).fit(record) for count in (None, 0))
    assert isinstance(table, TableModel)
    coords = np.vstack([places[[3, 3, 5]], random.uniform(0, 100, (4, 2))])
    sites = Sites(
        coords, random.normal(size=(7, seed % 2)), np.array([45, 21, 9.5, 3, 7.3, 160, -2])
    )
    np.testing.assert_allclose(both(table.predict(sites)), both(dense.predict(sites)), 1e-7, 1e-8)
    mapped = (both(each.at_times(sites.times).predict(sites)) for each in (table, dense))
    np.testing.assert_allclose(*mapped, 1e-7, 1e-8)
    tables = random.normal(size=(3, len(record)))
    values = FoldValues(np.arange(len(record)) % 3, lambda rows: tables[:, rows])
    first, second = (each.held_out(record.steps, Progress(), values) for each in (table, dense))
    for kind in ("without_station", "without_observation"):
        np.testing.assert_allclose(
            *(both(getattr(each, kind)) for each in (first, second)), 1e-6, 1e-7
        )
    kept = np.arange(len(record)) != 100
    alone = SpaceTimeKriging(model, 0, 0).fit(record.with_values(tables[1]).take(kept))
    assert first.without_observation.mean[100] == pytest.approx(
        alone.predict(record.sites([100])).mean[0]
    )


def test_a_slope_that_changes_from_time_to_time_is_a_term_of_the_covariance():
    random = np.random.default_rng(0)
    model = ProductSum.from_share(data.model(length=60), data.model(length=3), 0.7)
    places, record = drawn(model, 20, 90, random)
    heights = random.normal(size=20)[np.argmin(cdist(record.places, places), axis=1)][record.place]
    values = record.values + heights * random.normal(0, 3, 90)[record.times.astype(int)]
    record = Observations.of(Samples(record.sites().coords, values, heights), record.times)
    fitted, site = (
        SpaceTimeKriging(model).fit(record),
        Sites([[40.0, 60]], [[1.5]], np.array([30.0])),
    )
    system, known = fitted.window(0).system, record.sites()
    basis = [fitted.drift.basis(each) for each in (known, site)]
    slopes = [(each @ system.terms)[:, 1] for each in basis]
    assert system.shares[1] * slopes[0].var() * model.time.sill == pytest.approx(
        9 * heights.var(), 0.4
    )

    def covariance(other, slope):
        delays = np.abs(known.times[:, None] - other.times)
        varying = system.shares[1] * np.outer(slopes[0], slope) * model.time.covariance(delays)
        return model.global_sill - model(cdist(known.coords, other.coords), delays) + varying

    variance = model.global_sill + system.shares[1] * model.time.sill * slopes[1] ** 2
    cross = covariance(site, slopes[1])
    expected = oracles.krige(
        covariance(known, slopes[0]), cross, record.values, variance, basis[0], basis[1].T
    )
    np.testing.assert_allclose(both(fitted.predict(site)), expected, 1e-7)
    np.testing.assert_allclose(
        both(fitted.at_times(site.times).predict(site))[:, 0], expected, 1e-7
    )


def in_long_gaps(model, fitted_as, seed):
    """The largest excess of the standard error, and the RMS difference in standard errors."""
    random = np.random.default_rng(seed)
    places, record = drawn(model, 8, 480, random, [(0, 60, 400), (1, 200, 260), (2, 0, 300)])
    times = np.arange(62.0, 400, 12)
    coords = np.vstack([places[:3], [[50, 50]]]).repeat(len(times), axis=0)
    sites, log = Sites(coords, times=np.tile(times, 4)), data.Recorder()
    found, dense = (
        SpaceTimeKriging(fitted_as, 0, n).fit(record, log.progress).predict(sites)
        for n in (None, 0)
    )
    assert "ends of long gaps" in log.text
    found, dense = (each.take(dense.variance > 1e-6) for each in (found, dense))
    ratios = np.sqrt(found.variance / dense.variance)
    assert ratios.min() > 1 - 1e-8
    return ratios.max() - 1, np.sqrt(np.mean((found.mean - dense.mean) ** 2 / dense.variance))


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(4))
def test_windows_of_a_long_record_stay_near_the_dense_system(seed):
    model = random_product_sum(np.random.default_rng(seed))
    excess, difference = in_long_gaps(model, model, seed)
    assert excess < 0.02 and difference < 0.1


@pytest.mark.slow
def test_periods_bridge_long_gaps_for_any_family():
    model = ProductSum.from_share(data.model(length=80), data.model(nugget=0.5, length=9), 0.4)
    other = SumMetric(
        data.model(nugget=0.3, length=80), 9, data.model(length=80), data.model(length=9)
    )
    excess, difference = in_long_gaps(model, other, 0)
    assert excess < 0.08 and difference < 0.1
