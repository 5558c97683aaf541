"""Barriers, a map through the wells and flow arrows, through Processing."""

import json
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsProject
from shapely.geometry import LineString, Polygon, box
from support import data
from support.layers import (
    GIVEN,
    ORIGIN,
    TEMPORARY,
    UTM,
    Log,
    Raster,
    as_dialog,
    boxes,
    cells,
    column,
    iso_day,
    layer,
    points,
    run,
    vertices,
    write_raster,
)

from warpkrige.core.data.frame import reproject

RANDOM = np.random.default_rng(0)
XY, NOISE = RANDOM.uniform(0, 100, (70, 2)), RANDOM.normal(0, 0.1, 70)
ACROSS = np.array([[49.5, 20], [50.5, 20]])
SLOTTED = box(0, 0, 100, 100).difference(box(49.9, -9, 50.1, 65))


def level(xy):
    """Steady flow around the wall's end. At y = 20 it steps by 13.4."""
    return 20 + np.sqrt((xy[:, 1] - 65) + 1j * (xy[:, 0] - 50)).imag


def shapes(*given, crs=UTM):
    def text(shape):
        ring = shape.exterior if shape.geom_type == "Polygon" else shape
        xy = reproject(np.array(ring.coords) + ORIGIN, UTM, crs)
        return type(shape)(xy).wkt

    return layer(given[0].geom_type, list(map(text, given)), crs, name=["a"] * len(given))


def wall(crs=UTM):
    return shapes(LineString([(50, -500), (50, 65)]), crs=crs)


def wells(crs=UTM, xy=XY):
    z = level(xy) + NOISE[: len(xy)]
    columns = {
        "z": z,
        "other": 2 * z + NOISE[::-1][: len(xy)],
        "soil": np.where(z > 20, "clay", "sand"),
    }
    return {"INPUT": points(reproject(xy + ORIGIN, UTM, crs), crs, **columns), "FIELD": "z"}


def records(count=40, steps=6):
    xy, step = np.tile(XY[:count], (steps, 1)), np.arange(steps).repeat(count)
    z = level(xy) + np.sin(step) + np.random.default_rng(1).normal(0, 0.1, len(xy))
    return {
        "INPUT": points(xy + ORIGIN, z=z, t=list(map(iso_day, step))),
        "FIELD": "z",
        "TIME_FIELD": "t",
    }


def step_in(path, band=0):
    found = Raster(path)
    return found.at(*ORIGIN + [50.7, 20])[band] - found.at(*ORIGIN + [49.3, 20])[band]


def step_at_targets(algorithm="kriging", log=None, **given):
    targets = points(ACROSS + ORIGIN, t=[iso_day(2)] * 2)
    found = as_dialog(algorithm, log, **given, TARGETS=targets, OUTPUT_POINTS=TEMPORARY)
    return np.diff(column(found["OUTPUT_POINTS"], "pred"))[0]


@pytest.mark.parametrize(
    ("algorithm", "inputs"),
    [
        ("kriging", wells),
        ("movingwindowkriging", lambda: {**wells(), "OUTPUT_ELLIPSES": TEMPORARY}),
        ("movingwindowkriging", lambda: records(60, 3)),
        ("subregionkriging", lambda: {**wells(), "REGIONS": boxes((0, 0, 100, 50))}),
        ("cokriging", lambda: {**wells(), "SECONDARY_FIELDS": ["other"]}),
        ("productsumkriging", records),
    ],
)
def test_every_map_steps_at_the_wall_and_its_report_says_that_it_helped(
    algorithm, inputs, tmp_path
):
    outputs = {"OUTPUT": tmp_path / "map.tif", "OUTPUT_REPORT": tmp_path / "report.html"}
    outputs.update(OUTPUT_WARPED=TEMPORARY, OUTPUT_FLOW=TEMPORARY)
    grid = {"MASK": boxes((0, 0, 100, 100)), "CELL_SIZE": 1}
    found = as_dialog(algorithm, **inputs(), BARRIERS=wall(), **grid, **outputs)
    assert step_in(found["OUTPUT"]) == pytest.approx(13.4, abs=2)
    assert found["RMSE"] < found["STRAIGHT_RMSE"]
    report = Path(found["OUTPUT_REPORT"]).read_text("utf-8")
    assert "The barriers improved the held-out scores" in report
    assert "Distances were measured around the barriers" in report
    assert set(cells(found["OUTPUT_WARPED"], "kind")) == {"grid", "barrier"}
    assert np.isfinite(column(found["OUTPUT_FLOW"], "azimuth")).all()
    assert "wkb" not in Raster(found["OUTPUT"]).metadata["WARPKRIGE_MODEL"]


