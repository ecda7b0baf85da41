"""Finds the graded functions among a submission's files, and what each of them leads to."""

from __future__ import annotations

import ast
import builtins
import functools
import importlib.machinery
import re
import sys
from collections.abc import Iterator
from contextlib import AbstractContextManager
from typing import Any, Callable

from .source import MENTIONED, Chain, Source, Statement, chain_of, imports_in

Place = tuple[str, str, int]


@functools.cache
def installed(name: str) -> str | None:
    """Returns where a top-level module of the interpreter's own comes from, if there is one."""
    if name in sys.builtin_module_names:
        return "built-in"
    spec = importlib.machinery.PathFinder.find_spec(name)
    return (spec.origin or "namespace") if spec else None


def body_of(function: ast.FunctionDef) -> list[ast.stmt]:
    """Returns the statements that do something."""
    return [
        node
        for node in function.body
        if not isinstance(node, ast.Pass)
        and not (isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant))
    ]


def is_blank(function: ast.FunctionDef | None) -> bool:
    body = body_of(function) if function else None
    if body and isinstance(body[0], ast.Raise) and len(body) == 1 and body[0].exc:
        raised = body[0].exc
        named = chain_of(raised.func if isinstance(raised, ast.Call) else raised)
        return named == ("NotImplementedError",)
    return body == []


def is_alias(statement: Statement) -> bool:
    node = statement.node
    if isinstance(node, (ast.Assign, ast.AnnAssign)):
        return isinstance(node.value, (ast.Name, ast.Attribute, ast.Lambda))
    return isinstance(node, (ast.Import, ast.ImportFrom, ast.ClassDef))


class Reach:
    """The statements that some names lead to, nearest first, and the names from outside."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.statements: dict[Statement, None] = {}
        self.outside: set[str] = set()
        self.seen: set[tuple[Source, Chain]] = set()

    def add(self, statements: list[Statement]) -> Reach:
        pending = list(statements)
        for statement in pending:
            if statement not in self.statements:
                self.statements[statement] = None
                inner = dict(imports_in(iter(statement.nodes)))
                for chain in statement.chains:
                    if chain[0] in inner:
                        pending += self.through(statement.source, inner[chain[0]] + chain[1:])
                    elif chain[0] in statement.globals:
                        pending += self.follow(statement.source, chain)
        return self

    def follow(self, source: Source, chain: Chain) -> Iterator[Statement]:
        if (source, chain) in self.seen or len(chain) > 20:
            return
        self.seen.add((source, chain))
        binders = self.program.binders(source, chain[0])
        if not binders and not hasattr(builtins, chain[0]):
            binders = self.program.binders(source, "*")
        for statement in binders:
            yield statement
            for name, target in statement.imported:
                if name in (chain[0], "*"):
                    rest = target[:-1] + chain if name == "*" else target + chain[1:]
                    yield from self.through(source, rest)

    def through(self, importer: Source, chain: Chain) -> Iterator[Statement]:
        """Follows a dotted name that starts with a module's."""
        if not self.program.is_own(importer, chain):
            self.outside.add(".".join(chain))
            return
        for length in range(1, len(chain)):
            source = self.program.find(importer, chain[:length])
            if source:
                yield from self.follow(source, chain[length:])


