"""Every fast path against a dense solve, on seeded random problems."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import nnls
from scipy.spatial.distance import cdist
from support import data, oracles
from support.data import both, lattice

from warpkrige.core import (
    Kriging,
    MovingWindow,
    ProductSum,
    Samples,
    Sites,
    SpaceTimeKriging,
    Trend,
)
from warpkrige.core.covariance.space_time import SumMetric
from warpkrige.core.data.prediction import Prediction
from warpkrige.core.fitting.likelihood import Blocks, RestrictedLikelihood
from warpkrige.core.fitting.space_time import blocks as space_time_blocks
from warpkrige.core.fitting.windows import likelihood as windows
from warpkrige.core.fitting.windows.spherical import fit_spherical
from warpkrige.core.kriging import grouped
from warpkrige.core.kriging.far_field import Patch
from warpkrige.core.kriging.search import NeighbourSearch
from warpkrige.core.kriging.system import Table

SEEDS = range(8)


def problem(seed, count):
    random = np.random.default_rng(seed)
    model, errors = data.random_model(random), random.uniform(0, 0.3, count) if seed % 2 else None
    coords = random.uniform(0, 100, (count, 2))
    return random, model, Samples(coords, random.normal(5, 1, count), errors=errors)


@pytest.fixture
def far_field_verdicts(monkeypatch):
    verdicts, confirms = [], Patch.confirms
    monkeypatch.setattr(
        Patch, "confirms", lambda *each: verdicts.append(confirms(*each)) or verdicts[-1]
    )
    return verdicts


@pytest.mark.parametrize("seed", SEEDS)
def test_grouped_targets(seed, monkeypatch):
    served, products = [], grouped._products
    monkeypatch.setattr(
        grouped, "_products", lambda *each: served.append(each[3].size / 2) or products(*each)
    )
    random, model, samples = problem(seed, 200)
    count, degree, low = int(random.integers(14, 45)), seed % 3 // 2, random.uniform(20, 50)
    targets = lattice(48, low, low + random.choice([2, 12, 25]))
    found = both(Kriging(model, Trend(degree), count).fit(samples).predict(Sites(targets)))
    assert sum(served) > len(targets) / 2
    for row in random.integers(len(targets), size=40):
        near = samples.take(np.argsort(cdist(samples.coords, targets[[row]])[:, 0])[:count])
        np.testing.assert_allclose(
            found[:, [row]], oracles.dense(model, near, targets[[row]], degree), 1e-8
        )


@pytest.mark.parametrize("seed", SEEDS)
def test_grouped_targets_each_keep_their_own_neighbours(seed, monkeypatch):
    _, model, samples = problem(seed, 300)
    fitted, sites = (
        Kriging(model, neighbours=12, radius=(None, 12)[seed % 2]).fit(samples),
        Sites(lattice(90)),
    )
    monkeypatch.setattr("warpkrige.core.kriging.nearest.group_size", lambda *_: (4, 16)[seed // 4])
    found = both(fitted.predict(sites))
    monkeypatch.setattr("warpkrige.core.kriging.nearest.group_size", lambda *_: 1)
    np.testing.assert_allclose(found, both(fitted.predict(sites)), 1e-8)


@pytest.mark.parametrize("seed", range(4))
def test_groups_too_wide_for_their_candidates_are_left_over(seed):
    random = np.random.default_rng(seed)
    coords = np.vstack([random.uniform(0, 100, (150, 2)), random.normal(50, 2, (600, 2))])
    targets = lattice(64)
    groups, left_over = grouped.Groups.of(NeighbourSearch.of(coords), targets, 12, 16, np.inf)
    candidates = np.broadcast_to(groups.samples[:, None], groups.chosen.shape)
    nearest = np.argsort(cdist(targets[groups.targets.ravel()], coords))[:, :12]
    assert 0 < len(left_over) < len(targets)
    assert np.array_equal(np.sort(candidates[groups.chosen].reshape(-1, 12)), np.sort(nearest))


@pytest.mark.parametrize("seed", SEEDS)
def test_the_far_field(seed, far_field_verdicts):
    random, model, samples = problem(seed, 700)
    targets = lattice(36, 0, 4) * [1, 0.7] + random.uniform(0, 95, 2)
    samples.coords[0] = targets[333]
    model = data.model("gaussian") if seed == 0 else model
    found = both(Kriging(model, Trend(seed % 3)).fit(samples).predict(Sites(targets)))
    assert far_field_verdicts == [True]
    np.testing.assert_allclose(found, oracles.dense(model, samples, targets, seed % 3), 1e-8, 1e-10)


def test_a_far_field_that_is_off_is_not_used(far_field_verdicts, monkeypatch):
    monkeypatch.setattr("warpkrige.core.kriging.far_field._TRUNCATION", 1e-2)
    samples, targets = problem(0, 700)[2], lattice(36, 30, 70)
    found = both(Kriging(data.model()).fit(samples).predict(Sites(targets)))
    assert not any(far_field_verdicts)
    np.testing.assert_allclose(found, oracles.dense(data.model(), samples, targets), 1e-8)


@pytest.mark.parametrize(("mean", "variance"), [(0, 0), (1e-6, 0), (0, 1e-6)])
def test_the_far_field_needs_both_means_and_variances_to_agree(mean, variance):
    model, coords, targets = data.model(), problem(0, 700)[2].coords, lattice(36, 30, 33)
    patch, ones = Patch.of(model, coords, targets, model.between), np.ones(len(targets))
    found, exact = Prediction(ones + mean, ones + variance), Prediction(ones, ones)
    assert patch.confirms(found, exact.take(patch.checked), 1) == (mean == variance == 0)


def space_time_problem(seed, stations, steps):
    random = np.random.default_rng(seed)
    space, time = (
        data.model(
            str(random.choice(["exponential", "spherical"])), *random.uniform(0.2, 1.5, 2), length
        )
        for length in (random.uniform(20, 90), random.uniform(2, 9))
    )
    slopes = random.uniform(0, 0.02, 2) * (seed % 4 == 1)
    model = ProductSum.from_share(space, time, random.uniform(0.2, 1), tuple(slopes))
    table = np.where(
        random.random((steps, stations)) < 0.1, np.nan, random.normal(3, 1, (steps, stations))
    )
    observations = data.network(table, random.uniform(0, 100, (stations, 2)))
    return random, SumMetric(space, 7.0, space, time) if seed % 4 == 3 else model, observations


def dense_in_time(model, observations, coords, time, degree=0):
    known, times = observations.places[observations.place], observations.times
    among = 20 - model(cdist(known, known), np.abs(times[:, None] - times))
    cross = 20 - model(cdist(known, coords), np.abs(times[:, None] - time))
    bases = oracles.polynomial(known, degree), oracles.polynomial(coords, degree).T
    return np.array(oracles.krige(among, cross, observations.values, 20, *bases))


@pytest.mark.parametrize("seed", SEEDS)
def test_a_whole_network_condensed_to_its_stations(seed):
    random, model, observations = space_time_problem(seed, 15, 12)
    coords = np.vstack([random.uniform(0, 100, (30, 2)), observations.places[:2]])
    times, degree = np.array([0, 4.5, 7, 13.0]), seed // 4
    found = both(
        SpaceTimeKriging(model, degree).fit(observations).at_times(times).predict(Sites(coords))
    )
    for step, time in enumerate(times):
        expected = dense_in_time(model, observations, coords, time, degree)
        np.testing.assert_allclose(found[:, step], expected, 1e-7, 1e-8)


@pytest.mark.parametrize("seed", range(4))
def test_the_period_around_each_time(seed):
    random, model, observations = space_time_problem(seed, 30, 70)
    observations = observations.take(
        (observations.place != 3) | (np.abs(observations.times - 35) > 25)
    )
    fitted, coords = (
        SpaceTimeKriging(model).fit(observations, short_periods=True),
        random.uniform(0, 100, (30, 2)),
    )
    rows, held = fitted.periods.rows_near(33.0), fitted.cross_validate()
    period = observations.take(rows)
    gaps = np.abs(observations.times - 33)
    assert set(np.flatnonzero(gaps <= 2)) < set(rows)
    assert gaps[rows][observations.place[rows] != 3].max() <= 4
    own = observations.times[observations.place == 3]
    assert period.times[period.place == 3].tolist() == [own[own < 33].max(), own[own > 33].min()]
    expected = dense_in_time(model, period, coords, 33)
    mapped = fitted.at_times(np.array([33.0])).predict(Sites(coords))
    np.testing.assert_allclose(both(mapped)[:, 0], expected, 1e-7)
    np.testing.assert_allclose(
        both(fitted.predict(Sites(coords, times=np.full(30, 33.0)))), expected, 1e-7
    )
    row = observations.rows_at(33)[5]
    place, scored = observations.place[row], np.searchsorted(held.rows, [row])
    for found, kept in (
        (held.without_observation, rows != row),
        (held.without_station, observations.place[rows] != place),
    ):
        expected = dense_in_time(model, period.take(kept), observations.places[[place]], 33)
        np.testing.assert_allclose(both(found.take(scored)), expected, 1e-7)


def test_a_period_gives_its_own_time_a_trend_of_its_own():
    random, model, observations = space_time_problem(0, 45, 45)
    fitted, coords = (
        SpaceTimeKriging(model, 1).fit(observations, short_periods=True),
        random.uniform(0, 100, (9, 2)),
    )
    period = observations.take(fitted.periods.rows_near(20.0))
    known, times = period.places[period.place], period.times
    among = 20 - model(cdist(known, known), np.abs(times[:, None] - times))
    cross = 20 - model(cdist(known, coords), np.abs(times[:, None] - 20))
    basis, wanted = oracles.polynomial(known, 1), oracles.polynomial(coords, 1)
    centre = observations.sites().coords.mean(axis=0)
    bases = (
        np.hstack([basis, (known - centre) * (times == 20)[:, None]]),
        np.hstack([wanted, coords - centre]).T,
    )
    found = fitted.at_times(np.array([20.0])).predict(Sites(coords))
    np.testing.assert_allclose(
        both(found)[:, 0], oracles.krige(among, cross, period.values, 20, *bases), 1e-7
    )


@pytest.mark.parametrize("seed", [0, 2])
def test_the_far_field_of_a_large_network(seed, far_field_verdicts):
    random, model, observations = space_time_problem(seed, 380, 3)
    coords = random.uniform(0, 3, (1200, 2)) + random.uniform(0, 95, 2)
    found = (
        SpaceTimeKriging(model)
        .fit(observations)
        .at_times(np.array([1.0, 2.5]))
        .predict(Sites(coords))
    )
    assert far_field_verdicts == [True]
    np.testing.assert_allclose(
        both(found)[:, 1], dense_in_time(model, observations, coords, 2.5), 1e-7
    )


@pytest.mark.parametrize("seed", SEEDS)
def test_a_likelihood_in_blocks_that_condition_on_all_before_them(seed):
    _, model, samples = problem(seed, 50)
    basis = oracles.polynomial(samples.coords, seed % 3)
    table, rows = (
        Table(samples.coords, np.column_stack([samples.values, basis]), samples.errors),
        np.arange(50)[None],
    )
    likelihood = RestrictedLikelihood((Blocks.of(table, rows[:, :20]), Blocks.of(table, rows, 20)))
    among = model.between(samples.coords, samples.coords) + np.diag(
        samples.errors if seed % 2 else [0] * 50
    )
    logs, squares = oracles.restricted_terms(among, samples.values, basis)
    freedom = 50 - basis.shape[1]
    assert likelihood(model)[0] == pytest.approx((logs + squares) / 2, 1e-6)
    best = (logs + freedom * np.log(squares / freedom) + freedom) / 2, squares / freedom
    assert likelihood(model, rescale=True) == pytest.approx(best, 1e-6)


@pytest.mark.parametrize("seed", range(4))
def test_the_space_time_likelihood_from_distinct_lags(seed):
    _, model, observations = space_time_problem(seed, 9, 10)
    known, times = observations.places[observations.place], observations.times
    among = 20 - model(cdist(known, known), np.abs(times[:, None] - times))
    expected = oracles.restricted_terms(among, observations.values, np.ones((len(times), 1)))
    left = space_time_blocks.block_likelihood(observations, model).residuals([model])
    logs, squares = left.logs[0], left.squares[0]
    np.testing.assert_allclose(np.transpose([logs, squares]), [expected] * 3, 1e-5)


@pytest.mark.parametrize("seed", range(4))
def test_window_likelihoods_by_eigenvalues_and_downdates(seed):
    random, _, samples = problem(seed, 18)
    basis, radius, shape = (
        oracles.polynomial(samples.coords, seed % 2),
        60.0,
        ("exponential", "matern")[seed // 2],
    )
    columns = np.column_stack([samples.values, basis])
    found = windows.fit_windows(
        samples.coords[None], columns[None], np.array([radius]), shape, 1.5
    )[0]
    spacing = radius / np.sqrt(18)
    for left_out in (int(random.integers(18)), 18):
        kept, trials = np.arange(18) != left_out, []
        freedom = kept.sum() - basis.shape[1]
        for length in windows._RANGES * radius:
            for share in windows._NUGGET_SHARES:
                sill = (1 - share) / data.model(shape, 0, 1, length)([spacing])[0]
                among = data.model(shape, share, sill, length).among(samples.coords[kept])
                logs, squares = oracles.restricted_terms(among, samples.values[kept], basis[kept])
                weight = np.exp(-logs / 2) * squares ** (-freedom / 2) / (1 + length / radius)
                trials.append([weight, np.log(length), np.log(squares / (freedom - 2)), share])
        weights, *estimates = np.transpose(trials)
        expected = [np.log(spacing), *(estimates @ weights / weights.sum())]
        np.testing.assert_allclose(found[left_out], expected, 1e-6)


@pytest.mark.parametrize("seed", SEEDS)
def test_many_spherical_fits_at_once(seed):
    random = np.random.default_rng(seed)
    lags, filled = np.sort(random.uniform(1, 30, (6, 12))), random.random((6, 12)) < 0.85
    truth = data.model("spherical", random.choice([0, 1]), 4, random.uniform(8, 25))
    semivariances = truth(lags) + random.normal(0, 0.2, lags.shape)
    for h, gamma, kept, *fit in zip(
        lags, semivariances, filled, *fit_spherical(lags, semivariances, filled)
    ):
        h, gamma = h[kept], gamma[kept]
        rises = (data.model("spherical", 0, 1, each)(h) for each in np.geomspace(3, 60, 150))
        best = min(nnls(np.column_stack([h**0, rise]), gamma)[1] for rise in rises)
        assert np.linalg.norm(data.model("spherical", *fit)(h) - gamma) <= 1.002 * best


@pytest.mark.parametrize("seed", range(4))
def test_windows_that_share_a_system(seed):
    samples = replace(data.field(200, seed), errors=problem(seed, 200)[2].errors)
    model, targets = MovingWindow(as_published=True).fit(samples), lattice(14, 40, 46)
    found, windows_ = both(model.predict(Sites(targets))), model.windows(targets)
    assert len(set(windows_.labels)) < len(targets) / 2
    for row in range(0, len(targets), 9):
        near = samples.take(
            np.argsort(cdist(samples.coords, targets[[row]])[:, 0])[: windows_.sites[row]]
        )
        variogram = model.windows(targets[[row]]).variograms.take(0)
        np.testing.assert_allclose(
            found[:, [row]], oracles.dense(variogram, near, targets[[row]]), 1e-7
        )
