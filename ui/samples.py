"""Load a sample data set: styled, in view, and without a question."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDatumTransform,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ..algorithms.host.compat import POLYGON_GEOMETRY
from ..algorithms.host.resources import ROOT, sample_source
from ..algorithms.reading.layers import layer_file
from ..algorithms.styles import colours, vectors
from ..algorithms.styles.keeping import RECOLOURED_PROPERTY, note_look
from ..algorithms.styles.limits import points_with_non_detects
from ..algorithms.styles.loading import RESULT_PROPERTY
from ..algorithms.styles.rasters import RampStyle
from ..core.cartography.scales import ColourScale
from ..core.runtime.text import later, tr

#: The project entry that holds the CRS which a sample chose.
_CHOSEN_CRS = ("WarpKrige", "sample_crs")
_OUTLINE = "#7b8794"


@dataclass(frozen=True)
class Sample:
    """`crs` shows it undistorted, and `algorithm` is the one to try first, or else the guide is.

    Points are coloured by `field`, if named. `table` is a (file, title) that goes with them,
    and `site` is one of the polygon around them. Local coordinates have an empty `crs`.
    """

    file: str
    title: str
    crs: str
    algorithm: str
    field: str = ""
    table: tuple[str, str] | None = None
    site: tuple[str, str] | None = None
    #: Whether the site is a shore, which the guide is then given as its boundary.
    is_shore: bool = False


SAMPLES = {
    "meuse": Sample("meuse.vrt", later("Zinc in the Meuse flood plain"), "EPSG:28992", "", "zinc"),
    "missouri": Sample(
        "missouri_dioxin.vrt",
        later("Dioxin along a Missouri highway"),
        "",
        "",
        "tcdd",
        site=("missouri_site.vrt", later("Missouri site")),
    ),
    "aral": Sample(
        "aral_chlorophyll.vrt",
        later("Chlorophyll in the Aral Sea"),
        "EPSG:32640",
        "",
        "chlorophyll",
        site=("aral_shore.vrt", later("Aral Sea shore")),
        is_shore=True,
    ),
    "edgeroi": Sample(
        "edgeroi_profiles.vrt",
        later("Soil profiles at Edgeroi"),
        "EPSG:28355",
        "",
        site=("edgeroi_area.vrt", later("Edgeroi area")),
    ),
    "north_america": Sample(
        "north_america_rain.vrt",
        later("Summer rain in North America"),
        "ESRI:102008",
        "",
        "precip",
    ),
    "germany": Sample("germany_pm10_2005.vrt", later("Daily PM10 in Germany"), "EPSG:32632", ""),
    "ireland": Sample(
        "ireland_wind_stations.vrt",
        later("Wind stations in Ireland"),
        "EPSG:32629",
        "importseries",
        table=("ireland_wind.csv", later("Daily wind in Ireland")),
    ),
    "colorado": Sample(
        "colorado_precip.vrt",
        later("Monthly precipitation in Colorado"),
        "EPSG:32613",
        "deformation",
    ),
    "grids": Sample(
        "bcsd_pr_1999.tif", later("Monthly precipitation grids"), "EPSG:32617", "moran"
    ),
}


def load_sample(iface: Any, sample: Sample) -> dict[str, Any]:
    """Add it unless it is there, and zoom to it. Returns the inputs for its algorithm.

    A project of nothing but samples shows one at a time. Any other is left as it is.
    """
    project, canvas = QgsProject.instance(), iface.mapCanvas()
    is_ours = _holds_only_samples(project)
    crs = QgsCoordinateReferenceSystem(sample.crs) if is_ours else project.crs()
    for node in project.layerTreeRoot().children() if is_ours else ():
        node.setItemVisibilityChecked(False)
        node.setExpanded(False)
    table = _add(project, *sample.table, crs) if sample.table else None
    site = _add(project, *sample.site, crs) if sample.site else None
    layer = _add(project, sample.file, sample.title, crs, sample.field)
    # QGIS gives a new project the CRS and the extent of its first layer, but only when idle.
    iface.layerTreeCanvasBridge().setCanvasLayers()
    project.setCrs(crs)
    if is_ours:
        project.writeEntry(*_CHOSEN_CRS, crs.authid())
    iface.setActiveLayer(layer)
    canvas.setExtent(_extent(layer, canvas).scaled(1.15))
    canvas.refresh()
    if site is not None and sample.is_shore:
        return {"INPUT": layer.id(), "MASK": site.id()}
    if table is not None:
        return {"INPUT": table.id(), "STATIONS": layer.id()}
    return {"INPUT": layer.id()} if isinstance(layer, QgsVectorLayer) else {"LAYERS": [layer.id()]}


def _holds_only_samples(project: Any) -> bool:
    """Unsaved, with only samples and results, and in a CRS that the user did not set."""
    if project.fileName() or not all(map(_is_sample_or_result, project.mapLayers().values())):
        return False
    chosen = project.readEntry(*_CHOSEN_CRS)[0]
    return project.crs().authid() in ((chosen,) if chosen else ("", "EPSG:4326"))


def _is_sample_or_result(layer: Any) -> bool:
    file = layer_file(layer)
    return bool(layer.customProperty(RESULT_PROPERTY)) or (
        file is not None and file.parent == ROOT / "samples"
    )


def _add(project: Any, file: str, title: str, crs: Any, field: str = "") -> Any:
    source, root = sample_source(file), project.layerTreeRoot()
    present = [each for each in project.mapLayers().values() if layer_file(each) == Path(source)]
    layer = present[0] if present else _styled(source, tr(title), field)
    for each in (layer, *project.mapLayers().values()):
        if each is layer or crs != project.crs():
            _choose_datum_shift(project, each.crs(), crs)
    if not present:
        project.addMapLayer(layer, False)
    node = root.findLayer(layer.id()) or root.insertLayer(0, layer)
    node.setItemVisibilityCheckedParentRecursive(True)
    return layer


def _styled(source: str, title: str, field: str) -> Any:
    if source.endswith(".tif"):
        layer = QgsRasterLayer(source, title)
        block = layer.dataProvider().block(1, layer.extent(), layer.width(), layer.height())
        cells = range(layer.width() * layer.height())
        values = np.array([block.value(cell) for cell in cells if not block.isNoData(cell)])
        RampStyle(colours.ESTIMATE, ColourScale.even(values))(layer)
        return layer
    options = QgsVectorLayer.LayerOptions()
    # QGIS can be set to ask for a missing CRS, or to assign one.
    options.skipCrsValidation = True
    layer = QgsVectorLayer(source, title, "ogr", options)
    layer.setReadOnly(True)
    if field and not layer.fields().field(field).isNumeric():
        points_with_non_detects(field, [feature[field] for feature in layer.getFeatures()])(layer)
    elif field:
        values = np.array([feature[field] for feature in layer.getFeatures()])
        vectors.points_by_value(field, values, vectors.dot_size(len(values)))(layer)
        layer.setCustomProperty(RECOLOURED_PROPERTY, "yes")
        note_look(layer)
    elif layer.geometryType() == POLYGON_GEOMETRY:
        vectors.areas(_OUTLINE, 0)(layer)
    elif layer.isSpatial():
        vectors.dots(colours.CATEGORIES[1], 2.2)(layer)
    return layer


def _choose_datum_shift(project: Any, source: Any, target: Any) -> None:
    """Where there are several, QGIS would ask. This takes the best one that is installed."""
    context = project.transformContext()
    if not (source.isValid() and target.isValid()) or context.hasTransform(source, target):
        return
    operations = QgsDatumTransform.operations(source, target)
    usable = [each for each in operations if each.isAvailable]
    if len(operations) > 1 and usable:
        context.addCoordinateOperation(source, target, usable[0].proj)
        project.setTransformContext(context)


def _extent(layer: Any, canvas: Any) -> Any:
    return canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
