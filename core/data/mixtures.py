"""Tell true repeats from rows that share a position but measure different things.

Repeats of a measurement are exchangeable, so averaging them is right. Depths, formations,
substances and dates are not: at one position, the value depends on the column that holds them.

The value may also depend on a second measurement, as zinc does on lead in field duplicates. So a
column is only called a layer if it cannot be a measurement. Otherwise it is at most a suspect.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property, reduce

import numpy as np
from scipy import sparse, special
from scipy.spatial import cKDTree

from ..runtime.arrays import Array, group_means, seeded_subset
from ..runtime.linalg import lstsq
from .cleaning import comparable_values, first_rows
from .parsing.depth_names import DEPTH_WORDS
from .parsing.field_names import is_identifier_name, name_words
from .parsing.numbers import NumberFormat, is_empty, is_number
from .within_groups import (
    centred,
    crossed,
    f_test,
    fit_levels,
    freedom_within,
    mean_ranks,
    pair_count,
)

# The chance that true repeats pass a test of their values. It is small, as tables are wide.
_FALSE_ALARM = 1e-3
# The same for the test that values are dealt out. Seven positions with two layers can pass it.
_DEALT_BY_CHANCE = 0.01
# A sampling depth varies at one position about as much as over the map. Something that was
# measured there, as the depth of snow, varies much less. The line is drawn halfway.
_LEAST_SPREAD = 0.5
# A share of the scatter that noise seldom reaches when cut into two or three classes, such as
# "low" and "high". Of normal noise, those explain about 64% and 81%.
_NEARLY_ALL = 0.9
# A column whose ranks agree this well with the value's is that value in other units.
_SAME_ORDER = 0.999
# An order of magnitude. Repeats reach it only if dozens at each position are nothing but noise.
_FAR_MORE = 10
# Enough rows for the tests, few enough to read in a moment, and the positions that they need.
_USUAL_ROWS, _MOST_ROWS, _FEWEST_GROUPS = 4000, 40_000, 10
_DEPTH_WORDS = {*DEPTH_WORDS, "top", "bottom", "upper", "lower", "from"}
_KIND_WORDS = {
    *("layer", "horizon", "formation", "stratum", "aquifer", "substance", "analyte", "compound"),
    *("constituent", "pollutant", "contaminant", "chemical", "element", "parameter", "variable"),
    *("species", "couche", "parametre", "polluant", "capa", "camada", "horizonte", "formacion"),
    *("formacao", "sustancia", "substancia", "parametro", "schicht", "horizont", "stoff"),
}
# Words that leave a name a depth or a kind. Any other may not, as in "species richness".
_QUALIFIERS = {
    *(
        "well",
        "hole",
        "borehole",
        "screen",
        "samp",
        "sample",
        "sampling",
        "soil",
        "interval",
        "mid",
    ),
    *("min", "max", "mean", "to", "of", "de", "du", "da", "do", "del", "m", "cm", "mm", "ft"),
    *("bgl", "bgs", "name", "code", "id", "no", "number", "type", "nom", "nombre", "nome"),
}


def is_layer_name(name: str) -> bool:
    """Whether the whole name says that the column holds a depth, a layer or a substance."""
    words = name_words(name) - _QUALIFIERS
    return bool(words) and words <= _DEPTH_WORDS | _KIND_WORDS


def rows_to_examine(groups: Array, values: Array) -> Array:
    """A seeded choice of whole groups, with some lone rows for comparison.

    It is empty if averaging loses nothing, because the rows of every group are equal.
    """
    sizes = np.bincount(groups)
    if sizes.max() == 1 or np.array_equal(values, values[first_rows(groups)][groups]):
        return np.empty(0, dtype=int)
    crowded = np.random.default_rng(0).permutation(np.flatnonzero(sizes > 1))
    count = max(_FEWEST_GROUPS, int(np.searchsorted(np.cumsum(sizes[crowded]), _USUAL_ROWS)))
    rows, lone = np.flatnonzero(np.isin(groups, crowded[:count])), np.flatnonzero(sizes[groups] < 2)
    return np.union1d(
        rows[seeded_subset(len(rows), _MOST_ROWS)],
        lone[seeded_subset(len(lone), _USUAL_ROWS // 10)],
    )


@dataclass(frozen=True, eq=False)
class _Attribute:
    """`levels` numbers the distinct cells. `ranks` orders numbers or dates, and is else None."""

    name: str
    levels: Array
    is_known: Array
    ranks: Array | None

    @classmethod
    def of(cls, name: str, cells: Sequence[object]) -> _Attribute:
        is_known = np.array([not is_empty(cell) for cell in cells])
        known = [cell for cell in cells if not is_empty(cell)]
        if all(isinstance(cell, date) for cell in known):
            keys = np.array([str(cell) for cell in known])
        elif all(map(is_number, known)):
            # Only their order matters, so either decimal mark is accepted without asking.
            keys = NumberFormat(".,").parse(known, name)
        else:
            return cls(name, _numbered(cells), is_known, None)
        # An empty cell gets the middle rank.
        ranks = np.full(len(cells), (len(known) + 1) / 2)
        ranks[is_known] = mean_ranks(keys)
        return cls(name, _numbered(cells), is_known, ranks)

    @cached_property
    def has_layer_name(self) -> bool:
        """Whether the whole name says that it is a depth, or a kind whose values recur."""
        words, known = name_words(self.name), self.levels[self.is_known]
        if not is_layer_name(self.name):
            return False
        # A "layer_id" that never recurs is the id of a row.
        return bool(words & _DEPTH_WORDS) or len(np.unique(known)) <= len(known) / 2

    @property
    def is_row_id(self) -> bool:
        return is_identifier_name(self.name) and self.levels.max() + 1 == len(self.levels)

    def varies_within(self, groups: Array) -> bool:
        """Whether it varies in one group about as much as over all the rows."""
        groups = np.unique(groups[self.is_known], return_inverse=True)[1]
        levels, pairs = self.levels[self.is_known], pair_count(groups)
        if not pairs or levels.min() == levels.max():
            return False
        if self.ranks is None:
            within = 1 - pair_count(crossed(groups, levels)) / pairs
            overall = 1 - np.sum((np.bincount(levels) / len(levels)) ** 2)
        else:
            ranks = self.ranks[self.is_known]
            within = np.sum(centred(groups, ranks) ** 2) / freedom_within(groups)
            overall = ranks.var()
        return bool(within > _LEAST_SPREAD * overall)

    def ties(self, groups: Array) -> tuple[int, int, float]:
        """Within groups, the tied pairs and all pairs. Across groups, the share that is tied."""
        is_crowded = np.bincount(groups)[groups] > 1
        groups, levels = groups[is_crowded], self.levels[is_crowded]
        pairs, ties = pair_count(groups), pair_count(crossed(groups, levels))
        far_pairs = len(levels) * (len(levels) - 1) / 2 - pairs
        return ties, pairs, (pair_count(levels) - ties) / far_pairs if far_pairs else 0.0

    def is_dealt_out(self, groups: Array) -> bool:
        """Whether each group gets one of each value, which no measurement or row id does.

        Two rows then share a value less often in one group than in two.
        """
        return bool(special.bdtr(*self.ties(groups)) < _DEALT_BY_CHANCE)


@dataclass(frozen=True, eq=False)
class MergedRows:
    """Rows with their values. Those in one of the `groups`, numbered from 0, are averaged.

    `coords` says which groups are neighbours.
    """

    groups: Array
    values: Array
    coords: Array

    @classmethod
    def in_time(cls, places: Array, times: Array, values: Array) -> MergedRows:
        """Grouped by place and time. A group's neighbour is another time at its place."""
        groups = crossed(places, np.unique(times, return_inverse=True)[1])
        return cls(groups, values, groups[:, None].astype(float))

    def with_limits(self, censoring: Array | None) -> MergedRows:
        """Return the rows such that <1, <10 and 0.7 in one group are no disagreement."""
        return replace(self, values=comparable_values(self.groups, self.values, censoring))

    def take(self, rows: Array) -> MergedRows:
        """These rows, with their groups numbered again."""
        groups = np.unique(self.groups[rows], return_inverse=True)[1]
        return MergedRows(groups, self.values[rows], self.coords[rows])

    def telling_columns(self, columns: Mapping[str, Sequence[object]]) -> list[str]:
        """The columns that show the rows to be no repeats, first the one that matters most.

        Each adds something to the others: of a layer's top and bottom, only one is named.
        """
        offered = [_Attribute.of(name, cells) for name, cells in columns.items()]
        rest, found = self, list[_Attribute]()
        while layers := list(filter(rest._is_layer, offered)):
            found.append(max(layers, key=rest._merit))
            rest = rest._split_by(found[-1])
        # A well's type may only echo its depth, which was found after it.
        for column in found[:-1]:
            rest = reduce(MergedRows._split_by, (c for c in found if c is not column), self)
            if not rest._is_layer(column) and not self._is_named_layer(column):
                found.remove(column)
        return [column.name for column in sorted(found, key=self._chance_of_effect)]

    def suspect_columns(self, columns: Mapping[str, Sequence[object]]) -> list[str]:
        """The columns that may be either a layer or a second measurement, the strongest first.

        Among repeats, a second measurement and the value both vary less at one position than
        over the map. A column for which that holds is no suspect.
        """
        suspects = [
            column
            for column in (_Attribute.of(name, cells) for name, cells in columns.items())
            if not column.is_row_id
            and self._depends_on(column)
            and (column.varies_within(self.groups) or self._varies_widely_with(column))
        ]
        return [column.name for column in sorted(suspects, key=self._chance_of_effect)]

    def depends_on(self, cells: Sequence[object]) -> bool:
        """Whether the values in a group depend on these cells."""
        return self._depends_on(_Attribute.of("", cells))

    @property
    def differ_too_much(self) -> bool:
        """Whether the rows of a group differ far more than neighbouring groups do."""
        if self.groups.max() == 0 or not self._residuals.any():
            return False
        pairs = self._neighbours(np.arange(self.groups.max() + 1))
        return self._means_agree_too_well(pairs) or self._dwarfs_neighbours(pairs)

    def _means_agree_too_well(self, pairs: Array) -> bool:
        """The lower tail of an F test, which finds layers that every group has.

        For n and m repeats of variance s2, the squared difference of the two means is expected to
        be at least s2 (1/n + 1/m).
        """
        sizes, means = np.bincount(self.groups), group_means(self.groups, self._ranks)
        between = np.mean(np.diff(means[pairs])[:, 0] ** 2 / np.sum(1 / sizes[pairs], axis=1))
        # Mean ranks can be equal by chance, so their rounding counts as a difference.
        ratio = (between + 1 / 12) / (np.sum(self._residuals**2) / freedom_within(self.groups))
        # Satterthwaite's degrees of freedom: two pairs that share a group are correlated by 1/2.
        freedom = len(pairs) ** 2 / (len(pairs) + pair_count(pairs.ravel()) / 2)
        chance = special.fdtr(freedom, freedom_within(self.groups), ratio)
        return bool(ratio < _LEAST_SPREAD and chance < _FALSE_ALARM)

    def _dwarfs_neighbours(self, pairs: Array) -> bool:
        """A comparison of median differences, which finds layers that only a few groups have."""
        sizes, means = np.bincount(self.groups), group_means(self.groups, self._scaled)
        squares = np.bincount(self.groups, (self._scaled - means[self.groups]) ** 2)
        within = np.sqrt(2 * squares[sizes > 1] / (sizes[sizes > 1] - 1))
        between = np.abs(np.diff(means[pairs]))
        # Equal neighbours, such as dry gauges, say nothing of how much the values vary.
        between = between[between > 0]
        # Of fewer than three differences, the median may be tiny by chance.
        return bool(len(between) > 2 and np.median(within) > _FAR_MORE * np.median(between))

    @cached_property
    def _scaled(self) -> Array:
        """The values over the largest, so that their squares cannot overflow."""
        return self.values / np.abs(self.values).max()

    @cached_property
    def _ranks(self) -> Array:
        """Most tests use ranks, because concentrations span orders of magnitude."""
        return mean_ranks(self.values)

    @cached_property
    def _residuals(self) -> Array:
        return centred(self.groups, self._ranks)

    def _neighbours(self, groups: Array) -> Array:
        """Each of these groups with its nearest among them, as an array of distinct pairs."""
        coords = self.coords[first_rows(self.groups)[groups]]
        nearest = cKDTree(coords).query(coords, k=2)[1]
        return groups[np.unique(np.sort(nearest, axis=1), axis=0)]

    def _split_by(self, column: _Attribute) -> MergedRows:
        return MergedRows(crossed(self.groups, column.levels), self.values, self.coords)

    def _separates(self, column: _Attribute) -> bool:
        """Whether both the column and the value vary within some group."""
        splits = self._split_by(column).groups.max() > self.groups.max()
        return bool(splits and self._residuals.any())

    def _is_named_layer(self, column: _Attribute) -> bool:
        return column.has_layer_name and column.varies_within(self.groups)

    def _is_layer(self, column: _Attribute) -> bool:
        """Whether its name, the way it is dealt out or the gaps between its labels show that."""
        if not self._separates(column):
            return False
        if self._is_named_layer(column):
            return True
        is_no_measurement = column.is_dealt_out(self.groups) or (
            column.ranks is None
            and self._chance_of_gaps(column) < _FALSE_ALARM
            and self._varies_widely_with(column)
        )
        return is_no_measurement and self._depends_on(column)

    def _merit(self, column: _Attribute) -> tuple[float, bool]:
        """How much less often two rows share its value in one group than anywhere."""
        ties, pairs, far_share = column.ties(self.groups)
        return far_share - ties / pairs, self._is_named_layer(column)

    def _varies_widely_with(self, column: _Attribute) -> bool:
        """Whether rows of one group that differ in the column differ about as much as any rows."""
        cells = crossed(self.groups, column.levels)
        # The squared differences of all pairs among n rows sum to n times their sum of squares.
        in_groups, in_cells = (
            np.bincount(labels)[labels] @ centred(labels, self._ranks) ** 2
            for labels in (self.groups, cells)
        )
        semivariance = (in_groups - in_cells) / (pair_count(self.groups) - pair_count(cells)) / 2
        return bool(semivariance > _LEAST_SPREAD * self._ranks.var())

    def _depends_on(self, column: _Attribute) -> bool:
        if not self._separates(column):
            return False
        chance = self._chance_of_effect(column)
        if column.is_dealt_out(self.groups):
            chance = min(chance, self._chance_of_pattern(column))
        elif self._is_restated_by(column):
            return False
        return chance < _FALSE_ALARM

    def _is_restated_by(self, column: _Attribute) -> bool:
        if column.ranks is None or not np.ptp(column.ranks):
            return False
        return bool(abs(np.corrcoef(column.ranks, self._ranks)[0, 1]) > _SAME_ORDER)

    def _chance_of_effect(self, column: _Attribute) -> float:
        """The least p-value of the tests that the column has no effect within the groups."""
        chance = self._level_test(column, self._ranks)[0]
        return min(chance, self._chance_of_gaps(column), self._chance_of_trend(column))

    def _chance_of_gaps(self, column: _Attribute) -> float:
        """The p-value for levels that explain nearly all the scatter, or else 1.

        Ranks hide how far apart the levels are, which is the evidence when groups are few. So this
        uses the values and their logarithms, where a smaller share might be due to outliers.
        """
        scales = [self._scaled, np.log(self.values)] if self.values.min() > 0 else [self._scaled]
        tests = (self._level_test(column, values) for values in scales)
        return min(chance if share > _NEARLY_ALL else 1.0 for chance, share in tests)

    def _level_test(self, column: _Attribute, values: Array) -> tuple[float, float]:
        """`f_test` of whether the levels have one mean, with the groups as blocks."""
        cells = crossed(self.groups, column.levels)
        # Only the groups that hold several levels can compare them.
        rows = np.flatnonzero(np.bincount(cells)[cells] < np.bincount(self.groups)[self.groups])
        groups, levels = (
            np.unique(labels[rows], return_inverse=True)[1]
            for labels in (self.groups, column.levels)
        )
        residuals = centred(groups, values[rows])
        return f_test(values, groups, residuals, *fit_levels(groups, levels, residuals))

    def _chance_of_trend(self, column: _Attribute) -> float:
        """The p-value of a parabola in the column's ranks, for depths that never recur exactly."""
        if column.ranks is None:
            return 1.0
        scaled = column.ranks / len(column.ranks)
        terms = np.column_stack([centred(self.groups, scaled**power) for power in (1, 2)])
        slopes, _, freedom, _ = lstsq(terms, self._residuals, rcond=1e-8)
        explained = np.sum((terms @ slopes) ** 2)
        return f_test(self._ranks, self.groups, self._residuals, explained, freedom)[0]

    def _chance_of_pattern(self, column: _Attribute) -> float:
        """The p-value of the test that a level's residuals are unrelated in neighbouring groups.

        It finds two substances that have the same mean, but different maps.
        """
        pairs = self._neighbours(np.flatnonzero(np.bincount(self.groups) > 1))
        table = sparse.csr_matrix((self._residuals, (self.groups, column.levels)))
        products = np.ravel(table[pairs[:, 0]].multiply(table[pairs[:, 1]]).sum(axis=1))
        size = np.linalg.norm(products)
        return float(special.ndtr(-products.sum() / size)) if size else 1.0


def _numbered(cells: Sequence[object]) -> Array:
    """Equal cells get equal numbers, and all empty cells are equal."""
    numbers: dict[object, int] = {}
    keys = (None if is_empty(cell) else cell for cell in cells)
    return np.array([numbers.setdefault(key, len(numbers)) for key in keys])
