"""Covariates that change with time: which rasters are such, and how they are read."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from ...core.data.parsing.band_times import BandTime
from ...core.data.parsing.name_times import times_in_names
from ...core.runtime.errors import InputError
from ...core.runtime.text import listing, tr
from ..reading.dated import DatedStack, no_times
from ..reading.layers import RasterFile
from ..reading.order import one_series, with_times
from ..reading.steps import StackStep, open_raster, steps_of, without_ending
from ..running.run import Run
from .builders import advanced, choice, folder, in_dialogs, string
from .folders import folder_files

_SEPARATE, _MATCHED, _NEAREST, _COUNTED = _MODES = range(4)


def dated_covariate_parameters() -> list[Any]:
    modes = [
        tr("Do not match them to the times"),
        tr("Match them to each time"),
        tr("Take the nearest step"),
        tr("Count the bands as months, or as times 1, 2, 3"),
    ]
    text = tr(
        "A covariate raster whose bands have times is one covariate that changes, such as radar "
        "rain. Finer steps than the records' are averaged, and the log says how they were matched."
    )
    return advanced(
        in_dialogs(
            choice("DATED_COVARIATES", tr("Bands that are times"), text, modes, optional=True),
            _MATCHED,
        ),
        folder(
            "COVARIATE_FOLDER",
            tr("Folder of a dated covariate"),
            tr("Its rasters are one further covariate. Their times come from metadata or names."),
        ),
        string(
            "COVARIATE_VARIABLE",
            tr("Variable of a dated covariate"),
            tr("For a NetCDF file or a folder that holds several."),
        ),
        string(
            "COVARIATE_LEVEL",
            tr("Level of a dated covariate"),
            tr("For a variable with an axis beside time, such as a pressure level."),
        ),
    )


def as_stack(run: Run, file: RasterFile) -> DatedStack | None:
    """Return a covariate raster as a stack, if its bands are times that are to be matched."""
    mode = run.choice("DATED_COVARIATES", _MODES) if run.given("TIME_FIELD") else _SEPARATE
    count = open_raster(file.source, file.name).RasterCount
    # A file with several variables has no bands of its own, and can be nothing but a stack.
    if count == 1 or (count and mode == _SEPARATE):
        return None
    steps = _steps(run, [file])
    if mode == _COUNTED and (len(steps) == 12 or not steps[0].time):
        steps = [replace(step, time=BandTime.plain(n)) for n, step in enumerate(steps, 1)]
    elif count and not steps[0].time:
        text = tr(
            "The {count} bands of '{name}' have no times, so none is matched to one. If they are "
            "the months or the records' times, say so under 'Bands that are times'."
        )
        # A few bands are mostly different quantities.
        say = run.progress.warn if len(steps) >= 12 else run.progress.info
        say(text.format(count=len(steps), name=file.name))
    if len(steps) > 1 and steps[0].time:
        return DatedStack(file.name, steps, mode == _NEAREST)
    if not count:
        raise no_times(file.name)
    return None


def warn_of_loose_steps(run: Run, names: Sequence[str]) -> None:
    """Point to the folder if many static rasters of a series differ only in their dates."""
    kinds = [re.sub(r"\d+", "", name) for name in names]
    alike = [name for name, kind in zip(names, kinds) if kinds.count(kind) > 2]
    with suppress(InputError):
        if alike and run.given("TIME_FIELD") and times_in_names(alike):
            text = tr(
                "The rasters {names} have dates in their names, but each is a covariate of its "
                "own, at all times. If they are one that changes, give their folder under 'Folder "
                "of a dated covariate'."
            )
            run.progress.warn(text.format(names=listing(alike, 3)))


def folder_stack(run: Run) -> list[DatedStack]:
    """Return the stack of COVARIATE_FOLDER in a list, which is empty without one."""
    if not (run.given("COVARIATE_FOLDER") and run.given("TIME_FIELD")):
        return []
    name, files = Path(run.text("COVARIATE_FOLDER")).name, folder_files(run, "COVARIATE_FOLDER")
    if not files:
        raise InputError(
            tr("The folder '{name}' holds no rasters. Choose another.").format(name=name)
        )
    files = one_series(files, run.text("COVARIATE_VARIABLE"), True, run.progress)
    steps = _steps(run, files)
    if not steps[0].time:
        numbers = [re.findall(r"\d+", without_ending(step.file.name))[-1:] for step in steps]
        if all(numbers) and len({int(each[0]) for each in numbers}) == len(steps):
            pairs = sorted(zip((int(each[0]) for each in numbers), steps), key=lambda pair: pair[0])
            steps = [replace(step, time=BandTime.plain(number)) for number, step in pairs]
    if len(steps) < 2 or not steps[0].time:
        raise no_times(name)
    return [DatedStack(name, steps, run.choice("DATED_COVARIATES", _MODES) == _NEAREST)]


def _steps(run: Run, files: Sequence[RasterFile]) -> list[StackStep]:
    """Return the files' steps, in the order of their times if they have any."""
    variable, level = run.text("COVARIATE_VARIABLE"), run.text("COVARIATE_LEVEL")
    each_file = run.progress.background().each(files)
    steps = [step for file in each_file for step in steps_of(file, variable, level, True)]
    if variable and steps[0].variable.lower() not in ("", variable.lower()):
        text = tr("'{name}' was read for its variable '{own}', and not for '{variable}'.")
        run.progress.warn(text.format(name=files[0].name, own=steps[0].variable, variable=variable))
    names = [without_ending(file.name) for file in files]
    day_first = run.choice("DATE_ORDER", (None, True, False))
    steps = with_times(steps, names, day_first, run.progress)[0]
    return sorted(steps, key=lambda step: step.time.order if step.time else ())
