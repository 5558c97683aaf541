"""Every algorithm, in the manual's order."""

from __future__ import annotations

from .base import Algorithm
from .compare_methods import CompareMethods
from .deform_layer import DeformLayer
from .deformation import MapDeformation
from .deformation_kriging import DeformationKrigingAlgorithm
from .error_analysis import ErrorAnalysis
from .fit_product_sum import FitProductSum
from .import_series import ImportSeries
from .kriging import KrigingAlgorithm
from .local_moran import LocalMoran
from .moran import Moran
from .moving_window import MovingWindowKriging
from .prepare_series import PrepareSeries
from .product_sum_kriging import ProductSumKriging
from .seed_dispersal import SeedDispersal
from .space_time_index import SpaceTimeIndex
from .subregion_kriging import KrigingBySubregion
from .variogram import FitVariogram

ALGORITHMS: tuple[type[Algorithm], ...] = (
    FitVariogram,
    KrigingAlgorithm,
    MovingWindowKriging,
    KrigingBySubregion,
    CompareMethods,
    ImportSeries,
    PrepareSeries,
    FitProductSum,
    ProductSumKriging,
    MapDeformation,
    DeformLayer,
    DeformationKrigingAlgorithm,
    Moran,
    LocalMoran,
    SpaceTimeIndex,
    SeedDispersal,
    ErrorAnalysis,
)
