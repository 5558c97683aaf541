"""Cokriging."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any

from ....core.files.coregionalisation import SavedCoregionalisation
from ....core.files.variogram import SavedVariogram
from ....core.methods.cokriging import Cokriging
from ....core.methods.kriging import KrigingModel
from ....core.methods.treatment import Treatment
from ....core.results.hold_out import random_folds
from ....core.results.model import Method
from ....core.results.scores import Scores
from ....core.runtime.errors import InputError
from ....core.runtime.progress import Progress
from ....core.runtime.text import figure, later, listing, tr
from ...parameters import builders as make
from ...parameters.secondaries import secondary_parameters
from ...parameters.values import trend_parameters
from ...reading.points import PointData
from ...reports.cokriging import add_coregionalisation
from ...reports.decisions import Account, kriging_account, variogram_account
from ...reports.document import Report, percent
from ...reports.interpolation import add_scores
from ...reports.variogram import add_variogram, describe
from ...running.run import Run
from ...workflows.field_model import model_kind, read_field_model
from ...workflows.secondaries import Secondary, named_secondaries
from ...workflows.spatial import ModelReporter, SpatialAlgorithm, interpolate
from ...workflows.spatial_input import TreatedData

_FOLDS = 5
_RIVALS = {
    "KNOWN_RMSE": later("Cokriging, secondaries known here"),
    "UNKNOWN_RMSE": later("Cokriging, nothing known here"),
    "KRIGING_RMSE": later("Kriging"),
}


class CokrigingAlgorithm(SpatialAlgorithm):
    ID = "cokriging"
    TITLE = later("Cokriging")
    TAGS = later(
        "interpolation, multivariate, secondary variable, coregionalisation, cross variogram, "
        "collocated, geostatistics"
    )
    PURPOSE = later(
        "Maps a variable that was measured sparsely, with the help of related ones that were "
        "measured more densely. They may lie at the same places, at some of them, or at none. For "
        "a variable that is known everywhere, give it to Kriging as a covariate instead."
    )
    READING = later(
        "The report says how much the secondary variables helped, where they are known and where "
        "nothing is. If they do not help, the result is plain kriging."
    )

    def define(self) -> list[Any]:
        return make.with_dialog_defaults(super().define())

    def method_parameters(self) -> list[Any]:
        return [
            *secondary_parameters(),
            *make.advanced(
                make.model_file(
                    "MODEL", tr("Model"), tr("From an earlier run. When empty, one is fitted.")
                ),
                make.integer(
                    "NEIGHBOURS",
                    tr("Nearest points of each variable"),
                    tr(
                        "0 is all. When empty, every point counts and the map has no seams, at "
                        "any size."
                    ),
                ),
            ),
            *trend_parameters(),
        ]

    def own_outputs(self) -> list[Any]:
        text = tr("The fitted model with its units and transforms, for a later run.")
        return [
            make.model_output(tr("Model"), text, False),
            *(make.number_output(name, f"RMSE: {tr(title)}") for name, title in _RIVALS.items()),
        ]

    def execute(self, run: Run) -> None:
        if not (named_secondaries(run) or model_kind(run)):
            raise InputError(tr("Choose at least one secondary field, or use Kriging."))
        found = read_field_model(run, run.progress.part(0, 0.1))
        interpolate(run, found.data, found.method, _Reporter(found.secondaries))


@dataclass(eq=False)
class _Reporter(ModelReporter):
    secondaries: list[Secondary]
    scores: dict[str, Scores] = field(default_factory=dict)

    def record(self, run: Run, data: PointData, model: KrigingModel) -> str:
        text = describe(model.variogram, data.response.frame)
        run.progress.info(tr("Variogram: {model}.").format(model=text))
        others = tuple((each.name, each.transform) for each in self.secondaries)
        saved: SavedCoregionalisation | SavedVariogram = (
            SavedCoregionalisation(model.mixture, data.response, others)
            if model.mixture.count > 1
            else SavedVariogram(model.variogram, data.response)
        )
        if run.wants("OUTPUT_MODEL"):
            saved.save(run.path("OUTPUT_MODEL"))
        return saved.to_json()

    def regression(self, data: PointData, model: KrigingModel) -> KrigingModel:
        return model

    def refitting(self) -> str:
        return tr(
            "Any secondary values at that point stayed known. The model was not refitted without "
            "it, which flatters the scores."
        )

    def compare(self, run: Run, data: TreatedData, model: KrigingModel, progress: Progress) -> str:
        if model.mixture.count == 1:
            return tr("The secondary variables did not help, so this is plain kriging.")
        others = tuple(each.samples for each in self.secondaries)
        known = Cokriging(others, model.mixture, model.method)
        alone = model.method.fit(data.samples, progress.part(0, 0.1).quiet()).variogram
        methods: list[Method] = [
            known,
            replace(known, hidden_among=data.samples.coords),
            replace(model.method, variogram=alone),
        ]
        fixed = Treatment(data.measured, data.treatment.summary, data.treatment.calibrates)
        folds = random_folds(len(data.samples), _FOLDS)
        for (name, method), stage in progress.part(0.1, 1).stages(list(zip(_RIVALS, methods))):
            self.scores[name] = fixed.held_out(method, folds, stage).scores()
            run.results[name] = self.scores[name].rmse
        here, nothing, plain = (each.rmse for each in self.scores.values())
        text = tr(
            "Kriging alone has an RMSE of {plain}. With the secondary variables it is {here} where "
            "they are known ({gain} of that), and {nothing} where nothing is."
        ).format(
            plain=figure(plain, 3),
            here=figure(here, 3),
            gain=percent(here / plain),
            nothing=figure(nothing, 3),
        )
        progress.info(text)
        return text

    def account(self, data: PointData, model: KrigingModel) -> Account:
        response = data.response
        if model.mixture.count == 1:
            return variogram_account(model.fit, response.frame) + kriging_account(model, response)
        names = listing([f"{each.name} ({each.transform.describe()})" for each in self.secondaries])
        sentence = tr(
            "Estimates were made by ordinary cokriging (Cressie 1993) with {names}, under a linear "
            "model of coregionalisation."
        ).format(names=names)
        decision = tr("Secondary variables"), names, tr("Each with its transform in brackets.")
        return Account([decision], [sentence])

    def explain(self, report: Report, data: PointData, model: KrigingModel) -> None:
        frame = data.response.frame
        if model.mixture.count == 1:
            add_variogram(report, model.fit, frame, data.samples, model.drift)
            return
        report.heading(tr("What the secondary variables added"))
        add_scores(report, {tr(_RIVALS[name]): each for name, each in self.scores.items()})
        report.note(
            tr("On the same five folds, with each model as it was fitted to all the points.")
        )
        names = [data.response.field, *(each.name for each in self.secondaries)]
        residuals = replace(data.samples, values=model.drift.residuals(data.samples))
        variables = [residuals, *(each.samples for each in self.secondaries)]
        add_coregionalisation(report, model.mixture, names, variables, frame)
