"""The data and model behind a raster, so that any cell can be explained later.

A NumPy .npz archive of plain arrays and one JSON document; it is never a pickle.
"""

from __future__ import annotations

import zipfile
import zlib
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ..arrays import Array
from ..drift import Trend
from ..errors import InputError
from ..kriging.stationary import Kriging, KrigingModel
from ..kriging.subregions import SubregionModel
from ..prediction import Predictor
from ..regions import Regions
from ..samples import Samples
from ..summary import Summary
from ..text import tr
from ..window.anchors import AnchoredModel
from ..window.haas import HaasModel
from .document import Record, parse_document, to_json
from .variogram import Subject, read_variogram, variogram_entries
from .window import read_window, window_entries

#: Added to the raster's file name.
ENDING = ".warpkrige.npz"
Parts = tuple[dict[str, Any], dict[str, Array]]


@dataclass(frozen=True, eq=False)
class Snapshot:
    """`covariate_sources` has the GDAL source and CRS of each covariate raster."""

    model: Predictor
    subject: Subject
    summary: Summary
    covariate_sources: Sequence[tuple[str, str]] = ()

    def save(self, path: Path) -> None:
        entries, arrays = _parts(self.model)
        summary = self.summary
        bounds = [None if np.isinf(b) else b for b in (summary.minimum, summary.maximum)]
        entries.update(self.subject.entries(), level=summary.level, minimum=bounds[0], maximum=bounds[1])
        entries["covariate_rasters"] = [{"source": s, "crs": crs} for s, crs in self.covariate_sources]
        document = np.frombuffer(to_json("snapshot", entries).encode("utf-8"), np.uint8)
        with open(path, "wb") as file:
            np.savez(file, document=document, **arrays)

    @classmethod
    def load(cls, path: Path) -> Snapshot:
        try:
            with np.load(path, allow_pickle=False) as arrays:
                return cls._read(parse_document(arrays["document"].tobytes(), "snapshot"), arrays)
        except InputError:
            raise
        except (OSError, ValueError, LookupError, TypeError, EOFError, zipfile.BadZipFile, zlib.error):
            raise InputError(
                tr("'{path}' is damaged. Run the algorithm again to inspect its result.").format(path=path.name)
            ) from None

    @classmethod
    def _read(cls, document: Record, arrays: Any) -> Snapshot:
        subject = Subject.read(document)
        low, high = map(document.optional_number, ("minimum", "maximum"))
        bounds = -np.inf if low is None else low, np.inf if high is None else high
        summary = Summary(subject.transform, document.number("level"), None, *bounds)
        sources = [(each.text("source"), each.text("crs")) for each in document.records("covariate_rasters")]
        return cls(_read_model(document, arrays, subject), subject, summary, sources)


def _parts(model: Any) -> Parts:
    samples = model.samples
    arrays = {"coords": samples.coords, "values": samples.values, "covariates": samples.covariates}
    if isinstance(model, AnchoredModel):
        arrays["anchor_coords"] = model.anchors.tree.data + model.search.origin
        arrays["anchor_estimates"] = model.anchors.estimates[:, -1]
    if isinstance(model, (AnchoredModel, HaasModel)):
        return {"method": "window", **window_entries(model)}, arrays
    if isinstance(model, KrigingModel):
        return {"method": "kriging", **_kriging_entries(model)}, arrays
    return {"method": "subregions", **_subregion_entries(model)}, arrays


def _kriging_entries(model: KrigingModel) -> dict[str, Any]:
    method = model.method
    settings = {"radius": method.radius, "block_size": method.block_size, "known_mean": method.trend.known_mean}
    return {"variogram": variogram_entries(model.variogram), "neighbours": model.neighbours, **settings}


def _subregion_entries(model: SubregionModel) -> dict[str, Any]:
    regions = model.regions
    return {
        "region_names": list(regions.names),
        "region_polygons": [blob.hex() for blob in regions.polygons],
        "region_crs": regions.crs,
        "models": [{"region": label, **_kriging_entries(each)} for label, each in model.models.items()],
    }


def _read_model(document: Record, arrays: Any, subject: Subject) -> Predictor:
    method = document.text("method", ("kriging", "window", "subregions"))
    samples = Samples(arrays["coords"], arrays["values"], arrays["covariates"])
    if method == "window":
        return read_window(document, samples, Trend(subject.trend_degree), arrays)
    if method == "kriging":
        return _read_kriging(document, subject).fit(samples)
    polygons = tuple(map(bytes.fromhex, document.texts("region_polygons")))
    regions = Regions(document.texts("region_names"), polygons, document.text("region_crs"), subject.frame)
    models = {int(each.number("region")): _read_kriging(each, subject).fit(samples) for each in document.records("models")}
    return SubregionModel(samples, regions, models)


def _read_kriging(record: Record, subject: Subject) -> Kriging:
    return Kriging(
        read_variogram(record.record("variogram")),
        Trend(subject.trend_degree, record.optional_number("known_mean")),
        int(record.number("neighbours")),
        record.optional_number("radius"),
        record.optional_number("block_size"),
    )
