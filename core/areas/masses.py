"""What a cubic metre holds of a substance, by the values' unit and a density or a porosity."""

from __future__ import annotations

import re

from ..runtime.errors import InputError
from ..runtime.progress import Progress
from ..runtime.refusals import cannot_combine
from ..runtime.text import tr

#: The share of the whole that one of each unit is: by mass in soil, or in kg per litre of water.
CONCENTRATIONS = {
    f"{mass}/{per}": share
    for per in ("kg", "L")
    for mass, share in (("g", 1e-3), ("mg", 1e-6), ("µg", 1e-9), ("ng", 1e-12))
} | {"%": 1e-2}
# In tonnes per cubic metre. Nothing in the ground is denser, so a larger number is in kg/m³.
_DENSEST = 25
_UNIT = re.compile(r"(?<![a-zµμ])([mnuµμ]?)g[/_ ]?(kg|l)(?![a-z])", re.IGNORECASE)


def unit_of_values(given: str, field: str, progress: Progress) -> str:
    """Return the unit that is given, or else any in the field's name.

    >>> unit_of_values("", "Benzene (ug/l)", Progress()), unit_of_values("", "mg", Progress())
    ('µg/L', '')
    """
    given, named = _unit_in(given) or given, _unit_in(field)
    if named and not given:
        progress.info(tr("By its name, '{field}' is in {unit}.").format(field=field, unit=named))
    elif named and named != given:
        text = tr("By its name, '{field}' is in {named}. The mass takes it as {unit}, as was set.")
        progress.warn(text.format(field=field, named=named, unit=given))
    return given or named


def _unit_in(text: str) -> str:
    if not (match := _UNIT.search(text)):
        return "%" * ("%" in text)
    prefix, per = match[1].lower(), "L" if match[2] in "lL" else "kg"
    return f"{prefix if prefix in 'mn' else 'µ'}g/{per}"


def mass_per_volume(density: float | None, porosity: float | None, unit: str) -> tuple[float, str]:
    """Return the mass in a cubic metre whose value is 1, and that mass's unit."""
    if density is not None and porosity is not None:
        remedy = tr("Give a density for values in soil, or a porosity for values in water.")
        raise cannot_combine(tr("a density"), tr("a porosity"), remedy)
    if not (density is None or 0 < density < _DENSEST):
        raise InputError(tr("Give the density in t/m³ or g/cm³: for 1600 kg/m³, that is 1.6."))
    if not (porosity is None or 0 < porosity <= 1):
        raise InputError(tr("Give the porosity as a share between 0 and 1: for 30%, that is 0.3."))
    if unit and unit not in CONCENTRATIONS:
        text = tr("'{unit}' is none of these units: {units}.")
        raise InputError(text.format(unit=unit, units=", ".join(CONCENTRATIONS)))
    if unit and (porosity if not unit.endswith("L") else density):
        text = tr("Values in {unit} are of soil. Give a density, and no porosity.")
        if density:
            text = tr("Values in {unit} are of water. Give a porosity, and no density.")
        raise InputError(text.format(unit=unit))
    # A cubic metre holds so many kilograms of soil, or litres of water.
    amount = 1000 * (density or porosity or 0)
    if unit:
        return amount * CONCENTRATIONS[unit], "kg"
    return amount, tr("the values' unit × kg") if density else tr("the values' unit × L")
