"""The saved deformation."""

from __future__ import annotations

from dataclasses import asdict, dataclass
from pathlib import Path

import numpy as np

from ..covariance.deformation import Deformation
from ..covariance.records import deformation_entries, read_deformation
from ..data.records import Record, damaged, parse_document, read_document, to_json
from ..data.series.axis import TimeAxis
from ..methods.deformation.fit import Deformer
from ..methods.preparation.effects import PreparationSpec
from ..methods.preparation.records import read_preparation_spec
from ..results.response import Response
from ..runtime.disk import write_safely
from .spacetime import read_axis


@dataclass(frozen=True, eq=False)
class SavedDeformation:
    """A deformation in its response's frame, and how it was fitted, so that
    validation can refit it."""

    deformation: Deformation
    deformer: Deformer = Deformer()
    smoothing: float = np.inf
    preparation: PreparationSpec = PreparationSpec()
    axis: TimeAxis = TimeAxis()
    response: Response = Response()

    def to_json(self) -> str:
        """The text of its file."""
        deformer = self.deformer
        settings = {
            "smoother": deformer.smoother,
            "smoothing": None if np.isinf(self.smoothing) else self.smoothing,
            "smoothing_was_given": deformer.smoothing is not None,
            "dimensions": deformer.dimensions,
            "preparation": asdict(self.preparation),
            "time": asdict(self.axis),
        }
        return to_json(
            "deformation",
            {**settings, **deformation_entries(self.deformation), **self.response.entries()},
        )

    def save(self, path: str | Path) -> None:
        """Write its file."""
        write_safely(path, self.to_json().encode("utf-8"))

    @classmethod
    def load(cls, path: str | Path) -> SavedDeformation:
        """Read a file of any released version."""
        return cls._read(read_document(path, "deformation"))

    @classmethod
    def from_json(cls, text: str) -> SavedDeformation:
        """The reverse of `to_json`."""
        return cls._read(parse_document(text, "deformation"))

    @classmethod
    def _read(cls, document: Record) -> SavedDeformation:
        model, smoothing = read_deformation(document), document.optional_number("smoothing")
        if smoothing is not None and smoothing < 0:
            raise damaged("smoothing")
        deformer = Deformer(
            document.text("smoother"),
            smoothing if document.flag("smoothing_was_given") else None,
            int(document.number("dimensions")),
            tuple(structure.shape for structure in model.variogram.structures),
        )
        preparation = read_preparation_spec(document.record("preparation"))
        return cls(
            model,
            deformer,
            np.inf if smoothing is None else smoothing,
            preparation,
            read_axis(document),
            Response.read(document),
        )
