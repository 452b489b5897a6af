"""The soils of a cantilever wall."""

from collections.abc import Iterator
from typing import Annotated

from codecheck.plugin import DEG, NUMBER, PCF, About, Measure, Part, Role, Soil, Value, if_stated

_PROPERTY = Role.PROPERTY


class SoilOnWall(Soil):
    wall_friction: Annotated[
        Value | None,
        Measure(DEG, "δ", "Friction on the loaded plane, for Coulomb and the log spiral.", least=0, role=_PROPERTY),
    ] = None

    def problems(self) -> Iterator[tuple[str, str]]:
        yield from super().problems()
        with if_stated():
            yield from self.too_rough(self.wall_friction)


class RetainedSoil(SoilOnWall):
    at_rest_coefficient: Annotated[
        Value | None,
        Measure(NUMBER, "k_0", "Horizontal coefficient for `at_rest`. A backslope needs it.", usual=(0.25, 2)),
    ] = None
    minimum_fluid_weight: Annotated[
        Value | None,
        Measure(PCF, "γ_eq", "Minimum equivalent fluid unit weight.", usual=("20 pcf", "120 pcf")),
    ] = None


class FoundationSoil(SoilOnWall):
    passive_coefficient: Annotated[
        Value | None,
        Measure(NUMBER, "k_p", "Passive coefficient, acting at `wall_friction`.", usual=(1, 15), role=_PROPERTY),
    ] = None
    seismic_passive_coefficient: Annotated[
        Value | None,
        Measure(NUMBER, "k_pe", "Passive coefficient in the design earthquake.", usual=(0.5, 15), role=_PROPERTY),
    ] = None


class Soils(Part):
    retained: Annotated[RetainedSoil, About("The backfill, behind the wall and over its toe.", subscript="b")]
    foundation: Annotated[FoundationSoil, About("The soil under the footing and in front of it.", subscript="f")]
