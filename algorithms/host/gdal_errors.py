"""Turn GDAL's failures into clear errors, whether or not another plugin enabled its exceptions."""

from __future__ import annotations

import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from osgeo import gdal

from ...core.runtime.errors import InputError
from ...core.runtime.text import tr


@contextmanager
def _failures_as_os_error() -> Iterator[None]:
    failures: list[str] = []

    def record(level: int, _number: int, message: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(message)

    gdal.PushErrorHandler(record)
    try:
        yield
    except RuntimeError as error:
        failures.append(str(error))
        # The traceback would keep datasets open, and Windows cannot remove an open file.
        traceback.clear_frames(error.__traceback__)
    except (AttributeError, TypeError):
        # Without exceptions, a failed call returns None and the next line trips over it.
        if not failures:
            raise
    finally:
        gdal.PopErrorHandler()
    if failures:
        raise OSError(failures[0])


writing = _failures_as_os_error


@contextmanager
def quietly() -> Iterator[None]:
    """Keep GDAL's complaints about a harmless failure out of the console."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        yield
    finally:
        gdal.PopErrorHandler()


def close(dataset: Any) -> None:
    """Write what is left of a dataset, so that a failure shows now and not when it is collected.

    Before GDAL 3.8 a dataset has no `Close`, and only closes with its last reference.
    """
    getattr(dataset, "Close", dataset.FlushCache)()


@contextmanager
def reading(name: str) -> Iterator[None]:
    try:
        with _failures_as_os_error():
            yield
    except OSError as error:
        raise InputError(
            tr("'{name}' cannot be read ({reason}). Check that the file is whole.").format(
                name=name, reason=error
            )
        ) from None
