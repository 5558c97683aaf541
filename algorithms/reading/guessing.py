"""Which fields of a layer probably hold the value, the time and the depth. For the main thread."""

from __future__ import annotations

from dataclasses import dataclass
from dataclasses import field as dataclass_field
from typing import Any

from qgis.core import QgsFeatureRequest

from ...core.data.mixtures import is_layer_name
from ...core.data.parsing.dates import DateFormat
from ...core.data.parsing.depth_names import depth_fields
from ...core.data.parsing.field_names import is_height_name, is_label_name, is_time_name
from ...core.data.parsing.numbers import holds_results, is_empty, is_result
from ...core.runtime.errors import InputError
from .features import plain

_FEATURES_READ = 2000
_CELLS_JUDGED = 50
# With fewer depths at the average place, they are rather a property of each well or sample.
_PER_PROFILE = 1.5


@dataclass(frozen=True)
class FieldGuess:
    """A name is empty where no field is plausible."""

    value: str = ""
    time: str = ""
    places_repeat: bool = False
    classes: str = ""
    #: The fields of a top and a bottom, or of one depth, if the samples come from several depths.
    top: str = ""
    bottom: str = ""
    #: Whether several depths share a place, in those fields or else in Z.
    has_profiles: bool = False
    #: All the fields that look like measurements.
    results: tuple[str, ...] = dataclass_field(default=(), compare=False)


def guess_fields(layer: Any) -> FieldGuess:
    """Judged from the fields' names and types, and from the first features."""
    if layer is None or not layer.isValid():
        return FieldGuess()
    features = list(layer.getFeatures(QgsFeatureRequest().setLimit(_FEATURES_READ)))
    some = features[:: len(features) // _CELLS_JUDGED + 1]
    dates, numbers, kinds = [], [], []
    for index, field in enumerate(layer.fields()):
        cells = [cell for each in some if not is_empty(cell := plain(each[index]))]
        if holds_results(cells) and sum(map(is_result, cells)) >= 0.9 * len(cells):
            numbers.append((len(set(cells)) == 1, field.name()))
        elif cells and _are_dates(cells):
            dates.append(field.name())
        if field.name() not in dates and _may_be_classes(cells):
            kinds.append((all(map(is_result, cells)), is_label_name(field.name()), field.name()))
    counted = [name for _, name in numbers if is_time_name(name)]
    time = next(iter(dates + counted), "")
    places = [_place(each.geometry()) for each in features]
    top, bottom = depth_fields([name for name in layer.fields().names() if name not in dates])
    if top:
        depths = [str(plain(each[top])) for each in features]
    else:
        depths = [str(each.geometry().vertexAt(0).z()) for each in features]
    has_profiles = len({*zip(places, depths)}) >= _PER_PROFILE * len(set(places)) > 0
    values = sorted(
        (each for each in numbers if each[1] != time or len(numbers) == 1),
        key=lambda each: (
            is_label_name(each[1]) or is_time_name(each[1]),
            each[0],
            each[1] in (top, bottom),
            is_layer_name(each[1]),
            is_height_name(each[1]),
        ),
    )
    value = values[0][1] if values else ""
    time = "" if time == value else time
    # Several depths of a borehole share its date, and are no series.
    visits = {*zip(places, (str(plain(each[time])) for each in features))} if time else features
    classes = min(kinds, key=lambda each: each[:2])[2] if kinds else ""
    repeats = 2 * len(set(places)) <= len(visits)
    others = {time, top, bottom}
    results = tuple(
        name
        for is_constant, name in numbers
        if not (is_constant or name in others or is_label_name(name) or is_time_name(name))
    )
    return FieldGuess(value, time, repeats, classes, top, bottom, has_profiles, results)


def _place(geometry: Any) -> tuple[str, str]:
    """As text, so that features without a position are alike."""
    vertex = geometry.vertexAt(0)
    return str(vertex.x()), str(vertex.y())


def _may_be_classes(cells: list[Any]) -> bool:
    """Words or whole numbers, which recur."""
    has_fractions = any(isinstance(cell, float) and not cell.is_integer() for cell in cells)
    return not has_fractions and 2 <= len(set(cells)) <= len(cells) / 2


def _are_dates(cells: list[Any]) -> bool:
    for day_first in (True, False):
        try:
            DateFormat(day_first).parse(cells, "")
        except InputError:
            continue
        return True
    return False
