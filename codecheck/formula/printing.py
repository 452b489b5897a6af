"""Prints a formula twice from one expression: in symbols, and in numbers."""

import math
from dataclasses import dataclass
from enum import IntEnum

from codecheck.formula.value import Operand, Symbol, Value
from codecheck.units import NUMBER, System, Unit, typeset

FIGURES = 4
_TRIGONOMETRIC = ("sin", "cos", "tan")


class Binding(IntEnum):
    """Operator precedence. A term of lower precedence needs parentheses inside one of higher precedence."""

    SUM = 0
    PRODUCT = 1
    MEASURE = 2
    POWER = 3
    ATOM = 4


def format_number(number: float, figures: int = FIGURES) -> str:
    if number == 0 or not math.isfinite(number):
        return "0" if number == 0 else str(number)
    magnitude = math.floor(math.log10(abs(number)))
    if -6 <= magnitude < 9:
        text = f"{number:.{max(figures - 1 - magnitude, 0)}f}"
        text = text.rstrip("0").rstrip(".") if "." in text else text
    else:
        text = f"{number:.{figures - 1}e}"
    return text.replace("-", "−", 1) if number < 0 else text


def format_quantity(value: float, unit: Unit, system: System, figures: int = FIGURES) -> str:
    label = typeset(unit.label(system))
    return format_number(unit.convert(value, system), figures) + (label if label in ("", "°") else f" {label}")


class Notation:
    """Plain text. A renderer overrides these pieces for its own medium."""

    stacked_fractions = False

    def name(self, name: str) -> str:
        return name

    def literal(self, text: str) -> str:
        return text

    def link(self, symbol: Symbol, printed: str) -> str:
        return printed

    def fraction(self, numerator: str, denominator: str) -> str:
        return f"{numerator} / {denominator}"

    def power(self, base: str, exponent: str, simple: bool) -> str:
        return base + ({"2": "²", "3": "³"}.get(exponent) or (f"^{exponent}" if simple else f"^({exponent})"))

    def root(self, radicand: str) -> str:
        return f"√({radicand})"


@dataclass(frozen=True)
class Printer:
    system: System
    notation: Notation = Notation()  # noqa: RUF009 - holds no state
    figures: int = FIGURES

    def line(self, step: Symbol) -> list[str]:
        """The symbol, formula, substituted numbers and result, omitting any that repeats the one before it."""
        parts = [self.notation.name(step.name)]
        if step.operator == "step":
            formula = step.operands[0]
            if not isinstance(formula, Symbol):
                parts += [self.symbols(formula), self.numbers(formula)]
            elif formula.name and formula.name != step.name:
                parts.append(self.symbols(formula))
        parts.append(self.quantity(step))
        return [part for before, part in zip(["", *parts], parts, strict=False) if part != before]

    def symbols(self, expression: Operand) -> str:
        return self._print(expression, numbers=False)[0]

    def numbers(self, expression: Operand) -> str:
        return self._print(expression, numbers=True)[0]

    def quantity(self, symbol: Symbol) -> str:
        return self.notation.literal(format_quantity(symbol.value, symbol.unit, self.system, self.figures))

    def _print(self, expression: Operand, numbers: bool) -> tuple[str, Binding]:
        if not isinstance(expression, Value):
            return format_number(expression, max(6, self.figures)), Binding.SUM if expression < 0 else Binding.ATOM
        if isinstance(expression, Symbol):
            return self._symbol(expression, numbers)

        def inside(operand: Operand, binding: Binding = Binding.SUM) -> str:
            text, own = self._print(operand, numbers)
            return text if own >= binding else f"({text})"

        first, *rest = expression.operands
        match expression.operator:
            case "+":
                terms = [inside(first), *(inside(term, Binding.PRODUCT) for term in rest)]
                return " + ".join(terms), Binding.SUM
            case "-":
                return f"{inside(first)} − {inside(rest[0], Binding.PRODUCT)}", Binding.SUM
            case "*":
                sign = " × " if numbers else " · "
                return inside(first, Binding.PRODUCT) + sign + inside(rest[0], Binding.PRODUCT), Binding.PRODUCT
            case "/" if self.notation.stacked_fractions:
                return self.notation.fraction(inside(first), inside(rest[0])), Binding.MEASURE
            case "/":
                parts = inside(first, Binding.PRODUCT), inside(rest[0], Binding.MEASURE)
                return self.notation.fraction(*parts), Binding.PRODUCT
            case "^":
                exponent, binding = self._print(rest[0], numbers)
                if isinstance(first, Value) and first.operator in _TRIGONOMETRIC and exponent == "2":
                    squared = self.notation.power(first.operator, exponent, True)
                    return f"{squared}({inside(first.operands[0])})", Binding.POWER
                return self.notation.power(
                    inside(first, Binding.ATOM), exponent, binding is Binding.ATOM
                ), Binding.POWER
            case "negative":
                return f"−{inside(first, Binding.PRODUCT)}", Binding.SUM
            case "abs":
                return f"|{inside(first)}|", Binding.ATOM
            case "sqrt":
                return self.notation.root(inside(first)), Binding.POWER
            case function:
                return f"{function}({', '.join(map(inside, expression.operands))})", Binding.POWER

    def _symbol(self, symbol: Symbol, numbers: bool) -> tuple[str, Binding]:
        if symbol.operator == "constant" and symbol.name:
            # π, or the unit of an empirical formula, which keeps its US measure in either system.
            if symbol.unit is NUMBER:
                return symbol.name, Binding.ATOM
            return self.notation.literal(f"1 {typeset(symbol.name)}"), Binding.MEASURE
        if symbol.name and not numbers:
            return self.notation.link(symbol, self.notation.name(symbol.name)), Binding.ATOM
        if symbol.value < 0:
            return self.quantity(symbol), Binding.SUM
        return self.quantity(symbol), Binding.ATOM if symbol.unit is NUMBER else Binding.MEASURE
