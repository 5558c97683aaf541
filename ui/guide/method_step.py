"""Step 2: the methods that suit the data, compared on the same folds."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsProcessingUtils
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QHeaderView,
    QTreeWidget,
    QTreeWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ...algorithms.reports.document import percent
from ...core.procedure.rivals import WITHIN
from ...core.runtime.text import figure, tr
from ..widgets import button, plain_label, row, settling_timer
from .background import Background, algorithm_named
from .many_maps import BATCH

_IN_SPACE, _WITH_TIME = (
    ("kriging", "movingwindowkriging"),
    ("productsumkriging", "deformationkriging"),
)
_DEFORMED, WITH_DEPTH = _WITH_TIME[1], "depthkriging"
_KEY, _COLUMNS = Qt.ItemDataRole.UserRole, 4


class MethodStep(QWidget):
    changed = pyqtSignal()

    def __init__(self, open_editor: Callable[[], None], open_dialog: Callable[[], None]) -> None:
        super().__init__()
        self.table, self.reason = QTreeWidget(), plain_label()
        self.comparison = Background(self.reason.setText)
        self.edited = QCheckBox(tr("Use the editor's variogram"))
        self.within = QCheckBox(tr("Measure distances within the mask (the boundary)"))
        self.editor_button = button(tr("Variogram editor") + "…", open_editor)
        self.settings_button = button(tr("All settings") + "…", open_dialog)
        self._is_users_choice, self._back_to = False, ""
        #: The rows of the methods that make no map, by their keys.
        self._for_comparison: dict[str, Any] = {}
        self._bounce = settling_timer(self, self._leave_comparison_row, 0)
        self.table.setHeaderLabels([tr("Method"), "CRPS", "RMSE", tr("Coverage")])
        self.table.headerItem().setToolTip(3, tr("Coverage of the 95% interval"))
        self.table.setRootIsDecorated(False)
        self.table.setAccessibleName(tr("Method"))
        header = self.table.header()
        header.setStretchLastSection(False)
        header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.table.setMaximumHeight(9 * self.fontMetrics().height())
        column = QVBoxLayout(self)
        for widget in (self.table, self.reason):
            column.addWidget(widget)
        column.addStretch()
        column.addWidget(self.within)
        column.addWidget(self.edited)
        column.addLayout(row(self.editor_button, self.settings_button))
        self.table.currentItemChanged.connect(self._picked)
        self.comparison.row_came.connect(self._show_scores)
        self.edited.toggled.connect(self.changed)
        self.within.toggled.connect(self.changed)
        self.within.clicked.connect(self._mask_chosen)
        self.edited.hide()
        self.within.hide()

    @property
    def algorithm(self) -> str:
        """An edited variogram is one for the whole map."""
        chosen = not self.edited.isChecked() and self.table.currentItem().data(0, _KEY)
        return (chosen and chosen.removesuffix(WITHIN)) or next(iter(self._items()))

    @property
    def is_within(self) -> bool:
        """Whether distances are to be measured within the boundary. A deformation has its own."""
        return self.within.isChecked() and self.algorithm != _DEFORMED

    def clear(self) -> None:
        """Drop the scores, which belong to other data."""
        self.comparison.cancel()
        self.reason.clear()
        self.within.blockSignals(True)
        self.within.setChecked(False)
        self.within.blockSignals(False)
        self.table.blockSignals(True)
        self.table.clear()
        self._for_comparison.clear()
        self.table.blockSignals(False)

    def drop_edited(self) -> None:
        self._untick_edited()
        self.edited.hide()

    def compare(self, parameters: dict[str, Any], suggested: tuple[str, str]) -> None:
        """Explore's suggestion stands until the comparison has ended."""
        self._is_users_choice = False
        self.table.blockSignals(True)
        self.table.clear()
        self._for_comparison.clear()
        has_rivals = suggested[0] not in (WITH_DEPTH, BATCH)
        keys = _WITH_TIME if parameters["TIME_FIELD"] else _IN_SPACE
        for key in keys if has_rivals else suggested[:1]:
            texts = [algorithm_named(key).displayName(), "…" * has_rivals]
            QTreeWidgetItem(self.table, texts).setData(0, _KEY, key)
        for column in range(1, self.table.columnCount()):
            self.table.setColumnHidden(column, not has_rivals)
        self.table.setCurrentItem(self._items()[suggested[0]])
        self.table.blockSignals(False)
        self.editor_button.setEnabled(has_rivals)
        self.within.setEnabled(suggested[0] != _DEFORMED)
        self.within.setVisible("MASK" in parameters)
        if not has_rivals:
            self.reason.setText(suggested[1])
            return
        self.reason.setText(
            f"{suggested[1]} {tr('The methods are being compared; you need not wait.')}"
        )
        wanted = {**parameters, "TRY_WITHIN_MASK": True, "FOLDS": 5, "OUTPUT": "memory:"}
        self.comparison.start("comparemethods", wanted, self._compared)

    def _items(self) -> dict[str, Any]:
        items = map(self.table.topLevelItem, range(self.table.topLevelItemCount()))
        return {item.data(0, _KEY): item for item in items if item.data(0, _KEY)}

    def _picked(self, item: Any, previous: Any) -> None:
        if item is None:
            return
        if not item.data(0, _KEY):
            self._back_to = previous.data(0, _KEY) if previous is not None else ""
            self._bounce.start()
            return
        self._is_users_choice = True
        key = item.data(0, _KEY)
        self.within.setEnabled(key != _DEFORMED)
        if key.removesuffix(WITHIN) + WITHIN in self._items():
            self.within.setChecked(key.endswith(WITHIN))
        self._untick_edited()
        self.changed.emit()

    def _mask_chosen(self, is_ticked: bool) -> None:
        """Where the method has a row with the mask and one without, follow the box."""
        self._is_users_choice = True
        row = self._items().get(self.algorithm + WITHIN * is_ticked)
        if row is not None and not self.edited.isChecked():
            self.table.setCurrentItem(row)

    def _leave_comparison_row(self) -> None:
        if (item := self._items().get(self._back_to)) is not None:
            self.table.setCurrentItem(item)

    def _untick_edited(self) -> None:
        self.edited.blockSignals(True)
        self.edited.setChecked(False)
        self.edited.blockSignals(False)

    def _show_scores(self, found: Any) -> None:
        """Fill in a method's row, and add that if it is new. `found` has the ranking's fields."""
        key = found["method"]
        if (item := self._items().get(key) or self._for_comparison.get(key)) is None:
            item = QTreeWidgetItem([found["name"]])
            if key.endswith(WITHIN):
                item.setData(0, _KEY, key)
                self.table.insertTopLevelItem(1, item)
            else:
                self._for_comparison[key] = _only_for_comparison(item)
                self.table.addTopLevelItem(item)
        item.setToolTip(0, item.text(0))
        texts = figure(found["crps"], 3), figure(found["rmse"], 3), percent(found["coverage"])
        for column, text in enumerate(texts, 1):
            item.setText(column, text)

    def _compared(self, results: dict[str, Any], context: Any) -> None:
        """Replace the early scores, which may be of more values, and rank the rows in italics."""
        while self._for_comparison:
            item = self._for_comparison.popitem()[1]
            self.table.takeTopLevelItem(self.table.indexOfTopLevelItem(item))
        for item in self._items().values():
            for column in range(1, self.table.columnCount()):
                item.setText(column, "")
        for found in QgsProcessingUtils.mapLayerFromString(
            results["OUTPUT"], context
        ).getFeatures():
            self._show_scores(found)
        items = self._items()
        best = results["RECOMMENDED"] + WITHIN * bool(results["RECOMMENDED_WITHIN_MASK"])
        key = tr("A lower CRPS is better. Rows in italics are for comparison only.")
        self.reason.setText(f"{results['REASON']} {key}")
        if best in items:
            font = items[best].font(0)
            font.setBold(True)
            items[best].setFont(0, font)
            if not (self._is_users_choice or self.edited.isChecked()):
                self.table.setCurrentItem(items[best])


def _only_for_comparison(item: Any) -> Any:
    """Put a row in italics, and keep it from being chosen."""
    item.setFlags(Qt.ItemFlag.ItemIsEnabled)
    italic = item.font(0)
    italic.setItalic(True)
    for column in range(_COLUMNS):
        item.setFont(column, italic)
    return item
