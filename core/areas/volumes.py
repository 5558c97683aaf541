"""Means, volumes and masses below polygons, by slice and in all, from a model with depth."""

from __future__ import annotations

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
from ..runtime.text import figure, tr
from ..simulation.depth import DepthRealisations
from ..simulation.realisations import require_count
from .cutting import Areas, as_areas
from .masses import mass_per_volume, unit_of_values
from .misfit import ThresholdMisfit
from .nodes import Area
from .results import ColumnsByName, covariates_for, outlines_of, warn_of_tail
from .statistics import ENDINGS, Batch, Columns, NodeErrors, part_above, spread_of

# The fewest and the most nodes of one polygon, and how many polygons share the most between them.
_NODES, _FINELY_CUT = (60, 1200), 4
# One batch of nodes, layers and realisations then takes 32 MB, and all the outcomes 800 MB.
_MOST_VALUES, _MOST_OUTCOMES = 2**22, 5e7
# A smaller share of a volume is only the tail of a formula, and is given as zero.
_NEGLIGIBLE = 1e-6


@dataclass(frozen=True, eq=False)
class Volumes(ColumnsByName):
    """What `area_volumes` returns. It maps each column's name to its array.

    Attributes
    ----------
    columns : dict of arrays
        Each has a row per slice and a last row for them all, with a value per polygon. volume is
        in cubic metres, and area in square metres. pred, stderr, lower and upper are of the mean.
        With a threshold, share and above are the share and the volume over it, and with a density
        tonnes is what that weighs. mass is that of the substance, and mass_above the part of it
        in the volume above. Each of these has its own lower and upper. beyond is the share of the
        area that lies far from any borehole on the map.
    slices : array (s, 2)
        The top and the bottom of each slice, as depths or as elevations.
    mass_unit : str
        "kg", or what the mass is in if the values' unit was not given.
    """

    columns: Columns
    slices: Array
    mass_unit: str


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
    unit = unit_of_values(unit, samples.axes.value, progress) if density or porosity else unit
    factor, mass_unit = mass_per_volume(density, porosity, unit)
    summary, crs = model.summary.asking(level, threshold), crs or samples.axes.frame.crs
    layers = Layers.of(slices_of(depths, model.measured, progress, summary.threshold), samples)
    if not np.ptp(layers.slices, axis=1).all():
        raise InputError(tr("A volume needs slices with a thickness. Give a top and a bottom."))
    outlines = outlines_of(polygons, model, crs, progress)
    if len(outlines) * len(layers.slices) * realisations > _MOST_OUTCOMES:
        raise InputError(tr("That is too much at once. Use fewer areas, slices or realisations."))
    areas = _cut(model, outlines, crs, (covariates_for(model, covariates), ground), stages[0])
    if ground:
        _warn_of_ground_above(areas, layers, samples.axes.depth.metres, progress)
    misfit = None
    if summary.uncertainty and summary.threshold is not None:
        misfit = ThresholdMisfit.of(model, summary, stages[1])
    draws = DepthRealisations.of(model, realisations, seed, stages[2])
    names = ("pred", "share", "part")[: 1 if summary.threshold is None else 2 + bool(factor)]
    adding = _Sums(draws, summary, layers, misfit, ground is not None, names)
    sums = adding.over(areas.areas, stages[3])
    text = tr(
        "The intervals come from {count} realisations. The ground is judged in {layers} layers, "
        "which are about as thick as the samples."
    )
    progress.info(text.format(count=realisations, layers=len(layers.slice)))
    columns = _columns(sums, names, summary, samples.axes.depth.metres)
    warn_of_tail(columns["pred"][-1], columns["upper"][-1], model, progress)
    weighed = ("tonnes", "above", density), ("mass", "amount", factor)
    for name, of, scale in (*weighed, ("mass_above", "amount_above", factor)):
        ends = ("", "_lower", "_upper") if scale and of in columns else ()
        columns.update({name + end: scale * columns[of + end] for end in ends})
    columns = {name: each for name, each in columns.items() if not name.startswith("amount")}
    sizes = {"area": np.array([each.size for each in areas.areas])}
    whole = {}
    for name, values in {**sizes, **columns, "beyond": areas.beyond}.items():
        whole[name] = np.full((len(layers.slices) + 1, len(outlines)), np.nan)
        whole[name][:, areas.rows] = values
    return Volumes(whole, samples.axes.depth.shown(layers.slices), mass_unit)


def _warn_of_ground_above(areas: Areas, layers: Layers, metres: float, progress: Progress) -> None:
    top = layers.slices.min()
    volume = metres * sum(
        each.size * each.weights @ np.maximum(top - split_ground(each.sites, True)[1], 0)
        for each in areas.areas
    )
    if volume:
        text = tr(
            "About {volume} m³ of ground lie above the highest slice, and are not counted. To "
            "count them, let the slices begin higher."
        )
        progress.warn(text.format(volume=figure(float(f"{volume:.2g}"))))


