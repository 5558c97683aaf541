"""Simulate maps."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, Callable

import numpy as np

from ....core.covariance.variogram import Variogram
from ....core.data.samples import Samples, Sites
from ....core.files.variogram import SavedVariogram
from ....core.fitting.variogram import given_variogram
from ....core.results.predictor import predict_many
from ....core.results.response import Response
from ....core.results.summary import Summary
from ....core.runtime.arrays import Array, seeded_subset
from ....core.runtime.errors import InputError
from ....core.runtime.progress import Progress
from ....core.runtime.text import figure, later, tr
from ....core.simulation.ensemble import Draws, Ensemble
from ....core.simulation.realisations import MOST_REALISATIONS, Realisations, Unconditional
from ...host.compat import POINT_SOURCE
from ...parameters import builders as make
from ...parameters.grid import grid_parameters
from ...parameters.outputs import read_interval, summary_parameters
from ...parameters.transform import read_transform
from ...parameters.values import point_parameters
from ...parameters.variogram import read_variogram_spec
from ...reading.bands import Bands
from ...reading.covariates import Covariates
from ...reports.document import reporting
from ...reports.interpolation import add_maps
from ...reports.simulation import add_realisations
from ...running.algorithm import Algorithm
from ...running.run import Run
from ...styles import colours
from ...styles.loading import Presentation
from ...styles.vectors import points_by_value
from ...workflows.field_model import field_model_parameters, fit_logged, read_field_model
from ...workflows.maps import Canvas, MapSpec, previews, write_maps
from ...workflows.points import Targets
from ...workflows.without_data import NEED_VALUES, read_region, warn_of_unused_settings
from ...writing.features import write_annotated

#: Each summary raster: its detail of `Ensemble`, its label, and its colours.
_SUMMARIES = {
    "OUTPUT_MEAN": ("mean", later("Mean of the realisations"), colours.ESTIMATE),
    "OUTPUT_STDERR": ("sd", later("Standard deviation of the realisations"), colours.UNCERTAINTY),
    "OUTPUT_LOWER": ("low", later("Lower quantile"), colours.ESTIMATE),
    "OUTPUT_MEDIAN": ("median", later("Median"), colours.ESTIMATE),
    "OUTPUT_UPPER": ("high", later("Upper quantile"), colours.ESTIMATE),
    "OUTPUT_PROBABILITY": (
        "above",
        later("Probability of exceeding the threshold"),
        colours.PROBABILITY,
    ),
}
_POINT_FIELDS = {
    "mean": "pred",
    "sd": "stderr",
    "low": "lower",
    "high": "upper",
    "above": "p_exceed",
}
_MOST_FIELDS, _MOST_POINT_VALUES = 1000, 5e7


class Simulation(Algorithm):
    ID = "simulation"
    GROUP = "decisions"
    TITLE = later("Simulate maps")
    TAGS = later(
        "conditional simulation, Gaussian, realisations, Monte Carlo, random field, uncertainty, "
        "normal scores, risk"
    )
    PURPOSE = later(
        "Draws equally likely maps that pass through the data, and are as rough as the real field. "
        "Run your own analysis on each to see how sure its result is. For means and totals, Means "
        "and totals by area does that for you."
    )
    READING = later(
        "Each band is a realisation; the toolbar's band box flips through them. The summaries need "
        "no room for the realisations: untick those to draw thousands."
    )

    def define(self) -> list[Any]:
        summary = tr(
            "Over the realisations, at each cell. The quantiles bound the interval; with too few "
            "realisations for that, they are the model's own."
        )
        return make.with_dialog_defaults(
            [
                *point_parameters(tr("Without them, give a variogram and an area.")),
                make.integer(
                    "REALISATIONS",
                    tr("Realisations"),
                    tr("How many maps to draw."),
                    20,
                    (1, MOST_REALISATIONS),
                ),
                make.seed(),
                *grid_parameters(),
                *make.advanced(
                    make.flag(
                        "UNCONDITIONAL",
                        tr("Unconditional"),
                        tr("The maps have the data's mean and variogram, but not their values."),
                    )
                ),
                *field_model_parameters(has_scores=True),
                *summary_parameters()[:-1],
                make.raster_output("OUTPUT", tr("Realisations"), tr("A band for each."), True),
                *(
                    make.raster_output(name, tr(label), summary)
                    for name, (_, label, _) in _SUMMARIES.items()
                ),
                make.features_output(
                    "OUTPUT_POINTS",
                    tr("Realisations at the target points"),
                    tr("The targets with their summaries, and sim_1, sim_2 and so on, up to 1000."),
                    POINT_SOURCE,
                ),
                make.report_output(
                    tr("The realisations' histograms and variograms beside the data's.")
                ),
            ]
        )

    def execute(self, run: Run) -> None:
        count, stages = run.integer("REALISATIONS") or 20, run.progress.split(1, 2, 8, 1)
        source = (
            _from_data(run, count, stages[0]) if run.given("INPUT") else _from_model(run, count)
        )
        response, maps = source.response, _maps(run, source, count)
        targets = (
            Targets.read(run, response, source.covariates) if run.wants("OUTPUT_POINTS") else None
        )
        canvas = (
            Canvas.read(run, source.xy, response, source.covariates)
            if maps or not targets
            else None
        )
        if canvas and maps:
            cells = canvas.grid.rows * canvas.grid.columns
            run.require_room(
                {name: 4.0 * cells * len(each.bands.names) for name, each in maps.items()}
            )
            canvas.grid.require_room_for(max(len(each.bands.names) for each in maps.values()))
        if targets and len(targets.sites) * count > _MOST_POINT_VALUES:
            raise InputError(
                tr(
                    "That is {count} million values at points, and the limit is 50. Ask for fewer."
                ).format(count=round(len(targets.sites) * count / 1e6))
            )
        draws, variogram, summary = source.draw(stages[1])
        wanted = tuple(each.quantities[0].removeprefix("simulated_") for each in maps.values())
        ensemble, pictures = Ensemble(draws, summary, wanted), []
        if ensemble.is_too_few and (targets or {"low", "high"} & set(wanted)):
            text = tr(
                "{count} realisations are too few to bound the interval, so its bounds are those "
                "of the distribution that they are drawn from."
            )
            run.progress.info(text.format(count=count))
        if canvas and maps:
            metadata = {"WARPKRIGE_METHOD": self.ID, "WARPKRIGE_SEED": str(run.integer("SEED"))}
            writers = write_maps(run, canvas, ensemble, Summary(), maps, metadata, stages[2])
            pictures = previews(canvas, maps, writers)
        if targets:
            _write_points(run, targets, ensemble, response.field, stages[3])
        if run.wants("OUTPUT_REPORT"):
            with reporting(run, response.field) as report:
                add_maps(report, pictures)
                sites = canvas.some_cells(20_000)[1] if canvas else _usable(targets)
                sites = sites.take(seeded_subset(len(sites), min(1500, 2**22 // count)))
                add_realisations(
                    report, ensemble, sites, variogram, response.frame, source.measured
                )


@dataclass(frozen=True, eq=False)
class _Source:
    """`draw` does the slow part, and gives the realisations, their variogram and their summary."""

    response: Response
    xy: Array
    covariates: Covariates
    measured: Samples | None
    draw: Callable[[Progress], tuple[Draws, Variogram, Summary]]


def _from_data(run: Run, count: int, progress: Progress) -> _Source:
    if not run.given("FIELD"):
        raise InputError(tr("Choose the value field of the points."))
    found, seed = read_field_model(run, progress), run.integer("SEED") or 0
    data = found.data

    def draw(stage: Progress) -> tuple[Draws, Variogram, Summary]:
        model = fit_logged(found, stage.part(0, 0.7))
        draws: Draws = (
            Unconditional.like(model, count, seed)
            if run.flag("UNCONDITIONAL")
            else Realisations.of(model, count, seed, stage.part(0.7, 1))
        )
        return draws, model.error_covariance().kriging.variogram, model.summary

    return _Source(data.response, data.known_xy, data.covariates, data.measured, draw)


def _from_model(run: Run, count: int) -> _Source:
    warn_of_unused_settings(run, "INPUT", "TREND", *NEED_VALUES)
    xy, frame = read_region(run, "TARGETS")
    saved = SavedVariogram.load(run.text("MODEL")) if run.given("MODEL") else None
    variogram = (
        saved.in_frame(frame)
        if saved
        else given_variogram(read_variogram_spec(run, frame, frame.project(xy)))
    )
    if variogram is None:
        raise InputError(
            tr(
                "Without points, give a model file, or the shape, the nugget, the partial sill "
                "and the range."
            )
        )
    mean = run.number("MEAN")
    transform = read_transform(run, None, saved.subject if saved else None)
    level = 0.0 if mean is None else transform.centre_for(mean, variogram.sill)
    draws = Unconditional.of(
        variogram,
        lambda sites: np.full(len(sites), level),
        count,
        run.integer("SEED") or 0,
        run.number("ERROR_SHARE") or 0,
    )
    run.progress.info(
        tr("The realisations are unconditional, about a (transformed) mean of {mean}.").format(
            mean=figure(level)
        )
    )
    response = Response(frame, saved.subject.field if saved else tr("Random field"), transform)
    summary = Summary(transform, **read_interval(run))
    if not transform.is_identity:
        run.progress.info(response.decisions.transform_text())
    return _Source(response, xy, Covariates(), None, lambda _: (draws, variogram, summary))


def _maps(run: Run, source: _Source, count: int) -> dict[str, MapSpec]:
    field, maps = source.response.field, {}
    if run.wants("OUTPUT"):
        names = [tr("Realisation {number}").format(number=n + 1) for n in range(count)]
        title = f"{field}: {tr('Realisations')}"
        maps["OUTPUT"] = MapSpec(
            title, ("simulated_realisations",), Bands(names), is_compressed=False
        )
    for output, (detail, label, ramp) in _SUMMARIES.items():
        if run.wants(output):
            title, limits = f"{field}: {tr(label)}", (0.0, 1.0) if detail == "above" else None
            maps[output] = MapSpec(title, (f"simulated_{detail}",), Bands([title]), ramp, limits)
    return maps


def _usable(targets: Any) -> Sites:
    return targets.sites.take(targets.sites.usable())


def _write_points(
    run: Run, targets: Targets, ensemble: Ensemble, field: str, progress: Progress
) -> None:
    targets.warn_of_unusable(progress)
    summaries = [
        name for name in _POINT_FIELDS if name != "above" or ensemble.summary.threshold is not None
    ]
    wanted = ("realisations", *summaries)
    details = predict_many(replace(ensemble, wanted=wanted), targets.sites, progress).details
    if not details:
        raise InputError(tr("No target has a position and all the covariates. Check their layer."))
    added = {_POINT_FIELDS[name]: details[f"simulated_{name}"] for name in summaries}
    added.update(
        {
            f"sim_{n}": row
            for n, row in enumerate(details["simulated_realisations"][:_MOST_FIELDS], 1)
        }
    )
    if ensemble.draws.count > _MOST_FIELDS:
        progress.warn(
            tr("Only the first 1000 realisations are written as fields. The summaries use all.")
        )
    presentation = Presentation(
        f"{field}: {tr('Realisations')}", points_by_value("sim_1", added["sim_1"])
    )
    write_annotated(
        run, "OUTPUT_POINTS", targets.points, np.arange(len(targets.sites)), added, presentation
    )
