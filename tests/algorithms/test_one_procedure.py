"""The dialogs run the core's own procedure, for space and for series."""

import json

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from shapely.geometry import box
from support import data
from support.layers import (
    ORIGIN,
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
    series_layer,
)

from warpkrige import core
from warpkrige.core.files.deformation import SavedDeformation
from warpkrige.core.files.snapshot import ENDING, Snapshot
from warpkrige.core.results.response import Response
from warpkrige.core.runtime.text import figure

NAMES, TARGETS = ("pred", "stderr", "lower", "upper"), ORIGIN + data.lattice(2, 30, 70)
IN_TIME = {"SHAPE": 2, "NUGGET": 0.1, "PARTIAL_SILL": 1, "RANGE": 100, "GLOBAL_SILL": 1.4}
IN_TIME |= {"TIME_SHAPE": 2, "TIME_NUGGET": 0.1, "TIME_PARTIAL_SILL": 1, "TIME_RANGE": 5}


def at_targets(result, names=NAMES):
    return np.array([column(result["OUTPUT_POINTS"], name) for name in names])


def survey(count=45):
    normal, random = data.field(count), np.random.default_rng(2)
    columns = {"high": random.normal(size=count), "junk": random.normal(size=count)}
    columns["z"] = np.exp(normal.values - 10 + columns["high"])
    return ORIGIN + normal.coords, columns


def showers():
    places, values = data.station_series(9, 24)
    values = values + 1.2 * np.random.default_rng(0).normal(size=(24, 1))
    return places, (4 * np.maximum(values - 10.3, 0) ** 1.5).round(1)


def table_of(places, values):
    x, y = np.tile(ORIGIN + places, (len(values), 1)).T
    return {
        "x": x,
        "y": y,
        "t": np.repeat(list(map(iso_day, range(len(values)))), len(places)),
        "z": values.ravel(),
    }


def test_python_a_script_and_the_dialog_give_the_same_result():
    (coords, columns), there = survey(), {"high": [0.5] * 4, "junk": [0.0] * 4}
    job = {"INPUT": points(coords, **columns), "FIELD": "z", "COVARIATE_FIELDS": ["high", "junk"]}
    job.update(TARGETS=points(TARGETS, **there), OUTPUT_POINTS=TEMPORARY)
    checked = {"OUTPUT_VALIDATION": TEMPORARY, "FOLDS": 2}
    dialog, script = as_dialog("kriging", **job, **checked), run("kriging", AUTOMATIC=True, **job)
    samples = core.read_samples(
        {"x": coords[:, 0], "y": coords[:, 1], **columns}, "z", covariates=["high", "junk"]
    )
    model = core.automatic(core.Kriging()).fit(samples)
    found = model.summarise({"x": TARGETS[:, 0], "y": TARGETS[:, 1], **there})
    assert (model.decisions.covariates, model.decisions.transform.kind) == (("high",), "log")
    np.testing.assert_allclose(at_targets(dialog), [found[name] for name in NAMES], 1e-9)
    np.testing.assert_array_equal(at_targets(script), at_targets(dialog))
    scores = core.cross_validate(
        core.automatic(core.Kriging()), samples, core.RandomFolds(2)
    ).scores
    assert dialog["CRPS"] == pytest.approx(scores.crps)
    plain = run("kriging", AUTOMATIC=True, TRANSFORM=0, **job)
    assert not np.allclose(at_targets(plain), at_targets(dialog), 0.01)


def test_series_from_python_and_from_a_saved_model_are_the_dialogs(tmp_path):
    (places, rain), saved = showers(), tmp_path / "model.json"
    dry, wet = np.argmin(rain.sum(axis=1)), np.argmax(rain.sum(axis=1))
    days = [iso_day(step) for step in (dry, dry, wet, wet)]
    outputs = {"TARGETS": points(TARGETS, t=days), "OUTPUT_POINTS": TEMPORARY}
    job = {**series_layer(data=(places, rain)), **outputs}
    first = at_targets(as_dialog("productsumkriging", OUTPUT_MODEL=saved, **job))
    assert first[0, :2].max() < 0.1 and not first[2, :2].any() and first[0, 2:].min() > 1
    model = core.automatic(core.SpaceTimeKriging()).fit(
        core.read_samples(table_of(places, rain), "z", time="t")
    )
    np.testing.assert_allclose(
        list(model.summarise(core.Sites(TARGETS, times=days)).values()), first, 1e-6
    )
    assert json.loads(saved.read_text(encoding="utf-8"))["version"] == 3
    for call in (as_dialog, run):
        np.testing.assert_allclose(
            at_targets(call("productsumkriging", MODEL=saved, **job)), first, 1e-6
        )
    for value in (0.0, 2.5):
        morning, log = series_layer(data=(places, np.full((1, 9), value))), Log()
        outputs["TARGETS"] = points(TARGETS[:2], t=[iso_day(0), iso_day(1)])
        found = at_targets(as_dialog("productsumkriging", log, MODEL=saved, **morning, **outputs))
        assert found[2, 0] <= value <= found[3, 0] and (found[0, 0] < 0.5) == (value == 0)
        assert f"There are no records for {iso_day(1)} (1 in all)" in log.text


