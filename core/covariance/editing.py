"""Change a model by hand, always to another valid one."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .variogram import Anisotropy, Variogram


def adjusted(model: Variogram, **changes: float | str) -> Variogram:
    """Change the shape, nugget, partial_sill, range, azimuth or ratio, within valid limits.

    >>> from warpkrige.core import Structure
    >>> adjusted(Variogram(1, (Structure("spherical", 4, 9),)), nugget=-3).nugget
    0.0
    """
    structure, axes = model.structures[0], model.anisotropy

    def value(name: str, old: float, low: float, high: float = np.inf) -> float:
        return float(np.clip(float(changes.get(name, old)), low, high))

    structure = replace(
        structure,
        shape=str(changes.get("shape", structure.shape)),
        partial_sill=value(
            "partial_sill", structure.partial_sill, min(structure.partial_sill, 1e-4 * model.sill)
        ),
        range=value("range", structure.range, 1e-3 * structure.range),
    )
    axes = Anisotropy(
        value("azimuth", axes.azimuth, -np.inf) % 180, value("ratio", axes.ratio, 0.01, 1)
    )
    return Variogram(value("nugget", model.nugget, 0), (structure, *model.structures[1:]), axes)
