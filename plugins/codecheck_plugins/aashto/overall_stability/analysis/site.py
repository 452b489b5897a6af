"""The section to analyze, drained and undrained, as the rules of each wall type give it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from codecheck.mechanics.slope.section import Family, Material, Section, Surcharge
from codecheck.mechanics.slope.surface_loads import SurfaceLoad
from codecheck.plugin import Credit, Each, NotApplicable, OverallStability, Soil, Strip, assume, locations, take_credit
from codecheck_plugins.aashto.earth_pressure import coefficients as earth_pressure

ARTICLE = "11.6.2.3"
REQUEST, CASE = "stability_request", "stability_case"
WATER = earth_pressure.WATER.value
# A shallower failure under the edge of a load on sand is rutting and not a slide. The depth is this project's choice.
ANY_SURFACE = Family(edge_depth=3.0)
Materials = Callable[[str, Soil], Material]
GIVEN_SAFETY_FACTOR = Credit(
    "given_stability_safety_factor",
    "Safety factor in global stability from another program",
    without="an analysis of the section that the file describes",
)


class TrafficPosition(NamedTuple):
    """The values of `traffic.offset` and `traffic.pressure` for another position of the same traffic."""

    offset: float
    pressure: float


@dataclass(frozen=True)
class Site:
    """The section with drained and with undrained strengths. Neither holds the loads, which are yet to be factored.

    `beside` are the families of slides that do not carry the wall. `assumed_ends` gives, for each slope that the file
    leaves without an end, the field that would end it and the x at which it is taken to end.
    """

    section: Section
    undrained: Section
    loads: Sequence[SurfaceLoad]
    families: Sequence[Family] = (ANY_SURFACE,)
    beside: Sequence[Family] = ()
    assumed_ends: Sequence[tuple[str, float]] = ()
    traffic_behind_wall: TrafficPosition | None = None


@dataclass(frozen=True)
class Case:
    section: Section
    loads: Sequence[SurfaceLoad]
    families: Sequence[Family]
    beside: Sequence[Family] = ()


def uniform(load: Strip) -> SurfaceLoad:
    name = f"{load.kind.capitalize()} load"
    return SurfaceLoad(load.load, Surcharge(name, load.from_.value, load.to.value, load.pressure.value))


def drained(name: str, soil: Soil) -> Material:
    if soil.undrained_strength and soil.friction_angle.value == soil.cohesion.value == 0:
        assume(
            f"The soil '{name}' has no drained strength, so overall stability takes its undrained strength throughout."
        )
        return undrained(name, soil)
    return _material(name, soil, soil.cohesion.value, soil.friction_angle.value)


def undrained(name: str, soil: Soil) -> Material:
    """A soil with no undrained strength drains freely."""
    return _material(name, soil, soil.undrained_strength.value, 0) if soil.undrained_strength else drained(name, soil)


def _material(name: str, soil: Soil, cohesion: float, friction_angle: float) -> Material:
    return Material(name, soil.unit_weight.value, soil.wet_unit_weight.value, cohesion, friction_angle)


@locations("The analysis that the file asks for")
def stability_request(overall_stability: OverallStability | None) -> dict[str, OverallStability]:
    reason = "The file gives a safety factor and asks for no analysis."
    if overall_stability is None or (
        not overall_stability.asks_for_analysis and take_credit(GIVEN_SAFETY_FACTOR, reason)
    ):
        raise NotApplicable("The file asks for no analysis of overall stability.")
    return {"": overall_stability}


@locations("Drained, and undrained where a soil has both strengths")
def stability_case(stability_site: Each[Site | None]) -> dict[str, Case | None]:
    """Without an analysis there is still one case, so that the check is reported."""
    (site,) = stability_site
    if site is None:
        return {"": None}
    cases: dict[str, Case | None] = {"": Case(site.section, site.loads, site.families, site.beside)}
    if site.undrained != site.section:
        cases["undrained"] = Case(site.undrained, site.loads, site.families, site.beside)
    return cases
