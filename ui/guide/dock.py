"""The dock that leads from the data, through the method, to the result."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Protocol

from qgis.core import QgsProcessingUtils, QgsProject
from qgis.PyQt.QtWidgets import QTabWidget

from ...algorithms.reports.exploration import recommendation
from ...core.runtime.text import tr
from ..data_form import DataForm, LeftOut
from ..widgets import Dock, button, row, scrolling, settling_timer
from .data_step import DataStep
from .method_step import MethodStep
from .preview import Preview
from .result_step import ResultStep

_DATA, _METHOD, _RESULT = range(3)


class Tools(Protocol):
    """The rest of the plugin."""

    left_out: LeftOut

    def show_explorer(self, data: DataForm | None = None) -> Any: ...

    def show_editor(self, data: DataForm | None = None) -> Any: ...

    def open_algorithm(self, name: str, parameters: dict[str, Any] | None = None) -> None: ...

    def show_together(self) -> None: ...

    def make_layout(self) -> None: ...


class Guide(Dock):
    def __init__(self, iface: Any, tools: Tools) -> None:
        super().__init__(tr("Make a map"), "WarpKrigeGuide", iface.mainWindow())
        self._tools, self._model, self._is_compared = tools, "", False
        self._editor: Any = None
        self.data = DataStep(tools.left_out, tools.show_explorer)
        self.method = MethodStep(
            self._edit, lambda: tools.open_algorithm(self.method.algorithm, self._parameters())
        )
        self.result = ResultStep(iface, tools.show_together, tools.make_layout)
        self.preview, self._redraw = (
            Preview(self.method.note.setText),
            settling_timer(self, self._show_preview, 60),
        )
        self.steps = QTabWidget()
        titles = tr("Data"), tr("Method"), tr("Result")
        for number, (page, title) in enumerate(
            zip((self.data, self.method, self.result), titles), 1
        ):
            self.steps.addTab(page, f"&{number}. {title}")
        self.back_button = button(
            tr("Back"), lambda: self.steps.setCurrentIndex(self.steps.currentIndex() - 1)
        )
        self.next_button = button("", self._next)
        self.column.addWidget(scrolling(self.steps))
        self.column.addLayout(row(self.back_button, self.next_button))
        self.data.changed.connect(self._data_changed)
        self.data.explored.connect(self._update)
        self.method.changed.connect(self._redraw.start)
        self.steps.currentChanged.connect(self._update)
        # Processing brings its Results Viewer to the front.
        self.result.ended.connect(settling_timer(self, self.raise_, 0).start)
        self.opened.connect(self._wake)
        self.closed.connect(self._sleep)
        QgsProject.instance().cleared.connect(self._restart)

    @property
    def is_busy(self) -> bool:
        """With anything but the comparison."""
        return (
            self.data.is_busy
            or self._redraw.isActive()
            or self.preview.runs.is_busy
            or self.result.is_busy
        )

    def begin(self, layer: Any) -> None:
        """With this layer, if it has points."""
        self.data.data.choose(layer)
        self._wake()
        self._restart()
        self.data.data.layer.setFocus()

    def shut_down(self) -> None:
        QgsProject.instance().cleared.disconnect(self._restart)
        self._sleep()
        self.result.cancel()

    def _restart(self) -> None:
        self.steps.setCurrentIndex(_DATA)

    def _wake(self) -> None:
        if not self.data.is_awake:
            self.data.is_awake = True
            self.data.refresh()

    def _sleep(self) -> None:
        self.data.is_awake = False
        self.data.stop()
        self._stop()

    def _stop(self) -> None:
        self._redraw.stop()
        self._is_compared &= not self.method.comparison.is_busy
        self.method.comparison.cancel()
        self.preview.remove()

    def _data_changed(self) -> None:
        self._stop()
        self._is_compared, self._model = False, ""
        self.method.edited.setChecked(False)
        self.method.edited.hide()
        self._update()

    def _update(self) -> None:
        found, step = self.data.found, self.steps.currentIndex()
        self.steps.setTabEnabled(_METHOD, found is not None or step == _METHOD)
        self.steps.setTabEnabled(_RESULT, bool(self.result.results) or self.result.is_busy)
        self.method.setEnabled(found is not None)
        self.back_button.setEnabled(step > _DATA)
        self.next_button.setText(tr("Next") if step == _DATA else tr("Make the map"))
        self.next_button.setEnabled(
            found is not None and step < _RESULT and not self.result.is_busy
        )
        if found is None or step == _RESULT or not self.data.is_awake:
            return
        if step == _METHOD and not self._is_compared:
            self._is_compared = True
            self.method.compare(self.data.parameters(), recommendation(found))
        self._redraw.start()

    def _parameters(self) -> dict[str, Any]:
        return {
            **self.data.parameters(),
            **({"MODEL": self._model} if self.method.edited.isChecked() else {}),
        }

    def _show_preview(self) -> None:
        if (found := self.data.found) is None or self.steps.currentIndex() == _RESULT:
            return
        algorithm, time = (
            self.method.algorithm if self._is_compared else recommendation(found)[0],
            "",
        )
        if found.series:
            steps = found.series.observations.steps
            (time,) = found.series.axis.labels(steps[[len(steps) // 2]])
        self.preview.show(algorithm, self._parameters(), time)

    def _next(self) -> None:
        if self.steps.currentIndex() == _METHOD:
            self._stop()
            self.result.run(self.method.algorithm, self._parameters())
            self.steps.setTabEnabled(_RESULT, True)
        self.steps.setCurrentIndex(self.steps.currentIndex() + 1)

    def _edit(self) -> None:
        editor = self._tools.show_editor(self.data.data)
        if editor is not None and editor is not self._editor:
            self._editor = editor
            editor.settled.connect(self._take_model)

    def _take_model(self) -> None:
        """As long as the editor works on these data."""
        if self.data.found is None or self._editor.data.parameters() != self.data.data.parameters():
            return
        path = QgsProcessingUtils.generateTempFilename("variogram.json")
        if self._editor.save_to(Path(path)):
            self._model = path
            self.method.edited.show()
            self.method.edited.setChecked(True)
            self._redraw.start()
