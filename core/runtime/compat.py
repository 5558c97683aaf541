"""Differences between the supported versions of the scientific libraries."""

from __future__ import annotations

from typing import Any

import shapely
from scipy import integrate
from shapely.geometry import Point
from shapely.prepared import prep

from .arrays import Array

# SciPy 1.6 gave it this name.
cumulative_trapezoid = getattr(integrate, "cumulative_trapezoid", None) or integrate.cumtrapz


def covers(polygon: Any, xy: Array) -> Array:
    """Return a mask of the points that lie in a Shapely polygon or on its edge."""
    if hasattr(shapely, "intersects_xy"):
        shapely.prepare(polygon)
        return shapely.intersects_xy(polygon, xy[:, 0], xy[:, 1])
    from shapely import vectorized

    prepared = prep(polygon)
    inside = vectorized.contains(prepared, xy[:, 0].copy(), xy[:, 1].copy())
    # `vectorized.touches` has no index, and would go through every vertex for every point.
    inside[~inside] = [prepared.intersects(Point(*each)) for each in xy[~inside].tolist()]
    return inside
