"""Copies of map layers that any thread may read. Make them on the main thread."""

from __future__ import annotations

import copy
import re
import time
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsFeatureRequest,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsVectorLayerFeatureSource,
)
from qgis.PyQt.QtCore import Qt, QThread

from ...core.runtime.errors import InputError
from ...core.runtime.text import tr
from ..host.compat import crs_text
from .stored import StoredTable

#: Ranges of values that the user declared as nodata in a layer's properties.
Nodata = tuple[tuple[float, float], ...]
_SAVES_PROPERTY = "warpkrige_saves"
# QGIS holds a file for some hundredths of a second when it changes its filter or its mode.
_SECONDS_TO_SETTLE = 0.3


class ReadingDisturbed(InputError):
    """A layer's features could not all be read as they were when the run began."""


class _SaveCounter:
    """Counts how often a layer's edits are saved. It lives and dies with that layer."""

    def __init__(self) -> None:
        self.count = 0

    @classmethod
    def of(cls, layer: Any) -> _SaveCounter:
        if layer.property(_SAVES_PROPERTY) is None:
            # A script may run us on its own thread, from which changing the layer can end QGIS.
            if layer.thread() != QThread.currentThread():
                return cls()
            layer.setProperty(_SAVES_PROPERTY, counter := cls())
            # A memory layer's features are copied, so saving cannot change what is being read.
            if layer.providerType() != "memory":
                layer.beforeCommitChanges.connect(counter.add, Qt.ConnectionType.DirectConnection)
        return layer.property(_SAVES_PROPERTY)

    def add(self, *_stops_editing: bool) -> None:
        self.count += 1


class VectorSource:
    """A layer's features as they are now, with their unsaved edits; `only` these ids, if given.

    `is_whole` says that they are just what the layer's file holds.
    """

    def __init__(self, layer: Any, only: list[int] | None = None) -> None:
        self._features, self._only = QgsVectorLayerFeatureSource(layer), only
        self.layer_id, self.name, self.crs = layer.id(), layer.name(), layer.crs()
        if not crs_text(self.crs):
            self.crs = QgsCoordinateReferenceSystem()
        self.fields, self.geometry = layer.fields(), layer.wkbType()
        self.count = layer.featureCount() if only is None else len(only)
        self.is_whole = only is None and not _is_altered(layer)
        self.is_spatial, self.provider = layer.isSpatial(), layer.providerType()
        self.file = layer_file(layer)
        #: The fields that the file itself keeps unique, unless unsaved edits may have broken that.
        self.key = layer.primaryKeyAttributes() if self.is_whole and self.provider == "ogr" else []
        named = re.search(r"\|layername=([^|]*)", layer.source())
        self.table = named[1] if named else ""
        self.stored = StoredTable.behind(layer, self.is_whole)
        self._saves = _SaveCounter.of(layer)
        self._saves_at_start = self._saves.count

    def only(self, ids: list[int]) -> VectorSource:
        """Return the source of these features alone."""
        part = copy.copy(self)
        part._only, part.count, part.is_whole, part.key = ids, len(ids), False, []
        part.stored = self.stored and replace(self.stored, is_whole=False)
        return part

    def features(self, request: Any = None) -> Iterator[Any]:
        """Those with invalid geometries too: the readers repair or count them.

        If the layer is disturbed meanwhile, this ends in `ReadingDisturbed`.
        """
        request = request or QgsFeatureRequest()
        asked = set(request.filterFids())
        if self._only is not None:
            asked = asked.intersection(self._only) if asked else set(self._only)
            request.setFilterFids(list(asked))
        count = 0
        for feature in self._features.getFeatures(request):
            self._require_no_saved_edits()
            count += 1
            yield feature
        self._require_no_saved_edits()
        # While QGIS filters a file or opens it for editing, reading it ends early without an error.
        if self.provider == "ogr" and count < (len(asked) or self.count):
            time.sleep(_SECONDS_TO_SETTLE)
            if count != sum(1 for _ in self._features.getFeatures(request)):
                raise self.disturbance()
            self._require_no_saved_edits()

    def disturbance(self) -> ReadingDisturbed:
        text = tr("'{layer}' was changed while it was in use. Start again.")
        return ReadingDisturbed(text.format(layer=self.name))

    def _require_no_saved_edits(self) -> None:
        """Once edits are saved, the file no longer has the rows and fields that were copied."""
        if self._saves.count != self._saves_at_start:
            raise self.disturbance()


@dataclass(frozen=True)
class RasterFile:
    """What GDAL opens. `crs`, `nodata` by band, and any `classes` are set on its layer."""

    source: str
    name: str
    crs: str = ""
    nodata: tuple[Nodata, ...] = ()
    file: Path | None = None
    classes: tuple[tuple[float, str], ...] = ()

    def nodata_of(self, band: int) -> Nodata:
        return self.nodata[band - 1] if len(self.nodata) >= band else ()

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
    """Return the ids of the features for which an expression is true."""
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
    """Return whether a layer differs from its file, by a filter, a join, a virtual field or edits.

    Another layer's edits in a shared transaction count too, since no second connection sees them.
    """
    provider = layer.dataProvider()
    has_more_fields = layer.fields().count() != provider.fields().count()
    is_edited = layer.isModified() or provider.transaction() is not None
    return bool(layer.subsetString() or is_edited or has_more_fields)


def is_temporary(path: str | Path) -> bool:
    """Whether a file lies in the folder that QGIS empties when it closes."""
    return Path(QgsProcessingUtils.tempFolder()) in Path(path).parents


def is_temporary_layer(layer: Any) -> bool:
    """QGIS's own answer also counts any project that is kept in the system's temporary folder."""
    return layer.providerType() == "memory" or is_temporary(layer_file(layer) or "")
