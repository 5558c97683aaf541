"""The output grid and its mask."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterCrs, QgsProcessingParameterExtent
from shapely import affinity

from ...core.barriers.shapes import Barriers
from ...core.data.cleaning import stray_points
from ...core.data.footprint import convex_hull, footprint
from ...core.data.frame import (
    METRES_PER_DEGREE,
    Frame,
    in_one_piece,
    is_geographic,
    reproject,
    wrap_longitudes,
)
from ...core.data.grid import Bounds, Grid, bounds_of, padded_to_cells, round_cell_size
from ...core.data.rings import parts_of
from ...core.runtime.arrays import Array
from ...core.runtime.errors import InputError
from ...core.runtime.parallel import interruptible
from ...core.runtime.proj import crs_facts
from ...core.runtime.text import figure, tr
from ..host.compat import POLYGON_SOURCE, crs_text
from ..reading.polygons import Mask, read_polygons
from ..running.run import Run
from .builders import advanced, distance, flag, helped, in_dialogs, source


def grid_parameters() -> list[Any]:
    extent = QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True)
    crs = QgsProcessingParameterCrs("TARGET_CRS", tr("Output CRS"), optional=True)
    return [
        distance(
            "CELL_SIZE",
            tr("Cell size"),
            tr("In the units of the output CRS. Chosen from the extent when empty."),
        ),
        source(
            "MASK",
            tr("Mask"),
            tr("Only cells whose centre lies in these polygons are mapped."),
            POLYGON_SOURCE,
            True,
        ),
        *advanced(
            in_dialogs(
                flag(
                    "NEAR_POINTS",
                    tr("Map only near the points"),
                    tr(
                        "Follows the area that they cover. A mask, an extent or the hull overrides "
                        "it."
                    ),
                    optional=True,
                ),
                True,
            ),
            flag(
                "CLIP_TO_HULL",
                tr("Map only within the points' hull"),
                tr("Leaves out the cells where the map would extrapolate."),
            ),
            helped(extent, tr("When empty: the mask's extent, or else the points' with a margin.")),
            helped(crs, tr("When empty: the CRS of the points.")),
        ),
    ]


def read_grid(
    run: Run, xy: Array, frame: Frame, cells_across: int = 400, barriers: Barriers | None = None
) -> tuple[Grid, Mask]:
    crs = crs_text(run.inputs["TARGET_CRS"]) if run.given("TARGET_CRS") else ""
    if crs and not frame.crs:
        raise InputError(
            tr("The points have no CRS, so they cannot be mapped in another. Assign theirs first.")
        )
    crs = crs or frame.crs
    points = _inside_crs(reproject(xy[~stray_points(xy)], frame.crs, crs), crs)
    shapes = []
    if run.given("MASK"):
        shapes.append(
            read_polygons(run.source("MASK"), run.progress).in_crs(
                crs, points.mean(axis=0), run.progress
            )
        )
    if run.flag("CLIP_TO_HULL"):
        shapes.append([_hull(points)])
    bounds, cell_size = _given_extent(run, frame, crs), run.number("CELL_SIZE")
    if bounds is None:
        bounds = (
            Mask(shapes, progress=run.progress).bounds() if run.given("MASK") else bounds_of(points)
        )
        cell_size = cell_size or round_cell_size(bounds, cells_across)
        _check_cell_size(run, bounds, cell_size, crs)
        if run.flag("NEAR_POINTS") and not shapes and np.ptp(points, axis=0).any():
            shapes.append([_near_points(run, points, cell_size, crs)])
            bounds = shapes[0][0].bounds
        bounds = padded_to_cells(bounds, cell_size)
        bounds = _on_the_globe(bounds, cell_size) if is_geographic(crs) else bounds
    elif cell_size:
        _check_cell_size(run, bounds, cell_size, crs)
    grid = Grid.covering(bounds, cell_size or round_cell_size(bounds, cells_across), crs)
    _check_overlap(run, grid, points)
    run.progress.info(
        tr("The grid has {columns} × {rows} cells of size {size}.").format(
            columns=grid.columns, rows=grid.rows, size=_size_text(grid.cell_size, crs)
        )
    )
    if barriers and _closes_more(run, barriers):
        ground = interruptible(
            lambda: barriers.open_ground(grid.bounds, crs, frame.crs), run.progress
        )
        if ground[0].is_empty:
            raise InputError(tr("The whole map lies inside the barriers. Check its extent."))
        shapes.append(parts_of(ground[0]))
    return grid, Mask(shapes, is_geographic(crs), run.progress)


def _closes_more(run: Run, barriers: Barriers) -> bool:
    """Say whether the barriers close any ground that the run's own mask leaves open."""
    has_other_mask = barriers.within and not run.flag("WITHIN_MASK")
    return bool(has_other_mask or (barriers.shapes and barriers.shapes.polygon_count))


