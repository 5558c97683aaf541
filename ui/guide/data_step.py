"""Step 1: the layer, its fields, covariates and a boundary, with Explore's findings."""

from __future__ import annotations

from functools import partial
from itertools import chain, repeat
from typing import Any, Callable

from qgis.core import QgsProject, QgsRasterLayer
from qgis.gui import QgsCheckableComboBox, QgsMapLayerComboBox
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget

from ...algorithms.host.compat import POLYGON_LAYERS
from ...algorithms.reading.exploration import Exploration
from ...algorithms.styles.loading import RESULT_PROPERTY
from ...core.runtime.text import tr
from ..data_form import DataForm
from ..explorer import explore, summary
from ..layer_watcher import LayerWatcher
from ..left_out import LeftOut
from ..tasks import Worker
from ..widgets import button, narrow, plain_label, row, scrolling, settling_timer
from .depth_choice import DepthChoice, FoundBoreholes, survey_boreholes
from .finish_form import FinishForm
from .many_maps import ManyMaps
from .sheets import SheetOpener


class DataStep(QWidget):
    """`changed` follows any choice, and any filter or edit of a chosen layer.

    `explored` follows the findings for those data, or the failure to get any.
    """

    changed, explored = pyqtSignal(), pyqtSignal()
    #: The id of the points that a sheet has become.
    sheet_opened = pyqtSignal(str)

    def __init__(self, left_out: LeftOut, open_explorer: Callable[[DataForm], None]) -> None:
        super().__init__()
        self.found: Exploration | FoundBoreholes | None = None
        #: A dock that is out of view computes nothing.
        self.is_awake = False
        #: The ids of the boundary, which may be empty, and of the covariates.
        self._others = [""]
        self._sheet_id = ""
        self._watchers: list[LayerWatcher] = []
        # This must be connected before the boundary's box follows the same signal.
        QgsProject.instance().layersWillBeRemoved.connect(self._release_boundary)
        self.data, self.text = DataForm(left_out), plain_label()
        self.covariates, self.boundary = QgsCheckableComboBox(), QgsMapLayerComboBox()
        self.worker, self._reload = (
            Worker(tr("Explore data"), self._failed),
            settling_timer(self, self._load, 100),
        )
        self.explore_button = button(tr("Explore data") + "…", lambda: open_explorer(self.data))
        self.boundary.setFilters(POLYGON_LAYERS)
        self.boundary.setAllowEmptyLayer(True)
        self.boundary.setLayer(None)
        self.depth = DepthChoice()
        self.depth.toggled.connect(self.refresh)
        self.data.rows.addRow(self.depth)
        self.data.rows.addRow(tr("Covariate rasters"), self.covariates)
        self.data.rows.addRow(tr("Boundary"), narrow(self.boundary))
        self.finish, self.many = FinishForm(self.data.rows), ManyMaps()
        self.data.rows.addRow(self.many)
        self.many.changed.connect(self._many_chosen)
        self.sheet_note = plain_label()
        self.sheets = SheetOpener(self._sheet_opened, self._say_of_sheet)
        self.sheet_button = button(tr("Open a sheet") + "…", lambda: self.sheets.ask(self))
        self.sheet_note.hide()
        column = QVBoxLayout(self)
        findings = QVBoxLayout(QWidget(self))
        findings.setContentsMargins(0, 0, 0, 0)
        findings.addWidget(self.sheet_note)
        findings.addWidget(self.text, 1)
        for widget in (self.data, scrolling(findings.parentWidget())):
            column.addWidget(widget)
        column.addLayout(row(self.sheet_button, self.explore_button))
        self.data.changed.connect(self.refresh)
        self.covariates.checkedItemsChanged.connect(self._other_layers_chosen)
        self.boundary.layerChanged.connect(self._other_layers_chosen)
        project = QgsProject.instance()
        for signal in (
            project.layersAdded,
            project.layersRemoved,
            project.layerTreeRoot().nameChanged,
        ):
            signal.connect(self._list_rasters)
        project.readProject.connect(self._project_read)
        self._list_rasters()
        self.refresh()

    @property
    def is_busy(self) -> bool:
        return self.sheets.runs.is_busy or self.worker.is_busy or self._reload.isActive()

    def parameters(self) -> dict[str, Any]:
        boundary, found = self.boundary.currentLayer(), self.data.parameters()
        if boundary is not None:
            found["MASK"] = boundary.id()
        return {
            **found,
            **self.depth.parameters(),
            **self.many.parameters(),
            "COVARIATES": self.covariates.checkedItemsData(),
        }

    def wake(self) -> None:
        if not self.is_awake:
            self.is_awake = True
            if self.found is None:
                self.refresh()

    def sleep(self) -> None:
        self.is_awake = False
        self._stop()

    def _stop(self) -> None:
        self.worker.cancel()
        self._reload.stop()

    def refresh(self) -> None:
        self._stop()
        self.found = None
        self.depth.follow(self.data.layer.currentLayer(), bool(self.data.choice[2]))
        self.data.time.setEnabled(not self.depth.isChecked())
        is_flat = not (self.depth.isChecked() or self.data.choice[2])
        self.many.follow(self.data.layer.currentLayer(), is_flat and self.data.is_complete)
        self._follow_subject()
        self.sheet_note.setVisible(self.data.choice[0] == self._sheet_id != "")
        self.text.setText(tr("Choose a point layer and a value field, or open a sheet of samples."))
        if self.data.is_complete and self.is_awake:
            self._reload.start()
        self.changed.emit()

    def _load(self) -> None:
        _, field, time = self.data.choice
        self.text.setText(tr("Working…"))
        work: Any = partial(explore, self.data.source(), field, time)
        if self.depth.isChecked():
            work = partial(survey_boreholes, self.data.source(), field, self.depth.fields)
        self.worker.start(work, self._loaded)

    def _loaded(self, outcome: tuple[Exploration | FoundBoreholes, list[str]]) -> None:
        self.found, sentences = outcome
        self.data.offer(self.found.mixture)
        if self.found.mixture:
            self.many.suggest(self.found.mixture.field, self.data.choice[1])
        self.text.setText("\n\n".join(summary(sentences, self.data, self.worker.warnings)))
        self.explored.emit()

    def _failed(self, message: str) -> None:
        self.text.setText("\n\n".join(summary([], self.data, [message])))
        self.explored.emit()

    def _follow_subject(self) -> None:
        """Several maps have their own units, which their names or a field may give."""
        field = "" if self.many.is_on else self.data.choice[1]
        self.finish.follow((self.data.choice[0], field, self.data.picked()), field)

    def _many_chosen(self) -> None:
        self._follow_subject()
        self.finish.expect_limits(bool(self.many.parameters().get("LIMITS")))
        self.changed.emit()

    def _sheet_opened(self, layer: Any) -> None:
        self._sheet_id = layer.id()
        self.data.choose(layer)
        self.sheet_opened.emit(layer.id())

    def _say_of_sheet(self, text: str) -> None:
        self.sheet_note.setText(text)
        self.sheet_note.show()

    def _release_boundary(self, layer_ids: list[str]) -> None:
        """When its layer goes, the box would take the next polygon layer without being asked."""
        if self._others[0] in layer_ids:
            self.boundary.setLayer(None)

    def _other_layers_chosen(self) -> None:
        chosen = self.parameters()
        others = [chosen.get("MASK", ""), *chosen["COVARIATES"]]
        if others == self._others:
            return
        self._others = others
        self._watchers += [self._new_watcher() for _ in others[len(self._watchers) :]]
        for watcher, layer_id in zip(self._watchers, chain(others, repeat(""))):
            watcher.watch(QgsProject.instance().mapLayer(layer_id))
        self.changed.emit()

    def _new_watcher(self) -> LayerWatcher:
        watcher = LayerWatcher(self)
        watcher.altered.connect(self.changed)
        return watcher

    def _project_read(self) -> None:
        self.data.choose(self.data.layer.currentLayer())

    def _list_rasters(self) -> None:
        layers = {
            key: layer.name()
            for key, layer in QgsProject.instance().mapLayers().items()
            if isinstance(layer, QgsRasterLayer)
            and layer.providerType() == "gdal"
            and not layer.customProperty(RESULT_PROPERTY)
        }
        box, checked = self.covariates, self.covariates.checkedItemsData()
        if layers != {box.itemData(index): box.itemText(index) for index in range(box.count())}:
            box.blockSignals(True)
            box.clear()
            for key, name in layers.items():
                box.addItemWithCheckState(
                    name, Qt.CheckState.Checked if key in checked else Qt.CheckState.Unchecked, key
                )
            box.blockSignals(False)
            self._other_layers_chosen()
        box.setEnabled(bool(layers))
