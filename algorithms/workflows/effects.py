"""Report what the covariates do, and write the slopes of a series by time."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np

from ...core.covariance.covariates import class_columns
from ...core.data.series.observations import Observations, varying_columns
from ...core.fitting.effects.linear import linear_slopes
from ...core.fitting.slopes import MOST_TIMES, Slopes
from ...core.results.effects import LinearMean, Mean, NonlinearMean, as_lifted, importances
from ...core.results.model import Model
from ...core.runtime.errors import InputError
from ...core.runtime.progress import Progress
from ...core.runtime.text import tr
from ..host.compat import TABLE_SOURCE
from ..parameters.builders import features_output
from ..reports.covariates import add_effects
from ..reports.document import Report
from ..reports.slopes import add_slopes
from ..running.run import Run
from ..styles.loading import Presentation
from ..writing.features import write_columns
from ..writing.times import time_column

# The report plots the slopes of so many covariates, the most important first.
_MOST_PLOTTED = 3


def slopes_output() -> Any:
    text = tr(
        "A row for each time and covariate, with the slope of the value on it and "
        "its 95% interval, such as a lapse rate."
    )
    return features_output("OUTPUT_SLOPES", tr("Slopes by time"), text, TABLE_SOURCE)


def report_effects(report: Report, model: Model, regression: Callable[[], Any]) -> None:
    """`regression` gives the model whose drift has the slopes of covariates that never change."""
    samples, mean = as_lifted(model), _mean(model, regression, report.progress.background())
    sizes = importances(mean, samples)
    add_effects(report, mean, samples, sizes, model.summary)
    if samples.axes.encoding and (slopes := _slopes(model, report.progress.background())):
        columns = np.flatnonzero(~class_columns(samples))
        columns = columns[np.argsort(-sizes[samples.covariate_sources()[columns]], kind="stable")]
        names = {n: samples.axes.encoding.terms[n].name for n in columns[:_MOST_PLOTTED].tolist()}
        add_slopes(report, slopes, names, samples.axes.time)


def require_covariates_for_slopes(run: Run, has_covariates: bool) -> None:
    if run.wants("OUTPUT_SLOPES") and not has_covariates:
        raise InputError(tr("Slopes by time need a covariate. Choose one, or clear that output."))


def write_slopes(run: Run, model: Model) -> None:
    samples, slopes = model.samples, _slopes(model, run.progress.background())
    names = [term.name for term in samples.axes.encoding.terms] if samples.axes.encoding else []
    if slopes is None:
        run.progress.warn(
            tr("There are no slopes: they need a covariate, and stations that share times.")
        )
        slopes = Slopes(np.empty(0), np.empty((0, 0)), np.empty((0, 0)))
    elif len(slopes.times) < len(model.observations.steps):
        text = tr("The slopes are those of a sample of {count} times.")
        run.progress.info(text.format(count=MOST_TIMES))
    step, column = np.nonzero(np.isfinite(slopes.slopes))
    own, margins, axis = (
        slopes.slopes[step, column],
        slopes.margins[step, column],
        samples.axes.time,
    )
    kind, moments = time_column(axis.to_values(slopes.times), axis.is_calendar)
    columns = {
        "time": np.array(moments, dtype=object)[step],
        "covariate": np.array(names, dtype=object)[column],
        "slope": own,
        "lower": own - margins,
        "upper": own + margins,
    }
    title = tr("{field}: slopes by time").format(field=samples.axes.value)
    kinds = {"time": kind, "covariate": "text"}
    write_columns(run, "OUTPUT_SLOPES", columns, Presentation(title), None, kinds)


def _mean(model: Model, regression: Callable[[], Any], progress: Progress) -> Mean:
    if model.effect:
        return NonlinearMean(model.effect)
    if model.samples.has_times and varying_columns(model.samples).any():
        return LinearMean(*linear_slopes(model.samples, progress))
    fitted, own = regression(), slice(-model.samples.covariates.shape[1], None)
    (coefficients, spread), scales = fitted.coefficients(), fitted.drift.scale[own]
    return LinearMean(coefficients[own] / scales, spread[own, own] / np.outer(scales, scales))


def _slopes(model: Model, progress: Progress) -> Slopes | None:
    if not (model.samples.has_times and model.samples.covariates.size):
        return None
    data = Observations.of(model.measured)
    if not (data.has_fixed_stations or data.is_full_table):
        return None
    variogram = next(model.variograms_at(data.places[:1]))[1].take(0)
    return Slopes.of(data, variogram, progress)
