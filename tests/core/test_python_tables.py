"""The core as a Python user meets it: files, data frames, dates, masks and xarray."""

from dataclasses import replace
from datetime import datetime, timedelta, timezone

import numpy as np
import pytest
from shapely.geometry import Point, box
from support import data

from warpkrige.core import (
    ChoosingCovariates,
    Cokriging,
    Coregionalisation,
    Grid,
    InputError,
    InverseDistance,
    Kriging,
    ProductSum,
    RandomFolds,
    Realisations,
    Samples,
    SavedVariogram,
    Sites,
    SpaceTimeKriging,
    Structure,
    Warped,
    area_means,
    automatic,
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


def with_soil():
    soil = np.array(["clay", "peat", "sand"])[np.arange(40) % 3]
    return {**TABLE, "soil": soil, "z": FIELD.values + 5 * (soil == "peat")}


def test_classes_keep_their_effects_in_realisations_and_unknown_ones_are_logged(caplog):
    model = GIVEN.fit(read_samples(with_soil(), "z", covariates="soil"))
    sites = {"x": [50] * 3, "y": [50] * 3, "soil": ["peat", "clay", "loam"]}
    peat, clay, loam = model.summarise(sites, "pred")["pred"]
    assert peat - clay == pytest.approx(5, abs=0.7) and clay < loam < peat
    assert "1 places are in a class that has too few samples or none" in caplog.text
    drawn = Realisations.of(model, 200).values(sites).mean(axis=1)
    np.testing.assert_allclose(drawn, [peat, clay, loam], atol=0.2)
    coded = {**with_soil(), "soil": np.arange(40) % 3}
    found = GIVEN.fit(read_samples(coded, "z", classes=["soil"])).summarise(
        {**sites, "soil": [1] * 3}
    )
    assert found["pred"][0] == pytest.approx(peat)


def test_masked_and_labelled_covariates_are_read_as_their_makers_mean_them():
    xarray, grid = pytest.importorskip("xarray"), Grid(0, 100, 50, 2, 2)
    table = {**TABLE, "high": np.arange(40.0), "z": FIELD.values + np.arange(40)}
    model, high = (
        GIVEN.fit(read_samples(table, "z", covariates="high")),
        np.array([[30.0, 20], [9, 0]]),
    )
    plain = predict_grid(model, grid, covariates={"high": high})["pred"]
    upwards = xarray.DataArray(high[::-1], {"y": [25, 75], "x": [25, 75]}, ("y", "x"))
    assert np.array_equal(predict_grid(model, grid, covariates={"high": upwards})["pred"], plain)
    masked = predict_grid(model, grid, covariates={"high": np.ma.masked_equal(high, 0)})["pred"]
    np.testing.assert_array_equal(masked, np.where(high == 0, np.nan, plain))
    with pytest.raises(InputError, match="other coordinates"):
        predict_grid(model, grid, covariates={"high": upwards.assign_coords(x=[0, 500])})


def test_local_days_stay_in_their_month_and_partial_periods_are_named(caplog):
    zone, cell = timezone(timedelta(hours=1)), Grid(45, 55, 10, 1, 1)
    days = [datetime(2021, 2, 1, tzinfo=zone) + timedelta(n) for n in range(30) if n != 9]
    model = IN_TIME.fit(read_samples(records(np.array(days)), "z", time="day"))
    sums = predict_grid(model, cell, period="month", statistic="sum")
    assert sums.times.astype("M8[D]").astype(str).tolist() == ["2021-02-01", "2021-03-01"]
    assert sums["pred"][0].item() == pytest.approx(predict_grid(model, cell)["pred"][:28].sum())
    assert "The periods that begin at 2021-03-01 do not" in caplog.text
    predict_grid(model, cell, times=days[:27:2], period="all", statistic="sum")
    assert "The periods that begin at 2021-02-01 do not" in caplog.text


def test_a_secondary_variable_is_brought_into_the_primarys_projection():
    lon, lat = (FIELD.coords / 100 + [5, 52]).T
    primary = read_samples({"lon": lon[:8], "lat": lat[:8], "z": FIELD.values[:8]}, "z")
    secondary = read_samples({"lon": lon, "lat": lat, "z": FIELD.values}, "z")
    sills, unit = np.array([[[1, 0.99], [0.99, 1]]]), Structure("exponential", 1, 3e4)
    method = Cokriging((secondary,), Coregionalisation(np.zeros((2, 2)), sills, (unit,)))
    found = method.fit(primary).summarise(np.c_[lon, lat])["pred"]
    np.testing.assert_allclose(found, FIELD.values, atol=0.1)


def test_places_in_another_crs_draw_a_warning_and_empty_folds_are_never_held_out(caplog):
    model = GIVEN.fit(FIELD)
    predict_grid(model, 10.0, mask=box(5e5, 5e6, 5e5 + 20, 5e6 + 20))
    assert "far from the samples. Check their CRS." in caplog.text
    folds = np.array([np.nan, None, *"ab" * 19], dtype=object)
    assert cross_validate(GIVEN, FIELD, folds).scores.count == 38


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda model: area_means(GIVEN, box(0, 0, 9, 9)), "not a fitted model"),
        (lambda model: sampling_design(GIVEN, box(0, 0, 9, 9)), "not a fitted model"),
        (lambda model: Realisations.of(GIVEN, 3), "not a fitted model"),
        (lambda model: cross_validate(model, FIELD), "not a method"),
        (lambda model: automatic(Kriging), "not a method"),
        (lambda model: Kriging("spherical"), "Give a Variogram"),
        (lambda model: SavedVariogram.of(Warped(GIVEN, data.deformation()).fit(FIELD)), "Only a"),
        (lambda model: Kriging(trend=1), "such as Trend"),
        (lambda model: cross_validate(GIVEN, FIELD, 5), "such as RandomFolds"),
        (lambda model: SavedVariogram.of(InverseDistance().fit(FIELD)), "Only a model of Kriging"),
        (lambda model: compare(FIELD, [GIVEN, GIVEN]), "in a dict"),
        (lambda model: automatic(GIVEN).fit(TABLE), "use read_samples"),
        (lambda model: Cokriging(FIELD).fit(FIELD), "as a tuple"),
        (lambda model: predict_grid(model, (40, 40)), "one number"),
        (lambda model: predict_grid(model, 50.0, covariates={"a": 1}), "has no covariates"),
        (lambda model: read_samples(TABLE, "z", covariates="z"), "its own covariate"),
        (lambda model: read_samples(TABLE, TABLE["z"]), "names of the columns"),
    ],
)
def test_the_wrong_kind_of_argument_is_named(call, cause):
    with pytest.raises(InputError, match=cause):
        call(GIVEN.fit(FIELD))


