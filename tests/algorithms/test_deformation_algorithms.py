import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsProject, QgsWkbTypes
from support import data
from support.layers import (
    ORIGIN,
    TEMPORARY,
    UTM,
    Log,
    Raster,
    cells,
    column,
    field_layer,
    iso_day,
    layer,
    opened,
    points,
    predictions,
    run,
    series_layer,
    vertices,
    write_raster,
)

from warpkrige.core.data.frame import reproject

LAYERS = (
    "OUTPUT",
    "OUTPUT_GRID",
    "OUTPUT_STATIONS",
    "OUTPUT_ARROWS",
    "OUTPUT_FOLDS",
    "OUTPUT_ELLIPSES",
)


def stretched_east(coords):
    return np.column_stack([coords[:, 0] + 0.02 * coords[:, 0] ** 2, coords[:, 1]])


NETWORK = data.station_series(20, 200, warp=stretched_east, memory=0)


@pytest.fixture
def model(tmp_path):
    return run(
        "deformation", **series_layer(data=NETWORK), SMOOTHING=20, OUTPUT_MODEL=tmp_path / "m.json"
    )["OUTPUT_MODEL"]


def test_every_output_lies_on_the_map_styled_and_shows_the_warp(tmp_path):
    outputs = {name: tmp_path / f"{name}.gpkg" for name in LAYERS}
    files = {
        "OUTPUT_STRETCH": tmp_path / "s.tif",
        "OUTPUT_CORRELATION": tmp_path / "c.tif",
        "OUTPUT_REPORT": tmp_path / "r.html",
    }
    results = run(
        "deformation",
        load=True,
        **series_layer(data=NETWORK),
        LOCATION=f"{ORIGIN[0] + 50},{ORIGIN[1] + 50} [{UTM}]",
        CELL_SIZE=2,
        **outputs,
        **files,
    )
    assert (results["FOLDED_SHARE"], opened(outputs["OUTPUT_FOLDS"]).featureCount()) == (0, 0)
    assert results["MSE_RATIO"] < 0.75
    assert "Deforming was worth it" in files["OUTPUT_REPORT"].read_text(encoding="utf-8")
    assert len(QgsProject.instance().mapLayers()) == 8
    assert (
        QgsProject.instance()
        .mapLayersByName("OUTPUT_ARROWS")[0]
        .renderer()
        .symbol()
        .symbolLayer(0)
        .layerType()
        == "ArrowLine"
    )
    images, arrows = vertices(outputs["OUTPUT_STATIONS"]), vertices(outputs["OUTPUT_ARROWS"])
    np.testing.assert_allclose(images.mean(axis=0), ORIGIN + NETWORK[0].mean(axis=0))
    np.testing.assert_allclose(arrows[1::2], images)
    stretch, correlation = Raster(files["OUTPUT_STRETCH"]), Raster(files["OUTPUT_CORRELATION"])
    assert 1.05 * stretch.at(*ORIGIN + [15, 50]) < stretch.at(*ORIGIN + [85, 50])
    assert (
        correlation.at(*ORIGIN + [80, 50])
        < correlation.at(*ORIGIN + [20, 50])
        < correlation.at(*ORIGIN + [50, 50])
    )
    assert (
        np.median(np.abs(np.cos(np.radians(column(outputs["OUTPUT_ELLIPSES"], "azimuth"))))) > 0.95
    )


def test_a_forced_fold_is_warned_of_and_shown():
    log = Log()
    results = run(
        "deformation",
        log,
        **series_layer(data=data.station_series(40, 15)),
        SMOOTHING=0,
        SMOOTHER=1,
        OUTPUT_FOLDS=TEMPORARY,
    )
    assert "folds over" in log.warnings[0]
    assert column(results["OUTPUT_FOLDS"], "area").sum() == pytest.approx(
        results["FOLDED_SHARE"] * 110**2, 0.5
    )


