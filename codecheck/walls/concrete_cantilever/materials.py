"""The concrete, bars and soils of a cantilever wall."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from codecheck.model.bars import Bars
from codecheck.model.soils import Soil
from codecheck.plugin import DEG, FT, IN, KSI, NUMBER, PCF, About, Measure, Part, Role, Value, default
from codecheck.rounding import exceeds

_PROPERTY = Role.PROPERTY


class Concrete(Part):
    strength: Annotated[Value | None, Measure(KSI, "f′_c", "Compressive strength.", usual=("2.4 ksi", "10 ksi"))] = None
    unit_weight: Annotated[Value, Measure(PCF, "γ_c", "Unit weight, with bars.", usual=("100 pcf", "165 pcf"))] = (
        default("150 pcf")
    )
    aggregate_size: Annotated[Value, Measure(IN, "a_g", "Largest aggregate.", usual=("0.25 in", "3 in"))] = default(
        "0.75 in"
    )
    exposure_class: Annotated[int, Field(ge=1, le=2), About("For crack control: 1, or 2 where cracks matter more.")] = (
        default(2)
    )


class Steel(Part):
    yield_strength: Annotated[
        Value | None, Measure(KSI, "f_y", "Yield strength of all bars.", usual=("40 ksi", "100 ksi"))
    ] = None
    specification: Annotated[
        Literal["A615", "A706"], About("ASTM specification. A706 asks for more minimum reinforcement.")
    ] = default("A706")
    epoxy_coated: Annotated[bool, About("Whether the bars are coated, which lengthens their development.")] = False


class MainBars(Bars):
    cover: Annotated[Value, Measure(IN, "c_c", "Clear cover to these bars.", usual=("1 in", "8 in"))]
    hooked: Annotated[bool, About("Whether the bars have a standard hook at each end.")] = False


class LongBars(MainBars):
    alternate_bars_stop_at: Annotated[
        Value | None,
        Measure(FT, "y_c", "Where every other bar stops: above the footing in a stem, from the stem in a toe or heel."),
    ] = None


class SoilOnWall(Soil):
    wall_friction: Annotated[
        Value | None,
        Measure(DEG, "δ", "Friction on the loaded plane, for Coulomb and the log spiral.", least=0, role=_PROPERTY),
    ] = None

    def problems(self) -> Iterator[tuple[str, str]]:
        yield from super().problems()
        if self.wall_friction and exceeds(self.wall_friction, self.friction_angle):
            yield "wall_friction", "is more than the soil's own friction angle"


class RetainedSoil(SoilOnWall):
    at_rest_coefficient: Annotated[
        Value | None,
        Measure(NUMBER, "k_0", "Horizontal coefficient for `at_rest`. A backslope needs it.", usual=(0.25, 2)),
    ] = None
    minimum_fluid_weight: Annotated[
        Value | None,
        Measure(PCF, "γ_eq", "Least equivalent fluid weight of the thrust.", usual=("20 pcf", "120 pcf")),
    ] = None


class FoundationSoil(SoilOnWall):
    passive_coefficient: Annotated[
        Value | None,
        Measure(NUMBER, "k_p", "Passive coefficient, acting at `wall_friction`.", usual=(1, 15), role=_PROPERTY),
    ] = None
    seismic_passive_coefficient: Annotated[
        Value | None,
        Measure(NUMBER, "k_pe", "The same in the design earthquake.", usual=(0.5, 15), role=_PROPERTY),
    ] = None


class Soils(Part):
    retained: Annotated[RetainedSoil, About("The backfill, behind the wall and over its toe.", subscript="b")]
    foundation: Annotated[FoundationSoil, About("The soil under the footing and in front of it.", subscript="f")]
