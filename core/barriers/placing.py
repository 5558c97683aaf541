"""Lay barriers around samples, and say what was left out or approximated."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import TypeVar

import numpy as np
from scipy.spatial import cKDTree

from ..data.frame import Frame
from ..data.samples import Samples
from ..data.series.observations import Observations
from ..runtime.arrays import Array, are_parted, unlifted
from ..runtime.errors import InputError
from ..runtime.progress import Progress
from ..runtime.refusals import cannot_combine
from ..runtime.text import figure, listing, tr
from .shapes import AUTOMATIC, Barriers
from .space import ASHORE, BarrierSpace

#: The strengths among which the data choose. Where they cannot tell, the first wins.
STRENGTHS = (1.0, 0.5, 0.25, 0.12, 0.06, 0.03, 0.0)
# Without samples, a lattice with so many places a side stands in for them.
_LATTICE = 60
# So many nearest points carry most of the weight, and a way this much longer takes most of one's.
_NEIGHBOURS, _DETOUR = 12, 2.0
_Table = TypeVar("_Table", bound=Samples)


def space_around(barriers: Barriers, samples: Samples, progress: Progress) -> BarrierSpace:
    """Make the coordinate map for these samples, and log what it does to them."""
    coords, frame = np.unique(samples.coords, axis=0), samples.axes.frame
    space = _with_strength(BarrierSpace.of(barriers, coords, frame, progress), barriers)
    _log_linework(space, frame, progress)
    if barriers.shapes and not len(space.shore):
        progress.warn(tr("No barrier lies anywhere near the points. Check each layer's CRS."))
    kept = coords[usable(space, coords, frame, progress)]
    if len(ashore := kept[~space.is_open(kept)]):
        text = tr(
            "{count} points lie up to {distance} outside the mask or inside a barrier, and count "
            "as on the nearest edge: {places}. Leave out any that belong inside the barrier, or on "
            "another side."
        )
        furthest = _length(space, frame, space.locate(ashore).ashore.max())
        places = listing(_named(frame, ashore))
        progress.warn(text.format(count=len(ashore), distance=furthest, places=places))
    if count := int(np.sum(space.is_beyond(kept))):
        text = tr("{count} points lie so far from the others that barriers near them are ignored.")
        progress.warn(text.format(count=count))
    _log_compartments(space, kept, frame, progress)
    return space


def space_over(
    barriers: Barriers, corners: Array, frame: Frame, progress: Progress
) -> BarrierSpace:
    """Make the coordinate map for the box around these places, where there are no samples."""
    require_known_strength(barriers)
    steps = np.linspace(corners.min(axis=0), corners.max(axis=0), _LATTICE).T
    lattice = corners if len(steps) != 2 else np.reshape(np.meshgrid(*steps), (2, -1)).T
    space = _with_strength(BarrierSpace.of(barriers, lattice, frame, progress), barriers)
    _log_linework(space, frame, progress)
    return space


def require_known_strength(barriers: Barriers) -> None:
    """Refuse a strength that the data are to choose, where there are no values."""
    if barriers.strength == AUTOMATIC:
        remedy = tr("Let the barriers block, or give points with values.")
        raise cannot_combine(tr("barriers that only hinder"), tr("places without values"), remedy)


def usable(space: BarrierSpace, coords: Array, frame: Frame, progress: Progress) -> Array:
    """Say which samples lie on open ground or just beside it, and name the others."""
    is_closed = space.is_far_ashore(coords)
    is_on_wall = (space.is_on_wall(coords) | space.is_between_shores(coords)) & ~is_closed
    closed = tr(
        "{count} points lie over {distance} outside the mask or inside a barrier, and were left "
        "out: {places}."
    )
    on_wall = tr(
        "{count} points lie on a barrier or between two shores, and were left out: {places}. To "
        "use one, move it to its side."
    )
    for text, rows in ((closed, is_closed), (on_wall, is_on_wall)):
        if rows.any():
            places = _named(frame, np.unique(coords[rows], axis=0))
            distance = _length(space, frame, ASHORE)
            progress.warn(text.format(count=len(places), distance=distance, places=listing(places)))
    return ~(is_closed | is_on_wall)


def lifted(samples: _Table, space: BarrierSpace) -> _Table:
    """Return the samples with their further coordinates, in the same order."""
    if isinstance(samples, Observations):
        return replace(samples, places=space(unlifted(samples.places)))
    return replace(samples, coords=space(unlifted(samples.coords)))


def blanked(space: BarrierSpace, coords: Array, progress: Progress) -> Array:
    """Return the targets with NaN in place of those on closed ground, and count them."""
    is_closed = space.is_closed(coords) & np.isfinite(coords).all(axis=1)
    if is_closed.any():
        text = tr("{count} targets lie outside the mask or inside a barrier, and were left empty.")
        progress.warn(text.format(count=int(is_closed.sum())))
    return np.where(is_closed[:, None], np.nan, coords)


def parts_neighbours(space: BarrierSpace, coords: Array) -> bool:
    """Say whether the way to some point's near neighbour is much longer than a straight line."""
    straight, rows = cKDTree(coords).query(coords, min(_NEIGHBOURS + 1, len(coords)))
    moved = space(coords)
    return bool(np.any(np.linalg.norm(moved[rows] - moved[:, None], axis=2) > _DETOUR * straight))


