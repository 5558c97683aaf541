"""A raster stack, and the neighbourhood that its indices use."""

from __future__ import annotations

from typing import Any

import numpy as np
from osgeo import gdal

from ...core.autocorrelation.detrending import METHODS, detrended
from ...core.autocorrelation.indices import MOST_LAGS
from ...core.autocorrelation.neighbourhood import KINDS, Neighbourhood
from ...core.autocorrelation.stack import Stack
from ...core.data.fills import Fills
from ...core.data.frame import is_geographic
from ...core.data.parsing.numbers import is_number
from ...core.runtime.errors import InputError
from ...core.runtime.progress import Progress
from ...core.runtime.text import tr
from ..host.compat import POLYGON_SOURCE
from ..reading.order import in_time_order, one_series
from ..reading.polygons import Mask, read_polygons
from ..reading.stack import RasterStack, require_one_grid
from ..reading.steps import RasterGrid, steps_of
from ..running.run import Run
from .builders import advanced, choice, flag, folder, integer, number, rasters, source, string
from .folders import folder_files
from .values import read_number_format


def stack_parameters() -> list[Any]:
    return [
        rasters("LAYERS", tr("Rasters"), tr("One or more rasters. Every band is a time step.")),
        folder(
            "FOLDER",
            tr("Or a folder of rasters"),
            tr(
                "Times come from metadata or file names, and else from the natural order of the "
                "names."
            ),
        ),
        source(
            "MASK",
            tr("Mask"),
            tr("Only cells whose centre lies in these polygons count."),
            POLYGON_SOURCE,
            True,
        ),
        *advanced(
            string(
                "VARIABLE", tr("Variable"), tr("For a NetCDF file or a folder that holds several.")
            ),
            string(
                "LEVEL",
                tr("Level"),
                tr(
                    "For a variable with an axis beside time. Separate the values for several "
                    "axes with semicolons."
                ),
            ),
            integer(
                "FIRST_STEP", tr("First step"), tr("Counted from 1, in time order."), None, (1,)
            ),
            integer("LAST_STEP", tr("Last step"), tr("Counted from 1, in time order."), None, (1,)),
            flag(
                "KEEP_ORDER",
                tr("Keep the order given"),
                tr("Does not sort the steps by time or name."),
            ),
            choice(
                "DATE_ORDER",
                tr("Date order"),
                tr("For names like 01-02-2020. Needed only when the other names do not show it."),
                [tr("Automatic"), tr("Day first"), tr("Month first")],
                optional=True,
            ),
            string(
                "MISSING_VALUE",
                tr("Missing-value codes"),
                tr(
                    "Stored values that mean no data, separated by semicolons, or 'none'. When "
                    "empty, customary ones such as -9999 are noticed."
                ),
            ),
            flag(
                "RESAMPLE", tr("Resample"), tr("Brings rasters on other grids to the first one's.")
            ),
            choice(
                "DETREND",
                tr("Detrend each step"),
                tr("Removes the large-scale pattern, which would pass for autocorrelation."),
                [tr("No"), tr("Linear surface"), tr("Quadratic surface"), tr("Median polish")],
            ),
        ),
    ]


def neighbourhood_parameters(row_standardised: bool = False) -> list[Any]:
    kinds = [
        tr("Queen (8 directions)"),
        tr("Rook (4 sides)"),
        tr("Bishop (4 diagonals)"),
        tr("Distance classes"),
    ]
    return [
        choice(
            "NEIGHBOURHOOD",
            tr("Neighbourhood"),
            tr("At lag k: the cells k steps away, or over k - 1 and up to k cells away."),
            kinds,
        ),
        *advanced(
            choice(
                "WEIGHTS",
                tr("Weights"),
                tr("Row-standardised weights give every cell the same say, also at edges."),
                [tr("Binary"), tr("Row-standardised")],
                int(row_standardised),
            ),
            flag("TORUS", tr("Join opposite edges"), tr("For simulations on a torus.")),
        ),
    ]


def lags_parameter(default: int = 1) -> Any:
    return integer(
        "LAGS",
        tr("Number of lags"),
        tr("The index is computed for lags 1 to this, in cells."),
        default,
        (1, MOST_LAGS),
    )


def discovery_rate_parameter() -> Any:
    return number(
        "FDR",
        tr("False discovery rate"),
        tr("The expected share of each step's marked places that are chance."),
        0.05,
        (1e-6, 0.5),
    )


def read_neighbourhood(run: Run) -> Neighbourhood:
    return Neighbourhood(
        run.choice("NEIGHBOURHOOD", KINDS), run.choice("WEIGHTS", (False, True)), run.flag("TORUS")
    )


def read_stack(
    run: Run, progress: Progress, is_one_series: bool = False
) -> tuple[RasterStack, Stack]:
    """The stack as it is stored, and as it is to be analysed."""
    files = run.rasters("LAYERS")
    if found := folder_files(run, "FOLDER"):
        files = files + one_series(found, run.text("VARIABLE"), is_one_series, progress)
    if not files:
        raise InputError(tr("No raster was given. Choose rasters, or a folder that holds some."))
    steps = [
        step
        for file in progress.part(0, 0.1).each(files)
        for step in steps_of(file, run.text("VARIABLE"), run.text("LEVEL"))
    ]
    day_first = run.choice("DATE_ORDER", (None, True, False))
    steps = in_time_order(steps, run.flag("KEEP_ORDER"), day_first, not found, progress)
    first, last = run.integer("FIRST_STEP") or 1, run.integer("LAST_STEP") or len(steps)
    if not first <= last <= len(steps):
        raise InputError(
            tr(
                "The stack has steps 1 to {count}. Choose a first and a last step among them, in "
                "that order."
            ).format(count=len(steps))
        )
    require_one_grid(steps[first - 1 : last], run.flag("RESAMPLE"), progress)
    stack = RasterStack(
        steps[first - 1 : last],
        range(first, last + 1),
        read_mask(run, steps[first - 1].grid),
        _read_fills(run),
    )
    return stack, detrended(stack, run.choice("DETREND", METHODS), progress.part(0.1, 1))


def _read_fills(run: Run) -> Fills:
    codes = read_number_format(run).missing
    if not codes:
        return Fills()
    if not all(is_number(code) or code.lower() == "none" for code in codes):
        raise InputError(tr("A raster's missing-value codes must be numbers, or 'none'."))
    return Fills([float(code.replace(",", ".")) for code in filter(is_number, codes)])


def read_mask(run: Run, grid: RasterGrid) -> Mask | None:
    if not run.given("MASK"):
        return None
    middle = np.array(
        gdal.ApplyGeoTransform(grid.geotransform, grid.shape[1] / 2, grid.shape[0] / 2)
    )
    polygons = read_polygons(run.source("MASK"), run.progress)
    # A raster without a CRS is taken to be in the mask's.
    crs = grid.crs or polygons.crs
    return Mask([polygons.in_crs(crs, middle, run.progress)], is_geographic(crs), run.progress)
