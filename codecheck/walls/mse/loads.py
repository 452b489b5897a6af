"""The loads on top of an MSE wall. Offsets are from the back of the facing."""

from collections.abc import Iterator
from typing import Annotated, Literal

from codecheck.plugin import FT, IN, KIP, KIP_PER_FT, PCF, About, Measure, Part, Role, Value, default


class Pavement(Part):
    """A surcharge above the ground that `height` and `backslope` describe."""

    thickness: Annotated[Value, Measure(IN, "t_pv", "Thickness.", usual=("1 in", "48 in"))]
    unit_weight: Annotated[Value, Measure(PCF, "γ_pv", "Unit weight.", usual=("100 pcf", "165 pcf"))]
    offset: Annotated[Value, Measure(FT, "x_pv", "Distance to its edge.", least=0)] = default("0 ft")


class Barrier(Part):
    """A traffic barrier on its slab. The wall is then checked for vehicle impact."""

    offset: Annotated[Value, Measure(FT, "c_f", "Distance to the front edge of its slab.", least=0)] = default("0 ft")
    width: Annotated[Value, Measure(FT, "b_f", "Width of the slab that it stands on.", usual=("1 ft", "20 ft"))]
    weight: Annotated[
        Value | None, Measure(KIP_PER_FT, "W_b", "Weight of barrier and slab, if it counts.", usual=(0, "4 kip/ft"))
    ] = None


class ConcentratedLoad(Part):
    """A strip, a footing or a point load on the ground above or behind the reinforced zone."""

    name: Annotated[str, About("A description of the load.", role=Role.DESCRIPTIVE)] = ""
    kind: Annotated[Literal["dead", "live"], About("A live load counts only where it is unfavorable.")]
    offset: Annotated[Value, Measure(FT, "c_f", "Distance to its front edge.", least=0)]
    width: Annotated[Value, Measure(FT, "b_f", "Width across the wall; 0 ft for a line or a point.", least=0)]
    vertical: Annotated[
        Value | None, Measure(KIP_PER_FT, "P_v", "A strip's load per length of wall.", usual=(0, "100 kip/ft"))
    ] = None
    vertical_force: Annotated[
        Value | None, Measure(KIP, "P_v", "The whole load of a footing or a point.", usual=(0, "1000 kip"))
    ] = None
    length: Annotated[Value | None, Measure(FT, "L_f", "A footing's length along the wall.")] = None
    horizontal: Annotated[
        Value | None, Measure(KIP_PER_FT, "P_H", "Load toward the face, per length of wall.", usual=(0, "30 kip/ft"))
    ] = None
    eccentricity: Annotated[
        Value | None, Measure(FT, "e′", "Eccentricity of the vertical load, toward the face.", least=0)
    ] = None

    def problems(self) -> Iterator[tuple[str, str]]:
        if not (self.vertical or self.vertical_force or self.horizontal):
            yield "vertical", "is required, unless vertical_force or horizontal is given"
        if self.vertical and self.vertical_force:
            yield "vertical_force", "cannot be used with vertical; give one of the two"
        if self.length and not self.vertical_force:
            yield "length", "belongs to a footing, whose load is vertical_force"
        if self.eccentricity and self.eccentricity > 0 and self.eccentricity >= self.width.value / 2:
            yield "eccentricity", "puts the load outside its footing"
        if self.horizontal and self.offset.value + self.width.value == 0:
            yield "width", "leaves the horizontal load no soil to spread into; give the width that it bears on"
