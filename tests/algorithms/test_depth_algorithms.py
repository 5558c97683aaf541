"""Kriging with depth, volumes and realisations in slices, through Processing."""

import json
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException
from support import boreholes, data
from support.boreholes import truth
from support.layers import (
    GIVEN,
    ORIGIN,
    TEMPORARY,
    Log,
    Raster,
    boxes,
    cells,
    column,
    layer,
    points,
    predictions,
    run,
    write_raster,
)

from warpkrige.core import DepthKriging, Sites, Stretched, automatic

close = np.testing.assert_allclose
SAMPLES = boreholes.survey(30, 5)
XY, (TOPS, BOTTOMS) = SAMPLES.coords, SAMPLES.depths.T
FIELDS = {"FIELD": "z", "TOP_FIELD": "top", "BOTTOM_FIELD": "bottom"}
GRID = {"EXTENT": "500010,500090,5000010,5000090", "CELL_SIZE": 10, "DEPTHS": "0; 0.5; 1; 2"}
SLICES = np.array([[0, 0.5], [0.5, 1], [1, 2]])
WHOLE = {**GIVEN, "DEPTH_RANGE": 2}


def holes(top=TOPS, bottom=BOTTOMS, rows=slice(None), z=SAMPLES.values, **more):
    columns = {"z": z, "top": top, "bottom": bottom, **more}
    return points(ORIGIN + XY[rows], **{k: np.asarray(e)[rows] for k, e in columns.items()})


def mapped(log=None, output="OUTPUT", **settings):
    settings = {"INPUT": holes(), **FIELDS, **GRID, output: TEMPORARY, **settings}
    return Raster(run("depthkriging", log, **settings)[output])


def true_slices(raster, slices=SLICES):
    xy = raster.centres.reshape(-1, 2) - ORIGIN
    return np.array([truth(xy, np.tile(each, (len(xy), 1))) for each in slices]).reshape(-1, 8, 8)


def ground(xy):
    return 50 + xy[..., 0] / 40


@pytest.fixture
def slope(tmp_path):
    heights = ground(np.indices((240, 240))[1, ..., None] / 2 - 9.75)
    return write_raster(tmp_path / "ground.tif", heights, ORIGIN + [-10, 110], 0.5)


def test_every_output_agrees_with_the_truth_and_with_the_others(tmp_path):
    names = "", "_STDERR", "_LOWER", "_PROBABILITY", "_MAXIMUM", "_ANY_DEPTH", "_EXCEEDED_TO"
    outputs = dict.fromkeys([f"OUTPUT{e}" for e in (*names, "_REPORT", "_VALIDATION")], TEMPORARY)
    results = run("depthkriging", INPUT=holes(), **FIELDS, **GRID, THRESHOLD=10, **outputs)
    pred, stderr, lower, chance, highest, anywhere, reached = (
        Raster(results[f"OUTPUT{e}"]) for e in names
    )
    expected = true_slices(pred)
    assert pred.names == stderr.names == ["0 to 0.5 m", "0.5 to 1 m", "1 to 2 m"]
    assert gdal.Open(results["OUTPUT"]).GetMetadata()["WARPKRIGE_METHOD"] == "depthkriging"
    assert np.std(pred.values - expected) < 0.2 and np.mean(lower.values < expected) > 0.95
    close(highest.values[0], pred.values.max(axis=0))
    assert np.all(anywhere.values >= chance.values.max(axis=0) - 1e-6)
    deepest = np.max((expected > 10) * SLICES[:, 1, None, None], axis=0)
    assert np.mean(reached.values[0] == deepest) > 0.85 and len(np.unique(deepest)) > 2
    assert len(column(results["OUTPUT_VALIDATION"], "observed")) == 150
    report = Path(results["OUTPUT_REPORT"]).read_text(encoding="utf-8")
    assert "with all its samples left out" in report and "By depth" in report


def test_the_dialog_gives_what_python_does_at_targets_with_the_same_fields():
    coords, depths = boreholes.layout(4, 2, 3)
    targets = points(ORIGIN + coords, top=depths[:, 0], bottom=depths[:, 1])
    found = predictions("depthkriging", INPUT=holes(), **FIELDS, TARGETS=targets)
    expected = automatic(DepthKriging()).fit(SAMPLES).summarise(Sites(coords, depths=depths))
    close(found, [expected["pred"], expected["stderr"]], 1e-3)


