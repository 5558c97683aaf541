"""Correlation as a function of lag / practical range."""

from __future__ import annotations

from functools import lru_cache

import numpy as np
from scipy.optimize import brentq
from scipy.special import gamma, kv

from ..runtime.arrays import Array
from ..runtime.text import figure, tr

SHAPES = ("spherical", "exponential", "gaussian", "matern")
#: It lies between the exponential (0.5) and the Gaussian shape, and has a quick closed form.
DEFAULT_SMOOTHNESS = 1.5
# exp() is many times slower once its result is subnormal, and so is arithmetic on that result.
_NEGLIGIBLE_EXPONENT, _NEGLIGIBLE_IN_SINGLE = -100.0, -30.0


def correlation(shape: str, scaled: Array, smoothness: float = DEFAULT_SMOOTHNESS) -> Array:
    """Return the correlation at lags given in practical ranges. `scaled` is overwritten.

    spherical 1 - 1.5 u + 0.5 u^3 up to u = 1; exponential exp(-3 u); Gaussian exp(-3 u^2);
    Matérn 2^(1-v) / Gamma(v) x^v K_v(x), with x scaled so that it is 0.05 at u = 1.

    >>> correlation("spherical", np.array([0.0, 0.5, 2.0])).tolist()
    [1.0, 0.3125, 0.0]
    """
    if shape == "spherical":
        np.minimum(scaled, 1, out=scaled)
        result = scaled * scaled
        result -= 3
        result *= scaled
        result *= 0.5
        result += 1
        return result
    if shape == "matern":
        scaled *= matern_scale(smoothness)
        return _matern(scaled, smoothness)
    if shape == "gaussian":
        scaled *= scaled
    scaled *= -3
    return _decay(scaled)


def correlation_slope(
    shape: str, scaled: Array, correlations: Array, smoothness: float = DEFAULT_SMOOTHNESS
) -> None:
    """Overwrite the lags u in `scaled` with u r'(u), given the `correlations` r there."""
    if shape == "spherical":
        np.minimum(scaled, 1, out=scaled)
        scaled *= 1.5 * scaled**2 - 1.5
    elif shape == "matern":
        scaled[...] = _matern_slope(scaled * matern_scale(smoothness), correlations, smoothness)
    else:
        scaled *= -6 * scaled if shape == "gaussian" else -3
        scaled *= correlations


def has_closed_form(shape: str, smoothness: float) -> bool:
    """Say whether a shape is evaluated without Bessel functions."""
    return shape != "matern" or smoothness in (0.5, 1.5, 2.5)


def shape_name(shape: str, smoothness: float = DEFAULT_SMOOTHNESS) -> str:
    """Return a shape's name in the user's language."""
    names = {
        "spherical": tr("spherical"),
        "exponential": tr("exponential"),
        "gaussian": tr("Gaussian"),
    }
    return names.get(shape) or tr("Matérn (smoothness {value})").format(value=figure(smoothness, 6))


def _decay(exponent: Array) -> Array:
    least = _NEGLIGIBLE_IN_SINGLE if exponent.dtype == np.float32 else _NEGLIGIBLE_EXPONENT
    if exponent.size and exponent.min() < least:
        np.maximum(exponent, least, out=exponent)
    return np.exp(exponent, out=exponent)


def _matern(x: Array, smoothness: float) -> Array:
    if not has_closed_form("matern", smoothness):
        x = np.clip(x, 1e-12, -_NEGLIGIBLE_EXPONENT)
        return 2 ** (1 - smoothness) / gamma(smoothness) * x**smoothness * kv(smoothness, x)
    result = _decay(-x)
    if smoothness == 2.5:
        x += x * x / 3
    if smoothness > 1:
        x += 1
        result *= x
    return result


def _matern_slope(x: Array, correlations: Array, smoothness: float) -> Array:
    if smoothness == 1.5:
        return x * x / (-1 - x) * correlations
    if smoothness == 2.5:
        return x * x * (1 + x) / (-3 - x * (3 + x)) * correlations
    x = np.minimum(x, -_NEGLIGIBLE_EXPONENT)
    scale = 2 ** (1 - smoothness) / gamma(smoothness)
    return -scale * x ** (smoothness + 1) * kv(smoothness - 1, np.maximum(x, 1e-12))


@lru_cache(maxsize=64)
def matern_scale(smoothness: float) -> float:
    """Return the argument at which the Matérn correlation is 0.05."""
    return brentq(lambda x: _matern(np.array([x]), smoothness)[0] - 0.05, 1e-3, 50, xtol=1e-14)
