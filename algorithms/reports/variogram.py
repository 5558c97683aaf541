"""Variograms in words, tables and plots."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ...core.covariance.shapes import shape_name
from ...core.covariance.variogram import Variogram
from ...core.data.frame import Frame
from ...core.data.samples import Samples
from ...core.fitting.band import MOST_PLACES, Band
from ...core.fitting.choosing import VariogramFit
from ...core.fitting.imputation import impute_limits
from ...core.fitting.sample import (
    Bins,
    SampleVariogram,
    directional_variograms,
    sample_variogram,
    variogram_map,
)
from ...core.fitting.variogram import is_pure_nugget
from ...core.kriging.drift import Drift
from ...core.results.model import Model
from ...core.runtime.arrays import Array, are_parted, diameter, typical_spacing, unlifted
from ...core.runtime.parallel import interruptible
from ...core.runtime.text import figure, fixed, later, tr
from ..styles.colours import CATEGORIES, ESTIMATE
from .document import Report, percent
from .plots import BLUE, colour_bar, colour_map, distance_axis, draw_variogram, label, legend

# Neighbouring classes stray together, so a true model can have several outside its 95% band.
_MOSTLY = 0.7

DRAWN_FOR_LIMITS = later(
    "In the sample variogram, each limit is replaced by a plausible value that was drawn from the "
    "fitted model. So it agrees with that model a little too well."
)


def shapes_text(model: Variogram) -> str:
    return " + ".join(shape_name(each.shape, each.smoothness) for each in model.structures)


def describe(model: Variogram, frame: Frame) -> str:
    parts = [tr("nugget {value}").format(value=figure(model.nugget))]
    parts += [
        tr("{shape} with partial sill {sill} and range {range}").format(
            shape=shape_name(each.shape, each.smoothness),
            sill=figure(each.partial_sill),
            range=frame.setting_text(each.range),
        )
        for each in model.structures
    ]
    if model.anisotropy.ratio < 1:
        parts.append(axes_text(model, frame))
    return "; ".join(parts)


def variogram_verdict(model: Variogram, frame: Frame, coords: Array) -> list[str]:
    if is_pure_nugget(model, typical_spacing(coords)):
        return [
            tr(
                "Neighbouring points are no more alike than distant ones, so any map of these "
                "data will be nearly flat."
            )
        ]
    reach = _reach_text(model, frame, diameter(coords))
    if model.anisotropy.ratio == 1:
        return [reach]
    direction = tr(
        "They stay alike furthest along the azimuth {azimuth}°, and {ratio} times less far across "
        "it."
    )
    return [
        reach,
        direction.format(
            azimuth=f"{model.anisotropy.azimuth:.0f}", ratio=fixed(1 / model.anisotropy.ratio, 1)
        ),
    ]


def _reach_text(model: Variogram, frame: Frame, size: float) -> str:
    if model.range > size:
        return tr(
            "Values grow less alike across the whole area. The range of {range} lies beyond it, "
            "and says only that the curve does not level off."
        ).format(range=frame.setting_text(model.range))
    return tr(
        "Values are alike up to about {range} apart. {share} of their variance is noise, or "
        "variation over shorter distances than the points can show (the nugget)."
    ).format(range=frame.setting_text(model.range), share=percent(model.nugget / model.sill))


def add_model_table(report: Report, models: dict[str, Variogram], frame: Frame) -> None:
    report.table(
        ["", tr("Shape"), tr("Nugget"), tr("Partial sill"), tr("Range"), tr("Anisotropy")],
        [(name, *_cells(model, frame)) for name, model in models.items()],
    )
    report.note(tr("Nugget and sill are in the squared units of the (transformed) values."))


def at_places_of(model: Model, samples: Samples) -> Samples:
    """Return the samples with the coordinates in which a method's own model measures distances."""
    return replace(samples, coords=model.samples.coords)


