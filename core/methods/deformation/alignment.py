"""Place D-space on the map by two stations that stay where they are, as in the paper's figure 4."""

from __future__ import annotations

import numpy as np

from ...covariance.deformation import Deformation
from ...covariance.spline import ThinPlateSpline


def pinned(model: Deformation, first: int, second: int) -> Deformation:
    """Move, turn and scale D-space so that these two stations are not displaced."""
    knots, images = model.spline.knots, model.spline.images
    here, there = (points[:, 0] + 1j * points[:, 1] for points in (knots, images))
    turn = (here[second] - here[first]) / (there[second] - there[first])
    moved = here[first] + turn * (there - there[first])
    placed = np.column_stack([moved.real, moved.imag, images[:, 2:] * abs(turn)])
    return Deformation(
        ThinPlateSpline.through(knots, placed),
        model.variogram.scaled(length=float(abs(turn))),
        model.variance,
    )
