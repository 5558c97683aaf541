"""Thin, scattered and overlapping polygons as areas, masks and regions."""

import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsLineString, QgsPolygon
from shapely.geometry import MultiPolygon, Polygon, box
from support import data, oracles
from support.layers import (
    GIVEN,
    ORIGIN,
    TEMPORARY,
    UTM,
    Log,
    Raster,
    column,
    field_layer,
    layer,
    points,
    run,
    series_layer,
)

from warpkrige.algorithms.reading.layers import VectorSource
from warpkrige.algorithms.reading.polygons import Mask, coordinates, read_polygons
from warpkrige.core import Cancelled, Frame, Listener, Progress
from warpkrige.core.areas.outline import Outline
from warpkrige.core.data.frame import reproject
from warpkrige.core.files.spacetime import SavedSpaceTime


def strip(length, first_width, last_width, angle, centre=(50, 50), count=1200):
    """A thin trapezoid's corners, and dense points along its middle with their areas."""
    x, y = np.cos(np.radians(angle)), np.sin(np.radians(angle))
    shares = (np.arange(count) + 0.5) / count
    widths = first_width + shares * (last_width - first_width)
    corners = np.array([(0, 0), (length, 0), (length, last_width), (0, first_width)])
    placed = (
        (each - [length / 2, 0]) @ [[x, y], [-y, x]] + centre
        for each in (corners, np.column_stack([length * shares, widths / 2]))
    )
    return (*placed, widths * length / count)


def multipolygon(shells, crs=UTM):
    shape = MultiPolygon([Polygon(reproject(ORIGIN + shell, UTM, crs)) for shell in shells])
    return layer("MultiPolygon", [shape.wkt], crs)


def dense_mean(strips, coords, values, length=30, nugget=0.1):
    """Block kriging from the dense points of some strips: the mean and its standard error."""
    _, nodes, weights = map(np.concatenate, zip(*strips))
    weights = weights / weights.sum()
    mean, variance = oracles.krige(
        oracles.exponential(coords, coords, nugget, length=length),
        oracles.exponential(coords, nodes, 0, length=length) @ weights,
        values,
        weights @ oracles.exponential(nodes, nodes, 0, length=length) @ weights,
    )
    return mean, variance**0.5


def assert_matches(strips, coords, values, crs=UTM, length=30, nugget=0.1, tolerance=0.01):
    settings = {**GIVEN, "RANGE": length, "NUGGET": nugget, "TRANSFORM": 0, "OUTPUT": TEMPORARY}
    areas = multipolygon([each[0] for each in strips], crs)
    source = points(ORIGIN + coords, z=values)
    found = run("areameans", INPUT=source, FIELD="z", AREAS=areas, **settings)["OUTPUT"]
    mean, error = dense_mean(strips, coords, values, length, nugget)
    assert column(found, "pred")[0] == pytest.approx(mean, abs=0.03 * error)
    assert column(found, "stderr")[0] == pytest.approx(error, tolerance)


@pytest.mark.parametrize("angle", [0, 0.3, 45, 90, 179.9])
@pytest.mark.parametrize("crs", [UTM, "EPSG:4326"])
def test_a_wedge_in_any_direction_has_the_mean_of_a_dense_integration(angle, crs):
    samples = data.field(60)
    assert_matches([strip(100, 0.1, 0, angle)], samples.coords, samples.values, crs)


def test_scattered_slivers_have_the_mean_of_a_dense_integration():
    samples, centres = data.field(60), data.lattice(5, 10, 90)
    strips = [strip(6, 0.01, 0.03, 7 * n, centre, 50) for n, centre in enumerate(centres)]
    assert_matches(strips, samples.coords, samples.values)


def test_a_river_with_many_samples_along_it_gets_nodes_between_them():
    random = np.random.default_rng(0)
    coords = np.column_stack([random.uniform(0, 100, 150), random.uniform(49.9, 50.1, 150)])
    values = 10 + data.draw(oracles.exponential(coords, coords, 0), random, 1)[:, 0]
    assert_matches(
        [strip(100, 0.01, 0.01, 0, count=2000)], coords, values, nugget=0, tolerance=0.03
    )


def test_a_road_that_is_far_longer_than_its_nodes_resolve_has_the_error_of_a_line():
    samples, length = data.field(60), 300_000
    settings = {**GIVEN, "MEAN": 10, "TRANSFORM": 0, "OUTPUT": TEMPORARY}
    road = multipolygon([strip(length, 0.01, 0.01, 20)[0]])
    source = points(ORIGIN + samples.coords, z=samples.values)
    found = run("areameans", INPUT=source, FIELD="z", AREAS=road, **settings)["OUTPUT"]
    # The covariance exp(-3 h / 30) has the integral 20 along a line.
    assert column(found, "stderr")[0] == pytest.approx((20 / length) ** 0.5, 0.05)


