"""Map many fields, Management zones, and sheets of samples."""

from pathlib import Path

import make_site_sample as site
import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsProject, QgsRasterLayer
from scipy import ndimage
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
    field_layer,
    opened,
    points,
    run,
    vertices,
    write_raster,
)

from warpkrige.algorithms.styles.layer_tree import arrange


def table_of(result):
    return {(e["map"], e["group"] or ""): e for e in opened(result["OUTPUT"]).getFeatures()}


def long_table(units=("mg/kg", "mg/kg")):
    """Two substances in two farm fields, whose names would make bad files."""
    samples = data.field(70)
    xy, z = np.tile(ORIGIN + samples.coords, (2, 1)), samples.values
    results = [f"{e:.3f}" for e in z] + [f"{e:.3f}" if e > 0.5 else "<0.5" for e in np.exp(z - 10)]
    return points(
        xy,
        result=results,
        what=["../Zn"] * 70 + ["Cd <i>"] * 70,
        farm=np.where(xy[:, 0] - ORIGIN[0] < 50, "west", "east"),
        Units=[units[0]] * 139 + [units[1]],
    )


def test_each_map_equals_its_single_run_and_a_bad_field_stops_nothing(tmp_path):
    samples, log = data.field(50), Log()
    columns = {
        "a": samples.values,
        "flat": np.ones(50),
        "b": np.exp(samples.values),
        "words": ["x"] * 50,
    }
    job = {"INPUT": points(ORIGIN + samples.coords, **columns), "CELL_SIZE": 5}
    outputs = {"OUTPUT_FOLDER": tmp_path / "maps", "OUTPUT": TEMPORARY, "OUTPUT_REPORT": TEMPORARY}
    found = run("batchkriging", log, **job, FIELDS=list(columns), **outputs)
    rows = table_of(found)
    assert [each["status"] for each in rows.values()] == ["ok", "failed", "ok", "failed"]
    assert "constant" in rows["flat", ""]["message"] and found["FAILED"] == 2
    for name in "ab":
        wanted = dict.fromkeys(("OUTPUT", "OUTPUT_STDERR", "OUTPUT_VALIDATION"), TEMPORARY)
        single = as_dialog("kriging", **job, FIELD=name, **wanted)
        for ending, output in (("", "OUTPUT"), ("-stderr", "OUTPUT_STDERR")):
            own = Raster(tmp_path / "maps" / f"{name}{ending}.tif").values
            np.testing.assert_array_equal(own, Raster(single[output]).values)
        assert (rows[name, ""]["rmse"], rows[name, ""]["count"]) == (single["RMSE"], 50)
    assert not list((tmp_path / "maps").glob("[.fw]*"))


@pytest.mark.parametrize("key", ["farm", "other"])
def test_a_long_table_in_groups_has_its_own_boundaries_and_limits(key, tmp_path):
    (limits := tmp_path / "limits.csv").write_text("Name;Limit (mg/kg)\ncd <I>;1,5\nHg;2\n")
    mask, log = boxes((50, 0, 100, 100), (0, 0, 50, 100), **{key: ["east", "west"]}), Log()
    job = {"INPUT": long_table(), "FIELDS": ["result"], "CELL_SIZE": 5, "MASK": mask}
    outputs = {"OUTPUT_FOLDER": tmp_path / "maps", "OUTPUT": TEMPORARY, "OUTPUT_REPORT": TEMPORARY}
    kinds = {"SUBSTANCE_FIELD": "what", "GROUP_FIELD": "farm", "LIMITS": limits}
    found = run("batchkriging", log, **job, **kinds, **outputs)
    row = table_of(found)["Cd <i>", "west"]
    single = as_dialog(
        "kriging",
        **{**job, "MASK": boxes((0, 0, 50, 100))},
        FIELD="result",
        EXCLUDE="what != 'Cd <i>' OR farm != 'west'",
        THRESHOLD=1.5,
        OUTPUT=TEMPORARY,
        OUTPUT_EXCEEDANCE=TEMPORARY,
    )
    own = Raster(tmp_path / "maps" / row["file"])
    np.testing.assert_array_equal(own.values, Raster(single["OUTPUT"]).values)
    assert (row["limit"], row["unit"], row["area_above"]) == (1.5, "mg/kg", single["AREA_ABOVE"])
    assert row["non_detects"] > 0 and "no limit for: ../Zn" in log.text
    assert sorted(each.name for each in tmp_path.iterdir()) == ["limits.csv", "maps"]
    assert "<i>" not in Path(found["OUTPUT_REPORT"]).read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("units", "limit", "message"),
    [
        (("mg/kg", "µg/kg"), "1,mg/kg", "several units"),
        (("ug/l", "µg/L"), "1,mg/l", "is in mg/l"),
        (("mg/l", "mg/l"), "6-9,", "'6-9', is not one"),
    ],
)
def test_units_that_differ_are_never_compared(units, limit, message, tmp_path):
    (limits := tmp_path / "limits.csv").write_text(
        f"what,limit,unit\nHg,1,mg/l\nAs,2,mg/l\nCd <i>,{limit}\n"
    )
    job = {"INPUT": long_table(units), "FIELDS": ["result"], "SUBSTANCE_FIELD": "what"}
    rows = table_of(run("batchkriging", **job, LIMITS=limits, OUTPUT=TEMPORARY))
    assert rows["../Zn", ""]["status"] == "ok" and message in rows["Cd <i>", ""]["message"]


