"""Runs a student's files, one top-level statement at a time, and lets them import each other."""

from __future__ import annotations

import ast
import builtins
import importlib
import sys
import time
from collections.abc import Sequence
from types import ModuleType
from typing import Any

from .mistakes import Mistakes
from .program import Program, installed
from .source import Chain, Source, Statement

PACKAGE = "submission"

# Files are run anew for each exercise, but a demo that takes longer than this is run only once.
SLOW_SECONDS = 0.01

# Once demos have taken this long, only the statements that a graded function leads to are run.
DEMO_SECONDS = 3.0

REAL_SLEEP = time.sleep
REAL_IMPORT_MODULE = importlib.import_module


def no_sleep(seconds: float) -> None:
    """Stands in for time.sleep. A statement that would wait for long is skipped."""
    if Modules.loading and seconds > SLOW_SECONDS:
        raise TimeoutError("the statement waits")
    REAL_SLEEP(seconds)


class Modules:
    """The modules of one exercise. What is learnt about slow statements outlasts them."""

    loading = 0

    def __init__(self, program: Program, overruns: int) -> None:
        self.program = program
        self.demo_seconds = DEMO_SECONDS if overruns > 1 else 0.0
        self.uses_random = any("rand" in source.text for source in program.sources.values())
        self.slow: set[Statement] = set()
        self.modules: dict[Source, ModuleType] = {}
        # By file and name: the statement that should have bound it, and what stopped that.
        self.skipped: dict[tuple[str, str], tuple[Statement, BaseException | None]] = {}
        self.mistakes = Mistakes(None)
        self.builtins: dict[str, Any] = {}
        time.sleep = no_sleep  # type: ignore[assignment]
        importlib.import_module = self.import_module

    def forget(self, change: Any) -> None:
        for module in self.modules.values():
            sys.modules.pop(getattr(module, "__name__", ""), None)
            # Its functions refer to it, so its arrays would otherwise wait for the collector.
            vars(module).clear()
        self.modules.clear()
        if self.uses_random:
            # The same code must get the same grade each time.
            for library in ("random", "numpy.random"):
                REAL_IMPORT_MODULE(library).seed(0)
        self.skipped.clear()
        self.mistakes = Mistakes(change)
        self.builtins = {**vars(builtins), "__import__": self.import_, **self.mistakes.helpers()}

    def function(self, name: str) -> Any:
        source = self.program.chosen[name].source
        function = vars(self.module(source)).get(name)
        if function is None:
            _, error = self.skipped.get((source.path, name), (None, None))
            raise error if isinstance(error, Exception) else NameError(f"'{name}' is not defined")
        return function

    def module(self, source: Source) -> ModuleType:
        if source not in self.modules:
            module = self.package(source, source.parts)
            module.__name__ = ".".join((PACKAGE, *source.parts))
            vars(module).update(__file__=source.path, __builtins__=self.builtins)
            self.modules[source] = sys.modules[module.__name__] = module
            self.run_all(source, vars(module))
        return self.modules[source]

    def run_all(self, source: Source, names: dict[str, Any]) -> None:
        """A demo may reuse a function's name for a result. The function is put back at the end."""
        functions: dict[str, Any] = {}
        for statement in self.program.statements(source):
            if self.is_worth_running(statement):
                before = {n: names.get(n, self.builtins.get(n)) for n in statement.binds}
                functions.update({n: f for n, f in before.items() if callable(f)})
                self.run(statement, names)
        for name, function in functions.items():
            if name in names and not callable(names[name]) and name in self.program.called:
                names[name] = function

    def is_worth_running(self, statement: Statement) -> bool:
        if statement in self.program.needed.statements:
            return True
        if statement.guarded:
            return False
        if isinstance(statement.node, (ast.Import, ast.ImportFrom)):
            # A library for plots takes a second to load, and most of the memory.
            _, target = statement.imported[0]
            return target[0] == "numpy" or "-packages" not in (installed(target[0]) or "")
        return isinstance(statement.node, (ast.FunctionDef, ast.ClassDef)) or (
            statement not in self.slow and self.demo_seconds < DEMO_SECONDS
        )

    def run(self, statement: Statement, names: dict[str, Any]) -> None:
        code = self.mistakes.code(statement)
        start = time.process_time()
        error: BaseException | None = None
        with self.program.step(statement.key) as left_out:
            Modules.loading += 1
            try:
                if code and not left_out:
                    exec(code, names)
            except BaseException as thrown:
                error = thrown.with_traceback(None)
            finally:
                Modules.loading -= 1
        if error or left_out:
            for name in statement.binds:
                self.skipped[statement.source.path, name] = statement, error
        if statement not in self.program.needed.statements:
            seconds = time.process_time() - start
            self.demo_seconds += seconds
            if seconds > SLOW_SECONDS:
                self.slow.add(statement)

    def package(self, importer: Source, parts: Chain) -> ModuleType:
        """Returns an empty module, whose missing attributes are the files and folders in it."""
        module = ModuleType(".".join(parts))
        is_folder = not parts or importer.parts != parts or importer.folders == parts

        def child(name: str) -> ModuleType:
            inner = (*parts, name)
            if is_folder and (self.program.find(importer, inner) or self.program.is_folder(name)):
                return self.resolve(importer, inner)
            raise AttributeError(f"module '{'.'.join(parts[-1:])}' has no attribute '{name}'")

        vars(module)["__getattr__"] = child
        return module

    def resolve(self, importer: Source, parts: Chain) -> ModuleType:
        source = self.program.find(importer, parts)
        return self.module(source) if source else self.package(importer, parts)

    def import_(
        self,
        name: str,
        globals: dict[str, Any] | None = None,
        locals: dict[str, Any] | None = None,
        fromlist: Sequence[str] | None = (),
        level: int = 0,
    ) -> ModuleType:
        importer = self.program.sources.get((globals or {}).get("__file__", ""))
        parts = tuple(name.split(".")) if name else ()
        if importer and (level or self.program.is_own(importer, (*parts, *(fromlist or ())))):
            return self.resolve(importer, parts if fromlist else parts[:1])
        return builtins.__import__(name, globals, locals, fromlist or (), level)

    def import_module(self, name: str, package: str | None = None) -> ModuleType:
        importer = self.program.sources.get(sys._getframe(1).f_code.co_filename)
        parts = tuple(name.lstrip(".").split("."))
        if importer and self.program.is_own(importer, parts):
            return self.resolve(importer, parts)
        return REAL_IMPORT_MODULE(name, package)