def _cut(
    model: Model, outlines: list[Any], crs: str, readers: tuple[Any, Any], progress: Progress
) -> Areas:
    """Cut the polygons into nodes, with the ground's elevation after their covariates."""
    rows, (covariates, ground) = np.flatnonzero([each is not None for each in outlines]), readers
    if ground and not model.samples.axes.depth.is_elevation:
        raise cannot_combine(tr("the ground"), tr("depths below it"), tr("Give elevations."))

    def columns(xy: Array) -> Array:
        heights = [ground(xy)] if ground else []
        if np.isnan(heights).any():
            progress.warn(tr("The ground raster does not cover all the areas. Use one that does."))
        return np.column_stack([covariates(xy), *heights])

    space = model.innermost.variogram.space  # type: ignore[attr-defined]
    known = np.unique(model.samples.coords, axis=0), space.range * space.anisotropy.ratio
    limits = int(np.clip(_FINELY_CUT * _NODES[1] // len(outlines), *_NODES)), _NODES[1]
    frame, own = model.samples.axes.frame, [outlines[row] for row in rows]
    areas = as_areas(own, crs, frame, columns, known, limits, progress)
    return replace(areas, rows=rows[areas.rows])


@dataclass(frozen=True, eq=False)
class _Sums:
    """Sums of the volume, and of the volume times each of the outcomes with these `names`."""

    draws: DepthRealisations
    summary: Summary
    layers: Layers
    misfit: ThresholdMisfit | None
    has_ground: bool
    names: tuple[str, ...]

    def over(self, areas: list[Area], progress: Progress) -> Array:
        """Return (1 + names, 1 + realisations, slices + 1, areas) sums, the expected ones first."""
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
        found = self._zeros(len(areas))
        for run, sums in zip(
            runs, in_threads(partial(self._of_run, parts, shifts), runs, progress)
        ):
            for column, index in enumerate(run):
                found[..., parts[index][0]] += sums[..., column]
        return np.concatenate([found, found.sum(axis=2, keepdims=True)], axis=2)

    def _of_run(self, parts: list[tuple[int, Area]], shifts: list[float], run: Array) -> Array:
        batch, layers = Batch.of([parts[index][1] for index in run]), self.layers
        counts = [len(each.weights) for each in batch.areas]
        misfits = np.repeat([shifts[parts[index][0]] for index in run], counts)
        # Boreholes crowd at hot spots. Their misfit says how far the chances may be off elsewhere,
        # but not which way. So the shifts run from that far below the model to that far above it.
        too_low = np.resize([0.5, -0.5], (self.draws.count, 1)) * misfits
        sites, ground = split_ground(batch.sites, self.has_ground)
        sites = replace(sites, slices=layers.supports)
        whole, (smooth, fine) = (
            self.draws.model.predict(sites),
            self.draws.in_standard_errors(sites),
        )
        sizes = shares_below(ground, layers.bounds) * np.ptp(layers.bounds, axis=1)[:, None]
        found = self._zeros(len(run))
        for layer, row in enumerate(layers.slice):
            volumes = batch.means(sizes[layer])
            weights = batch.weights * sizes[layer] / np.maximum(volumes, 1e-300).repeat(counts)
            own, at_nodes = replace(batch, weights=weights), _of_layer(whole, layer)
            errors = NodeErrors(own, smooth[layer], fine[layer], "part" in self.names)
            outcomes = errors.outcomes(at_nodes, self.summary, too_low)
            expected = self._expected(own, at_nodes)
            found[0, :, row] += volumes
            for index, name in enumerate(self.names, 1):
                found[index, :, row] += volumes * np.vstack([expected[name], outcomes[name]])
        return found

    def _expected(self, batch: Batch, at_nodes: Prediction) -> Columns:
        found, summary = batch.expected(at_nodes, self.summary), self.summary
        if "part" in self.names:
            normal, chances = summary.distribution(at_nodes), summary.of(at_nodes, ["p_exceed"])
            parts = part_above(normal.mean, normal.variance**0.5, chances["p_exceed"], summary)
            found["part"] = batch.means(parts)
        return found

    def _zeros(self, areas: int) -> Array:
        return np.zeros((1 + len(self.names), 1 + self.draws.count, len(self.layers.slices), areas))


def _of_layer(found: Prediction, layer: int) -> Prediction:
    lagrange = None if found.lagrange is None else found.lagrange[layer]
    return Prediction(found.mean[layer], found.variance[layer], lagrange=lagrange)


def _columns(sums: Array, names: tuple[str, ...], summary: Summary, metres: float) -> Columns:
    """Turn the sums into means and shares with their intervals, and those into cubic metres."""
    volume = metres * sums[0, 0]
    with np.errstate(invalid="ignore"):
        means = dict(zip(names, sums[1:] / sums[0]))
    found = spread_of({name: each[1:] for name, each in means.items()}, summary)
    found["lower"], found["upper"] = summary.reaching_limits(found["lower"], found["upper"])
    columns = {"volume": volume, "pred": means["pred"][0], **{end: found[end] for end in ENDINGS}}

    def with_bounds(name: str) -> Array:
        """A chance of one in a thousand is in the estimate, and in no bound."""
        mean, lower, upper = means[name][0], found[f"{name}_lower"], found[f"{name}_upper"]
        return np.array([mean, np.fmin(lower, mean), np.fmax(upper, mean)])

    totals = {"amount": np.array([means["pred"][0], found["lower"], found["upper"]])}
    if "share" in means:
        shares = with_bounds("share")
        totals["above"] = np.where(shares < _NEGLIGIBLE, 0, shares.clip(0, 1))
        columns.update(zip(("share", "share_lower", "share_upper"), totals["above"]))
    if "part" in means:
        parts = np.minimum(with_bounds("part"), totals["amount"])
        totals["amount_above"] = parts * (totals["above"] > 0)
    for name, own in totals.items():
        ends = name, f"{name}_lower", f"{name}_upper"
        columns.update(zip(ends, np.where(volume > 0, volume * own, 0)))
    return columns
