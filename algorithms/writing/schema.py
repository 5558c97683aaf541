"""The fields of a vector output, and how they give way to the columns that a database needs."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsFeatureRequest, QgsFields

from ...core.runtime.progress import Progress
from ...core.runtime.text import tr
from ..host.compat import NO_GEOMETRY, is_null, make_field
from ..reading.layers import VectorSource

#: A geometry or None, and the attributes.
Row = tuple[Any, list[Any]]
#: The names of the columns in which a database keeps each row's number and its geometry.
_OWN_COLUMNS = {".gpkg": ("fid", "geom"), ".sqlite": ("ogc_fid", "geometry")}


@dataclass(frozen=True)
class Schema:
    """If the first fields are copied from a layer, that is the `source`."""

    fields: Any
    geometry: Any = NO_GEOMETRY
    crs: Any = field(default_factory=QgsCoordinateReferenceSystem)
    source: VectorSource | None = None


def fitted_to_format(
    schema: Schema, rows: Iterable[Row], path: Path, progress: Progress
) -> tuple[Schema, Iterable[Row]]:
    """Rename a field that has the name of one of the format's own columns, and cannot serve as it.

    One that can number the rows is put first. Anywhere else, QGIS swaps it with another's values.
    """
    key, geometry = _OWN_COLUMNS.get(path.suffix.lower(), ("", ""))
    fields, first = QgsFields(schema.fields), 0
    for index, name in enumerate(map(str.lower, schema.fields.names())):
        if name == key and _can_number_rows(schema, index, progress):
            first = index
        elif name == key or (name == geometry and schema.geometry != NO_GEOMETRY):
            rename_aside(fields, index, progress)
    if not first:
        return replace(schema, fields=fields), rows
    order, moved = sorted(range(len(fields)), key=lambda index: index != first), QgsFields()
    for index in order:
        moved.append(fields.at(index))
    reordered = ((shape, [values[index] for index in order]) for shape, values in rows)
    return replace(schema, fields=moved), reordered


def rename_aside(fields: Any, index: int, progress: Progress) -> None:
    """Models rely on the names of our fields, so it is the input's that gives way."""
    old = fields.at(index).name()
    new = next(
        f"{old}_{n}" for n in range(1, len(fields) + 2) if fields.lookupField(f"{old}_{n}") < 0
    )
    fields.rename(index, new)
    progress.info(tr("The input's field '{old}' is written as '{new}'.").format(old=old, new=new))


def _can_number_rows(schema: Schema, index: int, progress: Progress) -> bool:
    """Whether a field holds whole numbers that all differ. In merged layers they repeat."""
    column, source = schema.fields.at(index), schema.source
    is_whole = column.type() in [make_field("", kind).type() for kind in ("integer", "long")]
    # GDAL also takes 20 digits without decimals, which is how a shapefile stores them.
    if not (is_whole or (column.isNumeric() and (column.length(), column.precision()) == (20, 0))):
        return False
    if source is None or index >= len(source.fields) or source.key == [index]:
        return True
    numbers = []
    for feature in source.features(QgsFeatureRequest().setSubsetOfAttributes([index])):
        progress.check()
        if not is_null(feature[index]):
            numbers.append(feature[index])
    return len(set(numbers)) == len(numbers)
