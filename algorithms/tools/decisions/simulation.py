"""Simulate maps."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ....core.data.samples import Sites
from ....core.results.predictor import predict_many
from ....core.results.summary import Summary
from ....core.runtime.arrays import Array, seeded_subset
from ....core.runtime.errors import InputError
from ....core.runtime.progress import Progress
from ....core.runtime.text import later, tr
from ....core.simulation.depth import DepthRealisations, SliceEnsemble
from ....core.simulation.ensemble import Ensemble
from ....core.simulation.realisations import MOST_REALISATIONS
from ....core.simulation.series import SeriesRealisations
from ...host.compat import POINT_SOURCE
from ...parameters import builders as make
from ...parameters.barriers import barrier_parameters
from ...parameters.depth import optional_depth_parameters, vertical_parameters
from ...parameters.finishing import TRACED, traced_outputs
from ...parameters.grid import grid_parameters
from ...parameters.outputs import summary_parameters
from ...parameters.time import Steps, period_parameters, time_field_parameters
from ...parameters.values import point_parameters
from ...reading.bands import Bands
from ...reports.depth import add_depth_realisations
from ...reports.document import reporting
from ...reports.simulation import add_realisations, add_series_realisations
from ...running.algorithm import Algorithm
from ...running.run import Run
from ...styles import colours
from ...styles.loading import Presentation
from ...styles.vectors import points_by_value
from ...workflows.decision_model import (
    decision_model_parameters,
    series_reading_parameters,
)
from ...workflows.depth import Slicing
from ...workflows.draws import FromData, FromModel
from ...workflows.finished import Finished, finish_maps
from ...workflows.maps import MapSpec, finished_maps, write_maps
from ...workflows.points import Targets
from ...workflows.suspects import suspects_output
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
        "no room for the realisations: untick those to draw thousands. Contours and classes are of "
        "the mean."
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
                *time_field_parameters(tr("When given, each realisation is a series of maps.")),
                *make.advanced(*period_parameters()),
                *make.advanced(*optional_depth_parameters()),
                *vertical_parameters(),
                *grid_parameters(),
                *make.advanced(*barrier_parameters()),
                *make.advanced(
                    make.flag(
                        "UNCONDITIONAL",
                        tr("Unconditional"),
                        tr("The maps have the data's mean and variogram, but not their values."),
                    )
                ),
                *decision_model_parameters(),
                *series_reading_parameters(optional=True),
                *summary_parameters()[:-1],
                make.raster_output(
                    "OUTPUT",
                    tr("Realisations"),
                    tr(
                        "A band for each. With time or depth, a band for each time or slice of the "
                        "first, then of the second, and so on."
                    ),
                    True,
                ),
                *(
                    make.raster_output(name, tr(label), summary)
                    for name, (_, label, _) in _SUMMARIES.items()
                ),
                *traced_outputs(),
                make.features_output(
                    "OUTPUT_POINTS",
                    tr("Realisations at the target points"),
                    tr("The targets with their summaries, and sim_1, sim_2 and so on, up to 1000."),
                    POINT_SOURCE,
                ),
                suspects_output(),
                make.report_output(
                    tr("The realisations' histograms and variograms beside the data's.")
                ),
            ],
            has_later=True,
        )

    def execute(self, run: Run) -> None:
        count, stages = run.integer("REALISATIONS") or 20, run.progress.split(1, 2, 8, 1)
        if run.given("INPUT") and not run.given("FIELD"):
            raise InputError(tr("Choose the value field of the points."))
        source = (
            FromData.read(run, run.wants("OUTPUT", *_SUMMARIES, *TRACED), stages[0])
            if run.given("INPUT")
            else FromModel.read(run)
        )
        response, targets, steps = source.response, source.targets, source.steps
        name = run.text("MAP_NAME") or response.field
        measured = source.measured.values if source.measured else np.zeros(0)
        maps = _maps(run, name, count, steps.bands() if steps else None, measured)
        bands = max((len(each.bands.names) for each in maps.values()), default=1)
        canvas = source.canvas(run, count) if maps or not targets else None
        if canvas and maps:
            cells = canvas.grid.rows * canvas.grid.columns
            run.require_room(
                {name: 4.0 * cells * len(each.bands.names) for name, each in maps.items()}
            )
            canvas.grid.require_room_for(bands)
        if targets and len(targets.sites) * count > _MOST_POINT_VALUES:
            raise InputError(
                tr(
                    "That is {count} million values at points, and the limit is 50. Ask for fewer."
                ).format(count=round(len(targets.sites) * count / 1e6))
            )
        draws, variogram, summary = source.draw(run, count, stages[1])
        wanted = tuple(
            dict.fromkeys(e.quantities[0].removeprefix("simulated_") for e in maps.values())
        )
        ensemble, finished = Ensemble(draws, summary, wanted), Finished()
        if ensemble.is_too_few and (targets or {"low", "high"} & set(wanted)):
            text = tr(
                "{count} realisations are too few to bound the interval, so its bounds are those "
                "of the distribution that they are drawn from."
            )
            run.progress.info(text.format(count=count))
        mapped = ensemble
        if isinstance(draws, DepthRealisations) and isinstance(steps, Slicing):
            has_ground = bool(canvas and canvas.ground)
            mapped = SliceEnsemble.of(ensemble, draws.model, steps.slices, has_ground)
        if canvas and maps:
            metadata = {"WARPKRIGE_METHOD": self.ID, "WARPKRIGE_SEED": str(run.integer("SEED"))}
            if isinstance(draws, SeriesRealisations) and isinstance(steps, Steps):
                own = draws.for_maps(steps.times, stages[2].part(0, 0.1))
                mapped = replace(ensemble, draws=own, steps=len(draws.times))
            writers = write_maps(
                run, canvas, mapped, Summary(), maps, metadata, stages[2].part(0.1, 0.9)
            )
            # Summaries through time have other bands than the realisations, so no day is shared.
            shown = {name: maps[name] for name in maps if not (steps and name == "OUTPUT")}
            finished = finish_maps(
                run,
                name,
                canvas,
                shown or maps,
                writers,
                stages[2].part(0.9, 1),
                source.space,
                source.measured,
            )
        if targets:
            _write_points(run, targets, ensemble, response.field, stages[3])
        if run.wants("OUTPUT_REPORT"):
            with reporting(run, response.field) as report:
                finished.add_to(report, source.points)
                # Series are shown at one place, whose dated covariates are read at every time.
                most = 100 if canvas and canvas.times is not None else 20_000
                sites = canvas.some_cells(most)[1] if canvas else _usable(targets)
                sites = sites.take(seeded_subset(len(sites), min(1500, 2**22 // count)))
                if isinstance(draws, SeriesRealisations):
                    add_series_realisations(report, draws, sites, canvas and canvas.times)
                elif isinstance(mapped, SliceEnsemble):
                    add_depth_realisations(report, mapped, sites)
                else:
                    add_realisations(
                        report,
                        ensemble,
                        sites,
                        variogram,
                        response.frame,
                        source.measured,
                        source.space,
                    )


def _maps(
    run: Run, field: str, count: int, times: Bands | None, measured: Array
) -> dict[str, MapSpec]:
    """`times` are the bands of one realisation, if it has times or slices."""
    names = [
        tr("Realisation {number}").format(number=n + 1) for n in range(count * run.wants("OUTPUT"))
    ]
    names = [f"{name}, {time}" for name in names for time in times.names] if times else names
    title = f"{field}: {tr('Realisations')}"
    bands = replace(times, names=names, times=()) if times else Bands(names)
    maps = {"OUTPUT": MapSpec(title, ("simulated_realisations",), bands, is_compressed=False)}
    for output, (detail, label, ramp) in _SUMMARIES.items():
        title, limits = f"{field}: {tr(label)}", (0.0, 1.0) if detail == "above" else None
        maps[output] = MapSpec(
            title, (f"simulated_{detail}",), times or Bands([title]), ramp, limits
        )
    return finished_maps(run, maps, "OUTPUT_MEAN", measured)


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
