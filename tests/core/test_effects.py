"""Covariates as further coordinates: against a dense solve, and against known truths."""

import pickle
from dataclasses import replace

import numpy as np
import pytest
from shapely.geometry import LineString, box
from support import oracles
from support.data import draw

from warpkrige import core
from warpkrige.core import InputError, Kriging, Samples, Sites, automatic
from warpkrige.core.covariance.covariates import BackgroundCovariance, CovariateStructure
from warpkrige.core.data.cleaning import gross_outliers
from warpkrige.core.data.series.suspects import find_suspects
from warpkrige.core.files.snapshot import Snapshot
from warpkrige.core.fitting.effects import effect as effect_module
from warpkrige.core.fitting.effects.likelihood import EffectLikelihood
from warpkrige.core.fitting.effects.linear import linear_slopes
from warpkrige.core.fitting.effects.table import EffectTable
from warpkrige.core.fitting.slopes import Slopes
from warpkrige.core.fitting.trial import TRIAL
from warpkrige.core.procedure.effects import NonlinearEffect
from warpkrige.core.results.effects import NonlinearMean, curve_of, importances
from warpkrige.core.results.response import Response
from warpkrige.core.runtime.progress import SILENT

QUICK = Kriging(TRIAL)


def rasters(xy):
    """Three covariates that vary faster than the samples are spaced. The last has no effect."""
    x, y = xy[:, 0], xy[:, 1]
    return np.column_stack(
        [np.sin(x / 2.1 + y / 3) * 2, np.cos(x / 1.3 - y / 1.7), np.sin(x * y / 40)]
    )


def effect(covariates):
    return 4 * np.exp(-(covariates[:, 0] ** 2)) + 2 * np.tanh(4 * covariates[:, 1])


def truth(xy):
    return 20 + effect(rasters(xy)) + np.sin(xy[:, 0] / 20) * np.cos(xy[:, 1] / 25)


def survey(count=160, seed=0, noise=0.3):
    random = np.random.default_rng(seed)
    xy = random.uniform(0, 100, (count, 2))
    return Samples(xy, truth(xy) + random.normal(0, noise, count), rasters(xy))


TARGETS = np.random.default_rng(99).uniform(5, 95, (400, 2))
SITES = Sites(TARGETS, rasters(TARGETS))


def rmse(found, true):
    return np.sqrt(np.mean((found - true) ** 2))


@pytest.fixture(scope="module")
def fitted():
    return automatic(QUICK, transform="none").fit(survey())


def test_the_step_is_kriging_with_the_sum_of_both_covariances(monkeypatch):
    monkeypatch.setattr(effect_module, "_REMAINDER", 0)
    samples, sites = core.merge_repeated(survey(70))[0], SITES.take(slice(30))
    sites = replace(sites, covariates=0.9 * sites.covariates)
    structure = CovariateStructure(0.6, 0.1, np.array([2.0, 1.0, 0.3, 0.5]))
    background, unit = BackgroundCovariance(np.array([0.1, 0.3]), 40.0), samples.values.var()
    given = core.Variogram(0.1 * unit, (core.Structure("exponential", 0.3 * unit, 40),))
    model = NonlinearEffect(Kriging(given), structure, background).fit(samples)
    axes = model.effect.functions.axes

    def joint(first, second):
        one, two = (
            axes(e.coords, e.covariates) * [2**0.5, 1, 0.3**0.5, 0.5**0.5, 0.5**0.5]
            for e in (first, second)
        )
        lags = np.linalg.norm(one[:, None] - two, axis=2)
        of_effect = 0.6 * (1 + lags) * np.exp(-lags) + 0.1 * one[:, :3] @ two[:, :3].T
        return unit * (of_effect + oracles.exponential(first.coords, second.coords, 0.1, 0.3, 40))

    among, own = joint(samples, samples), joint(sites, sites).diagonal()
    mean, variance = oracles.krige(among, joint(samples, sites), samples.values, own)
    # The mean has a wide prior in the effect's fit, and none in ordinary kriging.
    np.testing.assert_allclose(model.predict(sites).mean, mean, atol=0.01)
    np.testing.assert_allclose(model.error_covariance().variances(sites), variance, 0.003)
    held = model.leave_one_out()
    for row in range(0, 70, 10):
        others = np.arange(70) != row
        cross = among[others][:, [row]]
        expected = oracles.krige(
            among[others][:, others], cross, samples.values[others], among[row, row]
        )
        assert held.mean[row] == pytest.approx(expected[0][0], abs=0.02)
        assert expected[1][0] < held.variance[row] < 1.4 * expected[1][0]


