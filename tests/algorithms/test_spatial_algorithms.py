import json

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsProject, QgsRasterLayer
from scipy.spatial import ConvexHull
from scipy.spatial.distance import cdist
from scipy.stats import norm
from support import data, oracles
from support.layers import (
    GIVEN,
    ORIGIN,
    TEMPORARY,
    Log,
    Raster,
    boxes,
    cells,
    column,
    field_layer,
    points,
    predictions,
    run,
    sample_layer,
    write_raster,
)

MEUSE = {"FIELD": "zinc", "NUGGET": 25_000, "PARTIAL_SILL": 135_000, "RANGE": 900}
RASTERS = (
    "OUTPUT",
    "OUTPUT_STDERR",
    "OUTPUT_LOWER",
    "OUTPUT_UPPER",
    "OUTPUT_WIDTH",
    "OUTPUT_PROBABILITY",
)


@pytest.mark.parametrize(
    ("name", "settings"),
    [
        ("spherical", {"SHAPE": 1}),
        ("exponential", {"SHAPE": 2}),
        ("gaussian", {"SHAPE": 3}),
        ("anisotropic", {"SHAPE": 1, "AZIMUTH": 30, "MINOR_RANGE": 450}),
        ("nearest20", {"SHAPE": 1, "NEIGHBOURS": 20}),
        ("lineartrend", {"SHAPE": 1, "TREND": 1}),
    ],
)
def test_rasters_and_targets_match_gstat(name, settings, tmp_path):
    expected = data.reference("meuse_kriging")
    grid = {
        "EXTENT": "178650.37,181650.37,329950.11,333950.11",
        "CELL_SIZE": 100,
        "OUTPUT": tmp_path / "e.tif",
        "OUTPUT_STDERR": tmp_path / "s.tif",
    }
    found = predictions(
        INPUT=sample_layer("meuse"),
        TARGETS=points(data.xy(expected), "EPSG:28992"),
        **MEUSE,
        **settings,
        **grid,
    )
    wanted = [expected[f"{name}_pred"], np.sqrt(expected[f"{name}_var"])]
    np.testing.assert_allclose(found, wanted, 1e-8)
    rasters = Raster(tmp_path / "e.tif"), Raster(tmp_path / "s.tif")
    np.testing.assert_allclose(
        [[raster.at(*xy)[0] for xy in data.xy(expected)] for raster in rasters], wanted, 2e-7
    )
    assert rasters[0].values.shape == (1, 40, 30)


def test_validation_points_keep_their_order_and_match_gstat():
    results, expected = (
        run("kriging", INPUT=sample_layer("meuse"), **MEUSE, SHAPE=1, OUTPUT_VALIDATION=TEMPORARY),
        data.reference("meuse_leave_one_out"),
    )
    np.testing.assert_allclose(column(results["OUTPUT_VALIDATION"], "pred"), expected["pred"], 1e-8)
    assert results["RMSE"] == pytest.approx(
        np.sqrt(np.mean((expected["pred"] - column(results["OUTPUT_VALIDATION"], "zinc")) ** 2))
    )


@pytest.mark.parametrize("algorithm", ["kriging", "movingwindowkriging"])
def test_every_raster_is_consistent_described_and_styled(algorithm, tmp_path):
    outputs = {name: tmp_path / f"{name}.tif" for name in RASTERS}
    run(
        algorithm,
        load=True,
        INPUT=field_layer(),
        FIELD="z",
        TRANSFORM=1,
        LEVEL=80,
        THRESHOLD=10,
        CELL_SIZE=5,
        **outputs,
    )
    rasters = [Raster(path) for path in outputs.values()]
    mean, error, lower, upper, width, chance = (raster.values for raster in rasters)
    centre, spread = np.log(lower * upper) / 2, np.log(upper / lower) / (2 * norm.ppf(0.9))
    level = np.exp(centre + spread**2 / 2)
    np.testing.assert_allclose(
        [error, width], [level * np.sqrt(np.expm1(spread**2)), upper - lower], 1e-4
    )
    # They differ by the Lagrange term.
    np.testing.assert_allclose(mean, level, 1e-3)
    np.testing.assert_allclose(chance, norm.sf(np.log(10), centre, spread), atol=1e-4)
    assert (rasters[0].compression, rasters[2].names) == ("DEFLATE", ["z: lower 80% bound"])
    assert json.loads(rasters[0].metadata["WARPKRIGE_MODEL"])["transform"]["kind"] == "log"
    loaded = {
        layer.name(): layer.renderer().shader().rasterShaderFunction().colorRampItemList()
        for layer in QgsProject.instance().mapLayers().values()
    }
    assert set(loaded) == set(RASTERS)
    assert loaded["OUTPUT"][0].color != loaded["OUTPUT_STDERR"][0].color
    reopened = QgsRasterLayer(str(outputs["OUTPUT"]))
    assert reopened.renderer().type() == "singlebandpseudocolor"


