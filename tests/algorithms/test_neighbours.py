"""Which features Moran's I of a layer links: ties, slivers and wide bands."""

import tracemalloc

import numpy as np
import pytest
from scipy.spatial import Delaunay, Voronoi
from scipy.spatial.distance import cdist
from support.layers import ORIGIN, TEMPORARY, UTM, Log, column, layer, points, run

from warpkrige.core import Cancelled, InputError, Listener, Progress
from warpkrige.core.autocorrelation import links as linking
from warpkrige.core.autocorrelation.layers import LinkedValues
from warpkrige.core.autocorrelation.slabs import _total

QUEEN, ROOK = 3, 4
SQUARE = np.array([(0, 0), (1, 0), (1, 1), (0, 1.0)])
CELLS = np.indices((5, 5)).reshape(2, -1).T


def matrix(links):
    return links.sums(np.eye(len(links.counts)))


def neighbours(rings, option, crs=UTM, log=None):
    texts = [",".join(f"{x!r} {y!r}" for x, y in [*r.tolist(), r[0].tolist()]) for r in rings]
    made = layer("Polygon", [f"POLYGON(({t}))" for t in texts], crs, z=np.sin(range(len(rings))))
    settings = {"FIELD": "z", "NEIGHBOURHOOD": option, "PERMUTATIONS": 0, "OUTPUT": TEMPORARY}
    return column(run("layermoran", log, INPUT=made, **settings)["OUTPUT"], "neighbours").tolist()


def shaken(rings, size):
    random = np.random.default_rng(0)
    return [ring + random.uniform(-size, size, ring.shape) for ring in rings]


@pytest.mark.parametrize("seed", range(6))
def test_all_that_are_as_near_as_the_last_neighbour_count(seed, monkeypatch):
    monkeypatch.setattr(linking, "_LINKS_PER_BLOCK", 100)
    random = np.random.default_rng(seed)
    cells, count = random.integers(0, 3 + 2 * seed, (70, 2)), int(random.integers(1, 10))
    squares = cdist(cells, cells, "sqeuclidean") + np.diag(np.full(70, np.inf))
    expected = squares <= np.sort(squares, axis=1)[:, [count - 1]]
    links, ties = linking.nearest(ORIGIN + 0.1 * cells, count)
    np.testing.assert_array_equal(matrix(links), expected)
    np.testing.assert_array_equal(matrix(links.mutual()), expected & expected.T)
    assert ties == np.sum(expected.sum(axis=1) > count)
    np.testing.assert_array_equal(matrix(linking.within(ORIGIN + 0.1 * cells, 0.1)), squares <= 1)


def test_noise_at_shared_positions_has_no_clusters_even_if_sorted_by_value():
    random = np.random.default_rng(0)
    xy, z = ORIGIN + random.uniform(0, 1000, (30, 2)).repeat(20, axis=0), random.normal(size=600)
    order, settings = np.argsort(z), {"FIELD": "z", "PERMUTATIONS": 0, "OUTPUT": TEMPORARY}
    found = run("layermoran", INPUT=points(xy[order], z=z[order]), **settings)
    negated = run("layermoran", INPUT=points(xy, z=-z), **settings)
    assert not column(found["OUTPUT"], "cluster").any()
    assert abs(found["Z_SCORE"]) < 2.5
    assert found["MORAN_I"] == pytest.approx(negated["MORAN_I"])


@pytest.mark.parametrize("lag", [0, 2])
@pytest.mark.parametrize("is_standardised", [False, True])
def test_the_index_in_blocks_equals_that_of_the_dense_weights(lag, is_standardised, monkeypatch):
    monkeypatch.setattr(linking, "_LINKS_PER_BLOCK", 40)
    monkeypatch.setattr(linking, "_PRODUCTS_AT_ONCE", 80)
    random, steps = np.random.default_rng(lag), 5 if lag else 1
    links, table = linking.nearest(random.random((30, 2)), 6)[0], random.normal(size=(steps, 30))
    table[random.random(table.shape) < 0.15] = np.nan
    known = np.isfinite(table).ravel()
    w = np.kron(np.eye(steps, k=-lag), matrix(links))[np.ix_(known, known)]
    w /= np.maximum(w.sum(axis=1, keepdims=True), 1) if is_standardised else 1
    z, n, factor = table.ravel()[known] - np.nanmean(table), known.sum(), 1 - lag / steps
    s0, s1, s2 = w.sum(), np.sum((w + w.T) ** 2) / 2, np.sum((w.sum(0) + w.sum(1)) ** 2)
    variance = (n**2 * s1 - n * s2 + 3 * s0**2) / ((n**2 - 1) * s0**2) - 1 / (n - 1) ** 2
    found = LinkedValues(table, links, is_standardised, lag).index()
    assert found.value[0] == pytest.approx(factor * n * (z @ w @ z) / (s0 * z @ z))
    assert found.var_normal[0] == pytest.approx(factor**2 * variance)


def test_a_wide_band_takes_a_few_bytes_a_pair_however_many_times_there_are(monkeypatch):
    monkeypatch.setattr(linking, "_LINKS_PER_BLOCK", 2**13)
    # That block is never touched, but would be traced.
    monkeypatch.setattr("warpkrige.core.runtime.parallel._keep_memory_warm", lambda: None)
    random = np.random.default_rng(0)
    coords, table = random.random((400, 2)), random.normal(size=(6, 400))
    tracemalloc.start()
    try:
        links = linking.within(coords, 0.7)
        LinkedValues(table[0], links).index()
        LinkedValues(table, links, time_lag=1).index()
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak < 12 * links.counts.sum()


