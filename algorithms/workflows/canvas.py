"""The cells that a run maps, and the covariates in them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ...core.barriers.shapes import Barriers
from ...core.data.grid import Grid, Tile
from ...core.data.samples import Sites
from ...core.data.series.axis import TimeAxis
from ...core.results.response import Response
from ...core.results.tiles import TileJob
from ...core.runtime.arrays import Array, chunks
from ...core.runtime.errors import InputError
from ...core.runtime.progress import SILENT, Progress
from ...core.runtime.text import tr
from ..parameters.grid import read_grid
from ..reading.covariates import CovariateRaster, Covariates
from ..reading.polygons import Mask
from ..running.run import Run
from ..writing.raster_formats import raster_format

# So many values of dated covariates are read at once, which take 32 MB.
_MOST_READ = 2**22


@dataclass(frozen=True, eq=False)
class Canvas:
    """The cells to map. It is read before anything is fitted, so that a bad grid fails at once."""

    grid: Grid
    mask: Mask
    response: Response
    covariates: Covariates = field(default_factory=Covariates)
    #: For slices by elevation. Its values follow each cell's covariates.
    ground: CovariateRaster | None = None
    #: The times at which dated covariates are read, on the `axis`. They make a site's steps.
    times: Array | None = None
    axis: TimeAxis = TimeAxis()
    barriers: Barriers | None = None

    @classmethod
    def read(
        cls,
        run: Run,
        xy: Array,
        response: Response,
        covariates: Covariates,
        cells_across: int = 400,
        barriers: Barriers | None = None,
    ) -> Canvas:
        covariates.require_rasters()
        grid, mask = read_grid(run, xy, response.frame, cells_across, barriers)
        for definition in run.algorithm.destinationParameterDefinitions():
            if definition.type() == "rasterDestination" and run.wants(definition.name()):
                raster_format(run.destination(definition.name()), grid.geotransform, grid.crs)
        return cls(grid, mask, response, covariates, barriers=barriers)

    def at_times(self, times: Array) -> Canvas:
        """Return the canvas whose sites have any dated covariates at these times."""
        return replace(self, times=times) if self.covariates.dated else self

    def some_cells(self, most: int, start: float = 0.5) -> tuple[Array, Sites]:
        """About so many of the mapped cells, evenly spread: in the grid's CRS, and as sites.

        They lie this share of their spacing from the grid's corner.
        """
        grid, factor = self.grid, -(-max(self.grid.shape) // 600)
        coarse = Grid.covering(grid.bounds, grid.cell_size * factor, grid.crs)
        whole = coarse.tiles(max(coarse.shape))[0]
        inside = self.mask.cells(coarse.geotransform, whole.rows, whole.columns)
        inside = np.ones(coarse.shape, dtype=bool) if inside is None else inside
        step = int(np.ceil(np.sqrt(max(inside.sum(), 1) / most)))
        on_lattice = (np.indices(coarse.shape) % step == int(start * step)).all(axis=0)
        xy = whole.centres()[
            (inside & on_lattice if (inside & on_lattice).any() else inside).ravel()
        ]
        sites = self.sites(xy)
        if not sites.usable().any():
            raise nothing_mapped()
        return xy[sites.usable()], sites.take(sites.usable())

    def sites(self, xy: Array) -> Sites:
        """Return places in the grid's CRS as cells to predict at."""
        coords = self.response.frame.project(xy, self.grid.crs)
        return Sites(coords, self._covariates_at(xy), kind="cell")

    def jobs(self, tiles: list[Tile], progress: Progress) -> Iterator[TileJob]:
        """Yield each tile's job. Many tiles share the reading of a stack, which has many bands."""
        count = 1
        if self.times is not None:
            values = np.prod(tiles[0].shape) * len(self.times) * len(self.covariates.rasters)
            count = max(1, _MOST_READ // int(values))
        for some in (tiles[part] for part in chunks(len(tiles), count)):
            masks = [self.mask.cells(self.grid.geotransform, e.rows, e.columns) for e in some]
            found: list[Any] = [None] * len(some)
            if self.covariates.rasters or self.ground:
                places = [
                    tile.centres() if inside is None else tile.centres()[inside.ravel()]
                    for tile, inside in zip(some, masks)
                ]
                ends = np.cumsum([len(each) for each in places[:-1]], dtype=np.int64)
                found = np.split(self._covariates_at(np.vstack(places), progress), ends)
            yield from map(TileJob, some, masks, found)

    def _covariates_at(self, xy: Array, progress: Progress = SILENT) -> Array:
        if self.times is not None:
            times = self.axis.to_values(self.times)
            return self.covariates.at_steps(xy, self.grid.crs, times, progress)
        ground = [self.ground.sample(xy, self.grid.crs)] if self.ground else []
        return np.column_stack([self.covariates.at_cells(xy, self.grid.crs), *ground])


def nothing_mapped() -> InputError:
    return InputError(
        tr(
            "No cell could be mapped. Check that the extent, mask and covariates overlap, "
            "that cells are smaller than the mask, and the search radius."
        )
    )
