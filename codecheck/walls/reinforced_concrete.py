"""Parts of a wall file for any wall type that has reinforced concrete members."""

from typing import Annotated, Literal

from pydantic import Field

from codecheck.plugin import FT, IN, KSI, NUMBER, PCF, About, Bars, Measure, Part, Value, default


class Concrete(Part):
    strength: Annotated[Value | None, Measure(KSI, "f′_c", "Compressive strength.", usual=("2.4 ksi", "10 ksi"))] = None
    unit_weight: Annotated[Value, Measure(PCF, "γ_c", "Unit weight, with bars.", usual=("100 pcf", "165 pcf"))] = (
        default("150 pcf")
    )
    aggregate_size: Annotated[Value, Measure(IN, "a_g", "Maximum aggregate size.", usual=("0.25 in", "3 in"))] = (
        default("0.75 in")
    )
    water_cement_ratio: Annotated[
        Value | None, Measure(NUMBER, "W/CM", "Water-cementitious materials ratio, for cover.", usual=(0.25, 0.7))
    ] = None
    exposure_class: Annotated[int, Field(ge=1, le=2), About("Exposure class for crack control: 1 or 2.")] = default(2)


class Steel(Part):
    yield_strength: Annotated[
        Value | None, Measure(KSI, "f_y", "Yield strength of all bars.", usual=("40 ksi", "100 ksi"))
    ] = None
    specification: Annotated[
        Literal["A615", "A706"], About("ASTM specification. A706 requires more minimum reinforcement.")
    ] = default("A706")
    epoxy_coated: Annotated[bool, About("Whether the bars are coated, which lengthens their development.")] = False


class FaceBars(Bars):
    cover: Annotated[Value | None, Measure(IN, "c_c", "Clear cover to these bars.", usual=("1 in", "8 in"))] = None


class MainBars(Bars):
    cover: Annotated[Value, Measure(IN, "c_c", "Clear cover to these bars.", usual=("1 in", "8 in"))]
    hooked: Annotated[bool, About("Whether the bars have a standard hook at each end.")] = False


class LongBars(MainBars):
    alternate_bars_stop_at: Annotated[
        Value | None,
        Measure(FT, "y_c", "Cutoff of alternate bars: above the footing in a stem, from the stem in a toe or heel."),
    ] = None


class ConcreteMethods(Part):
    concrete_shear: Annotated[
        Literal["general", "appendix_b5", "simplified"],
        About("The procedure for β and θ. A section that does not qualify for `simplified` uses `general`."),
    ] = default("general")
