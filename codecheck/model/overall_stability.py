"""What a wall file says about overall stability."""

from typing import Annotated

from codecheck.formula.value import Value
from codecheck.model.fields import Measure
from codecheck.model.part import Part
from codecheck.units import NUMBER


class OverallStability(Part):
    safety_factor: Annotated[Value | None, Measure(NUMBER, "FS", "Least safety factor from another program.")] = None
