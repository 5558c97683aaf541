"""The example Processing models that ship with the plugin."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingModelAlgorithm

from ..core.runtime.text import later, tr
from .host.identity import lasting_provider
from .host.resources import ROOT, sample_source

_GROUP = later("Example models")
# The models' other labels are also those of the algorithms.
OWN_LABELS = (
    later("Autocorrelation of a stack"),
    later("Deformed grid and kriging"),
    later("Gauges merged with a gridded product"),
    later("Moving-window map with contours"),
    later("Space-time animation"),
    later("Contour interval"),
    later("Gridded product, with a band per time"),
    later("Raster stack"),
)
#: Each model's file, and the samples that it runs on unless given other data.
_MODELS = {
    "example_moving_window": {"INPUT": "north_america_rain.vrt"},
    "example_space_time": {"INPUT": "germany_pm10_2005.vrt"},
    "example_gauge_merging": {"INPUT": "simulated_gauges.vrt", "RASTER": "bcsd_pr_1999.tif"},
    "example_deformation": {"INPUT": "colorado_precip.vrt"},
    "example_autocorrelation": {"RASTER": "bcsd_pr_1999.tif"},
}
_DESCRIPTIONS = {
    "example_moving_window": later(
        "Maps a field and its standard error with a moving window, and draws contours of the "
        "estimate. As it opens, it runs on summer rain in North America."
    ),
    "example_space_time": later(
        "Fits a product-sum variogram, and maps a period with it. As it opens, it runs on daily "
        "PM10 in Germany."
    ),
    "example_gauge_merging": later(
        "Corrects a gridded product, such as radar rain, with gauges at each time, and gives the "
        "standard error. As it opens, it runs on monthly rain grids and simulated gauges."
    ),
    "example_deformation": later(
        "Deforms the map of a station network, and kriges a period in the deformed space. As it "
        "opens, it runs on monthly precipitation in Colorado."
    ),
    "example_autocorrelation": later(
        "Computes Moran's I, its clusters and the space-time index of a raster stack. As it opens, "
        "it runs on a year of monthly precipitation grids."
    ),
}


class _ExampleModel(QgsProcessingModelAlgorithm):
    """A model's name is also its id, so only the name that is shown is translated."""

    def initAlgorithm(self, _config: Any = None) -> None:
        self.setProvider(lasting_provider())

    def displayName(self) -> str:
        return tr(self.name())

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        from .running.dialog import tuned_dialog

        return tuned_dialog(self, parent)

    def createInstance(self) -> _ExampleModel:
        copy = _ExampleModel()
        copy.loadVariant(self.toVariant())
        copy.setSourceFilePath(self.sourceFilePath())
        return copy


def shipped_models() -> list[Any]:
    models = []
    for name, samples in _MODELS.items():
        model = _ExampleModel()
        if model.fromFile(str(ROOT / "models" / f"{name}.model3")):
            for parameter, sample in samples.items():
                model.parameterDefinition(parameter).setDefaultValue(sample_source(sample))
            for definition in model.parameterDefinitions():
                definition.setDescription(tr(definition.description()))
            model.setGroup(tr(_GROUP))
            model.setHelpContent({"ALG_DESC": tr(_DESCRIPTIONS[name])})
            models.append(model)
    return models
