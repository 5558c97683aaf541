"""Expectation propagation: a normal vector, some of whose entries are only known to pass a limit.

Each such entry gets a site exp(-tau u^2 / 2 + nu u), with u its distance above the limit. That acts
as a measurement of nu / tau with the error variance 1 / tau. The posterior without its own site,
the cavity, is cut at the limit, and the site is set to give the same mean and variance (Minka 2001;
Rasmussen and Williams 2006, section 3.6). With P = K^-1, and c the censored entries:

    S = (P_cc + diag(tau))^-1        u = S (nu - (P z)_c)
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.special import erfcx, log_ndtr

from ..runtime.arrays import Array
from ..runtime.cholesky import Whitener
from ..runtime.linalg import invert_factor, matmul

# All sites move at once, and related ones would overshoot together, so they go only part of the
# way. The share is lowered whenever a sweep makes things worse.
_DAMPING, _LEAST_DAMPING = 0.75, 0.2
# In standard deviations: the root mean square change at which the sweeps end. It is small beside
# the error of the approximation itself.
_TOLERANCE, _MOST_SWEEPS = 0.02, 60
# In standard deviations. A limit that is missed by more leaves no digits in the cut variance.
_FURTHEST = 1e3


def mills_ratio(margins: Array) -> Array:
    """Return phi(z) / Phi(z): the mean of a standard normal variable that exceeds -z."""
    with np.errstate(over="ignore"):
        return np.sqrt(2 / np.pi) / erfcx(-margins / np.sqrt(2))


def inverse_root(matrix: Array) -> Array:
    """Return the upper triangle U for which U U' is the inverse of a covariance matrix."""
    return np.triu(Whitener.of(matrix).inverse)


@dataclass(frozen=True, eq=False)
class Block:
    """k values about a mean of zero, of which those in the rows `censored` are limits."""

    values: Array
    censored: Array
    sides: Array
    root: Array
    precision: Array

    @classmethod
    def of(cls, among: Array, values: Array, sides: Array) -> Block:
        """Invert the (k, k) covariance matrix, of which the upper triangle is read."""
        root, censored = inverse_root(among), np.flatnonzero(sides)
        return cls(values, censored, sides[censored], root, matmul(root, root.T))

    @cached_property
    def _own(self) -> tuple[Array, Array]:
        rows = self.precision[self.censored]
        return np.triu(rows[:, self.censored]), rows @ self.values

    def posterior(self, tau: Array, nu: Array) -> tuple[Array, Array]:
        """Return the mean of u under these sites, and an upper triangle U with S = U U'."""
        among, pull = self._own
        root = among.copy()
        root.flat[:: len(root) + 1] += tau
        if len(root) and not invert_factor(root):
            root = inverse_root(among + np.diag(tau))
        return root @ ((nu - pull) @ root), root


