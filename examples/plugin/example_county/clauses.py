"""One new clause, with an input of its own, and one that replaces AASHTO's."""

from typing import Annotated

from codecheck.plugin import FT, Check, Extension, Measure, Parameters, Value, check, step


class Utilities(Extension):
    key = "county"

    trench_offset: Annotated[Value, Measure(FT, "x_u", "Distance from the facing to the nearest utility trench.")]


@check("4.2", "Utility trench clear of the reinforcement", resistance=False)
def utility_clearance(utilities: Utilities, base_width: Value, county: Parameters) -> Check:
    return Check(demand=step("x_min", base_width + county.clearance, FT), capacity=utilities.trench_offset)


@check("4.1", "Least length of reinforcement", resistance=False)
def minimum_length(height: Value, embedment: Value, base_width: Value, county: Parameters) -> Check:
    exposed = step("H_e", height - embedment, FT)
    return Check(demand=step("L_min", county.length_ratio * exposed, FT), capacity=base_width)