def test_a_table_is_cleaned_as_the_dialogs_clean_a_layer():
    log, deviations = data.Recorder(), [None, 1.0, 3.0, *[2.0] * 37]
    table = {name: cells + 5000 for name, cells in TABLE.items()}
    table["x"][39] = table["y"][39] = 0
    table["z"][5:7] = -9999
    samples = read_samples({**table, "sd": deviations}, "z", error="sd", progress=log.progress)
    assert len(samples) == 39 and samples.errors[:3].tolist() == [4, 1, 9]
    for told in ("lie at 0, 0", "looks like a missing-value code", "given the median, 2."):
        assert told in log.text
    with pytest.raises(InputError, match="'sd' must hold standard deviations"):
        read_samples({**table, "sd": [-1.0] * 40}, "z", error="sd")


def test_degrees_are_not_taken_for_metres_unnoticed(caplog):
    lon, lat, values = 9 + TABLE["x"] / 100, 51 + TABLE["y"] / 100, TABLE["z"]
    with pytest.raises(InputError, match="longitudes and latitudes"):
        read_samples({"lon": lon, "lat": lat, "z": values}, "z", crs=32632)
    read_samples({"lon": 5e5 + lon, "lat": 57e5 + lat, "z": values}, "z", crs=32632)
    read_samples({"x": lon, "y": lat, "z": values}, "z", crs=4326)
    assert not caplog.text
    read_samples({"x": lon, "y": lat, "z": values}, "z")
    assert "taken as planar" in caplog.text


