"""Areas on the ground, whatever the map's CRS."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from shapely.geometry import Polygon

from ..data.frame import LON_LAT, Frame, is_geographic, reproject
from ..data.grid import Bounds
from ..data.rings import parts_of, rings_of
from ..runtime.arrays import Array
from ..runtime.text import figure, tr


@dataclass(frozen=True)
class GroundMeasure:
    """It gives areas in square metres, or in square map units where there is no CRS.

    A CRS that measures distances well is used as it is. Any other is left for `equal_area`.
    """

    crs: str = ""
    equal_area: str = ""
    metres_per_unit: float = 0.0

    @classmethod
    def of(cls, bounds: Bounds, crs: str) -> GroundMeasure:
        """Return the measure for a map with these bounds."""
        corners = np.reshape(bounds, (2, 2))
        centre = corners.mean(axis=0, keepdims=True)
        if is_geographic(crs):
            return cls(crs, f"+proj=cea +lon_0={centre[0, 0]:.6f} +over +ellps=WGS84", 1.0)
        frame = Frame.for_points(np.vstack([centre, (corners + centre) / 2]), crs)
        if not frame.working_crs:
            return cls(crs, "", frame.metres_per_unit)
        lon, lat = reproject(centre, crs, LON_LAT)[0]
        return cls(crs, f"+proj=laea +lon_0={lon:.6f} +lat_0={lat:.6f} +ellps=WGS84", 1.0)

    def area(self, shape: Any) -> float:
        """Return the area of a Shapely geometry."""
        if not self.equal_area:
            return float(shape.area) * (self.metres_per_unit or 1.0) ** 2
        rings = [(n, ring) for part in parts_of(shape) for n, ring in enumerate(rings_of(part))]
        if not rings:
            return 0.0
        # One call for all the rings, since each call of PROJ costs more than a small ring.
        xy = reproject(np.vstack([ring for _, ring in rings]), self.crs, self.equal_area)
        moved = np.split(xy, np.cumsum([len(ring) for _, ring in rings[:-1]], dtype=np.int64))
        return sum((-1 if n else 1) * Polygon(own).area for (n, _), own in zip(rings, moved))

    def cell_areas(self, geotransform: tuple[float, ...], shape: tuple[int, int]) -> Array:
        """Return the area of a cell in each row of a raster, as (rows, 1)."""
        steps = np.reshape(geotransform, (2, 3))
        rows = np.arange(shape[0], dtype=float)

        def corner(across: int, down: int) -> Array:
            places = np.column_stack([rows * 0 + 1, rows * 0 + shape[1] // 2 + across, rows + down])
            if self.equal_area:
                return reproject(places @ steps.T, self.crs, self.equal_area)
            return places @ steps.T * (self.metres_per_unit or 1.0)

        (a, b), (c, d) = (corner(1, 1) - corner(0, 0)).T, (corner(1, 0) - corner(0, 1)).T
        return np.nan_to_num(np.abs(a * d - b * c) / 2, posinf=0)[:, None]

    def text(self, area: float, whole: float | None = None) -> str:
        """Write an area in the unit that suits the `whole` map.

        >>> GroundMeasure("EPSG:28992", "", 1.0).text(12_345, 90_000)
        '1.23 ha'
        """
        whole = area if whole is None else whole
        if not self.metres_per_unit:
            return tr("{area} square map units").format(area=figure(area, 3))
        size, unit = (1e6, "km²") if whole >= 1e7 else (1e4, "ha") if whole >= 5e4 else (1, "m²")
        return f"{figure(area / size, 3)} {unit}"
