"""Find the data and model behind a result layer."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

from ..algorithms.reading.layers import layer_file
from ..algorithms.styles.loading import MODEL_PROPERTY, SNAPSHOT_PROPERTY
from ..algorithms.styles.temporal import STEPS_ENDING
from ..core.files.deformation import SavedDeformation
from ..core.files.snapshot import ENDING, Snapshot
from ..core.methods.deformation.pictures import DeformationFields
from ..core.results.summary import Summary
from .slices import shown_slice

_FILE_PROVIDERS = ("gdal", "ogr")


@dataclass(frozen=True)
class Result:
    """A snapshot file and the step or slice that the layer shows, or a deformation as JSON."""

    path: Path | None = None
    step: int | None = None
    deformation: str = ""

    @classmethod
    def of(cls, layer: Any) -> Result | None:
        """Everything is found relative to the layer's file, so it survives moving the project."""
        if layer is None:
            return None
        if text := layer.customProperty(MODEL_PROPERTY):
            return cls(deformation=text)
        if (temporary := Path(layer.customProperty(SNAPSHOT_PROPERTY) or "")).is_file():
            return cls(temporary)
        file, step = layer_file(layer) if layer.providerType() in _FILE_PROVIDERS else None, None
        if file is None:
            return None
        if file.parent.name.endswith(STEPS_ENDING) and file.stem.isdecimal():
            file, step = file.parent.with_suffix(""), int(file.stem) - 1
        path = file.with_name(file.name + ENDING)
        return cls(path, shown_slice(layer) if step is None else step) if path.is_file() else None

    def load(self) -> Snapshot:
        if self.path is not None:
            return _load(self.path, self.path.stat().st_mtime_ns)
        saved = SavedDeformation.from_json(self.deformation)
        return Snapshot(DeformationFields.of(saved.deformation), saved.response, Summary())


@lru_cache(maxsize=2)
def _load(path: Path, _modified: int) -> Snapshot:
    return Snapshot.load(path)
