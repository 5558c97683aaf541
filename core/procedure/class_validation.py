"""Cross-validation of a map of classes, beside guessing the classes' frequencies."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..data.class_samples import ClassSamples, plain_label
from ..data.cleaning import first_rows, position_labels
from ..data.parsing.tables import cell_text
from ..methods.classes import ClassKriging, ClassModel
from ..results.class_scores import ClassScores
from ..runtime.arrays import Array
from ..runtime.errors import InputError
from ..runtime.parallel import in_threads
from ..runtime.progress import LOGGED, Progress
from ..runtime.text import later, tr
from .splitters import GivenFolds, LeaveOneOut, RandomFolds, Splitter
from .validation import scored_rows

# With more samples, no single one sways how the covariates are weighed, and folds take long.
_MOST_REFITTED = 1000
_FITTED_TO_ALL = later("The variogram and the power were fitted with all the points.")


@dataclass(frozen=True, eq=False)
class ClassValidation:
    """The `scores` of the held-out `rows` of the samples, and of a `baseline` that has no map.

    The baseline gives every place the classes' shares among the samples that were not held out.
    """

    scores: ClassScores
    baseline: ClassScores
    rows: Array
    folds: Array | None
    scheme: str


def validate_classes(
    method: ClassKriging,
    data: ClassSamples,
    folds: Splitter | Array | None = None,
    progress: Progress = LOGGED,
    *,
    model: ClassModel | None = None,
) -> ClassValidation:
    """Predict the classes of held-out samples, and score the probabilities.

    Parameters
    ----------
    method : ClassKriging
        In folds it is fitted afresh.
    data : ClassSamples
        From `read_classes`.
    folds : splitter or array, optional
        `LeaveOneOut`, `RandomFolds`, `SpatialBlocks`, or a label for each row that `read_classes`
        was given. By default each sample is left out in closed form.
    progress : Progress, optional
        Receives the log.
    model : ClassModel, optional
        The method as fitted to all the samples, if that is at hand.

    Returns
    -------
    ClassValidation
        Its `scores` and its `baseline` each have a `brier`, an `accuracy` and a `confusion` table.

    Examples
    --------
    >>> from warpkrige.core import read_classes
    >>> coords = np.random.default_rng(0).uniform(0, 100, (60, 2))
    >>> data = read_classes(coords, np.where(coords[:, 0] < 50, "clay", "sand"))
    >>> found = validate_classes(ClassKriging(), data)
    >>> found.scores.brier < 0.2 < found.baseline.brier
    True
    """
    method, is_kept = method.laid_out(data, progress.part(0, 0))
    if not is_kept.all():
        found_here = validate_classes(method, data.take(is_kept), folds, progress, model=model)
        return replace(found_here, rows=np.flatnonzero(is_kept)[found_here.rows])
    splitter = _splitter(data, folds, progress)
    if (labels := _labels(data, splitter)) is None:
        model = model or method.fit(data, progress.quiet())
        others = data.counts[:, None] - np.eye(len(data.names))[:, data.classes]
        scheme = splitter.describe(data.samples, 0), tr(_FITTED_TO_ALL)
        return ClassValidation(
            ClassScores(model.left_out(), data.classes),
            ClassScores(others / (len(data) - 1), data.classes),
            np.arange(len(data)),
            None,
            " ".join(scheme),
        )
    rows = scored_rows(data.samples, splitter, progress)
    held = [labels == fold for fold in np.unique(labels[rows]).tolist()]
    if held[0].all():
        raise InputError(tr("Validation needs at least two folds."))

    def predicted(own: Array) -> Array:
        fitted = method.fit(data.take(~own), progress.background())
        return fitted.probabilities(data.samples.sites.take(own), progress.background())

    found, shares = np.zeros((2, len(data.names), len(data)))
    for own, probabilities in zip(held, list(in_threads(predicted, held, progress))):
        found[:, own], shares[:, own] = (
            probabilities,
            data.take(~own).counts[:, None] / np.sum(~own),
        )
    scores, baseline = (ClassScores(each[:, rows], data.classes[rows]) for each in (found, shares))
    text = splitter.describe(data.samples, len(held))
    return ClassValidation(scores, baseline, rows, labels[rows], text)


def _splitter(data: ClassSamples, folds: Splitter | Array | None, progress: Progress) -> Splitter:
    folds = LeaveOneOut() if folds is None else folds
    if not isinstance(folds, Splitter):
        if np.shape(folds) != (data.given,):
            text = tr("Give a splitter such as RandomFolds(5), or a fold for each of {count} rows.")
            raise InputError(text.format(count=data.given))
        given = np.asarray(folds)
        if given.dtype.kind == "O":
            given = np.array([cell_text(plain_label(cell)) for cell in given])
        return GivenFolds(given[data.rows])
    has_choice = len(data.samples.covariate_names()) > 1 and len(data) <= _MOST_REFITTED
    if isinstance(folds, LeaveOneOut) and has_choice:
        progress.info(tr("Validation uses folds, so that each can weigh its own covariates."))
        return RandomFolds(folds.folds)
    return folds


def _labels(data: ClassSamples, splitter: Splitter) -> Array | None:
    """Return each sample's fold. Those that share a position are dealt out together."""
    if isinstance(splitter, GivenFolds):
        return splitter.folds
    positions = position_labels(data.samples.coords)
    labels = splitter.labels(data.samples.take(first_rows(positions)))
    return None if labels is None else labels[positions]
