"""Several methods predict the same held-out values, and are ranked."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Callable

import numpy as np
from scipy.special import stdtrit

from ..data.regions import OUTSIDE, Regions
from ..data.samples import Samples
from ..results.coverage import compass_regions
from ..results.model import Method, require_method
from ..results.scores import Scores
from ..runtime.arrays import Array
from ..runtime.errors import InputError
from ..runtime.progress import LOGGED, SILENT, Progress
from ..runtime.text import figure, tr
from .barriers import AroundBarriers
from .calibration import Calibrated
from .rivals import BARRIER_RIVALS, WITHIN, method_name, usual_methods
from .splitters import LeaveOneOut, RandomFolds, Splitter, WholeStations, stations_of
from .step import Step, merged
from .transform import AUTOMATIC, Transformed
from .validation import Validation, cross_validate, prepared, scored_rows

#: Those of the usual methods that an algorithm maps with, the simplest first.
_MAPPING_METHODS = (
    "kriging",
    "cokriging",
    "movingwindowkriging",
    "subregionkriging",
    "productsumkriging",
    "deformationkriging",
)


@dataclass(frozen=True, eq=False)
class Entry:
    """One method's result, and by how much its CRPS exceeds the best one's on the same values."""

    key: str
    name: str
    validation: Validation = field(repr=False)
    gap: float = 0.0
    gap_stderr: float = 0.0
    is_clearly_worse: bool = False

    def behind(self, best: Validation, stations: Array) -> Entry:
        """Judge the gap by a paired t-test at 5%. A station's values are one piece of evidence."""
        gaps = self.validation.outcomes["crps"] - best.outcomes["crps"]
        by_station = np.bincount(np.unique(stations, return_inverse=True)[1], gaps - gaps.mean())
        freedom = max(len(by_station) - 1, 1)
        error = float(np.sqrt(np.sum(by_station**2) * len(by_station) / freedom) / len(gaps))
        is_clear = bool(gaps.mean() > stdtrit(freedom, 0.975) * error)
        return replace(self, gap=float(gaps.mean()), gap_stderr=error, is_clearly_worse=is_clear)


@dataclass(frozen=True)
class BarrierGain:
    """The scores of one method `around` barriers and with `straight` distances."""

    around: Scores
    straight: Scores
    is_clear: bool

    @classmethod
    def of(cls, around: Validation, straight: Validation, samples: Samples) -> BarrierGain:
        """Compare two validations of these samples, on the values that both could predict."""
        rows = np.intersect1d(*(e.rows[e.outcomes.is_predicted] for e in (around, straight)))
        both = [each.take(np.isin(each.rows, rows)) for each in (around, straight)]
        best, other = sorted(both, key=lambda each: each.scores.crps)
        entry = Entry("", "", other).behind(best, stations_of(samples)[0][best.rows])
        return cls(both[0].scores, both[1].scores, entry.is_clearly_worse)

    @property
    def helps(self) -> bool:
        """Whether the CRPS is lower with the barriers."""
        return self.around.crps < self.straight.crps

    def verdict(self) -> str:
        """Return sentences that say whether the barriers improved the held-out scores."""
        if not self.is_clear:
            text = tr("The barriers changed the held-out scores by no more than chance would.")
        elif self.helps:
            text = tr("The barriers improved the held-out scores, by more than chance would.")
        else:
            text = tr(
                "The barriers made the held-out scores worse, by more than chance would. Check "
                "their position, or let them only hinder."
            )
        figures = tr(
            "With them, the RMSE is {rmse} and the CRPS {crps}. Without them, these are "
            "{straight_rmse} and {straight_crps}."
        ).format(
            rmse=figure(self.around.rmse, 3),
            crps=figure(self.around.crps, 3),
            straight_rmse=figure(self.straight.rmse, 3),
            straight_crps=figure(self.straight.crps, 3),
        )
        return f"{text} {figures}"


