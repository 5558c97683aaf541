"""A stack of dated rasters is one covariate, in every form and for every output."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from support.layers import (
    TEMPORARY,
    Log,
    Raster,
    as_dialog,
    boxes,
    cells,
    column,
    iso_day,
    points,
    run,
    write_raster,
)
from support.merging import (
    CELLS,
    CORNER,
    CUBE,
    DAYS,
    ON_GRID,
    TRUTH,
    centres,
    gauges,
    netcdf,
    stack,
)

from warpkrige.algorithms.tools.time import product_sum_kriging

HOURS = [f"{iso_day(n // 24)}T{n % 24:02}:00" for n in range(24 * DAYS)]
WOBBLE = 5 * np.sin(np.arange(24 * DAYS) * np.pi / 12)[:, None, None] * CUBE[0]


def folder(path, name=lambda day: f"radar_202103{day + 1:02}.tif", cube=CUBE):
    (path / "radar").mkdir(exist_ok=True)
    for day, grid in enumerate(cube):
        write_raster(path / "radar" / name(day), grid, CORNER)
    return {"COVARIATE_FOLDER": str(path / "radar")}


FORMS = {
    "bands": lambda p: {"COVARIATES": [stack(p / "a.tif")]},
    "bands out of order": lambda p: {
        "COVARIATES": [
            stack(p / "a.tif", CUBE[::-1], [f"pr_2021_{67 - n:03}" for n in range(DAYS)])
        ]
    },
    "hours": lambda p: {"COVARIATES": [stack(p / "a.tif", CUBE.repeat(24, 0) + WOBBLE, HOURS)]},
    "NetCDF at noon": lambda p: {
        "COVARIATES": [netcdf(p / "a.nc", {"pr": CUBE}, np.arange(DAYS) + 0.5)]
    },
    "NetCDF stamped at the ends of its bounds": lambda p: {
        "COVARIATES": [
            netcdf(p / "a.nc", {"pr": CUBE}, range(1, 9), spans=[(n, n + 1) for n in range(DAYS)])
        ]
    },
    "one of two variables": lambda p: {
        "COVARIATES": [netcdf(p / "a.nc", {"tas": -CUBE[::-1], "pr": CUBE}, range(DAYS))],
        "COVARIATE_VARIABLE": "pr",
    },
    "folder": folder,
    "beside its field": lambda p: {
        "COVARIATES": [stack(p / "a.tif")],
        "COVARIATE_FIELDS": ["product"],
    },
}


def mapped(log=None, algorithm="productsumkriging", records=None, **more):
    found = as_dialog(algorithm, log, **(records or gauges()), **ON_GRID, OUTPUT=TEMPORARY, **more)
    return Raster(found["OUTPUT"]).values


def error(found, true=TRUTH):
    return np.sqrt(np.nanmean((found - true) ** 2))


@pytest.mark.parametrize("form", FORMS)
def test_every_form_of_a_stack_gives_the_true_maps(form, tmp_path):
    log = Log()
    assert error(mapped(log, **FORMS[form](tmp_path))) < 0.12
    assert ("takes the mean of the steps" in log.text) == (form == "hours")
    assert "changes with time, in" in log.text and not any("covariate" in e for e in log.warnings)


@pytest.mark.parametrize("clock", ["T00:00+01:00", "T00:00+12:00", "T23:59-08:00"])
def test_a_daily_record_takes_the_day_of_its_own_clock(clock, tmp_path):
    records = gauges(time=lambda day: iso_day(day) + clock)
    assert error(mapped(records=records, **FORMS["bands"](tmp_path))) < 0.12


def test_settings_and_files_that_do_not_do_what_they_suggest_are_warned_of(tmp_path):
    log, files = Log(), sorted(map(str, Path(folder(tmp_path)["COVARIATE_FOLDER"]).glob("*.tif")))
    given = [*files[:3], netcdf(tmp_path / "a.nc", {"pr": CUBE}, range(DAYS))]
    mapped(log, COVARIATES=given, COVARIATE_VARIABLE="tas")
    assert "give their folder" in log.text and "variable 'pr', and not for 'tas'" in log.text
    assert "missing-value code" not in log.text


def test_an_observation_that_the_stack_lacks_stays_in_the_filled_series(tmp_path):
    names, log = [iso_day(day) for day in range(DAYS) if day != 4], Log()
    given = {"COVARIATES": [stack(tmp_path / "a.tif", np.delete(CUBE, 4, 0), names)]}
    found = as_dialog(
        "productsumkriging", log, **gauges([(4, 2)]), **given, OUTPUT_FILLED=TEMPORARY
    )
    values = np.array(cells(found["OUTPUT_FILLED"], "value"), dtype=float).reshape(DAYS, -1)
    assert np.array_equal(column(found["OUTPUT_FILLED"], "filled"), np.isnan(values).ravel())
    others = np.sort(np.delete(TRUTH[4][CELLS], 2))
    assert np.isnan(values).sum() == 1 and error(np.sort(values[4])[:-1], others) < 0.3
    assert "1 gaps were left empty" in log.text and "no records" not in log.text


def test_an_area_without_its_covariate_has_no_number_at_all(tmp_path):
    cube = CUBE.copy()
    cube[2, :6] = -9999
    given = {"COVARIATES": [stack(tmp_path / "a.tif", cube, nodata=-9999)], "OUTPUT": TEMPORARY}
    means = as_dialog("areameans", **gauges(), **given, AREAS=boxes((4, 20, 9, 26)))["OUTPUT"]
    for name in ("pred", "stderr", "total_stderr"):
        assert [n for n, each in enumerate(cells(means, name)) if each is None] == [2]


def test_numbered_files_serve_numbered_times(tmp_path):
    given = folder(tmp_path, lambda day: f"step_{day + 5}.tif")
    assert error(mapped(records=gauges(time=lambda day: day + 5), **given)) < 0.12


def test_bands_without_times_can_be_counted(tmp_path):
    given = {"COVARIATES": [stack(tmp_path / "a.tif", names=[""] * DAYS)], "DATED_COVARIATES": 3}
    assert error(mapped(records=gauges(time=lambda day: day + 1), **given)) < 0.12


def test_moving_windows_follow_each_time_too(tmp_path):
    found = mapped(None, "movingwindowkriging", **FORMS["bands"](tmp_path), END=iso_day(1))
    assert error(found, TRUTH[:2]) < 0.3


YEAR = np.concatenate([CUBE, CUBE[:4]])
MONTH_NAMES = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"]


@pytest.mark.parametrize(
    "climatology",
    [
        lambda p: {"COVARIATES": [stack(p / "a.tif", YEAR, MONTH_NAMES)]},
        lambda p: {"COVARIATES": [stack(p / "a.tif", YEAR, [""] * 12)], "DATED_COVARIATES": 3},
        lambda p: {
            "COVARIATES": [netcdf(p / "a.nc", {"t": YEAR}, range(12), "months since 1970-01-15")]
        },
        lambda p: {
            "COVARIATES": [
                netcdf(
                    p / "a.nc",
                    {"t": YEAR},
                    range(12),
                    "months since 2012-01-15",
                    climatology="bounds",
                )
            ]
        },
        lambda p: folder(p, lambda month: f"wc2.1_10m_prec_{month + 1}.tif", YEAR),
    ],
)
def test_a_climatology_serves_each_month_of_any_year(climatology, tmp_path):
    log, records = Log(), gauges(time=lambda month: f"2012-{month + 1:02}-01")
    found = mapped(
        log, records=records, **climatology(tmp_path), START="2013-02-01", END="2013-03-01"
    )
    assert error(found, TRUTH[1:3]) < 0.15 and "months of a usual year" in log.text


def test_twelve_bands_without_times_are_not_taken_as_months_in_silence(tmp_path):
    log = Log()
    as_dialog(
        "fitproductsum",
        log,
        **gauges(),
        COVARIATES=[stack(tmp_path / "a.tif", YEAR, [""] * 12)],
        OUTPUT=TEMPORARY,
    )
    assert any("If they are the months" in each for each in log.warnings)


def test_what_the_stack_lacks_is_left_empty_and_named(tmp_path):
    cube, log = CUBE.copy(), Log()
    cube[2, :10] = -9999
    names = [iso_day(day) for day in range(DAYS) if day != 4]
    given = stack(tmp_path / "a.tif", np.delete(cube, 4, 0), names, nodata=-9999)
    found = mapped(log, COVARIATES=[given], OUTPUT_FLOW=TEMPORARY, OUTPUT_REPORT=TEMPORARY)
    cube[4] = -9999
    assert np.array_equal(np.isnan(found), cube == -9999) and error(found) < 0.12
    assert "does not cover the times of 15 of the 120" in log.text
    assert (
        "does not cover 2021-03-05 (1 in all)" in log.text
        and "1200 values were left empty" in log.text
    )


@pytest.mark.parametrize(
    ("given", "message"),
    [
        (
            lambda p: {
                "COVARIATES": [stack(p / "a.tif", names=[iso_day(n + 400) for n in range(DAYS)])]
            },
            "cover none of the points' times",
        ),
        (
            lambda p: {"COVARIATES": [netcdf(p / "a.nc", {"a": CUBE, "b": CUBE}, range(DAYS))]},
            "several variables",
        ),
        (lambda p: folder(p, lambda day: f"{'abcdefgh'[day]}.tif"), "no distinct times"),
        (
            lambda p: folder(p, lambda day: f"step_{day}.tif"),
            "plain numbers, but the points have dates",
        ),
        (lambda p: folder(p, cube=[]), "holds no rasters"),
    ],
)
def test_a_stack_that_cannot_serve_is_refused(given, message, tmp_path):
    with pytest.raises(QgsProcessingException, match=message):
        mapped(**given(tmp_path))


def test_a_script_that_does_not_ask_for_it_keeps_the_first_band(tmp_path):
    given = {**gauges(), **ON_GRID, "OUTPUT": TEMPORARY}
    first = write_raster(tmp_path / "first.tif", CUBE[0], CORNER)
    one, two = (
        Raster(run("productsumkriging", **given, COVARIATES=[e])["OUTPUT"]).values
        for e in (first, stack(tmp_path / "a.tif"))
    )
    np.testing.assert_array_equal(one, two)


def test_targets_take_their_own_place_and_time(tmp_path):
    rows, days, log = np.array([3, 3, 20, 20]), [0, 5, 7, 30], Log()
    targets = points([*centres(rows, rows), centres(rows, rows)[0]], t=[*map(iso_day, days), None])
    found = as_dialog(
        "productsumkriging",
        log,
        **gauges(),
        **FORMS["folder"](tmp_path),
        TARGETS=targets,
        OUTPUT_POINTS=TEMPORARY,
    )["OUTPUT_POINTS"]
    np.testing.assert_allclose(
        column(found, "pred")[:3], TRUTH[days[:3], rows[:3], rows[:3]], atol=0.3
    )
    assert cells(found, "pred")[3:] == [None, None] and "2 targets lack" in log.text


@pytest.mark.parametrize("is_field", [False, True])
def test_gaps_are_filled_from_the_covariate_of_their_own_time(is_field, tmp_path):
    lacking = (2, 3), (3, 3), (6, 11)
    given = {"COVARIATE_FIELDS": ["product"]} if is_field else FORMS["bands"](tmp_path)
    found = as_dialog("productsumkriging", **gauges(lacking), **given, OUTPUT_FILLED=TEMPORARY)[
        "OUTPUT_FILLED"
    ]
    expected = [TRUTH[day, CELLS[0][gauge], CELLS[1][gauge]] for day, gauge in lacking]
    np.testing.assert_allclose(
        column(found, "value")[column(found, "filled") == 1], expected, atol=0.3
    )


def test_a_gap_without_its_changing_covariate_is_warned_of():
    records, log = gauges(), Log()
    records["INPUT"].dataProvider().deleteFeatures([20])
    as_dialog(
        "productsumkriging", log, **records, COVARIATE_FIELDS=["product"], OUTPUT_FILLED=TEMPORARY
    )
    assert any("unknown in 1 gaps" in each for each in log.warnings)


def test_sums_area_means_and_realisations_follow_the_stack(tmp_path):
    given = {**gauges(), **FORMS["bands"](tmp_path), "OUTPUT_REPORT": TEMPORARY}
    assert (
        error(mapped(**FORMS["bands"](tmp_path), GROUP_TIMES=3, STATISTIC=1)[0], TRUTH.sum(axis=0))
        < 0.6
    )
    means = as_dialog("areameans", **given, AREAS=boxes((4, 20, 9, 26)), OUTPUT=TEMPORARY)["OUTPUT"]
    np.testing.assert_allclose(
        column(means, "pred"), TRUTH[:, 4:10, 4:9].mean(axis=(1, 2)), atol=0.2
    )
    found = as_dialog("simulation", **given, **ON_GRID, REALISATIONS=30, OUTPUT_MEAN=TEMPORARY)
    assert error(Raster(found["OUTPUT_MEAN"]).values) < 0.15
    targets = points(centres(np.full(3, 7), np.full(3, 9)), t=[iso_day(n) for n in (1, 2, 5)])
    found = as_dialog("simulation", **given, TARGETS=targets, OUTPUT_POINTS=TEMPORARY)
    np.testing.assert_allclose(
        column(found["OUTPUT_POINTS"], "sim_1"), TRUTH[[1, 2, 5], 7, 9], atol=0.8
    )


def test_the_range_map_counts_a_covariate_that_leaves_its_range_at_any_time(tmp_path):
    found = as_dialog(
        "productsumkriging",
        **gauges(),
        **ON_GRID,
        **FORMS["bands"](tmp_path),
        OUTPUT_EXTRAPOLATION=TEMPORARY,
    )
    seen = CUBE[:, CELLS[0], CELLS[1]]
    expected = ((seen.min() > CUBE) | (seen.max() < CUBE)).any(axis=0)
    assert expected.any() and np.array_equal(
        Raster(found["OUTPUT_EXTRAPOLATION"]).values[0], expected
    )


def test_the_slopes_of_each_time_are_a_table_and_a_part_of_the_report(tmp_path):
    found = as_dialog(
        "productsumkriging",
        **gauges(),
        **FORMS["bands"](tmp_path),
        OUTPUT_SLOPES=TEMPORARY,
        OUTPUT_REPORT=tmp_path / "r.html",
    )["OUTPUT_SLOPES"]
    np.testing.assert_allclose(column(found, "slope"), [0.8] * DAYS, atol=0.05)
    assert np.all(column(found, "lower") < column(found, "upper"))
    report = (tmp_path / "r.html").read_text("utf-8")
    assert "The slope by time" in report and "add a covariate" not in report
    with pytest.raises(QgsProcessingException, match="need a covariate"):
        as_dialog("productsumkriging", **gauges(), OUTPUT_SLOPES=TEMPORARY)


def test_the_sample_variogram_of_rain_is_on_the_scale_of_its_model(monkeypatch):
    shown, rain = [], (CUBE[:, CELLS[0], CELLS[1]] - 20).clip(0).ravel()
    monkeypatch.setattr(product_sum_kriging, "add_space_time", lambda *given: shown.extend(given))
    days = [iso_day(day) for day in range(DAYS) for _ in range(15)]
    records = points(np.tile(centres(*CELLS), (DAYS, 1)), z=rain, t=days)
    as_dialog(
        "productsumkriging", INPUT=records, FIELD="z", TIME_FIELD="t", OUTPUT_REPORT=TEMPORARY
    )
    assert 0.3 < np.nanmedian(shown[2].semivariances) / shown[1].global_sill < 3
