"""The batter of a face, which is measured from the vertical where a slope is measured from the horizontal."""

import math

from codecheck.model.fields import Measure
from codecheck.quantities import is_slope_ratio
from codecheck.units import DEG


class Batter(Measure):
    """An angle from the vertical, or a ratio such as 1H:64V."""

    def __init__(self, symbol: str, help: str) -> None:
        super().__init__(DEG, symbol, help, least=0, below="90 deg")

    def parse(self, text: str) -> tuple[float, str]:
        angle, label = super().parse(text)
        return (math.pi / 2 - angle if is_slope_ratio(text) else angle), label
