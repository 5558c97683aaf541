"""What a run with barriers adds: the warped grid, and the scores without them."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

import numpy as np

from ...core.barriers.pictures import WarpedGrid
from ...core.procedure.barriers import without_barriers
from ...core.procedure.comparison import BarrierGain
from ...core.procedure.validation import Validation
from ...core.results.model import Model
from ...core.runtime.errors import InputError
from ...core.runtime.progress import Progress
from ...core.runtime.text import tr
from ..host.compat import LINE
from ..running.run import Run
from ..styles.loading import Presentation
from ..styles.vectors import warped_grid
from ..writing.shapes import ShapeLayers
from .analysis import Analysis


def require_barriers_for_grid(run: Run, analysis: Analysis) -> None:
    if run.wants("OUTPUT_WARPED") and analysis.space is None:
        raise InputError(tr("The warped grid needs barriers. Choose some, or clear that output."))


def write_warped_grid(run: Run, analysis: Analysis) -> None:
    if not (run.wants("OUTPUT_WARPED") and analysis.space):
        return
    data = analysis.data
    grid = WarpedGrid.of(analysis.space, data.samples.coords)
    layers = ShapeLayers(run, data.response.frame, data.points, data.rows)
    columns = {"kind": np.where(grid.is_barrier, "barrier", "grid")}
    presentation = Presentation(tr("Grid warped by the barriers"), warped_grid)
    layers.write("OUTPUT_WARPED", columns, presentation, map(layers.line, grid.warped), LINE)
    # Over the map, an opened wall would look like a second, closed one.
    run.switch_off("OUTPUT_WARPED")


def judge_barriers(
    run: Run,
    analysis: Analysis,
    validation: Validation,
    validate: Callable[[Analysis, Model, Progress], Validation],
    progress: Progress,
) -> BarrierGain | None:
    """Fit and `validate` the same method with straight distances, and log which did better."""
    if analysis.space is None:
        return None
    procedure, settled = map(without_barriers, (analysis.procedure, analysis.settled))
    plain, stages = (
        replace(analysis, procedure=procedure, settled=settled),
        progress.quiet().split(1, 1),
    )
    times = analysis.offered.times[:1] if analysis.offered.times is not None else None
    try:
        straight = validate(plain, plain.fit(stages[0], times), stages[1])
    except InputError as error:
        text = tr("Without the barriers, these points cannot be scored: {reason}")
        progress.info(text.format(reason=error))
        return None
    gain = BarrierGain.of(validation, straight, analysis.offered)
    run.results["STRAIGHT_RMSE"] = gain.straight.rmse
    (progress.warn if gain.is_clear and not gain.helps else progress.info)(gain.verdict())
    return gain
