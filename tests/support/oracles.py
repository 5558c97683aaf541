"""Textbook formulas, written without the product's code."""

import numpy as np
from scipy.spatial.distance import cdist


def exponential(first, second, nugget=0.1, sill=1.0, length=30.0):
    lags = cdist(first, second)
    return sill * np.exp(-3 * lags / length) + nugget * (lags == 0)


def krige(among, cross, values, variance, basis=None, target_basis=None):
    """The bordered system for one target, or a column per target; ordinary kriging by default."""
    basis = np.ones((len(values), 1)) if basis is None else basis
    right = np.concatenate(
        [cross, np.ones_like(cross[:1]) if target_basis is None else target_basis]
    )
    solved = np.linalg.solve(
        np.block([[among, basis], [basis.T, np.zeros((basis.shape[1],) * 2)]]), right
    )
    return values @ solved[: len(values)], variance - np.sum(solved * right, axis=0)


def krige_nearest(samples, targets, count):
    found = []
    for target in targets:
        rows = np.argsort(np.linalg.norm(samples.coords - target, axis=1))[:count]
        near = samples.coords[rows]
        found.append(
            krige(
                exponential(near, near),
                exponential(near, [target])[:, 0],
                samples.values[rows],
                1.1,
            )
        )
    return np.transpose(found)


def neighbour_matrix(shape, kind, lag, torus):
    """Binary weights between all the cells of a grid."""
    cells = np.indices(shape).reshape(2, -1).T
    steps = np.abs(cells[:, None] - cells[None])
    if torus:
        steps = np.minimum(steps, np.array(shape) - steps)
    down, across = steps[..., 0], steps[..., 1]
    rook, bishop = (down + across == lag) & (down * across == 0), (down == lag) & (across == lag)
    ring = (np.hypot(down, across) > lag - 1) & (np.hypot(down, across) <= lag)
    return {"rook": rook, "bishop": bishop, "queen": rook | bishop, "distance": ring}[kind].astype(
        float
    )


def row_standardised(weights):
    return weights / np.maximum(weights.sum(axis=1, keepdims=True), 1)


def moran(values, weights):
    """I, and its expectation and variances under normality and randomisation."""
    n, z = len(values), values - values.mean()
    s0, s1 = weights.sum(), ((weights + weights.T) ** 2).sum() / 2
    s2, b2 = ((weights.sum(0) + weights.sum(1)) ** 2).sum(), n * (z**4).sum() / (z @ z) ** 2
    normal = (n * n * s1 - n * s2 + 3 * s0**2) / ((n * n - 1) * s0**2)
    random = n * ((n * n - 3 * n + 3) * s1 - n * s2 + 3 * s0**2) - b2 * (
        n * (n - 1) * s1 - 2 * n * s2 + 6 * s0**2
    )
    random /= (n - 1) * (n - 2) * (n - 3) * s0**2
    return np.array(
        [
            n / s0 * (z @ weights @ z) / (z @ z),
            -1 / (n - 1),
            normal - (n - 1) ** -2,
            random - (n - 1) ** -2,
        ]
    )


def polynomial(coords, degree):
    x, y = coords.T[:2] / 50 - 1
    return np.column_stack([x**0, x, y, x * x, x * y, y * y][: (1, 3, 6)[degree]])


def dense(model, samples, targets, degree=0):
    """Universal kriging from all these samples. The variogram itself is checked against gstat."""
    among = model.between(samples.coords, samples.coords)
    among += np.diag(np.zeros(len(samples)) if samples.errors is None else samples.errors)
    bases = polynomial(samples.coords, degree), polynomial(targets, degree).T
    cross = model.between(samples.coords, targets)
    return np.array(krige(among, cross, samples.values, model.sill, *bases))


def restricted_terms(among, values, basis):
    """log|K| + log|F' K^-1 F|, and the generalised least-squares residuals' r' K^-1 r."""
    inverse = np.linalg.inv(among)
    information = basis.T @ inverse @ basis
    residuals = values - basis @ np.linalg.solve(information, basis.T @ inverse @ values)
    logs = np.linalg.slogdet(among)[1] + np.linalg.slogdet(information)[1]
    return logs, residuals @ inverse @ residuals


def space_time_errors(model, observed, there, noise=0.0):
    """The mean and the covariance of dense ordinary kriging at (m, 3) places and times."""
    here = np.column_stack([observed.coords, observed.times])

    def between(first, second):
        delays = np.abs(first[:, 2:] - second[:, 2])
        return model.global_sill - model(cdist(first[:, :2], second[:, :2]), delays)

    ones, cross = np.ones((len(here), 1)), between(here, there)
    system = np.block([[between(here, here) + noise * np.eye(len(here)), ones], [ones.T, 0]])
    right = np.vstack([cross, np.ones(len(there))])
    weights = np.linalg.solve(system, right)
    return weights[:-1].T @ observed.values, between(there, there) - right.T @ weights
