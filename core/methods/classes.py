"""Map classes: a latent normal field for each class against the rest, with one covariance for all.

With m and s a field's kriged mean and standard deviation, a class's probability is in proportion
to Phi(m / s) ^ power. The power is fitted to the leave-one-out predictions.
"""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import partial
from typing import cast

import numpy as np
from scipy.optimize import minimize_scalar
from scipy.special import log_ndtr, logsumexp, softmax

from ..barriers.placing import STRENGTHS, blanked, lifted, space_around, usable
from ..barriers.shapes import AUTOMATIC, Barriers
from ..barriers.space import BarrierSpace
from ..covariance.covariates import ANY_SHAPE, LINEAR, require_effects
from ..data.class_samples import ClassSamples
from ..data.cleaning import first_rows
from ..data.prediction import Prediction
from ..data.samples import Sites
from ..fitting.classes import MOST_WHOLE, ClassCovariance, fit_class_covariance, presence_blocks
from ..fitting.effects.classes import class_functions
from ..fitting.effects.effect import Functions
from ..fitting.effects.trial import FEWEST_FOR_CURVES, LEAST_GAIN
from ..kriging.partition import Partition
from ..kriging.propagation import Block, Posterior, inverse_root
from ..results.class_scores import ClassScores
from ..results.predictor import Predictor, predict_many
from ..runtime.arrays import ENTRIES, Array, chunks, distances, seeded_subset, unlifted
from ..runtime.errors import InputError
from ..runtime.linalg import matmul
from ..runtime.parallel import in_threads, interruptible
from ..runtime.progress import LOGGED, SILENT, Progress
from ..runtime.text import figure, tr

# A large set is solved in overlapping boxes. They are laid over one sample in so many, which gives
# each about a hundred, and it takes those and a rim of so many more.
_THINNING, _RIM, _OVERLAP = 3, 64, 0.1
# The prior standard deviation of the power's logarithm. Few samples leave it near 1.
_POWER_SPREAD = 0.3
# A latent field varies several times as much as the indicator that the functions were fitted to.
_LATENT_SCALE = 6.0
# Smaller numbers do not matter beside a nugget of 1, and their products would underflow slowly.
_NEGLIGIBLE = 1e-12


