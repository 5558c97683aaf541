"""Blocks, measurement error and raster cells, in every spatial method."""

from dataclasses import replace

import numpy as np
import pytest
from support import data, oracles
from support.data import both, lattice

from warpkrige.core import (
    Grid,
    InputError,
    Kriging,
    MovingWindow,
    Samples,
    Sites,
    Transform,
    Warped,
    cross_validate,
    fit_variogram,
    merge_repeated,
    predict_grid,
)
from warpkrige.core.covariance.deformation import Deformation
from warpkrige.core.covariance.spline import ThinPlateSpline
from warpkrige.core.procedure.blocks import TransformedBlocks

METHODS = {
    "all": Kriging(data.model()),
    "nearest": Kriging(data.model(), neighbours=20),
    "window": MovingWindow(25, "exponential"),
    "seamless window": MovingWindow(shape="exponential", anisotropy="never"),
    "haas": MovingWindow(as_published=True),
}


def nodes(centre, side, count):
    return lattice(count, side / count / 2, side - side / count / 2) + centre - side / 2


@pytest.mark.parametrize("seed", range(6))
def test_a_block_is_the_mean_of_its_points(seed):
    random, samples, side = (
        np.random.default_rng(seed),
        data.field(60, seed),
        (4, 25, 100)[seed % 3],
    )
    model, centre = data.random_model(random), np.array([50.0, 50])
    found = Kriging(model, block_size=side).fit(samples).predict(Sites([centre]))
    smooth, inside = replace(model, nugget=0), nodes(centre, side, 120)
    # Each offset between two of the points, as often as it occurs.
    steps = lattice(239, -119, 119)
    within = (
        smooth.between(steps * side / 120, np.zeros((1, 2)))[:, 0]
        @ np.prod(120 - np.abs(steps), 1)
        / 120**4
    )
    cross = smooth.between(samples.coords, inside).mean(axis=1)
    mean, variance = oracles.krige(model.among(samples.coords), cross, samples.values, within)
    assert (found.mean[0], found.variance[0]) == (
        pytest.approx(mean, abs=1e-3),
        pytest.approx(variance, 0.01),
    )


@pytest.mark.parametrize("name", ["window", "seamless window", "haas"])
def test_windows_predict_blocks(name):
    samples, centres = data.field(200), lattice(4, 20, 80)
    points = METHODS[name].fit(samples)
    blocks = replace(METHODS[name], block_size=6).fit(samples).predict(Sites(centres))
    inside = [points.predict(Sites(nodes(centre, 6, 6))) for centre in centres]
    np.testing.assert_allclose(blocks.mean, [each.mean.mean() for each in inside], atol=0.15)
    assert np.all(blocks.variance < [each.variance.mean() for each in inside])


@pytest.mark.parametrize("side", [8, 40])
@pytest.mark.parametrize(
    "transform", [Transform("log"), Transform("sqrt"), Transform("boxcox", 0.3)]
)
def test_transformed_blocks_agree_with_conditional_simulation(transform, side):
    model, plain = data.model(nugget=0.05, sill=0.5), data.field(60)
    samples, inside = (
        replace(plain, values=0.7 * (plain.values - 10) + 4),
        nodes(np.array([47.0, 52]), side, 24),
    )
    found = TransformedBlocks(
        Kriging(model, block_size=side).fit(samples), transform, side
    ).predict(Sites([[47, 52]]))
    mean, variance = transform.moments(found.mean, found.variance)
    # A large constant in the covariance makes the mean unknown, as in ordinary kriging.
    cross = model.between(samples.coords, inside) + 1e3
    weights = np.linalg.solve(model.among(samples.coords) + 1e3, cross)
    draws = data.draw(model.among(inside) + 1e3 - cross.T @ weights, np.random.default_rng(0), 4000)
    means = transform.backward(4 + (weights.T @ (samples.values - 4))[:, None] + draws).mean(axis=0)
    assert mean[0] == pytest.approx(means.mean(), abs=0.1 * means.std())
    assert np.sqrt(variance[0]) == pytest.approx(means.std(), 0.12)


@pytest.mark.parametrize("share", [0.4, 1])
def test_the_share_of_the_nugget_that_is_error_is_filtered(share):
    samples = data.field(50)
    targets = np.vstack([samples.coords[:5], lattice(3)])
    found = Kriging(data.model(), error_share=share).fit(samples).predict(Sites(targets))
    expected = oracles.dense(
        data.model(nugget=0.1 * (1 - share)),
        replace(samples, errors=np.full(50, 0.1 * share)),
        targets,
    )
    np.testing.assert_allclose(both(found), expected)


