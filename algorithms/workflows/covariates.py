"""Map where the covariates leave their sampled range."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...core.data.covariates import Encoding
from ...core.data.prediction import Prediction
from ...core.data.samples import Sites
from ...core.data.series.axis import TimeAxis
from ...core.results.predictor import Predictor
from ...core.results.response import Response
from ...core.results.summary import Summary
from ...core.runtime.arrays import Array
from ...core.runtime.text import tr
from ..reading.bands import Bands
from ..reading.covariates import Covariates
from ..running.run import Run
from ..styles.colours import PROBABILITY
from .canvas import Canvas
from .maps import MapSpec, write_maps


@dataclass(frozen=True, eq=False)
class _Beyond(Predictor):
    encoding: Encoding
    steps: int

    @property
    def batch_size(self) -> int:
        return min(2**14, 2**21 // self.steps)

    def predict(self, sites: Sites) -> Prediction:
        count = self.encoding.count_beyond(sites.covariates)
        return Prediction(count, np.zeros(len(sites)), {"beyond": count})


def map_extrapolation(
    run: Run,
    xy: Array,
    response: Response,
    covariates: Covariates,
    axis: TimeAxis | None = None,
    times: Array | None = None,
) -> None:
    """A dated covariate counts where it leaves its range at any of these times."""
    if run.wants("OUTPUT_EXTRAPOLATION"):
        title = tr("Covariates beyond their sampled range")
        limits = 0.0, float(max(len(covariates.names), 1))
        maps = {
            "OUTPUT_EXTRAPOLATION": MapSpec(title, ("beyond",), Bands([title]), PROBABILITY, limits)
        }
        canvas = Canvas.read(run, xy, response, covariates)
        if axis and times is not None:
            canvas = replace(canvas, axis=axis).at_times(times)
        steps = 1 if canvas.times is None else len(canvas.times)
        model = _Beyond(covariates.encoding or Encoding(()), steps)
        write_maps(run, canvas, model, Summary(), maps, {}, run.progress.background())
