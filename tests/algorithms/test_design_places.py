"""Designs in scattered fields, and with a minimum spacing."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from scipy.spatial.distance import cdist, pdist
from shapely.geometry import Point
from support import data
from support.layers import (
    GIVEN,
    ORIGIN,
    TEMPORARY,
    UTM,
    Log,
    boxes,
    column,
    field_layer,
    layer,
    points,
    run,
    vertices,
)

from warpkrige.algorithms.workflows import design_area
from warpkrige.core.data.frame import reproject
from warpkrige.core.design.spacing import Conflicts

CORNERS = np.array([(0, 0), (30_000, 5000), (12_000, 41_000), (50_000, 50_000.0)])
FIELD = (0, 0, 100, 100)
KINDS = {"even": {}, "model": GIVEN}


@pytest.fixture
def few_nodes(monkeypatch):
    """The work of a design from a model grows with the cube of the nodes."""
    monkeypatch.setattr(design_area, "_NODES", 800)
    monkeypatch.setattr(design_area, "_FEWEST_NODES", 200)


def design(log=None, **settings):
    return vertices(run("samplingdesign", log, **settings, OUTPUT=TEMPORARY)["OUTPUT"])


def counts_in(fields, places):
    inside = (places >= fields[:, None, :2]) & (places <= fields[:, None, 2:])
    return inside.all(axis=2).sum(axis=1)


@pytest.mark.parametrize(
    ("crs", "origin", "metre", "side"),
    [(UTM, ORIGIN, 1, 200), (UTM, ORIGIN, 1, 5), ("EPSG:4326", np.array([10, 50]), 1e-5, 200)],
)
def test_small_fields_far_apart_share_a_first_design(crs, origin, metre, side):
    fields = metre * np.hstack([CORNERS, CORNERS + side])
    places = design(MASK=boxes(*fields, crs=crs, origin=origin), COUNT=16) - origin
    counts = counts_in(fields, places)
    assert counts.sum() == 16 and counts.min() >= 3
    assert pdist(places).min() > 0.25 * side * metre


@pytest.mark.parametrize("kind", KINDS)
def test_new_samples_go_to_the_scattered_fields_that_have_none(kind, few_nodes):
    fields = np.hstack([CORNERS, CORNERS + 30])
    existing = points(ORIGIN + np.vstack([CORNERS[n] + data.lattice(4, 3, 27) for n in (0, 3)]))
    places = design(INPUT=existing, MASK=boxes(*fields), COUNT=8, **KINDS[kind]) - ORIGIN
    counts = counts_in(fields, places)
    assert counts[[0, 3]].tolist() == [0, 0]
    assert counts.sum() == 8 and counts[1:3].min() >= 3


def test_a_small_field_far_from_a_large_one_is_not_missed():
    fields = np.array([(0, 0, 8000, 8000), (50_010, 50_010, 50_090, 50_090)])
    assert counts_in(fields, design(MASK=boxes(*fields), COUNT=60) - ORIGIN).tolist() == [59, 1]


def test_places_lie_inside_a_thin_bent_mask_and_within_the_extent():
    centre = Point(*ORIGIN)
    ring = centre.buffer(5000).difference(centre.buffer(4999))
    extent = f"500000,506000,4994000,5006000 [{UTM}]"
    places = design(MASK=layer("Polygon", [ring.wkt]), EXTENT=extent, COUNT=12)
    assert all(ring.contains(Point(*place)) for place in places)
    assert places[:, 0].min() >= ORIGIN[0] and pdist(places).min() > 900


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("has_candidates", [False, True])
def test_the_spacing_holds_among_new_and_existing_samples(kind, has_candidates, few_nodes):
    existing, log = ORIGIN + data.field(12).coords, Log()
    settings = {"INPUT": points(existing), "MASK": boxes(FIELD), "COUNT": 12, **KINDS[kind]}
    if has_candidates:
        settings["CANDIDATES"] = points(ORIGIN + data.lattice(21, 0, 100))

    def least_gap(places):
        return min(pdist(places).min(), cdist(places, existing).min())

    places = design(log, **settings, MIN_SPACING=19)
    assert len(places) == 12 and not log.warnings
    assert least_gap(design(**settings)) < 19 <= least_gap(places)


@pytest.mark.parametrize("spacing", [0.009, 1000])
def test_on_lon_lat_the_spacing_is_on_the_ground(spacing):
    mask = boxes((0, 0, 0.06, 0.03), crs="EPSG:4326", origin=[3, 60])
    places = design(MASK=mask, COUNT=14, MIN_SPACING=spacing)
    assert len(places) == 14
    assert 999 < pdist(reproject(places, "EPSG:4326", UTM)).min() < 1100


def test_a_tight_spacing_is_met_by_packing():
    places = design(MASK=boxes(FIELD), COUNT=9, MIN_SPACING=45)
    assert len(places) == 9 and pdist(places).min() >= 45


@pytest.mark.parametrize("kind", KINDS)
def test_a_warning_says_how_many_fit(kind, few_nodes):
    log, candidates = Log(), points(ORIGIN + data.lattice(11, 0, 100))
    settings = {"INPUT": points([ORIGIN, ORIGIN + 100]), "CANDIDATES": candidates, **KINDS[kind]}
    found = run("samplingdesign", log, **settings, COUNT=5, MIN_SPACING=95, OUTPUT=TEMPORARY)
    assert column(found["OUTPUT"], "rank").tolist() == [1, 2]
    assert "Only 2 of the 5 samples fit" in log.warnings[-1]


def test_a_spacing_that_leaves_no_room_is_refused():
    with pytest.raises(QgsProcessingException, match=r"No new sample fits.*within 60 m"):
        design(INPUT=field_layer(), MASK=boxes(FIELD), MIN_SPACING=60)


@pytest.mark.parametrize("seed", range(8))
def test_choices_keep_their_distance_and_stop_only_when_nothing_is_free(seed):
    random = np.random.default_rng(seed)
    coords, merit, spacing = random.random((200, 2)), random.random(200), random.uniform(0.1, 0.5)
    chosen = Conflicts.among(coords, spacing).choose(
        lambda _, free: int(np.argmax(merit * free)), 30
    )
    assert pdist(coords[chosen]).min() >= spacing
    assert len(chosen) == 30 or cdist(coords, coords[chosen]).min(axis=1).max() < spacing
