"""Matplotlib without pyplot, which is not safe on Processing's threads, and shared panels."""

from __future__ import annotations

import io
import threading
from collections.abc import Sequence
from typing import Any, Callable

import numpy as np

from ...core.covariance.variogram import Variogram
from ...core.data.frame import Frame
from ...core.fitting.sample import SampleVariogram, mean_over_directions
from ...core.runtime.text import figure, local, tr
from ..styles.colours import CATEGORIES

Panel = Callable[[Any], object]
BLUE, ORANGE = CATEGORIES[:2]
GREY = "#7b8794"
# Matplotlib's text parser and caches are shared, and two runs may draw at once.
_DRAWING = threading.Lock()
# Lengths over widths: of the thinnest map that is drawn to scale, and of a widened one.
_THINNEST_MAP, _WIDENED_STRIP = 10, 4


def render(panels: Sequence[Panel], columns: int, height: float, kind: str = "png") -> bytes:
    """A picture of the panels side by side. Matplotlib is imported late: only reports need it."""
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.figure import Figure

    rows = -(-len(panels) // columns)
    page = Figure(figsize=(9, height * rows), constrained_layout=True)
    FigureCanvasAgg(page)
    picture = io.BytesIO()
    with _DRAWING:
        for index, panel in enumerate(panels, 1):
            axes = page.add_subplot(rows, columns, index)
            tidy(axes)
            panel(axes)
        localise_ticks(page)
        metadata = {"Software": None} if kind == "png" else None
        page.savefig(picture, format=kind, dpi=130, metadata=metadata)
    return picture.getvalue()


def tidy(axes: Any) -> None:
    for side in ("top", "right"):
        axes.spines[side].set_visible(False)
    axes.tick_params(labelsize=8)
    axes.grid(True, color=GREY, alpha=0.2, linewidth=0.6)
    axes.set_axisbelow(True)


def localise_ticks(page: Any) -> None:
    """Matplotlib's own way would change the locale of all QGIS."""
    from matplotlib.ticker import ScalarFormatter

    class Local(ScalarFormatter):
        def __call__(self, value: float, position: int | None = None) -> str:
            return local(super().__call__(value, position))

    for axes in page.axes if local(".") != "." else ():
        for axis in (each for own in (axes, *axes.child_axes) for each in (own.xaxis, own.yaxis)):
            if type(axis.get_major_formatter()) is ScalarFormatter:
                axis.set_major_formatter(Local())


def literal(text: str) -> str:
    """Users' text must not be taken for Matplotlib's mathematics."""
    return text.replace("$", r"\$")


def label(axes: Any, title: str = "", x: str = "", y: str = "") -> None:
    axes.set_title(literal(title), fontsize=10, loc="left")
    axes.set_xlabel(literal(x), fontsize=9)
    axes.set_ylabel(literal(y), fontsize=9)


def shape_map(axes: Any, title: str, aspect: float) -> None:
    """Give a drawn map its title and proportions. A strip, such as a road, is widened."""
    width, height = axes.dataLim.width, aspect * axes.dataLim.height
    short, long = sorted((width, height))
    if 0 < _THINNEST_MAP * short < long:
        times = round(long / short / _WIDENED_STRIP)
        aspect *= times if width > height else 1 / times
        title = tr("{title} (widened {times} times)").format(title=title, times=times)
    axes.set_aspect(aspect)
    axes.set_axis_off()
    label(axes, title)


def legend(axes: Any, **options: Any) -> None:
    axes.legend(fontsize=8, frameon=False, **options)


def colour_map(colours: Sequence[str]) -> Any:
    from matplotlib.colors import LinearSegmentedColormap

    return LinearSegmentedColormap.from_list("ramp", list(colours))


def colour_bar(axes: Any, image: Any, title: str = "") -> None:
    from matplotlib.colors import LogNorm

    bar = axes.figure.colorbar(image, cax=axes.inset_axes([1.03, 0.1, 0.03, 0.8]))
    bar.ax.tick_params(labelsize=8)
    bar.set_label(literal(title), fontsize=9)
    bar.outline.set_visible(False)
    if isinstance(image.norm, LogNorm):
        _plain_numbers(bar.ax.yaxis)


def distance_axis(frame: Frame, longest: float) -> tuple[float, str]:
    """The divisor that suits distances up to this one, and the axis's label."""
    divisor, unit = frame.display_unit(longest)
    return divisor, tr("Distance ({unit})").format(unit=unit)


def log_axis(axes: Any) -> None:
    """Make the horizontal axis logarithmic, with plain numbers on it."""
    axes.set_xscale("log")
    _plain_numbers(axes.xaxis)


def _plain_numbers(axis: Any) -> None:
    """Label a logarithmic axis with 100 and 1000, and not with powers of ten."""
    from matplotlib.ticker import FuncFormatter, NullFormatter

    axis.set_major_formatter(FuncFormatter(lambda value, _: figure(value)))
    axis.set_minor_formatter(NullFormatter())


def date_axis(axes: Any) -> None:
    from matplotlib.dates import AutoDateLocator, ConciseDateFormatter

    locator = AutoDateLocator(minticks=2, maxticks=6)
    axes.xaxis.set_major_locator(locator)
    axes.xaxis.set_major_formatter(ConciseDateFormatter(locator))
    axes.xaxis.get_offset_text().set_fontsize(8)


def draw_variogram(
    axes: Any,
    sample: SampleVariogram,
    model: Variogram | None,
    axis: tuple[float, str],
    colour: str = BLUE,
    name: str = "",
) -> None:
    """Classes as dots sized by their pairs, and the model along the sample's direction."""
    divisor, longest = axis[0], float(sample.lags.max(initial=0)) * 1.04
    sizes = 10 + 45 * np.sqrt(sample.pairs / sample.pairs.max(initial=1))
    axes.scatter(
        sample.lags / divisor, sample.semivariances, sizes, colour, alpha=0.75, linewidths=0
    )
    if model is not None and longest:
        lags = np.linspace(longest / 1000, longest, 200)
        curve = (
            mean_over_directions(model, lags)
            if sample.azimuth is None
            else model(lags, sample.azimuth)
        )
        axes.plot(lags / divisor, curve, color=colour, linewidth=1.6, label=literal(name))
    axes.update_datalim([(0, 0)])
    axes.autoscale(True)
    axes.set_xlim(left=0, auto=None)
    axes.set_ylim(bottom=0, auto=None)
    axes.set_xlabel(literal(axis[1]), fontsize=9)
    axes.set_ylabel(tr("Semivariance"), fontsize=9)


def draw_pair_counts(axes: Any, sample: SampleVariogram, divisor: float) -> None:
    axes.set_ylim(top=1.08 * axes.get_ylim()[1])  # This leaves room for the highest dot's count.
    for lag, semivariance, pairs in zip(sample.lags / divisor, sample.semivariances, sample.pairs):
        axes.annotate(
            str(pairs),
            (lag, semivariance),
            (0, 6),
            textcoords="offset points",
            ha="center",
            fontsize=7,
            color=GREY,
        )
