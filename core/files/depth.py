"""The saved variogram of samples with depths."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from ..covariance.depth import DepthVariogram
from ..covariance.records import depth_variogram_entries, read_depth_variogram
from ..data.depth.axis import DepthAxis
from ..data.records import read_document, to_json
from ..data.samples import Axes
from ..results.response import Response
from ..runtime.disk import write_safely
from ..runtime.errors import InputError
from ..runtime.text import tr


@dataclass(frozen=True)
class SavedDepthVariogram:
    """A variogram on an `axis`, what it describes, and whether the mean had a curve in depth."""

    variogram: DepthVariogram
    subject: Response
    axis: DepthAxis
    has_curve: bool

    def to_json(self) -> str:
        """Return the text of the file."""
        own = {"depth_axis": self.axis.entries(), "curve": self.has_curve}
        variogram = depth_variogram_entries(self.variogram)
        return to_json("depth", {"variogram": variogram, **own, **self.subject.entries()})

    def save(self, path: str | Path) -> None:
        """Write it to a JSON file."""
        write_safely(path, self.to_json().encode("utf-8"))

    @classmethod
    def load(cls, path: str | Path) -> SavedDepthVariogram:
        """Read a file that `save` wrote."""
        document = read_document(path, "depth")
        variogram, axis = (
            document.record("variogram"),
            DepthAxis.read(document.record("depth_axis")),
        )
        subject = Response.read(document)
        return cls(read_depth_variogram(variogram), subject, axis, document.flag("curve"))

    def on_axes(self, axes: Axes) -> DepthVariogram:
        """Return the variogram with its ranges in the units of other samples."""
        if axes.depth.is_elevation != self.axis.is_elevation:
            raise InputError(
                tr(
                    "One of the model and this run goes by depth, and the other by elevation. "
                    "Place the samples as they were for the model, or clear the model."
                )
            )
        length = axes.frame.units_per(self.subject.frame)
        return self.variogram.scaled(length, self.axis.metres / axes.depth.metres)
