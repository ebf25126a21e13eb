"""A rule's results kept as columns, and sequences of results that hold such blocks."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import chain
from typing import Any, NamedTuple, overload

from ..text import Text
from .evaluation import Cases, CompiledRule
from .results import Check, Result, Status
from .subjects import World
from .values import Lacks


class Outcomes(NamedTuple):
    """One `require`, for each row of a batch."""

    checks: list[Check]
    values: list[float | None]
    limits: list[float | None]
    statuses: list[Status]
    lacks: list[Lacks]
    whys: list[Text | None]


class Batch(NamedTuple):
    """Some of a rule's subjects, in one case and under one clause."""

    places: list[int]
    case: int
    outcomes: list[Outcomes]


class Block:
    """Every status, value and limit is here; a `Result` object is only a view of one of them."""

    def __init__(
        self, rule: CompiledRule, world: World, sources: list[Any], cases: list[Cases], batches: list[Batch]
    ) -> None:
        self._rule, self._world, self._sources = rule, world, sources
        self._cases = cases
        self._batches = batches

    def __iter__(self) -> Iterator[Result]:
        width = len(self._cases)
        in_order: list[Iterable[Result]] = [()] * (len(self._sources) * width)
        for batch in self._batches:
            for place, views in zip(batch.places, self._views(batch), strict=True):
                in_order[place * width + batch.case] = views
        return chain.from_iterable(in_order)

    def _views(self, batch: Batch) -> Iterable[tuple[Result, ...]]:
        """For each row, a result for each `require`."""
        rule, kind, cases = self._rule, self._rule.rule.kind, self._cases[batch.case]
        contexts = [(rule, self._world.subject(kind, self._sources[place]), cases) for place in batch.places]
        names = [*zip(*map(rule.names, contexts), strict=True)]
        columns = (
            map(Result, checks, *names, statuses, values, limits, lacks, whys, contexts)
            for checks, values, limits, statuses, lacks, whys in batch.outcomes
        )
        return zip(*columns, strict=True)

    def counts(self) -> Counter[Status]:
        return Counter(
            chain.from_iterable(each.statuses for batch in self._batches for each in batch.outcomes)
        )


Part = Block | list[Result]


class Results(Sequence[Result]):
    """Reads like a tuple."""

    def __init__(self, parts: Iterable[Part]) -> None:
        self._parts = [*parts]

    @cached_property
    def _all(self) -> tuple[Result, ...]:
        return tuple(chain.from_iterable(self._parts))

    @cached_property
    def counts(self) -> Counter[Status]:
        counted: Counter[Status] = Counter()
        for part in self._parts:
            counted.update(part.counts() if isinstance(part, Block) else [result.status for result in part])
        return counted

    def __len__(self) -> int:
        return self.counts.total()

    def __iter__(self) -> Iterator[Result]:
        return iter(self._all)

    @overload
    def __getitem__(self, index: int) -> Result: ...
    @overload
    def __getitem__(self, index: slice) -> tuple[Result, ...]: ...
    def __getitem__(self, index: int | slice) -> Result | tuple[Result, ...]:
        return self._all[index]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sequence) and self._all == tuple(other)

    def __repr__(self) -> str:
        return repr(self._all)
