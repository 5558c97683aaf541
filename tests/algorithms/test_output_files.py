"""Formats, folders, and the files that outputs share with their neighbours."""

import os
import stat

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsRasterLayer
from support import data
from support.layers import (
    GIVEN,
    ORIGIN,
    UTM,
    Log,
    Raster,
    column,
    field_layer,
    opened,
    points,
    run,
    save,
    series_layer,
)

from warpkrige.algorithms.host.formats import RASTER_FORMATS, VECTOR_ENDINGS
from warpkrige.algorithms.reading.bands import Bands
from warpkrige.algorithms.writing.netcdf import largest_size
from warpkrige.algorithms.writing.raster import RasterLayout, RasterWriter

KRIGING = {"FIELD": "z", **GIVEN, "CELL_SIZE": 10, "CLIP_TO_HULL": True}


def as_qgis_reads(path):
    layer = QgsRasterLayer(str(path))
    shape = layer.height(), layer.width()
    bands = [
        layer.dataProvider().block(band + 1, layer.extent(), *shape[::-1])
        for band in range(layer.bandCount())
    ]
    cells = [
        [np.nan if band.isNoData(*cell) else band.value(*cell) for cell in np.ndindex(shape)]
        for band in bands
    ]
    return np.reshape(cells, (-1, *shape)), layer.crs().authid(), layer.extent().toString(6)


@pytest.mark.parametrize("crs", [UTM, "EPSG:4326"])
@pytest.mark.parametrize("ending", RASTER_FORMATS)
def test_each_offered_raster_format_keeps_bands_nodata_and_crs(ending, crs, provider, tmp_path):
    assert ending in provider.supportedOutputRasterLayerExtensions()
    job = {**series_layer(), "END": "2021-03-03", "CLIP_TO_HULL": True, "TARGET_CRS": crs}
    job["CELL_SIZE"] = 10 if crs == UTM else 1e-4
    paths = [
        run("productsumkriging", **job, OUTPUT=tmp_path / name)["OUTPUT"]
        for name in ("plain.tif", f"other.{ending}")
    ]
    expected, (values, *place) = Raster(paths[0]).values, as_qgis_reads(paths[1])
    assert np.isnan(expected).any() and len(expected) == 3
    np.testing.assert_array_equal(values, expected)
    assert place == [crs, as_qgis_reads(paths[0])[2]]


@pytest.mark.parametrize("ending", ["asc", "sdat", "bil", "gpkg"])
def test_a_script_may_name_another_raster_format_that_keeps_everything(ending, tmp_path):
    for name in ("plain.tif", f"other.{ending}"):
        run("kriging", INPUT=field_layer(), **KRIGING, OUTPUT=tmp_path / name)
    values, crs, _ = as_qgis_reads(tmp_path / name)
    np.testing.assert_allclose(values, Raster(tmp_path / "plain.tif").values, 1e-6)
    assert crs == UTM


@pytest.mark.parametrize("ending", ["png", "gtx", "mbtiles", "pdf", "vrt", "unknown"])
def test_a_raster_format_that_loses_something_is_refused(ending, tmp_path):
    with pytest.raises(QgsProcessingException, match="not a format that can hold"):
        run("kriging", INPUT=field_layer(), **KRIGING, OUTPUT=tmp_path / f"map.{ending}")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("ending", VECTOR_ENDINGS)
def test_each_offered_vector_format_holds_points_and_tables(ending, tmp_path):
    job = {"INPUT": field_layer(), "FIELD": "z"}
    results = run("kriging", **job, **GIVEN, OUTPUT_VALIDATION=tmp_path / f"v.{ending}")
    found = column(results["OUTPUT_VALIDATION"], "observed")
    np.testing.assert_allclose(np.sort(found), np.sort(data.field(60).values))
    if ending in ("fgb", "sqlite"):  # As QGIS writes them, these need a geometry.
        return
    table = run("variogram", load=True, **job, OUTPUT=tmp_path / f"t.{ending}")["OUTPUT"]
    expected = run("variogram", **job, OUTPUT="memory:")["OUTPUT"]
    np.testing.assert_allclose(column(table, "lag"), column(expected, "lag"))


