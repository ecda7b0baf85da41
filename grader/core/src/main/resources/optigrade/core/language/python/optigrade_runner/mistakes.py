"""NumPy's usual mistakes: where each may have struck, and the code as it was probably meant.

Each product and each augmented assignment becomes a call that does as the student wrote, notes
whether its operands fit one of the mistakes, and does otherwise if the grader has asked for that.
"""

from __future__ import annotations

import ast
import copy
import operator
from types import CodeType
from typing import Any

import numpy as np

from .source import Statement, compiled

# A file's path, a line, and the columns at which an operation starts and ends.
Site = tuple[str, int, int, int]

STAR = "star-for-at"
TRANSPOSE = "transpose-of-vector"
IN_PLACE = "changed-in-place"
OPERATORS = {ast.Add: "add", ast.Sub: "sub", ast.Mult: "mul", ast.Div: "truediv"}


class Mistakes:
    """`change` is None, or the pairs of a mistake and a site to mend. [] only watches."""

    def __init__(self, change: list[Any] | None) -> None:
        self.active = change is not None
        self.mended = {(kind, site) for kind, site in change or []}
        self.seen: dict[tuple[str, str], Site] = {}
        # In m * s * s.T, the transposition meets a vector only once the first product is mended.
        self.transposed: set[tuple[str, str]] = set()

    def code(self, statement: Statement) -> CodeType | None:
        if not self.active or not statement.code or not statement.functions:
            return statement.code
        node = Rewriter(statement.source.path).visit(copy.deepcopy(statement.node))
        return compiled(ast.fix_missing_locations(node), statement.source.path)

    def helpers(self) -> dict[str, Any]:
        return {"__product__": self.product, "__assign__": self.assign} if self.active else {}

    def mends(self, kind: str, site: Site) -> bool:
        self.seen[kind, str(site)] = site
        return (kind, str(site)) in self.mended

    def product(self, site: Site, star: bool, transposed: bool, a: Any, b: Any) -> Any:
        sides = [np.ndim(side) if isinstance(side, np.ndarray) else 0 for side in (a, b)]
        if transposed and sides == [2, 1]:
            self.transposed.add((TRANSPOSE, str(site)))
        if sides == [1, 1] and transposed and self.mends(TRANSPOSE, site):
            return np.outer(a, b)
        if star and min(sides) > 0 and self.mends(STAR, site):
            return a @ b
        return a * b if star else np.dot(a, b)

    def assign(self, site: Site, name: str, a: Any, b: Any) -> Any:
        mended = isinstance(a, np.ndarray) and self.mends(IN_PLACE, site)
        return getattr(operator, name if mended else "i" + name)(a, b)

    def repairs(self) -> list[list[Any]]:
        """Returns what to try, as a mistake, its place and a change: one site, then several."""
        sites = sorted(self.seen, key=self.seen.__getitem__)
        kinds = [[s for s in sites if s[0] == kind] for kind in (TRANSPOSE, STAR, IN_PLACE)]
        singles = [[site] for own in kinds for site in own[:4]][:6]
        changes = singles + [own for own in kinds if len(own) > 1]
        everything = [site for own in kinds for site in own] + sorted(self.transposed)
        if sites and everything not in changes:
            changes.append(everything)
        return [
            [kind, (self.seen[kind, site][0], "", self.seen[kind, site][1]), change[:200]]
            for change in changes
            for kind, site in change[:1]
        ]


def is_transposed(node: ast.expr) -> bool:
    if isinstance(node, ast.Call):
        return isinstance(node.func, ast.Attribute) and node.func.attr == "transpose"
    return isinstance(node, ast.Attribute) and node.attr == "T"


class Rewriter(ast.NodeTransformer):
    def __init__(self, path: str) -> None:
        self.path = path

    def call(self, helper: str, at: ast.expr | ast.stmt, *arguments: Any) -> ast.expr:
        site = (self.path, at.lineno, at.col_offset, at.end_col_offset or 0)
        nodes = [a if isinstance(a, ast.expr) else ast.Constant(a) for a in (site, *arguments)]
        return ast.copy_location(ast.Call(ast.Name(helper, ast.Load()), nodes, []), at)

    def visit_BinOp(self, node: ast.BinOp) -> ast.expr:
        self.generic_visit(node)
        star, transposed = isinstance(node.op, ast.Mult), is_transposed(node.right)
        if star or (isinstance(node.op, ast.MatMult) and transposed):
            return self.call("__product__", node, star, transposed, node.left, node.right)
        return node

    def visit_Call(self, node: ast.Call) -> ast.expr:
        self.generic_visit(node)
        method = node.func
        if isinstance(method, ast.Attribute) and method.attr in ("dot", "matmul"):
            operands = [method.value, *node.args][-2:]
            if len(node.args) in (1, 2) and not node.keywords and is_transposed(operands[1]):
                return self.call("__product__", node, False, True, *operands)
        return node

    def visit_AugAssign(self, node: ast.AugAssign) -> ast.stmt:
        self.generic_visit(node)
        name = OPERATORS.get(type(node.op))
        if not name or not isinstance(node.target, ast.Name):
            return node
        old = ast.Name(node.target.id, ast.Load())
        value = self.call("__assign__", node, name, old, node.value)
        return ast.copy_location(ast.Assign([node.target], value), node)
