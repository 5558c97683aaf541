"""Expectation propagation, against sampling, SciPy's integrals and finite differences."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.stats import multivariate_normal
from support import data

from warpkrige.core import Kriging, Progress, Sites, Trend, fit_variogram
from warpkrige.core.fitting.censored import CensoredLikelihood
from warpkrige.core.fitting.likelihood import Blocks
from warpkrige.core.kriging import pseudo_values
from warpkrige.core.kriging.marginal import CensoredNormal
from warpkrige.core.kriging.propagation import Block, Posterior
from warpkrige.core.kriging.system import Table

MODEL = data.model(length=40)


def cut(samples, share=0.5):
    limit = np.quantile(samples.values, share)
    censoring = -1 * (samples.values < limit)
    return replace(samples, values=np.maximum(samples.values, limit), censoring=censoring)


@pytest.mark.parametrize("seed", range(3))
def test_the_posterior_is_that_of_the_draws_that_pass_every_limit(seed):
    random = np.random.default_rng(seed)
    among = MODEL.among(random.uniform(0, 20, (5, 2)))
    limits, sides = random.normal(0, 0.3, 5), np.array([-1, -1, 1, -1, -1])
    found = Posterior.of([Block.of(among, limits, sides)])
    draws = data.draw(among, random, 400_000).T
    passes = np.all(sides * (draws - limits) > 0, axis=1)
    np.testing.assert_allclose(found.filled[0], draws[passes].mean(axis=0), atol=0.03)
    np.testing.assert_allclose(found.variances, draws[passes].var(axis=0), 0.1)
    assert found.log_evidence()[0] == pytest.approx(np.log(passes.mean()), abs=0.05)


def test_the_evidence_is_the_density_of_the_measured_times_the_chance_of_the_limits():
    random = np.random.default_rng(0)
    among, values = MODEL.among(random.uniform(0, 30, (7, 2))), random.normal(size=7)
    weights = np.linalg.solve(among[:4, :4], among[:4, 4:])
    rest = multivariate_normal(values[:4] @ weights, among[4:, 4:] - among[4:, :4] @ weights)
    expected = multivariate_normal(cov=among[:4, :4]).logpdf(values[:4]) + rest.logcdf(values[4:])
    found = Posterior.of([Block.of(among, values, np.array([0, 0, 0, 0, -1, -1, -1]))])
    assert found.log_evidence()[0] - 2 * np.log(2 * np.pi) == pytest.approx(expected, abs=0.01)


def test_a_limit_that_its_neighbours_contradict_stays_finite_and_is_obeyed():
    smooth = data.model("gaussian", 1e-9, 1, 100).among(np.array([[0, 0], [1, 0], [2, 0.0]]))
    found = Posterior.of([Block.of(smooth, np.array([3.0, 0, 3]), np.array([0, -1, 0]))])
    assert np.isfinite(found.pseudo_values()).all() and abs(found.filled[0][1]) < 0.01


@pytest.mark.parametrize("given", [0, 10])
def test_the_slopes_are_those_of_the_loss(given, monkeypatch):
    monkeypatch.setattr("warpkrige.core.kriging.propagation._TOLERANCE", 1e-9)
    samples = cut(data.field(60))
    columns = np.column_stack([samples.values, np.ones(60)])
    table = Table(samples.coords, columns, sides=samples.sides)
    blocks = (Blocks.of(table, np.arange(60).reshape(2, 30), given),)
    likelihood = CensoredLikelihood(blocks, CensoredNormal.of(samples.values, samples.sides))
    loss, other = likelihood(MODEL)[0], MODEL.scaled(1.0001, 0.9997)
    assert likelihood.nearby(other) - loss == pytest.approx(likelihood(other)[0] - loss, rel=0.01)


def test_the_variogram_of_censored_values_is_that_of_the_true_ones():
    ratios = []
    for seed in range(4):
        samples = data.field(150, seed, 30, 0.2)
        true, found = (fit_variogram(each).variogram for each in (samples, cut(samples, 0.6)))
        ratios.append(found([5, 20]) / true([5, 20]))
    np.testing.assert_allclose(np.mean(ratios, axis=0), 1, 0.2)


@pytest.mark.parametrize("settings", [{"neighbours": 0}, {"neighbours": 32}, {}])
def test_blocks_and_neighbourhoods_give_nearly_the_map_of_one_system(settings, monkeypatch):
    samples, sites = cut(data.field(700, 1)), Sites(data.lattice(15, 3, 97))
    whole = pseudo_values.with_pseudo_values(samples, MODEL, Trend(), Progress())
    monkeypatch.setattr(pseudo_values, "_MOST_WHOLE", 100)
    in_blocks = pseudo_values.with_pseudo_values(samples, MODEL, Trend(), Progress())
    exact = Kriging(MODEL, neighbours=0).fit(whole).predict(sites)
    found = Kriging(MODEL, **settings).fit(in_blocks, most_whole=100).predict(sites)
    assert np.sqrt(np.mean((found.mean - exact.mean) ** 2 / exact.variance)) < 0.2
    assert np.quantile(np.abs(np.log(found.variance / exact.variance)), 0.9) < 0.3
    # The draws are as rough as the truth, across the blocks' edges too.
    drawn, true = in_blocks.completed().values, data.field(700, 1).values
    near = Kriging(MODEL).fit(whole).search.nearest(samples.coords, 1, np.arange(700))[1][:, 0]
    assert np.std(drawn - drawn[near]) == pytest.approx(np.std(true - true[near]), rel=0.1)
