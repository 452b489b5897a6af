"""The stem, the footing and its key."""

from collections.abc import Iterator
from typing import Annotated, Literal

from codecheck.plugin import (
    DEG,
    FT,
    IN,
    About,
    Bars,
    Measure,
    Part,
    Role,
    Value,
    default,
    exceeds,
    falls_short,
    if_stated,
)
from codecheck.walls.reinforced_concrete import FaceBars, LongBars, MainBars

_BARS = Role.PROPERTY
_THICKNESSES = ("6 in", "10 ft")
_STIRRUPS = About("Single legs, at this spacing both ways, over the whole member.", role=_BARS, subscript="v")
Exposure = Annotated[
    Literal["exterior", "deicing_salts", "coastal", "salt_water"] | None,
    About("Exposure, for concrete cover. Without it, the cover for an exterior face is required.", role=Role.PROPERTY),
]


def _is_outside(bars: MainBars | None, thickness: Value) -> bool:
    return bars is not None and bars.cover + bars.size >= thickness


class Stem(Part):
    height: Annotated[Value, Measure(FT, "H_s", "Height above the footing.", usual=("2 ft", "60 ft"))]
    top_thickness: Annotated[Value, Measure(IN, "t_1", "Thickness at the top.", usual=_THICKNESSES)]
    base_thickness: Annotated[Value, Measure(IN, "t_2", "Thickness at the footing.", usual=_THICKNESSES)]
    battered_face: Annotated[Literal["front", "back"], About("The battered face; the other is vertical.")] = default(
        "back"
    )
    freeboard: Annotated[Value, Measure(FT, "h_0", "From the top of the stem down to the backfill.", least=0)] = (
        default("0 ft")
    )
    bars: Annotated[LongBars | None, About("Vertical bars at the back, hooked into the footing.", role=_BARS)] = None
    front_bars: Annotated[FaceBars | None, About("Vertical bars at the front.", role=_BARS, subscript="f")] = None
    horizontal_bars: Annotated[Bars | None, About("Horizontal bars on each face.", role=_BARS, subscript="h")] = None
    stirrups: Annotated[Bars | None, _STIRRUPS] = None
    exposure: Exposure = None
    contraction_joint_spacing: Annotated[
        Value | None, Measure(FT, "L_cj", "Spacing of contraction joints along the wall.", role=Role.PROPERTY)
    ] = None
    expansion_joint_spacing: Annotated[
        Value | None, Measure(FT, "L_ej", "Spacing of expansion joints along the wall.", role=Role.PROPERTY)
    ] = None

    def problems(self) -> Iterator[tuple[str, str]]:
        with if_stated():
            if exceeds(self.top_thickness, self.base_thickness):
                yield "top_thickness", "is more than base_thickness; a stem is thickest at the footing"
        with if_stated():
            if self.freeboard >= self.height:
                yield "freeboard", "is not less than the stem's height, so the wall retains nothing"
        with if_stated():
            if _is_outside(self.bars, self.top_thickness):
                yield "bars.cover", "puts the bars outside the stem at its top"
        with if_stated():
            if self.bars and (stop := self.bars.alternate_bars_stop_at) and stop >= self.height:
                yield "bars.alternate_bars_stop_at", "is not below the top of the stem; leave it out if no bars stop"


class Key(Part):
    width: Annotated[Value, Measure(IN, "b_k", "Width.", usual=_THICKNESSES)]
    depth: Annotated[Value, Measure(IN, "d_k", "Depth below the footing.", usual=("3 in", "6 ft"))]
    center_from_toe: Annotated[Value, Measure(FT, "x_k", "From the tip of the toe to the key's center.")]
    bars: Annotated[MainBars | None, About("Vertical bars at the front, hooked into the footing.", role=_BARS)] = None
    longitudinal_bars: Annotated[
        Bars | None, About("Bars along the wall, on each face.", role=_BARS, subscript="h")
    ] = None
    stirrups: Annotated[Bars | None, _STIRRUPS] = None

    def problems(self) -> Iterator[tuple[str, str]]:
        with if_stated():
            if _is_outside(self.bars, self.width) or _is_outside(self.bars, self.depth):
                yield "bars.cover", "puts the bars outside the key"


class Footing(Part):
    width: Annotated[Value, Measure(FT, "B", "Width, from toe to heel.", usual=("2 ft", "60 ft"))]
    thickness: Annotated[Value, Measure(FT, "t_f", "Thickness.", usual=_THICKNESSES)]
    toe: Annotated[Value, Measure(FT, "L_t", "From the tip of the toe to the front of the stem.", least=0)]
    toe_cover: Annotated[Value, Measure(FT, "d_t", "Depth of soil over the toe.", least=0, usual=(0, "15 ft"))] = (
        default("0 ft")
    )
    key: Annotated[Key | None, About("A shear key under the footing.")] = None
    base_friction_angle: Annotated[
        Value | None,
        Measure(DEG, "δ_b", "Friction under the footing, where less than the soil's.", most="60 deg"),
    ] = None
    passive_resistance: Annotated[bool, About("Whether the soil in front resists sliding.")] = default(True)
    disregarded_depth: Annotated[
        Value | None,
        Measure(FT, "d_0", "Depth of ground in front that scour, frost or excavation may remove.", least=0),
    ] = None
    toe_bars: Annotated[LongBars | None, About("Bottom bars, across the whole footing.", role=_BARS)] = None
    heel_bars: Annotated[LongBars | None, About("Top bars, across the whole footing.", role=_BARS)] = None
    toe_stirrups: Annotated[Bars | None, _STIRRUPS] = None
    heel_stirrups: Annotated[Bars | None, _STIRRUPS] = None
    longitudinal_bars: Annotated[
        Bars | None, About("Bars along the wall, top and bottom.", role=_BARS, subscript="h")
    ] = None
    exposure: Exposure = None
    cast_against_earth: Annotated[
        bool, About("False where the footing is cast on a seal or mud slab, for cover.", role=Role.PROPERTY)
    ] = True

    def problems(self) -> Iterator[tuple[str, str]]:
        with if_stated():
            if self.toe >= self.width:
                yield "toe", "is not less than the footing's width, which includes it"
        for name in ("toe_bars", "heel_bars"):
            with if_stated():
                if _is_outside(getattr(self, name), self.thickness):
                    yield f"{name}.cover", "puts the bars outside the footing"
        with if_stated():
            if self.key:
                center, half = self.key.center_from_toe.value, self.key.width.value / 2
                if falls_short(center - half, 0) or exceeds(center + half, self.width):
                    yield "key.center_from_toe", "puts the key beyond the edge of the footing"