def test_a_given_variogram_is_used_as_it_is():
    found = mapped(**WHOLE)
    sites = Sites(found.centres.reshape(-1, 2) - ORIGIN, slices=SLICES, kind="cell")
    expected = DepthKriging(Stretched(data.model(), 2)).fit(SAMPLES).predict(sites).mean
    close(found.values.reshape(3, -1), expected, 1e-6)


def test_a_saved_model_repeats_its_run_also_in_centimetres(tmp_path):
    first = mapped(OUTPUT_MODEL=tmp_path / "model.json")
    saved = json.loads((tmp_path / "model.json").read_text())
    assert saved["kind"] == "depth" and saved["depth_axis"] == {"unit": "m", "is_elevation": False}
    close(mapped(MODEL=tmp_path / "model.json").values, first.values, 1e-6)
    other = {"INPUT": holes(100 * TOPS, 100 * BOTTOMS), "DEPTH_UNIT": 2, "DEPTHS": "0;50;100;200"}
    again = mapped(MODEL=tmp_path / "model.json", **other)
    close(again.values, first.values, 1e-5)
    assert again.names[0] == "0 to 50 cm"


def test_elevations_and_z_become_depths_by_the_ground(slope):
    heights, by_depth = ground(XY), {"GROUND": slope, "SLICES_BY": 1, **WHOLE}
    found = mapped(INPUT=holes(heights - TOPS, heights - BOTTOMS), **by_depth)
    close(found.values, mapped(**WHOLE).values, atol=0.02)
    middles = (TOPS + BOTTOMS) / 2
    shapes = [f"POINT Z({x} {y} {z})" for x, y, z in np.c_[ORIGIN + XY, heights - middles]]
    as_z = {"INPUT": layer("PointZ", shapes, z=SAMPLES.values), "TOP_FIELD": "", "BOTTOM_FIELD": ""}
    expected = mapped(INPUT=holes(middles), BOTTOM_FIELD="", **WHOLE)
    close(mapped(**as_z, **by_depth).values, expected.values, atol=0.02)


def test_level_slices_are_empty_in_the_air(slope):
    level = 60 - (ground(XY) - (TOPS + BOTTOMS) / 2) + SAMPLES.values / 1000
    found = mapped(INPUT=holes(z=level), GROUND=slope, SLICES_BY=2, DEPTHS="52; 51; 50")
    is_air = ground(found.centres - ORIGIN) < 51.5
    assert found.names == ["52 to 51 m", "51 to 50 m"] and 0 < is_air.mean() < 1
    assert np.array_equal(np.isnan(found.values[0]), is_air)
    close(found.values[0][~is_air], 8.5, atol=0.1)
    close(found.values[1][~is_air], 9.5, atol=0.1)


def test_dirty_topsoil_counts_in_a_slice_that_is_mostly_air(slope):
    heights = ground(XY)
    level = {"INPUT": holes(heights - TOPS, heights - BOTTOMS), "GROUND": slope, "DEPTHS": "52; 51"}
    found = mapped(output="OUTPUT_ANY_DEPTH", **level, THRESHOLD=5)
    thickness = ground(found.centres - ORIGIN) - 51
    close(found.values[0], np.where(thickness > 0, np.minimum(2 * thickness, 1), np.nan), atol=0.02)


def test_a_ground_raster_in_another_unit_draws_a_warning(slope):
    log, heights = Log(), ground(XY) * 0.3048
    mapped(log, INPUT=holes(heights - TOPS, heights - BOTTOMS), GROUND=slope, DEPTHS="", **WHOLE)
    assert any("No sample lies within" in each for each in log.warnings)