@pytest.mark.parametrize("kind", ["points", "limits", "series"])
def test_the_gradient_is_that_of_the_likelihood(kind):
    samples, random = survey(48), np.random.default_rng(1)
    if kind == "limits":
        samples = replace(
            samples, values=samples.values.clip(20), censoring=-1 * (samples.values < 20)
        )
    if kind == "series":
        samples = replace(
            samples, coords=np.tile(samples.coords[:8], (6, 1)), times=np.arange(48) // 8
        )
        samples = core.Observations.of(samples)
    likelihood = EffectLikelihood(EffectTable.of(samples, 1).with_slopes([0, 1]), [np.arange(48)])
    logs = random.normal(0, 0.4, len(likelihood.best(SILENT).logs))

    def at(point):
        return [likelihood._of_block(*likelihood._model(point), 0) for _ in range(6)][-1]

    steps = 1e-3 * np.eye(len(logs))
    numeric = [(at(logs + step)[0] - at(logs - step)[0]) / 2e-3 for step in steps]
    np.testing.assert_allclose(at(logs)[1], numeric, atol=0.02 if kind == "limits" else 1e-4)


def test_a_hump_and_a_step_are_found_and_noise_is_left_out(fitted):
    linear = automatic(QUICK, transform="none", effects="linear").fit(survey())
    found, true = fitted.summarise(SITES), truth(TARGETS)
    assert fitted.decisions.is_nonlinear and fitted.decisions.covariates == ("1", "2")
    assert rmse(found["pred"], true) < 0.3 < 1.2 < rmse(linear.summarise(SITES)["pred"], true)
    measured = true + np.random.default_rng(5).normal(0, 0.3, len(true))
    assert 0.92 < np.mean((found["lower"] < measured) & (measured < found["upper"])) < 0.99


@pytest.mark.parametrize("seed", range(4))
def test_a_straight_effect_stays_a_linear_drift(seed):
    samples = survey(120, seed)
    samples = samples.with_values(
        samples.values - effect(samples.covariates) + samples.covariates[:, 0]
    )
    automatic_, linear = (automatic(QUICK, effects=e).fit(samples) for e in ("automatic", "linear"))
    assert automatic_.decisions.effect_trial and not automatic_.decisions.is_nonlinear
    np.testing.assert_array_equal(
        automatic_.summarise(SITES)["pred"], linear.summarise(SITES)["pred"]
    )


def test_the_map_passes_through_the_samples_and_survives_pickling(fitted):
    samples = survey()
    found = pickle.loads(pickle.dumps(fitted)).summarise(samples.sites)
    np.testing.assert_allclose(found["pred"], samples.values, atol=1e-6)
    assert found["stderr"].max() == 0


def test_the_closed_form_is_as_honest_as_new_samples(fitted):
    held, fresh = fitted.leave_one_out(), survey(2000, 7)
    true = rmse(fitted.summarise(fresh.sites)["pred"], fresh.values)
    assert rmse(held.mean, fitted.samples.values) == pytest.approx(true, rel=0.15)


@pytest.mark.parametrize("transform", ["none", "log"])
def test_beyond_the_sampled_range_the_error_grows_and_the_estimate_stays(transform):
    samples = survey()
    samples = samples.with_values(samples.values + 3 * samples.covariates[:, 1])
    model = automatic(QUICK, transform=transform).fit(samples)
    far = np.array([0.9, 1.5, 3, 10, 100, 1e4])
    found = model.summarise(Sites(np.full((6, 2), 50.0), np.column_stack([0 * far, far, 0 * far])))
    assert np.all(np.diff(found["stderr"]) > 0) and found["stderr"][3] > 4 * found["stderr"][0]
    assert np.abs(found["pred"] - samples.values.mean()).max() < np.ptp(samples.values)


