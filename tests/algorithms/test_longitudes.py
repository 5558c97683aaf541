"""One side counts longitudes from 0 to 360, and the other from -180 to 180."""

from itertools import product

import numpy as np
import pytest
from support import data
from support.layers import Raster, boxes, points, run, write_raster

LON_LAT = "EPSG:4326"


def mapped(folder, west, points_turn, others_turn, algorithm="kriging", **wanted):
    samples = data.field(60)
    xy = samples.coords / 10 + [west, 40]
    xy[:, 0] = xy[:, 0] % 360 if points_turn else xy[:, 0]
    shift = 360 * others_turn
    start = 0 if others_turn else -180
    heights = np.tile(np.sin(np.radians(40 * (np.arange(360) + start))), (20, 1))
    edges = west + shift + 1, 41, west + shift + 9, 49
    given = {
        "MASK": boxes(edges, crs=LON_LAT, origin=[0, 0]),
        "REGIONS": boxes(edges, crs=LON_LAT, origin=[0, 0]),
        "EXTENT": "{0},{2},{1},{3} [EPSG:4326]".format(*edges),
        "COVARIATES": [write_raster(folder / "h.tif", heights, (start, 55), 1, LON_LAT)],
    }
    path = folder / f"{points_turn}{others_turn}.tif"
    layer = points(xy, LON_LAT, z=samples.values)
    settings = {name: given[name] for name in wanted}
    run(algorithm, INPUT=layer, FIELD="z", CELL_SIZE=0.5, **settings, OUTPUT=path)
    values = Raster(path).values
    return values[np.isfinite(values)]


@pytest.mark.parametrize("west", [-100, -5])
@pytest.mark.parametrize(
    "wanted",
    [
        {"MASK": 1, "COVARIATES": 1},
        {"EXTENT": 1},
        {"EXTENT": 1, "MASK": 1},
        {"REGIONS": 1, "EXTENT": 1, "algorithm": "subregionkriging"},
    ],
    ids=" ".join,
)
def test_the_map_is_the_same(west, wanted, tmp_path):
    plain, *others = (
        mapped(tmp_path, west, *turns, **wanted) for turns in product((0, 1), repeat=2)
    )
    assert len(plain) == 256
    for found in others:
        np.testing.assert_allclose(found, plain, 1e-3)