@pytest.mark.parametrize(
    ("own", "theirs"), [("EPSG:4326", UTM), (UTM, "EPSG:4326"), ("EPSG:4326", "EPSG:3857")]
)
def test_the_layers_may_have_any_crs(own, theirs):
    usual = step_at_targets(**wells(), BARRIERS=wall())
    assert step_at_targets(**wells(own), BARRIERS=wall(theirs)) == pytest.approx(usual, abs=0.3)
    within = {"MASK": shapes(SLOTTED, crs=theirs), "WITHIN_MASK": True}
    log = Log()
    assert step_at_targets(log=log, **wells(own), **within) == pytest.approx(13.4, abs=1.5)
    assert "has no effect" not in log.text


def test_the_warped_grid_loads_switched_off():
    outputs = {"OUTPUT_WARPED": TEMPORARY, "OUTPUT_FLOW": TEMPORARY}
    run("kriging", load=True, **wells(), BARRIERS=wall(), **outputs)
    nodes = QgsProject.instance().layerTreeRoot().findLayers()
    shown = {node.name().split()[0]: node.itemVisibilityChecked() for node in nodes}
    assert (shown["Grid"], shown["z:"]) == (False, True)


def test_covariates_periods_and_filled_gaps_go_with_barriers(tmp_path):
    rows = np.indices((110, 110))[0]
    slope = write_raster(tmp_path / "c.tif", np.sin(rows / 9.0)[None], ORIGIN + [-5, 105], 1)
    grid = {"BARRIERS": wall(), "MASK": boxes((0, 0, 100, 100)), "CELL_SIZE": 1}
    outputs = {"OUTPUT": tmp_path / "map.tif", "OUTPUT_REPORT": tmp_path / "r.html"}
    found = as_dialog(
        "kriging", **wells(), COVARIATES=[slope], **grid, **outputs, OUTPUT_FLOW=TEMPORARY
    )
    assert step_in(found["OUTPUT"]) == pytest.approx(13.4, abs=1)
    more = {"GROUP_TIMES": 3, "EXACT": True, "OUTPUT_FILLED": TEMPORARY}
    found = as_dialog("productsumkriging", **records(), **grid, **outputs, **more)
    assert step_in(found["OUTPUT"]) == pytest.approx(13.4, abs=2)
    filled = found["OUTPUT_FILLED"]
    assert len(vertices(filled)) == 240
    assert np.ptp(vertices(filled), axis=0).max() < 100


def test_a_mask_alone_is_no_barrier_and_the_option_needs_one():
    assert step_at_targets(**wells(), MASK=shapes(SLOTTED)) < 5
    with pytest.raises(QgsProcessingException, match="need a mask"):
        step_at_targets(**wells(), WITHIN_MASK=True)


