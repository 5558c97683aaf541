"""The coordinate map of barriers: what it parts, what it joins, and what it says."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial.distance import cdist
from shapely.geometry import LineString, MultiLineString, Point, Polygon, box
from shapely.ops import unary_union
from support import data

from warpkrige.core import (
    Anisotropy,
    Barriers,
    Frame,
    InputError,
    Samples,
    Structure,
    Variogram,
)
from warpkrige.core.barriers import linework
from warpkrige.core.barriers.pictures import WarpedGrid
from warpkrige.core.barriers.placing import space_around
from warpkrige.core.barriers.space import BarrierSpace
from warpkrige.core.data.frame import reproject
from warpkrige.core.runtime.compat import covers
from warpkrige.core.runtime.progress import SILENT

PLACES = data.lattice(12, 1, 99) + 0.13
WALL = LineString([(50, -400), (50, 70)])


class Said(data.Recorder):
    def __init__(self):
        super().__init__()
        self.warnings = []

    def warn(self, message):
        self.warnings.append(message)


def laid(shapes=None, within=None, places=PLACES):
    said, samples = Said(), Samples(places, np.zeros(len(places)))
    space = space_around(Barriers(shapes, within), samples, said.progress)
    return space, said.text, " ".join(said.warnings)


def apart(space, first, second):
    return float(np.linalg.norm(np.subtract(*space(np.array([first, second], dtype=float)))))


@pytest.mark.parametrize(
    "wall", [WALL, WALL.buffer(0.01, cap_style=2), WALL.buffer(2, cap_style=2)]
)
def test_a_wall_of_any_thickness_parts_its_sides_by_the_way_around(wall):
    space = laid(wall)[0]
    heights = np.array([5, 25, 45, 60, 67])
    across = np.array([apart(space, (47.5, y), (52.5, y)) for y in heights])
    around = 2 * np.hypot(70 - heights, 2.5)
    assert np.all(across > 0.9 * around)
    assert np.all(np.diff(across) < 0)
    assert apart(space, (47.5, 95), (52.5, 95)) < 2.5 * 5


def test_beside_a_wall_the_side_is_exact():
    space = laid(LineString([(0, -10), (100, 110), (300, 350)]))[0]
    along = np.linspace(5, 95, 200)[:, None] * [1, 1.2] - [0, 10]
    left, right, far_left = (space(along + [step, 0]) for step in (-0.005, 0.005, -0.5))
    assert np.linalg.norm(left - far_left, axis=1).max() < 2
    assert np.linalg.norm(left - right, axis=1).min() > 9


def test_a_channel_of_a_ten_thousandth_of_the_map_stays_open():
    basins = [box(0, 0, 45, 100), box(55, 0, 100, 100)]
    places = PLACES[np.abs(PLACES[:, 0] - 50) > 5]
    joined = laid(within=unary_union([*basins, box(40, 50, 60, 50.01)]), places=places)[0]
    parted, notes, _ = laid(within=basins, places=places)
    assert apart(joined, (44, 50), (56, 50)) < 300 < 9000 < apart(parted, (44, 50), (56, 50))
    assert "2 parts that no path joins" in notes


def test_an_island_parts_its_two_sides_and_little_else():
    space, _, warnings = laid(box(20, 48, 80, 52))
    assert apart(space, (50, 47), (50, 53)) > 0.8 * (4 + 2 * np.hypot(30, 1))
    assert apart(space, (5, 47), (5, 53)) < 1.3 * 6
    assert not warnings


@pytest.mark.parametrize("far", [300, 2000, 5e6])
def test_a_wall_on_a_crowded_site_keeps_its_effect_among_distant_wells(far):
    distant = far * np.array([[1, 1], [-1, 1], [1, -1]])
    space = laid(LineString([(50, 30), (50, 70)]), places=np.vstack([PLACES, distant]))[0]
    assert apart(space, (49.5, 50), (50.5, 50)) > 0.75 * 40


def test_each_of_many_short_walls_parts_its_sides():
    middles = data.lattice(11, 6, 94)
    space = laid([LineString([(x, y - 1.5), (x, y + 1.5)]) for x, y in middles])[0]
    across = np.linalg.norm(space(middles + [0.05, 0]) - space(middles - [0.05, 0]), axis=1)
    assert across.min() > 0.4 * 3
    assert np.median(across) > 0.6 * 3


def test_each_of_many_arms_is_parted_from_every_other():
    comb = unary_union([box(0, 0, 100, 6), *(box(5 * n, 0, 5 * n + 4, 100) for n in range(20))])
    ends = np.column_stack([5 * np.arange(20) + 2, np.full(20, 95)])
    lifted = laid(within=comb, places=np.vstack([ends, ends - [0, 92]]))[0](ends)
    assert (cdist(lifted, lifted) + 999 * np.eye(20)).min() > 60


@pytest.mark.parametrize(
    "barriers",
    [
        {"within": Point(50, 50).buffer(80)},
        {"shapes": LineString([(101, -50), (101, 150)])},
        {"shapes": box(-30, 20, 0, 80)},
    ],
)
def test_barriers_between_no_points_leave_their_distances_alone(barriers):
    space, notes, _ = laid(**barriers)
    assert not space(np.random.default_rng(0).uniform(2, 99, (500, 2)))[:, 2:].any()
    assert "No barrier lies between two points" in notes


def test_ground_behind_a_wall_without_samples_is_far_from_them():
    space = laid(LineString([(101, -50), (101, 150)]))[0]
    assert apart(space, (99, 50), (103, 50)) > 100


@pytest.mark.parametrize(
    ("gap", "is_closed", "words"), [(0.02, True, "extended to meet"), (0.5, False, "paths lead")]
)
def test_a_wall_that_stops_just_short_of_the_shore_is_named(gap, is_closed, words):
    space, notes, warnings = laid(LineString([(50, -9), (50, 100 - gap)]), box(0, 0, 100, 100))
    assert (apart(space, (49, 50), (51, 50)) > 9000) == is_closed
    assert words in (notes if is_closed else warnings)


def test_an_enclosure_that_is_drawn_almost_shut_is_shut():
    ring = LineString([(30, 30), (70, 30), (70, 70), (30, 70), (30, 30.01)])
    assert apart(laid(ring)[0], (31, 31), (29, 29)) > 9000


def test_samples_ashore_or_on_a_line_are_counted():
    places = np.vstack([PLACES, [[101, 50], [110, 50], [50, 20]]])
    warnings = laid(WALL, box(0, 0, 100, 100), places)[2]
    assert "count as on the nearest edge: (101, 50)" in warnings
    assert "left out: (110, 50)" in warnings
    assert "between two shores, and were left out: (50, 20)" in warnings


def test_a_sample_inside_a_thin_wall_is_given_to_a_side_only_if_that_is_clearly_nearer():
    places = np.vstack([PLACES, [[49.55, 20], [50, 30], [50.1, 40]]])
    warnings = laid(WALL.buffer(0.5, cap_style=2), places=places)[2]
    assert "between two shores, and were left out: (50, 30), (50.1, 40)" in warnings
    assert "nearest edge: (49.55, 20)" in warnings


def test_the_jump_along_a_wall_with_two_ends_is_the_ellipse_of_a_uniform_flow():
    space, heights = laid(LineString([(50, 20), (50, 80)]))[0], np.array([23, 30, 40, 50, 65])
    across = [apart(space, (49.99, y), (50.01, y)) for y in heights]
    assert across == pytest.approx(2 * np.sqrt(30**2 - (heights - 50) ** 2), rel=0.12)


def test_a_lake_among_a_countrys_points_is_meshed_at_its_own_scale():
    others = np.random.default_rng(0).uniform(-1e5, 1e5, (50, 2))
    space, _, warnings = laid(WALL, box(0, 0, 100, 100), np.vstack([PLACES, others]))
    assert space.size == pytest.approx(98)
    assert "50 points lie over" in warnings


def test_samples_that_are_nearly_all_on_the_bank_are_kept():
    turn = np.linspace(0, 6, 30)
    bank = np.vstack([50.5 * np.column_stack([np.cos(turn), np.sin(turn)]), [[0, 0], [3, 0]]])
    warnings = laid(within=Point(0, 0).buffer(50), places=bank)[2]
    assert "30 points lie up to" in warnings
    assert "left out:" not in warnings


def test_a_fine_shore_is_simplified_without_opening_or_closing_anything():
    y = np.linspace(-20, 100, 30_000)
    x = 50 + 5 * np.sin(y / 7) + 0.004 * np.sin(300 * y)
    spit = Polygon(np.vstack([np.column_stack([x, y]), np.column_stack([x + 0.02, y])[::-1]]))
    beside = np.column_stack([x[9000:20_000:1000] - 0.01, y[9000:20_000:1000]])
    space, notes, _ = laid(spit, box(0, -10, 100, 100.05), np.vstack([PLACES, beside]))
    assert "simplified by up to" in notes
    assert not space.codes.any()
    assert np.linalg.norm(space(beside) - space(beside - [1, 0]), axis=1).max() < 4
    assert np.linalg.norm(space(beside) - space(beside + [1, 0]), axis=1).min() > 60


def test_a_shore_too_fine_to_resolve_is_refused(monkeypatch):
    monkeypatch.setattr(linework, "_USUAL_VERTICES", 100)
    monkeypatch.setattr(linework, "_MOST_VERTICES", 300)
    with pytest.raises(InputError, match=r"too fine to resolve.*Delete the small islands"):
        laid([box(x, y, x + 1, y + 1) for x, y in PLACES + 3])


def test_an_invalid_polygon_keeps_all_the_ground_that_it_covers():
    bow_tie = Polygon([(20, 40), (80, 60), (80, 40), (20, 60)])
    assert laid(bow_tie)[0].is_open(np.array([[25, 50], [75, 50], [50, 30.0]])).tolist() == [
        0,
        0,
        1,
    ]


@pytest.mark.parametrize("longitude", [5, 179.9])
def test_a_worldwide_sea_in_degrees_serves_points_in_a_local_projection(longitude):
    lon_lat = PLACES / 200 + [longitude - 0.25, 60]
    frame, land = Frame.for_points(lon_lat, "EPSG:4326"), box(-0.002, 50, 0.002, 60.4)
    sea = box(-180, -80, 180, 80).difference(
        Polygon(np.array(land.exterior.coords) + [longitude, 0])
    )
    space = BarrierSpace.of(
        Barriers(within=sea, crs="EPSG:4326"), frame.project(lon_lat), frame, SILENT
    )
    west, east, further = frame.project(
        np.array([[-0.01, 0], [0.01, 0], [0.05, 0]]) + [longitude, 60.1]
    )
    assert apart(space, west, east) > 60_000
    beyond_the_seam = frame.project(np.array([[longitude + 0.15, 60.1]]))[0]
    assert apart(space, further, beyond_the_seam) < 10_000


def test_barriers_in_another_crs_lie_in_the_same_place():
    origin, frame = np.array([5e5, 5e6]), Frame("EPSG:32631", "", 1.0)
    wall = np.array(WALL.coords) + origin
    spaces = (
        BarrierSpace.of(
            Barriers(LineString(reproject(wall, frame.crs, crs)), crs=crs),
            PLACES + origin,
            frame,
            SILENT,
        )
        for crs in ("EPSG:32631", "EPSG:4326", "EPSG:3857")
    )
    own, *others = (apart(each, origin + [49.9, 20], origin + [50.1, 20]) for each in spaces)
    assert others == pytest.approx([own, own], rel=0.05)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({}, "Give the barriers"),
        ({"shapes": Point(0, 0)}, "lines or polygons"),
        ({"shapes": [1, 2]}, "lines or polygons"),
        ({"within": WALL}, "not within lines"),
        ({"shapes": WALL, "strength": 2}, "between 0 and 1"),
        ({"shapes": box(-9, -9, 109, 109)}, "belongs in the mask"),
        ({"within": box(900, 900, 999, 999)}, "Check each layer's CRS"),
    ],
)
def test_unusable_barriers_are_refused_with_a_remedy(given, words):
    with pytest.raises(InputError, match=words):
        BarrierSpace.of(Barriers(**given), PLACES, Frame(), SILENT)


def random_barriers(random):
    """Walls that cross, touch and repeat each other, islands, and a ragged mask."""
    lines = [
        random.uniform(-20, 120, (random.integers(2, 5), 2)).round()
        for _ in range(random.integers(1, 7))
    ]
    lines += [lines[0] + random.normal(0, 10.0 ** random.integers(-6, 0), lines[0].shape)]
    islands = [Point(xy).buffer(random.uniform(1, 12), 3) for xy in random.uniform(0, 100, (3, 2))]
    turn = np.sort(random.uniform(0, 2 * np.pi, 40))
    mask = Polygon(
        50 + random.uniform(35, 90, (40, 1)) * np.column_stack([np.cos(turn), np.sin(turn)])
    )
    return Barriers([MultiLineString(lines), *islands], mask if random.random() < 0.5 else None)


@pytest.mark.parametrize("seed", range(25))
def test_every_covariance_matrix_is_positive_definite(seed):
    random = np.random.default_rng(seed)
    barriers, places = random_barriers(random), random.uniform(0, 100, (200, 2))
    space = BarrierSpace.of(barriers, places[:80], Frame(), SILENT)
    space = replace(space, strength=random.choice([1, 1, 0.25, 0.03]))
    for shape in ("exponential", "matern", "gaussian"):
        structure = Structure(shape, 1, 10 ** random.uniform(0.5, 2.7), random.uniform(0.3, 3))
        model = Variogram(
            1e-6, (structure,), Anisotropy(random.uniform(0, 180), random.uniform(0.2, 1))
        )
        assert np.linalg.eigvalsh(model.among(space(places))).min() > 0.9e-6


@pytest.mark.parametrize("seed", range(10))
def test_the_mesh_agrees_with_shapely_on_what_is_open_and_in_sight(seed):
    random = np.random.default_rng(seed)
    barriers, (start, step) = random_barriers(random), random.uniform(0, 100, (2, 300, 2))
    space, end = BarrierSpace.of(barriers, start, Frame(), SILENT), start + (step - 50) / 5
    ground, walls = barriers.open_ground((-300, -300, 400, 400), "", "")
    steps, walls = [LineString(pair) for pair in zip(start, end)], MultiLineString(walls)
    is_clear = np.array([ground.contains(e) and not walls.intersects(e) for e in steps])
    assert np.mean(space.is_open(start) != covers(ground, start)) < 0.005
    assert np.mean(space.are_joined(start, end) != is_clear) < 0.005


def test_the_warped_grid_opens_along_a_wall_and_stays_square_without_one():
    grid = WarpedGrid.of(laid(WALL)[0], PLACES)
    here, there = (
        np.vstack([e for e, own in zip(lines, grid.is_barrier) if own])
        for lines in (grid.ground, grid.warped)
    )
    assert np.ptp(here[:, 0]) < 0.01 < 40 < np.ptp(there[:, 0])
    assert not any(
        line[:, 0].min() < 49.9 < 50.1 < line[:, 0].max() and line[0, 1] < 69
        for line in grid.ground
    )
    plain = WarpedGrid.of(laid(within=box(-50, -50, 150, 150))[0], PLACES)
    assert np.allclose(np.vstack(plain.warped), np.vstack(plain.ground))
