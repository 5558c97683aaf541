"""The methods that are usually compared, each inside the steps that its own dialog runs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..barriers.placing import parts_neighbours
from ..barriers.shapes import Barriers
from ..covariance.covariates import LINEAR
from ..data.regions import Regions
from ..data.samples import Samples
from ..data.series.observations import varying_columns
from ..kriging.drift import Trend
from ..methods.cokriging import Cokriging
from ..methods.inverse_distance import InverseDistance
from ..methods.kriging import Kriging
from ..methods.space_time.method import SpaceTimeKriging
from ..methods.subregions import SubregionKriging
from ..methods.window.method import MovingWindow
from ..results.model import Method
from ..runtime.errors import InputError
from ..runtime.progress import SILENT, Progress
from ..runtime.refusals import cannot_combine
from ..runtime.text import later, tr
from .automatic import automatic
from .barriers import AroundBarriers
from .baselines import PooledKriging, WeightsEachTime
from .calibration import Calibrated
from .censored import Censored
from .cycles import WithoutCycles
from .deformation import DeformationKriging, UsableStations
from .effects import NonlinearEffect
from .secondaries import is_elsewhere
from .step import Step
from .transform import Transformed

_NAMES = {
    "inversedistance": later("Inverse distance"),
    "kriging": later("Kriging"),
    "movingwindowkriging": later("Moving-window kriging"),
    "haas": later("Moving window as published"),
    "subregionkriging": later("Kriging by subregion"),
    "cokriging": later("Cokriging"),
    "cokriging_known": later("Cokriging, secondaries known here"),
    "kriging_straight": later("Kriging without barriers"),
    "kriging_within": later("Kriging within the mask"),
}
_NAMES_WITH_TIME = {
    "inversedistance": later("Inverse distance, each time"),
    "kriging": later("Kriging, each time"),
    "productsumkriging": later("Space-time kriging"),
    "deformationkriging": later("Deformation kriging"),
    "productsumkriging_straight": later("Space-time kriging without barriers"),
    "productsumkriging_within": later("Space-time kriging within the mask"),
}
#: The key of a method that was tried within a mask ends with this.
WITHIN = "_within"
#: The keys of the same method with barriers and without.
BARRIER_RIVALS = tuple(
    pair
    for key in ("kriging", "productsumkriging")
    for pair in ((key, f"{key}_straight"), (key + WITHIN, key))
)
# A mask that leaves out more of the samples than this only marks the part that is to be mapped.
_MOST_OUTSIDE = 0.1


@dataclass(frozen=True, eq=False)
class _ValuesAlone(Step):
    """The baseline is compared as it is used: without covariates and measurement errors."""

    def applied(self, samples: Samples) -> Samples:
        return replace(samples.completed().with_covariates([]), errors=None)


@dataclass(frozen=True, eq=False)
class _WithoutDatedCovariates(Step):
    """A deformation takes the first covariate as the altitude, which one that changes is not."""

    def applied(self, samples: Samples) -> Samples:
        return samples.with_covariates([]) if varying_columns(samples)[:1].any() else samples


def method_name(key: str, has_times: bool) -> str:
    """Return the name of one of the usual methods, in the user's language, or else the key."""
    names = _NAMES_WITH_TIME if has_times else _NAMES
    return tr(names[key]) if key in names else key


def usual_methods(
    samples: Samples,
    *,
    degree: int = 0,
    regions: Regions | None = None,
    secondaries: Sequence[Samples] = (),
    progress: Progress = SILENT,
    **settings: Any,
) -> dict[str, Method]:
    """Return the methods that Compare interpolation methods tries on such samples.

    Parameters
    ----------
    samples : Samples
        With times, the transform and the covariates are chosen once, from all of them.
    degree : int
        The degree of a polynomial trend.
    regions : Regions, optional
        Adds kriging by subregion.
    secondaries : sequence of Samples
        Adds cokriging, with the secondaries hidden at a held-out point and with them known there.
    progress : Progress, optional
        Receives the log.
    **settings
        For `automatic`. With `barriers`, all methods go around them, kriging without them is added,
        and those that cannot are left out. Without, `mask=Barriers(within=...)` adds kriging within
        that, if it parts points that are near each other.

    Returns
    -------
    dict
        Each method by the id of its algorithm. Add your own, and give them to `compare`.

    Examples
    --------
    >>> coords = np.random.default_rng(0).uniform(0, 10, (30, 2))
    >>> list(usual_methods(Samples(coords, coords[:, 0])))
    ['inversedistance', 'kriging', 'movingwindowkriging', 'haas']
    """
    barriers, mask = settings.pop("barriers", None), settings.pop("mask", None)
    key = "productsumkriging" if samples.has_times else "kriging"
    around = AroundBarriers(Kriging(), barriers) if barriers else None
    if around:
        around, is_kept = around.laid_out(samples, progress.part(0, 0))
        samples = samples.take(is_kept)
    if samples.has_times:
        methods = _with_time(samples, degree, progress, settings)
    else:
        methods = _in_space(samples, Trend(degree), regions, secondaries, progress, settings)
    if around:
        unfit = "deformationkriging" if samples.has_times else "haas"
        other = tr("a deformed space") if samples.has_times else tr("a spherical variogram")
        words = {
            "method": method_name(unfit, samples.has_times),
            "reason": cannot_combine(tr("barriers"), other, ""),
        }
        progress.info(tr("{method} was left out: {reason}").format(**words).strip())
        found = {name: replace(around, method=e) for name, e in methods.items() if name != unfit}
        return {**found, f"{key}_straight": methods[key]}
    if mask and (within := _within(mask, methods[key], samples, progress)):
        methods[key + WITHIN] = within
    return methods


