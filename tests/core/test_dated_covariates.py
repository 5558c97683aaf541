"""Covariates that change with time: how their steps are matched, and every use of them."""

from dataclasses import replace
from datetime import datetime

import numpy as np
import pytest
from scipy.ndimage import gaussian_filter
from shapely.geometry import box

from warpkrige import core
from warpkrige.core import Grid, InputError, Sites, SpaceTimeKriging, automatic
from warpkrige.core.data.parsing.band_times import BandTime
from warpkrige.core.data.records import Record
from warpkrige.core.data.series.matching import Matching


def dates(first, count, step, unit):
    return np.datetime64(first, unit) + step * np.arange(count)


def seconds(moments):
    return np.asarray(moments, "datetime64[s]").astype(float)


def matching(stack, record):
    steps = [BandTime.of(each.astype("datetime64[s]").astype(datetime)) for each in stack]
    found = Matching.of(steps, seconds(record), True, "stack")
    return Matching.read(Record(found.entries()))


DAYS, HOURS = dates("2020-01-01", 60, 1, "D"), dates("2020-01-01", 72, 1, "h")
MONTHS, NOON = dates("2020-01", 14, 1, "M").astype("datetime64[D]"), np.timedelta64(12, "h")


@pytest.mark.parametrize(
    ("stack", "record", "time", "expected"),
    [
        (DAYS, DAYS, "2020-01-03", [2]),
        (DAYS + NOON, DAYS, "2020-01-03", [2]),
        (DAYS, DAYS + np.timedelta64(23, "h"), "2020-01-03T23", [2]),
        (DAYS, DAYS, "2020-03-01", []),
        (DAYS, DAYS, "2019-12-31", []),
        (np.delete(DAYS, 5), DAYS, "2020-01-06", []),
        (DAYS, HOURS, "2020-01-02T23", [1]),
        (HOURS, HOURS, "2020-01-02T01", [25]),
        (HOURS + np.timedelta64(30, "m"), HOURS, "2020-01-01T05", [5]),
        (HOURS, DAYS, "2020-01-02", list(range(24, 48))),
        (HOURS[:66], DAYS, "2020-01-03", []),
        (HOURS, DAYS[[0, 1, 7, 30]], "2020-01-02", list(range(24, 48))),
        (DAYS, MONTHS, "2020-02-01", list(range(31, 60))),
        (DAYS, MONTHS + 14, "2020-01-15", list(range(31))),
        (DAYS, MONTHS[::3] + 9, "2020-01-10", [9]),
        (MONTHS + 15, DAYS, "2020-02-01", [1]),
        (MONTHS - 1, MONTHS, "2020-02-01", [2]),
        (DAYS[::16], DAYS, "2020-02-01", [1]),
        (DAYS[::16], DAYS, "2020-02-02", [2]),
        (DAYS[[0, 3, 20, 28, 59]], DAYS, "2020-01-14", [2]),
        (DAYS[[0, 3, 20, 28, 59]], DAYS, "2020-04-01", []),
    ],
)
def test_each_time_takes_the_right_steps(stack, record, time, expected):
    assert list(matching(stack, record).steps_at(seconds(np.datetime64(time)))[0]) == expected


def test_the_log_says_how_steps_that_differ_were_matched():
    assert "1 hour apart and the records 1 day" in matching(HOURS, DAYS).text(True)
    assert "Each lasts 16 days" in matching(DAYS[::16], DAYS).text(True)
    assert "Each lasts 1 month" in matching(MONTHS, DAYS).text(True)


def test_numbered_steps_are_the_parts_of_a_year_beside_dates_and_times_beside_numbers():
    def numbered(count, observed, is_calendar):
        return Matching.of(
            [BandTime.plain(n + 1) for n in range(count)], observed, is_calendar, "x"
        )

    leap = seconds(np.datetime64("2024-12-31"))
    assert list(numbered(12, seconds(DAYS), True).steps_at(leap)[0]) == [11]
    assert list(numbered(365, seconds(DAYS), True).steps_at(leap)[0]) == [364]
    assert list(numbered(9, np.arange(3.0, 8), False).steps_at(4)[0]) == [3]
    with pytest.raises(InputError, match="plain numbers, but the points have dates"):
        numbered(9, seconds(DAYS), True)
    years = [BandTime.of(datetime(year, 1, 1)) for year in range(2000, 2010)]
    assert list(Matching.of(years, np.arange(2003.0, 2008), False, "x").steps_at(2004)[0]) == [4]


def product(xy, times):
    """A gridded product with a yearly cycle, and with detail that the stations are too few for."""
    day = (np.asarray(times, "datetime64[D]") - DAYS[0]).astype(float)[:, None]
    detail = np.sin(xy[:, 0] / 3 + 2.1 * day) * np.cos(xy[:, 1] / 4 + day**2)
    return 20 + 8 * np.sin(day * 2 * np.pi / 365.25) + 3 * detail


