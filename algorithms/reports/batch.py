"""The one table and the one report of many maps."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...core.data.samples import BELOW
from ...core.procedure.validation import Validation
from ...core.runtime.progress import Progress
from ...core.runtime.text import figure, tr
from ..parameters.batches import BatchMap
from ..reading.points import PointData
from .document import Report, percent
from .exceedance import Exceedance
from .maps import MapPoints, Thumbnail, add_maps
from .variogram import describe

_AREAS = "AREA_ABOVE", "AREA_UNDECIDED", "AREA_BELOW", "AREA_EXPECTED"


@dataclass(frozen=True, eq=False)
class MadeMap:
    """What is said of one map. `messages` is its log, with True for a warning."""

    wanted: BatchMap
    row: Mapping[str, Any] = field(default_factory=dict)
    verdict: Sequence[str] = ()
    pictures: Sequence[Thumbnail] = ()
    exceedance: Exceedance | None = None
    points: MapPoints | None = None
    messages: Mapping[str, bool] = field(default_factory=dict)
    problem: str = ""

    @property
    def warnings(self) -> list[str]:
        return [text for text, is_warning in self.messages.items() if is_warning]

    def cells(self) -> dict[str, Any]:
        """Return its row of the table. That of a failed map has no figures."""
        own = self.wanted
        names = {"map": own.subject, "field": own.field, "group": own.group or None}
        state = {"status": "failed" if self.problem else "ok"}
        said = {"message": self.problem or " ".join(self.warnings) or None}
        return {**names, **state, **self.row, "limit": own.limit, "unit": own.unit or None, **said}


def table_row(
    data: PointData, whole: Any, validation: Validation, results: Mapping[str, Any], file: str
) -> dict[str, Any]:
    """Return the figures of a map that was made."""
    variogram, scores = whole.innermost.variogram, validation.scores
    return {
        "count": len(data.measured),
        "non_detects": int(np.sum(data.measured.sides == BELOW)),
        "transform": whole.decisions.transform.describe(),
        "variogram": describe(variogram, data.response.frame),
        "nugget": float(variogram.nugget),
        "sill": float(variogram.sill),
        "range": float(max((each.range for each in variogram.structures), default=0)),
        **{name: float(getattr(scores, name)) for name in ("rmse", "mae", "crps", "coverage")},
        **{name.lower(): results.get(name) for name in _AREAS},
        "file": file or None,
    }


def add_batch(report: Report, maps: Sequence[MadeMap], progress: Progress) -> None:
    made = [each for each in maps if not each.problem]
    judged = [(each.wanted.name, each.exceedance) for each in made if each.exceedance]
    _lead_with_limits(report, judged)
    text = tr("{count} of {total} maps were made, each with its own transform and variogram.")
    report.lead(text.format(count=len(made), total=len(maps)))
    if judged:
        report.heading(tr("Above or below the limit"))
        header = "", tr("Limit"), tr("Below"), tr("Cannot tell"), tr("Above"), tr("Expected above")
        report.table(
            header, [(name, own.limit, *own.area_texts(own.worst)) for name, own in judged]
        )
    report.heading(tr("The maps"))
    names = "", tr("Points"), tr("Non-detects"), tr("Transform"), "RMSE", tr("95% coverage")
    report.table(names, map(_summary, made))
    for each in progress.each(made):
        _add_map(report, each)


def _lead_with_limits(report: Report, judged: Sequence[tuple[str, Exceedance]]) -> None:
    kinds: tuple[list[str], ...] = [], [], [], []
    for name, own in judged:
        _, undecided, above, _ = own.areas[own.worst]
        kinds[
            0 if above else 1 if own.samples and own.samples[0] else 2 if undecided else 3
        ].append(name)
    texts = (
        tr("Above the limit somewhere, with {confidence}% confidence: {names}."),
        tr("Above the limit in some samples, but surely so in no area: {names}."),
        tr("Nowhere surely above the limit, but in places the data cannot tell: {names}."),
        tr("Below the limit everywhere, with {confidence}% confidence: {names}."),
    )
    for text, names in zip(texts, kinds):
        if names:
            report.lead(
                text.format(
                    confidence=figure(100 * judged[0][1].confidence), names="; ".join(names)
                )
            )


def _summary(made: MadeMap) -> tuple[object, ...]:
    row, rmse = made.row, f"{figure(made.row['rmse'], 3)} {made.wanted.unit}"
    return (
        made.wanted.name,
        row["count"],
        row["non_detects"],
        row["transform"],
        rmse,
        percent(row["coverage"], 1),
    )


def _add_map(report: Report, made: MadeMap) -> None:
    report.heading(made.wanted.name)
    if made.exceedance:
        report.paragraph(" ".join(made.exceedance.sentences()))
    report.paragraph(" ".join(made.verdict))
    report.warn(made.warnings)
    add_maps(
        report,
        [*made.pictures, *([made.exceedance.picture] if made.exceedance else [])],
        made.points,
    )
    report.note(" ".join(text for text, is_warning in made.messages.items() if not is_warning))
