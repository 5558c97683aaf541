"""A layer of barriers, or a mask, as the core's shapes."""

from __future__ import annotations

from typing import Any

import numpy as np
from shapely.geometry import Polygon

from ...core.barriers.shapes import Shapes
from ...core.runtime.arrays import Array
from ...core.runtime.errors import InputError
from ...core.runtime.parallel import interruptible
from ...core.runtime.progress import Progress
from ...core.runtime.text import tr
from ..host.compat import crs_text
from .polygons import coordinates, flattened, valid_form, vertices


def read_shapes(source: Any, progress: Progress) -> Shapes:
    """Read lines and polygons. Invalid polygons are repaired, and empty features skipped."""
    lines, polygons, mended, skipped = list[Array](), list[Any](), 0, 0
    for feature in source.features():
        progress.check()
        geometry, before = flattened(feature.geometry()), len(lines) + len(polygons)
        parts = (vertices(each) for each in geometry.constParts() if each.dimension() == 1)
        lines += [each for each in parts if len(each) > 1 and np.ptp(each, axis=0).any()]
        if coordinates(geometry):
            valid = valid_form(geometry, progress)
            polygons += [Polygon(shell, holes) for shell, *holes in coordinates(valid, progress)]
            mended += valid is not geometry
        skipped += len(lines) + len(polygons) == before
    if not (lines or polygons):
        text = tr("'{layer}' has no line or polygon. Check its selection and filter.")
        raise InputError(text.format(layer=source.name))
    if mended or skipped:
        text = tr(
            "In '{layer}', {repaired} invalid polygons were repaired and {skipped} empty ones "
            "skipped."
        )
        progress.warn(text.format(layer=source.name, repaired=mended, skipped=skipped))
    shapes = interruptible(lambda: Shapes.joined(lines, polygons, crs_text(source.crs)), progress)
    if len(polygons) > 1 and shapes.polygon_count < len(polygons):
        text = tr(
            "In '{layer}', polygons that touch or overlap count as one. An edge between them is a "
            "barrier only if it is given as a line."
        )
        progress.info(text.format(layer=source.name))
    return shapes
