"""The Inspect tool: click a result, and see why that spot has its value."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np
from qgis.gui import QgsMapToolEmitPoint
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QSlider, QWidget

from ..algorithms.host.compat import crs_text
from ..algorithms.reports.plots import BLUE
from ..algorithms.styles.temporal import moment_drawn
from ..core.data.grid import bounds_of
from ..core.methods.deformation.pictures import grid_lines
from ..core.runtime.text import tr
from .chart import Chart
from .findings import Findings, investigate
from .layer_watcher import LayerWatcher
from .overlay import Overlay
from .results import Result
from .tasks import Worker
from .widgets import Dock, plain_label

_INK = "#1f2933"


class Inspector(Dock):
    def __init__(self, iface: Any) -> None:
        super().__init__(tr("Inspect a result"), "WarpKrigeInspector", iface.mainWindow())
        self._iface, self._canvas = iface, iface.mapCanvas()
        self.findings: Findings | None = None
        self.worker = Worker(tr("Inspect a result"), self._say)
        self.marks, self.grid = Overlay(self._canvas), Overlay(self._canvas)
        self.tool = QgsMapToolEmitPoint(self._canvas)
        self.tool.canvasClicked.connect(self._inspect)
        self.title, self.text, self.chart = plain_label(), plain_label(), Chart()
        self.title.setStyleSheet("font-weight: bold")
        self.slider, self._morph = QSlider(Qt.Orientation.Horizontal), QWidget()
        self.slider.setRange(0, 100)
        self.slider.valueChanged.connect(self._draw_grid)
        row = QHBoxLayout(self._morph)
        self._space = QLabel()
        for widget in (QLabel(tr("Geography")), self.slider, self._space):
            row.addWidget(widget)
        for widget in (self.title, self.text, self.chart, self._morph):
            self.column.addWidget(widget)
        self._say(tr("Click a result of WarpKrige on the map."))
        self.closed.connect(self._leave)
        self._canvas.destinationCrsChanged.connect(self._draw)
        self._watcher = LayerWatcher(self)
        self._watcher.altered.connect(self._forget)
        self._watcher.deleted.connect(self._forget)

    def activate(self) -> None:
        self._canvas.setMapTool(self.tool)

    def shut_down(self) -> None:
        self._leave()
        self._canvas.destinationCrsChanged.disconnect(self._draw)
        self.tool.deleteLater()

    def _leave(self) -> None:
        self._canvas.unsetMapTool(self.tool)
        self._forget()

    def _forget(self) -> None:
        self.worker.cancel()
        self._watcher.watch(None)
        self.title.clear()
        self._say(tr("Click a result of WarpKrige on the map."))

    def _inspect(self, point: Any, _button: Any) -> None:
        """The active layer if it is a result, or else the topmost result under the pointer."""
        # A run's report may have brought another tab to the front.
        self.raise_()
        settings = self._canvas.mapSettings()
        under = [
            layer
            for layer in settings.layers()
            if settings.layerExtentToOutputExtent(layer, layer.extent()).contains(point)
        ]
        for layer in (self._iface.activeLayer(), *under):
            if result := Result.of(layer):
                moment = (
                    moment_drawn(settings.temporalRange()).toMSecsSinceEpoch() / 1000
                    if settings.isTemporal()
                    else None
                )
                self._present(None)
                self._watcher.watch(layer)
                self.title.setText(layer.name())
                self.text.setText(tr("Working…"))
                work = partial(
                    investigate,
                    result,
                    np.array([point.x(), point.y()]),
                    crs_text(settings.destinationCrs()),
                    moment,
                )
                self.worker.start(work, self._present)
                return
        self._forget()
        self._say(
            tr(
                "No result of WarpKrige is here. Select one in the Layers panel. A result needs "
                "its .warpkrige.npz file beside it."
            )
        )

    def _say(self, message: str) -> None:
        self._present(None)
        self.text.setText(message)

    def _present(self, findings: Findings | None) -> None:
        self.findings = findings
        self.text.setText("\n".join(findings.sentences) if findings else "")
        self.chart.show_panels(findings.panels if findings else ())
        self._space.setText(tr("Warped") if findings and findings.grid else tr("D-space"))
        self._morph.setVisible(bool(findings and (findings.deformation or findings.grid)))
        self._draw()

    def _draw(self) -> None:
        self._draw_grid()
        self.marks.clear()
        if found := self.findings:
            self.marks.add_lines(found.frame, found.lines, _INK)
            for position, size, colour, side in found.markers:
                if side:
                    self.marks.add_limit(found.frame, position, round(7 + 17 * size), colour, side)
                else:
                    self.marks.add_marker(found.frame, position, round(4 + 20 * size), colour)
            self.marks.add_marker(found.frame, found.origin, 14, _INK, is_cross=True)

    def _draw_grid(self) -> None:
        self.grid.clear()
        share = self.slider.value() / 100
        # At rest the grid is square, and would only hide the contours.
        if self.findings and self.findings.grid and share:
            self.grid.add_lines(self.findings.frame, self.findings.grid.between(share), BLUE, 1)
        if self.findings and (model := self.findings.deformation):
            lines = (
                line + share * (model(line)[:, :2] - line)
                for line in grid_lines(bounds_of(model.spline.knots))
            )
            self.grid.add_lines(self.findings.frame, lines, BLUE, 1)
