from dataclasses import replace

import numpy as np
import pytest
from scipy.interpolate import Rbf
from scipy.spatial import procrustes
from support import data

from warpkrige.core import (
    DeformationKriging,
    Deformer,
    Dispersions,
    Frame,
    InputError,
    Observations,
    PreparationSpec,
    Samples,
    Sites,
    score,
)
from warpkrige.core.covariance.spline import ThinPlateSpline, lattice
from warpkrige.core.methods.deformation.alignment import pinned
from warpkrige.core.methods.deformation.fit import station_pairs
from warpkrige.core.methods.deformation.least_squares import DispersionFit
from warpkrige.core.methods.deformation.pictures import folded_areas
from warpkrige.core.methods.deformation.smoothers import KernelSmoother, Warps
from warpkrige.core.runtime.arrays import random_labels


def warp(coords):
    x, y = coords.T
    return np.column_stack([x + 0.012 * x**2, y + 18 * np.sin(x / 35)])


def dispersions(stations=40, steps=1500, **more):
    places, values = data.station_series(stations, steps, memory=0, **more)
    return Dispersions.of(data.network(values, places))


@pytest.fixture(scope="module")
def colorado():
    rows = data.sample("colorado_precip")
    lon_lat = data.xy(rows, "lon", "lat")
    samples = Samples(Frame.for_points(lon_lat, "EPSG:4326").project(lon_lat), rows["precip"])
    observations, spec = (
        Observations.of(samples, rows["date"].astype("datetime64[M]").astype(float)),
        PreparationSpec(period=12),
    )
    return (
        observations,
        spec,
        Deformer().fit(Dispersions.of(spec.fit(observations).remove(observations))),
    )


@pytest.mark.slow
def test_colorado_dispersions(colorado):
    fit = colorado[2]
    assert 0.75 < fit.error_ratio < 0.9
    assert fit.model.folded_share() == 0
    assert fit.trials[0].folded_share > 0


@pytest.mark.slow
def test_colorado_kriging(colorado):
    observations, spec, fit = colorado
    held = DeformationKriging(preparation=spec).cross_validate(
        observations, fit.smoothing, random_labels(99, 10), np.arange(len(observations))
    )
    deformed, plain = (score(observations.values, each) for each in held)
    assert deformed.rmse <= 1.01 * plain.rmse
    assert 0.93 <= deformed.coverage <= 0.97


@pytest.mark.parametrize("smoother", ["spline", "kernel"])
@pytest.mark.slow
def test_a_known_warp_is_recovered(smoother):
    observed = dispersions(warp=warp)
    found = Deformer(smoother).fit(observed).model(observed.coords)
    assert (
        procrustes(warp(observed.coords), found)[2]
        < 0.05 * procrustes(warp(observed.coords), observed.coords)[2]
    )


@pytest.mark.parametrize(("seed", "steps"), [(0, 1500), (1, 1500), (2, 100), (3, 100)])
@pytest.mark.slow
def test_a_stationary_field_gives_almost_no_deformation(seed, steps):
    observed = dispersions(25, steps, seed=seed)
    assert (
        np.linalg.norm(
            Deformer().fit(observed).model(observed.coords) - observed.coords, axis=1
        ).mean()
        < 1.5
    )


def test_three_dimensions_describe_a_ridge_better():
    observed = dispersions(
        30, warp=lambda c: np.column_stack([c, 70 * np.exp(-np.sum((c - 50) ** 2, axis=1) / 900)])
    )
    flat, raised = (
        Deformer(smoothing=0.0, dimensions=count).fit(observed).model for count in (2, 3)
    )
    assert observed.squared_error(raised)[0] < 0.5 * observed.squared_error(flat)[0]
    points = lattice(observed.coords, 6, 0)
    np.testing.assert_allclose(raised.spline.invert(raised(points))[0], points, atol=1e-4)


@pytest.mark.slow
def test_leave_two_out_and_mixtures():
    observed = dispersions(9, warp=warp)
    assert len(station_pairs(observed, 0)) == 36
    fit = Deformer(shapes=("exponential", "exponential", "gaussian")).fit(
        observed, station_pairs(observed, 5)
    )
    assert fit.error_ratio < 1
    assert [each.shape for each in fit.model.variogram.structures] == [
        "exponential",
        "exponential",
        "gaussian",
    ]


def test_dispersions_use_each_pairs_common_times():
    places, values = data.station_series(8, 60)
    values[:25, 0], values[40:, 1], values[30:, 2] = np.nan, np.nan, np.nan
    observations, log = data.network(values, places), data.Recorder()
    found, order = (
        Dispersions.of(observations, progress=log.progress),
        np.argsort(np.argsort(places[:, 0])),
    )
    assert found.values[order[0], order[1]] == pytest.approx(
        np.var(values[25:40, 0] - values[25:40, 1])
    )
    assert found.weights[order[0], order[2]] == 0
    assert "1 pairs" in log.text


