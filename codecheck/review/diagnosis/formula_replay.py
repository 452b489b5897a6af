"""Reevaluates a traced formula with some of its terms replaced. This reaches steps that are not quantities."""

import math
import operator
from collections.abc import Callable, Iterator, Mapping

from codecheck.formula.value import Operand, Symbol, Value

_OPERATIONS: dict[str, Callable[..., float]] = {
    "step": float,
    "+": lambda *terms: math.fsum(terms),
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "negative": operator.neg,
    "abs": abs,
    "min": lambda *values: min(values),
    "max": lambda *values: max(values),
    "ln": math.log,
    **{name: getattr(math, name) for name in ("sin", "cos", "tan", "asin", "atan", "sqrt", "exp", "log10")},
}


def pieces(formula: Value) -> Iterator[tuple[Value, Symbol | None]]:
    """Yields every term of a formula once, with the step in which it appears."""
    seen: set[Value] = set()
    waiting: list[tuple[Operand, Symbol | None]] = [(formula, None)]
    while waiting:
        piece, step = waiting.pop()
        if isinstance(piece, Value) and piece not in seen:
            seen.add(piece)
            yield piece, step
            waiting += [(each, piece if isinstance(piece, Symbol) else step) for each in reversed(piece.operands)]


def replayed(formula: Value, replacements: Mapping[Value, float]) -> float | None:
    """The formula's new value, or None if a replaced term feeds a search or a table lookup, which has no formula."""
    known = dict(replacements)

    def value_of(piece: Operand) -> float:
        if not isinstance(piece, Value):
            return piece
        if piece not in known:
            operands = [value_of(each) for each in piece.operands]
            same = all(new == float(old) for new, old in zip(operands, piece.operands, strict=True))
            known[piece] = piece.value if same else _OPERATIONS[piece.operator](*operands)
        return known[piece]

    try:
        return value_of(formula) if replacements else formula.value
    except (KeyError, ArithmeticError, ValueError):
        return None
