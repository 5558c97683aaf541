"""Make a raster with a band per time step play in the Temporal Controller."""

from __future__ import annotations

from pathlib import Path
from statistics import median
from typing import Any, Callable

from osgeo import gdal
from qgis.core import Qgis, QgsDateTimeRange, QgsRasterLayer
from qgis.PyQt.QtCore import QDateTime, Qt

from ...core.runtime.text import tr
from ..host.compat import FIXED_TIME_RANGE, HAS_TIME_PER_BAND
from ..host.main_thread import MAIN_THREAD
from ..reading.bands import Bands
from .layer_tree import STEPS_PROPERTY
from .loading import Presentation

#: Added to a raster's name, for the folder of its single steps.
STEPS_ENDING = ".steps"
_MOST_STEP_LAYERS = 1000


def raster_presentation(name: str, style: Callable[[Any], None], bands: Bands) -> Presentation:
    """Every step gets the same style, so colours compare through time."""
    if len(bands.periods) < 2:
        return Presentation(name, style)

    def after_load(layer: Any, project: Any) -> None:
        if not HAS_TIME_PER_BAND:
            _add_steps(layer, project, style, bands)
        step = median(end - start for start, end in bands.periods)
        MAIN_THREAD.series_loaded.emit(bands.periods[0][0], bands.periods[-1][1], step)

    if not HAS_TIME_PER_BAND:
        return Presentation(name, style, after_load)

    def style_with_time(layer: Any) -> None:
        style(layer)
        properties = layer.temporalProperties()
        properties.setMode(Qgis.RasterTemporalMode.FixedRangePerBand)
        properties.setFixedRangePerBand(dict(enumerate(map(_time_range, bands.periods), 1)))
        properties.setIsActive(True)

    return Presentation(name, style_with_time, after_load)


def utc_time(seconds: float) -> Any:
    return QDateTime.fromMSecsSinceEpoch(round(seconds * 1000), Qt.TimeSpec.UTC)


def _time_range(period: tuple[float, float]) -> Any:
    """It ends early, or a frame that starts at its end would show two steps."""
    start, end = period
    return QgsDateTimeRange(utc_time(start), utc_time(end - min(1, (end - start) / 10)))


def _add_steps(layer: Any, project: Any, style: Callable[[Any], None], bands: Bands) -> None:
    """Before 3.38 time belongs to a whole layer, so each band becomes one.

    They are small VRT files beside the raster: unlike vrt:// sources, those move with a project.
    """
    if len(bands.periods) > _MOST_STEP_LAYERS:
        raise ValueError(tr("before QGIS 3.38, at most 1000 steps can be animated"))
    root = project.layerTreeRoot()
    whole = root.findLayer(layer.id())
    parent = whole.parent() if whole else root
    group = parent.insertGroup(parent.children().index(whole) if whole else 0, layer.name())
    group.setCustomProperty(STEPS_PROPERTY, layer.id())
    group.setExpanded(False)
    options = QgsRasterLayer.LayerOptions(loadDefaultStyle=False)
    options.skipCrsValidation = True
    raster, steps = Path(layer.source()), []
    folder = raster.with_name(raster.name + STEPS_ENDING)
    folder.mkdir(exist_ok=True)
    dataset = gdal.Open(str(raster))
    for index, (name, period) in enumerate(zip(bands.names, bands.periods), 1):
        path = str(folder / f"{index}.vrt")
        gdal.Translate(path, dataset, format="VRT", bandList=[index]).FlushCache()
        step = QgsRasterLayer(path, name, "gdal", options)
        Presentation(name, style).apply(step)
        properties = step.temporalProperties()
        properties.setMode(FIXED_TIME_RANGE)
        properties.setFixedTemporalRange(_time_range(period))
        properties.setIsActive(True)
        steps.append(step)
    for step in project.addMapLayers(steps, False):
        group.addLayer(step).setExpanded(False)
    if whole:
        whole.setItemVisibilityChecked(False)
        whole.setExpanded(False)
