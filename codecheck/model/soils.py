"""Soils, the strata below a wall, and groundwater."""

from collections.abc import Iterator
from typing import Annotated

from codecheck.formula.value import Value
from codecheck.model.fields import About, Measure, Role, default
from codecheck.model.part import Part
from codecheck.model.unstated import if_stated
from codecheck.rounding import exceeds
from codecheck.units import DEG, FT, KSF, PCF

MOST_STRATA = 50
_UNIT_WEIGHTS = ("40 pcf", "175 pcf")


class Soil(Part):
    unit_weight: Annotated[Value, Measure(PCF, "γ", "Moist unit weight.", usual=_UNIT_WEIGHTS, role=Role.PROPERTY)]
    friction_angle: Annotated[
        Value,
        Measure(DEG, "ϕ", "Effective friction angle.", least=0, most="60 deg", usual=(0, "48 deg"), role=Role.PROPERTY),
    ]
    cohesion: Annotated[
        Value, Measure(KSF, "c", "Effective cohesion.", least=0, usual=(0, "5 ksf"), role=Role.PROPERTY)
    ] = default("0 psf")
    undrained_strength: Annotated[
        Value | None, Measure(KSF, "S_u", "Undrained shear strength.", usual=("0.1 ksf", "10 ksf"))
    ] = None
    saturated_unit_weight: Annotated[
        Value | None,
        Measure(PCF, "γ_sat", "Unit weight below the water table.", usual=("65 pcf", "175 pcf"), role=Role.PROPERTY),
    ] = None

    @property
    def wet_unit_weight(self) -> Value:
        return self.saturated_unit_weight or self.unit_weight

    def too_rough(self, wall_friction: Value | None) -> Iterator[tuple[str, str]]:
        """Yields a problem if the wall friction angle exceeds the soil's friction angle."""
        if wall_friction and exceeds(wall_friction, self.friction_angle):
            yield "wall_friction", "is more than the soil's own friction angle"

    def problems(self) -> Iterator[tuple[str, str]]:
        with if_stated():
            if self.saturated_unit_weight and self.saturated_unit_weight < self.unit_weight:
                remedy = "give the total, not the buoyant, weight"
                yield "saturated_unit_weight", f"is less than the moist unit weight; {remedy}"


class Stratum(Part):
    """A level stratum below the foundation soil. It reaches down to the next."""

    depth: Annotated[Value, Measure(FT, "z_s", "Depth of the stratum's top below the top of the wall.")]
    soil: Annotated[Soil, About("The stratum's soil.")]


class WaterTable(Part):
    depth: Annotated[Value, Measure(FT, "z_w", "Depth of the water behind the wall, below its top.", least=0)]
    front_depth: Annotated[
        Value | None,
        Measure(FT, "z_wf", "Depth of the water in front, below the top of the wall, where it differs.", least=0),
    ] = None
    permanent: Annotated[
        bool | None,
        About(
            "True where the water never recedes, so that the wall may rely on it. It is a credit.", role=Role.PROPERTY
        ),
    ] = None

    @property
    def highest(self) -> Value:
        """The depth of the higher of the two water levels, since water in front also saturates the soil behind."""
        return self.front_depth if self.front_depth and self.front_depth < self.depth else self.depth
