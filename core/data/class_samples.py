"""Samples whose values are classes, such as soil types, read from words or codes."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..runtime.arrays import Array, group_means
from ..runtime.errors import InputError
from ..runtime.progress import LOGGED, Progress
from ..runtime.text import listing, tr
from .classes import MOST_CLASSES
from .cleaning import first_rows, is_customary_code, position_labels
from .covariates import FEWEST_IN_CLASS
from .parsing.numbers import NumberFormat, is_empty, is_number
from .parsing.tables import cell_text
from .rows import skip_rows
from .samples import FEWEST_POINTS, Samples, Sites

# Text such as 1.10 is not 1.1 in a legend, so only whole numbers are compared as numbers.
_WHOLE = re.compile(r"([+-]?[0-9]{1,18})(?:\.0)?")
# A raster of single precision holds whole numbers exactly up to this one.
_LARGEST_CODE = 2**24


@dataclass(frozen=True, eq=False)
class ClassSamples:
    """The values of `samples` are places in `names`. `codes` stand for those in a raster.

    `rows` places the samples among the `given` input rows. With `is_numeric`, those held numbers.
    """

    samples: Samples
    names: tuple[str, ...]
    codes: tuple[int, ...]
    rows: Array
    given: int
    is_numeric: bool = False

    def __len__(self) -> int:
        return len(self.samples)

    @property
    def classes(self) -> Array:
        """Each sample's class, as its place in `names`."""
        return self.samples.values.astype(int)

    @property
    def counts(self) -> Array:
        """How many samples each class has."""
        return np.bincount(self.classes, minlength=len(self.names))

    def take(self, rows: Array) -> ClassSamples:
        """Return some of the samples, with all the classes' names."""
        return replace(self, samples=self.samples.take(rows), rows=self.rows[rows])


def read_classes(
    coords: Any, labels: Sequence[object], covariates: Any = None, progress: Progress = LOGGED
) -> ClassSamples:
    """Read a class for each point, as `ClassKriging` needs.

    Spellings that differ only by case or spaces are one class. A class counts once at a position.

    Parameters
    ----------
    coords : array (n, 2) or (n, 3)
        Planar or 3-D coordinates.
    labels : sequence (n,)
        Words or codes. Rows with an empty one, or without a position or a covariate, are skipped.
    covariates : array (n, c), optional
        Quantities that the classes may follow.
    progress : Progress, optional
        Receives the counts of what was skipped or merged.

    Returns
    -------
    ClassSamples
        With the classes' `names`, their `counts`, and the input `rows` that are used.

    Examples
    --------
    >>> labels = ["Clay", "clay ", "Clay", "Sand", "Sand", "Sand"]
    >>> read_classes([[x, x % 2] for x in range(6)], labels).names
    ('Clay', 'Sand')
    """
    sites = Sites(coords, np.empty((0, 0)) if covariates is None else covariates)
    cells = np.asarray(labels, dtype=object)
    if cells.shape != (len(sites),):
        raise InputError(tr("Give exactly one value per point."))
    plain = list(map(plain_label, cells))
    keep = np.ones(len(sites), dtype=bool)
    text = tr("{count} points have an empty value, and were skipped.")
    skip_rows(keep, has_class(plain, NumberFormat(), progress), text, progress)
    text = tr("{count} points lack a position or a covariate, and were skipped.")
    skip_rows(keep, sites.usable(), text, progress)
    rows = np.flatnonzero(keep)
    places = Samples(sites.coords[rows], np.zeros(len(rows)), sites.covariates[rows])
    return classified(places, plain, rows, progress)


def plain_label(cell: object) -> object:
    """Return a cell of NumPy or pandas as Python's own. Their empty ones cannot be compared."""
    if str(cell) in ("<NA>", "NaT"):
        return None
    return cell.item() if isinstance(cell, np.generic) else cell


def has_class(cells: Sequence[object], numbers: NumberFormat, progress: Progress) -> Array:
    """Return which cells name a class. "None" does, as beside "slight" and "severe"."""
    listed = {_key(code) for code in numbers.missing}
    texts = {cell: _text(cell) for cell in set(cells) if cell == cell}
    blank = {c for c, text in texts.items() if is_empty(text) and text.casefold() != "none"}
    if marks := sorted({texts[cell] for cell in blank} - {""}):
        progress.info(tr("These texts are read as no class: {texts}.").format(texts=listing(marks)))
    named = {c for c, text in texts.items() if c not in blank and _key(text) not in listed}
    return np.array([cell in named for cell in cells], dtype=bool)


