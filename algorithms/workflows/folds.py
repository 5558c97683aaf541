"""How a run holds values out: by one of the usual splitters, or by the user's own field."""

from __future__ import annotations

import numpy as np

from ...core.data.parsing.numbers import is_empty
from ...core.data.parsing.tables import cell_text
from ...core.procedure.splitters import (
    LeaveOneOut,
    RandomFolds,
    SpatialBlocks,
    Splitter,
    WholeStations,
)
from ...core.runtime.arrays import Array
from ..reading.features import PointColumns, read_point_columns
from ..reading.points import PointData
from ..running.run import Run


def read_folds(run: Run, data: PointData, one_out: Splitter | None = None) -> Splitter | Array:
    """Return a splitter, or the text of each sample's fold.

    Unless `one_out` says otherwise, leaving one out of series refits the method without a station.
    """
    usual = WholeStations(refits=True) if data.samples.has_times else None
    return folds_of_rows(run, data.points, data.rows, one_out or usual)


def folds_of_rows(
    run: Run, points: PointColumns, rows: Array, one_out: Splitter | None = None
) -> Splitter | Array:
    """Return a splitter, or the text of the fold of each of these rows of the points."""
    if run.given("FOLD_FIELD"):
        name = run.text("FOLD_FIELD")
        cells = read_point_columns(points.source, [name], run.progress.background()).columns[name]
        own = (cells[row] for row in rows.tolist())
        return np.array(["" if is_empty(cell) else cell_text(cell) for cell in own])
    count = run.integer("FOLDS") or 10
    one_out = one_out or LeaveOneOut(count)
    return run.choice("VALIDATION", (one_out, RandomFolds(count), SpatialBlocks(count)))
