"""The two handles by which a variogram's curve is dragged."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..algorithms.reports import plots
from ..core.covariance.editing import adjusted
from ..core.covariance.variogram import Variogram
from ..core.runtime.text import tr
from .studies import Marginal


@dataclass(frozen=True)
class Grips:
    """One handle is the nugget. The other rides the curve at `share` of the range, which is less
    than all of it when the range lies beyond the plot."""

    share: float

    @classmethod
    def of(cls, marginal: Marginal) -> Grips:
        return cls(min(1.0, 0.9 * float(marginal.sample.lags.max()) / marginal.variogram.range))

    def positions(self, marginal: Marginal) -> dict[str, tuple[float, float]]:
        model = marginal.variogram
        lag = self.share * model.range
        return {
            "nugget": (0.0, model.nugget),
            "sill": (lag / marginal.axis[0], _height(marginal, lag)),
        }

    def moved(self, marginal: Marginal, handle: str, x: float, y: float) -> Variogram:
        """The model whose handle is as near to (x, y) as a valid one's can be."""
        model = marginal.variogram
        if handle == "nugget":
            nugget = min(max(y, 0.0), model.sill)
            return adjusted(model, nugget=nugget, partial_sill=model.sill - nugget)
        rise = (_height(marginal, self.share * model.range) - model.nugget) / model.partial_sill
        lag = max(x * marginal.axis[0], float(marginal.sample.lags.max()) / 100)
        return adjusted(model, range=lag / self.share, partial_sill=(y - model.nugget) / rise)


def draw_marginal(marginal: Marginal, axes: Any) -> None:
    plots.draw_variogram(axes, marginal.sample, None, marginal.axis)
    lags = np.linspace(1e-3, 1.04, 200) * marginal.sample.lags.max()
    axes.plot(lags / marginal.axis[0], marginal.curve(lags), color=plots.BLUE, linewidth=1.6)
    axes.set_title(tr("Drag the two handles"), fontsize=9, loc="left")


def _height(marginal: Marginal, lag: float) -> float:
    return float(marginal.curve(np.array([lag]))[0])
