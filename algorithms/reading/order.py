"""Which rasters of a download form one series, and in which order."""

from __future__ import annotations

import re
from dataclasses import replace

from ...core.data.parsing.band_times import natural_key
from ...core.data.parsing.name_times import is_quality_name, series_among, times_in_names, undated
from ...core.runtime.errors import InputError
from ...core.runtime.progress import Progress
from ...core.runtime.text import listing, tr
from .layers import RasterFile
from .steps import StackStep, without_ending


def one_series(
    files: list[RasterFile], variable: str, must_be_one: bool, progress: Progress
) -> list[RasterFile]:
    """The files of a folder, less strays and quality layers. `variable` is a part of the names."""
    strays = undated([file.name for file in files])
    left_out = [files[index] for index in strays]
    files = [file for file in files if file not in left_out]
    groups = series_among([without_ending(file.name) for file in files])
    wanted = variable.lower()
    if len(groups) > 1 and wanted:
        chosen = [key for key in groups if key.lower() == wanted] or [
            key for key, own in groups.items() if wanted in files[own[0]].name.lower()
        ]
        if len(chosen) != 1:
            raise _several_series(list(groups))
    else:
        chosen = [key for key in groups if not is_quality_name(key)] or list(groups)
    if len(chosen) > 1 and must_be_one:
        raise _several_series(chosen)
    kept = [files[index] for index in sorted(index for key in chosen for index in groups[key])]
    if left_out := left_out + [file for file in files if file not in kept]:
        (progress.info if wanted and not strays else progress.warn)(
            tr(
                "{count} rasters in the folder are not of this series, and were left out: {names}."
            ).format(count=len(left_out), names=listing([file.name for file in left_out]))
        )
    return kept


def in_time_order(
    steps: list[StackStep],
    keep_order: bool,
    day_first: bool | None,
    is_listed: bool,
    progress: Progress,
) -> list[StackStep]:
    """`is_listed` says that the order is the user's, and not a folder's."""
    files = list(dict.fromkeys(step.file for step in steps))
    names = [without_ending(file.name) for file in files]
    if len(groups := series_among(names)) > 1:
        progress.warn(str(_several_series(list(groups))))
    try:
        steps, how = with_times(steps, names, day_first, progress)
    except InputError:
        if not keep_order:
            raise
        steps, how = [replace(step, time=None) for step in steps], ""
    if not keep_order:
        steps = (
            sorted(steps, key=lambda step: step.time.order if step.time else ())
            if how
            else _by_number(steps, names, is_listed, progress)
        )
    order = [_describe(step, len(files) > 1) for step in steps]
    shown = order if len(order) <= 60 else [*order[:30], "…", *order[-3:]]
    how = how or tr("No times were found, so the steps are numbered.")
    progress.info(tr("{how} The order is: {steps}.").format(how=how, steps=", ".join(shown)))
    return steps


def with_times(
    steps: list[StackStep], file_names: list[str], day_first: bool | None, progress: Progress
) -> tuple[list[StackStep], str]:
    """Return the steps with their times, if any, and a sentence on where those come from."""
    if unread := list(dict.fromkeys(step.unread_units for step in steps if step.unread_units)):
        progress.warn(
            tr(
                "Some times cannot be read as dates, so they stay numbers. Check the file's time "
                "values, and their units and calendar: {units}."
            ).format(units=listing(unread))
        )
    distinct = {step.time.order for step in steps if step.time}
    if len(distinct) == len(steps):
        return steps, tr("Times come from the rasters' metadata.")
    for names, how in (
        (file_names, tr("Times come from the file names.")),
        ([step.name for step in steps], tr("Times come from the bands' names.")),
    ):
        if len(names) == len(steps) and (times := times_in_names(names, day_first, progress)):
            return [replace(step, time=time) for step, time in zip(steps, times)], how
    if distinct:
        progress.warn(
            tr(
                "Some steps have no time, or the same time, so times are ignored. Check that "
                "these are one variable."
            )
        )
    return [replace(step, time=None) for step in steps], ""


def _by_number(
    steps: list[StackStep], names: list[str], is_listed: bool, progress: Progress
) -> list[StackStep]:
    """Names that differ only in a number are a sequence. With more, which one leads is a guess."""
    is_alike = len({re.sub(r"\d+", "", name) for name in names}) == 1
    numbers = zip(*(re.findall(r"\d+", name) for name in names))
    varying = [each for each in numbers if len(set(each)) > 1]
    is_certain = is_alike and (len(varying) < 2 or bool(re.fullmatch(r"\d{4}", varying[0][0])))
    ordered = sorted(steps, key=lambda step: natural_key(step.file.name))
    if is_certain:
        return ordered
    if not is_listed or (is_alike and ordered != steps):
        progress.warn(
            tr(
                "The names do not show the order of the rasters, so they were taken as they came. "
                "Check the order in the log; to change it, list them under 'Rasters'."
            )
        )
    return steps


def _describe(step: StackStep, name_file: bool) -> str:
    name = f"{step.file.name}{f' #{step.band}' * (step.band > 1)}" if name_file else f"#{step.band}"
    return f"{name} ({step.time.label})" if step.time else name


def _several_series(keys: list[str]) -> InputError:
    return InputError(
        tr(
            "These rasters are several series with the same times: {names}. Choose the files of "
            "one or, for a folder, type its name under 'Variable'."
        ).format(names=listing([key or "–" for key in keys], 12))
    )
