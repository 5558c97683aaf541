"""The model with depth that a run asks for, and the slices that its results are given in."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.covariance.depth import DepthVariogram, Stretched
from ...core.data.depth.axis import DepthAxis
from ...core.data.depth.boreholes import require_profiles
from ...core.data.depth.slices import slices_of
from ...core.files.depth import SavedDepthVariogram
from ...core.fitting.specification import VariogramSpec
from ...core.fitting.variogram import given_variogram
from ...core.kriging.drift import Trend
from ...core.methods.depth import DepthKriging
from ...core.runtime.arrays import Array
from ...core.runtime.errors import InputError
from ...core.runtime.progress import Progress
from ...core.runtime.text import figure, tr
from ..parameters.covariates import read_covariates
from ..parameters.depth import OVER_DEPTH_RASTERS, read_depth_fields
from ..parameters.finishing import Finish
from ..parameters.values import read_limit_format, read_number_format
from ..parameters.variogram import model_and_parameters_conflict, read_variogram_spec
from ..reading.bands import Bands
from ..reading.boreholes import BoreholeData, read_borehole_data
from ..running.run import Run
from ..styles import colours
from .analysis import Analysis, analyse, with_trend
from .maps import MapSpec


def analyse_with_depth(run: Run, progress: Progress) -> Analysis[BoreholeData]:
    saved = SavedDepthVariogram.load(run.text("MODEL")) if run.given("MODEL") else None
    subject, formats = (
        saved.subject if saved else None,
        (read_number_format(run), read_limit_format(run)),
    )
    data = read_borehole_data(
        run.source("INPUT"),
        run.text("FIELD"),
        read_depth_fields(run),
        progress.part(0, 0.4),
        formats,
        read_covariates(run),
        run.text("ERROR_FIELD"),
    )
    data, curve = with_trend(run, data, subject), run.choice("DEPTH_MEAN", (None, False, True))
    method = DepthKriging(
        _variogram(run, data, saved),
        Trend(data.response.trend_degree, run.number("MEAN")),
        saved.has_curve if saved and curve is None else curve,
        run.integer("NEIGHBOURS"),
        run.number("ERROR_SHARE") or 0.0,
    )
    if not method.traits.is_given:
        require_profiles(data.measured)
    _hint_at_boreholes(data, progress)
    return analyse(run, data, method, progress.part(0.4, 1), subject)


def _variogram(
    run: Run, data: BoreholeData, saved: SavedDepthVariogram | None
) -> DepthVariogram | str:
    spec = read_variogram_spec(run, data.response.frame, data.samples.coords)
    family = run.choice("DEPTH_FAMILY", ("automatic", "product_sum", "stretched"))
    has_numbers = spec != VariogramSpec() or run.given("DEPTH_RANGE")
    if saved and (has_numbers or family != "automatic"):
        raise model_and_parameters_conflict()
    if saved:
        return saved.on_axes(data.samples.axes)
    if not has_numbers:
        return family
    given, length = given_variogram(spec), run.number("DEPTH_RANGE")
    if given is None or not length or family == "product_sum":
        raise InputError(
            tr(
                "With depth, a variogram is either fitted whole or given whole, as a stretched "
                "one. Give the shape, the nugget, the partial sill, the range and the range in "
                "depth, or clear the variogram's settings."
            )
        )
    return Stretched(given, length)


def _hint_at_boreholes(data: BoreholeData, progress: Progress) -> None:
    """Samples of a slanted borehole lie at several places, and would validate one another."""
    samples = data.measured
    if samples.station is None and len(np.unique(samples.coords, axis=0)) > 0.9 * len(samples):
        progress.info(
            tr(
                "Nearly every sample has a position of its own, and counts as a borehole. If "
                "several come from one, choose the field that names it, so that validation holds "
                "them out together."
            )
        )


@dataclass(frozen=True, eq=False)
class Slicing:
    """The (s, 2) `slices` of a run, on the core's `axis`."""

    slices: Array
    axis: DepthAxis

    @classmethod
    def read(cls, run: Run, data: BoreholeData) -> Slicing:
        axis = data.samples.axes.depth
        if axis.is_elevation and data.ground is None:
            run.progress.warn(
                tr(
                    "Without a ground raster, a slice is mapped and counted everywhere, also where "
                    "it lies above the ground."
                )
            )
        given = run.text("DEPTHS"), data.measured, run.progress, run.number("THRESHOLD")
        return cls(slices_of(*given), axis)

    def bands(self) -> Bands:
        names, ends = self.axis.labels(self.slices), self.axis.shown(self.slices).tolist()
        return Bands(names, slices=list(zip(names, ends)), depth_axis=self.axis)

    def maps_over_depth(self, run: Run, field: str) -> dict[str, MapSpec]:
        """Return the wanted rasters that have one value for all the slices."""
        if run.wants("OUTPUT_ANY_DEPTH", "OUTPUT_EXCEEDED_TO") and not run.given("THRESHOLD"):
            raise InputError(tr("The probability of exceeding needs a threshold. Give one."))
        words = {"field": field, "threshold": figure(run.number("THRESHOLD") or 0)}
        reached = tr("{field}: depth to which {threshold} is exceeded ({unit})")
        if self.axis.is_elevation:
            reached = tr("{field}: elevation down to which {threshold} is exceeded ({unit})")
        ramp = colours.DEPTH[::-1] if self.axis.is_elevation else colours.DEPTH
        looks = {
            "highest": (tr("{field}: maximum over depth"), colours.ESTIMATE, None),
            "p_any": (
                tr("{field}: probability above {threshold} at any depth"),
                colours.PROBABILITY,
                (0.0, 1.0),
            ),
            "exceeded_to": (reached, ramp, None),
        }
        maps = {}
        for output, quantity in OVER_DEPTH_RASTERS.items():
            if run.wants(output):
                text, own, limits = looks[quantity]
                title = text.format(**words, unit=self.axis.unit)
                finish = Finish.read(run) if quantity == "highest" else None
                maps[output] = MapSpec(
                    title, (quantity,), Bands([title]), own, limits, finish=finish
                )
        return maps