@pytest.mark.parametrize("count", [10, 300])
@pytest.mark.parametrize(
    "kind", [KernelSmoother.of, lambda coords, width: Warps.of(coords).smoother(width)]
)
def test_gradients_are_those_of_the_criterion(kind, count):
    fit, random = (
        DispersionFit.of(dispersions(count, 50), ("exponential", "gaussian")),
        np.random.default_rng(0),
    )
    smoother, parameters = kind(fit.coords, 0.2), np.array([0.1, 0.5, 0.4, -0.5, 0.2])
    free = smoother.start(fit.coords + random.normal(0, 0.02, (count, 2)))
    towards, other = random.normal(size=free.shape), random.normal(size=5)

    def criterion(step):
        return smoother.criterion(
            free + step * towards, lambda images: fit._misfit(images, parameters + step * other)
        )

    lags = np.linalg.norm(fit.coords - fit.coords[:, None], axis=2)
    model = (
        1 - 0.5 * np.exp(-3 * lags / np.exp(-0.5)) - 0.4 * np.exp(-3 * (lags / np.exp(0.2)) ** 2)
    )
    plain = np.sum(fit.weights * (model - fit.data.values / fit.level) ** 2)
    assert fit._misfit(fit.coords, parameters)[0] == pytest.approx(plain, 1e-12)
    slope = np.sum(criterion(0)[1] * towards) + criterion(0)[2] @ other
    assert slope == pytest.approx((criterion(1e-6)[0] - criterion(-1e-6)[0]) / 2e-6, 1e-5)


def test_the_kernel_smoother_is_equation_7():
    coords = np.array([[0.0, 0], [1, 0], [3, 0], [3, 3]])
    free, widths = coords + [[1, 0], [0, 2], [0, 0], [-1, 1]], 2 * np.array([1, 1, 2, 3]) / 1.75
    weights = np.exp(-np.sum((coords[0] - coords) ** 2, axis=1) / (2 * widths**2))
    np.testing.assert_allclose(
        KernelSmoother.of(coords, 2).images(free)[0], weights @ (free - coords) / weights.sum()
    )


def test_spline_its_jacobian_and_its_inverse():
    knots = data.field(150).coords
    spline, points = ThinPlateSpline.through(knots, warp(knots)), lattice(knots, 7, -0.2)
    np.testing.assert_allclose(spline(knots), warp(knots), atol=1e-8)
    np.testing.assert_allclose(
        spline(points)[:, 1],
        Rbf(*knots.T, warp(knots)[:, 1], function="thin_plate")(*points.T),
        atol=0.05,
    )
    np.testing.assert_allclose(spline.area_ratios(points), 1 + 0.024 * points[:, 0], 0.02)
    np.testing.assert_allclose(spline.invert(spline(points))[0], points, atol=1e-6)


def test_folds_are_found_where_two_stations_swap_and_pinning_keeps_the_model():
    observed = dispersions(12, 60)
    model = Deformer(smoothing=30.0).fit(observed).model
    moved = pinned(model, 2, 7)
    np.testing.assert_allclose(moved(observed.coords[[2, 7]]), observed.coords[[2, 7]], atol=1e-8)
    np.testing.assert_allclose(observed.squared_error(moved), observed.squared_error(model))
    knots = lattice(np.array([[0.0, 0], [4, 4]]), 5, 0)
    swapped = replace(
        model, spline=ThinPlateSpline.through(knots, knots[[*range(11), 12, 11, *range(13, 25)]])
    )
    (area,) = folded_areas(swapped)
    assert (area.centroid.x, area.centroid.y) == pytest.approx((1.5, 2), abs=0.1)


def test_monthly_means_and_the_altitude_effect_are_removed():
    places, noise = data.station_series(40, 600, memory=0)
    heights, months = np.linspace(-50, 2500, 40), np.arange(600) % 12
    factor = np.exp(4e-4 * heights + 0.01 * np.sqrt(heights.clip(0)))
    values = np.array([9, 1, 5, 5, 20, 3, 8, 0, 0, 7, 2, 6])[months, None] + factor * (noise - 10)
    plain = data.network(values, places)
    observations = replace(plain, covariates=heights[np.argsort(places[:, 0])][plain.place, None])
    paper = PreparationSpec("common", 12, standardise=False).fit(observations)
    np.testing.assert_allclose(paper.altitude_factor(heights), factor, 0.08)
    own = PreparationSpec("station", 12).fit(observations)
    anomalies = own.remove(observations).matrix()
    np.testing.assert_allclose(anomalies.std(axis=0), 1)
    assert np.abs(anomalies[months == 4].mean(axis=0)).max() < 0.01
    np.testing.assert_allclose(
        own.put_back(own.remove(observations)).values, observations.values, atol=1e-9
    )


@pytest.mark.parametrize("relief", [0, 1e-9, 0.01])
def test_nearly_equal_altitudes_are_refused(relief):
    places, values = data.station_series(12, 60)
    plain = data.network(values, places)
    heights = 1500 + relief * np.linspace(0, 1, 12)[plain.place, None]
    with pytest.raises(InputError, match="clearly different altitudes"):
        PreparationSpec("none").fit(replace(plain, covariates=heights))


def test_kriging_returns_the_records_in_their_own_units():
    places, values = data.station_series(12, 48)
    values = values * np.linspace(1, 3, 12) + 5 * np.sin(np.arange(48) * np.pi / 6)[:, None]
    model = DeformationKriging(Deformer(smoothing=40.0), PreparationSpec(period=12)).fit(
        data.network(values, places)
    )
    found = model.at_times(np.array([5.0, 100])).predict(Sites(places))
    np.testing.assert_allclose(
        [found.mean[0], found.variance[0]], [values[5], np.zeros(12)], atol=1e-7
    )
    assert found.variance[1].min() > 0.1


def test_collinear_and_tiny_networks_are_refused():
    places, values = data.station_series(10, 30)
    for where, what, cause in (
        (places[:, [0, 0]], values, "collinear"),
        (places[:4], values[:, :4], "between 8 and 1000"),
    ):
        with pytest.raises(InputError, match=cause):
            Deformer().fit(Dispersions.of(data.network(what, where)))
