"""Every station at every time: the observation, or an estimate."""

from __future__ import annotations

import numpy as np

from ...core.data.qualifiers import qualifier_name
from ...core.data.samples import ABOVE, BELOW, Sites
from ...core.data.series.observations import varying_columns
from ...core.results.model import Model
from ...core.results.summary import QUANTITIES
from ...core.runtime.arrays import Array, group_means
from ...core.runtime.errors import InputError
from ...core.runtime.progress import SILENT, Progress
from ...core.runtime.text import listing, tr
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
    if data.unused is not None:
        # A value that the model could not use, for lack of a covariate, was still observed.
        cells = np.flatnonzero(np.isnan(values))
        own = _layer_rows(data, place[cells], times[step[cells]])
        cells, own = cells[own >= 0], own[own >= 0]
        values[cells] = data.unused.values[own]
        sides[cells] = data.unused.sides[own] * np.isfinite(values[cells])
    gaps = np.isnan(values)
    drifts = _covariates_in_gaps(run, data, place[gaps], times[step[gaps]])
    sites = Sites(observations.places[place[gaps]], drifts, times[step[gaps]])
    floor = model.summary.transform.floor
    # A mean is never exactly dry, so days with rain are counted from these two.
    more = ("median", "p_exceed") if floor else ()
    threshold = floor.value if floor else None
    found = model.summarise(sites, (*QUANTITIES, *more), threshold=threshold, progress=progress)
    progress.info(tr("{count} gaps were filled.").format(count=int(sites.usable().sum())))
    if empty := int(np.sum(~sites.usable())):
        text = tr("{count} gaps were left empty, because a covariate is missing at their time.")
        progress.warn(text.format(count=empty))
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
    if censoring is not None or sides.any():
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


def _covariates_in_gaps(run: Run, data: SeriesData, place: Array, times: Array) -> Array:
    """Return each station's own covariates, with those that change at the gaps' times."""
    observations, covariates = data.observations, data.covariates
    found = group_means(observations.place, observations.covariates)[place]
    sources = observations.covariate_sources()
    if (is_dated := np.isin(sources, list(covariates.dated))).any():
        own = covariates.at_cells(
            data.xy[place], data.points.crs, data.axis.to_values(times), run.progress
        )
        found[:, is_dated] = own[:, is_dated]
    if (columns := varying_columns(observations) & ~is_dated).any() and len(place):
        rows = _layer_rows(data, place, times)
        own = covariates.at_points(data.points, data.fields.numbers)[rows][:, columns]
        is_known = (rows >= 0) & np.isfinite(own).all(axis=1)
        found[np.ix_(is_known, columns)] = own[is_known]
        if count := int(np.sum(~is_known)):
            text = tr(
                "{names} changes with time, but is unknown in {count} gaps, where the station's "
                "mean of it was used. Give those rows with an empty value, or give a dated raster."
            )
            names = listing([covariates.names[each] for each in np.unique(sources[columns])])
            run.progress.warn(text.format(names=names, count=count))
    return found


def _layer_rows(data: SeriesData, place: Array, times: Array) -> Array:
    """Return the layer's row at each of these stations and times, or -1 where it has none."""
    points, name, axis = data.points, data.fields.time, data.axis
    parsed = data.fields.dates.parse(points.columns[name], name, SILENT, axis.is_calendar)
    keys = np.column_stack([points.xy, parsed.values.round(3)]).tolist()
    rows = {tuple(key): row for row, key in enumerate(keys)}
    wanted = np.column_stack([data.xy[place], axis.to_values(times).round(3)]).tolist()
    return np.array([rows.get(tuple(key), -1) for key in wanted], dtype=int)
