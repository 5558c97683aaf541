"""The course of a batch: each map is a run of its own, and all are put in place together."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path

import numpy as np

from ...core.cartography.scales import level_text
from ...core.data.samples import BELOW
from ...core.runtime.errors import Cancelled, InputError
from ...core.runtime.progress import Progress
from ...core.runtime.text import later, listing, tr
from ..parameters.batches import BatchMap, read_batch, readings_of
from ..reports.batch import MadeMap, add_batch, table_row
from ..reports.document import reporting
from ..reports.interpolation import verdict
from ..running.run import Run
from ..styles.batches import load_batch
from ..styles.loading import Delivery, Presentation
from ..writing.features import write_columns
from ..writing.validation import announce
from .interpolation import SpatialAlgorithm
from .outputs import Outputs
from .sample_points import map_points

#: What each map may get beside its estimate: the option, the output, and its file's ending.
PRODUCTS = (
    (later("Standard error"), "OUTPUT_STDERR", "-stderr.tif"),
    (later("Above or below the limit"), "OUTPUT_EXCEEDANCE", "-exceedance.gpkg"),
    (later("Contours"), "OUTPUT_CONTOURS", "-contours.gpkg"),
    (later("Classes"), "OUTPUT_CLASSES", "-classes.gpkg"),
    (later("Points in the map's colours"), "OUTPUT_SAMPLES", "-points.gpkg"),
    (later("Probability of exceeding the threshold"), "OUTPUT_PROBABILITY", "-probability.tif"),
    (later("Median"), "OUTPUT_MEDIAN", "-median.tif"),
    (later("Variogram model"), "OUTPUT_MODEL", "-model.json"),
)
_NEED_LIMIT = "OUTPUT_EXCEEDANCE", "OUTPUT_PROBABILITY"
#: A map's layers from the top down. Those after the estimate load unticked, as the classes do.
_ORDER = "OUTPUT_SAMPLES", "OUTPUT_CONTOURS", "OUTPUT_EXCEEDANCE", "OUTPUT_CLASSES", "OUTPUT"
_TEXTS = "map", "field", "group", "status", "message", "transform", "variogram", "unit", "file"


def map_many(run: Run, single: SpatialAlgorithm) -> None:
    """`single` is the algorithm that makes one map."""
    maps, folder = read_batch(run), None
    if run.wants("OUTPUT_FOLDER"):
        folder = run.destination("OUTPUT_FOLDER")
        run.results["OUTPUT_FOLDER"] = str(folder)
    is_new, made = folder is not None and not folder.exists(), []
    layers: dict[str, list[Delivery]] = {}
    try:
        for each, stage in run.progress.part(0, 0.85).stages(maps):
            made.append(_attempt(run, single, each, folder, stage, layers))
        _finish(run, made)
    except BaseException:
        run.staging.discard()
        with suppress(OSError):
            if folder and is_new:
                folder.rmdir()
        raise
    opens = getattr(run.parameters.get("OUTPUT"), "destinationProject", None) is not None
    failed = [each.wanted.name for each in made if each.problem]
    text = tr("Not mapped ({count} of {total}): {names}.")
    note = (
        text.format(count=len(failed), total=len(made), names=listing(failed, 6)) if failed else ""
    )
    title = folder.name if folder else ""
    run.afterwards.append(partial(load_batch, run.id, title, note, layers, opens, run.progress))


def _attempt(
    run: Run,
    single: SpatialAlgorithm,
    wanted: BatchMap,
    folder: Path | None,
    progress: Progress,
    layers: dict[str, list[Delivery]],
) -> MadeMap:
    """Make one map, or say why not. Its layers are added to those of its substance."""
    try:
        if wanted.problem:
            raise InputError(wanted.problem)
        with _part(run, single, wanted, folder, progress) as part:
            made = _make(part, single, wanted, run.wants("OUTPUT", "OUTPUT_REPORT"))
            for output in part.layer_outputs():
                if output not in _ORDER or output == "OUTPUT_CLASSES":
                    part.switch_off(output)
            ranked = sorted(part.layer_outputs(), key=lambda e: (*_ORDER, e).index(e))
            run.adopt(part)
            layers.setdefault(wanted.subject, []).extend(map(part.delivery, ranked))
        return made
    except (Cancelled, OSError):
        raise
    except Exception as error:
        reason = str(error) or type(error).__name__
    if not wanted.problem and (highest := _highest_non_detect(run, wanted)) is not None:
        reason = tr("Every result is a non-detect, so there is nothing to map.")
        if wanted.limit is not None and highest <= wanted.limit:
            reason += " " + tr("All are below the limit of {limit}.").format(
                limit=level_text(wanted.limit, wanted.unit)
            )
    if folder and (folder / f"{wanted.stem}.tif").exists():
        reason += " " + tr("Its files in the folder are those of an earlier run.")
    run.progress.warn(
        tr("'{name}' was not mapped. {reason}").format(name=wanted.name, reason=reason)
    )
    return MadeMap(wanted, problem=reason)


def _highest_non_detect(run: Run, wanted: BatchMap) -> float | None:
    """Return the highest detection limit, if nothing was detected."""
    found = readings_of(run, [wanted])
    is_known = np.isfinite(found.values)
    if found.censoring is None or not is_known.any() or np.any(found.censoring[is_known] != BELOW):
        return None
    return float(found.values[is_known].max())


def _part(
    run: Run, single: SpatialAlgorithm, wanted: BatchMap, folder: Path | None, progress: Progress
) -> Run:
    own = {"FIELD": wanted.field, "THRESHOLD": wanted.limit, "UNIT": wanted.unit, "AUTOMATIC": True}
    own["MAP_NAME"] = wanted.name
    if wanted.levels:
        own["LEVELS"] = ";".join(f"{level:.12e}" for level in wanted.levels)
    chosen = [PRODUCTS[number][1:] for number in run.get("Enums", "PRODUCTS")]
    for output, ending in [("OUTPUT", ".tif"), *chosen]:
        if folder and (wanted.limit is not None or output not in _NEED_LIMIT):
            own[output] = str(folder / f"{wanted.stem}{ending}")
    ids = {"INPUT": wanted.rows, "MASK": wanted.polygons}
    sources = {name: run.source(name).only(each) for name, each in ids.items() if each}
    return run.part(single, own, sources, wanted.name, progress)


def _make(part: Run, single: SpatialAlgorithm, wanted: BatchMap, is_scored: bool) -> MadeMap:
    stages = part.progress.split(2, 2, 4, 1)
    analysis = single.read_analysis(part, stages[0])
    outputs = Outputs.read(part, analysis, {})
    whole = analysis.fit(stages[1])
    finished = outputs.write(part, whole, single.record(part, analysis, whole.innermost), stages[2])
    if not is_scored:
        return MadeMap(wanted)
    validation = single.validate(part, analysis, whole, stages[3])
    announce(part, validation)
    file = part.destination("OUTPUT").name if part.wants("OUTPUT") else ""
    row = table_row(analysis.data, whole, validation, part.results, file)
    said = verdict(validation, analysis.is_plain, analysis.has_covariates, unit=wanted.unit)[:2]
    shown = finished.pictures[:1], finished.exceedance, map_points(analysis.data)
    return MadeMap(wanted, row, said, *shown, part.log.messages)


def _finish(run: Run, made: Sequence[MadeMap]) -> None:
    failed = [each for each in made if each.problem]
    if len(failed) == len(made):
        reasons = listing([f"{each.wanted.name}: {each.problem}" for each in failed], 3)
        raise InputError(f"{tr('No map was made.')} {reasons}")
    run.results.update(MAPS=len(made) - len(failed), FAILED=len(failed))
    if run.wants("OUTPUT"):
        rows = [each.cells() for each in made]
        columns = {name: [row.get(name) for row in rows] for name in max(rows, key=len)}
        kinds = {name: "text" if name in _TEXTS else "real" for name in columns}
        kinds.update(count="integer", non_detects="integer")
        write_columns(run, "OUTPUT", columns, Presentation(tr("Table of the maps")), kinds=kinds)
    if run.wants("OUTPUT_REPORT"):
        with reporting(run, "") as report:
            add_batch(report, made, run.progress.part(0.85, 1))
