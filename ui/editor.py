"""The variogram editor: fit automatically, then adjust by dragging or typing."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProcessingUtils
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFileDialog,
    QPushButton,
    QTabBar,
    QVBoxLayout,
    QWidget,
)

from ..algorithms.parameters.transform import AUTOMATIC, TRANSFORMS, transform_names
from ..algorithms.reading.exploration import mixture_of
from ..algorithms.reading.mixtures import Mixture
from ..algorithms.reading.series import SeriesFields
from ..algorithms.running.staging import Staging
from ..core.covariance.editing import adjusted, with_k
from ..core.covariance.space_time import ProductSum
from ..core.results.scores import Scores
from ..core.runtime.errors import InputError
from ..core.runtime.progress import Progress
from ..core.runtime.text import figure, fixed, tr
from .chart import Chart
from .data_form import DataForm
from .grips import Grips, draw_marginal
from .lag_form import LagForm
from .left_out import LeftOut
from .model_form import ModelForm
from .studies import LagSettings, Marginal, study_layer
from .tasks import Worker
from .widgets import Dock, plain_label, row, scrolling, settling_timer


class VariogramEditor(Dock):
    #: The model has changed, and the user has paused.
    settled = pyqtSignal()

    def __init__(
        self,
        iface: Any,
        open_algorithm: Callable[[str, dict[str, Any]], None],
        left_out: LeftOut | None = None,
    ) -> None:
        super().__init__(tr("Variogram editor"), "WarpKrigeEditor", iface.mainWindow())
        self._open_algorithm = open_algorithm
        self.study: Any = None
        self.model: Any = None
        self.scores: Scores | None = None
        self._fitted_scores: Scores | None = None
        self._grips: Grips | None = None
        self._notes: list[str] = []
        self._is_closed = self._is_stale = False
        self._choice: tuple[str, ...] = ()
        #: Whether the user's model was made for the data as they were before a filter or an edit.
        self.is_carried_over = False
        #: A model that the user has changed, with the transform that it is meant for.
        self._adjusted: tuple[Any, Any] | None = None
        self.worker = Worker(tr("Variogram editor"), self._say)
        self.data, self.transform, self.lags = DataForm(left_out), QComboBox(), LagForm()
        self.layer, self.field, self.time = self.data.layer, self.data.field, self.data.time
        self.views, self.chart, self.form, self.status = (
            QTabBar(),
            Chart(),
            ModelForm(),
            plain_label(),
        )
        self.fit_button, self.save_button, self.krige_button = map(
            QPushButton, (tr("Fit automatically"), tr("Save…"), tr("Open Kriging"))
        )
        self._rescore, self._reload = (
            settling_timer(self, act) for act in (self._score, self._load)
        )
        self._lay_out()
        self._connect()
        self.data.choose(iface.activeLayer())
        self._other_data()

    @property
    def is_busy(self) -> bool:
        return self.worker.is_busy or self._rescore.isActive() or self._reload.isActive()

    @property
    def is_adjusted(self) -> bool:
        """Whether the model is the user's own work, and not just the default fit."""
        is_automatic = TRANSFORMS[self.transform.currentIndex()] == AUTOMATIC
        return bool(self._adjusted) or not is_automatic or self.lags.settings() != LagSettings()

    def shut_down(self) -> None:
        self.data.blockSignals(True)
        self._stop()

    def save_to(self, path: Path) -> bool:
        if self.model is None:  # The data changed while a file name was being chosen.
            return False
        staging = Staging()
        try:
            self.study.save(self.model, staging.path_for(path))
            staging.commit()
        except (OSError, InputError) as error:
            self._say(
                tr("The model could not be saved ({reason}). Choose another folder.").format(
                    reason=error
                )
            )
            return False
        finally:
            staging.discard()
        return True

    def _lay_out(self) -> None:
        self.transform.addItems(transform_names())
        self.transform.setCurrentIndex(TRANSFORMS.index(AUTOMATIC))
        self.views.setExpanding(False)
        self.data.rows.addRow(tr("Transform"), self.transform)
        self.chart.setMinimumHeight(170)
        body = QWidget()
        column = QVBoxLayout(body)
        column.setContentsMargins(0, 0, 0, 0)
        for widget in (self.data, self.views, self.chart, self.form, self.lags, self.status):
            column.addWidget(widget)
        self.column.addWidget(scrolling(body))
        self.column.addLayout(row(self.fit_button, self.save_button, self.krige_button))

    def _connect(self) -> None:
        self.closed.connect(self._pause)
        self.opened.connect(self._resume)
        self.data.changed.connect(self._other_data)
        self.transform.currentIndexChanged.connect(self._start_over)
        self.lags.changed.connect(self._start_over)
        self.views.currentChanged.connect(self._refresh)
        self.chart.dragged.connect(self._drag)
        self.chart.released.connect(self._release)
        self.form.changed.connect(self._type)
        self.fit_button.clicked.connect(self._fit)
        self.save_button.clicked.connect(self._ask_to_save)
        self.krige_button.clicked.connect(self._krige)

    def _other_data(self) -> None:
        """Start afresh on other data. After a filter or an edit, the lags and the model stay."""
        if (choice := (*self.data.choice, self.data.picked())) != self._choice:
            self._choice, self._adjusted = choice, None
            self.lags.clear(has_time=bool(self.time.currentField()))
        self._data_changed()

    def _start_over(self) -> None:
        self._adjusted = None
        self._data_changed()

    def _stop(self) -> None:
        self.worker.cancel()
        self._rescore.stop()
        self._reload.stop()

    def _pause(self) -> None:
        """A closed editor computes nothing, whatever happens to the project's layers."""
        self._is_closed, self._is_stale = True, self.is_busy
        self._stop()

    def _resume(self) -> None:
        self._is_closed = False
        if self._is_stale:
            self._is_stale = False
            self._data_changed() if self.model is None else self._rescore.start()

    def _data_changed(self) -> None:
        self._stop()
        self.study = self.model = self.scores = self._fitted_scores = self._grips = None
        self._refresh()
        self._say(tr("Choose a point layer and a value field."))
        self._is_stale = self._is_closed
        if self.data.is_complete and not self._is_closed:
            self._reload.start()

    def _load(self) -> None:
        choices = (
            self.field.currentField(),
            self.time.currentField(),
            TRANSFORMS[self.transform.currentIndex()],
        )
        self._say(tr("Working…"))
        self.worker.start(
            partial(_study_and_mixture, self.data.source(), *choices, self.lags.settings()),
            self._loaded,
        )

    def _loaded(self, outcome: tuple[Any, Mixture | None]) -> None:
        study, mixture = outcome
        self.data.offer(mixture)
        while self.views.count():
            self.views.removeTab(0)
        for name in study.views():
            self.views.addTab(name)
        self.lags.show_unit(study.data.response.frame.unit)
        self.study, self._notes = study, list(self.worker.warnings)
        if TRANSFORMS[self.transform.currentIndex()] == AUTOMATIC:
            chosen = study.data.response.transform.describe()
            self._notes.insert(0, tr("Transform: {transform}.").format(transform=chosen))
        if self._adjusted and self._adjusted[1] == study.data.response.transform:
            self._notes.insert(0, tr("The data have changed, and your model is kept."))
            self.is_carried_over = True
            self._set_model(self._adjusted[0])
        else:
            self._fit()

    def _fit(self) -> None:
        self._adjusted, self.is_carried_over = None, False
        self._rescore.stop()
        self._say(tr("Working…"))
        self.fit_button.setEnabled(True)
        self.worker.start(self.study.fit, self._fitted)

    def _fitted(self, model: Any) -> None:
        self._fitted_scores = None
        self._set_model(model)

    def _set_model(self, model: Any) -> None:
        self.worker.cancel()
        self.model, self.scores = model, None
        self._refresh()
        self._rescore.start()

    def _score(self) -> None:
        self.settled.emit()
        self.worker.start(partial(self.study.score, self.model), self._scored)

    def _scored(self, scores: Scores) -> None:
        title = tr("Cross-validation of {count} values").format(count=scores.count)
        self.scores, lines = scores, [_scores_text(title, scores)]
        if self._fitted_scores is not None:
            lines.append(_scores_text(tr("First fit"), self._fitted_scores))
        elif self._adjusted is None:
            self._fitted_scores = scores
        lines.append(tr("The model was chosen with these values, which flatters its scores."))
        self._say("\n".join([*lines, *self._notes, *self.worker.warnings[:1]]))

    def _say(self, message: str) -> None:
        self.status.setText(message)

    def _marginal(self) -> Marginal:
        return self.study.marginal(self.model, self.views.currentIndex())

    def _refresh(self) -> None:
        self.fit_button.setEnabled(self.study is not None)
        for widget in (self.form, self.save_button, self.krige_button):
            widget.setEnabled(self.model is not None)
        if self.model is None:
            self.chart.show_panels(())
            return
        marginal, is_joint = self._marginal(), isinstance(self.model, ProductSum)
        self.form.show_model(
            marginal.variogram,
            marginal.unit,
            self.model if is_joint else None,
            bool(getattr(self.study, "sectors", None)),
        )
        if panel := self.study.panel(self.model, self.views.currentIndex()):
            self.chart.show_panels([panel])
        else:
            self.chart.show_panels(
                [partial(draw_marginal, marginal)],
                (self._grips or Grips.of(marginal)).positions(marginal),
            )

    def _change(self, variogram: Any) -> None:
        self._adjust(self.study.with_marginal(self.model, self.views.currentIndex(), variogram))

    def _adjust(self, model: Any) -> None:
        self._adjusted = model, self.study.data.response.transform
        self.is_carried_over = False
        self._set_model(model)

    def _drag(self, handle: str, x: float, y: float) -> None:
        if self.model is None:  # The data changed during the drag.
            return
        self._grips = self._grips or Grips.of(self._marginal())
        self._change(self._grips.moved(self._marginal(), handle, x, y))

    def _release(self) -> None:
        self._grips = None
        self._refresh()

    def _type(self, name: str, value: Any) -> None:
        if self.model is None:  # A box that is disabled hands in what was being typed.
            return
        if name == "k":
            self._adjust(with_k(self.model, value))
        else:
            self._change(adjusted(self._marginal().variogram, **{name: value}))

    def _ask_to_save(self) -> None:
        path, _ = QFileDialog.getSaveFileName(
            self, tr("Save the model"), "", tr("WarpKrige models") + " (*.json)"
        )
        if path:
            self.save_to(Path(path if path.lower().endswith(".json") else path + ".json"))

    def _krige(self) -> None:
        path = Path(QgsProcessingUtils.generateTempFilename("variogram.json"))
        if self.save_to(path):
            self._open_algorithm(
                self.study.algorithm, {**self.data.parameters(), "MODEL": str(path)}
            )


def _study_and_mixture(
    source: Any, field: str, time: str, transform: str, lags: Any, progress: Progress
) -> tuple[Any, Mixture | None]:
    study = study_layer(source, field, time, transform, lags, progress)
    return study, mixture_of(study.data, SeriesFields(field, time), progress)


def _scores_text(title: str, scores: Scores) -> str:
    return tr("{method}: RMSE {rmse}, CRPS {crps}, 95% coverage {coverage}.").format(
        method=title,
        rmse=figure(scores.rmse),
        crps=figure(scores.crps),
        coverage=fixed(scores.coverage, 3),
    )
