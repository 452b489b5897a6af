"""Reinforcing bars in concrete."""

from collections.abc import Iterator
from typing import Annotated

from codecheck.formula.value import Value
from codecheck.model.fields import Measure
from codecheck.model.part import Part
from codecheck.model.sizes import BarSize
from codecheck.model.unstated import if_stated
from codecheck.units import IN


class Bars(Part):
    size: Annotated[Value, BarSize()]
    spacing: Annotated[Value, Measure(IN, "s", "Spacing of the bars, center to center.", usual=("2 in", "48 in"))]

    def problems(self) -> Iterator[tuple[str, str]]:
        with if_stated():
            if self.spacing <= self.size:
                yield "spacing", "is no more than the bar's diameter"
