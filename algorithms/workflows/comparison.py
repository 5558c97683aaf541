"""Several methods predict the same held-out values."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import partial
from typing import Callable

import numpy as np

from ...core.methods.cokriging import Cokriging
from ...core.methods.inverse_distance import InverseDistance
from ...core.methods.kriging import Kriging
from ...core.methods.subregions import SubregionKriging
from ...core.methods.window.method import MovingWindow
from ...core.results.comparison import WidthDifference
from ...core.results.model import Method
from ...core.results.response import Response
from ...core.results.scores import Outcomes
from ...core.runtime.arrays import Array
from ...core.runtime.errors import InputError
from ...core.runtime.progress import Progress
from ...core.runtime.text import tr
from ..parameters.regions import read_regions
from ..parameters.values import read_trend
from ..reading.bands import Bands
from ..reports.interpolation import Preview
from ..running.run import Run
from ..styles.colours import DIVERGING
from ..writing.validation import Validation
from .maps import Canvas, MapSpec, previews, write_maps
from .secondaries import read_secondaries
from .spatial_input import TreatedData, folds_for, read_input, scheme_text

#: By key: a method's name, and what makes its held-out predictions.
Candidates = dict[str, tuple[str, Callable[[Progress], Outcomes]]]
_AS_THEY_ARE = ("inversedistance", "haas")


@dataclass(frozen=True, eq=False)
class Entry:
    key: str
    name: str
    validation: Validation


@dataclass(frozen=True, eq=False)
class Comparison:
    """`places` gives the row of `coords` at which each held-out value lies."""

    response: Response
    entries: list[Entry]
    coords: Array
    places: Array
    pictures: list[Preview] = field(default_factory=list)


def validate_methods(
    candidates: Candidates, scheme: str, progress: Progress
) -> tuple[list[Entry], Array]:
    """All are scored on the rows that all could predict, whose mask is returned too.

    A method that these data do not suit drops out, with its reason.
    """
    found, reasons = {}, []

    def drop(name: str, reason: InputError) -> None:
        reasons.append(reason)
        progress.warn(tr("{method} was left out: {reason}").format(method=name, reason=reason))

    for (key, (name, predict)), stage in progress.stages(list(candidates.items())):
        try:
            outcomes = predict(stage.quiet())
            found[key] = outcomes, outcomes.scores().count
        except InputError as error:
            drop(name, error)
    most = max((count for _, count in found.values()), default=0)
    for key in [key for key, (_, count) in found.items() if count < most / 2]:
        text = tr("It could predict only {count} of the held-out values.")
        drop(candidates[key][0], InputError(text.format(count=found.pop(key)[1])))
    if len(found) < 2:
        raise InputError(
            tr(
                "Fewer than two methods suit these data, so there is nothing to compare. Add "
                "places, or lower the trend. The first to fail said: {reason}"
            ).format(reason=reasons[0])
        )
    shared = np.all([outcomes.is_predicted for outcomes, _ in found.values()], axis=0)
    if not shared.all():
        progress.warn(
            tr(
                "{count} held-out values could not be predicted by every method, and are scored "
                "for none."
            ).format(count=int(np.sum(~shared)))
        )
    return [
        Entry(key, candidates[key][0], Validation(scheme, outcomes.take(shared)))
        for key, (outcomes, _) in found.items()
    ], shared


def compare_in_space(run: Run) -> Comparison:
    data = read_input(run, run.progress.part(0, 0.05))
    samples, trend = data.samples, read_trend(run, data.response)
    methods: dict[str, tuple[str, Method]] = {
        "inversedistance": (tr("Inverse distance"), InverseDistance()),
        "kriging": (tr("Kriging"), Kriging(trend=trend)),
        "movingwindowkriging": (tr("Moving-window kriging"), MovingWindow(trend=trend)),
        "haas": (tr("Moving window as published"), MovingWindow(trend=trend, as_published=True)),
    }
    if run.given("REGIONS"):
        by_region = SubregionKriging(read_regions(run, data.response.frame), Kriging(trend=trend))
        methods["subregionkriging"] = tr("Kriging by subregion"), by_region
    if secondaries := read_secondaries(run, data, run.progress.background()):
        others = tuple(each.samples for each in secondaries)
        known = Cokriging(others, kriging=Kriging(trend=trend))
        methods["cokriging"] = tr("Cokriging"), replace(known, hidden_among=samples.coords)
        methods["cokriging_known"] = tr("Cokriging, secondaries known here"), known
        if not any(each.is_elsewhere for each in secondaries):
            del methods["cokriging_known"]
    pictures = []
    if run.wants("OUTPUT_WIDTH_DIFFERENCE"):
        rival = methods.get("subregionkriging", methods["kriging"])
        pictures = _map_width_difference(run, data, methods["movingwindowkriging"][1], rival)
    if not run.wants("OUTPUT", "OUTPUT_REGIONS", "OUTPUT_REPORT"):
        return Comparison(data.response, [], samples.coords, np.arange(0), pictures)
    folds, treatment = folds_for(run, data), data.treatment
    refitting = tr("Only the variograms of windows and subregions were refitted without it.")
    scheme, plain = scheme_text(run, folds, treatment, refitting), treatment.without_automatic()
    if treatment.choice or treatment.calibrates:
        scheme += " " + tr(
            "Inverse distance and the published window get no automatic transform or calibration."
        )
    candidates: Candidates = {
        key: (name, partial((plain if key in _AS_THEY_ARE else treatment).held_out, method, folds))
        for key, (name, method) in methods.items()
    }
    entries, shared = validate_methods(candidates, scheme, run.progress.part(0.25, 0.97))
    return Comparison(data.response, entries, samples.coords, np.flatnonzero(shared), pictures)


def _map_width_difference(
    run: Run, data: TreatedData, window: Method, rival: tuple[str, Method]
) -> list[Preview]:
    canvas, summary = (
        Canvas.read(run, data.xy, data.response, data.covariates),
        data.treatment.summary,
    )
    stages = run.progress.part(0.05, 0.25).split(1, 1, 3)
    models = [
        data.treatment.fit(method, stage.quiet())
        for method, stage in zip((window, rival[1]), stages)
    ]
    title = tr("{field}: 95% width, moving window less {method}").format(
        field=data.response.field, method=rival[0].lower()
    )
    maps = {
        "OUTPUT_WIDTH_DIFFERENCE": MapSpec(
            title, ("width_difference",), Bands([title]), DIVERGING, centre=0.0
        )
    }
    model = WidthDifference(models[0], models[1], summary)
    writers = write_maps(
        run, canvas, model, summary, maps, {"WARPKRIGE_METHOD": "comparemethods"}, stages[2]
    )
    return previews(canvas, maps, writers)