def test_a_wedge_in_a_series_has_the_mean_of_a_dense_integration(tmp_path):
    places, table = data.station_series(12, 20)
    table, model = np.nan_to_num(table, nan=np.nanmean(table)), tmp_path / "model.json"
    series, wedge = series_layer(data=(places, table)), strip(100, 0.1, 0, 0.2, count=600)
    run("fitproductsum", **series, OUTPUT_MODEL=model)
    settings = {"AREAS": multipolygon([wedge[0]]), "MODEL": model, "OUTPUT": TEMPORARY}
    found = run("areameans", **series, **settings)["OUTPUT"]
    fitted = SavedSpaceTime.load(str(model)).in_frame(Frame(UTM, "", 1.0))
    here = np.column_stack([np.tile(places, (20, 1)), np.arange(20.0).repeat(12)])
    there, weights = np.column_stack([wedge[1], np.full(600, 7.0)]), wedge[2] / wedge[2].sum()

    def covariance(first, second, least=0.0):
        lags = np.linalg.norm(first[:, None, :2] - second[:, :2], axis=2)
        return -fitted(np.maximum(lags, least), np.abs(first[:, 2:] - second[:, 2]))

    def kriged(rows):
        return oracles.krige(
            covariance(here[rows], here[rows]),
            covariance(here[rows], there) @ weights,
            table.ravel()[rows],
            weights @ covariance(there, there, 0.01) @ weights,
        )

    # The mean comes from all the records, and its error from the stations of its own time.
    mean, error = kriged(slice(None))[0], kriged(here[:, 2] == 7)[1] ** 0.5
    assert column(found, "pred")[7] == pytest.approx(mean, abs=0.05 * error)
    assert column(found, "stderr")[7] == pytest.approx(error, 0.005)


OVERLAPPING = [np.array(box(*each).exterior.coords) for each in ((0, 0, 60, 60), (30, 30, 90, 90))]


def test_the_overlap_of_two_parts_counts_once_in_an_area():
    joined = np.array(Polygon(OVERLAPPING[0]).union(Polygon(OVERLAPPING[1])).exterior.coords)
    settings, log = {"INPUT": field_layer(), "FIELD": "z", **GIVEN, "OUTPUT": TEMPORARY}, Log()
    found, expected = (
        run("areameans", log, **settings, AREAS=multipolygon(shells))["OUTPUT"]
        for shells in (OVERLAPPING, [joined])
    )
    assert column(found, "area")[0] == pytest.approx(6300)
    assert column(found, "pred") == pytest.approx(column(expected, "pred"))
    assert "1 invalid polygons were repaired" in log.text


def test_the_overlap_of_two_parts_belongs_to_a_mask_and_to_a_region(tmp_path):
    shape = multipolygon(OVERLAPPING)
    settings = {"INPUT": field_layer(), "FIELD": "z", **GIVEN, "CELL_SIZE": 10}
    mapped = Raster(run("kriging", **settings, MASK=shape, OUTPUT=tmp_path / "a.tif")["OUTPUT"])
    assert np.isfinite(mapped.values).sum() == 63
    regions = read_polygons(VectorSource(shape), Progress()).regions(Frame(UTM))
    places = ORIGIN + [(45, 45), (10, 10), (0, 5), (80, 10)]
    assert regions.labels(places).tolist() == [0, 0, 0, -1]


def test_a_detailed_mask_is_drawn_in_strips_between_looks_at_cancel(monkeypatch):
    class Counting(Listener):
        looks, limit = 0, np.inf

        def is_cancelled(self):
            self.looks += 1
            return self.looks > self.limit

    shapes, listener = [[Polygon([(170, 0), (190.2, 0), (170, 20.2)])]], Counting()
    window = (-180, 1, 0, 20, 0, -1), slice(0, 20), slice(0, 360)
    whole = Mask(shapes, True).cells(*window)
    assert (whole[:, :10].sum(), whole[:, -10:].sum(), whole.sum()) == (55, 155, 210)
    monkeypatch.setattr("warpkrige.algorithms.reading.polygons._BYTES_SCANNED_AT_ONCE", 250)
    mask = Mask(shapes, True, Progress(listener))
    np.testing.assert_array_equal(mask.cells(*window), whole)
    listener.limit = listener.looks + 6
    with pytest.raises(Cancelled):
        mask.cells(*window)


def test_empty_parts_and_rings_are_passed_over():
    shape = QgsGeometry.fromWkt(MultiPolygon([box(0, 0, 2, 2)]).wkt)
    shape.get().geometryN(0).addInteriorRing(QgsLineString())
    shape.get().addGeometry(QgsPolygon())
    assert Outline.of(coordinates(shape)).area == 4