def dated(xy, times):
    return {"product": product(xy, times), "height": np.sin(xy[:, 0] / 7)}


def true(xy, times, bend=0.0):
    own = product(xy, times)
    return 5 + 0.8 * own + bend * np.abs(own - 23) - np.sin(xy[:, 0] / 7)


def record(times=DAYS[:20], stations=25, bend=0.0):
    random = np.random.default_rng(0)
    xy = random.uniform(0, 100, (stations, 2))
    values = true(xy, times, bend) + random.normal(0, 0.2, (len(times), stations))
    table = {
        name: np.broadcast_to(each, values.shape).ravel() for name, each in dated(xy, times).items()
    }
    table.update(
        zip("xy", np.tile(xy, (len(times), 1)).T), z=values.ravel(), t=times.repeat(stations)
    )
    is_kept = random.random(values.size) > 0.05
    table = {name: each[is_kept] for name, each in table.items()}
    return core.read_samples(table, "z", time="t", covariates=["product", "height"])


GRID = Grid.covering((0, 0, 100, 100), 5)
CELLS = GRID.tiles(64)[0].centres()
METHODS = {
    "whole": (SpaceTimeKriging(), 20),
    "table": (SpaceTimeKriging(), 70),
    "periods": (SpaceTimeKriging(error_share=0.5), 70),
    "metric": (SpaceTimeKriging(core.SpaceTimeSpec(family="metric")), 20),
    "nearest": (SpaceTimeKriging(neighbours=40), 20),
    "blocks": (SpaceTimeKriging(block_size=0.1), 20),
    "each time": (core.EachTime(core.Kriging()), 3),
}


def with_a_cloud(xy, times):
    found = dated(xy, times)
    found["product"][(np.asarray(times, "datetime64[D]") == DAYS[1])[:, None] & (xy[:, 0] < 50)] = (
        np.nan
    )
    return found


@pytest.mark.parametrize("name", METHODS)
@pytest.mark.parametrize("transform", ["none", "sqrt"])
def test_each_map_follows_its_own_time_and_is_empty_under_a_cloud(name, transform):
    method, count = METHODS[name]
    model = automatic(method, transform=transform).fit(record(dates("2020-01-01", count, 1, "D")))
    maps = core.predict_grid(model, GRID, times=DAYS[:3], dated_covariates=with_a_cloud)
    found, errors = (maps[each].reshape(3, -1) for each in ("pred", "stderr"))
    is_empty = np.isnan(with_a_cloud(CELLS, DAYS[:3])["product"])
    assert np.array_equal(np.isnan(found), is_empty) and np.array_equal(np.isnan(errors), is_empty)
    assert np.sqrt(np.nanmean((found - true(CELLS, DAYS[:3])) ** 2)) < 0.2
    table = {
        "x": CELLS[:, 0],
        "y": CELLS[:, 1],
        "t": DAYS[2].repeat(400),
        **dated(CELLS, DAYS[2:3]),
    }
    at_points = model.summarise({name: np.ravel(each) for name, each in table.items()})
    np.testing.assert_allclose(
        [found[2], errors[2]], [at_points["pred"], at_points["stderr"]], 2e-3
    )


@pytest.fixture(scope="module", params=[0.0, 1.0], ids=["straight", "bent"])
def merged(request):
    model = automatic(SpaceTimeKriging(), transform="none").fit(
        record(DAYS[:40], bend=request.param)
    )
    assert model.decisions.is_nonlinear == bool(request.param)
    return model, request.param


def test_periods_and_area_means_use_every_time(merged):
    model, bend = merged
    sums = core.predict_grid(model, GRID, period="month", statistic="sum", dated_covariates=dated)
    np.testing.assert_allclose(
        sums["pred"][0].ravel(), true(CELLS, DAYS[:31], bend).sum(axis=0), 0.01
    )
    fine = Grid.covering((44, 40, 56, 48), 0.25).tiles(64)[0].centres()
    areas = [box(44, 40, 56, 48), box(60, 60, 70, 70)]
    found = core.area_means(
        model, areas, times=DAYS[:6], threshold=21, dated_covariates=with_a_cloud
    )
    expected = true(fine, DAYS[:6], bend)
    assert np.argwhere(np.isnan(found["pred"])).tolist() == [[1, 0]]
    assert np.nanmax(np.abs(found["pred"][:, 0] - expected.mean(axis=1))) < 0.15
    assert np.nanmax(np.abs(found["share"][:, 0] - np.mean(expected > 21, axis=1))) < 0.15


def test_realisations_scatter_about_each_time(merged):
    model, bend = merged
    times = model.observations.steps[:4]
    steps = np.stack([product(CELLS, DAYS[:4]).T, np.sin(CELLS[:, [0] * 4] / 7)], axis=1)
    values = (
        core.Realisations.of(model, 60, times=times)
        .for_maps(times, core.Progress())
        .at(Sites(CELLS, steps))
    )
    assert np.sqrt(np.mean((values.mean(axis=2) - true(CELLS, DAYS[:4], bend)) ** 2)) < 0.15
    assert 0.17 < values.std(axis=2).mean() < 0.3


