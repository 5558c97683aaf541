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
from ..reading.features import read_point_columns
from ..reading.points import PointData
from ..running.run import Run


def read_folds(run: Run, data: PointData, one_out: Splitter | None = None) -> Splitter | Array:
    """Return a splitter, or the text of each sample's fold.

    Unless `one_out` says otherwise, leaving one out of series refits the method without a station.
    """
    if run.given("FOLD_FIELD"):
        name = run.text("FOLD_FIELD")
        cells = read_point_columns(data.points.source, [name], run.progress.background()).columns[
            name
        ]
        own = (cells[row] for row in data.rows.tolist())
        return np.array(["" if is_empty(cell) else cell_text(cell) for cell in own])
    count = run.integer("FOLDS") or 10
    usual = WholeStations(refits=True) if data.samples.has_times else LeaveOneOut(count)
    return run.choice("VALIDATION", (one_out or usual, RandomFolds(count), SpatialBlocks(count)))
