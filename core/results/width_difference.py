"""Where one method's intervals are wider than another's: figure 7 of Haas (1990)."""

from __future__ import annotations

from dataclasses import dataclass, replace

from ..data.prediction import Prediction
from ..data.samples import Sites
from .predictor import Predictor
from .summary import Summary


@dataclass(frozen=True, eq=False)
class WidthDifference(Predictor):
    """Predicts as `first`, with the detail "width_difference": its interval less `second`'s."""

    first: Predictor
    second: Predictor
    summary: Summary

    @property
    def batch_size(self) -> int:
        return min(self.first.batch_size, self.second.batch_size)

    def predict(self, sites: Sites) -> Prediction:
        predictions = self.first.predict(sites), self.second.predict(sites)
        widths = [self.summary.of(each, ["width"])["width"] for each in predictions]
        return replace(predictions[0], details={"width_difference": widths[0] - widths[1]})