@pytest.mark.parametrize("name", METHODS)
def test_an_uncertain_point_counts_for_less(name):
    samples = data.field()
    wrong = np.arange(120) == 7
    spoiled = replace(samples, values=samples.values + 3 * wrong)
    trusted, doubted = (
        METHODS[name].fit(replace(spoiled, errors=error * wrong)).predict(samples.sites.take([7]))
        for error in (0, 9)
    )
    assert trusted.mean[0] == pytest.approx(spoiled.values[7])
    assert abs(doubted.mean[0] - samples.values[7]) < 1.5
    assert doubted.variance[0] > 0.05


@pytest.mark.parametrize("neighbours", [0, 15])
def test_validation_predicts_measurements_with_their_errors(neighbours):
    samples = replace(data.field(30), errors=np.linspace(0, 1, 30))
    method = Kriging(data.model(), neighbours=neighbours, block_size=9, error_share=0.5)
    found = both(method.fit(samples).leave_one_out())
    np.testing.assert_allclose(found, both(cross_validate(method, samples, np.arange(30))), 1e-8)
    if not neighbours:
        expected = oracles.dense(data.model(), samples.take(slice(29)), samples.coords[29:])
        np.testing.assert_allclose(found[:, 29], expected[:, 0] + [0, 1])


@pytest.mark.slow
def test_known_errors_stay_out_of_the_fitted_nugget():
    samples, errors = data.field(400), np.random.default_rng(1).uniform(0, 1.2, 400)
    noisy = replace(
        samples, values=samples.values + np.random.default_rng(2).normal(0, errors**0.5)
    )
    assert fit_variogram(noisy).variogram.nugget > 0.5
    assert fit_variogram(replace(noisy, errors=errors)).variogram.nugget < 0.25


def test_repeats_are_weighted_by_their_precision():
    merged = merge_repeated(Samples([[0, 0], [0, 0], [5, 5]], [1, 5, 9], errors=[1, 3, 2]))[0]
    np.testing.assert_allclose([merged.values, merged.errors], [[2, 9], [0.75, 2]])


@pytest.mark.parametrize("name", METHODS)
def test_a_sample_on_a_cell_centre_leaves_no_spike(name):
    samples = data.field(nugget=0.5)
    grid = Grid.covering((0, 0, 100, 100), 10)
    samples.coords[0] = 45, 55
    model = METHODS[name].fit(samples)
    beside = model.predict(Sites([[45 + 1e-4, 55]]))
    found = predict_grid(model, grid)
    assert (found["pred"][4, 4], found["stderr"][4, 4] ** 2) == pytest.approx(
        both(beside)[:, 0], 1e-3
    )
    assert model.predict(samples.sites).mean[0] == pytest.approx(samples.values[0])


def test_bad_errors_are_refused():
    with pytest.raises(InputError, match="between 0 and 1"):
        Kriging(error_share=2).fit(data.field())
    with pytest.raises(InputError, match="error variance"):
        Samples([[0, 0]], [1], errors=[-1])


def test_a_block_in_a_deformed_space_is_the_mean_of_its_points():
    def warp(coords):
        return coords + np.column_stack([coords[:, 0] ** 2 / 100, coords[:, 1] / 2])

    samples, knots, variogram = data.field(80), data.lattice(9), data.model(length=70)
    deformation = Deformation(ThinPlateSpline.through(knots, warp(knots)), variogram, 1.1)
    model = Warped(Kriging(variogram, block_size=12), deformation).fit(samples)
    images = deformation(samples.coords)
    for centre in np.array([[15.0, 30], [50, 50], [85, 60]]):
        nodes = deformation(centre + data.lattice(24, -5.75, 5.75))
        expected = oracles.krige(
            oracles.exponential(images, images, length=70),
            oracles.exponential(images, nodes, length=70).mean(axis=1),
            samples.values,
            oracles.exponential(nodes, nodes, 0, length=70).mean(),
        )
        found = model.predict(Sites([centre]))
        assert found.mean[0] == pytest.approx(expected[0], abs=0.15 * expected[1] ** 0.5)
        assert found.variance[0] == pytest.approx(expected[1], 0.1)
