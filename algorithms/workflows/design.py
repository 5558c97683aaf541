"""What a sampling design starts from: the existing places, and what is known of the field."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import partial
from typing import Callable

import numpy as np

from ...core.barriers.placing import require_known_strength
from ...core.barriers.shapes import Barriers
from ...core.covariance.space_time import ProductSum
from ...core.data.cleaning import first_rows, position_labels
from ...core.data.frame import in_one_piece
from ...core.data.samples import Axes, Samples
from ...core.files.deformation import SavedDeformation
from ...core.files.spacetime import SavedSpaceTime
from ...core.files.variogram import SavedVariogram
from ...core.fitting.variogram import given_variogram
from ...core.kriging.drift import Trend
from ...core.methods.kriging import Kriging
from ...core.procedure.barriers import AroundBarriers
from ...core.procedure.warp import Warped
from ...core.results.model import Method, Model
from ...core.results.response import Response
from ...core.runtime.arrays import Array
from ...core.runtime.errors import InputError
from ...core.runtime.progress import Progress
from ...core.runtime.text import tr
from ..parameters.barriers import read_barriers
from ..parameters.variogram import read_variogram_spec
from ..reading.covariates import Covariates
from ..reading.features import PointColumns, read_point_columns
from ..reading.points import choose_frame
from ..running.output_settings import VARIOGRAM
from ..running.run import Run
from .field_model import fit_logged, model_kind, read_field_model
from .without_data import NEED_VALUES, read_region, warn_of_unused_settings

_OF_VALUES = (*NEED_VALUES, "MEAN", "TRANSFORM")
_OF_MODELS = ("MODEL", "TREND", "ERROR_SHARE", *VARIOGRAM.split())


@dataclass(frozen=True, eq=False)
class Network:
    """`xy` spans the area. The existing `places` are in these `rows` of `points`.

    `fit` gives the model, if there is one.
    """

    response: Response
    xy: Array
    places: Array
    points: PointColumns | None = None
    rows: Array = field(default_factory=lambda: np.arange(0))
    covariates: Covariates = field(default_factory=Covariates)
    fit: Callable[[Progress], Model] | None = None
    censoring: Array | None = None
    barriers: Barriers | None = None


def read_network(run: Run, progress: Progress) -> Network:
    kind = model_kind(run)
    has_values = (
        run.given("INPUT") and run.given("FIELD") and kind not in ("deformation", "spacetime")
    )
    if run.given("THRESHOLD") and not has_values:
        raise InputError(
            tr(
                "A threshold needs one measured value at each point, and a variogram of them. "
                "Choose the value field, or clear the threshold."
            )
        )
    if has_values:
        found = read_field_model(run, progress)
        data = found.data
        return Network(
            data.response,
            data.known_xy,
            data.samples.coords,
            data.points,
            data.rows,
            data.covariates,
            partial(fit_logged, found),
            data.measured.censoring,
            found.decisions.barriers,
        )
    if not run.given("INPUT"):
        warn_of_unused_settings(run, "INPUT", *_OF_VALUES, *_OF_MODELS)
        xy, frame = read_region(run, "CANDIDATES")
        return Network(
            Response(frame), xy, frame.project(xy)[:0], barriers=read_barriers(run, frame)
        )
    warn_of_unused_settings(run, "MODEL" if run.given("FIELD") else "FIELD", *_OF_VALUES)
    return _from_places(run, kind, progress)


def _from_places(run: Run, kind: str, progress: Progress) -> Network:
    """Kriging variances need no values, only a model."""
    points = read_point_columns(run.source("INPUT"), [], progress)
    rows = np.flatnonzero(np.isfinite(points.xy).all(axis=1))
    if not len(rows):
        raise InputError(
            tr("The layer has no points. Check its selection and filter, or clear it.")
        )
    rows = rows[first_rows(position_labels(points.xy[rows]))]
    xy, crs = in_one_piece(points.xy[rows], points.crs), points.crs
    warped = SavedDeformation.load(run.text("MODEL")) if kind == "deformation" else None
    frame = warped.response.frame.for_layer(crs) if warped else choose_frame(xy, crs, progress)
    network, subject = Network(Response(frame), xy, frame.project(xy), points, rows), None
    if warped:
        progress.info(tr("The design is made in the deformed space."))
        variogram = warped.deformation.variogram
    elif kind == "spacetime":
        in_time = SavedSpaceTime.load(run.text("MODEL"))
        model, subject = in_time.in_frame(frame), in_time.response
        if not isinstance(model, ProductSum):
            raise InputError(
                tr("Of space-time models, only a product-sum or separable one serves here.")
            )
        variogram = model.space
    elif kind:
        saved = SavedVariogram.load(run.text("MODEL"))
        variogram, subject = saved.in_frame(frame), saved.subject
    elif given := given_variogram(read_variogram_spec(run, frame, network.places)):
        variogram = given
    else:
        warn_of_unused_settings(run, "FIELD", *_OF_MODELS)
        return replace(network, barriers=read_barriers(run, frame))
    trend, share = Trend(run.choice("TREND", (0, 1, 2))), run.number("ERROR_SHARE") or 0
    method: Method = Kriging(variogram, trend, error_share=share)
    method = Warped(method, warped.deformation) if warped else method
    samples = Samples(network.places, np.zeros(len(rows)), axes=Axes(frame), is_merged=True)
    if barriers := read_barriers(run, frame, subject):
        require_known_strength(barriers)
        method, is_kept = AroundBarriers(method, barriers).laid_out(samples, progress.part(0, 0))
        samples = samples.take(is_kept)
        network = replace(network, places=samples.coords, rows=rows[is_kept], barriers=barriers)
    return replace(network, fit=partial(method.fit, samples))
