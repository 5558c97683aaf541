"""An estimate with its standard error, and the other layers of their run."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from qgis.core import QgsProject

from ..algorithms.styles.layer_tree import STEPS_PROPERTY, covers_map
from ..algorithms.styles.loading import (
    BATCH_PROPERTY,
    MASK_PROPERTY,
    OUTPUT_PROPERTY,
    POINTS_PROPERTY,
    RUN_PROPERTY,
)
from ..core.runtime.errors import InputError
from ..core.runtime.text import tr


@dataclass(frozen=True)
class Pair:
    """`layers` has each of a run's layers in the project, by its output's name."""

    layers: dict[str, Any]

    @classmethod
    def of(cls, layer: Any, needs_error: bool = True) -> Pair:
        """Find the pair from this layer's run, or else the topmost pair in the project."""
        runs, layer = layers_by_run(), whole_of(layer)
        own = runs.get(layer.customProperty(RUN_PROPERTY) or "") if layer is not None else None
        has_map = own and any(map(covers_map, own.values()))
        for pair in map(cls, [own] if own and has_map else runs.values()):
            if pair.estimate is not None and (pair.error is not None or not needs_error):
                return pair
        if needs_error:
            raise InputError(
                tr("This needs an estimate and its standard error. Make a map with both first.")
            )
        raise InputError(tr("This needs a map. Make one first, and select its layer."))

    @property
    def estimate(self) -> Any:
        """The main raster, or else the polygons that stand for it. None if there are neither."""
        main = self.layers.get("OUTPUT")
        is_map = hasattr(main, "bandCount") or (main is not None and covers_map(main))
        return main if is_map else self.layers.get("OUTPUT_CLASSES")

    @property
    def error(self) -> Any:
        return self.layers.get("OUTPUT_STDERR")

    @property
    def points(self) -> Any:
        """The run's input. None if it has left the project."""
        return self._named(POINTS_PROPERTY)

    @property
    def mask(self) -> Any:
        return self._named(MASK_PROPERTY)

    def with_its_batch(self) -> list[Pair]:
        """Return all the maps that were made with this one."""
        if not (batch := self.estimate.customProperty(BATCH_PROPERTY)):
            return [self]
        pairs = [each for each in map(Pair, layers_by_run().values()) if each.estimate is not None]
        return [each for each in pairs if each.estimate.customProperty(BATCH_PROPERTY) == batch]

    def _named(self, key: str) -> Any:
        return QgsProject.instance().mapLayer(self.estimate.customProperty(key) or "")


def layers_by_run() -> dict[str, dict[str, Any]]:
    """Return the project's results by their run's id and their output's name, from the top down."""
    found: dict[str, dict[str, Any]] = {}
    for node in QgsProject.instance().layerTreeRoot().findLayers():
        layer = node.layer()
        if layer is not None and (output := layer.customProperty(OUTPUT_PROPERTY)):
            found.setdefault(layer.customProperty(RUN_PROPERTY), {}).setdefault(output, layer)
    return found


def whole_of(layer: Any) -> Any:
    """Return the raster that this layer is one step of, or else the layer itself."""
    key = layer.customProperty(STEPS_PROPERTY) if layer is not None else None
    return QgsProject.instance().mapLayer(key) if key else layer
