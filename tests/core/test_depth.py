"""Kriging with depth, against gstat, dense solves and known truths."""

from dataclasses import replace

import numpy as np
import pytest
from shapely.geometry import LineString, box
from support import boreholes, data, oracles
from support.boreholes import SHAPES, covariances, layout, product_sum, stretched, survey, truth

from warpkrige.core import (
    Barriers,
    DepthKriging,
    DepthProductSum,
    Grid,
    InputError,
    Kriging,
    MovingWindow,
    RandomFolds,
    Realisations,
    Samples,
    Sites,
    Stretched,
    Transformed,
    Trend,
    area_means,
    automatic,
    cross_validate,
    predict_grid,
    sampling_design,
)
from warpkrige.core.covariance.depth_points import DepthCovariance
from warpkrige.core.kriging.depth_curve import DepthCurve

close = np.testing.assert_allclose
FAMILIES = [product_sum, stretched]
SLICES = np.array([[0, 0.3], [0.3, 1], [1, 1], [1.5, 2.5]])


def rows_of(coords, depths):
    return np.hstack([coords, depths])


def in_slices(coords, slices=SLICES):
    """The same targets one by one, a slice at a time."""
    return Sites(np.tile(coords, (len(slices), 1)), depths=slices.repeat(len(coords), axis=0))


@pytest.mark.parametrize("shape", ["exponential", "spherical"])
def test_a_stretched_variogram_gives_what_gstat_does(shape):
    rows, expected = data.sample("edgeroi_profiles"), data.reference("edgeroi_kriging")
    rows = rows[(rows["site"] <= 60) & np.isfinite(rows["ph"])]
    samples = Samples(data.xy(rows), rows["ph"], depths=(rows["top"] + rows["bottom"]) / 2)
    model = DepthKriging(Stretched(data.model(shape, 0.2, 1.1, 9000), 1.5)).fit(samples)
    found = model.predict(Sites(data.xy(expected), depths=expected["depth"]))
    close(found.mean, expected[shape], 1e-8)
    close(found.variance, expected[f"{shape}_variance"], 1e-8)


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("family", FAMILIES)
def test_intervals_give_what_a_dense_solve_does(family, shape):
    samples, variogram = survey(7, 3), family(shape)
    # Among the intervals are a point, and one that overlaps two others.
    samples.depths[[4, 8]] = [[0.5, 0.5], [0.1, 0.9]]
    known, cells = rows_of(samples.coords, samples.depths), layout(3, 1, 5)[0]
    sites = in_slices(np.vstack([cells, samples.coords[:1]]))
    targets = rows_of(sites.coords, sites.depths)
    expected = oracles.krige(
        covariances(variogram, known, known) + variogram.nugget * np.eye(len(known)),
        covariances(variogram, known, targets),
        samples.values,
        covariances(variogram, targets, targets).diagonal() + variogram.nugget,
    )
    model = DepthKriging(variogram).fit(samples)
    found = model.predict(sites)
    close([found.mean, found.variance], expected, 1e-8)
    mapped = model.predict(Sites(cells, kind="cell", slices=SLICES))
    close([mapped.mean, mapped.variance], np.reshape(expected, (2, 4, 4))[..., :3], 1e-7)


def test_a_curve_a_covariate_and_errors_give_what_a_dense_solve_does():
    samples, variogram, sites = survey(12, 4), product_sum(), in_slices(layout(2, 1, 5)[0])
    errors = np.linspace(0, 0.5, len(samples))
    samples = replace(samples, covariates=samples.coords[:, :1] ** 2, errors=errors)
    sites = replace(sites, covariates=sites.coords[:, :1] ** 2)
    model = DepthKriging(variogram, curve=True).fit(samples)
    known, targets = (rows_of(each.coords, each.depths) for each in (samples, sites))

    def basis(of):
        spline = model.drift.curve.basis(of.depths)
        return np.column_stack([np.ones(len(of)), spline, of.covariates / 1e4])

    expected = oracles.krige(
        covariances(variogram, known, known) + np.diag(variogram.nugget + errors),
        covariances(variogram, known, targets),
        samples.values,
        covariances(variogram, targets, targets).diagonal() + variogram.nugget,
        basis(samples),
        basis(sites).T,
    )
    found = model.predict(sites)
    assert basis(sites).shape[1] > 3
    close([found.mean, found.variance], expected, 1e-8)


