"""Which polygons touch."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsSpatialIndex

from ...core.autocorrelation.links import Links, from_pairs
from ...core.runtime.progress import Progress

# Of a polygon's usual width. Shared borders are rarely equal to the last digit.
_TOLERANCE = 1e-6


def touching(geometries: list[Any], needs_edge: bool, progress: Progress) -> Links:
    """Rook's neighbours with `needs_edge`, and else queen's. Overlapping polygons touch."""
    boxes, index = [each.boundingBox() for each in geometries], QgsSpatialIndex()
    slack = _TOLERANCE * float(np.median([max(box.width(), box.height()) for box in boxes]))
    for row, box in enumerate(boxes):
        index.addFeature(row, box)
    pairs = []
    for row, geometry in enumerate(progress.each(geometries)):
        near = [other for other in index.intersects(boxes[row].buffered(slack)) if other > row]
        if not near:
            continue
        grown = (geometry if geometry.isGeosValid() else geometry.makeValid()).buffer(slack, 1)
        engine = QgsGeometry.createGeometryEngine(grown.constGet())
        engine.prepareGeometry()
        for other in near:
            is_linked = engine.intersects(geometries[other].constGet())
            if is_linked and needs_edge:
                is_linked = grown.intersection(geometries[other].makeValid()).length() > 100 * slack
            if is_linked:
                pairs.append((row, other))
    return from_pairs(np.array(pairs, dtype=int).reshape(-1, 2), len(geometries))
