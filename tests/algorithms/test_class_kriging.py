import json

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsRasterLayer
from support.layers import (
    ORIGIN,
    TEMPORARY,
    Log,
    Raster,
    boxes,
    cells,
    column,
    opened,
    points,
    run,
    write_raster,
)

from warpkrige.algorithms.reading.guessing import guess_fields

XY = np.random.default_rng(0).uniform(0, 90, (70, 2))
STRIP = (XY[:, 0] // 30).astype(int)
NAMES = ("sand", "Clay <b>", "peat")
MIDDLES = ORIGIN + np.array([[15, 45], [45, 45], [75, 45]])


def survey(names=NAMES, **more):
    soil = [names[index] for index in STRIP]
    return {"INPUT": points(ORIGIN + XY, z=XY[:, 1], soil=soil, **more), "FIELD": "soil"}


def test_the_rasters_agree_and_the_legend_names_the_classes(tmp_path):
    paths = {f"OUTPUT{e}": tmp_path / f"map{e}.tif" for e in ("", "_CONFIDENCE", "_PROBABILITY")}
    found = run("classkriging", **survey(), CELL_SIZE=5, MASK=boxes((0, 0, 90, 60)), **paths)
    classes, confidence, each = map(Raster, paths.values())
    assert "BRIER" not in found
    assert each.names == ["Clay <b>", "peat", "sand"]
    assert [classes.at(*xy)[0] for xy in MIDDLES] == [3, 1, 2]
    inside = np.isfinite(classes.values[0])
    assert inside.sum() == 18 * 12
    np.testing.assert_allclose(each.values.sum(axis=0)[inside], 1, 1e-6)
    np.testing.assert_array_equal(each.values.max(axis=0), confidence.values[0])
    np.testing.assert_array_equal(each.values.argmax(axis=0)[inside] + 1, classes.values[0][inside])
    layer = QgsRasterLayer(str(paths["OUTPUT"]))
    legend = {str(int(entry.value)): entry.label for entry in layer.renderer().classes()}
    assert (
        legend == json.loads(classes.metadata["WARPKRIGE_CLASSES"]) == dict(zip("123", each.names))
    )


@pytest.mark.parametrize("names", [(30, 0, -7), ("030", "00", "7")])
def test_codes_are_kept_and_text_stays_text(names, tmp_path):
    outputs = {"OUTPUT": tmp_path / "map.tif", "OUTPUT_POINTS": TEMPORARY}
    targets = points([*MIDDLES, None])
    found = run("classkriging", **survey(names), TARGETS=targets, CELL_SIZE=5, **outputs)
    assert [Raster(found["OUTPUT"]).at(*xy)[0] for xy in MIDDLES] == list(map(int, names))
    assert cells(found["OUTPUT_POINTS"], "class") == [*names, None]
    assert column(found["OUTPUT_POINTS"], f"p_{names[1]}")[1] > 0.8


@pytest.mark.parametrize("ending", ["shp", "gpkg", "csv"])
def test_long_names_stay_apart_in_every_format(ending, tmp_path):
    names, log = ("argile sableuse", "argile sableé", "argile s"), Log()
    targets, path = points(MIDDLES, **{"class": list("xyz")}), tmp_path / f"found.{ending}"
    run("classkriging", log, **survey(names), TARGETS=targets, OUTPUT_POINTS=path)
    fields = [f"p_{name}" for name in names]
    if ending == "shp":
        fields = ["p_argile_2", "p_argile_3", "p_argile s"]
        assert "'p_argile sableuse' → 'p_argile_2'" in log.text
    assert cells(path, "class") == list(names)
    assert cells(path, "class_1") == list("xyz")
    assert [int(column(path, name).argmax()) for name in fields] == [0, 1, 2]


def test_validation_its_tables_and_the_report_tell_the_same(tmp_path):
    folds = [("a", "b", "")[row % 3] for row in range(70)]
    outputs = dict.fromkeys(("OUTPUT", "OUTPUT_VALIDATION", "OUTPUT_CONFUSION"), TEMPORARY)
    report, settings = tmp_path / "report.html", {"FOLD_FIELD": "part", "CELL_SIZE": 5}
    found = run("classkriging", **survey(part=folds), **settings, **outputs, OUTPUT_REPORT=report)
    held, table = found["OUTPUT_VALIDATION"], found["OUTPUT_CONFUSION"]
    assert cells(held, "fold") == cells(held, "part") == list(filter(None, folds))
    soil = np.array(cells(held, "soil"))
    errors = [column(held, f"p_{name}") - (soil == name) for name in NAMES]
    assert found["BRIER"] == pytest.approx(np.sum(np.square(errors), axis=0).mean())
    assert found["BRIER"] < found["BASELINE_BRIER"] / 2
    right = sum(row[f"as_{row['observed']}"] for row in opened(table).getFeatures())
    assert found["ACCURACY"] == right / len(soil) == column(held, "correct").mean()
    text = report.read_text(encoding="utf-8")
    assert text.count("<img") == 2
    assert "Confusion table" in text and "Clay &lt;b&gt;" in text and "<b>" not in text


def test_a_covariate_raster_draws_borders_that_the_points_cannot(tmp_path):
    height = np.random.default_rng(1).normal(size=(18, 18))
    path = write_raster(tmp_path / "height.tif", height, ORIGIN + [0, 90], 5)
    is_high = height[(17 - XY[:, 1] // 5).astype(int), (XY[:, 0] // 5).astype(int)] > 0
    given = {"INPUT": points(ORIGIN + XY, soil=np.where(is_high, 2, 1)), "FIELD": "soil"}
    extent = f"{ORIGIN[0]},{ORIGIN[0] + 90},{ORIGIN[1]},{ORIGIN[1] + 90}"
    outputs = dict.fromkeys(("OUTPUT", "OUTPUT_EXTRAPOLATION", "OUTPUT_REPORT"), TEMPORARY)
    found = run("classkriging", **given, COVARIATES=[path], EXTENT=extent, CELL_SIZE=5, **outputs)
    assert np.mean(Raster(found["OUTPUT"]).values[0] == 1 + (height > 0)) > 0.9
    assert 0 < Raster(found["OUTPUT_EXTRAPOLATION"]).values.mean() < 0.1


def test_a_covariate_of_words_serves_targets_and_the_report():
    rock = [("shale", "chalk", "granite")[index] for index in STRIP]
    targets = points(MIDDLES[[1, 1]] + [15, 0], rock=["chalk", "granite"], z=[45.0, 45.0])
    given = {**survey(rock=rock), "COVARIATE_FIELDS": ["rock", "z"], "TARGETS": targets}
    found = run("classkriging", **given, FOLDS=2, OUTPUT_POINTS=TEMPORARY, OUTPUT_REPORT=TEMPORARY)
    assert cells(found["OUTPUT_POINTS"], "class") == list(NAMES[1:])


@pytest.mark.parametrize("setting", [{"MISSING_VALUE": "PEAT"}, {"EXCLUDE": "soil = 'peat'"}])
def test_a_class_can_be_left_out(setting):
    found = run("classkriging", **survey(), **setting, AUTOMATIC=True, OUTPUT_CONFUSION=TEMPORARY)
    assert cells(found["OUTPUT_CONFUSION"], "observed") == ["Clay <b>", "sand"]


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"FIELD": "z"}, "Map it with Kriging"),
        ({"EXCLUDE": "soil != 'peat'"}, "same class"),
        ({"MISSING_VALUE": ";".join(NAMES)}, "No point has a value"),
        ({"COVARIATE_FIELDS": ["soil"]}, "cannot also be a covariate"),
        ({"COVARIATE_FIELDS": ["z"]}, "Add a raster"),
        ({"OUTPUT_POINTS": TEMPORARY}, "need target points"),
    ],
)
def test_bad_input_is_refused_with_a_remedy(settings, words):
    with pytest.raises(QgsProcessingException, match=words):
        run("classkriging", **{**survey(), **settings}, OUTPUT=TEMPORARY)


@pytest.mark.parametrize("algorithm", ["kriging", "movingwindowkriging", "simulation"])
def test_other_tools_point_here(algorithm):
    with pytest.raises(QgsProcessingException, match="use 'Map classes'"):
        run(algorithm, **survey(), OUTPUT=TEMPORARY)


def test_the_dialog_prefers_words_to_codes():
    layer = points(ORIGIN + XY, z=XY[:, 0], code=STRIP, soil=np.array(NAMES)[STRIP])
    assert guess_fields(layer).classes == "soil"


def test_classes_around_the_globe_are_mapped():
    lon_lat = XY * [4, 1.6] - [180, 72]
    given = {"INPUT": points(lon_lat, "EPSG:4326", soil=np.where(lon_lat[:, 1] > 0, "N", "S"))}
    outputs = dict.fromkeys(("OUTPUT", "OUTPUT_CONFIDENCE", "OUTPUT_REPORT"), TEMPORARY)
    found = run("classkriging", **given, FIELD="soil", CELL_SIZE=4, VALIDATION=2, **outputs)
    assert [Raster(found["OUTPUT"]).at(10, latitude)[0] for latitude in (45, -45)] == [1, 2]