@dataclass(frozen=True)
class ClassKriging:
    """This method gives each class, such as a soil type, a probability at any place.

    Parameters
    ----------
    weighs_covariates : bool
        Whether each covariate's effect is shrunk by its own amount, so that useless ones fade.
        Otherwise all are shrunk alike.
    barriers : Barriers, optional
        Shores, walls and faults that distances are measured around.
    effects : {"linear", "any", "automatic"}
        Whether the covariates' effects may bend and interact. "automatic" lets them where that
        predicts held-out points better.

    Examples
    --------
    >>> from warpkrige.core import read_classes
    >>> coords = np.random.default_rng(0).uniform(0, 100, (60, 2))
    >>> data = read_classes(coords, np.where(coords[:, 0] < 50, "clay", "sand"))
    >>> found = ClassKriging().fit(data).summarise([[10, 50], [90, 50]])
    >>> found["class"].tolist(), sorted(found)
    (['clay', 'sand'], ['class', 'confidence', 'p_clay', 'p_sand'])
    """

    weighs_covariates: bool = True
    barriers: Barriers | None = None
    #: The space of the barriers, once `laid_out` has made it. Folds then share it.
    _space: BarrierSpace | None = field(default=None, repr=False, compare=False)
    effects: str = LINEAR

    def __post_init__(self) -> None:
        require_effects(self.effects)

    def laid_out(self, data: ClassSamples, progress: Progress) -> tuple[ClassKriging, Array]:
        """Return the method with any barriers laid out, and which of the samples it can use."""
        if not self.barriers:
            return self, np.ones(len(data), bool)
        space = self._space or space_around(self.barriers, data.samples, progress)
        is_kept = usable(space, data.samples.coords, data.samples.axes.frame, SILENT)
        if np.count_nonzero(data.take(is_kept).counts) < 2:
            raise InputError(
                tr("The points that the barriers leave have only one class. Check the barriers.")
            )
        return replace(self, _space=space), is_kept

    def fit(self, data: ClassSamples, progress: Progress = LOGGED) -> ClassModel:
        """Fit the covariance, and each class's field.

        Parameters
        ----------
        data : ClassSamples
            From `read_classes`.
        progress : Progress, optional
            Receives progress, and can cancel.

        Returns
        -------
        ClassModel
            Its `summarise(sites)` gives class, confidence, and p_ plus each class's name.
        """
        if not isinstance(data, ClassSamples):
            raise InputError(tr("Classes need samples from read_classes."))
        if not self.barriers:
            return self._fitted(data, progress)
        method, is_kept = self.laid_out(data, progress.part(0, 0.1))
        data, models = data.take(is_kept), []
        strengths = STRENGTHS if self.barriers.strength == AUTOMATIC else [self.barriers.strength]
        for strength, stage in progress.part(0.1, 1).stages(strengths):
            space = replace(cast(BarrierSpace, method._space), strength=float(strength))
            model = self._fitted(replace(data, samples=lifted(data.samples, space)), stage)
            models.append(replace(model, data=data, space=space))
        if len(models) == 1:
            return models[0]
        best = min(
            models, key=lambda each: round(ClassScores(each.left_out(), data.classes).brier, 9)
        )
        text = tr(
            "The data give the barriers a strength of {strength}, where 1 blocks and 0 has no "
            "effect. That has the lowest leave-one-out Brier score."
        )
        progress.info(text.format(strength=figure(STRENGTHS[models.index(best)])))
        return best

    def _fitted(self, data: ClassSamples, progress: Progress) -> ClassModel:
        """Fit straight lines, and then any shapes that both a quick trial and the fields prefer."""
        samples, is_forced = data.samples, self.effects == ANY_SHAPE
        sources = np.unique(samples.covariate_sources(), return_inverse=True)[1]
        tries = (
            len(sources)
            and self.effects != LINEAR
            and len(data) >= FEWEST_FOR_CURVES * (not is_forced)
        )
        stages = progress.split(1, 2 * bool(tries), bool(tries))
        scaling = _Scaling.of(samples.covariates, sources)
        linear = self._with_basis(data, scaling, sources * self.weighs_covariates, stages[0])
        if not tries:
            return linear
        selects = self.weighs_covariates and sources.max() > 0
        trial, functions = class_functions(samples, data.classes, selects, stages[1])
        if not (trial.gains or is_forced):
            return linear
        groups = np.zeros(len(functions.pivots), dtype=int)
        curved = self._with_basis(data, _Curves(functions), groups, stages[2])
        truth = np.arange(len(data.names))[:, None] == data.classes
        before, after = (np.sum((e.left_out() - truth) ** 2, axis=0) for e in (linear, curved))
        is_better = np.sum(before - after) > LEAST_GAIN * np.linalg.norm(before - after)
        return curved if is_better or is_forced else linear

    def _with_basis(
        self, data: ClassSamples, scaling: _Scaling | _Curves, groups: Array, progress: Progress
    ) -> ClassModel:
        samples, stages = data.samples, progress.split(1, 0.3 + len(data) / 1000)
        basis = scaling.basis(samples.sites)
        covariance = fit_class_covariance(samples.coords, basis, data.classes, groups, stages[0])
        fields = interruptible(lambda: _Fields.of(data, basis, covariance), progress)
        partition, members = _boxes(samples.coords, stages[1].background())
        solve = partial(fields.solve, progress=progress)
        boxes = dict(zip(members, list(in_threads(solve, list(members.values()), stages[1]))))
        model = ClassModel(data, scaling, fields, partition, boxes)
        return replace(model, power=_fitted_power(model.left_out_logs(), data))