def _within(mask: Barriers, method: Method, samples: Samples, progress: Progress) -> Method | None:
    """Return the method within a mask, if that holds the samples and parts near ones."""
    try:
        step, is_kept = AroundBarriers(method, mask).laid_out(samples, progress.background())
    except InputError as error:
        progress.info(tr("Distances within the mask were not tried: {reason}").format(reason=error))
        return None
    places = np.unique(samples.coords[is_kept], axis=0)
    if np.mean(~is_kept) > _MOST_OUTSIDE or not (
        step.space and parts_neighbours(step.space, places)
    ):
        return None
    progress.info(
        tr("The mask parts points that are near each other, so kriging within it is tried.")
    )
    return step


def _in_space(
    samples: Samples,
    trend: Trend,
    regions: Regions | None,
    secondaries: Sequence[Samples],
    progress: Progress,
    settings: dict[str, Any],
) -> dict[str, Method]:
    kriging = Kriging(trend=trend)
    cokriging = Cokriging(tuple(secondaries), kriging=kriging)
    chain = automatic(cokriging if secondaries else kriging, **settings)
    settled = chain.settled(samples, progress)[0]
    scale = settled.find(Transformed)
    is_chosen = settled.decisions.transform_choice or settled.decisions.transform.is_presence
    given = "none" if is_chosen else settled.decisions.transform
    bare = {"transform": given, "calibrate": False, "minimum": scale and scale.summary.minimum}
    plain = automatic(kriging, **{**settings, **bare, "effects": LINEAR})
    methods: dict[str, Method] = {
        "inversedistance": plain.around(_ValuesAlone(InverseDistance())),
        "kriging": chain.around(kriging),
        "movingwindowkriging": chain.around(MovingWindow(trend=trend)),
        "haas": plain.around(MovingWindow(trend=trend, as_published=True)),
    }
    if regions:
        methods["subregionkriging"] = chain.around(SubregionKriging(regions, kriging))
    if isinstance(known := settled.innermost, Cokriging):
        methods["cokriging"] = chain.around(replace(known, hidden_among=samples.coords))
        if any(is_elsewhere(each, samples) for each in known.secondaries):
            methods["cokriging_known"] = chain.around(known)
    return methods


def _with_time(
    samples: Samples, degree: int, progress: Progress, settings: dict[str, Any]
) -> dict[str, Method]:
    """The first covariate, if there is one, serves the deformation as the altitude."""
    space_time = SpaceTimeKriging(trend_degree=degree)
    shared = automatic(space_time, **{**settings, "cycles": False, "calibrate": False})
    shared = shared.settled(samples, progress)[0]

    def calibrated(method: Method) -> Method:
        return method if settings.get("calibrate") is False else Calibrated(method, None, True)

    # All share these steps, so that each fold's effect and limits are estimated only once.
    limits, effect = Censored(space_time).around, shared.find(NonlinearEffect)

    def with_effect(method: Method) -> Method:
        return replace(effect, method=method) if effect else method

    kriging, deformed = limits(space_time), limits(_WithoutDatedCovariates(DeformationKriging()))
    methods: dict[str, Method] = {
        "inversedistance": limits(WeightsEachTime()),
        "kriging": with_effect(limits(PooledKriging(degree))),
        "productsumkriging": calibrated(
            with_effect(WithoutCycles(kriging) if settings.get("cycles", True) else kriging)
        ),
        "deformationkriging": UsableStations(calibrated(with_effect(deformed))),
    }
    return {key: _inside_transform(shared, method) for key, method in methods.items()}


def _inside_transform(chain: Any, method: Method) -> Method:
    """Return the steps as far in as the transform, around another method."""
    inner = method if isinstance(chain, Transformed) else _inside_transform(chain.method, method)
    return replace(chain, method=inner)