def test_a_saved_variogram_repeats_its_run_unless_told_otherwise(tmp_path):
    (coords, columns), saved = survey(), tmp_path / "model.json"
    job = {
        "INPUT": points(coords, **columns),
        "FIELD": "z",
        "TARGETS": points(TARGETS),
        "OUTPUT_POINTS": TEMPORARY,
    }
    first = at_targets(as_dialog("kriging", OUTPUT_MODEL=saved, **job))
    np.testing.assert_allclose(at_targets(run("kriging", MODEL=saved, **job)), first, 1e-9)
    assert not np.allclose(
        at_targets(run("kriging", MODEL=saved, CALIBRATION=0, **job)), first, 0.01
    )


def test_the_median_of_a_logarithm_is_midway_between_its_bounds_on_that_scale(tmp_path):
    (coords, columns), names = survey(), ("OUTPUT", "OUTPUT_LOWER", "OUTPUT_UPPER", "OUTPUT_MEDIAN")
    paths = {name: tmp_path / f"{name}.tif" for name in names}
    as_dialog(
        "kriging", INPUT=points(coords, **columns), FIELD="z", TRANSFORM=1, CELL_SIZE=20, **paths
    )
    mean, lower, upper, median = (Raster(path).values for path in paths.values())
    np.testing.assert_allclose(median, np.sqrt(lower * upper), 1e-5)
    assert np.nanmax(median / mean) < 0.9


def test_a_fold_field_holds_out_its_own_groups_and_keeps_their_names():
    samples, log = data.field(30), Log()
    folds = np.array(["north", "south", None] * 10)
    layer, given = (
        points(ORIGIN + samples.coords, z=samples.values, part=list(folds)),
        dict(list(IN_TIME.items())[:4]),
    )
    result = run(
        "kriging",
        log,
        INPUT=layer,
        FIELD="z",
        FOLD_FIELD="part",
        OUTPUT_VALIDATION=TEMPORARY,
        **given,
    )["OUTPUT_VALIDATION"]
    assert cells(result, "fold") == ["north", "south"] * 10 and "10 points have no fold" in log.text
    model = core.Kriging(data.model(length=100)).fit(samples.take(folds != "north"))
    np.testing.assert_allclose(
        column(result, "pred")[::2], model.predict(samples.take(folds == "north").sites).mean
    )


def test_the_methods_paragraph_names_only_the_transforms_that_were_tried(tmp_path):
    normal, report = data.field(40), tmp_path / "report.html"
    layer = points(ORIGIN + normal.coords, z=50 - np.exp(normal.values - 7))
    as_dialog("kriging", INPUT=layer, FIELD="z", OUTPUT_REPORT=report)
    text = report.read_text(encoding="utf-8")
    assert "1964): logarithm of the distance below" in text and "square root" not in text


def test_series_take_blocks_and_measurement_errors_as_python_does():
    (places, values), errors = data.station_series(8, 6), np.array([0.1, 2.0] * 4)
    days, table = [iso_day(2)] * len(TARGETS), table_of(places, values)
    job = {**series_layer(data=(places, values), noise=errors), **IN_TIME, "ERROR_FIELD": "noise"}
    job |= {"TARGETS": points(TARGETS, t=days), "OUTPUT_POINTS": TEMPORARY, "ERROR_SHARE": 0.5}
    found = at_targets(run("productsumkriging", BLOCK_SIZE=20, **job))
    variogram = core.ProductSum(data.model(length=100), data.model(length=5), 1.4)
    samples = core.read_samples({**table, "e": np.tile(errors, 6)}, "z", time="t", error="e")
    model = core.SpaceTimeKriging(variogram, block_size=20, error_share=0.5).fit(samples)
    expected = model.summarise(core.Sites(TARGETS, times=days))
    np.testing.assert_allclose(found, list(expected.values()), 1e-6)


