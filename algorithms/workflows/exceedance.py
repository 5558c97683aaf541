"""The verdict on a limit: above it, below it, or cannot tell."""

from __future__ import annotations

import numpy as np
from scipy.special import ndtri

from ...core.cartography.scales import level_text
from ...core.data.samples import BELOW, Samples
from ...core.runtime.arrays import Array
from ...core.runtime.progress import Progress
from ...core.runtime.text import tr
from ..reports.exceedance import MOST_LISTED, Exceedance
from ..reports.maps import Thumbnail
from ..styles.colours import VERDICTS
from ..styles.contours import filled_classes
from ..styles.loading import VERDICT_PROPERTY, Presentation
from ..styles.rasters import BandStyle
from .tracing import CHANCE, ESTIMATE, Feature, Tracing

_VERDICTS = "below", "undecided", "above"
_PREVIEW_SIDE = 600


def judge_limit(
    tracing: Tracing, measured: Samples | None, progress: Progress
) -> Exceedance | None:
    """Measure the three areas, and write them if they were asked for."""
    run, finish, count = tracing.run, tracing.finish, len(tracing.bands.names)
    if CHANCE not in tracing.writers or finish.limit is None:
        return None
    limit, grid = level_text(finish.limit, finish.unit), tracing.tracer.grid
    labels = tr("Below {limit}"), tr("Cannot tell"), tr("Above {limit}")
    levels = 1 - finish.confidence, finish.confidence
    style = BandStyle(levels, VERDICTS, [label.format(limit=limit) for label in labels])
    sizes = tracing.ground.cell_areas(grid.geotransform, grid.shape)
    expected = [np.nansum(tracing.cells(CHANCE, band) * sizes) for band in range(count)]
    worst = int(np.argmax(expected))
    traced = range(count) if count <= MOST_LISTED or run.wants("OUTPUT_EXCEEDANCE") else [worst]
    features, areas, lifted = list[Feature](), {}, set()
    for band in progress.each(traced):
        chances = tracing.cells(CHANCE, band)
        own = _verdicts(tracing, band, chances, style)
        by_verdict = {fields["verdict"]: fields["area"] for *_, fields in own}
        three = [by_verdict.get(each, 0.0) for each in _VERDICTS]
        # The cells end in steps, and the polygons at the mask's own edge.
        share = expected[band] / (np.sum(np.isfinite(chances) * sizes) or 1)
        areas[band] = (*three, float(share * sum(three)))
        features += own
        if ESTIMATE in tracing.writers and np.any(
            (tracing.cells(ESTIMATE, band) > finish.limit) & (chances < levels[0])
        ):
            lifted.add(band)
    names = "AREA_BELOW", "AREA_UNDECIDED", "AREA_ABOVE", "AREA_EXPECTED"
    run.results.update(zip(names, areas[worst]))
    title = tr("{field}: above or below {limit}").format(field=tracing.name, limit=limit)
    stride = -(-max(grid.shape) // _PREVIEW_SIDE)
    step = f", {tracing.bands.names[worst]}" if count > 1 else ""
    picture = Thumbnail(title + step, tracing.cells(CHANCE, worst)[::stride, ::stride], grid, style)
    counts = None
    if measured is not None and not (measured.has_times or measured.has_depths):
        is_above = (measured.values > finish.limit) & (measured.sides != BELOW)
        counts = int(is_above.sum()), len(measured)
    found = Exceedance(
        limit,
        finish.confidence,
        tracing.ground,
        tracing.bands,
        areas,
        worst,
        picture,
        counts,
        lifted,
    )
    run.progress.info(" ".join(found.sentences()))
    if run.wants("OUTPUT_EXCEEDANCE"):
        look = filled_classes("verdict", _VERDICTS[::-1], VERDICTS[::-1], style.labels[::-1])
        said = {VERDICT_PROPERTY: " ".join(found.sentences())}
        for band in areas if count > 1 else ():
            said[f"{VERDICT_PROPERTY}/{band + 1}"] = " ".join(found.sentences(band))
        shown = Presentation(title, look, properties=said, classes=style.labels)
        tracing.write_polygons("OUTPUT_EXCEEDANCE", ("verdict", "label"), features, shown)
    return found


def _verdicts(tracing: Tracing, band: int, chances: Array, style: BandStyle) -> list[Feature]:
    # Probabilities level off towards 0 and 1. Their normal scores do not, and give smooth lines.
    scores = ndtri(np.clip(chances, 1e-6, 1 - 1e-6))
    higher = tracing.tracer.higher(scores, ndtri(style.levels).tolist(), (1.0, 1.0))
    fields = [{"verdict": key, "label": label} for key, label in zip(_VERDICTS, style.labels)]
    return tracing.with_areas(band, tracing.tracer.classes(scores, higher), fields)
