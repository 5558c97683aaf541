"""A covariate's field and raster are paired by name, and never disagree in silence."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException
from support.layers import (
    GIVEN,
    ORIGIN,
    TEMPORARY,
    Log,
    Raster,
    boxes,
    iso_day,
    points,
    run,
    write_raster,
)

from warpkrige.algorithms.reading.pairing import paired_order

ROW, COLUMN = np.indices((40, 40))
HEIGHT = 300 + 40 * np.sin(COLUMN / 5 + ROW / 7)
SLOPE = 3 + np.sin(COLUMN / 3) * np.cos(ROW / 4)
COARSE = np.kron(HEIGHT.reshape(10, 4, 10, 4).mean(axis=(1, 3)), np.ones((4, 4)))
CELLS = np.divmod(np.random.default_rng(0).choice(1600, 40, replace=False), 40)
XY = ORIGIN + np.column_stack([CELLS[1] + 0.5, 39.5 - CELLS[0]])
NOISE = np.random.default_rng(1).normal(size=40)


@pytest.fixture
def raster(tmp_path):
    def write(name, values, shift=0):
        return write_raster(tmp_path / name, values, ORIGIN + [shift, 40])

    return write


def survey(effect=0.1):
    z = effect * HEIGHT[CELLS] + SLOPE[CELLS] + NOISE
    return {
        "INPUT": points(XY, z=z, height=HEIGHT[CELLS], slope=SLOPE[CELLS], soil=CELLS[0] // 14),
        "FIELD": "z",
        **GIVEN,
    }


def about_rasters(lines):
    return [line for line in lines if "raster '" in line]


def mapping_log(fields, rasters, effect=0.1, **more):
    log, given = Log(), {"COVARIATE_FIELDS": fields, "COVARIATES": rasters, **more}
    run("kriging", log, **survey(effect), **given, OUTPUT_VALIDATION=TEMPORARY)
    return log


@pytest.mark.parametrize(
    ("fields", "rasters", "expected"),
    [
        ("slope height", "Height.tif SLOPE.tif", [1, 0]),
        ("b1 b2 b10", "b10 b1 b2", [1, 2, 0]),
        ("alt rain slope", "slope dem chelsa", [1, 2, 0]),
        ("slope height", "dem_height_30m.tif dem_slope.tif", [1, 0]),
        ("precipitat elevation", "elev.tif Précipitation.tif", [1, 0]),
        ("dist dist_river", "dist_river dist", [1, 0]),
        ("elev grad", "dem slope_from_elev", [0, 1]),
        ("a b", "b_side a_side", [0, 1]),
        ("x y", "map.tif map.tif", [0, 1]),
    ],
)
def test_names_pair_where_they_are_clear_and_order_does_otherwise(fields, rasters, expected):
    assert paired_order(fields.split(), rasters.split()) == expected


def test_the_order_of_named_rasters_does_not_change_the_map(raster, tmp_path):
    rasters, maps = [raster("slope.tif", SLOPE), raster("height.tif", HEIGHT)], []
    for order in (rasters, rasters[::-1]):
        log = mapping_log(["slope", "height"], order, CELL_SIZE=4, OUTPUT=tmp_path / "z.tif")
        maps.append(Raster(tmp_path / "z.tif").values)
        assert about_rasters(log.notes + log.warnings) == []
    np.testing.assert_array_equal(*maps)


def test_swapped_rasters_of_other_names_are_pointed_out(raster):
    log = mapping_log(["slope", "height"], [raster("a.tif", HEIGHT), raster("b.tif", SLOPE)])
    first, second = about_rasters(log.warnings)
    assert "agrees with the raster 'b" in first
    assert "agrees with the raster 'a" in second


def test_a_coarse_raster_is_a_warning_only_where_it_harms_the_map(raster):
    rasters, gap = [raster("dem.tif", COARSE)], np.sqrt(np.mean((HEIGHT - COARSE)[CELLS] ** 2))
    weak, strong = (mapping_log(["height"], rasters, effect) for effect in (0.01, 1))
    assert about_rasters(weak.warnings) == []
    assert f"by {gap:.3g} " in about_rasters(weak.notes)[0]
    (warning,) = about_rasters(strong.warnings)
    assert f"an error of about {gap:.2g}," in warning
    assert "same unit" not in warning


def test_classes_with_other_codes_and_a_raster_elsewhere_are_warned_of(raster):
    def warnings(*arguments):
        log = mapping_log(["soil"], [raster("soil.tif", *arguments)], CLASS_COVARIATES="soil")
        return about_rasters(log.warnings)

    assert warnings(ROW // 14) == []
    assert "at 100% of the points" in warnings(ROW // 14 + 1)[0]
    assert "no value at any point" in warnings(ROW // 14, 1000)[0]


@pytest.mark.parametrize("algorithm", ["kriging", "simulation", "areameans", "samplingdesign"])
def test_a_raster_in_other_units_is_warned_of(raster, algorithm):
    log, area = Log(), boxes((5, 5, 30, 30))
    own = {"areameans": {"AREAS": area}, "samplingdesign": {"MASK": area, "COUNT": 1}}
    feet = {"COVARIATE_FIELDS": ["height"], "COVARIATES": [raster("height.tif", HEIGHT / 0.3048)]}
    run(
        algorithm, log, **survey(), **feet, **own.get(algorithm, {"CELL_SIZE": 8}), OUTPUT=TEMPORARY
    )
    (warning,) = about_rasters(log.warnings)
    assert "same unit" in warning


def daily(raster, label):
    """Series that follow a stack, whose bands get `label` of their day as their names."""
    cube = np.array([20 + 10 * np.sin(COLUMN / 3 + 2 * day) * np.cos(ROW / 4) for day in range(8)])
    stack = gdal.Open(path := raster("model.tif", cube), gdal.GA_Update)
    for day in range(8):
        stack.GetRasterBand(day + 1).SetDescription(label(day))
    stack.FlushCache()
    model = cube[:, CELLS[0][:12], CELLS[1][:12]].ravel()
    z = model + np.random.default_rng(0).normal(0, 0.3, len(model))
    dates = np.repeat([iso_day(day) for day in range(8)], 12)
    feet = np.tile(HEIGHT[CELLS][:12] / 0.3048, 8)
    source = points(np.tile(XY[:12], (8, 1)), z=z, date=dates, model=model, feet=feet)
    return {"INPUT": source, "FIELD": "z", "TIME_FIELD": "date", "COVARIATES": [path]}


@pytest.mark.parametrize("label", [iso_day, lambda day: f"pm10_202103{day + 10}"])
def test_a_dated_stack_is_refused_as_the_raster_of_a_changing_field(raster, label):
    given = {**daily(raster, label), "COVARIATE_FIELDS": ["model"]}
    for algorithm, more in (
        ("productsumkriging", {"OUTPUT": TEMPORARY}),
        ("areameans", {"AREAS": boxes((5, 5, 30, 30)), "OUTPUT": TEMPORARY}),
    ):
        with pytest.raises(QgsProcessingException, match="model has a band per date"):
            run(algorithm, **given, **more)


def test_a_dated_stack_still_serves_targets_that_have_the_field(raster):
    given = {**daily(raster, iso_day), "COVARIATE_FIELDS": ["model"], "OUTPUT_POINTS": TEMPORARY}
    found = run("productsumkriging", **given, TARGETS=given["INPUT"])["OUTPUT_POINTS"]
    assert max(abs(each["pred"] - each["model"]) for each in found.getFeatures()) < 1.5
    with pytest.raises(QgsProcessingException, match="model has a band per date"):
        run("productsumkriging", **given, TARGETS=points(XY[:1], date=[iso_day(2)]))


@pytest.mark.parametrize(
    ("label", "more", "expected"),
    [
        (iso_day, {}, "are dates, but"),
        (iso_day, {"ALL_BANDS": True}, "are dates, but"),
        (lambda day: "", {"COVARIATE_FIELDS": ["model"]}, "for the same time"),
    ],
)
def test_other_uses_of_a_stack_in_series_are_warned_of(raster, label, more, expected):
    log = Log()
    run("fitproductsum", log, **daily(raster, label), **more, OUTPUT_MODEL=TEMPORARY)
    assert sum(expected in each for each in log.warnings) == 1


def test_an_altitude_field_is_checked_against_the_elevation_raster(raster):
    log, given = Log(), daily(raster, iso_day)
    dem = raster("dem.tif", HEIGHT)
    del given["COVARIATES"]
    run("prepareseries", log, **given, ALTITUDE_FIELD="feet", DEM=dem, OUTPUT=TEMPORARY)
    assert "differs from the field 'feet'" in about_rasters(log.warnings)[0]


def test_covariates_without_measured_values_are_not_ignored_in_silence(raster):
    log, given = Log(), {"MASK": boxes((5, 5, 30, 30)), "COVARIATES": [raster("dem.tif", HEIGHT)]}
    run("simulation", log, **given, **GIVEN, CELL_SIZE=8, OUTPUT=TEMPORARY)
    assert any("'Covariate rasters' has no effect" in each for each in log.warnings)
