"""The value of an expression in many rows. Each part is computed for just the rows that reach it."""

import operator
from collections.abc import Callable
from functools import partial

from .. import tree, values
from ..compiler import weigh
from ..functions import CONSTANTS, FUNCTIONS
from ..subjects import World
from ..values import Gap
from . import arithmetic, lists
from .column import Column, has_gaps, mapped, matching, tuples, varies
from .members import Members
from .rows import Rows, unchanged


class Expressions:
    def __init__(self, world: World) -> None:
        self._library = world.classes.library
        self._members = Members(world, self.column)
        self.things = self._members.things

    def column(self, expr: tree.Expr, rows: Rows) -> Column:
        match expr:
            case tree.Name():
                return self._name(expr, rows)
            case tree.Binary():
                return self._binary(expr, rows)
            case tree.Number() | tree.Words():
                return expr.value
            case tree.Conditional():
                return self._choice(expr, rows, self.column, lambda gaps: gaps)
            case tree.Unary():
                operand = self.column(expr.operand, rows)
                return arithmetic.negated(operand) if expr.op == "not" else mapped(operator.neg, operand)
            case tree.Items():
                return tuples(*[self.column(item, rows) for item in expr.items])
            case tree.Index():
                return self._picked(rows, self.column(expr.owner, rows), self.column(expr.key, rows))
            case tree.Each():
                return lists.each(self.column, expr.body, expr.loops, rows)
        raise AssertionError(expr)

    def findings(self, expr: tree.Expr, rows: Rows) -> Column:
        """What a `require` gives: in each row, a `Finding`."""
        match expr:
            case tree.Binary(op="and" | "or"):

                def weighed(rows: Rows, first: Column) -> Column:
                    return mapped(weigh, expr.op, first, self.findings(expr.right, rows))

                first = self.findings(expr.left, rows)
                is_settled = matching(mapped(operator.itemgetter(0), first), expr.op == "or")
                return rows.split(is_settled, unchanged, weighed, first)
            case tree.Binary() if expr.op in tree.COMPARISONS:
                return tuples(*self.comparison(expr, rows))
            case tree.Conditional():
                return self._choice(expr, rows, self.findings, _without_figures)
        return _without_figures(self.column(expr, rows))

    def comparison(self, expr: tree.Binary, rows: Rows) -> tuple[Column, tree.Binary, Column, Column]:
        """The four parts of a `Finding`, each as a column."""
        value, limit = self.column(expr.left, rows), self.column(expr.right, rows)
        return arithmetic.combined(expr.op, value, limit), expr, value, limit

    def _choice(
        self, expr: tree.Conditional, rows: Rows, compute: lists.Compute, of_gaps: Callable[[Column], Column]
    ) -> Column:
        def decided(rows: Rows, test: Column) -> Column:
            return rows.split(test, partial(compute, expr.then), partial(compute, expr.otherwise))

        def naming_more(rows: Rows, gaps: Column) -> Column:
            branches = tuples(self.column(expr.then, rows), self.column(expr.otherwise, rows))
            return mapped(values.also_lacking, gaps, branches)

        def undecided(rows: Rows, gaps: Column) -> Column:
            is_unknown = mapped(lambda gap: gap.status == "unknown", gaps)
            return of_gaps(rows.split(is_unknown, naming_more, unchanged, gaps))

        test = self.column(expr.test, rows)
        return rows.split(has_gaps(test) and mapped(isinstance, test, Gap), undecided, decided, test)

    def _binary(self, expr: tree.Binary, rows: Rows) -> Column:
        op, left = expr.op, self.column(expr.left, rows)
        if op == "otherwise":
            is_absent = has_gaps(left) and mapped(values.is_absent, left)
            return rows.split(is_absent, lambda rows, _: self.column(expr.right, rows), unchanged, left)
        if op in ("and", "or"):

            def unsettled(rows: Rows, left: Column) -> Column:
                right = self.column(expr.right, rows)
                if has_gaps(left) or has_gaps(right):
                    return mapped(values.either if op == "or" else values.both, left, right)
                return right

            return rows.split(matching(left, op == "or"), unchanged, unsettled, left)
        right = self.column(expr.right, rows)
        if expr in self._library.joins:
            return mapped(values.joined, left, right)
        return arithmetic.combined(op, left, right)

    def _picked(self, rows: Rows, owner: Column, key: Column) -> Column:
        if varies(key):  # the rows with the first row's key, and then the rest
            return rows.split(
                mapped(operator.eq, key, key[0]),
                lambda r, o, _: self._picked(r, o, key[0]),
                self._picked,
                owner,
                key,
            )
        return (
            mapped(values.pick, owner, key)
            if type(key) is Gap
            else self._members.column(rows.size, owner, key, ())
        )

    def _name(self, expr: tree.Name, rows: Rows) -> Column:
        name = expr.name
        arguments = [self.column(argument, rows) for argument in expr.arguments] if expr.arguments else ()
        if expr.owner:
            return self._members.column(rows.size, self.column(expr.owner, rows), name, arguments)
        if name in rows.variables:
            return rows.variables[name]
        if name in CONSTANTS:
            return CONSTANTS[name]
        if name in FUNCTIONS:
            return arithmetic.called(name, arguments)
        kind = self._library.owner_of(name, rows.kind) or ""
        owner = rows.subject if kind == rows.kind else self.things.root
        return (
            self._members.column(rows.size, owner, name, arguments)
            if name in self._library.members[kind]
            else owner
        )


def _without_figures(truths: Column) -> Column:
    return tuples(truths, None, None, None)