def test_a_mask_and_the_hull_limit_the_map(tmp_path):
    common = {
        "INPUT": field_layer(),
        "FIELD": "z",
        **GIVEN,
        "CELL_SIZE": 1,
        "OUTPUT": tmp_path / "e.tif",
    }
    run("kriging", **common, MASK=boxes((10, 10, 30, 40), (60, 60, 70, 70)))
    assert np.isfinite(Raster(tmp_path / "e.tif").values).sum() == 700
    run("kriging", **common, CLIP_TO_HULL=True)
    assert np.isfinite(Raster(tmp_path / "e.tif").values).sum() == pytest.approx(
        ConvexHull(data.field(60).coords).volume, 0.01
    )


def test_a_covariate_from_a_raster_or_a_field_gives_the_same_drift(tmp_path):
    samples, targets = data.field(60), np.array([[20.5, 30.5], [70.5, 60.5]])
    grid = np.random.default_rng(0).normal(size=(100, 100))
    dem = write_raster(tmp_path / "dem.tif", grid, ORIGIN + [0, 100])
    here, there = (
        grid[99 - xy[:, 1].astype(int), xy[:, 0].astype(int)] for xy in (samples.coords, targets)
    )
    common = {
        "INPUT": points(ORIGIN + samples.coords, z=samples.values, h=here),
        "FIELD": "z",
        **GIVEN,
        "TARGETS": points(ORIGIN + targets, h=there),
    }
    basis, among = (
        np.column_stack([here**0, here]),
        oracles.exponential(samples.coords, samples.coords),
    )
    mean, variance = oracles.krige(
        among,
        oracles.exponential(samples.coords, targets)[:, 0],
        samples.values,
        1.1,
        basis,
        [1, there[0]],
    )
    for covariates in (
        {"COVARIATE_FIELDS": ["h"]},
        {"COVARIATES": [dem], "CELL_SIZE": 1, "OUTPUT": tmp_path / "e.tif"},
    ):
        np.testing.assert_allclose(
            predictions(**common, **covariates)[:, 0], [mean, np.sqrt(variance)]
        )
    assert Raster(tmp_path / "e.tif").at(*ORIGIN + targets[0]) == pytest.approx(mean)
    with pytest.raises(QgsProcessingException, match="Add a raster for h"):
        run("kriging", **common, COVARIATE_FIELDS=["h"], OUTPUT=TEMPORARY)


def test_blocks_and_a_known_mean():
    common = {
        "INPUT": field_layer(),
        "FIELD": "z",
        **GIVEN,
        "TARGETS": points(ORIGIN + [[50, 50], [900, 0]]),
    }
    assert predictions(**common, BLOCK_SIZE=30)[1, 0] < 0.6 * predictions(**common)[1, 0]
    assert predictions(**common, MEAN=4)[0, 1] == pytest.approx(4)


@pytest.mark.parametrize("scheme", [1, 2])
def test_folds_refit_and_say_so(scheme, tmp_path):
    results = run(
        "kriging",
        INPUT=field_layer(),
        FIELD="z",
        VALIDATION=scheme,
        FOLDS=4,
        OUTPUT_VALIDATION=TEMPORARY,
        OUTPUT_REPORT=tmp_path / "r.html",
    )
    assert np.bincount(cells(results["OUTPUT_VALIDATION"], "fold")).tolist() == [0, 15, 15, 15, 15]
    assert "refitting" in (tmp_path / "r.html").read_text(encoding="utf-8")


