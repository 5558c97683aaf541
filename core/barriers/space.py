"""The coordinate map of some barriers: each place keeps its x and y, and gains further coordinates.

Distances in that space are Euclidean, so a variogram that is valid in any dimension stays valid.
"""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np
from scipy.sparse import csr_matrix
from shapely.geometry import MultiLineString

from ..data.cleaning import stray_points
from ..data.frame import Frame
from ..data.grid import bounds_of
from ..runtime.arrays import FEWEST_LIFTED, Array
from ..runtime.compat import covers
from ..runtime.errors import InputError
from ..runtime.parallel import interruptible
from ..runtime.progress import Progress
from ..runtime.refusals import cannot_combine
from ..runtime.text import figure, tr
from .lift import lift_of
from .linework import Linework, lines_of
from .mesh import Mesh
from .meshing import REACH, mesh_around
from .shapes import Barriers
from .triangulation import GRAIN, TangledError, nearest_on

#: In widths of the samples. A point this near the open ground belongs to it: shores are drawn
#: roughly, and positions have errors.
ASHORE = 0.02
# In widths of the samples: how far apart blocked compartments lie. No fitted range is over five.
_BLOCKED = 100.0
# A point ashore belongs to no side if, so many times as far away, the lift is another side's. On
# one side it changes by less than the second number times the distance.
_ABOUT_AS_NEAR, _STEEPEST = 1.5, 8
# In widths of the samples: how far beyond them a picture reaches.
_VIEW_MARGIN = 0.08
# A place exactly on a wall goes to one side, and to the same side all along it.
_NUDGE = GRAIN * np.array([1, 0.618])


@dataclass(frozen=True, eq=False)
class Located:
    """Where places lie in the mesh. Those on closed ground are put on the nearest shore, at `xy`.

    `ashore` is how far they were moved. Lengths are in widths of the samples.
    """

    triangles: Array
    xy: Array
    ashore: Array


