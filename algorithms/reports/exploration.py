"""What Explore finds, in plain words, and its report."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...core.data.readings import Readings
from ...core.exploration.bounds import value_bounds
from ...core.exploration.survey import straightest
from ...core.results.decisions import Decisions
from ...core.results.ties import ties_of
from ...core.results.transforms import Transform
from ...core.runtime.text import figure, listing, tr
from ..reading.exploration import Exploration
from .document import Report, percent
from .limits import map_caption
from .plots import Panel
from .views import VIEWS, Options, view_keys

# One interval cannot serve two regions if one is twice as rough as the other.
_UNEVEN = 2.0
# Roughness is measured in regions of a hundred points, and there must be two to compare.
_FEWEST_FOR_WINDOWS = 200


def recommendation(data: Exploration) -> tuple[str, str]:
    """An algorithm's id, and the reason in a sentence."""
    if data.series:
        return "productsumkriging", tr("Try Space-time kriging, since the values have times.")
    if len(data.values) >= _FEWEST_FOR_WINDOWS and data.survey.unevenness > _UNEVEN:
        text = tr("Try Moving-window kriging: some regions are {ratio} times as rough as others.")
        return "movingwindowkriging", text.format(ratio=figure(data.survey.unevenness, 2))
    return "kriging", tr("Try Kriging: one variogram seems to serve the whole map.")


def findings(data: Exploration) -> list[str]:
    """The last is the recommendation."""
    values, transform = (
        data.values,
        straightest(data.values, data.samples.censoring) if data.series else data.survey.transform,
    )
    found = _summary(data)
    if (zeros := np.mean(values == 0)) > 0.1:
        found.append(tr("{share} of them are zero.").format(share=percent(zeros)))
    floor, ceiling = ties_of(data.samples, (-np.inf, np.inf))
    if ties := Decisions(transform=Transform(floor=floor, ceiling=ceiling)).ties_text():
        found.append(tr("With the automatic transform: {ties}").format(ties=ties))
    if not transform.is_identity:
        text = tr("They are skewed, and nearest to normal with this transform: {transform}.")
        found.append(text.format(transform=transform.describe()))
    found += _of_series(data) if data.series else _in_space(data)
    return [*found, recommendation(data)[1]]


def _summary(data: Exploration) -> list[str]:
    readings = Readings(data.values, data.samples.censoring)
    values, text = (
        readings.measured,
        tr("{count} values, from {low} to {high}, with a mean of {mean}."),
    )
    if readings.censoring is not None:
        text = tr("{count} values were measured, from {low} to {high}. The mean of all is {mean}.")
    mean = _between(*(float(each.mean()) for each in value_bounds(data.samples)))
    words = {"count": len(values), "low": figure(values.min()), "high": figure(values.max())}
    return [*readings.sentences(data.response.field), text.format(mean=mean, **words)]


def _between(low: float, high: float) -> str:
    """A mean, or its bounds where it includes limits."""
    if figure(low) == figure(high):
        return figure(low) if np.isfinite(low) else tr("unknown")
    if np.isinf(high):
        return tr("at least {low}").format(low=figure(low))
    if np.isinf(low):
        return tr("at most {high}").format(high=figure(high))
    return tr("between {low} and {high}").format(low=figure(low), high=figure(high))


def _declustered_mean(data: Exploration) -> str:
    return _between(*(float(data.survey.weights @ each) for each in data.place_bounds))


def _in_space(data: Exploration) -> list[str]:
    survey, values, found = data.survey, data.values, []
    if survey.likeness < max(0.2, 2 / np.sqrt(len(values))):
        found.append(tr("Neighbours are hardly alike, so any map will be nearly flat."))
    share, azimuth = survey.trend
    if share > 0.3 and len(values) > 15 and not data.response.frame.is_chordal:
        text = tr(
            "They rise along the azimuth {azimuth}°: a plane explains {share} of their variation."
        )
        found.append(text.format(azimuth=round(azimuth), share=percent(share)))
    mean = survey.declustered[0]
    if abs(mean - values.mean()) > 0.15 * values.std():
        text = tr("Samples crowd where values are unusual: allowing for that, the mean is {mean}.")
        found.append(text.format(mean=_declustered_mean(data)))
    if survey.spread_with_level > 0.5 and len(values) > 30:
        found.append(
            tr("Where values are high they also vary more, so intervals should be wider there.")
        )
    if count := int(np.sum(survey.global_outliers | survey.spatial_outliers)):
        text = tr(
            "Possible outliers: {count}, far from all the others or from their neighbours. Check "
            "them."
        )
        found.append(text.format(count=count))
    return found


def _of_series(data: Exploration) -> list[str]:
    if data.series is None:
        return []
    observed, axis = data.series.observations, data.series.axis
    first, last = axis.labels(observed.steps[[0, -1]])
    words = {
        "places": len(observed.places),
        "times": len(observed.steps),
        "first": first,
        "last": last,
    }
    found = [
        tr("There are {places} places and {times} times, from {first} to {last}.").format(**words)
    ]
    if observed.is_network:
        gaps = 1 - len(observed) / (len(observed.places) * len(observed.steps))
        found.append(tr("{share} of the stations' records are gaps.").format(share=percent(gaps)))
    if data.cycle:
        periods = listing([axis.duration_text(each) for each in data.cycle.periods])
        found.append(tr("The values follow a cycle: {periods}.").format(periods=periods))
    if data.suspects:
        found.append(
            tr("Suspect values or stations: {count}. Check them.").format(count=len(data.suspects))
        )
    return found


def _add_means(report: Report, data: Exploration) -> None:
    values, names = data.survey.samples.values, (tr("As sampled"), tr("Data, declustered"))
    if data.samples.censoring is None:
        rows = [(names[0], values.mean(), values.std()), (names[1], *data.survey.declustered)]
        report.table(["", tr("Mean"), tr("Standard deviation")], rows)
        return
    plain = _between(*(float(each.mean()) for each in data.place_bounds))
    report.table(["", tr("Mean")], [(names[0], plain), (names[1], _declustered_mean(data))])
    report.note(
        tr(
            "The true mean of these samples lies within these bounds, whatever the values beyond "
            "the limits are. The plots show each limit at its number."
        )
    )


def add_exploration(report: Report, data: Exploration) -> None:
    survey, azimuth = data.survey, data.survey.trend[1]
    report.lead(*findings(data))

    def panel(key: str, transform: Transform = survey.transform, turn: float = 0) -> Panel:
        return partial(VIEWS[key][1](data, Options(transform, (azimuth + turn) % 360)).draw, None)

    if "records" in view_keys(data):
        caption = tr("The plots of places below are of each station's mean.")
        report.figure(caption, panel("records", straightest(data.values)))
    if "places" in view_keys(data):
        report.figure(map_caption(data.samples), panel("places"), height=4.5)
    report.heading(tr("Distribution"))
    candidates = Transform.candidates(data.values)
    report.figure(
        tr("Kriging's intervals hold best where the dots follow the line."),
        *(panel(key, each) for key in ("histogram", "normal") for each in candidates),
        columns=len(candidates),
        height=2.6,
    )
    _add_means(report, data)
    report.heading(tr("In space"))
    report.figure(
        tr("Along the steepest rise, and across it."),
        panel("trend"),
        panel("trend", turn=90),
        height=3,
    )
    caption = tr("Each dot of the cloud is a pair. An oval in the map means anisotropy.")
    report.figure(caption, panel("cloud"), panel("map"))
    caption = tr("Possible outliers are ringed.")
    report.figure(caption, panel("crowding"), panel("spread"), panel("outliers"), height=3)
