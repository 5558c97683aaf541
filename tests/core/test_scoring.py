"""Newton's method on the restricted likelihood, against differences and a general optimiser."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import minimize
from support import data, oracles

from warpkrige.core import (
    Anisotropy,
    Samples,
    SpaceTimeSpec,
    Structure,
    StructureSpec,
    Variogram,
    VariogramSpec,
    fit_space_time,
    fit_variogram,
)
from warpkrige.core.fitting import scoring
from warpkrige.core.fitting.likelihood import Blocks, RestrictedLikelihood
from warpkrige.core.fitting.space_time.blocks import block_likelihood
from warpkrige.core.kriging.system import Table

SHAPES = [("exponential", 1.5), ("spherical", 1.5), ("gaussian", 1.5)]
SHAPES += [("matern", smoothness) for smoothness in (0.5, 0.8, 1.5, 2.5)]


def nested(shape, smoothness):
    def build(point):
        nugget, sill, length, other, ratio = np.exp(point[:5])
        structures = Structure(shape, sill, length, smoothness), Structure("exponential", other, 70)
        return Variogram(nugget, structures, Anisotropy(np.degrees(point[5]), ratio))

    return build, np.append(np.log([0.2, 1.3, 35, 0.4, 0.6]), 0.5)


def scored(likelihood, build, point, rescale):
    nudged = [build(point + step) for step in scoring.NUDGE * np.eye(len(point))]
    return scoring.score(likelihood, build(point), nudged, rescale)


@pytest.mark.parametrize("seed", range(2 * len(SHAPES)))
def test_the_gradient_is_that_of_the_loss(seed):
    (build, point), samples = nested(*SHAPES[seed // 2]), data.field(90, seed)
    columns = np.column_stack([samples.values, oracles.polynomial(samples.coords, seed % 3)])
    table = Table(samples.coords, columns, np.linspace(0, 0.3, 90) if seed % 4 == 1 else None)
    rows, rescale = np.arange(90).reshape(3, 30), seed % 2 == 0
    blocks = Blocks.of(table, rows[:1]), Blocks.of(table, rows[1:], 8 * (seed % 3))
    likelihood = RestrictedLikelihood(blocks, shares_drift=seed % 5 > 0)

    def loss(at):
        return likelihood(build(at), rescale)[0]

    found = scored(likelihood, build, point, rescale)
    slopes = [(loss(point + step) - loss(point - step)) / 2e-5 for step in 1e-5 * np.eye(6)]
    assert (found.loss, found.factor) == pytest.approx(likelihood(build(point), rescale), 1e-7)
    np.testing.assert_allclose(found.gradient, slopes, 1e-3, 1e-3)


@pytest.mark.parametrize("degree", range(3))
def test_the_information_is_the_dense_one_also_in_blocks_that_condition_on_all(degree):
    (build, point), samples = nested("matern", 1.5), data.field(50, degree)
    basis, rows = oracles.polynomial(samples.coords, degree), np.arange(50)[None]
    table = Table(samples.coords, np.column_stack([samples.values, basis]))
    inverse = np.linalg.inv(build(point).among(samples.coords))
    projector = inverse - inverse @ basis @ np.linalg.solve(
        basis.T @ inverse @ basis, basis.T @ inverse
    )
    changes = [
        (build(point + step).among(samples.coords) - build(point - step).among(samples.coords))
        / 2e-5
        for step in 1e-5 * np.eye(6)
    ]
    moved = np.array(changes) @ projector @ samples.values
    whole = scored(RestrictedLikelihood((Blocks.of(table, rows),)), build, point, False)
    np.testing.assert_allclose(whole.information, moved @ projector @ moved.T / 2, 1e-3, 1e-4)
    blocks = Blocks.of(table, rows[:, :20]), Blocks.of(table, rows, 20)
    parted = scored(RestrictedLikelihood(blocks), build, point, False)
    np.testing.assert_allclose(parted.gradient, whole.gradient, 1e-4, 1e-4)
    assert np.linalg.eigvalsh(parted.information).min() > 0


@pytest.mark.parametrize("seed", range(6))
def test_no_general_optimiser_improves_on_the_chosen_variogram(seed):
    random = np.random.default_rng(seed)
    truth = data.model(("exponential", "matern")[seed % 2], (0.01, 0.3, 1)[seed % 3], 1, 40)
    coords = random.uniform(0, 100, (150, 2))
    values = data.draw(truth.among(coords), random)
    found = fit_variogram(Samples(coords, values), VariogramSpec(anisotropy="never")).variogram

    def loss(logs):
        nugget, sill, length = np.exp(logs) * [found.nugget, found.partial_sill, found.range]
        among = data.model(found.structures[0].shape, nugget, sill, length).among(coords)
        return sum(oracles.restricted_terms(among, values, np.ones((150, 1)))) / 2

    assert len(found.structures) == 1
    assert loss(np.zeros(3)) - minimize(loss, np.zeros(3), bounds=[(-1, 1)] * 3).fun < 0.01


@pytest.mark.parametrize("azimuth", [5, 50, 100, 170])
def test_an_anisotropy_is_found_in_any_direction(azimuth):
    random = np.random.default_rng(azimuth)
    coords = random.uniform(0, 100, (250, 2))
    truth = data.model(nugget=0.02, length=60, anisotropy=Anisotropy(azimuth, 0.25))
    found = fit_variogram(Samples(coords, data.draw(truth.among(coords), random))).variogram
    assert abs((found.anisotropy.azimuth - azimuth + 90) % 180 - 90) < 12
    assert 0.12 < found.anisotropy.ratio < 0.45


def test_remembered_scores_change_no_fit_and_serve_no_other_samples():
    samples = data.field()
    others = samples.with_values(np.append(samples.values[:-1], 14))
    cold = []
    for each in (samples, others):
        scoring._scores_of.cache_clear()
        cold.append(fit_variogram(each))
    assert cold[0] != cold[1]
    assert [fit_variogram(each) for each in (samples, others, samples)] == [*cold, cold[0]]


def test_a_search_that_does_not_settle_is_finished_by_its_gradient(monkeypatch):
    samples, spec = data.field(150), VariogramSpec(anisotropy="never")
    usual = fit_variogram(samples, spec).candidates[0].loss
    monkeypatch.setattr(scoring, "_MOST_STEPS", 0)
    assert fit_variogram(samples, spec).candidates[0].loss == pytest.approx(usual, abs=0.02)


@pytest.mark.parametrize("seed", range(3))
def test_series_are_fitted_as_well_by_scoring_as_by_differences(seed):
    places, table = data.station_series(16, 30, seed)
    series = data.network(table, places)
    found = fit_space_time(series)
    spec = SpaceTimeSpec()
    given = {
        name: replace(getattr(spec, name), structure=StructureSpec(marginal.structures[0].shape))
        for name, marginal in (("space", found.space), ("time", found.time))
    }
    slow = fit_space_time(series, replace(spec, **given))
    lags = np.array([10.0, 40, 0, 20]), np.array([0.0, 0, 1, 3])
    likelihood = block_likelihood(series, found)
    assert likelihood(found)[0] < likelihood(slow)[0] + 3
    np.testing.assert_allclose(found(*lags), slow(*lags), 0.1)