@pytest.mark.parametrize("ending", ["gpx", "dxf"])
def test_a_format_that_cannot_hold_a_table_is_blamed_rather_than_the_disk(ending, tmp_path):
    with pytest.raises(QgsProcessingException, match=r"use \.gpkg or \.csv"):
        run("variogram", INPUT=field_layer(), FIELD="z", OUTPUT=tmp_path / f"lags.{ending}")


@pytest.fixture
def soil(tmp_path):
    path = str(tmp_path / "soil.shp")
    save(field_layer(), path)
    opened(path).saveNamedStyle(str(tmp_path / "soil.qml"))
    before = {file: file.read_bytes() for file in tmp_path.iterdir()}
    yield path
    assert {file: file.read_bytes() for file in before} == before


@pytest.mark.parametrize("is_input", [True, False])
def test_an_output_leaves_the_side_files_of_a_namesake_alone(is_input, soil, tmp_path):
    job, log = {"INPUT": soil if is_input else field_layer(), **KRIGING}, Log()
    run(
        "kriging", log, **job, OUTPUT=tmp_path / "soil.tif", OUTPUT_VALIDATION=tmp_path / "soil.csv"
    )
    assert "'soil.qml' was not written" in log.text
    run("kriging", **job, OUTPUT=tmp_path / "soil.asc")
    assert as_qgis_reads(tmp_path / "soil.asc")[1] == UTM
    with pytest.raises(QgsProcessingException, match="share side files"):
        run("kriging", **job, OUTPUT=tmp_path / "soil.asc", TARGET_CRS="EPSG:3035")
    with pytest.raises(QgsProcessingException, match=r"share side files|overwrite an input"):
        run("variogram", INPUT=job["INPUT"], FIELD="z", OUTPUT=soil)


@pytest.mark.parametrize("ending", ["json", "txt", "zip"])
def test_a_users_style_stays_beside_a_file_that_may_be_a_layer(ending, tmp_path):
    job, style = {"INPUT": field_layer(), **KRIGING}, tmp_path / "wells.qml"
    (tmp_path / f"wells.{ending}").write_text("")
    for _ in range(2):
        run("kriging", log := Log(), **job, OUTPUT=tmp_path / "wells.tif")
        assert "rasterrenderer" in style.read_text() and "was not written" not in log.text
    job["INPUT"].saveNamedStyle(str(style))
    before = style.read_bytes()
    run("kriging", log := Log(), **job, OUTPUT=tmp_path / "wells.tif")
    assert style.read_bytes() == before and f"wells.{ending}" in log.text


def test_names_that_differ_only_in_case_are_namesakes(soil, tmp_path):
    job, log = {"INPUT": field_layer(), **KRIGING}, Log()
    with pytest.raises(QgsProcessingException, match="share side files"):
        run("kriging", **job, OUTPUT=tmp_path / "SOIL.asc", TARGET_CRS="EPSG:3035")
    with pytest.raises(QgsProcessingException, match="share side files"):
        run("variogram", INPUT=job["INPUT"], FIELD="z", OUTPUT=tmp_path / "Soil.shp")
    run("kriging", log, **job, OUTPUT=tmp_path / "Soil.asc")
    assert "'Soil.qml' was not written" in log.text
    assert as_qgis_reads(tmp_path / "Soil.asc")[1] == UTM


@pytest.mark.parametrize(
    ("name", "crs"),
    [
        *((name, "EPSG:4326") for name in ("lat", "lon", "crs", "Time")),
        ("transverse_mercator", UTM),
        ("lambert_azimuthal_equal_area", "EPSG:3035"),
    ],
)
def test_a_netcdf_variable_gives_way_to_the_names_that_the_file_uses(name, crs, tmp_path):
    samples, log = data.field(30), Log()
    made = points(ORIGIN + samples.coords, UTM, value=samples.values)
    made.dataProvider().renameAttributes({0: name})
    made.updateFields()
    job = {**KRIGING, "INPUT": made, "FIELD": name, "TARGET_CRS": crs}
    job["CELL_SIZE"] = 1e-4 if crs == "EPSG:4326" else 10
    for file in ("plain.tif", "map.nc"):
        run("kriging", log, **job, OUTPUT=tmp_path / file)
    np.testing.assert_array_equal(*(Raster(tmp_path / f).values for f in ("plain.tif", "map.nc")))
    assert f"'{name}' is written as 'v_{name}'" in log.text


