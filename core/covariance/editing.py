"""Change a model by hand, always to another valid one."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .space_time import ProductSum
from .variogram import Anisotropy, Variogram

# A sill and k must stay above zero, and this share of their scale looks like zero in a plot.
_LEAST_SHARE = 1e-4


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
            "partial_sill",
            structure.partial_sill,
            min(structure.partial_sill, _LEAST_SHARE * model.sill),
        ),
        range=value("range", structure.range, 1e-3 * structure.range),
    )
    axes = Anisotropy(
        value("azimuth", axes.azimuth, -np.inf) % 180, value("ratio", axes.ratio, 0.01, 1)
    )
    return Variogram(value("nugget", model.nugget, 0), (structure, *model.structures[1:]), axes)


def with_marginals(model: ProductSum, space: Variogram, time: Variogram) -> ProductSum:
    """Change the marginals. k keeps its share of its upper bound, so the model stays admissible."""
    return ProductSum.from_share(space, time, min(1.0, model.k / model.k_bound))


def with_k(model: ProductSum, k: float) -> ProductSum:
    """Change k, within its admissible range."""
    share = min(max(k / model.k_bound, _LEAST_SHARE), 1.0)
    return ProductSum.from_share(model.space, model.time, share)