@dataclass(frozen=True, eq=False)
class BarrierSpace:
    """The `mesh` is counted from `centre` in units of `size`, and its nodes have the `lift`.

    `codes` numbers each node's compartment, from 0 for the one with most samples.
    """

    centre: Array
    size: float
    mesh: Mesh
    lift: Array
    codes: Array
    strength: float = 1.0
    #: What it was made from. A snapshot keeps only the mesh.
    linework: Linework | None = field(default=None, repr=False)

    @classmethod
    def of(
        cls, barriers: Barriers, coords: Array, frame: Frame, progress: Progress
    ) -> BarrierSpace:
        """Mesh the barriers around samples at these working coordinates, and lift the mesh."""
        if coords.shape[1] != 2:
            remedy = tr("Map a smaller area, or clear the barriers.")
            raise cannot_combine(tr("barriers"), tr("data too wide for a plane"), remedy)
        coords = np.unique(coords, axis=0)
        centre, size, ground, walls = interruptible(
            lambda: _site(barriers, coords, frame), progress
        )
        places = (coords - centre) / size
        places = places[(np.abs(places) < REACH).all(axis=1)]
        shapes = [MultiLineString([(e - centre) / size for e in (*lines_of(ground), *walls)])]
        lines = interruptible(lambda: Linework.of(shapes, places, progress.background()), progress)
        try:
            mesh = mesh_around(
                lines, places, lambda xy: covers(ground, centre + size * xy), progress
            )
        except TangledError as error:
            raise _tangled(frame.unproject(centre + size * error.place[None])[0]) from None
        if not mesh.is_open.any():
            raise nothing_open()
        found = _located(mesh, places)
        if not (is_kept := found.ashore <= ASHORE).any():
            raise nothing_open()
        triangles = found.triangles[is_kept]
        lift = lift_of(mesh, found.xy[is_kept], triangles, progress.part(0.4, 1))
        labels = mesh.compartments
        counts = np.bincount(labels[mesh.nodes[triangles, 0]], minlength=labels.max() + 1)
        codes = np.argsort(np.argsort(-counts, kind="stable"))[labels]
        # Single precision, as a snapshot has it, so that the snapshot gives the same numbers.
        lift = lift.astype(np.float32)
        return cls(centre, float(size), mesh, lift, codes, linework=lines)

    def working_coords(self, xy: Array) -> Array:
        """Convert places from the mesh's own coordinates to the working ones."""
        return self.centre + self.size * xy

    def view_of(self, coords: Array) -> Array:
        """Return the lower and the upper corner of the box that a picture of these places shows."""
        margin = _VIEW_MARGIN * self.size
        return np.array([coords.min(axis=0) - margin, coords.max(axis=0) + margin])

    def locate(self, coords: Array) -> Located:
        """Find places in the mesh. Those beyond it count as on its rim, and never as ashore."""
        xy = np.nan_to_num((coords - self.centre) / self.size)
        inside = xy.clip(-0.999 * REACH, 0.999 * REACH)
        found = _located(self.mesh, inside)
        found.ashore[(inside != xy).any(axis=1)] = 0
        return found

    def __call__(self, coords: Array) -> Array:
        """Return (m, 2) places with their further coordinates. Those ashore take the shore's.

        The lift is sum_i s_i (u_i + g_i . (x - x_i) / 2), with the share s_i of each corner of the
        triangle, and the gradient g_i there. That is exact for a quadratic, and leaves no facets.
        """
        mesh, count, found = self.mesh, len(coords), self.locate(coords)
        nodes, shares = mesh.nodes[found.triangles], mesh.shares(found.triangles, found.xy)
        offsets = (found.xy[:, None] - mesh.coords[nodes]) / 2
        weights = shares[..., None] * np.concatenate([np.ones((count, 3, 1)), offsets], axis=2)
        columns = (3 * nodes[..., None] + np.arange(3)).ravel()
        shape = count, len(self._jets)
        lift = csr_matrix((weights.ravel(), columns, 9 * np.arange(count + 1)), shape) @ self._jets
        return self._stacked(coords, lift, self.codes[nodes[:, 0]])

    def of_nodes(self) -> Array:
        """Return the mesh's nodes with their further coordinates. Each is on one side of a wall."""
        coords = self.working_coords(self.mesh.coords)
        return self._stacked(coords, self.lift.astype(float), self.codes)

    def interpolated(self, values: Array, coords: Array) -> Array:
        """Interpolate (nodes, k) values linearly to these places."""
        found = self.locate(coords)
        shares = self.mesh.shares(found.triangles, found.xy)
        return np.einsum("ma,mak->mk", shares, values[self.mesh.nodes[found.triangles]])

    def are_joined(self, first: Array, second: Array) -> Array:
        """Say which of some short, straight steps stay on open ground and cross no wall."""
        start, end = (
            (np.nan_to_num(each) - self.centre) / self.size + _NUDGE for each in (first, second)
        )
        return self.is_beyond(first) | self.mesh.sees(
            start.clip(-REACH, REACH), end.clip(-REACH, REACH)
        )

    def is_closed(self, coords: Array) -> Array:
        """Say which places lie too far inside the closed ground to have a value."""
        return self.locate(coords).ashore > ASHORE

    def is_far_ashore(self, coords: Array) -> Array:
        """Do what `is_closed` does, but judge a place beyond the mesh by its rim."""
        reach = 0.99 * REACH * self.size
        return self.is_closed(coords.clip(self.centre - reach, self.centre + reach))

    def is_open(self, coords: Array) -> Array:
        """Say which places lie on the open ground itself, or on its edge."""
        return self.locate(coords).ashore <= 4 * GRAIN

    def is_beyond(self, coords: Array) -> Array:
        """Say which places lie beyond the mesh."""
        return (np.abs(coords - self.centre) > REACH * self.size).any(axis=1)

    def is_between_shores(self, coords: Array) -> Array:
        """Say which places on closed ground have another side about as near as the nearest."""
        ashore, whole = self.size * self.locate(coords).ashore, replace(self, strength=1.0)
        rows, found = np.flatnonzero(ashore), np.zeros(len(coords), bool)
        if len(rows):
            radii, turns = _ABOUT_AS_NEAR * ashore[rows, None], np.linspace(0, 2 * np.pi, 17)[:-1]
            ring = coords[rows, None] + radii[..., None] * np.column_stack(
                [np.cos(turns), np.sin(turns)]
            )
            further = whole(ring.reshape(-1, 2))[:, 2:].reshape(len(rows), len(turns), -1)
            jumps = np.linalg.norm(further - whole(coords[rows])[:, None, 2:], axis=2)
            found[rows] = (jumps > _STEEPEST * radii).any(axis=1)
        return found

    def is_on_wall(self, coords: Array) -> Array:
        """Say which places lie on a line with open ground on both sides, and so on neither side."""
        mesh, xy = self.mesh, (coords - self.centre) / self.size
        sides = 3 * self.locate(coords).triangles[:, None] + np.arange(3)
        is_wall = ~mesh.is_passable[sides] & mesh.is_open[mesh.across[sides] // 3]
        feet = nearest_on(mesh.points[mesh.sides[sides]], xy[:, None])
        return (is_wall & (np.linalg.norm(feet - xy[:, None], axis=2) < 2 * GRAIN)).any(axis=1)

    @property
    def shore(self) -> Array:
        """The (s, 2, 2) segments of the barriers in working coordinates, without the mesh's rim."""
        segments = self.mesh.points[self.mesh.sides[self.mesh.shore]]
        is_rim = (np.abs(segments) > 0.9999 * REACH).all(axis=1).any(axis=1)
        return self.working_coords(segments[~is_rim])

    def arrays(self) -> dict[str, Array]:
        """Return what a snapshot keeps of it."""
        numbers = [*self.centre, self.size, self.strength]
        return {
            "barrier_numbers": np.array(numbers),
            "barrier_points": self.mesh.points,
            "barrier_triangles": self.mesh.triangles.astype(np.int32),
            "barrier_nodes": self.mesh.nodes.astype(np.int32),
            "barrier_lift": self.lift,
            "barrier_codes": self.codes.astype(np.int32),
        }

    @classmethod
    def from_arrays(cls, arrays: Any) -> BarrierSpace:
        """Rebuild it from what `arrays` returned."""
        x, y, size, strength = arrays["barrier_numbers"].tolist()
        mesh = Mesh(*(arrays[f"barrier_{name}"] for name in ("points", "triangles", "nodes")))
        lift, codes = arrays["barrier_lift"], arrays["barrier_codes"]
        return cls(np.array([x, y]), size, mesh, lift, codes, strength)

    def _stacked(self, coords: Array, lift: Array, codes: Array) -> Array:
        digits = (codes[:, None] >> np.arange(self._digits)) & 1
        apart = _BLOCKED if self.strength == 1 else self.strength
        return np.hstack([coords, self.size * self.strength * lift, self.size * apart * digits])

    @cached_property
    def _jets(self) -> Array:
        """Three rows for each node: its lift, and the two slopes of that."""
        lift = self.lift.astype(float)
        # Where a coordinate is zero it stays so between the nodes, and leaves the samples alone.
        slopes = self.mesh.gradients(lift) * (lift != 0)[:, None]
        return np.concatenate([lift[:, None], slopes], axis=1).reshape(-1, lift.shape[1])

    @cached_property
    def _digits(self) -> int:
        """Each binary digit of a code is a coordinate, so compartments lie about equally apart."""
        return max(int(self.codes.max()).bit_length(), FEWEST_LIFTED - 2 - self.lift.shape[1])


def _site(barriers: Barriers, coords: Array, frame: Frame) -> tuple[Array, float, Any, list[Array]]:
    """Return the centre and the width of the samples, and the open ground and the walls there.

    Strays do not count, nor do samples far from the mask: one lake may hold few of a country's.
    """

    def around(xy: Array) -> tuple[Array, float, Any, list[Array]]:
        centre, size = (xy.max(axis=0) + xy.min(axis=0)) / 2, float(np.ptp(xy, axis=0).max())
        if not size:
            raise InputError(tr("Barriers need points at two places or more. Add points."))
        bounds = bounds_of(centre + REACH * size * np.array([[-1], [1]]))
        ground, walls = barriers.open_ground(bounds, frame.working_crs or frame.crs, frame.crs)
        if ground.is_empty:
            raise nothing_open()
        return centre, size, ground, walls

    found = around(coords := coords[~stray_points(coords)])
    low, high = np.reshape(found[2].bounds, (2, 2)) + ASHORE * found[1] * np.array([[-1], [1]])
    inside = coords[((low <= coords) & (coords <= high)).all(axis=1)]
    # The margin was that of the wider set, so the narrower one is judged again.
    return _site(barriers, inside, frame) if 1 < len(inside) < len(coords) else found


def _located(mesh: Mesh, xy: Array) -> Located:
    xy = xy + _NUDGE
    triangles, ashore = mesh.locate(xy), np.zeros(len(xy))
    if (is_closed := ~mesh.is_open[triangles]).any():
        feet, triangles[is_closed] = mesh.nearest_open(xy[is_closed])
        ashore[is_closed] = np.linalg.norm(feet - xy[is_closed], axis=1)
        xy[is_closed] = feet
    return Located(triangles, xy, ashore)


def nothing_open() -> InputError:
    """Return the error for points that all lie on closed ground."""
    return InputError(
        tr(
            "Every point lies outside the mask or inside a barrier polygon. Check each layer's "
            "CRS. A polygon that holds the points, such as a lake, belongs in the mask, with "
            "'Measure distances within the mask' ticked."
        )
    )


def _tangled(xy: Array) -> InputError:
    return InputError(
        tr(
            "The barriers are too fine to resolve near ({x}, {y}), where several lines run almost "
            "on top of each other. Delete the duplicates there, or snap them together."
        ).format(x=figure(xy[0], 8), y=figure(xy[1], 8))
    )
