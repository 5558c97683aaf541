"""Non-detects, zeros, presence and few points, from the samples to every kind of result."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from scipy.spatial import cKDTree
from scipy.stats import gamma, norm
from shapely.geometry import box
from support import data

from warpkrige.core import (
    Censored,
    Cokriging,
    EachTime,
    Grid,
    InputError,
    Kriging,
    MovingWindow,
    Prediction,
    Realisations,
    Samples,
    SavedVariogram,
    Sites,
    SpaceTimeKriging,
    Structure,
    Summary,
    Transform,
    Variogram,
    area_means,
    automatic,
    cross_validate,
    fit_variogram,
    predict_grid,
    sampling_design,
)
from warpkrige.core.areas.misfit import ThresholdMisfit
from warpkrige.core.areas.nodes import Area
from warpkrige.core.files.snapshot import Snapshot
from warpkrige.core.results.response import Response
from warpkrige.core.results.scores import Outcomes, limits_of
from warpkrige.core.results.ties import ties_of

NO_BOUNDS, FIELD = (-np.inf, np.inf), data.field(90, 3)
SHAPES = {
    "non-detects": lambda g: (np.maximum(np.exp(g), 1), -1 * (g < 0)),
    "zeros": lambda g: (5 * np.maximum(g, 0) ** 1.5, None),
    "presence": lambda g: (1.0 * (g > 0), None),
}
TRANSFORMS = [
    Transform(floor=(0, 0.5)),
    Transform("sqrt", floor=(0, 0.05)),
    Transform("log", floor=(0, 0.3)),
    Transform("boxcox", 0.25, floor=(1, 1.2), ceiling=(9, 8.5)),
    Transform("logit", top=100, floor=(0, 2), ceiling=(100, 95)),
    Transform("logit", offset=5, top=20),
    Transform("reflected", top=3, floor=(-9, -8)),
    Transform(floor=(0, 0.5), ceiling=(1, 0.5)),
]


def shaped(name, samples=FIELD):
    values, censoring = SHAPES[name](samples.values - np.median(samples.values))
    return replace(samples, values=values, censoring=censoring)


@cache
def fitted(name):
    return automatic(Kriging()).fit(shaped(name))


@cache
def rain():
    places, values = data.station_series(9, 24)
    values = values + np.random.default_rng(0).normal(size=(24, 1))
    series = data.network((4 * np.maximum(values - 10, 0) ** 1.5).round(1), places)
    return automatic(SpaceTimeKriging()).fit(series)


@pytest.mark.parametrize("transform", TRANSFORMS, ids=repr)
def test_every_quantity_is_that_of_the_transformed_normal(transform):
    normal = Prediction(np.array([-2.0, 0.2, 1.5, 4]), np.array([1.0, 0.3, 2.5, 0.5]))
    scores = norm.ppf((np.arange(200_000) + 0.5) / 200_000)[:, None]
    values = transform.backward(normal.mean + scores * normal.variance**0.5)
    for threshold in (0, 0.4, 1, 9):
        names = ["pred", "stderr", "median", "p_exceed"]
        found = Summary(transform, threshold=threshold).of(normal, names)
        expected = (
            values.mean(0),
            values.std(0),
            np.median(values, 0),
            np.mean(values > threshold, 0),
        )
        np.testing.assert_allclose(list(found.values()), expected, 0.03, 4e-3)
    sure = Summary(transform).of(replace(normal, variance=np.zeros(4)), ["pred", "stderr"])
    np.testing.assert_allclose(
        list(sure.values()), [transform.backward(normal.mean), [0] * 4], atol=1e-3
    )


@pytest.mark.parametrize("transform", TRANSFORMS[:-1], ids=repr)
def test_the_slope_is_the_curves(transform):
    values = np.array([2.2, 2.8])
    rise = transform.forward(values + 1e-6) - transform.forward(values)
    np.testing.assert_allclose(np.exp(transform.log_slopes(values)), rise / 1e-6, 1e-4)


@pytest.mark.parametrize(
    ("values", "floor", "ceiling"),
    [
        ([0] * 9 + [0.1] * 3 + [0.2, 0.7, 3], (0, 0.05), None),
        ([0.5] * 9 + [1.01, 1.03, 1.1, 1.2, 1.3, 2, 7], (0.5, 1.0), None),
        ([1] * 9 + [1.2, 1.3, 1.6, 2, 7], (1, 1.0002), None),
        ([1, 2, 4, 7, 8, 8] + [9] * 6, None, (9, 8.5)),
        ([0, 1, 1, 0, 0], (0, 0.5), (1, 0.5)),
        (np.repeat([11, 12, 13, 14, 15], [3, 5, 8, 6, 2]), None, None),
        ([0, *range(1, 40)], None, None),
    ],
)
def test_ties_are_told_from_rounding(values, floor, ceiling):
    samples = Samples(np.zeros((len(values), 2)), values)
    for found, expected in zip(ties_of(samples, NO_BOUNDS), (floor, ceiling)):
        assert found == (expected and pytest.approx(expected))


@pytest.mark.parametrize("name", SHAPES)
def test_results_and_realisations_on_the_samples_are_what_was_recorded(name):
    model, samples = fitted(name), shaped(name)
    found = model.summarise(samples.sites, threshold=1)
    drawn, is_limit = Realisations.of(model, 20).values(samples.sites), samples.sides != 0
    for values in (found["pred"], found["lower"], found["upper"], *drawn.T):
        np.testing.assert_allclose(values[~is_limit], samples.values[~is_limit], 1e-3, 1e-3)
        assert np.all(values[is_limit] <= 1)
    assert not found["p_exceed"][is_limit].any() and np.all(drawn[is_limit].std(axis=1) > 0)


def test_realisations_of_rain_are_dry_at_dry_gauges_and_as_often_elsewhere():
    model = rain()
    recorded, draws = model.measured, Realisations.of(model, 30)
    np.testing.assert_allclose(draws.values(recorded).T, [recorded.values] * 30, 1e-3, 1e-3)
    between = Sites(np.tile(data.lattice(4, 20, 80), (24, 1)), times=np.arange(24).repeat(16))
    assert np.mean(draws.values(between) == 0) == pytest.approx(
        np.mean(recorded.values == 0), abs=0.06
    )


@pytest.mark.parametrize("name", [*SHAPES, "rain"])
def test_a_saved_result_predicts_as_it_did_and_knows_its_limits(name, tmp_path):
    model = rain() if name == "rain" else fitted(name)
    response = Response(transform=model.summary.transform, decided=model.decisions)
    Snapshot(model, response, model.summary).save(tmp_path / "s.npz")
    read, sites = Snapshot.load(tmp_path / "s.npz").model, model.samples.as_measured
    sites = replace(sites, coords=sites.coords + 1, kind="point")
    np.testing.assert_allclose(
        *(list(e.summarise(sites).values()) for e in (read, model)), 1e-6, 1e-9
    )
    np.testing.assert_allclose(read.measured.values, model.measured.values, 1e-9, 1e-12)
    np.testing.assert_array_equal(read.measured.sides, model.measured.sides)


@pytest.mark.parametrize("name", SHAPES)
def test_a_saved_variogram_repeats_the_intervals_of_areas(name, tmp_path):
    SavedVariogram.of(fitted(name)).save(tmp_path / "m.json")
    saved, area = SavedVariogram.load(tmp_path / "m.json"), box(10, 10, 60, 40)
    again = automatic(Kriging(saved.variogram), repeat=saved.subject.decisions).fit(shaped(name))
    first, second = (
        area_means(e, area, threshold=0.7, realisations=60) for e in (fitted(name), again)
    )
    np.testing.assert_allclose(list(first.values()), list(second.values()), 1e-6)


def test_a_right_model_scores_as_one_although_most_values_are_limits():
    random, count = np.random.default_rng(0), 4000
    right = Prediction(random.normal(size=count), np.ones(count))
    true = right.mean + random.normal(size=count)
    observed, sides = np.clip(true, 0.5, 2), -1 * (true < 0.5) + (true > 2)
    limits = limits_of(Samples(np.zeros((count, 2)), observed, censoring=sides))
    found = Outcomes.of(observed, right, Summary(), limits)
    scores = found.scores()
    assert scores.coverage == pytest.approx(0.95, abs=0.01) and abs(scores.mean_error) < 0.03
    np.testing.assert_allclose(
        np.quantile(found["zscore"], [0.1, 0.5, 0.9]), [-1.28, 0, 1.28], atol=0.08
    )
    for shift in (-0.3, 0.3):
        assert (
            Outcomes.of(observed, right.shifted(shift), Summary(), limits).scores().crps
            > scores.crps
        )


def test_leaving_a_limit_out_gives_nearly_what_refitting_without_it_does():
    samples = replace(shaped("non-detects"), is_merged=True)
    method = automatic(Kriging(data.model(length=40)), transform="log")
    rows = np.flatnonzero(samples.sides)[:12]
    quick, folds = cross_validate(method, samples), np.arange(len(samples))
    refitted = cross_validate(method, samples, folds, rows=rows)
    for name in ("lower", "upper"):
        np.testing.assert_allclose(quick.outcomes[name][rows], refitted.outcomes[name], 0.12)


@pytest.mark.parametrize("name", ["zeros", "presence"])
def test_a_blocks_mean_and_interval_are_those_of_its_realisations(name):
    model, corners = fitted(name), data.lattice(3, 10, 65)
    method = Kriging(model.innermost.variogram, block_size=25)
    blocks = automatic(method, repeat=model.decisions).fit(shaped(name)).summarise(corners + 12.5)
    areas = area_means(model, [box(*each, *each + 25) for each in corners])
    np.testing.assert_allclose(blocks["pred"], areas["pred"], 0.06, 0.01)
    for end in ("lower", "upper"):
        assert np.all(np.abs(blocks[end] - areas[end]) < 0.4 * (areas["upper"] - areas["lower"]))


def test_a_sum_of_rain_has_a_gamma_distribution():
    cells, names = Grid(20, 80, 30, 2, 2), ["pred", "stderr", "upper"]
    found = predict_grid(rain(), cells, quantities=names, period="all", statistic="sum")
    mean, spread = found["pred"].ravel(), found["stderr"].ravel()
    expected = gamma.ppf(0.975, (mean / spread) ** 2, scale=spread**2 / mean)
    np.testing.assert_allclose(found["upper"].ravel(), expected, 1e-4)


def test_each_time_on_its_own_maps_dry_days_and_single_showers():
    places = data.field(25).coords
    values = np.array([np.zeros(25), 3.0 * (np.arange(25) == 4), np.maximum(places[:, 0] - 30, 0)])
    model = automatic(EachTime(MovingWindow())).fit(data.network(values, places))
    found = model.summarise(Sites([[90, 50]] * 3, times=[0, 1, 2]), ["pred", "median"])
    assert found["pred"][0] == found["median"][1] == 0 and 45 < found["pred"][2] < 70


@pytest.mark.parametrize("name", SHAPES)
def test_the_covariate_that_matters_is_kept_and_noise_is_not(name):
    covariates = np.random.default_rng(1).normal(size=(90, 4))
    samples = replace(FIELD, values=FIELD.values + covariates[:, 2], covariates=covariates)
    assert automatic(Kriging()).settled(shaped(name, samples))[0].decisions.covariates == ("3",)


@pytest.mark.parametrize("name", SHAPES)
def test_a_secondary_with_non_detects_sharpens_the_map(name):
    whole = data.field(260, 2, 30, 0.02)
    noisy = whole.values + np.random.default_rng(0).normal(0, 0.3, 260)
    other = shaped("non-detects", whole.with_values(noisy)).take(slice(200))
    true, primary = shaped(name, whole).take(slice(50, 200)), shaped(name, whole).take(slice(50))
    alone, helped = (
        np.abs(automatic(each).fit(primary).summarise(true.sites)["pred"] - true.values)
        for each in (Kriging(), Cokriging((other,)))
    )
    is_measured = true.sides == 0
    assert helped[is_measured].mean() < 0.8 * alone[is_measured].mean()


def test_new_samples_do_not_go_to_ground_that_is_surely_clean():
    coords = data.field(120).coords
    values = np.maximum(coords[:, 0] / 10 - 6 + data.field(120).values - 10, 0)
    model = automatic(Kriging()).fit(Samples(coords, values))
    assert sampling_design(model, Sites(data.lattice(15)), 6).xy[:, 0].min() > 40


def test_a_few_points_give_a_variogram_between_the_extremes():
    fits = [fit_variogram(data.field(15, seed, 40, 0.3)) for seed in range(8)]
    shares = [each.variogram.nugget / each.variogram.sill for each in fits]
    assert all(each.is_averaged for each in fits) and 0.01 < min(shares) <= max(shares) < 0.9


def test_a_right_logarithm_draws_no_warning_and_a_tiny_offset_does():
    normal = FIELD.values - 10
    for values, offset, is_warned in ((np.exp(3 * normal), 0, False), (normal.clip(0), 1e-6, True)):
        log = data.Recorder()
        method = automatic(Kriging(), transform="log", offset=offset)
        method.settled(FIELD.with_values(values), log.progress)
        assert ("stretches" in log.text) == is_warned


def test_what_cannot_be_mapped_is_refused_with_its_cause():
    nothing = replace(FIELD, censoring=-np.ones(90))
    with pytest.raises(InputError, match="No value was measured"):
        Censored(Kriging()).fit(nothing)
    with pytest.raises(InputError, match="No value was measured"):
        automatic(Kriging()).fit(nothing)
    with pytest.raises(InputError, match="normal scores, and values that are limits"):
        automatic(Kriging(), transform="scores").fit(shaped("non-detects"))


def test_a_few_detections_give_a_finite_mean_and_say_what_it_rests_on():
    values, log = np.r_[[0.5] * 36, 1.4, 3, 12, 45], data.Recorder()
    samples = Samples(data.field(40).coords, values, censoring=-1 * (values == 0.5))
    model = automatic(Kriging(), threshold=0.1).fit(samples, log.progress)
    found = area_means(model, box(0, 0, 100, 100), realisations=200)
    assert found["stderr"] < found["upper"] < 200
    assert "Only 4 of the values" in log.text and "threshold 0.1 lies beyond" in log.text


def test_no_interval_ends_below_the_detection_limit():
    coords = data.field(80).coords
    true = 0.02 + 1e3 * np.exp(-np.sum((coords - 50) ** 2, axis=1) / 200)
    samples = Samples(coords, np.maximum(true, 0.5), censoring=-1 * (true < 0.5))
    found = automatic(Kriging()).fit(samples).summarise(data.lattice(12), ["median", "upper"])
    assert found["median"].min() < 0.1 and found["upper"].min() == 0.5


def test_a_few_wells_do_not_make_a_nugget_of_a_range_that_they_cannot_see():
    places, table = data.station_series(8, 14)
    levels = np.exp(table - 10 + np.random.default_rng(0).normal(0, 3, 8))
    series = data.network(levels, places)
    series = replace(series, values=series.values.clip(0.3), censoring=-1 * (series.values < 0.3))
    in_space = automatic(SpaceTimeKriging()).fit(series).innermost.variogram.space
    assert in_space.nugget < 0.2 * in_space.sill


def test_a_plume_over_a_floor_gets_no_gaussian_shape_and_no_shift_of_its_chances():
    coords, noise = data.field(80).coords, np.random.default_rng(0).normal(0, 0.2, 80)
    true = 1e3 * np.exp(noise - np.sum((coords - 50) ** 2, axis=1) / 200)
    model = automatic(Kriging(), calibrate=False).fit(Samples(coords, np.maximum(true, 1)))
    tried = {each.variogram.structures[0].shape for each in model.innermost.fit.candidates}
    assert "matern" in tried and "gaussian" not in tried
    found = model.predict(sites := Sites(data.lattice(12)))
    assert model.summary.transform.kind == "log" and found.lagrange is None
    assert found.mean == pytest.approx(model.innermost.predict(sites).mean)


@pytest.mark.parametrize(("count", "chance"), [(80, 0.775), (52, 0.5), (30, 0.325)])
def test_an_areas_own_samples_shift_its_chances_unless_luck_explains_them(count, chance):
    # Of 100 samples in the area, each had even odds, so half a standard deviation is 2.5 of them.
    inside = data.field(100).coords
    places, exceeds = np.vstack([inside, inside + 500]), 1.0 * (np.arange(200) < count)
    misfit = ThresholdMisfit(cKDTree(places), np.zeros(200), exceeds, 0.0)
    area = Area(Sites(inside + 0.1), np.full(100, 0.01), 1.0, 100.0)
    assert misfit.at(area) == pytest.approx(norm.ppf(chance), abs=0.002)


@pytest.mark.parametrize(
    "transform", [Transform("log"), Transform("log", offset=2, floor=(0, 0.5))]
)
def test_a_top_cut_gives_the_moments_of_the_outcomes_after_that_cut(transform):
    normal = Prediction(np.array([-20, 1, 2, 9, 3.0]), np.array([100, 4, 0.1, 2, 0.0]))
    found = Summary(transform, highest=100).of(normal, ["pred", "stderr", "upper", "median"])
    scores = norm.ppf((np.arange(400_000) + 0.5) / 400_000)[:, None]
    cuts = 5 * (np.maximum(100, found["median"]) + transform.offset) - transform.offset
    outcomes = np.minimum(transform.backward(normal.mean + normal.variance**0.5 * scores), cuts)
    assert found["pred"] == pytest.approx(outcomes.mean(axis=0), 2e-3)
    assert found["stderr"] == pytest.approx(outcomes.std(axis=0), 2e-3, 1e-6)
    assert found["upper"].tolist() == Summary(transform).of(normal, ["upper"])["upper"].tolist()


@pytest.mark.parametrize("block", [None, 4])
def test_clean_ground_far_from_a_narrow_plume_is_not_mapped_as_a_hot_spot(block):
    coords, log = data.field(60, 3).coords, data.Recorder()
    true = 0.02 + 5e3 * np.exp(-np.sum(((coords - 50) / [30, 7]) ** 2, axis=1))
    samples = Samples(coords, true.clip(0.5, 2400), censoring=1 * (true > 2400) - (true < 0.5))
    model = automatic(Kriging(block_size=block), transform="log").fit(samples, log.progress)
    edges = model.summarise([[x, y] for x in (-10, 50, 110) for y in (-10, 110)])
    # Without the top cut, one of them is 3e12.
    assert edges["pred"].max() < 5 and "no outcome as more than 12" in log.text


def test_estimates_that_rest_on_rare_outcomes_are_counted_in_the_log():
    coords, log = data.field(60, 3).coords, data.Recorder()
    true = 0.02 + 1e3 * np.exp(-np.sum(((coords - 50) / [20, 10]) ** 2, axis=1))
    samples = Samples(coords, true.clip(0.5), censoring=-1 * (true < 0.5))
    variogram = Variogram(0.1, (Structure("exponential", 60, 300),))
    model = automatic(Kriging(variogram), transform="log").fit(samples)
    grid = Grid.covering((-100, -100, 200, 200), 10)
    maps = predict_grid(model, grid, ["pred", "median"], progress=log.progress)
    count = np.sum(maps["pred"] > 10 * np.maximum(maps["median"], 0.5))
    assert count > 0 and f"In {count} cells the estimate is over ten times" in log.text
    parcels = [box(x, y, x + 10, y + 10) for x in range(-40, 140, 20) for y in range(-40, 140, 20)]
    means = area_means(model, parcels, realisations=100, progress=log.progress)
    count = np.sum(means["pred"] > means["upper"])
    assert count > 0 and f"{count} means lie above their own upper bound" in log.text


@pytest.mark.parametrize(("step", "has_zones"), [(200, False), (200, True), (3, False), (1, False)])
def test_two_populations_draw_a_warning_unless_a_covariate_explains_them(step, has_zones):
    coords, log = data.field(100).coords, data.Recorder()
    is_fill, noise = coords[:, 0] > 65, np.random.default_rng(0).normal(size=100)
    values = np.where(is_fill, step, 1) * np.exp((0.2 if step > 1 else 3) * noise)
    samples = Samples(coords, values, *[1.0 * is_fill[:, None]] * has_zones)
    automatic(Kriging(), transform="log").fit(samples, log.progress)
    assert ("two groups, around" in log.text) == (step == 200 and not has_zones)


def test_a_secondary_gets_a_transform_of_its_own_beside_a_given_logit():
    shares = 100 * norm.cdf(FIELD.values - FIELD.values.mean())
    primary = Samples(FIELD.coords[:30], shares[:30])
    method = automatic(Cokriging((FIELD,)), transform=Transform("logit", top=100))
    found = method.fit(primary).summarise(FIELD.coords[30:])["pred"]
    assert np.corrcoef(found, shares[30:])[0, 1] > 0.95


def test_an_area_mean_counts_a_narrow_strip_of_another_zone():
    def zone(xy):
        return 1.0 * (xy[:, :1] > 65)

    field = data.field(100)
    samples = Samples(
        field.coords, field.values + 300 * zone(field.coords)[:, 0], zone(field.coords)
    )
    model, parcel = Kriging(data.model(length=60)).fit(samples), box(45.6, 40, 65.6, 60)
    cells = np.indices((100, 100)).reshape(2, -1).T * 0.2 + [45.7, 40.1]
    mapped = model.predict(Sites(cells, zone(cells))).mean.mean()
    # The strip is 3% of the parcel, and so adds 9 to its mean.
    assert area_means(model, parcel, covariates=zone)["pred"] == pytest.approx(mapped, abs=3)
