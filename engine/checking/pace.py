"""Two habits of CPython that slow a check down, and the way round each."""

import gc
from collections.abc import Callable
from functools import wraps
from typing import ParamSpec, TypeVar

_P = ParamSpec("_P")
_T = TypeVar("_T")

_WORDS_OF_STACK = 2**15


def at_full_pace(function: Callable[_P, _T]) -> Callable[_P, _T]:
    def run(*arguments: _P.args, **keywords: _P.kwargs) -> _T:
        # A check keeps nearly all that it makes, so looking for garbage meanwhile only costs time.
        was_on = gc.isenabled()
        gc.disable()
        try:
            return function(*arguments, **keywords)
        finally:
            if was_on:
                gc.enable()

    # Frames live in small blocks, and each call across a block's end maps and unmaps another one.
    # A huge frame gets a block of twice its size, in which all the calls below it then fit.
    run.__code__ = run.__code__.replace(co_stacksize=_WORDS_OF_STACK)
    return wraps(function)(run)
