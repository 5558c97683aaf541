"""Every difference between QGIS 3.22 and 4.x, in one place."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis import core as qgis_core
from qgis.core import Qgis, QgsField
from qgis.PyQt import QtCore

VERSION = Qgis.QGIS_VERSION_INT
HAS_TIME_PER_BAND = VERSION >= 33800
#: Earlier versions drop the UTC offset of date-times that they read through OGR.
KEEPS_UTC_OFFSETS = VERSION >= 33400


def _first(*paths: str) -> Any:
    """The first of these dotted names, newest first, that qgis.core has."""
    for path in paths:
        found: Any = qgis_core
        for name in path.split("."):
            found = getattr(found, name, None)
        if found is not None:
            return found
    raise AttributeError(paths[0])


def _source_type(name: str) -> Any:
    return _first(f"Qgis.ProcessingSourceType.{name}", f"QgsProcessing.SourceType.Type{name}")


def _wkb(name: str) -> Any:
    return _first(f"Qgis.WkbType.{name}", f"QgsWkbTypes.Type.{name}")


POINT_SOURCE, POLYGON_SOURCE = _source_type("VectorPoint"), _source_type("VectorPolygon")
LINE_SOURCE, GEOMETRY_SOURCE = _source_type("VectorLine"), _source_type("VectorAnyGeometry")
TABLE_SOURCE, RASTER_SOURCE = _source_type("Vector"), _source_type("Raster")
FILE_SOURCE = _source_type("File")
POINT, LINE, NO_GEOMETRY = _wkb("Point"), _wkb("LineString"), _wkb("NoGeometry")
POLYGON, MULTI_POLYGON = _wkb("Polygon"), _wkb("MultiPolygon")
ADVANCED = _first(
    "Qgis.ProcessingParameterFlag.Advanced", "QgsProcessingParameterDefinition.Flag.FlagAdvanced"
)
HIDDEN = _first(
    "Qgis.ProcessingParameterFlag.Hidden", "QgsProcessingParameterDefinition.Flag.FlagHidden"
)
OPTIONAL = _first(
    "Qgis.ProcessingParameterFlag.Optional", "QgsProcessingParameterDefinition.Flag.FlagOptional"
)
INTEGER, DOUBLE = (
    _first(
        f"Qgis.ProcessingNumberParameterType.{name}", f"QgsProcessingParameterNumber.Type.{name}"
    )
    for name in ("Integer", "Double")
)
FOLDER = _first(
    "Qgis.ProcessingFileParameterBehavior.Folder", "QgsProcessingParameterFile.Behavior.Folder"
)
SKIP_VALIDITY_CHECKS = _first(
    "Qgis.ProcessingFeatureSourceFlag.SkipGeometryValidityChecks",
    "QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks",
)
WKT2 = _first(
    "Qgis.CrsWktVariant.Preferred", "QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED"
)
INTERPOLATED_RAMP = _first(
    "Qgis.ShaderInterpolationMethod.Linear", "QgsColorRampShader.Type.Interpolated"
)
DISCRETE_RAMP = _first(
    "Qgis.ShaderInterpolationMethod.Discrete", "QgsColorRampShader.Type.Discrete"
)
ALONG_LINE = _first("Qgis.LabelPlacement.Line", "QgsPalLayerSettings.Placement.Line")
ON_LINE = _first("Qgis.LabelLinePlacementFlag.OnLine", "QgsLabeling.LinePlacementFlag.OnLine")
LABEL_SHOWN = _first("QgsPalLayerSettings.Property.Show")
SYMBOL_SHOWN = _first(
    "QgsSymbolLayer.Property.LayerEnabled", "QgsSymbolLayer.Property.PropertyLayerEnabled"
)
RASTER_LAYER, VECTOR_LAYER = (
    _first(f"Qgis.LayerType.{name}", f"QgsMapLayerType.{name}Layer")
    for name in ("Raster", "Vector")
)
FIXED_TIME_RANGE = _first(
    "Qgis.RasterTemporalMode.FixedTemporalRange",
    "QgsRasterLayerTemporalProperties.TemporalMode.ModeFixedTemporalRange",
)
TIME_FROM_EXPRESSIONS = _first(
    "Qgis.VectorTemporalMode.FeatureDateTimeStartAndEndFromExpressions",
    "QgsVectorLayerTemporalProperties.TemporalMode.ModeFeatureDateTimeStartAndEndFromExpressions",
)
TIME_FROM_FIELD = _first(
    "Qgis.VectorTemporalMode.FeatureDateTimeInstantFromField",
    "QgsVectorLayerTemporalProperties.TemporalMode.ModeFeatureDateTimeInstantFromField",
)
POLYGON_GEOMETRY = _first("Qgis.GeometryType.Polygon", "QgsWkbTypes.GeometryType.PolygonGeometry")
LINE_GEOMETRY = _first("Qgis.GeometryType.Line", "QgsWkbTypes.GeometryType.LineGeometry")
POINT_GEOMETRY = _first("Qgis.GeometryType.Point", "QgsWkbTypes.GeometryType.PointGeometry")
SYMBOL_CHARACTER = _first(
    "QgsSymbolLayer.Property.Character", "QgsSymbolLayer.Property.PropertyCharacter"
)
ANIMATED = _first(
    "Qgis.TemporalNavigationMode.Animated", "QgsTemporalNavigationObject.NavigationMode.Animated"
)
TIME_UNITS = {
    name: _first(f"Qgis.TemporalUnit.{name}", f"QgsUnitTypes.TemporalUnit.Temporal{name}")
    for name in ("Seconds", "Minutes", "Hours", "Days", "Months", "Years", "IrregularStep")
}
POLYGON_LAYERS = _first(
    "Qgis.LayerFilter.PolygonLayer", "QgsMapLayerProxyModel.Filter.PolygonLayer"
)
TABLE_LAYERS = _first("Qgis.LayerFilter.NoGeometry", "QgsMapLayerProxyModel.Filter.NoGeometry")
FIT_WIDTH, FIXED_SEGMENTS = (
    _first(
        f"Qgis.ScaleBarSegmentSizeMode.{name}",
        f"QgsScaleBarSettings.SegmentSizeMode.SegmentSize{name}",
    )
    for name in ("FitWidth", "Fixed")
)
TEXT_AS_TEXT = _first(
    "Qgis.TextRenderFormat.AlwaysText", "QgsRenderContext.TextRenderFormat.TextFormatAlwaysText"
)
HIDDEN_IN_LEGEND = _first("Qgis.LegendComponent.Hidden", "QgsLegendStyle.Style.Hidden")
#: A runner task's last argument, where it has one: its end is not announced.
QUIET_TASK = (
    (qgis_core.QgsTask.Flag.CanCancel | qgis_core.QgsTask.Flag.Silent,)
    if hasattr(qgis_core.QgsTask.Flag, "Silent") and qgis_core.Qgis.QGIS_VERSION_INT >= 32600
    else ()
)
POINT_LAYERS = _first("Qgis.LayerFilter.PointLayer", "QgsMapLayerProxyModel.Filter.PointLayer")

_FIELD_TYPES = {
    "real": ("Double", "Double"),
    "integer": ("Int", "Int"),
    "long": ("LongLong", "LongLong"),
    "text": ("QString", "String"),
    "date": ("QDate", "Date"),
    "datetime": ("QDateTime", "DateTime"),
}


def make_field(name: str, kind: str) -> QgsField:
    """`kind` is real, integer, long, text, date or datetime."""
    meta_type, variant = _FIELD_TYPES[kind]
    if VERSION >= 33800:
        return QgsField(name, getattr(QtCore.QMetaType.Type, meta_type))
    return QgsField(name, getattr(QtCore.QVariant, variant))


def is_null(value: Any) -> bool:
    """NULL is a QVariant in QGIS 3, and None in QGIS 4."""
    return value is None or (isinstance(value, QtCore.QVariant) and value.isNull())


def crs_text(crs: Any) -> str:
    """A QGIS CRS as the core takes it: WKT, or empty for none."""
    text = crs.toWkt(WKT2) if crs.isValid() else ""
    # Older QGIS takes a GeoPackage's way of saying "none" for longitude and latitude.
    return "" if '["Undefined geographic SRS"' in text[:50] else text


def format_pair(driver: str, ending: str) -> Any:
    """An entry of QGIS 4's list of raster formats: a tuple at first, and later a class."""
    kind = getattr(qgis_core, "QgsProcessingFormatExtensionPair", None)
    return kind(driver, ending) if kind else (driver, ending)


