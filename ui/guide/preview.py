"""A coarse map on the canvas: a rough one at once, and then the chosen method's own."""

from __future__ import annotations

from functools import partial
from itertools import count
from typing import Any, Callable

from qgis.core import QgsCoordinateTransform, QgsCsException, QgsProject
from qgis.PyQt.QtCore import QDir, QStandardPaths, QTemporaryDir

from ...core.runtime.text import tr
from .background import Background
from .preview_layer import Picture, PreviewLayer

_CELLS_ACROSS = 130
#: An exponential variogram by least squares, and a few neighbours.
_PLAIN = {"TRANSFORM": 0, "SELECT_COVARIATES": False, "EFFECTS": 0}
_ROUGH = {**_PLAIN, "SHAPE": 2, "ANISOTROPY": 1, "FIT_METHOD": 1}
_ROUGH_SERIES = {**_PLAIN, "REFINEMENT": 1, "CYCLES": 0}
_ROUGH_WITH_DEPTH = {**_PLAIN, "DEPTH_FAMILY": 1}
#: An algorithm and its parameters.
_Job = tuple[str, dict[str, Any]]


class Preview:
    """`said` gets a sentence on what the canvas shows."""

    def __init__(self, iface: Any, said: Callable[[str], None]) -> None:
        self._said, self._layer, self.runs = said, PreviewLayer(iface), Background(self._failed)
        self._folder, self._numbers = _scratch_folder(), count(1)
        self._asked: _Job | None = None
        self._finished: tuple[_Job, Picture] | None = None
        #: How many have been shown.
        self.count = 0

    def show(self, algorithm: str, parameters: dict[str, Any], time: str = "") -> None:
        """A series is shown at this `time`. What is finished or under way is not made again."""
        own = {
            **parameters,
            "CELL_SIZE": _cell_size(parameters),
            "START": time,
            "END": time,
            "INSPECTABLE": False,
            "CALIBRATION": 0,
        }
        if self.runs.is_busy and self._asked == (algorithm, own):
            return
        self._asked = algorithm, own
        if self._finished and self._finished[0] == self._asked:
            self.runs.cancel()
            self._made(self._asked, self._finished[1], None)
            return
        self._said(tr("Working…"))
        if "TOP_FIELD" in own:
            self._start((algorithm, {**own, **_ROUGH_WITH_DEPTH}), then=self._asked)
            return
        rough = {**own, **({} if "MODEL" in own else _ROUGH_SERIES if time else _ROUGH)}
        if not time and QgsProject.instance().mapLayer(parameters["INPUT"]).featureCount() > 500:
            rough["NEIGHBOURS"] = 12
        self._start(("productsumkriging" if time else "kriging", rough), then=self._asked)

    def hide(self) -> None:
        self.runs.cancel()
        self._layer.hide()
        self._said("")

    def forget(self) -> None:
        """Drop a preview whose data have changed."""
        self.hide()
        self._finished = None

    def shut_down(self) -> None:
        self.runs.cancel()
        self._layer.shut_down()
        self._folder.remove()

    def _start(self, job: _Job, then: _Job | None = None) -> None:
        algorithm, parameters = job
        step = tr("(top slice)") if "TOP_FIELD" in parameters else parameters["START"]
        picture = Picture(
            self._folder.filePath(f"preview-{next(self._numbers)}.tif"),
            f"{tr('Preview')} {step}".strip(),
            parameters["INPUT"],
        )
        made = partial(self._made, job, picture, then)
        self.runs.start(algorithm, {**parameters, "OUTPUT": picture.path}, made)

    def _made(self, job: _Job, picture: Picture, then: _Job | None, *_results: Any) -> None:
        self._layer.show(picture)
        self.count += 1
        if then:
            self._said(tr("The map shows a rough preview."))
            self._start(then)
        else:
            self._said(tr("The map shows a coarse preview by this method."))
            self._finished = job, picture

    def _failed(self, message: str) -> None:
        self._layer.hide()
        self._said(message)


def _scratch_folder() -> Any:
    """QGIS warns of lost data on closing a project that has a layer in the temporary folder."""
    cache = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.CacheLocation)
    QDir().mkpath(cache)
    folder = QTemporaryDir(f"{cache}/warpkrige-previews")
    return folder if folder.isValid() else QTemporaryDir()


def _cell_size(parameters: dict[str, Any]) -> float | None:
    """Returns None, for the algorithm's own choice, where the layers have no usable extent."""
    project = QgsProject.instance()
    points = project.mapLayer(parameters["INPUT"])
    box = project.mapLayer(parameters.get("MASK") or parameters["INPUT"])
    try:
        to_points = QgsCoordinateTransform(box.crs(), points.crs(), project)
        extent = to_points.transformBoundingBox(box.extent())
    except QgsCsException:
        return None
    size = max(extent.width(), extent.height()) / _CELLS_ACROSS
    return size if 0 < size < float("inf") else None