@pytest.mark.parametrize("more", [{"TEST_FIELD": "set"}, {"VALIDATION": 1, "PAIRS": 4}])
def test_other_validations_and_two_fixed_stations(more):
    series, log = series_layer(data=NETWORK, set=["test", "train", ""] * 7), Log()
    stations = run(
        "deformation", log, **series, **more, FIXED_STATIONS="S3; s8", OUTPUT_STATIONS=TEMPORARY
    )["OUTPUT_STATIONS"]
    assert {
        name
        for name, moved in zip(cells(stations, "station"), column(stations, "moved"))
        if moved < 1e-6
    } == {"S3", "S8"}
    assert ("7 test stations" if "TEST_FIELD" in more else "4 of the 190 pairs") in log.text


def test_poor_stations_are_named():
    (places, values), log = data.station_series(12, 40), Log()
    values[:, 2], values[4:, 5], values[:20, 7], values[20:, 8] = 3, np.nan, np.nan, np.nan
    stations = run(
        "deformation",
        log,
        **series_layer(data=(places, values)),
        SMOOTHING=50,
        OUTPUT_STATIONS=TEMPORARY,
    )["OUTPUT_STATIONS"]
    assert stations.featureCount() == 10
    for words in (
        "constant series, and were left out: S2",
        "times, and were left out: S5",
        "S7",
        "S8",
    ):
        assert words in log.text


