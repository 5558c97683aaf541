"""The course of Management zones: cluster the cells, merge small patches, and write the zones."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem
from scipy import ndimage

from ...core.cartography.ground import GroundMeasure
from ...core.cartography.zones import FUZZINESS, MOST_FITTED, Zoning, suggested, zonings
from ...core.data.grid import bounds_of
from ...core.data.names import distinct_names
from ...core.runtime.arrays import Array, chunks
from ...core.runtime.errors import InputError
from ...core.runtime.progress import Progress
from ...core.runtime.text import listing, tr
from ..host.compat import MULTI_POLYGON
from ..parameters.stack import read_mask
from ..reading.bands import Bands
from ..reading.stack import RasterStack, same_grid
from ..reading.steps import RasterGrid, steps_of
from ..reports.document import percent, reporting
from ..reports.zones import Zones, add_zones
from ..running.run import Run
from ..styles.contours import filled_classes
from ..styles.loading import VERDICT_PROPERTY, Presentation
from ..styles.rasters import ClassStyle
from ..writing.features import write_columns
from ..writing.raster import RasterLayout, RasterWriter
from ..writing.tracer import as_geometry, cell_polygons, sieved
from .maps import present_raster

# A block of all the variables then takes 32 MB.
_MOST_READ, _MOST_VARIABLES = 2**22, 400
# Without a given area, a patch must be this share of the whole.
_SMALLEST_SHARE = 0.005


@dataclass(frozen=True, eq=False)
class _Variables:
    stack: RasterStack
    names: list[str]

    @classmethod
    def read(cls, run: Run) -> _Variables:
        files, steps, names = run.rasters("LAYERS"), [], []
        if not files:
            raise InputError(
                tr("No raster was given. Choose the maps that the zones are to follow.")
            )
        for file in files:
            if file.classes:
                text = tr("'{name}' is drawn as classes, but their codes are used as numbers.")
                run.progress.warn(text.format(name=file.name))
            steps += (own := steps_of(file))
            name = file.name.removesuffix(tr("{field}: estimate").format(field=""))
            names += [name] if len(own) == 1 else [f"{name} {e.name or e.band}" for e in own]
        if len(steps) > _MOST_VARIABLES:
            text = tr("The rasters have {count} bands, and the limit is {most}. Choose fewer.")
            raise InputError(text.format(count=len(steps), most=_MOST_VARIABLES))
        if others := [e.file.name for e in steps if not same_grid(e.grid, steps[0].grid)]:
            text = tr(
                "These rasters were brought to the first one's grid, by nearest cell: {names}."
            )
            run.progress.info(text.format(names=listing(list(dict.fromkeys(others)))))
        return cls(RasterStack(steps, range(len(steps)), read_mask(run, steps[0].grid)), names)

    def blocks(self, progress: Progress) -> Iterator[tuple[slice, Array]]:
        """Yield some rows at a time, and their (rows, columns, variables) values."""
        count, rows, columns = self.stack.shape
        for part in progress.each(chunks(rows, _MOST_READ // (count * columns))):
            yield part, np.stack([self.stack.read(step, part) for step in range(count)], axis=2)

    def sample(self, progress: Progress) -> Array:
        """Return some of the cells that have every value."""
        found, counts, partial = [], [], 0
        for _, values in self.blocks(progress):
            is_known = np.isfinite(values)
            partial += int(np.sum(is_known.any(axis=2) & ~is_known.all(axis=2)))
            counts.append(len(whole := values[is_known.all(axis=2)]))
            found.append(whole[np.random.default_rng(0).permutation(len(whole))[:MOST_FITTED]])
        # Each block gives its share, which is known only now.
        share = min(1.0, MOST_FITTED / max(sum(counts), 1))
        found = [each[: int(np.ceil(share * count))] for each, count in zip(found, counts)]
        self.stack.fills.tell(progress)
        if not len(sample := np.vstack(found)):
            raise InputError(
                tr(
                    "No cell has a value in every raster. Check that they and the mask overlap, "
                    "and take separate fields one at a time."
                )
            )
        if partial:
            text = tr("{count} cells lack a value in some of the rasters, and are in no zone.")
            progress.warn(text.format(count=partial))
        if flat := [name for name, span in zip(self.names, np.ptp(sample, axis=0)) if not span]:
            text = tr("These rasters are constant, and do not affect the zones: {names}.")
            progress.warn(text.format(names=listing(flat)))
        return sample


def make_zones(run: Run) -> None:
    variables, stages = _Variables.read(run), run.progress.split(1, 4, 1, 1, 1)
    grid, count = variables.stack.grid, run.integer("COUNT")
    settings = count, run.number("FUZZINESS") or FUZZINESS, run.integer("SEED") or 0
    compares = run.wants("OUTPUT_INDICES", "OUTPUT_REPORT")
    tried = zonings(variables.sample(stages[0]), *settings, stages[1], compares)
    chosen = next(each for each in tried if each.count == count) if count else suggested(tried)
    if not count:
        run.progress.info(tr("{count} zones differ most clearly.").format(count=chosen.count))
    labels = np.zeros(grid.shape, np.int32)
    for rows, values in variables.blocks(stages[2]):
        is_whole = np.isfinite(values).all(axis=2)
        labels[rows][is_whole] = chosen.labels(values[is_whole]) + 1
    corners = [
        gdal.ApplyGeoTransform(grid.geotransform, x, y)
        for x in (0, grid.shape[1])
        for y in (0, grid.shape[0])
    ]
    ground = GroundMeasure.of(bounds := bounds_of(np.array(corners)), grid.crs)
    labels = _without_small_patches(run, labels, ground, grid)
    shapes = list(cell_polygons(labels, grid.geotransform, stages[3]).values())
    means, explained = _statistics(variables, labels, chosen, stages[4])
    zones = Zones(variables.names, list(map(ground.area, shapes)), means, explained, ground)
    run.results["ZONES"] = len(shapes)
    _write(run, grid, labels, shapes, zones)
    if run.wants("OUTPUT_INDICES"):
        columns = {"zones": [each.count for each in tried]}
        columns.update(
            {name: [getattr(each, name) for each in tried] for name in ("overlap", "fpi", "nce")}
        )
        write_columns(run, "OUTPUT_INDICES", columns, Presentation(run.label("OUTPUT_INDICES")))
    if run.wants("OUTPUT_REPORT"):
        with reporting(run, "") as report:
            add_zones(report, zones, labels, grid, bounds, tried)


def _without_small_patches(
    run: Run, labels: Array, ground: GroundMeasure, grid: RasterGrid
) -> Array:
    """Merge them, and number the zones that remain from 1."""
    sizes, is_zoned = (
        np.broadcast_to(ground.cell_areas(grid.geotransform, grid.shape), grid.shape),
        labels > 0,
    )
    whole, given = float(sizes[is_zoned].sum()), run.number("MIN_AREA")
    smallest = _SMALLEST_SHARE * whole if given is None else given
    if 2 * smallest > whole:
        text = tr(
            "The area is {whole}, which cannot hold two patches of {smallest}. Allow smaller ones."
        )
        raise InputError(
            text.format(whole=ground.text(whole), smallest=ground.text(smallest, whole))
        )
    fewest = int(np.ceil(smallest / sizes[is_zoned].min() - 1e-9))
    merged = labels
    # Small patches that have only small neighbours grow by steps.
    for size in np.unique(np.geomspace(2, max(fewest, 2), 6).round()) if fewest > 1 else ():
        merged = sieved(merged, int(size), run.progress)
    if moved := float(sizes[merged != labels].sum()):
        text = tr(
            "Patches under {smallest} joined their neighbours. They were {share} of the area."
        )
        run.progress.info(
            text.format(smallest=ground.text(smallest, whole), share=percent(moved / whole, 1))
        )
    kept = np.unique(merged[is_zoned])
    patches = [np.bincount(ndimage.label(merged == zone)[0].ravel())[1:] for zone in kept]
    if alone := int(np.sum(np.concatenate(patches) < fewest)):
        text = tr("{count} patches are still smaller, because they have no neighbour to join.")
        run.progress.warn(text.format(count=alone))
    if lost := int(labels.max()) - len(kept):
        text = tr(
            "Zones that are gone, because no patch was large enough: {count}. Allow smaller ones."
        )
        run.progress.warn(text.format(count=lost))
    return np.where(is_zoned, np.searchsorted(kept, merged) + 1, 0)


def _statistics(
    variables: _Variables, labels: Array, zoning: Zoning, progress: Progress
) -> tuple[Array, Array]:
    """Return the (zones, variables) means, and each variable's share of variance between zones."""
    counts = np.bincount(labels.ravel())[1:, None]
    sums, squares = np.zeros((len(counts), len(variables.names))), 0.0
    for rows, values in variables.blocks(progress):
        own = labels[rows][labels[rows] > 0] - 1
        zoned = values[labels[rows] > 0]
        sums += np.column_stack([np.bincount(own, each, len(counts)) for each in zoned.T])
        squares += np.sum((zoned - zoning.means) ** 2, axis=0)
    means, centred = sums / counts, sums - counts * zoning.means
    overall = centred.sum(axis=0) ** 2 / counts.sum()
    with np.errstate(invalid="ignore", divide="ignore"):
        explained = (np.sum(centred**2 / counts, axis=0) - overall) / (squares - overall)
    return means, np.where(np.isfinite(zoning.deviations), explained, np.nan)


