"""Formulas as HTML: subscripts, superscripts and CSS fractions, with each symbol linked to where it came from."""

from collections.abc import Callable
from dataclasses import dataclass

from markupsafe import Markup, escape

from codecheck.formula.printing import Notation, Printer
from codecheck.formula.value import Symbol


def name_markup(name: str) -> Markup:
    base, _, subscript = name.partition("_")
    return Markup("{}<sub>{}</sub>").format(base, subscript.replace("_", ",")) if subscript else escape(base)


@dataclass(frozen=True)
class HtmlNotation(Notation):
    """`address` gives a symbol's link, or "" for none."""

    address: Callable[[Symbol], str]
    stacked_fractions = True

    def name(self, name: str) -> str:
        return str(name_markup(name))

    def literal(self, text: str) -> str:
        return str(escape(text)).replace(" ", "\u00a0")

    def link(self, symbol: Symbol, printed: str) -> str:
        address = self.address(symbol)
        return f'<a href="{escape(address)}">{printed}</a>' if address else printed

    def fraction(self, numerator: str, denominator: str) -> str:
        return f'<span class="fraction"><span>{numerator}</span><span>{denominator}</span></span>'

    def power(self, base: str, exponent: str, simple: bool) -> str:
        # A real superscript character survives being copied out of a PDF.
        return base + ({"2": "²", "3": "³"}.get(exponent) or f"<sup>{exponent}</sup>")


def side_markup(printer: Printer, side: Symbol) -> Markup:
    """The symbol of a demand or capacity and an equals sign, where it has a name of its own."""
    return Markup() if side.name in ("", "demand", "capacity") else Markup(f"{printer.symbols(side)} =")