@pytest.mark.parametrize(
    ("ending", "name"),
    [("gpkg", "fid"), ("gpkg", "GEOM"), ("sqlite", "ogc_fid"), ("sqlite", "geometry")],
)
def test_a_field_gives_way_to_the_columns_that_a_database_uses(ending, name, tmp_path):
    samples, path = data.field(30), tmp_path / f"v.{ending}"
    made = points(ORIGIN + samples.coords, **{name: samples.values})
    run("kriging", INPUT=made, FIELD=name, **GIVEN, OUTPUT_VALIDATION=path)
    np.testing.assert_allclose(column(path, f"{name}_1"), samples.values)


@pytest.mark.parametrize(("repeats", "name"), [(1, "fid"), (2, "fid_1")])
@pytest.mark.parametrize("table", ["", "|layername=v"])
def test_an_inputs_fid_keeps_its_numbers_wherever_it_stands(repeats, name, table, tmp_path):
    samples, numbers = data.field(30), [7 + row // repeats for row in range(30)]
    made, path = points(ORIGIN + samples.coords, z=samples.values, fid=numbers), tmp_path / "v.gpkg"
    run("kriging", INPUT=made, FIELD="z", **GIVEN, OUTPUT_VALIDATION=f"{path}{table}")
    np.testing.assert_allclose(column(path, "z"), samples.values)
    assert column(path, name).tolist() == numbers


def test_a_geopackage_of_several_layers_is_kept_when_an_output_replaces_it(tmp_path):
    job, path = {"INPUT": field_layer(), "FIELD": "z", **GIVEN}, tmp_path / "site.gpkg"
    for table in ("", "", "|layername=wells"):
        run("kriging", **job, OUTPUT_VALIDATION=f"{path}{table}")
    assert list(tmp_path.glob("*.gpkg")) == [path]
    before, log = path.read_bytes(), Log()
    run("kriging", log, **job, OUTPUT_VALIDATION=path)
    assert (tmp_path / "site.earlier-1.gpkg").read_bytes() == before != path.read_bytes()
    assert "kept as 'site.earlier-1.gpkg'" in log.warnings[0]


@pytest.mark.parametrize(
    ("shape", "share"), [((1, 400, 400), 1), ((1, 600, 600), 0.02), ((60, 2, 2), 1)]
)
def test_a_netcdf_file_fits_in_the_room_that_is_tried_for_it(shape, share, tmp_path):
    chance = np.random.default_rng(0)
    values = np.where(chance.random(shape) < share, chance.normal(size=shape), np.nan)
    layout = RasterLayout(shape[1:], (0, 1, 0, 0, 0, -1), "", Bands(["band"] * shape[0]))
    with RasterWriter(tmp_path / "noise.nc", layout) as writer:
        writer.write(values)
    room = largest_size(shape, np.isfinite(values).sum(), {})
    assert room / 10 < (tmp_path / "noise.nc").stat().st_size < room


def test_a_folder_that_cannot_be_written_is_refused_before_any_work(tmp_path, monkeypatch):
    attempts, log = [], Log()

    def refuse(path, *_):
        attempts.append(path)
        raise PermissionError(13, "Access is denied")

    # As Windows answers: the folder looks writable, and making anything in it fails.
    monkeypatch.setattr(os, "mkdir", refuse)
    with pytest.raises(QgsProcessingException, match="Nothing can be written in the folder"):
        run("kriging", log, INPUT=field_layer(), **KRIGING, OUTPUT=tmp_path / "map.tif")
    assert (len(attempts), log.notes) == (1, [])


def test_outputs_are_made_with_the_ordinary_permissions_of_their_folder(tmp_path):
    (tmp_path / "ordinary").mkdir()
    modes, log = set(), Log()
    # Windows passes the permissions of the folder that a file is made in on to the file.
    log.progressChanged.connect(
        lambda _: modes.update(stat.S_IMODE(path.stat().st_mode) for path in tmp_path.glob(".w*"))
    )
    run("kriging", log, INPUT=field_layer(), **KRIGING, OUTPUT=tmp_path / "map.tif")
    assert modes == {stat.S_IMODE((tmp_path / "ordinary").stat().st_mode)}
