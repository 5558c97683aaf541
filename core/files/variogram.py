"""The saved variogram model."""

from __future__ import annotations

from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from ..frame import Frame
from ..transforms import Transform
from ..variogram.model import Anisotropy, Structure, Variogram
from .document import Record, damaged, frame_entries, read_document, read_frame, to_json


@dataclass(frozen=True)
class Subject:
    """What a model was fitted to: a field, after a transform, less a trend and covariates."""

    frame: Frame = Frame()
    field: str = ""
    transform: Transform = Transform()
    trend_degree: int = 0
    covariates: tuple[str, ...] = ()

    def entries(self) -> dict[str, Any]:
        return {
            "field": self.field,
            "transform": asdict(self.transform),
            "trend_degree": self.trend_degree,
            "covariates": list(self.covariates),
            **frame_entries(self.frame),
        }

    @classmethod
    def read(cls, document: Record) -> Subject:
        entry, degree = document.record("transform"), document.number("trend_degree")
        if degree not in (0, 1, 2):
            raise damaged("trend_degree")
        transform = Transform(entry.text("kind"), entry.number("power"), entry.number("offset"))
        names = document.texts("covariates")
        return cls(read_frame(document), document.text("field"), transform, int(degree), names)


@dataclass(frozen=True)
class SavedVariogram:
    """A variogram with its units, CRS and transform."""

    variogram: Variogram
    subject: Subject = Subject()

    def to_json(self) -> str:
        entries = {"variogram": variogram_entries(self.variogram), **self.subject.entries()}
        return to_json("variogram", entries)

    def save(self, path: str | Path) -> None:
        Path(path).write_text(self.to_json(), encoding="utf-8")

    @classmethod
    def load(cls, path: str | Path) -> SavedVariogram:
        document = read_document(path, "variogram")
        return cls(read_variogram(document.record("variogram")), Subject.read(document))

    def in_frame(self, frame: Frame) -> Variogram:
        return self.variogram.scaled(length=frame.units_per(self.subject.frame))


def variogram_entries(model: Variogram) -> dict[str, Any]:
    return {
        "nugget": model.nugget,
        "structures": [asdict(structure) for structure in model.structures],
        "anisotropy": asdict(model.anisotropy),
    }


def read_variogram(record: Record) -> Variogram:
    structures = tuple(
        Structure(
            each.text("shape"),
            each.number("partial_sill"),
            each.number("range"),
            each.number("smoothness"),
        )
        for each in record.records("structures")
    )
    axes = record.record("anisotropy")
    anisotropy = Anisotropy(axes.number("azimuth"), axes.number("ratio"))
    return Variogram(record.number("nugget"), structures, anisotropy)
