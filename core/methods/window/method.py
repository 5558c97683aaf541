"""Settings of moving-window kriging, and the choice of its window by validation."""

from __future__ import annotations

from dataclasses import dataclass, field

from ...covariance.shapes import DEFAULT_SMOOTHNESS
from ...covariance.variogram import Variogram
from ...data.samples import Samples
from ...fitting.specification import StructureSpec, VariogramSpec
from ...fitting.trial import TrialSpec
from ...fitting.variogram import fit_variogram
from ...kriging.conditioning import stabilised
from ...kriging.drift import Trend
from ...kriging.support import Support
from ...results.model import Traits, one_value_per_place
from ...results.scores import normal_crps
from ...runtime.arrays import seeded_subset, unlifted
from ...runtime.errors import InputError
from ...runtime.progress import SILENT, Progress
from ...runtime.text import tr
from .anchors import AnchoredModel, Anchors
from .directions import Directions
from .haas import PUBLISHED_SITES, HaasModel, lag_width
from .model import IndexedSamples, WindowModel
from .seamless import SeamlessWindowModel
from .trial import choose_window

#: Fewer sites can hardly determine a variogram, and a window's cost grows as their cube.
FEWEST_SITES, MOST_SITES = 10, 500
# The first of each is kept unless validation clearly prefers another.
_SIZES = (50, 30, 80)
_SHAPES = ("exponential", "matern")
# The samples that test the whole map's variogram. More would trade time for certainty.
_MOST_COMPARED = 300
# An exponential variogram is the safest for the whole map, so it is given up only if it raises the
# leave-one-out CRPS by more than this factor.
_TOLERATED_LOSS = 1.1


