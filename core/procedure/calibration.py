"""The step that corrects a model's variances by its own held-out errors.

Series have two kinds of such errors. Those without the station serve the map, with a factor that
is smooth in space. Those without the observation serve gaps, with a factor for each station. The
longer a gap, the more it counts as the map.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np
from scipy.spatial import cKDTree

from ..data.prediction import Prediction
from ..data.records import Record
from ..data.samples import Samples, Sites
from ..results.decisions import Decisions
from ..results.held_out import FoldValues, HeldOut
from ..results.model import MOST_VALIDATED_STEPS, Model
from ..results.predictor import AtTimes, Parts, Predictor
from ..runtime.arrays import Array, seeded_subset
from ..runtime.progress import SILENT, Progress
from ..runtime.text import tr
from .covariate_calibration import AlongCovariate
from .depth_calibration import CalibratedByDepth
from .factors import LARGEST_SQUARE, Factors, LevelMean, LocalMean
from .point_factors import PointErrors, point_factors
from .station_factors import station_factors, suits_stations, usual_step
from .step import CalibratedWrapper, Step

# So many errors show a smooth factor along a covariate to a few percent.
_MOST_ALONG_COVARIATE = 3000


@dataclass(frozen=True, eq=False)
class Calibrated(Step):
    """Widen or narrow the intervals by the held-out errors nearby, and at like estimates.

    Parameters
    ----------
    method : Method
        Its intervals are also corrected by the errors of each time, or at each depth. If it
        `is_fitted`, they are corrected along the leading covariate too.
    times : array, optional
        The times that a model of series will be asked about. By default it is ready for all,
        which takes longer for a record of many years.
    is_fitted : bool
        Whether the variogram was fitted automatically. With few samples its own uncertainty is then
        already in the variances, and the intervals are widened less for it.

    Examples
    --------
    >>> from warpkrige.core import Kriging
    >>> coords = np.random.default_rng(0).uniform(0, 100, (60, 2))
    >>> Calibrated(Kriging()).fit(Samples(coords, coords[:, 0] % 7)).decisions.is_calibrated
    True
    """

    times: Array | None = None
    is_fitted: bool = False
    _SHARES = (0.0, 0.2)

    def serving(self, times: Array) -> Step:
        return replace(self, times=times)

    def wrapped(self, model: Model, samples: Samples, progress: Progress) -> Model:
        is_along = self.is_fitted and samples.covariates.size
        stages = progress.split(3, 1 if is_along else 0)
        found = self._by_place_and_level(model, samples, stages[0])
        if found is model or not is_along:
            return found
        found = AlongCovariate.around(found, *_held_out(found, stages[1]))
        if name := found.decisions.calibrated_along:
            text = tr(
                "The size of the errors changes with '{name}', and the intervals follow that."
            )
            progress.info(text.format(name=name))
        return found

    def recorded(self, decisions: Decisions) -> Decisions:
        return replace(decisions, is_calibrated=True, is_fitted=self.is_fitted)

    def _by_place_and_level(self, model: Model, samples: Samples, progress: Progress) -> Model:
        if samples.has_depths:
            return CalibratedByDepth.around(model, self.is_fitted, progress)
        if not samples.has_times:
            errors = PointErrors.of(model, self.is_fitted, progress)
            if errors is None:
                return model
            return CalibratedModel(
                model, model.samples, errors.factors, errors, is_fitted=self.is_fitted
            )
        if not suits_stations(model.observations):
            progress.info(
                tr("The intervals are not calibrated: that takes records from fixed stations.")
            )
            return model
        wanted = model.observations.steps if self.times is None else self.times
        return _for_times(model, wanted, progress)


def _held_out(model: Model, progress: Progress) -> tuple[Array, Prediction]:
    """Return some rows of a calibrated model, and their predictions without their own place."""
    if isinstance(model, CalibratedByDepth):
        return model.rows, model.calibrated
    if isinstance(model, CalibratedModel) and model.held:
        # Only these times are always held out, whichever others are to be mapped.
        held = model.held_out(model.validated_steps(MOST_VALIDATED_STEPS), progress)
        return held.rows, held.without_station
    rows = seeded_subset(len(model.samples), _MOST_ALONG_COVARIATE)
    quick = model if len(rows) == len(model.samples) else model.approximation()
    return rows, quick.leave_rows_out(rows, progress)


def _for_times(model: Model, wanted: Array, progress: Progress) -> Model:
    """Calibrate series, with a factor for each observed time around those that are wanted."""
    observed = model.observations.steps
    around = np.searchsorted(observed, wanted)
    around = np.concatenate([around, around - ~np.isin(wanted, observed)])
    steps = np.union1d(
        model.validated_steps(MOST_VALIDATED_STEPS), observed[around.clip(0, len(observed) - 1)]
    )
    held = model.held_out(steps, progress)
    mapping = station_factors(model, steps, held.rows, held.without_station, True)
    gaps = station_factors(model, steps, held.rows, held.without_observation, False)
    if mapping is None or gaps is None:
        return model
    calibrated = HeldOut(held.rows, mapping[1], gaps[1])
    return CalibratedModel(model, model.samples, mapping[0], None, gaps[0], calibrated)


@dataclass(frozen=True, eq=False)
class CalibratedModel(CalibratedWrapper):
    """Any model, with its variances multiplied by the factors of the `mapping`.

    One value per place keeps its `errors`. Series have further factors for `gaps`, and keep their
    calibrated validation as `held`, unless they come from a file.
    """

    mapping: Factors
    errors: PointErrors | None = None
    gaps: Factors | None = None
    held: HeldOut | None = None
    is_fitted: bool = False

    def predict(self, sites: Sites) -> Prediction:
        raw = self.model.predict(sites)
        times = self.observations.times_of(sites) if self.gaps else None
        factors = self.mapping.at(raw, self.mapping.nearby.at(sites.coords), times)
        # A block that is centred on a station is no gap in its record.
        if times is not None and (sites.kind == "sample" or not self.block_size):
            self._shorten_in_gaps(factors, raw, sites.coords, times)
        return raw.widened(factors)

    def at_times(self, times: Array, progress: Progress = SILENT) -> Predictor:
        inner = self.model.at_times(times, progress)
        return AtTimes(partial(self._on_the_map, inner, times[:, None]), inner.batch_size)

    def left_out(self, rows: Array) -> Prediction:
        return self.errors.left_out(self.model, rows) if self.errors else super().left_out(rows)

    def held_out(
        self, steps: Array, progress: Progress, values: FoldValues | None = None
    ) -> HeldOut:
        if self.held is None or not np.isin(steps, np.asarray(self.mapping.steps)).all():
            return _for_times(self.model, steps, progress).held_out(steps, progress)
        return self.held.take(np.isin(self.observations.times[self.held.rows], steps))

    def from_kriged(self, prediction: Prediction, rows: Array) -> Prediction:
        """Calibrate the other method's predictions in the same way, by their own errors."""
        raw, steps = self.model.from_kriged(prediction, rows), self.observations.times[rows]
        found = station_factors(self.model, np.unique(steps), rows, raw, True)
        return found[1] if found else raw

    def parts(self) -> Parts:
        (entries, arrays), mapping = self.model.parts(), self.mapping
        if self.errors:
            entries.update(
                calibration_prior=mapping.nearby.prior, calibration_largest=mapping.largest
            )
            entries.update({"calibration_fitted": True, "version": 3} if self.is_fitted else {})
            arrays["calibration_samples"] = np.array([self.errors.zscores, self.errors.unexplained])
            arrays["calibration_levels"] = mapping.by_level.table()
        for kind, each in (("map", mapping), ("gap", self.gaps)) if self.gaps else ():
            arrays["calibration_steps"] = np.asarray(each.steps)
            arrays[f"calibration_{kind}_times"] = np.append(
                np.asarray(each.by_time), each.allowance
            )
            arrays[f"calibration_{kind}_stations"] = np.array([each.nearby.values, each.usual])
            arrays[f"calibration_{kind}_levels"] = each.by_level.table()
        return entries, arrays

    def _on_the_map(self, inner: Predictor, times: Array, sites: Sites) -> Prediction:
        raw = inner.predict(sites)
        return raw.widened(self.mapping.at(raw, self.mapping.nearby.at(sites.coords), times))

    def _shorten_in_gaps(
        self, factors: Array, raw: Prediction, coords: Array, times: Array
    ) -> None:
        """Move the factors at stations to those of gaps, as far as the variance is a gap's."""
        places, gaps = self.observations.places, self.gaps
        distances, place = cKDTree(places).query(coords)
        in_gap = (distances <= 1e-9 * np.ptp(places)) & (raw.variance > 0)
        if gaps and in_gap.any():
            own, place = raw.take(in_gap), place[in_gap]
            short = gaps.at(own, gaps.nearby.values[place], times[in_gap])
            low, high = np.log(np.array([gaps.usual, self.mapping.usual])[:, place])
            length = np.clip((np.log(own.variance) - low) / np.maximum(high - low, 0.1), 0, 1)
            factors[in_gap] = short ** (1 - length) * factors[in_gap] ** length


