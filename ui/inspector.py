"""The Inspect tool: click a result, and see why that spot has its value."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from qgis.gui import QgsMapToolEmitPoint
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QFileDialog, QLabel, QSlider, QWidget

from ..algorithms.host.compat import crs_text
from ..algorithms.reports.plots import BLUE
from ..algorithms.styles.temporal import moment_drawn
from ..core.data.frame import Frame
from ..core.data.grid import bounds_of
from ..core.methods.deformation.pictures import grid_lines
from ..core.runtime.errors import InputError
from ..core.runtime.text import tr
from .chart import Chart
from .findings import Findings, cut_section, investigate
from .layer_watcher import LayerWatcher
from .overlay import Overlay
from .profiles import save_section
from .results import Result
from .tasks import Worker
from .widgets import Dock, button, plain_label, row

_INK = "#1f2933"
_SECTION_FORMATS = ("png", "pdf", "svg", "csv")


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
        self._space = QLabel()
        self._morph.setLayout(row(QLabel(tr("Geography")), self.slider, self._space))
        self.section_button = button(tr("Draw a section"), self._start_section)
        self.section_button.setCheckable(True)
        self.save_button = button(tr("Save the section…"), self._ask_to_save)
        self._sections, self._line = QWidget(), list[list[float]]()
        self._result: Result | None = None
        self._sections.setLayout(row(self.section_button, self.save_button))
        for widget in (self.title, self.text, self.chart, self._morph, self._sections):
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
        self._result = None
        self.section_button.setChecked(False)
        self._say(tr("Click a result of WarpKrige on the map."))

    def _inspect(self, point: Any, pressed: Any) -> None:
        """The active layer if it is a result, or else the topmost result under the pointer."""
        # A run's report may have brought another tab to the front.
        self.raise_()
        settings = self._canvas.mapSettings()
        if self.section_button.isChecked():
            self._extend_section(point, pressed)
            return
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
                self._result = result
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

    def save_section(self, path: Path) -> None:
        if self.findings and self.findings.section:
            try:
                save_section(self.findings.section, path)
                self._iface.messageBar().pushInfo("WarpKrige", tr("The section is saved."))
            except (InputError, OSError) as error:
                text = tr("The section could not be saved ({reason}). Choose another folder.")
                self._iface.messageBar().pushWarning("WarpKrige", text.format(reason=error))

    def _start_section(self) -> None:
        self._line = []
        self.activate()
        if self.section_button.isChecked():
            self._say(tr("Click the points of a line on the map. A right click ends it."))

    def _extend_section(self, point: Any, pressed: Any) -> None:
        """The section follows each further point, so that no click is needed to see it."""
        if pressed == Qt.MouseButton.RightButton or self._result is None:
            self.section_button.setChecked(False)
            return
        self._line.append([point.x(), point.y()])
        crs = crs_text(self._canvas.mapSettings().destinationCrs())
        if len(self._line) == 1:
            self.marks.add_marker(Frame(), np.array(self._line[0]), 14, _INK, is_cross=True)
        else:
            work = partial(cut_section, self._result, np.array(self._line), crs)
            self.worker.start(work, self._present)

    def _ask_to_save(self) -> None:
        kinds = {f"{ending.upper()} (*.{ending})": ending for ending in _SECTION_FORMATS}
        name, kind = QFileDialog.getSaveFileName(self, tr("Save the section"), "", ";;".join(kinds))
        if name:
            has_ending = Path(name).suffix.lower()[1:] in _SECTION_FORMATS
            self.save_section(Path(name if has_ending else f"{name}.{kinds.get(kind, 'png')}"))

    def _say(self, message: str) -> None:
        self._present(None)
        self.text.setText(message)

    def _present(self, findings: Findings | None) -> None:
        self.findings = findings
        self.text.setText("\n".join(findings.sentences) if findings else "")
        self.chart.show_panels(findings.panels if findings else ())
        self._space.setText(tr("Warped") if findings and findings.grid else tr("D-space"))
        self._morph.setVisible(bool(findings and (findings.deformation or findings.grid)))
        self._sections.setVisible(
            self.section_button.isChecked() or bool(findings and findings.has_depth)
        )
        self.save_button.setEnabled(bool(findings and findings.section))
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