def add_variogram(
    report: Report,
    fit: VariogramFit,
    frame: Frame,
    samples: Samples,
    drift: Drift,
    bins: Bins | None = None,
    estimator: str = "matheron",
) -> None:
    model, coords, has_limits = fit.variogram, samples.coords, samples.censoring is not None
    bins, progress = bins or Bins.for_points(coords), report.progress.part(1, 1)
    samples = impute_limits(samples, model, drift.trend, progress)
    residuals = drift.residuals(samples)
    axis = distance_axis(frame, bins.cutoff)
    report.heading(tr("Variogram"))
    add_model_table(report, {tr("Model"): model}, frame)
    sample = sample_variogram(coords, residuals, bins, estimator, progress)
    band = interruptible(lambda: Band.of(model, samples, drift, bins), progress)
    panels = [partial(_draw_all_directions, sample, model, band, axis)]
    if unlifted(coords).shape[1] == 2:
        first = model.anisotropy.azimuth
        sectors = directional_variograms(
            coords, residuals, bins, 4, first, estimator, progress.quiet()
        )
        panels += [partial(draw_directions, sectors, model, axis)]
        panels += [
            partial(
                draw_variogram_map, variogram_map(coords, residuals, bins.cutoff), bins.cutoff, axis
            )
        ] * (not are_parted(coords))
    report.figure(
        tr(
            "Dots are lag classes, larger with more pairs; lines are the model. The band holds 95% "
            "of the sample variograms that the model itself gives at these places."
        ),
        *panels,
        height=3,
    )
    if has_limits:
        report.note(tr(DRAWN_FOR_LIMITS))
    elif len(band.lags) and len(sample.lags):
        report.paragraph(_band_text(band.holds(sample.lags, sample.semivariances)))
    if model.range > diameter(coords):
        report.paragraph(_reach_text(model, frame, diameter(coords)))
    if len(samples) > MOST_PLACES:
        report.note(tr("The band is from {count} of the places.").format(count=MOST_PLACES))
    if len(fit.candidates) > 1:
        _add_candidates(report, fit, frame)


def draw_variogram_map(cells: Array, cutoff: float, axis: tuple[float, str], axes: Any) -> None:
    reach = cutoff / axis[0]
    image = axes.imshow(
        cells, colour_map(ESTIMATE), origin="lower", extent=(-reach, reach, -reach, reach)
    )
    axes.grid(False)
    label(axes, tr("Variogram map (north is up)"), axis[1])
    colour_bar(axes, image)


def draw_directions(
    sectors: Sequence[SampleVariogram], model: Variogram, axis: tuple[float, str], axes: Any
) -> None:
    for sector, colour in zip(sectors, CATEGORIES):
        draw_variogram(axes, sector, model, axis, colour, f"{sector.azimuth:.0f}°")
    axes.set_title(tr("By azimuth"), fontsize=10, loc="left")
    legend(axes, loc="lower right", ncol=2, columnspacing=0.8, handlelength=1)


def _band_text(is_held: Array) -> str:
    if is_held.mean() >= _MOSTLY:
        text = tr(
            "{held} of {count} classes lie in the band, so the model is plausible. Neighbouring "
            "classes stray together, and a curve need not pass through them."
        )
    else:
        text = tr(
            "Only {held} of {count} classes lie in the band, so the model may not suit these data. "
            "Look for outliers or a trend, or try a transform."
        )
    return text.format(held=int(is_held.sum()), count=len(is_held))


def _draw_all_directions(
    sample: SampleVariogram, model: Variogram, band: Band, axis: tuple[float, str], axes: Any
) -> None:
    axes.fill_between(
        band.lags / axis[0], band.lower, band.upper, color=BLUE, alpha=0.15, linewidth=0
    )
    if model.anisotropy.ratio < 1:
        # The pairs of a long, narrow area favour some directions.
        lags, expected = np.append(0, band.lags / axis[0]), np.append(model.nugget, band.expected)
        axes.plot(lags, expected, color=BLUE, linewidth=1.6)
    draw_variogram(axes, sample, model if model.anisotropy.ratio == 1 else None, axis)
    axes.set_title(tr("All directions"), fontsize=10, loc="left")


def _add_candidates(report: Report, fit: VariogramFit, frame: Frame) -> None:
    losses = np.array([candidate.loss for candidate in fit.candidates])
    report.table(
        [
            tr("Models tried"),
            tr("Nugget"),
            tr("Partial sill"),
            tr("Range"),
            tr("Anisotropy"),
            tr("Misfit above the best"),
        ],
        [
            (*_cells(fit.candidates[i].variogram, frame), fixed(losses[i] - losses.min(), 1))
            for i in np.argsort(losses)
        ],
    )
    report.note(
        tr(
            "Misfit is in log-likelihood units. Under REML the exponential shape is kept unless "
            "another gains over 2. Anisotropy must gain over 3, and more if it is strong. An added "
            "structure must gain over 6."
        )
    )


def _cells(model: Variogram, frame: Frame) -> tuple[object, ...]:
    return (
        shapes_text(model),
        figure(model.nugget if model.nugget > 1e-8 * model.sill else 0.0),
        " + ".join(figure(each.partial_sill) for each in model.structures),
        " + ".join(frame.setting_text(each.range) for each in model.structures),
        axes_text(model, frame) if model.anisotropy.ratio < 1 else tr("none"),
    )


def axes_text(model: Variogram, frame: Frame) -> str:
    minor = frame.setting_text(model.structures[0].range * model.anisotropy.ratio)
    return tr("azimuth {azimuth}°, minor range {range}").format(
        azimuth=f"{model.anisotropy.azimuth:.0f}", range=minor
    )
