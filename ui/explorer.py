"""The Explore dock: plots of the data that share their selection with the map."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication, QComboBox, QSpinBox

from ..algorithms.reading.exploration import Exploration
from ..algorithms.reading.layers import VectorSource
from ..algorithms.reading.series import SeriesFields
from ..algorithms.reports.exploration import findings
from ..algorithms.reports.views import VIEWS, Options, View, view_keys
from ..core.results.transforms import Transform
from ..core.runtime.progress import Progress
from ..core.runtime.text import tr
from .chart import Chart
from .data_form import DataForm
from .left_out import LeftOut
from .tasks import Worker
from .widgets import Dock, button, narrow, plain_label, row, scrolling, settling_timer


def explore(
    source: VectorSource, field: str, time: str, progress: Progress
) -> tuple[Exploration, list[str]]:
    """Read a layer and work out what its plots will need. This runs in a task."""
    data = Exploration.read(source, SeriesFields(field, time), progress)
    return data, findings(data)


class Explorer(Dock):
    def __init__(self, iface: Any, left_out: LeftOut | None = None) -> None:
        super().__init__(tr("Explore data"), "WarpKrigeExplorer", iface.mainWindow())
        self.found: Exploration | None = None
        self.view: View | None = None
        self.worker, self._reload = (
            Worker(tr("Explore data"), self._failed),
            settling_timer(self, self._load, 100),
        )
        self.data, self.chart, self.text = DataForm(left_out), Chart(can_select=True), plain_label()
        self.plots, self.transforms, self.azimuth = QComboBox(), QComboBox(), QSpinBox()
        self.select_button = button(tr("Select suspects"), self._select_suspects)
        self.leave_button = button(tr("Leave out selected"), self._leave_out)
        self.restore_button = button(
            tr("Put back"), lambda: self.data.left_out.put(self._layer, ())
        )
        self._lay_out()
        for signal in (self.plots.activated, self.transforms.activated, self.azimuth.valueChanged):
            signal.connect(self._show_view)
        self.chart.selected.connect(self._select_in_plot)
        self.data.changed.connect(self._data_changed)
        self.data.watcher.selection_changed.connect(self._redraw)
        self.opened.connect(self._data_changed)
        self.closed.connect(self._stop)
        self.data.choose(iface.activeLayer())
        self._data_changed()

    @property
    def is_busy(self) -> bool:
        return self.worker.is_busy or self._reload.isActive()

    @property
    def _layer(self) -> Any:
        return self.data.layer.currentLayer()

    def shut_down(self) -> None:
        self.data.blockSignals(True)
        self._stop()

    def _lay_out(self) -> None:
        self.azimuth.setRange(0, 359)
        self.azimuth.setWrapping(True)
        self.azimuth.setSingleStep(15)
        self.azimuth.setSuffix("°")
        for widget, name in (
            (self.plots, tr("Plot")),
            (self.transforms, tr("Transform")),
            (self.azimuth, tr("Azimuth (°)")),
        ):
            widget.setToolTip(name)
            widget.setAccessibleName(name)
        for box in (self.plots, self.transforms):
            narrow(box)
        self.chart.setToolTip(tr("Drag to select points. Hold Shift to add to the selection."))
        self.leave_button.setToolTip(tr("Of the docks' plots and runs. The layer is not changed."))
        self.column.addWidget(self.data)
        self.column.addLayout(row(self.plots, self.transforms, self.azimuth))
        self.column.addWidget(self.chart, 3)
        self.column.addWidget(scrolling(self.text), 2)
        self.column.addLayout(row(self.select_button, self.leave_button, self.restore_button))

    def _stop(self) -> None:
        self.worker.cancel()
        self._reload.stop()
        self.found = self.view = None

    def _data_changed(self) -> None:
        self._stop()
        self._redraw()
        self._say(tr("Choose a point layer and a value field."))
        if self.data.is_complete and not self.isHidden():
            self._reload.start()

    def _load(self) -> None:
        _, field, time = self.data.choice
        self._say(tr("Working…"))
        self.worker.start(partial(explore, self.data.source(), field, time), self._loaded)

    def _loaded(self, outcome: tuple[Exploration, list[str]]) -> None:
        self.found, sentences = outcome
        self.data.offer(self.found.mixture)
        shown = self.plots.currentData()
        self.plots.clear()
        self.transforms.clear()
        for key in view_keys(self.found):
            self.plots.addItem(tr(VIEWS[key][0]), key)
        self.plots.setCurrentIndex(max(self.plots.findData(shown), 0))
        for each in Transform.candidates(self.found.values):
            self.transforms.addItem(
                tr("No transform") if each.is_identity else each.describe(), each
            )
        self.azimuth.setValue(round(self.found.survey.trend[1]) % 360)
        self._say("\n".join(summary(sentences, self.data, self.worker.warnings)))
        self._show_view()

    def _failed(self, message: str) -> None:
        self._say("\n".join(summary([], self.data, [message])))

    def _say(self, message: str) -> None:
        self.text.setText(message)

    def _show_view(self) -> None:
        if self.found:
            _, make, options = VIEWS[self.plots.currentData()]
            self.transforms.setVisible("transform" in options)
            self.azimuth.setVisible("azimuth" in options)
            self.view = make(
                self.found, Options(self.transforms.currentData(), self.azimuth.value())
            )
            self._redraw()

    def _redraw(self) -> None:
        ids = self._layer.selectedFeatureIds() if self.found else []
        self.select_button.setEnabled(bool(self.found and self.found.is_suspect.any()))
        self.leave_button.setEnabled(bool(ids))
        self.restore_button.setEnabled(bool(self.data.left_out.of(self._layer)))
        if self.found and self.view:
            self.chart.show_panels([partial(self.view.draw, np.isin(self.found.points.ids, ids))])
        else:
            self.chart.show_panels(())

    def _select(self, points: Any, adds: bool = False) -> None:
        if self.found:
            kept = self._layer.selectedFeatureIds() if adds else []
            self._layer.selectByIds([*kept, *self.found.points.ids[points].tolist()])

    def _select_in_plot(self, *box: float) -> None:
        if self.view:
            adds = bool(QApplication.keyboardModifiers() & Qt.KeyboardModifier.ShiftModifier)
            self._select(self.view.points_in(*box), adds)

    def _select_suspects(self) -> None:
        if self.found:
            self._select(self.found.is_suspect)

    def _leave_out(self) -> None:
        layer, left_out = self._layer, self.data.left_out
        ids = layer.selectedFeatureIds()
        layer.removeSelection()
        left_out.put(layer, left_out.of(layer).union(ids))


def summary(sentences: list[str], data: DataForm, warnings: list[str]) -> list[str]:
    """Warnings come first, since they can make all the rest misleading."""
    left_out = tr("{count} features were left out, as asked.").format(count=data.count_left_out)
    hint = tr("To use only one value of '{field}', pick it in its box above.")
    hints = [hint.format(field=each.field) for each in data.unpicked()]
    if picked := data.picked():
        hints.append(tr("Only the rows with {values} are used.").format(values=picked))
    return [*warnings, *hints, *sentences, *[left_out] * bool(data.count_left_out)]
