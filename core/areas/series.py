"""Means over areas at each time of a station series, and over periods.

The error of an area's mean at one time is that of kriging in space from the stations of that time,
and `ErrorCovariance` says how the errors of two times go together. For a product-sum model both are
exact in a complete record, and err on the safe side where it has gaps or measurement errors.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Callable, cast

import numpy as np

from ..data.prediction import Prediction
from ..kriging.all_points import Factored
from ..results.errors import ErrorCovariance
from ..results.model import Model
from ..results.predictor import Predictor, predict_many
from ..results.summary import Summary
from ..runtime.arrays import Array, chunks, diagonal
from ..runtime.parallel import in_threads, run_jobs
from ..runtime.progress import SILENT, Progress
from ..simulation.spatial_errors import SpatialErrors
from .censored_series import errors_by_time
from .exact import AreaTargets
from .means import PER_SET, batches
from .nodes import Area
from .statistics import ENDINGS, Batch, Columns, NodeErrors, names_beside, spread_of


@dataclass(frozen=True, eq=False)
class SeriesMeans:
    """`draws` are errors in space at one time, for whatever needs simulation.

    `dated` gives the (m, c, times) covariates at some places and times, if those change.
    """

    model: Model
    errors: ErrorCovariance
    summary: Summary
    draws: SpatialErrors | None
    dated: Callable[[Array, Array], Array] | None = None

    @classmethod
    def of(
        cls, model: Model, summary: Summary, count: int, seed: int, progress: Progress = SILENT
    ) -> SeriesMeans:
        """Prepare so many realisations, if limits, a transform or a threshold need any."""
        errors, draws = model.error_covariance(), None
        if has_limits := model.samples.censoring is not None:
            errors = replace(errors, kriging=errors.from_true_values or errors.kriging)
        if has_limits or summary.threshold is not None or not summary.transform.is_identity:
            draws = SpatialErrors.of(errors, count, seed, progress, PER_SET)
        return cls(model, errors, summary, draws)

    @property
    def is_exact(self) -> bool:
        """Whether the means need no simulation."""
        return self.summary.transform.is_identity and self.model.samples.censoring is None

    def over(self, areas: Sequence[Area], times: Array, progress: Progress = SILENT) -> Columns:
        """Return a row per time and a column per area."""
        if self.model.samples.censoring is not None:
            return self._over_limits(areas, times, progress)
        stages, parts = progress.split(1, 1, 6), batches(areas, self.draws, 64)
        targets = list(
            in_threads(lambda each: AreaTargets.of(self.errors, each.areas), parts, stages[0])
        )
        variances = self._by_pattern(targets, times, stages[1])
        spans = np.cumsum([0, *(len(each.areas) for each in parts)])
        rows = []
        for steps, stage in stages[2].stages(chunks(len(times), self.model.steps_per_batch)):
            maps = [
                each.at_times(times[steps], stage.background())
                for each in dict.fromkeys((self.model, self.model.innermost))
            ]
            jobs = (
                (self._at(batch, times[steps]), maps, variances[np.r_[steps, -1], start:end])
                for batch, start, end in zip(parts, spans, spans[1:])
            )
            found = list(run_jobs(self._batch, jobs, len(parts), stage))
            rows.append(_joined(found, np.hstack))
        return _joined(rows, np.vstack)

    def _over_limits(self, areas: Sequence[Area], times: Array, progress: Progress) -> Columns:
        draws, data = cast(SpatialErrors, self.draws), self.model.observations

        def simulated(maps: Predictor, own: Array, batch: Batch) -> Columns:
            found = predict_many(maps, replace(batch.sites, kind="cell"))
            normal = self.summary.distribution(found)
            steps = zip(errors_by_time(batch, draws, data, own), normal.mean, normal.variance)
            outcomes = (each.outcomes(Prediction(*step), self.summary) for each, *step in steps)
            columns = _joined([spread_of(each, self.summary) for each in outcomes], np.array)
            columns.update(batch.expected(found, self.summary))
            return batch.with_lattice_error(columns, found, self.summary)

        rows, parts = [], batches(areas, draws, 64)
        for steps, stage in progress.stages(chunks(len(times), self.model.steps_per_batch)):
            maps = self.model.at_times(times[steps], stage.background())
            jobs = ((maps, times[steps], self._at(batch, times[steps])) for batch in parts)
            found = run_jobs(simulated, jobs, len(parts), stage)
            rows.append(_joined(list(found), np.hstack))
        return _joined(rows, np.vstack)

    def _at(self, batch: Batch, times: Array) -> Batch:
        """Return the batch with its covariates at these times. They are read on this thread."""
        if self.dated is None:
            return batch
        xy = np.vstack([np.asarray(area.xy) for area in batch.areas])
        return replace(batch, sites=replace(batch.sites, covariates=self.dated(xy, times)))

    def by_period(self, columns: Columns, times: Array, periods: Array) -> Columns:
        """Average what `over` gave within each period. The intervals keep their skew."""
        found: dict[str, list[Array]] = {name: [] for name in columns}
        for rows in (periods == each for each in np.unique(periods)):
            own = times[rows]
            for name in {"pred", "share"} & set(columns):
                error, lower, upper = names_beside(name)
                mean, errors = columns[name][rows].mean(axis=0), columns[error][rows]
                variance = sum(
                    np.sum(
                        errors[part] * (self.errors.correlations_in_time(own[part], own) @ errors),
                        axis=0,
                    )
                    for part in chunks(len(own), 512)
                )
                deviation = np.sqrt(variance) / len(own)
                share = np.divide(deviation, errors.mean(axis=0), out=0 * mean, where=deviation > 0)
                found[name].append(mean)
                found[error].append(deviation)
                for bound in (lower, upper):
                    found[bound].append(mean + share * (columns[bound][rows].mean(axis=0) - mean))
        return {name: np.array(values) for name, values in found.items()}

    def _by_pattern(self, targets: list[AreaTargets], times: Array, progress: Progress) -> Array:
        """Return the variances from each time's stations, and last from all. NaN with too few."""
        data, table = self.model.observations, self.errors.kriging.system.table
        among = self.errors.kriging.variogram.among(table.points)
        noise, recorded = self.errors.row_errors, [data.rows_at(time) for time in times]
        present = [(data.place[rows], None if noise is None else noise[rows]) for rows in recorded]
        present.append((np.arange(len(table)), table.noise))
        keys = [(rows.tobytes(), None if own is None else own.tobytes()) for rows, own in present]

        def variances(pattern: tuple[Array, Array | None]) -> Array:
            rows, own = pattern
            if len(rows) <= table.columns.shape[1] and len(rows) < len(table):
                return np.full(sum(len(each.variances) for each in targets), np.nan)
            matrix = among[np.ix_(rows, rows)]
            diagonal(matrix)[...] += 0 if own is None else own
            factored = Factored.of_matrix(matrix, table.columns[rows])
            return np.concatenate([each.kriged(factored, rows).variance for each in targets])

        patterns = dict(zip(keys, present))
        found = dict(zip(patterns, list(in_threads(variances, list(patterns.values()), progress))))
        return np.array([found[key] for key in keys])

    def _batch(self, batch: Batch, maps: list[Predictor], variances: Array) -> Columns:
        sites = replace(batch.sites, kind="cell")
        found = plain = predict_many(maps[0], sites)
        if len(maps) > 1:
            # The method inside a coordinate map takes places that are already mapped.
            is_mapped = (self.errors.warp or self.errors.barriers) and not self.model.innermost.warp
            coords = self.errors.placed(sites).coords if is_mapped else sites.coords
            plain = predict_many(maps[1], replace(self.model.for_innermost(sites), coords=coords))
        in_space = self.errors.variances(batch.sites)
        usual, own = variances[-1], variances[:-1]
        # At a time without stations, what the others leave unknown is shared by a whole area.
        extra = batch.means(plain.variance - in_space)
        own = np.where(np.isnan(own), usual + np.maximum(extra, 0), own)
        scaled, raw = (batch.means(np.sqrt(each.variance)) for each in (found, plain))
        columns = batch.expected(found, self.summary)
        if self.draws:
            # The realisations rest on all the stations, so their spread is brought to this time's.
            coherence = np.sqrt(usual) / batch.means(np.sqrt(in_space))
            with np.errstate(divide="ignore", invalid="ignore"):
                factors = np.nan_to_num(np.sqrt(own) / raw / coherence, nan=1, posinf=1)
            columns.update(self._simulated(batch, found, factors))
            columns = batch.with_lattice_error(columns, found, self.summary)
        if self.summary.transform.is_identity:
            factors = np.divide(scaled, raw, out=np.ones(raw.shape), where=raw > 0) ** 2
            means = Prediction(batch.means(found.mean), factors * own)
            columns.update(self.summary.of(means, ("pred", *ENDINGS)))
        return columns

    def _simulated(self, batch: Batch, found: Prediction, factors: Array) -> Columns:
        errors, steps = NodeErrors.of(batch, cast(SpatialErrors, self.draws)), []
        found = self.summary.distribution(found)
        for mean, variance, factor in zip(found.mean, found.variance, factors):
            outcomes = errors.outcomes(Prediction(mean, variance), self.summary)
            for name, values in outcomes.items():
                centre = values.mean(axis=0)
                moved = centre + factor * (values - centre)
                outcomes[name] = self.summary.bounded(moved) if name == "pred" else moved.clip(0, 1)
            steps.append(spread_of(outcomes, self.summary))
        return _joined(steps, np.array)


def _joined(parts: list[Columns], join: Callable[[list[Array]], Array]) -> Columns:
    return {name: join([part[name] for part in parts]) for name in parts[0]}
