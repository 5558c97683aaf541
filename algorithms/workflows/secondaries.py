"""Secondary variables as a run asks for them: named and read."""

from __future__ import annotations

from dataclasses import replace

from ...core.data.censoring import LimitUnknown
from ...core.data.frame import Frame
from ...core.data.samples import Samples
from ...core.files.coregionalisation import SavedCoregionalisation
from ...core.methods.cokriging import MOST_SECONDARIES, Cokriging
from ...core.procedure.secondaries import without_false_readings
from ...core.runtime.errors import InputError
from ...core.runtime.progress import Listener, Progress
from ...core.runtime.text import listing, tr
from ..parameters.secondaries import SECONDARY_LAYERS
from ..parameters.values import read_number_format
from ..reading.covariates import Covariates
from ..reading.points import PointData, read_point_data
from ..running.run import Run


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
    run: Run, primary: PointData, progress: Progress, saved: SavedCoregionalisation | None = None
) -> tuple[Samples, ...]:
    """They are in the data's units, and in the order of a saved model if there is one."""
    named, found = named_secondaries(run), []
    if saved:
        named = _in_saved_order(named, [name for name, _ in saved.secondaries])
    for layer, name in progress.each(named):
        own = Progress(_About(name, run.progress))
        samples = _read_secondary(run, layer, name, primary.response.frame, own)
        found.append(samples)
    return tuple(found)


def _read_secondary(run: Run, layer: str, name: str, frame: Frame, progress: Progress) -> Samples:
    """The settings for limits are the value field's, so a secondary's cells must say it all."""
    source, numbers = run.source(layer), read_number_format(run)
    try:
        samples = read_point_data(
            source, name, numbers, Covariates(), progress, frame, is_screened=True
        ).measured
    except LimitUnknown:
        text = tr(
            "The secondary variable '{name}' has non-detects without a limit. Write the limit into "
            "their cells, as in <0.5. 'Detection limit' and 'Limit field' serve only the value."
        )
        raise InputError(text.format(name=name)) from None
    if run.flag("NEGATIVE_LIMITS") and samples.values.min() < 0:
        progress.warn(
            tr(
                "Its negative numbers count as measured, since 'Negative numbers are limits' "
                "serves only the value field. If they are limits, write them as in <0.5."
            )
        )
    return samples


def as_saved(
    method: Cokriging, saved: SavedCoregionalisation, primary: PointData, progress: Progress
) -> Cokriging:
    """Return the method with the saved model, and its secondaries treated as that run's were."""
    scaled, kept, left_out = saved.subject.transform.samples(primary.measured), [], []
    for measured, (_, transform) in zip(method.secondaries, saved.secondaries):
        name = measured.axes.value
        used, false = without_false_readings(
            measured, scaled, name, progress, not saved.is_screened
        )
        text = tr("Transform: {transform}.").format(transform=transform.describe())
        progress.info(f"{name}: {text}")
        kept.append(transform.samples(used))
        left_out += [false] * bool(len(false))
    return replace(
        method,
        secondaries=tuple(kept),
        model=saved.in_frame(primary.response.frame),
        transforms=tuple(each for _, each in saved.secondaries),
        false_readings=tuple(left_out) if saved.is_screened else None,
    )


def _in_saved_order(named: list[tuple[str, str]], wanted: list[str]) -> list[tuple[str, str]]:
    """Order the secondaries as a saved model has them, or leave them if their names differ."""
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
