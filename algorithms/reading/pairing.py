"""Pair covariate fields with their rasters, and check that each pair holds the same thing.

The model is fitted and validated with a field, and mapped with its raster. So a difference between
them spoils the map without showing in any score.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Callable

import numpy as np

from ...core.data.agreement import Agreement, agreement, regression
from ...core.data.parsing.field_names import name_key
from ...core.runtime.arrays import Array
from ...core.runtime.progress import Progress
from ...core.runtime.text import figure, tr
from .covariates import CovariateRaster, Covariates
from .steps import without_ending

# A shorter name, such as "h", is a part of too many others by chance.
_SHORTEST_PART = 3


def paired_order(fields: Sequence[str], rasters: Sequence[str]) -> list[int]:
    """The index of each field's raster, from the names of equally many of both.

    Equal names pair first. Of the rest, "slope" pairs with "dem_slope.tif" if every one finds a
    partner in that way. Otherwise the rest pair in the order in which they were given.
    """
    keys = [name_key(without_ending(name)) for name in rasters]
    found: dict[int, int] = {}

    def matches(is_match: Callable[[str, str], bool]) -> dict[int, int]:
        """Pair each field that is still unpaired with the one unpaired raster that it matches."""
        free = [index for index in range(len(keys)) if index not in found.values()]
        options = {
            own: [index for index in free if is_match(name_key(field), keys[index])]
            for own, field in enumerate(fields)
            if own not in found
        }
        return {own: each[0] for own, each in options.items() if len(each) == 1}

    equal = matches(str.__eq__)
    found = {own: index for own, index in equal.items() if [*equal.values()].count(index) == 1}
    alike = matches(lambda a, b: min(len(a), len(b)) >= _SHORTEST_PART and (a in b or b in a))
    if len(found) + len(set(alike.values())) == len(fields):
        found.update(alike)
    rest = (index for index in range(len(keys)) if index not in found.values())
    return [found[own] if own in found else next(rest) for own in range(len(fields))]


def checked_against_rasters(
    covariates: Covariates,
    fitted: Array,
    mapped: Array,
    values: Array,
    times: Array | None,
    progress: Progress,
) -> Covariates:
    """Log how each field's `fitted` columns differ from its raster's `mapped` ones at the points.

    The result refuses to map a field of a series from a stack of dates that it does not match.
    """
    encoding = covariates.encoding
    sources = encoding.sources if encoding else np.arange(fitted.shape[1])
    classes = {term.source for term in encoding.terms if term.code is not None} if encoding else ()
    slopes, residual = regression(fitted, values, times)

    def compared(field: int, raster: int) -> Agreement | None:
        own = sources == field
        return agreement(fitted[:, own], mapped[:, sources == raster], slopes[own], residual)

    dated = set()
    for index, (field, raster) in enumerate(zip(covariates.fields, covariates.rasters)):
        found = compared(index, index)
        if found is None:
            text = tr(
                "The raster '{raster}' has no value at any point, so it cannot be checked against "
                "the field '{field}'. Check its extent and CRS."
            )
            progress.warn(text.format(raster=raster.name, field=field))
        elif found.is_exact:
            continue
        elif times is not None and _is_unmatched(raster):
            dated.add(field)
            progress.warn(_difference(found, field, raster, index in classes))
        elif found.is_harmless:
            progress.info(_difference(found, field, raster, index in classes))
        else:
            better = [
                other.name
                for number, other in enumerate(covariates.rasters)
                if not (found.is_close or index in classes or number in classes)
                and (rival := compared(index, number))
                and rival.is_close
            ]
            difference = _difference(found, field, raster, index in classes)
            progress.warn(f"{difference} {_harm(found)} {_remedy(found, better)}")
    return replace(covariates, unmappable=frozenset(dated))


def warn_of_dated_rasters(covariates: Covariates, progress: Progress) -> None:
    """Warn that no band is matched with its date, although a user of series may expect that."""
    for name in dict.fromkeys(each.file_name for each in filter(_is_unmatched, covariates.rasters)):
        progress.warn(
            tr(
                "The bands of '{raster}' are dates, but they are not matched to the times: a band "
                "that is used serves every time alike. To use each date's own value, choose to "
                "match them under 'Bands that are times'."
            ).format(raster=name)
        )


def _is_unmatched(raster: object) -> bool:
    return isinstance(raster, CovariateRaster) and raster.is_dated


def _difference(found: Agreement, field: str, raster: CovariateRaster, is_class: bool) -> str:
    if is_class:
        text = tr(
            "The raster '{raster}' has another class than the field '{field}' at {share}% of the "
            "points."
        )
        return text.format(raster=raster.name, field=field, share=figure(100 * found.unequal, 3))
    return tr(
        "At the points, the raster '{raster}' differs from the field '{field}' by {difference} "
        "(root mean square), while the field's standard deviation is {spread}."
    ).format(
        raster=raster.name,
        field=field,
        difference=figure(found.difference, 3),
        spread=figure(found.spread, 3),
    )


def _harm(found: Agreement) -> str:
    return tr(
        "The model is fitted and validated with the field, but mapped with the raster. That adds "
        "an error of about {error}, which the standard errors and the scores do not include."
    ).format(error=figure(found.added_error, 2))


def _remedy(found: Agreement, better: list[str]) -> str:
    if better:
        return tr(
            "The field agrees with the raster '{raster}'. List the fields and the rasters in the "
            "same order, or give them the same names."
        ).format(raster=better[0])
    alone = tr("Give the raster without the field to fit, validate and map with the same values.")
    if found.is_close:
        return alone
    check = tr("Check that both hold the same quantity, in the same unit and for the same time.")
    return f"{check} {alone}"
