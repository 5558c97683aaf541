"""Write imported observations as points."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ...core.data.parsing.dates import Times
from ...core.data.parsing.numbers import MOST_CODES_NAMED, NumberFormat
from ...core.data.parsing.tables import RawTable, cell_text
from ...core.data.qualifiers import qualifier_name
from ...core.data.rows import skip_rows, warn_of_missing_code
from ...core.data.samples import EXACT
from ...core.data.series.axis import TimeAxis
from ...core.data.series.collisions import point_out_flags, warn_of_collisions
from ...core.data.series.importing import UNKNOWN, Records
from ...core.data.series.roles import station_columns
from ...core.runtime.arrays import Array
from ...core.runtime.errors import InputError
from ...core.runtime.text import listing, tr
from ..host.compat import POINT
from ..parameters.stations import Stations
from ..parameters.values import read_number_format
from ..running.run import Run
from ..styles.limits import points_with_limits
from ..styles.loading import Presentation
from .features import make_fields, point, write_features
from .limits import signs
from .schema import Row, Schema
from .times import time_column, timed


def write_records(run: Run, records: Records, measurements: RawTable, stations: Stations) -> None:
    kept = _complete_rows(run, records, measurements, stations)
    kept = kept[np.lexsort((records.station_rows[kept], records.times.values[kept]))]
    station_rows, readings = records.station_rows[kept], records.readings.take(kept)
    values = readings.values
    for sentence in readings.sentences("value"):
        run.progress.info(sentence)
    warn_of_missing_code(readings.measured, "value", run.progress)
    time_kind, times = time_column(records.times.values[kept], records.times.is_calendar)
    kinds, numbers = (
        {"station": "text", "time": time_kind, "value": "real"},
        read_number_format(run),
    )
    # Each further column, and the row of it that each observation takes.
    extras = []
    if readings.censoring is not None:
        kinds[qualifier_name("value")] = "text"
        extras.append((signs(readings.censoring).tolist(), list(range(len(kept)))))
    own = [(stations.table, (stations.key,), station_rows)] if stations.index else []
    for table, used, rows in (*own, (measurements, records.used, records.source_rows[kept])):
        for name in (name for name in table.columns if name not in used and name.lower() != "fid"):
            kind, cells = _typed(table.columns[name], name, numbers)
            kinds[_free_name(name, kinds)] = kind
            extras.append((cells, rows.tolist()))
    names = _station_names(run, stations)
    _describe(run, records, kept, measurements, stations)

    def features() -> Iterator[Row]:
        for index, (station, time, value) in enumerate(
            zip(station_rows.tolist(), times, values.tolist())
        ):
            if index % 5000 == 0:
                run.progress.update(0.4 + 0.6 * index / len(kept))
            yield (
                point(stations.xy[station]),
                [names[station], time, value, *(cells[rows[index]] for cells, rows in extras)],
            )

    style = points_with_limits("value", values, readings.censoring)
    presentation = Presentation(tr("Observations"), timed(style, time_kind))
    write_features(
        run, "OUTPUT", Schema(make_fields(kinds), POINT, stations.crs), features(), presentation
    )


def _describe(
    run: Run, records: Records, kept: Array, measurements: RawTable, stations: Stations
) -> None:
    times, xy = records.times.values[kept], stations.xy[records.station_rows[kept]]
    axis = TimeAxis.for_times(Times(times, records.times.is_calendar))
    steps = axis.to_units(np.unique(times))
    first, last = axis.labels(steps[[0, -1]])
    step = axis.duration_text(round(float(np.median(np.diff(steps))), 9)) if len(steps) > 1 else "–"
    run.progress.info(
        tr(
            "{count} observations were imported, at {places} places, from {first} to {last}. The "
            "usual step is {step}."
        ).format(
            count=len(kept), places=len(np.unique(xy, axis=0)), first=first, last=last, step=step
        )
    )
    unused = [name for name in measurements.columns if name not in records.used and name != "fid"]
    keys = np.column_stack([xy, times])
    warn_of_collisions(keys, records.source_rows[kept], measurements, unused, run.progress)
    point_out_flags(measurements, unused, run.progress)


def _complete_rows(run: Run, records: Records, measurements: RawTable, stations: Stations) -> Array:
    has_value, is_known = np.isfinite(records.readings.values), records.station_rows != UNKNOWN
    has_value |= records.keeps_others | (records.readings.sides != EXACT)
    if empty := int(np.sum(~has_value)):
        run.progress.info(tr("{count} empty values were skipped.").format(count=empty))
    if np.any(has_value & ~is_known):
        ids = measurements.columns[records.used[0]]
        strangers = dict.fromkeys(
            cell_text(ids[row]) for row in records.source_rows[has_value & ~is_known].tolist()
        )
        run.progress.warn(
            tr(
                "{count} values belong to stations that are not in the station table, and were "
                "skipped: {names}."
            ).format(
                count=int(np.sum(has_value & ~is_known)),
                names=listing(list(strangers), MOST_CODES_NAMED),
            )
        )
    keep = has_value & is_known
    for usable, message in (
        (
            np.isfinite(stations.xy).all(axis=1)[records.station_rows],
            tr("{count} features have no position, and were skipped."),
        ),
        (np.isfinite(records.times.values), tr("{count} points have no time, and were skipped.")),
    ):
        skip_rows(keep, usable, message, run.progress)
    if not keep.any():
        raise InputError(
            tr(
                "No observation has a value, a time and a known station. Check the fields and the "
                "layout. If the positions are in a file of their own, give it as 'Stations'."
            )
        )
    return np.flatnonzero(keep)


def _station_names(run: Run, stations: Stations) -> list[str]:
    if stations.index:
        return stations.index.ids
    if columns := station_columns(stations.table, run.text("STATION_FIELD")):
        return [cell_text(cell) for cell in stations.table.columns[columns[0]]]
    return [
        str(number + 1)
        for number in np.unique(np.nan_to_num(stations.xy), axis=0, return_inverse=True)[1].ravel()
    ]


def _typed(cells: Sequence[object], name: str, numbers: NumberFormat) -> tuple[str, list[Any]]:
    """Numbers if every cell is one. Codes with leading zeros stay text."""
    if not any(isinstance(cell, str) and re.match(r"0\d", cell) for cell in cells):
        try:
            return "real", numbers.parse(cells, name).tolist()
        except InputError:
            pass
    return "text", [cell_text(cell) or None for cell in cells]


def _free_name(name: str, taken: dict[str, str]) -> str:
    lowered = {each.lower() for each in taken}
    return next(
        each
        for n in range(len(taken) + 1)
        if (each := f"{name}_{n}" if n else name).lower() not in lowered
    )
