"""Covariates: their rasters and fields, which are classes, and whether to choose among them."""

from __future__ import annotations

from itertools import zip_longest
from typing import Any

from ...core.covariance.covariates import ANY_SHAPE, AUTOMATIC, LINEAR
from ...core.results.response import Response
from ...core.runtime.errors import InputError
from ...core.runtime.text import listing, tr
from ..reading.covariates import CovariateRaster, Covariates
from ..reading.dated import DatedStack
from ..reading.pairing import paired_order
from ..running.run import Run
from .builders import choice, field, flag, in_dialogs, raster_output, rasters, string
from .dated import as_stack, folder_stack, warn_of_loose_steps


def covariate_parameters(selection: str = "") -> list[Any]:
    """`selection` is the help of SELECT_COVARIATES, where they are chosen in another way."""
    return [
        rasters(
            "COVARIATES",
            tr("Covariate rasters"),
            tr("External drift, such as altitude or land use, read at each point and cell."),
        ),
        field(
            "COVARIATE_FIELDS",
            tr("Covariate fields"),
            tr(
                "Covariates held by the points and the targets. Maps also need their rasters, "
                "which are paired with them by name, or else in order."
            ),
            optional=True,
            many=True,
        ),
        string(
            "CLASS_COVARIATES",
            tr("Covariates that are classes"),
            tr(
                "Names of rasters or fields whose numbers are codes, separated by semicolons. "
                "Words, and rasters with a colour table or unique values, are classes anyway."
            ),
        ),
        in_dialogs(
            flag(
                "ALL_BANDS",
                tr("Every band is a covariate"),
                tr("Otherwise, and beside covariate fields, only each raster's first band is."),
                optional=True,
            ),
            True,
        ),
        in_dialogs(
            flag(
                "SELECT_COVARIATES",
                tr("Keep only the covariates that help"),
                selection
                or tr("Of several, those that improve held-out predictions by more than chance."),
                optional=True,
            ),
            True,
        ),
        _effects_parameter(),
    ]


def _effects_parameter() -> Any:
    options = [tr("Straight lines"), tr("Any shape"), tr("Any shape, where that predicts better")]
    text = tr(
        "With any shape, an effect may bend, step and depend on the other covariates. The last "
        "option tries both on held-out points."
    )
    label = tr("Effects of the covariates")
    return in_dialogs(choice("EFFECTS", label, text, options, optional=True), 2)


def read_effects(run: Run, saved: Response | None = None) -> str:
    """A script that states nothing repeats the effects of a saved model."""
    if saved and saved.decisions.is_nonlinear and not run.is_stated("EFFECTS"):
        return AUTOMATIC
    return run.choice("EFFECTS", (LINEAR, ANY_SHAPE, AUTOMATIC))


def extrapolation_output() -> Any:
    return raster_output(
        "OUTPUT_EXTRAPOLATION",
        tr("Covariates beyond their sampled range"),
        tr("How many lie outside the points' range, or in a class that has too few points."),
    )


def read_covariates(run: Run) -> Covariates:
    fields, files = run.fields("COVARIATE_FIELDS"), run.rasters("COVARIATES")
    found: list[Any] = [as_stack(run, file) or CovariateRaster.of(file) for file in files]
    warn_of_loose_steps(run, [each.name for each in found if not isinstance(each, DatedStack)])
    found += folder_stack(run)
    if fields and found:
        if len(fields) != len(found):
            raise InputError(
                tr(
                    "Each covariate field is paired with one raster. Give equally many, or "
                    "only one kind."
                )
            )
        found = [found[index] for index in paired_order(fields, [each.name for each in found])]
        pairs = [f"{name} = {raster.name}" for name, raster in zip(fields, found)]
        run.progress.info(
            tr("Covariate fields and rasters are paired: {pairs}.").format(pairs=listing(pairs, 30))
        )
    elif run.flag("ALL_BANDS"):
        found = [
            band
            for each, file in zip_longest(found, files)
            for band in (
                [each] if isinstance(each, DatedStack) else each.with_its_other_bands(file)
            )
        ]
    if run.wants("OUTPUT_EXTRAPOLATION") and not found:
        raise InputError(tr("The covariates' range is mapped from covariate rasters. Choose some."))
    names = [*fields, *(each.name for each in found)]
    return Covariates(fields, found, _class_names(run.text("CLASS_COVARIATES"), names))


def _class_names(text: str, names: list[str]) -> frozenset[str]:
    """A raster's name may be typed without its ending."""
    found = set()
    for typed in filter(None, map(str.strip, text.split(";"))):
        matches = {
            n for n in names if typed.casefold() in (n.casefold(), n.casefold().rsplit(".")[0])
        }
        if not matches:
            raise InputError(
                tr(
                    "'{name}' is not among the covariates ({names}). Check the names of classes."
                ).format(name=typed, names=listing(names, 12) or tr("none"))
            )
        found |= matches
    return frozenset(found)
