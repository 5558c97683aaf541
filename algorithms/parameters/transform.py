"""The transform of the values, and the calibration of their intervals."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.results.curves import KINDS
from ...core.results.response import Response
from ...core.results.transforms import Transform
from ...core.runtime.arrays import Array
from ...core.runtime.errors import InputError
from ...core.runtime.text import later, tr
from ..host.compat import HIDDEN
from ..running.run import Run
from .builders import advanced, choice, flag, in_dialogs, number

AUTOMATIC = "automatic"
TRANSFORMS = (*KINDS, AUTOMATIC, "scores")
NOT_CHOSEN = later(
    "No transform is chosen for a given variogram, a known mean or a published procedure."
)
_CALIBRATIONS = ("never", AUTOMATIC, "always")


def transform_names() -> list[str]:
    return [tr("None"), tr("Logarithm"), tr("Square root"), tr("Box-Cox"), tr("Automatic")]


def transform_parameters(is_automatic: bool = True, has_scores: bool = False) -> list[Any]:
    text = tr(
        "For skewed values. Results are transformed back, and variogram parameters refer to the "
        "transformed values."
    )
    more = tr(
        "Automatic keeps the one under which the values are likeliest, and gives no negative "
        "result if no value is negative. It adds nothing to a given variogram."
    )
    if is_automatic:
        kind = choice(
            "TRANSFORM",
            tr("Transform"),
            f"{text} {more}",
            transform_names() + [tr("Normal scores")] * has_scores,
        )
        in_dialogs(kind, TRANSFORMS.index(AUTOMATIC))
    else:
        kind = choice("TRANSFORM", tr("Transform"), text, transform_names()[:-1])
    return advanced(
        kind,
        number(
            "BOXCOX_POWER",
            tr("Box-Cox power"),
            tr("Estimated when empty. 0 is the logarithm."),
            None,
            (0, 3),
        ),
        number(
            "OFFSET",
            tr("Offset before the transform"),
            tr("Added to every value, to make zeros positive."),
        ),
        *([_ties_parameter()] if is_automatic else []),
        automatic_parameter(),
    )


def _ties_parameter() -> Any:
    return choice(
        "TIES",
        tr("Many tied values, such as zeros"),
        tr(
            "As limits, ties at the lowest value mean 'this or less', as on a dry day or on clean "
            "ground, and a field of 0 and 1 gives a probability."
        ),
        [tr("Limits if the transform is automatic"), tr("Limits"), tr("Exact values")],
        optional=True,
    )


def read_ties(run: Run) -> bool | None:
    """Return None where the transform is to decide."""
    return run.choice("TIES", (None, True, False))


def automatic_parameter() -> Any:
    """A dialog gives every parameter a value, so this one would do nothing there, and is hidden."""
    text = tr("For scripts: every parameter that is left out gets the default of the dialog.")
    definition = flag("AUTOMATIC", tr("Use the dialog's defaults"), text, optional=True)
    definition.setFlags(definition.flags() | HIDDEN)
    return definition


def calibration_parameters() -> list[Any]:
    definition = choice(
        "CALIBRATION",
        tr("Calibrate the intervals"),
        tr(
            "Widens or narrows them by the cross-validation errors nearby, and at like estimates. "
            "Automatic does so unless a variogram is given."
        ),
        [tr("Never"), tr("Automatic"), tr("Always")],
        optional=True,
    )
    return advanced(in_dialogs(definition, _CALIBRATIONS.index(AUTOMATIC)))


def asks_automatic(run: Run) -> bool:
    return run.choice("TRANSFORM", TRANSFORMS) == AUTOMATIC


def asks_normal_scores(run: Run) -> bool:
    return run.choice("TRANSFORM", TRANSFORMS) == "scores"


def read_calibration(run: Run) -> bool | None:
    """Return None where the core is to decide."""
    return {"never": False, "always": True}.get(run.choice("CALIBRATION", _CALIBRATIONS))


def read_transform(run: Run, values: Array | None, saved: Response | None = None) -> Transform:
    """A saved model brings its own transform. An automatic one is none, until it is chosen."""
    kind = "none" if asks_automatic(run) else run.choice("TRANSFORM", TRANSFORMS)
    offset = run.number("OFFSET") or 0.0
    if saved is not None:
        box_cox_log = (kind, saved.transform.kind) == ("boxcox", "log")
        if kind not in ("none", saved.transform.kind) and not box_cox_log:
            raise InputError(
                tr(
                    "The model was fitted with another transform ({transform}). Leave the "
                    "transform on None to use the model's, or fit the model again."
                ).format(transform=saved.transform.describe())
            )
        transform = saved.transform
    elif values is None and (
        kind == "scores" or (kind == "boxcox" and not run.given("BOXCOX_POWER"))
    ):
        raise InputError(
            tr("That transform is estimated from data. Give points, or choose another.")
        )
    elif kind == "boxcox":
        transform = Transform.box_cox(
            np.empty(0) if values is None else values, offset, run.number("BOXCOX_POWER")
        )
    else:
        transform = Transform() if kind in ("none", "scores") else Transform(kind, offset=offset)
    return transform
