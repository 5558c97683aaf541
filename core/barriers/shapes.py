"""The user's barriers: lines and polygons that paths go around, and polygons that they stay in."""

from __future__ import annotations

import base64
import copy
from dataclasses import dataclass
from itertools import product
from typing import Any

import numpy as np
from shapely import wkb
from shapely.affinity import translate
from shapely.geometry import GeometryCollection, MultiLineString, MultiPolygon, Polygon, box

from ..data.frame import is_geographic, reproject, wrap_longitudes
from ..data.grid import Bounds
from ..data.records import Record, damaged
from ..data.rings import covered_area, parts_of, rings_of, whole_numbers
from ..data.tables import shapes_of
from ..runtime.arrays import Array
from ..runtime.errors import InputError
from ..runtime.text import tr
from .linework import lines_of

#: As a strength: the barriers only hinder, by as much as the data show.
AUTOMATIC = "automatic"
# Before a change of CRS, edges are cut to this share of the area's width, so that they can bend.
_LONGEST_EDGE = 1 / 500
# A model file holds 64 MB, and a vertex takes 22 bytes there.
_MOST_SAVED_BYTES = 40 * 2**20


@dataclass(frozen=True)
class Shapes:
    """Valid lines and polygons in one CRS. They are WKB, because threads cannot share Shapely's."""

    blob: bytes
    crs: str = ""

    @classmethod
    def of(cls, given: Any, crs: str) -> Shapes:
        """Take one Shapely geometry, a sequence, or a table with a geometry column."""
        if isinstance(given, Shapes):
            return given
        shapes, own_crs = shapes_of(given)
        parts = [part for shape in shapes if hasattr(shape, "geom_type") for part in _single(shape)]
        lines = [each for each in parts if each.geom_type != "Polygon" and each.length > 0]
        polygons = [each for each in parts if each.geom_type == "Polygon"]
        if not (lines or polygons):
            raise InputError(
                tr("Give the barriers as Shapely lines or polygons, or a table of them.")
            )
        return cls.joined(
            [line for each in lines for line in lines_of(each)], polygons, own_crs or crs
        )

    @classmethod
    def joined(cls, lines: list[Array], polygons: list[Any], crs: str) -> Shapes:
        """Take the vertices of lines, and single Shapely polygons, which may be invalid."""
        area = covered_area([[ring[:, :2] for ring in rings_of(each)] for each in polygons])
        if not all(np.isfinite(line).all() for line in lines):
            raise InputError(
                tr("A barrier has a vertex that is not a number. Repair or delete it.")
            )
        parts = [*parts_of(area), *([MultiLineString(lines)] if lines else [])]
        return cls(GeometryCollection(parts).wkb, crs)

    @property
    def has_lines(self) -> bool:
        """Whether any of them is a line."""
        return any(each.geom_type != "Polygon" for each in _single(wkb.loads(self.blob)))

    @property
    def polygon_count(self) -> int:
        """How many separate polygons there are."""
        return len(parts_of(wkb.loads(self.blob)))

    def inside(self, bounds: Bounds, crs: str, default: str) -> tuple[list[Array], Any]:
        """Return the lines and the area around a box in `crs`. Without a CRS it is in `default`.

        They are cut before they are projected, since a local projection cannot hold the world.
        """
        own, corners = self.crs or default, np.reshape(bounds, (2, 2))
        centre, steps = corners.mean(axis=0), np.linspace(-0.55, 0.55, 41)
        shares = np.stack(np.meshgrid(steps, steps), axis=2).reshape(-1, 2)
        probes = reproject(centre + shares * np.ptp(corners, axis=0), crs, own)
        windows = _windows(probes, is_geographic(own))
        width = windows[0].bounds[2] - windows[0].bounds[0]

        def moved(line: Array) -> Array:
            if own and crs and own != crs:
                line = reproject(_densified(line, _LONGEST_EDGE * width), own, crs)
            line = wrap_longitudes(line, centre[0]) if is_geographic(crs) else line
            return line[np.isfinite(line).all(axis=1)]

        lines, polygons = list[Array](), []
        for shape, window in product(_single(wkb.loads(self.blob)), windows):
            is_whole = window.contains(box(*shape.bounds))
            for part in _single(shape if is_whole else shape.intersection(window)):
                if shape.geom_type != "Polygon":
                    lines += map(moved, lines_of(part))
                elif part.geom_type == "Polygon":
                    polygons.append(list(map(moved, rings_of(part))))
        return [line for line in lines if len(line) > 1], covered_area(polygons)

    def entries(self) -> dict[str, str]:
        """Return its entries in a model file."""
        if len(self.blob) > _MOST_SAVED_BYTES:
            raise InputError(
                tr(
                    "The barriers have too many vertices to be saved with the model. Clip them to "
                    "the area of the points, or clear the model output."
                )
            )
        return {"crs": self.crs, "wkb": base64.b64encode(self.blob).decode("ascii")}

    @classmethod
    def read(cls, record: Record) -> Shapes:
        """Read what `entries` wrote."""
        try:
            return cls.of(wkb.loads(base64.b64decode(record.text("wkb"))), record.text("crs"))
        # Each version of Shapely has its own errors for a broken geometry.
        except Exception:
            raise damaged("barriers") from None


