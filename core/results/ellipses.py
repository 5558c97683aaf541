"""A range that differs with direction and place, as ellipses on a lattice."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ..data.grid import bounds_of
from ..runtime.arrays import Array

#: At (n, 2) places: the longest range, the shortest, and the azimuth of the longest.
LocalAxes = Callable[[Array], tuple[Array, Array, Array]]


@dataclass(frozen=True, eq=False)
class Ellipses:
    """Contours of equal correlation, all reduced by one `scale` so that they do not overlap.

    Where it is known, `has_no_sill` marks those whose range is extrapolated.
    """

    rings: Array
    major: Array
    minor: Array
    azimuth: Array
    scale: float
    has_no_sill: Array | None

    @classmethod
    def of(
        cls,
        local_axes: LocalAxes,
        points: Array,
        across: int = 9,
        only_near: bool = False,
        lacks_sill: Callable[[Array], Array] | None = None,
    ) -> Ellipses:
        """Lay `across` ellipses over the longer side of the points' box, or `only_near` points."""
        west, south, east, north = bounds_of(points)
        spacing = max(east - west, north - south) / across
        axes = []
        for low, high in ((west, east), (south, north)):
            count = max(1, round((high - low) / spacing))
            axes.append((low + high) / 2 + spacing * (np.arange(count) - (count - 1) / 2))
        centres = np.stack(np.meshgrid(*axes), axis=-1).reshape(-1, 2)
        if only_near:
            gaps = cKDTree(points, balanced_tree=False).query(centres)[0]
            centres = centres[gaps <= max(0.7 * spacing, gaps.min())]
        major, minor, azimuth = local_axes(centres)
        has_no_sill = lacks_sill(centres) if lacks_sill else None
        is_known = np.ones(len(centres), dtype=bool) if has_no_sill is None else ~has_no_sill
        # Extrapolated ranges would shrink the others to specks, so they do not set the scale.
        usual = np.quantile(major[is_known] if is_known.any() else major, 0.9)
        scale = 0.52 * spacing / float(usual)
        # Beside a fold the range runs away, and one ellipse would cover the map.
        drawn = np.minimum(scale, np.where(is_known, 1, 0.5) * spacing / major)[:, None, None]
        along = np.column_stack([np.sin(np.radians(azimuth)), np.cos(np.radians(azimuth))])
        angles = np.linspace(0, 2 * np.pi, 49)[:, None]
        offsets = (
            np.cos(angles) * (major[:, None] * along)[:, None]
            + np.sin(angles) * (minor[:, None] * along[:, ::-1] * [1, -1])[:, None]
        )
        return cls(centres[:, None] + drawn * offsets, major, minor, azimuth, scale, has_no_sill)
