"""Named polygons, and which of them holds each point."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from shapely import wkb

from ..runtime.arrays import Array
from ..runtime.compat import covers
from .frame import Frame, is_geographic, reproject, wrap_longitudes

OUTSIDE = -1


@dataclass(frozen=True)
class Regions:
    """Regions are named polygons that divide a map, as `SubregionKriging` needs.

    Parameters
    ----------
    names : tuple of str
        The name of each region.
    polygons : tuple of bytes
        The polygon of each region as WKB, because threads cannot share Shapely's objects.
    crs : str
        The polygons' CRS. If it is empty, they are taken to be in the layer's.
    frame : Frame
        The frame of the points that will be looked up.

    Examples
    --------
    >>> from shapely.geometry import box
    >>> regions = Regions(("west", "east"), (box(0, 0, 5, 9).wkb, box(5, 0, 9, 9).wkb))
    >>> regions.labels(np.array([[1.0, 1], [7, 1], [20, 1]])).tolist()
    [0, 1, -1]
    """

    names: tuple[str, ...]
    polygons: tuple[bytes, ...]
    crs: str = ""
    frame: Frame = Frame()

    def labels(self, coords: Array) -> Array:
        """Find the region of each point.

        Parameters
        ----------
        coords : array (n, 2) or (n, 3)
            The points, in the frame's working coordinates.

        Returns
        -------
        array (n,)
            The index of the first polygon that holds each point, or -1 (`OUTSIDE`) if none does.
        """
        xy = reproject(self.frame.unproject(coords), self.frame.crs, self.crs)
        labels = np.full(len(xy), OUTSIDE)
        for label, blob in enumerate(self.polygons):
            polygon = wkb.loads(blob)
            box = np.reshape(polygon.bounds, (2, 2))
            near = wrap_longitudes(xy, box[:, 0].mean()) if is_geographic(self.crs) else xy
            rows = np.flatnonzero(
                (labels == OUTSIDE) & ((near >= box[0]) & (near <= box[1])).all(1)
            )
            if len(rows):
                labels[rows[covers(polygon, near[rows])]] = label
        return labels
