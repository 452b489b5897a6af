"""The dimension of a traced formula, so that unlike quantities are never added or compared."""

from codecheck.formula.printing import Printer
from codecheck.formula.value import Operand, Symbol, Value
from codecheck.phrases import with_article
from codecheck.units import UNITS, Unit

# Powers of force, length, years and seconds. An angle is a pure number.
Powers = tuple[float, ...]
PURE: Powers = (0, 0, 0, 0)
_SUMS = ("+", "-", "min", "max", "abs", "negative")


class DimensionError(ValueError):
    pass


def powers_of(unit: Unit) -> Powers:
    return tuple(unit.dimension[:4])


def dimension_of(expression: Operand, *, strict: bool = False) -> Powers | None:
    """None for a zero, which suits any dimension. Unless `strict`, so does a bare number that is added."""
    if not isinstance(expression, Value):
        return None if expression == 0 else PURE
    if isinstance(expression, Symbol):
        return None if expression.operator == "constant" and expression.value == 0 else powers_of(expression.unit)
    operator, operands = expression.operator, expression.operands
    if operator in _SUMS:
        terms = {dimension_of(each, strict=strict) for each in operands if strict or isinstance(each, Value)}
        distinct = sorted(each for each in terms if each is not None)
        if len(distinct) > 1:
            raise DimensionError(f"{_text(expression)} combines {noun_for(distinct[0])} with {noun_for(distinct[1])}")
        return distinct[0] if distinct else None
    first, *rest = (dimension_of(each, strict=strict) for each in operands)
    if operator in ("*", "/"):
        sign = 1 if operator == "*" else -1
        return first and rest[0] and tuple(a + sign * b for a, b in zip(first, rest[0], strict=True))
    pure = rest[0] if operator == "^" else None if operator == "sqrt" else first
    if pure not in (None, PURE):
        raise DimensionError(f"{_text(expression)} has {noun_for(pure)} where a pure number is needed")
    if operator in ("^", "sqrt"):
        power = 0.5 if operator == "sqrt" else float(operands[1])
        return first and tuple(each * power for each in first)
    return PURE


def require_alike(first: Operand, second: Operand) -> None:
    """Raises `DimensionError` unless the two can be compared."""
    one, other = dimension_of(first), dimension_of(second)
    if isinstance(first, Value) and isinstance(second, Value) and one and other and one != other:
        raise DimensionError(f"{noun_for(one)} is compared with {noun_for(other)}")
    # An angle is held in radians, so a parameter that was typed without "deg" would be 57 times too large.
    sides = [each for each in (first, second) if isinstance(each, Symbol) and each.value]
    if len({each.unit.dimension for each in sides}) > 1 and any(each.operator == "parameter" for each in sides):
        raise DimensionError("an angle is compared with a pure number")


def noun_for(powers: Powers | None) -> str:
    """Such as "a length"."""
    noun = next((unit.noun for unit in UNITS if powers_of(unit) == powers), "quantity of another dimension")
    return with_article(noun)


def _text(expression: Value) -> str:
    return Printer("us").symbols(expression)