@dataclass(frozen=True, eq=False)
class Comparison:
    """What `compare` returns.

    Attributes
    ----------
    ranking : list
        The best first, by CRPS. Each entry has its `key`, `name` and `validation`; the `gap` of
        its CRPS to the best, with `gap_stderr`; and `is_clearly_worse`, if that is beyond chance.
    scheme : str
        How the values were held out, in words.
    recommended, reason : str
        The key of the simplest method that makes maps and is not clearly worse, and why.
    barriers : BarrierGain or None
        The scores of kriging `around` barriers and with `straight` distances, if both were tried.
    recommends_mask : bool
        Whether the recommended method is to measure its distances within the mask that was tried.
    """

    ranking: list[Entry]
    scheme: str
    recommended: str
    reason: str
    _centres: Array = field(repr=False)
    _stations: Array = field(repr=False)
    barriers: BarrierGain | None = None
    recommends_mask: bool = False

    def by_region(self, regions: Regions | None = None) -> dict[str, dict[str, Scores]]:
        """Return each method's scores in each region that has values. By default there are four."""
        if regions:
            labels = regions.labels(self._centres)
            names = {**dict(enumerate(regions.names)), OUTSIDE: tr("Outside")}
        else:
            labels, names = compass_regions(self._centres)
        members = {name: labels[self._stations] == label for label, name in names.items()}
        return {
            name: {each.key: each.validation.outcomes.take(rows).scores() for each in self.ranking}
            for name, rows in members.items()
            if rows.any()
        }

    def verdict(self) -> list[str]:
        """Return a sentence on the best method, and one on its lead over the second."""
        (best, second), scores = self.ranking[:2], self.ranking[0].validation.scores
        text = tr("{method} did best, with a CRPS of {crps} and an RMSE of {rmse}.")
        if second.is_clearly_worse:
            lead = tr("Its lead over {method} is clear, so map with it.")
        else:
            lead = tr(
                "Its lead over {method} could be chance. Prefer the simpler one, or the one with "
                "more even coverage by region."
            )
        figures = {"crps": figure(scores.crps, 3), "rmse": figure(scores.rmse, 3)}
        return [text.format(method=best.name, **figures), lead.format(method=second.name)]


def compare(
    samples: Samples,
    methods: Mapping[str, Method] | None = None,
    folds: Splitter | Array | None = None,
    progress: Progress = LOGGED,
    *,
    on_scored: Callable[[str, Scores], None] | None = None,
) -> Comparison:
    """Rank methods by how well they predict the same held-out values.

    All are scored on the values that all could predict. A method that does not suit the samples
    drops out, with its reason in the log.

    Parameters
    ----------
    samples : Samples
        In the data's units.
    methods : mapping, optional
        At least two, by name. By default those of `usual_methods`.
    folds : splitter or array, optional
        As in `cross_validate`. By default ten random folds, of whole stations for series.
    progress : Progress, optional
        Receives the log.
    on_scored : callable, optional
        Gets each method's key and scores as soon as it has been validated. They are of all the
        values that it could predict, so the ranking's may differ.

    Returns
    -------
    Comparison

    Examples
    --------
    >>> from warpkrige.core import InverseDistance, Kriging
    >>> coords = np.random.default_rng(0).uniform(0, 10, (40, 2))
    >>> methods = {"weights": InverseDistance(), "kriging": Kriging()}
    >>> compare(Samples(coords, np.sin(coords[:, 0])), methods, RandomFolds(3)).recommended
    'kriging'
    """
    if not (methods is None or isinstance(methods, Mapping)):
        raise InputError(tr("Give the methods in a dict, by name."))
    for method in (methods or {}).values():
        require_method(method)
    methods = methods or usual_methods(merged(samples, SILENT)[0], progress=progress.background())
    leader = methods.get("kriging") or next(iter(methods.values()))
    # Samples that one method's barriers leave out are left out for all.
    leader = next((each for each in methods.values() if isinstance(each, AroundBarriers)), leader)
    _, data, origins, splitter = prepared(
        leader, samples, RandomFolds() if folds is None else folds, progress
    )
    if data.has_times and isinstance(splitter, (LeaveOneOut, WholeStations)):
        splitter = WholeStations(refits=True)
    found = _validated(methods, data, splitter, progress, on_scored or (lambda *_: None))
    shared = np.all([each.outcomes.is_predicted for each in found.values()], axis=0)
    if not shared.all():
        progress.warn(
            tr(
                "{count} held-out values could not be predicted by every method, and are scored "
                "for none."
            ).format(count=int(np.sum(~shared)))
        )
    entries = [
        Entry(key, method_name(key, data.has_times), v.take(shared)._renumbered(origins))
        for key, v in found.items()
    ]
    entries.sort(key=lambda entry: entry.validation.scores.crps)
    station, centres = stations_of(data)
    stations = station[found[entries[0].key].rows[shared]]
    ranking = [each.behind(entries[0].validation, stations) for each in entries]
    scheme = _scheme(found, methods)
    gains = (
        BarrierGain.of(found[around], found[straight], data)
        for around, straight in BARRIER_RIVALS
        if around in found and straight in found
    )
    key, reason = _recommended(ranking, data.has_times)
    is_within = key != method_name(key, data.has_times) and key.endswith(WITHIN)
    key = key.removesuffix(WITHIN) if is_within else key
    return Comparison(ranking, scheme, key, reason, centres, stations, next(gains, None), is_within)


