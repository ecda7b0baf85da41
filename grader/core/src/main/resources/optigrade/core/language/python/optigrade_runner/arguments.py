"""The objects that a student's function is given, and whether it changed them."""

from __future__ import annotations

import collections
import functools
from collections.abc import Sequence
from typing import Any, Callable

import numpy as np


class Given:
    """A record, or an object with several functions."""

    def __init__(self, fields: dict[str, Any]) -> None:
        vars(self).update(fields)

    def __getattr__(self, name: str) -> Any:
        raise AttributeError(f"the argument has no '{name}'. It has {', '.join(vars(self))}")

    def __repr__(self) -> str:
        fields = (
            name if callable(value) else f"{name}={value}" for name, value in vars(self).items()
        )
        return f"Given({', '.join(fields)})"


@functools.cache
def tuple_type(*names: str) -> Any:
    return collections.namedtuple("Given", names)


def in_order(names: list[str], given: tuple[Any, ...], named: dict[str, Any]) -> tuple[Any, ...]:
    """Returns a call's arguments in order, whether or not they were passed by name."""
    if not named and len(given) == len(names):
        return given
    rest = names[len(given) :]
    if len(given) > len(names) or set(named) != set(rest):
        passed = [*("…" for _ in given), *(f"{name}=…" for name in named)]
        raise TypeError(
            f"the function takes ({', '.join(names)}), but was called with ({', '.join(passed)})"
        )
    return (*given, *(named[name] for name in rest))


def as_argument(value: Any, dimensions: int) -> Any:
    """Returns any accepted answer in the shape in which the grader would have given it."""
    if dimensions == 0 and isinstance(value, float):
        return np.float64(value)
    array = np.array(value, dtype=np.float64)
    if dimensions == 0:
        return np.float64(array.item())
    return array.ravel() if dimensions == 1 else np.atleast_2d(array)


def watch(value: Any) -> Callable[[], bool]:
    """Returns a test of whether an argument is still as it is now."""
    if isinstance(value, np.ndarray):
        shape, data = value.shape, value.tobytes()
        # A zero that changed its sign is no change.
        return lambda: (
            value.shape == shape
            and (value.tobytes() == data or np.array_equal(value.ravel(), np.frombuffer(data)))
        )
    if isinstance(value, (list, Given)):
        before = parts(value)
        tests = [watch(part) for part in before if not callable(part)]
        return lambda: same(before, parts(value)) and all(test() for test in tests)
    return lambda: True


def parts(value: list[Any] | Given) -> list[Any]:
    return list(value if isinstance(value, list) else vars(value).values())


def same(before: Sequence[Any], after: Sequence[Any]) -> bool:
    return len(before) == len(after) and all(map(is_same, before, after))


def is_same(old: Any, new: Any) -> bool:
    return old is new or bool(np.isscalar(old) and np.isscalar(new) and old == new)
