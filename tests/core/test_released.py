"""Calls with fixed settings keep the numbers of the first release, in tests/data/v1/numbers.npz."""

from dataclasses import replace

import numpy as np
import pytest
from support import data

from warpkrige.core import (
    Anisotropy,
    DeformationKriging,
    Deformer,
    Grid,
    Kriging,
    MovingWindow,
    ProductSum,
    Sites,
    SpaceTimeKriging,
    StructureSpec,
    Trend,
    VariogramSpec,
    cross_validate,
    fit_variogram,
    moran,
    predict_grid,
    space_time_index,
)

TARGETS = np.random.default_rng(1).uniform(5, 95, (40, 2))
PRODUCT_SUM = ProductSum(data.model(length=90), data.model("spherical", 0.2, 0.8, 5), 1.3)


def both(*predictions):
    return np.concatenate([np.ravel([each.mean, each.variance]) for each in predictions])


def spatial(method, count=150, has_covariate=False):
    def numbers():
        samples, sites = data.field(count), Sites(TARGETS)
        if has_covariate:
            samples = replace(samples, covariates=np.sin(samples.coords[:, 0] / 3))
            sites = Sites(TARGETS, np.sin(TARGETS[:, 0] / 3))
        model = method.fit(samples)
        return both(model.predict(sites), model.leave_one_out().take(slice(40)))

    return numbers


def series(method, steps=40, **options):
    def numbers():
        places, values = data.station_series(steps=steps)
        values[::7, ::3] = np.nan
        model = method.fit(data.network(values, places), **options)
        found = model.predict(Sites(TARGETS, times=np.arange(40) * 0.75))
        mapped = model.at_times(np.array([3.0, 7])).predict(Sites(TARGETS))
        if isinstance(method, DeformationKriging):
            return both(found, mapped)
        held = model.cross_validate()
        some = (each.take(slice(60)) for each in (held.without_station, held.without_observation))
        return both(found, mapped, *some)

    return numbers


def fitted(count=150, **settings):
    def numbers():
        spec = VariogramSpec((StructureSpec("spherical"),), anisotropy="never", **settings)
        model = fit_variogram(data.field(count), spec).variogram
        return np.array([model.nugget, model.partial_sill, model.range])

    return numbers


def index(function):
    def numbers():
        stack = np.random.default_rng(0).normal(size=(4, 9, 11)).cumsum(axis=2)
        stack[:, 2, 3:6] = np.nan
        found = function(stack)
        return np.ravel([found.value, found.var_normal, found.var_random])

    return numbers


def on_a_grid():
    model = Kriging(data.model(), neighbours=12).fit(data.field())
    return np.ravel(list(predict_grid(model, Grid(0, 100, 10, 10, 10)).values()))


def in_folds():
    method = Kriging(data.model(), Trend(1))
    return both(cross_validate(method, data.field(60), np.arange(60) % 4))


#: By name: the call, and the relative tolerance, which is wider where an optimiser stops.
CALLS = {
    "all": (spatial(Kriging(data.model())), 1e-9),
    "all_of_many": (spatial(Kriging(data.model(), neighbours=0), 1200), 1e-9),
    "nearest": (spatial(Kriging(data.model(anisotropy=Anisotropy(30, 0.4)), neighbours=16)), 1e-9),
    "nearest_trend": (spatial(Kriging(data.model(), Trend(1), 20), 1200, True), 1e-9),
    "quadratic": (spatial(Kriging(data.model("gaussian"), Trend(2)), 150, True), 1e-9),
    "known_mean": (spatial(Kriging(data.model("matern"), Trend(known_mean=9), 10)), 1e-9),
    "radius": (spatial(Kriging(data.model(), neighbours=0, radius=25)), 1e-9),
    "window": (spatial(MovingWindow(30, "exponential")), 1e-8),
    "window_trend": (spatial(MovingWindow(40, "matern", Trend(1)), 150, True), 1e-8),
    # The range is the best of a grid, and rounding in BLAS can tip a near tie.
    "haas": (spatial(MovingWindow(as_published=True)), 2e-3),
    "haas_trend": (spatial(MovingWindow(40, None, Trend(1), True, 4.0)), 2e-3),
    "series_all": (series(SpaceTimeKriging(PRODUCT_SUM, 1, 0)), 1e-8),
    "series_nearest": (series(SpaceTimeKriging(PRODUCT_SUM, 0, 30)), 1e-8),
    "series_periods": (series(SpaceTimeKriging(PRODUCT_SUM), 130, short_periods=True), 1e-8),
    "deformation": (series(DeformationKriging(Deformer(smoothing=40.0))), 1e-2),
    "reml": (fitted(), 1e-3),
    "reml_of_many": (fitted(900), 1e-3),
    "least_squares": (fitted(criterion="least_squares"), 1e-3),
    "moran": (index(moran), 1e-10),
    "sti": (index(space_time_index), 1e-10),
    "grid": (on_a_grid, 1e-6),
    "folds": (in_folds, 1e-9),
}


@pytest.mark.parametrize("name", CALLS)
def test_fixed_settings_keep_their_numbers(name):
    call, tolerance = CALLS[name]
    with np.load(data.DATA / "v1" / "numbers.npz") as released:
        np.testing.assert_allclose(call(), released[name], tolerance)
