"""The response variable of a model."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from dataclasses import field as dataclass_field
from typing import Any

from ..barriers.shapes import Barriers
from ..data.frame import Frame
from ..data.records import Record, damaged, frame_entries, read_frame
from .decisions import Decisions
from .ties import Tie
from .transforms import Transform


@dataclass(frozen=True)
class Response:
    """What a model was fitted to: a field, after a transform, less a trend and covariates."""

    frame: Frame = Frame()
    field: str = ""
    transform: Transform = Transform()
    trend_degree: int = 0
    covariates: tuple[str, ...] = ()
    #: What its run decided beyond these. Files before version 3 do not say.
    decided: Decisions | None = dataclass_field(default=None, compare=False)
    #: Whether the values had measurement errors, which are then no part of the nugget.
    has_errors: bool = dataclass_field(default=False, compare=False)

    @property
    def decisions(self) -> Decisions:
        """What `automatic` is to repeat when the model is used again."""
        return replace(
            self.decided or Decisions(), covariates=self.covariates, transform=self.transform
        )

    def without_barriers(self) -> Response:
        """Return it without the barriers, whose geometry can be large."""
        return replace(self, decided=self.decided and replace(self.decided, barriers=None))

    def entries(self) -> dict[str, Any]:
        """Return its entries in a file. With decisions, the file is of version 3."""
        return {
            "field": self.field,
            "transform": transform_entries(self.transform),
            "trend_degree": self.trend_degree,
            "covariates": list(self.covariates),
            **frame_entries(self.frame),
            **_decision_entries(self.decisions),
            **({"measurement_errors": True} if self.has_errors else {}),
        }

    @classmethod
    def read(cls, document: Record) -> Response:
        """Read what `entries` wrote."""
        degree = document.number("trend_degree")
        if degree not in (0, 1, 2):
            raise damaged("trend_degree")
        transform = read_transform(document.record("transform"))
        names = document.texts("covariates")
        decided = (
            _read_decisions(document.record("decisions")) if document.has("decisions") else None
        )
        has_errors = document.has("measurement_errors") and document.flag("measurement_errors")
        frame, field = read_frame(document), document.text("field")
        return cls(frame, field, transform, int(degree), names, decided, has_errors)


def _decision_entries(decisions: Decisions) -> dict[str, Any]:
    entries = {
        "chose_covariates": decisions.chose_covariates,
        "keeps_sign": math.isfinite(decisions.lowest),
        "calibrated": decisions.is_calibrated,
        "fitted": decisions.is_fitted,
        "other_transforms": [
            {**transform_entries(each), "probability": probability}
            for each, probability in decisions.other_transforms
        ],
    }
    entries.update({"nonlinear": True} if decisions.is_nonlinear else {})
    entries.update({"barriers": decisions.barriers.entries()} if decisions.barriers else {})
    transform = decisions.transform
    if not (any(entries.values()) or transform.has_ties or transform.top is not None):
        return {}
    return {"version": 3, "decisions": entries}


def _read_decisions(entry: Record) -> Decisions:
    others = entry.records("other_transforms") if entry.has("other_transforms") else ()
    return Decisions(
        chose_covariates=entry.flag("chose_covariates"),
        lowest=0.0 if entry.flag("keeps_sign") else -math.inf,
        is_calibrated=entry.flag("calibrated"),
        is_fitted=entry.has("fitted") and entry.flag("fitted"),
        other_transforms=tuple((read_transform(e), e.number("probability")) for e in others),
        is_nonlinear=entry.has("nonlinear") and entry.flag("nonlinear"),
        barriers=Barriers.read(entry.record("barriers")) if entry.has("barriers") else None,
    )


def transform_entries(transform: Transform) -> dict[str, Any]:
    """Return a transform's entries in a file."""
    entries = {name: getattr(transform, name) for name in ("kind", "power", "offset", "top")}
    for name, tie in (("floor", transform.floor), ("ceiling", transform.ceiling)):
        entries[name] = tie and tie._asdict()
    return {name: value for name, value in entries.items() if value is not None}


def read_transform(entry: Record) -> Transform:
    """Read what `transform_entries` wrote."""
    ties = (entry.record(name) if entry.has(name) else None for name in ("floor", "ceiling"))
    floor, ceiling = (Tie(e.number("value"), e.number("limit")) if e else None for e in ties)
    numbers = entry.number("power"), entry.number("offset"), entry.optional_number("top")
    return Transform(entry.text("kind"), *numbers, floor, ceiling)
