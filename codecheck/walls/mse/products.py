"""Soil reinforcement products."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from codecheck.model.sizes import WireSize
from codecheck.plugin import FT, IN, KSI, MIL, NUMBER, About, Measure, Part, Value


class LongitudinalWires(Part):
    size: Annotated[Value, WireSize("D")]
    count: Annotated[int, Field(ge=2, le=1000), About("Number of longitudinal wires in one mat.")]


class TransverseWires(Part):
    size: Annotated[Value, WireSize("D_t")]
    spacing: Annotated[Value, Measure(IN, "S_t", "Spacing of the transverse wires.", usual=("2 in", "48 in"))]

    def problems(self) -> Iterator[tuple[str, str]]:
        if self.spacing <= self.size:
            yield "spacing", "is no more than the wire's diameter"


class WireConnection(Part):
    """One wire in the facing for each longitudinal wire, of the same steel and coating."""

    size: Annotated[Value, WireSize("D_o")]
    efficiency: Annotated[Value, Measure(NUMBER, "η", "Share of the wire's strength that the coupler gives.", most=1)]


class SteelGrid(Part):
    """A bar mat or welded wire mesh."""

    type: Literal["steel_grid"]
    width: Annotated[Value, Measure(FT, "b", "Width of one mat, between its outer wires.")]
    yield_strength: Annotated[Value, Measure(KSI, "F_y", "Yield strength of the steel.", usual=("30 ksi", "100 ksi"))]
    zinc_thickness: Annotated[Value, Measure(MIL, "t_z", "Thickness of the zinc.", least=0, usual=(0, "8 mil"))]
    longitudinal: Annotated[LongitudinalWires, About("The wires that run back from the facing.")]
    transverse: Annotated[TransverseWires, About("The wires that run along the wall.")]
    connection: Annotated[WireConnection | None, About("The connection to the facing.")] = None
