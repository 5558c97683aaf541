"""Which polygons touch, also where their borders do not quite meet."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache, partial
from typing import Any, Callable

import numpy as np
from qgis.core import QgsFeatureRequest, QgsGeometry, QgsSpatialIndex

from ...core.autocorrelation.links import Links
from ...core.data.frame import METRES_PER_DEGREE, Frame, is_geographic
from ...core.runtime.arrays import Array, chunks
from ...core.runtime.parallel import interruptible
from ...core.runtime.progress import Progress
from ...core.runtime.proj import crs_facts
from ...core.runtime.text import tr
from .features import PointColumns
from .polygons import flattened, repaired

# As a share of a polygon's usual extent. Even exact borders are rarely equal to the last digit.
_ROUNDING = 1e-6
# A contact at a corner is a few roundings long, and more where the corner is sharp.
_SHORTEST_EXACT_EDGE = 50
# Digitising and rounded coordinates leave narrower slivers. No path or ditch is this narrow.
_SLIVER_METRES = 0.05
# As shares of a polygon's usual width: the widest sliver, and the widest gap that gets a warning.
_WIDEST_SLIVER, _WIDEST_SUSPECT = 0.01, 0.03
_ITEMS_AT_ONCE = 256


def touching(points: PointColumns, rows: Array, needs_edge: bool, progress: Progress) -> Links:
    """Link the polygons of these rows: as a rook with `needs_edge`, and otherwise as a queen.

    Overlapping polygons touch. The log counts the pairs that slivers decided, and the near misses.
    """
    stages, metres = progress.split(1, 1, 2, 4), _metres_per_unit(points.crs)
    wanted = dict.fromkeys(points.features[rows].tolist())
    for position, feature in enumerate(
        points.source.features(QgsFeatureRequest().setNoAttributes())
    ):
        stages[0].update(min(position / max(points.source.count, 1), 1))
        if position in wanted:
            wanted[position] = feature.geometry()
    geometries = [wanted[position] for position in points.features[rows].tolist()]
    borders = _Borders(list(_each(_valid, geometries, stages[1])), metres, progress)
    for _ in _each(borders.measure_gaps, range(len(rows)), stages[2]):
        pass
    pairs = [(a, b) for a, gaps in enumerate(borders.gaps) for b in gaps if a < b]
    verdicts = _each(lambda pair: borders.verdict(pair[0], pair[1], needs_edge), pairs, stages[3])
    is_linked, is_mended, is_suspect = np.array(list(verdicts), dtype=bool).reshape(-1, 3).T
    text = Frame(metres_per_unit=1 if points.crs else 0).length_text
    if is_mended.any():
        progress.info(
            tr(
                "Borders do not meet exactly, so gaps and overlaps of up to {length} were ignored. "
                "That decided whether {count} pairs of polygons are neighbours."
            ).format(length=text(borders.sliver * metres), count=np.count_nonzero(is_mended))
        )
    if is_suspect.any():
        progress.warn(
            tr(
                "{count} pairs of polygons are not neighbours, because a gap of less than {length} "
                "runs between them. If such gaps are errors, close them with 'Snap geometries to "
                "layer', or choose the nearest as neighbours."
            ).format(count=np.count_nonzero(is_suspect), length=text(borders.suspect * metres))
        )
    return Links.from_pairs(np.array(pairs, dtype=np.int64).reshape(-1, 2)[is_linked], len(rows))


def _each(work: Callable[[Any], Any], items: Sequence[Any], progress: Progress) -> Iterator[Any]:
    """`map` on another thread, because one detailed polygon can keep GEOS busy for long."""
    for part in progress.each(chunks(len(items), _ITEMS_AT_ONCE)):
        results = map(work, items[part])
        yield from interruptible(partial(list, results), progress)


def _valid(geometry: Any) -> Any:
    flat = flattened(geometry)
    return flat if flat.isGeosValid() else repaired(flat)


def _metres_per_unit(crs: str) -> float:
    """Return the length of the CRS's unit. Without a CRS, the map's unit counts as a metre."""
    if is_geographic(crs):
        return METRES_PER_DEGREE
    return (crs_facts(crs).metres_per_unit if crs else 0) or 1.0


class _Borders:
    """Measures the contacts between valid polygons, in the layer's own units.

    Polygons whose borders are exact are taken at their word, however short an edge or narrow a gap.
    Only at a polygon with slivers along its borders is a narrow gap read as a contact, and a very
    short contact as a corner.
    """

    def __init__(self, polygons: list[Any], metres_per_unit: float, progress: Progress) -> None:
        self._polygons, self._index, sizes = polygons, QgsSpatialIndex(), []
        for row, polygon in enumerate(polygons):
            progress.check()
            if not polygon.isEmpty():
                box = polygon.boundingBox()
                self._index.addFeature(row, box)
                shape = polygon.constGet()
                sizes.append((max(box.width(), box.height()), 2 * shape.area() / shape.perimeter()))
        extent, width = np.median(sizes, axis=0).tolist() if sizes else (0.0, 0.0)
        self._rounding = _ROUNDING * extent
        widest = min(_SLIVER_METRES / metres_per_unit, _WIDEST_SLIVER * width)
        self.sliver = max(self._rounding, widest)
        self.suspect = max(self.sliver, _WIDEST_SUSPECT * width)
        #: For each polygon, the distance to each other one that lies within `suspect`.
        self.gaps: list[dict[int, float]] = [{} for _ in polygons]
        # A polygon's pairs come one after another, and each asks for the same few margins.
        self._grown = lru_cache(64)(lambda row, margin: polygons[row].buffer(margin, 1))
        self._has_slivers: dict[int, bool] = {}

    def measure_gaps(self, row: int) -> None:
        """Enter the distances from this polygon to the later ones nearby."""
        polygon = self._polygons[row]
        if polygon.isEmpty():
            return
        engine = QgsGeometry.createGeometryEngine(polygon.constGet())
        engine.prepareGeometry()
        for other in self._index.intersects(polygon.boundingBox().buffered(self.suspect)):
            if other > row:
                gap = engine.distance(self._polygons[other].constGet())
                if 0 <= gap <= self.suspect:
                    self.gaps[row][other] = self.gaps[other][row] = gap

    def verdict(self, first: int, second: int, needs_edge: bool) -> tuple[bool, bool, bool]:
        """Whether two are neighbours, whether slivers decided it, and whether it is a near miss."""
        gap = self.gaps[first][second]
        if gap > self.sliver:
            is_open = not self._has_polygon_between(first, second)
            return False, False, is_open and self._shared_edge(first, second, self.suspect) > 0
        exactly, roughly = gap <= self._rounding, True
        if needs_edge:
            contact = self._contact(first, second, self._rounding) if exactly else 0.0
            exactly = contact > _SHORTEST_EXACT_EDGE * self._rounding
            is_plain = contact > _SHORTEST_EXACT_EDGE * self.sliver
            roughly = is_plain or self._shared_edge(first, second, self.sliver) > 0
        if exactly != roughly and (self._is_inexact(first) or self._is_inexact(second)):
            return roughly, True, False
        return exactly, False, False

    def _has_polygon_between(self, first: int, second: int) -> bool:
        middle = self._polygons[first].shortestLine(self._polygons[second]).centroid()
        return any(self._polygons[other].intersects(middle) for other in self.gaps[first])

    def _contact(self, first: int, second: int, margin: float) -> float:
        """Half the perimeter of the second polygon's part within this margin of the first."""
        return max(self._grown(first, margin).intersection(self._polygons[second]).length(), 0) / 2

    def _shared_edge(self, first: int, second: int, margin: float) -> float:
        """The length along which two polygons run within this margin, or 0 at a mere corner.

        At a corner of any angle the contact grows in step with the margin, and along an edge it
        hardly grows. So it is an edge if over half of the contact would be left without a margin.
        """
        near, far = (self._contact(first, second, each) for each in (margin, 2 * margin))
        length = 2 * near - far
        return length if length > near / 2 else 0.0

    def _is_inexact(self, row: int) -> bool:
        if row not in self._has_slivers:
            near = (other for other, gap in self.gaps[row].items() if gap <= self.sliver)
            self._has_slivers[row] = any(self._is_sliver_between(row, other) for other in near)
        return self._has_slivers[row]

    def _is_sliver_between(self, first: int, second: int) -> bool:
        contact = self._contact(first, second, self._rounding)
        overlap = self._polygons[first].intersection(self._polygons[second]).area()
        return (
            overlap > self._rounding * contact
            or self._shared_edge(first, second, self.sliver) > 2 * contact
        )
