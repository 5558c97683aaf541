"""Places on the map as the sites of a result's model, with what its rasters hold there."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from itertools import repeat
from pathlib import Path

import numpy as np
from scipy.spatial import cKDTree

from ..algorithms.reading.covariates import CovariateRaster
from ..core.data.samples import Sites
from ..core.files.snapshot import Snapshot
from ..core.runtime.arrays import Array
from ..core.runtime.text import tr
from .results import Result


def sites_at(
    coords: Array, snapshot: Snapshot, result: Result, known: Sites, sentences: list[str]
) -> Sites:
    """Where a covariate cannot be read, the nearest `known` site's serves. A sentence says so."""
    if not known.covariates.size:
        return Sites(coords)
    encoding, sources = snapshot.encoding, snapshot.covariate_sources
    raw = _sampled(coords, snapshot, result, sources, encoding.bands if encoding else repeat(1))
    is_read = np.isfinite(raw).all(axis=1) & bool(sources)
    columns = known.covariates[cKDTree(known.coords).query(coords)[1]]
    if is_read.any():
        columns[is_read] = encoding.columns(raw[is_read]) if encoding else raw[is_read]
    if not is_read.all():
        text = tr("The covariates cannot be read here, so those of the nearest point are used.")
        sentences.append(text)
    return Sites(coords, columns)


def ground_at(coords: Array, snapshot: Snapshot, result: Result) -> Array:
    """Return the ground on the core's axis, or minus infinity where it is not known."""
    found = _sampled(coords, snapshot, result, snapshot.ground_sources, repeat(1))
    return np.fmax.reduce(-found, axis=1, initial=-np.inf)


def _sampled(
    coords: Array,
    snapshot: Snapshot,
    result: Result,
    sources: Sequence[tuple[str, str]],
    bands: Iterable[int],
) -> Array:
    frame, found = snapshot.response.frame, np.full((len(coords), len(sources)), np.nan)
    for column, ((source, crs), band) in enumerate(zip(sources, bands)):
        # A raster that moved with the project is found again by its path relative to the result.
        moved = Path(result.path or "").parent / source
        if os.path.isfile(moved):
            raster = CovariateRaster(str(moved), moved.name, crs, band=band)
            found[:, column] = raster.sample(frame.unproject(coords), frame.crs)
    return found