def test_rasters_and_tables_of_periods_sum_their_steps(tmp_path):
    job = {**series_layer(lambda step: iso_day(step + 25), data.station_series(8, 10)), **IN_TIME}
    paths = [tmp_path / f"{name}.tif" for name in ("days", "months")]
    run("productsumkriging", OUTPUT=paths[0], CELL_SIZE=25, **job)
    model = run(
        "productsumkriging",
        OUTPUT=paths[1],
        CELL_SIZE=25,
        GROUP_TIMES=1,
        STATISTIC=1,
        OUTPUT_MODEL=tmp_path / "m.json",
        **job,
    )["OUTPUT_MODEL"]
    days, months = map(Raster, paths)
    assert months.names == ["2021-03-26", "2021-04-01"]
    np.testing.assert_allclose(months.values, np.add.reduceat(days.values, [0, 6]), 1e-5)
    job = {name: value for name, value in job.items() if name not in IN_TIME}
    tables = run(
        "areameans",
        MODEL=model,
        AREAS=boxes((20, 20, 60, 60)),
        OUTPUT=TEMPORARY,
        OUTPUT_PERIODS=TEMPORARY,
        OUTPUT_REPORT=tmp_path / "areas.html",
        **job,
    )
    by_day, by_month = column(tables["OUTPUT"], "pred"), column(tables["OUTPUT_PERIODS"], "sum")
    np.testing.assert_allclose(by_month, np.add.reduceat(by_day, [0, 6]))
    np.testing.assert_allclose(column(tables["OUTPUT_PERIODS"], "sum_total"), 1600 * by_month, 1e-3)
    assert f">{figure(by_month[1])}<" in (tmp_path / "areas.html").read_text(encoding="utf-8")


def test_simulated_series_have_a_band_for_each_realisation_and_time(tmp_path):
    job, log = series_layer(data=data.station_series(8, 10)), Log()
    model = run("productsumkriging", OUTPUT_MODEL=tmp_path / "m.json", **job, **IN_TIME)[
        "OUTPUT_MODEL"
    ]
    job.update(MODEL=model, CELL_SIZE=25, START=iso_day(2), END=iso_day(4), NEAR_POINTS=False)
    paths = {name: tmp_path / f"{name}.tif" for name in ("OUTPUT", "OUTPUT_MEAN", "OUTPUT_UPPER")}
    run("simulation", log, REALISATIONS=2, OUTPUT_REPORT=tmp_path / "r.html", **job, **paths)
    kriged = run("productsumkriging", OUTPUT_UPPER=tmp_path / "kriged.tif", **job)["OUTPUT_UPPER"]
    drawn, mean, upper = map(Raster, paths.values())
    assert drawn.names[2:4] == [f"Realisation 1, {iso_day(4)}", f"Realisation 2, {iso_day(2)}"]
    np.testing.assert_allclose((drawn.values[:3] + drawn.values[3:]) / 2, mean.values, 1e-5)
    np.testing.assert_allclose(upper.values, Raster(kriged).values, 1e-5)
    assert "2 realisations are too few" in log.text


def test_area_means_and_realisations_rest_on_a_saved_deformation(tmp_path):
    samples, path = data.field(40), tmp_path / "warp.json"
    SavedDeformation(data.deformation(), response=Response(field="z")).save(path)
    job = {
        "INPUT": points(samples.coords, "", z=samples.values),
        "FIELD": "z",
        "MODEL": path,
        "TRANSFORM": 0,
    }
    method = core.Warped(core.Kriging(core.VariogramSpec(anisotropy="never")), data.deformation())
    model = core.automatic(method, transform="none").fit(samples)
    area = boxes((20, 20, 60, 60), crs="", origin=np.zeros(2))
    found, expected = (
        run("areameans", AREAS=area, OUTPUT=TEMPORARY, **job),
        core.area_means(model, box(20, 20, 60, 60)),
    )
    assert column(found["OUTPUT"], "stderr") == pytest.approx(expected["stderr"])
    drawn = run("simulation", TARGETS=points([[50, 50]], ""), OUTPUT_POINTS=TEMPORARY, **job)
    assert at_targets(drawn, ["sim_3"]) == pytest.approx(
        core.Realisations.of(model, 20).values(core.Sites([[50, 50]]))[0, 2]
    )
    with pytest.raises(
        QgsProcessingException, match=r"cannot be combined: .*windows?.*deformed space"
    ):
        run("areameans", AREAS=area, OUTPUT=TEMPORARY, MOVING_WINDOW=True, **job)


def test_rain_in_a_saved_deformation_is_never_negative_and_slight_on_dry_days(tmp_path):
    (places, rain), path = showers(), tmp_path / "warp.json"
    series = series_layer(data=(places, rain))
    run("deformation", **series, SMOOTHING=80, OUTPUT_MODEL=path)
    job = {"AREAS": boxes((20, 20, 60, 60)), "OUTPUT": TEMPORARY, "MODEL": path}
    found = run("areameans", **series, **job)["OUTPUT"]
    assert column(found, "lower").min() == 0
    on_dry_days = column(found, "pred")[rain.sum(axis=1) == 0]
    assert on_dry_days.max() < 0.1 * rain.mean()


