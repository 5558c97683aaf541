"""The saved coregionalisation."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from ..covariance.coregionalisation import Coregionalisation
from ..covariance.records import coregionalisation_entries, read_coregionalisation
from ..data.frame import Frame
from ..data.records import damaged, read_document, to_json
from ..results.response import Response, read_transform, transform_entries
from ..results.transforms import Transform
from ..runtime.disk import write_safely


@dataclass(frozen=True, eq=False)
class SavedCoregionalisation:
    """The model, the primary that it is for, and each secondary's name and transform.

    `is_screened` says that its run left out false readings if it found any, so a later run does.
    """

    model: Coregionalisation
    subject: Response
    secondaries: tuple[tuple[str, Transform], ...]
    is_screened: bool = False

    def to_json(self) -> str:
        """The text of its file."""
        others = [
            {"field": name, "transform": transform_entries(each)} for name, each in self.secondaries
        ]
        entries: dict[str, object] = {
            "coregionalisation": coregionalisation_entries(self.model),
            "secondaries": others,
            **({"screened": True} if self.is_screened else {}),
        }
        if any(each.has_ties for _, each in self.secondaries):
            entries["version"] = 3
        return to_json("coregionalisation", {**entries, **self.subject.entries()})

    def save(self, path: str | Path) -> None:
        """Write its file."""
        write_safely(path, self.to_json().encode("utf-8"))

    @classmethod
    def load(cls, path: str | Path) -> SavedCoregionalisation:
        """Read a file of any released version."""
        document = read_document(path, "coregionalisation")
        others = tuple(
            (each.text("field"), read_transform(each.record("transform")))
            for each in document.records("secondaries")
        )
        if not others:
            raise damaged("secondaries")
        model = read_coregionalisation(document.record("coregionalisation"), len(others) + 1)
        is_screened = document.has("screened") and document.flag("screened")
        return cls(model, Response.read(document), others, is_screened)

    def in_frame(self, frame: Frame) -> Coregionalisation:
        """Return the model with its ranges in another frame's unit."""
        return self.model.scaled(length=frame.units_per(self.subject.frame))
