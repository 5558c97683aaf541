"""Contours, classes and the verdict on a limit, against GDAL's own tools and known values."""

import subprocess
from pathlib import Path

import make_site_sample as site
import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsProject, QgsRenderContext
from shapely import wkb
from shapely.geometry import LineString, Point, box
from shapely.ops import unary_union
from support import data, jobs
from support.layers import (
    GIVEN,
    ORIGIN,
    TEMPORARY,
    Log,
    Raster,
    as_dialog,
    boxes,
    cells,
    column,
    field_layer,
    layer,
    opened,
    points,
    run,
    series_layer,
)

TRACED = dict.fromkeys(("OUTPUT", "OUTPUT_CONTOURS", "OUTPUT_CLASSES"), TEMPORARY)
RING = "POLYGON(({0} {1},{2} {1},{2} {3},{0} {3},{0} {1}),({4} {5},{6} {5},{4} {7},{4} {5}))"


def shapes(result, **wanted):
    features = (
        e for e in opened(result).getFeatures() if all(e[k] == v for k, v in wanted.items())
    )
    return [wkb.loads(bytes(each.geometry().asWkb())) for each in features]


def ends_and_bends(lines):
    found = np.vstack([each.coords for each in getattr(lines, "geoms", [lines])])
    return found[:: len(found) // 500 + 1]


def holed_mask():
    corners = np.array([[3.3, 2.1], [96.7, 91.4], [30, 30], [62, 66]]) + ORIGIN
    return layer("Polygon", [RING.format(*corners.ravel())])


def class_at(result, xy, **wanted):
    numbers = [
        e["class"]
        for e in opened(result).getFeatures()
        if all(e[k] == v for k, v in wanted.items())
    ]
    polygons = shapes(result, **wanted)
    return np.array(
        [next(n for n, e in zip(numbers, polygons) if e.intersects(Point(p))) for p in xy]
    )


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("size", [4, 0.3])
def test_contours_lie_within_a_cell_of_gdals_and_classes_tile_the_mask(size, seed, tmp_path):
    mask, levels = holed_mask(), [9.5, 10, 10.5]
    job = {"INPUT": field_layer(60, seed), "FIELD": "z", **GIVEN, "MASK": mask, "CELL_SIZE": size}
    found = run("kriging", **job, **TRACED, LEVELS="9.5; 10; 10.5")
    (area,), theirs = shapes(mask), tmp_path / "gdal.gpkg"
    subprocess.run(
        ["gdal_contour", "-q", "-a", "level", "-fl", *map(str, levels), found["OUTPUT"], theirs],
        check=True,
    )
    for level in levels:
        own, other = (
            unary_union(shapes(e, level=level)) for e in (found["OUTPUT_CONTOURS"], theirs)
        )
        assert own.length > 20 and own.within(area.buffer(1e-6))
        # GDAL's end with the cells, and ours at the mask itself.
        assert max(Point(e).distance(other) for e in ends_and_bends(own)) < size
        assert max(Point(e).distance(own) for e in ends_and_bends(other.intersection(area))) < size
    classes = shapes(found["OUTPUT_CLASSES"])
    assert all(each.is_valid for each in classes)
    assert unary_union(classes).symmetric_difference(area).area < 1e-4 * area.area
    assert sum(each.area for each in classes) == pytest.approx(unary_union(classes).area)
    np.testing.assert_allclose(column(found["OUTPUT_CLASSES"], "area"), [e.area for e in classes])
    raster = Raster(found["OUTPUT"])
    xy, values = raster.centres.reshape(-1, 2), raster.values.ravel()
    some = np.flatnonzero(np.isfinite(values))[:: len(values) // 200]
    assert (
        class_at(found["OUTPUT_CLASSES"], xy[some]) == np.searchsorted(levels, values[some]) + 1
    ).all()


@pytest.mark.parametrize("factor", [1e-10, 1e9])
def test_contours_do_not_depend_on_the_unit(factor):
    samples, lengths = data.field(50), []
    for times in (1, factor):
        given = {**GIVEN, "NUGGET": 0.1 * times**2, "PARTIAL_SILL": times**2}
        made = points(ORIGIN + samples.coords, z=times * samples.values)
        found = run("kriging", INPUT=made, FIELD="z", **given, CELL_SIZE=2, **TRACED)
        lengths.append(sum(each.length for each in shapes(found["OUTPUT_CONTOURS"])))
    assert lengths[0] > 500 and lengths[1] == pytest.approx(lengths[0], 1e-3)


@pytest.mark.parametrize("slant", [0, 0.23, 1])
@pytest.mark.parametrize("width", [0, 0.2, 2.4, 4.5, 7])
def test_contours_stop_at_a_wall_and_classes_meet_there(width, slant):
    xy = np.random.default_rng(0).uniform(0, 100, (90, 2))
    east = xy[:, 0] - 50.3 - slant * (xy[:, 1] - 50)
    xy, east = (each[np.abs(east) > 6] for each in (xy, east))
    wall = LineString(ORIGIN + [[50.3 + slant * y, 50 + y] for y in (-550, 550)])
    shape = wall.buffer(width / 2) if width else wall
    made = points(ORIGIN + xy, z=xy[:, 1] / 20 + 10 * (east > 0))
    job = {"INPUT": made, "FIELD": "z", "BARRIERS": layer(shape.geom_type, [shape.wkt])}
    job.update(MASK=boxes((0, 0, 100, 100)), CELL_SIZE=2, OUTPUT_EXCEEDANCE=TEMPORARY)
    found = run("kriging", **job, LEVELS="2; 6.5; 8; 12", THRESHOLD=7.5, **TRACED)
    lines = unary_union(shapes(found["OUTPUT_CONTOURS"]))
    assert set(cells(found["OUTPUT_CONTOURS"], "level")) == {2, 12}
    assert lines.distance(shape) < 3 and not lines.intersects(wall)
    assert cells(found["OUTPUT_CLASSES"], "class") == [1, 2, 4, 5]
    assert all(each.is_valid for each in shapes(found["OUTPUT_CLASSES"]))
    whole = box(*ORIGIN, *(ORIGIN + 100)).difference(shape)
    high = whole.intersection(wall.buffer(-200, single_sided=True))
    (above,) = shapes(found["OUTPUT_EXCEEDANCE"], verdict="above")
    assert not shapes(found["OUTPUT_EXCEEDANCE"], verdict="undecided")
    for own in (above, unary_union(shapes(found["OUTPUT_CLASSES"])[2:])):
        assert own.symmetric_difference(high).area < 0.05


def test_the_standard_errors_scale_reaches_below_the_lowest_measurement():
    job = {"INPUT": str(site.SAMPLES / "meuse.vrt"), "FIELD": "zinc", "OUTPUT_STDERR": TEMPORARY}
    as_dialog("kriging", load=True, **job)
    (error,) = QgsProject.instance().mapLayersByName("zinc: standard error")
    lowest = error.renderer().shader().rasterShaderFunction().colorRampItemList()[0].value
    values = Raster(error.source()).values
    assert np.mean(values[np.isfinite(values)] < lowest) < 0.2


def test_contours_are_dashed_far_from_the_points_and_solid_among_them():
    xy = np.random.default_rng(0).uniform(0, 1, (90, 2)) * [100, 40]
    given = {"SHAPE": 2, "NUGGET": 0, "PARTIAL_SILL": 4, "RANGE": 300, "TREND": 1}
    job = {"INPUT": points(ORIGIN + xy, z=xy[:, 0] / 10), "MASK": boxes((0, 0, 100, 140))}
    found = run("kriging", **job, FIELD="z", **given, LEVELS="2;4;6;8", **TRACED)["OUTPUT_CONTOURS"]
    solid, dashed = (unary_union(shapes(found, uncertain=n)).bounds for n in (0, 1))
    assert solid[1] - ORIGIN[1] < 1 and dashed[1] - ORIGIN[1] > 40 and solid[3] - ORIGIN[1] < 110


def test_the_verdict_follows_the_probabilities_and_holds_against_the_truth(tmp_path):
    (tmp_path / "site.csv").write_text(site.sheet(3), encoding="utf-8")
    wells = run("importsamples", INPUT=tmp_path / "site.csv", CRS=site.CRS, OUTPUT=TEMPORARY)[
        "OUTPUT"
    ]
    outputs = ("OUTPUT_EXCEEDANCE", "OUTPUT_PROBABILITY", "OUTPUT_REPORT", "OUTPUT_SAMPLES")
    job = {
        "INPUT": wells,
        "FIELD": "Benzene (µg/l)",
        "THRESHOLD": 5,
        "CONFIDENCE": 90,
        "CELL_SIZE": 2,
    }
    found = as_dialog(
        "kriging", **job, UNIT="ug/l", MAP_NAME="<b>", **dict.fromkeys(outputs, TEMPORARY)
    )
    raster = Raster(found["OUTPUT_PROBABILITY"])
    chances, true = raster.values[0], site.truth(raster.centres.reshape(-1, 2))["Benzene"]
    is_above = true.reshape(chances.shape) > 5
    areas = dict(zip(*(cells(found["OUTPUT_EXCEEDANCE"], name) for name in ("verdict", "area"))))
    assert areas["above"] == found["AREA_ABOVE"] == pytest.approx(4 * np.sum(chances > 0.9), 0.01)
    assert areas["below"] == found["AREA_BELOW"] == pytest.approx(4 * np.sum(chances < 0.1), 0.01)
    assert is_above[chances > 0.9].mean() > 0.9 > 0.1 > is_above[chances < 0.1].mean()
    assert found["AREA_EXPECTED"] == pytest.approx(4 * is_above[np.isfinite(chances)].sum(), 0.1)
    report = Path(found["OUTPUT_REPORT"]).read_text(encoding="utf-8")
    assert '<div class="lead"><p>With 90% confidence' in report and "<b>" not in report
    assert set(cells(found["OUTPUT_SAMPLES"], "unit")) == {"ug/l"}


@pytest.mark.parametrize(
    "name",
    [
        *("kriging", "movingwindowkriging", "subregionkriging", "cokriging", "depthkriging"),
        *("productsumkriging", "deformationkriging", "simulation", "classkriging"),
    ],
)
def test_every_map_has_contours_and_classes_that_cover_its_cells(name, tmp_path):
    job = {**jobs.make_job(name, tmp_path), "EXTENT": "5,6,50,51", "MASK": None}
    found = run(name, **job, OUTPUT_CONTOURS=tmp_path / "c.shp", OUTPUT_CLASSES=TEMPORARY)
    assert len(set(cells(found["OUTPUT_CONTOURS"], "level"))) > 1
    classes = found["OUTPUT_CLASSES"]
    first = {"band": 1} if "band" in classes.fields().names() else {}
    assert unary_union(shapes(classes, **first)).area == pytest.approx(1, 0.02)
    assert not list(Path(found["OUTPUT_CONTOURS"]).parent.glob(".warpkrige*"))


def test_each_time_has_its_own_lines_and_points():
    job = {**series_layer(), "CELL_SIZE": 5, "END": "2021-03-03", "OUTPUT_SAMPLES": TEMPORARY}
    found = run("productsumkriging", **job, **TRACED)
    raster, classes = Raster(found["OUTPUT"]), found["OUTPUT_CLASSES"]
    levels = np.unique(cells(found["OUTPUT_CONTOURS"], "level"))
    xy = raster.centres[2:-2:3, 2:-2:3].reshape(-1, 2)
    for band, values in enumerate(raster.values[:, 2:-2:3, 2:-2:3].reshape(3, -1), 1):
        assert (class_at(classes, xy, band=band) == np.searchsorted(levels, values) + 1).all()
    for each in opened(found["OUTPUT_SAMPLES"]).getFeatures():
        assert each["time"].toString("yyyy-MM-dd") == each["t"] and each["observed"] == each["z"]


@pytest.mark.parametrize("levels", [None, "9;10;11"])
def test_points_have_the_colours_that_the_raster_gives_their_values(levels):
    job = {"INPUT": field_layer(), "FIELD": "z", **GIVEN, "LEVELS": levels, "UNIT": "mm"}
    run("kriging", load=True, **job, OUTPUT=TEMPORARY, OUTPUT_SAMPLES=TEMPORARY)
    dots, raster = QgsProject.instance().layerTreeRoot().layerOrder()
    shade, renderer = raster.renderer().shader().shade, dots.renderer()
    renderer.startRender(context := QgsRenderContext(), dots.fields())
    for each in dots.getFeatures():
        context.expressionContext().setFeature(each)
        own = renderer.symbolForFeature(each, context).symbolLayer(1).color().getRgb()
        # On a smooth ramp a point has the colour of its class, which is an eighth of the ramp.
        assert np.abs(np.subtract(own, shade(each["z"])[1:])).max() <= (0 if levels else 70)
    renderer.stopRender(context)
    labels = [label for label, _ in raster.renderer().legendSymbologyItems()]
    assert labels[-1].startswith(">" if levels else "≥") and labels[-1].endswith(" mm")


def test_one_area_gets_one_class():
    job = {"INPUT": field_layer(), "FIELD": "z", **GIVEN, "AREAS": boxes((0, 0, 50, 50))}
    run("areameans", load=True, **job, OUTPUT=TEMPORARY)
    (result,) = QgsProject.instance().mapLayers().values()
    (only,) = result.renderer().ranges()
    assert float(only.label()) == pytest.approx(column(result, "pred")[0], 0.01)


def test_levels_beyond_the_map_and_a_missing_limit_are_named():
    job, log = {"INPUT": field_layer(), "FIELD": "z", **GIVEN, "CELL_SIZE": 10}, Log()
    found = run("kriging", log, **job, **TRACED, LEVELS=[500, 1000])
    assert "have no contour: 500, 1000" in log.warnings[0]
    assert cells(found["OUTPUT_CLASSES"], "label") == ["≤ 500"] and not shapes(
        found["OUTPUT_CONTOURS"]
    )
    with pytest.raises(QgsProcessingException, match="needs a threshold"):
        run("kriging", **job, OUTPUT_EXCEEDANCE=TEMPORARY)


def test_a_geopackage_may_have_accents_in_its_name(tmp_path):
    job = {"INPUT": field_layer(), "FIELD": "z", **GIVEN, "CELL_SIZE": 10}
    found = run("kriging", **job, OUTPUT_CLASSES=tmp_path / "Benzène µg.gpkg")
    assert unary_union(shapes(found["OUTPUT_CLASSES"])).contains(box(*ORIGIN + 9, *ORIGIN + 90))


def test_a_limit_in_another_unit_than_the_fields_is_refused():
    samples = data.field(30)
    job = {
        "INPUT": points(ORIGIN + samples.coords, **{"Cr (µg/l)": samples.values}),
        "FIELD": "Cr (µg/l)",
    }
    with pytest.raises(QgsProcessingException, match="limit is in mg/l, and the values in µg/l"):
        run("kriging", **job, UNIT="mg/l", THRESHOLD=0.01, OUTPUT_EXCEEDANCE=TEMPORARY)
