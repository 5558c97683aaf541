"""Propose where to sample next."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..data.frame import Frame
from ..data.samples import Sites
from ..results.model import Model
from ..runtime.arrays import Array, seeded_subset
from ..runtime.errors import InputError
from ..runtime.progress import SILENT, Progress
from ..runtime.text import tr
from .plans import Plan
from .spacing import Conflicts, clear_of

# The search holds two square matrices of the candidates, of 72 MB each at this size.
_MOST_CANDIDATES = 3000


def sampling_design(
    known: Model | Sites,
    area: Sites,
    count: int = 10,
    *,
    candidates: Sites | None = None,
    weights: Array | None = None,
    spacing: float = 0.0,
    threshold: float | None = None,
    frame: Frame | None = None,
    progress: Progress = SILENT,
) -> Plan:
    """Choose the places that make the map surest, or that best settle where it exceeds a limit."""
    model, offered = (
        known if isinstance(known, Model) else None,
        area if candidates is None else candidates,
    )
    existing = model.samples.coords if model else np.asarray(getattr(known, "coords", ()))
    frame = frame or (model.samples.axes.frame if model else Frame())
    weights = np.ones(len(area)) if weights is None else weights
    rows = _searched_rows(existing, offered, count, spacing, frame, progress)
    conflicts = Conflicts.among(offered.coords[rows], spacing)
    if model:
        summary = model.summary.asking(None, threshold)
        limit = None if summary.threshold is None else summary.limit
        nodes, searched = map(
            model.with_own_covariates, (replace(area, kind="node"), offered.take(rows))
        )
        plan = Plan.for_model(model, nodes, weights, searched, conflicts, count, limit, progress)
    else:
        progress.info(tr("There are no values and no model, so the places are spread evenly."))
        plan = Plan.evenly(area.coords, weights, conflicts, existing, count, progress)
    if len(plan.chosen) < count:
        progress.warn(
            tr(
                "Only {found} of the {count} samples fit: the search found no room for more at a "
                "minimum spacing of {length}. Lower the spacing, or widen the area."
            ).format(found=len(plan.chosen), count=count, length=frame.length_text(spacing))
        )
    return replace(plan, chosen=rows[plan.chosen].tolist(), coords=conflicts.coords[plan.chosen])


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