def _validated(
    methods: Mapping[str, Method],
    data: Samples,
    splitter: Splitter,
    progress: Progress,
    on_scored: Callable[[str, Scores], None],
) -> dict[str, Validation]:
    found, reasons, rows = {}, [], scored_rows(data, splitter, progress)

    def drop(key: str, reason: object) -> None:
        reasons.append(reason)
        name = method_name(key, data.has_times)
        progress.warn(tr("{method} was left out: {reason}").format(method=name, reason=reason))

    for (key, method), stage in progress.stages(list(methods.items())):
        try:
            validation = cross_validate(method, data, splitter, stage.quiet(), rows=rows)
            found[key] = validation, validation.scores.count
        except InputError as error:
            drop(key, error)
        else:
            on_scored(key, validation.scores)
    most = max((count for _, count in found.values()), default=0)
    for key in [key for key, (_, count) in found.items() if count < most / 2]:
        text = tr("It could predict only {count} of the held-out values.")
        drop(key, text.format(count=found.pop(key)[1]))
    if len(found) < 2:
        raise InputError(
            tr(
                "Fewer than two methods suit these data, so there is nothing to compare. Add "
                "places, or lower the trend. The first to fail said: {reason}"
            ).format(reason=reasons[0] if reasons else tr("none"))
        )
    return {key: validation for key, (validation, _) in found.items()}


def _scheme(found: dict[str, Validation], methods: Mapping[str, Method]) -> str:
    """Describe the plain kriging, or else the first method, and say how the usual others differ."""
    leader = found.get("kriging") or next(iter(found.values()))
    sentences = [leader.scheme]
    if leader.folds is None and {"movingwindowkriging", "subregionkriging"} & set(found):
        sentences.append(
            tr("Only the variograms of windows and subregions were refitted without it.")
        )
    if "haas" in methods and _is_automatic(methods.get("kriging")):
        sentences.append(
            tr(
                "Inverse distance and the published window get no automatic transform or "
                "calibration."
            )
        )
    return " ".join(sentences)


def _is_automatic(method: Method | None) -> bool:
    scale = method.find(Transformed) if isinstance(method, Step) else None
    return bool(scale and (scale.transform == AUTOMATIC or scale.find(Calibrated)))


def _recommended(ranking: list[Entry], has_times: bool) -> tuple[str, str]:
    # With time, "kriging" is of each time on its own, which no algorithm maps.
    keys = ["" if has_times and each.key == "kriging" else each.key for each in ranking]
    usable = [keys.index(key) for key in _MAPPING_METHODS if key in keys]
    usable += [n for n, each in enumerate(ranking) if each.name == each.key and n not in usable]
    if not usable:
        return "", ""
    index = next((each for each in usable if not ranking[each].is_clearly_worse), min(usable))
    # The mask is there already, so it is worth using for any gain.
    for each in ranking[:index]:
        if each.key.endswith(WITHIN) and each.name != each.key:
            text = tr("{method} is recommended: it predicted better than with straight distances.")
            return each.key, text.format(method=each.name)
    if index == 0:
        text = tr("{method} is recommended: it predicted the held-out values best.")
    elif ranking[index].is_clearly_worse:
        text = tr("{method} is recommended: it did best among those that make maps here.")
    else:
        text = tr(
            "{method} is recommended: it is the simplest, and as good as the best within chance."
        )
    return keys[index], text.format(method=ranking[index].name)
