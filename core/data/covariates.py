"""Covariates as columns of a regression: a quantity is one, and a class variable one per class."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from typing import Any

import numpy as np

from ..runtime.arrays import Array, seeded_subset
from ..runtime.progress import Progress
from ..runtime.text import listing, tr
from .records import Record

#: The effect of a class with fewer samples would be little more than their noise.
FEWEST_IN_CLASS = 3
# A column is dropped if the earlier ones leave less than this share of it unexplained: that is
# little more than the rounding error of single precision.
_COLLINEAR = 1e-6


@dataclass(frozen=True)
class Term:
    """A column made from covariate `source`, whose samples span `low` to `high`.

    With a `code`, it is 1 in that class, 0 in the other `known` classes, and the class's `share`
    in any that has too few samples: so those get the mean effect.
    """

    source: int
    name: str
    low: float
    high: float
    code: float | None = None
    share: float = 0.0
    known: tuple[float, ...] = ()

    def column(self, raw: Array) -> Array:
        """Compute the column from (n, covariates) values, in which a class is its code."""
        values = raw[:, self.source]
        if self.code is None:
            return values
        found = np.where(np.isin(values, self.known), values == self.code, self.share)
        return np.where(np.isnan(values), np.nan, found)


@dataclass(frozen=True)
class Encoding:
    """The terms, and the band of each covariate's raster."""

    terms: tuple[Term, ...]
    bands: tuple[int, ...] = ()

    @classmethod
    def learn(
        cls,
        raw: Array,
        names: Sequence[str],
        classes: Mapping[int, Mapping[float, str]],
        progress: Progress,
    ) -> Encoding:
        """Build the terms from (n, covariates) values, leaving out any that add nothing.

        `classes` has the labels of each class variable, by its column.
        """
        terms: list[Term] = []
        rows, idle = raw[seeded_subset(len(raw), 50_000)], []
        spanned = np.full((len(rows), 1), len(rows) ** -0.5)
        for source, name in enumerate(names):
            own = [Term(source, name, float(raw[:, source].min()), float(raw[:, source].max()))]
            if source in classes:
                own = _class_terms(own[0], raw[:, source], classes[source], progress)
            before = len(terms)
            for term in own:
                column = term.column(rows)
                column = column - column.mean()
                left = column - spanned @ (spanned.T @ column)
                is_varied = term.high - term.low > 1e-12 * max(abs(term.low), abs(term.high))
                if is_varied and np.linalg.norm(left) > _COLLINEAR * np.linalg.norm(column):
                    terms.append(term)
                    spanned = np.column_stack([spanned, left / np.linalg.norm(left)])
            idle += [name] * (len(terms) == before)
        if idle:
            progress.warn(
                tr(
                    "These covariates are constant at the points, or follow from the others, and "
                    "were left out: {names}."
                ).format(names=listing(idle, 20))
            )
        return cls(tuple(terms))

    @property
    def sources(self) -> Array:
        """The covariate of each column."""
        return np.array([term.source for term in self.terms], dtype=int)

    def columns(self, raw: Array) -> Array:
        """Convert (n, covariates) values to (n, terms) columns."""
        return np.column_stack([raw[:, :0], *(term.column(raw) for term in self.terms)])

    def narrowed(self, kept: Sequence[int]) -> Encoding:
        """Keep only the terms of these covariates, and number the covariates again."""
        numbers = {source: number for number, source in enumerate(kept)}
        terms = (each for each in self.terms if each.source in numbers)
        return Encoding(tuple(replace(each, source=numbers[each.source]) for each in terms))

    def count_beyond(self, columns: Array) -> Array:
        """Count each row's covariates that lie outside the sampled range, or in a rare class.

        The columns may have a last axis of times, and then any time counts.
        """
        is_beyond = np.zeros((len(columns), self.sources.max(initial=-1) + 1), dtype=bool)
        for term, values in zip(self.terms, np.atleast_3d(columns).swapaxes(0, 1)):
            own = (
                (values < term.low) | (values > term.high) if term.code is None else values % 1 > 0
            )
            is_beyond[:, term.source] |= own.any(axis=1)
        return is_beyond.sum(axis=1)

    def entries(self) -> dict[str, Any]:
        """Return the encoding as entries for a file."""
        return {"terms": [asdict(term) for term in self.terms], "bands": list(self.bands)}

    @classmethod
    def read(cls, record: Record) -> Encoding:
        """Read an encoding that `entries` wrote."""
        terms = tuple(
            Term(
                int(each.number("source")),
                each.text("name"),
                each.number("low"),
                each.number("high"),
                each.optional_number("code"),
                each.number("share"),
                tuple(each.array("known", None).tolist()),
            )
            for each in record.records("terms")
        )
        return cls(terms, tuple(record.array("bands", None).astype(int).tolist()))


def with_constants_filled(raw: Array, names: Sequence[str], progress: Progress) -> Array:
    """Fill the gaps of each covariate that has one value wherever it has any.

    `Encoding.learn` leaves such a covariate out, so its gaps must not cost any points.
    """
    lowest, highest = (each.reduce(raw, axis=0, initial=np.nan) for each in (np.fmin, np.fmax))
    is_filled = np.isnan(raw) & (lowest == highest)
    for source in np.flatnonzero(is_filled.any(axis=0)):
        text = tr(
            "The covariate '{name}' is empty at {count} points and has one value at the others, "
            "so it explains nothing. If empty means outside a zone, give that ground a value of "
            "its own, such as 0, which must not be the nodata value."
        )
        progress.warn(text.format(name=names[source], count=int(is_filled[:, source].sum())))
    return np.where(is_filled, lowest, raw)


def _class_terms(
    whole: Term, values: Array, labels: Mapping[float, str], progress: Progress
) -> list[Term]:
    """Make an indicator for each class but the commonest, from which effects are measured."""
    codes, counts = np.unique(values, return_counts=True)
    names = {code: labels.get(code) or f"{code:.10g}" for code in codes.tolist()}
    is_known = counts >= FEWEST_IN_CLASS
    progress.info(
        tr("The covariate '{name}' is read as {count} classes.").format(
            name=whole.name, count=len(codes)
        )
    )
    if rare := [names[code] for code in codes[~is_known].tolist()]:
        progress.warn(
            tr(
                "These classes of '{name}' have fewer than 3 points, and get the mean effect of "
                "the others, as any class without a point does: {classes}."
            ).format(name=whole.name, classes=listing(rare, 12))
        )
    known, base = tuple(codes[is_known].tolist()), codes[counts.argmax()]
    shares = counts[is_known] / counts[is_known].sum()
    return [
        Term(
            whole.source,
            f"{whole.name}: {names[code]} − {names[base]}",
            0.0,
            1.0,
            code,
            share,
            known,
        )
        for code, share in zip(known, shares.tolist())
        if code != base
    ]
