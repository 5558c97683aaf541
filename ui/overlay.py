"""Temporary shapes on the map canvas."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY
from qgis.gui import QgsRubberBand, QgsVertexMarker
from qgis.PyQt.QtGui import QColor

from ..algorithms.host.compat import LINE_GEOMETRY, POINT_GEOMETRY, crs_text
from ..core.data.frame import Frame, is_geographic, reproject, wrap_longitudes
from ..core.data.samples import BELOW
from ..core.runtime.arrays import Array


class Overlay:
    """Shapes come in a frame's working coordinates.

    A white casing keeps them visible on any map.
    """

    def __init__(self, canvas: Any) -> None:
        self._canvas = canvas
        self.items: list[Any] = []

    def clear(self) -> None:
        for item in self.items:
            self._canvas.scene().removeItem(item)
        self.items = []

    def add_lines(self, frame: Frame, lines: Iterable[Array], colour: str, width: int = 2) -> None:
        paths = [points for line in lines if len(points := self._on_canvas(frame, line)) > 1]
        if paths:
            band = self._band(LINE_GEOMETRY, QgsGeometry.fromMultiPolylineXY(paths), colour)
            band.setSecondaryStrokeColor(QColor(255, 255, 255, 200))
            band.setWidth(width)

    def add_marker(
        self, frame: Frame, position: Array, pixels: int, colour: str, is_cross: bool = False
    ) -> None:
        for point in self._on_canvas(frame, position[None]):
            band = self._band(POINT_GEOMETRY, QgsGeometry.fromPointXY(point), colour)
            band.setIcon(
                QgsRubberBand.IconType.ICON_CROSS
                if is_cross
                else QgsRubberBand.IconType.ICON_CIRCLE
            )
            band.setIconSize(pixels)
            band.setWidth(2 if is_cross else 1)
            band.setSecondaryStrokeColor(QColor("white"))

    def add_limit(self, frame: Frame, position: Array, pixels: int, colour: str, side: int) -> None:
        """Add a hollow triangle that points to the side on which the true value lies."""
        icons = QgsVertexMarker.IconType
        icon = icons.ICON_INVERTED_TRIANGLE if side == BELOW else icons.ICON_TRIANGLE
        for point in self._on_canvas(frame, position[None]):
            for ink, width in (("white", 4), (colour, 2)):
                marker = QgsVertexMarker(self._canvas)
                marker.setCenter(point)
                marker.setIconType(icon)
                marker.setIconSize(pixels)
                marker.setColor(QColor(ink))
                marker.setPenWidth(width)
                self.items.append(marker)

    def _band(self, kind: Any, geometry: Any, colour: str) -> Any:
        band = QgsRubberBand(self._canvas, kind)
        band.setToGeometry(geometry, None)
        band.setColor(QColor(colour))
        self.items.append(band)
        return band

    def _on_canvas(self, frame: Frame, coords: Array) -> list[Any]:
        crs = crs_text(self._canvas.mapSettings().destinationCrs()) if frame.crs else ""
        xy = reproject(frame.unproject(coords), frame.crs, crs)
        if is_geographic(crs):
            xy = wrap_longitudes(xy, self._canvas.center().x())
        return [QgsPointXY(x, y) for x, y in xy[np.isfinite(xy).all(axis=1)].tolist()]
