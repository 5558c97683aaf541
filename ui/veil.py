"""A white veil over an estimate, which is thicker where that is less certain."""

from __future__ import annotations

import os
from contextlib import suppress
from html import escape
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsProject

from ..algorithms.host.gdal_errors import reading
from ..algorithms.reading.layers import layer_file
from ..algorithms.styles.keeping import LOOK_PROPERTY
from ..algorithms.styles.layer_tree import CAPTION_PROPERTY, caption_legend, steps_group
from ..algorithms.styles.loading import OUTPUT_PROPERTY, RECIPE_PROPERTY, RUN_PROPERTY, opened
from ..algorithms.styles.rasters import RampStyle
from ..algorithms.styles.temporal import copy_times
from ..core.cartography.relative_errors import error_weights
from ..core.cartography.scales import ColourScale, colour_limits
from ..core.runtime.arrays import Array
from ..core.runtime.disk import write_safely
from ..core.runtime.errors import InputError
from ..core.runtime.text import tr
from .pairs import Pair
from .slices import shown_slice

#: On a veil's layer or group: the id of the estimate that it lies on.
_VEIL_PROPERTY = "warpkrige/veil_of"
# Clear where the error is low, and nearly white where it is highest.
_VEIL = ("#00ffffff", "#18ffffff", "#70ffffff", "#b0ffffff", "#d8ffffff")
_ENDING = ".veil.vrt"
_SAMPLED_BANDS, _SAMPLED_SIDE = 12, 200


def veil_node(estimate: Any) -> Any:
    """Return the layer or the group that veils this estimate, or None."""
    covered = _covered(estimate)
    # Earlier releases named the run.
    keys = estimate.id(), estimate.customProperty(RUN_PROPERTY)
    nodes = covered.parent().children() if covered else []
    return next((each for each in nodes if each.customProperty(_VEIL_PROPERTY, "") in keys), None)


def toggle_veil(pair: Pair) -> None:
    """Add the veil as a layer above the estimate, or take it away."""
    if old := veil_node(pair.estimate):
        old.parent().removeChildNode(old)
        return
    add_veil(pair)
    _covered(pair.estimate).setItemVisibilityChecked(True)
    for layer in (
        pair.layers[e] for e in ("OUTPUT_EXCEEDANCE", "OUTPUT_CLASSES") if e in pair.layers
    ):
        QgsProject.instance().layerTreeRoot().findLayer(layer.id()).setItemVisibilityChecked(False)


def add_veil(pair: Pair) -> Any:
    """Return the veil's new node among the layers."""
    project, covered = QgsProject.instance(), _covered(pair.estimate)
    root, parent = project.layerTreeRoot(), covered.parent()
    estimates, errors = map(_sample, (pair.estimate, pair.error))
    if estimates.shape != errors.shape:
        raise InputError(tr("The estimate and its standard error have different bands or cells."))
    knots, factors = error_weights(estimates, errors)
    scale = ColourScale(colour_limits(errors * np.interp(estimates, knots, factors)))
    ends = tr("More certain"), tr("Less certain")
    style = RampStyle(_VEIL, scale, (shown_slice(pair.estimate) or 0) + 1, words=ends)
    groups = [steps_group(root, each) for each in (pair.estimate, pair.error)]
    sources = [(pair.estimate, pair.error)]
    if all(groups):
        sources = list(zip(*([node.layer() for node in each.findLayers()] for each in groups)))
    title, place = tr("Paler is less certain"), parent.children().index(covered)
    veils = [_weighted(*each, knots, factors) for each in sources]
    for veil in veils:
        style(veil)
        veil.setCustomProperty(CAPTION_PROPERTY, tr("Beside places with the same estimate"))
        veil.setName(veil.name() if all(groups) else title)
    project.addMapLayers(veils, False)
    node = parent.insertGroup(place, title) if all(groups) else parent.insertLayer(place, veils[0])
    for own in [node.addLayer(veil) for veil in veils] if all(groups) else [node]:
        caption_legend(own)
        own.setExpanded(False)
    node.setExpanded(False)
    node.setCustomProperty(_VEIL_PROPERTY, pair.estimate.id())
    return node


def _covered(estimate: Any) -> Any:
    root = QgsProject.instance().layerTreeRoot()
    return steps_group(root, estimate) or root.findLayer(estimate.id())


def _sample(layer: Any) -> Array:
    """Return coarse pictures of some of a raster's bands."""
    with reading(layer.name()):
        dataset = gdal.Open(layer.source())
        count, size = dataset.RasterCount, min(_SAMPLED_SIDE, layer.width(), layer.height())
        numbers = np.unique(np.linspace(1, count, min(count, _SAMPLED_BANDS)).astype(int))
        bands = [dataset.GetRasterBand(number) for number in numbers.tolist()]
        values = np.array([each.ReadAsArray(buf_xsize=size, buf_ysize=size) for each in bands])
        is_empty = values == np.float32(bands[0].GetNoDataValue())
    return np.where(is_empty, np.nan, values).astype(float)


def _weighted(estimate: Any, error: Any, knots: Array, factors: Array) -> Any:
    """Return a layer of the error times the estimate's factor, which GDAL computes as it draws.

    Empty cells come out as 0, and so are clear.
    """
    files = [Path(layer_file(each) or "") for each in (error, estimate)]
    path = files[0].with_name(files[0].name + _ENDING)
    table = ",".join(f"{knot:.9g}:{factor:.6g}" for knot, factor in zip(knots, factors))
    with reading(error.name()):
        dataset = gdal.Open(error.source())
    bands = [
        f'<VRTRasterBand dataType="Float32" band="{band}" subClass="VRTDerivedRasterBand">'
        "<PixelFunctionType>mul</PixelFunctionType>"
        f"{_source(error, path, band, '')}{_source(estimate, path, band, f'<LUT>{table}</LUT>')}"
        "</VRTRasterBand>"
        for band in range(1, error.bandCount() + 1)
    ]
    text = (
        f'<VRTDataset rasterXSize="{error.width()}" rasterYSize="{error.height()}">'
        f"<SRS>{escape(dataset.GetProjection())}</SRS>"
        f"<GeoTransform>{','.join(map(repr, dataset.GetGeoTransform()))}</GeoTransform>"
        f"{''.join(bands)}</VRTDataset>"
    )
    try:
        write_safely(path, text.encode())
    except OSError:
        message = tr("Nothing can be written beside '{layer}'. Copy the results to another folder.")
        raise InputError(message.format(layer=error.name())) from None
    veil = opened(path, error.name(), True)
    for key in set(error.customPropertyKeys()) - {OUTPUT_PROPERTY, RECIPE_PROPERTY, LOOK_PROPERTY}:
        veil.setCustomProperty(key, error.customProperty(key))
    copy_times(error, veil)
    return veil


def _source(layer: Any, veil: Path, band: int, more: str) -> str:
    file, is_relative = str(layer_file(layer)), 0
    with suppress(ValueError):  # On another Windows drive.
        file, is_relative = Path(os.path.relpath(file, veil.parent)).as_posix(), 1
    nodata = layer.dataProvider().sourceNoDataValue(band)
    return (
        f'<ComplexSource><SourceFilename relativeToVRT="{is_relative}">{escape(file)}'
        f"</SourceFilename><SourceBand>{band}</SourceBand><NODATA>{nodata!r}</NODATA>{more}"
        "</ComplexSource>"
    )
