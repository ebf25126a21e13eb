"""A rule's results kept as columns."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import chain, filterfalse
from operator import attrgetter
from typing import Any, NamedTuple

from ..text import Text
from .columns.column import listed, simplest
from .columns.findings import utilisations
from .evaluation import Cases, CompiledRule
from .results import Check, Result, Status
from .subjects import World
from .values import LOWEST, Lacks


class Outcomes(NamedTuple):
    """One `require`, for each row of a batch. The columns are named after a `Result`'s fields."""

    check: list[Check]
    status: list[Status]
    value: list[float | None]
    limit: list[float | None]
    lacks: list[Lacks]
    why: list[Text | None]

    def notable_rows(self) -> list[int]:
        """Of the passes, and of those that only lack data, just the first that is nearest to its limit."""
        ops = simplest([check.op for check in self.check])
        urgencies = listed(utilisations(ops, self.value, self.limit, LOWEST), len(self.status))
        rows = []
        for status in {*self.status}:
            own = [row for row, found in enumerate(self.status) if found == status]
            is_routine = status == "pass" or (status == "unknown" and all(map(self.lacks.__getitem__, own)))
            rows += [max(own, key=urgencies.__getitem__)] if is_routine else own
        return rows


class Batch:
    """Some of a rule's subjects, in one case and under one clause."""

    def __init__(self, places: list[int], case: int, clause: str, outcomes: list[Outcomes]) -> None:
        self.places, self.case, self.clause = places, case, clause
        self.outcomes = outcomes
        self.views: dict[int, tuple[Result, ...]] = {}  # by row, once they have been asked for

    @cached_property
    def notable_rows(self) -> list[int]:
        return sorted({row for each in self.outcomes for row in each.notable_rows()})


class Block:
    """Every status, value and limit is here; a `Result` object is only a view of one of them."""

    def __init__(
        self, rule: CompiledRule, world: World, sources: list[Any], cases: list[Cases], batches: list[Batch]
    ) -> None:
        self._rule, self._world, self._sources = rule, world, sources
        self._cases = cases
        self._batches = batches

    def __iter__(self) -> Iterator[Result]:
        return self._in_order(lambda batch: range(len(batch.places)))

    @property
    def notable(self) -> Iterator[Result]:
        return self._in_order(attrgetter("notable_rows"))

    def counted(self, column: str) -> Counter[Any]:
        """How often each value comes up in one column of the outcomes."""
        counted: Counter[Any] = Counter()
        for cells in (getattr(each, column) for batch in self._batches for each in batch.outcomes):
            counted.update({value: cells.count(value) for value in {*cells}})
        return counted

    def by_clause(self) -> Iterator[tuple[tuple[str, str], "Block"]]:
        """With the pack and the clause of each."""
        for clause in dict.fromkeys(batch.clause for batch in self._batches):
            own = [batch for batch in self._batches if batch.clause == clause]
            yield (
                (self._rule.rule.origin.pack, clause),
                Block(self._rule, self._world, self._sources, self._cases, own),
            )

    def _in_order(self, rows_of: Callable[[Batch], Sequence[int]]) -> Iterator[Result]:
        width = len(self._cases)
        in_order: list[Iterable[Result]] = [()] * (len(self._sources) * width)
        for batch in self._batches:
            places, case, views = batch.places, batch.case, batch.views
            rows = rows_of(batch)
            if new := [*filterfalse(views.__contains__, rows)]:
                views.update(zip(new, self._views(batch, new), strict=True))
            for row in rows:
                in_order[places[row] * width + case] = views[row]
        return chain.from_iterable(in_order)

    def _views(self, batch: Batch, rows: list[int]) -> Iterable[tuple[Result, ...]]:
        """For each row, a result for each `require`."""
        rule, kind, cases = self._rule, self._rule.rule.kind, self._cases[batch.case]
        subject, sources, places = self._world.subject, self._sources, batch.places
        contexts = [(rule, subject(kind, sources[places[row]]), cases) for row in rows]
        names = [*zip(*map(rule.names, contexts), strict=True)]

        def of_require(outcomes: Outcomes) -> Iterator[Result]:
            columns: Sequence[list[Any]] = outcomes
            checks, *rest = (
                columns if len(rows) == len(places) else ([own[row] for row in rows] for own in columns)
            )
            return map(Result, checks, *names, *rest, contexts)

        return zip(*map(of_require, batch.outcomes), strict=True)
