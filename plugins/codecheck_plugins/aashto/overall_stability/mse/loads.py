"""What stands on an MSE wall, as pressures on the ground. Collision is an extreme event, and is no part of this."""

from codecheck.mechanics.slope.section import Surcharge
from codecheck.mechanics.slope.surface_loads import SurfaceLoad, strip
from codecheck.plugin import NotApplicable, NotCovered, assume, consulted, path_of, quantity
from codecheck.walls.mse.abutment import Abutment, SpreadAbutment
from codecheck.walls.mse.loads import Barrier, ConcentratedLoad, Pavement
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.overall_stability.analysis.site import REQUEST


@quantity("", "Pavement and barrier, for overall stability", per=REQUEST, adds_to="stability_loads")
def stability_roadway(pavement: Pavement | None, barrier: Barrier | None) -> list[SurfaceLoad]:
    consulted("pavement", "barrier")
    loads = []
    if pavement:
        pressure = (pavement.unit_weight * pavement.thickness).value
        loads.append(SurfaceLoad("DW", Surcharge("Pavement", pavement.offset.value, float("inf"), pressure)))
    if barrier and barrier.weight:
        loads.append(strip("DC", "Barrier", barrier.offset.value, barrier.width.value, barrier.weight.value))
    return loads


@quantity("", "Concentrated loads, for overall stability", per=REQUEST, adds_to="stability_loads")
def stability_concentrated_loads(concentrated_loads: tuple[ConcentratedLoad, ...]) -> list[SurfaceLoad]:
    """A footing counts as a strip of the same pressure, since the section has no length."""
    consulted("concentrated_loads")
    loads = []
    for load in concentrated_loads:
        vertical = float(load.vertical or 0)
        if load.vertical_force:
            if load.length is None:
                raise NotCovered(
                    f"A section cannot hold the point load {path_of(load)}; give it a length along the wall."
                )
            vertical = (load.vertical_force / load.length).value
        kind, width = "LS" if load.kind == "live" else "ES", load.width.value - 2 * float(load.eccentricity or 0)
        name = load.name or f"{load.kind.capitalize()} load"
        loads.append(strip(kind, name, load.offset.value, width, vertical, float(load.horizontal or 0)))
    return loads


@quantity("", "The abutment, for overall stability", per=REQUEST, adds_to="stability_loads")
def stability_abutment(abutment: Abutment | None, soils: Soils) -> list[SurfaceLoad]:
    """The fill behind it is part of the ground, so its thrust needs no load of its own."""
    if abutment is None:
        raise NotApplicable("The wall carries no abutment.")
    consulted("abutment")
    front, width = abutment.offset.value, abutment.width.value
    lever = (abutment.bearing_height if isinstance(abutment, SpreadAbutment) else abutment.fill_height).value
    loads = [strip("ES", "Superstructure", front, width, 0, abutment.horizontal_load.value, lever)]
    if abutment.seismic_load:
        loads.append(strip("EQ", "Superstructure", front, width, 0, abutment.seismic_load.value, lever))
    if not isinstance(abutment, SpreadAbutment):
        assume("For overall stability the abutment's piles carry its weight and the bridge's, and hold back no soil.")
        return loads
    concrete, above = abutment.unit_weight.value, (abutment.fill_height - abutment.thickness).value
    seat, seat_height = abutment.seat_width.value, abutment.seat_height.value
    backwall, heel = abutment.backwall_thickness.value, width - abutment.toe.value - seat
    area = width * abutment.thickness.value + seat * seat_height + backwall * (above - seat_height)
    weight = concrete * area + soils.reinforced.unit_weight.value * heel * above
    bearings = abutment.bearing_offset.value
    spread = min(bearings, width - bearings)
    return [
        *loads,
        strip("DC", "Abutment", front, width, weight, lever=abutment.fill_height.value / 2),
        strip("DC", "Bridge", front + bearings - spread, 2 * spread, abutment.dead_load.value, lever=lever),
        strip("LS", "Bridge traffic", front + bearings - spread, 2 * spread, abutment.live_load.value),
    ]


@quantity("", "The wall supports a structure")
def carries_structure(abutment: Abutment | None) -> bool:
    return abutment is not None