def _inside_crs(xy: Array, crs: str) -> Array:
    xy = xy[np.isfinite(xy).all(axis=1)]
    if len(xy) == 0:
        raise InputError(tr("The output CRS does not cover this area. Choose another."))
    return in_one_piece(xy, crs)


def _near_points(run: Run, points: Array, cell_size: float, crs: str) -> Any:
    """The margin is wide enough for each point's own cell."""
    squeeze = np.cos(np.radians(points[:, 1])).mean() if is_geographic(crs) else 1.0
    shape = interruptible(lambda: footprint(points * [squeeze, 1], 0.75 * cell_size), run.progress)
    run.progress.info(
        tr(
            "The map stops near the points. To map further, give a mask or an extent, or untick "
            "'Map only near the points'."
        )
    )
    return affinity.scale(shape, 1 / squeeze, 1, origin=(0, 0))


def _hull(points: Array) -> Any:
    if (hull := convex_hull(points)) is None:
        raise InputError(tr("The points lie on a line, so they have no hull. Untick that option."))
    return hull


def _given_extent(run: Run, frame: Frame, crs: str) -> Bounds | None:
    """An extent without a CRS of its own is in the output's."""
    box, own = run.inputs["EXTENT"] if run.given("EXTENT") else (None, "")
    if box is None or box.isNull():
        return None
    bounds = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
    if not (own and frame.crs) or own == crs:
        return bounds
    lattice = np.meshgrid(np.linspace(*bounds[::2], 41), np.linspace(*bounds[1::2], 41))
    return bounds_of(_inside_crs(reproject(np.reshape(lattice, (2, -1)).T, own, crs), crs))


def _on_the_globe(bounds: Bounds, cell_size: float) -> Bounds:
    west, south, east, north = bounds
    if east - west > 360:
        west = -180.0 if west + east < 180 else 0.0
        east = west + 360
    north = min(north, 90.0)
    return west, max(south, north - (north + 90) // cell_size * cell_size), east, north


def _check_cell_size(run: Run, bounds: Bounds, cell_size: float, crs: str) -> None:
    across = max(bounds[2] - bounds[0], bounds[3] - bounds[1]) / cell_size
    words = {
        "size": _size_text(cell_size, crs),
        "suggestion": figure(round_cell_size(bounds, 400), 6),
    }
    if across < (1 - 1e-6 if is_geographic(crs) else 0.2):
        raise InputError(
            tr(
                "The cell size, {size}, is larger than the map. It is in the units of the "
                "output CRS: were metres typed for degrees? Try {suggestion}, or choose a "
                "projected output CRS."
            ).format(**words)
        )
    is_coarse = across < 3 or (is_geographic(crs) and cell_size >= 5 and across < 30)
    if is_coarse and run.given("CELL_SIZE"):
        run.progress.warn(
            tr(
                "The cell size, {size}, leaves the map only a few cells wide. It is in the units "
                "of the output CRS; {suggestion} would show the detail."
            ).format(**words)
        )
    Grid.covering(bounds, cell_size)


def _size_text(size: float, crs: str) -> str:
    if is_geographic(crs):
        ground = Frame(metres_per_unit=1).length_text(float(f"{size * METRES_PER_DEGREE:.2g}"))
        return f"{figure(size)}° (≈ {ground})"
    return Frame(metres_per_unit=crs_facts(crs).metres_per_unit if crs else 0).length_text(size)


def _check_overlap(run: Run, grid: Grid, points: Array) -> None:
    box = np.reshape(grid.bounds, (2, 2))
    if is_geographic(grid.crs):
        points = wrap_longitudes(points, box[:, 0].mean())
    gap = np.maximum(box[0] - points.max(axis=0), points.min(axis=0) - box[1]).max()
    if gap > np.ptp(points, axis=0).max():
        raise InputError(
            tr(
                "The extent or mask lies far from the points and does not overlap them. Check "
                "that each layer has its true CRS."
            )
        )
    if gap > 0:
        run.progress.warn(
            tr("The extent or mask does not overlap the points, so the whole map is extrapolated.")
        )
