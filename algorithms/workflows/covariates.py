"""Choose among the covariates, and map where they leave their sampled range."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.data.covariates import Encoding
from ...core.data.prediction import Prediction
from ...core.data.samples import Samples, Sites
from ...core.kriging.drift import Trend
from ...core.methods.selection import Selection
from ...core.results.model import Predictor
from ...core.results.response import Response
from ...core.results.summary import Summary
from ...core.runtime.arrays import Array
from ...core.runtime.progress import Progress
from ...core.runtime.text import listing, tr
from ..reading.bands import Bands
from ..reading.covariates import Covariates
from ..running.run import Run
from ..styles.colours import PROBABILITY
from .maps import Canvas, MapSpec, write_maps


def selection_among(run: Run, covariates: Covariates, offered: Samples) -> Selection | None:
    """If there is a choice to make."""
    if not (covariates.encoding and len(covariates.names) > 1 and run.flag("SELECT_COVARIATES")):
        return None
    return Selection(offered, covariates.encoding.sources, Trend(run.choice("TREND", (0, 1, 2))))


def those_of(saved: Response, covariates: Covariates) -> list[int]:
    """A saved model keeps its own choice, if all of it is among these."""
    names = covariates.names
    is_among = set(saved.covariates) <= set(names)
    return [index for index, name in enumerate(names) if name in saved.covariates or not is_among]


def log_choice(names: tuple[str, ...], kept: list[int], progress: Progress) -> None:
    dropped = [name for index, name in enumerate(names) if index not in kept]
    progress.info(
        tr("Covariates kept: {kept}. Left out, since they do not help: {dropped}.").format(
            kept=listing([names[index] for index in kept], 30) or tr("none"),
            dropped=listing(dropped, 30) or tr("none"),
        )
    )


@dataclass(frozen=True, eq=False)
class _Beyond(Predictor):
    encoding: Encoding

    def predict(self, sites: Sites) -> Prediction:
        count = self.encoding.count_beyond(sites.covariates)
        return Prediction(count, np.zeros(len(sites)), {"beyond": count})


def map_extrapolation(run: Run, xy: Array, response: Response, covariates: Covariates) -> None:
    if run.wants("OUTPUT_EXTRAPOLATION"):
        title = tr("Covariates beyond their sampled range")
        limits = 0.0, float(max(len(covariates.names), 1))
        maps = {
            "OUTPUT_EXTRAPOLATION": MapSpec(title, ("beyond",), Bands([title]), PROBABILITY, limits)
        }
        model = _Beyond(covariates.encoding or Encoding(()))
        canvas = Canvas.read(run, xy, response, covariates)
        write_maps(run, canvas, model, Summary(), maps, {}, run.progress.background())
