"""The seamless neighbourhood, sectors, and trends that neighbours cannot determine."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial.distance import cdist
from support import data, oracles
from support.data import both, lattice

from warpkrige.core import (
    InputError,
    Kriging,
    MovingWindow,
    Observations,
    ProductSum,
    Samples,
    Sites,
    SpaceTimeKriging,
    Trend,
)
from warpkrige.core.kriging.partition import Partition
from warpkrige.core.runtime.progress import SILENT

LAYOUTS = ("scattered", "clustered", "tracks", "hole")


def surveyed(layout, seed, count=1500):
    random = np.random.default_rng(seed)
    model, coords = data.random_model(random), data.survey(layout, count, random)
    errors = random.uniform(0, 0.3, count) if seed % 2 else None
    among = model.among(coords) + np.diag(errors if seed % 2 else np.zeros(count))
    return model, Samples(coords, 10 + data.draw(among, random), errors=errors)


def rms(values):
    return np.sqrt(np.mean(np.square(values)))


@pytest.mark.parametrize("seed", range(8))
def test_it_behaves_like_all_the_points(seed):
    (model, samples), degree = surveyed(LAYOUTS[seed // 2], seed), seed % 3 // 2
    fitted = Kriging(model, Trend(degree)).fit(samples)
    across = np.linspace([-10, 20], [110, 75], 500)
    targets = np.vstack([across, lattice(20, -10, 110)])
    found, (mean, variance) = (
        fitted.predict(Sites(targets)),
        oracles.dense(model, samples, targets, degree),
    )
    differences = (found.mean - mean) / np.sqrt(variance)
    assert fitted.is_seamless
    assert rms(differences) < 0.1
    assert np.abs(np.diff(differences[:500])).max() < 0.1
    assert rms(np.sqrt(found.variance / variance) - 1) < 0.015


@pytest.mark.parametrize(("nugget", "error"), [(3, 0), (0.01, 3)])
def test_it_behaves_like_all_the_points_where_noise_must_average_out(nugget, error):
    random, model = np.random.default_rng(0), data.model(nugget=nugget, length=80)
    coords = data.survey("clustered", 1500, random)
    values = data.draw(model.among(coords) + error * np.eye(1500), random)
    samples = Samples(coords, values, errors=np.full(1500, error))
    fitted = Kriging(model).fit(samples)
    found, (mean, variance) = (
        fitted.predict(Sites(lattice(15))),
        oracles.dense(model, samples, lattice(15)),
    )
    assert fitted.system.detail <= 20
    assert rms((found.mean - mean) / np.sqrt(variance)) < 0.03


@pytest.mark.parametrize("seed", range(2))
def test_its_validation_is_that_of_all_the_points(seed):
    model, samples = surveyed(LAYOUTS[seed + 1], seed, 1100)
    found, exact = (
        Kriging(model, Trend(seed), count).fit(samples).leave_one_out() for count in (None, 0)
    )
    assert rms((found.mean - exact.mean) / np.sqrt(exact.variance)) < 0.03
    np.testing.assert_allclose(found.variance, exact.variance, 0.02)


def test_it_honours_the_data_explains_itself_and_settles_to_the_mean():
    model, samples = surveyed("clustered", 0, 1100)
    fitted, site, far = (
        Kriging(model).fit(samples),
        Sites([[31, 62]]),
        np.array([[900.0, 0], [-1e9, 1e9]]),
    )
    np.testing.assert_allclose(
        both(fitted.predict(samples.sites)), [samples.values, 0 * samples.values], atol=1e-8
    )
    explained = fitted.explain(site)
    assert explained.weights @ samples.values[explained.rows] == pytest.approx(
        fitted.predict(site).mean[0]
    )
    np.testing.assert_allclose(
        both(fitted.predict(Sites(far))), oracles.dense(model, samples, far), 0.01
    )


def test_a_place_does_not_depend_on_the_others_asked_for():
    fitted, targets = Kriging(data.model()).fit(surveyed("hole", 0, 1100)[1]), lattice(30)
    np.testing.assert_allclose(
        both(fitted.predict(Sites(targets)))[:, ::77],
        both(fitted.predict(Sites(targets[::77]))),
        1e-9,
    )


def test_boxes_are_blended_widely_across_gaps_but_not_for_a_slanted_field():
    square = np.random.default_rng(0).uniform(-50, 50, (8000, 2))
    slanted = square @ [[0.8, 0.6], [-0.6, 0.8]]
    layouts = {
        "square": square,
        "slanted": slanted,
        "hole": slanted[np.hypot(*slanted.T) > 25],
        "corridor": square @ [[0.8, 0.6], [0, 0.01]],
        "line": square[:, :1] * [1.0, 1.0],
    }
    overlaps = {name: Partition.of(each, 0.1, 0, SILENT).overlap for name, each in layouts.items()}
    assert [name for name in layouts if overlaps[name] > 0.1] == ["hole", "corridor", "line"]


@pytest.mark.parametrize("size", [2, 3])
def test_a_place_is_served_by_every_box_that_reaches_it(size):
    random = np.random.default_rng(size)
    partition = Partition.of(random.normal(size=(2000, size)), 0.1, 0, SILENT)
    places, boxes = random.normal(1, 0.7, (300, size)), np.flatnonzero(partition.child == 0)
    offsets = np.abs(places[:, None] - partition.centre[boxes])
    weights = np.zeros((len(places), len(partition.child)))
    for leaf, rows, weight in zip(*partition.cover(places)):
        weights[rows, leaf] = weight
    assert np.array_equal(weights[:, boxes] > 0, (offsets < partition.reach(boxes)).all(axis=2))
    assert np.allclose(weights.sum(axis=1), 1)


def test_a_rough_covariate_is_followed():
    (model, plain), covariate = (
        surveyed("tracks", 0, 1100),
        np.random.default_rng(1).normal(size=1100),
    )
    samples, sites = (
        Samples(plain.coords, plain.values + 3 * covariate, covariate),
        Sites(lattice(12), np.full(144, 30.0)),
    )
    found, exact = (
        Kriging(model, neighbours=count).fit(samples).predict(sites) for count in (None, 0)
    )
    assert rms((found.mean - exact.mean) / np.sqrt(exact.variance)) < 0.2
    np.testing.assert_allclose(found.variance, exact.variance, 0.15)


@pytest.mark.parametrize(("sensors", "steps", "stride"), [(8, 200, 2), (1250, 3, 0)])
@pytest.mark.slow
def test_in_space_and_time_it_is_nearer_to_all_than_the_nearest_are(sensors, steps, stride):
    random, times = np.random.default_rng(0), np.tile(np.arange(steps, dtype=float), sensors)
    moves = random.normal(0, stride, (sensors, steps, 2)).cumsum(axis=1)
    coords = (random.uniform(0, 100, (sensors, 1, 2)) + moves).reshape(-1, 2)
    model = ProductSum.from_share(data.model(length=50), data.model(length=steps / 3), 0.7)
    among = model.global_sill - model(cdist(coords, coords), np.abs(times - times[:, None]))
    observations = Observations.of(Samples(coords, data.draw(among, random)), times)
    sites = Sites(lattice(12), times=np.full(144, steps // 2))
    exact, *others = (
        SpaceTimeKriging(model, 0, count).fit(observations).predict(sites)
        for count in (0, None, 64)
    )
    seamless, nearest = (rms((each.mean - exact.mean) / np.sqrt(exact.variance)) for each in others)
    assert seamless < min(0.3, nearest)
    assert rms(np.sqrt(others[0].variance / exact.variance) - 1) < 0.05


@pytest.mark.slow
def test_validation_beside_wide_blocks_is_at_points():
    model, samples = surveyed("scattered", 0, 2000)
    points, blocks = (
        Kriging(model, block_size=side).fit(samples).leave_rows_out(np.arange(50))
        for side in (None, 90)
    )
    np.testing.assert_allclose(both(blocks), both(points), 0.02)


@pytest.mark.parametrize("sectors", [4, 8])
def test_each_sector_gives_its_nearest(sectors):
    model, samples = surveyed("tracks", 0, 600)
    targets = np.array([[50.0, 48], [-20, 30], [3, 99]])
    found = both(
        Kriging(model, neighbours=16, sectors=sectors).fit(samples).predict(Sites(targets))
    )
    for index, target in enumerate(targets):
        order = np.argsort(cdist(samples.coords, [target])[:, 0])
        sector = (
            np.degrees(np.arctan2(*(samples.coords[order] - target).T)) % 360 // (360 / sectors)
        )
        rows = np.concatenate([order[sector == each][: 16 // sectors] for each in range(sectors)])
        np.testing.assert_allclose(
            found[:, [index]], oracles.dense(model, samples.take(rows), target[None])
        )


def test_sectors_of_all_the_points_are_refused():
    with pytest.raises(InputError, match="needs a number of nearest"):
        Kriging(data.model(), neighbours=0, sectors=4).fit(data.field())


@pytest.mark.parametrize("degree", [1, 2])
@pytest.mark.parametrize(
    "method",
    [
        Kriging(data.model(), neighbours=16),
        MovingWindow(20, "exponential"),
        MovingWindow(as_published=True),
    ],
)
def test_a_trend_fitted_on_one_survey_line_does_not_explode(method, degree):
    samples = surveyed("tracks", 0, 700)[1]
    model = replace(method, trend=Trend(degree)).fit(samples)
    found = model.predict(Sites(lattice(30)))
    assert np.abs(found.mean - samples.values.mean()).max() < 1.2 * np.ptp(samples.values)
    assert degree == 1 or any("whole map was" in text and n for text, n in found.events.items())
    for row in range(0, 900, 97):
        explained = model.explain(Sites(lattice(30)[[row]]))
        assert explained.weights @ samples.values[explained.rows] == pytest.approx(
            found.mean[row], 1e-5
        )
