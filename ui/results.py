"""Find the data and model behind a result layer."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import Any

from ..algorithms.arguments import layer_file
from ..algorithms.styles.loading import MODEL_PROPERTY
from ..algorithms.styles.temporal import STEPS_ENDING
from ..core.files.deformation import SavedDeformation
from ..core.files.snapshot import ENDING, Snapshot
from ..core.summary import Summary


@dataclass(frozen=True)
class Result:
    """A raster's snapshot file and the step that the layer shows, or a deformation as JSON."""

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
        raster, step = layer_file(layer) if layer.providerType() == "gdal" else None, None
        if raster is None:
            return None
        if raster.parent.name.endswith(STEPS_ENDING) and raster.stem.isdecimal():
            raster, step = raster.parent.with_suffix(""), int(raster.stem) - 1
        path = raster.with_name(raster.name + ENDING)
        return cls(path, step) if path.is_file() else None

    def load(self) -> Snapshot:
        if self.path is not None:
            return _load(self.path, self.path.stat().st_mtime_ns)
        saved = SavedDeformation.from_json(self.deformation)
        return Snapshot(saved.deformation, saved.subject, Summary())


@lru_cache(maxsize=2)
def _load(path: Path, _modified: int) -> Snapshot:
    return Snapshot.load(path)