def spherical_refusal() -> InputError:
    """Return the error for the one shape that is not valid in more than three dimensions."""
    remedy = tr(
        "That shape could give negative variances there. Use the exponential shape, or let the "
        "shape be chosen."
    )
    return cannot_combine(tr("barriers"), tr("a spherical variogram"), remedy)


def _with_strength(space: BarrierSpace, barriers: Barriers) -> BarrierSpace:
    return (
        space
        if barriers.strength == AUTOMATIC
        else replace(space, strength=float(barriers.strength))
    )


def _length(space: BarrierSpace, frame: Frame, share: float) -> str:
    """Return a share of the samples' width as a round length with its unit."""
    return frame.length_text(float(f"{share * space.size:.2g}"))


def _named(frame: Frame, coords: Array) -> list[str]:
    return [f"({figure(x, 8)}, {figure(y, 8)})" for x, y in frame.unproject(coords).tolist()]


def _log_linework(space: BarrierSpace, frame: Frame, progress: Progress) -> None:
    if (lines := space.linework) is None:
        return
    length = partial(_length, space, frame)
    if lines.tolerance:
        text = tr(
            "For the distances, the barriers were simplified by up to {tolerance}. No passage was "
            "opened or closed by that."
        )
        progress.info(text.format(tolerance=length(lines.tolerance)))
    if lines.islets:
        text = tr("{count} islands or ponds are under {size} wide, and do not count as barriers.")
        progress.warn(text.format(count=lines.islets, size=length(2 * lines.tolerance)))
    closed = tr(
        "{count} barrier lines stop up to {gap} short of another line or of the shore, and were "
        "extended to meet it: {places}."
    )
    left = tr(
        "{count} barrier lines stop up to {gap} short of another line or of the shore, and paths "
        "lead through there: {places}. If that is no opening, extend the line."
    )
    for say, text, rows in (
        (progress.info, closed, lines.is_closed),
        (progress.warn, left, ~lines.is_closed),
    ):
        if len(gaps := lines.gaps[rows]):
            places = listing(_named(frame, space.working_coords(gaps[:, :2])))
            say(text.format(count=len(gaps), gap=length(gaps[:, 2].max()), places=places))


def _log_compartments(space: BarrierSpace, coords: Array, frame: Frame, progress: Progress) -> None:
    mesh, count = space.mesh, int(space.codes.max()) + 1
    if count > 1:
        text = tr("The barriers divide the area into {count} parts that no path joins.")
        progress.info(text.format(count=count))
    empty = np.setdiff1d(np.arange(count), space.codes[mesh.nodes[space.locate(coords).triangles]])
    if len(empty):
        text = tr(
            "{count} parts of the area have no point, and no path leads from them to one. Where "
            "they are mapped, they get the mean of all the points, with a large standard error. "
            "They lie at {places}."
        )
        nearest_first = np.argsort(np.abs(mesh.beside_nodes).max(axis=1), kind="stable")
        inner = nearest_first[np.unique(space.codes[nearest_first], return_index=True)[1][empty]]
        places = _named(frame, space.working_coords(mesh.beside_nodes[inner]))
        progress.warn(text.format(count=len(empty), places=listing(places)))
    if not are_parted(replace(space, strength=1.0)(coords)):
        progress.info(
            tr("No barrier lies between two points, so the barriers matter only behind them.")
        )
