"""Secondary variables as a run asks for them: read, screened and transformed."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ...core.data.samples import Samples
from ...core.files.coregionalisation import SavedCoregionalisation
from ...core.methods.cokriging import MOST_SECONDARIES, matching_transform
from ...core.results.normal_scores import NormalScores
from ...core.results.transforms import Transform
from ...core.runtime.arrays import diameter
from ...core.runtime.errors import InputError
from ...core.runtime.progress import Listener, Progress
from ...core.runtime.text import listing, tr
from ..parameters.secondaries import SECONDARY_LAYERS
from ..parameters.transform import asks_automatic, asks_normal_scores
from ..parameters.values import read_number_format
from ..reading.covariates import Covariates
from ..reading.points import read_point_data
from ..running.run import Run
from .spatial_input import TreatedData


@dataclass(frozen=True, eq=False)
class Secondary:
    """`samples` are transformed. `is_elsewhere` says that it is known where the primary is not."""

    name: str
    transform: Transform
    samples: Samples
    is_elsewhere: bool


class _About(Listener):
    """Says which variable each warning is about."""

    def __init__(self, name: str, progress: Progress) -> None:
        self._name, self._progress = name, progress

    def is_cancelled(self) -> bool:
        return self._progress.listener.is_cancelled()

    def info(self, message: str) -> None:
        self._progress.info(f"{self._name}: {message}")

    def warn(self, message: str) -> None:
        self._progress.warn(f"{self._name}: {message}")


def named_secondaries(run: Run) -> list[tuple[str, str]]:
    """The layer's parameter and the field of each."""
    for layer, fields in list(SECONDARY_LAYERS.items())[1:]:
        if run.given(layer) != bool(run.fields(fields)):
            raise InputError(
                tr("'{label}' needs both a layer and its fields. Choose both, or neither.").format(
                    label=run.label(layer)
                )
            )
    found = [
        (layer, name) for layer, fields in SECONDARY_LAYERS.items() for name in run.fields(fields)
    ]
    if len(found) > MOST_SECONDARIES:
        raise InputError(tr("At most five secondary variables can be used. Keep the best related."))
    return found


def read_secondaries(
    run: Run, primary: TreatedData, progress: Progress, saved: SavedCoregionalisation | None = None
) -> list[Secondary]:
    named, found = named_secondaries(run), list[Secondary]()
    if saved:
        named = _in_saved_order(named, [name for name, _ in saved.secondaries])
    for index, (layer, name) in enumerate(progress.each(named)):
        own = Progress(_About(name, run.progress))
        measured = read_point_data(
            run.source(layer),
            name,
            read_number_format(run),
            Covariates(),
            own,
            primary.response.frame,
        ).measured
        gaps, nearest = cKDTree(primary.samples.coords).query(measured.coords)
        size = diameter(primary.samples.coords)
        is_elsewhere = bool(np.any(gaps > 1e-9 * size))
        twin = None if is_elsewhere else primary.observed[nearest]
        if not saved and (reason := _flaw(measured, gaps.min() > size, twin)):
            run.progress.warn(
                tr("{method} was left out: {reason}").format(method=name, reason=reason)
            )
            continue
        transform = saved.secondaries[index][1] if saved else _transform(run, primary, measured)
        own.info(tr("Transform: {transform}.").format(transform=transform.describe()))
        found.append(Secondary(name, transform, transform.samples(measured), is_elsewhere))
    return found


def _flaw(measured: Samples, is_far: bool, twin: np.ndarray | None) -> str:
    """`twin` is the primary at its places, if it has no others."""
    try:
        measured.require_variation()
    except InputError as error:
        return str(error)
    if is_far:
        return tr("Its points lie far from all the primary's. Check the CRS of both layers.")
    if (
        twin is not None
        and np.ptp(twin)
        and abs(np.corrcoef(twin, measured.values)[0, 1]) > 1 - 1e-9
    ):
        return tr("It is a copy of the primary, so it adds nothing.")
    return ""


def _transform(run: Run, primary: TreatedData, measured: Samples) -> Transform:
    """Automatic, or the kind that was chosen for the primary, if its values allow that."""
    if asks_automatic(run):
        return matching_transform(measured, primary.samples, primary.response.transform)
    if asks_normal_scores(run):
        return NormalScores.of(measured)
    alike = Transform(primary.response.transform.kind, primary.response.transform.power)
    return alike if alike.takes(measured.values) else Transform()


def _in_saved_order(named: list[tuple[str, str]], wanted: list[str]) -> list[tuple[str, str]]:
    """By name if the names are there, and else as given."""
    by_name = {name: (layer, name) for layer, name in named}
    if len(set(wanted)) == len(wanted) and set(wanted) <= set(by_name):
        return [by_name[name] for name in wanted]
    if len(named) != len(wanted):
        raise InputError(
            tr("The model has these secondary variables: {names}. Choose their fields.").format(
                names=listing(wanted)
            )
        )
    return named
