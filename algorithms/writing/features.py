"""Write vector layers and tables."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingException,
    QgsProcessingUtils,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from ...core.data.parsing.numbers import is_number
from ...core.runtime.arrays import Array
from ...core.runtime.errors import InputError
from ...core.runtime.progress import SILENT, Progress
from ...core.runtime.text import tr
from ..host.compat import NO_GEOMETRY, POINT, make_field
from ..reading.features import PointColumns
from ..running.run import Run
from ..styles.loading import Presentation
from .geopackage import add_spatial_index, table_name_for, table_without_index
from .read_back import require_features
from .schema import Row, Schema, fitted_to_format, rename_aside

# These hold any result, so a failure to write one is the disk's.
_GENERAL_FORMATS = (".gpkg", ".shp", ".csv", ".geojson")
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def make_fields(kinds: Mapping[str, str]) -> Any:
    fields = QgsFields()
    for name, kind in kinds.items():
        fields.append(make_field(name, kind))
    return fields


def kinds_of(columns: Mapping[str, Any]) -> dict[str, str]:
    """The field kind that holds each column of numbers or text."""
    return {name: _kind(np.asarray(values)) for name, values in columns.items()}


def _kind(values: Array) -> str:
    if values.dtype.kind in "iub":
        return "integer" if values.max(initial=0) < 2**31 else "long"
    return "real" if values.dtype.kind == "f" else "text"


def point(xy: Sequence[float]) -> Any:
    return QgsGeometry.fromPointXY(QgsPointXY(xy[0], xy[1]))


def write_features(
    run: Run, output: str, schema: Schema, rows: Iterable[Row], presentation: Presentation
) -> None:
    run.present(output, presentation)
    if run.is_table(output):
        package, table = run.table(output)
        _write_table(run, package, table, *fitted_to_format(schema, rows, package, run.progress))
        return
    if not run.is_file(output):

        def write_in_place() -> None:
            sink, run.results[output] = run.get(
                "Sink", output, schema.fields, schema.geometry, schema.crs
            )
            _fill(sink, schema, rows, run.progress)

        run.defer(write_in_place)
        return
    path = run.path(output)
    schema, rows = fitted_to_format(schema, rows, path, run.progress)
    if path.suffix.lower() in (".csv", ".tsv"):
        schema = replace(schema, fields=_defused_fields(schema.fields))
        rows = _defused(rows, run.progress)
    try:
        written = _write_file(run, path, schema, rows)
    except OSError as error:
        if path.suffix.lower() in _GENERAL_FORMATS:
            raise
        raise InputError(
            tr(
                "'{path}' could not be written ({reason}). Check the free disk space. If there is "
                "enough, that format may not hold this kind of result: use .gpkg or .csv."
            ).format(path=path.name, reason=error)
        ) from None
    if written.name != path.name:
        run.redirect(output, written.name)
        run.progress.info(
            tr("'{asked}' was written as '{name}', which is how that format stores it.").format(
                asked=path.name, name=written.name
            )
        )
    if presentation.style:
        run.save_style(output, written, False)


def _write_file(run: Run, path: Path, schema: Schema, rows: Iterable[Row]) -> Path:
    """Returns the file to open: a shapefile without geometry is only its .dbf."""
    if path.suffix.lower() == ".gpkg":
        _write_table(run, path, table_name_for(path.stem), schema, rows)
        return path
    try:
        sink, name = QgsProcessingUtils.createFeatureSink(
            str(path),
            run.context,
            schema.fields,
            schema.geometry,
            schema.crs,
            {"fileEncoding": "UTF-8"},
        )
    except QgsProcessingException as error:
        raise OSError(str(error)) from None
    count, written = _fill_and_close(sink, schema, rows, run.progress), Path(name)
    if written.suffix.lower() == ".shp" and schema.geometry == NO_GEOMETRY:
        written = written.with_suffix(".dbf")
    require_features(written, count, run.progress)
    return written


def _write_table(run: Run, package: Path, table: str, schema: Schema, rows: Iterable[Row]) -> None:
    sink = table_without_index(package, table, schema.fields, schema.geometry, schema.crs)
    count = _fill_and_close(sink, schema, rows, run.progress)
    if schema.geometry != NO_GEOMETRY:
        add_spatial_index(package, table, run.progress)
    require_features(package, count, run.progress, table)


def _fill_and_close(sink: Any, schema: Schema, rows: Iterable[Row], progress: Progress) -> int:
    try:
        return _fill(sink, schema, rows, progress)
    finally:
        # A traceback would keep the sink open, and Windows cannot remove an open file.
        sip.delete(sink)


def write_columns(
    run: Run,
    output: str,
    columns: Mapping[str, Any],
    presentation: Presentation,
    geometries: tuple[Iterable[Any], Any, Any] | None = None,
    kinds: Mapping[str, str] | None = None,
) -> None:
    """Write equally long columns, with (geometries, their type, their CRS) or as a table."""
    values = zip(*(np.asarray(column).tolist() for column in columns.values()))
    fields = make_fields({**kinds_of(columns), **(kinds or {})})
    if geometries is None:
        rows: Iterable[Row] = ((None, list(row)) for row in values)
        write_features(run, output, Schema(fields), rows, presentation)
    else:
        rows = ((geometry, list(row)) for geometry, row in zip(geometries[0], values))
        write_features(run, output, Schema(fields, *geometries[1:]), rows, presentation)


def write_rows(
    run: Run, output: str, rows: Sequence[Mapping[str, Any]], presentation: Presentation
) -> None:
    """Write a table from rows that all have the same keys."""
    write_columns(
        run, output, {name: [row[name] for row in rows] for name in rows[0]}, presentation
    )


def write_annotated(
    run: Run,
    output: str,
    points: PointColumns,
    rows: Array,
    added: Mapping[str, Array],
    presentation: Presentation,
    kinds: Mapping[str, str] | None = None,
) -> None:
    """Write these `rows` of points in their source's order, with their attributes and new ones.

    `kinds` overrides those of the new columns, as whole numbers with gaps need.
    """
    source, order = points.source, np.argsort(rows, kind="stable")
    fields = QgsFields(source.fields)
    for name, kind in {**kinds_of(added), **(kinds or {})}.items():
        if (clash := fields.lookupField(name)) >= 0:
            rename_aside(fields, clash, run.progress)
        fields.append(make_field(name, kind))
    geometry = POINT if points.has_multipoints else source.geometry
    table = zip(rows[order].tolist(), *(values[order].tolist() for values in added.values()))
    schema = Schema(fields, geometry, source.crs, source)
    write_features(
        run,
        output,
        schema,
        _annotated(points, table, len(np.unique(rows)) < len(rows)),
        presentation,
    )


def _annotated(
    points: PointColumns, table: Iterable[tuple[Any, ...]], repeats: bool
) -> Iterator[Row]:
    features, position = points.source.features(), -1
    # Plain lists are far quicker than arrays to index once for each feature.
    positions, ids = points.features.tolist(), points.ids.tolist()
    has_parts = points.has_multipoints
    key = points.source.fields.lookupField("fid") if repeats or has_parts else -1
    for row, *values in table:
        while position < positions[row]:
            feature, position = next(features, None), position + 1
        # Another program may have changed the file since its points were read.
        if feature is None or (points.source.stored and feature.id() != ids[row]):
            raise points.source.disturbance()
        attributes, geometry = feature.attributes(), feature.geometry()
        if has_parts and np.isfinite(points.xy[row]).all():
            geometry = point(points.xy[row])
        if key >= 0:
            attributes[key] = None
        yield geometry, attributes + values


def _fill(sink: Any, schema: Schema, rows: Iterable[Row], progress: Progress = SILENT) -> int:
    count, is_multi = 0, QgsWkbTypes.isMultiType(schema.geometry)
    for geometry, values in rows:
        if count % 2000 == 0:
            progress.check()
        feature = QgsFeature(schema.fields)
        feature.setAttributes(
            [None if type(v) is float and not math.isfinite(v) else v for v in values]
        )
        if geometry is not None:
            if is_multi:
                geometry.convertToMultiType()
            feature.setGeometry(geometry)
        if not sink.addFeature(feature):
            raise OSError(sink.lastError())
        count += 1
    if not sink.flushBuffer():
        raise OSError(sink.lastError())
    return count


def _defuse(value: Any) -> Any:
    """Spreadsheets run text that starts like a formula; an apostrophe keeps it text."""
    is_formula = (
        isinstance(value, str) and value.startswith(_FORMULA_STARTS) and not is_number(value)
    )
    return f"'{value}" if is_formula else value


def _defused_fields(fields: Any) -> Any:
    fields = QgsFields(fields)
    for index, name in enumerate(fields.names()):
        fields.rename(index, _defuse(name))
    return fields


def _defused(rows: Iterable[Row], progress: Progress) -> Iterator[Row]:
    changed = 0
    for geometry, values in rows:
        safe = [_defuse(value) for value in values]
        changed += sum(new is not old for new, old in zip(safe, values))
        yield geometry, safe
    if changed:
        progress.info(
            tr("{count} texts in the CSV look like formulas, and got a leading apostrophe.").format(
                count=changed
            )
        )
