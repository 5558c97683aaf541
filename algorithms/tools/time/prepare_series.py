"""Remove season and altitude effects."""

from __future__ import annotations

from typing import Any

from ....core.data.qualifiers import qualifier_name
from ....core.files.preparation import SavedPreparation
from ....core.fitting.imputation import impute_limits
from ....core.runtime.text import later, tr
from ...host.compat import POINT_SOURCE
from ...parameters import builders as make
from ...parameters.preparation import preparation_parameters, read_altitude, read_preparation_spec
from ...parameters.time import date_format_parameters, time_field_parameters, time_unit_parameters
from ...parameters.transform import transform_parameters
from ...parameters.values import point_parameters, value_format_parameters
from ...reports.document import reporting
from ...reports.preparation import add_preparation, describe_preparation
from ...running.algorithm import Algorithm
from ...running.run import Run
from ...styles.limits import points_with_limits
from ...styles.loading import Presentation
from ...workflows.deformation import without_poor_series
from ...workflows.series_input import read_series_input, transformed
from ...workflows.suspects import suspect_parameters, suspects_output
from ...writing.features import write_annotated
from ...writing.limits import signs


class PrepareSeries(Algorithm):
    ID = "prepareseries"
    GROUP = "time"
    TITLE = later("Remove season and altitude effects")
    TAGS = later(
        "deseasonalise, anomalies, standardise, climatology, elevation, time series, stations"
    )
    PURPOSE = later(
        "Turns station records into anomalies: it removes a seasonal cycle, corrects for altitude "
        "and standardises by station. Use it before Space-time kriging of strongly seasonal data. "
        "Map deformation takes the same steps by itself."
    )
    READING = later(
        "The field anomaly says how unusual each observation is for its station and season. Give "
        "the saved effects to a kriging algorithm, and its results come in the original units."
    )

    def define(self) -> list[Any]:
        return [
            *point_parameters(),
            *time_field_parameters(),
            *preparation_parameters(),
            *time_unit_parameters(),
            *transform_parameters(is_automatic=False),
            *suspect_parameters(),
            *date_format_parameters(),
            *value_format_parameters(),
            make.features_output(
                "OUTPUT",
                tr("Prepared series"),
                tr(
                    "The observations with baseline, scale and anomaly added: value = baseline + "
                    "scale × anomaly."
                ),
                POINT_SOURCE,
                True,
            ),
            make.model_output(
                tr("Removed effects"), tr("What was removed, so that kriging can put it back.")
            ),
            suspects_output(),
            make.report_output(tr("What was removed, in words and plots.")),
        ]

    def execute(self, run: Run) -> None:
        data = transformed(
            run, read_series_input(run, run.progress.part(0, 0.5), read_altitude(run))
        )
        data = without_poor_series(run, data, least=3)
        observations = data.observations
        preparation = read_preparation_spec(run, data).fit(
            impute_limits(observations, progress=run.progress), run.progress.part(0.5, 0.6)
        )
        run.progress.info(describe_preparation(preparation, data.axis))
        if run.wants("OUTPUT"):
            baseline, scale = preparation.terms(observations.place, observations.times)
            added = {
                "baseline": baseline,
                "scale": scale,
                "anomaly": (observations.values - baseline) / scale,
            }
            kinds, censoring = dict[str, str](), data.measured.censoring
            style = points_with_limits("anomaly", added["anomaly"], censoring)
            if censoring is not None:
                added[qualifier_name("anomaly")] = signs(censoring)
                kinds[qualifier_name("anomaly")] = "text"
            title = tr("{field}: anomalies").format(field=data.response.field)
            write_annotated(
                run, "OUTPUT", data.points, data.rows, added, Presentation(title, style), kinds
            )
        if run.wants("OUTPUT_MODEL"):
            SavedPreparation(preparation, data.axis, data.response).save(run.path("OUTPUT_MODEL"))
        if run.wants("OUTPUT_REPORT"):
            with reporting(run, data.response.field) as report:
                add_preparation(report, preparation, observations, data.axis)
