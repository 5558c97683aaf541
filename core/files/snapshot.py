"""The data and model behind a result, so that any spot can be explained later.

A NumPy .npz archive of plain arrays and one JSON document; it is never a pickle.
"""

from __future__ import annotations

import io
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np

from .. import methods, procedure
from ..data.covariates import Encoding
from ..data.records import Record, parse_document, to_json
from ..data.series.axis import TimeAxis
from ..data.series.matching import DatedSource
from ..procedure.barriers import with_saved_barriers
from ..procedure.calibration import recalibrated
from ..procedure.censored import with_saved_limits
from ..procedure.cycles import restored
from ..procedure.effects import with_saved_effect
from ..procedure.transform import TransformedModel
from ..results.model import Model
from ..results.predictor import READERS, Predictor
from ..results.response import Response
from ..results.summary import Summary
from ..runtime.arrays import Array
from ..runtime.discovery import modules_below
from ..runtime.disk import write_safely
from ..runtime.errors import InputError
from ..runtime.text import tr
from .archive import checksum, read_arrays
from .dry_times import DryTimesModel
from .spacetime import read_axis

#: Added to the result's file name.
ENDING = ".warpkrige.npz"


@dataclass(frozen=True, eq=False)
class Snapshot:
    """`covariate_sources` has the GDAL source and CRS of each covariate raster."""

    model: Predictor
    response: Response
    summary: Summary
    covariate_sources: Sequence[tuple[str, str]] = ()
    axis: TimeAxis = TimeAxis()
    #: Of the result's steps, where there is time.
    times: Array | None = None
    #: How the covariate rasters' values become the model's columns, if not as they are.
    encoding: Encoding | None = None
    #: Where the result's steps are periods: all their times, and whether those are summed.
    period_times: Array | None = None
    is_sum: bool = False
    #: Where there is depth: the (s, 2) slices that the result's bands are of.
    slices: Array | None = None
    #: The source and the CRS of the raster above which the slices are empty, if there is one.
    ground_sources: Sequence[tuple[str, str]] = ()
    #: The steps of each covariate that changes with time, by its place in `covariate_sources`.
    dated_sources: Mapping[int, DatedSource] = field(default_factory=dict)

    def save(self, path: Path) -> None:
        """Write its archive, in the current version."""
        entries, arrays = self.model.parts()
        summary = self.summary
        bounds = [None if np.isinf(b) else b for b in (summary.minimum, summary.maximum)]
        entries.update(
            # The model's own arrays hold the barriers, as it uses them.
            self.response.without_barriers().entries(),
            level=summary.level,
            is_centred=summary.is_centred,
            minimum=bounds[0],
            maximum=bounds[1],
            time=asdict(self.axis),
        )
        entries["covariate_rasters"] = [
            {"source": s, "crs": crs} for s, crs in self.covariate_sources
        ]
        if self.ground_sources:
            entries["ground_rasters"] = [
                {"source": s, "crs": crs} for s, crs in self.ground_sources
            ]
        for number, dated in self.dated_sources.items():
            entries["covariate_rasters"][number]["steps"] = dated.entries()
        if self.encoding:
            entries["covariate_encoding"] = self.encoding.entries()
        if self.times is not None:
            arrays["band_times"] = self.times
        if self.slices is not None:
            arrays["band_slices"], entries["threshold"] = self.slices, summary.threshold
        if self.period_times is not None:
            arrays["period_times"], entries["is_sum"] = self.period_times, self.is_sum
        entries["checksum"] = checksum(arrays)
        document = np.frombuffer(to_json("snapshot", entries).encode("utf-8"), np.uint8)
        archive = io.BytesIO()
        np.savez(archive, document=document, **arrays)
        write_safely(path, archive.getvalue())

    @classmethod
    def load(cls, path: Path) -> Snapshot:
        """Read an archive of any released version. A damaged one is an InputError."""
        document = None
        try:
            arrays = read_arrays(path)
            document = parse_document(arrays.pop("document").tobytes(), "snapshot")
            if document.has("checksum") and document.number("checksum") != checksum(arrays):
                raise ValueError("checksum")
            with np.errstate(all="ignore"):
                snapshot = cls._read(document, arrays)
                snapshot._try_out()
        # Damage can make zipfile, NumPy or a model's reader raise any kind of error.
        except Exception as error:
            if isinstance(error, InputError) and document is None:
                raise  # It says that the file is newer, or of another kind.
            raise InputError(
                tr("'{path}' is damaged. Run the algorithm again to inspect its result.").format(
                    path=Path(path).name
                )
            ) from error
        return snapshot

    def _try_out(self) -> None:
        """Predict at one place with data, so that parts which do not fit together fail now."""
        if not isinstance(self.model, Model):
            return
        site = self.model.samples.as_measured.take(np.arange(1))
        self.model.predict(site)
        if self.encoding and self.covariate_sources:
            columns = self.encoding.columns(np.zeros((1, len(self.covariate_sources))))
            if columns.shape != site.covariates.shape:
                raise ValueError("covariate_encoding")

    @classmethod
    def _read(cls, document: Record, arrays: Any) -> Snapshot:
        response = Response.read(document)
        low, high = map(document.optional_number, ("minimum", "maximum"))
        bounds = -np.inf if low is None else low, np.inf if high is None else high
        has_lagrange = document.number("version") > 1
        asked = document.number("level"), document.optional_number("threshold")
        summary = Summary(response.transform, *asked, *bounds, has_lagrange)
        summary = replace(
            summary, is_centred=document.has("is_centred") and document.flag("is_centred")
        )
        sources = _sources(document, "covariate_rasters")
        ground = _sources(document, "ground_rasters") if document.has("ground_rasters") else ()
        for package in (methods, procedure):
            modules_below(package.__name__)  # Each method registers its reader.
        model = READERS[document.text("method", tuple(READERS))](document, arrays, response)
        if isinstance(model, Model):
            model = _with_steps(model, document, arrays, summary)
            summary = model.summary
        is_encoded, times = document.has("covariate_encoding"), arrays.get("band_times")
        encoding = Encoding.read(document.record("covariate_encoding")) if is_encoded else None
        periods = arrays.get("period_times"), document.has("is_sum") and document.flag("is_sum")
        axis, slices = read_axis(document), arrays.get("band_slices")
        rasters = enumerate(document.records("covariate_rasters"))
        dated = {
            n: DatedSource.read(each.record("steps")) for n, each in rasters if each.has("steps")
        }
        return cls(
            model,
            response,
            summary,
            sources,
            axis,
            times,
            encoding,
            *periods,
            slices,
            ground,
            dated,
        )


def _sources(document: Record, key: str) -> list[tuple[str, str]]:
    return [(each.text("source"), each.text("crs")) for each in document.records(key)]


def _with_steps(model: Model, document: Record, arrays: Any, summary: Summary) -> Model:
    """Put a method's model inside the steps that were saved with it."""
    model = restored(with_saved_limits(model, arrays), document)
    model = recalibrated(with_saved_effect(model, document, arrays), document, arrays)
    measured = summary.transform.measured(model.samples)
    record = replace(model.decisions, transform=summary.transform)
    model = TransformedModel(model, model.samples, summary.beside(measured), measured, record)
    if document.number("version") < 3 and "calibration_steps" in arrays:
        return DryTimesModel(model, model.samples)
    return with_saved_barriers(model, arrays)