def test_a_cancelled_batch_leaves_no_map(tmp_path):
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 60 and log.cancel())
    job = {"INPUT": long_table(), "FIELDS": ["result"], "SUBSTANCE_FIELD": "what"}
    assert run("batchkriging", log, **job, OUTPUT_FOLDER=tmp_path / "maps") == {}
    assert any("../Zn: Variogram" in each for each in log.notes) and not list(tmp_path.iterdir())


def test_a_batch_loads_one_substance_at_a_time_with_the_same_classes_in_every_group(tmp_path):
    job = {"INPUT": long_table(), "FIELDS": ["result"], "SUBSTANCE_FIELD": "what", "CELL_SIZE": 5}
    for _ in range(2):
        run(
            "batchkriging",
            load=True,
            **job,
            GROUP_FIELD="farm",
            OUTPUT_FOLDER=tmp_path,
            OUTPUT=tmp_path / "t.csv",
        )
    root = QgsProject.instance().layerTreeRoot()
    east, west = (each for each in root.checkedLayers() if each.isSpatial())
    assert (east.name(), west.name()) == ("../Zn, east: estimate", "../Zn, west: estimate")
    assert east.renderer().legendSymbologyItems() == west.renderer().legendSymbologyItems()
    assert len(root.findLayers()) == 9


def test_a_later_map_does_not_land_under_a_batchs_contours(tmp_path):
    source = field_layer(30)
    outputs = {"OUTPUT_FOLDER": tmp_path, "OUTPUT": tmp_path / "t.csv"}
    job = {"INPUT": source, "CELL_SIZE": 5}
    run("batchkriging", load=True, **job, FIELDS=["z"], PRODUCTS=[2], **outputs)
    root = QgsProject.instance().layerTreeRoot()
    assert "z: contours" in [each.name() for each in root.checkedLayers()]
    preview = QgsProject.instance().addMapLayer(QgsRasterLayer(str(tmp_path / "z.tif")))
    arrange(QgsProject.instance(), [preview], [], "")
    QgsProject.instance().removeMapLayer(preview.id())
    assert "z: contours" in [each.name() for each in root.checkedLayers()]
    run("kriging", load=True, **job, FIELD="z", MAP_NAME="later", OUTPUT=TEMPORARY)
    drawn = [each for each in root.findLayers() if each.layer().isSpatial()]
    assert drawn[0].name() == "later: estimate" and drawn[0].parent() == root
    assert [each.isVisible() for each in drawn] == [True, False, False]


def planted(folder, seed, noise=0.25):
    """Three zones in two rasters with different units, and a hole."""
    generator = np.random.default_rng(seed)
    smooth = ndimage.gaussian_filter(generator.normal(size=(80, 100)), 12)
    zones = np.searchsorted(np.quantile(smooth, [0.25, 0.6]), smooth)
    clay = 10 * (zones + noise * generator.normal(size=zones.shape)) + 20
    acidity = 6 + (np.array([0, 2, 1])[zones] + noise * generator.normal(size=zones.shape)) / 4
    acidity[:5, :5] = -9
    named = {"clay": clay, "pH": acidity}
    return (
        zones + 1,
        clay,
        [write_raster(folder / f"{k}.tif", v, ORIGIN, 5, nodata=-9) for k, v in named.items()],
    )


@pytest.mark.parametrize("seed", range(4))
def test_planted_zones_are_recovered_without_small_patches(seed, tmp_path):
    (zones, clay, layers), log = planted(tmp_path, seed), Log()
    outputs = dict.fromkeys(("OUTPUT", "OUTPUT_RASTER", "OUTPUT_REPORT"), TEMPORARY)
    found = run("zones", log, LAYERS=layers, MIN_AREA=500, **outputs)
    labels = Raster(found["OUTPUT_RASTER"]).values[0]
    assert found["ZONES"] == 3 and np.mean(labels == zones) > 0.98 and "25 cells lack" in log.text
    np.testing.assert_allclose(
        column(found["OUTPUT"], "area"), [25 * np.sum(labels == n) for n in (1, 2, 3)]
    )
    np.testing.assert_allclose(
        column(found["OUTPUT"], "mean_clay"), [clay[labels == n].mean() for n in (1, 2, 3)]
    )
    parts = [
        part
        for each in found["OUTPUT"].getFeatures()
        for part in each.geometry().asGeometryCollection()
    ]
    assert min(part.area() for part in parts) >= 500 and all(part.isGeosValid() for part in parts)