def classified(
    places: Samples, cells: Sequence[object], rows: Array, progress: Progress
) -> ClassSamples:
    """Give the `places` the classes in these `rows` of the cells, and merge the repeats."""
    own, field = [cells[row] for row in rows.tolist()], places.axes.value or tr("labels")
    texts = [_text(cell) for cell in own]
    spellings: dict[int | str, Counter[str]] = {}
    for text, count in sorted(Counter(texts).items()):
        spellings.setdefault(_key(text), Counter())[text] = count
    keys = sorted(spellings, key=_natural_order)
    names = tuple(spellings[key].most_common(1)[0][0] for key in keys)
    _require_classes(names, len(texts), field)
    _log_spellings(names, [spellings[key] for key in keys], progress)
    whole = [key for key in keys if isinstance(key, int) and abs(key) <= _LARGEST_CODE]
    codes = tuple(whole if len(whole) == len(keys) else range(1, len(keys) + 1))
    index = {text: number for number, key in enumerate(keys) for text in spellings[key]}
    samples, first = _merged(places, np.array([index[text] for text in texts]), progress)
    is_numeric = len(whole) == len(keys) and not any(isinstance(cell, str) for cell in own)
    found = ClassSamples(samples, names, codes, rows[first], len(cells), is_numeric)
    _log_classes(found, whole, progress)
    return found


def _text(cell: object) -> str:
    return " ".join(cell_text(cell).split())


def _key(text: str) -> int | str:
    """Return what the spellings of one class have in common."""
    whole = _WHOLE.fullmatch(text)
    return (
        int(whole[1]) if whole else "".join(unicodedata.normalize("NFC", text).casefold().split())
    )


def _natural_order(key: int | str) -> tuple[bool, list[Any], str]:
    """Sort numbers first, and unit 2 before unit 10."""
    if isinstance(key, int):
        return False, [key], ""
    parts = re.split(r"([0-9]{1,18})", key)
    return True, [int(part) if odd % 2 else part for odd, part in enumerate(parts)], key


def _require_classes(names: tuple[str, ...], count: int, field: str) -> None:
    if len(names) == 1:
        text = tr(
            "Every point has the same class in '{field}', '{name}', so there is nothing to map. "
            "Choose another field, or check the selection and the layer's filter."
        )
        raise InputError(text.format(field=field, name=names[0]))
    if count < FEWEST_POINTS:
        raise _too_few(count)
    # With fewer than two points to a class on average, the field is a quantity or a label.
    if len(names) <= min(MOST_CLASSES, count // 2):
        return
    if 2 * sum(map(is_number, names)) > len(names):
        text = tr(
            "'{field}' has {classes} different numbers at {count} points, so it looks like a "
            "quantity. Map it with Kriging. If they are codes, join them into at most {most} "
            "classes."
        )
    else:
        text = tr(
            "'{field}' has {classes} different texts at {count} points, which is too many classes "
            "to map. Join them into at most {most}, or choose another field."
        )
    most = min(MOST_CLASSES, count // 2)
    raise InputError(text.format(field=field, classes=len(names), count=count, most=most))


def _too_few(count: int) -> InputError:
    return InputError(
        tr(
            "Too few points: {count} distinct positions have a value, and at least {least} "
            "are needed. Check the field, the selection and the layer's filter."
        ).format(count=count, least=FEWEST_POINTS)
    )


def _merged(places: Samples, classes: Array, progress: Progress) -> tuple[Samples, Array]:
    """Keep each class once at each position. Also return the first row of each such pair."""
    positions = position_labels(places.coords)
    if (count := int(positions.max()) + 1) < FEWEST_POINTS:
        raise _too_few(count)
    pairs = np.unique(positions * (classes.max() + 1) + classes, return_inverse=True)[1]
    first = first_rows(pairs)
    if repeats := len(pairs) - len(first):
        text = tr("{count} points repeat another's position and class, and were merged with it.")
        progress.info(text.format(count=repeats))
    if mixed := int(np.sum(np.bincount(positions[first]) > 1)):
        progress.warn(
            tr(
                "Positions whose points disagree on the class: {count}. Each of their classes "
                "counts once. If they are different depths or dates, filter the layer to one."
            ).format(count=mixed)
        )
    covariates = group_means(pairs, places.covariates)
    return Samples(places.coords[first], classes[first], covariates, axes=places.axes), first


def _log_spellings(names: Sequence[str], spellings: list[Counter[str]], progress: Progress) -> None:
    others = [(text, name, n) for name, own in zip(names, spellings) for text, n in own.items()]
    if others := [each for each in others if each[0] != each[1]]:
        progress.warn(
            tr(
                "{count} points spell their class in another way, and were joined with its "
                "commonest spelling: {spellings}."
            ).format(
                count=sum(count for *_, count in others),
                spellings=listing([f"'{text}' → '{name}'" for text, name, _ in others], 12),
            )
        )


def _log_classes(found: ClassSamples, whole: list[int], progress: Progress) -> None:
    counted = list(zip(found.names, found.counts.tolist()))
    progress.info(
        tr("{count} points are used, in {number} classes: {classes}.").format(
            count=len(found),
            number=len(counted),
            classes=listing([f"{name} ({count})" for name, count in counted], MOST_CLASSES),
        )
    )
    if rare := [name for name, count in counted if count < FEWEST_IN_CLASS]:
        progress.warn(
            tr(
                "Classes with only one or two points: {count} ({classes}). They keep a small "
                "probability, but are seldom the likeliest. Join them with similar classes if you "
                "can."
            ).format(count=len(rare), classes=listing(rare, 12))
        )
    for code in filter(is_customary_code, whole):
        progress.warn(
            tr(
                "The class {code} looks like a missing-value code. To skip it, enter it under "
                "'Missing-value codes'."
            ).format(code=code)
        )
