"""Places on the map as the sites of a result's model, with what its rasters hold there."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import repeat
from pathlib import Path

import numpy as np
from scipy.spatial import cKDTree

from ..algorithms.reading.covariates import CovariateRaster
from ..algorithms.reading.dated import DatedRaster
from ..algorithms.reading.steps import file_of
from ..core.data.samples import Sites
from ..core.files.snapshot import Snapshot
from ..core.runtime.arrays import Array
from ..core.runtime.errors import InputError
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
    raw[:, list(snapshot.dated_sources)] = 0  # Those are read by `site_at_times`.
    is_read = np.isfinite(raw).all(axis=1) & bool(sources)
    columns = known.covariates[cKDTree(known.coords).query(coords)[1]]
    if is_read.any():
        columns[is_read] = encoding.columns(raw[is_read]) if encoding else raw[is_read]
    if not is_read.all():
        text = tr("The covariates cannot be read here, so those of the nearest point are used.")
        sentences.append(text)
    return Sites(coords, columns)


def site_at_times(site: Sites, snapshot: Snapshot, result: Result, times: Array) -> Sites:
    """Return one site with its dated covariates at each of these times, if it has any."""
    if not (snapshot.dated_sources and snapshot.encoding):
        return site
    frame, encoding = snapshot.response.frame, snapshot.encoding
    raw = np.zeros((len(times), len(snapshot.covariate_sources)))
    for number, dated in snapshot.dated_sources.items():
        sources = tuple(_found(each, result) or "" for each in dated.sources)
        name, crs = snapshot.response.covariates[number], snapshot.covariate_sources[number][1]
        if not all(sources):
            text = tr("The rasters of the covariate '{name}' have moved. Run the algorithm again.")
            raise InputError(text.format(name=name))
        raster = DatedRaster(name, crs, replace(dated, sources=sources))
        xy, moments = frame.unproject(site.coords), snapshot.axis.to_values(times)
        raw[:, number] = raster.at_times(xy, frame.crs, moments)[0]
    is_dated = np.isin(encoding.sources, list(snapshot.dated_sources))
    return replace(
        site, covariates=np.where(is_dated, encoding.columns(raw), site.covariates).T[None]
    )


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
        if moved := _found(source, result):
            raster = CovariateRaster(moved, Path(file_of(moved)).name, crs, band=band)
            found[:, column] = raster.sample(frame.unproject(coords), frame.crs)
    return found


def _found(source: str, result: Result) -> str | None:
    """A raster that moved with the project is found again by its path relative to the result."""
    file = file_of(source)
    moved = Path(result.path or "").parent / file
    return source.replace(file, str(moved), 1) if os.path.isfile(moved) else None
