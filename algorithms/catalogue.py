"""Every algorithm, in the manual's order."""

from __future__ import annotations

from .base import Algorithm
from .compare_methods import CompareMethods
from .kriging import KrigingAlgorithm
from .moving_window import MovingWindowKriging
from .subregion_kriging import KrigingBySubregion
from .variogram import FitVariogram

ALGORITHMS: tuple[type[Algorithm], ...] = (
    FitVariogram,
    KrigingAlgorithm,
    MovingWindowKriging,
    KrigingBySubregion,
    CompareMethods,
)
