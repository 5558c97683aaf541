"""Realisations, area means and periods of series, and in deformed spaces, against dense solves."""

from dataclasses import replace

import numpy as np
import pytest
from shapely.geometry import LineString, box
from support import data, oracles

from warpkrige.core import (
    Calibrated,
    DeformationKriging,
    Grid,
    InputError,
    Kriging,
    ProductSum,
    Realisations,
    Samples,
    Sites,
    SpaceTimeKriging,
    Transformed,
    Warped,
    WithoutCycles,
    area_means,
    automatic,
    predict_grid,
)

MODEL = ProductSum(data.model(length=80), data.model(nugget=0.2, sill=1.5, length=6), 2.2)


def with_gaps():
    places, values = data.station_series(8, 7)
    values[2:5, 0], values[3, 4], values[5] = np.nan, np.nan, np.nan
    return places, data.network(values, places)


@pytest.mark.parametrize("noise", [0, 1])
def test_realisations_of_series_have_the_whole_covariance_of_krigings_errors(noise):
    """At new places, in a station's gap, on a day without records, and beyond the record."""
    places, record = with_gaps()
    errors = noise * np.where(record.place % 2, 0.8, 0.1)
    record = replace(record, errors=errors) if noise else record
    coords, times = np.vstack([[50, 50], [58, 47], places[0], places[1]]), np.array([2.0, 3, 5, 8])
    sites = Sites(np.tile(coords, (4, 1)), times=times.repeat(4))
    values = Realisations.of(SpaceTimeKriging(MODEL).fit(record), 3000, times=times).values(sites)
    there = np.c_[sites.coords, sites.times]
    mean, covariance = oracles.space_time_errors(MODEL, record, there, errors)
    # Four sampling errors. The floor serves a station's own exact records, which do not vary.
    scale = np.sqrt(np.diag(covariance).clip(1e-8))
    assert np.all(np.abs(values.mean(axis=1) - mean) < 4 * scale / 3000**0.5)
    assert np.all(np.abs(np.cov(values) - covariance) < 4 * np.outer(scale, scale) / 1500**0.5)


def test_a_realisation_of_series_is_the_same_in_a_map_and_at_targets():
    record, times = with_gaps()[1], np.array([2.0, 3, 4])
    draws = Realisations.of(SpaceTimeKriging(MODEL).fit(record), 4, 7, times=times)
    coords = data.lattice(3, 20, 80)
    mapped = draws.for_maps(times[1:], data.Progress()).at(Sites(coords))
    some = draws.at(Sites(coords[[5, 2]], times=np.array([4.0, 3])))
    np.testing.assert_allclose(some, mapped[[1, 0], [5, 2]], atol=1e-4)
    with pytest.raises(InputError, match="not drawn for some of these times"):
        draws.at(Sites(coords[:1], times=np.array([6.0])))


def test_the_sum_over_a_period_has_the_dense_standard_error():
    places, values = data.station_series(8, 6)
    record, cell = data.network(values, places), Grid(45, 55, 10, 1, 1)
    model, names = SpaceTimeKriging(MODEL).fit(record), ("pred", "stderr", "upper", "p_exceed")
    there = np.column_stack([np.full((6, 2), 50), np.arange(6)])
    mean, covariance = oracles.space_time_errors(MODEL, record, there)
    found = predict_grid(model, cell, names, period="all", statistic="sum", threshold=mean.sum())
    expected = [
        mean.sum(),
        covariance.sum() ** 0.5,
        mean.sum() + 1.96 * covariance.sum() ** 0.5,
        0.5,
    ]
    assert [found[name].item() for name in names] == pytest.approx(expected, 1e-3)