def test_a_model_that_was_fitted_with_errors_asks_for_them_again(tmp_path):
    (coords, columns), path, log = survey(), tmp_path / "model.json", Log()
    job = {"INPUT": points(coords, z=columns["z"], sd=columns["z"] / 9), "FIELD": "z"}
    run("variogram", **job, ERROR_FIELD="sd", OUTPUT_MODEL=path)
    job |= {"MODEL": path, "TARGETS": points(TARGETS), "OUTPUT_POINTS": TEMPORARY}
    run("kriging", log, **job, ERROR_FIELD="sd")
    assert "fitted with a measurement error field" not in log.text
    run("kriging", log, **job)
    assert "fitted with a measurement error field" in log.text


def test_windows_of_equal_values_leave_a_result_that_can_be_inspected(tmp_path):
    field, path = data.field(150), tmp_path / "map.tif"
    layer = points(ORIGIN + field.coords, z=field.values * (field.coords[:, 0] > 70))
    run("movingwindowkriging", INPUT=layer, FIELD="z", NEIGHBOURS=15, CELL_SIZE=20, OUTPUT=path)
    model, raster = Snapshot.load(tmp_path / f"map.tif{ENDING}").model, Raster(path)
    assert np.isnan(model.innermost.anchors.estimates).any()
    found = model.predict(core.Sites(raster.centres.reshape(-1, 2), kind="cell")).mean
    np.testing.assert_allclose(found, raster.values.ravel(), atol=1e-4)


def test_moving_windows_map_each_time_as_they_would_map_it_alone():
    (places, values), log = data.station_series(30, 3), Log()
    values[2, 3:] = np.nan
    settings = {"NEIGHBOURS": 20, "SHAPE": 2, "TRANSFORM": 0, "OUTPUT_POINTS": TEMPORARY}
    targets = points(TARGETS, t=[iso_day(step) for step in (1, 1, 1, 2)])
    found = at_targets(
        as_dialog(
            "movingwindowkriging",
            log,
            TARGETS=targets,
            **series_layer(data=(places, values)),
            **settings,
        )
    )
    alone = as_dialog(
        "movingwindowkriging",
        INPUT=points(ORIGIN + places, z=values[1]),
        FIELD="z",
        TARGETS=targets,
        **settings,
    )
    np.testing.assert_allclose(found[:, :3], at_targets(alone)[:, :3], 1e-9)
    assert (
        np.isnan(found[:, 3]).all() and "1 values are for a time with too few records" in log.text
    )


@pytest.mark.parametrize("is_series", [False, True])
def test_fitting_first_gives_the_result_of_one_run(is_series, tmp_path):
    (coords, columns), path = survey(), tmp_path / "model.json"
    fitter, mapper = (
        ("fitproductsum", "productsumkriging") if is_series else ("variogram", "kriging")
    )
    job = {"INPUT": points(coords, z=columns["z"]), "FIELD": "z"}
    job = series_layer(data=showers()) if is_series else job
    as_dialog(fitter, **job, OUTPUT_MODEL=path)
    when = {job["TIME_FIELD"]: [iso_day(n) for n in range(4)]} if is_series else {}
    job |= {"TARGETS": points(TARGETS, **when), "OUTPUT_POINTS": TEMPORARY}
    direct, afterwards = as_dialog(mapper, **job), as_dialog(mapper, **job, MODEL=path)
    np.testing.assert_allclose(at_targets(afterwards), at_targets(direct), 1e-6, 1e-9)


@pytest.mark.parametrize(("numbers", "told"), [(IN_TIME, "given"), ({"RANGE": 90}, "fitted")])
def test_the_methods_say_whether_a_space_time_variogram_was_fitted(numbers, told, tmp_path):
    job, path = series_layer(data=showers()), tmp_path / "report.html"
    run("productsumkriging", **job, **numbers, OUTPUT_REPORT=path)
    assert f"The variogram was {told}" in path.read_text("utf-8")


def test_a_saved_model_that_is_not_calibrated_says_so(tmp_path):
    (coords, columns), path, log = survey(), tmp_path / "model.json", Log()
    job = {"INPUT": points(coords, z=columns["z"]), "FIELD": "z"}
    run("variogram", **job, OUTPUT_MODEL=path)
    job |= {"MODEL": path, "TARGETS": points(TARGETS), "OUTPUT_POINTS": TEMPORARY}
    run("kriging", log, **job, AUTOMATIC=True)
    assert "set 'Calibrate the intervals' to Always" in log.text
