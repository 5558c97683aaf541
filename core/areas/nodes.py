"""A polygon as weighted points: the centroid and the area of its part in each cell of a lattice."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..data.frame import GEOCENTRIC, is_geographic
from ..data.samples import Sites
from ..runtime.arrays import Array
from ..runtime.proj import crs_facts, transform

# Planar areas serve while they are this near to those on the ground, as UTM's are.
_PLANAR_TOLERANCE = 0.005


@dataclass(frozen=True, eq=False)
class Area:
    """`weights` sum to 1 over the `sites`, which are `spacing` apart. `size` is its area.

    A thin or scattered polygon does not fill the cells of its lattice. It has `arms` (n, 2, d),
    which give the shape of each site's piece, as in `Pieces`.
    """

    sites: Sites
    weights: Array
    spacing: float
    size: float
    arms: Array | None = None
    #: The sites in the polygon's own CRS, where covariates that change are read.
    xy: Array | None = None


def square_metres(xy: Array, crs: str) -> Array:
    """The area on the ground of a unit square at each place; 1 without a CRS."""
    facts = crs_facts(crs) if crs else None
    if not (facts and (facts.is_geographic or facts.is_projected)):
        return np.ones(len(xy))
    planar = facts.metres_per_unit**2
    step = 1e-4 if is_geographic(crs) else 10 / facts.metres_per_unit

    def on_the_ground(places: Array) -> Array:
        west, east, south, north = (
            transform(np.column_stack([places + shift, np.zeros(len(places))]), crs, GEOCENTRIC)
            for shift in np.array([[-1, 0], [1, 0], [0, -1], [0, 1]]) * step / 2
        )
        with np.errstate(invalid="ignore"):
            return np.linalg.norm(np.cross(east - west, north - south), axis=1) / step**2

    if facts.is_projected:
        errors = np.abs(on_the_ground(xy[:: len(xy) // 200 + 1]) / planar - 1)
        if not errors.max() > _PLANAR_TOLERANCE:
            return np.full(len(xy), planar)
    return on_the_ground(xy)
