"""Which maps a batch makes: of what field and rows, within what boundary, and with what limit."""

from __future__ import annotations

from collections import Counter, defaultdict
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...core.cartography.scales import ColourScale, lowest_positive, with_limit
from ...core.data.frame import Frame
from ...core.data.names import are_other_units, distinct_names, split_unit, unit_clash, unit_key
from ...core.data.parsing.tables import cell_text
from ...core.data.readings import Readings
from ...core.runtime.errors import InputError
from ...core.runtime.text import listing, tr
from ..host.compat import TABLE_SOURCE
from ..reading.features import PointColumns, read_point_columns
from ..reading.limits import fields_of_limits, read_values
from ..reading.polygons import read_polygons
from ..running.run import Run
from .builders import advanced, field, source
from .finishing import read_unit
from .limit_tables import LimitTable
from .values import read_limit_format, read_number_format

# More maps than this nearly always come from a field of ids.
_MOST_MAPS = 1000


@dataclass(frozen=True, eq=False)
class BatchMap:
    """One map of a batch. `rows` and `polygons` are feature ids, or None for all.

    `subject` is the substance, or else the field. A map with a `problem` cannot be made.
    """

    field: str
    subject: str
    group: str
    rows: list[int] | None
    polygons: list[int] | None = None
    unit: str = ""
    limit: float | None = None
    problem: str = ""
    #: Those that it shares with the other groups' maps of its substance.
    levels: tuple[float, ...] = ()
    #: What its files' names begin with.
    stem: str = ""

    @property
    def name(self) -> str:
        return ", ".join(filter(None, [self.subject, self.group]))


def batch_parameters() -> list[Any]:
    """Return what says which maps there are. The mask belongs to the grid's parameters."""
    fields = tr(
        "Each gets its own map. In a table with a column of substances, choose the results."
    )
    substance = tr("For a long table, with a row for each result. Each substance gets its own map.")
    group = tr(
        "Such as the farm field or the year. Each group is mapped from its own points alone."
    )
    limits = tr(
        "A table with a row for each substance or field, its limit, and optionally its unit. One "
        "that it lacks gets the threshold, if there is one."
    )
    return [
        field("FIELDS", tr("Value fields"), fields, many=True),
        field("SUBSTANCE_FIELD", tr("Substance field"), substance, optional=True),
        field("GROUP_FIELD", tr("Group field"), group, optional=True),
        source("LIMITS", tr("Table of limits"), limits, TABLE_SOURCE, True),
        *advanced(
            field(
                "LIMITS_COLUMN",
                tr("Column of the limits"),
                tr("Needed only if the table of limits has several columns of numbers."),
                "LIMITS",
                True,
            ),
            field(
                "UNIT_FIELD",
                tr("Unit field"),
                tr(
                    "Each row's unit. A map whose rows have several is not made. When empty, a "
                    "field named unit or units is used."
                ),
                optional=True,
            ),
            field(
                "MASK_FIELD",
                tr("Mask's group field"),
                tr(
                    "Names each polygon's group. When empty, a field named as the group field is "
                    "used, or else each group gets the polygons that its points lie in."
                ),
                "MASK",
                True,
            ),
        ),
    ]


def read_batch(run: Run) -> list[BatchMap]:
    """Return the maps, by field, then by substance, and then by group."""
    fields, layer = list(dict.fromkeys(run.fields("FIELDS"))), run.source("INPUT")
    if not fields:
        raise InputError(tr("Choose at least one value field."))
    kinds = [run.text(name) for name in ("SUBSTANCE_FIELD", "GROUP_FIELD")]
    usual = (name for name in layer.fields.names() if name.lower() in ("unit", "units"))
    unit_field = run.text("UNIT_FIELD") or (next(usual, "") if len(fields) == 1 else "")
    names = list(filter(None, [*kinds, unit_field]))
    points = read_point_columns(layer, names, run.progress.part(0, 0))
    parts = _parts(run, points, kinds)
    if len(fields) * len(parts) > _MOST_MAPS:
        text = tr("That would be {count} maps, and the limit is {most}. Check the group field.")
        raise InputError(text.format(count=len(fields) * len(parts), most=_MOST_MAPS))
    boundaries = _boundaries(run, points, parts) if kinds[1] and run.given("MASK") else {}
    maps = []
    for name in fields:
        for (substance, group), rows in parts.items():
            subject = f"{substance} {name}" if substance and len(fields) > 1 else substance or name
            ids = np.unique(points.ids[rows]).tolist() if any(kinds) else None
            own = BatchMap(name, subject, group, ids, boundaries.get(group))
            if own.polygons == []:
                own = replace(own, problem=tr("The mask has no polygon for this group. Add one."))
            units = [points.columns[unit_field][row] for row in rows] if unit_field else []
            maps.append(_with_unit(own, units, read_unit(run)))
    maps, stems = _with_limits(run, maps), distinct_names(each.name for each in maps)
    if kinds[1] and not run.given("LEVELS"):
        maps = _with_shared_levels(run, maps)
    return [replace(each, stem=stem) for each, stem in zip(maps, stems)]