@pytest.mark.parametrize(
    ("network", "cause"),
    [
        (data.station_series(5), r"there are 5 \(S"),
        (data.station_series(9, 6), "Too few times"),
        ((np.arange(20.0).reshape(10, 2), data.station_series(10)[1]), "S0.*collinear"),
    ],
)
def test_unusable_networks_are_refused(network, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        run("deformation", **series_layer(data=network), OUTPUT=TEMPORARY)


def wkt(template, crs=UTM):
    corners = reproject(
        ORIGIN + [[10.0, 10], [90, 10], [90, 90], [60, 30], [70, 30], [70, 40]], UTM, crs
    )
    return template.format(*(f"{x!r} {y!r}" for x, y in corners.tolist()))


@pytest.mark.parametrize("crs", [UTM, "EPSG:4326"])
@pytest.mark.parametrize(
    ("kind", "template"),
    [
        ("PointM", "POINT M({3} 7)"),
        ("LineStringZ", "LINESTRING Z({0} 1,{2} 5)"),
        ("MultiPolygon", "MULTIPOLYGON((({0},{1},{2},{0}),({3},{4},{5},{3})))"),
        ("CircularString", "CIRCULARSTRING({0},{3},{2})"),
    ],
)
def test_layers_go_there_and_back(kind, template, crs, model):
    source = layer(kind, [wkt(template, crs), None], crs, name=["shape", "none"])
    there = run("deformlayer", INPUT=source, MODEL=model, OUTPUT=TEMPORARY)["OUTPUT"]
    back = run("deformlayer", INPUT=there, MODEL=model, INVERSE=True, INTERVAL=0, OUTPUT=TEMPORARY)[
        "OUTPUT"
    ]
    original, deformed, returned = (
        next(each.getFeatures()).geometry() for each in (source, there, back)
    )
    metre = 1 if crs == UTM else 1e-5
    assert (cells(back, "name"), there.wkbType()) == (
        ["shape", "none"],
        QgsWkbTypes.linearType(source.wkbType()),
    )
    assert (
        returned.hausdorffDistance(original)
        < 1e-3 * metre
        < metre
        < deformed.hausdorffDistance(original)
    )
    assert deformed.isGeosValid()
    assert kind == "PointM" or len(vertices(there)) > 100


def test_a_third_dimension_travels_as_z(tmp_path):
    results = run(
        "deformation",
        **series_layer(data=NETWORK),
        SMOOTHING=10,
        DIMENSIONS=3,
        OUTPUT_MODEL=tmp_path / "m.json",
        OUTPUT_STATIONS=TEMPORARY,
    )
    there = run(
        "deformlayer",
        INPUT=points(ORIGIN + NETWORK[0]),
        MODEL=tmp_path / "m.json",
        OUTPUT=TEMPORARY,
    )["OUTPUT"]
    np.testing.assert_allclose(
        sorted(f.geometry().constGet().z() for f in there.getFeatures()),
        sorted(column(results["OUTPUT_STATIONS"], "d_z")),
        atol=1e-6,
    )
    np.testing.assert_allclose(
        vertices(
            run(
                "deformlayer",
                INPUT=there,
                MODEL=tmp_path / "m.json",
                INVERSE=True,
                OUTPUT=TEMPORARY,
            )["OUTPUT"]
        ),
        ORIGIN + NETWORK[0],
        rtol=0,
        atol=1e-4,
    )


def test_kriging_a_period_with_altitude_beats_isotropic_kriging(model, tmp_path):
    dem = write_raster(
        tmp_path / "dem.tif", np.tile(np.arange(120.0) % 9 * 100, (120, 1)), ORIGIN + [-10, 110]
    )
    heights = (NETWORK[0][:, 0].astype(int) + 10) % 9 * 100
    series = series_layer(data=(NETWORK[0], NETWORK[1] + heights / 50))
    outputs = {
        "OUTPUT": tmp_path / "e.tif",
        "OUTPUT_REPORT": tmp_path / "r.html",
        "OUTPUT_POINTS": TEMPORARY,
        "TARGETS": points([ORIGIN + [50.5, 50.5]], t=[iso_day(4)]),
    }
    results = run(
        "deformationkriging",
        **series,
        MODEL=model,
        DEM=dem,
        START=iso_day(3),
        END=iso_day(5),
        CELL_SIZE=1,
        FOLDS=5,
        **outputs,
    )
    raster = Raster(tmp_path / "e.tif")
    assert raster.names == [iso_day(step) for step in (3, 4, 5)]
    assert raster.at(*ORIGIN + [50.5, 50.5])[1] == pytest.approx(
        column(results["OUTPUT_POINTS"], "pred")[0]
    )
    assert np.mean(
        raster.at(*ORIGIN + [52.5, 50]) - raster.at(*ORIGIN + [53.5, 50])
    ) == pytest.approx(16, abs=1)
    assert results["CRPS"] < results["ISOTROPIC_CRPS"]


def test_another_field_is_kriged_in_the_saved_deformation(model, tmp_path):
    coords = data.field(150).coords
    warped = stretched_east(coords)
    values = data.draw(
        np.exp(-3 * np.linalg.norm(warped - warped[:, None], axis=2) / 150),
        np.random.default_rng(0),
    )
    made = points(reproject(ORIGIN + coords, UTM, "EPSG:4326"), "EPSG:4326", z=values)
    results = run(
        "deformationkriging",
        INPUT=made,
        FIELD="z",
        MODEL=model,
        OUTPUT=tmp_path / "e.tif",
        OUTPUT_REPORT=tmp_path / "r.html",
    )
    assert results["RMSE"] < results["ISOTROPIC_RMSE"]
    assert Raster(tmp_path / "e.tif").crs.IsGeographic()
    with pytest.raises(QgsProcessingException, match="Choose a time field"):
        predictions("deformationkriging", INPUT=field_layer(), FIELD="z", TARGETS=made)


def test_another_field_takes_blocks_and_measurement_error(model):
    common = {"INPUT": field_layer(120), "FIELD": "z", "MODEL": model, "TRANSFORM": 1}
    common["TARGETS"] = points(ORIGIN + data.lattice(3, 20, 80))
    plain, blocks, filtered = (
        predictions("deformationkriging", **common, **more)[1]
        for more in ({}, {"BLOCK_SIZE": 15}, {"ERROR_SHARE": 1})
    )
    assert np.all(blocks < 0.8 * plain) and np.all(filtered < plain)
    with pytest.raises(
        QgsProcessingException, match="'Block size', and series in a deformed space"
    ):
        predictions("deformationkriging", **series_layer(), TARGETS=field_layer(), BLOCK_SIZE=15)
