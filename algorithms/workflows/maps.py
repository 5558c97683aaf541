"""Map a fitted model to the rasters that were asked for."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from typing import Any, Callable

import numpy as np

from ...core.cartography.scales import ColourScale, level_text, lowest_positive, with_limit
from ...core.data.samples import Samples
from ...core.results.summary import Summary
from ...core.results.tiles import Surface, evaluate_tiles, time_batches
from ...core.runtime.arrays import Array
from ...core.runtime.progress import Progress
from ...core.runtime.text import figure, tr
from ..parameters.finishing import Finish, read_unit
from ..parameters.outputs import RASTERS
from ..reading.bands import Bands
from ..reports.maps import Thumbnail
from ..running.run import Run
from ..styles import colours
from ..styles.layer_tree import unfold_legend
from ..styles.rasters import BandStyle, ClassStyle, RampStyle
from ..styles.temporal import raster_presentation
from ..writing.raster import RasterLayout, RasterWriter
from .canvas import Canvas, nothing_mapped
from .tracing import CHANCE, ERROR, ESTIMATE, WORKING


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
    #: For a raster in the data's units: those, and the levels of any classes.
    finish: Finish | None = None
    #: The smallest positive measurement, below which a logarithmic scale does not go.
    floor: float = 0.0

    @property
    def is_of_values(self) -> bool:
        """Whether it shows values such as were measured, and not their error."""
        return self.finish is not None and self.colours == colours.ESTIMATE


def standard_maps(
    run: Run, name: str, measured: Samples, steps: Bands | None = None
) -> dict[str, MapSpec]:
    """The wanted rasters among those that every kriging algorithm offers, and the working ones."""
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
        "threshold": level_text(run.number("THRESHOLD") or 0, read_unit(run)),
    }
    maps = {}
    for output, quantity in RASTERS.items():
        title, ramp = titles[quantity].format(**words), ramps.get(quantity, colours.ESTIMATE)
        limits = (0.0, 1.0) if quantity == "p_exceed" else None
        maps[output] = MapSpec(title, (quantity,), steps or Bands([title]), ramp, limits)
    return finished_maps(run, maps, "OUTPUT", measured.values)


def finished_maps(
    run: Run, maps: Mapping[str, MapSpec], estimate: str, measured: Array
) -> dict[str, MapSpec]:
    """Return those of the maps that are wanted, and the working rasters that other outputs need.

    `estimate` names the map that contours and classes follow.
    """
    finish, floor = Finish.read(run), lowest_positive(measured)
    own = {}
    for output, spec in maps.items():
        is_in_classes = finish.is_in_classes if output == estimate else bool(finish.levels)
        finished = replace(spec, finish=replace(finish, is_in_classes=is_in_classes), floor=floor)
        own[output] = spec if spec.limits else finished
    found = {output: spec for output, spec in own.items() if run.wants(output)}
    if run.wants("OUTPUT_CONTOURS", "OUTPUT_CLASSES", "OUTPUT_SAMPLES"):
        found[ESTIMATE] = own[estimate]
    if run.wants("OUTPUT_CONTOURS"):
        found[ERROR] = own["OUTPUT_STDERR"]
    leads_report = found and finish.limit is not None and run.wants("OUTPUT_REPORT")
    if leads_report or run.wants("OUTPUT_EXCEEDANCE"):
        found[CHANCE] = own["OUTPUT_PROBABILITY"]
    return found


def is_working(name: str) -> bool:
    """Whether a map is no output, and is only traced."""
    return name in WORKING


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
                    path = run.scratch(f"{output}.tif") if is_working(output) else run.path(output)
                    writer = RasterWriter(path, _layout(canvas, spec, metadata, side), progress)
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
        raise nothing_mapped()
    for output, spec in maps.items():
        if not is_working(output):
            style = spec.classes or style_of(spec, writers[output])
            present_raster(run, output, writers[output], spec.title, style)
    return writers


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
        spec.finish.unit if spec.finish else "",
    )


def present_raster(
    run: Run, output: str, writer: RasterWriter, title: str, style: Callable[[Any], None]
) -> None:
    presentation = raster_presentation(title, style, writer.layout.bands)
    if isinstance(style, (ClassStyle, BandStyle)) and not presentation.after_load:
        presentation = replace(presentation, after_load=unfold_legend)
    run.present(output, presentation)
    run.save_style(output, writer.path, True)


def thumbnails(
    canvas: Canvas, maps: Mapping[str, MapSpec], writers: Mapping[str, RasterWriter]
) -> list[Thumbnail]:
    """The first two rasters; at a time near the middle that is not flat, or the top full slice."""
    found, first = [], writers[next(iter(maps))].preview
    inner = np.argsort(np.abs(np.arange(len(first)) - len(first) // 2), kind="stable")
    if next(iter(maps.values())).bands.slices:
        inner = np.argsort(np.isnan(first).sum(axis=(1, 2)), kind="stable")
    middle = next((n for n in inner if len(np.unique(first[n][np.isfinite(first[n])])) > 1), 0)
    shown = [e for e in maps if not is_working(e)] or [e for e in maps if e != CHANCE]
    for output, spec in [(each, maps[each]) for each in shown[:2]]:
        writer = writers[output]
        index = min(middle, len(writer.preview) - 1) if spec.shown is None else spec.shown
        is_dated = spec.bands.times or spec.bands.periods or spec.bands.slices
        step = f", {spec.bands.names[writer.preview_bands[index]]}" if is_dated else ""
        looks = style_of(spec, writer), spec.is_of_values
        found.append(Thumbnail(spec.title + step, writer.preview[index], canvas.grid, *looks))
    return found


def scale_of(spec: MapSpec, writer: RasterWriter) -> ColourScale:
    """Return the colour scale of a written raster."""
    if spec.shown is not None:
        values = writer.preview[spec.shown]
        even = ColourScale.even(_unflagged(spec, writer, values), spec.centre)
        return even.reaching(np.fmin.reduce(values, None), np.fmax.reduce(values, None))
    if spec.limits:
        return ColourScale(spec.limits)
    if spec.finish is None:
        return writer.even_scale(spec.centre)
    # Among the samples, an error is far smaller than the lowest of them.
    return writer.suiting_scale(spec.floor if spec.is_of_values else spec.floor / 10)


def bands_of(spec: MapSpec, writer: RasterWriter) -> BandStyle:
    """Return the classes of an estimate: at the given levels, or at round ones and the limit."""
    finish = spec.finish or Finish()
    levels = list(finish.levels) or scale_of(spec, writer).levels()
    if (
        not finish.levels
        and finish.limit is not None
        and writer.lowest < finish.limit < writer.highest
    ):
        levels = with_limit(levels, finish.limit)
    return BandStyle.at(levels, finish.unit)


def style_of(spec: MapSpec, writer: RasterWriter) -> RampStyle | BandStyle:
    if spec.finish and spec.finish.is_in_classes and spec.is_of_values:
        return bands_of(spec, writer)
    unit = spec.finish.unit if spec.finish else ""
    style = RampStyle(spec.colours, scale_of(spec, writer), (spec.shown or 0) + 1, unit)
    if spec.flags and np.any(writer.preview[spec.flags.band] == spec.flags.code):
        return replace(style, top_label=spec.flags.top_label)
    return style


def _unflagged(spec: MapSpec, writer: RasterWriter, values: Array) -> Array:
    """Those of a preview's values that the colour scale should span."""
    if spec.flags is None:
        return values
    codes = writer.preview[spec.flags.band]
    return values[codes == 0] if np.any(codes == spec.flags.code) and np.any(codes == 0) else values
