"""An estimate with its standard error, and one style that shows them together."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

from qgis.core import QgsProject

from ..algorithms.styles.layer_tree import steps_group
from ..algorithms.styles.loading import (
    OUTPUT_PROPERTY,
    POINTS_PROPERTY,
    RUN_PROPERTY,
    SCORES_PROPERTY,
)
from ..algorithms.styles.rasters import RampStyle
from ..core.runtime.errors import InputError
from ..core.runtime.text import tr
from .slices import shown_slice

#: On a veil's layer or group: the run that it belongs to.
_VEIL_PROPERTY = "warpkrige/veil_of"
# Clear where the error is low, and nearly white where it is highest.
_VEIL = ("#00ffffff", "#18ffffff", "#70ffffff", "#b0ffffff", "#d8ffffff")


@dataclass(frozen=True)
class Pair:
    estimate: Any
    error: Any

    @classmethod
    def of(cls, layer: Any) -> Pair:
        """Find the pair from this layer's run, or else the topmost pair in the project."""
        nodes = QgsProject.instance().layerTreeRoot().findLayers()
        layers = [node.layer() for node in nodes if node.layer() is not None]
        by_run: dict[Any, dict[str, Any]] = {}
        for each in layers:
            if each.customProperty(RUN_PROPERTY) and hasattr(each, "bandCount"):
                by_run.setdefault(each.customProperty(RUN_PROPERTY), {})[
                    each.customProperty(OUTPUT_PROPERTY)
                ] = each
        own = by_run.get(layer.customProperty(RUN_PROPERTY) or "", {}) if layer is not None else {}
        for outputs in [own] if own else by_run.values():
            if {"OUTPUT", "OUTPUT_STDERR"} <= set(outputs):
                return cls(outputs["OUTPUT"], outputs["OUTPUT_STDERR"])
        raise InputError(
            tr("This needs an estimate and its standard error. Make a map with both first.")
        )

    @property
    def points(self) -> Any:
        """None if they have left the project."""
        return QgsProject.instance().mapLayer(self.estimate.customProperty(POINTS_PROPERTY) or "")

    @property
    def scores(self) -> str:
        return self.estimate.customProperty(SCORES_PROPERTY) or ""

    def toggle_veil(self) -> None:
        """The estimate pales where its standard error is large. The veil is a layer above it."""
        project, run = QgsProject.instance(), self.estimate.customProperty(RUN_PROPERTY)
        root = project.layerTreeRoot()
        covered = steps_group(root, self.estimate) or root.findLayer(self.estimate.id())
        parent = covered.parent()
        if old := [
            node for node in parent.children() if node.customProperty(_VEIL_PROPERTY) == run
        ]:
            parent.removeChildNode(old[0])
            return
        renderer, title = self.error.renderer(), tr("Paler is less certain")
        if not hasattr(renderer, "classificationMin"):
            raise InputError(
                tr("The standard error needs its colour ramp. Load its own style again.")
            )
        style = RampStyle(_VEIL, renderer.classificationMin(), renderer.classificationMax())
        steps, place = steps_group(root, self.error), parent.children().index(covered)
        veils = [
            each.clone()
            for each in ([node.layer() for node in steps.findLayers()] if steps else [self.error])
        ]
        for veil in veils:
            replace(style, band=(shown_slice(self.estimate) or 0) + 1)(veil)
            veil.removeCustomProperty(OUTPUT_PROPERTY)
        project.addMapLayers(veils, False)
        if steps:
            node = parent.insertGroup(place, title)
            for veil in veils:
                node.addLayer(veil).setExpanded(False)
        else:
            veils[0].setName(title)
            node = parent.insertLayer(place, veils[0])
        node.setExpanded(False)
        node.setCustomProperty(_VEIL_PROPERTY, run)
        covered.setItemVisibilityChecked(True)