def changing_field(count=1500):
    """From west to east the range falls from 30 to 8, and the sill rises from 1 to
    9 (Paciorek's form)."""
    random = np.random.default_rng(0)
    coords = random.uniform(0, 100, (count, 2)) * [2, 1]
    east = 1 / (1 + np.exp((100 - coords[:, 0]) / 10))
    squares, deviation = (30 - 22 * east) ** 2, 1 + 2 * east
    mean_square = (squares + squares[:, None]) / 2
    correlation = (
        np.sqrt(np.outer(squares, squares))
        / mean_square
        * np.exp(-3 * cdist(coords, coords) / np.sqrt(mean_square))
    )
    return points(ORIGIN + coords, z=deviation * data.draw(correlation, random))


@pytest.mark.parametrize("mode", [0, 1])
def test_the_parameter_raster_recovers_a_changing_range_and_variance(mode, tmp_path):
    outputs = {"OUTPUT_PARAMETERS": tmp_path / "p.tif", "OUTPUT_REPORT": tmp_path / "r.html"}
    run("movingwindowkriging", INPUT=changing_field(), FIELD="z", MODE=mode, CELL_SIZE=4, **outputs)
    raster = Raster(tmp_path / "p.tif")
    assert raster.names == ["nugget", "sill", "range (m)", "radius (m)", "sites", "fallback"]
    assert np.isfinite(raster.values).all()
    west, east = (
        np.median(raster.values[1:3, :, part], axis=(1, 2))
        for part in (slice(0, 18), slice(-18, None))
    )
    assert np.all(
        np.abs(np.log([*west / [1, 30], *east / [9, 8]])) < np.log(1.6 if mode == 0 else 2.5)
    )


def halves():
    samples = data.field(160)
    made = points(
        ORIGIN + samples.coords, z=(samples.values - 10) * np.where(samples.coords[:, 0] > 50, 8, 1)
    )
    return {
        "INPUT": made,
        "FIELD": "z",
        "REGIONS": boxes(
            (0, 0, 50, 100), (50, 0, 100, 100), (0, 100, 9, 109), n=["calm", "rough", "void"]
        ),
        "REGION_FIELD": "n",
    }


def test_each_subregion_has_its_own_variogram(tmp_path):
    log = Log()
    outputs = {
        "OUTPUT_STDERR": tmp_path / "s.tif",
        "CELL_SIZE": 5,
        "OUTPUT_REPORT": tmp_path / "r.html",
    }
    errors = predictions(
        "subregionkriging",
        log,
        **halves(),
        TARGETS=points(ORIGIN + [[49.9, 50], [50.1, 50]]),
        **outputs,
    )[1]
    assert errors[1] / errors[0] == pytest.approx(8, 0.5)
    assert "whole map's variogram: void" in log.text
    assert np.isfinite(Raster(tmp_path / "s.tif").values).all()


def test_comparison_ranks_the_methods_and_maps_the_difference(tmp_path):
    outputs = {
        "OUTPUT": TEMPORARY,
        "OUTPUT_REGIONS": TEMPORARY,
        "OUTPUT_REPORT": tmp_path / "r.html",
    }
    results = run("comparemethods", **halves(), FOLDS=4, **outputs)
    ranked = cells(results["OUTPUT"], "method")
    assert (ranked[0], set(ranked[-2:])) == (results["BEST_METHOD"], {"kriging", "inversedistance"})
    assert np.all(np.diff(column(results["OUTPUT"], "crps")) >= 0)
    coverage = dict(
        zip(
            zip(*(cells(results["OUTPUT_REGIONS"], name) for name in ("region", "method"))),
            column(results["OUTPUT_REGIONS"], "coverage"),
        )
    )
    assert coverage["rough", "kriging"] < 0.92 < coverage["calm", "kriging"]
    run(
        "comparemethods",
        INPUT=halves()["INPUT"],
        FIELD="z",
        CELL_SIZE=5,
        OUTPUT_WIDTH_DIFFERENCE=tmp_path / "d.tif",
    )
    difference = Raster(tmp_path / "d.tif")
    assert difference.at(*ORIGIN + [10, 50]) < 0 < difference.at(*ORIGIN + [90, 50])
