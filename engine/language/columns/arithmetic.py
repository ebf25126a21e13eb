"""Operators and functions on whole columns. If any cell is out of the ordinary, the usual ones are used."""

import math
import operator
from collections.abc import Sequence
from typing import Any

from .. import values
from ..functions import FUNCTIONS, OF_TWO
from .column import Column, cells, flattened, has_gaps, mapped, tuples, types_in, varies
from .things import Token

_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul}
_OF_LISTS: dict[str, Any] = {"min": min, "max": max, "sum": math.fsum, "any": any, "all": all}
_SURELY_THERE = {float, bool, str, tuple, Token}
_LARGE = 1e150
_NEAR = 2 * values.ROUND_OFF  # only what is this close to its limit needs the exact test


def are_ordinary(column: Column) -> bool:
    """Whether all are numbers or truths, and too small to overflow. `hypot` tells that in one pass."""
    try:
        return (math.hypot(*column) if type(column) is list else math.hypot(column)) < _LARGE
    except (TypeError, OverflowError):
        return False


def negated(column: Column) -> Column:
    return mapped(values.negate if has_gaps(column) else operator.not_, column)


def combined(op: str, left: Column, right: Column) -> Column:
    if op in _ARITHMETIC:
        return mapped(_ARITHMETIC[op], left, right)
    if op == "/":
        return mapped(operator.truediv if are_ordinary(right) else values.divide, left, right)
    if op in ("==", "!=") and types_in(left) | types_in(right) <= {str, Token}:
        return mapped(operator.eq if op == "==" else operator.ne, left, right)
    if op in ("<=", ">=", "<", ">") and _suit_a_loop(left, right):
        low, high = (left, right) if op in ("<=", ">") else (right, left)
        pairs, at_most = zip(cells(low), cells(high), strict=False), values.at_most
        holds = [a <= b or (a - b <= _NEAR * abs(a) and at_most(a, b)) for a, b in pairs]
        return holds if "=" in op else mapped(operator.not_, holds)
    return mapped(values.OPERATORS[op], left, right)


def called(name: str, arguments: Sequence[Column]) -> Column:
    if name in OF_TWO and len(arguments) > 1:
        return _extreme(name, arguments)
    only = arguments[0]
    if type(only) is list:
        if name in _OF_LISTS and all(only) and not has_gaps(only) and are_ordinary(flattened(only)):
            return mapped(_OF_LISTS[name], only)
        if name == "count" and types_in(only) == {tuple} and not has_gaps(flattened(only)):
            return mapped(float, mapped(len, only))
        if name == "sqrt" and are_ordinary(only) and min(only) >= 0:
            return mapped(operator.pow, only, 0.5)
        if name in ("known", "exists") and types_in(only) <= _SURELY_THERE:
            return True
    return mapped(FUNCTIONS[name], *arguments)


def _suit_a_loop(*columns: Column) -> bool:
    return varies(*columns) and all(map(are_ordinary, columns))


def _extreme(name: str, columns: Sequence[Column]) -> Column:
    if not _suit_a_loop(*columns):
        return (
            mapped(OF_TWO[name], *columns) if len(columns) == 2 else mapped(FUNCTIONS[name], tuples(*columns))
        )
    so_far, *others = columns
    for other in others:
        pairs = zip(cells(so_far), cells(other), strict=False)
        if not varies(so_far, other):
            so_far = OF_TWO[name](so_far, other)
        elif name == "min":
            so_far = [b if b < a else a for a, b in pairs]
        else:
            so_far = [b if b > a else a for a, b in pairs]
    return so_far