def test_an_areas_mean_allows_for_each_observations_own_error():
    places, values = data.station_series(8, 6)
    record, square = data.network(values, places), box(30, 30, 70, 70)
    errors = 5.0 * (record.times == 2)
    found = area_means(SpaceTimeKriging(MODEL).fit(replace(record, errors=errors)), square)
    for time, most in ((2, 1.6), (4, 1.03)):
        there = np.c_[data.lattice(20, 31, 69), np.full(400, time)]
        mean, covariance = oracles.space_time_errors(MODEL, record, there, errors)
        assert found["pred"][time, 0] == pytest.approx(mean.mean(), abs=0.01)
        assert 0.97 < found["stderr"][time, 0] / covariance.mean() ** 0.5 < most


def test_a_block_of_skewed_series_with_cycles_is_the_mean_of_its_points():
    places, values = data.station_series(12, 36)
    values += np.sin(np.arange(36) * np.pi / 6)[:, None] * places[:, 0] / 30 - 10
    months = np.datetime64("2020-01") + np.arange(36).repeat(12)
    samples = Samples(np.tile(places, (36, 1)), np.exp(values.ravel()), times=months)
    points, blocks = (
        automatic(SpaceTimeKriging(MODEL, block_size=side), transform="log", cycles="automatic")
        for side in (None, 40)
    )
    times = months[[36]]
    block = predict_grid(blocks.fit(samples), Grid(30, 70, 40, 1, 1), times=times)
    cells = predict_grid(points.fit(samples), Grid(30, 70, 2, 20, 20), times=times)
    assert block["pred"].item() == pytest.approx(cells["pred"].mean(), 0.03)
    assert block["stderr"].item() < 0.8 * cells["stderr"].mean()


def test_the_sum_of_skewed_values_is_that_of_their_realisations():
    places, values = data.station_series(8, 6)
    record = data.network(np.exp(values - 10), places)
    model = Transformed(Calibrated(SpaceTimeKriging(MODEL)), "log").fit(record)
    sites = Sites(np.full((6, 2), 50), times=np.arange(6.0))
    sums = Realisations.of(model, 4000).values(sites).sum(axis=0)
    names = ("pred", "lower", "median", "upper")
    found = predict_grid(model, Grid(45, 55, 10, 1, 1), names, period="all", statistic="sum")
    expected = [sums.mean(), *np.quantile(sums, [0.025, 0.5, 0.975])]
    assert [found[name].item() for name in names] == pytest.approx(expected, 0.08)


def test_area_means_put_the_cycle_back_and_sum_over_months():
    places, values = data.station_series(8, 48)
    months = np.datetime64("2020-01") + np.arange(48).repeat(8)
    values += 8 * np.sin(np.arange(48) * np.pi / 6)[:, None]
    kept = months != np.datetime64("2021-04")
    samples = Samples(np.tile(places, (48, 1)), values.ravel(), times=months).take(kept)
    log, model = data.Recorder(), WithoutCycles(SpaceTimeKriging(MODEL)).fit(samples)
    found = area_means(model, box(20, 20, 80, 80), times=np.unique(months), progress=log.progress)
    assert found["pred"][15, 0] == pytest.approx(18, abs=1.5)
    assert "There are no records for 2021-04-01 (1 in all)" in log.text
    years = found.by_period("year")
    np.testing.assert_allclose(years["sum"][:, 0], found["pred"].reshape(4, 12).sum(axis=1))
    np.testing.assert_allclose(years["sum_stderr"], 12 * years["stderr"])


@pytest.mark.parametrize(
    "shape", [box(55, 20, 85, 50), LineString([(10, 10), (90, 60)]).buffer(0.2)]
)
def test_an_areas_mean_in_a_deformed_space_is_that_of_its_points(shape):
    samples, warp, variogram = data.field(50), data.deformation(), data.model(length=70)
    found = area_means(Warped(Kriging(variogram), warp).fit(samples), [shape])
    along = np.linspace([10, 10], [90, 60], 901)
    points = data.lattice(30, 0.5, 29.5) + [55, 20] if shape.area > 100 else along
    images, nodes = warp(samples.coords), warp(points)
    mean, variance = oracles.krige(
        oracles.exponential(images, images, length=70),
        oracles.exponential(images, nodes, 0, length=70).mean(axis=1),
        samples.values,
        oracles.exponential(nodes, nodes, 0, length=70).mean(),
    )
    assert found["pred"][0] == pytest.approx(mean, abs=0.01)
    assert found["stderr"][0] == pytest.approx(variance**0.5, 0.03)


