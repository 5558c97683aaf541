"""The pieces of polygons, and the repair of invalid ones."""

import tracemalloc

import numpy as np
import pytest
from shapely import affinity
from shapely.geometry import LineString, MultiPoint, Polygon, box

from warpkrige.core import Cancelled, Listener, Progress
from warpkrige.core.areas.outline import Outline, pieces_of
from warpkrige.core.data.rings import covered_area, parts_of, rings_of


def outline_of(shape):
    return Outline.of(list(map(rings_of, parts_of(shape))))


def ring(*corners):
    return np.array(box(*corners).exterior.coords)


def circle(count):
    turns = np.linspace(0, 2 * np.pi, count)
    return np.column_stack([np.cos(turns), np.sin(turns)]).round(12)


@pytest.mark.parametrize("seed", range(12))
def test_pieces_are_the_intersections_with_the_cells(seed):
    random = np.random.default_rng(seed)
    places = random.integers(0, 9, (6, 2)) * 10.0
    shape = [
        LineString(places).buffer(random.uniform(0.01, 3), 2),
        box(0, 0, 80, 80).difference(MultiPoint(places).buffer(7, 2)),
        MultiPoint(places).buffer(4, 1),
        affinity.rotate(Polygon([(0, 0), (90, 0), (0, 0.2)]), 45 * (seed // 4)),
    ][seed % 4]
    pieces, corner = outline_of(shape).pieces(64, 1000), np.array(shape.bounds[:2])
    assert pieces.areas.sum() == pytest.approx(shape.area)
    for centroid, area in zip(pieces.centroids, pieces.areas):
        low = corner + (centroid - corner) // pieces.cell * pieces.cell
        expected = shape.intersection(box(*low, *(low + pieces.cell)))
        assert (area, *centroid) == pytest.approx(
            (expected.area, *expected.centroid.coords[0]), abs=1e-6
        )


@pytest.mark.parametrize("angle", [0, 1, 30, 90])
def test_the_arms_and_the_centroids_add_up_to_the_second_moments(angle):
    pieces = outline_of(affinity.rotate(box(-50, -1, 50, 1), angle)).pieces(7, 100)
    weights, (x, y) = pieces.areas / 200, (np.cos(np.radians(angle)), np.sin(np.radians(angle)))
    found = np.einsum("n,ni,nj->ij", weights, pieces.centroids, pieces.centroids)
    found += np.einsum("n,nai,naj->ij", weights, pieces.arms, pieces.arms) / 3
    expected = (50**2 * np.outer([x, y], [x, y]) + np.outer([-y, x], [-y, x])) / 3
    np.testing.assert_allclose(found, expected, atol=1e-6)


def test_parts_may_lie_more_cells_apart_than_32_bits_count():
    pieces = Outline.of([[ring(0, 0, 1, 1)], [ring(1e6, 1e6, 1e6 + 1, 1e6 + 1)]]).pieces(200, 400)
    assert pieces.areas.sum() == pytest.approx(2)
    np.testing.assert_allclose(pieces.areas @ pieces.centroids / 2, 500_000.5, atol=1e-2)


def test_many_islands_share_a_limited_number_of_pieces():
    islands = [[centre + 0.01 * circle(5)] for centre in np.indices((40, 40)).reshape(2, -1).T]
    pieces = Outline.of(islands).pieces(300, 200)
    assert 50 < len(pieces.areas) <= 200
    assert pieces.areas.sum() == pytest.approx(1600 * 2e-4)


def test_a_jagged_coast_takes_little_memory_and_can_be_cancelled(monkeypatch):
    class Impatient(Listener):
        looks = 0

        def is_cancelled(self):
            self.looks += 1
            return self.looks > 20

    monkeypatch.setattr("warpkrige.core.data.rings._CROSSINGS_AT_ONCE", 2**11)
    coast = circle(50_000) * np.r_[1, np.random.default_rng(0).uniform(0.95, 1, 49_998), 1][:, None]
    outline = Outline.of([[coast]])
    tracemalloc.start()
    try:
        pieces = outline.pieces(500, 1000)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak < 150 * len(coast)
    assert pieces.areas.sum() == pytest.approx(Polygon(coast).area)
    with pytest.raises(Cancelled):
        outline.pieces(500, 1000, Progress(Impatient()))


LOOP = np.array([(0, 0), (4, 0), (4, 3), (1, 3), (1, 1), (3, 1), (3, 4), (0, 4), (0, 0.0)])
BROKEN = {
    "overlapping parts": ([[ring(0, 0, 2, 2)], [ring(1, 1, 3, 3)[::-1]]], 7),
    "a repeated part": ([[ring(0, 0, 2, 2)]] * 2, 4),
    "a part within a part": ([[ring(0, 0, 3, 3)], [ring(1, 1, 2, 2)]], 9),
    "a part over a hole": ([[ring(0, 0, 4, 4), ring(1, 1, 3, 3)], [ring(0, 0, 2, 4)]], 14),
    "overlapping holes": ([[ring(0, 0, 5, 5), ring(1, 1, 3, 3), ring(2, 2, 4, 4)]], 18),
    "a hole across the shell": ([[ring(0, 0, 4, 4), ring(3, 1, 5, 2)]], 15),
    "a part stored as a hole": ([[ring(0, 0, 2, 2), ring(3, 3, 4, 4)]], 5),
    "a bow tie": ([[np.array([(0, 0), (2, 2), (2, 0), (0, 2), (0, 0.0)])]], 2),
    "a loop": ([[LOOP]], 15),
    "a hole that touches the shell": (
        [[np.array([(0, 0), (2, 0), (1, 2), (3, 2), (2, 0), (4, 0), (4, 4), (0, 4), (0, 0.0)])]],
        14,
    ),
    "an open ring": ([[ring(0, 0, 2, 2)[:-1]]], 4),
    "only a line": ([[np.array([(0, 0), (1, 1), (2, 2), (0, 0.0)]), np.empty((0, 2))]], 0),
}


@pytest.mark.parametrize(("parts", "area"), BROKEN.values(), ids=BROKEN)
def test_a_repair_keeps_all_the_ground_that_is_covered(parts, area):
    shape = covered_area(parts)
    assert shape.is_valid
    assert shape.area == pytest.approx(area)


def test_polygons_that_are_cut_together_get_the_pieces_that_they_get_alone():
    shapes = [box(0, 0, 3, 1), affinity.rotate(box(1e6, 5, 1e6 + 90, 6), 30), box(1, 0, 1.001, 1)]
    outlines, counts = list(map(outline_of, shapes)), np.array([12, 40, 5])
    for together, outline, count in zip(pieces_of(outlines, counts, 60), outlines, counts):
        alone = outline.pieces(count, 60)
        np.testing.assert_allclose(together.areas, alone.areas, 1e-6)
        np.testing.assert_allclose(together.centroids, alone.centroids, atol=1e-6)
