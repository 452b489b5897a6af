"""The soils of an MSE wall."""

from typing import Annotated

from codecheck.plugin import NUMBER, About, Measure, Part, Role, Soil, Value


class ReinforcedFill(Soil):
    friction_angle_tested: Annotated[
        bool | None, About("Whether triaxial or direct shear tests support the friction angle.", role=Role.PROPERTY)
    ] = None
    uniformity_coefficient: Annotated[
        Value | None,
        Measure(NUMBER, "C_u", "D60 over D10, for ribbed strips.", least=1, usual=(1, 500), role=Role.PROPERTY),
    ] = None


class Soils(Part):
    reinforced: Annotated[ReinforcedFill, About("The fill around the reinforcement.", subscript="r")]
    retained: Annotated[Soil, About("The soil behind the reinforced zone.", subscript="b")]
    foundation: Annotated[Soil, About("The soil under the wall.", subscript="f")]