@dataclass(frozen=True, eq=False)
class _Scaling:
    """Each covariate gets a variance of 1. One that is classes shares it among its columns."""

    centre: Array
    scale: Array

    @classmethod
    def of(cls, covariates: Array, sources: Array) -> _Scaling:
        spread = np.sqrt(np.bincount(sources, covariates.var(axis=0)))[sources]
        varies = spread > 1e-12 * np.abs(covariates).max(axis=0)
        return cls(covariates.mean(axis=0), np.where(varies, spread, np.inf))

    def basis(self, sites: Sites) -> Array:
        _require_columns(sites, len(self.centre))
        return np.column_stack([np.ones(len(sites)), (sites.covariates - self.centre) / self.scale])


@dataclass(frozen=True, eq=False)
class _Curves:
    """The basis functions of a nonlinear effect, in place of the covariates themselves."""

    functions: Functions

    def basis(self, sites: Sites) -> Array:
        axes = self.functions.axes
        _require_columns(sites, len(axes.sources))
        values = self.functions.at(axes(sites.coords, sites.covariates))[0]
        return np.column_stack([np.ones(len(sites)), _LATENT_SCALE * values])


def _require_columns(sites: Sites, count: int) -> None:
    if sites.covariates.shape[1] != count:
        raise InputError(tr("The targets must have the same covariates as the samples."))


@dataclass(frozen=True, eq=False)
class _ClassBox:
    """The k samples in `rows`, solved for each of q classes. The other arrays are (q, k).

    `precisions` are those of the pseudo-values, `weights` is K^-1 z, and `left_out` has the log
    chance of presence given the other samples.
    """

    rows: Array
    precisions: Array
    weights: Array
    left_out: Array