def test_units_and_order_change_nothing(fitted):
    samples = survey().take(np.random.default_rng(0).permutation(160))
    other = Samples(
        1e3 * samples.coords + 5e6, 1e-4 * samples.values, samples.covariates * [1e5, -1e-3, 1] + 7
    )
    sites = Sites(1e3 * TARGETS + 5e6, SITES.covariates * [1e5, -1e-3, 1] + 7)
    found = automatic(QUICK, transform="none").fit(other).summarise(sites)
    assert rmse(1e4 * found["pred"], fitted.summarise(SITES)["pred"]) < 0.02


def test_importances_and_curves_show_the_true_effect(fitted):
    mean, samples = NonlinearMean(fitted.effect), fitted.samples
    parts = 4 * np.exp(-(samples.covariates[:, 0] ** 2)), 2 * np.tanh(4 * samples.covariates[:, 1])
    np.testing.assert_allclose(
        importances(mean, samples), np.std(parts, axis=1) / samples.values.std(), 0.12
    )
    curve = curve_of(mean, samples, 0, fitted.summary)
    true = samples.values.mean() + 4 * np.exp(-(curve.values**2)) - parts[0].mean()
    assert np.mean((curve.lower < true) & (true < curve.upper)) > 0.8
    assert np.median(curve.upper - curve.lower) < 0.6


METHODS = {
    "windows": lambda: core.MovingWindow(),
    "nearest": lambda: Kriging(TRIAL, neighbours=20),
    "trend": lambda: Kriging(TRIAL, core.Trend(2)),
    "blocks": lambda: Kriging(TRIAL, block_size=0.5),
    "regions": lambda: core.SubregionKriging(
        core.Regions(("west",), (box(0, 0, 50, 100).wkb,)), QUICK
    ),
    "cokriging": lambda: core.Cokriging(
        (Samples(TARGETS, np.sin(TARGETS[:, 0] / 20) * np.cos(TARGETS[:, 1] / 25)),)
    ),
}


def reloaded(model, tmp_path):
    response = Response(
        transform=model.decisions.transform,
        trend_degree=getattr(getattr(model.innermost, "drift", None), "trend", core.Trend()).degree,
    )
    Snapshot(model, response, model.summary).save(tmp_path / "saved.npz")
    return Snapshot.load(tmp_path / "saved.npz").model


@pytest.mark.parametrize("name", [*METHODS, "barriers", "limits", "errors"])
def test_every_spatial_method_takes_the_effect_and_saves_it(name, tmp_path):
    samples, more, true = survey(), {}, truth(TARGETS)
    if name == "barriers":
        more = {"barriers": core.Barriers((LineString([(50.05, -10), (50.05, 30)]),))}
    elif name == "limits":
        samples = replace(
            samples, values=samples.values.clip(20.5), censoring=-1 * (samples.values < 20.5)
        )
    elif name == "errors":
        samples = replace(samples, errors=np.full(len(samples), 0.08))
    model = automatic(METHODS.get(name, lambda: QUICK)(), transform="none", **more).fit(samples)
    found, is_seen = model.summarise(SITES), true > (21 if name == "limits" else 0)
    assert model.decisions.is_nonlinear and rmse(found["pred"][is_seen], true[is_seen]) < 0.42
    again = reloaded(model, tmp_path).predict(model.with_own_covariates(SITES))
    np.testing.assert_allclose(again.mean, model.predict(SITES).mean, 1e-6)
    np.testing.assert_allclose(again.variance, model.predict(SITES).variance, 1e-5)


def test_boreholes_take_the_effect_in_maps_volumes_and_files(tmp_path):
    top = survey(90)
    depths = np.tile([[0, 1], [1, 2], [2, 3]], (90, 1))
    samples = top.take(np.arange(90).repeat(3))
    values = samples.values - 2 * depths[:, 0] + np.random.default_rng(0).normal(0, 0.1, 270)
    model = automatic(core.DepthKriging(), transform="none").fit(
        replace(samples, values=values, depths=depths)
    )
    sites = replace(SITES, depths=np.tile([1, 2], (400, 1)))
    assert rmse(model.summarise(sites)["pred"], truth(TARGETS) - 2) < 0.45
    again = reloaded(model, tmp_path).predict(model.with_own_covariates(sites))
    np.testing.assert_allclose(again.variance, model.predict(sites).variance, 1e-5)
    found = core.area_volumes(model, [box(5, 5, 95, 95)], [1, 2], covariates=rasters, threshold=20)
    assert found["share"][-1, 0] == pytest.approx(np.mean(truth(TARGETS) > 22), abs=0.06)


