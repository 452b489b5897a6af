"""Surcharge loads behind a soldier pile wall."""

from typing import Annotated

from pydantic import Field

from codecheck.plugin import FT, Measure, Strip, Value, default


class StripLoad(Strip):
    """A uniform vertical load on a strip that runs along the wall."""

    from_: Annotated[Value, Measure(FT, "x_1", "Distance from the wall to the near edge.", least=0)] = Field(
        alias="from"
    )
    to: Annotated[Value, Measure(FT, "x_2", "Distance from the wall to the far edge.")]
    above_wall: Annotated[
        Value, Measure(FT, "h_s", "Height of the strip above the top of the wall; negative below it.", signed=True)
    ] = default("0 ft")
