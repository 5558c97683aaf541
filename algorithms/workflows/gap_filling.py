"""Every station at every time: the observation, or an estimate."""

from __future__ import annotations

import numpy as np

from ...core.data.qualifiers import qualifier_name
from ...core.data.samples import ABOVE, BELOW, Sites
from ...core.results.model import Model
from ...core.results.summary import QUANTITIES
from ...core.runtime.arrays import Array, group_means
from ...core.runtime.errors import InputError
from ...core.runtime.progress import Progress
from ...core.runtime.text import tr
from ..host.compat import POINT, POINT_SOURCE
from ..parameters import builders as make
from ..reading.series import SeriesData
from ..running.run import Run
from ..styles.limits import points_with_limits
from ..styles.loading import Presentation
from ..writing.features import make_fields, point, write_features
from ..writing.limits import signs
from ..writing.schema import Schema
from ..writing.times import time_column, timed

_MOST_FILLED = 20_000_000


def filled_output() -> object:
    text = tr(
        "Every station at every time of the result: the observation, or an estimate with filled = "
        "1. Where many values are zero, it also has the median and the chance of more than zero."
    )
    return make.features_output("OUTPUT_FILLED", tr("Gap-filled series"), text, POINT_SOURCE)


def write_filled(
    run: Run, data: SeriesData, model: Model, times: Array, progress: Progress
) -> None:
    observations = data.observations
    count = len(observations.places)
    if (not observations.is_network and count > 100) or count * len(times) > _MOST_FILLED:
        raise InputError(
            tr(
                "Gap filling needs fixed stations, and at most 20 million rows. Shorten the "
                "period, or use target points."
            )
        )
    step, place = np.divmod(np.arange(len(times) * count), count)
    values, at = (
        np.full(len(step), np.nan),
        np.minimum(np.searchsorted(times, observations.times), len(times) - 1),
    )
    seen = times[at] == observations.times
    cells, censoring = (at * count + observations.place)[seen], data.measured.censoring
    values[cells] = data.observed[seen]
    sides = np.zeros(len(step), np.int8)
    sides[cells] = data.measured.sides[seen]
    gaps, drifts = np.isnan(values), group_means(observations.place, observations.covariates)
    sites = Sites(observations.places[place[gaps]], drifts[place[gaps]], times[step[gaps]])
    floor = model.summary.transform.floor
    # A mean is never exactly dry, so days with rain are counted from these two.
    more = ("median", "p_exceed") if floor else ()
    threshold = floor.value if floor else None
    found = model.summarise(sites, (*QUANTITIES, *more), threshold=threshold, progress=progress)
    progress.info(tr("{count} gaps were filled.").format(count=int(gaps.sum())))
    table = np.array([0 * values if name == "stderr" else values for name in QUANTITIES])
    table[:, gaps] = [found[name] for name in QUANTITIES]
    # A limit bounds the true value on one side, and says nothing of the other or of the error.
    for name, side in (("stderr", BELOW), ("stderr", ABOVE), ("lower", BELOW), ("upper", ABOVE)):
        table[QUANTITIES.index(name), sides == side] = np.nan
    columns = [*table.tolist(), gaps.astype(int).tolist()]
    kind, moments = time_column(data.axis.to_values(times), data.axis.is_calendar)
    kinds = {
        "station": "text",
        "time": kind,
        "value": "real",
        **dict.fromkeys(QUANTITIES[1:], "real"),
        "filled": "integer",
    }
    if censoring is not None:
        kinds[qualifier_name("value")] = "text"
        columns.append(signs(sides).tolist())
    if floor:
        for name, own in (("median", values), ("p_exceed", 1.0 * (values > floor.value))):
            own[gaps] = found[name]
            kinds[name] = "real"
            columns.append(own.tolist())
    names, xy = data.names(), data.xy
    rows = (
        (point(xy[station]), [names[station], moments[index], *numbers])
        for index, station, *numbers in zip(step.tolist(), place.tolist(), *columns)
    )
    presentation = Presentation(
        tr("{field}: gap-filled series").format(field=data.response.field),
        timed(points_with_limits("value", data.observed, censoring), kind),
    )
    write_features(
        run,
        "OUTPUT_FILLED",
        Schema(make_fields(kinds), POINT, data.points.source.crs),
        rows,
        presentation,
    )