@dataclass(frozen=True, eq=False)
class Posterior:
    """What is known of some independent blocks. The arrays run over all their censored entries.

    `sites` is (2, c): tau and nu. `means` and `variances` are those of u, and `roots` has each
    block's U.
    """

    blocks: Sequence[Block]
    sites: Array
    means: Array
    variances: Array
    roots: list[Array]

    @classmethod
    def of(cls, blocks: Sequence[Block], start: Array | None = None) -> Posterior:
        """Update the sites until they settle. Those of a similar problem make a quicker start."""
        sites = np.zeros((2, sum(len(e.censored) for e in blocks))) if start is None else start
        found, damping, before = cls._given(blocks, sites), _DAMPING, np.inf
        for _ in range(_MOST_SWEEPS if sites.size else 0):
            sites = sites + damping * (found._matched - sites)
            last, found = found, cls._given(blocks, sites)
            if (change := found._change_from(last) / damping) < _TOLERANCE:
                break
            damping = max(damping * 0.7, _LEAST_DAMPING) if change > before else damping
            before = change
        return found

    @classmethod
    def _given(cls, blocks: Sequence[Block], sites: Array) -> Posterior:
        means, roots, end = [], [], 0
        for block in blocks:
            start, end = end, end + len(block.censored)
            mean, root = block.posterior(sites[0, start:end], sites[1, start:end])
            means.append(mean)
            roots.append(root)
        variances = np.concatenate([np.einsum("ij,ij->i", each, each) for each in roots])
        return cls(blocks, sites, np.concatenate(means), variances, roots)

    @cached_property
    def cavities(self) -> tuple[Array, Array]:
        """The mean and the standard deviation of each u without its own limit."""
        tau, nu = self.sites
        variances = self.variances / np.maximum(1 - tau * self.variances, _FURTHEST**-2)
        means = self.means + variances * (tau * self.means - nu)
        return means, np.maximum(np.sqrt(variances), np.abs(means) / _FURTHEST)

    @cached_property
    def margins(self) -> Array:
        """By how many standard deviations each cavity lies on the right side of its limit."""
        means, deviations = self.cavities
        return self._sides * means / deviations

    def pseudo_values(self) -> tuple[Array, Array]:
        """Return each site as a measurement of u, and its precision, which may be zero."""
        (means, deviations), ratios = self.cavities, mills_ratio(self.margins)
        learnt = ratios * (ratios + self.margins)
        shifts = self._sides * deviations / (ratios + self.margins)
        return means + shifts, learnt / (deviations**2 * (1 - learnt))

    def log_evidence(self) -> Array:
        """Return each block's log density of its values, times the probability of its limits."""
        (means, deviations), found = self.cavities, []
        own = log_ndtr(self.margins) + ((self.means - means) / deviations) ** 2 / 2
        own += np.log(deviations / np.sqrt(self.variances))
        for block, root, rows, filled in zip(self.blocks, self.roots, self.spans, self.filled):
            white = filled @ block.root
            logs = np.log(block.root.diagonal()).sum() + np.log(root.diagonal()).sum()
            found.append(logs - white @ white / 2 + own[rows].sum())
        return np.array(found)

    def slopes(self, index: int) -> tuple[Array, Array]:
        """Return a and Q of one block: the log evidence changes by tr((a a' - Q) dK) / 2.

        A measured entry's leave-one-out error is a_i / Q_ii, with the variance 1 / Q_ii.
        """
        block = self.blocks[index]
        if not len(block.censored):
            return block.precision @ block.values, block.precision
        unknown = matmul(block.precision[:, block.censored], self.roots[index])
        return block.precision @ self.filled[index], block.precision - matmul(unknown, unknown.T)

    def left_out(self, index: int) -> Array:
        """Return the log density of each of a block's values, or limits, given all the others."""
        solved, precision = self.slopes(index)
        own = np.maximum(precision.diagonal(), 1e-300)
        found = (np.log(own) - solved**2 / own) / 2
        found[self.blocks[index].censored] = log_ndtr(self.margins[self.spans[index]])
        return found

    def squares(self) -> Array:
        """Return for each block z' K^-1 z, and how many measured values its entries are worth.

        Their difference is twice the slope of the log evidence by the logarithm of a factor on K.
        """
        worth = self.sites[0] * self.variances
        return np.array(
            [
                (np.sum((filled @ b.root) ** 2), len(filled) - len(b.censored) + worth[rows].sum())
                for b, filled, rows in zip(self.blocks, self.filled, self.spans)
            ]
        )

    @cached_property
    def spans(self) -> list[slice]:
        """Where each block's entries lie in the arrays."""
        ends = np.cumsum([len(each.censored) for each in self.blocks]).tolist()
        return [slice(*each) for each in zip([0, *ends], ends)]

    @cached_property
    def filled(self) -> list[Array]:
        """Each block's values, with the posterior means in place of the limits."""
        found = [block.values.copy() for block in self.blocks]
        for values, block, rows in zip(found, self.blocks, self.spans):
            values[block.censored] += self.means[rows]
        return found

    @cached_property
    def _sides(self) -> Array:
        return np.concatenate([each.sides for each in self.blocks])

    @property
    def _matched(self) -> Array:
        values, precisions = self.pseudo_values()
        return np.array([precisions, precisions * values])

    def _change_from(self, last: Posterior) -> float:
        shifts = (self.means - last.means) ** 2 / self.variances
        return float(np.sqrt(np.mean(shifts + np.log(self.variances / last.variances) ** 2 / 4)))
