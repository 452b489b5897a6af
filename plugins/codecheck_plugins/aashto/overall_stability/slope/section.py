"""The section of a slope, which its file gives directly."""

from codecheck.mechanics.slope.lines import Line, between, greatest_rise, lower_of
from codecheck.mechanics.slope.section import Layer, Section
from codecheck.plugin import (
    SEISMIC,
    Credit,
    NotApplicable,
    Parameters,
    Polyline,
    Seismic,
    Soil,
    Strip,
    Value,
    assume,
    condition,
    falls_short,
    path_of,
    quantity,
    required,
    set_aside,
    take_credit,
)
from codecheck.walls.slope.soils import SlopeStratum
from codecheck_plugins.aashto.overall_stability.analysis.site import (
    REQUEST,
    WATER,
    Materials,
    Site,
    drained,
    undrained,
    uniform,
)

STANDING_WATER = Credit(
    "standing_water",
    "Support from water that stands on the slope",
    without="that water drawn down to the ground, and the soil still saturated",
)
LOW_SEISMIC_COEFFICIENT = Credit(
    "low_slope_seismic_coefficient",
    "Seismic coefficient that is low for the peak ground acceleration",
    without="the usual fraction of the peak ground acceleration",
)
# Lines are printed to a few figures, so water this near the ground, as a share of the section's height, is on it.
_ON_THE_GROUND = 2e-3


@quantity("", "Section for overall stability", per=REQUEST)
def stability_site(
    ground: Polyline,
    base: Value,
    soils: dict[str, Soil],
    strata: tuple[SlopeStratum, ...],
    water_table: Polyline | None,
    strip_loads: tuple[Strip, ...],
) -> Site:
    surface = ground.line
    tops = [_across(stratum.top, surface) if stratum.top else surface for stratum in strata]
    water = _across(water_table, surface) if water_table else ()
    flooded = water and _stands_on(surface, water, base.value)
    if flooded and not take_credit(STANDING_WATER, "The water table is above the ground."):
        water = lower_of(surface, water)
    for name in soils.keys() - {stratum.soil for stratum in strata}:
        set_aside(f"soils.{name}", "no stratum is of this soil.")

    def section(material: Materials) -> Section:
        layers = (Layer(material(each.soil, soils[each.soil]), top) for each, top in zip(strata, tops, strict=True))
        return Section(surface, base.value, tuple(layers), WATER, water)

    loads = [uniform(load) for load in strip_loads]
    return Site(section(drained), section(undrained), loads)


def _stands_on(ground: Line, water: Line, base: float) -> bool:
    depth, _ = greatest_rise(between(water, ground[0][0], ground[-1][0]), ground)
    return depth > _ON_THE_GROUND * (max(y for _, y in ground) - base)


def _across(given: Polyline, ground: Line) -> Line:
    line, slack = given.line, 1e-6 * (ground[-1][0] - ground[0][0])
    if line[0][0] > ground[0][0] + slack or line[-1][0] < ground[-1][0] - slack:
        assume(f"{path_of(given)} is narrower than the ground line, and is taken as level beyond its ends.")
    return line


@quantity("", "Blocks that only an analysis reads")
def section_blocks() -> tuple[str, ...]:
    return "ground", "base", "soils", "strata", "water_table", "strip_loads", "seismic"


@condition(SEISMIC, "3.4.1", "Whether there is an earthquake")
def slope_earthquake(seismic: Seismic | None) -> None:
    if seismic is None:
        raise NotApplicable("The file gives no earthquake.")


@quantity("11.6.2.3", "Seismic coefficient for overall stability", "k_h", limit_states=SEISMIC, per=REQUEST)
def stability_seismic_coefficient(seismic: Seismic, credit: Parameters) -> Value:
    coefficient = required(seismic.horizontal_coefficient, "It depends on how far the slope may move.")
    if peak := seismic.peak_ground_acceleration:
        usual = credit.slope_seismic_fraction * peak
        reason = f"kh = {coefficient.value:.3g} is less than {usual.value:.3g}."
        if falls_short(coefficient, usual) and not take_credit(LOW_SEISMIC_COEFFICIENT, reason):
            return usual
    return coefficient
