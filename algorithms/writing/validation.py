"""Held-out predictions: their scores in the log, and their layer."""

from __future__ import annotations

import numpy as np

from ...core.data.qualifiers import qualifier_name
from ...core.procedure.validation import Validation
from ...core.results.summary import QUANTITIES
from ...core.runtime.arrays import Array
from ...core.runtime.text import figure, fixed, tr
from ..parameters.finishing import read_unit
from ..reading.points import PointData
from ..running.run import Run
from ..styles.limits import with_limits
from ..styles.loading import SCORES_PROPERTY, Presentation
from ..styles.vectors import points_by_error
from .features import write_annotated
from .limits import signs


def announce(run: Run, validation: Validation) -> None:
    """Log the scores, and return them from the algorithm."""
    scores = validation.scores
    run.results.update(RMSE=scores.rmse, MAE=scores.mae, CRPS=scores.crps, COVERAGE=scores.coverage)
    run.progress.info(validation.scheme)
    if missed := len(validation.rows) - scores.count:
        text = tr("{count} held-out values could not be predicted, and are not scored.")
        run.progress.warn(text.format(count=missed))
    unit = read_unit(run)
    text = tr(
        "Cross-validation: RMSE {rmse}, MAE {mae}, CRPS {crps}, 95% coverage {coverage}."
    ).format(
        rmse=f"{figure(scores.rmse)} {unit}".strip(),
        mae=figure(scores.mae),
        crps=figure(scores.crps),
        coverage=fixed(scores.coverage, 3),
    )
    run.progress.info(text)
    run.tag("OUTPUT", SCORES_PROPERTY, text)


def write_validation(
    run: Run, validation: Validation, data: PointData, more: dict[str, Array]
) -> None:
    if run.wants("OUTPUT_VALIDATION"):
        found, kinds = validation.outcomes, dict[str, str]()
        columns = {name: found[name] for name in ("observed", *QUANTITIES)}
        columns.update(error=found["error"], zscore=found["zscore"], **more)
        sides = None if data.measured.censoring is None else data.measured.sides[validation.rows]
        if sides is not None:
            columns[qualifier_name("observed")] = signs(sides)
            kinds[qualifier_name("observed")] = "text"
        if validation.folds is not None:
            is_own = validation.folds.dtype.kind == "U"
            columns["fold"] = validation.folds.astype(object) if is_own else validation.folds + 1
            kinds.update({"fold": "text"} if is_own else {})
        if unit := read_unit(run):
            columns["unit"] = np.full(len(validation.rows), unit)
        title = tr("{field}: cross-validation").format(field=data.response.field)
        shown = Presentation(title, with_limits(points_by_error(), "observed", sides))
        rows = data.rows[validation.rows]
        write_annotated(run, "OUTPUT_VALIDATION", data.points, rows, columns, shown, kinds)
