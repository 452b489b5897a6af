"""The facing of an MSE wall."""

from typing import Annotated, Literal

from pydantic import Field

from codecheck.model.batter import Batter
from codecheck.plugin import FT, IN, KIP_PER_FT, KSF, KSI, PCF, About, Bars, Measure, Part, Role, Value, default


class PanelBars(Bars):
    yield_strength: Annotated[Value, Measure(KSI, "f_y", "Yield strength of the bars.", usual=("40 ksi", "100 ksi"))]


class AnyFacing(Part):
    batter: Annotated[Value | None, Batter("ω", "Batter of the face from vertical, such as 3 deg or 1H:64V.")] = None
    connection_resistance: Annotated[
        Value | None,
        Measure(KIP_PER_FT, "CC", "The supplier's factored strength of one layer's connections, per length of wall."),
    ] = None
    extreme_connection_resistance: Annotated[
        Value | None, Measure(KIP_PER_FT, "CC_E", "The same, in an earthquake or a vehicle impact.")
    ] = None


class ConcreteFacing(AnyFacing):
    width: Annotated[Value | None, Measure(FT, "w_p", "Width of one unit.", role=Role.DESCRIPTIVE)] = None
    height: Annotated[Value | None, Measure(FT, "h_p", "Height of one unit.", role=Role.DESCRIPTIVE)] = None


class PrecastPanel(ConcreteFacing):
    type: Literal["precast_panel"]
    thickness: Annotated[Value | None, Measure(IN, "t_p", "Panel thickness.", usual=("3 in", "24 in"))] = None
    unit_weight: Annotated[Value, Measure(PCF, "γ_c", "Unit weight.", usual=("90 pcf", "165 pcf"))] = default("150 pcf")
    concrete_strength: Annotated[
        Value | None, Measure(KSI, "f′_c", "Strength of the concrete.", usual=("2 ksi", "10 ksi"), role=Role.PROPERTY)
    ] = None
    bars: Annotated[PanelBars | None, About("Vertical bars, at mid-depth.", role=Role.PROPERTY)] = None


class ModularBlock(ConcreteFacing):
    type: Literal["modular_block"]
    thickness: Annotated[Value | None, Measure(IN, "W_u", "Depth from front to back.", usual=("6 in", "60 in"))] = None
    unit_weight: Annotated[
        Value, Measure(PCF, "γ_c", "Unit weight of the blocks with their cores filled.", usual=("70 pcf", "165 pcf"))
    ] = default("120 pcf")


class FlexibleFacing(AnyFacing):
    weight: Annotated[Value, Measure(KSF, "w_f", "Weight per area of face.", least=0, usual=(0, "0.4 ksf"))] = default(
        "0 psf"
    )


class WireFacing(FlexibleFacing):
    type: Literal["welded_wire", "twisted_wire"]


class GeotextileWrap(FlexibleFacing):
    type: Literal["geotextile_wrap"]
    overlap: Annotated[
        Value | None, Measure(FT, "L_o", "Length of the sheet folded back into the fill.", usual=("1 ft", "20 ft"))
    ] = None


Facing = PrecastPanel | ModularBlock | WireFacing | GeotextileWrap
TaggedFacing = Annotated[Facing, Field(discriminator="type")]