@dataclass(frozen=True)
class MovingWindow:
    """This method kriges each place with a variogram fitted to the samples around it.

    Parameters
    ----------
    sites : int, optional
        The number of samples in a window, 10 to 500, from which alone a place is then kriged. By
        default, validation chooses the windows for the variograms, and kriging is seamless.
    shape : {"spherical", "exponential", "gaussian", "matern"}, optional
        The shape of the local variograms. By default, validation chooses exponential or Matérn.
    trend : Trend
        The form of the mean. The default is an unknown constant.
    as_published : bool
        Whether to follow Haas (1990). `sites` is then the smallest window, by default 35.
    lag : float, optional
        The width of Haas's lag classes, in the coordinates' unit. The default follows his rule.
    smoothness : float
        The smoothness of the Matérn shape.
    anisotropy : {"automatic", "never", "always"}
        "automatic" lets it vary over the map where the data support that, if `sites` is None.
    block_size, error_share : float, optional
        As in `Kriging`.

    Examples
    --------
    >>> import numpy as np
    >>> from warpkrige.core import Sites
    >>> coords = np.random.default_rng(0).uniform(0, 10, (150, 2))
    >>> method = MovingWindow(sites=30, shape="matern")
    >>> model = method.fit(Samples(coords, np.sin(coords[:, 0])))
    >>> model.predict(Sites([[4.7, 5]])).mean.round(1).tolist()
    [-1.0]
    """

    sites: int | None = None
    shape: str | None = None
    trend: Trend = field(default_factory=Trend)
    as_published: bool = False
    lag: float | None = None
    smoothness: float = DEFAULT_SMOOTHNESS
    anisotropy: str = "automatic"
    block_size: float | None = None
    error_share: float = 0.0

    @property
    def traits(self) -> Traits:
        """What the steps around it need to know. Haas's published procedure counts as given."""
        return Traits(self.trend.degree, self.as_published, self.trend.known_mean is not None)

    def fit(self, samples: Samples, progress: Progress = SILENT) -> WindowModel:
        """Choose the windows' size and shape unless they are given, and fit their variograms.

        Parameters
        ----------
        samples : Samples
            The data, with one value at each of at least 10 places.
        progress : Progress, optional
            Receives progress and messages, and can cancel.

        Returns
        -------
        WindowModel
            A `Model`, whose predictions have the local nugget, sill and range in their `details`.
        """
        one_value_per_place(samples, WindowModel.TITLE).require_variation()
        indexed = IndexedSamples.of(samples, self.trend, Support(self.block_size, self.error_share))
        least = FEWEST_SITES + max(0, indexed.table.columns.shape[1] - 2)
        if len(samples) < least:
            raise InputError(
                tr(
                    "Too few points: a moving window needs at least {least}, and there are "
                    "{count}. Use Kriging instead."
                ).format(least=least, count=len(samples))
            )
        sites = len(samples) if self.sites == 0 else self.sites
        if sites is not None and not least <= min(sites, len(samples)) <= MOST_SITES:
            raise InputError(
                tr(
                    "A window must hold between {least} and {most} points. Change the number, or "
                    "clear it to have it chosen."
                ).format(least=least, most=MOST_SITES)
            )
        if len(samples) < 100:
            progress.warn(
                tr(
                    "With {count} points the windows overlap almost entirely. Kriging with one "
                    "variogram is likely to do as well."
                ).format(count=len(samples))
            )
        if self.as_published:
            progress.check()
            return self._as_published(indexed, min(sites or PUBLISHED_SITES, len(samples)))
        sizes = [sites] if sites else [size for size in _SIZES if size >= 2 * least]
        sizes = list(dict.fromkeys(min(size, len(samples)) for size in sizes or [MOST_SITES]))
        # A window of over half the samples is hardly local, so it is not tried.
        sizes = sizes[:1] + [size for size in sizes[1:] if 2 * size <= len(samples)]
        if sites and self.anisotropy != "always":
            return self._anchored(indexed, sizes, None, progress)
        stages = progress.split(2, 1, 6, 1)
        whole, directions = self._whole_variogram(samples, "exponential", stages[0]), None
        if self.anisotropy != "never" and unlifted(samples.coords).shape[1] == 2:
            directions = Directions.fit(indexed, whole, self.anisotropy, stages[1])
        local = self._anchored(indexed, sizes, directions, stages[2])
        return local if sites else self._seamless(local, whole, stages[3])

    def _seamless(self, local: AnchoredModel, rough: Variogram, progress: Progress) -> WindowModel:
        """Combine the windows with the whole map's variogram, which supplies the long lags.

        A rough one is safest there. Its shape is fitted only if it spoils a smooth field's windows.
        """
        model = SeamlessWindowModel.of(local, rough, progress.part(0, 0.4))
        if local.shape == "exponential":
            return model
        samples, rows = local.samples, seeded_subset(len(local.samples), _MOST_COMPARED)
        alone, mixed = (
            normal_crps(
                samples.values[rows], each.leave_rows_out(rows, progress.background())
            ).mean()
            for each in (local, model)
        )
        if mixed <= _TOLERATED_LOSS * alone:
            return model
        smooth = self._whole_variogram(samples, None, progress.part(0.5, 0.8))
        return SeamlessWindowModel.of(local, smooth, progress.part(0.8, 1))

    def _whole_variogram(
        self, samples: Samples, shape: str | None, progress: Progress
    ) -> Variogram:
        choice = "automatic" if self.anisotropy == "always" else self.anisotropy
        kind = TrialSpec if shape and self.sites is None else VariogramSpec
        spec = kind((StructureSpec(shape),), anisotropy=choice)
        fit = fit_variogram(samples, spec, self.trend, progress.quiet())
        return stabilised(fit.variogram, samples.coords, progress)

    def _as_published(self, indexed: IndexedSamples, size: int) -> HaasModel:
        if self.shape not in (None, "spherical") or self.anisotropy == "always":
            raise InputError(
                tr(
                    "Haas's procedure fits an isotropic spherical model. Leave the shape and the "
                    "anisotropy on automatic."
                )
            )
        return HaasModel(indexed, size, self.lag or lag_width(indexed.search, size))

    def _anchored(
        self,
        indexed: IndexedSamples,
        sizes: list[int],
        directions: Directions | None,
        progress: Progress,
    ) -> AnchoredModel:
        """Choose the windows, and fit them."""
        shapes = [(each, self.smoothness) for each in ([self.shape] if self.shape else _SHAPES)]
        size, shape = choose_window(indexed, sizes, shapes, directions, progress.part(0, 0.2))
        anchors = Anchors.fit(
            indexed, size, shape, directions, self.sites is None, progress.part(0.2, 1)
        )
        return AnchoredModel(indexed, size, anchors, *shape, directions)
