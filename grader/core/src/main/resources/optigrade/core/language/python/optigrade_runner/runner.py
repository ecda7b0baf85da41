"""Serves the grader's requests. It keeps no deadline, and ends when either pipe closes."""

from __future__ import annotations

import os
import signal
import site
import sys
import threading
import traceback
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from types import FrameType
from typing import Any, Callable

import numpy as np

from . import faults, wire
from .arguments import Given, as_argument, in_order, parts, same, tuple_type, watch
from .console import Console, Stop
from .formulas import Formula, Meter
from .modules import Modules
from .program import Program
from .source import Source
from .wire import Pipes, Reader, Verb, Writer

TERMINATED = 143


class Runner:
    def __init__(self) -> None:
        self.pipes = Pipes()
        self.console = Console(self.pipes.write)
        self.meter = Meter()
        self.formulas: dict[int, Formula] = {}
        # The student's objects that the grader refers to by number during a call.
        self.objects: dict[int, Any] = {}
        # The grader's objects by id(), each with its reference and its first fields.
        self.given: dict[int, tuple[int, list[Any]]] = {}
        # The fields of each record that is given as a tuple.
        self.tuples: list[list[str]] = []
        self.depth = 0
        self.left_out: list[str] = []
        self.steps = [""]
        self.turn = threading.RLock()
        self.modules = Modules(Program([], {}, self.step), 0)

    def send(self, verb: Verb, body: Any) -> None:
        message = Writer(self.refer).message(verb, self.meter.spent, self.meter.log, body)
        self.meter.log = []
        self.pipes.send(message)

    def serve(self) -> Any:
        """Serves requests until a reply comes, and returns its value."""
        meter = self.meter
        while True:
            reader = Reader(self.pipes.receive(), self.read)
            verb, meter.spent, meter.solved_after, meter.budget = reader.head
            values = reader.body()
            if verb == Verb.RETURN:
                return values[0]
            if verb == Verb.CALL:
                self.call(*values)
            elif verb == Verb.DEFINE:
                self.formulas.update((number, Formula(*rest)) for number, *rest in values)
            elif verb == Verb.FAULT:
                raise Stop(*values)
            elif verb == Verb.FORGET:
                self.forget(*values)
            elif verb == Verb.QUIET:
                self.console.room = 0
            elif verb == Verb.LOAD:
                self.send(Verb.RETURN, [self.load(*values), []])
            else:
                self.send(Verb.RETURN, [self.modules.mistakes.repairs(), []])

    def request(self, verb: Verb, body: Any) -> Any:
        with self.turn:
            self.send(verb, body)
            return self.serve()

    def load(self, submission: list[Any], left_out: list[str]) -> list[Any]:
        self.left_out = left_out
        files, functions, self.tuples = submission
        program = Program([Source(*file) for file in files], dict(functions), self.step)
        self.modules = Modules(program, len(left_out))
        return program.outline()

    def forget(self, room: int, change: Any) -> None:
        self.console.install(room)
        np.seterr(all="warn", under="ignore")
        warnings.resetwarnings()
        warnings.simplefilter("ignore")
        self.modules.forget(change)

    @contextmanager
    def step(self, key: str) -> Iterator[bool]:
        """Tells the grader what to leave out next time if this hangs, and says whether it has."""
        self.steps.append(key)
        self.console.muted = True
        self.send(Verb.STEP, key)
        try:
            yield key in self.left_out
        finally:
            self.steps.pop()
            self.console.muted = len(self.steps) > 1
            self.send(Verb.STEP, self.steps[-1])

    def call(self, target: Any, method: str, _outputs: int, arguments: list[Any]) -> None:
        unchanged = [watch(argument) for argument in arguments if self.depth == 0]
        self.depth += 1
        try:
            function = self.modules.function(target) if isinstance(target, str) else target
            threads = threading.enumerate()
            answer = (getattr(function, method) if method else function)(*arguments)
            # Reading the keyboard counts even if the error was caught.
            if self.console.keyboard:
                raise self.console.keyboard
            if threading.active_count() > 1 and faults.threads_go_on(threads, self.modules.program):
                raise Stop("THREADS")
            self.send(Verb.RETURN, [answer, changed(unchanged)])
        except BaseException as error:
            fault = faults.of(self.console.keyboard or error, self.modules)
            self.send(Verb.FAULT, [*fault, changed(unchanged)])
        self.depth -= 1
        if self.depth == 0:
            self.given.clear()
            self.objects.clear()

    def refer(self, value: object) -> int:
        known = self.given.get(id(value))
        if known and isinstance(value, Given) and same(known[1], parts(value)):
            return known[0]
        reference = -1 - len(self.objects)
        self.objects[reference] = value
        return reference

    def read(self, tag: int, reader: Reader) -> Any:
        """Reads a value that is not plain data."""
        number = int(reader.number())
        if tag == wire.GIVEN:
            return self.formulas[number].counted(self.meter)
        cut = int(reader.number()) if tag == wire.OWN else 0
        names = reader.text().split()
        if tag == wire.STRUCT and names in self.tuples:
            return tuple_type(*names)(*reader.items())
        if tag == wire.STRUCT:
            record = Given(dict(zip(names, reader.items())))
            self.given[id(record)] = number, parts(record)
            return record
        if tag == wire.CALLBACK:
            return lambda *given, **named: self.request(
                Verb.CALLBACK, [number, in_order(names, given, named)]
            )
        if tag == wire.OWN:
            return self.own_function(number, cut, names, reader)
        return self.objects.get(number)

    def own_function(
        self, dimensions: int, cut: int, names: list[str], reader: Reader
    ) -> Callable[..., Any]:
        name, before, after = reader.text(), reader.items(), reader.items()
        function = None

        def own(*given: Any, **named: Any) -> Any:
            nonlocal function
            given = in_order(names, given, named)
            if cut:
                vector = as_argument(given[0], 1)
                given = vector[:cut], vector[cut:]
            function = function or self.modules.function(name)
            arguments = [a.copy() if isinstance(a, np.ndarray) else a for a in (*before, *given)]
            for each in after:
                arguments.append(Given(vars(each)) if isinstance(each, Given) else each)
            return as_argument(function(*arguments), dimensions)

        return own

    def say_where(self, _signal: int, frame: FrameType | None) -> None:
        program = self.modules.program
        frames = faults.students(traceback.walk_stack(frame), program)
        self.send(Verb.WHERE, faults.steady(frames, program))
        os._exit(TERMINATED)


def changed(unchanged: list[Callable[[], bool]]) -> list[int]:
    return [position for position, test in enumerate(unchanged) if not test()]


def main() -> None:
    runner = Runner()
    site.setquit()
    warnings.simplefilter("ignore")
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    signal.signal(signal.SIGTERM, runner.say_where)
    errors = sys.stderr
    runner.pipes.send(b"")
    try:
        runner.serve()
    except BaseException:
        traceback.print_exc(file=errors)
        errors.flush()
    os._exit(wire.CUT_OFF)
