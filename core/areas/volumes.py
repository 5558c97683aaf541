"""Means, volumes and masses below polygons, by slice and in all, from a model with depth."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Callable

import numpy as np

from ..data.depth.slices import Layers, shares_below, slices_of
from ..data.prediction import Prediction
from ..results.model import Model, require_model
from ..results.slices import split_ground
from ..results.summary import Summary
from ..runtime.arrays import Array, chunks
from ..runtime.errors import InputError
from ..runtime.parallel import in_threads
from ..runtime.progress import LOGGED, Progress
from ..runtime.refusals import cannot_combine
from ..runtime.text import tr
from ..simulation.depth import DepthRealisations
from ..simulation.realisations import require_count
from .cutting import Areas, as_areas
from .misfit import ThresholdMisfit
from .nodes import Area
from .results import covariates_for, outlines_of, warn_of_tail
from .statistics import ENDINGS, Batch, Columns, NodeErrors, spread_of

#: The share of the whole that one of each unit is: by mass in soil, or in kg per litre of water.
CONCENTRATIONS = {
    f"{mass}/{per}": share
    for per in ("kg", "L")
    for mass, share in (("g", 1e-3), ("mg", 1e-6), ("µg", 1e-9), ("ng", 1e-12))
} | {"%": 1e-2}
# The fewest and the most nodes of one polygon, and how many polygons share the most between them.
_NODES, _FINELY_CUT = (60, 1200), 4
# One batch of nodes, layers and realisations then takes 32 MB, and all the outcomes 800 MB.
_MOST_VALUES, _MOST_OUTCOMES = 2**22, 5e7
# In tonnes per cubic metre. Nothing in the ground is denser, so a larger number is in kg/m³.
_DENSEST = 25


@dataclass(frozen=True, eq=False)
class Volumes(Mapping[str, Array]):
    """What `area_volumes` returns. It maps each column's name to its array.

    Attributes
    ----------
    columns : dict of arrays
        Each has a row per slice and a last row for them all, with a value per polygon. volume is
        in cubic metres, and area in square metres. pred, stderr, lower and upper are of the mean.
        With a threshold, share and above are the share and the volume over it, and with a density
        tonnes is what that weighs. mass is that of the substance. Each of these has its own lower
        and upper. beyond is the share of the area that lies far from any borehole.
    slices : array (s, 2)
        The top and the bottom of each slice, as depths or as elevations.
    mass_unit : str
        "kg", or what the mass is in if the values' unit was not given.
    """

    columns: Columns
    slices: Array
    mass_unit: str

    def __getitem__(self, name: str) -> Array:
        return self.columns[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self.columns)

    def __len__(self) -> int:
        return len(self.columns)


def area_volumes(
    model: Model,
    polygons: Any,
    depths: Any = None,
    *,
    crs: str = "",
    covariates: Callable[[Array], Any] | None = None,
    ground: Callable[[Array], Array] | None = None,
    level: float | None = None,
    threshold: float | None = None,
    density: float | None = None,
    porosity: float | None = None,
    unit: str = "",
    realisations: int = 500,
    seed: int = 0,
    progress: Progress = LOGGED,
) -> Volumes:
    """Give each polygon its mean, its volume above a threshold and its mass, with intervals.

    The ground is judged in layers as thick as the samples, so the slices do not change the totals.

    Parameters
    ----------
    model : Model
        What the `fit` of `DepthKriging` returned, with or without steps around it.
    polygons, crs, covariates
        As in `area_means`.
    depths : sequence or str, optional
        The slices' boundaries, or pairs of a top and a bottom. By default they suit the samples.
    ground : function, optional
        For a model by elevation: it gives the ground's at (m, 2) places. The air is left out.
    level : float, optional
        The probability that an interval holds the true value; by default 0.95.
    threshold : float, optional
        For the volume above it, in the data's units.
    density, porosity : float, optional
        For the mass: the dry bulk density of soil in t/m³, or the share of water in the volume.
    unit : str, optional
        That of the values, such as "mg/kg", "µg/L" or "%". The mass is then in kilograms.
    realisations, seed : int
        For the intervals.
    progress : Progress, optional
        Receives the progress and the log.

    Returns
    -------
    Volumes
        Columns by name, each with a row per slice and a last one for them all.

    Examples
    --------
    >>> from shapely.geometry import box
    >>> from warpkrige.core import DepthKriging, Samples
    >>> random = np.random.default_rng(0)
    >>> coords, tops = random.uniform(0, 10, (20, 2)).repeat(4, 0), np.tile(np.arange(4), 20)
    >>> values = 8 - 2 * tops + random.normal(0, 0.1, 80)
    >>> model = DepthKriging().fit(Samples(coords, values, depths=np.c_[tops, tops + 1]))
    >>> area_volumes(model, [box(0, 0, 10, 10)], [0, 4], threshold=5)["above"][-1].round().tolist()
    [200.0]
    """
    require_count(realisations)
    samples, stages = require_model(model).samples, progress.split(1, 1, 1, 6)
    if not samples.has_depths:
        raise cannot_combine(tr("volumes"), tr("values without depths"), tr("Use area_means."))
    factor, mass_unit = _mass_per_volume(density, porosity, unit)
    layers = Layers.of(slices_of(depths, samples, progress), samples)
    if not np.ptp(layers.slices, axis=1).all():
        raise InputError(tr("A volume needs slices with a thickness. Give a top and a bottom."))
    summary, crs = model.summary.asking(level, threshold), crs or samples.axes.frame.crs
    outlines = outlines_of(polygons, model, crs, progress)
    if len(outlines) * len(layers.slices) * realisations > _MOST_OUTCOMES:
        raise InputError(tr("That is too much at once. Use fewer areas, slices or realisations."))
    areas = _cut(model, outlines, crs, (covariates_for(model, covariates), ground), stages[0])
    misfit = None
    if summary.uncertainty and summary.threshold is not None:
        misfit = ThresholdMisfit.of(model, summary, stages[1])
    draws = DepthRealisations.of(model, realisations, seed, stages[2])
    sums = _Sums(draws, summary, layers, misfit, ground is not None).over(areas.areas, stages[3])
    text = tr(
        "The intervals come from {count} realisations. The ground is judged in {layers} layers, "
        "which are about as thick as the samples."
    )
    progress.info(text.format(count=realisations, layers=len(layers.slice)))
    columns = _columns(sums, summary, samples.axes.depth.metres)
    warn_of_tail(columns["pred"][-1], columns["upper"][-1], model, progress)
    for name, of, scale in (("mass", "amount", factor), ("tonnes", "above", density)):
        ends = ("", "_lower", "_upper") if scale and of in columns else ()
        columns.update({name + end: scale * columns[of + end] for end in ends})
    columns = {name: each for name, each in columns.items() if not name.startswith("amount")}
    sizes = {"area": np.array([each.size for each in areas.areas])}
    whole = {}
    for name, values in {**sizes, **columns, "beyond": areas.beyond}.items():
        whole[name] = np.full((len(layers.slices) + 1, len(outlines)), np.nan)
        whole[name][:, areas.rows] = values
    return Volumes(whole, samples.axes.depth.shown(layers.slices), mass_unit)


def _mass_per_volume(density: float | None, porosity: float | None, unit: str) -> tuple[float, str]:
    """Return the mass in a cubic metre whose value is 1, and that mass's unit."""
    if density is not None and porosity is not None:
        remedy = tr("Give a density for values in soil, or a porosity for values in water.")
        raise cannot_combine(tr("a density"), tr("a porosity"), remedy)
    if not (density is None or 0 < density < _DENSEST):
        raise InputError(tr("Give the density in t/m³ or g/cm³: for 1600 kg/m³, that is 1.6."))
    if not (porosity is None or 0 < porosity <= 1):
        raise InputError(tr("Give the porosity as a share between 0 and 1: for 30%, that is 0.3."))
    if (unit := unit.replace("ug/", "µg/").replace("/l", "/L")) and unit not in CONCENTRATIONS:
        text = tr("'{unit}' is none of these units: {units}.")
        raise InputError(text.format(unit=unit, units=", ".join(CONCENTRATIONS)))
    if unit and (porosity if not unit.endswith("L") else density):
        text = tr("A value in {unit} needs a density if it is per kilogram, and else a porosity.")
        raise InputError(text.format(unit=unit))
    # A cubic metre holds so many kilograms of soil, or litres of water.
    amount = 1000 * (density or porosity or 0)
    if unit:
        return amount * CONCENTRATIONS[unit], "kg"
    return amount, tr("the values' unit × kg") if density else tr("the values' unit × L")


