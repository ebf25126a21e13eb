"""What one field or definition has given so far."""

from collections.abc import Callable
from contextlib import suppress
from itertools import filterfalse
from typing import Any

from .column import Column, cells, looked_up, simplest


class Memo:
    """Most are only ever asked for the same rows again, so the table is not filled until others are."""

    def __init__(self) -> None:
        self._keys: list[Any] = []
        self._column: Column = None
        self._table: dict[Any, Any] = {}

    def column(self, keys: list[Any], are_distinct: bool, compute: Callable[[list[Any]], Column]) -> Column:
        """`compute` gets each key once, when it is first asked for."""
        if keys is not self._keys and keys != self._keys:
            is_first = are_distinct and not self._keys
            self._column = simplest(compute(keys) if is_first else self._from_table(keys, compute))
            self._keys = keys
        return self._column

    def _from_table(self, keys: list[Any], compute: Callable[[list[Any]], Column]) -> list[Any]:
        table = self._table
        if not table:
            table.update(zip(self._keys, cells(self._column), strict=False))
        with suppress(KeyError):
            return looked_up(table, keys)
        new = [*dict.fromkeys(filterfalse(table.__contains__, keys))]
        table.update(zip(new, cells(compute(new)), strict=False))
        return looked_up(table, keys)
