"""The core as a Python user meets it: files, data frames, dates, masks and xarray."""

from dataclasses import replace

import numpy as np
import pytest
from shapely.geometry import Point, box
from support import data

from warpkrige.core import (
    ChoosingCovariates,
    Grid,
    InputError,
    InverseDistance,
    Kriging,
    ProductSum,
    RandomFolds,
    Samples,
    Sites,
    SpaceTimeKriging,
    area_means,
    compare,
    cross_validate,
    predict_grid,
    read_samples,
    sampling_design,
)

GIVEN = Kriging(data.model(length=60))
IN_TIME = SpaceTimeKriging(ProductSum(data.model(length=80), data.model(length=4), 1.5))
FIELD = data.field(40)
TABLE = {"x": FIELD.coords[:, 0], "y": FIELD.coords[:, 1], "z": FIELD.values}


def records(dates):
    places, values = data.station_series(6, len(dates))
    x, y = np.tile(places, (len(dates), 1)).T
    return {"x": x, "y": y, "day": np.repeat(dates, 6), "z": values.ravel()}


def test_every_kind_of_table_gives_the_same_samples(tmp_path):
    pandas, path = pytest.importorskip("pandas"), tmp_path / "points.csv"
    frame = pandas.DataFrame(TABLE)
    frame.to_csv(path, sep=";", decimal=",", index=False)
    shapes = pandas.DataFrame({"z": FIELD.values, "geometry": None})
    shapes["geometry"] = [Point(*xy) for xy in FIELD.coords]
    for table in (TABLE, frame, frame.to_records(), frame.astype("Float64"), path, shapes):
        samples = read_samples(table, "z")
        np.testing.assert_allclose(np.c_[samples.coords, samples.values], frame.to_numpy(), 1e-12)


def test_rows_with_gaps_are_counted_and_bad_tables_are_named():
    log, table = data.Recorder(), {"x": [1, 2, None, 4], "y": [1, 5, 2, 2], "z": [1, "", 3, 4]}
    assert read_samples(table, "z", progress=log.progress).values.tolist() == [1, 4]
    assert "1 features have no position" in log.text and "1 points have an empty" in log.text
    for given, value, cause in (
        (table, "zinc", "zinc"),
        ({"a": [1], "z": [2]}, "z", "No columns of positions"),
        ({**table, "z": [1]}, "z", "differ in length"),
        ({**table, "z": ["a", 1, 2, 3]}, "z", "not.*number"),
        (FIELD.coords, "z", "use Samples"),
        ("no such file.csv", "z", "cannot be read"),
    ):
        with pytest.raises(InputError, match=cause):
            read_samples(given, value)


def test_longitudes_are_projected_for_samples_sites_and_grids_alike():
    lon, lat = (FIELD.coords / 100 + [5, 52]).T
    model = Kriging(data.model(length=5e4)).fit(
        read_samples({"lon": lon, "lat": lat, "z": FIELD.values}, "z")
    )
    np.testing.assert_allclose(model.summarise({"lon": lon, "lat": lat})["pred"], FIELD.values)
    at_centre = model.summarise([[5.5, 52.5]])["pred"]
    assert predict_grid(model, Grid(5.45, 52.55, 0.1, 1, 1))["pred"][0] == pytest.approx(at_centre)
    assert area_means(model, box(5, 52, 6, 53), area_unit=1e6)["area"] == pytest.approx(7557, 0.01)
    with pytest.raises(InputError, match="without Sites"):
        model.summarise(Sites([[5.5, 52.5]]))


def test_dates_of_any_kind_mean_the_same_times():
    pandas = pytest.importorskip("pandas")
    months = np.datetime64("2020-01") + np.arange(8)
    by_number = IN_TIME.fit(read_samples(records(np.arange(8.0)), "z", time="day"))
    expected = by_number.predict(Sites([[50, 50]], times=[2.0])).mean
    for dates in (
        months,
        months.astype("datetime64[D]").astype(str),
        pandas.to_datetime(months, utc=True),
    ):
        model = IN_TIME.fit(read_samples(pandas.DataFrame(records(dates)), "z", time="day"))
        for sites in (
            Sites([[50, 50]], times=["2020-03-01"]),
            {"x": [50], "y": [50], "day": ["2020-03-01"]},
        ):
            assert model.summarise(sites)["pred"] == pytest.approx(expected)


