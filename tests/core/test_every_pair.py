"""Every method with every feature: the pair works, or is refused with both of them named."""

import pickle
import re
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from shapely.geometry import box
from support import data

from warpkrige.core import (
    Calibrated,
    Censored,
    ChoosingCovariates,
    Cokriging,
    Coregionalisation,
    DeformationKriging,
    EachTime,
    Grid,
    InputError,
    InverseDistance,
    Kriging,
    MovingWindow,
    ProductSum,
    Realisations,
    Regions,
    Sites,
    SpaceTimeKriging,
    Structure,
    StructureSpec,
    SubregionKriging,
    Transformed,
    VariogramSpec,
    Warped,
    WholeStations,
    area_means,
    cross_validate,
    predict_grid,
    sampling_design,
)
from warpkrige.core.covariance.space_time import SumMetric

GIVEN, WARP = data.model(length=60), data.deformation(data.model(length=120))
PRODUCT_SUM = ProductSum(data.model(length=90), data.model("spherical", 0.2, 0.8, 5), 1.3)
PAIR = Coregionalisation(
    np.eye(2) / 9, np.array([[[1, 0.8], [0.8, 1]]]), (Structure("exponential", 1, 60),)
)
HALVES = Regions(("west", "east"), tuple(box(x, 0, x + 50, 100).wkb for x in (0, 50)))
QUICK = VariogramSpec(
    (StructureSpec("exponential"),), anisotropy="never", criterion="least_squares"
)
AREA = box(30, 30, 70, 60)

IN_SPACE = {
    "kriging": Kriging(GIVEN),
    "nearest": Kriging(GIVEN, neighbours=12),
    "windows": MovingWindow(shape="exponential", anisotropy="never"),
    "fixed windows": MovingWindow(20, "exponential"),
    "subregions": SubregionKriging(HALVES, Kriging(QUICK)),
    "cokriging": Cokriging((data.field(30, 1),), PAIR),
    "inverse distance": InverseDistance(),
    "warped": Warped(Kriging(GIVEN), WARP),
}
IN_TIME = {
    "space-time": SpaceTimeKriging(PRODUCT_SUM),
    "metric": SpaceTimeKriging(SumMetric(GIVEN, 20)),
    "warped space-time": Warped(SpaceTimeKriging(PRODUCT_SUM), WARP),
    "deformation": DeformationKriging(deformation=WARP),
    "each time": EachTime(Kriging(GIVEN)),
}
METHODS = {**IN_SPACE, **IN_TIME}
WITHOUT_COVARIANCE = {"fixed windows", "subregions", "inverse distance", "metric", "each time"}


@cache
def samples_for(has_times):
    if not has_times:
        return replace(data.field(36), is_merged=True)
    places, values = data.station_series(9, 10)
    values[3, 2] = np.nan
    return data.network(values, places)


@cache
def fitted(name):
    return METHODS[name].fit(samples_for(name in IN_TIME))


def sites_for(samples, covariates=None):
    coords = data.lattice(2, 35, 65)
    columns = np.empty((0, 0)) if covariates is None else covariates(coords)
    return Sites(coords, columns, np.full(4, 3.0) if samples.has_times else None)


def transform(method, samples, model):
    logs = Transformed(method, "log").fit(samples.with_values(np.exp(samples.values)))
    found, plain = logs.summarise(sites_for(samples), ["median"]), model.predict(sites_for(samples))
    np.testing.assert_allclose(np.log(found["median"]), plain.mean, 1e-3)


def calibration(method, samples, model):
    found, plain = (
        each.predict(sites_for(samples)) for each in (Calibrated(method).fit(samples), model)
    )
    np.testing.assert_allclose(found.mean, plain.mean, 1e-3)
    assert not np.allclose(found.variance, plain.variance, 0.01)


def measurement_error(method, samples, model):
    """A gross value does little harm if it is known to be unsure."""
    gross = np.arange(len(samples)) == np.argmin(
        np.hypot(*(samples.coords - 35).T) + (samples.times != 3) * 1e3 * samples.has_times
    )
    spoilt = samples.with_values(samples.values + 3 * gross)
    trusted, doubted, clean = (
        each.predict(sites_for(samples)).mean[0]
        for each in (method.fit(spoilt), method.fit(replace(spoilt, errors=1e3 * gross)), model)
    )
    assert abs(doubted - clean) < 0.7 * abs(trusted - clean)


def covariates(method, samples, model):
    def altitude(coords):
        return 50 + 40 * np.sin(coords[:, :1] * 7 + coords[:, 1:] * 3)

    own = altitude(samples.coords)
    steep = replace(samples, values=samples.values + own[:, 0], covariates=own)
    sites = sites_for(samples, altitude)
    assert np.abs(method.fit(steep).predict(sites).mean - sites.covariates[:, 0] - 10).max() < 5


def effects_of_any_shape(method, samples, model):
    def altitude(coords):
        return np.sin(coords[:, :1] * 7 + coords[:, 1:] * 3)

    own, sites = altitude(samples.coords), sites_for(samples, altitude)
    bent = replace(samples, values=samples.values + 30 * own[:, 0] ** 2, covariates=own)
    found = ChoosingCovariates(method, effects="any").fit(bent).predict(sites).mean
    assert np.abs(found - 30 * sites.covariates[:, 0] ** 2 - 10).max() < 5


def blocks(method, samples, model):
    def in_blocks(own):
        inner = next((name for name in ("method", "kriging") if hasattr(own, name)), None)
        if inner:
            changed = in_blocks(getattr(own, inner))
            return changed and replace(own, **{inner: changed})
        return replace(own, block_size=30) if hasattr(own, "block_size") else None

    if in_blocks(method) is None:
        with pytest.raises(TypeError, match="block_size"):
            replace(method, block_size=30)
        return
    found = in_blocks(method).fit(samples).predict(sites_for(samples))
    assert np.all(found.variance < model.predict(sites_for(samples)).variance)


