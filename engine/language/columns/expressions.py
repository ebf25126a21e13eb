"""The value of an expression in many rows. Each part is computed for just the rows that reach it."""

import operator
from collections.abc import Callable
from functools import partial

from .. import tree, values
from ..functions import CONSTANTS, FUNCTIONS
from ..values import Gap
from . import arithmetic, lists
from .column import Column, has_gaps, mapped, matching, simplest, tuples, varies
from .findings import Findings, weighed
from .members import Members
from .rows import Rows, unchanged


class Expressions(Members):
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

    def findings(self, expr: tree.Expr, rows: Rows) -> Findings:
        match expr:
            case tree.Binary(op="and" | "or"):
                first = self.findings(expr.left, rows)

                def with_second(rows: Rows, *first: Column) -> Findings:
                    return weighed(expr.op, Findings(*first), self.findings(expr.right, rows))

                is_settled = simplest(matching(first.truths, expr.op == "or"))
                if not varies(is_settled):
                    return first if is_settled else with_second(rows, *first)
                either = lambda _, *first: tuples(*first), lambda *given: tuples(*with_second(*given))
                return Findings.of(rows.split(is_settled, *either, *first))
            case tree.Binary() if expr.op in tree.COMPARISONS:
                value, limit = self.column(expr.left, rows), self.column(expr.right, rows)
                return Findings(arithmetic.combined(expr.op, value, limit), expr, value, limit)
            case tree.Conditional():
                return Findings.of(
                    self._choice(expr, rows, self._finding_tuples, lambda gaps: tuples(*Findings(gaps)))
                )
        return Findings(self.column(expr, rows))

    def _finding_tuples(self, expr: tree.Expr, rows: Rows) -> Column:
        return tuples(*self.findings(expr, rows))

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
            mapped(values.pick, owner, key) if type(key) is Gap else self._member(rows.size, owner, key, ())
        )

    def _name(self, expr: tree.Name, rows: Rows) -> Column:
        if expr.owner and not expr.arguments:
            return self._along(rows.size, *self._path(expr, rows))
        name = expr.name
        arguments = [self.column(argument, rows) for argument in expr.arguments] if expr.arguments else ()
        if expr.owner:
            return self._member(rows.size, self.column(expr.owner, rows), name, arguments)
        if name in rows.variables:
            return rows.variables[name]
        if name in CONSTANTS:
            return CONSTANTS[name]
        if name in FUNCTIONS:
            return arithmetic.called(name, arguments)
        kind = self._library.owner_of(name, rows.kind) or ""
        owner = rows.subject if kind == rows.kind else self.things.root
        if name in self._library.members[kind]:
            return self._member(rows.size, owner, name, arguments)
        return owner

    def _path(self, expr: tree.Expr, rows: Rows) -> tuple[Column, tuple[str, ...]]:
        """What `a.b.c` starts from, and the names that follow."""
        if isinstance(expr, tree.Name) and not expr.arguments:
            if expr.owner:
                start, names = self._path(expr.owner, rows)
                return start, (*names, expr.name)
            if expr.name not in rows.variables and expr.name in self._library.members[rows.kind]:
                return rows.subject, (expr.name,)
        return self.column(expr, rows), ()