def test_a_map_of_series_converts_to_xarray_with_its_dates_and_mask():
    pytest.importorskip("xarray")
    days = np.datetime64("2020-01-30") + np.arange(5)
    model = IN_TIME.fit(read_samples(records(days), "z", time="day"))
    maps = predict_grid(model, 10.0, times=days[1:3], mask=box(20, 20, 60, 40)).to_xarray()
    assert int(maps["pred"].notnull().sum()) == 2 * 4 * 2
    expected = model.summarise(Sites([[25, 35]], times=days[2:3]))["pred"]
    assert float(maps["pred"].sel(time="2020-02-01", x=25, y=35)) == pytest.approx(expected[0])
    months = predict_grid(model, 50.0, period="month", statistic="sum").times
    assert months.astype("datetime64[D]").astype(str).tolist() == ["2020-01-30", "2020-02-01"]


def test_covariates_are_found_by_name_and_those_left_out_may_be_missing():
    random = np.random.default_rng(3)
    soil, noise = random.choice(["clay", "sand", "peat"], 40), random.normal(size=40)
    table = {**TABLE, "z": FIELD.values + 9 * (soil == "peat"), "soil": soil, "noise": noise}
    model = ChoosingCovariates(GIVEN).fit(read_samples(table, "z", covariates=["noise", "soil"]))
    assert (model.decisions.covariates, model.decisions.dropped_covariates) == (
        ("soil",),
        ("noise",),
    )
    cells, soils = Grid(49, 51, 0.01, 2, 1), np.array([["Peat", "sand"]])
    peat, sand = predict_grid(model, cells, covariates={"soil": soils})["pred"][0]
    assert peat - sand == pytest.approx(9, abs=1)
    found = area_means(
        model, box(49, 50.9, 49.1, 51), covariates=lambda xy: {"soil": ["peat"] * len(xy)}
    )
    assert found["pred"][0] == pytest.approx(peat, abs=0.02)
    for given, cause in ((None, "needs these covariates"), ({"soil": soils.T}, "has the shape")):
        with pytest.raises(InputError, match=cause):
            predict_grid(model, cells, covariates=given)


def test_validation_answers_in_the_order_of_the_input_and_by_the_users_folds():
    table, log = records(np.arange(6.0)), data.Recorder()
    order = np.random.default_rng(0).permutation(36)
    samples = read_samples({name: cells[order] for name, cells in table.items()}, "z", time="day")
    folds = np.where(samples.times == 2, "hidden", "")
    found = cross_validate(IN_TIME, samples, folds, log.progress)
    assert found.rows.tolist() == np.flatnonzero(folds != "").tolist()
    expected = IN_TIME.fit(samples.take(folds == "")).predict(samples.take(found.rows).sites)
    np.testing.assert_allclose(found.mean, expected.mean)
    assert "30 points have no fold" in log.text
    by_station = cross_validate(IN_TIME, samples, RandomFolds(3))
    np.testing.assert_array_equal(by_station.outcomes["observed"], samples.values)
    assert len(np.unique(np.c_[samples.coords, by_station.folds], axis=0)) == 6


def test_methods_are_scored_on_the_rows_that_all_of_them_predict():
    log, near = data.Recorder(), {radius: replace(GIVEN, radius=radius) for radius in (2, 14)}
    methods = {"all": GIVEN, "near": near[14], "too near": near[2], "weights": InverseDistance()}
    found = compare(FIELD, methods, RandomFolds(4), log.progress)
    missed = int(np.isnan(cross_validate(near[14], FIELD, RandomFolds(4)).mean).sum())
    assert 0 < missed < 20 and f"{missed} held-out values" in log.text
    assert {each.key: each.validation.scores.count for each in found.ranking} == dict.fromkeys(
        ("all", "near", "weights"), 40 - missed
    )
    assert "too near was left out" in log.text
    with pytest.raises(InputError, match="Fewer than two methods"):
        compare(FIELD, {"all": GIVEN, "too near": near[2]})


def test_a_design_in_a_polygon_fills_the_gap_in_it():
    samples = Samples(coords := data.survey("hole", 150, np.random.default_rng(0)), coords[:, 0])
    plan = sampling_design(GIVEN.fit(samples), box(20, 10, 90, 80), 3, spacing=8)
    assert np.all(np.hypot(*(plan.xy - [55, 45]).T) < 22)
