"""Name suspect values and stations in the log and as a layer, and leave them out if asked."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.data.series.suspects import Suspect, find_suspects
from ...core.runtime.errors import InputError
from ...core.runtime.parallel import interruptible
from ...core.runtime.progress import Progress
from ...core.runtime.text import figure, tr
from ..host.compat import POINT, POINT_SOURCE
from ..parameters import builders as make
from ..reading.series import SeriesData
from ..running.run import Run
from ..styles.loading import Presentation
from ..styles.vectors import points_by_class
from ..writing.features import make_fields, point, write_features
from ..writing.schema import Schema
from ..writing.times import time_column

_MOST_LOGGED = 10


def suspect_parameters() -> list[Any]:
    leave_out = make.flag(
        "LEAVE_OUT_SUSPECTS",
        tr("Leave out suspect values and stations"),
        tr(
            "Outliers, stuck sensors, shifted clocks and poor matches. The log names them either "
            "way."
        ),
        optional=True,
    )
    return make.advanced(leave_out)


def suspects_output() -> Any:
    text = tr("A point for each, with its kind, its first and last time, and the reason.")
    return make.features_output(
        "OUTPUT_SUSPECTS", tr("Suspect values and stations"), text, POINT_SOURCE
    )


def require_time_for_suspects(run: Run) -> None:
    if not run.given("TIME_FIELD") and (
        run.wants("OUTPUT_SUSPECTS") or run.flag("LEAVE_OUT_SUSPECTS")
    ):
        raise InputError(
            tr("Suspects are sought in series. Choose a time field, or clear that option.")
        )


def screened(run: Run, data: SeriesData, progress: Progress) -> SeriesData:
    suspects = interruptible(lambda: find_suspects(data.observations, progress), progress)
    names = data.names() if suspects else []
    reasons = [_reason(each, data, names[each.place]) for each in suspects]
    for reason in reasons[:_MOST_LOGGED]:
        progress.warn(reason)
    if run.wants("OUTPUT_SUSPECTS"):
        _write(run, data, suspects, names, reasons)
    if not suspects:
        return data
    rows = np.concatenate([each.rows for each in suspects])
    if not run.flag("LEAVE_OUT_SUSPECTS"):
        text = tr(
            "What looks wrong, {values} of the values in all, was used. Check it in the output "
            "'Suspect values and stations'. To drop it, tick 'Leave out suspect values and "
            "stations'."
        )
        progress.warn(text.format(values=len(rows)))
        return data
    progress.warn(
        tr("What looks wrong, {values} of the values in all, was left out.").format(
            values=len(rows)
        )
    )
    data = data.take(np.setdiff1d(np.arange(len(data.rows)), rows))
    data.measured.require_varying()
    return data


def _kinds() -> dict[str, str]:
    return {
        "outlier": tr("outlier"),
        "stuck": tr("stuck sensor"),
        "shifted": tr("shifted clock"),
        "mismatch": tr("poor match"),
        "scale": tr("other unit"),
    }


def _reason(suspect: Suspect, data: SeriesData, station: str) -> str:
    times = data.observations.times[suspect.rows[[0, -1]]]
    first, last = data.axis.labels(times)
    step = float(np.median(np.diff(data.observations.steps))) if suspect.kind == "shifted" else 0
    texts = {
        "outlier": tr(
            "Possible outlier: {station} has {value} at {first}, where about {number} is expected."
        ),
        "stuck": tr("Possibly a stuck sensor: {station} stays at {value} from {first} to {last}."),
        "shifted": tr("Possibly a shifted clock: {station} runs {shift} behind its neighbours.")
        if suspect.number > 0
        else tr("Possibly a shifted clock: {station} runs {shift} ahead of its neighbours."),
        "mismatch": tr(
            "A poor match: the changes at {station} hardly follow its neighbours' (correlation "
            "{number})."
        ),
        "scale": tr(
            "Possibly another unit: {station} varies {number} times as much as its neighbours."
        ),
    }
    return texts[suspect.kind].format(
        station=station,
        value=figure(data.observed[suspect.rows[0]], 6),
        number=figure(suspect.number, 3),
        shift=data.axis.duration_text(abs(suspect.number) * step),
        first=first,
        last=last,
    )


def _write(
    run: Run, data: SeriesData, suspects: list[Suspect], names: list[str], reasons: list[str]
) -> None:
    ends = np.array([each.rows[[0, -1]] for each in suspects], int).ravel()
    kind, moments = time_column(
        data.axis.to_values(data.observations.times[ends]), data.axis.is_calendar
    )
    kinds = {"station": "text", "kind": "text", "first": kind, "last": kind}
    fields = make_fields({**kinds, "count": "integer", "value": "real", "reason": "text"})
    xy = data.xy
    rows = (
        (
            point(xy[each.place]),
            [
                *(names[each.place], each.kind, *moments[2 * n : 2 * n + 2], len(each.rows)),
                float(data.observed[each.rows[0]]) if each.kind in ("outlier", "stuck") else None,
                reasons[n],
            ],
        )
        for n, each in enumerate(suspects)
    )
    title = tr("{field}: suspect values and stations").format(field=data.response.field)
    shown = Presentation(title, points_by_class("kind", _kinds()))
    write_features(
        run, "OUTPUT_SUSPECTS", Schema(fields, POINT, data.points.source.crs), rows, shown
    )
