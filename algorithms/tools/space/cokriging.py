"""Cokriging."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any

from ....core.data.samples import Samples
from ....core.files.coregionalisation import SavedCoregionalisation
from ....core.files.variogram import SavedVariogram
from ....core.methods.cokriging import Cokriging
from ....core.methods.kriging import KrigingModel
from ....core.procedure.censored import Censored
from ....core.procedure.splitters import RandomFolds
from ....core.procedure.validation import Validation, cross_validate
from ....core.results.model import Method
from ....core.results.scores import Scores
from ....core.results.transforms import Transform
from ....core.runtime.errors import InputError
from ....core.runtime.progress import Progress
from ....core.runtime.text import figure, later, listing, tr
from ...parameters import builders as make
from ...parameters.secondaries import secondary_parameters
from ...parameters.values import trend_parameters
from ...reading.points import PointData
from ...reports.cokriging import add_coregionalisation, add_false_readings, false_readings_account
from ...reports.decisions import Account, kriging_account, variogram_account
from ...reports.document import Report
from ...reports.interpolation import add_scores
from ...reports.variogram import add_variogram, at_places_of, describe
from ...running.run import Run
from ...workflows.analysis import Analysis
from ...workflows.field_model import model_kind, read_field_model
from ...workflows.folds import read_folds
from ...workflows.interpolation import Beside, ModelReporter, SpatialAlgorithm, interpolate
from ...workflows.secondaries import named_secondaries

# Three rivals are scored beside the run's own validation, so they get fewer folds than that.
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
        definitions = super().define()
        # The secondary variables fill the dialog's first screen.
        make.advanced(*(each for each in definitions if each.name() in ("WITHIN_MASK", "BARRIERS")))
        return make.with_dialog_defaults(definitions, has_later=True)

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
        method = found.settled.innermost
        used = method if isinstance(method, Cokriging) else Cokriging(())
        interpolate(run, found, _Reporter(used.secondaries, used.transforms, used.false_readings))


@dataclass(eq=False)
class _Reporter(ModelReporter):
    secondaries: tuple[Samples, ...]
    transforms: tuple[Transform, ...]
    false_readings: tuple[Samples, ...] | None
    scores: dict[str, Scores] = field(default_factory=dict)

    @property
    def names(self) -> list[str]:
        return [each.axes.value for each in self.secondaries]

    def record(self, run: Run, analysis: Analysis, model: KrigingModel) -> str:
        data = analysis.data
        text = describe(model.variogram, data.response.frame)
        run.progress.info(tr("Variogram: {model}.").format(model=text))
        others = tuple(zip(self.names, self.transforms))
        saved: SavedCoregionalisation | SavedVariogram = (
            SavedCoregionalisation(
                model.mixture, analysis.subject, others, self.false_readings is not None
            )
            if model.mixture.count > 1
            else SavedVariogram(model.variogram, analysis.subject)
        )
        if run.wants("OUTPUT_MODEL"):
            saved.save(run.path("OUTPUT_MODEL"))
        return replace(saved, subject=saved.subject.without_barriers()).to_json()

    def beside(
        self, run: Run, analysis: Analysis, model: Any, validation: Validation, progress: Progress
    ) -> Beside:
        if model.mixture.count == 1:
            return Beside(
                None, [tr("The secondary variables did not help, so this is plain kriging.")]
            )
        data, known = analysis.for_method, Cokriging(self.secondaries, model.mixture, model.method)
        plain_model: Any = Censored(model.method).fit(
            own := at_places_of(model, data.samples), progress.part(0, 0.1).quiet()
        )
        alone = plain_model.innermost.variogram
        methods: list[Method] = [
            known,
            replace(known, hidden_among=data.samples.coords),
            replace(model.method, variogram=alone),
        ]
        found = {}
        for (name, method), stage in progress.part(0.1, 0.7).stages(list(zip(_RIVALS, methods))):
            chain = analysis.settled.around(method)
            found[name] = cross_validate(chain, analysis.offered, RandomFolds(_FOLDS), stage)
            self.scores[name] = found[name].scores
            run.results[name] = self.scores[name].rmse
        here, nothing, plain = (each.rmse for each in self.scores.values())
        text = tr(
            "Kriging alone has an RMSE of {plain}. With the secondary variables it is {nothing} "
            "where nothing is known, as over most of the map, and {here} at their own points."
        ).format(
            plain=figure(plain, 3),
            here=figure(here, 3),
            nothing=figure(nothing, 3),
        )
        progress.info(text)
        if not (run.wants("OUTPUT_REPORT") and known.shares_places(own)):
            return Beside(None, [text])
        hidden = _of_map(run, analysis, validation, found["UNKNOWN_RMSE"], progress.part(0.7, 1))
        table = {
            tr(_RIVALS["UNKNOWN_RMSE"]): hidden.scores,
            tr("Secondaries known here, as in the log and the validation layer"): validation.scores,
        }
        return Beside(table, [text], of_map=hidden)

    def account(self, data: PointData, model: KrigingModel) -> Account:
        response = data.response
        if model.mixture.count == 1:
            return variogram_account(model.fit, response.frame) + kriging_account(model, response)
        names = listing(
            [f"{name} ({each.describe()})" for name, each in zip(self.names, self.transforms)]
        )
        sentence = tr(
            "Estimates were made by ordinary cokriging (Cressie 1993) with {names}, under a linear "
            "model of coregionalisation."
        ).format(names=names)
        decision = tr("Secondary variables"), names, tr("Each with its transform in brackets.")
        return Account([decision], [sentence]) + false_readings_account(self.false_readings or ())

    def explain(self, report: Report, data: PointData, model: Any) -> None:
        frame = data.response.frame
        add_false_readings(report, self.false_readings or ())
        if model.mixture.count == 1:
            add_variogram(report, model.fit, frame, at_places_of(model, data.samples), model.drift)
            return
        report.heading(tr("What the secondary variables added"))
        add_scores(report, {tr(_RIVALS[name]): each for name, each in self.scores.items()})
        report.note(
            tr("On the same five folds, with each model as it was fitted to all the points.")
        )
        names = [data.response.field, *self.names]
        own = model.samples.completed()
        residuals = own.with_values(model.drift.residuals(own))
        variables = [residuals, *(each.completed() for each in model.secondaries)]
        add_coregionalisation(report, model.mixture, names, variables, frame)


def _of_map(
    run: Run, analysis: Analysis, own: Validation, hidden: Validation, progress: Progress
) -> Validation:
    """Return the validation in which a held-out point's secondary values are held out with it.

    Folds in the run's `own` validation are repeated so. A closed form cannot be, and the five
    `hidden` folds take its place.
    """
    note = tr(
        "Each point's secondary values were held out with it, since most of the map has none."
    )
    if own.folds is None:
        scheme = tr(
            "Each of five random folds was predicted from the others, with the model as it was "
            "fitted to all the points."
        )
        return replace(hidden, scheme=f"{scheme} {note}")
    method = replace(analysis.procedure.innermost, hidden_among=analysis.data.samples.coords)
    chain, folds = analysis.procedure.around(method), read_folds(run, analysis.data)
    found = cross_validate(chain, analysis.offered, folds, progress.quiet())
    return replace(found, scheme=f"{found.scheme} {note}")
