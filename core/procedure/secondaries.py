"""Screen the secondary variables of cokriging, and give each a transform to match the primary's."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ..data.rows import warn_of_missing_code
from ..data.samples import Samples
from ..kriging.marginal import with_stand_ins
from ..methods.cokriging import Cokriging
from ..methods.kriging import Kriging
from ..results.normal_scores import NormalScores
from ..results.transforms import Transform
from ..runtime.arrays import diameter
from ..runtime.errors import InputError
from ..runtime.progress import Progress
from ..runtime.text import figure, listing, tr
from .false_readings import false_readings
from .step import merged

# A gain in correlation below this is within the chance of a few dozen samples.
_CLEARLY_BETTER = 0.05


def with_matched_secondaries(
    method: Cokriging, primary: Samples, transform: Transform, rule: str, progress: Progress
) -> Cokriging | Kriging:
    """Return the method with its usable secondaries transformed, or kriging if it has none.

    `primary` is in the data's units, and `rule` says how its `transform` was chosen. The
    secondaries of a given model, or those that were matched before, stay as they are.
    """
    if method.model is not None or method.transforms:
        return method
    method, kept, transforms = method.in_frame(primary.axes.frame), [], []
    scaled, left_out = transform.samples(primary), []
    for number, given in enumerate(method.secondaries, 1):
        name, measured = given.axes.value or str(number), merged(given, progress)[0]
        measured, false = without_false_readings(measured, scaled, name, progress)
        left_out += [false] * bool(len(false))
        if reason := _flaw(measured, primary):
            progress.warn(tr("{method} was left out: {reason}").format(method=name, reason=reason))
            continue
        if rule == "automatic" or transform.top is not None:
            own = matching_transform(measured, scaled, transform)
        elif rule == "scores":
            own = NormalScores.of(measured)
        else:
            own = Transform(transform.kind, transform.power)
            own = own if own.takes(measured.values) else Transform()
        progress.info(f"{name}: " + tr("Transform: {transform}.").format(transform=own.describe()))
        kept.append(own.samples(measured))
        transforms.append(own)
    if not kept:
        return method.kriging
    return replace(
        method,
        secondaries=tuple(kept),
        transforms=tuple(transforms),
        false_readings=tuple(left_out),
    )


def without_false_readings(
    measured: Samples, primary: Samples, name: str, progress: Progress, keeps_all: bool = False
) -> tuple[Samples, Samples]:
    """Return a secondary's readings that are to be used, and the false ones, which are logged.

    `primary` is on the scale on which it is kriged. With `keeps_all`, the false ones are used too.
    """
    is_false = false_readings(measured, with_stand_ins(primary), progress)
    false = measured.take(is_false)
    false = replace(false, axes=replace(false.axes, value=name))
    if len(false):
        progress.warn(_named(false, len(measured), keeps_all))
    kept = measured.take(~is_false) if len(false) else measured
    warn_of_missing_code(kept.values, name, progress)
    return measured if keeps_all else kept, false


def _named(false: Samples, total: int, are_used: bool) -> str:
    xy = false.axes.frame.unproject(false.coords)
    readings = [
        tr("{value} at ({x}, {y})").format(value=figure(value), x=f"{x:.8g}", y=f"{y:.8g}")
        for value, (x, y, *_) in zip(false.values.tolist(), xy.tolist())
    ]
    text = tr(
        "False readings in '{name}': {count} of {total}. Neither the readings around them nor the "
        "primary variable bear them out: {readings}."
    ).format(name=false.axes.value, count=len(false), total=total, readings=listing(readings))
    if are_used:
        remedy = tr("The given model uses every reading. To leave these out, clear the model.")
        return f"{text} {remedy}"
    return f"{text} " + tr("They were left out.")


def matching_transform(measured: Samples, primary: Samples, own: Transform) -> Transform:
    """Choose the transform that makes a secondary go linearly with the transformed `primary`.

    That is the kind of the primary's `own`, unless another correlates clearly better.
    """
    beside = measured.values[cKDTree(measured.coords).query(primary.coords)[1]]
    target = with_stand_ins(primary).values

    def merit(transform: Transform) -> float:
        values = transform.forward(beside)
        related = abs(np.corrcoef(values, target)[0, 1]) if np.ptp(values) else 0
        return related + _CLEARLY_BETTER * (transform.kind == own.kind)

    return max(Transform.candidates(measured.values), key=merit)


def is_elsewhere(secondary: Samples, primary: Samples) -> bool:
    """Return whether the secondary is known at some place where the primary is not."""
    gaps = cKDTree(primary.coords).query(secondary.coords)[0]
    return bool(np.any(gaps > 1e-9 * diameter(primary.coords)))


def _flaw(secondary: Samples, primary: Samples) -> str:
    """Say why the secondary cannot help, or nothing if it may."""
    try:
        secondary.require_variation()
    except InputError as error:
        return str(error)
    gaps, nearest = cKDTree(primary.coords).query(secondary.coords)
    if gaps.min() > diameter(primary.coords):
        return tr("Its points lie far from all the primary's. Check the CRS of both layers.")
    twin = primary.values[nearest]
    is_beside = np.ptp(twin) and not is_elsewhere(secondary, primary)
    if is_beside and abs(np.corrcoef(twin, secondary.values)[0, 1]) > 1 - 1e-9:
        return tr("It is a copy of the primary, so it adds nothing.")
    return ""
