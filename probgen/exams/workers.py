"""Sharing tasks between this process and others, which can start by spawn as they must on Windows."""

from __future__ import annotations

import gc
import multiprocessing
import os
import pickle
import signal
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from queue import SimpleQueue
from threading import Thread
from typing import TYPE_CHECKING, Any, TypeVar

if TYPE_CHECKING:
    from multiprocessing.connection import Connection
    from multiprocessing.sharedctypes import Synchronized

Task = TypeVar("Task")
Outcome = TypeVar("Outcome")


def core_count() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def settle_memory() -> None:
    """The work makes many short-lived objects, and each collection would walk all of SymPy again."""
    gc.freeze()
    gc.set_threshold(50_000, 5, 5)


def _claims(counter: Synchronized[int], total: int) -> Iterator[int]:
    while True:
        with counter.get_lock():
            index = counter.value
            counter.value += 1
        if index >= total:
            return
        yield index


def _help(payload: Any, counter: Synchronized[int], reader: Connection | None, results: Connection) -> None:
    if reader:
        reader.close()
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # A helper that fails just stops. The parent redoes its task, and meets the error itself.
    with suppress(Exception):
        work, tasks = pickle.loads(payload) if isinstance(payload, bytes) else payload
        for index in _claims(counter, len(tasks)):
            results.send((index, work(tasks[index])))


def _collect(results: Connection, inbox: SimpleQueue[Any], tick: Callable[[], None]) -> None:
    with results, suppress(EOFError, OSError):
        while True:
            inbox.put(results.recv())
            tick()
    inbox.put(None)


@contextmanager
def spread(
    work: Callable[[Task], Outcome],
    tasks: Sequence[Task],
    processes: int,
    tick: Callable[[], None],
    may_fork: bool = False,
) -> Iterator[Iterator[Outcome]]:
    """`work` of each task, in order; `tick` is called as each is done.

    The helpers start at once and get `work` by pickle. This process joins in while the result is iterated,
    so a short job never waits for a helper to start. A caller with no threads `may_fork`, which on Linux
    saves each helper its imports.
    """

    def do_here(index: int) -> Outcome:
        outcome = work(tasks[index])
        tick()
        return outcome

    if processes < 2:
        yield map(do_here, range(len(tasks)))
        return
    forks = may_fork and sys.platform == "linux"
    context: Any = multiprocessing.get_context("fork" if forks else "spawn")
    counter = context.Value("i", 0)
    payload = (work, tasks) if forks else pickle.dumps((work, tasks))
    inbox: SimpleQueue[Any] = SimpleQueue()
    helpers, readers = [], []
    try:
        for _ in range(processes - 1):
            reader, writer = context.Pipe(duplex=False)
            arguments = (payload, counter, reader if forks else None, writer)
            helper = context.Process(target=_help, args=arguments, daemon=True)
            helper.start()
            helpers.append(helper)
            readers.append(reader)
            writer.close()
        for reader in readers:
            Thread(target=_collect, args=(reader, inbox, tick), daemon=True).start()
        yield _in_order(len(tasks), _claims(counter, len(tasks)), do_here, inbox, len(helpers))
    finally:
        for helper in helpers:
            helper.terminate()
            helper.join()


def _in_order(
    total: int,
    claims: Iterator[int],
    do_here: Callable[[int], Outcome],
    inbox: SimpleQueue[Any],
    helpers: int,
) -> Iterator[Outcome]:
    done: dict[int, Outcome] = {}
    for index in range(total):
        while index not in done:
            if inbox.empty() and (claimed := next(claims, None)) is not None:
                done[claimed] = do_here(claimed)
            elif not helpers:
                done[index] = do_here(index)
            elif message := inbox.get():
                done[message[0]] = message[1]
            else:
                helpers -= 1
        yield done.pop(index)
