"""Files that share only an output's stem, such as soil.prj, may belong to another data set."""

from __future__ import annotations

import unicodedata
from pathlib import Path

from osgeo import osr

from ...core.runtime.errors import InputError
from ...core.runtime.text import tr
from ..styles.loading import RESULT_PROPERTY

# These accompany a data set, or are no layer, so nothing belongs to them.
_NO_DATA_SETS = (
    *(".qml", ".qmd", ".prj", ".qpj", ".cpg", ".shx", ".qix", ".sbn", ".sbx", ".csvt", ".xsd"),
    *(".gfs", ".hdr", ".stx", ".sgrd", ".rdc", ".tfw", ".wld", ".id", ".html", ".qgz", ".qgs"),
    *(".model3", ".md", ".log"),
)
#: Often a model, a note or an archive, but a layer if the user has saved a style for it.
_MAYBE_DATA_SETS = (".json", ".txt", ".zip", ".pdf")
#: The data sets that take their CRS from a .prj file, and have none without it.
_NEED_PRJ = (".shp", ".asc", ".bil", ".flt", ".bt", ".sdat")
_PARTS = {".shp": (".dbf",), ".tab": (".dat", ".map")}


def folded(name: str | Path) -> str:
    """A name as Windows and macOS compare it: without case, and however its accents are encoded.

    Names are compared so on every system, because folders are shared between systems.
    """
    return unicodedata.normalize("NFC", str(name)).casefold()


def namesakes(destination: Path) -> list[Path]:
    """The other data sets in the folder that have this one's stem."""
    if not destination.parent.is_dir():
        return []
    own = (destination.suffix.lower(), *_PARTS.get(destination.suffix.lower(), ()))
    style = _in_any_case(destination.with_suffix(".qml"))
    is_users_style = (
        style and style.is_file() and RESULT_PROPERTY.encode() not in style.read_bytes()
    )
    ignored = _NO_DATA_SETS if is_users_style else (*_NO_DATA_SETS, *_MAYBE_DATA_SETS)
    return [
        path
        for path in destination.parent.iterdir()
        if folded(path.stem) == folded(destination.stem)
        and path.suffix.lower() not in ("", *own, *ignored)
        and not path.name.lower().endswith(("-wal", "-shm", "~"))
    ]


def may_replace(new: Path, destination: Path, others: list[Path]) -> bool:
    """Whether a file written with an output may take its place beside these namesakes.

    False where the file in place is as good. An error where it belongs to one of them.
    """
    target, ending = destination.with_name(new.name), new.suffix.lower()
    if new.name.startswith(destination.name):
        return True
    if ending == ".qml":
        return not others
    if ending in (".dbf", ".cpg") and not new.with_suffix(".shp").exists():
        # A table alone replaces an earlier table, but never that of a shapefile.
        if shapefile := _in_any_case(destination.with_suffix(".shp")):
            raise clash(target, shapefile)
        return True
    needs_it = ending == ".prj" and any(each.suffix.lower() in _NEED_PRJ for each in others)
    present = _in_any_case(target)
    is_foreign = present and not destination.exists() and (others or ending == ".dbf")
    if not (needs_it or is_foreign):
        return True
    if present and _say_the_same(new, present):
        # Where case does count, the output cannot use a file that is spelt otherwise.
        return not target.exists()
    raise clash(destination, others[0] if others else present or target)


def clash(destination: Path, other: Path) -> InputError:
    """The refusal of an output that would damage a namesake."""
    return InputError(
        tr(
            "Writing '{output}' would change '{other}', because they share side files. Give the "
            "output another name or folder."
        ).format(output=destination.name, other=other.name)
    )


def _in_any_case(path: Path) -> Path | None:
    """The existing file of this name, or else one whose name differs only in case."""
    if path.exists():
        return path
    return next((each for each in path.parent.iterdir() if folded(each) == folded(path)), None)


def _say_the_same(new: Path, old: Path) -> bool:
    if new.read_bytes() == old.read_bytes():
        return True
    if new.suffix.lower() != ".prj":
        return False
    first, second = osr.SpatialReference(), osr.SpatialReference()
    try:
        for system, path in ((first, new), (second, old)):
            system.ImportFromESRI(path.read_text(encoding="latin-1").splitlines())
        return bool(first.IsSame(second))
    except RuntimeError:
        return False