def test_an_island_is_left_empty_and_its_points_are_counted(tmp_path):
    log, island = Log(), box(10, 10, 40, 40)
    targets = points(ORIGIN + [[25, 25], [60, 60]], n=[1, 2])
    outputs = {
        "OUTPUT": tmp_path / "map.tif",
        "OUTPUT_VALIDATION": TEMPORARY,
        "OUTPUT_POINTS": TEMPORARY,
    }
    grid = {"MASK": boxes((0, 0, 100, 100)), "CELL_SIZE": 2, "TARGETS": targets}
    degrees = {"TARGET_CRS": "EPSG:4326", "OUTPUT": tmp_path / "degrees.tif"}
    path = as_dialog("kriging", **wells(), BARRIERS=shapes(island), **degrees)["OUTPUT"]
    middle, beside = reproject(ORIGIN + [[25, 25], [25, 45]], UTM, "EPSG:4326")
    assert np.isnan([Raster(path).at(*each)[0] for each in (middle, beside)]).tolist() == [1, 0]
    found = as_dialog("kriging", log, **wells(), BARRIERS=shapes(island), **grid, **outputs)
    assert np.isfinite(Raster(found["OUTPUT"]).values).sum() == 2500 - 225
    is_deep = ((XY > 12) & (XY < 38)).all(axis=1)
    assert f"{is_deep.sum()} points lie over 2 m outside the mask or inside a barrier" in log.text
    checked = found["OUTPUT_VALIDATION"]
    assert len(column(checked, "z")) == np.sum(~is_deep)
    assert np.allclose(column(checked, "observed"), column(checked, "z"))
    assert np.isnan(column(found["OUTPUT_POINTS"], "pred")).tolist() == [True, False]
    assert "1 targets lie outside the mask or inside a barrier" in log.text


def test_invalid_and_empty_barriers_are_counted_and_none_at_all_is_refused():
    bow_tie = Polygon(ORIGIN + [[49, -99], [51, 65], [49, 65], [51, -99]]).wkt
    log = Log()
    assert (
        step_at_targets(log=log, **wells(), BARRIERS=layer("Polygon", [bow_tie, None], n=[1, 2]))
        > 10
    )
    assert "1 invalid polygons were repaired and 1 empty ones skipped" in log.text
    with pytest.raises(QgsProcessingException, match="has no line or polygon"):
        step_at_targets(**wells(), BARRIERS=layer("LineString", [None], n=[1]))


@pytest.mark.parametrize("is_within", [False, True])
def test_a_dam_from_shore_to_shore_warns_unless_the_mask_is_a_barrier(is_within):
    log, lake = Log(), boxes((0, 0, 30, 100), (30, 0, 100, 100))
    dam = {"BARRIERS": shapes(LineString([(50, 0), (50, 100)])), "WITHIN_MASK": is_within}
    step_at_targets(log=log, **wells(), MASK=lake, **dam)
    assert ("2 ends of barrier lines lie at the mask's edge" in log.text) != is_within
    assert ("polygons that touch or overlap count as one" in log.text) == is_within


def test_barriers_far_from_the_points_draw_a_warning():
    log = Log()
    step_at_targets(log=log, **wells(), BARRIERS=shapes(LineString([(9e4, 0), (9e4, 99)])))
    assert any("No barrier lies anywhere near" in each for each in log.warnings)


@pytest.mark.parametrize(
    ("fitter", "mapper", "inputs"),
    [
        ("kriging", "kriging", wells),
        ("variogram", "kriging", wells),
        ("cokriging", "cokriging", lambda: {**wells(), "SECONDARY_FIELDS": ["other"]}),
        ("fitproductsum", "productsumkriging", records),
    ],
)
def test_a_saved_model_brings_its_barriers(fitter, mapper, inputs, tmp_path):
    path, log = tmp_path / "model.json", Log()
    within = {"MASK": shapes(SLOTTED), "WITHIN_MASK": True}
    as_dialog(fitter, **inputs(), **within, OUTPUT_MODEL=path, OUTPUT_REPORT=tmp_path / "r.html")
    assert json.loads(path.read_text("utf-8"))["version"] == 3
    again = step_at_targets(mapper, log, **inputs(), MODEL=path)
    assert again == pytest.approx(step_at_targets(mapper, **inputs(), **within), abs=0.02)
    assert "barriers that the model holds" in log.text


def test_barriers_that_only_hinder_get_their_strength_in_the_log():
    log, fault = Log(), shapes(LineString([(-500, 50), (500, 50)]))
    smooth = {"INPUT": points(XY + ORIGIN, z=np.sin(XY[:, 0] / 30) + XY[:, 1] / 50), "FIELD": "z"}
    step_at_targets(log=log, **smooth, BARRIERS=fault, BARRIER_EFFECT=1)
    assert "a strength of 0," in log.text
    found = as_dialog("kriging", log, **smooth, BARRIERS=fault, OUTPUT_VALIDATION=TEMPORARY)
    assert found["RMSE"] > found["STRAIGHT_RMSE"]


