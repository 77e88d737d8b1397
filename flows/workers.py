"""Shares work among this machine's cores."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from functools import partial
from typing import Any, TypeVar

from .batches import AdvisedBatch, Batch, compute

_LEAST_BATCHES = 4  # fewer are done before a second process has started
_inherited: list[Callable[[], Any]] = []

Item = TypeVar("Item")
Result = TypeVar("Result")


def worker_count(batches: int, wanted: int | None) -> int:
    cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1
    return min(batches, wanted or (min(cores, 8) if batches >= _LEAST_BATCHES else 1))


def _start_worker() -> None:
    def end_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl-C
    threading.Thread(target=end_with_parent, daemon=True).start()


def _compute_inherited(index: int) -> Any:
    return _inherited[index]()


def compute_all(batches: list[Batch], workers: int | None) -> Iterator[AdvisedBatch]:
    if worker_count(len(batches), workers) > 1:
        from ..fitting import fitters  # noqa: F401  (once, and not in each worker)
    return in_workers(compute, batches, workers)


def in_workers(
    work: Callable[[Item], Result], batches: Sequence[Item], workers: int | None
) -> Iterator[Result]:
    """The results in order. Where a worker dies, this process does what is left."""
    count, done = worker_count(len(batches), workers), 0
    # Forking shares the loaded libraries and the records, and is safe only on Linux.
    if count > 1 and sys.platform == "linux":
        _inherited[:] = (partial(work, batch) for batch in batches)
        gc.freeze()  # or a collection in a worker would copy every page that it shares
        others = set(multiprocessing.active_children())
        pool = ProcessPoolExecutor(count, multiprocessing.get_context("fork"), _start_worker)
        try:
            for result in pool.map(_compute_inherited, range(len(batches))):
                done += 1
                yield result
        except BrokenProcessPool:
            pass
        finally:
            if done < len(batches):  # the run is ending, and must not wait for a worker that hangs
                for worker in set(multiprocessing.active_children()) - others:
                    worker.kill()
            pool.shutdown(cancel_futures=True)
            _inherited.clear()
            gc.unfreeze()
    yield from map(work, batches[done:])