def test_the_same_seed_gives_the_same_zones(tmp_path):
    job = {"LAYERS": planted(tmp_path, 0, 3)[2], "COUNT": 7, "MIN_AREA": 0, "OUTPUT": TEMPORARY}
    first, second, other = (vertices(run("zones", **job, SEED=n)["OUTPUT"]) for n in (5, 5, 6))
    assert np.array_equal(first, second) and not np.array_equal(first, other)


@pytest.mark.parametrize(
    ("values", "settings", "message"),
    [
        (np.ones((9, 9)), {}, "only 1 different"),
        (np.eye(9), {"COUNT": 3}, "only 2 different"),
        (np.eye(9), {"MIN_AREA": 1e4}, "cannot hold two patches"),
        (np.eye(9), {"MASK": (500, 500, 600, 600)}, "No cell has a value"),
    ],
)
def test_zones_that_cannot_be_made_say_why(values, settings, message, tmp_path):
    settings = {key: boxes(value) if key == "MASK" else value for key, value in settings.items()}
    with pytest.raises(QgsProcessingException, match=message):
        run(
            "zones",
            LAYERS=[write_raster(tmp_path / "a.tif", values, ORIGIN)],
            **settings,
            OUTPUT=TEMPORARY,
        )


def test_a_sheet_keeps_its_limits_ids_and_units(tmp_path):
    text = "Labor Müller\n\nNr;Longitude;Latitude;Blei;pH\n;;;mg/kg;\n"
    text += "007;9,5;50,25;<0,5;6,5\n012;9,6;50,5;3,25;7\n013;;;1;\n"
    (tmp_path / "lab.csv").write_text(text, encoding="latin-1")
    log = Log()
    made = run("importsamples", log, INPUT=tmp_path / "lab.csv", CRS=site.CRS, OUTPUT=TEMPORARY)[
        "OUTPUT"
    ]
    assert made.crs().authid() == "EPSG:4326" and vertices(made).tolist() == [
        [9.5, 50.25],
        [9.6, 50.5],
    ]
    assert cells(made, "Blei (mg/kg)") == ["<0,5", "3,25", "1"] and cells(made, "pH") == [
        6.5,
        7,
        None,
    ]
    assert cells(made, "Nr") == ["007", "012", "013"] and "1 rows have no position" in log.text


def test_the_shipped_site_is_what_its_script_writes():
    assert (data.SAMPLES / "simulated_site.csv").read_text(encoding="utf-8") == site.sheet()


def test_a_row_of_totals_and_a_sheet_that_has_changed_are_pointed_out(tmp_path):
    (sheet := tmp_path / "lab.csv").write_text(site.sheet() + "Total,4e7,4e8,1,1,1,1\n", "utf-8")
    job, log = {"INPUT": sheet, "CRS": site.CRS, "OUTPUT": tmp_path / "wells.gpkg"}, Log()
    run("importsamples", log, **job)
    assert "1 rows lie far from the rest" in log.text
    sheet.write_text(site.sheet(), "utf-8")
    run("explore", log, INPUT=job["OUTPUT"], FIELD="Arsenic (µg/l)", OUTPUT_REPORT=TEMPORARY)
    assert "has changed since it was imported" in log.text


def test_a_map_that_is_not_made_again_is_marked_and_non_detects_are_judged(tmp_path):
    samples = data.field(30)
    names = ["Nickel", "nickel "] * 15 + ["Lead"] * 30
    outputs = {"OUTPUT_FOLDER": tmp_path, "OUTPUT": tmp_path / "t.csv", "THRESHOLD": 9}
    for lead in ([f"{e:.2f}" for e in samples.values], ["<2"] * 30):
        made = points(
            np.tile(ORIGIN + samples.coords, (2, 1)),
            z=[f"{e:.2f}" for e in samples.values] + lead,
            what=names,
        )
        found = run(
            "batchkriging", load=True, INPUT=made, FIELDS=["z"], SUBSTANCE_FIELD="what", **outputs
        )
    rows = table_of(found)
    assert (
        rows["Nickel", ""]["count"] == "30"
        and "All are below the limit of 9" in rows["Lead", ""]["message"]
    )
    shown = sorted(
        each.name()
        for each in QgsProject.instance().mapLayers().values()
        if "estimate" in each.name()
    )
    assert shown == ["Nickel: estimate", "Outdated: Lead: estimate"]
    (nickel,) = QgsProject.instance().mapLayersByName("Nickel: estimate")
    assert nickel.customProperty("warpkrige/unmapped") == "Not mapped (1 of 2): Lead."