@pytest.mark.parametrize(
    "inputs",
    [
        wells,
        records,
        lambda: {**wells(), "UNCONDITIONAL": True},
        lambda: {**GIVEN, "NUGGET": 0, "RANGE": 100},
    ],
)
def test_realisations_part_at_the_wall(inputs, tmp_path):
    grid = {"MASK": boxes((0, 0, 100, 100)), "CELL_SIZE": 1, "REALISATIONS": 12}
    outputs = {"OUTPUT": tmp_path / "draws.tif", "OUTPUT_REPORT": tmp_path / "report.html"}
    values = Raster(
        as_dialog("simulation", **inputs(), BARRIERS=wall(), **grid, **outputs)["OUTPUT"]
    )
    west, east, further = (values.at(*ORIGIN + [x, 10.5]) for x in (49.5, 50.5, 51.5))
    assert np.abs(east - west).mean() > 3 * np.abs(further - east).mean()


def test_area_means_stay_within_the_mask(tmp_path):
    areas, log = boxes((44, 0, 49.9, 40), (90, 0, 120, 10)), Log()
    within = {"MASK": shapes(SLOTTED), "WITHIN_MASK": True, "OUTPUT_REPORT": tmp_path / "r.html"}
    found = as_dialog("areameans", log, **wells(), AREAS=areas, **within, OUTPUT=TEMPORARY)[
        "OUTPUT"
    ]
    assert column(found, "pred")[0] == pytest.approx(13.3, abs=0.4)
    assert column(found, "area") == pytest.approx([236, 100])
    assert "1 areas lie partly or wholly outside" in log.text
    as_dialog("areameans", log, **wells(), AREAS=areas, MASK=shapes(SLOTTED), OUTPUT=TEMPORARY)
    assert "'Mask' has no effect" in log.text


@pytest.mark.parametrize("model", [{"FIELD": "z"}, {**GIVEN, "RANGE": 200}, {}])
def test_a_design_samples_behind_a_wall(model, tmp_path):
    xy = data.lattice(6, 2, 98) * [0.88, 1]
    given = {"INPUT": points(xy + ORIGIN, z=np.sin(xy[:, 0] / 40) + NOISE[:36] / 5), **model}
    outputs = {
        "OUTPUT": TEMPORARY,
        "OUTPUT_STATIONS": TEMPORARY,
        "OUTPUT_REPORT": tmp_path / "r.html",
    }
    barriers = shapes(LineString([(-500, 99), (90, 99), (90, -500)]))
    found = as_dialog(
        "samplingdesign",
        **given,
        MASK=boxes((0, 0, 92, 98.5)),
        BARRIERS=barriers,
        COUNT=1,
        **outputs,
    )
    assert (vertices(found["OUTPUT"]) - ORIGIN)[0, 0] > 90


def test_classes_change_at_the_wall(tmp_path):
    outputs = {
        "OUTPUT": tmp_path / "map.tif",
        "OUTPUT_REPORT": tmp_path / "r.html",
        "OUTPUT_VALIDATION": TEMPORARY,
    }
    found = as_dialog(
        "classkriging", **{**wells(), "FIELD": "soil"}, BARRIERS=wall(), CELL_SIZE=1, **outputs
    )
    assert abs(step_in(found["OUTPUT"])) == 1
    assert "held-out Brier score" in Path(found["OUTPUT_REPORT"]).read_text("utf-8")