@dataclass(frozen=True, eq=False)
class _Fields:
    """The fields of the `present` classes, with the mean and covariance of each one's drift.

    One system starts from the prior. Boxes start from what a random part of all the samples shows.
    """

    data: ClassSamples
    basis: Array
    covariance: ClassCovariance
    present: list[int]
    drifts: list[tuple[Array, Array]]

    @classmethod
    def of(cls, data: ClassSamples, basis: Array, covariance: ClassCovariance) -> _Fields:
        present, prior = np.flatnonzero(data.counts).tolist(), np.diag(covariance.priors)
        fields = cls(data, basis, covariance, present, [(0 * prior[0], prior)] * len(present))
        if len(data) <= MOST_WHOLE:
            return fields
        rows, drifts = seeded_subset(len(data), MOST_WHOLE), []
        among, cross = covariance.among(fields._lags(rows), basis[rows]), basis[rows] @ prior
        for block in presence_blocks(among, data.classes[rows], present):
            solved, precision = Posterior.of([block]).slopes(0)
            drifts.append((solved @ cross, prior - cross.T @ precision @ cross))
        return replace(fields, drifts=drifts)

    def solve(self, rows: Array, progress: Progress) -> _ClassBox:
        lags, basis, found = self._lags(rows), self.basis[rows], []
        for each, (drift, spread) in zip(self.present, self.drifts):
            progress.check()
            sides = np.where(self.data.classes[rows] == each, 1, -1)
            block = Block.of(self.covariance.among(lags, basis, spread), -basis @ drift, sides)
            posterior = Posterior.of([block])
            weights, (means, deviations) = block.precision @ posterior.filled[0], posterior.cavities
            found.append((posterior.sites[0], weights, log_ndtr(means / deviations)))
        return _ClassBox(rows, *map(np.array, zip(*found)))

    def logs(self, box: _ClassBox, coords: Array, basis: Array) -> Array:
        """Return each class's log chance of presence at m places, as (q, m).

        With P the precisions, the variance falls by |c' R|^2, where R R' = (K + P^-1)^-1. It never
        falls below the nugget, so single precision serves, at twice the speed.
        """
        lags, own, covariance = self._lags(box.rows), self.basis[box.rows], self.covariance
        cross = np.empty((len(coords), len(own) + own.shape[1]), np.float32)
        parts = chunks(len(coords), ENTRIES // len(own))
        for part in parts:
            spatial = covariance.between(
                distances(coords[part], self.data.samples.coords[box.rows])
            )
            cross[part] = np.hstack([spatial + _NEGLIGIBLE, basis[part]])
        found = np.empty((len(self.present), len(coords)))
        for index, (drift, spread) in enumerate(self.drifts):
            half = np.sqrt(box.precisions[index])[:, None]
            inner = np.eye(len(own)) + half * covariance.among(lags, own, spread) * half.T
            solved = np.column_stack([box.weights[index], half * inverse_root(inner)])
            solved = np.vstack([solved, matmul(spread @ own.T, solved)])
            solved = np.where(np.abs(solved) < _NEGLIGIBLE, 0, solved).astype(np.float32)
            means = basis @ drift
            variances = covariance.sill + np.einsum("mp,mp->m", matmul(basis, spread), basis)
            for part in parts:
                products = matmul(cross[part], solved)
                means[part] += products[:, 0]
                variances[part] -= np.einsum("mk,mk->m", products[:, 1:], products[:, 1:])
            found[index] = log_ndtr(means / np.sqrt(1 + np.maximum(variances, 0)))
        return found

    def _lags(self, rows: Array) -> Array:
        return distances(self.data.samples.coords[rows], self.data.samples.coords[rows])


@dataclass(frozen=True, eq=False)
class ClassModel(Predictor):
    """A fitted model of classes, as `ClassKriging.fit` returns it."""

    data: ClassSamples
    scaling: _Scaling | _Curves
    fields: _Fields
    partition: Partition | None
    boxes: dict[int, _ClassBox]
    power: float = 1.0
    space: BarrierSpace | None = None

    @property
    def barriers(self) -> BarrierSpace | None:
        return self.space

    @property
    def covariance(self) -> ClassCovariance:
        """The covariance that the classes' fields share."""
        return self.fields.covariance

    @property
    def is_nonlinear(self) -> bool:
        """Whether the covariates' effects may bend and interact."""
        return isinstance(self.scaling, _Curves)

    @property
    def effects(self) -> Array:
        """Each covariate's typical effect on a field, both in their standard deviations."""
        if isinstance(self.scaling, _Curves):
            structure = self.scaling.functions.structure
            lags = np.sqrt(2 * structure.weights[:-1])
            own = structure.sill * (1 - (1 + lags) * np.exp(-lags)) + structure.linear * lags**2 / 2
            return _LATENT_SCALE * np.sqrt(
                own * self.covariance.effects[0] / (1 + self.covariance.sill)
            )
        firsts = first_rows(self.data.samples.covariate_sources())
        return np.sqrt(self.covariance.effects[firsts] / (1 + self.covariance.sill))

    def summarise(self, sites: Sites | Array, progress: Progress = SILENT) -> dict[str, Array]:
        """Return by name the likeliest class, its probability as confidence, and each class's p_.

        A site that lacks a position or a covariate gets None and NaN.
        """
        return summarised(self.data.names, self.probabilities(sites, progress))

    def probabilities(self, sites: Sites | Array, progress: Progress = SILENT) -> Array:
        """Return a row for each class and a column for each site. Each column sums to 1."""
        sites = sites if isinstance(sites, Sites) else Sites(sites)
        if sites.coords.shape[1] != self.data.samples.coords.shape[1]:
            raise InputError(tr("The targets must have as many coordinates as the samples."))
        if self.space:
            sites = replace(sites, coords=blanked(self.space, sites.coords, progress))
        found = predict_many(self, sites, progress).details
        return found.get("probability", np.full((len(self.data.names), len(sites)), np.nan))

    def predict(self, sites: Sites) -> Prediction:
        """Return the details class, as its code, confidence and probability. The mean is NaN."""
        coords = self.space(sites.coords) if self.space else sites.coords
        basis = self.scaling.basis(replace(sites, coords=coords))
        logs = np.zeros((len(self.fields.present), len(sites)))
        for box, rows, weights in self._cover(coords):
            logs[:, rows] += weights * self.fields.logs(box, coords[rows], basis[rows])
        found, blank = self._normalised(logs), np.full(len(sites), np.nan)
        codes = np.array(self.data.codes, dtype=float)[found.argmax(axis=0)]
        details = {"class": codes, "confidence": found.max(axis=0), "probability": found}
        return Prediction(blank, blank, details)

    def left_out(self) -> Array:
        """Return each sample's probabilities given the others, by the cavity distributions."""
        found = self._normalised(self.left_out_logs())
        # Without its only sample a class would be unknown.
        lone = np.flatnonzero(self.data.counts[self.data.classes] == 1)
        found[self.data.classes[lone], lone] = 0
        return found / found.sum(axis=0)

    def left_out_logs(self) -> Array:
        """Return the log chances of presence at each sample, given the others."""
        logs = np.zeros((len(self.fields.present), len(self.data)))
        for box, rows, weights in self._cover(self.data.samples.coords):
            logs[:, rows] += weights * box.left_out[:, np.searchsorted(box.rows, rows)]
        return logs

    def _cover(self, coords: Array) -> list[tuple[_ClassBox, Array, Array]]:
        if self.partition is None:
            return [(self.boxes[0], np.arange(len(coords)), np.ones(len(coords)))]
        leaves, rows, weights = self.partition.cover(coords)
        return list(zip((self.boxes[leaf] for leaf in leaves.tolist()), rows, weights))

    def _normalised(self, logs: Array) -> Array:
        found = np.zeros((len(self.data.names), logs.shape[1]))
        found[self.fields.present] = softmax(self.power * logs, axis=0)
        return found


def summarised(names: tuple[str, ...], probabilities: Array) -> dict[str, Array]:
    """Return (classes, sites) probabilities as the columns class, confidence and p_ plus a name."""
    confidence = probabilities.max(axis=0)
    likeliest = np.where(np.isnan(confidence), -1, probabilities.argmax(axis=0))
    found = {"class": np.array([*names, None], dtype=object)[likeliest], "confidence": confidence}
    return {**found, **{f"p_{name}": own for name, own in zip(names, probabilities)}}


def _boxes(coords: Array, progress: Progress) -> tuple[Partition | None, dict[int, Array]]:
    """Return the partition of a large set, and the sorted rows that each of its leaves solves."""
    if len(coords) <= MOST_WHOLE:
        return None, {0: np.arange(len(coords))}
    coords = unlifted(coords)
    thinned = coords[seeded_subset(len(coords), len(coords) // _THINNING)]
    partition, members = Partition.of(thinned, _OVERLAP, 0, progress), {}
    for leaf in np.flatnonzero(partition.child == 0).tolist():
        progress.check()
        beyond = np.maximum(np.abs(coords - partition.centre[leaf]) - partition.reach(leaf), 0)
        gaps = np.einsum("nd,nd->n", beyond, beyond)
        count = min(np.count_nonzero(gaps == 0) + _RIM, len(coords))
        members[leaf] = np.sort(np.argpartition(gaps, count - 1)[:count])
    return partition, members


def _fitted_power(logs: Array, data: ClassSamples) -> float:
    """Fields fitted apart ignore that one class excludes the rest, which leaves them too unsure."""
    rows = np.flatnonzero(data.counts[data.classes] > 1)
    own = logs[np.searchsorted(np.flatnonzero(data.counts), data.classes[rows]), rows]

    def loss(log_power: float) -> float:
        power = np.exp(log_power)
        fit = logsumexp(power * logs[:, rows], axis=0).sum() - power * own.sum() if len(rows) else 0
        return float(fit + (log_power / _POWER_SPREAD) ** 2 / 2)

    return float(np.exp(minimize_scalar(loss, bounds=(-1, 1), method="bounded").x))
