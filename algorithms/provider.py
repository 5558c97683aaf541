"""The Processing provider. It loads, and says what is wrong, even if a library is missing."""

from __future__ import annotations

from qgis.core import QgsApplication

from .host.dependencies import missing_libraries, missing_library_message
from .host.identity import ProviderIdentity
from .models import shipped_models


class WarpKrigeProvider(ProviderIdentity):
    def warningMessage(self) -> str:
        missing = missing_libraries()
        return missing_library_message(missing) if missing else ""

    def loadAlgorithms(self) -> None:
        if missing_libraries():
            return
        from .tools.catalogue import ALGORITHMS

        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        # A model finds its steps through the registry, which does not know us on the first load.
        if QgsApplication.processingRegistry().providerById(self.id()) is not None:
            for model in shipped_models():
                self.addAlgorithm(model)