@pytest.mark.parametrize(("inputs", "key"), [(wells, "kriging"), (records, "productsumkriging")])
def test_compare_methods_tries_a_concave_mask_only_from_the_dialog(inputs, key, tmp_path):
    given = {**inputs(), "MASK": shapes(SLOTTED), "FOLDS": 3, "OUTPUT": TEMPORARY}
    found = as_dialog("comparemethods", **given, OUTPUT_REPORT=tmp_path / "r.html")
    assert (found["RECOMMENDED"], found["RECOMMENDED_WITHIN_MASK"]) == (key, True)
    assert not run("comparemethods", **given)["RECOMMENDED_WITHIN_MASK"]
    assert f"{key}_straight" in cells(
        as_dialog("comparemethods", **given, WITHIN_MASK=True)["OUTPUT"], "method"
    )


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"SHAPE": 1}, "barriers, and a spherical variogram"),
        ({"BLOCK_SIZE": 5}, "barriers, and block kriging"),
        ({"EXACT": True, "ERROR_SHARE": 0.5}, "every point, and measurement error"),
        ({"BARRIERS": None, "OUTPUT_WARPED": TEMPORARY}, "needs barriers"),
    ],
)
def test_what_cannot_be_done_is_refused_by_name(settings, words):
    with pytest.raises(QgsProcessingException, match=words):
        step_at_targets(**wells(), **{"BARRIERS": wall(), **settings})


@pytest.mark.parametrize("algorithm", ["kriging", "productsumkriging"])
def test_a_map_can_be_made_to_pass_through_noisy_wells(algorithm):
    xy, step = np.tile(XY[:25], (5, 1)), np.arange(5).repeat(25)
    z = xy[:, 0] / 20 + np.random.default_rng(2).normal(0, 0.5, 125)
    rows = slice(25) if algorithm == "kriging" else slice(None)
    days = list(map(iso_day, step[rows]))
    given = {"INPUT": points(xy[rows] + ORIGIN, z=z[rows], t=days), "FIELD": "z", "TIME_FIELD": "t"}
    beside = {"TARGETS": points(xy[rows] + ORIGIN + 0.02, t=days), "OUTPUT_POINTS": TEMPORARY}
    smooth, exact = (
        np.abs(
            column(as_dialog(algorithm, **given, **beside, EXACT=e)["OUTPUT_POINTS"], "pred")
            - z[rows]
        ).max()
        for e in (False, True)
    )
    assert exact < 0.03 < 0.3 < smooth


@pytest.mark.parametrize("crs", [UTM, "EPSG:4326"])
def test_flow_runs_down_a_plane_at_its_true_gradient(crs):
    given = points(reproject(XY + ORIGIN, UTM, crs), crs, z=50 + XY @ [0.003, 0.004] + NOISE / 1e4)
    flow = as_dialog("kriging", INPUT=given, FIELD="z", TREND=1, OUTPUT_FLOW=TEMPORARY)[
        "OUTPUT_FLOW"
    ]
    assert np.allclose(column(flow, "azimuth"), 180 + np.degrees(np.arctan2(3, 4)), atol=0.5)
    assert np.allclose(column(flow, "gradient"), 0.005, rtol=0.01)


def test_flow_goes_around_a_wall_and_its_arrows_turn_with_it():
    grid = {"MASK": boxes((40, 0, 60, 100)), "CELL_SIZE": 2}
    found = as_dialog(
        "kriging", load=True, **wells(), BARRIERS=wall(), **grid, OUTPUT_FLOW=TEMPORARY
    )
    flow = QgsProject.instance().mapLayer(found["OUTPUT_FLOW"])
    xy, azimuth = vertices(flow) - ORIGIN, np.radians(column(flow, "azimuth"))
    east, north = (level(xy - step) - level(xy + step) for step in 1e-4 * np.eye(2))
    assert np.abs(xy[:, 0] - 50).min() < 2
    assert np.quantile(np.cos(azimuth - np.arctan2(east, north)), 0.05) > 0.8
    assert column(flow, "gradient")[xy[:, 1] < 50].max() < 0.3
    assert flow.renderer().ranges()[0].symbol().dataDefinedAngle().asExpression() == '"azimuth"'


def test_flow_through_time_has_a_set_of_arrows_for_each_step():
    flow = as_dialog("productsumkriging", **records(), END=iso_day(1), OUTPUT_FLOW=TEMPORARY)[
        "OUTPUT_FLOW"
    ]
    days = [each.toString("yyyy-MM-dd") for each in cells(flow, "time")]
    assert days.count(iso_day(0)) == days.count(iso_day(1)) == len(days) / 2
