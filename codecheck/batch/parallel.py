"""Spreads work over processes, and gives the results back in order."""

import gc
import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import BrokenExecutor, Executor, Future, ProcessPoolExecutor
from typing import TypeVar

from codecheck.errors import InputError

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")

# Windows can wait on no more than 61 processes.
MAX_JOBS = 61
_WALLS_WORTH_A_PROCESS = 25
_MAX_CHUNK = 25
_CHUNKS_AHEAD = 4
# More than one wall makes. They are freed together when it is done, so scanning them sooner finds nothing.
_OBJECTS_BETWEEN_COLLECTIONS = 100_000


def jobs_for(count: int, asked: int | None) -> int:
    """The number of processes: as `asked`, or else as many as there are processors and enough walls for."""
    if asked is None:
        processors = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
        asked = min(processors, count // _WALLS_WORTH_A_PROCESS)
    return max(1, min(asked, count, MAX_JOBS))


def in_order(work: Callable[[Item], Outcome], items: Sequence[Item], jobs: int) -> Generator[Outcome, None, None]:
    if jobs <= 1:
        thresholds = gc.get_threshold()
        gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
        try:
            yield from map(work, items)
        finally:
            gc.set_threshold(*thresholds)
        return
    executor = ProcessPoolExecutor(jobs, initializer=_start_worker)
    try:
        yield from through(executor, work, items, jobs)
    except BrokenExecutor:
        raise InputError("A worker process was stopped, perhaps for want of memory; try fewer --jobs.") from None
    finally:
        executor.shutdown(cancel_futures=True)


def through(executor: Executor, work: Callable[[Item], Outcome], items: Sequence[Item], jobs: int) -> Iterator[Outcome]:
    """`Executor.map` would queue everything at once, and pile up finished results behind one slow wall."""
    size = max(1, min(_MAX_CHUNK, len(items) // (jobs * _CHUNKS_AHEAD)))
    waiting: deque[Future[list[Outcome]]] = deque()
    for start in range(0, len(items), size):
        waiting.append(executor.submit(_run_chunk, work, items[start : start + size]))
        if len(waiting) >= jobs * _CHUNKS_AHEAD:
            yield from waiting.popleft().result()
    while waiting:
        yield from waiting.popleft().result()


def _run_chunk(work: Callable[[Item], Outcome], items: Sequence[Item]) -> list[Outcome]:
    return [work(item) for item in items]


def _start_worker() -> None:
    # The parent answers Ctrl-C for all.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # Collecting what came from the parent would copy its pages for nothing.
    gc.freeze()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
