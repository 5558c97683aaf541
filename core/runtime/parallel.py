"""Run independent jobs in order, with bounded memory, progress and prompt cancelling."""

from __future__ import annotations

import os
import threading
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import Executor, Future, ThreadPoolExecutor, wait
from typing import Any, Callable, TypeVar

import numpy as np

from .blas import single_threaded_blas
from .progress import SILENT, Progress

Item = TypeVar("Item")
Result = TypeVar("Result")

_WORKER_PREFIX = "warpkrige-worker"
# Beyond this the interpreter's lock, not the cores, sets the pace.
_MOST_THREADS = 8
#: Held during a stretch of many tiny array operations. Two threads would hand the interpreter's
#: lock to and fro at each of those, and take longer together than one after the other.
TINY_OPERATIONS = threading.RLock()


def thread_count() -> int:
    """The environment variable WARPKRIGE_THREADS, or else the cores."""
    asked = os.environ.get("WARPKRIGE_THREADS", "")
    if asked.isdecimal() and int(asked) > 0:
        return int(asked)
    return min(os.cpu_count() or 1, _MOST_THREADS)


def in_threads(
    work: Callable[[Item], Result], items: Sequence[Item], progress: Progress = SILENT
) -> Iterator[Result]:
    """`map` on threads."""
    return run_jobs(work, ((item,) for item in items), len(items), progress)


def interruptible(work: Callable[[], Result], progress: Progress) -> Result:
    """Do one long stretch of array work on a thread, so that cancelling need not wait for it."""
    (result,) = run_jobs(work, [()], 1, progress.background())
    return result


def run_jobs(
    work: Callable[..., Result],
    jobs: Iterable[tuple[Any, ...]],
    count: int,
    progress: Progress = SILENT,
    executor: Executor | None = None,
    ahead: int | None = None,
) -> Iterator[Result]:
    """Yield `work(*job)` for each job, with at most `ahead` jobs submitted and not yet yielded."""
    ahead = ahead or 2 * thread_count()
    if executor is not None:
        yield from _in_order(executor, work, jobs, count, progress, ahead)
    elif threading.current_thread().name.startswith(_WORKER_PREFIX):
        for job in jobs:
            progress.check()
            yield work(*job)
    else:
        _keep_memory_warm()
        pool = ThreadPoolExecutor(thread_count(), _WORKER_PREFIX)
        try:
            with single_threaded_blas():
                yield from _in_order(pool, work, jobs, count, progress, ahead)
        finally:
            pool.shutdown(wait=False, cancel_futures=True)


def _keep_memory_warm() -> None:
    """Free one large block, which is never touched.

    glibc hands freed memory back to the system until it has seen a block that large. Without
    this, faulting the same temporaries in again and again takes as long as the arithmetic.
    """
    np.empty(31 * 2**20, np.uint8)


def _in_order(
    executor: Executor,
    work: Callable[..., Result],
    jobs: Iterable[tuple[Any, ...]],
    count: int,
    progress: Progress,
    ahead: int,
) -> Iterator[Result]:
    pending: deque[Future[Result]] = deque()
    waiting = iter(jobs)
    try:
        for done in range(count):
            while len(pending) < ahead and (job := next(waiting, None)) is not None:
                pending.append(executor.submit(work, *job))
            while not wait([pending[0]], timeout=0.1).done:
                progress.check()
            progress.update((done + 1) / count)
            yield pending.popleft().result()
    finally:
        for future in pending:
            future.cancel()
