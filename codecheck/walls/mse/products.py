"""Soil reinforcement products."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from codecheck.model.sizes import WireSize
from codecheck.plugin import (
    DEG,
    FT,
    IN,
    IN2,
    KIP,
    KIP_PER_FT,
    KSI,
    MIL,
    NUMBER,
    About,
    Measure,
    Part,
    Value,
    default,
    if_stated,
)


class LongitudinalWires(Part):
    size: Annotated[Value, WireSize("D")]
    count: Annotated[int, Field(ge=2, le=1000), About("Number of longitudinal wires in one mat.")]


class TransverseWires(Part):
    size: Annotated[Value, WireSize("D_t")]
    spacing: Annotated[Value, Measure(IN, "S_t", "Spacing of the transverse wires.", usual=("2 in", "48 in"))]

    def problems(self) -> Iterator[tuple[str, str]]:
        with if_stated():
            if self.spacing <= self.size:
                yield "spacing", "is no more than the wire's diameter"


class WireConnection(Part):
    """One wire in the facing for each longitudinal wire, of the same steel and coating."""

    size: Annotated[Value, WireSize("D_o")]
    efficiency: Annotated[Value, Measure(NUMBER, "η", "Share of the wire's strength that the coupler gives.", most=1)]
    coupler_area: Annotated[
        Value | None,
        Measure(IN2, "A_cp", "Net area of one coupler at the end of the design life, which caltrans-8 checks."),
    ] = None


class AnyProduct(Part):
    pullout_factor: Annotated[
        Value | None, Measure(NUMBER, "F*", "Pullout friction factor from tests, at every depth.", usual=(0.05, 2.5))
    ] = None


class Steel(AnyProduct):
    yield_strength: Annotated[Value, Measure(KSI, "F_y", "Yield strength of the steel.", usual=("30 ksi", "100 ksi"))]
    zinc_thickness: Annotated[Value, Measure(MIL, "t_z", "Thickness of the zinc.", least=0, usual=(0, "8 mil"))]


class SteelGrid(Steel):
    """A bar mat or welded wire mesh."""

    type: Literal["steel_grid"]
    width: Annotated[Value, Measure(FT, "b", "Width of one mat, between its outer wires.")]
    longitudinal: Annotated[LongitudinalWires, About("The wires that run back from the facing.")]
    transverse: Annotated[TransverseWires, About("The wires that run along the wall.")]
    connection: Annotated[WireConnection | None, About("The connection to the facing.")] = None


class StripConnection(Part):
    strength: Annotated[
        Value, Measure(KIP, "T_c", "Nominal strength of one strip's connection, after corrosion.", usual=(0, "60 kip"))
    ]


class SteelStrip(Steel):
    type: Literal["steel_strip"]
    ribbed: Annotated[bool, About("False for a smooth strip.")]
    width: Annotated[Value, Measure(IN, "b", "Width of the strip.", usual=("1 in", "8 in"))]
    thickness: Annotated[Value, Measure(IN, "E_n", "Thickness of the steel.", usual=("0.08 in", "0.5 in"))]
    connection: Annotated[StripConnection | None, About("The connection to the facing.")] = None


class ReductionFactors(Part):
    installation: Annotated[Value, Measure(NUMBER, "RF_ID", "For installation damage.", least=1, usual=(1, 3))]
    creep: Annotated[Value, Measure(NUMBER, "RF_CR", "For creep.", least=1, usual=(1.2, 6))]
    durability: Annotated[
        Value, Measure(NUMBER, "RF_D", "For chemical and biological degradation.", least=1, usual=(1, 2.5))
    ]


class GeosyntheticConnection(Part):
    type: Literal["frictional", "mechanical"]
    long_term_ratio: Annotated[
        Value | None, Measure(NUMBER, "CR_cr", "Long-term connection strength over ultimate strength.", most=1)
    ] = None
    short_term_ratio: Annotated[
        Value | None, Measure(NUMBER, "CR_u", "Short-term connection strength over ultimate strength.", most=1)
    ] = None

    def problems(self) -> Iterator[tuple[str, str]]:
        with if_stated():
            if self.long_term_ratio and self.short_term_ratio and self.short_term_ratio < self.long_term_ratio:
                yield "short_term_ratio", "is less than long_term_ratio; a connection does not gain strength with time"


class Geosynthetic(AnyProduct):
    type: Literal["geogrid", "geotextile"]
    ultimate_strength: Annotated[
        Value, Measure(KIP_PER_FT, "T_ult", "Minimum average roll value.", usual=("0.5 kip/ft", "100 kip/ft"))
    ]
    reduction_factors: Annotated[ReductionFactors | None, About("Reduction factors for the long-term strength.")] = None
    long_term_fraction: Annotated[
        Value | None, Measure(NUMBER, "K", "Long-term over ultimate strength, as one factor.", most=1, usual=(0, 0.7))
    ] = None
    coverage_ratio: Annotated[Value, Measure(NUMBER, "R_c", "Share of the wall's length covered.", most=1)] = default(1)
    scale_factor: Annotated[Value | None, Measure(NUMBER, "α", "Scale effect correction from tests.", most=1)] = None
    interface_friction_angle: Annotated[
        Value | None,
        Measure(DEG, "ρ", "Tested interface friction angle with the fill.", most="60 deg", usual=(0, "40 deg")),
    ] = None
    connection: Annotated[GeosyntheticConnection | None, About("The connection to the facing.")] = None

    def problems(self) -> Iterator[tuple[str, str]]:
        with if_stated():
            if self.reduction_factors and self.long_term_fraction:
                yield "long_term_fraction", "cannot be used with reduction_factors; give one of the two"


Product = SteelGrid | SteelStrip | Geosynthetic
TaggedProduct = Annotated[Product, Field(discriminator="type")]