def test_realisations_in_a_deformed_space_are_rougher_where_it_is_stretched():
    samples = data.field(12)
    draws = Realisations.of(
        Warped(Kriging(data.model(nugget=0)), data.deformation()).fit(samples), 400
    )
    values = draws.values(
        Sites(np.vstack([[[2, 50], [3, 50], [95, 50], [96, 50]], samples.coords]))
    )
    assert np.var(values[2] - values[3]) > 2 * np.var(values[0] - values[1])
    np.testing.assert_allclose(values[4:], samples.values[:, None] + 0 * values[4:], atol=1e-3)


def test_a_stations_lasting_bias_widens_the_mean_of_a_whole_record():
    """Deformation kriging takes each time alone, so it must measure how long its errors last."""
    places, values = data.station_series(45, 60, memory=0)
    values += np.random.default_rng(1).normal(0, 1, 45)
    method = DeformationKriging(
        deformation=replace(data.deformation(), variogram=data.model(length=200))
    )
    model = Calibrated(method).fit(data.network(values[:, :30], places[:30]))
    found = [
        predict_grid(model, Grid(x - 0.5, y + 0.5, 1, 1, 1), period="all") for x, y in places[30:]
    ]
    pred, stderr = (np.ravel([each[name] for each in found]) for name in ("pred", "stderr"))
    assert 0.5 < np.sqrt(np.mean(((pred - values[:, 30:].mean(axis=0)) / stderr) ** 2)) < 1.5


def test_every_output_of_a_calibrated_logarithm_is_of_one_distribution():
    normal, sites = data.field(25), Sites([[50, 50], [130, 120]])
    model = automatic(Kriging(), transform="log").fit(
        normal.with_values(np.exp(normal.values - 10))
    )
    names = ("pred", "lower", "median", "upper", "p_exceed")
    found, values = (
        model.summarise(sites, names, threshold=2),
        Realisations.of(model, 10_000).values(sites),
    )
    expected = [
        values.mean(axis=1),
        *np.quantile(values, [0.025, 0.5, 0.975], axis=1),
        (values > 2).mean(axis=1),
    ]
    np.testing.assert_allclose([found[name] for name in names], expected, 0.07)
    assert np.exp(model.predict(sites).lagrange[1]) > 1.15


@pytest.mark.parametrize("days", [1, 2])
def test_a_day_or_two_of_records_serve_areas_realisations_and_calibration(days):
    places, values = data.station_series(14, days)
    in_space, area = data.model(nugget=0, length=80), box(20, 20, 70, 60)
    method = SpaceTimeKriging(ProductSum(in_space, data.model(nugget=0, length=4), 1.5))
    series = Samples(np.tile(places, (days, 1)), values.ravel(), times=np.arange(days).repeat(14))
    model = method.fit(series)
    found = area_means(model, area)
    alone = area_means(Kriging(in_space).fit(Samples(places, values[0])), area)
    assert found["pred"][0] == pytest.approx(alone["pred"], abs=0.03)
    assert found["stderr"][0] == pytest.approx(alone["stderr"], rel=0.05)
    site = Sites([[50, 50]], times=[0])
    drawn = Realisations.of(model, 400).values(site)
    assert drawn.std() == pytest.approx(model.summarise(site)["stderr"][0], rel=0.12)
    rough = automatic(method, calibrate=True).fit(series.with_values(5 * series.values))
    assert rough.summarise(site)["stderr"] > 2 * model.summarise(site)["stderr"]
