"""A fast path for the restricted likelihood: many windows, each also without each of its sites.

A window holds too few sites for a sharp optimum, and the place of a flat optimum jumps about.
So the likelihood is evaluated on a grid of ranges and nugget shares, and the parameters are
averaged with it as the weight. One eigendecomposition per range serves every nugget share, and
removing a site is a rank-one change, so leave-one-out is a true refit at almost no cost.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...covariance.shapes import correlation
from ...runtime.arrays import Array, distances, transposed
from ...runtime.linalg import eigh, matmul, svd
from ..likelihood import restricted_loss

# The grid: ranges in window radii, and nuggets as shares of the semivariance at the sites' spacing.
# It can be coarse, since the estimates are averages; each range costs a decomposition.
_RANGES = np.geomspace(0.16, 10, 9)
_NUGGET_SHARES = np.array([0.005, 0.04, 0.12, 0.24, 0.38, 0.53, 0.68, 0.82, 0.94])

# A rougher grid serves a variogram that is mixed with the whole map's, and its middle a trial.
# Wider steps would count against a smooth shape, whose likelihood has a sharper peak.
_MIXED_RANGES, _TRIAL_RANGES = _RANGES[::2], _RANGES[2:7:2]


@dataclass(frozen=True, eq=False)
class _Grid:
    """Arrays by (window, range, nugget share, site left out). After the sites comes none at all.

    `weights` are the posterior probabilities, and `log_scale` is the semivariance at the spacing.
    `errors` and `precision` are a site's Q z / Q_ii and Q_ii, as in `_likelihoods`.
    """

    weights: Array
    log_scale: Array
    errors: Array
    precision: Array


def fit_windows(
    points: Array,
    columns: Array,
    radius: Array,
    shape: str,
    smoothness: float,
    is_mixed: bool = False,
) -> Array:
    """Fit each window without each site in turn, then with all: (windows, sites + 1, 4).

    The four estimates are the logs of the site spacing, of the range and of the semivariance at
    that spacing, and the nugget's share of that semivariance. Data determine these far better than
    the sill, so they can be averaged. A window that cannot be fitted has NaN. `is_mixed` says that
    the whole map's variogram will have a share.
    """
    size, ranges = points.shape[1], _MIXED_RANGES if is_mixed else _RANGES
    grid = _on_grid(points, columns, radius, shape, smoothness, ranges)
    estimates = [
        np.broadcast_to(np.log(radius * (1 / np.sqrt(size)))[:, None], (len(points), size + 1)),
        np.log(radius)[:, None] + np.einsum("wrsi,r->wi", grid.weights, np.log(ranges)),
        np.einsum("wrsi,wrsi->wi", grid.weights, grid.log_scale),
        np.einsum("wrsi,s->wi", grid.weights, _NUGGET_SHARES),
    ]
    return np.stack(estimates, axis=-1)


def without_each_site(
    points: Array, columns: Array, radius: Array, shape: str, smoothness: float
) -> Array:
    """Return (windows, sites, 2): each site's error and its variance, all fitted without it."""
    grid = _on_grid(points, columns, radius, shape, smoothness, _TRIAL_RANGES)
    weights = grid.weights[..., :-1]
    with np.errstate(all="ignore"):
        errors = np.sum(weights * grid.errors, axis=(1, 2), keepdims=True)
        squares = np.exp(grid.log_scale[..., :-1]) / grid.precision + (grid.errors - errors) ** 2
        return np.stack([errors[:, 0, 0], np.sum(weights * squares, axis=(1, 2))], axis=-1)


def _on_grid(
    points: Array, columns: Array, radius: Array, shape: str, smoothness: float, ranges: Array
) -> _Grid:
    lags = distances(points, points)[:, None] / (radius[:, None] * ranges)[..., None, None]
    eigenvalues, vectors = eigh(correlation(shape, lags, smoothness))
    rise = 1 - correlation(shape, 1 / np.sqrt(points.shape[1]) / ranges, smoothness)
    shares = _NUGGET_SHARES[:, None]
    spectra = (np.maximum(eigenvalues, 0) / rise[:, None])[:, :, None] * (1 - shares) + shares
    with np.errstate(all="ignore"):
        log_likelihood, *others = _likelihoods(vectors, spectra, columns)
        # A window cannot tell one very long range from another, so a flat prior would let their
        # number pull the average up. This one falls off beyond it, as the reference prior does.
        log_likelihood -= np.log1p(ranges)[:, None, None]
        weights = np.exp(log_likelihood - log_likelihood.max(axis=(1, 2), keepdims=True))
        return _Grid(weights / weights.sum(axis=(1, 2), keepdims=True), *others)


