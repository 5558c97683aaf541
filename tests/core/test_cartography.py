"""Scales, levels, areas, names and zones."""

import numpy as np
import pyproj
import pytest
from shapely.geometry import box

from warpkrige.core import InputError
from warpkrige.core.cartography.ground import GroundMeasure
from warpkrige.core.cartography.relative_errors import error_weights
from warpkrige.core.cartography.scales import ColourScale, lowest_positive, parse_levels
from warpkrige.core.cartography.smoothing import MARGIN, Lattice
from warpkrige.core.cartography.zones import suggested, zonings
from warpkrige.core.data.names import distinct_names

SHAPES = {
    "normal": lambda z: z,
    "lognormal": lambda z: np.exp(2.5 * z),
    "water level": lambda z: 4000 + z / 50,
    "skewed about zero": lambda z: np.exp(2 * z) - 3,
    "skewed to the left": lambda z: 100 - np.exp(1.5 * z),
    "tiny": lambda z: 1e-12 * np.exp(z),
}


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("shape", SHAPES)
def test_no_scale_crowds_the_map_or_understates_its_extremes(shape, seed):
    values = SHAPES[shape](np.random.default_rng(seed).normal(size=5000))
    scale = ColourScale.suiting(values, lowest_positive(values))
    assert 0.15 <= scale.position(np.median(values)) <= 0.85
    first, *_, last = (text.replace("\u202f", "") for text in scale.labels(scale.stops))
    assert last.startswith("≥") or float(last) >= values.max()
    assert first.startswith("≤") or float(first) <= values.min()
    levels = scale.levels()
    assert 2 <= len(levels) <= 9 and values.min() < levels[0] < levels[-1] < values.max()


def test_a_plume_gets_ratios_down_to_the_detection_limit_and_no_further():
    plume = np.concatenate([np.geomspace(1e-5, 0.3, 800), np.geomspace(1, 4000, 200)])
    scale = ColourScale.suiting(plume, 0.5)
    assert scale.kind == "logarithmic"
    assert scale.levels() == [1, 3, 10, 30, 100, 300, 1000, 3000]


def test_a_flat_map_has_no_levels():
    assert ColourScale.suiting(np.full(9, 7.0)).levels() == []


@pytest.mark.parametrize("text", ["1,2,3", "5,10", "1; two", ";", "1 2", "<5", "1;" * 3 + "inf"])
def test_unclear_levels_are_refused(text):
    with pytest.raises(InputError, match="'Levels'"):
        parse_levels(text, "Levels")


@pytest.mark.parametrize("seed", range(3))
def test_finer_cells_keep_every_value_and_add_no_extreme(seed):
    cells = np.exp(3 * np.random.default_rng(seed).normal(size=(7, 9)))
    values, edge = Lattice.of(cells, 4).values, 4 * (MARGIN + 1)
    np.testing.assert_allclose(values[edge:-edge:4, edge:-edge:4], cells)
    assert cells.min() * 0.999 <= np.nanmin(values) and np.nanmax(values) <= cells.max() * 1.001
    assert np.isnan(values[[0, -1]]).all() and np.isnan(values[:, [0, -1]]).all()


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "EPSG:32632", "EPSG:2263"])
def test_areas_are_square_metres_on_the_ground(crs):
    lon, lat = (-74, 40.7) if crs == "EPSG:2263" else (9, 60)
    forward, back = (
        pyproj.Transformer.from_crs(*pair, always_xy=True) for pair in ((4326, crs), (crs, 4326))
    )
    shape = box(*forward.transform(lon, lat), *forward.transform(lon + 0.02, lat + 0.01))
    true = pyproj.Geod(ellps="WGS84").polygon_area_perimeter(*back.transform(*shape.exterior.xy))[0]
    ground, (west, south, east, north) = GroundMeasure.of(shape.bounds, crs), shape.bounds
    assert ground.area(shape) == pytest.approx(abs(true), 1e-3)
    cells = (west, east - west, 0, north, 0, (south - north) / 5)
    assert ground.cell_areas(cells, (5, 1)).sum() == pytest.approx(abs(true), 1e-3)


@pytest.mark.parametrize("power", [0, 0.5, 1])
def test_weighted_errors_follow_the_sampling_and_not_the_level(power):
    generator = np.random.default_rng(0)
    estimates, remoteness = np.exp(generator.normal(3, 2, 4000)), generator.uniform(1, 3, 4000)
    errors = remoteness * estimates**power
    weighted = errors * np.interp(estimates, *error_weights(estimates, errors))
    assert np.corrcoef(weighted, remoteness)[0, 1] > 0.97


def test_names_from_data_are_safe_and_distinct_files(tmp_path):
    names = [
        "../up",
        "a/b",
        "a\\b",
        "A:B",
        "con",
        "",
        "..",
        "砷" * 300,
        "é",
        "e\u0301",
        "x\n.",
        "-",
    ]
    safe = distinct_names(names)
    for name in safe:
        (tmp_path / f"{name}-exceedance.gpkg.warpkrige.npz").touch(exist_ok=False)
    assert len({each.name.casefold() for each in tmp_path.iterdir()}) == len(names)
    assert "con" not in safe


@pytest.mark.parametrize(("count", "variables"), [(2, 1), (3, 2), (4, 3), (6, 2)])
def test_planted_zones_and_their_number_are_found_in_any_units(count, variables):
    generator = np.random.default_rng(count)
    planted = generator.integers(count, size=1500)
    centres = np.array(
        [np.arange(count), *(generator.permutation(count) for _ in range(variables - 1))]
    )
    values = centres.T[planted] + 0.12 * generator.normal(size=(1500, variables))
    values = values * 1000.0 ** np.arange(variables) + 50
    found = suggested(zonings(values))
    assert found.count == count and np.mean(found.labels(values) == planted) > 0.99


def test_the_centres_are_the_means_under_bezdeks_memberships():
    values = np.random.default_rng(0).normal(size=(400, 2))
    (found,) = zonings(values, 3, 2.0, compares=False)
    scores = (values - values.mean(axis=0)) / values.std(axis=0)
    apart = np.linalg.norm(scores[:, None] - found.centres, axis=2)
    shares = 1 / np.sum((apart[:, :, None] / apart[:, None, :]) ** 2, axis=2)
    np.testing.assert_allclose(
        shares.T**2 @ scores / np.sum(shares**2, axis=0)[:, None], found.centres, atol=1e-3
    )
    assert found.fpi == pytest.approx(1 - (3 * np.mean(np.sum(shares**2, axis=1)) - 1) / 2)
