"""A bridge abutment whose footing lies on top of an MSE wall, with reinforced fill behind it."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from codecheck.plugin import FT, KIP_PER_FT, PCF, About, Measure, Part, Value, default, exceeds, falls_short
from codecheck.walls.mse.reinforcement import Reinforcement

_LOADS = (0, "60 kip/ft")


class AnyAbutment(Part):
    offset: Annotated[Value, Measure(FT, "c_f", "Distance from the back of the facing to the footing.", least=0)]
    width: Annotated[Value, Measure(FT, "b_f", "Width of the footing.", usual=("2 ft", "30 ft"))]
    thickness: Annotated[Value, Measure(FT, "A_f", "Thickness of the footing.", usual=("0.5 ft", "10 ft"))]
    fill_height: Annotated[
        Value, Measure(FT, "A_h", "Height of the fill behind it, above the top of the wall.", usual=("1 ft", "25 ft"))
    ]
    unit_weight: Annotated[Value, Measure(PCF, "γ_c", "Unit weight.", usual=("90 pcf", "165 pcf"))] = default("150 pcf")
    horizontal_load: Annotated[
        Value,
        Measure(KIP_PER_FT, "P_H", "The superstructure's horizontal load toward the face.", least=0, usual=_LOADS),
    ]
    seismic_load: Annotated[
        Value | None,
        Measure(KIP_PER_FT, "P_EQ", "Seismic load from the superstructure.", least=0, usual=_LOADS),
    ] = None

    def problems(self) -> Iterator[tuple[str, str]]:
        if falls_short(self.fill_height, self.thickness):
            yield "fill_height", "is less than the thickness of the footing, which it includes"


class PileAbutment(AnyAbutment):
    """A stub abutment. Its piles carry the bridge's weight, and its own reinforcement the horizontal loads."""

    type: Literal["on_piles"]
    reinforcement: Annotated[
        Reinforcement | None, About("Its own layers: lengths from its back, depths from the top of its fill.")
    ] = None
    pile_clearance: Annotated[
        Value | None,
        Measure(FT, "c_p", "Clear distance from the back of the facing to the front of the piles.", least=0),
    ] = None


class SpreadAbutment(AnyAbutment):
    """A footing, a seat on it, and a backwall at the back of the seat that reaches the top of the fill."""

    type: Literal["spread_footing"]
    toe: Annotated[Value, Measure(FT, "b_1", "Width of the footing in front of the seat.", least=0)]
    seat_width: Annotated[Value, Measure(FT, "b_s", "Width of the seat, backwall included.")]
    seat_height: Annotated[Value, Measure(FT, "h_s", "Height of the seat above the footing.", least=0)]
    backwall_thickness: Annotated[Value, Measure(FT, "b_w", "Thickness of the backwall.")]
    bearing_offset: Annotated[Value, Measure(FT, "x_b", "Distance from the footing's front edge to the bearings.")]
    bearing_height: Annotated[Value, Measure(FT, "y_b", "Height of the bearings above the footing's underside.")]
    dead_load: Annotated[Value, Measure(KIP_PER_FT, "P_DL", "The bridge's dead load.", usual=_LOADS)]
    live_load: Annotated[Value, Measure(KIP_PER_FT, "P_LL", "The bridge's live load.", least=0, usual=_LOADS)]

    def problems(self) -> Iterator[tuple[str, str]]:
        yield from super().problems()
        if exceeds(self.toe + self.seat_width, self.width):
            yield "seat_width", "runs past the back of the footing"
        if exceeds(self.backwall_thickness, self.seat_width):
            yield "backwall_thickness", "is more than seat_width, which includes it"
        if exceeds(self.thickness + self.seat_height, self.fill_height):
            yield "seat_height", "puts the seat above the top of the fill"
        if not self.toe <= self.bearing_offset <= self.toe + self.seat_width:
            yield "bearing_offset", "is not on the seat"


Abutment = PileAbutment | SpreadAbutment
TaggedAbutment = Annotated[Abutment, Field(discriminator="type")]
