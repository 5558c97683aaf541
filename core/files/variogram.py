"""The saved variogram model."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from ..covariance.records import read_variogram, variogram_entries
from ..covariance.variogram import Variogram
from ..data.frame import Frame
from ..data.records import read_document, to_json
from ..results.response import Response
from ..runtime.disk import write_safely


@dataclass(frozen=True)
class SavedVariogram:
    """A variogram, and as its `subject` the field, units, CRS and transform that it is for."""

    variogram: Variogram
    subject: Response = Response()

    def to_json(self) -> str:
        """The text of its file."""
        entries = {"variogram": variogram_entries(self.variogram), **self.subject.entries()}
        return to_json("variogram", entries)

    def save(self, path: str | Path) -> None:
        """Write its file."""
        write_safely(path, self.to_json().encode("utf-8"))

    @classmethod
    def load(cls, path: str | Path) -> SavedVariogram:
        """Read a file of any released version."""
        document = read_document(path, "variogram")
        return cls(read_variogram(document.record("variogram")), Response.read(document))

    def in_frame(self, frame: Frame) -> Variogram:
        """With its ranges in another frame's unit."""
        return self.variogram.scaled(length=frame.units_per(self.subject.frame))
