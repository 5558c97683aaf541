"""The limit, the unit and the levels that Make a map asks for."""

from __future__ import annotations

import re
from typing import Any

from qgis.PyQt.QtCore import QObject, pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QLineEdit

from ...core.cartography.scales import parse_levels
from ...core.data.names import are_other_units, split_unit, unit_clash
from ...core.data.parsing.numbers import NumberFormat, is_number
from ...core.runtime.errors import InputError
from ...core.runtime.text import local, tr
from ..widgets import row

_CONFIDENCES = (80, 90, 95, 99)


class FinishForm(QObject):
    """It adds its boxes to a form's `rows`. They do not change the model or its preview."""

    changed = pyqtSignal()

    def __init__(self, rows: Any) -> None:
        super().__init__()
        self.limit, self.unit, self.levels = QLineEdit(), QLineEdit(), QLineEdit()
        self.confidence = QComboBox()
        self._subject: object = None
        self._has_table, self._own_unit = False, ""
        self.limit.setPlaceholderText(tr("None"))
        self.limit.setToolTip(tr("The map then shows what is above it, below it, and undecided."))
        self.unit.setPlaceholderText(tr("Unit"))
        self.levels.setPlaceholderText(tr("Automatic, or as in 5; 10; 50"))
        for number in _CONFIDENCES:
            self.confidence.addItem(tr("{confidence}% sure").format(confidence=number), number)
        self.confidence.setCurrentIndex(_CONFIDENCES.index(95))
        self.confidence.setToolTip(tr("How probable it must be that a place is above or below it."))
        for box, name in (
            (self.limit, tr("Limit")),
            (self.unit, tr("Unit")),
            (self.confidence, tr("Confidence (%)")),
        ):
            box.setAccessibleName(name)
        rows.addRow(tr("Limit and unit"), row(self.limit, self.unit, self.confidence))
        rows.addRow(tr("Contour levels"), self.levels)
        for box in (self.limit, self.unit, self.levels):
            box.textChanged.connect(self._typed)
        self._typed()

    @property
    def problem(self) -> str:
        """What cannot be read, in words. It is empty if all can."""
        try:
            self.parameters()
        except InputError as error:
            return str(error)
        return ""

    def follow(self, subject: object, field: str) -> None:
        """Start afresh for another substance, whose limit and unit are its own."""
        if subject != self._subject:
            self._subject = subject
            self.limit.clear()
            self.levels.clear()
            self._own_unit = split_unit(field)[1]
            self.unit.setText(self._own_unit)

    def parameters(self) -> dict[str, Any]:
        found: dict[str, Any] = {"UNIT": self.unit.text().strip()}
        if levels := self.levels.text().strip():
            parse_levels(levels, tr("Contour levels"))
            found["LEVELS"] = levels
        if limit := self.limit.text().strip():
            if are_other_units(found["UNIT"], self._own_unit):
                raise unit_clash(found["UNIT"], self._own_unit)
            found["THRESHOLD"] = _number(limit)
        return {
            **found,
            **({"CONFIDENCE": self.confidence.currentData()} if limit or self._has_table else {}),
        }

    def expect_limits(self, has_table: bool) -> None:
        """A table of limits needs the confidence too."""
        self._has_table = has_table
        self._typed()

    def _typed(self) -> None:
        self.confidence.setEnabled(bool(self.limit.text().strip()) or self._has_table)
        self.changed.emit()


def _number(text: str) -> float:
    """Either decimal mark is read, but 1,000 or 1.000 only with that of the user's locale."""
    if not is_number(text):
        raise InputError(tr("The limit must be one number. Its unit goes in the next box."))
    if unclear := re.fullmatch(r"-?[1-9]\d{0,2}([.,])\d{3}", text):
        if unclear[1] != local("."):
            raise InputError(
                tr("That limit may be read in two ways. Write it without a mark for thousands.")
            )
        return float(text.replace(",", "."))
    return float(NumberFormat().parse([text], tr("Limit"))[0])
