"""Runs the code that the grader writes for a formula's value or derivatives."""

from __future__ import annotations

import functools
import math
from dataclasses import dataclass
from types import CodeType, FunctionType
from typing import Any, Callable

import numpy as np

from .console import Stop
from .wire import Array

MOST_LOGGED = 96
FLOAT = np.dtype(np.float64)
NAMES = ("exp", "log", "sqrt", "sin", "cos", "tan", "tanh", "inf", "nan")


def sign(t: float) -> float:
    return t if t == 0 or math.isnan(t) else math.copysign(1.0, t)


def power(base: float, exponent: float) -> Any:
    return np.float64(base) ** exponent


# Python's own floats are several times faster than NumPy's, but raise where those give NaN or ∞.
QUICK: dict[str, Any] = {name: getattr(math, name) for name in NAMES}
QUICK.update(atan=math.atan, power=math.pow, sign=sign, abs=abs)
TOTAL: dict[str, Any] = {name: getattr(np, name) for name in NAMES}
TOTAL.update(atan=np.arctan, power=power, sign=sign, abs=abs)


class Meter:
    """The counts of Meter.java, as of the last message, and what has been logged since."""

    def __init__(self) -> None:
        self.spent = self.solved_after = self.budget = 0.0
        self.log: list[Array] = []


@dataclass
class Formula:
    """A function of a point, as GivenFunction.java describes it."""

    sides: list[int]
    variables: int
    statements: str
    logged: int
    zero_once_solved: int

    @functools.cached_property
    def quick(self) -> FunctionType:
        """Is compiled on first use, since many that are given are never called."""
        body = self.statements.replace("\n", "\n ")
        module = compile(f"def formula(x, out):\n {body}\n return out", "<formula>", "exec")
        return FunctionType(next(c for c in module.co_consts if isinstance(c, CodeType)), QUICK)

    def point(self, x: Any) -> list[float]:
        """Returns the entries of a number, a vector, a column or a row."""
        array = np.asarray(x)
        if array.dtype.kind not in "fiucO":
            raise TypeError(f"the function needs numbers, but was given {x!r}")
        if array.size < self.variables or array.size not in (1, *array.shape):
            raise ValueError(
                f"the function needs a vector of {self.variables} numbers, "
                f"but was given an array of shape {array.shape}"
            )
        if array.dtype.kind == "c":
            array = np.where(array.imag == 0, array.real, math.nan)
        entries: list[float] = array.astype(np.float64, copy=False).ravel().tolist()
        return entries

    def counted(self, meter: Meter) -> Callable[..., Any]:
        """Returns the function for one call's arguments. It counts and logs as Meter.java does."""
        room = MOST_LOGGED if self.logged else 0
        usual = None
        shape: list[int] = []

        def given(x: Any = None, *, z: Any = None) -> Any:
            nonlocal room, usual, shape
            meter.spent += 1
            if meter.spent > meter.budget:
                raise Stop("EVALUATIONS")
            # Nearly every point is like the one before, and needs no closer look.
            if type(x) is np.ndarray and x.dtype is FLOAT and x.shape == usual:
                point = x.tolist()
            else:
                point = self.point(z if x is None else x)
                usual = (len(point),)
                shape = [len(point) if side < 0 else side for side in self.sides]
            out = np.zeros(shape) if shape else None
            if self.zero_once_solved and meter.spent > meter.solved_after:
                return out
            try:
                result = self.quick(point, out)
            except (ArithmeticError, ValueError):
                with np.errstate(all="ignore"):
                    result = FunctionType(self.quick.__code__, TOTAL)(np.array(point), out)
            if room > 0:
                room -= 1
                meter.log.append(np.array([*point, result]))
            return result if shape else np.float64(result)

        return given