def recalibrated(model: Model, record: Record, arrays: Any) -> Model:
    """Put a saved model inside the calibration that was saved with it, if any."""
    model = _with_saved_factors(model, record, arrays)
    if record.has("calibration_column"):
        return AlongCovariate.restored(model, int(record.number("calibration_column")), arrays)
    return model


def _with_saved_factors(model: Model, record: Record, arrays: Any) -> Model:
    def levels(name: str) -> LevelMean:
        return LevelMean(arrays[name][0], arrays[name][1:])

    def of_stations(kind: str) -> Factors:
        times, (values, usual) = (arrays[f"calibration_{kind}_{n}"] for n in ("times", "stations"))
        nearby, spacing = (
            LocalMean.of(model.observations.places, values),
            usual_step(model.observations),
        )
        in_time = arrays["calibration_steps"], times[:-1], spacing, usual
        return Factors(nearby, levels(f"calibration_{kind}_levels"), times[-1], None, *in_time)

    if "calibration_boreholes" in arrays:
        return CalibratedByDepth.restored(model, record.flag("calibration_fitted"), arrays)
    if "calibration_steps" in arrays:
        return CalibratedModel(model, model.samples, of_stations("map"), None, of_stations("gap"))
    if "calibration_samples" not in arrays:
        return model
    zscores, unexplained = arrays["calibration_samples"]
    used = np.isfinite(zscores)
    squares = np.minimum(zscores[used] ** 2, LARGEST_SQUARE)
    nearby = LocalMean.of(model.samples.coords[used], squares, record.number("calibration_prior"))
    is_fitted, largest = record.has("calibration_fitted"), record.number("calibration_largest")
    factors = point_factors(nearby, levels("calibration_levels"), largest, is_fitted)
    errors = PointErrors(factors, zscores, unexplained)
    return CalibratedModel(model, model.samples, factors, errors, is_fitted=is_fitted)
