"""Has a forked copy of this process do a piece of work meanwhile.

Forking is safe only in a process of Madde's own with one thread, so the `check` command has to allow it.
"""

import os
import pickle
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from typing import TypeVar

_T = TypeVar("_T")

allowed = ContextVar("allowed", default=False)


def is_open() -> bool:
    if sys.platform != "linux" or not allowed.get():
        return False
    return threading.active_count() == 1 and len(os.sched_getaffinity(0)) > 1


@contextmanager
def working_on(work: Callable[[], _T]) -> Iterator[Callable[[], _T]]:
    """Gives a function that waits for the outcome. If the copy fails in any way, the work is done here."""
    reading, writing = os.pipe()
    try:
        child = os.fork()
    except OSError:
        os.close(reading)
        os.close(writing)
        yield work
        return
    if child == 0:
        try:
            os.close(reading)
            with os.fdopen(writing, "wb") as pipe:
                pipe.write(pickle.dumps(work(), pickle.HIGHEST_PROTOCOL))
        finally:
            os._exit(0)
    os.close(writing)

    def outcome() -> _T:
        with suppress(EOFError, pickle.UnpicklingError):  # it sent nothing, or only a part
            found: _T = pickle.loads(answer.read())
            return found
        return work()

    try:
        with os.fdopen(reading, "rb") as answer:
            yield outcome
    finally:
        with suppress(OSError):
            os.kill(child, signal.SIGKILL)
            os.waitpid(child, 0)