def test_classes_follow_a_band_of_a_covariate():
    samples = survey(200)
    labels, true = (
        np.where(np.abs(e.covariates[:, 0]) < 1.3, "in", "out") for e in (samples, SITES)
    )
    data = core.read_classes(samples.coords, labels, samples.covariates)
    linear, curved = (core.ClassKriging(effects=e).fit(data) for e in ("linear", "automatic"))
    right = [np.mean(each.summarise(SITES)["class"] == true) for each in (linear, curved)]
    assert curved.is_nonlinear and right[0] < 0.7 and right[1] > 0.93
    assert curved.effects[0] > 5 * curved.effects[1:].max()


def test_realisations_and_area_means_share_the_error_of_the_effect():
    """Where a covariate is unsampled, its effect errs alike, and that does not average out."""
    model = automatic(QUICK, transform="none").fit(survey())

    def unsampled(xy):
        return rasters(xy) * [0, 0, 1] + [4, 0.5, 0]

    sites = Sites(TARGETS, unsampled(TARGETS))
    found, values = model.summarise(sites), core.Realisations.of(model, 400).values(sites)
    np.testing.assert_allclose(values.std(axis=1).mean(), found["stderr"].mean(), 0.1)
    area = core.area_means(model, [box(5, 5, 95, 95)], covariates=unsampled)
    assert area["stderr"][0] == pytest.approx(values.mean(axis=0).std(), rel=0.2)
    assert area["stderr"][0] > 0.3 * found["stderr"].mean()
    usual = core.area_means(model, [box(5, 5, 95, 95)], covariates=rasters)
    assert usual["stderr"][0] < 0.1 and usual["pred"][0] == pytest.approx(
        truth(TARGETS).mean(), abs=0.3
    )


def test_a_design_samples_where_the_covariates_are_unknown(fitted):
    def with_summit(xy):
        return np.where(np.hypot(*(xy - 70).T)[:, None] < 15, [5, 0, 0], rasters(xy))

    found = core.sampling_design(fitted, box(0, 0, 100, 100), 1, covariates=with_summit)
    assert np.hypot(*(found.xy[0] - 70)) < 15


def test_a_given_variogram_and_a_repeat_keep_their_meaning(fitted):
    given = Kriging(fitted.innermost.variogram)
    assert not automatic(given).fit(survey()).decisions.is_nonlinear
    again = automatic(given, repeat=fitted.decisions).fit(survey())
    for name, values in fitted.summarise(SITES).items():
        np.testing.assert_allclose(again.summarise(SITES)[name], values, 1e-7)
    with pytest.raises(InputError, match="'linear' or 'any'"):
        automatic(QUICK, effects="curved")


def mountains(seed=0, stations=40, days=40, lapse=None, rough=0.0):
    """Daily temperatures. Above 800 m, stations have weather of their own, with a sd of `rough`."""
    random = np.random.default_rng(seed)
    xy, height = random.uniform(0, 100, (stations, 2)), 200 + 1300 * random.random(stations) ** 3
    weather = draw(oracles.exponential(xy, xy, 0.05, 0.5, 80), random, days).reshape(days, -1)
    lapse = np.full(days, -0.006) if lapse is None else lapse
    table = 15 + 3 * random.normal(size=(days, 1)) + weather + lapse[:, None] * height
    table += rough * (height > 800) * random.normal(size=table.shape)
    samples = Samples(
        np.tile(xy, (days, 1)),
        table.ravel(),
        np.tile(height, days),
        times=np.arange(days).repeat(stations),
    )
    return core.Observations.of(samples)


def test_intervals_hold_on_the_summits_too(tmp_path):
    data = mountains(stations=110, days=30, rough=1.3)
    is_new = data.place % 2 == 0
    model = automatic(core.SpaceTimeKriging(), transform="none").fit(data.take(~is_new))
    new = data.take(is_new)
    found, is_high = model.summarise(new.as_measured), new.covariates[:, 0] > 800
    held = (found["lower"] < new.values) & (new.values < found["upper"])
    assert model.decisions.calibrated_along == "1"
    assert held[is_high].mean() > 0.88 and 0.92 < held[~is_high].mean() < 0.99
    np.testing.assert_allclose(
        reloaded(model, tmp_path).summarise(new.as_measured)["stderr"], found["stderr"], 1e-6
    )