def test_the_curve_is_averaged_over_an_interval_and_is_level_beyond_the_samples():
    curve, edges = DepthCurve.of(layout(40, 6)[1]), np.linspace(0.4, 9, 20_001)
    middles = ((edges[1:] + edges[:-1]) / 2)[:, None].repeat(2, axis=1)
    close(curve.basis(np.array([[0.4, 9]]))[0], curve.basis(middles).mean(axis=0), atol=1e-7)
    close(*curve.basis(np.array([[6, 7], [50, 50.0]])), atol=1e-12)


@pytest.mark.parametrize("shape", ["exponential", "matern"])
def test_the_quick_form_of_a_stretched_variogram_follows_its_shape(shape):
    points = rows_of(*layout(12, 4))
    exact, quick = (DepthCovariance(stretched(shape, e)).among(points) for e in (True, False))
    assert 0 < np.abs(exact - quick).max() < 0.02


@pytest.mark.parametrize("seed", range(12))
def test_any_intervals_have_a_valid_covariance(seed):
    random = np.random.default_rng(seed)
    tops = random.uniform(0, 3, 40)
    depths = np.column_stack([tops, tops + random.choice([0, 1e-6, 1e-3, 0.3, 5], 40)])
    variogram = FAMILIES[seed % 2](list(SHAPES)[seed // 2 % 4])
    among = DepthCovariance(variogram).among(rows_of(layout(8, 5, seed)[0], depths))
    assert np.linalg.eigvalsh(among).min() > 0.99 * variogram.nugget


@pytest.mark.parametrize("variogram", [product_sum(), stretched(is_exact=False)])
def test_near_boreholes_give_nearly_the_whole_system_without_seams(variogram):
    samples, line = survey(150, 4), np.column_stack([np.linspace(5, 95, 3000)] * 2)
    near, whole = (
        DepthKriging(variogram, curve=True, neighbours=count).fit(samples) for count in (30, 0)
    )
    mapped, expected = (e.predict(Sites(line, kind="cell", slices=SLICES)) for e in (near, whole))
    gaps = (mapped.mean - expected.mean) / np.sqrt(expected.variance)
    assert 1e-4 < np.abs(gaps).max() < 0.2 and np.abs(np.diff(gaps)).max() < 0.01
    close(mapped.variance, expected.variance, 0.03)
    # The many cells of a map take a quicker way than single points do.
    single = near.predict(in_slices(line[::100]))
    close(mapped.mean[:, ::100].ravel(), single.mean, atol=0.01)
    close(mapped.variance[:, ::100].ravel(), single.variance, 0.01)


@pytest.mark.parametrize("family", FAMILIES)
def test_validation_leaves_out_whole_boreholes(family):
    method = DepthKriging(family(), Trend(1))
    model = method.fit(survey(9, 4))
    samples, found = model.samples, model.left_out(np.arange(36))
    for own in np.arange(36).reshape(9, 4):
        others = method.fit(samples.take(np.setdiff1d(np.arange(36), own)))
        expected = others.predict(samples.sites.take(own))
        close([found.mean[own], found.variance[own]], [expected.mean, expected.variance], 1e-6)


def test_no_fold_parts_a_borehole_even_if_it_is_slanted():
    """Each borehole has a level of its own, which only its own samples could give away."""
    coords, depths = layout(30, 5)
    values = np.random.default_rng(0).normal(0, 1, 30).repeat(5) + depths[:, 0] / 100
    slanted = Samples(coords + depths / 10, values, depths=depths, station=np.arange(150) // 5)
    method = DepthKriging(Stretched(data.model(nugget=0.01, length=5), 20))
    for samples in (slanted, Samples(coords, values, depths=depths)):
        for folds in ((), (RandomFolds(5),)):
            assert cross_validate(method, samples, *folds).scores.rmse > 0.7
    assert cross_validate(method, replace(slanted, station=None)).scores.rmse < 0.4


@pytest.mark.parametrize(
    ("variogram", "family"),
    [(product_sum(), DepthProductSum), (Stretched(data.model(nugget=0.02), 1.0), Stretched)],
)
def test_the_family_that_made_the_values_is_kept(variogram, family):
    coords, depths = layout(70, 6)
    among = DepthCovariance(variogram).among(rows_of(coords, depths))
    values = data.draw(among, np.random.default_rng(0)) + 5 * np.exp(-depths.mean(axis=1))
    found = DepthKriging().fit(Samples(coords, values, depths=depths)).variogram
    assert isinstance(found, family) and 0.6 < found.sill / variogram.sill < 1.6
    assert 0.5 < found.space.range / variogram.space.range < 2


def test_the_order_of_the_rows_and_the_unit_of_depth_change_nothing():
    samples, sites = survey(), in_slices(layout(3, 1, 5)[0])
    other = samples.take(np.random.default_rng(0).permutation(len(samples)))
    other = replace(other, depths=100 * other.depths[:, ::-1])
    expected = automatic(DepthKriging()).fit(samples).summarise(sites)
    found = (
        automatic(DepthKriging()).fit(other).summarise(replace(sites, depths=100 * sites.depths))
    )
    for name in ("pred", "stderr"):
        close(found[name], expected[name], 1e-3)


def test_non_detects_are_limits_and_the_intervals_hold():
    def measured(seed, count):
        samples = survey(count, 5, seed, noise=0.4)
        return samples.with_values(np.exp(samples.values - 8))

    samples, unseen = measured(0, 50), measured(7, 150)
    limit = np.quantile(samples.values, 0.4)
    is_below = samples.values < limit
    censored = replace(
        samples.with_values(np.maximum(samples.values, limit)), censoring=-is_below.astype(np.int8)
    )
    model = automatic(DepthKriging()).fit(censored)
    found, is_low = model.summarise(unseen.sites), unseen.values < limit / 3
    assert model.decisions.transform.kind == "log"
    assert np.mean((found["lower"] <= unseen.values) & (unseen.values <= found["upper"])) > 0.9
    assert np.median(found["pred"][is_low]) < limit / 3


def test_a_covariate_that_helps_is_kept_and_one_of_noise_is_not():
    samples = survey(40, 4)
    columns = np.random.default_rng(3).normal(size=(40, 2)).repeat(4, axis=0)
    samples = replace(samples.with_values(samples.values + 3 * columns[:, 1]), covariates=columns)
    model = automatic(DepthKriging()).fit(samples)
    sites = Sites([[50, 50]] * 3, [[0, 0], [1, 0], [0, 1]], depths=[1, 1, 1])
    plain, noisy, raised = model.summarise(sites)["pred"]
    assert noisy == plain and raised - plain == pytest.approx(3, abs=0.2)


def test_a_wall_parts_the_boreholes_at_every_depth():
    samples, wall = survey(50, 4), Barriers(LineString([(50, -900), (50, 900)]))
    samples = samples.with_values(samples.values + 8 * (samples.coords[:, 0] > 50))
    model = automatic(DepthKriging(), barriers=wall).fit(samples)
    maps = predict_grid(model, Grid.covering((49, 50, 51, 51), 1), depths=[0, 1, 2])
    close(np.diff(maps["pred"]).ravel(), 8, atol=1.2)


def test_a_thick_slice_is_the_mean_of_thin_ones_in_the_values_own_units():
    samples, grid = survey(), Grid.covering((20, 20, 80, 80), 20)
    depths = (np.arange(150)[:, None] % 5 + [0, 1]) / 2
    samples = Samples(samples.coords, np.exp(samples.values - 8), depths=depths)
    model = Transformed(DepthKriging(product_sum(), curve=True), "log").fit(samples)
    thick, thin = (predict_grid(model, grid, depths=np.linspace(0, 2, n)) for n in (2, 5))
    close(thick["pred"][0], thin["pred"].mean(axis=0), 1e-6)
    assert np.all(thick["stderr"][0] < thin["stderr"].mean(axis=0))


@pytest.mark.parametrize("family", FAMILIES)
def test_realisations_have_the_covariance_of_the_kriging_errors(family):
    samples, variogram = survey(8, 3), family()
    sites = in_slices(np.array([[40.0, 40], [48, 44]]), SLICES[[0, 1, 3]])
    model = DepthKriging(variogram).fit(samples)
    known, targets = (rows_of(each.coords, each.depths) for each in (samples, sites))
    among = covariances(variogram, known, known) + variogram.nugget * np.eye(24)
    cross = np.vstack([covariances(variogram, known, targets), np.ones(6)])
    system = np.block([[among, np.ones((24, 1))], [np.ones(24), 0]])
    expected = covariances(variogram, targets, targets) + variogram.nugget * np.eye(6)
    expected -= cross.T @ np.linalg.solve(system, cross)
    draws = Realisations.of(model, 3000)
    mapped = draws.at(Sites(sites.coords[:2], slices=SLICES[[0, 1, 3]])).reshape(6, -1)
    for found in (draws.values(sites), mapped):
        close(found.mean(axis=1), model.predict(sites).mean, atol=0.07)
        close(np.cov(found), expected, atol=0.08)
    close(draws.values(samples.sites.take([2, 9])).T, [samples.values[[2, 9]]] * 3000, atol=1e-3)


def test_what_holds_over_depth_agrees_with_realisations():
    model = DepthKriging(product_sum(), curve=True).fit(survey(12))
    grid = Grid.covering((0, 0, 100, 100), 20)
    edges, names = np.arange(5) / 2, ["pred", "highest", "p_any", "exceeded_to"]
    found = predict_grid(model, grid, names, depths=edges, threshold=10)
    x, y = np.meshgrid(np.arange(10.0, 100, 20), np.arange(90.0, 0, -20))
    cells = Sites(np.column_stack([x.ravel(), y.ravel()]), slices=np.c_[edges[:-1], edges[1:]])
    exceeds = Realisations.of(model, 2000).at(cells) > 10
    below = np.logical_or.accumulate(exceeds[::-1])[::-1].mean(axis=2)
    is_clear = np.abs(below - 0.5).min(axis=0) > 0.06
    close(np.squeeze(found["highest"]), found["pred"].max(axis=0))
    close(found["p_any"].ravel(), below[0], atol=0.06)
    close(found["exceeded_to"].ravel()[is_clear], (below > 0.5).sum(axis=0)[is_clear] / 2)
    assert len(np.unique(found["exceeded_to"])) > 2


def test_a_smooth_truth_is_recovered_at_other_depths():
    sites = Sites(layout(60, 3, 9)[0], depths=layout(60, 3, 9)[1])
    found = automatic(DepthKriging()).fit(survey(50)).summarise(sites)
    assert np.std(found["pred"] - truth(sites.coords, sites.depths)) < 0.15


@pytest.mark.parametrize(
    ("attempt", "words"),
    [
        (lambda e: Kriging().fit(e), "depth"),
        (lambda e: MovingWindow().fit(e), "depth"),
        (lambda e: DepthKriging().fit(replace(e, depths=None)), "no depths"),
        (lambda e: DepthKriging().fit(replace(e, times=e.values)), "time"),
        (lambda e: DepthKriging(trend=Trend(known_mean=1)), "known mean"),
        (lambda e: DepthKriging("cubic"), "Give a DepthProductSum"),
        (lambda e: DepthKriging().fit(e.take(np.arange(5))), "one borehole"),
        (lambda e: DepthKriging().fit(e.take(np.arange(15))), "Too few boreholes: 3"),
        (lambda e: DepthKriging().fit(replace(e, depths=0 * e.depths + [0, 1])), "same depth"),
        (lambda e: DepthKriging(stretched()).fit(e).summarise([[1, 1]]), "depth"),
        (lambda e: area_means(DepthKriging(stretched()).fit(e), box(0, 0, 9, 9)), "area_volumes"),
        (lambda e: sampling_design(DepthKriging(stretched()).fit(e), box(0, 0, 9, 9), 2), "depth"),
    ],
)
def test_what_cannot_be_done_is_refused(attempt, words):
    with pytest.raises(InputError, match=words):
        attempt(boreholes.survey(10))
