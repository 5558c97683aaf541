"""The chain of steps that the dialogs put around a method."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ..barriers.shapes import Barriers
from ..covariance.covariates import ANY_SHAPE, LINEAR
from ..results.decisions import Decisions
from ..results.model import Method, require_method
from ..results.summary import Summary
from ..results.transforms import Transform
from ..runtime.errors import InputError
from ..runtime.text import tr
from .barriers import AroundBarriers
from .calibration import Calibrated
from .censored import Censored
from .covariates import ChoosingCovariates
from .cycles import WithoutCycles
from .deformation import DeformationKriging, UsableStations
from .each_time import EachTime
from .step import Step
from .transform import AUTOMATIC, SCORES, Transformed


def automatic(
    method: Method,
    *,
    transform: Transform | str = AUTOMATIC,
    offset: float | None = None,
    select_covariates: bool = True,
    cycles: Any = True,
    calibrate: bool | None = None,
    ties: bool | None = None,
    level: float = 0.95,
    threshold: float | None = None,
    minimum: float | None = None,
    maximum: float | None = None,
    repeat: Decisions | None = None,
    barriers: Barriers | None = None,
    effects: str = AUTOMATIC,
) -> Step:
    """Put the dialogs' steps around a method, so that it gives the dialog's result.

    From the outside in, they go around barriers, choose the covariates and the shape of their
    effects, transform the values, calibrate the intervals, take out cycles, and replace limits such
    as non-detects. A method whose variogram is given, or that follows a published procedure, gets
    only what is asked for by name.

    Parameters
    ----------
    method : Method
        Such as `Kriging()`, `MovingWindow()` or `SpaceTimeKriging()`.
    transform : Transform or str
        As in `Transformed`. "automatic" also keeps results from being negative if no value is.
    offset : float, optional
        Added to the values before the transform, in the data's units.
    select_covariates : bool
        Whether only those of several covariates are kept that help.
    cycles : bool or PreparationSpec
        Whether daily and yearly cycles are sought in series, or the effects of `WithoutCycles`.
    calibrate : bool, optional
        Whether the intervals are calibrated. By default they are, unless the method is given.
    ties : bool, optional
        Whether many ties at the lowest or the highest value, such as zeros, are taken as limits.
        By default they are where the transform is chosen automatically.
    level : float
        The probability that an interval holds the true value.
    threshold, minimum, maximum : float, optional
        In the data's units: the limit for p_exceed, and the lowest and highest possible values.
    repeat : Decisions, optional
        Those of an earlier run or of a saved model, to be repeated instead of made again.
    barriers : Barriers, optional
        Shores, walls and faults that distances are measured around. By default those of `repeat`.
    effects : {"automatic", "linear", "any"}
        The shape of the covariates' effects, as in `ChoosingCovariates`.

    Returns
    -------
    Step
        A method whose `fit` gives a `Model`, with its `decisions`.

    Examples
    --------
    >>> from warpkrige.core import Kriging, Samples, Sites
    >>> coords = np.random.default_rng(0).uniform(0, 100, (80, 2))
    >>> samples = Samples(coords, np.exp(2 * np.sin(coords[:, 0] / 15) + coords[:, 1] % 1))
    >>> model = automatic(Kriging()).fit(samples)
    >>> model.decisions.transform.kind, sorted(model.summarise(Sites([[50, 50]])))
    ('log', ['lower', 'pred', 'stderr', 'upper'])
    """
    require_method(method)
    traits, earlier = method.traits, repeat or Decisions()
    is_automatic, is_given = transform == AUTOMATIC, traits.is_given
    keeps_sign = transform == SCORES or np.isfinite(earlier.lowest)
    keeps_sign |= is_automatic and not (is_given and earlier.transform.is_identity)
    if repeat or (is_automatic and (is_given or traits.has_known_mean)):
        transform = earlier.transform
    if calibrate is None:
        calibrate = earlier.is_calibrated or not is_given
    if cycles is True or cycles is False:
        seeks = cycles and not (is_given or isinstance(method, (DeformationKriging, EachTime)))
        cycles = earlier.cycle or (AUTOMATIC if seeks else None)

    is_fitted = earlier.is_fitted or not is_given
    chain: Method = Censored(method)
    if isinstance(method, EachTime):
        each = Censored(method.method)
        chain = replace(method, method=Calibrated(each, None, is_fitted) if calibrate else each)
    chain = WithoutCycles(chain, cycles) if cycles else chain
    if calibrate and not isinstance(method, EachTime):
        chain = Calibrated(chain, None, is_fitted)
    bounds = -np.inf if minimum is None else minimum, np.inf if maximum is None else maximum
    summary = Summary(Transform(), level, threshold, *bounds)
    scale = transform, offset, traits.degree, summary, bool(keeps_sign), ties
    steps: Step = Transformed(chain, *scale, earlier.other_transforms)
    selects = earlier.chose_covariates or (select_covariates and bool(repeat or not is_given))
    if effects == AUTOMATIC and (repeat or is_given):
        effects = ANY_SHAPE if earlier.is_nonlinear else LINEAR
    if selects or effects != LINEAR:
        # The short list of a nonlinear effect is part of its fit, which is therefore made again.
        kept = repeat.covariates if repeat and effects == LINEAR else None
        steps = ChoosingCovariates(steps, traits.degree, kept, effects=effects, selects=selects)
    if barriers is not None and not isinstance(barriers, Barriers):
        raise InputError(tr("Give the geometries inside `Barriers(...)`."))
    if barriers := barriers or earlier.barriers:
        return AroundBarriers(steps, barriers)
    return UsableStations(steps) if isinstance(method, DeformationKriging) else steps
