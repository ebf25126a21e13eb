"""A rule's results kept as columns."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import chain, compress, count, filterfalse, repeat
from operator import attrgetter, ne
from typing import Any, NamedTuple

from ..text import Text
from .evaluation import Cases, CompiledRule
from .results import Check, Result, Status, utilisation
from .subjects import World
from .values import LOWEST, Lacks


class Outcomes(NamedTuple):
    """One `require`, for each row of a batch."""

    checks: list[Check]
    statuses: list[Status]
    values: list[float | None]
    limits: list[float | None]
    lacks: list[Lacks]
    whys: list[Text | None]

    def notable_rows(self) -> list[int]:
        """Those that do not pass, and the first of the passes that are nearest to their limits."""
        rows = [*compress(count(), map(ne, self.statuses, repeat("pass")))]
        if len(rows) == len(self.statuses):
            return rows
        ratios = map(utilisation, map(attrgetter("op"), self.checks), self.values, self.limits)
        passes = dict(enumerate([LOWEST if ratio is None else ratio for ratio in ratios]))
        for row in rows:
            del passes[row]
        return [*rows, max(passes, key=passes.__getitem__)]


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

    @property
    def counts(self) -> Counter[Status]:
        counted: Counter[Status] = Counter()
        for statuses in (each.statuses for batch in self._batches for each in batch.outcomes):
            counted.update({status: statuses.count(status) for status in {*statuses}})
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