def show_dialog(dialog: Any) -> None:
    """Bring an algorithm's dialog to the front. From QGIS 4.2 it is a widget inside a frame."""
    getattr(dialog, "showWidget", dialog.show)()


def detach_legend(legend: Any) -> None:
    """Give a layout's legend a layer tree of its own, in place of the project's."""
    if hasattr(legend, "setSyncMode"):
        legend.setSyncMode(Qgis.LegendSyncMode.Manual)
    else:
        legend.setAutoUpdateModel(False)


def set_legend_font(legend: Any, size: float) -> None:
    """Set the size in points of a layout legend's labels, and bring its rows closer."""
    labels, symbols = (
        _first(f"Qgis.LegendComponent.{e}", f"QgsLegendStyle.Style.{e}")
        for e in ("SymbolLabel", "Symbol")
    )
    style = legend.rstyle(labels)
    if hasattr(style, "setTextFormat"):
        text = style.textFormat()
        text.setSize(size)
        style.setTextFormat(text)
    else:
        font = style.font()
        font.setPointSizeF(size)
        style.setFont(font)
    legend.setStyleMargin(symbols, qgis_core.QgsLegendStyle.Side.Top, 1.2)


def models_folder() -> str:
    """Where Processing looks for the user's own models."""
    return str(Path(qgis_core.QgsApplication.qgisSettingsDirPath(), "processing", "models"))


def compares_dates_as_text(layer: Any) -> bool:
    """Whether this layer's time filter would, as in QGIS 3.22, which then draws the wrong day."""
    context, now = qgis_core.QgsVectorLayerTemporalContext(), QtCore.QDateTime.currentDateTimeUtc()
    context.setLayer(layer)
    span = qgis_core.QgsDateTimeRange(now, now.addDays(1))
    return "to_datetime" not in layer.temporalProperties().createFilterString(context, span)
