"""The table that describes an experiment: a row per stack."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..data.parsing.numbers import NumberFormat
from ..data.parsing.tables import RawTable, cell_text, identifier_key
from ..runtime.errors import InputError
from ..runtime.text import listing, tr
from .error_analysis import Case

COLUMNS = ("configuration", "level", "run", "variable", "file")
_SYNONYMS = {
    "configuration": ("config", "scenario", "case"),
    "level": ("uncertainty", "cv"),
    "run": ("replicate", "realisation", "realization"),
    "variable": ("state", "state_variable"),
    "file": ("path", "raster", "stack", "filename"),
}


@dataclass(frozen=True, eq=False)
class Design:
    """`files` is by case, then run, then variable."""

    variables: list[str]
    reference: Case
    files: dict[Case, list[list[str]]]

    @classmethod
    def read(
        cls, table: RawTable, reference: str = "", numbers: NumberFormat | None = None
    ) -> Design:
        """Only configuration and file are required. Without a run column, runs are in row order."""
        found = {name: table.find(name, *_SYNONYMS[name]) for name in COLUMNS}
        found.update(
            {name: table.require(found[name] or name) for name in ("configuration", "file")}
        )
        texts = {
            name: [cell_text(cell) for cell in table.columns[column]]
            if column
            else [""] * len(table)
            for name, column in found.items()
        }
        levels = np.nan_to_num(
            (numbers or NumberFormat()).parse(
                [text.rstrip("% ") for text in texts["level"]], "level"
            )
        )
        names, variables = (
            _one_spelling_each(texts[name]) for name in ("configuration", "variable")
        )
        runs: dict[Case, dict[str, dict[str, str]]] = {}
        for name, level, run, variable, file in zip(
            names, levels.tolist(), texts["run"], variables, texts["file"]
        ):
            own = runs.setdefault(Case(name, level), {})
            run = identifier_key(run) or str(1 + sum(variable in files for files in own.values()))
            if not (name and file) or variable in own.setdefault(run, {}):
                raise InputError(
                    tr(
                        "In '{table}', the row for configuration '{name}', run {run} is "
                        "incomplete or repeated. Give each stack one full row."
                    ).format(table=table.name, name=name, run=run)
                )
            own[run][variable] = file
        wanted = list(dict.fromkeys(variables))
        return cls(
            wanted,
            _reference(list(runs), reference),
            {case: _complete(case, own, wanted) for case, own in runs.items()},
        )


def _one_spelling_each(texts: list[str]) -> list[str]:
    spellings: dict[str, str] = {}
    return [spellings.setdefault(identifier_key(text), text) for text in texts]


def _complete(case: Case, runs: dict[str, dict[str, str]], variables: list[str]) -> list[list[str]]:
    for run, files in runs.items():
        if missing := [name for name in variables if name not in files]:
            raise InputError(
                tr(
                    "Configuration '{name}', run {run} has no stack of {variables}. Add it, or "
                    "remove the run."
                ).format(name=case.configuration, run=run, variables=listing(missing))
            )
    return [[files[name] for name in variables] for files in runs.values()]


def _reference(cases: list[Case], named: str) -> Case:
    keys = (
        [identifier_key(named)]
        if named
        else ["0", "reference", "ref", "nominal", "control", "baseline"]
    )
    found = [case for case in cases if identifier_key(case.configuration) in keys]
    found = found or [case for case in cases if case.level == 0 and not named]
    if len(found) != 1 or len(cases) < 2:
        raise InputError(
            tr(
                "The table needs exactly one reference and at least one other configuration; it "
                "has {names}. "
                "Call the reference 000 or reference, or name it under 'Reference configuration'."
            ).format(names=listing(list(dict.fromkeys(case.configuration for case in cases)), 8))
        )
    return found[0]
