"""The automatic transform, calibration, anisotropy, the mapped area and the variogram's band."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial import cKDTree
from shapely.geometry import Point, box
from support import data, oracles

from warpkrige.core import (
    Anisotropy,
    Bins,
    Calibrated,
    Frame,
    Kriging,
    Prediction,
    Progress,
    Samples,
    Sites,
    StructureSpec,
    Summary,
    Transform,
    Transformed,
    Trend,
    VariogramSpec,
    automatic,
    cross_validate,
    fit_variogram,
    merge_repeated,
    sample_variogram,
)
from warpkrige.core.data.footprint import footprint
from warpkrige.core.data.regions import Regions
from warpkrige.core.fitting.band import Band
from warpkrige.core.kriging.drift import Drift
from warpkrige.core.methods.subregions import SubregionKriging
from warpkrige.core.results.decisions import TransformChoice
from warpkrige.core.results.scores import Outcomes

QUICK = Kriging(VariogramSpec((StructureSpec("exponential"),), anisotropy="never"))


def calibrated_model(model):
    return Calibrated(QUICK).wrapped(model, model.samples, Progress())


def shaped(shape, count=200, seed=0):
    normal = data.field(count, seed)
    return replace(normal, values=shape(normal.values - 10, normal.coords))


def choice_for(samples, **settings):
    return automatic(Kriging(), **settings).settled(samples)[0].decisions.transform_choice


@pytest.mark.parametrize(
    ("shape", "kind", "has_offset", "has_floor"),
    [
        (lambda g, _: g, "none", False, False),
        (lambda g, _: 1000 + g, "none", False, False),
        (lambda g, _: np.exp(1.3 * g), "log", False, False),
        (lambda g, _: np.exp(3 * g), "log", False, False),
        (lambda g, _: np.exp(g) - 2, "log", True, False),
        (lambda g, _: 50 - np.exp(g), "reflected", False, False),
        (lambda g, _: np.maximum(g, 0), "none", False, True),
        (lambda g, _: 9 * np.maximum(g + 0.3, 0) ** 2, "sqrt", False, True),
        (lambda g, _: np.maximum(np.exp(2 * g), 0.5), "log", False, True),
    ],
)
def test_the_transform_follows_the_data(shape, kind, has_offset, has_floor):
    chosen = [choice_for(shaped(shape, 150, seed)).best for seed in range(5)]
    wanted = kind, has_offset, has_floor
    assert sum((each.kind, bool(each.offset), bool(each.floor)) == wanted for each in chosen) >= 4


def test_the_logit_is_tried_only_between_two_given_bounds():
    shares = shaped(lambda g, _: 100 / (1 + np.exp(-2.5 * g)), 150)
    assert choice_for(shares, minimum=0, maximum=100).best == Transform("logit", top=100)
    assert "logit" not in [each.kind for each in choice_for(shares).candidates]


def test_the_choice_does_not_depend_on_the_unit():
    samples = shaped(lambda g, _: np.maximum(np.exp(g) - 0.3, 0), 100)
    first, second = (choice_for(samples.with_values(samples.values * unit)) for unit in (1, 1e-6))
    np.testing.assert_allclose(np.diff(second.evidence), np.diff(first.evidence), atol=0.05)


def test_a_point_does_not_choose_the_transform_that_it_is_scored_with(monkeypatch):
    samples = merge_repeated(shaped(lambda g, _: np.exp(g), 30))[0]
    candidates = [Transform(), Transform("log")]
    left_out = np.zeros((2, 30))
    left_out[1, 7] = 9
    choice = TransformChoice(candidates, left_out.sum(axis=1), np.arange(30), left_out)
    monkeypatch.setattr("warpkrige.core.procedure.transform.choose_transform", lambda *_: choice)
    found = cross_validate(Transformed(QUICK), samples).mean
    plain, logged = (
        Summary(each).of(QUICK.fit(each.samples(samples)).leave_one_out(), ["pred"])["pred"]
        for each in candidates
    )
    np.testing.assert_allclose(found, np.where(np.arange(30) == 7, plain, logged))


def test_nothing_in_a_fold_depends_on_its_own_values():
    samples, folds = shaped(lambda g, _: np.exp(g), 90), np.arange(90) % 3
    changed = replace(samples, values=np.where(folds == 0, -50, samples.values))
    found = [cross_validate(automatic(QUICK), each, folds).outcomes for each in (samples, changed)]
    for name in ("pred", "stderr", "upper"):
        np.testing.assert_array_equal(*(each[name][folds == 0] for each in found))


@pytest.mark.parametrize("method", [QUICK, replace(QUICK, neighbours=20)])
def test_calibrated_intervals_hold_in_calm_and_in_rough_places(method):
    samples = shaped(lambda g, xy: g * np.where(xy[:, 0] < 50, 1, 4), 900)
    model, held = method.fit(samples.take(slice(400))), samples.take(slice(400, None))
    raw, calibrated = (
        (each.mean - held.values) ** 2 / each.variance
        for each in (m.predict(held.sites) for m in (model, calibrated_model(model)))
    )
    calm, rough = held.coords[:, 0] < 35, held.coords[:, 0] > 65
    assert raw[rough].mean() > 8 * raw[calm].mean()
    assert 0.4 < calibrated[calm].mean() < 1.2
    assert 0.7 < calibrated[rough].mean() < 1.3


def test_calibration_is_smooth_and_leaves_a_right_model_nearly_alone():
    samples = shaped(lambda g, xy: g * (1 + xy[:, 0] / 20), 300)
    line = Sites(np.column_stack([np.linspace(-100, 200, 6001), np.full(6001, 40.0)]))

    def factors(model):
        return calibrated_model(model).predict(line).variance / model.predict(line).variance

    assert np.abs(np.diff(np.log(factors(QUICK.fit(samples))))).max() < 0.02
    right = factors(Kriging(data.model(length=40)).fit(data.field(300)))
    assert 0.75 < right.min() < right.max() < 1.45


def test_a_gross_value_does_not_widen_its_own_held_out_interval():
    samples = shaped(lambda g, xy: g * (0.4 + xy[:, 0] / 60), 200)
    kriging, row = Kriging(data.model(length=40)), np.argmin(np.hypot(*(samples.coords - 50).T))
    gross = replace(samples, values=samples.values + 4 * (np.arange(200) == row))
    models = [calibrated_model(kriging.fit(each)) for each in (samples, gross)]
    before, after = (each.leave_one_out().variance[row] for each in models)
    assert after == pytest.approx(before, 0.06)
    beside = Sites(samples.coords[[row]] + 1)
    assert models[1].predict(beside).variance > 1.5 * models[0].predict(beside).variance


def test_intervals_are_not_narrowed_in_a_wide_gap():
    coords = data.survey("hole", 900, np.random.default_rng(0))
    model = Kriging(data.model(nugget=0, length=60)).fit(Samples(coords, np.sin(coords[:, 0] / 9)))
    sites = Sites([[55, 63], [10.5, 10.5]])
    in_gap, among = calibrated_model(model).predict(sites).variance / model.predict(sites).variance
    assert among < 0.2 and in_gap > 0.7


def test_a_subregion_is_refitted_without_the_point():
    samples = data.field(60)
    halves = tuple(box(west, 0, west + 50, 100).wkb for west in (0, 50))
    method = SubregionKriging(Regions(("west", "east"), halves, "", Frame()), QUICK)
    gross = replace(samples, values=samples.values + 30 * (np.arange(60) == 5))
    before, after = (data.both(method.fit(each).leave_one_out()) for each in (samples, gross))
    np.testing.assert_allclose(after[:, 5], before[:, 5], 1e-8)
    assert np.median(after[1] / before[1]) > 1


@pytest.mark.slow
def test_skewed_isotropic_fields_mostly_stay_isotropic_without_a_transform():
    found = [fit_variogram(shaped(lambda g, _: np.exp(g), 100, seed)) for seed in range(20)]
    assert sum(each.variogram.anisotropy.ratio < 1 for each in found) <= 3


def test_a_narrow_plume_over_a_quiet_background_keeps_its_direction():
    random = np.random.default_rng(0)
    coords = random.uniform(0, 100, (250, 2))
    plume = 60 * np.exp(-(((coords[:, 0] - 50) / 25) ** 2 + ((coords[:, 1] - 50) / 3) ** 2))
    fitted = fit_variogram(Samples(coords, 10 + plume + random.normal(size=250))).variogram
    assert fitted.anisotropy.ratio < 0.4 and abs(fitted.anisotropy.azimuth - 90) < 10


@pytest.mark.parametrize("seed", range(6))
def test_a_smooth_shape_is_not_bent_through_a_gross_value(seed):
    random = np.random.default_rng(seed)
    coords, targets = random.uniform(0, 4, (60, 2)), random.uniform(0.3, 3.7, (2000, 2))
    values = np.sin(coords[:, 0]) * np.cos(coords[:, 1]) + random.normal(0, 0.005, 60)
    assert Kriging().fit(Samples(coords, values)).variogram.structures[0].shape == "gaussian"
    values[cKDTree(coords).query(coords, 2)[0][:, 1].argmax()] = 30
    found = Kriging().fit(Samples(coords, values)).predict(Sites(targets)).mean
    assert found.min() > -3 and found.max() < 30


def test_real_anisotropy_is_kept_in_skewed_data():
    random = np.random.default_rng(0)
    coords, model = (
        random.uniform(0, 100, (200, 2)),
        data.model(length=90, anisotropy=Anisotropy(60, 0.2)),
    )
    found = fit_variogram(Samples(coords, np.exp(data.draw(model.among(coords), random))))
    assert found.variogram.anisotropy.azimuth == pytest.approx(60, abs=15)
    assert found.variogram.anisotropy.ratio < 0.5


def covered(shape, places):
    return np.array([shape.contains(Point(*place)) for place in places])


@pytest.mark.parametrize(
    "layout", ["scattered", "clustered", "tracks", "hole", "river", "line", "three"]
)
@pytest.mark.parametrize("seed", range(3))
def test_the_footprint_holds_every_point_and_stays_near_them(layout, seed):
    random = np.random.default_rng(seed)
    coords = data.survey(layout, 3 if layout == "three" else 400, random)
    if layout in ("river", "line"):
        bends = 30 * np.sin(coords[:, 0] / 14) + random.normal(0, 2, 400)
        coords[:, 1] = 50 + bends * (layout == "river")
    shape, probes = footprint(coords + 5e6), data.lattice(40, -20, 120)
    gaps, is_inside = cKDTree(coords).query(probes)[0], covered(shape, probes + 5e6)
    assert shape.is_valid and covered(shape, coords + 5e6).all()
    assert gaps[is_inside].max() < {"river": 9, "line": 5, "three": 60}.get(layout, 17)
    if layout in ("scattered", "tracks"):
        assert is_inside[np.all(np.abs(probes - 50) < 42, axis=1)].all()


def test_the_band_holds_the_models_own_sample_variograms_and_not_anothers():
    samples, model, bins = data.field(150), data.model(length=40), Bins(5, 50)
    band = Band.of(model, samples, Drift.of(Trend(), samples), bins)
    among = oracles.exponential(samples.coords, samples.coords, length=40)
    found = [
        sample_variogram(samples.coords, values, bins)
        for values in data.draw(among, np.random.default_rng(5), 300).T
    ]
    held = np.mean([band.holds(each.lags, each.semivariances) for each in found])
    assert held == pytest.approx(0.95, abs=0.03)
    np.testing.assert_allclose(
        np.mean([each.semivariances for each in found], 0), band.expected, 0.04
    )
    assert np.mean([band.holds(each.lags, 3 * each.semivariances) for each in found]) < 0.05


def test_a_zero_on_the_bound_of_a_transform_is_covered():
    summary = Summary(Transform("log", offset=0.3), minimum=0)
    found = Outcomes.of(np.zeros(2), Prediction(np.log([0.3, 9]), np.full(2, 0.1)), summary)
    assert found["covered"].tolist() == [1, 0]
