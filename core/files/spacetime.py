"""The saved space-time model."""

from __future__ import annotations

from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from ..covariance.records import read_space_time, space_time_entries
from ..covariance.space_time import SpaceTimeVariogram
from ..data.frame import Frame
from ..data.records import Record, read_document, to_json
from ..data.series.axis import UNITS, TimeAxis
from ..fitting.cycles import Cycle
from ..methods.preparation.records import cycle_entries, read_cycle
from ..results.response import Response
from ..runtime.disk import write_safely


@dataclass(frozen=True)
class SavedSpaceTime:
    """A space-time variogram with its units of distance and time, CRS and transform.

    With a `cycle`, it is the variogram of series without that. Only then is the file of version 2.
    """

    variogram: SpaceTimeVariogram
    axis: TimeAxis = TimeAxis()
    response: Response = Response()
    cycle: Cycle | None = None

    def to_json(self) -> str:
        """The text of its file."""
        entries = {"variogram": space_time_entries(self.variogram), "time": asdict(self.axis)}
        more: dict[str, Any] = (
            {"cycle": cycle_entries(self.cycle)} if self.cycle else {"version": 1}
        )
        return to_json("spacetime", {**entries, **more, **self.response.entries()})

    def save(self, path: str | Path) -> None:
        """Write its file."""
        write_safely(path, self.to_json().encode("utf-8"))

    @classmethod
    def load(cls, path: str | Path) -> SavedSpaceTime:
        """Read a file of any released version."""
        document = read_document(path, "spacetime")
        return cls(
            read_space_time(document.record("variogram")),
            read_axis(document),
            Response.read(document),
            read_cycle(document.record("cycle")) if document.has("cycle") else None,
        )

    def in_frame(self, frame: Frame) -> SpaceTimeVariogram:
        """Return the variogram with its distances in another frame's unit."""
        return self.variogram.scaled(frame.units_per(self.response.frame))


def read_axis(document: Record) -> TimeAxis:
    """A document's unit of time."""
    record = document.record("time")
    return TimeAxis(record.text("unit", UNITS), record.flag("month_ends"))
