"""The course of every algorithm that predicts in space and time."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.data.prediction import Prediction
from ...core.data.samples import Sites
from ...core.data.series.observations import times_of
from ...core.files.snapshot import Snapshot
from ...core.results.model import predict_many
from ...core.results.series import SeriesModel
from ...core.results.series_calibration import CalibratedSeries
from ...core.results.summary import Summary
from ...core.runtime.arrays import Array, group_means
from ...core.runtime.errors import InputError
from ...core.runtime.progress import Progress
from ...core.runtime.text import tr
from ..host.compat import POINT, POINT_SOURCE
from ..parameters import builders as make
from ..parameters.outputs import read_summary
from ..parameters.time import Steps, times_on_axis
from ..parameters.transform import read_calibration
from ..reading.features import PointColumns
from ..reading.series import SeriesData
from ..reports.interpolation import Preview
from ..running.run import Run
from ..styles.loading import Presentation
from ..styles.vectors import points_by_value
from ..writing.features import make_fields, point, write_features
from ..writing.schema import Schema
from ..writing.times import time_column, timed
from ..writing.validation import QUANTITIES
from .covariates import map_extrapolation
from .inspection import keep_for_inspection
from .maps import Canvas, MapSpec, previews, standard_maps, warn_if_implausible, write_maps
from .points import Targets

_DEFAULT_VALUES = 1.2e7
_MOST_FILLED = 20_000_000


def filled_output() -> object:
    text = tr(
        "Every station at every time of the result: the observation, or an estimate with filled = "
        "1."
    )
    return make.features_output("OUTPUT_FILLED", tr("Gap-filled series"), text, POINT_SOURCE)


@dataclass(frozen=True, eq=False)
class SeriesOutputs:
    """The predictions that were asked for. They are read first, so that a bad one fails at once."""

    run: Run
    data: SeriesData
    summary: Summary
    steps: Steps | None
    maps: dict[str, MapSpec]
    canvas: Canvas | None
    targets: Targets | None

    @classmethod
    def read(cls, run: Run, data: SeriesData) -> SeriesOutputs:
        summary, observed = (
            read_summary(run, data.response.transform, data.lowest),
            data.observations.steps,
        )
        steps, maps, canvas, targets = (
            None,
            standard_maps(run, data.response.field, summary),
            None,
            None,
        )
        if maps or run.wants("OUTPUT_FILLED"):
            steps = Steps.read(run, data.axis, data.observations)
        if maps and steps:
            maps = standard_maps(run, data.response.field, summary, steps.bands())
            across = int(np.clip(np.sqrt(_DEFAULT_VALUES / len(steps.times)), 40, 300))
            canvas = Canvas.read(run, data.xy, data.response, data.covariates, across)
            canvas.grid.require_room_for(len(steps.times))

        def target_times(points: PointColumns) -> Array:
            name = data.fields.time
            cells = points.columns[name]
            return times_on_axis(run, cells, name, data.axis, observed, data.fields.dates)

        if run.wants("OUTPUT_POINTS"):
            targets = Targets.read(
                run, data.response, data.covariates, (data.fields.time, target_times)
            )
        return cls(run, data, summary, steps, maps, canvas, targets)

    def calibrated(self, model: SeriesModel, is_given: bool, progress: Progress) -> SeriesModel:
        """If that is asked for, with a factor for each time of these outputs."""
        if not read_calibration(self.run, is_given):
            return model
        if not CalibratedSeries.suits(model.observations):
            progress.info(
                tr("The intervals are not calibrated: that takes records from fixed stations.")
            )
            return model
        wanted = [np.empty(0), self.steps.times if self.steps else np.empty(0)]
        wanted += [times_of(self.targets.sites)] if self.targets else []
        times = np.unique(np.concatenate(wanted))
        return CalibratedSeries.of(model, times[np.isfinite(times)], progress)

    def write(self, model: SeriesModel, model_json: str, progress: Progress) -> list[Preview]:
        run, data, pictures = self.run, self.data, []
        stages = progress.split(
            5 * bool(self.maps), bool(self.targets), 2 * run.wants("OUTPUT_FILLED")
        )
        if self.canvas and self.steps:
            metadata = {"WARPKRIGE_METHOD": run.algorithm.name(), "WARPKRIGE_MODEL": model_json}
            writers = write_maps(
                run,
                self.canvas,
                model,
                self.summary,
                self.maps,
                metadata,
                stages[0],
                self.steps.times,
            )
            warn_if_implausible(run, writers, data.observed)
            pictures = previews(self.canvas, self.maps, writers)
        times = self.steps.times if self.steps else data.observations.steps
        sources = data.covariates.sources()
        keep_for_inspection(
            run,
            self.maps,
            Snapshot(
                model,
                data.response,
                self.summary,
                sources,
                data.axis,
                times,
                data.covariates.encoding,
            ),
        )
        map_extrapolation(run, data.xy, data.response, data.covariates)
        if self.targets:
            self.targets.write(run, data.response.field, model, self.summary, stages[1])
        if self.steps and run.wants("OUTPUT_FILLED"):
            self._write_filled(model, self.steps.times, stages[2])
        return pictures

    def _write_filled(self, model: SeriesModel, times: Array, progress: Progress) -> None:
        data, observations = self.data, self.data.observations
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
        values[(at * count + observations.place)[seen]] = data.observed[seen]
        gaps, drifts = np.isnan(values), group_means(observations.place, observations.covariates)
        predicted = predict_many(
            model,
            Sites(observations.places[place[gaps]], drifts[place[gaps]], times[step[gaps]]),
            progress,
        )
        progress.warn_counts(predicted.events)
        progress.info(tr("{count} gaps were filled.").format(count=int(gaps.sum())))
        found = self.summary.of(Prediction.gather(len(step), [(gaps, predicted)]), QUANTITIES)
        columns = [
            np.where(gaps, found[name], 0 if name == "stderr" else values).tolist()
            for name in QUANTITIES
        ]
        kind, moments = time_column(data.axis.to_values(times), data.axis.is_calendar)
        kinds = {
            "station": "text",
            "time": kind,
            "value": "real",
            **dict.fromkeys(QUANTITIES[1:], "real"),
            "filled": "integer",
        }
        names, xy = data.names(), data.xy
        rows = (
            (point(xy[station]), [names[station], moments[index], *numbers])
            for index, station, *numbers in zip(
                step.tolist(), place.tolist(), *columns, gaps.astype(int).tolist()
            )
        )
        presentation = Presentation(
            tr("{field}: gap-filled series").format(field=data.response.field),
            timed(points_by_value("value", data.observed), kind),
        )
        write_features(
            self.run,
            "OUTPUT_FILLED",
            Schema(make_fields(kinds), POINT, data.points.source.crs),
            rows,
            presentation,
        )
