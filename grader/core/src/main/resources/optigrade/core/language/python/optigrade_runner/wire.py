"""The messages that pass between the grader and this process. DatumCodec.java describes them."""

from __future__ import annotations

import enum
import numbers
import os
import struct
import sys
from collections import deque
from collections.abc import Sequence
from typing import Any, Callable

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

NOTHING, REAL, WHOLE, TEXT, VECTOR, GRID, ITEMS, OTHER = range(8)
VECTORS, STRUCT, CALLBACK, GIVEN, OWN = range(8, 13)

# A message's counts of numbers and of values, then its verb and the meter's counts, less the tags.
HEAD = struct.Struct("<dd" + 4 * "8xd")

TOKEN_BYTES = 16
CUT_OFF = 214
MOST_NUMBERS = 300_000
MOST_LEVELS = 8


class Verb(enum.IntEnum):
    """What a message is for. Session.java describes each."""

    RETURN = 0
    FAULT = 1
    CALL = 2
    CALLBACK = 3
    DEFINE = 4
    STEP = 5
    WHERE = 6
    LOAD = 7
    FORGET = 8
    ASK = 9
    QUIET = 10


class Pipes:
    """The grader's two pipes, moved away from the descriptors that other code knows."""

    def __init__(self) -> None:
        self.input = os.fdopen(os.dup(0), "rb")
        self.output = os.dup(1)
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        self.token = self.read(TOKEN_BYTES)
        self.process = os.getpid()

    def read(self, count: int) -> bytes:
        try:
            data = self.input.read(count)
        except (OSError, ValueError):
            data = b""
        if len(data) < count:
            os._exit(CUT_OFF)
        return data

    def write(self, data: bytes) -> None:
        try:
            while data:
                data = data[os.write(self.output, data) :]
        except OSError:
            os._exit(CUT_OFF)

    def receive(self) -> bytes:
        return self.read(int(struct.unpack("<d", self.read(8))[0]))

    def send(self, body: bytes) -> None:
        if os.getpid() != self.process:
            # Student code has forked. Only one of the two may answer.
            os._exit(0)
        self.write(self.token + struct.pack(">I", len(body)) + body)


class Reader:
    """Reads one message. `other` reads whatever is not plain data, given its tag."""

    def __init__(self, message: bytes, other: Callable[[int, Reader], Any]) -> None:
        count, length, *head = HEAD.unpack_from(message)
        self.message = message
        self.head: list[float] = head
        self.length = int(length) - len(head)
        self.text_position = 8 + 8 * int(count)
        rest = (self.text_position - HEAD.size) // 8
        self.numbers = iter(struct.unpack_from(f"<{rest}d", message, HEAD.size))
        self.number: Callable[[], float] = self.numbers.__next__
        self.other = other

    def body(self) -> list[Any]:
        return [self.value() for _ in range(self.length)]

    def text(self) -> str:
        start = self.text_position
        self.text_position += int(self.number())
        return self.message[start : self.text_position].decode()

    def items(self) -> list[Any]:
        return [self.value() for _ in range(int(self.number()))]

    def value(self) -> Any:
        tag = self.number()
        if tag == WHOLE:
            return int(self.number())
        if tag > ITEMS and tag != VECTORS:
            return self.other(int(tag), self)
        if tag == VECTOR:
            return np.fromiter(self.numbers, np.float64, int(self.number()))
        if tag == REAL:
            return np.float64(self.number())
        if tag == TEXT:
            text = self.text()
            # `damping is "MERIT"` holds in a student's own runs, so it must here.
            return sys.intern(text) if text.isidentifier() else text
        if tag == ITEMS:
            return self.items()
        if tag == NOTHING:
            return None
        rows, columns = int(self.number()), int(self.number())
        grid = np.fromiter(self.numbers, np.float64, rows * columns).reshape(rows, columns)
        return grid.copy() if tag == GRID else [row.copy() for row in grid]


def constant_name(member: enum.Enum) -> str:
    """A student's own enum may spell a constant as a member's value or as its name."""
    return member.value if isinstance(member.value, str) and member.value.isupper() else member.name


class Writer:
    """Writes one message. `refer` gives a number to an object that is not plain data."""

    def __init__(self, refer: Callable[[object], int]) -> None:
        self.numbers: list[float] = []
        self.texts: list[bytes] = []
        self.refer = refer

    def message(self, verb: Verb, spent: float, log: list[Array], body: Any) -> bytes:
        self.numbers += (4, REAL, verb, REAL, spent, ITEMS, len(log))
        for value in (*log, body):
            self.value(value, 0)
        count = len(self.numbers)
        return struct.pack(f"<{count + 1}d", count, *self.numbers) + b"".join(self.texts)

    def text(self, text: str) -> None:
        self.texts.append(text[:10_000].encode(errors="replace"))
        self.numbers.append(len(self.texts[-1]))

    def other(self, reference: int, kind: str) -> None:
        self.numbers += (OTHER, reference)
        self.text(kind)

    def value(self, value: Any, level: int) -> None:
        if isinstance(value, np.ndarray):
            self.array(np.asarray(value), level)
        elif isinstance(value, (list, tuple, deque)):
            self.sequence(value, level)
        elif isinstance(value, float):
            self.numbers += (REAL, value)
        elif isinstance(value, (str, enum.Enum)):
            self.numbers.append(TEXT)
            self.text(constant_name(value) if isinstance(value, enum.Enum) else value)
        elif value is None:
            self.numbers.append(NOTHING)
        elif isinstance(value, (int, numbers.Real)) and not isinstance(value, bool):
            self.numbers += (REAL, float(value))
        elif isinstance(value, numbers.Complex) and not isinstance(value, bool):
            self.other(0, "complex")
        else:
            self.other(self.refer(value), type(value).__name__)

    def sequence(self, items: Sequence[Any], level: int) -> None:
        start, texts = len(self.numbers), len(self.texts)
        fits = level < MOST_LEVELS and start + 2 * len(items) < MOST_NUMBERS
        if fits:
            self.numbers += (ITEMS, len(items))
            for item in items:
                self.value(item, level + 1)
                fits = len(self.numbers) < MOST_NUMBERS
                if not fits:
                    break
        if not fits:
            del self.numbers[start:], self.texts[texts:]
            self.other(0, "too large")

    def array(self, array: NDArray[Any], level: int) -> None:
        kind = array.dtype.kind
        if len(self.numbers) + (array.size or max(array.shape)) >= MOST_NUMBERS:
            self.other(0, "too large")
        elif kind == "c":
            self.other(0, "complex")
        elif kind not in "fiu" or array.ndim > 2:
            self.value(array.tolist(), level)
        else:
            self.numbers += ((REAL, VECTOR, GRID)[array.ndim], *array.shape)
            self.numbers += array.ravel().tolist()
