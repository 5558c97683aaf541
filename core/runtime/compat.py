"""Differences between the supported versions of the scientific libraries."""

from __future__ import annotations

from typing import Any

import shapely
from scipy import integrate

from .arrays import Array

# SciPy 1.6 gave it this name.
cumulative_trapezoid = getattr(integrate, "cumulative_trapezoid", None) or integrate.cumtrapz


def covers(polygon: Any, xy: Array) -> Array:
    """Which points lie in a Shapely polygon or on its edge."""
    if hasattr(shapely, "intersects_xy"):
        return shapely.intersects_xy(polygon, xy[:, 0], xy[:, 1])
    from shapely import vectorized

    x, y = xy[:, 0].copy(), xy[:, 1].copy()
    inside = vectorized.contains(polygon, x, y)
    inside[~inside] = vectorized.touches(polygon, x[~inside], y[~inside])
    return inside