class Barriers:
    """Shores, walls and faults. Give them to `automatic`, and distances are measured around them.

    Parameters
    ----------
    shapes : Shapely lines and polygons, or a table of them, optional
        Walls, faults and islands. Paths go around a line's free end.
    within : Shapely polygons, or a table of them, optional
        A lake, an estuary or a valley, which paths stay inside.
    crs : str, optional
        That of the geometries, by default the samples'. A table's own CRS is used instead.
    strength : float or "automatic"
        With 1 the barriers block, and with 0 they have no effect. "automatic" lets the data choose.

    Examples
    --------
    >>> from shapely.geometry import LineString
    >>> from warpkrige.core import Kriging, Samples, automatic
    >>> coords = np.random.default_rng(0).uniform(0, 100, (60, 2))
    >>> samples = Samples(coords, 2.0 * (coords[:, 0] > 50) + np.sin(coords[:, 1] / 30))
    >>> wall = Barriers(LineString([(50, -900), (50, 900)]))
    >>> model = automatic(Kriging(), barriers=wall).fit(samples)
    >>> np.diff(model.summarise([[49, 50], [51, 50]])["pred"]).round(1).tolist()
    [2.0]
    """

    def __init__(
        self, shapes: Any = None, within: Any = None, crs: str = "", strength: float | str = 1.0
    ) -> None:
        if shapes is None and within is None:
            raise InputError(tr("Give the barriers, or the polygons that paths stay within."))
        if not (
            strength == AUTOMATIC or (isinstance(strength, (int, float)) and 0 <= strength <= 1)
        ):
            raise InputError(
                tr("The barriers' strength must lie between 0 and 1, or be automatic.")
            )
        self.shapes = None if shapes is None else Shapes.of(shapes, crs)
        self.within = None if within is None else Shapes.of(within, crs)
        self.strength = strength
        if self.within and not isinstance(within, Shapes) and self.within.has_lines:
            raise InputError(tr("Paths can stay within polygons, but not within lines."))

    def with_strength(self, strength: float | str) -> Barriers:
        """Return the same geometry with another strength."""
        changed = copy.copy(self)
        changed.strength = strength
        return changed

    def given_in(self, crs: str) -> Barriers:
        """Return them with this CRS for any geometry that has none, so that a file can say it."""
        changed = copy.copy(self)
        changed.shapes, changed.within = (
            each and Shapes(each.blob, each.crs or crs) for each in (self.shapes, self.within)
        )
        return changed

    def open_ground(self, bounds: Bounds, crs: str, default: str) -> tuple[Any, list[Array]]:
        """Return the Shapely area that paths may cross within a box in `crs`, and the walls there.

        `default` is the CRS of the samples.
        """
        where, ground = (bounds, crs, default), box(*bounds)
        lines, closed = self.shapes.inside(*where) if self.shapes else ([], Polygon())
        walls = lines_of(MultiLineString(lines).intersection(ground)) if lines else []
        ground = ground.intersection(self.within.inside(*where)[1]) if self.within else ground
        ground = ground if closed.is_empty else ground.difference(closed)
        return MultiPolygon([e for e in _single(ground) if e.geom_type == "Polygon"]), walls

    def entries(self) -> dict[str, Any]:
        """Return its entries in a model file."""
        layers = {name: getattr(self, name) for name in ("shapes", "within")}
        found = {name: each.entries() for name, each in layers.items() if each}
        return {"strength": self.strength, **found}

    @classmethod
    def read(cls, record: Record) -> Barriers:
        """Read what `entries` wrote."""
        names = ("shapes", "within")
        layers = [Shapes.read(record.record(each)) if record.has(each) else None for each in names]
        if not (any(layers) and 0 <= record.number("strength") <= 1):
            raise damaged("barriers")
        return cls(layers[0], layers[1], strength=record.number("strength"))


def _single(shape: Any) -> list[Any]:
    """Return the single lines and polygons in any Shapely geometry."""
    if hasattr(shape, "geoms"):
        return [part for each in shape.geoms for part in _single(each)]
    return [] if shape.is_empty or shape.geom_type == "Point" else [shape]


def _windows(probes: Array, wraps: bool) -> list[Any]:
    """Return the box around the probes. Longitudes may be numbered a turn higher or lower."""
    probes = probes[np.isfinite(probes).all(axis=1)]
    if not len(probes):
        raise InputError(tr("The barriers' CRS does not cover the points. Check the CRS of both."))
    if not wraps:
        return [box(*probes.min(axis=0), *probes.max(axis=0))]
    middle = probes[len(probes) // 2, 0]
    probes[:, 0] = middle + (probes[:, 0] - middle + 180) % 360 - 180
    # A projection tears at its far side, so the window stays clear of that.
    low = np.maximum(probes.min(axis=0), [middle - 120, -90])
    high = np.minimum(probes.max(axis=0), [middle + 120, 90])
    return [translate(box(*low, *high), turn) for turn in (0, -360, 360)]


def _densified(line: Array, longest: float) -> Array:
    steps = np.diff(line, axis=0)
    counts = np.maximum(np.ceil(np.linalg.norm(steps, axis=1) / longest), 1)
    edge, rank = whole_numbers(np.zeros(len(counts)), counts)
    return np.vstack([line[edge] + steps[edge] * (rank / counts[edge])[:, None], line[-1:]])
