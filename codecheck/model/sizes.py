"""Reinforcing bar and wire sizes. A size field holds the nominal diameter."""

import math
import re

from codecheck.formula.value import Symbol, Value
from codecheck.model.fields import Measure
from codecheck.quantities import parse
from codecheck.units import IN, IN2, SIZE_OF

# ASTM A615 bar number: nominal diameter (in) and area (in²).
BARS = {
    3: (0.375, 0.11),
    4: (0.500, 0.20),
    5: (0.625, 0.31),
    6: (0.750, 0.44),
    7: (0.875, 0.60),
    8: (1.000, 0.79),
    9: (1.128, 1.00),
    10: (1.270, 1.27),
    11: (1.410, 1.56),
    14: (1.693, 2.25),
    18: (2.257, 4.00),
}


class BarSize(Measure):
    """A US bar number, written `4`, `"#4"` or `No. 4`."""

    def __init__(self, symbol: str = "d_b", help: str = 'US bar number, such as 4 or "#4".') -> None:
        super().__init__(IN, symbol, help)

    def parse(self, text: str) -> tuple[float, str]:
        match = re.fullmatch(r"(?:#|no\.?)?\s*([0-9]{1,2})", text.strip(), re.IGNORECASE)
        if not match or int(match[1]) not in BARS:
            raise ValueError(f"'{text}' is not a US bar number. Choose from: {', '.join(map(str, BARS))}.")
        return BARS[int(match[1])][0] * SIZE_OF["in"], ""


class WireSize(Measure):
    """A wire by its area, `W15` (0.15 in²) or `MW100` (100 mm²), or by its diameter."""

    def __init__(self, symbol: str, help: str = "Wire size, such as W15 or MW100, or a diameter.") -> None:
        super().__init__(IN, symbol, help, usual=("0.08 in", "1 in"))

    def parse(self, text: str) -> tuple[float, str]:
        match = re.fullmatch(r"(M?)[WD][ -]?([0-9]{1,4}(?:\.[0-9]{1,3})?)", text.strip(), re.IGNORECASE)
        if match:
            area = float(match[2]) * (SIZE_OF["mm2"] if match[1] else SIZE_OF["in2"] / 100)
            return math.sqrt(4 * area / math.pi), ""
        try:
            return parse(text, IN)
        except ValueError:
            raise ValueError(f"'{text}' is not a wire size; write it like W15, MW100 or '0.437 in'") from None


def bar_number(size: Value) -> int:
    return min(BARS, key=lambda number: abs(BARS[number][0] * SIZE_OF["in"] - size.value))


def bar_area(size: Value) -> Symbol:
    """The tabulated area of one bar, traced to the same input as its size."""
    source = size.source if isinstance(size, Symbol) else ""
    return Symbol(BARS[bar_number(size)][1] * SIZE_OF["in2"], "input", "A_b", IN2, source)
