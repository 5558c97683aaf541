"""Plausible values in place of limits, for whatever takes plain means and squares."""

from __future__ import annotations

from typing import Any

from ..data.samples import Samples
from ..data.series.observations import Observations
from ..kriging.drift import Trend
from ..runtime.progress import SILENT, Progress
from .space_time.fit import completed_series
from .variogram import completed_samples


def impute_limits(
    samples: Samples,
    variogram: Any = None,
    trend: Trend | None = None,
    progress: Progress = SILENT,
) -> Any:
    """Replace each limit by a seeded draw of the hidden value, given all the samples.

    The result suits sample variograms and seasonal means. Do not krige it: the draws would count as
    measured. Put `automatic` or `Censored` around the method instead.

    Parameters
    ----------
    samples : Samples
        On the scale on which they are normal. Series must have no trend.
    variogram : Variogram or ProductSum, optional
        By default one is fitted under the censoring.
    trend : Trend, optional
        The form of the mean of samples without times.
    progress : Progress, optional
        Can cancel.

    Returns
    -------
    Samples
        Without censoring. A draw may now and then lie a little beyond its limit.

    Examples
    --------
    >>> import numpy as np
    >>> coords = np.random.default_rng(0).uniform(0, 100, (60, 2))
    >>> true = coords[:, 0] / 10 + np.sin(coords[:, 1])
    >>> samples = Samples(coords, np.maximum(true, 4), censoring=-1 * (true < 4))
    >>> bool(impute_limits(samples).values[true < 2].mean() < 3)
    True
    """
    if samples.has_times:
        return completed_series(Observations.of(samples), variogram, progress)
    return completed_samples(samples, variogram, trend or Trend(), progress)