def _write(run: Run, grid: RasterGrid, labels: Array, shapes: list[Any], zones: Zones) -> None:
    numbers, title = list(range(1, len(shapes) + 1)), run.algorithm.displayName()
    if run.wants("OUTPUT"):
        columns: dict[str, Any] = {"zone": numbers, "area": zones.areas}
        columns["share"] = np.divide(zones.areas, sum(zones.areas))
        names = distinct_names(f"mean_{name}" for name in zones.variables)
        columns.update(zip(names, zones.means.T))
        look = filled_classes("zone", numbers, zones.colours, zones.labels)
        geometries = map(as_geometry, shapes), MULTI_POLYGON, QgsCoordinateReferenceSystem(grid.crs)
        write_columns(
            run,
            "OUTPUT",
            columns,
            Presentation(
                title, look, properties={VERDICT_PROPERTY: zones.summary()}, classes=zones.labels
            ),
            geometries,
        )
    if run.wants("OUTPUT_RASTER"):
        layout = RasterLayout(
            grid.shape, grid.geotransform, grid.crs, Bands([title]), variable="zone"
        )
        with RasterWriter(run.path("OUTPUT_RASTER"), layout, run.progress) as writer:
            writer.write(np.where(labels > 0, labels, np.nan)[None])
        style = ClassStyle(dict(zip(numbers, zip(zones.colours, zones.labels))))
        present_raster(run, "OUTPUT_RASTER", writer, run.label("OUTPUT_RASTER"), style)
