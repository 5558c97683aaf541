"""An ordinary input gives the result of its clean form; an ambiguous one names its cause."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsProcessingFeatureSourceDefinition, QgsProject
from support import data
from support.layers import (
    GIVEN,
    ORIGIN,
    TEMPORARY,
    UTM,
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

from warpkrige.core.data.frame import reproject

SAMPLES = data.field(50)
XY, Z = ORIGIN + SAMPLES.coords * 100, SAMPLES.values.round(4)
TARGETS = ORIGIN + [[2000.0, 3000], [7000, 6000], [5000, 9000]]
MODEL = {**GIVEN, "RANGE": 3000}
EXTRA = (ORIGIN + [[100.0 * n, 77] for n in range(1, 5)]).tolist()


def krige(made, log=None, algorithm="kriging", **more):
    return predictions(
        algorithm, log, **{"INPUT": made, "FIELD": "z", "TARGETS": points(TARGETS), **more}
    )


MESSY = {
    "null, NaN and infinity": (
        lambda: points([*XY, *EXTRA[:3]], z=[*Z.tolist(), None, np.nan, np.inf]),
        "3 points have an empty value",
    ),
    "text": (
        lambda: points(
            [*XY, *EXTRA[:3]], z=[*(f" {z} ".replace(".", ",") for z in Z), "NA", " ", None]
        ),
        "3 points have an empty value",
    ),
    "empty geometries": (
        lambda: points([*XY, None, "POINT EMPTY"], z=[*Z.tolist(), 1.0, 2.0]),
        "2 features have no position",
    ),
    "repeats": (
        lambda: points(
            [*XY, XY[0], XY[0] + 1e-5], z=[*Z.tolist(), float(Z[0] + 1), float(Z[0] - 1)]
        ),
        "2 points repeat",
    ),
    "a stray at 0, 0": (
        lambda: points([*XY, (0, 0)], z=[*Z.tolist(), 5.0]),
        "1 points lie at 0, 0",
    ),
    "another order": (lambda: points(XY[::-1], z=Z[::-1]), ""),
    "Z and M": (lambda: layer("PointZM", [f"POINT ZM({x} {y} 5 6)" for x, y in XY], z=Z), ""),
    "multipoints": (
        lambda: layer("MultiPoint", [f"MULTIPOINT({x} {y},{x} {y})" for x, y in XY], z=Z),
        "50 multipoint features",
    ),
}


@pytest.mark.parametrize("algorithm", ["kriging", "movingwindowkriging"])
@pytest.mark.parametrize("case", MESSY)
def test_messy_points_equal_clean_ones(case, algorithm):
    log, (make, counted) = Log(), MESSY[case]
    np.testing.assert_allclose(
        krige(make(), log, algorithm), krige(points(XY, z=Z), None, algorithm), 1e-6
    )
    assert counted in log.text


def test_selections_and_filters_are_honoured():
    made, expected = points(XY, z=Z, n=range(50)), krige(points(XY[:30], z=Z[:30]))
    QgsProject.instance().addMapLayer(made)
    made.selectByExpression("n < 30")
    np.testing.assert_array_equal(
        krige(QgsProcessingFeatureSourceDefinition(made.id(), True)), expected
    )
    made.setSubsetString("n < 30")
    np.testing.assert_array_equal(krige(made), expected)


def test_a_missing_value_code_is_pointed_out_and_can_be_skipped():
    made, log = points([*XY, *EXTRA[:2]], z=[*Z.tolist(), -9999.0, -9999.0]), Log()
    krige(made, log)
    assert "2 values of 'z' are -9999" in log.text
    np.testing.assert_array_equal(krige(made, MISSING_VALUE=-9999), krige(points(XY, z=Z)))


def test_the_report_points_to_a_gross_outlier(tmp_path):
    run(
        "kriging",
        INPUT=points(XY, z=np.where(np.arange(50) == 6, 470, Z)),
        FIELD="z",
        OUTPUT_REPORT=tmp_path / "r.html",
    )
    assert "the value 470 of feature 7" in (tmp_path / "r.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("unit", [1e-9, 1e12])
def test_tiny_and_huge_values(unit, tmp_path):
    found = krige(
        points(XY, z=Z * unit),
        OUTPUT=tmp_path / "e.tif",
        CELL_SIZE=500,
        OUTPUT_REPORT=tmp_path / "r.html",
    )
    np.testing.assert_allclose(found / unit, krige(points(XY, z=Z)), 1e-4)
    assert np.nanmean(Raster(tmp_path / "e.tif").values) == pytest.approx(Z.mean() * unit, 0.05)


@pytest.mark.parametrize("algorithm", ["kriging", "movingwindowkriging"])
def test_mostly_zero_values_can_be_bounded(algorithm, tmp_path):
    common, log = (
        {
            "INPUT": points(XY, z=np.maximum(SAMPLES.coords[:, 0] - 70, 0)),
            "FIELD": "z",
            "SHAPE": 4,
            "CELL_SIZE": 300,
            "OUTPUT": tmp_path / "e.tif",
        },
        Log(),
    )
    run(algorithm, log, **common)
    assert "set 'Lowest possible value' to 0" in log.text
    run(algorithm, **common, MINIMUM=0)
    assert Raster(tmp_path / "e.tif").values.min() == 0


@pytest.mark.parametrize("algorithm", ["kriging", "movingwindowkriging"])
@pytest.mark.parametrize("layout", ["line", "harvester rows"])
def test_lines_and_dense_rows_map_without_holes(layout, algorithm, tmp_path):
    along, random = np.arange(150) * 0.5, np.random.default_rng(0)
    coords = np.vstack(
        [
            np.column_stack([along, 0 * along + 12 * row])
            for row in range(1 if layout == "line" else 8)
        ]
    )
    made = points(ORIGIN + coords, z=np.sin(coords[:, 0] / 9) + random.normal(0, 0.2, len(coords)))
    run(
        algorithm,
        INPUT=made,
        FIELD="z",
        CELL_SIZE=2,
        OUTPUT=tmp_path / "e.tif",
        OUTPUT_STDERR=tmp_path / "s.tif",
        OUTPUT_REPORT=tmp_path / "r.html",
    )
    raster = Raster(tmp_path / "e.tif")
    assert np.abs(raster.values[0] - np.sin((raster.centres[..., 0] - ORIGIN[0]) / 9)).mean() < 0.3
    assert Raster(tmp_path / "s.tif").values.min() >= 0


@pytest.mark.parametrize(
    ("make", "more", "cause"),
    [
        (lambda: points(XY[:3], z=Z[:3]), {}, "Too few points: 3"),
        (lambda: points(XY, z=0 * Z + 0.1), {}, "constant"),
        (lambda: points(XY, z=[np.nan] * 50), {}, "No point has a value in 'z'"),
        (lambda: points(XY, z=["1,234"] * 49 + ["5"]), {}, "Decimal mark"),
        (lambda: points(XY, z=Z - 10), {"TRANSFORM": 1}, "offset"),
        (lambda: points(XY, y=Z), {}, "has no field 'z'"),
        (lambda: points(XY, "EPSG:4326", z=Z), {}, "not a position in degrees"),
        (
            lambda: points(XY, z=Z),
            {"CELL_SIZE": 0.001},
            r"too large.*degrees typed for metres\? Try a cell size of 10",
        ),
        (
            lambda: points(XY / 1e5, "EPSG:4326", z=Z),
            {"CELL_SIZE": 100},
            "metres typed for degrees",
        ),
        (lambda: points(XY, z=Z), {"EXTENT": "0,10,0,10"}, "does not overlap"),
        (lambda: points(XY, z=Z), {"OUTPUT_PROBABILITY": TEMPORARY}, "needs a threshold"),
        (lambda: points(XY, z=Z), {"RANGE": 0}, "above zero"),
        (lambda: points(XY, z=Z), {"OUTPUT": None}, "No output"),
    ],
)
def test_unusable_input_names_its_cause(make, more, cause):
    with pytest.raises(QgsProcessingException, match=cause) as error:
        run("kriging", **{"INPUT": make(), "FIELD": "z", "OUTPUT": TEMPORARY, **more})
    assert "Traceback" not in str(error.value)


@pytest.mark.parametrize(
    ("crs", "length"),
    [
        ("EPSG:4326", 3000),
        ("EPSG:4326", 3000 / 111_195),
        ("EPSG:3857", 3000),
        ("EPSG:32632", 3000),
        ("PROJ:+proj=utm +zone=31 +datum=WGS84 +units=ft", 3000 / 0.3048),
    ],
)
def test_the_crs_of_the_points_does_not_change_the_result(crs, length, tmp_path):
    made = points(reproject(XY, UTM, crs.removeprefix("PROJ:")), crs, z=Z)
    np.testing.assert_allclose(
        krige(made, **{**MODEL, "RANGE": length}), krige(points(XY, z=Z), **MODEL), 5e-3
    )
    run("variogram", INPUT=points(XY, z=Z), FIELD="z", **MODEL, OUTPUT_MODEL=tmp_path / "m.json")
    np.testing.assert_allclose(
        krige(made, MODEL=tmp_path / "m.json"), krige(points(XY, z=Z), **MODEL), 5e-3
    )


def test_no_crs_is_planar_with_a_warning(tmp_path):
    log = Log()
    np.testing.assert_allclose(
        krige(points(XY, "", z=Z), log, OUTPUT=tmp_path / "e.tif", CELL_SIZE=500),
        krige(points(XY, z=Z)),
    )
    assert "no CRS" in log.warnings[0]
    assert Raster(tmp_path / "e.tif").crs is None


def on_globe(lon_lat):
    lon, lat = np.radians(np.moveaxis(lon_lat, -1, 0))
    return np.cos(lat) * (np.cos(lon) + 2 * np.sin(lon)) + np.sin(lat)


@pytest.mark.parametrize("algorithm", ["kriging", "movingwindowkriging"])
@pytest.mark.parametrize(
    ("west", "east", "south", "north", "seam"),
    [
        (170, 195, -25, -10, 180),
        (340, 375, 40, 55, 360),
        (0, 360, 75, 90, 180),
        (0, 360, -85, 85, 180),
        (0, 360, -85, 85, 360),
    ],
    ids=["antimeridian", "0-360", "pole", "world", "world 0-360"],
)
def test_maps_anywhere_on_the_globe(west, east, south, north, seam, algorithm, tmp_path):
    lon_lat = np.random.default_rng(0).uniform([west, south], [east, north], (200, 2))
    lon_lat[lon_lat[:, 0] > seam, 0] -= 360
    run(
        algorithm,
        INPUT=points(lon_lat, "EPSG:4326", z=on_globe(lon_lat)),
        FIELD="z",
        CELL_SIZE=(east - west) / 60,
        OUTPUT=tmp_path / "e.tif",
        OUTPUT_REPORT=tmp_path / "r.html",
    )
    raster = Raster(tmp_path / "e.tif")
    assert raster.values.shape[2] <= 66
    assert np.abs(raster.values[0] - on_globe(raster.centres)).mean() < 0.02 * np.ptp(
        on_globe(lon_lat)
    )


def test_a_mask_across_the_antimeridian(tmp_path):
    lon_lat = np.random.default_rng(0).uniform([170, -25], [190, -10], (40, 2))
    mask = boxes((175, -20, 180, -15), (-180, -20, -177, -15), crs="EPSG:4326", origin=[0, 0])
    run(
        "kriging",
        INPUT=points(lon_lat, "EPSG:4326", z=on_globe(lon_lat)),
        FIELD="z",
        MASK=mask,
        CELL_SIZE=0.5,
        OUTPUT=tmp_path / "e.tif",
    )
    assert np.isfinite(Raster(tmp_path / "e.tif").values).sum() == 160


def test_extent_mask_and_covariate_in_other_crss(tmp_path):
    (west, south), (east, north) = reproject(
        ORIGIN + [[2000, 2000], [8000, 8000]], UTM, "EPSG:4326"
    )
    corner, cell = reproject(ORIGIN + [[-500.0, 10_500]], UTM, "EPSG:3857")[0], 20
    ramp = write_raster(
        tmp_path / "c.tif", np.tile(np.arange(800.0), (800, 1)), corner, cell, "EPSG:3857"
    )
    made = points(XY, z=Z + SAMPLES.coords[:, 0] * 5)
    mask = boxes((west, south, (west + east) / 2, north), crs="EPSG:4326", origin=[0, 0])
    run(
        "kriging",
        INPUT=made,
        FIELD="z",
        EXTENT=f"{west},{east},{south},{north} [EPSG:4326]",
        MASK=mask,
        COVARIATES=[ramp],
        CELL_SIZE=100,
        OUTPUT=tmp_path / "e.tif",
    )
    raster = Raster(tmp_path / "e.tif")
    assert raster.values.shape == pytest.approx((1, 60, 60), abs=1)
    assert np.isfinite(raster.values).mean() == pytest.approx(0.5, abs=0.03)
    assert np.nanmax(np.abs(raster.values[0] - 10 - (raster.centres[..., 0] - ORIGIN[0]) / 20)) < 5


def test_an_invalid_mask_is_repaired(tmp_path):
    bow_tie = ",".join(
        f"{x} {y}" for x, y in ORIGIN + [[0, 0], [4000, 4000], [4000, 0], [0, 4000], [0, 0]]
    )
    log = Log()
    run(
        "kriging",
        log,
        INPUT=points(XY, z=Z),
        FIELD="z",
        MASK=layer("Polygon", [f"POLYGON(({bow_tie}))", None]),
        CELL_SIZE=100,
        OUTPUT=tmp_path / "e.tif",
    )
    assert np.isfinite(Raster(tmp_path / "e.tif").values).sum() == pytest.approx(800, abs=45)
    assert "1 invalid polygons were repaired and 1 empty" in log.text


def test_covariate_nodata_is_counted_and_no_overlap_is_refused(tmp_path):
    grid, log = np.random.default_rng(0).normal(size=(10, 10)), Log()
    grid[:, :2] = -9
    holed = write_raster(tmp_path / "c.tif", grid, ORIGIN + [0, 10_000], 1000, nodata=-9)
    krige(points(XY, z=Z), log, COVARIATES=[holed])
    assert f"{np.sum(SAMPLES.coords[:, 0] < 20)} points have no covariate value" in log.text
    with pytest.raises(QgsProcessingException, match="overlap the points"):
        krige(points(XY, z=Z), COVARIATES=[write_raster(tmp_path / "far.tif", grid)])


def test_a_zone_with_nodata_around_it_costs_no_points(tmp_path):
    grid, log = np.zeros((10, 10)), Log()
    grid[:, :3] = 1
    zone = write_raster(tmp_path / "zone.tif", grid, ORIGIN + [0, 10_000], 1000, nodata=0)
    found = krige(points(XY, z=Z), log, COVARIATES=[zone])
    assert found == pytest.approx(krige(points(XY, z=Z)))
    assert f"is empty at {np.sum(SAMPLES.coords[:, 0] >= 30)} points" in log.text


def test_targets_keep_their_attributes_and_order():
    targets = points([TARGETS[1], None, TARGETS[0]], name=["b", "none", "a"], pred=["x", "y", "z"])
    result = run(
        "kriging", INPUT=points(XY, z=Z), FIELD="z", TARGETS=targets, OUTPUT_POINTS=TEMPORARY
    )["OUTPUT_POINTS"]
    assert (cells(result, "name"), cells(result, "pred_1")) == (["b", "none", "a"], ["x", "y", "z"])
    expected = krige(points(XY, z=Z))[0]
    np.testing.assert_allclose(column(result, "pred"), [expected[1], np.nan, expected[0]])
