"""Copies of map layers that any thread may read. Make them on the main thread."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsFeatureRequest,
    QgsProviderRegistry,
    QgsVectorLayerFeatureSource,
)

from ...core.runtime.errors import InputError
from ...core.runtime.text import tr
from ..host.compat import crs_text
from .stored import StoredTable

#: Ranges of values that the user declared as nodata in a layer's properties.
Nodata = tuple[tuple[float, float], ...]


class VectorSource:
    """A layer's features as they are now, with their unsaved edits; `only` these ids, if given.

    `is_whole` says that they are just what the layer's file holds.
    """

    def __init__(self, layer: Any, only: list[int] | None = None) -> None:
        self._features, self._only = QgsVectorLayerFeatureSource(layer), only
        self.layer_id, self.name, self.crs = layer.id(), layer.name(), layer.crs()
        self.fields, self.geometry = layer.fields(), layer.wkbType()
        self.count = layer.featureCount() if only is None else len(only)
        self.is_whole = only is None and not _is_altered(layer)
        self.is_spatial, self.provider = layer.isSpatial(), layer.providerType()
        self.file = layer_file(layer)
        named = re.search(r"\|layername=([^|]*)", layer.source())
        self.table = named[1] if named else ""
        self.stored = StoredTable.behind(layer, self.is_whole)

    def features(self, request: Any = None) -> Iterator[Any]:
        """Those with invalid geometries too: the readers repair or count them."""
        request = request or QgsFeatureRequest()
        if self._only is not None:
            asked = set(request.filterFids())
            request.setFilterFids(list(asked.intersection(self._only)) if asked else self._only)
        return self._features.getFeatures(request)


@dataclass(frozen=True)
class RasterFile:
    """What GDAL opens. `crs`, `nodata` by band, and any `classes` are set on its layer."""

    source: str
    name: str
    crs: str = ""
    nodata: tuple[Nodata, ...] = ()
    file: Path | None = None
    classes: tuple[tuple[float, str], ...] = ()

    @classmethod
    def of(cls, layer: Any) -> RasterFile:
        if layer.providerType() != "gdal":
            raise InputError(
                tr(
                    "'{layer}' is a service, not a raster file. Export it to a GeoTIFF first."
                ).format(layer=layer.name())
            )
        nodata = tuple(
            tuple((each.min(), each.max()) for each in layer.dataProvider().userNoDataValues(band))
            for band in range(1, layer.bandCount() + 1)
        )
        source = layer.source().split("|")[0]
        is_paletted = layer.renderer() is not None and layer.renderer().type() == "paletted"
        classes = (
            tuple((each.value, each.label) for each in layer.renderer().classes())
            if is_paletted
            else ()
        )
        return cls(source, layer.name(), crs_text(layer.crs()), nodata, layer_file(layer), classes)


def matching_ids(layer: Any, condition: str) -> set[int]:
    """Of the features for which an expression is true."""
    expression = QgsExpression(condition)
    context = QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
    if not expression.prepare(context) or expression.hasParserError():
        reason = expression.parserErrorString() or expression.evalErrorString()
        raise InputError(
            tr("The expression for the points to leave out is not valid: {reason}").format(
                reason=reason
            )
        )
    return {each.id() for each in layer.getFeatures(QgsFeatureRequest(expression, context))}


def layer_file(layer: Any) -> Path | None:
    """The file behind a layer."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    return Path(parts["path"]) if parts.get("path") else None


def _is_altered(layer: Any) -> bool:
    """By a filter, a join, a virtual field, or edits: its own, or another layer's in a shared
    transaction, which no second connection to the file can see."""
    provider = layer.dataProvider()
    has_more_fields = layer.fields().count() != provider.fields().count()
    is_edited = layer.isModified() or provider.transaction() is not None
    return bool(layer.subsetString() or is_edited or has_more_fields)
