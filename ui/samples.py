"""Load the sample data into the project."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsMarkerSymbol,
    QgsProject,
    QgsRasterLayer,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)

from ..algorithms.resources import sample_source
from ..core.text import tr


def load_samples(iface: Any) -> None:
    """Only the first is shown, and it becomes the active layer, ready for Kriging."""
    titles = {
        "meuse.vrt": tr("Zinc in the Meuse flood plain"),
        "north_america_rain.vrt": tr("Summer rain in North America"),
        "germany_pm10_2005.vrt": tr("Daily PM10 in Germany"),
        "colorado_precip.vrt": tr("Monthly precipitation in Colorado"),
        "bcsd_pr_1999.tif": tr("Monthly precipitation grids"),
    }
    project = QgsProject.instance()
    root, name = project.layerTreeRoot(), tr("WarpKrige samples")
    group = root.findGroup(name) or root.insertGroup(0, name)
    present = {node.name() for node in group.findLayers()}
    for file, title in titles.items():
        if title in present:
            continue
        if file.endswith(".tif"):
            layer = QgsRasterLayer(sample_source(file), title)
        else:
            layer = QgsVectorLayer(sample_source(file), title, "ogr")
            layer.setReadOnly(True)
            symbol = QgsMarkerSymbol.createSimple(
                {"color": "white", "outline_color": "#222222", "size": "1.6"}
            )
            layer.setRenderer(QgsSingleSymbolRenderer(symbol))
        project.addMapLayer(layer, False)
        node = group.addLayer(layer)
        node.setItemVisibilityChecked(file == "meuse.vrt")
        node.setExpanded(False)
    first = group.findLayers()[0].layer()
    if not project.crs().isValid():
        project.setCrs(first.crs())
    iface.setActiveLayer(first)
    canvas = iface.mapCanvas()
    canvas.setExtent(
        canvas.mapSettings().layerExtentToOutputExtent(first, first.extent().scaled(1.1))
    )
    canvas.refresh()
