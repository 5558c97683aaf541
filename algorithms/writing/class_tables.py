"""Classes at points, their validation, and the confusion table."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core.data.class_samples import ClassSamples
from ...core.methods.classes import summarised
from ...core.procedure.class_validation import ClassValidation
from ...core.runtime.arrays import Array
from ...core.runtime.text import fixed, listing, tr
from ..reading.class_points import ClassPoints
from ..reading.features import PointColumns
from ..running.run import Run
from ..styles.colours import CATEGORIES, class_colours
from ..styles.loading import SCORES_PROPERTY, Presentation
from ..styles.vectors import by_class
from .features import write_annotated, write_columns

# The longest field name of each format that has a short limit, in bytes.
_LONGEST_NAMES = {".shp": 10, ".dbf": 10, ".tab": 31, ".mif": 31}
# PostgreSQL's limit serves for any database, and for any other format.
_LONGEST_NAME = 63


def write_class_points(
    run: Run, data: ClassPoints, targets: PointColumns, probabilities: Array
) -> None:
    table = data.table
    columns, kinds = _columns(run, "OUTPUT_POINTS", table, probabilities)
    legend = dict(zip(_labels(table), zip(class_colours(table.counts), table.names)))
    title = tr("{field}: predictions").format(field=data.response.field)
    shown = Presentation(title, by_class("class", legend, tr("Not predicted")))
    rows = np.arange(len(targets.xy))
    write_annotated(run, "OUTPUT_POINTS", targets, rows, columns, shown, kinds)


def announce_class_scores(run: Run, validation: ClassValidation) -> None:
    """Log the scores, and return them from the algorithm."""
    scores, baseline = validation.scores, validation.baseline
    run.results.update(BRIER=scores.brier, ACCURACY=scores.accuracy)
    run.results.update(BASELINE_BRIER=baseline.brier, BASELINE_ACCURACY=baseline.accuracy)
    text = tr(
        "Cross-validation: Brier score {brier} and share right {right}, against {guessed_brier} "
        "and {guessed_right} by the classes' frequencies alone."
    ).format(
        brier=fixed(scores.brier, 3),
        right=fixed(scores.accuracy, 3),
        guessed_brier=fixed(baseline.brier, 3),
        guessed_right=fixed(baseline.accuracy, 3),
    )
    run.progress.info(validation.scheme)
    run.progress.info(text)
    run.tag("OUTPUT", SCORES_PROPERTY, text)


def write_class_validation(run: Run, data: ClassPoints, validation: ClassValidation) -> None:
    table, scores = data.table, validation.scores
    found, kinds = _columns(run, "OUTPUT_VALIDATION", table, scores.probabilities)
    columns = {
        "observed": _labels(table)[scores.observed],
        "correct": (scores.likeliest == scores.observed).astype(int),
        "brier": scores.briers,
        **found,
    }
    if (folds := validation.folds) is not None:
        columns["fold"] = folds.astype(object) if folds.dtype.kind == "U" else folds + 1
    legend = {1: (CATEGORIES[0], tr("Right")), 0: (CATEGORIES[1], tr("Wrong"))}
    title = tr("{field}: cross-validation").format(field=data.response.field)
    shown = Presentation(title, by_class("correct", legend, tr("Not predicted")))
    rows, kinds = table.rows[validation.rows], {**kinds, "observed": kinds["class"]}
    write_annotated(run, "OUTPUT_VALIDATION", data.points, rows, columns, shown, kinds)


def write_confusion(run: Run, data: ClassPoints, validation: ClassValidation) -> None:
    """A row for each observed class, and a count for each class that it was mapped as."""
    counts, names = validation.scores.confusion, data.table.names
    fields = _field_names(run, "OUTPUT_CONFUSION", [f"as_{name}" for name in names])
    columns: dict[str, Any] = {"observed": _labels(data.table).tolist()}
    columns.update({"count": counts.sum(axis=1), **dict(zip(fields, counts.T))})
    title = tr("{field}: confusion table").format(field=data.response.field)
    write_columns(run, "OUTPUT_CONFUSION", columns, Presentation(title))


def _labels(table: ClassSamples) -> Array:
    """Numbers stay numbers, and text stays text."""
    return np.array(table.codes if table.is_numeric else table.names, dtype=object)


def _columns(
    run: Run, output: str, table: ClassSamples, probabilities: Array
) -> tuple[dict[str, Array], dict[str, str]]:
    """Return the columns of a prediction, and the kind of field that its class needs."""
    found = summarised(table.names, probabilities)
    labels = dict(zip(table.names, _labels(table)))
    found["class"] = np.array([labels.get(name) for name in found["class"]], dtype=object)
    columns = dict(zip(_field_names(run, output, list(found)), found.values()))
    return columns, {"class": "integer" if table.is_numeric else "text"}


def _field_names(run: Run, output: str, names: Sequence[str]) -> list[str]:
    """Shorten what the format would cut off, and number the names that then collide."""
    ending = run.destination(output).suffix.lower() if run.is_file(output) else ""
    most = _LONGEST_NAMES.get(ending, _LONGEST_NAME)
    found = {name: name for name in names if len(name.encode()) <= most}
    for name in (each for each in names if each not in found):
        taken = {each.casefold() for each in found.values()}
        options = (
            name.encode()[: most - len(mark)].decode(errors="ignore").rstrip() + mark
            for mark in ("", *(f"_{number}" for number in range(2, len(names) + 2)))
        )
        found[name] = next(each for each in options if each.casefold() not in taken)
    if changed := [f"'{name}' → '{short}'" for name, short in found.items() if name != short]:
        text = tr("In '{label}', these field names are too long, and were shortened: {names}.")
        run.progress.warn(text.format(label=run.label(output), names=listing(changed, len(names))))
    return [found[name] for name in names]
