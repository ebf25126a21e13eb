"""The host's objects as cells, and their fields as columns.

A thing's cell is a bare token, since a `Subject` for each would cost more than all that is done with it.
Only a group that the model leaves out is a `Subject`, which all the rows that lack it share.
"""

from collections.abc import Sequence
from itertools import islice, repeat, starmap
from operator import is_, mul, truediv
from typing import Any, NamedTuple

from ...gaps import MissingData, Undecidable
from .. import values
from ..subjects import World, as_gap, scale_of
from ..types import Field, Many, Thing, Type
from ..values import Gap
from .column import (
    Column,
    Unsuited,
    cells,
    flattened,
    has_gaps,
    listed,
    looked_up,
    mapped,
    regrouped,
    tuples,
    types_in,
)
from .rows import Rows, counted

Token = object


class Place(NamedTuple):
    """With what a `Subject` needs to name a missing field."""

    kind: str
    owner: str
    path: str = ""


class Things:
    def __init__(self, world: World) -> None:
        self._world = world
        self._kinds = world.classes.library.vocabulary.kinds
        self._unused = starmap(Token, repeat(()))
        self._tokens: dict[int, Token] = {}  # by the id of the host's object
        self._listings: dict[str, list[Token]] = {}
        self.sources: dict[Token, Any] = {}
        self.places: dict[Token, Place] = {}
        self.root = self._tokens_of(world.root.kind, [world.root.source])[0]

    def every(self, kind: str) -> list[Token]:
        if kind not in self._listings:
            root, name = self._world.root, self._kinds[kind].listed_in
            sources = self._kinds[root.kind].fields[name].read(root.source) if name else [root.source]
            self._listings[kind] = self._tokens_of(kind, sources)
        return self._listings[kind]

    def read(self, name: str, field: Field, things: list[Token], arguments: Sequence[Column]) -> Column:
        if any(isinstance(type_, Many | Thing) for _, type_ in field.parameters):
            raise Unsuited
        if not any(map(has_gaps, arguments)):
            return self._read(name, field, things, arguments)
        gaps = mapped(values.gap_among, tuples(*arguments))
        return counted(len(things)).split(
            mapped(is_, gaps, None),
            lambda rows, _, own, *given: self._read(name, field, listed(own, rows.size), given),
            lambda _, gaps, *__: gaps,
            *(gaps, things, *arguments),
        )

    def _read(self, name: str, field: Field, things: list[Token], arguments: Sequence[Column]) -> Column:
        found = self._ready_made(name, field, things) or self._from_host(field, things, arguments)
        types = types_in(found)
        if types == {float} and scale_of(field.type) == 1:
            return found
        if not types & {Gap, type(None)}:
            return self._converted(field.type, name, things, found)

        def given(rows: Rows, own: Column, found: Column) -> Column:
            return self._converted(field.type, name, listed(own, rows.size), listed(found, rows.size))

        def lacking(rows: Rows, own: Column, found: Column) -> Column:
            places = looked_up(self.places, listed(own, rows.size))
            stand_ins = {place: self._absent(place, name, field) for place in {*places}}
            return mapped(lambda gap, place: gap or stand_ins[place], found, places)

        is_given = [value is not None and type(value) is not Gap for value in found]
        return counted(len(things)).split(is_given, given, lacking, things, found)

    def _from_host(self, field: Field, things: list[Token], arguments: Sequence[Column]) -> list[Any]:
        scales = (scale_of(type_) or 1 for _, type_ in field.parameters)
        given = (
            column if by == 1 else mapped(truediv, column, by)
            for column, by in zip(arguments, scales, strict=True)
        )
        reading = map(field.read, looked_up(self.sources, things), *map(cells, given))
        found: list[Any] = []
        gaps: dict[Any, Gap] = {}  # one for each cause, so that a column of them can shrink to one cell
        while len(found) < len(things):
            try:
                found.extend(reading)  # keeps what it had before a refusal
            except (MissingData, Undecidable) as refusal:
                found.append(gaps.setdefault(refusal.args, as_gap(refusal)))
        return found

    def _ready_made(self, name: str, field: Field, things: list[Token]) -> list[Any] | None:
        """The host may hold a stated field as a column already. A pack's own is taken only if all numbers."""
        kind = self._kinds[self.places[things[0]].kind]
        if not (kind.stated_column and field.stated and things is self._listings.get(kind.name)):
            return None
        column = [*(kind.stated_column(self._world.root.source, name) or ())]
        return (
            column
            if name in kind.fields or (scale_of(field.type) and types_in(column) <= {float, int})
            else None
        )

    def _absent(self, place: Place, name: str, field: Field) -> Any:
        classes = self._world.classes
        return classes.absent(name, field)(
            classes.of(place.kind)(self._world, place, place.owner, place.path)
        )

    def _converted(self, type_: Type, name: str, owners: list[Token], found: list[Any]) -> Column:
        if scale := scale_of(type_):
            return mapped(mul, found, scale)
        if isinstance(type_, Many):
            lengths = [*map(len, found)]
            spread = [] if scale_of(type_.item) else flattened(map(repeat, owners, lengths))
            return regrouped(self._converted(type_.item, name, spread, flattened(found)), lengths)
        if not isinstance(type_, Thing):
            return found
        if self._kinds[type_.kind].role != "group":
            return self._tokens_of(type_.kind, found)
        outer = looked_up(self.places, owners)
        inner = {place: Place(type_.kind, place.owner, f"{place.path}{name}.") for place in {*outer}}
        tokens = [*islice(self._unused, len(found))]
        self.sources.update(zip(tokens, found, strict=True))
        self.places.update(zip(tokens, looked_up(inner, outer), strict=True))
        return tokens

    def _tokens_of(self, kind: str, sources: Sequence[Any]) -> list[Token]:
        """One object of the host always has the same token."""
        tokens = [*map(self._tokens.setdefault, map(id, sources), self._unused)]
        self.sources.update(zip(tokens, sources, strict=True))
        self.places.update(zip(tokens, repeat(Place(kind, kind))))
        return tokens
