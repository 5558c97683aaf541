"""Held-out predictions: their scores in the log, and their layer."""

from __future__ import annotations

from dataclasses import dataclass, field

from ...core.results.scores import Outcomes, Scores
from ...core.runtime.arrays import Array
from ...core.runtime.text import figure, fixed, tr
from ..reading.features import PointColumns
from ..running.run import Run
from ..styles.loading import SCORES_PROPERTY, Presentation
from ..styles.vectors import points_by_error
from .features import write_annotated

QUANTITIES = ("pred", "stderr", "lower", "upper")


@dataclass(frozen=True, eq=False)
class Validation:
    """Held-out predictions of the observed values. `scheme` says in words how they were made."""

    scheme: str
    outcomes: Outcomes
    scores: Scores = field(init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "scores", self.outcomes.scores())

    @property
    def observed(self) -> Array:
        return self.outcomes["observed"]

    def columns(self) -> dict[str, Array]:
        found = {name: self.outcomes[name] for name in ("observed", *QUANTITIES)}
        return {**found, "error": found["pred"] - self.observed, "zscore": self.outcomes["zscore"]}

    def announce(self, run: Run) -> None:
        """Log the scores, and return them from the algorithm."""
        scores = self.scores
        run.results.update(
            RMSE=scores.rmse, MAE=scores.mae, CRPS=scores.crps, COVERAGE=scores.coverage
        )
        run.progress.info(self.scheme)
        if missed := len(self.observed) - scores.count:
            run.progress.warn(
                tr("{count} held-out values could not be predicted, and are not scored.").format(
                    count=missed
                )
            )
        text = tr(
            "Cross-validation: RMSE {rmse}, MAE {mae}, CRPS {crps}, 95% coverage {coverage}."
        ).format(
            rmse=figure(scores.rmse),
            mae=figure(scores.mae),
            crps=figure(scores.crps),
            coverage=fixed(scores.coverage, 3),
        )
        run.progress.info(text)
        run.tag("OUTPUT", SCORES_PROPERTY, text)

    def write(
        self, run: Run, name: str, points: PointColumns, rows: Array, more: dict[str, Array]
    ) -> None:
        if run.wants("OUTPUT_VALIDATION"):
            presentation = Presentation(
                tr("{field}: cross-validation").format(field=name), points_by_error()
            )
            write_annotated(
                run, "OUTPUT_VALIDATION", points, rows, {**self.columns(), **more}, presentation
            )
