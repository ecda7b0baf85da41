"""Says what an exception means, and where in the student's code it came from."""

from __future__ import annotations

import ast
import re
import sys
import threading
import time
import traceback
from collections.abc import Iterable
from types import FrameType

from .console import Stop
from .modules import REAL_SLEEP, Modules
from .program import Place, Program

MOST_FRAMES = 8
LONGEST_DETAIL = 400
THREAD_GRACE_SECONDS = 1.0
NOT_A_FUNCTION = r"the argument is not \1. It has attributes, as in f.value(x) and stop.tolerance"
LOOPS = (ast.While, ast.For)

# A cause of Fault.Cause, its detail, and the student's frames, innermost first.
Fault = tuple[str, str, list[Place]]


def students(stack: Iterable[tuple[FrameType, int]], program: Program) -> list[Place]:
    return [
        (frame.f_code.co_filename, frame.f_code.co_name, line or 0)
        for frame, line in stack
        if frame.f_code.co_filename in program.sources
    ]


def describe(error: BaseException) -> str:
    try:
        message = str(error)
    except Exception:
        message = ""
    # An address would make two runs differ.
    message = re.sub(r" at 0x[0-9a-fA-F]+", "", message[:LONGEST_DETAIL])
    message = re.sub(r"^'Given' object is not (callable|subscriptable)", NOT_A_FUNCTION, message)
    return type(error).__name__ + (": " + message if message else "")


def of(error: BaseException, modules: Modules) -> Fault:
    stack = list(traceback.walk_tb(error.__traceback__))
    frames = students(reversed(stack), modules.program)
    if isinstance(error, Stop):
        return error.cause, str(error), frames[:MOST_FRAMES]
    if isinstance(error, RecursionError):
        # Where the stack ran out is an accident, so only the frames that repeat are given.
        repeated = {frame for frame in frames if frames.count(frame) > 1}
        return "RECURSION", "", sorted(repeated)[:MOST_FRAMES]
    if isinstance(error, MemoryError):
        return "MEMORY", "", steady(frames, modules.program)
    if isinstance(error, SystemExit):
        status = error.code if isinstance(error.code, int) else int(error.code is not None)
        return "EXIT", str(status), frames[:MOST_FRAMES]
    if isinstance(error, RuntimeError) and "start new thread" in describe(error):
        return "THREADS", "", []
    raised_there = stack and stack[-1][0].f_code.co_filename in modules.program.sources
    if isinstance(error, NotImplementedError) and raised_there:
        return "BLANK", "", frames[:MOST_FRAMES]
    missing = re.match(r"NameError: name '(\w+)'", describe(error))
    if missing and frames and (frames[0][0], missing[1]) in modules.skipped:
        statement, reason = modules.skipped[frames[0][0], missing[1]]
        frames.insert(0, (statement.source.path, "<module>", statement.node.lineno))
        error = reason if isinstance(reason, Exception) else error
    return "EXCEPTION", describe(error), frames[:MOST_FRAMES]


def steady(frames: list[Place], program: Program) -> list[Place]:
    """Reduces a stuck call's stack to what it would show at any other moment too.

    From the outside in, a frame stays on one line until a loop or a recursion is reached. So this
    ends with the first line of the outermost loop, or with line 0 of the function that recurs.
    """
    kept: list[Place] = []
    for index, (path, function, line) in reversed(list(enumerate(frames))):
        loops = [
            node.lineno
            for statement in program.sources[path].parsed
            for node in statement.nodes
            if isinstance(node, LOOPS) and node.lineno <= line <= (node.end_lineno or 0)
        ]
        recurs = any(inner[:2] == (path, function) for inner in frames[:index])
        kept.insert(0, (path, function, min(loops, default=0 if recurs else line)))
        if loops or recurs:
            break
    return kept[:MOST_FRAMES]


def threads_go_on(before: list[threading.Thread], program: Program) -> bool:
    """Returns whether new threads are still in the student's code, after a second's grace."""
    deadline = time.monotonic() + THREAD_GRACE_SECONDS
    old = {thread.ident for thread in before}
    while any(
        students(traceback.walk_stack(frame), program)
        for ident, frame in sys._current_frames().items()
        if ident not in old
    ):
        if time.monotonic() > deadline:
            return True
        REAL_SLEEP(0.001)
    return False