def test_points_are_calibrated_along_a_covariate_only_where_their_errors_change():
    def along(sizes):
        samples = survey(300, noise=0).with_covariates([1])
        own = samples.covariates[:, 0]
        noise = sizes(own) * np.random.default_rng(3).normal(size=300)
        values = 10 * np.sin(samples.coords[:, 0] / 30) + own + noise
        return automatic(QUICK, transform="none").fit(samples.with_values(values))

    assert not along(lambda own: 0.5).decisions.calibrated_along
    errors = along(lambda own: np.where(own > 0.5, 1.5, 0.3)).summarise(
        Sites([[40, 40]] * 2, [-0.9, 0.9])
    )["stderr"]
    assert errors[1] > 2 * errors[0]


def test_the_slope_of_each_time_is_the_true_lapse_rate():
    lapse = np.linspace(-0.0015, -0.0094, 40)
    spatial = core.Variogram(0.05, (core.Structure("exponential", 0.5, 80),))
    found = Slopes.of(mountains(lapse=lapse), spatial, SILENT)
    assert np.mean(np.abs(found.slopes[:, 0] - lapse) < found.margins[:, 0]) > 0.87
    assert found.margins.max() < 0.001
    assert found.by_group(np.arange(40) // 20, 0)[1][1] == pytest.approx(
        lapse[20:].mean(), rel=0.03
    )


def test_the_overall_slope_of_a_changing_covariate_is_not_that_of_the_station_means():
    data = mountains()
    changing = np.random.default_rng(1).normal(size=len(data))
    data = replace(
        data,
        values=data.values + 2 * changing,
        covariates=np.column_stack([data.covariates, changing]),
    )
    slopes, spread = linear_slopes(data, SILENT)
    np.testing.assert_allclose(slopes, [-0.006, 2], 0.03)
    assert 0.003 < spread[1, 1] ** 0.5 < 0.03


def test_a_summit_above_an_inversion_is_no_suspect_but_a_fault_still_is():
    data = mountains(days=200, lapse=np.where(np.arange(200) % 50 == 7, 0.008, -0.006))
    heights = np.where(
        data.covariates == data.covariates.max(), 3000, np.minimum(data.covariates, 700)
    )
    lapse = np.where(data.times % 50 == 7, 0.008, -0.006)
    values = data.values + lapse * (heights - data.covariates)[:, 0]
    fault = int(np.flatnonzero(heights[:, 0] < 300)[1000])
    values[fault] += 25
    data = replace(data, values=values, covariates=heights)
    assert len(find_suspects(data.with_covariates([]))) > 1
    (found,) = find_suspects(data)
    assert found.rows.tolist() == [fault] and found.number == pytest.approx(
        values[fault] - 25, abs=2
    )


def test_a_summit_is_no_outlier_among_points_but_a_fault_still_is():
    random = np.random.default_rng(0)
    height = np.append(random.uniform(200, 400, 59), 3000)
    values = 15 - 0.006 * height + random.normal(0, 0.2, 60) + 30 * (np.arange(60) == 5)
    samples = Samples(random.uniform(0, 100, (60, 2)), values, height)
    assert gross_outliers(samples.with_covariates([])).tolist() == [5, 59]
    assert gross_outliers(samples).tolist() == [5]


def test_a_nearly_dry_day_has_no_slope():
    random = np.random.default_rng(0)
    radar = random.uniform(0, 10, (2, 20))
    rain = 1.3 * radar * [np.ones(20), np.arange(20) < 2]
    places = np.tile(random.uniform(0, 100, (20, 2)), (2, 1))
    data = Samples(places, rain.ravel(), radar.reshape(-1, 1), times=np.arange(40) // 20)
    found = Slopes.of(
        core.Observations.of(data),
        core.Variogram(1.0, (core.Structure("exponential", 1, 30),)),
        SILENT,
    ).slopes[:, 0]
    assert found[0] == pytest.approx(1.3) and np.isnan(found[1])
