"""A value is a float together with the expression that gave it."""

from __future__ import annotations

from contextvars import ContextVar
from typing import Literal, SupportsFloat

from codecheck.units import Unit

# What a symbol stands for. A step is defined by a formula, and a solution by a numerical method.
Kind = Literal["input", "parameter", "constant", "step", "solution"]


class Value:
    """Arithmetic on values builds the formula that the report prints. `value` is in internal units."""

    __slots__ = ("operands", "operator", "value")

    def __init__(self, value: float, operator: str, operands: tuple[Operand, ...]) -> None:
        self.value = value
        self.operator = operator
        self.operands = operands

    def __float__(self) -> float:
        return float(self.value)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.value!r})"

    def __add__(self, other: Operand) -> Value:
        return Value(self.value + (other.value if isinstance(other, Value) else other), "+", (self, other))

    def __radd__(self, other: float) -> Value:
        return Value(other + self.value, "+", (other, self))

    def __sub__(self, other: Operand) -> Value:
        return Value(self.value - (other.value if isinstance(other, Value) else other), "-", (self, other))

    def __rsub__(self, other: float) -> Value:
        return Value(other - self.value, "-", (other, self))

    def __mul__(self, other: Operand) -> Value:
        return Value(self.value * (other.value if isinstance(other, Value) else other), "*", (self, other))

    def __rmul__(self, other: float) -> Value:
        return Value(other * self.value, "*", (other, self))

    def __truediv__(self, other: Operand) -> Value:
        return Value(self.value / (other.value if isinstance(other, Value) else other), "/", (self, other))

    def __rtruediv__(self, other: float) -> Value:
        return Value(other / self.value, "/", (other, self))

    def __pow__(self, other: Operand) -> Value:
        return _power(self, other)

    def __rpow__(self, other: float) -> Value:
        return _power(other, self)

    def __neg__(self) -> Value:
        return Value(-self.value, "negative", (self,))

    def __abs__(self) -> Value:
        return Value(abs(self.value), "abs", (self,))

    def __lt__(self, other: Operand) -> bool:
        return self.value < compared(self, other)

    def __le__(self, other: Operand) -> bool:
        return self.value <= compared(self, other)

    def __gt__(self, other: Operand) -> bool:
        return self.value > compared(self, other)

    def __ge__(self, other: Operand) -> bool:
        return self.value >= compared(self, other)


Operand = Value | float

# While it holds a list, each comparison of two values is added to it. A comparison leaves no other trace.
COMPARISONS: ContextVar[list[tuple[Value, Value]] | None] = ContextVar("comparisons", default=None)


def compared(value: object, other: SupportsFloat) -> float:
    """Records that the two are compared, and returns the second as a number."""
    if not isinstance(other, Value):
        return float(other)
    if (comparisons := COMPARISONS.get()) is not None and isinstance(value, Value):
        comparisons.append((value, other))
    return other.value


def _power(base: Operand, exponent: Operand) -> Value:
    result = float(base) ** float(exponent)
    if isinstance(result, complex):
        raise ValueError("a negative number was raised to a fractional power")
    return Value(result, "^", (base, exponent))


class Symbol(Value):
    """A value with a name and a unit. Printed formulas stop at symbols.

    `source` is the input's field, the parameter's name, or the identifier of the calculation that holds the step.
    """

    __slots__ = ("name", "remark", "source", "unit")

    def __init__(
        self,
        value: float,
        kind: Kind,
        name: str,
        unit: Unit,
        source: str = "",
        operands: tuple[Operand, ...] = (),
        remark: str = "",
    ) -> None:
        self.value = value
        self.operator = kind
        self.operands = operands
        self.name = name
        self.unit = unit
        self.source = source
        self.remark = remark


def symbols_in(expression: Operand) -> list[Symbol]:
    """The symbols that a formula shows, in order."""
    if isinstance(expression, Symbol):
        return [expression]
    if isinstance(expression, Value):
        return [symbol for operand in expression.operands for symbol in symbols_in(operand)]
    return []
