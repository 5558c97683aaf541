"""The response variable of a model."""

from __future__ import annotations

from dataclasses import asdict, dataclass
from typing import Any

from ..data.frame import Frame
from ..data.records import Record, damaged, frame_entries, read_frame
from .decisions import Decisions
from .transforms import Transform


@dataclass(frozen=True)
class Response:
    """What a model was fitted to: a field, after a transform, less a trend and covariates."""

    frame: Frame = Frame()
    field: str = ""
    transform: Transform = Transform()
    trend_degree: int = 0
    covariates: tuple[str, ...] = ()

    @property
    def decisions(self) -> Decisions:
        """What `automatic` is to repeat when the model is used again."""
        return Decisions(self.covariates, transform=self.transform)

    def entries(self) -> dict[str, Any]:
        """For a file."""
        return {
            "field": self.field,
            "transform": asdict(self.transform),
            "trend_degree": self.trend_degree,
            "covariates": list(self.covariates),
            **frame_entries(self.frame),
        }

    @classmethod
    def read(cls, document: Record) -> Response:
        """The reverse of `entries`."""
        degree = document.number("trend_degree")
        if degree not in (0, 1, 2):
            raise damaged("trend_degree")
        transform = read_transform(document.record("transform"))
        names = document.texts("covariates")
        return cls(read_frame(document), document.text("field"), transform, int(degree), names)


def read_transform(entry: Record) -> Transform:
    """From its entries in a file."""
    return Transform(entry.text("kind"), entry.number("power"), entry.number("offset"))
