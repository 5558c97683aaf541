"""Realisations and area means against the dense conditional distribution."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.stats import kurtosis
from shapely.geometry import MultiPolygon, Point, Polygon, box
from support import data

from warpkrige.core import (
    Anisotropy,
    Calibrated,
    Cokriging,
    Coregionalisation,
    InputError,
    Kriging,
    MovingWindow,
    ProductSum,
    Realisations,
    Samples,
    Sites,
    SpaceTimeKriging,
    Structure,
    Summary,
    Transform,
    Trend,
)
from warpkrige.core.areas.means import SpatialMeans
from warpkrige.core.areas.nodes import Area, square_metres
from warpkrige.core.areas.outline import Outline
from warpkrige.core.areas.series import SeriesMeans
from warpkrige.core.data.declustering import declustering_weights
from warpkrige.core.data.rings import parts_of, rings_of
from warpkrige.core.results.normal_scores import NormalScores
from warpkrige.core.runtime.compat import covers
from warpkrige.core.runtime.progress import SILENT
from warpkrige.core.simulation.realisations import Unconditional
from warpkrige.core.simulation.spatial_errors import SpatialErrors

MODELS = {
    "exponential": data.model(nugget=0),
    "long": data.model(nugget=0.001, length=2000),
    "spherical": data.model("spherical", 0.3, anisotropy=Anisotropy(60, 0.3)),
    "gaussian": data.model("gaussian", 1e-6, length=45),
    "nested": replace(
        data.model(), structures=(Structure("matern", 1, 20), Structure("spherical", 2, 90))
    ),
}
SAMPLES = data.field(40)


def conditional(among, cross, own, values, basis, wanted):
    """The mean and covariance of universal kriging."""
    size = basis.shape[1]
    system = np.block([[among, basis], [basis.T, np.zeros((size, size))]])
    right = np.vstack([cross, wanted.T])
    solved = np.linalg.solve(system, right)
    return solved[: len(values)].T @ values, own - right.T @ solved


def dense(model, samples, targets, jump=True):
    between = model.between if jump else lambda a, b: model.continuous_covariance(model.lags(a, b))
    ones = np.ones((len(samples), 1)), np.ones((len(targets), 1))
    parts = model.among(samples.coords), between(samples.coords, targets), between(targets, targets)
    return conditional(*parts, samples.values, *ones)


def assert_drawn_from(values, mean, covariance):
    deviations, tolerance = np.sqrt(covariance.diagonal()), 4.8 / values.shape[1] ** 0.5
    assert np.abs((values.mean(axis=1) - mean) / deviations).max() < tolerance
    errors = (np.cov(values) - covariance) / np.outer(deviations, deviations)
    assert np.abs(errors).max() < 1.5 * tolerance


@pytest.mark.parametrize("model", MODELS.values(), ids=MODELS)
def test_realisations_follow_the_conditional_distribution_and_honour_the_data(model):
    targets = np.vstack([data.lattice(4, -30, 110), data.lattice(3, 50, 53)])
    draws = Realisations.of(Kriging(model).fit(SAMPLES), 4000, seed=1)
    values = draws.at(Sites(targets))
    assert_drawn_from(values, *dense(model, SAMPLES, targets))
    assert np.abs(kurtosis(values, axis=1)).max() < 0.4
    at_samples = draws.at(Sites(SAMPLES.coords * (1 + 1e-15), kind="cell"))
    assert np.abs(at_samples - SAMPLES.values[:, None]).max() < 1e-4


@pytest.mark.parametrize("dimensions", [2, 3])
def test_unconditional_fields_have_the_covariance(dimensions):
    model, places = (
        MODELS["nested"],
        6e6 + np.random.default_rng(0).uniform(0, 60, (15, dimensions)),
    )
    values = Unconditional.of(model, lambda sites: np.full(len(sites), 5), 4000, 0).at(
        Sites(places)
    )
    assert_drawn_from(values, 5, model.among(places))


def test_measurement_error_is_left_out():
    noisy, model = replace(SAMPLES, errors=np.linspace(0, 1, 40)), MODELS["spherical"]
    fitted = Kriging(model, Trend(1), error_share=0.6).fit(noisy)
    sites = Sites(np.vstack([SAMPLES.coords[::8], data.lattice(3)]))
    values, expected = Realisations.of(fitted, 4000).at(sites), fitted.predict(sites)
    np.testing.assert_allclose(values.var(axis=1), expected.variance, 0.1)


def test_a_realisation_depends_on_the_seed_and_not_on_what_else_is_asked():
    fitted, sites = Kriging(MODELS["spherical"]).fit(SAMPLES), Sites(data.lattice(20))
    whole = Realisations.of(fitted, 60, 3).at(sites)
    some = Realisations.of(fitted, 7, 3).at(sites.take(slice(5, None, 9)))
    np.testing.assert_allclose(some, whole[5::9, :7], atol=1e-5)
    assert np.abs(Realisations.of(fitted, 60, 4).at(sites) - whole).mean() > 0.3
    with pytest.raises(InputError, match="all the points"):
        Realisations.of(Kriging(MODELS["long"], neighbours=5).fit(SAMPLES), 2)


def test_the_seamless_neighbourhood_gives_nearly_the_same_realisations():
    samples, model = data.field(1200), data.model(length=40)
    sites = Sites(np.vstack([data.lattice(25), samples.coords[:20]]))
    exact, seamless = (
        Realisations.of(Kriging(model, Trend(1), count).fit(samples), 20).at(sites)
        for count in (0, None)
    )
    assert np.sqrt(np.mean((exact - seamless) ** 2)) < 0.1 * exact.std(axis=1).mean()
    np.testing.assert_allclose(seamless[-20:, 0], samples.values[:20], atol=1e-4)


def test_windows_and_calibration_set_each_places_distribution():
    model = Calibrated(MovingWindow()).fit(data.field(150))
    sites = Sites(data.lattice(4))
    values, expected = Realisations.of(model, 3000).at(sites), model.predict(sites)
    np.testing.assert_allclose(values.var(axis=1), expected.variance, 0.12)
    np.testing.assert_allclose(values.mean(axis=1), expected.mean, atol=0.08)


def test_realisations_of_cokriging():
    sills = np.array([[[1, 1.6], [1.6, 4]], [[0.5, -0.2], [-0.2, 1]]])
    units = Structure("spherical", 1, 60), Structure("exponential", 1, 15)
    given = Coregionalisation(np.array([[0.2, 0.25], [0.25, 0.5]]), sills, units)
    other = Samples(np.vstack([SAMPLES.coords[:20], data.lattice(6)]), np.arange(56.0) % 5)
    model = Cokriging((other,), given).fit(SAMPLES)
    sites = Sites(np.vstack([data.lattice(3), data.lattice(3, 10, 90)]))
    values, expected = Realisations.of(model, 4000).at(sites), model.predict(sites)
    np.testing.assert_allclose(values.var(axis=1), expected.variance, 0.1)
    np.testing.assert_allclose(values.mean(axis=1), expected.mean, atol=0.08)


def test_normal_scores_keep_ties_and_give_back_the_histogram():
    values = np.maximum(SAMPLES.values - np.median(SAMPLES.values), 0) ** 2
    scores = NormalScores.of(replace(SAMPLES, values=values))
    np.testing.assert_allclose(scores.backward(scores.forward(values)), values, atol=1e-12)
    drawn = scores.backward(np.random.default_rng(0).normal(size=20_000))
    zeros = declustering_weights(SAMPLES.coords) @ (values == 0)
    assert (drawn.min(), np.mean(drawn == 0)) == (0, pytest.approx(zeros, abs=0.03))


SHAPES = {
    "holed": box(10, 10, 70, 60).difference(Point(40, 35).buffer(15)),
    "parts": MultiPolygon([box(0, 0, 9, 9), Polygon([(80, 70), (99, 75), (85, 99)])]),
    "sliver": Polygon([(0, 0), (90, 0), (90, 80), (89.99, 80), (89.99, 0.02), (0, 0.02)]),
    "beyond": box(150, 0, 190, 40),
}


def area_of(shape, count=200):
    pieces = Outline.of(list(map(rings_of, parts_of(shape)))).pieces(count, 6000)
    size, arms = pieces.areas.sum(), None if pieces.fill_their_cells else pieces.arms
    return Area(Sites(pieces.centroids, kind="node"), pieces.areas / size, pieces.cell, size, arms)


@pytest.mark.parametrize("shape", SHAPES.values(), ids=SHAPES)
def test_nodes_have_the_area_and_the_centroid(shape):
    area = area_of(shape)
    assert area.size == pytest.approx(shape.area)
    np.testing.assert_allclose(
        area.weights @ area.sites.coords, shape.centroid.coords[0], atol=0.01
    )
    assert 100 < len(area.weights) < 500


def test_areas_are_those_on_the_ground():
    degree = square_metres(np.array([[10.0, 0], [10, 60]]), "EPSG:4326")
    np.testing.assert_allclose(degree, [111_319.5 * 110_574.3, 55_800.0 * 111_412.3], 1e-5)
    assert square_metres(np.array([[0, 8.4e6]]), "EPSG:3857") == pytest.approx(0.2508, 1e-3)
    assert square_metres(np.array([[5e5, 5e6]]), "EPSG:32632") == 1


@pytest.mark.parametrize("name", ["exponential", "spherical", "nested"])
def test_area_means_equal_those_of_a_fine_lattice(name):
    model, shapes = MODELS[name], [SHAPES[key] for key in ("holed", "parts", "beyond")]
    fitted = Kriging(model).fit(SAMPLES)
    means = SpatialMeans.of(fitted, Summary(), 2000, 0)
    found = means.over(list(map(area_of, shapes)))
    drawn = replace(means, factored=None, draws=SpatialErrors.of(means.errors, 2000, 0, SILENT, 25))
    simulated = drawn.over(list(map(area_of, shapes)))
    for index, shape in enumerate(shapes):
        step = 1 if shape.area > 1000 else 0.5
        cells = data.lattice(round(200 / step), step / 2, 200 - step / 2)
        mean, covariance = dense(model, SAMPLES, cells[covers(shape, cells)], jump=False)
        deviation = covariance.mean() ** 0.5
        assert found["pred"][index] == pytest.approx(mean.mean(), abs=0.04 * deviation)
        assert found["stderr"][index] == pytest.approx(deviation, 0.02)
        assert simulated["stderr"][index] == pytest.approx(deviation, 0.07)


@pytest.mark.slow
def test_intervals_of_skewed_means_and_of_shares_hold():
    model, cells = data.model(nugget=0.0, sill=0.8), data.lattice(30, 21, 79)
    places = np.vstack([SAMPLES.coords, cells])
    truths = data.draw(model.among(places), np.random.default_rng(0), 200).T
    summary, area, held = Summary(Transform("log"), threshold=1.5), area_of(box(20, 20, 80, 80)), []
    for seed, truth in enumerate(truths):
        fitted = Kriging(model).fit(replace(SAMPLES, values=truth[:40]))
        found, values = SpatialMeans.of(fitted, summary, 200, seed).over([area]), np.exp(truth[40:])
        share = np.mean(values > 1.5)
        held.append(
            [
                found["lower"] <= values.mean() <= found["upper"],
                found["share_lower"] <= share <= found["share_upper"],
            ]
        )
    np.testing.assert_allclose(np.mean(held, axis=0).ravel(), 0.95, atol=0.035)


def test_intervals_of_shares_hold_where_the_map_is_surer_than_the_lattice_is_fine():
    def surface(xy):
        return np.sin(xy[:, 0] / 12) * np.cos(xy[:, 1] / 15)

    coords, corners = data.lattice(15, 0, 100), np.random.default_rng(0).uniform(0, 60, (60, 2))
    fitted = Kriging(data.model("gaussian", 1e-6, 1, 60)).fit(Samples(coords, surface(coords)))
    areas = [area_of(box(*each, *each + 40), 120) for each in corners]
    found = SpatialMeans.of(fitted, Summary(threshold=0.3), 100, 0).over(areas)
    fine = data.lattice(200, 0.1, 39.9)
    truths = np.array([np.mean(surface(each + fine) > 0.3) for each in corners])
    assert np.mean((found["share_lower"] <= truths) & (truths <= found["share_upper"])) > 0.88
    assert 0.6 < np.std(found["share"] - truths) / found["share_stderr"].mean() < 1.3


def test_means_over_areas_and_periods_equal_a_dense_solve():
    places, table = data.station_series(9, 6)
    given = ProductSum(data.model(length=80), data.model(nugget=0.2, sill=2, length=5), 2.6)
    observed, times = data.network(table, places), np.arange(6.0)
    model, area = SpaceTimeKriging(given).fit(observed), area_of(box(20, 20, 60, 60), 100)
    means = SeriesMeans.of(model, Summary(), 100, 0)
    by_time = means.over([area], times)
    whole = means.by_period(by_time, times, times * 0)
    cells = data.lattice(16, 21.25, 58.75)
    here = np.column_stack([observed.samples().coords, observed.times])
    there = np.column_stack([np.tile(cells, (6, 1)), times.repeat(len(cells))])

    def between(first, second, least=0.0):
        lags = np.linalg.norm(first[:, None, :2] - second[:, :2], axis=2)
        return 2.6 - given(np.maximum(lags, least), np.abs(first[:, 2:] - second[:, 2]))

    parts = between(here, here), between(here, there), between(there, there, 0.5)
    mean, covariance = conditional(
        *parts, observed.values, np.ones((54, 1)), np.ones((len(there), 1))
    )
    assert by_time["pred"][:, 0] == pytest.approx(mean.reshape(6, -1).mean(axis=1), abs=0.005)
    assert by_time["stderr"][0, 0] == pytest.approx(covariance[:256, :256].mean() ** 0.5, 0.02)
    assert whole["stderr"].item() == pytest.approx(covariance.mean() ** 0.5, 0.02)
    assert whole["upper"] - whole["pred"] == pytest.approx(1.96 * whole["stderr"], 1e-3)
