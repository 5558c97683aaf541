"""The features that the docks leave out of their plots and runs. The layers are not changed."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date, datetime
from typing import Any

from qgis.core import QgsExpression, QgsFeatureRequest, QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ..algorithms.reading.features import plain
from ..algorithms.reading.mixtures import Mixture
from .widgets import settling_timer

_MAY_RENUMBER = ("afterCommitChanges", "dataChanged", "dataSourceChanged", "subsetStringChanged")
#: A feature's position as text, and its attributes by name.
_Row = tuple[str, dict[str, Any]]


@dataclass
class _Choices:
    """What is left out of one layer: single features, and all but one value of each mixture.

    Saving, reloading or another source can renumber the features, so their rows are kept too.
    """

    rows: dict[int, _Row] = field(default_factory=dict)
    #: Those that the layer does not show at present, for example because of a filter.
    absent: list[_Row] = field(default_factory=list)
    kept: dict[Mixture, Any] = field(default_factory=dict)


class LeftOut(QObject):
    """The docks share one of these. `changed` gives the id of the layer concerned."""

    changed = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self._by_layer: dict[str, _Choices] = {}
        # A shapefile is renumbered only after QGIS has announced that it is saved.
        self._soon = settling_timer(self, self._find_again, 0)
        QgsProject.instance().layersRemoved.connect(self._forget)

    def of(self, layer: Any) -> set[int]:
        """The ids of the features that were left out one by one."""
        return set(self._find(layer).rows)

    def put(self, layer: Any, ids: Iterable[int]) -> None:
        choices = self._choices(layer)
        choices.rows = _rows_of(layer, ids)
        if not choices.rows:
            choices.absent = []
        self.changed.emit(layer.id())

    def kept(self, layer: Any) -> dict[Mixture, Any]:
        """The one value that is used of each field that tells depths or substances apart."""
        return self._find(layer).kept

    def keep(self, layer: Any, kept: dict[Mixture, Any]) -> None:
        self._choices(layer).kept = kept
        self.changed.emit(layer.id())

    def condition(self, layer: Any) -> str:
        """An expression that is true for all that is left out. It is empty if nothing is."""
        terms = [_differs(mixture.field, value) for mixture, value in self.kept(layer).items()]
        if ids := self.of(layer):
            terms.append(f"$id IN ({', '.join(map(str, sorted(ids)))})")
        return " OR ".join(terms)

    def _find(self, layer: Any) -> _Choices:
        return self._by_layer.get(layer.id(), _Choices()) if layer is not None else _Choices()

    def _choices(self, layer: Any) -> _Choices:
        if layer.id() not in self._by_layer:
            self._by_layer[layer.id()] = _Choices()
            layer.beforeCommitChanges.connect(self._note_edits)
            for name in _MAY_RENUMBER:
                getattr(layer, name).connect(self._soon.start)
            layer.updatedFields.connect(self._drop_missing_fields)
        return self._by_layer[layer.id()]

    def _forget(self, layer_ids: list[str]) -> None:
        for each in layer_ids:
            self._by_layer.pop(each, None)

    def _drop_missing_fields(self) -> None:
        layer = self.sender()
        kept, names = self.kept(layer), layer.fields().names()
        if any(mixture.field not in names for mixture in kept):
            self.keep(layer, {each: kept[each] for each in kept if each.field in names})

    def _note_edits(self) -> None:
        layer = self.sender()
        choices = self._find(layer)
        choices.rows = _rows_of(layer, choices.rows)

    def _find_again(self) -> None:
        for layer_id, choices in list(self._by_layer.items()):
            layer, ids = QgsProject.instance().mapLayer(layer_id), set(choices.rows)
            # Until edits are saved, every feature keeps its id.
            if layer is None or layer.isModified() or not (ids or choices.absent):
                continue
            if choices.absent or _rows_of(layer, ids) != choices.rows:
                choices.rows, choices.absent = _matched(layer, choices)
            if set(choices.rows) != ids:
                self.changed.emit(layer_id)


def _rows_of(layer: Any, ids: Iterable[int]) -> dict[int, _Row]:
    request = QgsFeatureRequest().setFilterFids(list(ids))
    return {each.id(): _row(layer, each) for each in layer.getFeatures(request)}


def _row(layer: Any, feature: Any) -> _Row:
    """The keys are no part of it, since saving fills those in."""
    keys, cells = layer.primaryKeyAttributes(), zip(layer.fields().names(), feature.attributes())
    return _position(feature), {
        name: plain(cell) for index, (name, cell) in enumerate(cells) if index not in keys
    }


def _position(feature: Any) -> str:
    return feature.geometry().asWkt(6)


def _matched(layer: Any, choices: _Choices) -> tuple[dict[int, _Row], list[_Row]]:
    """Find a feature for each row, by its position and the fields that both have."""
    waiting, found = defaultdict(list), {}
    for row in (*choices.rows.values(), *choices.absent):
        waiting[row[0]].append(row)
    for feature in layer.getFeatures():
        for row in waiting.get(_position(feature), ()):
            now = _row(layer, feature)
            if all(now[1].get(name, cell) == cell for name, cell in row[1].items()):
                found[feature.id()] = now
                waiting[row[0]].remove(row)
                break
    return found, [row for rows in waiting.values() for row in rows]


def _differs(name: str, value: Any) -> str:
    """An expression for 'this field has another value', in which users' text stays text."""
    column = QgsExpression.quotedColumnRef(name)
    if isinstance(value, datetime):
        return f"format_date({column}, 'yyyy-MM-dd HH:mm:ss') IS NOT '{value:%Y-%m-%d %H:%M:%S}'"
    if isinstance(value, date):
        return f"format_date({column}, 'yyyy-MM-dd') IS NOT '{value.isoformat()}'"
    if isinstance(value, str):
        return f"{column} IS NOT {QgsExpression.quotedString(value)}"
    return f"{column} IS NOT {'NULL' if value is None else repr(value)}"
