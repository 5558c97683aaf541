"""The dock that leads from the data, through the method, to the result."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Protocol

from qgis.core import QgsProcessingUtils, QgsProject
from qgis.PyQt.QtWidgets import QTabWidget

from ...algorithms.host.ornaments import list_report
from ...algorithms.reading.exploration import Exploration
from ...algorithms.reports.exploration import recommendation
from ...algorithms.running.recipe import sheet_state
from ...core.runtime.text import tr
from ..data_form import DataForm
from ..left_out import LeftOut
from ..widgets import Dock, button, plain_label, row, scrolling, settling_timer
from .data_step import DataStep
from .depth_choice import FoundBoreholes
from .many_maps import BATCH
from .method_step import WITH_DEPTH, MethodStep
from .preview import Preview
from .result_step import ResultStep
from .reuse import GUIDE_PRODUCTS
from .shown import shown_maps

_DATA, _METHOD, _RESULT = range(3)


class Tools(Protocol):
    """The rest of the plugin."""

    left_out: LeftOut

    def show_explorer(self, data: DataForm | None = None) -> Any: ...

    def show_editor(self, data: DataForm | None = None) -> Any: ...

    def open_algorithm(self, name: str, parameters: dict[str, Any] | None = None) -> None: ...

    def show_together(self) -> None: ...

    def make_layout(self) -> None: ...

    def save_pdf(self) -> None: ...

    def run_again(self, layer: Any) -> None: ...


class Guide(Dock):
    def __init__(self, iface: Any, tools: Tools) -> None:
        super().__init__(tr("Make a map"), "WarpKrigeGuide", iface.mainWindow())
        self._tools, self._model, self._is_compared = tools, "", False
        self._iface, self._is_importing = iface, False
        self._editor: Any = None
        self._layer_id, self._follows_editor = "", False
        self.data = DataStep(tools.left_out, tools.show_explorer)
        self.method = MethodStep(
            self._edit,
            lambda: tools.open_algorithm(self.method.algorithm, self._finished_parameters()),
        )
        self.result = ResultStep(
            iface,
            {"together": tools.show_together, "layout": tools.make_layout, "pdf": tools.save_pdf},
        )
        #: What the preview shows, or why there is none.
        self.note = plain_label()
        self.preview, self._redraw = (
            Preview(iface, self.note.setText),
            settling_timer(self, self._show_preview, 60),
        )
        self.steps = QTabWidget()
        titles = tr("Data"), tr("Method"), tr("Result")
        for number, (page, title) in enumerate(
            zip((self.data, self.method, self.result), titles), 1
        ):
            self.steps.addTab(scrolling(page), f"&{number}. {title}")
        self.back_button = button(tr("Back"), self._back)
        self.next_button = button("", self._next)
        self.column.addWidget(self.steps)
        self.column.addWidget(self.note)
        self.problem = plain_label()
        self.column.addWidget(self.problem)
        self.column.addLayout(row(self.back_button, self.next_button))
        self.data.changed.connect(self._data_changed)
        self.data.explored.connect(self._explored)
        self.data.sheet_opened.connect(self._zoom_to)
        self.data.finish.changed.connect(self._enable_next)
        self.method.changed.connect(self._update)
        self.steps.currentChanged.connect(self._update)
        self.result.ended.connect(self._update)
        self.result.reported.connect(self._list_report)
        self._come_back = settling_timer(self, self.raise_, 0)
        self.visibilityChanged.connect(self._come_or_go)
        self.closed.connect(self._stop_comparing)
        QgsProject.instance().cleared.connect(self._restart)
        self._update()

    @property
    def is_busy(self) -> bool:
        """Whether anything but the comparison is running."""
        return (
            self.data.is_busy
            or self._redraw.isActive()
            or self.preview.runs.is_busy
            or self.result.is_busy
        )

    def begin(self, layer: Any) -> None:
        """Start at the first step, with this layer if it has points."""
        self.data.data.choose(layer)
        self.steps.setCurrentIndex(_DATA)
        self.data.data.layer.setFocus()

    def shut_down(self) -> None:
        QgsProject.instance().cleared.disconnect(self._restart)
        self.visibilityChanged.disconnect(self._come_or_go)
        self._come_or_go(False)
        self._stop_comparing()
        self.result.forget()
        self.data.sheets.runs.cancel()
        self.preview.shut_down()

    def _restart(self) -> None:
        self.data.sheets.runs.cancel()
        self.result.forget()
        self.steps.setCurrentIndex(_DATA)
        self._update()

    def _come_or_go(self, is_in_view: bool) -> None:
        """Behind another dock's tab only the comparison and the final run go on."""
        self.data.wake() if is_in_view else self.data.sleep()
        self._update()

    def _stop_comparing(self) -> None:
        self._is_compared &= not self.method.comparison.is_busy
        self.method.comparison.cancel()

    def _data_changed(self) -> None:
        self.preview.forget()
        self._is_importing = False
        self._is_compared = False
        self.method.clear()
        if self.data.found is None:  # A variogram outlasts another boundary, but not other points.
            self.method.drop_edited()
        layer_id, self._layer_id = self._layer_id, self.data.data.choice[0]
        if layer_id != self._layer_id or not self.data.data.is_complete:
            self._follows_editor = False
            self._leave_method()
        self._update()

    def _explored(self) -> None:
        if self.data.found is None:
            self._leave_method()
        self._update()

    def _leave_method(self) -> None:
        """The first step says what is wrong with the data, or what they are now."""
        if self.steps.currentIndex() == _METHOD:
            self.steps.setCurrentIndex(_DATA)

    def _update(self) -> None:
        """Bring the buttons, the comparison and the preview in line with the state."""
        found, step = self.data.found, self.steps.currentIndex()
        has_run = bool(self.result.results) or self.result.is_busy
        self.steps.setTabEnabled(_METHOD, found is not None or step == _METHOD)
        self.steps.setTabEnabled(_RESULT, has_run or step == _RESULT)
        self.method.setEnabled(found is not None)
        self.back_button.setEnabled(step > _DATA)
        self.next_button.setText(tr("Next") if step == _DATA else tr("Make the map"))
        self._enable_next()
        # A finished map stays in view until the user goes on to make another.
        is_in_the_way = step == _RESULT or (step == _DATA and shown_maps())
        if found is None or is_in_the_way or not self.data.is_awake:
            self._redraw.stop()
            self.preview.hide()
            return
        if step == _METHOD and not self._is_compared:
            self._is_compared = True
            self.method.compare(self.data.parameters(), _suggestion(found, self.data.many.is_on))
        self._redraw.start()

    def _enable_next(self) -> None:
        self.problem.setText(problem := self.data.finish.problem)
        self.problem.setVisible(bool(problem))
        is_ready = self.data.found is not None and not (problem or self.result.is_busy)
        self.next_button.setEnabled(is_ready and self.steps.currentIndex() < _RESULT)

    def _list_report(self, algorithm: Any, path: str) -> None:
        """Processing then brings its Results Viewer to the front, perhaps over this dock."""
        if self.data.is_awake:
            self._come_back.start()
        list_report(algorithm, path)

    def _back(self) -> None:
        can_choose = self.steps.currentIndex() == _RESULT and self.data.found is not None
        self.steps.setCurrentIndex(_METHOD if can_choose else _DATA)

    def _parameters(self) -> dict[str, Any]:
        return {
            **self.data.parameters(),
            **({"WITHIN_MASK": True} if self.method.is_within else {}),
            **({"MODEL": self._model} if self.method.edited.isChecked() else {}),
        }

    def _finished_parameters(self) -> dict[str, Any]:
        finish = {} if self.data.finish.problem else self.data.finish.parameters()
        many = {"PRODUCTS": GUIDE_PRODUCTS} if self.data.many.is_on else {}
        return {**self._parameters(), **finish, **many}

    def _zoom_to(self, layer_id: str) -> None:
        layer, canvas = QgsProject.instance().mapLayer(layer_id), self._iface.mapCanvas()
        self._iface.layerTreeCanvasBridge().setCanvasLayers()
        canvas.setExtent(
            canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent()).scaled(1.3)
        )
        canvas.refresh()

    def _show_preview(self) -> None:
        if (found := self.data.found) is None or self.data.many.is_on:
            return
        algorithm, time = (
            self.method.algorithm if self._is_compared else _suggestion(found)[0],
            "",
        )
        if isinstance(found, Exploration) and found.series:
            steps = found.series.observations.steps
            (time,) = found.series.axis.labels(steps[[len(steps) // 2]])
        self.preview.show(algorithm, self._parameters(), time)

    def _next(self) -> None:
        if (
            sheet_state(points := self.data.data.layer.currentLayer()) == "changed"
            and not self._is_importing
        ):
            # The new rows are explored first. If the import fails, the next click goes on.
            self._is_importing = True
            self.steps.setCurrentIndex(_DATA)
            self._tools.run_again(points)
            return
        if self.steps.currentIndex() == _METHOD:
            self._stop_comparing()
            self.result.run(
                self.method.algorithm, self._finished_parameters(), self.data.data.picked()
            )
            self.steps.setTabEnabled(_RESULT, True)
        self.steps.setCurrentIndex(self.steps.currentIndex() + 1)

    def _edit(self) -> None:
        editor = self._tools.show_editor(self.data.data)
        self._follows_editor = True
        if editor is not None and editor is not self._editor:
            self._editor = editor
            editor.settled.connect(self._take_model)

    def _take_model(self) -> None:
        """Use a model that the user changed, if the editor was opened here for these data."""
        has_same_data = self._editor.data.parameters() == self.data.data.parameters()
        if not (self._follows_editor and has_same_data and self._editor.is_adjusted):
            return
        path = QgsProcessingUtils.generateTempFilename("variogram.json")
        if self._editor.save_to(Path(path)):
            self._model = path
            self.method.edited.show()
            # A filter may have turned to another substance, which the model does not suit.
            self.method.edited.setChecked(not self._editor.is_carried_over)
            self._update()


def _suggestion(found: Exploration | FoundBoreholes, is_many: bool = False) -> tuple[str, str]:
    """Return the algorithm that suits the data, and why."""
    if is_many:
        return BATCH, tr("Each map is kriged with the transform and the variogram that suit it.")
    if isinstance(found, Exploration):
        return recommendation(found)
    return WITH_DEPTH, tr(
        "The samples have depths. The run compares the product-sum model with one stretched "
        "variogram, keeps the better, and checks it on whole boreholes that it leaves out."
    )
