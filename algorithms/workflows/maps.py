"""Map a fitted model to the rasters that were asked for."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field, replace
from typing import Any, Callable

import numpy as np
from qgis.core import QgsRasterLayer

from ...core.barriers.shapes import Barriers
from ...core.data.grid import Grid, Tile
from ...core.data.samples import ABOVE, BELOW, Samples, Sites
from ...core.data.series.axis import TimeAxis
from ...core.results.response import Response
from ...core.results.summary import Summary
from ...core.results.tiles import Surface, TileJob, evaluate_tiles, time_batches
from ...core.runtime.arrays import Array, chunks
from ...core.runtime.errors import InputError
from ...core.runtime.progress import SILENT, Progress
from ...core.runtime.text import figure, tr
from ..host.gdal_errors import quietly
from ..host.log import cosmetic
from ..parameters.grid import read_grid
from ..parameters.outputs import RASTERS
from ..reading.bands import Bands
from ..reading.covariates import CovariateRaster, Covariates
from ..reading.polygons import Mask
from ..reports.interpolation import Thumbnail
from ..running.run import Run
from ..styles import colours
from ..styles.layer_tree import unfold_legend
from ..styles.rasters import ClassStyle, RampStyle
from ..styles.temporal import raster_presentation
from ..writing.raster import RasterLayout, RasterWriter
from ..writing.raster_formats import raster_format

# So many values of dated covariates are read at once, which take 32 MB.
_MOST_READ = 2**22


@dataclass(frozen=True)
class Flags:
    """Cells that have `code` in `band` are extrapolated, and would stretch the colour scale.

    The scale then spans the cells that have 0 there, and `top_label` says what lies beyond it.
    """

    band: int
    code: int
    top_label: str


@dataclass(frozen=True)
class MapSpec:
    """One raster: its quantities, their bands, and how band `shown` is drawn."""

    title: str
    quantities: tuple[str, ...]
    bands: Bands
    colours: Sequence[str] = colours.ESTIMATE
    limits: tuple[float, float] | None = None
    shown: int | None = None
    #: The value that a diverging ramp is centred on.
    centre: float | None = None
    #: Noise hardly shrinks, and takes long to try.
    is_compressed: bool = True
    flags: Flags | None = None
    #: What the file's metadata call the quantities, where that differs from their own names.
    stated: tuple[str, ...] = ()
    #: The legend of a raster of classes, which takes the place of the ramp.
    classes: ClassStyle | None = None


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
        return cls(grid, mask, response, covariates)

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
            raise _nothing_mapped()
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


def standard_maps(run: Run, name: str, steps: Bands | None = None) -> dict[str, MapSpec]:
    """The wanted rasters among those that every kriging algorithm offers."""
    titles = {
        "pred": tr("{field}: estimate"),
        "median": tr("{field}: median"),
        "stderr": tr("{field}: standard error"),
        "lower": tr("{field}: lower {level}% bound"),
        "upper": tr("{field}: upper {level}% bound"),
        "width": tr("{field}: width of the {level}% interval"),
        "p_exceed": tr("{field}: probability above {threshold}"),
    }
    ramps = {
        "stderr": colours.UNCERTAINTY,
        "width": colours.UNCERTAINTY,
        "p_exceed": colours.PROBABILITY,
    }
    words = {
        "field": name,
        "level": figure(run.number("LEVEL") or 95, 6),
        "threshold": figure(run.number("THRESHOLD") or 0),
    }
    maps = {}
    for output, quantity in RASTERS.items():
        if run.wants(output):
            title, ramp = titles[quantity].format(**words), ramps.get(quantity, colours.ESTIMATE)
            limits = (0.0, 1.0) if quantity == "p_exceed" else None
            maps[output] = MapSpec(title, (quantity,), steps or Bands([title]), ramp, limits)
    return maps


def write_maps(
    run: Run,
    canvas: Canvas,
    model: Any,
    summary: Summary,
    maps: Mapping[str, MapSpec],
    metadata: dict[str, str],
    progress: Progress,
    times: Array | None = None,
) -> dict[str, RasterWriter]:
    """Compute each tile once for all the rasters. Returns their closed writers."""
    quantities = tuple(dict.fromkeys(name for spec in maps.values() for name in spec.quantities))
    writers: dict[str, RasterWriter] = {}
    events, side = Counter[str](), 0
    band_counts = {
        s.quantities[0]: len(s.bands.names)
        for s in maps.values()
        if times is None and len(s.quantities) == 1
    }
    with ExitStack() as files:
        for steps, predictor, stage in time_batches(model, times, progress):
            surface = Surface(
                predictor,
                quantities,
                summary,
                canvas.response.frame,
                steps.stop - steps.start,
                band_counts,
            )
            if not writers:
                side = surface.tile_side
                for output, spec in maps.items():
                    writer = RasterWriter(
                        run.path(output), _layout(canvas, spec, metadata, side), progress
                    )
                    writers[output] = files.enter_context(writer)
            tiles = canvas.grid.tiles(side)
            own = canvas if times is None else canvas.at_times(model.times_within(times[steps]))
            for result in evaluate_tiles(surface, own.jobs(tiles, stage), len(tiles), stage):
                events.update(result.events)
                for output, spec in maps.items():
                    values = np.concatenate([result.layers[name] for name in spec.quantities])
                    writers[output].write(
                        values, result.tile.rows.start, result.tile.columns.start, steps.start
                    )
    progress.warn_counts(events)
    if all(writer.is_empty for writer in writers.values()):
        raise _nothing_mapped()
    for output, spec in maps.items():
        style = spec.classes or _style(spec, writers[output])
        present_raster(run, output, writers[output], spec.title, style)
    return writers


def _nothing_mapped() -> InputError:
    return InputError(
        tr(
            "No cell could be mapped. Check that the extent, mask and covariates overlap, "
            "that cells are smaller than the mask, and the search radius."
        )
    )


def _layout(canvas: Canvas, spec: MapSpec, metadata: dict[str, str], block: int) -> RasterLayout:
    grid = canvas.grid
    tags = {**metadata, "WARPKRIGE_QUANTITY": ",".join(spec.stated or spec.quantities)}
    suffix = (
        ""
        if spec.quantities == ("pred",)
        else f"_{spec.quantities[0]}"
        if len(spec.quantities) == 1
        else "_parameter"
    )
    return RasterLayout(
        grid.shape,
        grid.geotransform,
        grid.crs,
        spec.bands,
        tags,
        block,
        canvas.response.field + suffix,
        spec.is_compressed,
    )


def present_raster(
    run: Run, output: str, writer: RasterWriter, title: str, style: Callable[[Any], None]
) -> None:
    presentation = raster_presentation(title, style, writer.layout.bands)
    if isinstance(style, ClassStyle) and not presentation.after_load:
        presentation = replace(presentation, after_load=unfold_legend)
    run.present(output, presentation)
    # QGIS asks for the histogram of a layer that it opens, and a constant band has none.
    with cosmetic(run.progress), quietly():
        options = QgsRasterLayer.LayerOptions(loadDefaultStyle=False)
        options.skipCrsValidation = True
        presentation.save_sidecar(
            QgsRasterLayer(str(writer.path), title, "gdal", options), writer.path
        )


def thumbnails(
    canvas: Canvas, maps: Mapping[str, MapSpec], writers: Mapping[str, RasterWriter]
) -> list[Thumbnail]:
    """The first two rasters; at a time near the middle that is not flat, or the top full slice."""
    found, first = [], writers[next(iter(maps))].preview
    inner = np.argsort(np.abs(np.arange(len(first)) - len(first) // 2), kind="stable")
    if next(iter(maps.values())).bands.slices:
        inner = np.argsort(np.isnan(first).sum(axis=(1, 2)), kind="stable")
    middle = next((n for n in inner if len(np.unique(first[n][np.isfinite(first[n])])) > 1), 0)
    for output, spec in list(maps.items())[:2]:
        writer = writers[output]
        index = min(middle, len(writer.preview) - 1) if spec.shown is None else spec.shown
        is_dated = spec.bands.times or spec.bands.periods or spec.bands.slices
        step = f", {spec.bands.names[writer.preview_bands[index]]}" if is_dated else ""
        values = _unflagged(spec, writer, writer.preview[index])
        limits = spec.limits or colours.colour_limits(values, spec.centre)
        found.append(
            Thumbnail(
                spec.title + step,
                writer.preview[index],
                canvas.grid,
                RampStyle(spec.colours, *limits),
            )
        )
    return found


def warn_if_implausible(run: Run, writers: Mapping[str, RasterWriter], measured: Samples) -> None:
    """Warn of estimates that are negative, or further from the data than the data spread."""
    _hint_at_percentages(run, writers, observed := measured.values)
    if (writer := writers.get("OUTPUT")) is None or writer.is_empty:
        return
    low, high = float(observed.min()), float(observed.max())
    if writer.negatives and low >= 0:
        run.progress.warn(
            tr(
                "{count} estimates are negative, though no measurement is. If that is impossible, "
                "set 'Lowest possible value' to 0, or use a transform."
            ).format(count=writer.negatives)
        )
    # Beyond a limit there is nothing to compare an estimate with.
    lowest = low if BELOW in measured.sides else writer.lowest
    highest = high if ABOVE in measured.sides else writer.highest
    extreme = highest if highest - high > low - lowest else lowest
    if low == high and not np.isclose(extreme, high, 1e-4):
        run.progress.warn(
            tr(
                "Every measurement is {value}, but the given model still expects variation between "
                "the points. After a transform that raises the estimate, and not the median."
            ).format(value=figure(high))
        )
    elif low < high and max(low - extreme, extreme - high) > high - low:
        run.progress.warn(
            tr(
                "Estimates reach {extreme}, far beyond the measurements of {low} to {high}. A "
                "trend or a covariate may be extrapolated, or a smooth variogram may swing around "
                "an outlier. Lower the trend, map nearer the points, or choose the exponential "
                "shape. After a logarithm, uncertainty alone raises the estimate: compare it with "
                "the median."
            ).format(extreme=figure(extreme), low=figure(low), high=figure(high))
        )


def _hint_at_percentages(run: Run, writers: Mapping[str, RasterWriter], observed: Array) -> None:
    """Values look like percentages, or shares, if they reach the upper half of such a scale."""
    high = float(observed.max())
    top = 1.0 if high <= 1 else 100.0
    if run.given("MAXIMUM") or observed.min() < 0 or not top / 2 < high <= top:
        return
    text = tr(
        "The values all lie between 0 and {top}, but the map reaches {highest}. If they are "
        "percentages or shares, set 'Lowest possible value' to 0 and 'Highest possible value' to "
        "{top}. The automatic transform then also tries the logit."
    )
    for name, say in (("OUTPUT", run.progress.warn), ("OUTPUT_UPPER", run.progress.info)):
        if (writer := writers.get(name)) and not writer.is_empty and writer.highest > top * 1.0001:
            say(text.format(top=figure(top), highest=figure(writer.highest)))
            return


def _style(spec: MapSpec, writer: RasterWriter) -> RampStyle:
    values = writer.sample() if spec.shown is None else writer.preview[spec.shown]
    limits = spec.limits or colours.colour_limits(_unflagged(spec, writer, values), spec.centre)
    style = RampStyle(spec.colours, *limits, band=(spec.shown or 0) + 1)
    if spec.flags and np.any(writer.preview[spec.flags.band] == spec.flags.code):
        return replace(style, top_label=spec.flags.top_label)
    return style


def _unflagged(spec: MapSpec, writer: RasterWriter, values: Array) -> Array:
    """Those of a preview's values that the colour scale should span."""
    if spec.flags is None:
        return values
    codes = writer.preview[spec.flags.band]
    return values[codes == 0] if np.any(codes == spec.flags.code) and np.any(codes == 0) else values
