"""A coarse map on the canvas: a rough one at once, and then the chosen method's own."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

from qgis.core import QgsCoordinateTransform, QgsProcessingUtils, QgsProject, QgsRasterLayer

from ...algorithms.styles.layer_tree import arrange
from ...algorithms.styles.loading import RESULT_PROPERTY
from ...core.runtime.text import tr
from .background import Background

_CELLS_ACROSS = 130
#: An exponential variogram by least squares, and a few neighbours.
_ROUGH = {"SHAPE": 2, "ANISOTROPY": 1, "FIT_METHOD": 1, "TRANSFORM": 0, "SELECT_COVARIATES": False}
_ROUGH_SERIES = {"REFINEMENT": 1, "TRANSFORM": 0, "CYCLES": 0, "SELECT_COVARIATES": False}


class Preview:
    """`said` gets a sentence on what the canvas shows."""

    def __init__(self, said: Callable[[str], None]) -> None:
        self._said, self.runs, self._layer_id = said, Background(said), ""
        #: How many have been shown.
        self.count = 0

    def show(self, algorithm: str, parameters: dict[str, Any], time: str = "") -> None:
        """With series, at this `time`."""
        project = QgsProject.instance()
        box = project.mapLayer(parameters.get("MASK") or parameters["INPUT"])
        extent = QgsCoordinateTransform(
            box.crs(), project.mapLayer(parameters["INPUT"]).crs(), project
        ).transformBoundingBox(box.extent())
        size = max(extent.width(), extent.height()) / _CELLS_ACROSS
        own = {
            **parameters,
            "CELL_SIZE": size or None,
            "START": time,
            "END": time,
            "INSPECTABLE": False,
            "CALIBRATION": 0,
        }
        rough = {**own, **({} if "MODEL" in own else _ROUGH_SERIES if time else _ROUGH)}
        self._said(tr("Working…"))
        then = partial(self._start, algorithm, own, None)
        if time:
            self._start("productsumkriging", rough, then)
        else:
            is_large = project.mapLayer(parameters["INPUT"]).featureCount() > 500
            self._start("kriging", {**rough, "NEIGHBOURS": 12 if is_large else None}, then)

    def remove(self) -> None:
        self.runs.cancel()
        self._drop_layer()

    def _start(
        self, algorithm: str, parameters: dict[str, Any], then: Callable[[], None] | None
    ) -> None:
        path = QgsProcessingUtils.generateTempFilename("preview.tif")
        self.runs.start(
            algorithm, {**parameters, "OUTPUT": path}, lambda *_: self._load(path, parameters, then)
        )

    def _load(self, path: str, parameters: dict[str, Any], then: Callable[[], None] | None) -> None:
        project, options = QgsProject.instance(), QgsRasterLayer.LayerOptions()
        options.skipCrsValidation = True
        layer = QgsRasterLayer(
            path, f"{tr('Preview')} {parameters['START']}".strip(), "gdal", options
        )
        layer.setCustomProperty(RESULT_PROPERTY, "yes")
        self._drop_layer()
        self._layer_id = project.addMapLayer(layer, False).id()
        project.layerTreeRoot().insertLayer(0, layer).setExpanded(False)
        arrange(project, [layer], [], parameters["INPUT"])
        self.count += 1
        self._said(
            tr("The map shows a rough preview.")
            if then
            else tr("The map shows a coarse preview by this method.")
        )
        if then:
            then()

    def _drop_layer(self) -> None:
        if QgsProject.instance().mapLayer(self._layer_id):
            QgsProject.instance().removeMapLayer(self._layer_id)
