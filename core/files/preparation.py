"""The saved season, altitude and station effects."""

from __future__ import annotations

from dataclasses import asdict, dataclass, replace
from pathlib import Path

import numpy as np

from ..data.frame import Frame, is_geographic
from ..data.records import damaged, read_document, to_json
from ..data.series.axis import TimeAxis
from ..methods.preparation.effects import Preparation
from ..methods.preparation.records import preparation_entries, read_preparation
from ..results.response import Response
from ..runtime.disk import write_safely
from ..runtime.errors import InputError
from ..runtime.text import tr
from .spacetime import read_axis


@dataclass(frozen=True, eq=False)
class SavedPreparation:
    """A preparation with its units of time, CRS and transform."""

    preparation: Preparation
    axis: TimeAxis
    response: Response

    def save(self, path: str | Path) -> None:
        """Write its file."""
        entries = {"preparation": preparation_entries(self.preparation), "time": asdict(self.axis)}
        text = to_json("preparation", {**entries, **self.response.entries()})
        write_safely(path, text.encode("utf-8"))

    @classmethod
    def load(cls, path: str | Path) -> SavedPreparation:
        """Read a file of any released version."""
        document = read_document(path, "preparation")
        preparation = read_preparation(document.record("preparation"))
        response = Response.read(document)
        frame = response.frame
        # Distances are never measured in degrees, and a working CRS is derived from the layer's.
        if (not frame.crs) if frame.working_crs else is_geographic(frame.crs):
            raise damaged("crs" if frame.working_crs else "working_crs")
        return cls(preparation, read_axis(document), response)

    def in_frame(self, frame: Frame) -> Preparation:
        """Return the effects with their stations in another frame's coordinates."""
        own = self.response.frame
        places = frame.project(own.unproject(self.preparation.places), own.crs)
        if not np.isfinite(places).all():
            raise InputError(
                tr(
                    "The stations of the saved effects have no place in this layer's CRS. Use the "
                    "layer that was prepared with them, or prepare this one."
                )
            )
        return replace(self.preparation, places=places)
