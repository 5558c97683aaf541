"""Propose where to sample next."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Callable

import numpy as np
from shapely.ops import unary_union

from ..areas.nodes import square_metres
from ..areas.outline import Outline
from ..barriers.placing import space_over
from ..barriers.shapes import Barriers
from ..barriers.space import BarrierSpace
from ..data.frame import Frame
from ..data.rings import parts_of, rings_of
from ..data.samples import Axes, Samples, Sites
from ..data.series.observations import Observations
from ..data.tables import covariates_at, polygons_of, sites_of, warn_if_remote
from ..results.model import Model, require_model
from ..runtime.arrays import Array, seeded_subset
from ..runtime.compat import covers
from ..runtime.errors import InputError
from ..runtime.progress import LOGGED, Progress
from ..runtime.refusals import cannot_combine
from ..runtime.text import tr
from .plans import Plan
from .spacing import Conflicts, clear_of

# The search holds two square matrices of the candidates, of 72 MB each at this size.
_MOST_CANDIDATES = 3000
# Fifty nodes a side resolve the dip of the variance around each of a few hundred samples.
_NODES = 2500


def sampling_design(
    known: Model | Samples | Sites,
    area: Any,
    count: int = 10,
    *,
    candidates: Any = None,
    covariates: Callable[[Array], Any] | None = None,
    weights: Array | None = None,
    spacing: float = 0.0,
    threshold: float | None = None,
    frame: Frame | None = None,
    progress: Progress = LOGGED,
    barriers: Barriers | None = None,
) -> Plan:
    """Choose the places that make the map surest, or that best settle where it exceeds a limit.

    Parameters
    ----------
    known : Model, Samples or Sites
        A fitted model. With only the existing places, the new ones are spread evenly among them.
    area : Shapely polygons, table or Sites
        Where the map matters: polygons in the samples' CRS, or nodes that stand for the area.
    count : int
        How many places to propose.
    candidates : Sites, array or table, optional
        Where sampling is possible, as in `Model.summarise`. By default anywhere in the area.
    covariates : function, optional
        Gives a table or an array of the covariates at (m, 2) places in the polygons.
    weights : array, optional
        How much ground each of the nodes stands for.
    spacing : float
        The least distance from a new place to any other, in the working coordinates' unit.
    threshold : float, optional
        In the data's units. The aim is then the chance of misjudging it, not the mean variance.
    frame : Frame, optional
        That of existing places which are given as `Sites`.
    progress : Progress, optional
        Receives the progress and the log.
    barriers : Barriers, optional
        For spreading places evenly without a model. A model brings its own.

    Returns
    -------
    Plan
        `xy` are the new places in the samples' CRS, the most useful first, and `chosen` their rows
        among the candidates. `curve` is the criterion with none, one, two and more of them.
        `closing` is the share by which it would rise without each existing sample.

    Examples
    --------
    >>> from shapely.geometry import box
    >>> plan = sampling_design(Sites([[1, 1], [2, 9], [9, 2]]), box(0, 0, 10, 10), 1)
    >>> bool((plan.xy > 5).all())
    True
    """
    if count < 1:
        raise InputError(tr("Ask for at least one new sample."))
    model = None if isinstance(known, (Samples, Sites)) else require_model(known)
    samples = known.samples if isinstance(known, Model) else known
    if isinstance(samples, Sites):
        axes = Axes(frame or Frame())
        samples = Samples(samples.coords, np.zeros(len(samples)), axes=axes)
    if samples.has_depths:
        remedy = tr("Filter the samples to one depth.")
        raise cannot_combine(tr("a sampling design"), tr("depths"), remedy)
    if samples.has_times:
        samples = Observations.of(samples).station_means()
    if threshold is not None and (model is None or model.samples.has_times):
        other = tr("times") if model else tr("places without a model")
        raise cannot_combine(tr("a threshold"), other, tr("Fit one value per place, or clear it."))
    existing, frame, offered = samples.coords, frame or samples.axes.frame, area
    if not isinstance(area, Sites):
        area, weights, offered = _nodes(area, samples.axes if model else Axes(frame), covariates)
        warn_if_remote(area.coords, samples, progress)
    offered = offered if candidates is None else sites_of(candidates, samples)
    weights = np.ones(len(area)) if weights is None else weights
    if barriers and model:
        raise InputError(tr("Give the barriers to `automatic`, which fits the model."))
    space = model.barriers if model else None
    if barriers:
        space = space_over(barriers, np.vstack([area.coords, existing]), frame, progress.part(0, 0))
    if space:
        is_open = space.is_open(area.coords)
        area, weights = area.take(is_open), weights[is_open]
        offered = replace(offered, coords=_open_candidates(space, offered.coords, progress))
    rows = _searched_rows(existing, offered, count, spacing, frame, progress)
    conflicts = Conflicts.among(offered.coords[rows], spacing)
    if model:
        summary = model.summary.asking(None, threshold)
        limit = None if summary.threshold is None or model.samples.has_times else summary.limit
        nodes, searched = map(
            model.with_own_covariates, (replace(area, kind="node"), offered.take(rows))
        )
        plan = Plan.for_model(model, nodes, weights, searched, conflicts, count, limit, progress)
    else:
        progress.info(tr("There are no values and no model, so the places are spread evenly."))
        nodes_at, searched_at, known_at = (
            space(each) if space else each for each in (area.coords, conflicts.coords, existing)
        )
        apart = replace(conflicts, coords=searched_at)
        plan = Plan.evenly(nodes_at, weights, apart, known_at, count, progress)
    if len(plan.chosen) < count:
        progress.warn(
            tr(
                "Only {found} of the {count} samples fit: the search found no room for more at a "
                "minimum spacing of {length}. Lower the spacing, or widen the area."
            ).format(found=len(plan.chosen), count=count, length=frame.length_text(spacing))
        )
    coords = conflicts.coords[plan.chosen]
    return replace(
        plan, chosen=rows[plan.chosen].tolist(), coords=coords, xy=frame.unproject(coords)
    )


def _open_candidates(space: BarrierSpace, coords: Array, progress: Progress) -> Array:
    """Return the candidates with NaN for those on closed ground, or exactly on a wall."""
    is_closed = (~space.is_open(coords) | space.is_on_wall(coords)) & np.isfinite(coords).all(
        axis=1
    )
    if is_closed.any():
        text = tr(
            "{count} candidate places lie on a barrier or outside the mask, and were left out."
        )
        progress.info(text.format(count=int(is_closed.sum())))
    return np.where(is_closed[:, None], np.nan, coords)


def _nodes(polygons: Any, axes: Axes, covariates: Any) -> tuple[Sites, Array, Sites]:
    """Return nodes that stand for the polygons, their weights, and those that lie inside."""
    shape = unary_union(polygons_of(polygons, axes.frame.crs))
    pieces = Outline.of(list(map(rings_of, parts_of(shape)))).pieces(_NODES, _MOST_CANDIDATES)
    xy = pieces.centroids
    columns = covariates_at(covariates, xy, axes)
    nodes = Sites(axes.frame.project(xy), columns, kind="cell")
    weights, is_usable = pieces.areas * square_metres(xy, axes.frame.crs), nodes.usable()
    return nodes.take(is_usable), weights[is_usable], nodes.take(is_usable & covers(shape, xy))


def _searched_rows(
    existing: Array, offered: Sites, count: int, spacing: float, frame: Frame, progress: Progress
) -> Array:
    """Return the rows of the offered places that the search may choose from."""
    rows = np.flatnonzero(offered.usable())
    if count > len(rows):
        raise InputError(
            tr("There are only {count} candidate places. Ask for fewer samples.").format(
                count=len(rows)
            )
        )
    is_clear = clear_of(existing, offered.coords[rows], spacing)
    length = frame.length_text(spacing)
    if not is_clear.any():
        raise InputError(
            tr(
                "No new sample fits: every candidate place lies within {length} of an existing "
                "point. Lower the minimum spacing, or widen the area."
            ).format(length=length)
        )
    if not is_clear.all():
        progress.info(
            tr(
                "{count} of the {total} candidate places lie within {length} of an existing point, "
                "and were left out."
            ).format(count=np.count_nonzero(~is_clear), total=len(rows), length=length)
        )
    rows = rows[is_clear]
    if len(rows) > _MOST_CANDIDATES:
        progress.info(
            tr("A random 3000 of the {count} candidates are searched.").format(count=len(rows))
        )
    return rows[seeded_subset(len(rows), _MOST_CANDIDATES)]
