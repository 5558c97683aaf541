"""Make a raster with a band per time step play in the Temporal Controller."""

from __future__ import annotations

import json
from dataclasses import replace
from pathlib import Path
from typing import Any, Callable

from osgeo import gdal
from qgis.core import Qgis, QgsDateTimeRange, QgsRasterLayer, QgsReadWriteContext
from qgis.PyQt.QtCore import QDateTime, Qt
from qgis.PyQt.QtXml import QDomDocument

from ...core.runtime.disk import require_room_to_grow
from ...core.runtime.text import tr
from ..host.compat import FIXED_TIME_RANGE, HAS_TIME_PER_BAND
from ..host.gdal_errors import writing
from ..host.main_thread import MAIN_THREAD
from ..reading.bands import Bands
from .layer_tree import CAPTION_PROPERTY, STEPS_PROPERTY, caption_legend
from .loading import RESULT_PROPERTY, SLICES_PROPERTY, Presentation, opened

#: Added to a raster's name, for the folder of its single steps.
STEPS_ENDING = ".steps"
_MOST_STEP_LAYERS = 1000
#: On a layer of features with time: the span of each step as JSON, in seconds since 1970.
PERIODS_PROPERTY = "warpkrige/periods"


def raster_presentation(name: str, style: Callable[[Any], None], bands: Bands) -> Presentation:
    """Every step gets the same style, so colours compare through time."""
    if bands.slices:
        names = json.dumps([each[0] for each in bands.slices])
        return Presentation(name, style, properties={SLICES_PROPERTY: names})
    if len(bands.periods) < 2:
        return Presentation(name, style)

    def after_load(layer: Any, project: Any) -> None:
        if not HAS_TIME_PER_BAND:
            _add_steps(layer, project, style, bands)
        MAIN_THREAD.series_loaded.emit(layer.id())

    if not HAS_TIME_PER_BAND:
        return Presentation(name, style, after_load)

    def style_with_time(layer: Any) -> None:
        style(layer)
        properties = layer.temporalProperties()
        properties.setMode(Qgis.RasterTemporalMode.FixedRangePerBand)
        properties.setFixedRangePerBand(dict(enumerate(map(_time_range, bands.periods), 1)))
        properties.setIsActive(True)

    return Presentation(name, style_with_time, after_load)


def with_frames(presentation: Presentation, bands: Bands) -> Presentation:
    """Let a layer of features play in the Temporal Controller, as a raster of these bands would."""
    if len(bands.periods) < 2:
        return presentation
    return replace(
        presentation,
        after_load=lambda layer, _project: MAIN_THREAD.series_loaded.emit(layer.id()),
        properties={**presentation.properties, PERIODS_PROPERTY: json.dumps(list(bands.periods))},
    )


def copy_times(source: Any, target: Any) -> None:
    """Let a raster play as another one does."""
    document, context = QDomDocument(), QgsReadWriteContext()
    holder = document.createElement("layer")
    source.temporalProperties().writeXml(holder, document, context)
    target.temporalProperties().readXml(holder, context)


def band_ranges(project: Any) -> dict[str, list[Any]]:
    """Return when each band of each animated result is shown, by its layer's id."""
    found: dict[str, list[Any]] = {}
    for layer in project.mapLayers().values():
        if isinstance(layer, QgsRasterLayer) and layer.customProperty(RESULT_PROPERTY):
            properties = layer.temporalProperties()
            if whole := layer.customProperty(STEPS_PROPERTY):
                found.setdefault(whole, []).append(properties.fixedTemporalRange())
            elif HAS_TIME_PER_BAND and properties.isActive():
                found.setdefault(layer.id(), []).extend(properties.fixedRangePerBand().values())
        elif periods := layer.customProperty(PERIODS_PROPERTY):
            found[layer.id()] = list(map(_time_range, json.loads(periods)))
    # These are copies, which may outlive their layers. A step's twin in a veil counts once.
    by_start = {
        key: {each.begin().toMSecsSinceEpoch(): QgsDateTimeRange(each) for each in ranges}
        for key, ranges in found.items()
    }
    return {key: [own[n] for n in sorted(own)] for key, own in by_start.items() if len(own) > 1}


def moment_drawn(frame: Any) -> Any:
    """Return the moment that a frame shows: QGIS draws its last band, but its first layer."""
    return max(frame.begin(), frame.end().addMSecs(-1)) if HAS_TIME_PER_BAND else frame.begin()


def utc_time(seconds: float) -> Any:
    return QDateTime.fromMSecsSinceEpoch(round(seconds * 1000), Qt.TimeSpec.UTC)


def _time_range(period: tuple[float, float]) -> Any:
    """It ends early, or a frame that starts at its end would show two steps."""
    start, end = period
    return QgsDateTimeRange(utc_time(start), utc_time(end - min(1, (end - start) / 10)))


def _add_steps(layer: Any, project: Any, style: Callable[[Any], None], bands: Bands) -> None:
    """Add a layer for each band, since before QGIS 3.38 time belongs to a whole layer.

    They are small VRT files beside the raster: unlike vrt:// sources, those move with a project.
    """
    if len(bands.periods) > _MOST_STEP_LAYERS:
        raise ValueError(tr("before QGIS 3.38, at most 1000 steps can be animated"))
    paths = _write_steps(Path(layer.source()), len(bands.periods))
    root = project.layerTreeRoot()
    whole = root.findLayer(layer.id())
    parent = whole.parent() if whole else root
    group = parent.insertGroup(parent.children().index(whole) if whole else 0, layer.name())
    group.setCustomProperty(STEPS_PROPERTY, layer.id())
    group.setExpanded(False)
    steps, marks = [], {STEPS_PROPERTY: layer.id()}
    marks[CAPTION_PROPERTY] = layer.customProperty(CAPTION_PROPERTY)
    for path, name, period in zip(paths, bands.names, bands.periods):
        step = opened(path, name, True)
        Presentation(name, style, properties=marks).apply(step)
        properties = step.temporalProperties()
        properties.setMode(FIXED_TIME_RANGE)
        properties.setFixedTemporalRange(_time_range(period))
        properties.setIsActive(True)
        steps.append(step)
    for step in project.addMapLayers(steps, False):
        caption_legend(node := group.addLayer(step))
        node.setExpanded(False)
    if whole:
        whole.setItemVisibilityChecked(False)
        whole.setExpanded(False)


def _write_steps(raster: Path, count: int) -> list[Path]:
    """Write a VRT for each band. The result is safe by now, so a failure only costs a warning."""
    folder = raster.with_name(raster.name + STEPS_ENDING)
    paths = [folder / f"{band}.vrt" for band in range(1, count + 1)]
    try:
        folder.mkdir(exist_ok=True)
        with writing():
            dataset = gdal.Open(str(raster))
            for band, path in enumerate(paths, 1):
                gdal.Translate(str(path), dataset, format="VRT", bandList=[band]).FlushCache()
        require_room_to_grow(paths)
    except OSError as error:
        raise ValueError(str(error)) from None
    return paths
