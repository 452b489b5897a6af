"""Traced mathematics. Angles are in radians, and are printed in degrees."""

import math
from collections.abc import Callable, Iterable
from typing import cast

from codecheck.formula.value import Kind, Operand, Symbol, Value
from codecheck.units import DEG, NUMBER, SIZE_OF, Unit


def _traced(name: str, function: Callable[[float], float]) -> Callable[[Operand], Value]:
    def traced(operand: Operand) -> Value:
        return Value(function(float(operand)), name, (operand,))

    return traced


sin = _traced("sin", math.sin)
cos = _traced("cos", math.cos)
tan = _traced("tan", math.tan)
asin = _traced("asin", math.asin)
atan = _traced("atan", math.atan)
sqrt = _traced("sqrt", math.sqrt)
exp = _traced("exp", math.exp)
ln = _traced("ln", math.log)
log10 = _traced("log10", math.log10)

PI = Symbol(math.pi, "constant", "π", NUMBER)


def constant(number: float, unit: Unit = NUMBER) -> Symbol:
    """A fixed quantity of geometry or physics, given in the unit's US measure. Code values are parameters."""
    return Symbol(number * SIZE_OF[unit.us], "constant", "", unit)


def degrees(number: float) -> Symbol:
    return constant(number, DEG)


def called(name: str, symbol: Value) -> Value:
    """Returns the same symbol under another name, for a formula in which two symbols would look alike."""
    if not isinstance(symbol, Symbol):
        raise TypeError("only a symbol can be renamed; name a formula with step()")
    return Symbol(symbol.value, cast(Kind, symbol.operator), name, symbol.unit, symbol.source, symbol.operands)


def least(*operands: Operand) -> Value:
    return _extreme("min", min(map(float, operands)), operands)


def greatest(*operands: Operand) -> Value:
    return _extreme("max", max(map(float, operands)), operands)


def _extreme(name: str, value: float, operands: tuple[Operand, ...]) -> Value:
    # min() and max() would hide a NaN in any place but the first.
    if any(math.isnan(float(operand)) for operand in operands):
        raise ValueError("a value is not a number")
    if len(operands) == 1 and isinstance(operands[0], Value):
        return operands[0]
    return Value(value, name, operands)


def total(terms: Iterable[Value]) -> Value:
    """The sum, which is zero for no terms."""
    operands = tuple(terms)
    if len(operands) == 1:
        return operands[0]
    return Value(math.fsum(term.value for term in operands), "+", operands) if operands else constant(0)


def interpolate(x: Value, start: tuple[Operand, Value], end: tuple[Value, Value]) -> Value:
    """Interpolates linearly between two points (x, y), and holds their values beyond them."""
    (x0, y0), (x1, y1) = start, end
    if x <= x0:
        return y0
    if x >= x1:
        return y1
    from_zero = not isinstance(x0, Value) and x0 == 0
    return y0 + (y1 - y0) * (x / x1 if from_zero else (x - x0) / (x1 - x0))


def measured_in(quantity: Value, unit: Unit) -> Value:
    """The pure number that an empirical formula wants: f′c in ksi is `measured_in(strength, KSI)`."""
    return quantity / one(unit)


def one(unit: Unit) -> Symbol:
    """One of the unit's US measure, which gives an empirical formula's result its unit."""
    return Symbol(SIZE_OF[unit.us], "constant", unit.us, unit)
