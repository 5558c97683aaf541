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
    """A saved variogram is the content of a model file: a variogram and what it describes.

    Parameters
    ----------
    variogram : Variogram
        The model, with its ranges in the unit of the subject's frame.
    subject : Response, optional
        The field, frame, transform, trend and covariates that the model was fitted with.

    Examples
    --------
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
            Its `variogram` can be given to `Kriging`.
        """
        document = read_document(path, "variogram")
        return cls(read_variogram(document.record("variogram")), Response.read(document))

    def in_frame(self, frame: Frame) -> Variogram:
        """Return the variogram with its ranges in another frame's unit."""
        return self.variogram.scaled(length=frame.units_per(self.subject.frame))
