"""Fit a deformation, choosing its smoothing by validation among the fits that do not fold."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import nullcontext
from dataclasses import dataclass, replace
from functools import cache
from itertools import chain
from typing import Callable

import numpy as np

from ...covariance.deformation import MOST_STATIONS, Deformation
from ...runtime.arrays import Array, diameter, seeded_subset
from ...runtime.errors import InputError
from ...runtime.linalg import svd
from ...runtime.parallel import TINY_OPERATIONS, in_threads
from ...runtime.progress import SILENT, Progress
from ...runtime.text import listing, tr
from .dispersions import Dispersions
from .least_squares import DispersionFit
from .smoothers import SMOOTHERS

#: Validation holds out a third of the stations, and eight leave the five that a fit needs.
FEWEST_STATIONS = 8
# With fewer stations, a fit would have more unknowns than there are pairs.
_FEWEST_FITTED = 5
# The smoothings that are tried, in diameters of the network. They run from none to wider than it.
_WIDTHS = np.concatenate([[0], np.geomspace(0.025, 1.2, 14)])
# The best of many trials gains a little by chance alone, so a deformation must lower the held-out
# error by this share. A higher one would miss more weak deformations.
_LEAST_GAIN = 0.04
# A curve has passed its minimum once it is this many times as high. That counts only below a
# smoothing of so many diameters, since a wider one gives little more than one anisotropy.
_PAST_MINIMUM, _BENDING = 1.05, 0.25
# Those wide fits hardly differ, so a search that needs no curve takes every other one.
_FEWER_WIDTHS = np.append(_WIDTHS[_WIDTHS < _BENDING], _WIDTHS[_WIDTHS >= _BENDING][::2])
# With so few stations, a trial spends most of its time in the interpreter.
_FEW_STATIONS = 120


@dataclass(frozen=True)
class Trial:
    """Mean squared dispersion errors at one smoothing; infinite smoothing is no deformation."""

    smoothing: float
    fitted_error: float
    held_out_error: float
    folded_share: float


@dataclass(frozen=True, eq=False)
class DeformationFit:
    """A fitted deformation. `trials` is its validation curve, if any, ending with the isotropic."""

    model: Deformation
    isotropic: Deformation
    smoothing: float
    trials: tuple[Trial, ...] = ()

    @property
    def error_ratio(self) -> float:
        """The held-out dispersion error, over that of the isotropic model."""
        chosen = next(trial for trial in self.trials if trial.smoothing == self.smoothing)
        return chosen.held_out_error / self.trials[-1].held_out_error


@dataclass(frozen=True)
class Deformer:
    """A deformer fits a smooth map from geography to a D-space where correlation is isotropic.

    Parameters
    ----------
    smoother : {"spline", "kernel"}
        A penalty on the thin-plate bending energy, or the kernel of Monestiez, Sampson and Guttorp.
    smoothing : float, optional
        About the size of the smallest feature of the deformation, in the coordinates' unit. By
        default, validation chooses it among the fits that do not fold.
    dimensions : {2, 3}
        The number of dimensions of D-space.
    shapes : tuple of str
        The one to three structures of the variogram in D-space: "exponential" or "gaussian".

    Examples
    --------
    Correlation reaches three times as far to the north as to the east in these series.

    >>> from warpkrige.core import Anisotropy, Observations, Samples, Structure, Variogram
    >>> random = np.random.default_rng(0)
    >>> places = random.uniform(0, 100, (12, 2))
    >>> truth = Variogram(0, (Structure("exponential", 1, 300),), Anisotropy(0, 1 / 3))
    >>> covariances = truth.among(places)
    >>> table = random.multivariate_normal(np.zeros(12), covariances, 500, method="cholesky")
    >>> samples = Samples(np.tile(places, (500, 1)), table.ravel())
    >>> series = Observations.of(samples, np.repeat(np.arange(500), 12))
    >>> model = Deformer(smoothing=80.0).fit(Dispersions.of(series)).model
    >>> longest, shortest, azimuth = model.local_axes(np.array([[50.0, 50.0]]))
    >>> (longest / shortest).round().tolist()
    [3.0]
    """

    smoother: str = "spline"
    smoothing: float | None = None
    dimensions: int = 2
    shapes: tuple[str, ...] = ("exponential",)

    def __post_init__(self) -> None:
        known = 1 <= len(self.shapes) <= 3 and set(self.shapes) <= {"exponential", "gaussian"}
        if not (known and self.smoother in SMOOTHERS and self.dimensions in (2, 3)):
            raise InputError(
                tr(
                    "A deformation has 2 or 3 dimensions, a spline or kernel smoother, and one to "
                    "three exponential or Gaussian terms."
                )
            )

    def fit(
        self,
        data: Dispersions,
        held_out: Sequence[Array] | None = None,
        progress: Progress = SILENT,
        *,
        whole_curve: bool = True,
    ) -> DeformationFit:
        """Fit a deformation to all the stations, choosing its smoothing unless that is given.

        Parameters
        ----------
        data : Dispersions
            The dispersions of 8 to 1000 stations in a plane.
        held_out : sequence of arrays of int, optional
            The sets of stations to validate on. For each set, a trial is fitted to the other
            stations in one half of the record, and scored on the set in the other half. The
            default is random thirds of the stations, or no validation if the smoothing is given.
        progress : Progress, optional
            Receives progress and messages, and can cancel.
        whole_curve : bool
            Whether every smoothing is tried. Otherwise there are no `trials`, and the search, which
            begins with the widest, ends when the error has clearly passed its minimum.

        Returns
        -------
        DeformationFit
            The deformation as `model`, the `isotropic` fit, the `smoothing` and the validation's
            `trials`. The smoothing is infinite if validation supports no deformation.
        """
        require_network(data.coords)
        if held_out is None:
            held_out = repeated_folds(len(data), 3) if self.smoothing is None else []
        whole = DispersionFit.of(data, self.shapes, progress)
        isotropic, start = whole.isotropic()
        size = diameter(data.coords)
        widths = ((_WIDTHS if whole_curve else _FEWER_WIDTHS) * size).tolist() if held_out else []
        widths = sorted({*widths, *([] if self.smoothing is None else [self.smoothing])})
        stages, errors = progress.split(len(held_out) / 2, 1), {}
        if held_out:
            for width, error in self._held_out_errors(data, start, widths, held_out, stages[0]):
                errors[width] = error
                is_past = error > _PAST_MINIMUM * min(errors.values()) and width < _BENDING * size
                if is_past and not whole_curve and self.smoothing is None:
                    break

        @cache
        def fitted(width: float) -> Deformation:
            if width == np.inf:
                return isotropic
            return whole.deformed(start, self.smoother, width, self.dimensions)

        @cache
        def trial(width: float) -> Trial:
            fitted_error = float(np.divide(*data.squared_error(fitted(width))))
            return Trial(width, fitted_error, errors[width], fitted(width).folded_share())

        trials = tuple(in_threads(trial, sorted(errors) if whole_curve else [], stages[1]))
        smoothing = self.smoothing
        if smoothing is None:
            smoothing = _choose(errors, trial, self.dimensions, progress)
            if smoothing < np.inf and not self._holds_in_both_halves(data, smoothing, progress):
                progress.info(
                    tr(
                        "The deformation of one half of the record does not hold in the other, so "
                        "it is taken for chance."
                    )
                )
                smoothing = np.inf
        return DeformationFit(fitted(smoothing), isotropic, smoothing, trials)

    def refit(
        self, data: Dispersions, smoothing: float, progress: Progress = SILENT
    ) -> DeformationFit:
        """Fit at a smoothing chosen earlier, raised as far as is needed to avoid folds."""
        require_network(data.coords, _FEWEST_FITTED)
        whole, size = DispersionFit.of(data, self.shapes, progress), diameter(data.coords)
        isotropic, start = whole.isotropic()
        while smoothing < np.inf:
            model = whole.deformed(start, self.smoother, smoothing, self.dimensions)
            if self.smoothing is not None or model.folded_share() == 0:
                return DeformationFit(model, isotropic, smoothing)
            smoothing = max(1.3 * smoothing, size / 40) if smoothing < size else np.inf
        return DeformationFit(isotropic, isotropic, smoothing)

    def _holds_in_both_halves(
        self, data: Dispersions, smoothing: float, progress: Progress
    ) -> bool:
        """Check that each half of the record gives a deformation that helps in the other half."""
        gains = []
        for fitted, other in zip(data.halves, data.halves[::-1]):
            fit = DispersionFit.of(fitted, self.shapes, progress)
            isotropic, start = fit.isotropic()
            deformed = fit.deformed(start, self.smoother, smoothing, self.dimensions)
            gains.append(other.squared_error(isotropic)[0] - other.squared_error(deformed)[0])
        return all(gain > 0 for gain in gains)

    def _held_out_errors(
        self,
        data: Dispersions,
        near: Array,
        widths: list[float],
        held_out: Sequence[Array],
        progress: Progress,
    ) -> Iterator[tuple[float, float]]:
        """Yield each width with its mean squared error: no deformation, then from the widest."""
        halves, widths = data.halves or (data, data), widths[::-1]

        def errors(stations: Array, half: int) -> Iterator[tuple[float, float]]:
            rest = halves[half].take(np.setdiff1d(np.arange(len(data)), stations))
            test = halves[1 - half].take(stations)
            if (
                len(rest) >= _FEWEST_FITTED
                and rest.weights.any()
                and test.weights.any()
                and not _is_collinear(rest.coords)
            ):
                fit = replace(DispersionFit.of(rest, self.shapes, progress), is_trial=True)
                isotropic, start = fit.isotropic(near)
                models = fit.path(start, self.smoother, widths, self.dimensions)
                yield from map(test.squared_error, chain([isotropic], models))

        # Many sets of stations take the halves in turn, and a few take both.
        turns = [(0, 1) if len(held_out) < 6 else (n % 2,) for n in range(len(held_out))]
        paths = [errors(stations, half) for stations, own in zip(held_out, turns) for half in own]

        def next_error(path: Iterator[tuple[float, float]]) -> tuple[float, float]:
            with TINY_OPERATIONS if len(data) <= _FEW_STATIONS else nullcontext():
                return next(path, (0.0, 0.0))

        for width, stage in progress.stages([np.inf, *widths]):
            found = list(in_threads(next_error, paths, stage))
            total, weight = np.sum(found, axis=0)
            if not weight:
                raise InputError(
                    tr(
                        "The smoothing cannot be validated: hold out at least two stations with "
                        "common times, and keep at least five. Or give the smoothing."
                    )
                )
            yield width, float(total / weight)


def _choose(
    errors: dict[float, float], trial: Callable[[float], Trial], dimensions: int, progress: Progress
) -> float:
    """Return the smoothing with the least held-out error among those whose fit does not fold."""
    ranked = {**errors, np.inf: errors[np.inf] * (1 - _LEAST_GAIN)}
    in_order = sorted(ranked, key=ranked.__getitem__)
    best = next(each for each in in_order if each == np.inf or trial(each).folded_share == 0)
    if dimensions == 2 and min(errors.values()) < 0.85 * ranked[best]:
        progress.warn(
            tr(
                "A fit that folds validates much better than any that does not. Try a D-space of "
                "three dimensions."
            )
        )
    return best


def repeated_folds(count: int, folds: int) -> list[Array]:
    """Draw seeded folds of the stations, repeatedly if there are few, to steady the validation."""
    folds = max(2, min(folds, count // 2))
    pairs = count * (count / folds - 1) / 2
    repeats = int(np.clip(np.ceil(6000 / pairs), 1, max(1, 24 // folds)))
    generator = np.random.default_rng(0)
    return [
        np.sort(fold)
        for _ in range(repeats)
        for fold in np.array_split(generator.permutation(count), folds)
    ]


def station_pairs(data: Dispersions, most: int) -> list[Array]:
    """List the pairs for the paper's leave-two-out: all with common times, or a seeded sample."""
    pairs = np.column_stack(data.pairs())
    return list(pairs[seeded_subset(len(pairs), most or len(pairs))])


def require_network(coords: Array, least: int = FEWEST_STATIONS, names: Sequence[str] = ()) -> None:
    """Refuse stations that no deformation can be fitted to."""
    shown = f" ({listing(names)})" if names else ""
    if coords.shape[1] != 2:
        raise InputError(
            tr(
                "A deformation needs a plane, and these data are too wide for one. Use a smaller "
                "area."
            )
        )
    if not least <= len(coords) <= MOST_STATIONS:
        raise InputError(
            tr(
                "A deformation needs between {least} and {most} stations with usable series, and "
                "there are {count}{names}. Change the selection."
            ).format(least=least, most=MOST_STATIONS, count=len(coords), names=shown)
        )
    if _is_collinear(coords):
        raise InputError(
            tr(
                "The stations{names} are collinear: they lie on a line, and span no area to "
                "deform. Use Space-time kriging."
            ).format(names=shown)
        )


def _is_collinear(coords: Array) -> bool:
    lengths = svd(coords - coords.mean(axis=0), compute_uv=False)
    return bool(lengths[1] < 5e-3 * lengths[0])