def closed_form(method, samples, model):
    found = cross_validate(method, samples, model=model)
    assert found.scores.count == len(samples) and found.scores.rmse < 1.3 * samples.values.std()


def folds(method, samples, model):
    labels = (samples.place if samples.has_times else np.arange(len(samples))) % 2
    found, held = cross_validate(method, samples, labels), samples.take(labels == 1)
    expected = method.fit(samples.take(labels == 0)).predict(held.as_measured)
    np.testing.assert_allclose(found.mean[labels == 1], expected.mean, 1e-6)


def whole_stations(method, samples, model):
    assert cross_validate(method, samples, WholeStations(), model=model).gaps.scores.rmse < 1.2


def weights(method, samples, model):
    site = sites_for(samples).take([0])
    found, inner = model.explain(site), model.innermost
    assert found.weights.sum() == pytest.approx(1)
    if not isinstance(method, (Cokriging, DeformationKriging)):
        assert found.weights @ inner.samples.values[found.rows] == pytest.approx(
            model.predict(site).mean[0]
        )


def grid(method, samples, model):
    sites, copy = sites_for(samples), pickle.loads(pickle.dumps(model))
    maps = predict_grid(copy, Grid(20, 80, 30, 2, 2), times=[3.0] if samples.has_times else None)
    expected = model.summarise(sites)["pred"].reshape(2, 2)[::-1]
    np.testing.assert_allclose(maps["pred"].reshape(2, 2), expected, 1e-5)


def simulation(method, samples, model):
    sites = sites_for(samples)
    values, found = (
        Realisations.of(model, 300, times=sites.times).values(sites),
        model.summarise(sites),
    )
    assert np.all(np.abs(values.mean(axis=1) - found["pred"]) < 0.25 * found["stderr"])
    np.testing.assert_allclose(values.std(axis=1), found["stderr"], 0.17)


def areas(method, samples, model):
    times, cells = sites_for(samples).times, Grid.covering(AREA.bounds, 2)
    times = None if times is None else times[:1]
    found, maps = area_means(model, [AREA], times=times), predict_grid(model, cells, times=times)
    assert found["pred"].item() == pytest.approx(maps["pred"].mean(), abs=0.02)
    assert 0.1 < found["stderr"].item() / maps["stderr"].mean() < 0.95


def design(method, samples, model):
    plan = sampling_design(model, Sites(data.lattice(12)), 2)
    assert len(plan.xy) == 2 and np.all(np.diff(plan.curve) < 0)


def periods(method, samples, model):
    cells = Grid(20, 80, 30, 2, 2)
    sums = predict_grid(model, cells, period="all", statistic="sum")
    steps = predict_grid(model, cells)
    np.testing.assert_allclose(sums["pred"][0], steps["pred"].sum(axis=0), 1e-5)
    assert np.all(sums["stderr"][0] < 1.0001 * steps["stderr"].sum(axis=0))
    assert np.all(sums["stderr"][0] > 0.999 * np.hypot.reduce(steps["stderr"]))


def limits(method, samples, model):
    """Half the values are non-detects, whose limit would be far too high as a value."""
    limit = np.median(samples.values)
    is_below = samples.values < limit
    cut = replace(samples, values=np.maximum(samples.values, limit), censoring=-1 * is_below)
    with pytest.raises(InputError, match="limits"):
        method.fit(cut)
    fitted = Censored(method).fit(cut)
    found = cross_validate(Censored(method), cut, model=fitted)
    exact = cross_validate(method, samples, model=model)
    assert -1 < np.mean(found.mean - exact.mean) / np.mean(cut.values - samples.values) < 0.4
    assert 0.5 < np.median(found.variance / exact.variance) < 2.5
    assert fitted.decisions.limits == (is_below.sum(), 0)


def the_other_kind_of_table(method, samples, model):
    method.fit(samples_for(not samples.has_times))


#: Each feature, the words that name it in a refusal, and the methods that refuse it.
FEATURES = {
    transform: ("", set()),
    calibration: ("calibration", {"inverse distance", "each time"}),
    measurement_error: ("measurement error", {"inverse distance", "deformation"}),
    covariates: ("covariates", {"inverse distance"}),
    effects_of_any_shape: ("", set()),
    blocks: ("block", {"metric", "warped space-time"}),
    closed_form: ("", set()),
    folds: ("", set()),
    whole_stations: ("stations", set(IN_SPACE)),
    weights: ("explaining", {"inverse distance"}),
    grid: ("", set()),
    simulation: ("simulation", {"nearest", *WITHOUT_COVARIANCE}),
    areas: ("area means", WITHOUT_COVARIANCE),
    design: ("designs", WITHOUT_COVARIANCE),
    periods: ("times|periods", {*IN_SPACE, "metric", "each time"}),
    limits: ("", set()),
    the_other_kind_of_table: ("times", set(METHODS)),
}


@pytest.mark.parametrize("name", METHODS)
@pytest.mark.parametrize("feature", FEATURES, ids=lambda feature: feature.__name__)
def test_the_pair_works_or_is_refused_by_name(feature, name):
    (words, refusing), arguments = (
        FEATURES[feature],
        (METHODS[name], samples_for(name in IN_TIME), fitted(name)),
    )
    if name not in refusing:
        feature(*arguments)
        return
    with pytest.raises(InputError, match=r"cannot be combined: \w.+, and \w.+\. \w") as refusal:
        feature(*arguments)
    assert re.search(words, str(refusal.value))
