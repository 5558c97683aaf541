"""Moving-window kriging."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ....core.covariance.shapes import DEFAULT_SMOOTHNESS, shape_name
from ....core.data.records import to_json
from ....core.fitting.specification import ANISOTROPY_CHOICES
from ....core.methods.window.anchors import AnchoredModel
from ....core.methods.window.haas import HaasModel
from ....core.methods.window.method import MovingWindow
from ....core.methods.window.model import NO_SILL
from ....core.procedure.each_time import EachTime
from ....core.procedure.splitters import WholeStations
from ....core.procedure.validation import Validation, cross_validate
from ....core.results.ellipses import Ellipses
from ....core.results.model import Model
from ....core.runtime.errors import InputError
from ....core.runtime.progress import Progress
from ....core.runtime.refusals import cannot_combine
from ....core.runtime.text import later, tr
from ...host.compat import POLYGON_SOURCE
from ...parameters import builders as make
from ...parameters.dated import dated_covariate_parameters
from ...parameters.distances import read_distance
from ...parameters.support import read_support
from ...parameters.time import (
    date_format_parameters,
    period_parameters,
    time_field_parameters,
    time_unit_parameters,
)
from ...parameters.values import read_trend, trend_parameters
from ...parameters.variogram import SHAPE_CHOICES, anisotropy_parameter, shape_parameters
from ...reading.bands import Bands
from ...reading.points import PointData
from ...reports.decisions import Account, drift_text, support_account
from ...reports.document import Report
from ...reports.window import add_windows, no_sill_note
from ...running.run import Run
from ...styles.colours import UNCERTAINTY
from ...workflows.analysis import Analysis, analyse, read_input
from ...workflows.folds import read_folds
from ...workflows.interpolation import ModelReporter, SpatialAlgorithm, interpolate
from ...workflows.maps import Flags, MapSpec
from ...workflows.series_input import read_series_input
from ...workflows.suspects import require_time_for_suspects, suspect_parameters, suspects_output
from ...writing.shapes import ShapeLayers

_NUMBERS = ("nugget", "sill", "range", "radius", "sites")
_EXAMPLE = later(
    "Each time was mapped on its own. What follows is of the time with the most records."
)
# Each time's windows are fitted again around every station, so more would take minutes.
_MOST_VALIDATED_TIMES = 30


class MovingWindowKriging(SpatialAlgorithm):
    ID = "movingwindowkriging"
    TITLE = later("Moving-window kriging")
    TAGS = later("interpolation, local, nonstationary, Haas, uncertainty, surface, geostatistics")
    PURPOSE = later(
        "Kriging with a variogram of its own for every place, fitted to the points around it. Use "
        "it when some areas vary much more than others, and you have a hundred points or more."
    )
    READING = later(
        "The estimate is close to ordinary kriging's. The gain is in the standard error, which is "
        "small where the field is calm and large where it is rough."
    )

    def method_parameters(self) -> list[Any]:
        return [
            *make.advanced(
                make.choice(
                    "MODE",
                    tr("Procedure"),
                    tr(
                        "The default fits by likelihood and blends the variograms smoothly. "
                        "Haas's refits by least squares at every cell, and speckles."
                    ),
                    [tr("Smooth, by likelihood"), tr("As published by Haas (1990)")],
                ),
                make.integer(
                    "NEIGHBOURS",
                    tr("Points in a window"),
                    tr(
                        "When empty: chosen by cross-validation, or 35 for Haas's procedure, "
                        "whose windows grow from this size."
                    ),
                ),
                make.distance(
                    "LAG_WIDTH",
                    tr("Lag width"),
                    tr(
                        "For Haas's procedure. When empty: by his rule of two pairs at the "
                        "shortest lag."
                    ),
                ),
            ),
            *shape_parameters(),
            *make.advanced(
                anisotropy_parameter(
                    tr(
                        "Its direction and strength vary across the map. Automatic keeps it where "
                        "the data support it, and only if the points in a window are not given."
                    ),
                    optional=True,
                )
            ),
            *trend_parameters(),
            *dated_covariate_parameters(),
            *make.advanced(
                *time_field_parameters(tr("When given, each time is mapped on its own.")),
                *period_parameters(),
            ),
            *time_unit_parameters(optional=True),
            *suspect_parameters(),
            *date_format_parameters(optional=True),
        ]

    def own_outputs(self) -> list[Any]:
        return [
            make.raster_output(
                "OUTPUT_PARAMETERS",
                tr("Local variogram parameters"),
                tr(
                    "Six bands: nugget, sill, range, window radius, site count, and the fallback "
                    "taken (0 for none, 4 if no sill is reached; the log explains the others)."
                ),
            ),
            make.features_output(
                "OUTPUT_ELLIPSES",
                tr("Local anisotropy"),
                tr(
                    "Ellipses of the local range, with the major and minor range, the azimuth, and "
                    "no_sill, which is 1 where the window reaches no sill."
                ),
                POLYGON_SOURCE,
            ),
            suspects_output(),
        ]

    def own_maps(self, run: Run, data: PointData) -> dict[str, MapSpec]:
        if not run.wants("OUTPUT_PARAMETERS"):
            return {}
        unit = data.response.frame.unit
        stated, quantities = (*_NUMBERS, "fallback"), (*_NUMBERS, "flag")
        names = [f"{name} ({unit})" if name in ("range", "radius") else name for name in stated]
        title = tr("{field}: local sill (other parameters in other bands)").format(
            field=data.response.field
        )
        flags = Flags(quantities.index("flag"), NO_SILL, tr("{value} or more"))
        spec = MapSpec(
            title, quantities, Bands(names), UNCERTAINTY, shown=1, flags=flags, stated=stated
        )
        return {"OUTPUT_PARAMETERS": spec}

    def read_analysis(self, run: Run, progress: Progress) -> Analysis:
        require_time_for_suspects(run)
        has_times = run.given("TIME_FIELD")
        for output in filter(run.wants, ("OUTPUT_PARAMETERS", "OUTPUT_ELLIPSES") * has_times):
            raise cannot_combine(
                f"'{run.label(output)}'", tr("times"), tr("Clear one or the other.")
            )
        data = (read_series_input if has_times else read_input)(run, progress.part(0, 0.5))
        if run.wants("OUTPUT_ELLIPSES") and data.response.frame.is_chordal:
            raise InputError(
                tr("Ellipses need a plane, and these data are too wide for one. Clear that output.")
            )
        method = MovingWindow(
            run.integer("NEIGHBOURS"),
            run.choice("SHAPE", SHAPE_CHOICES),
            read_trend(run, data.response),
            run.choice("MODE", (False, True)),
            read_distance(run, "LAG_WIDTH", data.response.frame, data.samples.coords),
            run.number("SMOOTHNESS") or DEFAULT_SMOOTHNESS,
            run.choice("ANISOTROPY", ANISOTROPY_CHOICES),
            **read_support(run, data),
        )
        return analyse(run, data, EachTime(method) if has_times else method, progress.part(0.5, 1))

    def execute(self, run: Run) -> None:
        analysis = self.read_analysis(run, run.progress.part(0, 0.1))
        reporter = _EachTime(self) if run.given("TIME_FIELD") else self
        interpolate(run, analysis, reporter, self.own_maps(run, analysis.data))

    def record(self, run: Run, analysis: Analysis, model: AnchoredModel | HaasModel) -> str:
        data = analysis.data
        run.progress.info(_describe(data, model))
        if note := no_sill_note(model, data.response.frame):
            is_mapped = run.wants("OUTPUT_PARAMETERS", "OUTPUT_ELLIPSES")
            (run.progress.warn if is_mapped else run.progress.info)(note)
        if run.wants("OUTPUT_ELLIPSES"):
            moved = analysis.space or np.asarray
            found = Ellipses.of(
                lambda centres: model.local_axes(moved(centres)),
                data.samples.coords,
                14,
                only_near=True,
                lacks_sill=lambda centres: model.windows(moved(centres)).has_no_sill,
            )
            ShapeLayers(run, data.response.frame, data.points, data.rows).write_ellipses(
                found, "#ff5a36"
            )
        return to_json("window", {**model.parts()[0], **data.response.entries()})

    def account(self, data: PointData, model: AnchoredModel | HaasModel) -> Account:
        response, windows = data.response, _describe(data, model)
        sentence = tr(
            "Estimates were made by {kind} with a variogram for each place, fitted in a moving "
            "window (Haas 1990)."
        ).format(kind=drift_text(model.indexed.drift.trend, response))
        reason = tr("What was not given was chosen by leave-one-out CRPS; the log has the scores.")
        decision = (
            tr("Windows"),
            windows,
            tr("As published.") if isinstance(model, HaasModel) else reason,
        )
        own = Account([decision], [sentence, windows])
        return own + support_account(model.indexed.support, response.frame)

    def explain(self, report: Report, data: PointData, model: AnchoredModel | HaasModel) -> None:
        add_windows(report, model, data.response.frame, data.xy, _describe(data, model))


@dataclass(frozen=True)
class _EachTime(ModelReporter):
    """Reports the windows of the time with the most records, as an example of all."""

    windows: MovingWindowKriging

    def record(self, run: Run, analysis: Analysis, model: Any) -> str:
        run.progress.info(f"{tr(_EXAMPLE)} {_describe(analysis.data, model.example.innermost)}")
        return to_json("window", {**model.parts()[0], **analysis.data.response.entries()})

    def validate(
        self, run: Run, analysis: Analysis, whole: Model, progress: Progress
    ) -> Validation:
        folds = read_folds(run, analysis.data, WholeStations(most=_MOST_VALIDATED_TIMES))
        return cross_validate(analysis.procedure, analysis.offered, folds, progress, model=whole)

    def account(self, data: PointData, model: Any) -> Account:
        return Account([], [tr(_EXAMPLE)]) + self.windows.account(data, model.example.innermost)

    def explain(self, report: Report, data: PointData, model: Any) -> None:
        example, frame = model.example.innermost, data.response.frame
        text = f"{tr(_EXAMPLE)} {_describe(data, example)}"
        add_windows(report, example, frame, frame.unproject(example.samples.coords), text)


def _describe(data: PointData, model: AnchoredModel | HaasModel) -> str:
    if isinstance(model, HaasModel):
        return tr(
            "Haas's procedure: windows of at least {sites} points, with lag classes of {lag}."
        ).format(sites=model.size, lag=data.response.frame.setting_text(model.lag))
    return tr(
        "Windows of {sites} points, shape {shape}, fitted at {anchors} anchors and blended "
        "between them."
    ).format(
        sites=model.size,
        shape=shape_name(model.shape, model.smoothness),
        anchors=model.anchors.tree.n,
    )
