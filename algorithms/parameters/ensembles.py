"""Measure every stack of an experiment."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from ...core.autocorrelation.stack import ArrayStack, Stack
from ...core.data.fills import Fills
from ...core.experiment.design import Design
from ...core.experiment.error_analysis import Case, Measures
from ...core.runtime.errors import InputError
from ...core.runtime.parallel import run_jobs
from ...core.runtime.progress import Progress
from ...core.runtime.text import listing, tr
from ..reading.layers import RasterFile
from ..reading.stack import RasterStack
from ..reading.steps import steps_of
from ..running.run import Run
from .stack import read_neighbourhood

# Smaller stacks are read once and measured in memory; larger ones are read in blocks.
_MOST_HELD_VALUES = 4_000_000


def read_ensembles(
    run: Run, design: Design, table: Path | None, progress: Progress
) -> dict[Case, Measures]:
    """Each `Measures` is by run, variable, and step or lag."""
    folder = table.parent if table else Path()
    paths = [
        folder / name.replace("\\", "/")
        for runs in design.files.values()
        for files in runs
        for name in files
    ]
    if missing := [str(path) for path in paths if not path.is_file()]:
        raise InputError(
            tr(
                "{count} files of the table do not exist: {names}. Paths are relative to the table."
            ).format(count=len(missing), names=listing(missing, 3))
        )
    run.protect(paths)
    shapes: list[tuple[int, int, int]] = []
    neighbourhood, lags = read_neighbourhood(run), run.integer("LAGS") or 1

    def jobs() -> Iterator[tuple[Any, ...]]:
        for index, path in enumerate(paths):
            stack = _open(run, path, design.variables[index % len(design.variables)])
            shapes.append(stack.shape)
            if stack.shape != shapes[0]:
                raise InputError(
                    tr(
                        "'{name}' differs from '{first}' in its number of steps or cells. All "
                        "stacks must be alike."
                    ).format(name=path, first=paths[0].name)
                )
            yield stack, neighbourhood, min(lags, max(stack.shape[1:]) - 1), progress.background()

    measured = iter(list(run_jobs(Measures.of, jobs(), len(paths), progress)))
    ensembles = {
        case: Measures.stacked(
            [Measures.stacked([next(measured) for _ in files]) for files in runs]
        )
        for case, runs in design.files.items()
    }
    if undefined := sum(int(np.isnan(measures.moran).sum()) for measures in ensembles.values()):
        progress.warn(
            tr(
                "{count} maps are constant or empty, and are left out of the statistics of "
                "Moran's I."
            ).format(count=undefined)
        )
    return ensembles


def _open(run: Run, path: Path, variable: str) -> Stack:
    steps = steps_of(RasterFile(str(path), path.name), run.text("VARIABLE") or variable)[
        run.integer("TRANSIENT") or 0 :
    ]
    if len(steps) < 2:
        raise InputError(
            tr("'{name}' has fewer than two steps after the transient. Drop fewer steps.").format(
                name=path
            )
        )
    stack = RasterStack(steps, range(len(steps)), fills=Fills(()))
    if np.prod(stack.shape, dtype=float) > _MOST_HELD_VALUES:
        return stack
    return ArrayStack(
        np.stack([stack.read(step, slice(0, stack.shape[1])) for step in range(len(steps))])
    )