class Program:
    """A submission's files.

    `names` has the graded functions, each with its number of parameters. `step` runs work that the
    grader may stop, unless it has before.
    """

    def __init__(
        self,
        sources: list[Source],
        names: dict[str, int],
        step: Callable[[str], AbstractContextManager[bool]],
    ) -> None:
        self.sources = {source.path: source for source in sources}
        self.names = names
        self.step = step
        self.found: dict[tuple[Source, Chain], Source | None] = {}
        self.copies = {name: self.definitions(name) for name in names}
        self.chosen = {name: copies[0] for name, copies in self.copies.items() if copies}
        self.reaches = {
            name: Reach(self).add([statement, *self.follow_own(name)])
            for name, statement in self.chosen.items()
        }
        self.needed = Reach(self)
        for reach in self.reaches.values():
            self.needed.add(list(reach.statements))
        # A decorator may put a function where no name leads.
        for source in sources:
            self.needed.add([s for s in source.parsed if getattr(s.node, "decorator_list", None)])

    @functools.cached_property
    def called(self) -> set[str]:
        """Returns the names that are of use only as functions: none that is needed reads them."""
        uses = {use for statement in self.needed.statements for use in statement.uses}
        return {name for name, _ in uses if (name, False) not in uses} | set(self.names)

    def follow_own(self, name: str) -> Iterator[Statement]:
        return Reach(self).follow(self.chosen[name].source, (name,))

    def statements(self, source: Source) -> list[Statement]:
        if not source.is_parsed:
            with self.step(source.path) as left_out:
                source.parse(too_hard=left_out)
        return source.parsed

    def binders(self, source: Source, name: str) -> list[Statement]:
        """Returns the statements that make a global name what it is."""
        statements = self.statements(source)
        setters = {
            function
            for s in statements
            if s.functions and name in s.globals and name in s.effects
            for function in s.functions
        }
        binding = [
            s
            for s in statements
            if name in s.binds or (not s.functions and not setters.isdisjoint(s.globals))
        ]
        # A cell that does not parse has never run, and so has replaced nothing but a starter.
        sound = [s for s in binding if not s.failure and not is_blank(s.functions.get(name))]
        binding = [s for s in binding if not s.failure] if sound else binding
        binding = [s for s in binding if not s.guarded] or binding
        binding = [s for s in binding if not self.imports_nothing(s)] or binding
        if name == "*":
            return binding
        definite = [i for i, s in enumerate(binding) if name in s.functions or is_alias(s)]
        last = binding[definite[-1] :] if definite else binding
        if last and name in last[0].functions and not is_blank(last[0].functions[name]):
            # A demo may reuse a function's name for its result, which changes nothing.
            return last[:1] + [s for s in last[1:] if (name,) in s.chains]
        return last

    def imports_nothing(self, statement: Statement) -> bool:
        """Returns True for an import from a module that is neither handed in nor installed."""
        if not isinstance(statement.node, ast.ImportFrom):
            return False
        _, target = statement.imported[0]
        return not installed(target[0]) and not self.is_own(statement.source, target[:-1] or target)

    def definitions(self, name: str) -> list[Statement]:
        """Returns a function's definition in each file that has one, the one to grade first."""
        found = []
        for source in self.sources.values():
            for statement in self.binders(source, name)[:1] if name in source.text else []:
                if all(target[-1] != name for _, target in statement.imported):
                    later = self.binders(source, name)[-1]
                    found.append(later if is_blank(statement.functions.get(name)) else statement)
        return sorted(
            found,
            key=lambda s: (
                is_blank(s.functions.get(name)),
                not self.fits(s, name),
                name not in s.functions,
                s.source.rank,
                not name.startswith(s.source.parts[-1] if s.source.parts else "?"),
                s.source.notebook,
            ),
        )

    def fits(self, statement: Statement, name: str) -> bool:
        """Returns False for a function that cannot take the grader's arguments."""
        function = statement.functions.get(name)
        rebound = len(self.binders(statement.source, name)) > 1
        if not function or function.decorator_list or statement.failure or rebound:
            return True
        most = len(function.args.posonlyargs) + len(function.args.args)
        count = self.names[name]
        return most - len(function.args.defaults) <= count <= (99 if function.args.vararg else most)

    def is_starter(self, source: Source) -> bool:
        own = [
            s.functions[name] for s in source.parsed for name in self.names if name in s.functions
        ]
        return bool(own) and all(map(is_blank, own))

    def find(self, importer: Source, parts: Chain) -> Source | None:
        """Returns the file that a module's name means. An upload may have lost its folders."""

        def order(source: Source) -> tuple[bool, bool, int, int]:
            shared = sum(a == b for a, b in zip(source.folders, importer.folders))
            distance = len(source.folders) + len(importer.folders) - 2 * shared
            fits = source.parts[-len(parts) :] == parts
            return self.is_starter(source), not fits, distance, source.rank

        if (importer, parts) not in self.found:
            named = [s for s in self.sources.values() if parts and s.parts[-1:] == parts[-1:]]
            for source in named:
                self.statements(source)
            others = [source for source in named if source is not importer]
            self.found[importer, parts] = min(others or named, key=order, default=None)
        return self.found[importer, parts]

    def is_folder(self, name: str) -> bool:
        return any(name in source.folders for source in self.sources.values())

    def is_own(self, importer: Source, parts: Chain) -> bool:
        """Returns whether a dotted name is the student's. Only a neighbour hides a library."""
        if installed(parts[0]):
            return parts[0] != "numpy" and any(
                source.parts == (*importer.folders, parts[0]) and source is not importer
                for source in self.sources.values()
            )
        return self.is_folder(parts[0]) or any(self.find(importer, (part,)) for part in parts)

    def outline(self) -> list[Any]:
        """Returns the definitions, near misses and helpers' copies, as Python.java reads them."""
        definitions = [self.describe(name) for name in self.chosen]
        return [definitions, list(self.near_misses()), list(self.copied_helpers())[:20]]

    def copied_helpers(self) -> Iterator[list[str]]:
        homes = {statement.source for statement in self.chosen.values()}
        for used in dict.fromkeys(s.source for s in self.needed.statements):
            for other in self.sources.values() if used not in homes else []:
                if other.parts == used.parts and other.text.strip() != used.text.strip():
                    yield [used.parts[-1], used.path, other.path]

    def describe(self, name: str) -> list[Any]:
        statement, reach = self.chosen[name], self.reaches[name]
        function = statement.functions.get(name)
        blank = is_blank(function)
        spans = [[place(statement, name), (function or statement.node).end_lineno or 0]]
        spans += [
            [place(s, own), node.end_lineno or 0]
            for s in reach.statements
            for own, node in s.functions.items()
            if node is not function and (not s.failure or own in self.names)
        ]
        failures = [
            [s.failure.kind, (s.source.path, "", s.failure.line), s.failure.message]
            for s in reach.statements
            if s.failure and not blank
        ]
        rivals = [s for s in self.copies[name][1:] if self.fits(s, name)]
        return [
            place(statement, name),
            int(blank),
            failures[:1],
            int(self.fits(statement, name)),
            spans[:100],
            sorted(reach.outside)[:200],
            [s.source.path for s in rivals if differ(name, statement, s)][:20],
        ]

    def near_misses(self) -> Iterator[list[Any]]:
        """Returns the functions that resemble one which is missing, and that nothing uses."""
        used = {name for s in self.needed.statements for name in s.functions}
        for name in self.names:
            if name in self.chosen and not is_blank(self.chosen[name].functions.get(name)):
                continue
            for source in self.sources.values():
                nested = re.search(rf"^[ \t]+def {name}\(", source.text, re.MULTILINE)
                similar = [
                    other
                    for other in MENTIONED.findall(source.text)
                    if other not in used
                    and not other.startswith("test")
                    and self.likeliest(other) == name != other
                ]
                if nested or similar:
                    yield [name, name if nested else similar[0], source.path]
                    break

    def likeliest(self, other: str) -> str:
        letters = other.lower().replace("_", "")
        return max((n for n in self.names if n.replace("_", "") in letters), key=len, default="")


def place(statement: Statement, name: str) -> Place:
    return statement.source.path, name, statement.functions.get(name, statement.node).lineno


def differ(name: str, graded: Statement, other: Statement) -> bool:
    ours, theirs = graded.functions.get(name), other.functions.get(name)
    if not theirs or is_blank(theirs):
        return False
    if not ours or graded.source.parts[-1:] == other.source.parts[-1:]:
        same_kind = graded.source.notebook == other.source.notebook
        if not ours or same_kind:
            return graded.source.text.strip() != other.source.text.strip()
    return list(map(ast.dump, body_of(ours))) != list(map(ast.dump, body_of(theirs)))
