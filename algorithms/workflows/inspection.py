"""Keep the data and model behind each result, for the Inspect tool."""

from __future__ import annotations

import os
from collections.abc import Iterable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Callable

from qgis.core import QgsProcessingUtils

from ...core.files.snapshot import ENDING, Snapshot
from ..reading.steps import file_of
from ..running.run import Run
from ..styles.loading import SNAPSHOT_PROPERTY

_POINT_OUTPUTS = ("OUTPUT_POINTS", "OUTPUT_VALIDATION", "OUTPUT_FILLED")


def keep_for_inspection(run: Run, rasters: Iterable[str], of_rasters: Snapshot) -> None:
    """Save a snapshot beside these rasters and each layer of points, so that any can be moved.

    A layer with no file of its own points to a temporary one.
    """
    if not run.flag("INSPECTABLE"):
        return
    for output in (*rasters, *filter(run.wants, _POINT_OUTPUTS)):
        snapshot = of_rasters
        if output in _POINT_OUTPUTS and snapshot.period_times is not None:
            snapshot = replace(snapshot, times=snapshot.period_times, period_times=None)
        if run.is_file(output):
            path, folder = run.path(output), run.destination(output).parent
            snapshot = _with_sources(snapshot, partial(_relative, folder=folder))
            snapshot.save(path.with_name(path.name + ENDING))
        else:
            temporary = QgsProcessingUtils.generateTempFilename(output + ENDING)
            snapshot.save(Path(temporary))
            run.tag(output, SNAPSHOT_PROPERTY, temporary)


def move_snapshots(old: Path, new: Path) -> None:
    """Let the snapshots that were copied from one folder to another find their rasters again."""

    def moved(source: str) -> str:
        file = file_of(source)
        return _relative(source.replace(file, os.path.normpath(old / file), 1), new)

    for path in new.glob(f"*{ENDING}"):
        snapshot = Snapshot.load(path)
        if snapshot.covariate_sources or snapshot.ground_sources:
            _with_sources(snapshot, moved).save(path)


def _with_sources(snapshot: Snapshot, rename: Callable[[str], str]) -> Snapshot:
    sources, ground = (
        [(rename(name), crs) for name, crs in each]
        for each in (snapshot.covariate_sources, snapshot.ground_sources)
    )
    dated = {
        number: replace(each, sources=tuple(map(rename, each.sources)))
        for number, each in snapshot.dated_sources.items()
    }
    return replace(snapshot, covariate_sources=sources, ground_sources=ground, dated_sources=dated)


def _relative(source: str, folder: Path) -> str:
    file = file_of(source)
    try:
        relative = Path(os.path.relpath(file, folder)).as_posix() if os.path.isfile(file) else file
    except ValueError:  # On another Windows drive.
        return source
    return source.replace(file, relative, 1)