def test_a_covariate_in_another_unit_draws_a_warning(caplog):
    table = {**TABLE, "km": np.linspace(1, 2, 40)}
    model = GIVEN.fit(read_samples(table, "z", covariates="km", crs=32632))
    model.summarise({"x": [50], "y": [50], "km": [3.5]})
    assert not caplog.text
    predict_grid(model, Grid(0, 100, 50, 2, 2), covariates={"km": [[1500, 1.5], [1500, 1500]]})
    assert "At 3 places a covariate lies far outside" in caplog.text


@pytest.mark.parametrize("hour", [0, 7])
@pytest.mark.parametrize("as_given", [lambda moment: moment, str])
def test_daily_records_keep_their_day_and_step_when_the_clocks_change(hour, as_given, caplog):
    plain = [datetime(2021, 3, 1, hour) + timedelta(n) for n in range(40) if n != 9]
    offsets = [timedelta(hours=9 + (each >= datetime(2021, 3, 28))) for each in plain]
    zoned = [as_given(each.replace(tzinfo=timezone(own))) for each, own in zip(plain, offsets)]
    table, cell = records(np.array(zoned)), Grid(45, 55, 10, 1, 1)
    samples = read_samples(table, "z", time="day", progress=(log := data.Recorder()).progress)
    assert np.unique(samples.dates).tolist() == plain and "their zone's clock" in log.text
    assert np.array_equal(
        Samples(samples.coords, table["z"], times=table["day"]).dates, samples.dates
    )
    model = IN_TIME.fit(samples)
    days = predict_grid(model, cell)
    assert len(days.times) == 40 and "no records for 2021-03-10" in caplog.text
    assert predict_grid(model, cell, times=zoned[-1:])["pred"] == pytest.approx(days["pred"][-1:])
    at_site = model.summarise({"x": [50], "y": [50], "day": zoned[-1:]})
    assert at_site["pred"] == pytest.approx(days["pred"][-1, 0])


def test_a_time_in_another_zone_than_the_records_is_the_same_moment():
    days = [datetime(2021, 3, 1, 6, tzinfo=timezone.utc) + timedelta(n) for n in range(9)]
    model = IN_TIME.fit(read_samples(records(np.array(days)), "z", time="day"))
    found = model.summarise({"x": [50] * 2, "y": [50] * 2, "day": ["2021-03-04 07:00+01:00"] * 2})
    assert found["pred"][0] == model.summarise({"x": [50], "y": [50], "day": days[3:4]})["pred"][0]
    with pytest.raises(InputError, match="days since 1970"):
        predict_grid(model, 50.0, times=[20210304])


def test_a_model_saved_from_python_repeats_its_map(tmp_path):
    table = {
        **TABLE,
        "z": np.exp(2 * FIELD.values),
        "idle": np.arange(40) % 7,
        "junk": np.arange(40),
    }
    samples = read_samples(table, "z", covariates=["idle", "junk"], crs=32632)
    model = automatic(Kriging()).fit(samples)
    assert not model.decisions.transform.is_identity
    SavedVariogram.of(model).save(tmp_path / "z.json")
    saved = SavedVariogram.load(tmp_path / "z.json")
    again = automatic(Kriging(saved.variogram), repeat=saved.subject.decisions).fit(samples)
    sites = {"x": [20, 70], "y": [30, 60], "idle": [1, 2], "junk": [3, 4]}
    for name, values in model.summarise(sites).items():
        np.testing.assert_allclose(again.summarise(sites)[name], values, 1e-9)


def test_results_say_what_they_are_and_print_briefly():
    samples = read_samples(TABLE, "z", crs=32632)
    maps = predict_grid(GIVEN.fit(samples), Grid(0, 100, 50, 2, 2), threshold=1)
    assert maps.about == {"crs": "EPSG:32632", "value": "z", "level": 0.95, "threshold": 1}
    means = area_means(GIVEN.fit(samples), box(0, 0, 50, 50))
    assert "pred" in means and dict(means)["area"] == pytest.approx(2500, rel=0.01)
    comparison = compare(samples, {"kriging": GIVEN, "distance": InverseDistance()})
    for result in (means, comparison, automatic(Kriging()).fit(samples).decisions):
        assert len(repr(result)) < 1000


def test_the_gaps_of_a_constant_covariate_cost_no_rows():
    table = {**TABLE, "zone": np.where(TABLE["x"] < 30, 1, np.nan)}
    samples = read_samples(table, "z", covariates="zone", crs=32632)
    assert samples.covariates.shape == (40, 0)
