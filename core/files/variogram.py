"""The saved variogram model."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from ..covariance.records import read_variogram, variogram_entries
from ..covariance.variogram import Variogram
from ..data.frame import Frame
from ..data.records import read_document, to_json
from ..methods.kriging import KrigingModel
from ..results.model import Model, require_model
from ..results.response import Response
from ..runtime.disk import write_safely
from ..runtime.errors import InputError
from ..runtime.text import tr


@dataclass(frozen=True)
class SavedVariogram:
    """A saved variogram is the content of a model file: a variogram and what it describes.

    Parameters
    ----------
    variogram : Variogram
        The model, with its ranges in the unit of the subject's frame.
    subject : Response, optional
        The field, frame, transform, trend and covariates that the model was fitted with.

    Examples
    --------
    >>> from pathlib import Path
    >>> from tempfile import TemporaryDirectory
    >>> from warpkrige.core import Structure
    >>> model = Variogram(1.0, (Structure("spherical", 4.0, 100.0),))
    >>> with TemporaryDirectory() as folder:
    ...     SavedVariogram(model).save(Path(folder, "zinc.json"))
    ...     loaded = SavedVariogram.load(Path(folder, "zinc.json"))
    >>> loaded.variogram == model
    True
    """

    variogram: Variogram
    subject: Response = Response()

    @classmethod
    def of(cls, model: Model) -> SavedVariogram:
        """Take a fitted kriging model's variogram, with the decisions that it rests on."""
        kriging, decisions = require_model(model).innermost, model.decisions
        # In a deformed space its ranges are no distances on the map.
        if not isinstance(kriging, KrigingModel) or model.warp:
            raise InputError(tr("Only a model of Kriging has one variogram to save."))
        samples, degree = model.samples, kriging.method.trend.degree
        about = samples.axes.frame, samples.axes.value, decisions.transform, degree
        subject = Response(*about, decisions.covariates, decisions, samples.errors is not None)
        return cls(kriging.variogram, subject)

    def to_json(self) -> str:
        """Return the text of the file."""
        entries = {"variogram": variogram_entries(self.variogram), **self.subject.entries()}
        return to_json("variogram", entries)

    def save(self, path: str | Path) -> None:
        """Write the variogram and its subject to a JSON file."""
        write_safely(path, self.to_json().encode("utf-8"))

    @classmethod
    def load(cls, path: str | Path) -> SavedVariogram:
        """Read a variogram file of any released version.

        Parameters
        ----------
        path : str or Path
            The JSON file that `save` or a dialog wrote.

        Returns
        -------
        SavedVariogram
            Its `variogram` is of the transformed values, so it needs its subject's decisions:
            `automatic(Kriging(saved.variogram), repeat=saved.subject.decisions)`. If
            `subject.trend_degree` is not zero, give `Kriging` that `Trend` too.
        """
        document = read_document(path, "variogram")
        return cls(read_variogram(document.record("variogram")), Response.read(document))

    def in_frame(self, frame: Frame) -> Variogram:
        """Return the variogram with its ranges in another frame's unit."""
        return self.variogram.scaled(length=frame.units_per(self.subject.frame))
