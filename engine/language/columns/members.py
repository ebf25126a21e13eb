"""Fields, tables and definitions of a column of things. Each is computed once for a thing."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from itertools import repeat
from operator import eq
from typing import Any, NamedTuple

from .. import tree, values
from ..compiler import is_costly
from ..library import Member
from ..subjects import Subject, World
from ..types import Field
from .column import Column, Unsuited, listed, mapped, simplest, tuples, types_in, varies, where, woven
from .memo import Memo
from .rows import Rows, counted
from .things import Things

_FEW = 4  # sets of arguments, such as two axes by two sways


class _Survey(NamedTuple):
    owners: list[Any]  # kept, so that no other list gets its id
    are_things: bool
    are_distinct: bool


class Members:
    def __init__(self, world: World, compute: Callable[[tree.Expr, Rows], Column]) -> None:
        self.things = Things(world)
        self._library = world.classes.library
        self._compute = compute
        self._memos: dict[tuple[Any, ...], Memo] = defaultdict(Memo)
        self._surveys: dict[int, _Survey] = {}

    def column(self, size: int, owner: Column, name: str, arguments: Sequence[Column]) -> Column:
        thing = next((cell for cell in owner if type(cell) is int), None) if type(owner) is list else owner
        if type(thing) is not int:
            return _of_no_thing(owner, name, arguments)
        kind = self.things.places[thing].kind
        member = self._library.members[kind][name]
        if (
            arguments
            and _is_cheaper_again(member, arguments)
            and (not varies(owner) or self._survey(owner).are_things)
        ):
            return self._computed(kind, name, size, owner, arguments)
        if not varies(*arguments):
            return self._with_fixed(kind, name, owner, arguments)
        given = tuples(*arguments)
        sets = [*dict.fromkeys(given)]
        if len(sets) > _FEW:
            return self._with_any(kind, name, tuples(owner, *arguments))
        choices = [*map(sets.index, given)]
        owners = (where(owner, mapped(eq, choices, number)) for number in range(len(sets)))
        return simplest(woven(choices, map(self._with_fixed, repeat(kind), repeat(name), owners, sets)))

    def _survey(self, owners: list[Any]) -> _Survey:
        """A rule asks the same owners for many things."""
        found = self._surveys.get(id(owners))
        if found is None:
            found = self._surveys[id(owners)] = _Survey(
                owners, types_in(owners) == {int}, len({*owners}) == len(owners)
            )
        return found

    def _with_fixed(self, kind: str, name: str, owner: Column, arguments: Sequence[Any]) -> Column:
        def compute(owners: list[Any]) -> Column:
            return self._of_each(kind, name, owners, arguments)

        owners = listed(owner, 1)
        return self._memos[(kind, name, *arguments)].column(
            owners, self._survey(owners).are_distinct, compute
        )

    def _with_any(self, kind: str, name: str, calls: list[tuple[Any, ...]]) -> Column:
        def compute(calls: list[tuple[Any, ...]]) -> Column:
            owners, *arguments = map(list, zip(*calls, strict=True))
            return self._of_each(kind, name, owners, [*map(simplest, arguments)])

        return self._memos[kind, name].column(calls, False, compute)

    def _of_each(self, kind: str, name: str, owners: list[Any], arguments: Sequence[Column]) -> Column:
        if self._survey(owners).are_things:
            return self._computed(kind, name, len(owners), owners, arguments)
        return counted(len(owners)).split(
            [type(owner) is int for owner in owners],
            lambda rows, things, *given: self._computed(kind, name, rows.size, things, given),
            lambda _, others, *given: _of_no_thing(others, name, given),
            *(owners, *arguments),
        )

    def _computed(
        self, kind: str, name: str, size: int, things: Column, arguments: Sequence[Column]
    ) -> Column:
        member = self._library.members[kind][name]
        if isinstance(member, Field):
            return self.things.read(name, member, listed(things, size), arguments)
        if isinstance(member, tree.Table):
            return mapped(self._library.lookups[member], *arguments)
        variables = dict(zip(member.parameters, arguments, strict=True))
        return self._compute(
            member.body,
            Rows(size, kind, things[0] if type(things) is list and size == 1 else things, variables),
        )


def _is_cheaper_again(member: Member, arguments: Sequence[Column]) -> bool:
    """A simple function is remembered only for fixed words, such as an axis."""
    return isinstance(member, tree.Let) and {*map(type, arguments)} != {str} and not is_costly(member)


def _of_no_thing(owner: Column, name: str, arguments: Sequence[Column]) -> Column:
    """Of a gap, a table's row, or a group that the model leaves out."""
    return mapped(_member_of, owner, name, *arguments)


def _member_of(owner: Any, name: str, *arguments: Any) -> Any:
    if isinstance(owner, Subject) and not isinstance(
        owner.world.classes.library.members[owner.kind][name], Field
    ):
        raise Unsuited  # a definition could reach things that have numbers here
    return (
        getattr(owner, values.attributes_of(name)[0])(*arguments) if arguments else values.pick(owner, name)
    )