def test_a_cycle_that_the_covariate_has_is_not_taken_out_twice():
    times = dates("2020-01-01", 220, 5, "D")
    samples = record(times, 12)
    season = 4 * np.cos(samples.times * 2 * np.pi / 365.25)
    model = automatic(SpaceTimeKriging(), transform="none").fit(
        samples.with_values(samples.values + season)
    )
    assert model.decisions.cycle
    found = core.predict_grid(model, GRID, times=times[::20], dated_covariates=dated)["pred"]
    season = 4 * np.cos(times[::20].astype(float) * 2 * np.pi / 365.25)[:, None]
    assert np.sqrt(np.mean((found.reshape(11, -1) - true(CELLS, times[::20]) - season) ** 2)) < 0.15


def test_the_usual_methods_are_compared_with_a_dated_covariate():
    samples = record(DAYS[:30], 16, bend=1.0)
    scores = {e.key: e.validation.scores.rmse for e in core.compare(samples).ranking}
    assert (
        max(scores["productsumkriging"], scores["kriging"]) < 0.35 < 1 < scores["inversedistance"]
    )


def test_dated_covariates_are_refused_where_they_have_no_meaning(merged):
    with pytest.raises(InputError, match="give all the covariates"):
        core.predict_grid(merged[0], GRID, covariates=dated, dated_covariates=dated)
    with pytest.raises(InputError, match="a row of them for each time"):
        core.predict_grid(
            merged[0], GRID, dated_covariates=lambda xy, t: {"product": [1, 2], "height": 0}
        )
    points = core.Kriging().fit(replace(merged[0].observations.samples(slice(20))))
    with pytest.raises(InputError, match="times"):
        core.predict_grid(points, GRID, dated_covariates=dated)


@pytest.mark.parametrize("noise", [0.3, 8])
def test_radar_rain_does_not_run_away_on_a_transformed_scale(noise):
    random = np.random.default_rng(3)
    fields = gaussian_filter(random.normal(size=(2, 24, 30, 30)), (0, 0, 2, 2), mode="wrap")
    wetness, clutter = fields / fields.std()
    true = 8 * (wetness + 0.5 * random.normal(size=(24, 1, 1))).clip(0) ** 2
    radar = 6 * (np.sqrt(true / 8) + noise * clutter).clip(0) ** 2
    true, radar, gauges = true.reshape(24, -1), radar.reshape(24, -1), random.choice(900, 20, False)
    cells, days = np.indices((30, 30)).reshape(2, -1).T + 0.5, np.arange(24.0)
    samples = core.Samples(
        np.tile(cells[gauges], (24, 1)),
        true[:, gauges].ravel(),
        radar[:, gauges].reshape(-1, 1),
        times=days.repeat(20),
    )

    def mapped(given, covariates):
        model = automatic(SpaceTimeKriging(), transform="sqrt").fit(given)
        sites = Sites(np.tile(cells, (24, 1)), covariates, days.repeat(900))
        return model.summarise(sites)["pred"]

    merged = mapped(samples, radar.reshape(-1, 1))
    alone = mapped(samples.with_covariates([]), np.empty((true.size, 0)))
    ratio = np.linalg.norm(merged - true.ravel()) / np.linalg.norm(alone - true.ravel())
    assert merged.max() < 1.2 * true.max() and ratio < (0.8 if noise < 1 else 1.02)


@pytest.mark.parametrize("seed", range(3))
def test_a_lapse_rate_that_changes_is_no_curve_and_reaches_the_summits(seed):
    random, days = np.random.default_rng(seed), np.arange(24.0)
    places = random.uniform(0, 100, (50, 2))
    height = np.append(random.uniform(0, 1.5, 40), np.full(10, 3.0))
    product = 4 * np.sin(days / 3)[:, None] + random.normal(0, 2, (24, 50))
    true = product + (-5.5 + 3 * np.sin(days / 2.5))[:, None] * height
    true += 0.5 * np.sin(places[:, 0] / 20 + days[:, None]) + random.normal(0, 0.25, true.shape)
    covariates = np.column_stack([product.ravel(), np.tile(height, 24)])
    whole = core.Samples(np.tile(places, (24, 1)), true.ravel(), covariates, times=days.repeat(50))
    is_low = covariates[:, 1] < 2
    model, summits = automatic(SpaceTimeKriging()).fit(whole.take(is_low)), whole.take(~is_low)
    found = model.summarise(Sites(summits.coords, summits.covariates, summits.times))["pred"]
    assert not model.decisions.is_nonlinear and np.abs(np.mean(found - summits.values)) < 0.5
