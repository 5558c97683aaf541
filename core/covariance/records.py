"""Each covariance model as the entries of a file, and back."""

from __future__ import annotations

from dataclasses import asdict
from typing import Any

import numpy as np

from ..data.records import Record, damaged
from .coregionalisation import Coregionalisation
from .deformation import MOST_STATIONS, Deformation
from .depth import DepthCorrelation, DepthProductSum, DepthVariogram, Stretched
from .space_time import FAMILIES, ProductSum, SpaceTimeVariogram, SumMetric
from .spline import ThinPlateSpline
from .variogram import Anisotropy, Structure, Variogram


def variogram_entries(model: Variogram) -> dict[str, Any]:
    """Return a variogram's nugget, structures and anisotropy as entries for a file."""
    return {
        "nugget": model.nugget,
        "structures": [asdict(structure) for structure in model.structures],
        "anisotropy": asdict(model.anisotropy),
    }


def read_variogram(record: Record) -> Variogram:
    """Read a variogram that `variogram_entries` wrote."""
    structures = tuple(
        Structure(
            each.text("shape"),
            each.number("partial_sill"),
            each.number("range"),
            each.number("smoothness"),
        )
        for each in record.records("structures")
    )
    axes = record.record("anisotropy")
    anisotropy = Anisotropy(axes.number("azimuth"), axes.number("ratio"))
    return Variogram(record.number("nugget"), structures, anisotropy)


def space_time_entries(model: SpaceTimeVariogram) -> dict[str, Any]:
    """Return a space-time model's family, variograms and numbers as entries for a file."""
    parts = {"space": model.space, "time": model.time}
    if isinstance(model, ProductSum):
        numbers = {
            "global_sill": model.global_sill,
            "space_slope": model.space_slope,
            "time_slope": model.time_slope,
        }
    else:
        parts["joint"], numbers = model.joint, {"speed": model.speed}
    return {
        "family": model.family,
        **{name: variogram_entries(part) for name, part in parts.items() if part},
        **numbers,
    }


def read_space_time(record: Record) -> SpaceTimeVariogram:
    """Read a model that `space_time_entries` wrote."""
    if record.text("family", FAMILIES) in ("product_sum", "separable"):
        marginals = read_variogram(record.record("space")), read_variogram(record.record("time"))
        return ProductSum(
            *marginals, *map(record.number, ("global_sill", "space_slope", "time_slope"))
        )
    space, time = (
        read_variogram(record.record(name)) if record.has(name) else None
        for name in ("space", "time")
    )
    return SumMetric(read_variogram(record.record("joint")), record.number("speed"), space, time)


def deformation_entries(model: Deformation) -> dict[str, Any]:
    """Return a deformation's stations, their images and its variogram as entries for a file."""
    points = {"stations": model.spline.knots.tolist(), "images": model.spline.images.tolist()}
    return {
        "d_space_variogram": variogram_entries(model.variogram),
        "variance": model.variance,
        **points,
    }


def read_deformation(record: Record) -> Deformation:
    """Read a deformation that `deformation_entries` wrote."""
    knots, variance = record.array("stations", None, 2), record.number("variance")
    images = record.array("images", len(knots), None)
    for name, holds in {
        "stations": 3 <= len(knots) <= MOST_STATIONS,
        "images": images.shape[1] in (2, 3),
        "variance": variance > 0,
    }.items():
        if not holds:
            raise damaged(name)
    return Deformation(
        ThinPlateSpline.through(knots, images),
        read_variogram(record.record("d_space_variogram")),
        variance,
    )


def coregionalisation_entries(model: Coregionalisation) -> dict[str, Any]:
    """Return the nugget matrix, and each structure with its matrix, as entries for a file."""
    structures = [
        {"shape": each.shape, "range": each.range, "smoothness": each.smoothness, "sills": matrix}
        for each, matrix in zip(model.structures, model.sills.tolist())
    ]
    axes = asdict(model.anisotropy)
    return {"nugget": model.nugget.tolist(), "structures": structures, "anisotropy": axes}


def read_coregionalisation(record: Record, count: int) -> Coregionalisation:
    """Read a model of `count` variables that `coregionalisation_entries` wrote."""
    parts, axes = record.records("structures"), record.record("anisotropy")
    if not parts:
        raise damaged("structures")
    return Coregionalisation(
        record.array("nugget", count, count),
        np.array([each.array("sills", count, count) for each in parts]),
        tuple(
            Structure(each.text("shape"), 1.0, each.number("range"), each.number("smoothness"))
            for each in parts
        ),
        Anisotropy(axes.number("azimuth"), axes.number("ratio")),
    )


def depth_variogram_entries(model: DepthVariogram) -> dict[str, Any]:
    """Return a model with depth, of either family, as entries for a file."""
    space = variogram_entries(model.space)
    if isinstance(model, Stretched):
        own = {"depth_range": model.depth_range, "is_exact": model.is_exact}
        return {"family": "stretched", "space": space, **own}
    down = {"depth": asdict(model.depth), "in_borehole": asdict(model.in_borehole or model.depth)}
    return {"family": "product_sum", "space": space, "nugget": model.nugget, **down}


def read_depth_variogram(record: Record) -> DepthVariogram:
    """Read a model that `depth_variogram_entries` wrote."""
    space = read_variogram(record.record("space"))
    if record.text("family", ("product_sum", "stretched")) == "stretched":
        return Stretched(space, record.number("depth_range"), record.flag("is_exact"))
    depth, in_borehole = (
        DepthCorrelation(each.number("range"), each.number("lasting"), each.text("shape"))
        for each in map(record.record, ("depth", "in_borehole"))
    )
    return DepthProductSum(space, depth, record.number("nugget"), in_borehole)