def test_a_covariate_raster_serves_every_slice(tmp_path):
    cover = np.random.default_rng(0).normal(size=(10, 10))
    raster = write_raster(tmp_path / "cover.tif", cover, ORIGIN + [0, 100], 10)
    own = cover[9 - (XY[:, 1] // 10).astype(int), (XY[:, 0] // 10).astype(int)]
    found = mapped(INPUT=holes(z=SAMPLES.values + 3 * own), COVARIATES=[raster])
    assert np.std(found.values - true_slices(found) - 3 * cover[1:9, 1:9]) < 0.3


def test_a_wall_gives_a_step_in_every_slice():
    wall = layer("LineString", ["LINESTRING(500050 4999000, 500050 5001000)"], name=["wall"])
    found = mapped(INPUT=holes(z=SAMPLES.values + 8 * (XY[:, 0] > 50)), BARRIERS=wall)
    is_east = found.centres[..., 0] > 500_050
    assert np.std(found.values - true_slices(found) - 8 * is_east) < 0.5


def test_a_netcdf_file_has_the_same_slices(tmp_path):
    found, expected = mapped(**WHOLE, OUTPUT=tmp_path / "slices.nc"), mapped(**WHOLE)
    close(found.values, expected.values)
    assert found.metadata["NETCDF_DIM_depth_VALUES"] == "{0.25,0.75,1.5}"
    assert (found.metadata["depth#positive"], found.metadata["depth#units"]) == ("down", "m")


def test_volumes_and_masses_hold_the_truth_with_non_detects():
    results = [f"<{9:g}" if each < 9 else f"{each:.3f}" for each in SAMPLES.values]
    found = run(
        "areameans",
        INPUT=holes(z=results),
        **FIELDS,
        AREAS=boxes((10, 10, 50, 90), (50, 10, 90, 90), name=["west", "east"]),
        DEPTHS="0; 1; 2",
        THRESHOLD=11,
        DENSITY=1.5,
        VALUE_UNIT=2,
        OUTPUT=TEMPORARY,
        OUTPUT_REPORT=TEMPORARY,
    )
    table, voxels = found["OUTPUT"], np.random.default_rng(0).uniform(0, 1, (200_000, 3))
    assert cells(table, "slice") == [1, 2, 0] * 2 and cells(table, "mass_unit")[0] == "kg"
    for row, west in ((2, 10), (5, 50)):
        values = truth([west, 10] + voxels[:, :2] * [40, 80], 2 * voxels[:, [2, 2]])
        expected = {"above": 6400 * np.mean(values > 11), "mass": 6400 * 1500e-6 * values.mean()}
        for name, value in expected.items():
            assert column(table, f"{name}_lower")[row] < value < column(table, f"{name}_upper")[row]
        close(column(table, "above")[row], expected["above"], atol=300)
    assert "m³" in Path(found["OUTPUT_REPORT"]).read_text(encoding="utf-8")


def test_realisations_run_through_the_slices():
    outputs = dict.fromkeys(("OUTPUT", "OUTPUT_MEAN"), TEMPORARY)
    found = run("simulation", INPUT=holes(), **FIELDS, **GRID, REALISATIONS=40, **outputs)
    draws, mean = (Raster(found[each]) for each in outputs)
    assert len(draws.names) == 120 and draws.names[4].endswith("0.5 to 1 m")
    close(draws.values.reshape(40, 3, 8, 8).mean(axis=0), mean.values, 1e-5)
    assert np.std(mean.values - true_slices(mean)) < 0.2


def test_swapped_and_repeated_rows_change_nothing_and_are_counted():
    log, rows, is_swapped = Log(), np.append(np.arange(150), [3, 4]), np.arange(150) < 7
    ends = np.where(is_swapped, [BOTTOMS, TOPS], [TOPS, BOTTOMS])
    close(mapped(log, INPUT=holes(*ends, rows), **WHOLE).values, mapped(**WHOLE).values)
    assert "In 9 of 152 samples the top lies below" in log.text and "2 samples repeat" in log.text


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        (lambda: {"INPUT": holes(rows=np.arange(5))}, "one borehole"),
        (lambda: {"INPUT": holes(rows=np.arange(0, 150, 5), bottom=TOPS + 1)}, "same depth"),
        (lambda: {"INPUT": holes(*SAMPLES.depths.T * np.where(XY[:, 0] < 30, 100, 1))}, "centim"),
        (lambda: {"TOP_FIELD": ""}, "needs a top field"),
        (lambda: {"TOP_FIELD": "", "BOTTOM_FIELD": ""}, "no Z coordinate"),
        (lambda: {"FIELD": "top"}, "both the value and a depth"),
        (lambda: {"SLICES_BY": 2}, "needs a ground raster"),
        (lambda: {"RANGE": 30}, "fitted whole or given whole"),
        (lambda: {"OUTPUT_ANY_DEPTH": TEMPORARY}, "needs a threshold"),
        (lambda: {"DEPTHS": "0; 50; 100"}, "far from the samples"),
    ],
)
def test_bad_input_is_refused_with_its_cause(settings, words):
    with pytest.raises(QgsProcessingException, match=words):
        mapped(**settings())


def test_a_mass_without_depth_is_not_ignored_in_silence():
    log, areas = Log(), boxes((10, 10, 50, 90))
    surface = holes(rows=np.arange(0, 150, 5))
    run("areameans", log, INPUT=surface, FIELD="z", AREAS=areas, DENSITY=1.5, OUTPUT=TEMPORARY)
    assert any("density" in each for each in log.warnings)