def _cut(
    model: Model, outlines: list[Any], crs: str, readers: tuple[Any, Any], progress: Progress
) -> Areas:
    """Cut the polygons into nodes, with the ground's elevation after their covariates."""
    rows, (covariates, ground) = np.flatnonzero([each is not None for each in outlines]), readers
    if ground and not model.samples.axes.depth.is_elevation:
        raise cannot_combine(tr("the ground"), tr("depths below it"), tr("Give elevations."))

    def columns(xy: Array) -> Array:
        return np.column_stack([covariates(xy), *([ground(xy)] if ground else [])])

    space = model.innermost.variogram.space  # type: ignore[attr-defined]
    known = np.unique(model.samples.coords, axis=0), space.range * space.anisotropy.ratio
    limits = int(np.clip(_FINELY_CUT * _NODES[1] // len(outlines), *_NODES)), _NODES[1]
    frame, own = model.samples.axes.frame, [outlines[row] for row in rows]
    areas = as_areas(own, crs, frame, columns, known, limits, progress)
    return replace(areas, rows=rows[areas.rows])


@dataclass(frozen=True, eq=False)
class _Sums:
    """Sums of the volume, of the value times the volume, and of the volume above the threshold."""

    draws: DepthRealisations
    summary: Summary
    layers: Layers
    misfit: ThresholdMisfit | None
    has_ground: bool

    def over(self, areas: list[Area], progress: Progress) -> Array:
        """Return (3, 1 + realisations, slices + 1, areas) sums, the expected ones first."""
        most = max(_MOST_VALUES // (self.draws.count * len(self.layers.slice)), 16)
        parts = [
            (
                row,
                replace(area, sites=area.sites.take(some), weights=area.size * area.weights[some]),
            )
            for row, area in enumerate(areas)
            for some in chunks(len(area.weights), most)
        ]
        labels = np.cumsum([len(part.weights) for _, part in parts], dtype=np.int64) // most
        runs = np.split(np.arange(len(parts)), np.flatnonzero(np.diff(labels)) + 1)
        shifts = [self.misfit.at(area)[0] if self.misfit else 0.0 for area in areas]
        found = np.zeros((3, 1 + self.draws.count, len(self.layers.slices), len(areas)))
        for run, sums in zip(
            runs, in_threads(partial(self._of_run, parts, shifts), runs, progress)
        ):
            for column, index in enumerate(run):
                found[..., parts[index][0]] += sums[..., column]
        return np.concatenate([found, found.sum(axis=2, keepdims=True)], axis=2)

    def _of_run(self, parts: list[tuple[int, Area]], shifts: list[float], run: Array) -> Array:
        batch, layers = Batch.of([parts[index][1] for index in run]), self.layers
        counts = [len(each.weights) for each in batch.areas]
        too_low = np.repeat([shifts[parts[index][0]] for index in run], counts)
        sites, ground = split_ground(batch.sites, self.has_ground)
        sites = replace(sites, slices=layers.supports)
        whole, (smooth, fine) = (
            self.draws.model.predict(sites),
            self.draws.in_standard_errors(sites),
        )
        sizes = shares_below(ground, layers.bounds) * np.ptp(layers.bounds, axis=1)[:, None]
        found = np.zeros((3, 1 + self.draws.count, len(layers.slices), len(run)))
        for layer, row in enumerate(layers.slice):
            volumes = batch.means(sizes[layer])
            weights = batch.weights * sizes[layer] / np.maximum(volumes, 1e-300).repeat(counts)
            own, at_nodes = replace(batch, weights=weights), _of_layer(whole, layer)
            errors = NodeErrors(own, smooth[layer], fine[layer])
            outcomes = errors.outcomes(at_nodes, self.summary, too_low)
            found[0, :, row] += volumes
            for index, (name, mean) in enumerate(own.expected(at_nodes, self.summary).items(), 1):
                found[index, :, row] += volumes * np.vstack([mean, outcomes[name]])
        return found


def _of_layer(found: Prediction, layer: int) -> Prediction:
    lagrange = None if found.lagrange is None else found.lagrange[layer]
    return Prediction(found.mean[layer], found.variance[layer], lagrange=lagrange)


def _columns(sums: Array, summary: Summary, metres: float) -> Columns:
    """Turn the sums into means and shares with their intervals, and those into cubic metres."""
    volume = metres * sums[0, 0]
    with np.errstate(invalid="ignore"):
        means = dict(
            zip(("pred", "share")[: 1 + (summary.threshold is not None)], sums[1:] / sums[0])
        )
    found = spread_of({name: each[1:] for name, each in means.items()}, summary)
    found["lower"], found["upper"] = summary.reaching_limits(found["lower"], found["upper"])
    columns = {"volume": volume, "pred": means["pred"][0], **{end: found[end] for end in ENDINGS}}
    totals = {"amount": [means["pred"][0], found["lower"], found["upper"]]}
    if "share" in means:
        share = means["share"][0]
        # A chance of one in a thousand is in the estimate, and in no bound.
        ends = np.fmin(found["share_lower"], share), np.fmax(found["share_upper"], share)
        totals["above"] = [each.clip(0, 1) for each in (share, *ends)]
        columns.update(zip(("share", "share_lower", "share_upper"), totals["above"]))
    for name, own in totals.items():
        names = name, f"{name}_lower", f"{name}_upper"
        columns.update(zip(names, (np.where(volume > 0, volume * each, 0) for each in own)))
    return columns
