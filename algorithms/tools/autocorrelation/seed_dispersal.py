"""Simulate seed dispersal."""

from __future__ import annotations

import csv
from dataclasses import asdict
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingOutputFile, QgsProcessingParameterFolderDestination

from ....core.experiment.design import COLUMNS
from ....core.experiment.seeds import CONFIGURATIONS, LEVELS, REFERENCE, SeedModel
from ....core.runtime.arrays import Array
from ....core.runtime.parallel import run_jobs
from ....core.runtime.progress import Progress
from ....core.runtime.text import later, tr
from ...parameters import builders as make
from ...reading.bands import Bands
from ...running.algorithm import Algorithm
from ...running.run import Run
from ...styles import colours
from ...styles.rasters import RampStyle
from ...workflows.maps import present_raster
from ...writing.raster import RasterLayout, RasterWriter

_TABLE = "experiment.csv"
_MOST = 1e6


class SeedDispersal(Algorithm):
    ID = "seeddispersal"
    GROUP = "autocorrelation"
    TITLE = later("Simulate seed dispersal")
    TAGS = later(
        "simulation, Monte Carlo, ecology, Henebry, plants, density dependence, example data"
    )
    PURPOSE = later(
        "Runs Henebry's model of plants that scatter seeds on a torus and compete for room. It "
        "makes "
        "stacks on which to learn the autocorrelation tools, or a whole perturbation experiment "
        "for "
        "Spatial model error analysis."
    )
    READING = later(
        "Each band is a generation. The experiment's folder holds experiment.csv, which lists a "
        "reference and seven configurations at three levels of uncertainty."
    )

    def define(self) -> list[Any]:
        default, table = SeedModel(), tr("From the paper's table 1.")
        ours, spread = (
            tr("Shapes the density dependence. The paper gives no value; this default is ours."),
            tr("As a share of the mean."),
        )
        numbers = (
            ("SEED_SET", tr("Most seeds per plant"), table),
            ("SEED_SET_CV", tr("Its variation between cells"), spread),
            (
                "PLANT_THRESHOLD",
                tr("Plants nearby at which seed set falls"),
                tr("Counted in a cell and its eight neighbours."),
            ),
            ("PLANT_THRESHOLD_CV", tr("Variation of the plant threshold"), spread),
            (
                "SEED_THRESHOLD",
                tr("Seeds in a cell at which survival falls"),
                tr("In the paper, a quarter of the seeds per plant."),
            ),
            ("SEED_THRESHOLD_CV", tr("Variation of the seed threshold"), spread),
            ("DISTANCE", tr("Mean dispersal distance (cells)"), table),
            ("DISTANCE_CV", tr("Variation of the dispersal distance"), spread),
            (
                "FIRST_DENSITY",
                tr("Plants per cell at the start"),
                tr("They are scattered at random, alike in every run."),
            ),
        )
        folder = QgsProcessingParameterFolderDestination(
            "OUTPUT_EXPERIMENT", tr("Perturbation experiment"), None, True, False
        )
        return [
            make.integer(
                "GENERATIONS",
                tr("Generations"),
                tr("The number of bands."),
                default.generations,
                (1, 10_000),
            ),
            make.integer("SEED", tr("Random seed"), tr("The same seed gives the same result."), 0),
            make.integer(
                "RUNS", tr("Runs per configuration"), tr("For the experiment."), 100, (2, 10_000)
            ),
            *make.advanced(
                make.integer(
                    "SIZE",
                    tr("Cells along a side"),
                    tr("The paper's grid is 30 × 30."),
                    default.size,
                    (3, 2000),
                ),
                *(
                    make.number(name, label, text, getattr(default, name.lower()), (0, _MOST))
                    for name, label, text in numbers
                ),
                *(
                    make.number(
                        name.upper(), name, ours, getattr(default, name.lower()), (0.01, 100)
                    )
                    for name in ("B", "q", "r")
                ),
            ),
            make.raster_output("OUTPUT", tr("Plants"), tr("Of one unperturbed run."), True),
            make.raster_output("OUTPUT_SEEDS", tr("Seeds"), tr("Of the same run."), True),
            make.helped(
                folder, tr("A folder for two stacks per run: 4400 small files by default.")
            ),
            QgsProcessingOutputFile("EXPERIMENT_TABLE", tr("The experiment's table")),
        ]

    def execute(self, run: Run) -> None:
        defaults = asdict(SeedModel()).items()
        model = SeedModel(
            **{name: type(value)(run.number(name.upper())) for name, value in defaults}
        )
        seed, stages = (
            run.integer("SEED") or 0,
            run.progress.split(1, 100 * run.wants("OUTPUT_EXPERIMENT")),
        )
        if run.wants("OUTPUT", "OUTPUT_SEEDS"):
            plants, seeds = model.simulate(1, seed, progress=stages[0])
            _warn_of_extinction(run, int(not plants[0, -1].any()))
            for output, stack in (("OUTPUT", plants[0]), ("OUTPUT_SEEDS", seeds[0])):
                if run.wants(output):
                    writer = _write_stack(run.path(output), stack)
                    present_raster(
                        run,
                        output,
                        writer,
                        run.label(output),
                        RampStyle(colours.ESTIMATE, writer.even_scale()),
                    )
        if run.wants("OUTPUT_EXPERIMENT"):
            _write_experiment(run, model, seed, stages[1])


def _write_experiment(run: Run, model: SeedModel, seed: int, progress: Progress) -> None:
    folder, runs = run.path("OUTPUT_EXPERIMENT"), run.integer("RUNS") or 0
    cases = [(REFERENCE, 0), *((code, level) for code in CONFIGURATIONS for level in LEVELS)]
    jobs = ((runs, seed, code, level, progress.background()) for code, level in cases)
    rows, extinct = [], 0
    for (code, level), stacks in zip(
        cases, run_jobs(model.simulate, jobs, len(cases), progress, ahead=2)
    ):
        (folder / f"{code}_{level}").mkdir(parents=True)
        extinct += int((~stacks[0][:, -1].any(axis=(1, 2))).sum())
        for number in progress.background().each(range(runs)):
            for variable, stack in zip(("plants", "seeds"), stacks):
                name = f"{code}_{level}/{variable}_{number + 1:03d}.tif"
                _write_stack(folder / name, stack[number])
                rows.append((code, level, number + 1, variable, name))
    with open(folder / _TABLE, "w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([COLUMNS, *rows])
    _warn_of_extinction(run, extinct)
    run.results["EXPERIMENT_TABLE"] = str(run.destination("OUTPUT_EXPERIMENT") / _TABLE)


def _write_stack(path: Path, stack: Array) -> RasterWriter:
    count, size, _ = stack.shape
    bands = Bands([str(generation + 1) for generation in range(count)])
    with RasterWriter(
        path,
        RasterLayout(
            (size, size), (0, 1, 0, size, 0, -1), "", bands, block=min(256, -(-size // 16) * 16)
        ),
    ) as writer:
        writer.write(stack)
    return writer


def _warn_of_extinction(run: Run, count: int) -> None:
    if count:
        run.progress.warn(
            tr("The plants died out in {count} runs. A lower B makes crowding less deadly.").format(
                count=count
            )
        )