def _parts(run: Run, points: PointColumns, kinds: list[str]) -> dict[tuple[str, str], list[int]]:
    """Return the rows of each substance and group. Without its field, either name is empty."""
    blank = [""] * len(points.xy)
    substances, groups = (_names(run, points.columns[e]) if e else blank for e in kinds)
    parts = defaultdict(list)
    for row, key in enumerate(zip(substances, groups)):
        if all(name or not kind for name, kind in zip(key, kinds)):
            parts[key].append(row)
    if not parts:
        raise InputError(tr("No row has a position, a substance and a group. Check those fields."))
    if left_out := len(blank) - sum(map(len, parts.values())):
        text = tr("{count} rows have no substance or no group, and were left out.")
        run.progress.warn(text.format(count=left_out))
    return dict(sorted(parts.items()))


def _names(run: Run, cells: list[Any]) -> list[str]:
    """Spellings that differ only by case take the commonest one, unless they are short."""
    names, usual = [" ".join(cell_text(cell).split()) for cell in cells], dict[str, str]()
    for name, _ in Counter(names).most_common():
        usual.setdefault(_spelling(name), name)
    if merged := sorted(set(names) - set(usual.values())):
        text = tr("These names differ from another only by case, and are taken as that: {names}.")
        run.progress.info(text.format(names=listing(merged, 8)))
    return [usual[_spelling(name)] for name in names]


def _spelling(name: str) -> str:
    """Cobalt is Co, and carbon monoxide CO."""
    return " ".join(name.casefold().split()) if len(name) > 3 else name


def _boundaries(
    run: Run, points: PointColumns, parts: dict[tuple[str, str], list[int]]
) -> dict[str, list[int]]:
    """Return the ids of each group's polygons."""
    mask, rows = run.source("MASK"), defaultdict[str, list[int]](list)
    for (_, group), own in parts.items():
        rows[group] += own
    name = run.text("MASK_FIELD") or run.text("GROUP_FIELD")
    name = name if run.given("MASK_FIELD") or mask.fields.lookupField(name) >= 0 else ""
    polygons = read_polygons(mask, run.progress, name)
    ids = np.array([feature.id() for feature in mask.features()])[polygons.rows]
    if name:
        return {
            group: ids[np.array(list(map(_spelling, polygons.names))) == _spelling(group)].tolist()
            for group in rows
        }
    labels = polygons.regions(Frame(points.crs)).labels(points.xy)
    counts = np.array(
        [np.bincount(labels[e] + 1, minlength=len(ids) + 1)[1:] for e in rows.values()]
    )
    # A few points that strayed into a neighbour's polygon do not claim it.
    leads = (2 * counts >= counts.max(axis=0)) | (counts == counts.max(axis=1, keepdims=True))
    run.progress.info(tr("Each group is mapped within the polygons that its points lie in."))
    return {group: ids[own].tolist() for group, own in zip(rows, leads & (counts > 0))}


def _with_unit(own: BatchMap, cells: list[Any], usual: str) -> BatchMap:
    units = {unit_key(text): text for text in map(cell_text, cells) if text}
    if len(units) > 1:
        text = tr("Its rows have several units ({units}). Convert them to one.")
        return replace(own, problem=text.format(units=listing(list(units.values()))))
    return replace(own, unit=next(iter(units.values()), split_unit(own.subject)[1] or usual))


def _with_limits(run: Run, maps: list[BatchMap]) -> list[BatchMap]:
    subjects, found = list(dict.fromkeys(each.subject for each in maps)), []
    table = LimitTable.read(run, subjects) if run.given("LIMITS") else None
    for each in maps:
        try:
            limit, unit = table.limit_of(each.subject, each.unit) if table else (None, each.unit)
            if limit is None and run.given("THRESHOLD") and are_other_units(read_unit(run), unit):
                raise unit_clash(read_unit(run), unit)
            found.append(
                replace(each, limit=run.number("THRESHOLD") if limit is None else limit, unit=unit)
            )
        except InputError as error:
            found.append(replace(each, problem=each.problem or str(error)))
    if missing := [name for name in subjects if table and not table.rows_of(name)]:
        text = tr("The table of limits has no limit for: {names}.")
        run.progress.warn(text.format(names=listing(missing, 20)))
    return found


def _with_shared_levels(run: Run, maps: list[BatchMap]) -> list[BatchMap]:
    """Give a substance the same classes in every group, so that a colour means the same in all."""
    found = {}
    for subject in dict.fromkeys(each.subject for each in maps):
        own = [each for each in maps if each.subject == subject and not each.problem]
        if len(own) > 1 and len({unit_key(each.unit) for each in own}) == 1:
            values = readings_of(run, own).values
            levels = ColourScale.suiting(values, lowest_positive(values)).levels()
            found[subject] = levels if own[0].limit is None else with_limit(levels, own[0].limit)
    return [replace(each, levels=tuple(found.get(each.subject, ()))) for each in maps]


def readings_of(run: Run, maps: list[BatchMap]) -> Readings:
    """Read the values of these maps of one field. Any fault is left for the maps to report."""
    source, quiet = run.source("INPUT"), run.progress.background()
    if maps[0].rows is not None:
        source = source.only([row for each in maps for row in each.rows or ()])
    with suppress(InputError):
        formats = read_number_format(run), read_limit_format(run)
        names = [maps[0].field, *fields_of_limits(source, maps[0].field, formats[1])]
        return read_values(read_point_columns(source, names, quiet), names[0], *formats, quiet)
    return Readings(np.zeros(0))
