"""Make the layers on a file that a run has replaced show the new content."""

from __future__ import annotations

import os
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from qgis.core import QgsDataProvider, QgsProject, QgsVectorLayer

from ..host.main_thread import MAIN_THREAD
from ..reading.layers import layer_file
from .layer_tree import CAPTION_PROPERTY, steps_group

# A main thread that has not answered in so many seconds is waiting for this very run.
_PATIENCE = 10


def layers_on(project: Any, path: str | Path) -> list[Any]:
    """Return the project's layers that read this file."""
    is_file = os.path.isfile(path)
    return [each for each in project.mapLayers().values() if is_file and _reads(each, path)]


@contextmanager
def released(paths: Sequence[Path]) -> Iterator[None]:
    """Have the project's layers let go of these files for a moment, so that they can be replaced.

    Windows replaces no open file, and no system may replace a GeoPackage that has a journal.
    """
    sources: dict[str, str] = {}
    is_done, is_late = threading.Event(), threading.Event()

    def release() -> None:
        for layer in () if is_late.is_set() else _holders(QgsProject.instance(), paths):
            sources[layer.id()] = layer.source()
            _close(layer)
        is_done.set()

    def take_back() -> None:
        for key, source in sources.items():
            if (layer := QgsProject.instance().mapLayer(key)) is not None:
                reopen(layer, source)

    if paths:
        MAIN_THREAD.call(release)
        if not is_done.wait(_PATIENCE):
            is_late.set()
    try:
        yield
    finally:
        if paths:
            MAIN_THREAD.call(take_back)


def reload_layers(project: Any, path: str) -> list[tuple[Any, bool]]:
    """Returns the layers on that file, each with whether its group of steps was taken away."""
    layers = layers_on(project, path)
    sources, found = [layer.source() for layer in layers], []
    # GDAL and OGR share open files by name, so all must let go before any reopens.
    for layer in layers:
        if steps := steps_group(project.layerTreeRoot(), layer):
            project.removeMapLayers(steps.findLayerIds())
            steps.parent().removeChildNode(steps)
        found.append((layer, steps is not None))
        layer.dataProvider().reloadData()
        if not isinstance(layer, QgsVectorLayer):
            reopen(layer, "")
    for layer, source in zip(layers, sources):
        reopen(layer, source)
        layer.triggerRepaint()
    return found


def _holders(project: Any, paths: Sequence[Path]) -> list[Any]:
    """Return the layers on these files, and our virtual rasters beside them: steps and veils."""
    found = {each.id(): each for path in paths for each in layers_on(project, path)}
    for key, layer in project.mapLayers().items():
        file = layer_file(layer) if layer.providerType() == "gdal" else None
        is_ours = file and file.suffix == ".vrt" and layer.customProperty(CAPTION_PROPERTY)
        if file and is_ours and any(path.parent in file.resolve().parents for path in paths):
            found[key] = layer
    return list(found.values())


def _reads(layer: Any, path: str | Path) -> bool:
    file = layer_file(layer) if layer.providerType() in ("gdal", "ogr") else None
    return file is not None and file.is_file() and os.path.samefile(file, path)


def _close(layer: Any) -> None:
    layer.dataProvider().reloadData()
    reopen(layer, "")


def reopen(layer: Any, source: str) -> None:
    layer.setDataSource(
        source, layer.name(), layer.providerType(), QgsDataProvider.ProviderOptions()
    )