@pytest.mark.parametrize(
    "work",
    [
        lambda coords, values, progress: linking.within(coords, 0.5, progress),
        lambda coords, values, progress: linking.nearest(coords, 200, progress),
        lambda coords, values, progress: values.index(progress),
        lambda coords, values, progress: values.local(0.05, 0, 0, progress),
        lambda coords, values, progress: values.permutation_p(9, 0, progress),
    ],
    ids=["band", "nearest", "index", "local", "permutations"],
)
def test_every_stage_looks_at_cancel_for_each_block_of_links(work, monkeypatch):
    class Impatient(Listener):
        looks = 0

        def is_cancelled(self):
            self.looks += 1
            return self.looks >= len(links.blocks)

    monkeypatch.setattr(linking, "_LINKS_PER_BLOCK", 2**12)
    coords = np.random.default_rng(0).random((600, 2))
    links = linking.within(coords, 0.5)
    with pytest.raises(Cancelled):
        work(coords, LinkedValues(coords[:, 0], links), Progress(Impatient()))


def test_too_many_pairs_at_one_position_are_refused():
    with pytest.raises(InputError, match=r"about 64 million.*share one position"):
        linking.nearest(np.zeros((8000, 2)), 8)


def test_a_slab_may_have_more_links_than_32_bits_hold():
    assert _total(np.full((1, 4, 4), 2**30, np.int32)).tolist() == [2.0**34]


@pytest.mark.parametrize("option", [QUEEN, ROOK])
@pytest.mark.parametrize("fault", ["noise", "gaps", "overlaps"])
@pytest.mark.parametrize(
    ("crs", "corner", "side", "metre"),
    [(UTM, ORIGIN, 2, 1), (UTM, ORIGIN, 500, 1), ("EPSG:4326", [10, 60], 100, 9e-6)],
)
def test_millimetre_slivers_change_no_neighbour(option, fault, crs, corner, side, metre):
    rings = side * (CELLS[:, None] + SQUARE)
    margin = 0.002 * (2 * SQUARE - 1)
    rings = {"noise": shaken(rings, 0.002), "gaps": rings - margin, "overlaps": rings + margin}
    steps, log = cdist(CELLS, CELLS, "chebyshev" if option == QUEEN else "cityblock"), Log()
    found = neighbours(corner + metre * np.array(rings[fault]), option, crs, log)
    assert found == np.sum(steps == 1, axis=1).tolist()
    assert not log.warnings


@pytest.mark.parametrize("option", [QUEEN, ROOK])
def test_slanted_bricks_meet_at_their_t_junctions(option):
    corners = CELLS + np.outer(CELLS[:, 1] % 2, [0.5, 0])
    rings, log = ORIGIN + 20 * (corners[:, None] + SQUARE) @ [[0.83, 0.57], [-0.57, 0.83]], Log()
    expected = np.sum(cdist(corners, corners) < 1.2, axis=1) - 1
    assert neighbours(shaken(rings, 0.002), option, log=log) == expected.tolist()
    assert "gaps and overlaps of up to 0.05 m were ignored" in log.text


def test_sharp_corners_with_slivers_are_no_edges():
    turns = np.linspace(0, 2 * np.pi, 37)
    rim = 100 * np.column_stack([np.cos(turns), np.sin(turns)])
    slices = shaken([ORIGIN + [(0, 0), a, b] for a, b in zip(rim, rim[1:])], 0.002)
    assert set(neighbours(slices, ROOK)) == {2}
    assert set(neighbours(slices, QUEEN)) == {35}


@pytest.mark.parametrize("option", [QUEEN, ROOK])
def test_exact_borders_keep_their_shortest_edges(option):
    sites = 10 * CELLS + np.random.default_rng(0).uniform(-0.03, 0.03, CELLS.shape)
    cells, (starts, others) = Voronoi(sites), Delaunay(sites).vertex_neighbor_vertices
    inner = np.flatnonzero((CELLS % 4 > 0).all(axis=1))
    rings = [ORIGIN + cells.vertices[cells.regions[cells.point_region[row]]] for row in inner]
    expected = [np.isin(others[starts[row] : starts[row + 1]], inner).sum() for row in inner]
    assert neighbours(rings, option) == expected


def test_a_wider_gap_separates_polygons_and_is_named():
    rings, log = 100 * (CELLS[:, None] + SQUARE), Log()
    rings[CELLS[:, 0] > 1] += [0.5, 0]
    is_west = CELLS[:, 0] <= 1
    expected = (cdist(CELLS, CELLS, "chebyshev") == 1) & (is_west == is_west[:, None])
    assert neighbours(ORIGIN + rings, QUEEN, log=log) == expected.sum(axis=1).tolist()
    assert "5 pairs of polygons are not neighbours, because a gap" in log.warnings[0]


def test_a_narrow_polygon_between_two_others_is_no_gap():
    edges, log = [0, 100, 200, 200.5, 300, 400], Log()
    rings = [
        ORIGIN + [west, 0] + SQUARE * [east - west, 100] for west, east in zip(edges, edges[1:])
    ]
    assert neighbours(rings, QUEEN, log=log) == [1, 2, 2, 2, 1]
    assert not log.warnings
