"""How long a model's errors last, measured where its variogram does not say."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..covariance.variogram import Variogram
from ..fitting.space_time.sample import sample_surface
from ..fitting.trial import TRIAL
from ..fitting.variogram import fit_sample
from ..kriging.propagation import mills_ratio
from ..results.model import Model
from ..runtime.progress import SILENT
from .factors import LARGEST_SQUARE

# A year of days shows how errors fade, and holding out more would only take longer.
_MOST_STEPS = 400


def measured_persistence(model: Model) -> Variogram:
    """Fit a variogram in time to the z-scores of stations that were held out whole.

    It is scaled so that 1 less it is their correlation. What it lacks to 1 is a station's bias.
    """
    data = model.observations
    start = max(0, (len(data.steps) - _MOST_STEPS) // 2)
    held = model.held_out(data.steps[start : start + _MOST_STEPS], SILENT)
    found, limit = held.without_station, LARGEST_SQUARE**0.5
    is_usable = np.isfinite(found.mean) & (found.variance > 0)
    scores, found = data.take(held.rows[is_usable]), found.take(is_usable)
    zscores = (scores.values - found.mean) / np.sqrt(found.variance)
    # A limit stands for the mean error beyond it.
    beyond = scores.sides * mills_ratio(-scores.sides * zscores)
    zscores = np.clip(np.where(scores.sides, beyond, zscores), -limit, limit)
    errors = replace(scores, values=zscores, errors=None, censoring=None)
    sample = sample_surface(errors).time_marginal()
    fitted = fit_sample(sample, replace(TRIAL, criterion="least_squares")).variogram
    return fitted.scaled(1 / max(float(np.mean(zscores**2)), fitted.sill))