def to_variogram(estimates: Array, shape: str, smoothness: float) -> Array:
    """Convert (n, 4) estimates to three rows: the nuggets, partial sills and ranges."""
    spacing, length, semivariance = np.exp(estimates[:, :3].T)
    share = estimates[:, 3]
    rise = 1 - correlation(shape, spacing / length, smoothness)
    return np.array([semivariance * share, semivariance * (1 - share) / rise, length])


def without_noise(estimates: Array, noise: Array) -> Array:
    """Take the mean of each window's (windows, sites) known error variances out of its nugget."""
    semivariance, share = np.exp(estimates[..., 2]), estimates[..., 3]
    nugget = np.maximum(semivariance * share - noise.mean(axis=1, keepdims=True), 0)
    left = nugget + semivariance * (1 - share)
    return np.concatenate([estimates[..., :2], np.stack([np.log(left), nugget / left], -1)], -1)


def _likelihoods(vectors: Array, spectra: Array, columns: Array) -> tuple[Array, ...]:
    """Return the log-likelihood, and then the other arrays of a `_Grid`.

    K = V diag(spectrum) V', with `vectors` V of shape (w, r, k, k) and `spectra` (w, r, s, k).
    With Q = K^-1 - K^-1 F (F' K^-1 F)^-1 F' K^-1, leaving site i out takes (Q z)_i^2 / Q_ii from
    the sum of squares z' Q z, and multiplies the two determinants by Q_ii.
    """
    values, basis = _residuals_and_basis(columns)
    size, back, roots = basis.shape[1], transposed(vectors), spectra**-0.5

    def whitened(column: Array) -> Array:
        return matmul(column[:, None, None, :], vectors) * roots

    residuals, log_determinant = whitened(values), np.log(spectra).sum(axis=-1, keepdims=True)
    precision = matmul(1 / spectra, back * back)
    # Gram and Schmidt's process on the whitened basis turns K^-1 into Q.
    units: list[Array] = []
    for term in range(basis.shape[2]):
        unit = whitened(basis[..., term])
        for earlier in units:
            unit -= earlier * np.sum(earlier * unit, axis=-1, keepdims=True)
        length = np.linalg.norm(unit, axis=-1, keepdims=True)
        length[length == 0] = 1
        units.append(unit := unit / length)
        residuals -= unit * np.sum(unit * residuals, axis=-1, keepdims=True)
        precision -= matmul(unit * roots, back) ** 2
        log_determinant += 2 * np.log(length)
    total = np.sum(residuals**2, axis=-1, keepdims=True)
    errors = matmul(residuals * roots, back) / precision
    squares = np.concatenate([total - errors**2 * precision, total], -1)
    squares[~(squares > 1e-10 * total)] = np.nan
    log_determinant = log_determinant + np.concatenate([np.log(precision), 0 * total], axis=-1)
    rank = basis.any(axis=1).sum(axis=1)[:, None, None, None]
    freedom = size - rank - (np.arange(size + 1) < size)
    loss = restricted_loss(log_determinant, squares, freedom, squares / freedom)
    # Two degrees fewer give the variance of Student's t: the scale is itself uncertain.
    return -loss, np.log(squares / np.maximum(freedom - 2, 1)), errors, precision


def _residuals_and_basis(columns: Array) -> tuple[Array, Array]:
    """Return detrended values and an orthonormal drift basis, zero for undetermined terms."""
    values, basis = columns[..., 0], columns[..., 1:]
    if basis.shape[2]:
        basis, lengths, _ = svd(basis, full_matrices=False)
        basis = basis * (lengths > 1e-6 * lengths[:, :1])[:, None]
    residuals = values - (matmul(basis, matmul(transposed(basis), values[..., None])))[..., 0]
    is_constant = np.abs(residuals).max(axis=1) <= 1e-10 * np.abs(values).max(axis=1)
    return np.where(is_constant[:, None], np.nan, residuals), basis
